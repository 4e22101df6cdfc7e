"""The controls that hold a moment or a span of time."""

from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta

from ..data.typed.cells import content
from ..data.typed.times import check_today, read_date, read_moment, read_span
from ..values.clock import ANY_DAY, current, on_market_date
from ..values.fixtypes import DATE, TIME
from ..values.formats import (
    parse_date,
    parse_time,
    parse_timestamp,
    to_text,
)
from ..values.parameter import Parameter
from .parts import Control, Value


@dataclass(eq=False, repr=False, kw_only=True)
class ClockControl(Control):
    """Holds an aware datetime. A time alone is taken in its zone, on today's date."""

    not_before_now: bool = False
    """Whether an initial time that has passed moves to the present."""

    def _expected(self) -> str:
        return "an aware datetime, or a time of day"

    def _asked_for(self) -> str:
        if self._holds_date():
            return "a date such as 2026-07-01"
        return "a time such as 15:45"

    def _typed(self, text: str) -> object:
        if (cell := content(text)) is None:
            return None
        if self._holds_date():
            return read_date(cell)
        fix_type = None if self._binding is None else self._binding.fix_type
        zoned = fix_type is not None and fix_type.zoned
        moment = read_moment(cell, self.zone or UTC, self._now, fix_is_utc=not zoned)
        if fix_type is not None and fix_type.kind is TIME:
            check_today(moment, self._now)
        return moment

    def _holds_date(self) -> bool:
        return self._binding is not None and self._binding.fix_type.kind is DATE

    def _accept(self, value: object) -> Value:
        zone = self.zone or UTC
        if isinstance(value, time):
            return on_market_date(value, zone, self._now)
        if isinstance(value, datetime):
            if value.utcoffset() is None or not 1000 < value.year < 9999:
                raise ValueError(value)
            return value
        if isinstance(value, date) and self._holds_date():
            return self._accept(datetime.combine(value, time(12), zone))
        raise TypeError(value)

    def _literal(self, value: Value) -> Value:
        return self._accept(value)

    def _start(self) -> Value:
        start, now = super()._start(), current(self._now).astimezone(UTC)
        if self.not_before_now and isinstance(start, datetime) and start < now:
            return now.astimezone(start.tzinfo)
        return start

    def _from_field(self, text: str) -> Value:
        if ":" not in text:
            return self._accept(parse_date(text))
        dated = text[:4].isdigit()
        return self._shown(parse_timestamp(text) if dated else parse_time(text))

    def _shown(self, value: object) -> Value:
        if isinstance(value, time) and value.tzinfo is None:
            value = value.replace(tzinfo=UTC)
        return self._accept(value)

    def _offered(self, parameter: Parameter[object]) -> object:
        moment, kind = self._value, parameter.fix_type.kind
        assert isinstance(moment, datetime)
        value: object = moment
        if kind is TIME:
            zoned = parameter.fix_type.zoned
            value = parse_time(moment.isoformat()[11:]) if zoned else None
            value = value or moment.astimezone(UTC).time()
        elif kind is DATE:
            value = moment.astimezone(self.zone or moment.tzinfo).date()
        return parameter.load(value)

    def _compared(self) -> object:
        moment = self._value
        return moment.astimezone(UTC) if isinstance(moment, datetime) else None


@dataclass(eq=False, repr=False)
class DurationControl(Control):
    """Holds a timedelta of less than a day, which goes out as HH:MM:SS."""

    def _expected(self) -> str:
        return "a timedelta of less than 24 hours"

    def _asked_for(self) -> str:
        return "a span of less than 24 hours"

    def _typed(self, text: str) -> object:
        cell = content(text)
        return None if cell is None else read_span(cell)

    def _accept(self, value: object) -> Value:
        if isinstance(value, time) and value.tzinfo is None:
            return datetime.combine(ANY_DAY, value) - datetime.combine(ANY_DAY, time())
        if not isinstance(value, timedelta) or value.days != 0:
            raise TypeError(value)
        return value

    def _literal(self, value: Value) -> Value:
        return self._accept(value)

    def _from_field(self, text: str) -> Value:
        return self._accept(parse_time(text))

    def _compared(self) -> object:
        if not isinstance(self._value, timedelta):
            return None
        return (datetime.combine(ANY_DAY, time()) + self._value).time()

    def _offered(self, parameter: Parameter[object]) -> object:
        span = self._compared()
        return parameter.load(
            span if parameter.fix_type.kind is TIME else to_text(span)
        )
