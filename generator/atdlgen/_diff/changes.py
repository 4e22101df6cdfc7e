"""One change, and the list that gathers them."""

from dataclasses import dataclass, replace
from typing import Literal

Level = Literal["breaking", "compatible", "cosmetic"]
"""The gravest first."""


@dataclass(frozen=True)
class Change:
    level: Level
    kind: str
    strategy: str | None
    parameter: str | None
    message: str

    def __str__(self) -> str:
        place = ".".join(filter(None, (self.strategy, self.parameter)))
        return f"{place}: {self.message}" if place else self.message


@dataclass(frozen=True)
class Log:
    """Adds changes that concern one place in the file."""

    changes: list[Change]
    strategy: str | None = None
    parameter: str | None = None

    def at(self, parameter: str | None) -> "Log":
        return replace(self, parameter=parameter)

    def add(self, breaks: bool, kind: str, message: str) -> None:
        level: Level = "breaking" if breaks else "compatible"
        self.changes.append(Change(level, kind, self.strategy, self.parameter, message))

    def breaking(self, kind: str, message: str) -> None:
        self.add(True, kind, message)

    def compatible(self, kind: str, message: str) -> None:
        self.add(False, kind, message)

    def cosmetic(self, message: str) -> None:
        self.changes.append(
            Change("cosmetic", "cosmetic", self.strategy, None, message)
        )

    def differs(
        self, kind: str, what: str, old: object, new: object, *, breaks: bool = True
    ) -> None:
        """Add a change if the two values differ."""
        if old != new:
            self.add(breaks, kind, f"{what} was {_shown(old)}, is now {_shown(new)}")


def _shown(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "none" if value is None else str(value)
