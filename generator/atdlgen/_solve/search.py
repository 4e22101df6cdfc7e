"""Narrowing some facts, wish by wish, while they can still all hold."""

from collections.abc import Iterable, Sequence

from .oracle import Oracle, Undecided
from .terms import TRUE, Term, all_of, any_of, at_most, negated


class Search:
    """Facts that can hold. A wish that the solver cannot decide is passed over."""

    def __init__(self, oracle: Oracle, facts: Iterable[Term]) -> None:
        self.oracle, self.facts = oracle, list(facts)

    def _can(self, wish: Term) -> bool:
        try:
            return self.oracle.possible([*self.facts, wish])
        except Undecided:
            return False

    def grant(self, wish: Term) -> bool:
        """Add a wish to the facts, if it can hold with them."""
        granted = wish == TRUE or self._can(wish)
        if granted and wish != TRUE:
            self.facts.append(wish)
        return granted

    def grant_each(self, wishes: Sequence[Term]) -> None:
        """The same for each wish in turn."""
        if not self.grant(all_of(wishes)) and len(wishes) > 1:
            self.grant_each(wishes[: len(wishes) // 2])
            self.grant_each(wishes[len(wishes) // 2 :])

    def grant_first(self, wishes: Sequence[Term]) -> bool:
        """Grant the first wish that can hold, and say whether there was one."""
        if not wishes or self.grant(wishes[0]):
            return bool(wishes)
        best = len(wishes)
        while self._can(any_of(wishes[1:best])):
            best = self.oracle.truths(wishes[1:best]).index(True) + 1
        return best < len(wishes) and self.grant(wishes[best])

    def fewest(self, terms: Sequence[Term]) -> list[bool]:
        """Settle which terms hold: as few as can, and then the earliest. Raises Undecided."""
        most = sum(self.truths(terms))
        while most and self._can(at_most(most - 1, terms)):
            most = sum(self.oracle.truths(terms))
        self.facts.append(at_most(most, terms))
        self.grant_each([negated(term) for term in reversed(terms)])
        held = self.truths(terms)
        settled = (
            t if holds else negated(t) for t, holds in zip(terms, held, strict=True)
        )
        self.facts.append(all_of(settled))
        return held

    def truths(self, terms: Sequence[Term] = ()) -> list[bool]:
        """Have the solver answer for the facts as they stand. Raises Undecided."""
        possible = self.oracle.possible(self.facts)
        assert possible
        return self.oracle.truths(terms)
