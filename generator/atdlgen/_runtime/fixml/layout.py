"""Where each field stands in a FIXML message."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from ..values.fixtypes import BY_CODE, FixType
from ..wire.tables import TAGS
from . import tables

NAMESPACE = "http://www.fixprotocol.org/FIXML-5-0-SP2"

MSG_TYPE, TOTAL_ORDERS = TAGS["MsgType"], TAGS["TotNoOrders"]
NO_LEGS, NO_ORDERS = TAGS["NoLegs"], TAGS["NoOrders"]
LEG_GROUPS = (NO_LEGS, NO_ORDERS)
"""The groups whose entries are a strategy's legs, and so may hold custom tags."""


def _paragraphs(text: str) -> dict[str, list[str]]:
    return {name: words for name, *words in map(str.split, text.split("\n\n"))}


_TYPES = _paragraphs(tables.TYPES)
_GROUPS = _paragraphs(tables.GROUPS)
_MESSAGES = {
    t: rest for t, *rest in map(str.split, tables.MESSAGES.strip().split("\n"))
}

MSG_TYPES = {name: msg_type for msg_type, (name, _) in _MESSAGES.items()}
"""Each message's MsgType, by the name of its element."""

FIELD_TYPES: Mapping[int, FixType] = {
    int(tag): BY_CODE[int(code)]
    for tag, code in (word.split("=") for word in tables.FIELD_TYPES.split())
}
"""The type of each standard field that is no String."""


@dataclass(frozen=True, eq=False)
class Element:
    """A message, an entry of a repeating group, or a component of one of those."""

    name: str
    type_name: str
    attributes: Mapping[str, int]
    required_attributes: Mapping[str, int]
    children: "Mapping[str, Element]"
    """In the order in which they must stand."""
    required: bool
    repeats: bool
    count_tag: int | None
    """For an entry of a group, the tag that counts the entries in tag=value."""
    members: tuple[int, ...]
    """For an entry of a group, its tags in the order of tag=value."""

    def _parts(self) -> "Iterator[Element]":
        """Itself and its components, which tag=value does not tell apart."""
        yield self
        for child in self.children.values():
            if child.count_tag is None:
                yield from child._parts()

    @cached_property
    def places(self) -> "Mapping[int, tuple[Element, str]]":
        """The element and the attribute of each tag that is in none of its groups."""
        return {
            tag: (part, name)
            for part in self._parts()
            for name, tag in part.attributes.items()
        }

    @cached_property
    def groups(self) -> "Mapping[int, Element]":
        """Its repeating groups, by the tags that count them."""
        return {
            child.count_tag: child
            for part in self._parts()
            for child in part.children.values()
            if child.count_tag is not None
        }

    @cached_property
    def grouped(self) -> Mapping[int, int]:
        """For each tag within one of its groups, at any depth, that group's count."""
        return {
            tag: count_tag
            for count_tag, group in self.groups.items()
            for tag in (*group.places, *group.groups, *group.grouped)
        }

    def holds(self, tag: int) -> bool:
        return tag in self.places or tag in self.groups or tag in self.grouped


@cache
def _element(name: str, marked_type: str) -> Element:
    type_name = marked_type.rstrip("*!")
    fields = [word.split("=") for word in _TYPES[type_name] if "=" in word]
    children = [word.split(":") for word in _TYPES[type_name] if ":" in word]
    group = tuple(map(int, _GROUPS.get(type_name, ())))
    return Element(
        name,
        type_name,
        attributes={attribute: int(tag.rstrip("!")) for attribute, tag in fields},
        required_attributes={a: int(tag[:-1]) for a, tag in fields if "!" in tag},
        children={child: _element(child, marked) for child, marked in children},
        required="!" in marked_type,
        repeats="*" in marked_type,
        count_tag=group[0] if group else None,
        members=group[1:],
    )


def layout_of(msg_type: str) -> Element:
    """The element of one of the messages in MSG_TYPES."""
    return _element(*_MESSAGES[msg_type])


def holders(layout: Element) -> list[Element]:
    """The elements of a message that take custom attributes: itself and its legs."""
    return [layout, *(layout.groups[tag] for tag in LEG_GROUPS if tag in layout.groups)]
