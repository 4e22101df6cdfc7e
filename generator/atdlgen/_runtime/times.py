"""Timestamps, times of day and dates."""

from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

from .clock import in_utc, on_market_date, time_of_day
from .errors import Faults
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


@dataclass(eq=False, kw_only=True)
class Clocked(Parameter[T_co]):
    """A parameter whose bounds are times of day in its market's zone."""

    minimum: time | datetime | None = None
    maximum: time | datetime | None = None
    zone: tzinfo = UTC

    def __post_init__(self) -> None:
        super().__post_init__()
        self._zoned = self.fix_type.zoned
        self._bounded = self.minimum is not None or self.maximum is not None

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


@dataclass(eq=False, kw_only=True)
class Timestamp(Clocked[datetime]):
    """UTCTimestamp, which goes out in UTC, and TZTimestamp, which keeps its offset."""

    def __post_init__(self) -> None:
        super().__post_init__()
        # Bounds of the usual sort, for the quick test in `put`. Any other sort makes
        # that test fail, which leaves the decision to `_check`.
        low, high = self.minimum or time.min, self.maximum or time.max
        self._opens, self._closes = time.max, time.min
        naive = low.tzinfo is None and high.tzinfo is None
        if naive and isinstance(low, time) and isinstance(high, time):
            self._opens, self._closes = low, high

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> datetime | None:
        if not isinstance(value, datetime):
            if value is not None:
                faults.append(self.wrong_type(value))
            elif self.required:
                faults.append(self.missing())
            return None
        if not 1000 < value.year < 9999:
            faults.append(self.wrong_type(value, "between the years 1001 and 9998"))
            return None
        sent = value
        if value.tzinfo is not UTC or type(value) is not datetime:
            if value.utcoffset() is None:
                faults.append(self.wrong_type(value, "an aware datetime"))
                return None
            # Rebuilt, because a subclass may hold nanoseconds that are not sent.
            sent = value.astimezone(UTC)
            if type(sent) is not datetime:
                sent = datetime.combine(sent.date(), sent.time(), UTC)
        if sent.microsecond or self._zoned:
            sent = sent.replace(microsecond=sent.microsecond // 1000 * 1000)
            wire[self] = self.prefix + self._format(sent, value.utcoffset())
        else:
            two = TWO_DIGITS
            wire[self] = (
                f"{self.prefix}{sent.year}{two[sent.month]}{two[sent.day]}-"
                f"{two[sent.hour]}:{two[sent.minute]}:{two[sent.second]}"
            )
        if self._bounded and not (
            self._opens <= sent.astimezone(self.zone).time() <= self._closes
        ):
            self._check(sent, faults, now)
        return sent

    def _format(self, moment: datetime, offset: timedelta | None) -> str:
        if not self._zoned:
            return f"{format_date(moment)}-{format_time(moment)}"
        if offset is None or offset % _MINUTE:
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


@dataclass(eq=False, kw_only=True)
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
        wire[self] = self.prefix + text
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


@dataclass(eq=False, kw_only=True)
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
        wire[self] = self.prefix + format_date(value)
        return value

    def accepts(self, value: object) -> bool:
        return isinstance(value, date) and not isinstance(value, datetime)

    def dump(self, value: object) -> Json:
        assert isinstance(value, date)
        return value.isoformat()
