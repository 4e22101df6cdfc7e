"""Values as FIX text, and back. Parsers are strict and raise ValueError."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, ROUND_HALF_UP, Context, Decimal
from enum import Enum

NULL = "{NULL}"

EXACT = Context(MAX_PREC, ROUND_HALF_UP, MIN_EMIN, MAX_EMAX, capitals=1, clamp=0)
"""Used for all arithmetic, so that the caller's decimal context never matters."""

MAX_DIGITS = 400
"""Numbers go out with no exponent, so their size needs a limit; any float fits."""

TWO_DIGITS = tuple(f"{number:02}" for number in range(100))

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_INT = re.compile(r"[-+]?[0-9]+")
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)")
_DATE = re.compile(r"([0-9]{4})(-?)([0-9]{2})\2([0-9]{2})")
_TIME = re.compile(
    r"([0-9]{1,2}):([0-9]{2})(?::([0-9]{2})(?:\.([0-9]{1,12}))?)?"
    r"(?:(Z)|([-+])([0-9]{2})(?::?([0-5][0-9]))?)?"
)
_TIMESTAMP = re.compile(r"([-0-9]{8}|[-0-9]{10})([-T ])(.+)")
_TRUTH = {"y": True, "true": True, "1": True, "n": False, "false": False, "0": False}


def is_null(text: str) -> bool:
    """Whether a wire value sends nothing."""
    return text.strip(" ") in ("", NULL)


def has_control(text: str) -> bool:
    """Whether text holds SOH or another character that must not go on the wire."""
    return not text.isprintable() and _CONTROL.search(text) is not None


def _match(pattern: re.Pattern[str], text: str) -> re.Match[str]:
    match = pattern.fullmatch(text) if len(text) <= 2 * MAX_DIGITS else None
    if match is None:
        raise ValueError(f"cannot read {text!r}")
    return match


def parse_int(text: str) -> int:
    return int(_match(_INT, text)[0])


def parse_number(text: str) -> Decimal:
    if text.isdigit() and text.isascii() and len(text) < MAX_DIGITS:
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
    year, _, month, day = _match(_DATE, text).groups()
    return date(int(year), int(month), int(day))


def parse_time(text: str) -> time:
    """Read HH:MM[:SS[.fraction]]; with Z or an offset, the result is aware."""
    hour, minute, second, part, zulu, sign, hours, minutes = _match(
        _TIME, text
    ).groups()
    zone: tzinfo | None = UTC if zulu else None
    if sign:
        offset = timedelta(hours=int(hours), minutes=int(minutes or 0))
        zone = timezone(-offset if sign == "-" else offset)
    micros = int(part[:6].ljust(6, "0")) if part else 0
    return time(int(hour), int(minute), int(second or 0), micros, zone)


def parse_zoned_timestamp(text: str) -> datetime:
    """Read a FIX or ISO 8601 timestamp; without an offset, the result is naive."""
    day, _, clock = _match(_TIMESTAMP, text).groups()
    return datetime.combine(parse_date(day), parse_time(clock))


def parse_timestamp(text: str) -> datetime:
    """The same, except that FIX's own form (20260701-13:30:00) means UTC."""
    day, separator, clock = _match(_TIMESTAMP, text).groups()
    moment = parse_time(clock)
    zone = moment.tzinfo or (UTC if separator == "-" else None)
    return datetime.combine(parse_date(day), moment, zone)


def to_decimal(value: object) -> Decimal:
    """A finite number as a Decimal. A float counts to 15 significant digits."""
    if isinstance(value, bool) or not isinstance(value, Decimal | float | int):
        raise TypeError(f"{value!r} is not a number")
    number = Decimal(f"{value:.15g}" if isinstance(value, float) else value)
    if not number.is_finite() or abs(number.adjusted()) > MAX_DIGITS:
        raise ValueError(f"{number:.3} is not a number that FIX can carry")
    return number


def format_number(number: Decimal) -> str:
    """Plain digits: no exponent, no trailing zeros, no -0."""
    if not number:
        return "0"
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


def to_text(value: object) -> str:
    """The wire text of a value that belongs to no parameter, by its Python type."""
    if type(value) is str:
        return value
    if type(value) in (int, float, Decimal):
        return format_number(to_decimal(value))
    match value:
        case Enum():
            return to_text(value.value)
        case str():
            return "".join(value)  # A plain str, whatever the subclass.
        case bytes():
            return value.decode(errors="surrogateescape")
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
    return format_number(to_decimal(value))
