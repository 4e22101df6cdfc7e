"""Every order that a caller could make for a strategy, valid or not, as variables."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import count, islice

from .._limits import MAX_LEGS
from .._model.document import Parameter, Strategy
from .._model.standard import fields_by_name, fields_by_tag
from .._runtime.legs.layouts import version_of
from .._runtime.legs.terms import LIST_SEQUENCE
from .._runtime.wire.tables import LEG_LAYOUTS, LIST_FIELDS, LIST_LAYOUTS
from .clusters import Clusters, Edition, as_parameter, plain_tag
from .dates import Calendar
from .inputs import Input, InputMaker
from .oracle import Oracle, Undecided
from .terms import FALSE, TRUE, Term, implies

ORDER = 0
"""Stands for the order itself, where a leg's number could stand."""


@dataclass(frozen=True, eq=False)
class Slot:
    """One parameter or standard field, of the order or of one leg."""

    parameter: Parameter
    leg: int
    input: Input
    is_field: bool


class Orders:
    """The variables. They follow the first edition; others can then judge the same orders.

    A leg that no rule names by its number is like any other, so two of those stand for
    them all, and the rest are copies of the second.
    """

    def __init__(self, editions: Sequence[Edition], day: date, oracle: Oracle) -> None:
        self.editions, self.strategy = editions, editions[0].strategy
        self.oracle = oracle
        self.concrete = oracle.variable("Bool")
        """That the order can be written down: the solver assumes nothing of its values."""
        of_order = _fields(editions)
        of_legs = _leg_fields(self.strategy, of_order)
        self.clusters = Clusters(editions, [*of_order.values(), *of_legs.values()])
        self.calendar = Calendar(day, self.clusters.dates(), oracle)
        self._maker = InputMaker(oracle, self.calendar, self.concrete)

        self.leg_count, self.legs, self.plain_legs = "0", [], list[int]()
        if self.strategy.legs is not None:
            named = {o.leg for _, s in editions for r in s.rules for o in r.reads}
            self.plain_legs = list(islice((n for n in count(1) if n not in named), 2))
            self.legs = sorted({*filter(None, named), *self.plain_legs})
            self.leg_count = oracle.variable("Int")
            oracle.assume(f"(<= 0 {self.leg_count})")
            few = f"(<= {self.leg_count} {MAX_LEGS + 1})"
            oracle.assume(implies(self.concrete, few))

        self.parameters: dict[tuple[str, int], Slot] = {}
        self.fields: dict[tuple[int, int], Slot] = {}
        for leg in (ORDER, *self.legs):
            for p in self.strategy.parameters:
                if p.constant is None and p.per_leg is bool(leg):
                    self.parameters[p.name, leg] = self._slot(p, leg, p.name)
            for tag, p in (of_legs if leg else of_order).items():
                self.fields[tag, leg] = self._slot(p, leg, tag)

    def _slot(self, parameter: Parameter, leg: int, node: str | int) -> Slot:
        made = self._maker.make(parameter, self.clusters[node])
        self.oracle.assume(implies(made.given, self.has_leg(leg)))
        return Slot(parameter, leg, made, isinstance(node, int))

    @property
    def slots(self) -> list[Slot]:
        return [*self.parameters.values(), *self.fields.values()]

    def has_leg(self, leg: int) -> Term:
        if leg == ORDER:
            return TRUE
        return f"(<= {leg} {self.leg_count})" if leg in self.legs else FALSE

    def slots_of(self, name: str) -> Iterator[Slot]:
        """A parameter's slot; that of each leg, if it is a leg's."""
        places = ((name, leg) for leg in (ORDER, *self.legs))
        return (self.parameters[place] for place in places if place in self.parameters)

    def exist(self, facts: Sequence[Term]) -> bool:
        """Whether the facts hold of some order. Raises Undecided."""
        if self.oracle.possible([*facts, self.concrete]):
            return True
        if self.oracle.possible(facts):
            raise Undecided("it turns on a value that the solver cannot spell out")
        return False


def _fields(editions: Sequence[Edition]) -> dict[int, Parameter]:
    """The standard fields that rules read, and those that a parameter's bounds reach."""
    found = {
        operand.field.tag: as_parameter(operand.field)
        for _, strategy in editions
        for rule in strategy.rules
        for operand in rule.reads
        if operand.field is not None
    }
    for _, strategy in editions[1:]:
        for p in strategy.parameters:
            stated = p.minimum != p.type.floor or p.maximum is not None
            limited = stated or p.min_length or p.max_length
            if limited and p.tag is not None and p.tag in fields_by_tag():
                found.setdefault(p.tag, as_parameter(fields_by_tag()[p.tag]))
    return found


def first_field(strategy: Strategy) -> Parameter:
    """The standard field that each leg is given in any case. A group starts with it."""
    assert strategy.legs is not None
    name = "ClOrdID" if strategy.legs.msg_types[0] == "E" else "Symbol"
    return as_parameter(fields_by_name()[name])


def _leg_fields(
    strategy: Strategy, wanted: dict[int, Parameter]
) -> dict[int, Parameter]:
    """Those that have a place in a leg, each under the tag that a single order has."""
    if strategy.legs is None:
        return {}
    msg_type, version = strategy.legs.msg_types[0], version_of(None, None)
    places: Container[int] = LIST_LAYOUTS[version] if msg_type == "E" else LIST_FIELDS
    if msg_type == "AB":
        places = {plain_tag(tag) for tag in LEG_LAYOUTS[version]}
    usual = first_field(strategy).tag, *(
        fields_by_name()[n].tag for n in ("Symbol", "Side")
    )
    tags = (plain_tag(tag) for tag in (*usual, *wanted) if tag is not None)
    return {
        tag: as_parameter(fields_by_tag()[tag])
        for tag in tags
        if tag in places and tag != LIST_SEQUENCE
    }
