"""The values that a file gives its controls: initValue, and a StateRule's value."""

from decimal import Decimal, InvalidOperation

from ..._runtime.values import formats
from ..._runtime.values.fixtypes import DATE
from ..document import Parameter
from ..forms import Control
from .literals import read_moment


def read_value(text: str, control: Control, parameter: Parameter | None) -> object:
    """An initValue or a StateRule's value, as the control holds it. Raises ValueError."""
    ids, word = control.item_ids.keys(), text.strip()
    match control.holds:
        case "choice" if word in ids or control.type == "EditableDropDownList":
            return word
        case "multi" if word in ids or ids >= set(word.split()):
            return frozenset([word] if word in ids else word.split())
        case "flag" if word in (control.checked, control.unchecked):
            return word == control.checked
        case "flag":
            return formats.parse_bool(word)
        case "number":
            return read_double(word)
        case "text":
            return text
        case "clock" if ":" in word:
            return read_moment(word, control.zone)
        case "clock" if parameter is not None and parameter.type.kind is DATE:
            day = formats.parse_date(word)
            if 1000 < day.year < 9999:
                return day
        case "duration" if (span := formats.parse_time(word)).tzinfo is None:
            return span
    raise ValueError(text)


def expected(control: Control) -> str:
    return {
        "choice": "the enumID of one of its ListItems",
        "multi": "made of the enumIDs of its ListItems",
        "flag": "true or false",
        "number": "a number",
    }.get(control.holds, "a time")


def read_double(text: str) -> Decimal:
    """A number in a layout, where the standard allows an exponent."""
    try:
        if not text.isascii() or "_" in text:
            raise ValueError(text)
        return formats.to_decimal(Decimal(text))
    except InvalidOperation:
        raise ValueError(text) from None


def likely_item(text: str, control: Control, parameter: Parameter | None) -> str | None:
    """The item whose label or wire value was written in place of its enumID."""
    wires = (
        {member.id: member.wire for member in parameter.members} if parameter else {}
    )
    return next(
        (i.id for i in control.items if text in (i.label, wires.get(i.id))), None
    )
