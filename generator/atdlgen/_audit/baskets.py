"""Gathering the single orders that are the legs of one order."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import cast

from .._runtime.errors import Faults, ValidationError, Violation
from .._runtime.legs.multileg import MultilegStrategy
from .._runtime.legs.terms import Legs
from .algos import Algo
from .findings import Finding, Note
from .notes import unjudged
from .orders import Order

_MOST_BYTES = 16 * 2**20
_FIELD = 200
"""What Python needs for a field, beside its text."""


@dataclass
class _Basket:
    algo: Algo
    terms: Legs
    findings: list[Finding] = field(default_factory=list[Finding])
    legs: dict[object, Order] = field(default_factory=dict[object, Order])
    """By ClOrdID, so that an order which is sent again counts once."""
    size: int = 0

    @property
    def total(self) -> int | None:
        """How many legs its first order says that it has."""
        text = self.findings[0].order.fields.get(self.terms.total_tag or 0, "")
        return int(text) if text.isdecimal() and len(text) < 10 else None

    def judged(self) -> list[Finding]:
        """Its orders, the last of them with what is wrong with the whole."""
        last, count = self.findings[-1], len(self.legs)
        if count < (wanted := self.total or self.terms.minimum):
            cause = "a part of the basket is not in these logs"
            note = Note(f"{cause}: found {count} of {wanted} orders", cause)
            last.notes += [note, *_across_legs(self.algo)]
        else:
            last.violations += self._violations()
        return self.findings

    def _violations(self) -> Faults:
        cls, orders = cast(type[MultilegStrategy], self.algo.cls), self.legs.values()
        unread: Faults = []
        try:
            whole = cls._read_basket([order.pairs for order in orders], None, unread)
        except ValidationError as error:
            return [
                fault for fault in error.violations if fault.parameters == ("legs",)
            ]
        first = self.findings[0].order
        common = [
            (tag, text)
            for tag, text in first.fields.items()
            if all(order.fields.get(tag) == text for order in orders)
        ]
        known = {f.message for each in self.findings for f in each.violations}
        return [
            fault
            for fault in whole._violations(common, None, first.moment(), None, unread)
            if fault.message not in known
            and (fault in unread or self.algo.concerns_all_legs(fault))
        ]


class Baskets:
    """Holds legs back until their basket is whole. When full, it gives up the oldest."""

    def __init__(self) -> None:
        self._open: dict[tuple[Algo, bytes], _Basket] = {}
        self._size = 0

    def add(self, finding: Finding) -> list[Finding]:
        """Take a leg, and give the orders that need wait no longer."""
        algo, order = finding.algo, finding.order
        assert algo is not None and algo.model.legs is not None
        terms = algo.model.legs
        if not order.replaces and "D" in terms.msg_types:
            finding.violations += _missing_links(terms, order)
        name = next(filter(None, map(order.fields.get, terms.common_id_tags)), None)
        if name is None or order.replaces:
            finding.notes += _across_legs(algo)
            return [finding]
        key = algo, order.key(name)
        basket = self._open.setdefault(key, _Basket(algo, terms))
        basket.findings.append(finding)
        basket.legs[order.id or object()] = order
        size = _FIELD * len(order.pairs) + 4 * order.size
        basket.size += size
        self._size += size
        done = self._close(key) if len(basket.legs) == basket.total else []
        while self._size > _MOST_BYTES:
            done += self._close(next(iter(self._open)))
        return done

    def close_all(self) -> list[Finding]:
        return [finding for key in [*self._open] for finding in self._close(key)]

    def _close(self, key: tuple[Algo, bytes]) -> list[Finding]:
        basket = self._open.pop(key)
        self._size -= basket.size
        return basket.judged()


def _missing_links(terms: Legs, order: Order) -> Iterator[Violation]:
    for tag in terms.link_tags:
        if not order.fields.get(tag):
            message = f"tag {tag} is required: it links the orders of a basket"
            yield Violation("required", message)


def _across_legs(algo: Algo) -> list[Note]:
    across = (rule for rule in algo.rules if rule.across_legs)
    return [unjudged(rule.message, "it reads other legs") for rule in across]
