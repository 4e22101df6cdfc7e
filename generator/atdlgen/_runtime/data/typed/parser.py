"""From an entry to the value of a parameter, or the text of a standard field."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, tzinfo
from decimal import Decimal
from enum import Enum
from typing import cast

from ...values import fixtypes
from ...values.choices import Choices, Listed
from ...values.constants import Constant
from ...values.derived import Wrapper
from ...values.formats import to_text
from ...values.numbers import Boolean
from ...values.parameter import Parameter
from ...values.times import TimeOfDay, Timestamp
from ...wire.codes import code_meant, codes_of
from ...wire.standard_fields import form_of
from .cells import Unclear, content
from .choices import Menu, entries, read_truth
from .numbers import LOST_DIGITS, fraction, plain_number, whole_number
from .times import read_date, read_moment, read_time

_ENCODERS: dict[fixtypes.Kind, type[Parameter[object]]] = {
    fixtypes.TIME: TimeOfDay,
    fixtypes.TIMESTAMP: Timestamp,
}
"""For the kinds whose text depends on more than the value."""
_SHEET_ERROR = re.compile(
    r"#(?:N/[AD]\b.*|NV|GETTING_DATA|##+|[¡¿]?(?:BEZUG|BLOCKED|BUSY|CALC|CONNECT|DIV/0"
    r"|ERROR|FIELD|NAME|NOM|NOMBRE|NULL|NUM|REF|SPILL|VALEUR|VALOR|VALUE|WERT|ZAHL)[!?])"
    r"|Err:[0-9]{3}"
)
"""Excel's, in the commoner languages, and those of Google, LibreOffice and Bloomberg."""
_NOT_TEXT = {
    re.compile("nan|NaN|NaT|<NA>"): "that is how pandas writes a blank cell",
    re.compile(r"[0-9](?:[.,][0-9]+)?E\+[0-9]{2}"): LOST_DIGITS,
    re.compile(r"=[$A-Z]+[0-9(].*"): "that is a formula, not its value",
}


@dataclass(frozen=True, kw_only=True)
class Parser:
    """Reads entries. Its methods raise TypeError or ValueError, which may be Unclear."""

    zone: tzinfo | None = None
    """For a time that names none. It comes before the parameter's own."""
    decimal: str = "."
    now: datetime | None = None

    def value(self, parameter: Parameter[object], cell: object) -> object:
        """The value for a parameter's field; None for a blank entry."""
        cell = content(cell)
        if cell is None:
            return None
        if isinstance(cell, str) and _SHEET_ERROR.fullmatch(cell):
            raise Unclear("that is a spreadsheet's error")
        if isinstance(parameter, Constant):
            return self._constant(parameter, cell)
        if isinstance(parameter, Listed):
            return self._member(parameter, cell)
        if isinstance(parameter, Wrapper):
            return self.value(parameter.base, cell)
        if isinstance(parameter, Boolean):
            return _truth(parameter, cell)
        return self._by_type(parameter, cell)

    def standard(self, tag: int, cell: object) -> str | None:
        """The wire text of a standard field, by its FIX type; None for a blank entry.

        A code may be given by its name, as Buy is for 1 in Side.
        """
        cell, codes = content(cell), codes_of(tag)
        named = isinstance(cell, str) and len(cell) > 1 and cell not in codes
        if named and (code := code_meant(tag, str(cell))):
            return code
        if isinstance(cell, str) and len(cell) == 1:
            _check_initial(cell, codes)
        if codes and isinstance(cell, str) and re.fullmatch(r"[0-9]+\.0", cell):
            cell = cell[:-2]  # As pandas writes a column of codes that has a gap.
        form = form_of(tag)
        encoder = _ENCODERS.get(form.kind, Parameter)("", "", form.name, tag)
        value = self.value(encoder, cell)
        if value is None:
            return None
        return encoder.text_of(value) if form.kind in _ENCODERS else to_text(value)

    def _constant(self, constant: Constant[object], cell: object) -> object:
        try:
            return constant.load(cell)
        except (TypeError, ValueError):
            return constant.load(self.value(constant.base, cell))

    def _member(self, parameter: Listed[object], cell: object) -> object:
        if isinstance(parameter, Choices):
            chosen = entries(cell)
            if chosen and all(isinstance(part, Enum) for part in chosen):
                return parameter.load(chosen)
            return _menu(parameter, self.decimal).several(cell)
        if isinstance(cell, Enum | dict):
            return parameter.load(cast(object, cell))
        if isinstance(cell, bool):  # A reader made it of the word.
            return _menu(parameter, self.decimal).one(str(cell))
        if isinstance(cell, str) or not parameter.editable:
            for member in self._found(parameter, cell):
                return member
        value = self.value(parameter.base, cell)
        if parameter.editable:
            return value
        if isinstance(value, int | Decimal):  # It may fit a label too, as 01 fits "1".
            for member in _menu(parameter, self.decimal).find(value):
                return member
        for member in parameter.members:  # Another spelling of a number or a time.
            with suppress(ValueError):
                if parameter.base.read(member.value) == value:
                    return member
        raise ValueError(cell)

    def _found(self, parameter: Listed[object], cell: object) -> list[Enum]:
        if not isinstance(cell, str | int | float):
            cell = to_text(cell)
        return _menu(parameter, self.decimal).find(cell, loosely=not parameter.editable)

    def _by_type(self, parameter: Parameter[object], cell: object) -> object:
        match parameter.fix_type.kind:
            case fixtypes.INTEGER:
                return whole_number(cell, self.decimal)
            case fixtypes.NUMBER if parameter.type == "Percentage":
                return fraction(cell, self.decimal, parameter)
            case fixtypes.NUMBER:
                return plain_number(cell, self.decimal)
            case fixtypes.BOOLEAN:
                return read_truth(cell, {})
            case fixtypes.DATE:
                return read_date(cell)
            case fixtypes.TIMESTAMP | fixtypes.TIME as kind:
                read = read_time if kind is fixtypes.TIME else read_moment
                zone, zoned = (
                    self.zone or parameter.market_zone,
                    parameter.fix_type.zoned,
                )
                return read(cell, zone, self.now, fix_is_utc=not zoned)
            case fixtypes.TEXTS:
                return [word for part in entries(cell) for word in _text(part).split()]
            case _:
                return _text(cell)


def _check_initial(letter: str, codes: Mapping[str, str]) -> None:
    """On a blotter B is Buy and L is Limit, but FIX's own B and L are other things."""
    initial, own = letter.upper(), codes.get(letter, "")
    usual = (name for code, name in codes.items() if code.isdigit())
    meant = next((name for name in usual if name.startswith(initial)), None)
    if meant is not None and not own.startswith(initial):
        raise Unclear(f"that is not FIX's code for {meant}, so write the word")


def _menu(parameter: Listed[object], decimal: str) -> Menu[Enum]:
    codes = [
        *((member.value, member) for member in parameter.members),
        *parameter.ids.items(),
        *parameter.members.__members__.items(),
    ]
    labels = ((label, parameter.ids[i]) for i, label in parameter.labels.items())
    return Menu(codes, labels, lambda member: member.name, decimal)


def _truth(parameter: Boolean, cell: object) -> bool | None:
    codes = {parameter.true: True, parameter.false: False}
    labels = ((label, parameter.ids[i]) for i, label in parameter.labels.items())
    return read_truth(cell, parameter.ids | codes, labels)


def _text(cell: object) -> str:
    """Text, or the whole number that a reader made of it."""
    if isinstance(cell, str):
        for pattern, cause in _NOT_TEXT.items():
            if pattern.fullmatch(cell):
                raise Unclear(cause)
        return cell
    if isinstance(cell, float) and not cell.is_integer():
        raise Unclear("it was read as a number, which may have changed its digits")
    return str(whole_number(cell, "."))
