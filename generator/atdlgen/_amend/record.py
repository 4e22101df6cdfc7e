"""What amendments did to one file, for the model to finish, to judge and to tell."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from .changes import Change


class Earlier(NamedTuple):
    """What an attribute was before a change."""

    text: str | None
    origin: str | None = None
    """The amendment that had set it; None for the provider."""


class Replaced(NamedTuple):
    earlier: tuple[Earlier, ...]
    """The provider's value, then the house values that were not knowingly overridden."""
    change: Change
    """The last one."""
    line: int


class Limit(NamedTuple):
    """One way in which an amendment restricts a parameter."""

    kind: Literal["attribute", "member", "removal", "rule", "mention"]
    """A mention is an empty Parameter, which says that no limit is meant for it."""
    change: Change
    tag: int | None
    detail: str = ""
    """The attribute's name, the member's wire value, or the key of the rule or Edit."""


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
    limits: defaultdict[str, list[Limit]] = field(
        default_factory=lambda: defaultdict(list)
    )
    """By parameter."""
    # Rules and controls may refer to what is removed, so only the model can drop it.
    removed_parameters: dict[str, int] = field(default_factory=dict)
    removed_members: dict[tuple[str, str], int] = field(default_factory=dict)
    removed_controls: set[str] = field(default_factory=set)

    def mentions(self, parameter: str) -> bool:
        return any(each.kind == "mention" for each in self.limits.get(parameter, ()))

    def note(self, parameter: str | None, change: Change, text: str) -> None:
        self.notes[parameter].append((change.origin, text))


@dataclass
class Log:
    notes: list[tuple[str, str]] = field(default_factory=list)
    """Of the root's attributes, and of the strategies that are removed."""
    strategies: defaultdict[str, StrategyLog] = field(
        default_factory=lambda: defaultdict(StrategyLog)
    )
    emptied: bool = False
    """Whether every strategy of the file is removed."""
