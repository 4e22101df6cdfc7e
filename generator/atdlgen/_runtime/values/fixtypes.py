"""The one table of facts about the FIX types that a parameter can have."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, time

from . import formats
from .clock import in_utc


def _instant(text: str) -> datetime:
    moment = formats.parse_zoned_timestamp(text)
    try:
        return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
    except OverflowError:
        raise ValueError(f"{text!r} is outside the calendar") from None


def _utc_time(text: str) -> time:
    return in_utc(formats.parse_time(text))


@dataclass(frozen=True, eq=False)
class Kind:
    """A family of FIX types that share a Python type and an encoder."""

    encoder: str
    """The name of the Parameter class that checks and encodes a value."""
    annotation: str
    """The Python type of a strategy's field."""
    compared_as: str
    """The Python type that rules see."""
    parse: Callable[[str], object]
    """From wire text to the value that rules see."""


INTEGER = Kind("Integer", "int", "int", formats.parse_int)
NUMBER = Kind("Number", "Decimal | float", "Decimal", formats.parse_number)
BOOLEAN = Kind("Boolean", "bool", "bool", formats.parse_bool)
TEXT = Kind("Text", "str", "str", str)
TEXTS = Kind(
    "Texts", "list[str] | tuple[str, ...]", "frozenset[str]", formats.parse_set
)
TIMESTAMP = Kind("Timestamp", "datetime", "datetime", _instant)
TIME = Kind("TimeOfDay", "time", "time", _utc_time)
DATE = Kind("Date", "date", "date", formats.parse_date)


def _month_rank(text: str) -> tuple[int, ...]:
    month, rest = int(text[:6]), text[6:]
    if not rest:
        return (month,)
    return month, 7 * int(rest[1]) - 6 if rest[0] == "w" else int(rest)


def _tenor_rank(text: str) -> tuple[int, ...]:
    twelfths_of_days = {"D": 12, "W": 84, "M": 365, "Y": 4380}
    return (twelfths_of_days[text[0]] * int(text[1:]),)


@dataclass(frozen=True, eq=False)
class FixType:
    """One FIX type."""

    name: str
    code: int
    """Its number in tag 959."""
    kind: Kind
    expected: str
    """What its text looks like, for messages."""
    pattern: str | None = None
    """The form of a text value, or of each of multiple values."""
    floor: int | None = None
    """The minimum where the file gives none."""
    rank: Callable[[str], tuple[int, ...]] | None = None
    """A sort key, for text that has an order of its own."""
    zoned: bool = False
    """Whether it goes out with its own offset rather than in UTC."""

    def fits(self, text: str) -> bool:
        """Whether text is a well-formed value of this type."""
        try:
            self.kind.parse(text)
        except ValueError:
            return False
        parts = formats.words(text) if self.kind is TEXTS else [text]
        return all(re.fullmatch(self.pattern or "(?s).*", part) for part in parts)

    def precedes(self, first: str, second: str) -> bool:
        """Whether one ranked value lies wholly before another."""
        assert self.rank is not None
        left, right = self.rank(first), self.rank(second)
        return left[: len(right)] < right[: len(left)]


_WHOLE = "a whole number"
_PLAIN = "a plain decimal number"
_MONTH = "[0-9]{4}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01]|w[1-5])?"
_TENOR = "[DMWY][1-9][0-9]{0,8}"

FIX_TYPES = {
    entry.name: entry
    for entry in (
        FixType("Int", 1, INTEGER, _WHOLE),
        FixType("Length", 2, INTEGER, _WHOLE, floor=1),
        FixType("NumInGroup", 3, INTEGER, _WHOLE, floor=1),
        FixType("SeqNum", 4, INTEGER, _WHOLE, floor=1),
        FixType("TagNum", 5, INTEGER, _WHOLE, floor=1),
        FixType("Float", 6, NUMBER, _PLAIN),
        FixType("Qty", 7, NUMBER, _PLAIN, floor=0),
        FixType("Price", 8, NUMBER, _PLAIN, floor=0),
        FixType("PriceOffset", 9, NUMBER, _PLAIN, floor=0),
        FixType("Amt", 10, NUMBER, _PLAIN, floor=0),
        FixType("Percentage", 11, NUMBER, _PLAIN, floor=0),
        FixType("Char", 12, TEXT, "one character", "."),
        FixType("Boolean", 13, BOOLEAN, "Y, N, true or false"),
        FixType("String", 14, TEXT, "text"),
        FixType("MultipleCharValue", 15, TEXTS, "single characters", "[^ ]"),
        FixType("Currency", 16, TEXT, "a currency such as USD", "[A-Z]{2}[A-Za-z]"),
        FixType("Exchange", 17, TEXT, "a market code such as XNYS", "[A-Z0-9]{4}"),
        FixType("MonthYear", 18, TEXT, "YYYYMM[DD|wN]", _MONTH, rank=_month_rank),
        FixType("UTCTimestamp", 19, TIMESTAMP, "a date and time"),
        FixType("UTCTimeOnly", 20, TIME, "a time of day"),
        FixType("LocalMktDate", 21, DATE, "a date"),
        FixType("UTCDateOnly", 22, DATE, "a date"),
        FixType("Data", 23, TEXT, "text"),
        FixType("MultipleStringValue", 24, TEXTS, "words with no spaces", "[^ ]+"),
        FixType("Country", 25, TEXT, "a country such as US", "[A-Z]{2}"),
        FixType("Language", 26, TEXT, "a language such as en", "[A-Za-z]{2}"),
        FixType("TZTimeOnly", 27, TIME, "a time with an offset", zoned=True),
        FixType("TZTimestamp", 28, TIMESTAMP, "a timestamp with an offset", zoned=True),
        FixType("Tenor", 29, TEXT, "a tenor such as M3", _TENOR, rank=_tenor_rank),
    )
}

BY_CODE = {entry.code: entry for entry in FIX_TYPES.values()}
