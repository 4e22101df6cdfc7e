"""The parts of a message: fields, kept as "tag=value" text, and repeating groups."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

from ..errors import Faults, Violation
from ..values.parameter import GROUP_COUNT, GROUP_NAME, GROUP_TYPE, GROUP_VALUE
from .parsing import UNKNOWN_GROUP, Pairs

GROUP_TAGS = frozenset({GROUP_COUNT, GROUP_NAME, GROUP_TYPE, GROUP_VALUE})


class Group(NamedTuple):
    """A repeating group: the tag that counts its entries, and the entries."""

    tag: int
    entries: "list[list[Item]]"


Item: TypeAlias = str | Group


def split(field: str) -> tuple[int, str]:
    tag, _, text = field.partition("=")
    return int(tag), text


def tag_of(item: Item) -> int:
    return int(item.partition("=")[0]) if isinstance(item, str) else item.tag


def flatten(items: Iterable[Item], flat: list[str] | None = None) -> list[str]:
    """The fields in order, each group as its count and then its entries."""
    flat = [] if flat is None else flat
    for item in items:
        if isinstance(item, str):
            flat.append(item)
        else:
            tag, entries = item
            flat.append(f"{tag}={len(entries)}")
            for entry in entries:
                flatten(entry, flat)
    return flat


def parted(items: Sequence[Item]) -> tuple[Pairs, list[Group]]:
    """The fields that are in no group, and the groups."""
    fields = [split(item) for item in items if isinstance(item, str)]
    return fields, [item for item in items if isinstance(item, Group)]


def check_count(tag: int, counts: list[str], entries: int, faults: Faults) -> None:
    """Report a group whose count is missing, repeated or wrong."""
    if [count.lstrip("0") or "0" for count in counts] != [str(entries)]:
        stated = " and ".join(counts) or "missing"
        message = f"the count in tag {tag} is {stated}, but the group has {entries}"
        faults.append(Violation("format", message))


def named_values(group: Pairs, faults: Faults) -> list[tuple[str, str]]:
    """The names and values in the fields of a 957 group. None, where it is damaged."""
    tags = [tag for tag, _ in group]
    if all(tag == GROUP_NAME for tag in tags):
        return []  # Some providers name 958 as their version tag.
    before = len(faults)
    entries: list[tuple[str, Pairs]] = []
    for tag, text in group:
        if tag == GROUP_NAME:
            entries.append((text, []))
        elif tag != GROUP_COUNT and entries:
            entries[-1][1].append((tag, text))
        elif tag != GROUP_COUNT:
            faults.append(Violation("format", f"{tag}={text} has no name in 958"))
    counts = [text for tag, text in group if tag == GROUP_COUNT]
    check_count(GROUP_COUNT, counts, len(entries), faults)
    values = []
    for name, rest in entries:
        fields = dict(rest)
        if len(fields) < len(rest) or GROUP_VALUE not in fields:
            message = f"the entry for {name!r} in the 957 group must hold one type and one value"
            if len(entries) > 1 and tags == sorted(tags):
                message += UNKNOWN_GROUP
            faults.append(Violation("format", message))
            break
        values.append((name, fields[GROUP_VALUE]))
    return values if len(faults) == before else []
