"""The plain warning, such as `crossed-bounds`, that a proof's finding follows from."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from .._checks.conditions import check_conditions
from .._checks.values import check_values
from .._diagnostics import Diagnostic, Reporter
from .._model.conditions import Test, tests
from .._model.document import Rule, Strategy
from .keys import Key
from .oracle import Undecided
from .requirements import Requirements
from .terms import TRUE, Term, negated

_CAUSES = ("crossed-bounds", "impossible-comparison", "enum-id-in-rule")
_MOST_SUSPECTS = 20
"""In one rule. Each costs a question of the size of the rule."""


class Causes:
    """A warning is the cause if the finding goes away when that one fault is lifted."""

    def __init__(self, requirements: Requirements, reporter: Reporter) -> None:
        self._requirements, self._reporter = requirements, reporter
        self._bare = replace(requirements.strategy, rules=(), layout=())

    def of_conflict(
        self, keys: Sequence[Key], facts: Sequence[Term]
    ) -> Diagnostic | None:
        """Why some requirements cannot hold together with the facts."""
        terms = self._requirements.terms
        for key in keys:
            others = [terms[other] for other in keys if other != key]
            for warning, lifted in self._suspects(key):
                if self._possible([*facts, *others, lifted]):
                    return warning
        return None

    def of_idle_rule(self, index: int) -> Diagnostic | None:
        well_formed = self._requirements.met(only=["form"])
        for warning, lifted in self._suspects(Key("rule", index)):
            if self._possible([well_formed, negated(lifted)]):
                return warning
        return None

    def _suspects(self, key: Key) -> Iterator[tuple[Diagnostic, Term]]:
        """Each warning on a requirement, with what it would ask without that fault."""
        strategy = self._requirements.strategy
        if key.rule is not None:
            rule = strategy.rules[key.rule]
            for warning, test in islice(self._warned_tests(rule), _MOST_SUSPECTS):
                yield warning, self._requirements.kept(rule, doubted=test)
        elif key.kind in ("minimum", "minimum length") and isinstance(key.subject, str):
            alone = replace(self._bare, parameters=(strategy.by_name[key.subject],))
            yield from ((each, TRUE) for each in self._warnings(check_values, alone))

    def _warned_tests(self, rule: Rule) -> Iterator[tuple[Diagnostic, Test]]:
        for test in tests(rule.condition):
            alone = replace(self._bare, rules=(replace(rule, condition=test),))
            yield from (
                (each, test) for each in self._warnings(check_conditions, alone)
            )

    def _warnings(
        self, check: Callable[[Strategy, Reporter], None], strategy: Strategy
    ) -> list[Diagnostic]:
        check(strategy, scratch := self._reporter.blank())
        return [found for found in scratch.diagnostics if found.code in _CAUSES]

    def _possible(self, facts: Sequence[Term]) -> bool:
        with suppress(Undecided):
            return self._requirements.orders.oracle.possible(facts)
        return False
