"""Times of day in a market's zone. The machine's own zone never matters."""

from datetime import UTC, date, datetime, time, tzinfo

ANY_DAY = date(2000, 1, 2)
"""Stands in for the date when a time with a fixed offset is converted."""


def current(now: datetime | None) -> datetime:
    """The caller's `now`, which must be aware, or else the present."""
    if now is None:
        return datetime.now(UTC)
    if now.utcoffset() is None:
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
