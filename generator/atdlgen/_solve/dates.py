"""Dates and time zones: when an order is made, and what a market's clock then shows."""

from collections.abc import Iterable, Iterator
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from functools import cache, cached_property
from itertools import pairwise

from .._runtime.values.clock import time_of_day
from .._runtime.values.fixtypes import TIME
from .oracle import Oracle
from .terms import Term, any_of, choose, number, ordered
from .values import Known, Scalar, Shape, Stranger, Value, milliseconds, scalar

DAY = 86_400_000
"""In milliseconds."""

_SEASONS = ((1, 15), (3, 20), (7, 1), (10, 29))
"""Winter, summer, and the weeks in which only one side of the Atlantic has changed."""
_SECOND = timedelta(seconds=1)


def _moment_on(day: date) -> datetime:
    """A `now` at which it is this date from Honolulu to Auckland."""
    return datetime.combine(day, time(10), UTC)


class Calendar:
    """The years around a day, and around each date that a file names."""

    def __init__(self, day: date, named: Iterable[date], oracle: Oracle) -> None:
        self.day, self._oracle = day, oracle
        near = {each.year + step for each in (day, *named) for step in (-1, 0, 1)}
        self._years = sorted(year for year in near if 1000 < year < 9999)

    @cached_property
    def nows(self) -> dict[datetime, Term]:
        """When the order may be made: on the day, which is first, or in another season."""
        years = {self._years[0], self.day.year, self._years[-1]}
        days = [self.day, *(date(y, *s) for y in sorted(years) for s in _SEASONS)]
        moments = dict.fromkeys(map(_moment_on, days))
        whens = self._oracle.alternatives(len(moments))
        self._oracle.assume(any_of(whens))
        return dict(zip(moments, whens, strict=True))

    def covers(self, day: Term) -> Term:
        """That a day's number is in these years, for which the zones' offsets are known."""
        years = self._years
        firsts = (date(y, 1, 1).toordinal() for y in years if y - 1 not in years)
        lasts = (date(y, 12, 31).toordinal() for y in years if y + 1 not in years)
        return any_of(f"(<= {a} {day} {b})" for a, b in zip(firsts, lasts, strict=True))

    def time_of_day(self, value: Value, zone: tzinfo) -> Value:
        """What a clock in the zone shows at a timestamp or at a UTC time."""
        options: list[tuple[Term, Shape]] = []
        for when, shape in value.options:
            if isinstance(shape, Known):
                shape = scalar(shape.value) or shape
            if isinstance(shape, Scalar):
                clock = f"(+ {shape.terms[-1]} {self._offset(shape, zone)})"
                later = choose(f"(< {clock} 0)", f"(+ {clock} {DAY})", clock)
                shown = choose(f"(>= {clock} {DAY})", f"(- {clock} {DAY})", later)
                shape = Scalar(
                    TIME, (self._oracle.named(f"(to_real {shown})", "Real"),)
                )
            elif isinstance(shape, Stranger):
                shape = Stranger(f"{shape.name} in {zone}")
            options.append((when, shape))
        return Value(options, self._oracle)

    def _offset(self, shape: Scalar, zone: tzinfo) -> Term:
        steps = (
            self._by_season(zone) if shape.kind is TIME else self._by_date(shape, zone)
        )
        _, offset = next(steps)
        for when, later in steps:
            offset = choose(when, later, offset)
        return self._oracle.named(offset, "Int")

    def _by_season(self, zone: tzinfo) -> Iterator[tuple[Term, Term]]:
        for now, when in self.nows.items():
            shown = time_of_day(time(), zone, now)
            assert shown is not None
            yield when, number(milliseconds(shown))

    def _by_date(self, moment: Scalar, zone: tzinfo) -> Iterator[tuple[Term, Term]]:
        for year in self._years:
            for since, offset in _offsets(zone, year):
                start = number(since.toordinal()), number(milliseconds(since))
                yield ordered(moment.terms, ">=", start), number(
                    offset // _SECOND * 1000
                )


@cache
def _offsets(zone: tzinfo, year: int) -> list[tuple[datetime, timedelta]]:
    """A zone's offset at the start of a year, and each change of it in that year."""

    def offset(moment: datetime) -> timedelta:
        return moment.astimezone(zone).utcoffset() or timedelta()

    def changes() -> Iterator[datetime]:
        days = [start + timedelta(days) for days in range(367)]
        for before, after in pairwise(days):
            if offset(before) != offset(after):
                while half := (after - before) // _SECOND // 2:
                    middle = before + half * _SECOND
                    same = offset(middle) == offset(before)
                    before, after = (middle, after) if same else (before, middle)
                yield after

    start = datetime(year, 1, 1, tzinfo=UTC)
    return [(moment, offset(moment)) for moment in (start, *changes())]
