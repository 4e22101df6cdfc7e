"""What the checks that take a proof share."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date

from .._diagnostics import Diagnostic, Reporter
from .causes import Causes
from .clusters import Edition
from .keys import Key
from .oracle import Oracle, Undecided
from .orders import Orders
from .reasons import in_words, obstacles
from .requirements import Requirements
from .terms import Term, all_of

_ANY_DAY = date(2026, 7, 1)
"""Every season is tried, so the day is of no weight. A fixed one keeps the verdicts."""


class Prover:
    """Asks about the valid orders of one strategy, and keeps what stays undecided."""

    def __init__(self, edition: Edition, reporter: Reporter, oracle: Oracle) -> None:
        self.strategy, self.reporter = edition.strategy, reporter
        self.orders = Orders([edition], _ANY_DAY, oracle)
        self.requirements = Requirements(edition, self.orders)
        # A parameter with no tag has its own warning, and a caller can still send it.
        self._keys = [k for k in self.requirements.terms if k.kind != "transport"]
        self._valid = self.requirements.met(but=["transport"])
        self._allowed = set[Term]()
        self._doubts: list[tuple[int | None, str]] = []
        self.causes = Causes(self.requirements, reporter)
        self.follows: dict[Diagnostic, Diagnostic] = {}
        """Its findings that follow from a plain warning, each with that warning."""

    def allows(self, *facts: Term) -> bool:
        """Whether the facts hold of some valid order. Raises Undecided."""
        if len(facts) == 1 and facts[0] in self._allowed:
            return True
        return self.orders.exist([self._valid, *facts])

    def expect(self, facts: Sequence[Term]) -> None:
        """Try facts together, which most often saves `allows` a question for each."""
        with suppress(Undecided):
            together = [self._valid, all_of([*facts, self.orders.concrete])]
            if self.orders.oracle.possible(together):
                self._allowed.update(facts)

    def obstacles(self, *facts: Term) -> list[Key]:
        return obstacles(self.requirements, facts, self._keys)

    def why_not(self, *facts: Term) -> str:
        """What keeps the facts from holding of any valid order."""
        return in_words(self.obstacles(*facts), self.strategy)

    def report(
        self, code: str, line: int | None, message: str, cause: Diagnostic | None
    ) -> None:
        self.reporter.report(code, line, message)
        if cause is not None:
            (scratch := self.reporter.blank()).report(code, line, message)
            self.follows.update(dict.fromkeys(scratch.diagnostics, cause))

    @contextmanager
    def asking(self, question: str, line: int | None) -> Iterator[None]:
        """Leave the block where the solver cannot answer, and note the question."""
        try:
            yield
        except Undecided as doubt:
            self._doubts.append((line, f"it is unknown {question}: {doubt}"))

    def report_doubts(self) -> None:
        if self._doubts:
            (line, message), *others = self._doubts
            more = f" (and {len(others)} more of this strategy)" if others else ""
            self.reporter.report("undecided", line, message + more)
