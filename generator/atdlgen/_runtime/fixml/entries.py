"""A message as both encodings have it: fields by tag, and repeating groups."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ..fields import Fields, fields_of
from ..values.parameter import GROUP_COUNT
from ..wire.groups import Group, Item
from ..wire.tables import DATA_AFTER, HEADER, LENGTH_BEFORE
from .layout import LEG_GROUPS, MSG_TYPE, MSG_TYPES, TOTAL_ORDERS, Element


@dataclass(slots=True)
class Entry:
    """A message, or one entry of a group. Its texts are in tag=value spelling."""

    texts: dict[int, str] = field(default_factory=dict)
    groups: "dict[int, list[Entry]]" = field(default_factory=dict)

    def walk(self) -> "Iterator[Entry]":
        yield self
        for entries in self.groups.values():
            for entry in entries:
                yield from entry.walk()

    def pairs(self) -> Iterator[tuple[int, str]]:
        return (pair for entry in self.walk() for pair in entry.texts.items())


def as_fields(layout: Element, message: Entry, ours: Sequence[int]) -> Fields:
    """The MsgType, the header, the order's fields, and last those of the strategy.

    `ours` holds the strategy's tags. They get the order of `to_fix` back, as XML's
    attributes have none.
    """
    last = (*ours, TOTAL_ORDERS, *LEG_GROUPS, GROUP_COUNT)
    first = [tag for tag in (*message.texts, *message.groups) if tag in HEADER]
    items = _items(layout, message, first, {tag: n for n, tag in enumerate(last)})
    return fields_of([f"{MSG_TYPE}={MSG_TYPES[layout.name]}", *items])


def _items(
    scope: Element, entry: Entry, first: Sequence[int], last: Mapping[int, int]
) -> list[Item]:
    """The `first` tags in their order, then the others, then the `last` by their rank."""
    parts: dict[int, list[Item]] = {}
    for tag, text in entry.texts.items():
        if tag in LENGTH_BEFORE:  # In tag=value, only the length says where data ends.
            parts[tag] = [f"{LENGTH_BEFORE[tag]}={len(text.encode())}", f"{tag}={text}"]
        elif DATA_AFTER.get(tag) not in entry.texts:
            parts[tag] = [f"{tag}={text}"]
    for tag, entries in entry.groups.items():
        group = scope.groups[tag]
        parts[tag] = [
            Group(tag, [_items(group, e, group.members, last) for e in entries])
        ]
    tags = [tag for tag in first if tag in parts]
    tags += sorted(parts, key=lambda tag: last.get(tag, -1))
    return [item for tag in dict.fromkeys(tags) for item in parts[tag]]
