"""Timestamps, times of day and dates."""

from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

from ..errors import Faults
from .clock import in_utc, on_market_date, time_of_day
from .formats import (
    TWO_DIGITS,
    format_date,
    format_offset,
    format_time,
    parse_time,
    parse_timestamp,
    parse_zoned_timestamp,
)
from .parameter import Json, Parameter, T_co, Wire

_MINUTE = timedelta(minutes=1)
_NEVER = datetime.max.replace(tzinfo=UTC), datetime.min.replace(tzinfo=UTC), ""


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
        self._window = _NEVER
        """A span that is known to be within the bounds, and the text of its date."""

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> datetime | None:
        if type(value) is datetime and value.tzinfo is UTC and not value.microsecond:
            # A day's orders share their date, and the span that their bounds allow.
            opens, closes, day = self._window
            if opens <= value <= closes:
                two = TWO_DIGITS
                wire[self.slot] = (
                    f"{day}{two[value.hour]}:{two[value.minute]}:{two[value.second]}"
                )
                return value
        elif value is None:
            if self.required:
                faults.append(self.missing())
            return None
        return self._convert(value, wire, faults)

    def _convert(self, value: object, wire: Wire, faults: Faults) -> datetime | None:
        if not isinstance(value, datetime) or (offset := value.utcoffset()) is None:
            faults.append(self.wrong_type(value, "an aware datetime"))
            return None
        if not 1000 < value.year < 9999:
            faults.append(self.wrong_type(value, "between the years 1001 and 9998"))
            return None
        sent = value.astimezone(UTC)
        if type(sent) is not datetime:  # A subclass may hold nanoseconds.
            sent = datetime.combine(sent.date(), sent.time(), UTC)
        if sent.microsecond % 1000:
            sent = sent.replace(microsecond=sent.microsecond // 1000 * 1000)
        opens, closes, day = self._window
        if opens <= sent <= closes:
            wire[self.slot] = day + format_time(sent)
            return sent
        wire[self.slot] = self.prefix + self._format(sent, offset)
        self._check(sent, faults, None)
        self._window = self._window_around(sent)
        return sent

    def _window_around(self, moment: datetime) -> tuple[datetime, datetime, str]:
        """The part of a moment's UTC date that is within the bounds of its market's date."""
        low, high = self.minimum or time.min, self.maximum or time.max
        if self._zoned or not isinstance(low, time) or not isinstance(high, time):
            return _NEVER
        day = moment.astimezone(self.zone).date()
        opens, closes = (datetime.combine(day, t, self.zone) for t in (low, high))
        offsets = {
            t.replace(fold=f).utcoffset() for t in (opens, closes) for f in (0, 1)
        }
        if low.tzinfo or high.tzinfo or len(offsets) > 1:  # Or the clocks change then.
            return _NEVER
        return (
            max(opens.astimezone(UTC), datetime.combine(moment, time.min, UTC)),
            min(closes.astimezone(UTC), datetime.combine(moment, time.max, UTC)),
            f"{self.prefix}{format_date(moment)}-",
        )

    def _format(self, moment: datetime, offset: timedelta) -> str:
        if not self._zoned:
            return f"{format_date(moment)}-{format_time(moment)}"
        if offset % _MINUTE:
            offset = timedelta()
        local = moment.astimezone(timezone(offset))
        return f"{format_date(local)}-{format_time(local)}{format_offset(offset)}"

    def accepts(self, value: object) -> bool:
        return isinstance(value, datetime)

    def read(self, text: str) -> object:
        return (parse_zoned_timestamp if self._zoned else parse_timestamp)(text)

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
            if value is not None:
                faults.append(self.wrong_type(value))
            elif self.required:
                faults.append(self.missing())
            return None
        if self._zoned and value.tzinfo is None:
            faults.append(self.wrong_type(value, "an aware time"))
            return None
        if value.microsecond:
            value = value.replace(microsecond=value.microsecond // 1000 * 1000)
        sent = in_utc(value, now)
        text = format_time(sent)
        if self._zoned:
            offset = on_market_date(value, UTC, now).utcoffset()
            if offset and not offset % _MINUTE:
                text = format_time(value) + format_offset(offset)
            else:
                text += "Z"
        wire[self.slot] = self.prefix + text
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
            if value is not None:
                faults.append(self.wrong_type(value))
            elif self.required:
                faults.append(self.missing())
            return None
        if self.minimum is not None and value < self.minimum:
            faults.append(self.out_of_range(True, self.minimum, value))
        elif self.maximum is not None and value > self.maximum:
            faults.append(self.out_of_range(False, self.maximum, value))
        wire[self.slot] = self.prefix + format_date(value)
        return value

    def accepts(self, value: object) -> bool:
        return isinstance(value, date) and not isinstance(value, datetime)

    def dump(self, value: object) -> Json:
        assert isinstance(value, date)
        return value.isoformat()
