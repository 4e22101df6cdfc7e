"""Finding an order's strategy and its original, and judging it."""

from collections.abc import Iterable

from .._diagnostics import quote
from .._runtime.errors import Violation, suggest
from .._runtime.values.parameter import FIRST_CUSTOM_TAG
from .algos import Algo
from .catalogue import Catalogue
from .findings import Finding, Note
from .notes import Noter
from .orders import Order
from .originals import Originals, State
from .sessions import Sessions
from .verdicts import Verdict

_MOST_RECENT = 64
_USUAL_SIZE = 4096
"""Bytes. The verdict on a larger message is not kept."""


class Judge:
    def __init__(
        self, catalogue: Catalogue, originals: Originals, sessions: Sessions
    ) -> None:
        self._catalogue, self._originals = catalogue, originals
        self._sessions = sessions
        self._noters = {algo: Noter(algo, catalogue.algos) for algo in catalogue.algos}
        self._recent: dict[tuple[object, ...], Verdict] = {}

    def split(self, order: Order) -> Iterable[Order]:
        """The order itself; but of a list that is not one strategy's legs, its orders."""
        if order.kind != "E":
            return [order]
        algos = self._candidates(order, self._sessions.owner(order))
        return [order] if any(algo.model.legs for algo in algos) else order.entries()

    def judge(self, order: Order) -> Finding | None:
        """None for an order that has nothing to do with any strategy."""
        original = self._originals.replaced_by(order)
        owner = self._sessions.owner(order)
        algos = self._candidates(order, owner)
        if not algos:
            self._originals.forget(order)
            unknown = self._unknown(order, owner)
            return unknown if unknown or original is None else _dropped(order, original)
        if len(algos) == 1:
            verdict = self._verdict(algos[0], order, original)
        else:
            usual = original.algo.provider if original else self._sessions.guess(order)
            verdict = _likeliest(algos, order, original, usual)
        algo, values = verdict.algo, verdict.values
        notes = verdict.notes + self._noters[algo].notes(order.fields, values)
        if owner is None and self._catalogue.has_several:
            notes += self._sessions.doubts(order, algo, algos)
        state = State(algo, verdict.instance, verdict.unsure)
        self._originals.keep(order, state, values, original)
        # A guess at the provider must not hide an order that may have been asked for.
        is_asked = algo.is_asked or any(
            rival.is_asked and rival.provider != algo.provider for rival in algos
        )
        faults = verdict.violations
        return Finding(order, algo, values, faults, notes, verdict.is_leg, is_asked)

    def _candidates(self, order: Order, owner: str | None) -> list[Algo]:
        named = self._catalogue.named(order.fields)
        return named if owner is None else [a for a in named if a.provider == owner]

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
        key = algo, *pairs
        verdict = self._recent.get(key)
        if verdict is None:
            if len(self._recent) == _MOST_RECENT:
                self._recent.clear()
            verdict = self._recent[key] = Verdict(algo, order, pairs, None)
        return verdict

    def _unknown(self, order: Order, owner: str | None) -> Finding | None:
        """The finding on an order that names a strategy which its provider does not have."""
        catalogue = self._catalogue
        for tag in catalogue.claims(order.fields):
            text, known = order.fields[tag], catalogue.wire_values(tag, owner)
            if others := [algo.title for algo in catalogue.named({tag: text})]:
                hint = f"; that is {' or '.join(others)}"
            elif known:
                hint = suggest(text, known)
            else:
                continue  # The owner may have another use for the tag.
            whose = f" of {owner}" if owner else ""
            message = f"no strategy{whose} has {quote(text)} in tag {tag}{hint}"
            return Finding(order, None, {}, [Violation("unknown", message)], [])
        return None


def _dropped(order: Order, original: State) -> Finding:
    algo = original.algo
    message = f"the replace has no strategy in tag {algo.tag}, unlike its original"
    finding = Finding(order, algo, {}, [], [], is_asked=algo.is_asked)
    if algo.document.can_change_strategy:
        finding.notes.append(Note(message))
    else:
        finding.violations.append(Violation("immutable", message))
    return finding


def _likeliest(
    algos: list[Algo], order: Order, original: State | None, usual: str | None
) -> Verdict:
    """Of strategies that share a wire value, the one that `from_fix` would take.

    Only its custom tags can show that an order is not for the `usual` provider.
    """

    def demerit(verdict: Verdict) -> tuple[int, ...]:
        algo = verdict.algo
        read = algo.tags.intersection(order.fields)
        custom = sum(tag >= FIRST_CUSTOM_TAG for tag in read)
        fit = not verdict.readable, -len(read), len(verdict.violations)
        changes = original is not None and original.algo is not algo
        return -custom, algo.provider != usual, *fit, changes

    verdicts = (Verdict(algo, order, order.pairs, original) for algo in algos)
    best, *others = sorted(verdicts, key=lambda v: (demerit(v), not v.algo.is_asked))
    siblings = (each for each in others if each.algo.provider == best.algo.provider)
    if ties := [each.algo.title for each in siblings if demerit(each) == demerit(best)]:
        message = (
            f"the order was read as {best.algo.title}, but fits {', '.join(ties)} too"
        )
        best.notes.append(Note(message))
    return best
