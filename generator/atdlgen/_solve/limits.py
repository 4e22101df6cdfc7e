"""Bounds and lengths."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, time
from decimal import Decimal
from typing import Literal

from .._model.document import Bound, Parameter
from .._runtime.values.fixtypes import TEXTS
from .._runtime.values.formats import EXACT
from .._runtime.values.rules import Sign
from .orders import Orders
from .terms import Term, both, implies, number, ordered, truth
from .values import Known, Shape, Stranger, Value, Words

LimitKind = Literal["minimum", "maximum", "minimum length", "maximum length"]


@dataclass(frozen=True)
class Limit:
    """One bound or length of a parameter."""

    parameter: Parameter
    kind: LimitKind
    bound: Bound

    @property
    def is_lower(self) -> bool:
        return self.kind.startswith("minimum")

    @property
    def is_length(self) -> bool:
        return self.kind.endswith("length")

    def kept_by(self, value: Value, orders: Orders) -> Term:
        """That a value as sent is within the limit, or is unset."""
        sign: Sign = ">=" if self.is_lower else "<="
        if not isinstance(self.bound, str):
            return implies(value.is_set, self.measured(value, sign, self.bound, orders))
        bound, fix_type = self.bound, self.parameter.type

        def within(shape: Shape) -> Term:
            if isinstance(shape, Stranger):
                return orders.oracle.unknown((shape.name, sign, bound), "Bool")
            assert isinstance(shape, Known)
            pair = (shape.text, bound) if self.is_lower else (bound, shape.text)
            return truth(not (fix_type.fits(shape.text) and fix_type.precedes(*pair)))

        return value.always(within)

    def measured(self, value: Value, sign: Sign, mark: Bound, orders: Orders) -> Term:
        """That a value is set, and compares so with a mark in the limit's own unit."""
        if self.is_length:
            assert isinstance(mark, int)
            length = mark
            fits = value.always(lambda shape: _length(shape, sign, length, orders))
            return both(value.is_set, fits)
        if isinstance(mark, time):
            zone = mark.tzinfo or self.parameter.zone or UTC
            value = orders.calendar.time_of_day(value, zone)
        elif isinstance(mark, int | Decimal) and self.parameter.times_100:
            mark = Decimal(mark).scaleb(2, EXACT)
        return value.against(sign, mark)


def _length(shape: Shape, sign: Sign, mark: int, orders: Orders) -> Term:
    if isinstance(shape, Known):
        length = number(len(shape.text))
    elif isinstance(shape, Words):
        length = shape.length
    else:
        assert isinstance(shape, Stranger)
        length = f"(+ 1 (abs {orders.oracle.unknown(('length', shape.name), 'Int')}))"
    return ordered([length], sign, [number(mark)])


def limits_of(parameter: Parameter) -> Iterator[Limit]:
    """The limits that apply. Only the lengths of multiple values apply to members."""
    p = parameter
    bounds: dict[LimitKind, Bound | None] = {}
    if p.bounded:
        bounds |= {"minimum": p.minimum, "maximum": p.maximum}
    if p.bounded or (p.enumerated and p.type.kind is TEXTS):
        bounds |= {"minimum length": p.min_length, "maximum length": p.max_length}
    return (Limit(p, kind, b) for kind, b in bounds.items() if b is not None)
