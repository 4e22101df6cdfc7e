"""Which provider an order went to, going by the CompID that it is addressed to."""

from collections.abc import Mapping, Sequence

from .._diagnostics import quote
from .._runtime.wire.tables import TAGS
from .algos import Algo
from .findings import Note
from .orders import Order

_DELIVER_TO, _TARGET = TAGS["DeliverToCompID"], TAGS["TargetCompID"]
_MOST_LEARNT = 1000
_LONGEST_ID = 80
_CURE = "--session says which provider is meant"


class Sessions:
    def __init__(self, stated: Mapping[str, str]) -> None:
        """`stated` has the provider of some CompIDs. The rest can only be guessed."""
        self._stated = stated
        self._first: dict[str, Algo] = {}
        """By CompID, the first strategy sent there that only one provider has."""

    def owner(self, order: Order) -> str | None:
        """The provider that the order is known to have gone to."""
        if not self._stated:
            return None
        ids = (order.fields.get(tag, "") for tag in (_DELIVER_TO, _TARGET))
        return next(filter(None, map(self._stated.get, ids)), None)

    def guess(self, order: Order) -> str | None:
        """The provider of earlier orders to the same CompID."""
        first = self._first.get(_comp_id(order))
        return None if first is None else first.provider

    def doubts(self, order: Order, algo: Algo, named: Sequence[Algo]) -> list[Note]:
        """Why an order with no known owner may not be for `algo`, of those that it names."""
        if rivals := [each.title for each in named if each.provider != algo.provider]:
            choice = f"read as {algo.title}, but may be {' or '.join(rivals)}"
            return [Note(f"the order was {choice}; {_CURE}")]
        comp_id = _comp_id(order)
        if comp_id and len(self._first) < _MOST_LEARNT:
            self._first.setdefault(comp_id, algo)
        first = self._first.get(comp_id, algo)
        if first.provider == algo.provider or first.tag != algo.tag:
            return []
        earlier = f"an earlier order to {quote(comp_id)} was {first.title}"
        return [Note(f"{earlier}, of another provider; {_CURE}")]


def _comp_id(order: Order) -> str:
    """Through a hub, the provider's is in DeliverToCompID."""
    fields = order.fields
    return (fields.get(_DELIVER_TO) or fields.get(_TARGET, ""))[:_LONGEST_ID]
