"""What a cell holds, whichever library read it."""

import re
import unicodedata
from datetime import date, datetime, timedelta
from decimal import Decimal
from enum import Enum
from typing import Any

from ...values.formats import is_null

_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff"
_TIDY = str.maketrans("\xa0\u2007\u2009\u202f", "    ", _INVISIBLE)
_NARROW = {code + 0xFEE0: code for code in range(0x21, 0x7F)} | str.maketrans(
    "\u2212\u2019\u3000", "-' "
)
_JOINERS = re.compile(r"[\s_]+|(?<=\w)-(?=[^\W\d])")


class Unclear(ValueError):
    """An entry that cannot be taken, for a cause that its author can act on."""

    def __init__(self, cause: str, option: str | None = None) -> None:
        super().__init__(cause)
        self.option = option
        """The argument of `from_row` that would settle it."""


def cause_of(error: Exception) -> str:
    """The end of a message about a refused entry."""
    return f": {error}" if isinstance(error, Unclear) else ""


def plain(value: object) -> object:
    """A scalar of numpy or pandas as Python's own, and anything else as it is."""
    library = type(value).__module__.partition(".")[0]
    if library not in ("numpy", "pandas"):
        return value
    foreign: Any = value
    match type(value).__name__:
        case "Timestamp":
            return foreign.to_pydatetime(warn=False)
        case "Timedelta":
            return foreign.to_pytimedelta()
        case "datetime64" if isinstance(foreign.item(), int | date):
            finer = isinstance(foreign.item(), int)
            moment = (foreign.astype("datetime64[us]") if finer else foreign).item()
            return moment if isinstance(moment, date) else value
        case "timedelta64":
            span = foreign.astype("timedelta64[us]").item()
            return span if isinstance(span, timedelta) else value
        case "float16" | "float32" | "longdouble":
            return float(str(value))  # As printed: 0.1, not 0.10000000149.
        case "datetime64":
            return value
    return foreign.tolist() if library == "numpy" else value


def tidy(text: str) -> str:
    """Text with no padding, no invisible marks and only plain spaces."""
    return text.translate(_TIDY).strip()


def narrow(text: str) -> str:
    """Full-width characters, as East Asian keyboards type them, and minus signs as ASCII."""
    return text.translate(_NARROW)


def content(cell: object) -> object:
    """A cell's value in Python's own types. A blank one, NaN, NaT and NA give None."""
    value = plain(cell)
    if isinstance(value, str) and not isinstance(value, Enum):
        text = tidy(value)
        return None if is_null(text) else text
    if isinstance(value, Decimal):
        return None if value.is_nan() else value
    if type(value).__name__ == "NAType":
        return None
    can_be_missing = isinstance(value, float | datetime) or hasattr(value, "dtype")
    return None if can_be_missing and str(value) in ("nan", "NaT") else value


def folded(name: str) -> str:
    """A header or a label, without its case, its spacing and a closing colon."""
    bare = unicodedata.normalize("NFC", narrow(tidy(name))).rstrip(": ")
    return _JOINERS.sub("", bare).casefold()
