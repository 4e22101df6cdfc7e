"""The one table of facts about the FIX types that a parameter can have."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, time
from functools import cached_property

from . import formats
from .clock import in_utc


def _instant(text: str) -> datetime:
    moment = formats.parse_timestamp(text)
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
    spelling: str | None = None
    """The only way in which FIX writes it, where that is not `pattern`."""

    @cached_property
    def well_formed(self) -> Callable[[str], object]:
        """A test of whether text is spelt as FIX asks. `fits` takes other spellings too."""
        word = self.spelling or self.pattern
        if word is None:
            return lambda text: text.isprintable() or not formats.has_control(text)
        if word == _CHAR:
            return frozenset(map(chr, range(32, 127))).__contains__
        spelt = re.compile(
            f"{word}( {word})*" if self.kind is TEXTS else word
        ).fullmatch
        if self.kind in (TIMESTAMP, TIME, DATE):
            return lambda text: spelt(text) and self.fits(text)
        return spelt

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

_CHAR = "[ -~]"
"""FIX's char is one byte, which only ASCII is in every encoding."""
_WORD = r"[^\x00-\x20\x7f-\x9f\ud800-\udfff]+"
_DIGITS = f"[0-9]{{1,{formats.MAX_DIGITS}}}"
_SECONDS = r":[0-9]{2}(\.([0-9]{3}){1,4})?"
_UTC_TIME = f"[0-9]{{2}}:[0-9]{{2}}{_SECONDS}"
_ZONED_TIME = f"[0-9]{{2}}:[0-9]{{2}}({_SECONDS})?(Z|[-+][0-9]{{2}}(:[0-9]{{2}})?)?"
_DAY = "[0-9]{8}"


def _whole(name: str, code: int, floor: int | None = 1) -> FixType:
    spelling = f"-?{_DIGITS}"
    return FixType(name, code, INTEGER, _WHOLE, floor=floor, spelling=spelling)


def _number(name: str, code: int, floor: int | None = 0) -> FixType:
    spelling = rf"-?(?:{_DIGITS}(?:\.(?:{_DIGITS})?)?|\.{_DIGITS})"
    return FixType(name, code, NUMBER, _PLAIN, floor=floor, spelling=spelling)


FIX_TYPES = {
    entry.name: entry
    for entry in (
        _whole("Int", 1, floor=None),
        _whole("Length", 2),
        _whole("NumInGroup", 3),
        _whole("SeqNum", 4),
        _whole("TagNum", 5),
        _number("Float", 6, floor=None),
        _number("Qty", 7),
        _number("Price", 8),
        _number("PriceOffset", 9),
        _number("Amt", 10),
        _number("Percentage", 11),
        FixType("Char", 12, TEXT, "one ASCII character", _CHAR),
        FixType("Boolean", 13, BOOLEAN, "Y, N, true or false", spelling="[YN]"),
        FixType("String", 14, TEXT, "text"),
        FixType("MultipleCharValue", 15, TEXTS, "single ASCII characters", "[!-~]"),
        FixType("Currency", 16, TEXT, "a currency such as USD", "[A-Z]{2}[A-Za-z]"),
        # Up to FIX 4.2, markets had shorter codes, such as N.
        FixType("Exchange", 17, TEXT, "a market code such as XNYS", "[A-Z0-9]{1,4}"),
        FixType("MonthYear", 18, TEXT, "YYYYMM[DD|wN]", _MONTH, rank=_month_rank),
        FixType(
            "UTCTimestamp",
            19,
            TIMESTAMP,
            "a date and time",
            spelling=f"{_DAY}-{_UTC_TIME}",
        ),
        FixType("UTCTimeOnly", 20, TIME, "a time of day", spelling=_UTC_TIME),
        FixType("LocalMktDate", 21, DATE, "a date", spelling=_DAY),
        FixType("UTCDateOnly", 22, DATE, "a date", spelling=_DAY),
        FixType("Data", 23, TEXT, "text"),
        FixType("MultipleStringValue", 24, TEXTS, "words with no spaces", _WORD),
        FixType("Country", 25, TEXT, "a country such as US", "[A-Z]{2}"),
        FixType("Language", 26, TEXT, "a language such as en", "[A-Za-z]{2}"),
        FixType(
            "TZTimeOnly",
            27,
            TIME,
            "a time with an offset",
            zoned=True,
            spelling=_ZONED_TIME,
        ),
        FixType(
            "TZTimestamp",
            28,
            TIMESTAMP,
            "a timestamp with an offset",
            zoned=True,
            spelling=f"{_DAY}-{_ZONED_TIME}",
        ),
        FixType("Tenor", 29, TEXT, "a tenor such as M3", _TENOR, rank=_tenor_rank),
    )
}

BY_CODE = {entry.code: entry for entry in FIX_TYPES.values()}
