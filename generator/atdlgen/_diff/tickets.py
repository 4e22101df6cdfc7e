"""Changes to a ticket: what it does can break a program, and how it looks cannot."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import UTC
from decimal import Decimal
from functools import cached_property

from .._diagnostics import quote
from .._model.conditions import describe, operands
from .._model.document import Strategy
from .._model.forms import Control, Panel, StateRule, controls
from .._runtime.values.fixtypes import BOOLEAN
from .._runtime.values.formats import format_number, is_null
from .changes import Log
from .rules import meaning
from .scopes import compare_filters


class _Form:
    """What a ticket does, whatever its panels look like."""

    def __init__(self, strategy: Strategy) -> None:
        self.strategy = strategy
        self.controls = {control.id: control for control in controls(strategy.layout)}
        self.of_legs = {control.id for control in _of_legs(strategy.layout)}
        self._groups: dict[str, list[Control]] = {}
        for control in self.controls.values():
            if control.radio_group:
                self._groups.setdefault(control.radio_group, []).append(control)

    def group(self, control: Control) -> list[Control]:
        """The radio buttons that release each other; any other control by itself."""
        return self._groups.get(control.radio_group or "", [control])

    def first_value(self, control: Control) -> object:
        if control.holds != "flag":
            return control.initial
        chosen = [each for each in self.group(control) if each.initial]
        return bool(chosen) and chosen[-1] is control

    def acts_unasked(self, control: Control) -> bool:
        """Whether a control changes the order although nobody sets it."""
        if control.initial and len(self.group(control)) > 1:
            return True
        parameter = self.strategy.by_name.get(control.parameter or "")
        if parameter is None or parameter.constant is not None:
            return False
        if control.initial_field or any(r.value is not None for r in control.rules):
            return True
        wires = {member.id: member.wire for member in parameter.members}
        first = self.first_value(control)
        if control.holds == "flag":
            if parameter.type.kind is BOOLEAN and not (
                control.checked or control.unchecked
            ):
                return not is_null(
                    parameter.true_wire if first else parameter.false_wire
                )
            first = control.checked if first else control.unchecked
        if isinstance(first, str):
            first = None if is_null(wires.get(first, first)) else first
        return first is not None or (control.holds == "flag" and parameter.invert)

    @cached_property
    def precedence(self) -> dict[tuple[str, str], bool]:
        """Where a rule that sets a value reads another that is set, which runs first."""
        setters = {i: _setting(c.rules) for i, c in self.controls.items()}
        position = {name: index for index, name in enumerate(self.controls)}
        return {
            (name, read.name): position[name] < position[read.name]
            for name, rules in setters.items()
            for rule in rules
            for read in operands(rule.condition)
            if read.source == "control" and setters[read.name]
        }


def _of_legs(parts: Iterable[Panel | Control]) -> Iterator[Control]:
    for part in parts:
        if isinstance(part, Panel):
            yield from (controls if part.per_leg else _of_legs)(part.children)


def compare_tickets(old: Strategy, new: Strategy, log: Log) -> None:
    was, now = _Form(old), _Form(new)
    for name, before in was.controls.items():
        here = log.at(before.parameter)
        if name in now.controls:
            _compare_controls(before, now.controls[name], was, now, here)
        elif before.parameter is None or before.parameter in new.by_name:
            here.breaking("ticket", f"the control {quote(name)} is removed")
    for name, control in now.controls.items():
        if name in was.controls:
            continue
        here, what = log.at(control.parameter), f"a new control {quote(name)}"
        if now.acts_unasked(control):
            here.breaking("ticket", f"{what} changes what an untouched ticket sends")
        elif control.parameter is None or control.parameter in old.by_name:
            here.compatible("ticket", what)
    for (reader, read), first in was.precedence.items():
        if now.precedence.get((reader, read), first) != first:
            log.breaking(
                "ticket",
                f"the StateRules of {quote(reader)} and {quote(read)}, which set"
                " values, run in the other order",
            )


def _compare_controls(
    old: Control, new: Control, was: _Form, now: _Form, log: Log
) -> None:
    what = f"the control {quote(old.id)}"

    def behaviour(control: Control, form: _Form) -> dict[str, object]:
        rivals = {c.id for c in form.group(control) if c is not control}
        rivals = {i for i in rivals if i in was.controls and i in now.controls}
        return {
            "the parameter": control.parameter,
            "the first value": _shown(form.first_value(control)),
            "the field to start from": control.initial_field,
            "the checkedEnumRef": control.checked,
            "the uncheckedEnumRef": control.unchecked,
            "the zone": str(control.zone or UTC),
            "moving a past time to now": control.not_before_now,
            "the rest of the radio group": ", ".join(sorted(rivals)) or None,
            "belonging to each leg": control.id in form.of_legs,
        }

    before, after = behaviour(old, was), behaviour(new, now)
    for aspect in before:
        log.differs("ticket", f"{aspect} of {what}", before[aspect], after[aspect])
    narrowed = old.type == "EditableDropDownList" != new.type
    if old.holds != new.holds or narrowed:
        log.breaking("ticket", f"{what} takes other values: it is now a {new.type}")
    compare_filters(old.filter, new.filter, what, log)
    _compare_state_rules(old.rules, new.rules, what, log)
    members = [
        (
            {m.id for m in p.members}
            if (p := f.strategy.by_name.get(c.parameter or ""))
            else set()
        )
        for c, f in ((old, was), (new, now))
    ]
    _compare_items(old, new, members[0] ^ members[1], log)


def _compare_items(old: Control, new: Control, reported: set[str], log: Log) -> None:
    """An item that comes or goes with its member is `reported` already."""
    added = {item.id: item for item in new.items}
    for before in old.items:
        what = f"the item {quote(before.id)} of {quote(old.id)}"
        if (after := added.pop(before.id, None)) is not None:
            compare_filters(before.filter, after.filter, what, log)
            _compare_state_rules(before.rules, after.rules, what, log)
        elif before.id not in reported:
            log.breaking("ticket", f"{what} is removed")
    for name in (name for name in added if name not in reported):
        log.compatible("ticket", f"a new item {quote(name)} of {quote(new.id)}")


def _compare_state_rules(
    old: tuple[StateRule, ...], new: tuple[StateRule, ...], what: str, log: Log
) -> None:
    before, after = _effects(old), _effects(new)
    for key in (key for key in before if key not in after):
        log.breaking("ticket", f"{what} is no longer {before[key]}")
    for key in (key for key in after if key not in before):
        log.breaking("ticket", f"{what} is now {after[key]}")
    first, second = ([*_effects(_setting(rules))] for rules in (old, new))
    if first != second and Counter(first) == Counter(second):
        log.breaking("ticket", f"the StateRules of {what} set values in another order")


def _setting(rules: Iterable[StateRule]) -> list[StateRule]:
    """The rules that set a value, with no other effect."""
    return [
        replace(rule, enabled=None, visible=None)
        for rule in rules
        if rule.clears or rule.value is not None
    ]


def _effects(rules: Iterable[StateRule]) -> dict[object, str]:
    """Each thing that the rules do, in words, by a key that rewording leaves alone."""
    effects: dict[object, str] = {}
    for rule in rules:
        done = [
            {True: "enabled only", False: "disabled", None: None}[rule.enabled],
            {True: "shown only", False: "hidden", None: None}[rule.visible],
            "cleared" if rule.clears else None,
            None if rule.value is None else f"set to {_shown(rule.value)}",
        ]
        for effect in filter(None, done):
            key = effect, meaning(rule.condition)
            effects[key] = f"{effect} when {describe(rule.condition)}"
    return effects


def _shown(value: object) -> object:
    if isinstance(value, frozenset):
        value = " ".join(sorted(value))
    if isinstance(value, str):
        return f'"{value}"'
    if isinstance(value, bool):
        return str(value).lower()
    return format_number(value) if isinstance(value, Decimal) else value and str(value)


def looks(strategy: Strategy) -> list[object]:
    """The layout as the file gives it, without what it does."""
    return [_looks(panel) for panel in strategy.layout if not panel.stand_in]


def _looks(part: Panel | Control) -> object:
    if isinstance(part, Panel):
        return replace(part, children=(), per_leg=False), [*map(_looks, part.children)]
    bare = replace(
        part,
        id="",
        parameter=None,
        items=(),
        minimum=None,
        maximum=None,
        checked=None,
        unchecked=None,
        radio_group=None,
        zone=None,
        not_before_now=False,
        initial=None,
        initial_field=None,
        rules=(),
        filter=None,
    )
    return bare, sorted(item.label for item in part.items)
