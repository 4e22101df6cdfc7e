"""Finding an order's strategy and its original, and judging it."""

from collections.abc import Iterable

from .._diagnostics import quote
from .._runtime.errors import Violation, suggest
from .._runtime.values.parameter import FIRST_CUSTOM_TAG
from .catalogue import Catalogue
from .findings import Finding, Note
from .notes import Noter
from .orders import Order, Place
from .originals import Originals, State, values_of
from .verdicts import Verdict


class Judge:
    def __init__(self, catalogue: Catalogue, originals: Originals) -> None:
        self._catalogue, self._originals = catalogue, originals
        self._noters = {algo: Noter(algo, catalogue.algos) for algo in catalogue.algos}

    def passes_over(self, place: Place, text: bytes) -> bool:
        """Settle a plain order without parsing it. False if it may be anything more."""
        order = self._catalogue.is_absent_from(text) and Order.skim(place, text)
        if not order or order.kind == "E" or self._originals.replaced_by(order):
            return False
        self._originals.forget(order)
        return True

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
        verdicts = [Verdict(algo, order, original) for algo in algos]
        verdict = (
            verdicts[0] if len(verdicts) == 1 else _likeliest(verdicts, order, original)
        )
        algo, values = verdict.algo, values_of(verdict.instance)
        notes = verdict.notes + self._noters[algo].notes(order.fields, values)
        state = State(algo, verdict.instance, verdict.unsure)
        self._originals.keep(order, state, values, original)
        return Finding(order, algo, values, verdict.violations, notes, verdict.is_leg)

    def _without_strategy(self, order: Order, original: State | None) -> Finding | None:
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


def _likeliest(
    verdicts: list[Verdict], order: Order, original: State | None
) -> Verdict:
    """Of strategies that share a wire value, the one that `from_fix` would take."""

    def demerit(verdict: Verdict) -> tuple[int, ...]:
        read = verdict.algo.tags.intersection(order.fields)
        custom = sum(tag >= FIRST_CUSTOM_TAG for tag in read)
        changes = original is not None and original.algo is not verdict.algo
        faults = len(verdict.violations)
        return -custom, not verdict.readable, -len(read), faults, changes

    best, *others = sorted(verdicts, key=demerit)
    if ties := [each.algo.title for each in others if demerit(each) == demerit(best)]:
        message = (
            f"the order was read as {best.algo.title}, but fits {', '.join(ties)} too"
        )
        best.notes.append(Note(message))
    return best
