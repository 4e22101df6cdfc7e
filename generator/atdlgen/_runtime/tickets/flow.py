"""Running the StateRules of a form until nothing changes."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from datetime import datetime, time

from ..errors import refusal
from ..values.clock import time_of_day
from ..values.parameter import Known
from ..wire.standard_fields import OrderField
from .parts import Control, InZone, ListItem, StateRule, Value

_MOST_PASSES = 1000

_Key = tuple[Control | ListItem, StateRule]


class Section:
    """The controls of the order, or of one leg, and the standard fields they read."""

    def __init__(self, order: Mapping[int, str], parent: "Section | None") -> None:
        self.controls: dict[str, Control] = {}
        self.order: Known = dict(order)
        self.scope: Mapping[str, Control] = self.controls
        if parent is not None:
            self.order = parent.order | self.order
            self.scope = ChainMap(self.controls, parent.controls)

    def add(self, template: Control) -> Control:
        control = self.controls[template.id] = copy(template)
        control.items = tuple(map(copy, template.items))
        return control

    def holds(self, rule: StateRule, now: datetime) -> bool:
        return rule.condition(*(self._read(source, now) for source in rule.reads))

    def _read(self, source: str | OrderField[object] | InZone, now: datetime) -> object:
        if isinstance(source, str):
            return self.scope[source]._compared()
        if isinstance(source, OrderField):
            return source.read(self.order, [])
        moment = self._read(source.source, now)
        assert moment is None or isinstance(moment, datetime | time)
        return time_of_day(moment, source.zone, now)

    def rules(self) -> Iterator[tuple[Control, Control | ListItem, StateRule]]:
        for control in self.controls.values():
            for target in (control, *control.items):
                assert isinstance(target, Control | ListItem)
                for rule in target.rules:
                    yield control, target, rule

    def group_of(self, control: Control) -> list[Control]:
        """The radio buttons of a control's group, if it is in one."""
        group = control.radio_group
        return (
            [c for c in self.controls.values() if c.radio_group == group]
            if group
            else []
        )

    def assign(self, control: Control, value: Value) -> None:
        """Set a value; a radio button that is chosen releases the rest of its group."""
        if value is True:
            for other in self.group_of(control):
                other._value = False
        control._value = value


class Flow:
    """The sections of a ticket, and what each rule said when it was last evaluated."""

    def __init__(self, now: datetime) -> None:
        self.now = now
        self.sections: list[Section] = []
        self.loading = False
        """While an existing order is being shown, no rule changes its values."""
        self.errors: dict[Control, list[str]] | None = None
        """Each control's errors, from when they are asked for until the next change."""
        self._truth: dict[_Key, bool] = {}
        self._cleared: dict[Control, Value] = {}
        """What a {NULL} rule took away, to be given back."""

    def change(self, section: Section, control: Control, value: Value) -> None:
        """Set a value and settle, or raise and leave everything as it was."""
        with self.settling():
            section.assign(control, value)

    def remove(self, section: Section) -> None:
        self.sections.remove(section)
        self.errors = None

    @contextmanager
    def settling(self) -> Iterator[None]:
        """Settle after the block. If that fails, every value is put back."""
        saved = self._values(), dict(self._truth), dict(self._cleared)
        try:
            yield
            self.settle()
        except ValueError:
            values, self._truth, self._cleared = saved
            for each, earlier in values.items():
                each._value = earlier
            raise

    def settle(self) -> None:
        """Evaluate every rule in the file's order until none changes its mind."""
        self.errors = None
        history: list[list[_Key]] = []
        seen: dict[object, int] = {}
        while flipped := self._pass():
            tables = self._values(), self._truth, self._cleared
            state = tuple(tuple(table.items()) for table in tables)
            history.append(flipped)
            if state in seen or len(history) > _MOST_PASSES:
                cycle = history[seen.get(state, -1) :]
                names = dict.fromkeys(_name(key) for keys in cycle for key in keys)
                raise refusal("rule", f"StateRules never settle: {', '.join(names)}")
            seen[state] = len(history)
        self._switch()

    def _values(self) -> dict[Control, Value]:
        return {c: c._value for s in self.sections for c in s.controls.values()}

    def _pass(self) -> list[_Key]:
        flipped = []
        for section in self.sections:
            for control, target, rule in section.rules():
                holds = section.holds(rule, self.now)
                if holds == self._truth.get((target, rule), False):
                    continue
                self._truth[target, rule] = holds
                flipped.append((target, rule))
                if target is control and control._locked is None:
                    self._fire(section, control, rule, holds)
        return flipped

    def _fire(
        self, section: Section, control: Control, rule: StateRule, holds: bool
    ) -> None:
        empty = control._empty()
        if self.loading and control._binding is not None:
            if holds and rule.clears:
                self._cleared[control] = control._start()
        elif holds and rule.clears:
            if control._value != empty or control not in self._cleared:
                self._cleared[control] = control._value
            control._value = empty
        elif holds and rule.value is not None:
            section.assign(control, control._literal(rule.value))
        elif rule.clears and not any(
            other.clears and self._truth.get((control, other))
            for other in control.rules
        ):
            earlier = self._cleared.pop(control, empty)
            if control._value == empty and not any(
                c._value for c in section.group_of(control)
            ):
                section.assign(control, earlier)

    def _switch(self) -> None:
        """Set `enabled` and `visible`. Any rule that says off wins."""
        for section in self.sections:
            for control in section.controls.values():
                control.enabled = control._locked is None
                control.visible = control.type != "HiddenField"
                for item in control.items:
                    item.enabled = item.visible = True
            for _, target, rule in section.rules():
                holds = self._truth.get((target, rule), False)
                target.enabled &= rule.enabled in (None, holds)
                target.visible &= rule.visible in (None, holds)


def _name(key: _Key) -> str:
    target, rule = key
    return f"rule {target.rules.index(rule) + 1} of {target.id}"
