"""Dates and times as people and spreadsheets write them."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from decimal import Decimal

from ...values.clock import ANY_DAY, current, on_market_date
from ...values.clock import zone as named_zone
from .cells import Unclear, narrow
from .numbers import whole_number
from .zones import written_zone

_MONTHS = (
    "january february march april may june july august september october november"
    " december"
)
_YEAR, _SMALL = "(?P<year>[0-9]{4})", "[0-9]{1,2}"
_DAY, _NAME = f"(?P<day>{_SMALL})(?:st|nd|rd|th)?", r"(?P<name>[a-z]{3,9})\.?"
_DATES = [
    re.compile(f"{form}(?![0-9:])", re.IGNORECASE)
    for form in (
        f"{_YEAR}(?P<month>[0-9]{{2}})(?P<day>[0-9]{{2}})",
        f"{_YEAR}[-/.](?P<month>{_SMALL})[-/.]{_DAY}",
        f"{_DAY}[-/ ]?{_NAME}[-/, ]*{_YEAR}",
        f"{_NAME} {_DAY},? {_YEAR}",
        f"(?P<first>{_SMALL})[-/.](?P<second>{_SMALL})[-/.]{_YEAR}",
    )
]
_SHORT_YEAR = re.compile(f"{_SMALL}([-/.])(?:{_SMALL}|[A-Za-z]{{3}})\\1{_SMALL}\\b")
_CLOCK = re.compile(
    r"(?P<hour>[0-9]{1,2}?)"
    r"(?:(?P<mark>[:h]?)(?P<minute>[0-9]{2})"
    r"(?:(?P=mark)(?P<second>[0-9]{2})(?:[.,](?P<part>[0-9]{1,12}))?)?)?"
    r" ?(?:(?P<half>[ap])\.?m\.?)?"
    r" ?(?P<offset>Z|UTC|GMT|[-+][0-9]{2}(?::?[0-9]{2})?)?"
    r" ?\[?(?P<zone>[a-z][-+/\w]+)?\]?",
    re.IGNORECASE | re.ASCII,
)
_FIX_TIMESTAMP = re.compile(r"[0-9]{8}-[0-9]{2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]+)?")
_TWO_TIMES = re.compile(r"[0-9]{1,2}:?[0-9]{2} ?-[0-9]{2}:?[0-9]{2}")
_DAY_ZERO = date(1899, 12, 30), date(1899, 12, 31), date(1904, 1, 1)
"""The dates that readers of spreadsheets put on a cell with only a time."""
_EPOCH = date(1970, 1, 1)
"""No order is this old. Excel's 25:30 comes as 1900-01-01 01:30."""
_SECONDS_A_DAY = 86_400
_SPAN = "it could be a span of time; give one time, with any zone by name"


def read_date(cell: object) -> date:
    if isinstance(cell, int | float | Decimal):
        cell = str(whole_number(cell, "."))
    day, clock = _parts(cell)
    if day is None:
        raise ValueError(cell)
    if clock is not None and clock.replace(tzinfo=None) != time():
        raise Unclear("its time of day would be lost")
    return day


def read_moment(
    cell: object, zone: tzinfo | None, now: datetime | None, *, fix_is_utc: bool
) -> datetime:
    """An aware datetime. What the entry leaves out is `zone`, and today's date there."""
    day, clock = _parts(cell)
    if clock is None:
        raise Unclear("it has no time of day")
    if day is not None and day <= _EPOCH:
        raise Unclear(f"its date is {day}, so it may be a time of over 24 hours")
    if day is not None and isinstance(cell, datetime):
        if cell.tzinfo is not None:
            return cell
        if clock == time():  # A spreadsheet's date.
            raise Unclear("it may have no time of day; write midnight as text")
    text = narrow(cell) if isinstance(cell, str) else ""
    if fix_is_utc and clock.tzinfo is None and re.match("[0-9]{8}-", text):
        if not _FIX_TIMESTAMP.fullmatch(text):
            raise Unclear("FIX's form, which is in UTC, is 20260701-15:45:00")
        zone = UTC
    moment = _placed(day, clock, clock.tzinfo or zone, now)
    if _may_be_span(text, moment, zone):
        raise Unclear(_SPAN)
    return moment


def read_time(
    cell: object, zone: tzinfo | None, now: datetime | None, *, fix_is_utc: bool
) -> time:
    """A time of day with a fixed offset, as a named zone has another on another day."""
    moment = read_moment(cell, zone, now, fix_is_utc=fix_is_utc)
    if not (isinstance(cell, datetime) and cell.tzinfo is not None):  # Not a program's.
        check_today(moment, now)
    offset = moment.utcoffset()
    return moment.time().replace(tzinfo=timezone(offset) if offset else UTC)


def check_today(moment: datetime, now: datetime | None) -> None:
    """For a parameter that sends only the time of day."""
    if moment.date() != current(now).astimezone(moment.tzinfo).date():
        raise Unclear("only a time of day is sent, so its date would be lost")


def has_date(text: str) -> bool:
    return any(form.match(narrow(text).strip()) for form in _DATES)


def read_span(cell: object) -> timedelta:
    """Hours, minutes and perhaps seconds."""
    if isinstance(cell, str) and not re.fullmatch("[0-9]+:[0-9:.]+", cell):
        raise Unclear("write hours and minutes, as in 1:30")
    _, clock = _parts(cell)
    assert clock is not None
    return datetime.combine(ANY_DAY, clock) - datetime.combine(ANY_DAY, time())


def _placed(
    day: date | None, clock: time, zone: tzinfo | None, now: datetime | None
) -> datetime:
    if zone is None:
        raise Unclear("it names no time zone, and nor does the provider's file", "zone")
    if isinstance(key := getattr(zone, "zone", None), str):
        zone = named_zone(key)  # One of pytz's keeps the offset of some other day.
    clock = clock.replace(tzinfo=None)
    if day is None:
        moment = on_market_date(clock, zone, now)
    else:
        moment = datetime.combine(day, clock, zone)
    if not clock.fold:
        _check_clock_change(moment)
    return moment


def _may_be_span(text: str, moment: datetime, zone: tzinfo | None) -> bool:
    """Whether 22:00-06:00, or 11:00-01:00 on a 12-hour clock, has a foreign offset."""
    if zone is None or not _TWO_TIMES.fullmatch(text) or 12 < moment.hour < 17:
        return False
    return moment.utcoffset() != moment.astimezone(zone).utcoffset()


def _check_clock_change(moment: datetime) -> None:
    before, after = moment.utcoffset(), moment.replace(fold=1).utcoffset()
    if before is None or after is None or before == after:
        return
    when = f"{moment:%H:%M} on {moment:%Y-%m-%d} in {moment.tzinfo}"
    if before < after:
        raise Unclear(f"the clocks skip {when}")
    raise Unclear(f"{when} comes twice; add its offset, such as {moment:%z}")


def _parts(cell: object) -> tuple[date | None, time | None]:
    """The date and the time of day, where the cell has them."""
    match cell:
        case str() if len(cell) < 99:
            return _written(" ".join(narrow(cell).split()))
        case datetime():
            return None if cell.date() in _DAY_ZERO else cell.date(), cell.timetz()
        case date():
            return cell, None
        case time():
            return None, cell
        case timedelta():
            if cell.days:
                raise Unclear("it is not between 00:00 and 23:59")
            return None, (datetime.combine(ANY_DAY, time()) + cell).time()
        case int() | float() | Decimal():
            return None, _from_number(cell)
    raise TypeError(cell)


def _from_number(number: float | Decimal) -> time | None:
    """Excel's fraction of a day, or the 930 that a reader makes of 0930."""
    if 0 < number < 1:
        seconds = float(number) * _SECONDS_A_DAY
        if abs(seconds - round(seconds)) < 0.001:
            return _parts(timedelta(seconds=round(seconds)))[1]
    elif 100 <= number < 2400:
        return time(*divmod(whole_number(number, "."), 100))
    raise Unclear("write a time as 09:30, and a date as 2026-07-01")


def _written(text: str) -> tuple[date | None, time | None]:
    match = next(filter(None, (form.match(text) for form in _DATES)), None)
    if match is None:
        if _SHORT_YEAR.match(text):
            raise Unclear("its year needs four digits, as in 2026-07-01")
        return None, _clock(text, dated=False)
    rest = re.sub("^(?:[-Tt]|,? )", "", text[match.end() :])
    return _day(match.groupdict()), _clock(rest, dated=True) if rest else None


def _day(parts: dict[str, str]) -> date:
    year = int(parts["year"])
    if "first" in parts:
        month, day = sorted((int(parts["first"]), int(parts["second"])))
        if month != day <= 12:
            raise Unclear("the day and the month could be either way; write YYYY-MM-DD")
        return date(year, month, day)
    if "name" in parts:
        named = [name.startswith(parts["name"].lower()) for name in _MONTHS.split()]
        return date(year, named.index(True) + 1, int(parts["day"]))
    return date(year, int(parts["month"]), int(parts["day"]))


def _clock(text: str, *, dated: bool) -> time:
    match = _CLOCK.fullmatch(text)
    if match is None or not (match["minute"] or match["half"]):
        raise ValueError(text)
    if match["second"] and not match["mark"] and len(match["hour"]) == 1:
        raise ValueError(text)  # Five digits: as likely a spreadsheet's count of days.
    hour, half = int(match["hour"]), (match["half"] or "").lower()
    if hour > (12 if half == "a" else 23) or (half == "p" and hour == 0):
        raise ValueError(text)
    if half:
        hour = hour % 12 + (12 if half == "p" else 0)
    minute, second = int(match["minute"] or 0), int(match["second"] or 0)
    micros = int((match["part"] or "")[:6].ljust(6, "0"))
    zone = written_zone(match["offset"], match["zone"])
    clock = time(hour, minute, second, micros, zone)
    offset = clock.utcoffset() or timedelta()
    # With a date, the small hours need an offset on the night that the clocks go back.
    may_be_span = not match["second"] and not (dated and hour < 3)
    if may_be_span and -offset > timedelta(hours=hour, minutes=minute):
        raise Unclear(_SPAN)
    if not timedelta(hours=-12) <= offset <= timedelta(hours=14):
        raise Unclear(f"no zone has the offset {match['offset']}")
    return clock
