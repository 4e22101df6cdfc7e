"""JSON as pydantic writes it for a plain dataclass. Stored orders may be so spelt."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import cast

from ..values.choices import Choice
from ..values.fixtypes import BY_CODE, DATE, NUMBER, TIME, TIMESTAMP, Kind
from ..values.formats import parse_date, parse_time, parse_timestamp, to_text
from ..values.parameter import Parameter
from ..wire.tables import TAGS, TYPE_CODES
from .portable import Portable

_EXPONENT = re.compile(r"-?[0-9](?:\.[0-9]+)?E[-+][0-9]{1,3}")
"""How Python prints a Decimal such as 1E+3."""
_READERS: dict[Kind, Callable[[str], object]] = {
    DATE: parse_date,
    TIME: parse_time,
    TIMESTAMP: parse_timestamp,
}


def as_dict_data(cls: type[Portable], given: Mapping[str, object]) -> dict[str, object]:
    """The data as `from_dict` takes it."""
    data = dict(given)
    untagged = data.keys().isdisjoint(cls._tag())
    dumped = untagged and all(p.attribute in data for p in cls._VARIABLES)
    for parameter in cls._VARIABLES:
        if isinstance(text := data.get(parameter.attribute), str):
            data[parameter.attribute] = _value(parameter, text, dumped=dumped)
    if (key := cls._order_key()) is not None:
        order = _take(data, key, "order")
        if isinstance(order, Mapping):
            fields = cast(Mapping[object, object], order)
            data[key] = {name: _field(name, value) for name, value in fields.items()}
    if (nested := cls._nested()) is not None:
        legs = _take(data, nested.key, "legs")
        if isinstance(legs, list):
            data[nested.key] = [
                as_dict_data(nested.cls, leg) if isinstance(leg, Mapping) else leg
                for leg in legs
            ]
    return data


def _take(data: dict[str, object], key: str, field: str) -> object:
    """What stands under a key, which differs from its field where a parameter has that."""
    if key not in data and isinstance(data.get(field), Mapping | list):
        data[key] = data.pop(field)
    return data.get(key)


def _value(parameter: Parameter[object], text: str, *, dumped: bool) -> object:
    if isinstance(parameter, Choice):
        if not parameter.editable or any(m.value == text for m in parameter.members):
            return text
        if dumped:  # pydantic wrote a member as its wire value, so this is none.
            return {"free": _value(parameter.base, text, dumped=dumped)}
    exponent = parameter.fix_type.kind is NUMBER and _EXPONENT.fullmatch(text)
    return Decimal(text) if exponent else text


def _field(name: object, value: object) -> object:
    """A leg's standard field, where it is in ISO 8601 or has an exponent."""
    key = str(name).removeprefix("FIX_")
    tag = int(key) if re.fullmatch("[0-9]{1,9}", key) else TAGS.get(key, 0)
    fix_type = BY_CODE.get(TYPE_CODES.get(tag, 0))
    if fix_type is None or not isinstance(value, str):
        return value
    with suppress(TypeError, ValueError, OverflowError):
        if fix_type.kind is NUMBER and _EXPONENT.fullmatch(value):
            return to_text(Decimal(value))
        iso = value[4:5] == "-" or (value.endswith("Z") and not fix_type.zoned)
        if iso and fix_type.kind in _READERS:
            return to_text(_READERS[fix_type.kind](value))
    return value
