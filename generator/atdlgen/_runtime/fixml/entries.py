"""A message as both encodings have it: fields by tag, and repeating groups."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ..fields import Fields, fields_of
from ..wire.groups import Group, Item
from ..wire.tables import DATA_AFTER, HEADER
from .layout import MSG_TYPE, MSG_TYPES, Element

_LENGTH_OF = {data: length for length, data in DATA_AFTER.items()}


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


def as_fields(layout: Element, message: Entry) -> Fields:
    """The MsgType, the header, the plain fields, and last the groups."""
    parts = _parts(layout, message)
    tags = sorted(parts, key=lambda tag: tag not in HEADER)
    items = (item for tag in tags for item in parts[tag])
    return fields_of([f"{MSG_TYPE}={MSG_TYPES[layout.name]}", *items])


def _parts(layout: Element, entry: Entry) -> dict[int, list[Item]]:
    parts: dict[int, list[Item]] = {}
    for tag, text in entry.texts.items():
        if tag in _LENGTH_OF:  # In tag=value, only the length says where data ends.
            parts[tag] = [f"{_LENGTH_OF[tag]}={len(text.encode())}", f"{tag}={text}"]
        elif DATA_AFTER.get(tag) not in entry.texts:
            parts[tag] = [f"{tag}={text}"]
    for tag, entries in entry.groups.items():
        parts[tag] = [Group(tag, [_items(layout.groups[tag], e) for e in entries])]
    return parts


def _items(group: Element, entry: Entry) -> list[Item]:
    """An entry in FIX's order, which engines enforce, and then its custom tags."""
    parts = _parts(group, entry)
    tags = dict.fromkeys([*(tag for tag in group.members if tag in parts), *parts])
    return [item for tag in tags for item in parts[tag]]
