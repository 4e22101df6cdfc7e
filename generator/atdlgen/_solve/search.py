"""Narrowing some facts, wish by wish, while they can still all hold."""

from collections.abc import Iterable, Sequence
from itertools import compress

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

    def grant_each(self, wishes: Sequence[Term]) -> list[bool]:
        """The same for each wish in turn."""
        granted, half = self.grant(all_of(wishes)), len(wishes) // 2
        if granted or not half:
            return [granted] * len(wishes)
        return self.grant_each(wishes[:half]) + self.grant_each(wishes[half:])

    def grant_first(self, wishes: Sequence[Term]) -> bool:
        """Grant the first wish that can hold, and say whether there was one."""
        if not wishes or self.grant(wishes[0]):
            return bool(wishes)
        best = len(wishes)
        while self._can(any_of(wishes[1:best])):
            best = self.oracle.truths(wishes[1:best]).index(True) + 1
        return best < len(wishes) and self.grant(wishes[best])

    def grant_first_of_each(self, lists: Sequence[Sequence[Term]]) -> None:
        """The same for each list in turn."""
        if len(lists) == 1:
            self.grant_first(lists[0])
        elif not self.grant(all_of(wishes[0] for wishes in lists if wishes)):
            self.grant_first_of_each(lists[: len(lists) // 2])
            self.grant_first_of_each(lists[len(lists) // 2 :])

    def fewest(self, terms: Sequence[Term]) -> list[bool]:
        """Settle which terms hold: as few as can, and then the earliest. Raises Undecided."""
        held, least = self.truths(terms), 0
        while least < (most := sum(held)):
            limit = min(2 * least, most - 1)  # Z3 is quickest with a tight limit.
            if self._can(at_most(limit, terms)):
                held = self.oracle.truths(terms)
            else:
                least = limit + 1
        self.facts.append(at_most(most, terms))
        # Most often there is only one such choice, and one question shows that.
        if self._can(negated(all_of(compress(terms, held)))):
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
