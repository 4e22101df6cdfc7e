"""What a run of the generator is asked for, and what it gives back."""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from ._diagnostics import Diagnostic


@dataclass(frozen=True, kw_only=True)
class Options:
    module: str | None = None
    strategies: Collection[str] = ()
    strict: bool = False
    ignore: Collection[str] = ()
    check: bool = False
    region: str | None = None
    country: str | None = None
    market: str | None = None
    security_type: str | None = None
    client: str | None = None
    leg_parameters: bool | None = None
    tag66: bool | None = None


@dataclass(frozen=True)
class Result:
    """What `generate` did."""

    diagnostics: tuple[Diagnostic, ...]
    """The warnings."""
    modules: dict[str, tuple[str, ...]]
    """The names of the strategy classes in each module."""
    changed: tuple[Path, ...]
    """The files that were written or removed; with `check`, those that would be."""
