"""What a cancel/replace may change, and what the provider keeps."""

from collections.abc import Sequence
from collections.abc import Set as AbstractSet
from contextlib import suppress
from datetime import datetime
from enum import Enum
from typing import TypeAlias

from ..errors import Faults
from ..record import Record
from ..values.formats import plain
from ..values.parameter import Known, Parameter, Wire

Held: TypeAlias = tuple[Wire, Sequence[Wire]]
"""What the provider holds of an order, and of each of its legs."""

Earlier: TypeAlias = tuple[type[Record], Wire, Sequence[Wire]]
"""The order that is replaced: its class, and what is held of it."""


def texts_of(record: Record, now: datetime | None) -> Wire:
    """What an order's parameters send, valid or not."""
    wire: Wire = {}
    for parameter in record._VARIABLES:
        if (value := getattr(record, parameter.attribute)) is not None:
            parameter.put(value, wire, [], now)
    return wire


def encode(
    record: Record,
    earlier: Earlier | None,
    faults: Faults,
    order: Known | None,
    now: datetime | None,
) -> tuple[Wire, Wire]:
    """Check a strategy or a leg, as a new order or as the replace of `earlier`.

    Returns what the provider will hold, and what is sent. They differ by the values that
    the provider keeps from the original, and by those that the caller sends.
    """
    sent: Wire = {}
    held = sent
    if earlier is None:
        record._encode(sent, faults, order, now)
    elif earlier[0].PARAMETERS is record.PARAMETERS:
        held = _encode_replace(record, sent, earlier[1], faults, order, now)
    else:
        record._encode(sent, faults, order, now)
        _check_shared(record, sent, earlier, order, faults)
    if (order or earlier) and record._CALLERS:
        held = _with_given(record, held, order, earlier[1] if earlier else {})
    return held, sent


def _encode_replace(
    record: Record,
    wire: Wire,
    earlier: Wire,
    faults: Faults,
    order: Known | None,
    now: datetime | None,
) -> Wire:
    """Fill `wire` for a replace within one class. Returns what the provider will use."""
    before = len(faults)
    record._encode(wire, faults, order, now)
    if record._REVERTING and (kept := _kept(record, wire, earlier, order, faults)):
        del faults[before:]
        faults += (
            p.fault(
                "transport",
                f"sends nothing for this choice, so the provider would keep {earlier[p.attribute]}",
            )
            for p in kept
            if _is_choice(getattr(record, p.attribute))
        )
        wire = {}
        record._with({p.attribute: value for p, value in kept.items()})._encode(
            wire, faults, order, now
        )
    for parameter in record._IMMUTABLE:
        _check_unchanged(parameter, parameter, earlier, wire, order, faults)
    return wire


def _with_given(record: Record, wire: Wire, order: Known | None, earlier: Wire) -> Wire:
    """The wire, and what the caller has sent in the tags of unset immutable parameters."""
    held = dict(wire)
    for parameter in record._IMMUTABLE:
        key = _given_key(parameter)
        if parameter.attribute not in wire:
            text = _given(parameter, order) or earlier.get(key)
            held |= {key: text} if text else {}
    return held


def _given_key(parameter: Parameter[object]) -> str:
    return f"given for {parameter.attribute}"


def check_removed(cls: type[Record], earlier: Wire, faults: Faults) -> None:
    """A leg that is gone has lost the values of its immutable parameters."""
    for parameter in cls._IMMUTABLE:
        _check_unchanged(parameter, parameter, earlier, {}, None, faults)


def _kept(
    record: Record, wire: Wire, earlier: Wire, order: Known | None, faults: Faults
) -> dict[Parameter[object], object]:
    """The reverting parameters that are left out, with the values that will count."""
    kept: dict[Parameter[object], object] = {}
    for parameter in record._REVERTING:
        name = parameter.attribute
        if (
            name in wire
            or name not in earlier
            or any(f._unusable == name for f in faults)
        ):
            continue
        with suppress(ValueError):
            kept[parameter] = parameter.read(_given(parameter, order) or earlier[name])
    return kept


def _is_choice(value: object) -> bool:
    return (
        bool(value)
        if isinstance(value, AbstractSet)
        else isinstance(plain(value), bool | Enum)
    )


def _given(parameter: Parameter[object], order: Known | None) -> str | None:
    """What the caller sends in a parameter's tag, which a standard tag allows."""
    if order is None or parameter.tag is None or not parameter.stays_in_body:
        return None
    return order.get(parameter.tag)


def _check_unchanged(
    parameter: Parameter[object],
    before: Parameter[object],
    earlier: Wire,
    wire: Wire,
    order: Known | None,
    faults: Faults,
) -> None:
    """`order` may hold only some of the caller's fields, so one that it lacks is unknown."""
    was, text = earlier.get(before.attribute), wire.get(parameter.attribute)
    if was is None and earlier and (was := earlier.get(_given_key(before))):
        text = text or _given(parameter, order) or was
    elif was is not None:
        text = text or _given(parameter, order)
    if text != was and not parameter.same(was, text):
        change = f"from {was or 'unset'} to {text or 'unset'}"
        faults.append(
            parameter.fault("immutable", f"cannot change in a replace, here {change}")
        )


def _check_shared(
    record: Record, wire: Wire, earlier: Earlier, order: Known | None, faults: Faults
) -> None:
    """Between two strategies, the parameters with the same name and tag are compared."""
    cls, held, _ = earlier
    before = {(p.name, p.tag): p for p in cls._VARIABLES}
    for parameter in record._VARIABLES:
        other = before.get((parameter.name, parameter.tag))
        if other is not None and not (parameter.mutable and other.mutable):
            _check_unchanged(parameter, other, held, wire, order, faults)
