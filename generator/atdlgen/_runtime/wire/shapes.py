"""The fields of an order with their values left open.

Which tags go out, and in what order, depends only on which parameters are set. A desk
sends few such shapes, so each is worked out once and then filled in.
"""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import TypeAlias, TypeVar

from ..errors import Faults
from ..values.parameter import GROUP_COUNT, GROUP_VALUE, Wire
from .groups import Group, Item, flatten, split, tag_of
from .parsing import Pairs

Check = Callable[[Wire, Faults], None]


Slot: TypeAlias = tuple[int, str]
"""One field: its tag, and the name that its text has on the wire."""

Entry: TypeAlias = tuple[tuple[str, str], str]
"""One parameter in the 957 group: its fields 958 and 959, and its name on the wire."""


T = TypeVar("T")

_MOST_SHAPES = 512
_BLANK = "\ud800"
"""Marks a value's place, as no field that can be sent holds a lone surrogate."""


def _nothing(wire: Wire) -> tuple[()]:
    return ()


def remember(known: dict[tuple[object, ...], T], key: tuple[object, ...], plan: T) -> T:
    """Keep what was worked out for a shape. Past a limit, all are forgotten."""
    if len(known) >= _MOST_SHAPES:
        known.clear()
    known[key] = plan
    return plan


class Shape:
    """Fields that are known in full, then those to fill in, then the 957 group."""

    __slots__ = (
        "_known",
        "_watched",
        "checks",
        "entries",
        "fixed",
        "pick",
        "slots",
        "tags",
        "template",
    )

    def __init__(
        self,
        fixed: Sequence[Item],
        slots: Sequence[Slot] = (),
        entries: Sequence[Entry] = (),
        checks: Sequence[Check] = (),
    ) -> None:
        self.fixed, self.slots, self.entries = fixed, slots, entries
        self.checks = checks
        """What is left to do for each order, such as comparing values that share a tag."""
        self._watched: frozenset[int] | None = None
        self._known: Pairs | None = None
        self.tags: tuple[int, ...] = ()
        """Those of the slots."""
        self.pick: Callable[[Wire], object] = _nothing
        items = fixed
        if slots or entries:
            names = [name for _, name in (*slots, *entries)]
            self.tags, self.pick = tuple(tag for tag, _ in slots), itemgetter(*names)
            items = self.items(dict.fromkeys(names, _BLANK))
        text = "\x01".join([*flatten(items), ""]).replace("%", "%%")
        self.template = text if items is fixed else text.replace(_BLANK, "%s")
        """The fields, each ended by SOH, for `%` with what `pick` takes from a wire."""

    def watched(self, theirs: frozenset[int]) -> frozenset[int] | None:
        """The tags in which a message could disagree: its own, and its sender's.

        None where it has a group that is known in full, such as legs: then any could.
        """
        if self._watched is None:
            if any(isinstance(item, Group) for item in self.fixed):
                return None
            self._watched = theirs.union(self.tags, map(tag_of, self.fixed))
        return self._watched

    def items(self, wire: Wire) -> list[Item]:
        items = [*self.fixed]
        for tag, name in self.slots:
            items.append(f"{tag}={wire[name]}")
        if self.entries:
            entries: list[list[Item]] = [
                [*fields, f"{GROUP_VALUE}={wire[name]}"]
                for fields, name in self.entries
            ]
            items.append(Group(GROUP_COUNT, entries))
        return items

    def parts(self, wire: Wire) -> tuple[Pairs, list[Group]]:
        """The fields that are in no group, and the groups."""
        if self._known is None:
            self._known = [split(item) for item in self.fixed if isinstance(item, str)]
        fields = self._known + [(tag, wire[name]) for tag, name in self.slots]
        if len(self._known) == len(self.fixed) and not self.entries:
            return fields, []
        return fields, [item for item in self.items(wire) if isinstance(item, Group)]

    def pairs(self, wire: Wire) -> Pairs:
        """Each field's tag and text, with the groups flattened."""
        fields, groups = self.parts(wire)
        return list(map(split, flatten(self.items(wire)))) if groups else fields
