"""What a run of the generator is asked for, and what it gives back."""

from collections.abc import Collection
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import TypeAlias

from ._codes import ERRORS, WARNINGS
from ._diagnostics import Diagnostic

CONTEXT = ("region", "country", "market", "security_type", "client")
"""The options that say where an order goes."""


@dataclass(frozen=True)
class File:
    name: str
    """As diagnostics show it. Inside a ZIP, it is like acme.zip/vwap.xml."""
    content: bytes = field(repr=False)

    def __str__(self) -> str:
        return self.name


Source: TypeAlias = Path | File
"""A file, a folder, a ZIP or a wildcard; or a file or a ZIP that is in memory."""


@dataclass(frozen=True, kw_only=True)
class Options:
    output: Path | None = None
    module: str | None = None
    strategies: Collection[str] = ()
    strict: bool = False
    ignore: Collection[str] = ()
    region: str | None = None
    country: str | None = None
    market: str | None = None
    security_type: str | None = None
    client: str | None = None
    leg_parameters: bool | None = None
    tag66: bool | None = None
    amend: tuple[Source, ...] = ()
    tickets: bool = True
    fixml: bool = False


@dataclass(frozen=True)
class Result:
    """What `generate` did."""

    diagnostics: tuple[Diagnostic, ...]
    """The warnings."""
    modules: dict[str, tuple[str, ...]]
    """The names of the strategy classes in each module."""
    changed: tuple[Path, ...]
    """The files that were written or removed; with `check`, those that would be."""


def check_ignorable(codes: Collection[str]) -> None:
    """Raises ValueError unless each is the code of a warning."""
    for code in codes:
        if code in ERRORS:
            raise ValueError(f"{code} is an error; only warnings can be ignored")
        if code not in WARNINGS:
            near = get_close_matches(code, WARNINGS, n=1)
            hint = f"; did you mean {near[0]}?" if near else ""
            raise ValueError(f"{code} is not a diagnostic code{hint}")
