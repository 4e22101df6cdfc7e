"""What a caller can give for one parameter or standard field, as variables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta, tzinfo
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any, TypeAlias

from .._model.document import Parameter
from .._runtime.values.fixtypes import (
    BOOLEAN,
    DATE,
    INTEGER,
    NUMBER,
    TEXT,
    TEXTS,
    TIME,
)
from .._runtime.values.formats import MAX_DIGITS
from .clusters import Cluster
from .dates import DAY, Calendar
from .oracle import Oracle
from .terms import (
    Term,
    any_of,
    both,
    either,
    implies,
    negated,
    ordered,
)
from .values import Scalar, Stranger, scalar


@dataclass(frozen=True, eq=False)
class OneOf:
    """One of some members, by enumID, or one of the two truths; else a `free` value."""

    given: Term
    options: Mapping[Any, Term]
    free: "Input | None" = None


@dataclass(frozen=True, eq=False)
class Text:
    """One of a cluster's texts, or while `strange` any other."""

    given: Term
    options: dict[str, Term]
    strange: Term
    stranger: Stranger


@dataclass(frozen=True, eq=False)
class SomeOf:
    """A set of members, by enumID, or else of words."""

    given: Term
    options: Mapping[Any, Term]
    listed: bool


@dataclass(frozen=True, eq=False)
class Quantity:
    """A number in the caller's unit, a date or a time."""

    given: Term
    shape: Scalar
    places: int | None = None
    """The decimal places of a number. Any others would be rounded away."""

    def equals(self, value: object) -> Term:
        other = scalar(value)
        assert other is not None
        return both(self.given, ordered(self.shape.terms, "==", other.terms))

    def read(self, oracle: Oracle, zone: tzinfo = UTC) -> object:
        """Its value in the solver's last answer, which must be a finite decimal."""
        first, *rest = map(oracle.amount, self.shape.terms)
        kind = self.shape.kind
        if kind in (INTEGER, NUMBER):
            return int(first) if kind is INTEGER else decimal_of(first)
        if kind is DATE:
            return date.fromordinal(int(first))
        if kind is TIME:
            start = datetime(2000, 1, 1, tzinfo=UTC)
            return (start + timedelta(milliseconds=int(first))).time()
        start = datetime.fromordinal(int(first)).replace(tzinfo=UTC)
        return (start + timedelta(milliseconds=int(rest[0]))).astimezone(zone)


Input: TypeAlias = OneOf | Text | SomeOf | Quantity


def decimal_of(fraction: Fraction) -> Decimal:
    """Exact for any number that FIX can carry."""
    return Context(2 * MAX_DIGITS).divide(fraction.numerator, fraction.denominator)


def places_of(parameter: Parameter) -> int | None:
    """The decimal places that a parameter keeps of the caller's number."""
    if parameter.type.kind is INTEGER:
        return 0
    if parameter.precision is None:
        return None
    return parameter.precision + 2 * parameter.times_100


class InputMaker:
    def __init__(self, oracle: Oracle, calendar: Calendar, concrete: Term) -> None:
        self._oracle, self._calendar, self._concrete = oracle, calendar, concrete

    def make(self, parameter: Parameter, cluster: Cluster) -> Input:
        oracle = self._oracle
        if parameter.type.kind is BOOLEAN:
            truths = dict(zip((True, False), oracle.alternatives(2), strict=True))
            return OneOf(oracle.named(any_of(truths.values())), truths)
        if not parameter.enumerated:
            return self._free(parameter, cluster)
        ids = [member.id for member in parameter.members]
        if parameter.type.kind is TEXTS:
            return self._some_of(ids, listed=True, may_be_empty=parameter.invert)
        options = dict(zip(ids, oracle.alternatives(len(ids)), strict=True))
        chosen = oracle.named(any_of(options.values()))
        if not parameter.editable:
            return OneOf(chosen, options)
        free = self._free(parameter, cluster)
        oracle.assume(negated(both(chosen, free.given)))
        return OneOf(oracle.named(either(chosen, free.given)), options, free)

    def _free(self, parameter: Parameter, cluster: Cluster) -> Input:
        kind, oracle = parameter.type.kind, self._oracle
        if kind is TEXTS:
            return self._some_of(cluster.words, listed=False, may_be_empty=False)
        if kind is not TEXT:
            return Quantity(
                oracle.variable("Bool"), self._scalar(parameter), places_of(parameter)
            )
        strange, *whens = oracle.alternatives(len(cluster.texts) + 1)
        oracle.assume(implies(self._concrete, negated(strange)))
        return Text(
            oracle.named(either(strange, *whens)),
            dict(zip(cluster.texts, whens, strict=True)),
            strange,
            Stranger(strange, cluster.texts),
        )

    def _some_of(
        self, names: Sequence[str], *, listed: bool, may_be_empty: bool
    ) -> SomeOf:
        oracle = self._oracle
        options = {name: oracle.variable("Bool") for name in names}
        given = oracle.named(any_of(options.values()))
        if may_be_empty:
            given = oracle.named(either(given, oracle.variable("Bool")))
        return SomeOf(given, options, listed)

    def _scalar(self, parameter: Parameter) -> Scalar:
        kind, oracle = parameter.type.kind, self._oracle
        if kind in (INTEGER, NUMBER):
            places = places_of(parameter)
            term = oracle.variable("Real" if places is None else "Int")
            return Scalar(kind, (f"(/ {term} {10**places})" if places else term,))
        terms = []
        if kind is not TIME:
            terms.append(oracle.variable("Int"))
            oracle.assume(self._calendar.covers(terms[0]))
        if kind is not DATE:
            terms.append(oracle.variable("Int"))
            oracle.assume(f"(<= 0 {terms[-1]} {DAY - 1})")
        return Scalar(kind, tuple(terms))
