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

Earlier: TypeAlias = tuple[type[Record], Wire, Sequence[Wire]]
"""The order that is replaced: its class, what the provider holds, and the same of its legs."""


def texts_of(record: Record, now: datetime | None) -> Wire:
    """What an order's parameters send, valid or not."""
    wire: Wire = {}
    for parameter in record._VARIABLES:
        if (value := getattr(record, parameter.attribute)) is not None:
            parameter.put(value, wire, [], now)
    return wire


def encode_replace(
    record: Record,
    earlier: Wire,
    faults: Faults,
    order: Known | None,
    now: datetime | None,
) -> tuple[Wire, Wire]:
    """Check the replace of a strategy or a leg by another of its class.

    Returns what the provider will use, and what is sent. They differ by the values that
    the provider keeps from the original.
    """
    before = len(faults)
    wire: Wire = {}
    record._encode(wire, faults, order, now)
    sent = wire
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
        check_unchanged(
            parameter, earlier.get(parameter.attribute), wire, order, faults
        )
    return wire, sent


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


def check_unchanged(
    parameter: Parameter[object],
    was: str | None,
    wire: Wire,
    order: Known | None,
    faults: Faults,
) -> None:
    text = wire.get(parameter.attribute)
    if text is None and was is not None:
        text = _given(parameter, order)
    if text != was and not parameter.same(was, text):
        change = f"from {was or 'unset'} to {text or 'unset'}"
        faults.append(
            parameter.fault("immutable", f"cannot change in a replace, here {change}")
        )


def check_shared(
    record: Record, wire: Wire, earlier: Earlier, order: Known | None, faults: Faults
) -> None:
    """Between two strategies, the parameters with the same name and tag are compared."""
    cls, held, _ = earlier
    before = {(p.name, p.tag): p for p in cls._VARIABLES}
    for parameter in record._VARIABLES:
        other = before.get((parameter.name, parameter.tag))
        if other is not None and not (parameter.mutable and other.mutable):
            check_unchanged(parameter, held.get(other.attribute), wire, order, faults)
