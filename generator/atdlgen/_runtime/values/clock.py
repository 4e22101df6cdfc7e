"""Times of day in a market's zone. The machine's own zone never matters."""

from datetime import UTC, date, datetime, time, tzinfo
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

ANY_DAY = date(2000, 1, 2)
"""Stands in for the date when a time with a fixed offset is converted."""

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def zone(key: str) -> ZoneInfo:
    try:
        return ZoneInfo(key)
    except ZoneInfoNotFoundError:
        problem = (
            f"this machine has no data for the time zone {key}; pip install tzdata"
        )
        raise ZoneInfoNotFoundError(problem) from None


def current(now: datetime | None) -> datetime:
    """The caller's `now`, which must be aware, or else the present."""
    if now is None:
        return datetime.now(UTC)
    if not isinstance(now, datetime) or now.utcoffset() is None:
        raise ValueError("now must be an aware datetime")
    return now


def on_market_date(clock: time, zone: tzinfo, now: datetime | None) -> datetime:
    """A time of day on the market's date at `now`. The time's own zone wins."""
    zone = clock.tzinfo or zone
    return datetime.combine(current(now).astimezone(zone).date(), clock, zone)


def in_utc(clock: time, now: datetime | None = None) -> time:
    """A time as naive UTC. A naive one is UTC already."""
    if clock.tzinfo is None:
        return clock
    return on_market_date(clock, UTC, now).astimezone(UTC).time()


def time_of_day(
    value: datetime | time | None, zone: tzinfo, now: datetime | None = None
) -> time | None:
    """What a clock in `zone` shows. A UTC time is taken on the market's date."""
    if value is None:
        return None
    if isinstance(value, time):
        noon = on_market_date(time(12), zone, now)
        moment = datetime.combine(ANY_DAY, value.replace(tzinfo=None))
        offset = noon.utcoffset()
        return (moment + offset if offset else moment).time()
    try:
        return value.astimezone(zone).time()
    except OverflowError:
        return value.replace(year=2000).astimezone(zone).time()


def comparable(value: object) -> object:
    """A value in a form that is equal to another only if they are the same time.

    Python's own == ignores the fold, and any zone of a time that has no fixed offset.
    """
    if isinstance(value, datetime) and value.tzinfo is not None:
        return ("instant", value - _EPOCH) if value.utcoffset() is not None else value
    if (
        isinstance(value, time)
        and value.tzinfo is not None
        and value.utcoffset() is None
    ):
        return value.replace(tzinfo=None), str(value.tzinfo), value.fold
    return value
