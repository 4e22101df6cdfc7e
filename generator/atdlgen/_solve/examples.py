"""Picking one order to show: as small and as round as can be found."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time
from decimal import Decimal
from itertools import compress, islice
from typing import cast

from .._model.document import Parameter
from .._runtime.data.portable import free_key
from .._runtime.values.fixtypes import DATE, INTEGER, NUMBER
from .._runtime.values.formats import MAX_DIGITS, format_number, to_text
from .._runtime.values.parameter import Json
from .._runtime.wire.tables import TAGS
from .inputs import Input, OneOf, Quantity, SomeOf, decimal_of
from .oracle import Undecided
from .orders import ORDER, Orders, Slot
from .search import Search
from .taste import Taste, roundings
from .terms import Term, equal, negated

_IN_EVERY_ORDER = ("ClOrdID", "OrdType", "OrderQty", "Side", "Symbol")
_GRAINS = (3_600_000, 60_000, 1000)
"""Hours, minutes and seconds, in milliseconds."""


@dataclass(frozen=True)
class Example:
    """An order as plain data."""

    values: dict[str, Json]
    """What `from_dict` takes."""
    order: dict[str, str]
    """The standard fields, by name."""
    now: datetime


class Picker:
    def __init__(self, orders: Orders) -> None:
        self._orders, self._oracle = orders, orders.oracle
        self._tastes: dict[Input, Taste] = {}
        self._nows = orders.calendar.nows
        self._precedents: dict[Input, Term] = {}

    def start(self, facts: Sequence[Term]) -> Search | None:
        """A search among the orders of which the facts hold. Raises Undecided."""
        orders = self._orders
        if not orders.exist(facts):
            return None
        search = Search(self._oracle, [*facts, orders.concrete])
        search.grant_first(list(self._nows.values()))
        return search

    def pick(
        self, search: Search, *, full: bool = False, as_precedent: bool = False
    ) -> Example:
        """The smallest of its orders; if `full`, one with the most values. Raises Undecided.

        Later orders keep the numbers and times of a precedent where they can. That is far
        quicker than choosing them again, and what differs is then what a case is about.
        """
        orders = self._orders
        if orders.legs:
            self._count_legs(search, least=2 if full else 0)
        terms = [slot.input.given for slot in orders.parameters.values()]
        search.fewest([negated(term) for term in reversed(terms)] if full else terms)
        self._choose_fields(search, full)
        held = search.truths([slot.input.given for slot in orders.slots])
        tastes = {s: self._taste(search, s) for s in compress(orders.slots, held)}
        self._choose_values(search, list(tastes.values()), full)
        search.truths()
        if as_precedent:
            for given in (taste.input for taste in tastes.values()):
                if isinstance(given, Quantity):
                    same = given.equals(given.read(self._oracle))
                    self._precedents.setdefault(given, same)
        return self._example(tastes)

    def _choose_values(self, search: Search, tastes: list[Taste], full: bool) -> None:
        search.grant_first_of_each([taste.ranges for taste in tastes])
        wishes = {t: w for t in tastes if (w := self._precedents.get(t.input))}
        kept = set(compress(wishes, search.grant_each(list(wishes.values()))))
        tastes = [taste for taste in tastes if taste not in kept]
        search.grant_each([taste.is_round for taste in tastes])
        for taste in tastes:
            self._settle(search, taste, full)

    def _count_legs(self, search: Search, least: int) -> None:
        count = self._orders.leg_count
        search.grant(f"(<= {least} {count})")
        search.truths()
        low, high = 0, int(self._oracle.amount(count))
        while low < high:
            middle = (low + high) // 2
            low, high = (
                (low, middle)
                if search.grant(f"(<= {count} {middle})")
                else (middle + 1, high)
            )
        search.grant(equal(count, str(high)))

    def _choose_fields(self, search: Search, full: bool) -> None:
        """A real order has a side and a size, so it has them here if a rule reads them."""
        slots = self._orders.fields.values()
        of_legs = {slot.parameter.name for slot in slots if slot.leg}
        wanted = {
            slot: (full or slot.parameter.name in _IN_EVERY_ORDER)
            and (bool(slot.leg) or slot.parameter.name not in of_legs)
            for slot in slots
        }
        search.grant_each([slot.input.given for slot in slots if wanted[slot]])
        search.fewest([slot.input.given for slot in slots])

    def _taste(self, search: Search, slot: Slot) -> Taste:
        given = slot.input
        if (
            isinstance(given, OneOf)
            and given.free
            and not search.grant(negated(given.free.given))
        ):
            given = given.free
        if given not in self._tastes:
            self._tastes[given] = Taste(slot, given, self._orders)
        return self._tastes[given]

    def _settle(self, search: Search, taste: Taste, full: bool) -> None:
        given = taste.input
        if isinstance(given, SomeOf):
            if full and given.listed:
                search.grant_each(taste.values)
            search.fewest(taste.values)
        elif not (
            search.grant_first(taste.values)
            or search.grant_first(taste.near_the_marks())
        ):
            if not isinstance(given, Quantity):
                raise Undecided("the solver's budget ran out")
            self._round_off(search, given)

    def _round_off(self, search: Search, given: Quantity) -> None:
        """Take what the solver offers, with as few digits as will do."""
        terms = given.shape.terms
        if given.shape.kind not in (INTEGER, NUMBER):
            if given.shape.kind is not DATE:
                search.grant_first(
                    [equal(f"(mod {terms[-1]} {g})", "0") for g in _GRAINS]
                )
            search.truths()
            search.grant(given.equals(given.read(self._oracle)))
            return
        search.truths()
        near = roundings(decimal_of(self._oracle.amount(terms[0])))
        for _ in range(2 * MAX_DIGITS // 10):
            if search.grant_first(list(map(given.equals, islice(near, 40)))):
                return
        raise Undecided("it takes a number that FIX cannot carry")

    def _example(self, tastes: dict[Slot, Taste]) -> Example:
        """Read the solver's last answer."""
        orders, oracle = self._orders, self._oracle
        values: dict[int, dict[str, Json]] = {leg: {} for leg in (ORDER, *orders.legs)}
        fields: dict[int, dict[str, str]] = {leg: {} for leg in values}
        for slot, taste in tastes.items():
            p, value = slot.parameter, self._read(slot, taste)
            if slot.is_field:
                name = p.name if p.name in TAGS else str(p.tag)
                fields[slot.leg][name] = to_text(value) + "Z" * p.type.zoned
            elif taste.input is slot.input:
                values[slot.leg][p.name] = _data(value, p)
            else:
                values[slot.leg][p.name] = {"free": _data(value, p)}
        if orders.legs:
            taken = orders.strategy.by_name
            legs = range(1, int(oracle.amount(orders.leg_count)) + 1)
            models = (leg if leg in values else orders.plain_legs[-1] for leg in legs)
            values[ORDER][free_key("legs", taken)] = [
                {**values[leg], free_key("order", taken): {**fields[leg]}}
                for leg in models
            ]
        now = list(self._nows)[oracle.truths(list(self._nows.values())).index(True)]
        return Example(values[ORDER], fields[ORDER], now)

    def _read(self, slot: Slot, taste: Taste) -> object:
        given = taste.input
        if isinstance(given, Quantity):
            return given.read(self._oracle, taste.zone)
        held = self._oracle.truths(list(given.options.values()))
        keys = list(compress(given.options, held))
        if given is slot.input and slot.parameter.enumerated:
            keys = [self._spelling(slot.parameter, key) for key in keys]
        return keys if isinstance(given, SomeOf) else keys[0]

    def _spelling(self, parameter: Parameter, enum_id: str) -> str:
        """A member's wire value; its enumID where the editions differ on that."""
        editions = (s.by_name.get(parameter.name) for _, s in self._orders.editions)
        wires = {m.wire for p in editions if p for m in p.members if m.id == enum_id}
        return wires.pop() if len(wires) == 1 else enum_id


def _data(value: object, parameter: Parameter) -> Json:
    match value:
        case time():
            return value.isoformat() + "Z" * parameter.type.zoned
        case date():
            return value.isoformat()
        case Decimal():
            return format_number(value)
    return cast(Json, value)
