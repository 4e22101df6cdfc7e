"""What a control's items, numbers and text mean to its parameter."""

from collections.abc import Set as AbstractSet
from contextlib import suppress
from datetime import UTC, datetime
from decimal import Decimal

from ..data.typed import Parser
from ..data.typed.cells import content
from ..data.typed.numbers import plain_number, read_number
from ..values.choices import Listed
from ..values.fixtypes import NUMBER, TEXT, TEXTS, TIME
from ..values.formats import (
    EXACT,
    format_number,
    parse_number,
    to_text,
)
from ..values.numbers import Boolean
from ..values.parameter import Parameter


def by_id(parameter: Parameter[object], enum_id: str) -> object:
    """The value that an enumID stands for. Items match by id, never by position."""
    if isinstance(parameter, Listed | Boolean) and parameter.ids:
        if enum_id not in parameter.ids:
            raise ValueError(enum_id)
        return parameter.ids[enum_id]
    if parameter.fix_type.kind in (TEXT, TEXTS):
        raise ValueError(enum_id)  # With no EnumPair, its wire value is unknown.
    if is_percent(parameter):
        return number_for(parameter, parse_number(enum_id))
    return parameter.load(enum_id)


def means(parameter: Parameter[object], enum_id: str | None, value: object) -> bool:
    """Whether an enumID stands for this value, or for one of a set of values."""
    try:
        meant = None if enum_id is None else by_id(parameter, enum_id)
    except ValueError:
        return False
    if isinstance(value, AbstractSet):
        return meant in value
    return meant is not None and meant == value


def is_percent(parameter: Parameter[object] | None) -> bool:
    return parameter is not None and parameter.type == "Percentage"


def number_for(parameter: Parameter[object], number: Decimal) -> object:
    if is_percent(parameter):
        number = number.scaleb(-2, EXACT)
    if parameter.fix_type.kind is NUMBER and not isinstance(parameter, Listed):
        return number
    return parameter.load(format_number(number))


def number_shown(parameter: Parameter[object] | None, value: object) -> Decimal:
    number = parse_number(to_text(value))
    if is_percent(parameter):
        return Decimal(format_number(number.scaleb(2, EXACT)))
    return number


def typed_number(parameter: Parameter[object] | None, text: str) -> Decimal | None:
    """A number in the control's own unit: 25 and 25% are alike in a percent box."""
    if (cell := content(text)) is None:
        return None
    return (
        read_number(cell, ".")[0] if is_percent(parameter) else plain_number(cell, ".")
    )


def typed_text(parameter: Parameter[object], text: str, now: datetime | None) -> str:
    """Text that a parameter loads, for what was typed. That which it loads stays."""
    with suppress(ValueError):
        parameter.load(text)
        return text
    # As 15:45 is loaded as UTC, so must 3:45 PM be.
    zone = UTC if parameter.fix_type.kind is TIME else None
    value = Parser(zone=zone, now=now).value(parameter, text)
    return "" if value is None else to_text(parameter.dump(value))
