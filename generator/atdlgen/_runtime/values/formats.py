"""Values as FIX text, and back. Parsers are strict and raise ValueError."""

import re
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, ROUND_HALF_UP, Context, Decimal
from enum import Enum
from numbers import Integral
from struct import pack
from typing import Any

NULL = "{NULL}"

EXACT = Context(MAX_PREC, ROUND_HALF_UP, MIN_EMIN, MAX_EMAX, capitals=1, clamp=0)
"""Used for all arithmetic, so that the caller's decimal context never matters."""

MAX_DIGITS = 400
"""Numbers go out with no exponent, so their size needs a limit; any float fits."""

_LONGEST = 2 * MAX_DIGITS

SMALL = 2**30 - 1
"""Up to here, Python compares ints by a much quicker way."""

_FLOAT = "%.15g"

TWO_DIGITS = tuple(f"{number:02}" for number in range(100))

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_INT = re.compile(r"[-+]?[0-9]+")
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)")
_DATE = re.compile(r"[0-9]{4}(-?)[0-9]{2}\1[0-9]{2}")
_TIME = re.compile(
    r"(?P<hour>[01]?[0-9]|2[0-3]):[0-9]{2}(?::(?P<second>[0-9]{2})(?:\.[0-9]{1,12})?)?"
    r"(?P<offset>Z|[-+][0-9]{2}(?::?[0-5][0-9])?)?"
)
_TIMESTAMP = re.compile(f"{_DATE.pattern}(?P<joint>[-T ]){_TIME.pattern}")
_TRUTH = {"y": True, "true": True, "1": True, "n": False, "false": False, "0": False}


def is_null(text: str) -> bool:
    """Whether a wire value sends nothing."""
    return text.strip(" ") in ("", NULL)


def has_control(text: str) -> bool:
    """Whether text holds SOH or another character that must not go on the wire."""
    return not text.isprintable() and _CONTROL.search(text) is not None


def _match(pattern: re.Pattern[str], text: str) -> re.Match[str]:
    match = pattern.fullmatch(text) if len(text) <= _LONGEST else None
    if match is None:
        raise ValueError(f"cannot read {text!r}")
    return match


def parse_int(text: str) -> int:
    return int(_match(_INT, text)[0])


def parse_number(text: str) -> Decimal:
    if text.replace(".", "", 1).isdigit() and text.isascii() and len(text) < MAX_DIGITS:
        return Decimal(text)
    return Decimal(_match(_NUMBER, text)[0])


def parse_bool(text: str) -> bool:
    truth = _TRUTH.get(text.lower())
    if truth is None:
        raise ValueError(f"cannot read {text!r}")
    return truth


def parse_set(text: str) -> frozenset[str]:
    return frozenset(words(text))


def words(text: str) -> list[str]:
    """The parts of a multiple value. Only a space separates them."""
    return [word for word in text.split(" ") if word]


def parse_date(text: str) -> date:
    """Read 20260701 or 2026-07-01."""
    return date.fromisoformat(_match(_DATE, text)[0])


def parse_time(text: str) -> time:
    """Read HH:MM[:SS[.fraction]]; with Z or an offset, the result is aware."""
    return time.fromisoformat(_as_iso(_match(_TIME, text)))


def parse_timestamp(text: str, *, fix_is_utc: bool = True) -> datetime:
    """Read a FIX or ISO 8601 timestamp.

    With no offset, ISO's form is naive, and FIX's (20260701-13:30:00) is in UTC.
    """
    match = _match(_TIMESTAMP, text)
    _, joint, hour, second, offset = match.groups()
    if second == "60" or len(hour) == 1:
        text = _as_iso(match)
    in_utc = fix_is_utc and joint == "-" and not offset
    return datetime.fromisoformat(text + "Z" if in_utc else text)


def parse_zoned_timestamp(text: str) -> datetime:
    """Read a timestamp that is naive unless it has an offset."""
    return parse_timestamp(text, fix_is_utc=False)


def _as_iso(match: re.Match[str]) -> str:
    """A time as Python reads it: with two digits for the hour, and no leap second."""
    text = match.string
    if match["second"] == "60":
        text = f"{text[: match.start('second')]}59{text[match.end('second') :]}"
    if len(match["hour"]) == 1:
        text = f"{text[: match.start('hour')]}0{text[match.start('hour') :]}"
    return text


def plain(value: object) -> object:
    """A number, Boolean or text of numpy's, or of a subclass, as Python's own.

    Anything else comes back as it is. numpy's spans of time do too, although they claim
    to be integers.
    """
    if isinstance(value, str):
        return "".join(value)
    if hasattr(value, "dtype"):
        return _from_numpy(value)
    if isinstance(value, Integral) and not isinstance(value, bool):
        return int(value)
    return float(value) if isinstance(value, float) else value


def _from_numpy(value: Any) -> object:
    kind = getattr(value.dtype, "kind", None)
    if getattr(value, "shape", None) != () or getattr(value, "mask", False):
        return value
    if kind != "f":
        return value.item() if kind in ("b", "i", "u") else value
    number = float(value)
    if value.dtype.itemsize < 8:
        # By its shortest digits, or a float32's 0.1 would become 0.100000001490116.
        code = "f" if value.dtype.itemsize == 4 else "e"
        for digits in range(1, 10):
            short = float(f"{number:.{digits}g}")
            with suppress(OverflowError):
                if pack(code, short) == pack(code, number):
                    return short
    return number


def is_missing_time(value: object) -> bool:
    """Whether a value is pandas' NaT, which claims to be a datetime."""
    return type(value).__name__ == "NaTType"


def to_decimal(value: object) -> Decimal:
    """A finite number as a Decimal. A float counts to 15 significant digits."""
    value = value if isinstance(value, Decimal) else plain(value)
    if isinstance(value, bool) or not isinstance(value, Decimal | float | int):
        raise TypeError(f"{value!r} is not a number")
    number = Decimal(_FLOAT % value if isinstance(value, float) else value)
    if not number.is_finite() or abs(number.adjusted()) > MAX_DIGITS:
        raise ValueError(f"{number:.3} is not a number that FIX can carry")
    return number


def number_text(value: object) -> str:
    """A number as FIX writes it. Raises like `to_decimal`.

    Python's own text serves wherever it has no exponent.
    """
    if type(value) is float and (1e-4 <= value < 1e14 or -1e14 < value <= -1e-4):
        return _FLOAT % value
    if type(value) is int and -SMALL <= value <= SMALL:
        return f"{value}"
    if type(value) is float and not value:
        return "0"
    if (
        type(value) is Decimal
        and value.is_finite()
        and abs(value.adjusted()) <= MAX_DIGITS
    ):
        return format_number(value)
    return format_number(to_decimal(value))


def format_number(number: Decimal) -> str:
    """Plain digits: no exponent, no trailing zeros, no -0."""
    if not number:
        return "0"
    text = str(number)
    if "E" in text or "e" in text:
        text = f"{number:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def format_date(value: date) -> str:
    return f"{value.year:04}{TWO_DIGITS[value.month]}{TWO_DIGITS[value.day]}"


def format_time(value: time | datetime) -> str:
    """HH:MM:SS, with .sss only where the milliseconds are not zero."""
    two = TWO_DIGITS
    text = f"{two[value.hour]}:{two[value.minute]}:{two[value.second]}"
    millis = value.microsecond // 1000
    return f"{text}.{millis:03}" if millis else text


def format_offset(offset: timedelta) -> str:
    """Z, -05 or +05:30."""
    if not offset:
        return "Z"
    hours, minutes = divmod(abs(offset) // timedelta(minutes=1), 60)
    sign = "-" if offset.days < 0 else "+"
    return f"{sign}{hours:02}:{minutes:02}" if minutes else f"{sign}{hours:02}"


def decode(raw: bytes, encoding: str | None = None) -> str:
    """Bytes as text. With no encoding they are UTF-8, else FIX's own ISO 8859-1."""
    try:
        return raw.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise
        return raw.decode("latin-1")


def to_text(value: object) -> str:
    """The wire text of a value that belongs to no parameter, by its Python type."""
    if type(value) is str:
        return value
    if type(value) in (int, float, Decimal):
        return number_text(value)
    if isinstance(value, Enum):
        return to_text(value.value)
    match value := plain(value):
        case str():
            return value
        case bytes():
            return decode(value)
        case bool():
            return "Y" if value else "N"
        case datetime() if value.utcoffset() is not None:
            moment = value.astimezone(UTC)
            return f"{format_date(moment)}-{format_time(moment)}"
        case datetime():
            raise ValueError(f"{value} has no time zone")
        case date():
            return format_date(value)
        case time() if value.tzinfo in (None, UTC):
            return format_time(value)
        case list() | tuple():
            return " ".join(map(to_text, value))
        case set() | frozenset():
            return " ".join(sorted(map(to_text, value)))
    return number_text(value)
