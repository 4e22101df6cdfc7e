"""Changes to one parameter."""

from datetime import UTC, time

from .._checks.values import is_below
from .._diagnostics import quote
from .._emit.descriptions import describe_bound
from .._emit.names import StrategyNames
from .._emit.parameters import annotation
from .._model.document import Parameter
from .._runtime.values.fixtypes import BOOLEAN
from .._runtime.values.formats import is_null
from .changes import Log
from .scopes import compare_filters

Names = tuple[StrategyNames, StrategyNames]


def compare_parameters(
    old: Parameter, new: Parameter, names: Names, in_group: bool, log: Log
) -> None:
    """`in_group` says whether the parameter could be sent in the 957 group."""
    log.differs(
        "python",
        "the Python name",
        names[0].fields[old.name],
        names[1].fields[new.name],
    )
    _compare_types(old, new, names, in_group, log)
    log.differs("wire", "the tag", old.tag, new.tag)
    if in_group and old.tag == new.tag:
        log.differs(
            "wire",
            "travelling outside the 957 group",
            old.stays_in_body,
            new.stays_in_body,
        )
    log.differs("wire", "the constant", _constant(old), _constant(new))
    log.differs("wire", "invertOnWire", old.invert, new.invert)
    log.differs("wire", "revertOnCxlRpl", old.reverts, new.reverts)
    log.differs("python", "belonging to each leg", old.per_leg, new.per_leg)
    if old.constant is None and new.constant is None:
        if old.required != new.required:
            log.add(
                new.required,
                "required",
                f"is now {'required' if new.required else 'optional'}",
            )
        if old.mutable != new.mutable:
            state = (
                "mutable: a replace can"
                if new.mutable
                else "immutable: a replace cannot"
            )
            log.add(old.mutable, "immutable", f"is now {state} change it")
        if old.type.kind is new.type.kind is BOOLEAN:
            log.differs(
                "wire",
                "the wire value for True",
                _sent(old.true_wire),
                _sent(new.true_wire),
            )
            log.differs(
                "wire",
                "the wire value for False",
                _sent(old.false_wire),
                _sent(new.false_wire),
            )
    if old.bounded and new.bounded:
        log.differs("wire", "the precision", old.precision, new.precision)
        log.differs("wire", "multiplyBy100", old.times_100, new.times_100)
        _compare_bounds(old, new, log)
    if old.enumerated and new.enumerated:
        _compare_members(old, new, names, log)
    compare_filters(old.filter, new.filter, "the parameter", log)


def _sent(wire: str) -> str:
    return "nothing" if is_null(wire) else quote(wire)


def _constant(parameter: Parameter) -> str | None:
    if isinstance(parameter.constant, str):
        return _sent(parameter.constant)
    return (
        None
        if parameter.constant is None
        else describe_bound(parameter.constant, parameter)
    )


def _compare_types(
    old: Parameter, new: Parameter, names: Names, in_group: bool, log: Log
) -> None:
    was, now = annotation(old, names[0]), annotation(new, names[1])
    widened = new.editable and old.enumerated and now.startswith(f"{was} | ")
    log.differs("python", "the Python type", was, now, breaks=not widened)
    first, second = old.type, new.type
    harmless = (
        not (in_group and not new.stays_in_body)  # There the type is sent, in tag 959.
        and (was == now or widened)
        and first.zoned == second.zoned
        and (not new.bounded or second.pattern in (None, first.pattern))
        and "Percentage" not in (first.name, second.name)
    )
    log.differs("type", "the FIX type", first.name, second.name, breaks=not harmless)


def _compare_bounds(old: Parameter, new: Parameter, log: Log) -> None:
    for what, is_lower, was, now in (
        ("minimum", True, old.minimum, new.minimum),
        ("maximum", False, old.maximum, new.maximum),
        ("minimum length", True, old.min_length, new.min_length),
        ("maximum length", False, old.max_length, new.max_length),
    ):
        moved = isinstance(now, time) and (old.zone or UTC) != (new.zone or UTC)
        lower, higher = (now, was) if is_lower else (was, now)
        looser = now is None or (not moved and is_below(lower, higher, new))
        shown = (
            None if b is None else describe_bound(b, p)
            for b, p in ((was, old), (now, new))
        )
        log.differs("bounds", f"the {what}", *shown, breaks=not looser)


def _compare_members(old: Parameter, new: Parameter, names: Names, log: Log) -> None:
    was, now = names[0].members[old.name], names[1].members[new.name]
    added = {member.id: member for member in new.members}
    for before in old.members:
        what = f"the member {before.id}"
        if (after := added.pop(before.id, None)) is None:
            log.breaking("removed", f"{what} ({_sent(before.wire)}) is removed")
            continue
        log.differs(
            "python", f"the Python name of {what}", was[before.id], now[after.id]
        )
        log.differs(
            "wire", f"the wire value of {what}", _sent(before.wire), _sent(after.wire)
        )
        compare_filters(before.filter, after.filter, what, log)
    for member in added.values():
        sent = new.invert and not is_null(member.wire)
        note = ", which invertOnWire sends unless it is chosen" * sent
        log.add(sent, "added", f"a new member {member.id} ({_sent(member.wire)}){note}")
