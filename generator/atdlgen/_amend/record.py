"""What amendments did to one file, for the model to finish and to tell."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple


class Replaced(NamedTuple):
    provider: str | None
    """The provider's own value, if it gave one."""
    line: int
    """Where the amendment says otherwise."""


@dataclass
class StrategyLog:
    """Lines are as the file's reporter numbers them."""

    notes: defaultdict[str | None, list[tuple[str, str]]] = field(
        default_factory=lambda: defaultdict(list)
    )
    """An amendment's name and what it did, for each parameter; None is the strategy."""
    replaced: defaultdict[str | None, dict[str, Replaced]] = field(
        default_factory=lambda: defaultdict(dict)
    )
    """By parameter likewise, and then by attribute."""
    # Rules and controls may refer to what is removed, so only the model can drop it.
    removed_parameters: dict[str, int] = field(default_factory=dict)
    removed_members: dict[tuple[str, str], int] = field(default_factory=dict)
    removed_controls: set[str] = field(default_factory=set)


@dataclass
class Log:
    notes: list[tuple[str, str]] = field(default_factory=list)
    """Of the root's attributes, and of the strategies that are removed."""
    strategies: defaultdict[str, StrategyLog] = field(
        default_factory=lambda: defaultdict(StrategyLog)
    )
    emptied: bool = False
    """Whether every strategy of the file is removed."""
