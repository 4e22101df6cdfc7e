"""Timestamps, times of day and dates."""

import re
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from typing import TypeAlias
from zoneinfo import ZoneInfo

from ..errors import Faults
from .clock import in_utc, on_market_date, time_of_day
from .formats import (
    TWO_DIGITS,
    format_date,
    format_offset,
    format_time,
    is_missing_time,
    parse_time,
    parse_timestamp,
    parse_zoned_timestamp,
)
from .parameter import Json, Parameter, T_co, Wire

_MINUTE = timedelta(minutes=1)


_Day: TypeAlias = tuple[datetime, timedelta, timedelta, str]
"""A UTC date's midnight, a span after it that is within the bounds, and its text."""

_WHOLE_DAY = timedelta(days=1, microseconds=-1)
_NO_SPAN = _WHOLE_DAY, timedelta()
_MINUTES = [f"{h}:{m}:" for h in TWO_DIGITS[:24] for m in TWO_DIGITS[:60]]
_NAIVE = datetime.fromordinal(1)


def _as_datetime(value: object) -> datetime:
    """A subclass's value without its nanoseconds. Anything else gives a naive one."""
    if not isinstance(value, datetime) or is_missing_time(value):
        return _NAIVE
    offset = value.utcoffset()
    zone = None if offset is None else timezone(offset)
    return datetime.combine(value.date(), value.time(), zone)


def _with_offset(sent: datetime, given: datetime) -> str:
    """A TZTimestamp. An offset with seconds, which FIX cannot write, becomes Z."""
    offset = given.utcoffset()
    if not offset or offset % _MINUTE:
        offset = timedelta()
    local = sent + offset
    return f"{format_date(local)}-{format_time(local)}{format_offset(offset)}"


def _to_millis(text: str | None) -> str | None:
    return text and re.sub(r"(?<=\.[0-9]{3})[0-9]+", "", text)


@dataclass(eq=False, repr=False, kw_only=True)
class Clocked(Parameter[T_co]):
    """A parameter whose bounds are times of day in its market's zone."""

    minimum: time | datetime | None = None
    maximum: time | datetime | None = None
    zone: tzinfo = UTC

    def __post_init__(self) -> None:
        super().__post_init__()
        self._zoned = self.fix_type.zoned
        self._bounded = self.minimum is not None or self.maximum is not None

    @property
    def market_zone(self) -> tzinfo | None:
        return self.clock_zone if self.zone is UTC else self.zone

    def same(self, first: str | None, second: str | None) -> bool:
        """Decimals beyond the milliseconds are legal, and make no difference."""
        return first == second or super().same(_to_millis(first), _to_millis(second))

    def _check(
        self, sent: datetime | time, faults: Faults, now: datetime | None
    ) -> None:
        for bound, is_minimum in ((self.minimum, True), (self.maximum, False)):
            if isinstance(bound, time):
                zone = bound.tzinfo or self.zone
                local = time_of_day(sent, zone, now)
                assert local is not None
                limit = bound.replace(tzinfo=None)
                if local < limit if is_minimum else local > limit:
                    named = f"{limit} {zone}"
                    faults.append(self.out_of_range(is_minimum, named, local))
            elif bound is not None:
                assert isinstance(sent, datetime)
                if sent < bound if is_minimum else sent > bound:
                    faults.append(self.out_of_range(is_minimum, bound, sent))


@dataclass(eq=False, repr=False, kw_only=True)
class Timestamp(Clocked[datetime]):
    """UTCTimestamp, which goes out in UTC, and TZTimestamp, which keeps its offset."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self._day: _Day = datetime(2000, 1, 1, tzinfo=UTC), *_NO_SPAN, ""
        """A day's orders share their date, so the last one's is kept."""

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> datetime | None:
        moment = value if type(value) is datetime else _as_datetime(value)
        midnight, opens, closes, day = self._day
        try:
            since = moment - midnight
        except TypeError:
            self.refuse(value, faults, "an aware datetime")
            return None
        if micros := since.microseconds:
            since -= timedelta(microseconds=micros % 1000)
        if opens <= since <= closes:
            sent = midnight + since
        elif 1000 < moment.year < 9999:
            sent = midnight + since
            self._check(sent, faults, None)
            self._day = midnight, _, _, day = self._day_of(sent)
            since = sent - midnight
        else:
            self.refuse(value, faults, "between the years 1001 and 9998")
            return None
        if self._zoned:
            text = _with_offset(sent, moment)
        else:
            seconds = since.seconds
            text = f"{day}{_MINUTES[seconds // 60]}{TWO_DIGITS[seconds % 60]}"
            if micros >= 1000:
                text += f".{micros // 1000:03}"
        wire[self.attribute] = text
        return sent

    def _day_of(self, moment: datetime) -> _Day:
        """A moment's UTC date, and the part within the bounds of its market's date."""
        midnight = datetime.combine(moment, time.min, UTC)
        text = f"{format_date(moment)}-"
        low, high = self.minimum or time.min, self.maximum or time.max
        if not self._bounded:
            return midnight, timedelta(), _WHOLE_DAY, text
        if not isinstance(low, time) or not isinstance(high, time):
            return midnight, *_NO_SPAN, text
        day = moment.astimezone(self.zone).date()
        opens, closes = (datetime.combine(day, t, self.zone) for t in (low, high))
        offsets = {
            t.replace(fold=f).utcoffset() for t in (opens, closes) for f in (0, 1)
        }
        if low.tzinfo or high.tzinfo or len(offsets) > 1:  # Or the clocks change then.
            return midnight, *_NO_SPAN, text
        first, last = opens - midnight, closes - midnight
        return midnight, max(first, timedelta()), min(last, _WHOLE_DAY), text

    def accepts(self, value: object) -> bool:
        return isinstance(value, datetime) and not is_missing_time(value)

    def read(self, text: str) -> object:
        return parse_zoned_timestamp(text) if self._zoned else parse_timestamp(text)

    def dump(self, value: object) -> Json:
        assert isinstance(value, datetime)
        offset = value.utcoffset()
        return (
            value.astimezone(UTC) if offset and offset % _MINUTE else value
        ).isoformat()


@dataclass(eq=False, repr=False, kw_only=True)
class TimeOfDay(Clocked[time]):
    """UTCTimeOnly, which goes out in UTC, and TZTimeOnly, which keeps its offset."""

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> time | None:
        if not isinstance(value, time):
            self.refuse(value, faults)
            return None
        if self._zoned and value.tzinfo is None:
            self.refuse(value, faults, "an aware time")
            return None
        if value.microsecond:
            value = value.replace(microsecond=value.microsecond // 1000 * 1000)
        sent = value if value.tzinfo is None else in_utc(value, now)
        text = format_time(sent)
        if self._zoned:
            offset = on_market_date(value, UTC, now).utcoffset()
            if offset and not offset % _MINUTE:
                text = format_time(value) + format_offset(offset)
            else:
                text += "Z"
        wire[self.attribute] = text
        if self._bounded:
            self._check(sent, faults, now)
        return sent

    def accepts(self, value: object) -> bool:
        return isinstance(value, time)

    def read(self, text: str) -> object:
        return parse_time(text)

    def load(self, value: object) -> object:
        if not (isinstance(value, str) and value.endswith("]")):
            return super().load(value)
        clock, _, key = value[:-1].partition("[")
        try:
            return parse_time(clock).replace(tzinfo=ZoneInfo(key))
        except (KeyError, OSError):
            raise ValueError(f"{key!r} is not a time zone") from None

    def dump(self, value: object) -> Json:
        """ISO 8601. A named zone has no offset without a date, so it is named too."""
        assert isinstance(value, time)
        if value.tzinfo is None or value.utcoffset() is not None:
            return value.isoformat()
        if not isinstance(value.tzinfo, ZoneInfo) or not value.tzinfo.key:
            raise TypeError(value)
        return f"{value.isoformat()}[{value.tzinfo.key}]"


@dataclass(eq=False, repr=False, kw_only=True)
class Date(Parameter[date]):
    """UTCDateOnly and LocalMktDate."""

    minimum: date | None = None
    maximum: date | None = None

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> date | None:
        if not isinstance(value, date) or isinstance(value, datetime):
            self.refuse(value, faults)
            return None
        self.check_range(value, faults)
        wire[self.attribute] = format_date(value)
        return value

    def accepts(self, value: object) -> bool:
        return isinstance(value, date) and not isinstance(value, datetime)

    def dump(self, value: object) -> Json:
        assert isinstance(value, date)
        return value.isoformat()
