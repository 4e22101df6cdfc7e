"""Putting fields on the message objects of simplefix and QuickFIX."""

from collections.abc import Mapping, Sequence
from importlib import import_module
from typing import Any

from ..errors import ValidationError, Violation
from .groups import Group, Item, flatten, split, tag_of
from .parsing import pairs_of
from .standard_fields import standard_value
from .tables import HEADER


def add_items(items: Sequence[Item], message: Any) -> None:
    if hasattr(message, "append_pair"):
        present = dict(reversed(pairs_of(message)))
        for tag, text in map(split, flatten(_absent(items, present))):
            message.append_pair(tag, text.encode(), header=tag in HEADER)
    elif hasattr(message, "addGroup") and hasattr(message, "getHeader"):
        parts = {
            tag: message.getHeader() if tag in HEADER else message
            for tag in map(tag_of, items)
        }
        present = {t: p.getField(t) for t, p in parts.items() if p.isSetField(t)}
        for item in _absent(items, present):
            _set(parts[tag_of(item)], item)
    else:
        name = type(message).__name__
        raise TypeError(f"add_to needs a simplefix or QuickFIX message, not {name}")


def _absent(items: Sequence[Item], present: Mapping[int, str]) -> list[Item]:
    """The items that the message lacks. Raises where it holds another value."""
    faults = []
    for item in items:
        tag = tag_of(item)
        if tag in present and not _repeats(item, present[tag]):
            theirs, ours = f"{tag}={present[tag]}", flatten([item])[0]
            message = f"the message has {theirs} already, and the strategy sends {ours}"
            faults.append(Violation("conflict", message))
    if faults:
        raise ValidationError(faults)
    return [item for item in items if tag_of(item) not in present]


def _repeats(item: Item, text: str) -> bool:
    if isinstance(item, Group):
        return False
    tag, ours = split(item)
    try:
        return ours == text or standard_value(tag, ours) == standard_value(tag, text)
    except ValueError:
        return False


def _set(target: Any, item: Item) -> None:
    if isinstance(item, str):
        target.setField(*split(item))
        return
    quickfix = import_module("quickfix")
    for entry in item.entries:
        tags = [*map(tag_of, entry), 0]  # QuickFIX ends a field order with 0.
        order = quickfix.IntArray(len(tags))
        for index, tag in enumerate(tags):
            order[index] = tag
        group = quickfix.Group(item.tag, tags[0], order)
        for member in entry:
            _set(group, member)
        target.addGroup(group)
