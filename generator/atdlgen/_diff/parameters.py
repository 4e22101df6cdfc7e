"""Changes to one parameter."""

from datetime import UTC, time

from .._checks.values import is_below
from .._diagnostics import quote
from .._emit.names import StrategyNames
from .._emit.parameters import annotation
from .._emit.wording import describe_bound
from .._model.document import Parameter
from .._runtime.values.fixtypes import BOOLEAN
from .._runtime.values.formats import is_null
from .._solve.keys import Key
from .._solve.limits import limits_of
from .changes import Log
from .meanings import Judge, Verdict
from .scopes import compare_filters

Names = tuple[StrategyNames, StrategyNames]


def compare_parameters(
    old: Parameter, new: Parameter, names: Names, in_group: bool, judge: Judge, log: Log
) -> None:
    """`in_group` says whether the parameter could be sent in the 957 group."""
    log.differs(
        "python",
        "the Python name",
        names[0].fields[old.name],
        names[1].fields[new.name],
    )
    _compare_types(old, new, names, in_group, judge, log)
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
        if new.required and not old.required:
            example = judge.requirement(Key("required", new.name)).example
            log.breaking("required", "is now required", example)
        elif old.required and not new.required:
            log.compatible("required", "is now optional")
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
    _compare_bounds(old, new, judge, log)
    if old.enumerated and new.enumerated:
        _compare_members(old, new, names, judge, log)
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
    old: Parameter, new: Parameter, names: Names, in_group: bool, judge: Judge, log: Log
) -> None:
    was, now = annotation(old, names[0]), annotation(new, names[1])
    first, second = old.type, new.type
    widened = new.editable and old.enumerated and now.startswith(f"{was} | ")
    narrowed = was != now and not widened
    reformed = new.bounded and second.pattern not in (None, first.pattern)
    example = None
    if narrowed or reformed:
        example = judge.requirement(Key("form", new.name)).example
    verdict = Verdict(narrowed, example if narrowed else None)
    log.differs("python", "the Python type", was, now, breaks=verdict)
    harmless = (
        not (in_group and not new.stays_in_body)  # There the type is sent, in tag 959.
        and not (narrowed or reformed)
        and first.zoned == second.zoned
        and "Percentage" not in (first.name, second.name)
    )
    retyped = (old.kind, first.rank) != (new.kind, second.rank)
    if retyped and not narrowed and judge.compares_otherwise(old.name):
        seen = (_compared_as(old), _compared_as(new))
        log.breaking("type", "rules compared it as {}, and now as {}".format(*seen))
        harmless = False
    verdict = Verdict(not harmless, None if narrowed else example)
    log.differs("type", "the FIX type", first.name, second.name, breaks=verdict)


def _compared_as(parameter: Parameter) -> str:
    return parameter.type.name if parameter.type.rank else parameter.kind.compared_as


def _compare_bounds(old: Parameter, new: Parameter, judge: Judge, log: Log) -> None:
    """A tighter bound breaks nothing where the old rules asked as much already."""
    if not ((old.bounded and new.bounded) or (old.enumerated and new.enumerated)):
        return
    before, after = ({x.kind: x for x in limits_of(p)} for p in (old, new))
    for kind in {**before, **after}:
        was, now = (
            limits[kind].bound if kind in limits else None for limits in (before, after)
        )
        shown = [
            None if b is None else describe_bound(b, p)
            for b, p in ((was, old), (now, new))
        ]
        if shown[0] == shown[1]:
            continue
        moved = isinstance(now, time) and (old.zone or UTC) != (new.zone or UTC)
        lower, higher = (now, was) if kind.startswith("minimum") else (was, now)
        looser = now is None or (not moved and is_below(lower, higher, new))
        verdict = Verdict(False) if looser else judge.requirement(Key(kind, new.name))
        log.differs("bounds", f"the {kind}", *shown, breaks=verdict)


def _compare_members(
    old: Parameter, new: Parameter, names: Names, judge: Judge, log: Log
) -> None:
    was, now = names[0].members[old.name], names[1].members[new.name]
    enum = names[0].enums[old.name]
    added = {member.id: member for member in new.members}
    for before in old.members:
        what = f"the member {before.id} ({enum}.{was[before.id]})"
        if (after := added.pop(before.id, None)) is None:
            example = judge.member(old.name, before.id).example
            log.breaking(
                "removed", f"{what}, sent as {_sent(before.wire)}, is removed", example
            )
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
        what = f"a new member {member.id} ({enum}.{now[member.id]})"
        log.add(sent, "added", f"{what}, sent as {_sent(member.wire)}{note}")
