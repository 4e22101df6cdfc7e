"""From a strategy's fields and the caller's order to one message."""

from collections.abc import Container, Iterable, Mapping
from typing import TypeGuard, cast

from ..errors import Faults, ValidationError, Violation
from ..fields import Fields
from ..values.formats import is_null
from ..values.parameter import GROUP_COUNT, show
from ..wire.agreement import conflict
from ..wire.groups import Group, Item, check_count, split
from ..wire.parsing import Message, pairs_of
from ..wire.standard_fields import (
    Given,
    Order,
    is_message,
    malformed,
    name_of,
    read_order,
    same_value,
)
from ..wire.tables import TAGS
from .entries import Entry
from .grouping import Member, regroup
from .layout import (
    FIELD_TYPES,
    LEG_GROUPS,
    MSG_TYPE,
    MSG_TYPES,
    NO_LEGS,
    NO_ORDERS,
    Element,
    layout_of,
)
from .spelling import TIMES, has_form

_FRAME = (8, 9, 10)
"""BeginString, BodyLength and CheckSum belong to tag=value, not to the order."""
_THIS_VERSION = 1128, "9"
"""ApplVerID, where it says what the namespace says."""


def gather(fields: Message, order: Order, faults: Faults) -> tuple[Element, Entry]:
    """The kind of message and its fields. Raises ValidationError if there is no kind."""
    ours = _of_message(fields)
    theirs = _of_message(order) if is_message(order) else _of_mapping(order, faults)
    layout = _layout([*ours, *theirs], faults)
    message = _entry(layout, regroup(layout, _unframed(ours), faults), faults)
    theirs = _unframed(theirs)
    if is_message(order):
        theirs = regroup(layout, theirs, faults)
    other = _entry(layout, theirs, faults)
    checked = set(message.pairs())
    faults += _malformed(pair for pair in other.pairs() if pair not in checked)
    _compare(fields, message, other, MSG_TYPES[layout.name], faults)
    return layout, Entry(other.texts | message.texts, other.groups | message.groups)


def _compare(
    fields: Message, ours: Entry, order: Entry, msg_type: str, faults: Faults
) -> None:
    """Report what the order contradicts, or would send past the strategy's checks."""
    judged: Container[int] = ()
    if isinstance(fields, Fields) and (sender := fields._sender) is not None:
        given = list(order.texts.items())
        if GROUP_COUNT not in ours.groups and GROUP_COUNT in order.groups:
            entries = order.groups[GROUP_COUNT]
            given.append((GROUP_COUNT, str(len(entries))))
            given += (pair for entry in entries for pair in sorted(entry.pairs()))
        sender.agree(fields._wire, Given(given), None, faults, None)
        groups = {t: e for t, e in order.groups.items() if t not in LEG_GROUPS}
        own = Entry({MSG_TYPE: msg_type} | order.texts, groups)
        faults += fields._recheck([*own.pairs()])
        judged = sender.tags
    for tag, text in ours.texts.items():
        theirs = order.texts.get(tag, text)
        if tag not in judged and not same_value(tag, theirs, text):
            faults.append(conflict(tag, (theirs, None), (text, None)))
    for tag, entries in ours.groups.items():
        if order.groups.get(tag, entries) != entries:
            problem = f"the order and the strategy differ in the group {name_of(tag)}"
            faults.append(Violation("conflict", problem))


def _of_message(message: Message) -> list[Member]:
    if isinstance(message, Fields):
        return _of_items(message._items)
    return [pair for pair in pairs_of(message) if not is_null(pair[1])]


def _of_items(items: Iterable[Item]) -> list[Member]:
    return [
        (i.tag, list(map(_of_items, i.entries))) if isinstance(i, Group) else split(i)
        for i in items
    ]


def _of_mapping(order: Order, faults: Faults) -> list[Member]:
    """A mapping gives a group as a list of mappings, under the name of its count."""
    plain: dict[object, object] = {}
    groups: list[Member] = []
    for key, value in cast(Mapping[object, object], order).items():
        if _is_group(value):
            entries = [_of_mapping(entry, faults) for entry in value]
            groups += ((tag, entries) for tag in read_order({key: 1}, TAGS, faults))
        else:
            plain[key] = value
    return [*read_order(plain, TAGS, faults).items(), *groups]


def _is_group(value: object) -> TypeGuard[Iterable[Order]]:
    if not isinstance(value, list | tuple) or not value:
        return False
    return all(isinstance(entry, Mapping) for entry in value)


def _layout(members: list[Member], faults: Faults) -> Element:
    tags = {tag for tag, _ in members}
    stated = [v for tag, v in members if tag == MSG_TYPE and isinstance(v, str)]
    new = "E" if NO_ORDERS in tags else "AB" if NO_LEGS in tags else "D"
    first, *others = dict.fromkeys(stated or [new])
    if others:
        message = f"{name_of(MSG_TYPE)} is given twice, as {first} and {others[0]}"
        faults.append(Violation("conflict", message))
    if first not in MSG_TYPES.values():
        known = ", ".join(MSG_TYPES.values())
        message = f"{name_of(MSG_TYPE)} must be one of {known}, not {show(first)}"
        raise ValidationError([*faults, Violation("transport", message)])
    return layout_of(first)


def _unframed(members: list[Member]) -> list[Member]:
    spent = (MSG_TYPE, *_FRAME)
    return [m for m in members if m[0] not in spent and m != _THIS_VERSION]


def _entry(scope: Element, members: list[Member], faults: Faults) -> Entry:
    """Members of a group that stand by themselves are the group's only entry."""
    entry = Entry()
    loose: dict[int, list[Member]] = {}
    counts: dict[int, str] = {}
    for tag, value in members:
        if tag in scope.grouped:
            loose.setdefault(scope.grouped[tag], []).append((tag, value))
        elif not isinstance(value, str):
            group = scope.groups.get(tag)
            entries = [_entry(group, e, faults) if group else Entry() for e in value]
            if entry.groups.setdefault(tag, entries) != entries:
                message = f"the group {name_of(tag)} is given twice"
                faults.append(Violation("conflict", message))
        elif tag in scope.groups:
            counts[tag] = value
        elif not same_value(tag, entry.texts.setdefault(tag, value), value):
            both = f"{entry.texts[tag]} and {value}"
            message = f"{name_of(tag)} is given twice, as {both}"
            faults.append(Violation("conflict", message))
    for tag, own in loose.items():
        group = scope.groups[tag]
        if tag in entry.groups or tag in LEG_GROUPS:
            problem = f"belongs in an entry of the group {name_of(tag)}"
            faults += (
                Violation("transport", f"{name_of(t)} {problem}") for t, _ in own
            )
        else:
            entry.groups[tag] = [_entry(group, own, faults)]
    for tag, count in counts.items():
        check_count(tag, [count], len(entry.groups.get(tag, ())), faults)
    return entry


def _malformed(pairs: Iterable[tuple[int, str]]) -> Faults:
    """The caller's standard fields that lack their type's form. Times come later."""
    return [
        Violation("format", f"the order's {name_of(tag)} {malformed(tag, text, form)}")
        for tag, text in pairs
        if (form := FIELD_TYPES.get(tag))
        and form.kind not in TIMES
        and not has_form(form, text)
    ]
