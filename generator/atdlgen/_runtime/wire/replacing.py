"""What a cancel/replace may change."""

from collections.abc import Set as AbstractSet
from copy import copy
from datetime import datetime
from enum import Enum
from typing import TypeVar

from ..errors import Faults
from ..record import Record
from ..values.parameter import Parameter

R = TypeVar("R", bound=Record)


def _text(
    record: Record | None, parameter: Parameter[object], now: datetime | None
) -> str | None:
    if record is None:
        return None
    return parameter.text_of(getattr(record, parameter.attribute), now)


def _left_out(
    record: Record, parameter: Parameter[object], now: datetime | None
) -> bool:
    faults: Faults = []
    text = parameter.text_of(getattr(record, parameter.attribute), now, faults)
    return text is None and all(fault.code == "required" for fault in faults)


def as_provider_sees(
    record: R, original: Record | None, faults: Faults, now: datetime | None
) -> tuple[R, list[Parameter[object]]]:
    """A copy with the original's values where the provider will keep them.

    Also returns those parameters, which are judged but not sent.
    """
    if original is None or original.PARAMETERS is not record.PARAMETERS:
        return record, []
    kept = [p for p in record._VARIABLES if p.reverts and _left_out(record, p, now)]
    judged = copy(record)
    for parameter in kept:
        value = getattr(record, parameter.attribute)
        earlier = getattr(original, parameter.attribute)
        chosen = isinstance(value, bool | Enum) or (
            isinstance(value, AbstractSet) and value
        )
        if chosen and (text := _text(original, parameter, now)) is not None:
            problem = (
                f"sends nothing for this choice, so the provider would keep {text}"
            )
            faults.append(parameter.fault("transport", problem))
        if earlier is not None:
            setattr(judged, parameter.attribute, earlier)
    return judged, kept


def check_immutable(
    record: Record | None, original: Record | None, faults: Faults, now: datetime | None
) -> None:
    """Report each immutable parameter that differs. None is a leg that is not there.

    Between two strategies, the parameters with the same name and tag are compared.
    """
    either = record or original
    assert either is not None
    before = {(p.name, p.tag): p for p in (original or either)._VARIABLES}
    for parameter in either._VARIABLES:
        earlier = before.get((parameter.name, parameter.tag))
        if earlier is None or (parameter.mutable and earlier.mutable):
            continue
        was, text = _text(original, earlier, now), _text(record, parameter, now)
        if not parameter.same(was, text):
            change = f"from {was or 'unset'} to {text or 'unset'}"
            problem = f"cannot change in a replace, here {change}"
            faults.append(parameter.fault("immutable", problem))
