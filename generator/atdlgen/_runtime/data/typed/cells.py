"""What a cell holds, whichever library read it."""

import re
import unicodedata
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Any

from ...values.formats import is_null, plain

_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff"
_TIDY = str.maketrans("\xa0\u2007\u2009\u202f", "    ", _INVISIBLE)
_NARROW = {code + 0xFEE0: code for code in range(0x21, 0x7F)} | str.maketrans(
    "\u2212\u2019\u3000", "-' "
)
_JOINERS = re.compile(r"[\s_]+|(?<=\w)-(?=[^\W\d])")
_BETWEEN_DIGITS = re.compile(r"(?<=\d)[\s_]+(?=\d)")


class Unclear(ValueError):
    """An entry that cannot be taken, for a cause that its author can act on."""

    def __init__(self, cause: str, option: str | None = None) -> None:
        super().__init__(cause)
        self.option = option
        """The argument of `from_row` that would settle it."""


def cause_of(error: Exception) -> str:
    """The end of a message about a refused entry."""
    return f": {error}" if isinstance(error, Unclear) else ""


def native(value: object) -> object:
    """As `plain`, and also the times and the arrays of numpy and pandas."""
    foreign: Any = value
    match type(value).__module__.partition(".")[0], type(value).__name__:
        case "pandas", "Timestamp":
            return foreign.to_pydatetime(warn=False)
        case "pandas", "Timedelta":
            return foreign.to_pytimedelta()
        case "numpy", ("datetime64" | "timedelta64") as name:
            if str(foreign.dtype).endswith(("[Y]", "[M]")):  # It has no day.
                return value
            exact = foreign.item()  # An int, where the unit is finer than Python's.
            if isinstance(exact, int):
                exact = foreign.astype(f"{name}[us]").item()
            return exact if isinstance(exact, date | timedelta) else value
        case "numpy", "ndarray" if foreign.ndim:
            return list(foreign)
        case _:
            return plain(value)


def tidy(text: str) -> str:
    """Text with no padding, no invisible marks and only plain spaces."""
    return text.translate(_TIDY).strip()


def narrow(text: str) -> str:
    """Full-width characters, as East Asian keyboards type them, and minus signs as ASCII."""
    return text.translate(_NARROW)


def content(cell: object) -> object:
    """A cell's value in Python's own types. A blank one, NaN, NaT and NA give None."""
    value = native(cell)
    if isinstance(value, str):
        text = tidy(value)
        return None if is_null(text) else text
    if isinstance(value, Decimal):
        return None if value.is_nan() else value
    if type(value).__name__ == "NAType":
        return None
    can_be_missing = isinstance(value, float | datetime) or hasattr(value, "dtype")
    return None if can_be_missing and str(value) in ("nan", "NaT") else value


def folded(name: str) -> str:
    """A header or a label, without its case, its spacing and a closing colon.

    Digits stay apart, as "1 5" is not 15.
    """
    bare = unicodedata.normalize("NFC", narrow(tidy(name))).rstrip(": ")
    return _JOINERS.sub("", _BETWEEN_DIGITS.sub("\0", bare)).casefold()
