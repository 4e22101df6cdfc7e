"""The fields of an order with their values left open.

Which tags go out, and in what order, depends only on which parameters are set. A desk
sends few such shapes, so each is worked out once and then filled in.
"""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import NamedTuple

from ..errors import Faults
from ..values.parameter import GROUP_COUNT, GROUP_VALUE, Wire
from .groups import Group, Item, flatten

Check = Callable[[Wire, Faults], None]


class Slot(NamedTuple):
    """One field: its tag, and the name that its text has on the wire."""

    tag: int
    name: str


class Entry(NamedTuple):
    """One parameter in the 957 group."""

    fields: tuple[str, str]
    """Its name and its type."""
    name: str


class Shape:
    """Fields that are known in full, then those to fill in, then the 957 group."""

    __slots__ = ("_pick", "_template", "checks", "entries", "fixed", "slots")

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
        self._template: str | None = None
        self._pick: Callable[[Wire], object] | None = None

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

    def text(self, wire: Wire) -> str:
        """The fields, each ended by SOH."""
        template = self._template or self._compile()
        return template if self._pick is None else template % self._pick(wire)

    def _compile(self) -> str:
        names = [name for _, name in (*self.slots, *self.entries)]
        # No field that can be sent holds a lone surrogate.
        fields = flatten(self.items(dict.fromkeys(names, "\ud800")))
        template = "\x01".join([*fields, ""])
        if names:
            template = template.replace("%", "%%").replace("\ud800", "%s")
            self._pick = itemgetter(*names)
        self._template = template
        return template
