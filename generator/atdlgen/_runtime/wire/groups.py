"""The parts of a message: fields, kept as "tag=value" text, and repeating groups."""

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias


class Group(NamedTuple):
    """A repeating group: the tag that counts its entries, and the entries."""

    tag: int
    entries: "list[list[Item]]"


Item: TypeAlias = str | Group


def split(field: str) -> tuple[int, str]:
    tag, _, text = field.partition("=")
    return int(tag), text


def tag_of(item: Item) -> int:
    return item.tag if isinstance(item, Group) else split(item)[0]


def flatten(items: Iterable[Item]) -> list[str]:
    flat: list[str] = []
    for item in items:
        if isinstance(item, str):
            flat.append(item)
        else:
            flat.append(f"{item.tag}={len(item.entries)}")
            for entry in item.entries:
                flat += flatten(entry)
    return flat
