"""A value's text in tag=value and in XML. They differ in times, and in little else.

The work is done on the text, so that every decimal of a second is kept.
"""

import re
from datetime import date, datetime, time, timedelta

from ..values.fixtypes import BOOLEAN, DATE, INTEGER, NUMBER, TIME, TIMESTAMP, FixType
from ..values.formats import format_date, format_offset, format_time

TIMES = (TIMESTAMP, TIME, DATE)

_FIX_DAY = r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)"
_FIX_CLOCK = (
    r"(?P<hour>\d\d):(?P<minute>\d\d)(?::(?P<second>\d\d)(?P<part>\.\d{1,12})?)?"
    r"(?P<zone>Z|[-+]\d\d(?::[0-5]\d)?)?"
)
_XML_DAY = r"(?P<year>\d{4})-(?P<month>\d\d)-(?P<day>\d\d)"
_XML_CLOCK = r"(?P<hour>\d\d):(?P<minute>\d\d):(?P<second>\d\d)(?P<part>\.\d+)?"
_XML_ZONE = r"(?P<zone>Z|[-+](?:[01]\d|2[0-3]):[0-5]\d)?"
_IN_FIX = {
    TIMESTAMP: re.compile(f"{_FIX_DAY}-{_FIX_CLOCK}", re.ASCII),
    TIME: re.compile(_FIX_CLOCK, re.ASCII),
    DATE: re.compile(_FIX_DAY, re.ASCII),
}
_IN_XML = {
    TIMESTAMP: re.compile(f"{_XML_DAY}T{_XML_CLOCK}{_XML_ZONE}", re.ASCII),
    TIME: re.compile(f"{_XML_CLOCK}{_XML_ZONE}", re.ASCII),
    # Some firms put a whole timestamp in a date field.
    DATE: re.compile(f"{_XML_DAY}(?:T{_XML_CLOCK})?{_XML_ZONE}", re.ASCII),
}
_NUMBERS = {
    INTEGER: re.compile("[-+]?[0-9]+"),
    NUMBER: re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)"),
}
_TRUTH = {"true": "Y", "false": "N"}
_WIDEST_OFFSET = timedelta(hours=14)
_MOST_DECIMALS = 12


def has_form(fix_type: FixType, text: str) -> bool:
    """Whether XML takes this as text of a type that is no time."""
    if fix_type.kind is BOOLEAN:
        return text in _TRUTH.values()
    return fix_type.name == "Exchange" or fix_type.fits(text)


def to_xml(fix_type: FixType, text: str) -> str | None:
    """XML's spelling of tag=value text; None for text that is not of the type.

    Raises ValueError for a time that XML does not have, such as a leap second.
    """
    kind = fix_type.kind
    if kind not in TIMES:
        return text if has_form(fix_type, text) else None
    match = _IN_FIX[kind].fullmatch(text)
    if match is None:
        return None
    if kind is DATE:
        return _day(match).isoformat()
    if match["zone"] and not fix_type.zoned:
        return None
    zone = (match["zone"] or "") if fix_type.zoned else "Z"
    if abs(_offset(zone)) > _WIDEST_OFFSET:
        raise ValueError("an offset is at most 14 hours")
    zone += ":00" * (len(zone) == len("-04"))
    clock = f"{_clock(match).isoformat()}{match['part'] or ''}{zone}"
    return clock if kind is TIME else f"{_day(match).isoformat()}T{clock}"


def to_fix(fix_type: FixType, text: str) -> str | None:
    """The tag=value spelling of XML's text; None for text that is not of the type.

    Raises ValueError for a time that FIX does not have.
    """
    kind, bare = fix_type.kind, text.strip()
    if kind in _NUMBERS:
        return bare.removeprefix("+") if _NUMBERS[kind].fullmatch(bare) else None
    if kind not in TIMES:
        return _TRUTH.get(text, text) if kind is BOOLEAN else text
    match = _IN_XML[kind].fullmatch(bare)
    if match is None:
        return None
    if kind is DATE:
        return format_date(_day(match))
    zone = match["zone"] or ""
    try:
        moment = _moment(match, date(2000, 1, 2) if kind is TIME else _day(match))
        moment -= timedelta() if fix_type.zoned else _offset(zone)
    except OverflowError:
        raise ValueError("it is outside the calendar") from None
    suffix = format_offset(_offset(zone)) if zone and fix_type.zoned else ""
    clock = f"{format_time(moment)}{_decimals(match['part'])}{suffix}"
    return clock if kind is TIME else f"{format_date(moment)}-{clock}"


def _day(match: re.Match[str]) -> date:
    return date(int(match["year"]), int(match["month"]), int(match["day"]))


def _clock(match: re.Match[str]) -> time:
    return time(int(match["hour"]), int(match["minute"]), int(match["second"] or 0))


def _moment(match: re.Match[str], day: date) -> datetime:
    rest = match["minute"] + match["second"] + (match["part"] or "")
    if match["hour"] == "24" and not rest.strip("0."):  # XML's end of the day.
        return datetime.combine(day + timedelta(days=1), time())
    return datetime.combine(day, _clock(match))


def _offset(zone: str) -> timedelta:
    size = timedelta(hours=int(zone[1:3] or 0), minutes=int(zone[4:] or 0))
    return -size if zone.startswith("-") else size


def _decimals(part: str | None) -> str:
    """The fraction of a second in 3, 6, 9 or 12 digits, as FIX has it."""
    if part is None:
        return ""
    digits, beyond = part[1 : _MOST_DECIMALS + 1], part[_MOST_DECIMALS + 1 :]
    if beyond.strip("0"):
        raise ValueError(f"a second has at most {_MOST_DECIMALS} decimals")
    return "." + digits + "0" * (-len(digits) % 3)
