"""The values that a trader would choose: round numbers, and times in market hours."""

import re
from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import cached_property
from itertools import islice

from .._model.forms import controls
from .._runtime.values.fixtypes import DATE, INTEGER, NUMBER, TIME
from .._runtime.values.formats import EXACT, is_null
from .claims import options_of, shown
from .inputs import Input, OneOf, Quantity, SomeOf, Text
from .orders import Orders, Slot
from .terms import TRUE, Term, any_of, both, equal, ordered
from .texts import usual
from .values import scalar

_TYPICAL = {
    "Qty": Decimal(100),
    "Price": Decimal(50),
    "PriceOffset": Decimal("0.05"),
    "Amt": Decimal(100_000),
    "Percentage": Decimal("0.1"),
}
_UNITS = dict.fromkeys(("Price", "PriceOffset", "Percentage"), Decimal("0.01"))
_LATER_OR_MORE = re.compile(r"(?i:(^|_)(end|stop)|max|expir|upper)|End|Stop|OrderQty")
_OPEN, _CLOSE = time(9, 30), time(16)
_MOST_MARKS = 12
_MOST_TIED = 12
"""To give more values than this a round number each, all at once, is a hard puzzle."""


def unit_of(type_name: str) -> Decimal:
    """The step in which a trader thinks of a number of this type."""
    return _UNITS.get(type_name, Decimal(1))


class Taste:
    """Wishes for one slot. In each list the first that can be had is granted."""

    def __init__(self, slot: Slot, given: Input, orders: Orders) -> None:
        self._slot, self._orders, self.input = slot, orders, given
        self._parameter = p = slot.parameter
        self._cluster = orders.clusters[p.tag or p.name]
        self._is_upper = _LATER_OR_MORE.search(p.name) is not None

    @cached_property
    def zone(self) -> tzinfo:
        """Its market's zone, else that of another of the strategy's times."""
        every = self._parameter, *self._orders.strategy.parameters
        zones = (zone for p in every for zone in (p.zone, p.clock_zone))
        return next((zone for zone in zones if zone not in (None, UTC)), None) or UTC

    @cached_property
    def ranges(self) -> list[Term]:
        """Where the value should lie. Values bear on each other, so all get this first."""
        given = self.input
        if not isinstance(given, Quantity):
            return []
        if given.shape.kind in (INTEGER, NUMBER):
            (term,) = given.shape.terms
            fraction = self._parameter.type.name == "Percentage"
            return [f"(< 0 {term} 1)"] * fraction + [f"(< 0 {term})", f"(<= 0 {term})"]
        if given.shape.kind is DATE:
            day = self._orders.calendar.day.toordinal()
            return [f"(<= {day} {given.shape.terms[0]})"]
        whole_day = time.min, time.max
        return [self._between(given, *span) for span in ((_OPEN, _CLOSE), whole_day)]

    @cached_property
    def is_round(self) -> Term:
        """That a number or a time is one of the round ones. All get this next."""
        given = self.input
        crowded = len(self._cluster.parameters) > _MOST_TIED
        if crowded or not isinstance(given, Quantity) or given.shape.kind is DATE:
            return TRUE
        if given.shape.kind in (INTEGER, NUMBER):
            return any_of(map(given.equals, self._round_numbers))
        return any_of(self.values)

    @cached_property
    def values(self) -> list[Term]:
        """The values themselves. The ticket's first value leads, unless it is a time."""
        given = self.input
        if isinstance(given, OneOf):
            silent = {o.key for o in options_of(self._parameter) if is_null(o.wire)}
            keys = sorted(given.options, key=silent.__contains__)
            return [*self._first_values(), *(given.options[key] for key in keys)]
        if isinstance(given, SomeOf) and given.listed:
            return list(given.options.values())
        if isinstance(given, Text | SomeOf):
            texts = usual(self._parameter)
            turn = max(self._slot.leg - 1, 0) % 2  # One leg buys, and the next sells.
            ranked = dict.fromkeys([*texts[turn:], *sorted(given.options, key=len)])
            wishes = (given.options[text] for text in ranked if text in given.options)
            return [*(self._first_values() if isinstance(given, Text) else ()), *wishes]
        assert isinstance(given, Quantity)
        if given.shape.kind in (INTEGER, NUMBER):
            return [*self._first_values(), *map(given.equals, self._round_numbers)]
        return list(map(given.equals, self._moments(timedelta(minutes=30))))

    def near_the_marks(self) -> list[Term]:
        """Less round values: those close to what its bounds and rules name."""
        given = self.input
        if not isinstance(given, Quantity):
            return []
        if given.shape.kind in (INTEGER, NUMBER):
            near = {n for mark in self._numbers() for n in islice(roundings(mark), 40)}
            return list(map(given.equals, sorted(near, key=self._rank)))
        if given.shape.kind is DATE:
            marks = (m for m in self._marks() if isinstance(m, date))
            days = (m.toordinal() + step for m in marks for step in (0, 1, -1))
            return [equal(given.shape.terms[0], str(day)) for day in days]
        return list(map(given.equals, self._moments(timedelta(minutes=5))))

    def _first_values(self) -> Iterator[Term]:
        for control in controls(self._orders.strategy.layout):
            ours = control.parameter == self._parameter.name and not self._slot.is_field
            if ours and control.initial:
                claim = shown(
                    self._orders, control, control.initial, self.input, alone=False
                )
                yield from filter(None, [claim])

    def _marks(self) -> Iterator[object]:
        for parameter in self._cluster.parameters:
            yield from (parameter.minimum, parameter.maximum)
        yield from (literal.value for literal in self._cluster.literals)

    def _numbers(self) -> Iterator[Decimal]:
        marks = (
            Decimal(m) for m in self._marks() if isinstance(m, int | Decimal) and m
        )
        for mark in islice(marks, _MOST_MARKS):
            yield mark
            if self._parameter.times_100:  # A rule names the number as it is sent.
                yield mark.scaleb(-2, EXACT)

    @cached_property
    def _typical(self) -> Decimal:
        name = self._parameter.type.name
        if self._is_upper and name in ("Qty", "Percentage"):
            return Decimal(1000) if name == "Qty" else Decimal("0.25")
        return _TYPICAL.get(name, Decimal(10 if self._is_upper else 5))

    @cached_property
    def _round_numbers(self) -> list[Decimal]:
        """The typical number, then those of one digit, in whole units."""
        typical, unit = self._typical, unit_of(self._parameter.type.name)
        powers = range(unit.adjusted(), typical.adjusted() + 3)
        numbers = {Decimal(d).scaleb(p) for p in powers for d in range(1, 10)}
        return [typical, *sorted(numbers - {typical}, key=self._rank)]

    def _rank(self, value: Decimal) -> tuple[object, ...]:
        _, digits, exponent = value.normalize(EXACT).as_tuple()
        fine = int(exponent) < unit_of(self._parameter.type.name).adjusted()
        size, typical = abs(value), self._typical
        distance = max(size, typical) / min(size, typical) if size else 0
        return fine, len(digits), digits not in ((1,), (2,), (5,)), distance, -value

    def _at(self, clock: time, days: int = 0) -> datetime:
        day = self._orders.calendar.day + timedelta(days)
        return datetime.combine(day, clock, self.zone).astimezone(UTC)

    def _between(self, given: Quantity, first: time, last: time) -> Term:
        parts = [self._part(given, self._at(clock)) for clock in (first, last)]
        start, end = (s.terms for s in map(scalar, parts) if s is not None)
        terms = given.shape.terms
        inside = ordered(terms, ">=", start), ordered(terms, "<=", end)
        wraps = (
            given.shape.kind is TIME and self._at(first).date() != self._at(last).date()
        )
        return any_of(inside) if wraps else both(*inside)

    def _part(self, given: Quantity, moment: datetime) -> object:
        return moment.time() if given.shape.kind is TIME else moment

    def _moments(self, step: timedelta) -> list[object]:
        """The day's times at this step, nearest to the typical one first; or the next days."""
        given, day = self.input, self._orders.calendar.day
        assert isinstance(given, Quantity)
        if given.shape.kind is DATE:
            return [day + timedelta(days) for days in range(7)]
        # With no zone to go by, both London and New York are open at these times.
        start, end = (
            (time(14, 30), time(15, 30)) if self.zone is UTC else (time(10), time(15))
        )
        typical, midnight = self._at(end if self._is_upper else start), self._at(time())
        moments = [midnight + n * step for n in range(timedelta(1) // step)]
        moments.sort(key=lambda moment: (abs(moment - typical), typical - moment))
        return [self._part(given, moment) for moment in moments]


def roundings(value: Decimal) -> Iterator[Decimal]:
    """Numbers on each side of a value, ever closer to it, and the value once it is one."""
    exponent = value.adjusted()
    while True:
        step = Decimal(1).scaleb(exponent, EXACT)
        low, high = (
            value.quantize(step, way, EXACT) for way in (ROUND_FLOOR, ROUND_CEILING)
        )
        yield from (low, high)
        if low == high:
            yield from (EXACT.subtract(low, step), EXACT.add(high, step))
        exponent -= 1
