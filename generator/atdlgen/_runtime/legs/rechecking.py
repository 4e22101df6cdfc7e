"""Running the rules on a message's standard fields, for a strategy with legs."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ..errors import Faults
from ..values.parameter import Known, Wire
from ..wire.parsing import Pairs
from ..wire.rechecking import Basis, Rechecker, in_force, yielding
from ..wire.replacing import Held
from .checking import Checked, CheckedLegs
from .twins import under

if TYPE_CHECKING:
    from .multileg import MultilegStrategy


class LegRechecker(Rechecker):
    """A field that a leg lacks is the message's, unless that is another leg's message."""

    def __init__(self, cls: "type[MultilegStrategy]", read: Iterable[int]) -> None:
        super().__init__(cls, (*read, *yielding(cls._LEG).values()))
        self._blank = object.__new__(cls)
        """Enough for `_check_legs`, which takes its values from the wires."""

    def _own_fields(self, message: Pairs) -> Known:
        return self._blank._known(message, [])

    def _run(self, sent: Wire, held: Held, basis: Basis, order: Known) -> Faults:
        algo, faults, legs = self._blank, Faults(), CheckedLegs()
        _, now, standards, alone = basis
        wire = in_force(self._cls, held[0], sent, order, faults)
        legs.order = algo._seen(wire, order)
        elsewhere = algo._seen(wire, self._pending)
        for number, standard in enumerate(standards, 1):
            own = held[1][number - 1]
            if number == alone:
                own = in_force(algo._LEG, own, sent, order | standard, faults)
            seen = legs.order if alone in (None, number) else elsewhere
            seen = seen | under(self._pending, standard)
            legs.append(Checked(number, own, own, standard, seen))
        algo._check_legs(wire, legs, faults, order, now)
        return faults
