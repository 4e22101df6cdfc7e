"""From the controls of a form to parameter values, and back."""

from collections.abc import Sequence
from collections.abc import Set as AbstractSet
from contextlib import suppress
from datetime import datetime, time

from ..errors import Faults
from ..values.constants import Constant
from ..values.parameter import Parameter, show
from .controls import FlagControl
from .flow import Section
from .lists import ChoiceControl
from .parts import Control, StateRule, Value, same
from .subjects import Holder


def value_of(
    parameter: Parameter[object], controls: Sequence[Control], faults: Faults
) -> object:
    """The value that a parameter's controls give it."""
    active: list[object] = []
    passive: list[object] = []  # What buttons that are not chosen would send.
    for control in controls:
        if control._value is None:
            continue
        try:
            value = control._offered(parameter)
        except (TypeError, ValueError):
            problem = f"has no value for {show(control._value)} in {control.id}"
            faults.append(parameter.fault("type", problem))
            continue
        if value is not None:
            (passive if control._value is False else active).append(value)
    sets = [value for value in active + passive if isinstance(value, AbstractSet)]
    if sets:
        return frozenset[object]().union(*sets)
    if not all(same(value, active[0]) for value in active):
        names = " and ".join(control.id for control in controls)
        faults.append(parameter.fault("conflict", f"has different values in {names}"))
    if not active and any(value != passive[0] for value in passive):
        return None
    return next(iter(active + passive), None)


def start(section: Section, now: datetime) -> None:
    """Give each control its first value: from a standard field, else from the file."""
    for control in section.controls.values():
        value = control._start()
        field, binding = control.initial_field, control._binding
        if field is not None and (tag := field.tag) in section.order:
            # The specification falls back on initValue where the field is of no use.
            with suppress(TypeError, ValueError):
                value = control._from_field(section.order[tag])
        if isinstance(binding, Constant):
            value = _shown_constant(control, binding, now)
            control._locked = "shows a constant"
        section.assign(control, value)


def _shown_constant(
    control: Control, constant: Constant[object], now: datetime
) -> Value:
    control._binding = constant.base
    try:
        if isinstance(constant.value, time):
            return control._shown(constant.dated(now))
        return control._shown(constant.base.read(constant.value))
    except (TypeError, ValueError):
        return control._empty()


def load(
    section: Section, records: Sequence[Holder], now: datetime, *, replacing: bool
) -> None:
    """Show an existing order. A replace locks the controls of immutable parameters."""
    for control in section.controls.values():
        parameter = control._binding
        record = next((r for r in records if parameter in r._VARIABLES), None)
        if parameter is None or record is None:
            continue
        value = getattr(record, parameter.attribute)
        control._value = control._empty()
        if value is not None:
            control._make_room(value)
            # What a control cannot show is still sent, while the control is left alone.
            with suppress(TypeError, ValueError):
                section.assign(control, control._shown(value))
        if replacing and not parameter.mutable:
            control._locked = "cannot change in a replace"
    for control in section.controls.values():
        if control._locked is not None:
            for other in section.group_of(control):
                other._locked = control._locked
    _infer_helpers(section, now)


def _infer_helpers(section: Section, now: datetime) -> None:
    """Set the helper controls so that their rules agree with the loaded values.

    An order does not record them: with a start time, "Start now" must not be chosen.
    """
    rules = [
        (control, rule)
        for control, target, rule in section.rules()
        if target is control and control._binding is not None
    ]

    def discord() -> int:
        return sum(_objects(c, rule, section.holds(rule, now)) for c, rule in rules)

    for helper in section.controls.values():
        if helper._binding is not None or helper._locked is not None:
            continue
        for candidate in _candidates(helper):
            before = discord()
            saved = {control: control._value for control in section.controls.values()}
            section.assign(helper, candidate)
            if discord() >= before:
                for control, value in saved.items():
                    control._value = value


def _candidates(helper: Control) -> list[Value]:
    if isinstance(helper, FlagControl):
        return [True] if helper.radio_group else [True, False]
    return [i.id for i in helper.items] if isinstance(helper, ChoiceControl) else []


def _objects(control: Control, rule: StateRule, holds: bool) -> int:
    """How badly a rule fits a loaded value: would it change it, or hide it?"""
    is_set = control._value != control._empty()
    changes = rule.value is not None and not same(
        control._literal(rule.value), control._value
    )
    if holds and (is_set if rule.clears else changes):
        return 10  # Far worse than a disabled control.
    switched_off = any(on not in (None, holds) for on in (rule.enabled, rule.visible))
    return int(is_set and switched_off)
