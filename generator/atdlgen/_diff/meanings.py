"""Whether an update refuses an order that was valid, and one such order."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import get_args

from .._model.conditions import sides, tests
from .._runtime.strategy import Strategy
from .._solve.claims import chosen
from .._solve.clusters import Edition
from .._solve.confirming import try_on
from .._solve.examples import Example, Picker
from .._solve.keys import Key
from .._solve.limits import LimitKind
from .._solve.oracle import Oracle, Undecided
from .._solve.orders import Orders
from .._solve.requirements import Requirements
from .._solve.terms import TRUE, Term, all_of, equal, negated

Classes = Callable[[], tuple[type[Strategy], type[Strategy]]]
"""Gives the old class and the new, which are compiled only to confirm an example."""


@dataclass(frozen=True)
class Verdict:
    refuses: bool
    """Whether an order that was valid is refused now, or that is unknown."""
    example: Example | None = None
    doubt: str | None = None
    """Why it is unknown."""


class Judge:
    """Compares two editions of a strategy by the orders that they take."""

    def __init__(self, old: Edition, new: Edition, classes: Classes, day: date) -> None:
        self._editions, self._classes, self._day = (old, new), classes, day

    @cached_property
    def _orders(self) -> Orders:
        return Orders(self._editions, self._day, Oracle())

    @cached_property
    def _old(self) -> Requirements:
        return Requirements(self._editions[0], self._orders)

    @cached_property
    def _new(self) -> Requirements:
        return Requirements(self._editions[1], self._orders)

    @cached_property
    def _picker(self) -> Picker:
        return Picker(self._orders)

    @property
    def _was_valid(self) -> Term:
        """A caller could send a parameter with no tag too, by asking for the group."""
        return self._old.met(but=["transport"])

    @property
    def _is_readable(self) -> Term:
        """Where the new class cannot even take the values, its rules are not to blame."""
        return self._new.met(only=["form"])

    def requirement(self, key: Key) -> Verdict:
        """Whether one of the new edition's requirements refuses a valid order."""
        term = self._new.terms.get(key, TRUE)
        if term == TRUE or term in self._old.terms.values():
            return Verdict(False)
        facts = [] if key.kind == "form" else [self._is_readable]
        return self._search([*facts, negated(term)], key)

    def member(self, parameter: str, enum_id: str) -> Verdict:
        """Whether a valid order held a member that is gone."""
        facts = [chosen(self._orders, parameter, enum_id)]
        return self._search(facts, Key("form", parameter))

    def others(self) -> list[Key]:
        """The requirements that no one change accounts for.

        Tags must agree, and a standard field must have its form and keep the limits of
        a new parameter on its tag. Of the values that can no longer travel, one will do.
        """
        known, terms = self._editions[0].strategy.by_name, self._new.terms
        stranded = [
            key
            for key in terms
            if key.kind == "transport"
            and key.subject in known
            and key not in self._old.terms
        ]
        return stranded[:1] + [
            key
            for key in terms
            if key.kind == "conflict"
            or key == Key("form")
            or (key.kind in get_args(LimitKind) and key.subject not in known)
        ]

    def compares_otherwise(self, parameter: str) -> bool:
        """Whether the rules that compare a parameter have other verdicts than they had."""
        was, now = (
            all_of(each.terms[Key("rule", n)] for n in _comparing(each, parameter))
            for each in (self._old, self._new)
        )
        readable = self._old.met(only=["form"]), self._is_readable
        try:
            differ = negated(equal(was, now))
            return TRUE not in (was, now) and self._orders.exist([*readable, differ])
        except Undecided:
            return True

    def _search(self, facts: list[Term], key: Key) -> Verdict:
        try:
            search = self._picker.start([self._was_valid, *facts])
        except Undecided as doubt:
            return Verdict(True, doubt=str(doubt))
        if search is None:
            return Verdict(False)
        by_default = search.grant(self._old.met())
        # The plainest example is one that nothing else refuses.
        search.grant_each([term for k, term in self._new.terms.items() if k != key])
        try:
            example = self._confirmed(self._picker.pick(search))
        except Undecided as doubt:
            return Verdict(True, doubt=str(doubt))
        if example is None and by_default:
            return Verdict(True, doubt="the classes did not confirm the solver's order")
        return Verdict(True, example)

    def _confirmed(self, example: Example) -> Example | None:
        before, after = (try_on(cls, example) for cls in self._classes())
        if before.violations or not after.violations:
            return None
        tidy = before.example
        same = try_on(type(after.algo), tidy).violations == after.violations
        return tidy if same else example


def _comparing(edition: Requirements, parameter: str) -> list[int]:
    """The indexes of the rules that compare a parameter's value with anything."""
    return [
        index
        for index, rule in enumerate(edition.strategy.rules)
        if any(
            test.right is not None and parameter in (side.name, *side.senders)
            for test in tests(rule.condition)
            for side in sides(test)
        )
    ]
