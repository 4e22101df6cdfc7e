"""What an audit finds, and its counts."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from .._runtime.errors import Violation
from .._runtime.values.parameter import Json
from .algos import Algo
from .orders import Order, Place

_MOST_CAUSES = 1000
_LONGEST_CAUSE = 200


class Note(NamedTuple):
    """What is worth knowing of an order, though the provider may well take it."""

    message: str
    cause: str = ""
    """The same without what is this order's alone, if the message has any such thing."""


class Damage(NamedTuple):
    """A part of a log that cannot be read."""

    place: Place
    problem: str
    may_hide_order: bool = True


@dataclass(slots=True)
class Finding:
    """One algo order, judged."""

    order: Order
    algo: Algo | None
    """None where no provider has the strategy."""
    values: dict[str, Json]
    violations: list[Violation]
    notes: list[Note]
    is_leg: bool = False
    is_asked: bool = True
    """False where --strategy leaves it out."""

    @property
    def title(self) -> str:
        return "(unknown)" if self.algo is None else self.algo.title


class Cause(NamedTuple):
    """What the faults or notes of many orders have in common."""

    strategy: str
    kind: str
    """A violation's code, or "note"."""
    subject: str


@dataclass
class Tally:
    orders: Counter[str] = field(default_factory=Counter[str])
    """By the title of their strategy, as is `refused`."""
    refused: Counter[str] = field(default_factory=Counter[str])
    causes: Counter[Cause] = field(default_factory=Counter[Cause])
    damaged: int = 0
    hidden: int = 0
    """How many of the damaged places may hold an order."""
    unasked: int = 0
    """The orders of strategies that --strategy leaves out."""
    other_orders: int = 0
    other_messages: int = 0
    other_lines: int = 0

    def add(self, found: Finding | Damage) -> None:
        if isinstance(found, Damage):
            self.damaged += 1
            self.hidden += found.may_hide_order
            return
        title = found.title
        self.orders[title] += 1
        if found.violations:
            self.refused[title] += 1
        if found.violations or found.notes:
            each: list[Violation | Note] = [*found.violations, *found.notes]
            self.causes.update({self.cause(title, remark) for remark in each})

    def cause(self, title: str, remark: Violation | Note) -> Cause:
        """What a violation or a note is counted under."""
        if isinstance(remark, Note):
            kind, subject = "note", remark.cause or remark.message
        elif remark.code == "rule" or not remark.parameters:
            kind, subject = remark.code, remark.message
        else:
            kind, subject = remark.code, ", ".join(remark.parameters)
        cause = Cause(title, kind, subject[:_LONGEST_CAUSE])
        if cause in self.causes or len(self.causes) < _MOST_CAUSES:
            return cause
        return Cause(title, kind, "(others)")
