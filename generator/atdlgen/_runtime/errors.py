"""What can be wrong with an order."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Literal

Code = Literal[
    "required",
    "type",
    "format",
    "range",
    "rule",
    "conflict",
    "transport",
    "immutable",
    "unknown",
]


@dataclass(frozen=True, slots=True)
class Violation:
    """One reason why an order cannot be sent or read."""

    code: Code
    message: str
    """For a rule, the provider's own words."""
    parameters: tuple[str, ...] = ()
    """The Python names of the parameters concerned."""
    leg: int | None = None
    """The number of the leg concerned, counted from 1."""
    _unusable: str | None = field(default=None, repr=False, compare=False)
    """The parameter or standard field that this leaves with no value to judge."""
    _aside: str = field(default="", repr=False, compare=False)
    """What a person needs beside the provider's words."""

    def __str__(self) -> str:
        return f"{self._plain} ({self._aside})" if self._aside else self._plain

    @property
    def _plain(self) -> str:
        """Its words with no aside, for output that programs compare."""
        return self.message if self.leg is None else f"leg {self.leg}: {self.message}"

    def __setstate__(self, state: list[Any]) -> None:
        """An older pickle has fewer fields."""
        Violation.__init__(self, *state)


Faults = list[Violation]


class ValidationError(ValueError):
    """An order was refused; `violations` holds every reason."""

    def __init__(self, violations: Iterable[Violation]) -> None:
        self.violations = list(violations)
        super().__init__(self.violations)

    def __str__(self) -> str:
        if len(self.violations) == 1:
            return str(self.violations[0])
        lines = "".join(f"\n  {violation}" for violation in self.violations)
        return f"{len(self.violations)} violations:{lines}"


def refusal(code: Code, message: str, *parameters: str) -> ValidationError:
    """An error with a single violation."""
    return ValidationError([Violation(code, message, parameters)])


def in_leg(number: int, faults: Faults) -> Faults:
    return [replace(fault, leg=number) for fault in faults]


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that another is most likely a slip for."""
    from difflib import get_close_matches

    by_case = {name[:100].lower(): name for name in known}
    near = get_close_matches(word[:100].lower(), by_case, n=1, cutoff=0.7)
    return by_case[near[0]] if near else None


def suggest(word: object, known: Iterable[str]) -> str:
    """The end of a message that names the nearest known word, if one is near."""
    meant = nearest(str(word), known)
    return "" if meant is None else f'; did you mean "{meant}"?'
