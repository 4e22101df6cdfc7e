"""Finding an order's strategy and its original, and judging it."""

from collections.abc import Iterable

from .._diagnostics import quote
from .._runtime.errors import Violation, suggest
from .._runtime.values.parameter import FIRST_CUSTOM_TAG
from .catalogue import Algo, Catalogue
from .findings import Finding, Note
from .notes import Noter
from .orders import Order
from .originals import Originals, State
from .verdicts import Verdict

_MOST_RECENT = 64
_USUAL_SIZE = 4096
"""Bytes. The verdict on a larger message is not kept."""


class Judge:
    def __init__(self, catalogue: Catalogue, originals: Originals) -> None:
        self._catalogue, self._originals = catalogue, originals
        self._noters = {algo: Noter(algo, catalogue.algos) for algo in catalogue.algos}
        self._recent: dict[tuple[tuple[int, str], ...], Verdict] = {}

    def split(self, order: Order) -> Iterable[Order]:
        """The order itself; but of a list that is not one strategy's legs, its orders."""
        if order.kind != "E":
            return [order]
        as_legs = any(algo.model.legs for algo in self._catalogue.named(order.fields))
        return [order] if as_legs else order.entries()

    def judge(self, order: Order) -> Finding | None:
        """None for an order that has nothing to do with any strategy."""
        original = self._originals.replaced_by(order)
        algos = self._catalogue.named(order.fields)
        if not algos:
            self._originals.forget(order)
            return self._without_strategy(order, original)
        if len(algos) == 1:
            verdict = self._verdict(algos[0], order, original)
        else:
            verdict = _likeliest(algos, order, original)
        algo, values = verdict.algo, verdict.values
        notes = verdict.notes + self._noters[algo].notes(order.fields, values)
        state = State(algo, verdict.instance, verdict.unsure)
        self._originals.keep(order, state, values, original)
        return Finding(order, algo, values, verdict.violations, notes, verdict.is_leg)

    def _verdict(self, algo: Algo, order: Order, original: State | None) -> Verdict:
        """The orders of a program trade differ only in fields that no verdict reads."""
        pairs = order.only(algo.cls._WATCHED)
        if (
            algo.model.legs
            or algo.dated
            or order.kind != "D"
            or order.size > _USUAL_SIZE
        ):
            return Verdict(algo, order, pairs, original)
        key = tuple(pairs)
        verdict = self._recent.get(key)
        if verdict is None:
            if len(self._recent) == _MOST_RECENT:
                self._recent.clear()
            verdict = self._recent[key] = Verdict(algo, order, pairs, None)
        return verdict

    def _without_strategy(self, order: Order, original: State | None) -> Finding | None:
        if self._catalogue.leaves_out(order.fields):
            return None
        tag = self._catalogue.claim(order.fields)
        if tag is not None:
            text = order.fields[tag]
            hint = suggest(text, self._catalogue.by_tag[tag])
            message = f"no strategy has {quote(text)} in tag {tag}{hint}"
            return Finding(order, None, {}, [Violation("unknown", message)], [])
        if original is None:
            return None
        algo = original.algo
        tag = algo.document.strategy_tag
        message = f"the replace has no strategy in tag {tag}, unlike its original"
        if algo.document.can_change_strategy:
            return Finding(order, algo, {}, [], [Note(message)])
        return Finding(order, algo, {}, [Violation("immutable", message)], [])


def _likeliest(algos: list[Algo], order: Order, original: State | None) -> Verdict:
    """Of strategies that share a wire value, the one that `from_fix` would take."""

    def demerit(verdict: Verdict) -> tuple[int, ...]:
        read = verdict.algo.tags.intersection(order.fields)
        custom = sum(tag >= FIRST_CUSTOM_TAG for tag in read)
        changes = original is not None and original.algo is not verdict.algo
        faults = len(verdict.violations)
        return -custom, not verdict.readable, -len(read), faults, changes

    verdicts = (Verdict(algo, order, order.pairs, original) for algo in algos)
    best, *others = sorted(verdicts, key=demerit)
    if ties := [each.algo.title for each in others if demerit(each) == demerit(best)]:
        message = (
            f"the order was read as {best.algo.title}, but fits {', '.join(ties)} too"
        )
        best.notes.append(Note(message))
    return best
