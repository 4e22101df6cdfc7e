"""One change, and the list that gathers them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from .._solve.examples import Example
from .meanings import Verdict

Level = Literal["breaking", "compatible", "cosmetic"]
"""The gravest first."""


@dataclass(frozen=True)
class Change:
    level: Level
    kind: str
    strategy: str | None
    parameter: str | None
    message: str
    python: str | None = None
    """What a program calls the strategy or the parameter."""
    example: Example | None = None
    """An order that was valid, and that this change refuses."""

    def __str__(self) -> str:
        place = ".".join(filter(None, (self.strategy, self.parameter)))
        place += f" ({self.python})" if self.python not in (None, place) else ""
        return f"{place}: {self.message}" if place else self.message


@dataclass(frozen=True)
class Log:
    """Adds changes that concern one place in the file."""

    changes: list[Change]
    strategy: str | None = None
    parameter: str | None = None
    python: Mapping[str | None, str] = field(default_factory=dict)
    """The Python name of each parameter, and under None that of the strategy."""

    def at(self, parameter: str | None) -> "Log":
        return replace(self, parameter=parameter)

    def _append(
        self, level: Level, kind: str, message: str, example: Example | None = None
    ) -> None:
        place, python = (self.strategy, self.parameter), self.python.get(self.parameter)
        self.changes.append(Change(level, kind, *place, message, python, example))

    def add(self, breaks: bool | Verdict, kind: str, message: str) -> None:
        verdict = breaks if isinstance(breaks, Verdict) else Verdict(breaks)
        if verdict.doubt is not None:
            message += f"; it is unknown whether that refuses an order: {verdict.doubt}"
        level: Level = "breaking" if verdict.refuses else "compatible"
        self._append(level, kind, message, verdict.example)

    def breaking(self, kind: str, message: str, example: Example | None = None) -> None:
        self._append("breaking", kind, message, example)

    def compatible(self, kind: str, message: str) -> None:
        self._append("compatible", kind, message)

    def cosmetic(self, message: str) -> None:
        self._append("cosmetic", "cosmetic", message)

    def differs(
        self,
        kind: str,
        what: str,
        old: object,
        new: object,
        *,
        breaks: bool | Verdict = True,
    ) -> None:
        """Add a change if the two values differ."""
        if old != new:
            self.add(breaks, kind, f"{what} was {_shown(old)}, is now {_shown(new)}")


def _shown(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "none" if value is None else str(value)
