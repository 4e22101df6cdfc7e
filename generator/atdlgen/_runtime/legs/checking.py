"""Each leg's own checks, and the legs as rules see them afterwards."""

from collections.abc import Sequence
from datetime import datetime

from ..errors import Faults, Violation, in_leg
from ..values.parameter import Known, Wire
from ..wire.replacing import check_removed, encode
from .leg import Leg
from .terms import Legs
from .twins import under

NOT_UNIFORM = "must be the same in every leg"


class Checked:
    """A leg after its own checks."""

    __slots__ = ("number", "order", "sent", "standard", "wire")

    def __init__(
        self, number: int, wire: Wire, sent: Wire, standard: Known, order: Known
    ) -> None:
        self.number = number
        self.wire = wire
        """What the provider will use."""
        self.sent = sent
        self.standard = standard
        """The leg's own standard fields."""
        self.order = order
        """The fields that rules read: the leg's own, or else the whole order's."""


class CheckedLegs(list[Checked]):
    """The legs of an order, for its rules."""

    __slots__ = ("order",)
    order: Known
    """The order's standard fields, and the fields that its parameters send."""

    def at(self, number: int) -> Checked:
        """The leg with this number. In one that is not there, everything is unset."""
        return (
            self[number - 1] if number <= len(self) else Checked(number, {}, {}, {}, {})
        )

    def each(self) -> list[Checked]:
        """The legs; or, where they are optional and there are none, the order as one."""
        return self or [Checked(0, {}, {}, {}, self.order)]

    def described(self) -> bool:
        """Whether the caller gave any leg its standard fields."""
        for leg in self:
            if leg.standard:
                return True
        return False


def check_count(count: int, terms: Legs, faults: Faults) -> None:
    few = count < terms.minimum
    if few or (terms.maximum is not None and count > terms.maximum):
        bound = f"least {terms.minimum}" if few else f"most {terms.maximum}"
        message = f"legs must number at {bound}, not {count}"
        faults.append(Violation("range", message, ("legs",)))


def check_legs(
    legs: Sequence[Leg],
    cls: type[Leg],
    terms: Legs,
    earlier: Sequence[Wire] | None,
    order: Known,
    read: Sequence[int],
    faults: Faults,
    now: datetime | None,
) -> CheckedLegs:
    """`earlier` holds the legs that are replaced, and `read` the tags that rules read."""
    result = CheckedLegs()
    result.order = order
    for number, leg in enumerate(legs, 1):
        own: Faults = []
        standard = leg._standard(own)
        given = under(cls._CALLERS, standard) if cls._CALLERS else None
        if earlier is None and given is None:  # The usual leg, spared a call.
            wire: Wire = {}
            leg._encode(wire, own, None, now)
            sent = wire
        else:
            was = earlier[number - 1] if earlier and number <= len(earlier) else {}
            original = None if earlier is None else (cls, was, ())
            wire, sent = encode(leg, original, own, given, now)
        seen = order | under(read, standard) if order else under(read, standard)
        result.append(Checked(number, wire, sent, standard, seen))
        if terms.uniform:
            own += (
                p.fault("conflict", NOT_UNIFORM)
                for p in cls.PARAMETERS
                if wire.get(p.attribute) != result[0].wire.get(p.attribute)
            )
        if own:
            faults += in_leg(number, own)
    if earlier is not None:
        for number, gone in enumerate(earlier[len(legs) :], len(legs) + 1):
            own = []
            check_removed(cls, gone, own)
            faults += in_leg(number, own)
    return result
