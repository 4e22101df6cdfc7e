"""Legs after their own checks."""

from typing import NamedTuple

from ..values.parameter import Known, Sent, Wire


class Checked(NamedTuple):
    """A leg after its own checks, as rules and message builders see it."""

    number: int
    wire: Wire
    """What the provider will use."""
    sent: Sent
    standard: Known
    """The leg's own standard fields."""
    order: Known
    """What rules read: those, under each of their tags, over the whole order's."""


class CheckedLegs(list[Checked]):
    """The legs of an order, for its rules."""

    def __init__(self, order: Known, slots: int) -> None:
        super().__init__()
        self._blank = [""] * slots
        self.order = order
        """The order's standard fields, and the fields that its parameters send."""

    def at(self, number: int) -> Checked:
        """The leg with this number. In one that is not there, everything is unset."""
        if number <= len(self):
            return self[number - 1]
        return Checked(number, self._blank, {}, {}, {})

    def each(self) -> list[Checked]:
        """The legs; or, where they are optional and there are none, the order as one."""
        return self or [Checked(0, self._blank, {}, {}, self.order)]

    def described(self) -> bool:
        """Whether the caller gave any leg its standard fields."""
        return any(leg.standard for leg in self)
