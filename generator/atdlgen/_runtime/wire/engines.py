"""Putting fields on the message objects of simplefix and QuickFIX."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import lru_cache
from importlib import import_module
from typing import Any

from ..errors import Faults, ValidationError, Violation, refusal
from ..values.formats import decode
from ..values.parameter import Wire
from .encoding import encoded
from .groups import GROUP_TAGS, Group, Item, flatten, parted, split, tag_of
from .parsing import Pairs, pairs_of
from .sending import Sender
from .shapes import Shape
from .standard_fields import Given, name_of, same_value
from .tables import HEADER, LEG_FIELDS, LENGTH_BEFORE, LIST_FIELDS, TAGS

_MEMBERS = {TAGS["NoLegs"]: LEG_FIELDS, TAGS["NoOrders"]: LIST_FIELDS | GROUP_TAGS}


def add_fields(
    shape: Shape,
    wire: Wire,
    sender: Sender | None,
    recheck: Callable[[Pairs], Faults] | None,
    message: Any,
    encoding: str,
) -> None:
    """Add what the message lacks. Where it disagrees, raise and change nothing.

    `recheck` runs the rules on the message's standard fields.
    """
    is_simplefix = hasattr(message, "append_pair")
    if not is_simplefix and not hasattr(message, "addGroup"):
        name = type(message).__name__
        raise TypeError(f"add_to needs a simplefix or QuickFIX message, not {name}")
    watched = shape.watched(frozenset() if sender is None else sender.agreement.tags)
    stated = None if encoding == "utf-8" else encoding
    faults: Faults = []
    if recheck is None or sender is None or sender.rechecker is None:
        present = pairs_of(message, watched, stated)
    else:
        present = pairs_of(message, watched and watched | sender.rechecker.tags, stated)
        faults = recheck(present)
        if watched is not None:
            present = [pair for pair in present if pair[0] in watched]
    if present or faults:
        items = _absent(shape.items(wire), present, sender, wire, encoding, faults)
        if is_simplefix:
            _add_to_simplefix([*map(split, flatten(items))], message, encoding)
        else:
            _add_to_quickfix(*parted(items), message, encoding)
    elif is_simplefix:
        _add_to_simplefix(shape.pairs(wire), message, encoding)
    else:
        _add_to_quickfix(*shape.parts(wire), message, encoding)


def _absent(
    items: Sequence[Item],
    present: Pairs,
    sender: Sender | None,
    wire: Wire,
    encoding: str,
    broken: Faults,
) -> list[Item]:
    """The items that the message lacks.

    Raises where it holds anything else of ours, or where any rule is `broken`.
    """
    faults: Faults = []
    held: set[int] = set()
    for group in (item for item in items if isinstance(item, Group)):
        rest = _without(group, present, encoding, faults)
        if len(rest) < len(present):
            held.add(group.tag)
        present = rest
    if faults:
        raise ValidationError(faults)
    given = Given(present)
    if sender is not None:
        sender.agree(wire, given, None, faults, None)
    for tag, text in _as_read(parted(items)[0], encoding):
        for theirs in (theirs for found, theirs in present if found == tag):
            held.add(tag)
            judged = sender is not None and sender.sends(tag, wire)
            if not judged and not same_value(tag, text, theirs):
                faults.append(_taken(f"{tag}={theirs}", f"{tag}={text}"))
    faults += (
        _taken(f"{name_of(tag)} without its length", "it after one")
        for tag in held
        if tag in LENGTH_BEFORE and LENGTH_BEFORE[tag] not in given
    )
    if faults or broken:
        raise ValidationError(faults + broken)
    return [item for item in items if tag_of(item) not in held]


def _without(group: Group, present: Pairs, encoding: str, faults: Faults) -> Pairs:
    """The message's fields, less this very group if it has been added before."""
    start = next((i for i, (tag, _) in enumerate(present) if tag == group.tag), None)
    if start is None:
        return present
    ours = _as_read([*map(split, flatten([group]))], encoding)
    rest = present[:start] + present[start + len(ours) :]
    # A member that follows would make the last entry longer than ours.
    members = _MEMBERS.get(group.tag, GROUP_TAGS)
    after = present[start + len(ours) :][:1]
    if present[start : start + len(ours)] != ours or any(
        t in members for t, _ in after
    ):
        faults.append(_taken(f"another group {group.tag}", "its own"))
    return rest


def _as_read(fields: Pairs, encoding: str) -> Pairs:
    """Our fields as a message would hold them. ASCII is the same in every encoding."""
    if all(text.isascii() for _, text in fields):
        return fields
    return [(tag, decode(raw, encoding)) for tag, raw in encoded(fields, encoding)]


def _taken(theirs: str, ours: str) -> Violation:
    message = f"the message has {theirs} already, and the strategy sends {ours}"
    return Violation("conflict", message)


def _add_to_simplefix(fields: Pairs, message: Any, encoding: str) -> None:
    pairs = message.pairs
    for tag, raw in encoded(fields, encoding):
        if tag in HEADER:
            message.append_pair(tag, raw, header=True)
        else:
            pairs.append((b"%d" % tag, raw))


def _add_to_quickfix(
    fields: Pairs, groups: list[Group], message: Any, encoding: str
) -> None:
    if encoding != "utf-8":
        pairs = [*fields, *map(split, flatten(groups))]
        if encoded(pairs, encoding) != encoded(pairs, "utf-8"):
            problem = f"QuickFIX's Python binding writes only UTF-8, not {encoding}"
            raise refusal("transport", problem)
    if len(dict(fields)) < len(fields):
        (tag, _), *_ = Counter(tag for tag, _ in fields).most_common()
        problem = (
            f"{name_of(tag)} is repeated outside any known group, and QuickFIX would keep"
            " only the last; add the Fields that to_fix returned"
        )
        raise refusal("transport", problem)
    for tag, text in fields:
        (message.getHeader() if tag in HEADER else message).setField(tag, text)
    for group in groups:
        _set(message.getHeader() if group.tag in HEADER else message, group)


def _set(target: Any, item: Item) -> None:
    if isinstance(item, str):
        target.setField(*split(item))
        return
    for entry in item.entries:
        tags = tuple(map(tag_of, entry))
        group = import_module("quickfix").Group(item.tag, tags[0], _field_order(tags))
        for member in entry:
            _set(group, member)
        target.addGroup(group)


@lru_cache(maxsize=256)
def _field_order(tags: tuple[int, ...]) -> object:
    order = import_module("quickfix").IntArray(len(tags) + 1)
    for index, tag in enumerate((*tags, 0)):  # QuickFIX ends a field order with 0.
        order[index] = tag
    return order
