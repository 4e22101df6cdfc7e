"""What a pack holds."""

from dataclasses import dataclass

from .._runtime.errors import Violation
from .._solve.examples import Example


@dataclass(frozen=True)
class Case:
    purpose: str
    example: Example
    fix: str
    """The fields, separated by |. The orders of a basket have a line each."""
    violations: list[Violation]


@dataclass(frozen=True)
class Gap:
    """A case that cannot be made."""

    purpose: str
    reason: str


@dataclass(frozen=True)
class Pack:
    provider: str | None
    """None where there is only one."""
    strategy: str
    cases: list[Case]
    gaps: list[Gap]

    @property
    def title(self) -> str:
        return ".".join(filter(None, (self.provider, self.strategy)))
