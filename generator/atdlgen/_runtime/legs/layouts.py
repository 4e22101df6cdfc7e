"""The order of the fields in one leg, which differs between versions of FIX.

QuickFIX/J and QuickFIX/Go reject a group whose fields are not in their dictionary's order.
"""

from collections.abc import Iterable
from typing import TypeAlias, get_args

from ..errors import Faults, Violation
from ..values.parameter import GROUP_COUNT, Known
from ..wire.groups import Item
from ..wire.shapes import remember
from ..wire.standard_fields import form_of, malformed, name_of
from ..wire.tables import (
    LEG_FIELDS,
    LEG_LAYOUTS,
    LENGTH_BEFORE,
    LIST_FIELDS,
    LIST_LAYOUTS,
    NAMES,
    TAGS,
)
from .standard_fields import with_lengths
from .terms import LIST_SEQUENCE, FixVersion
from .twins import LEG_TAG, PLAIN_TAG

_Plan: TypeAlias = tuple[list[tuple[str, int]], list[tuple[int, int]], Faults]
"""The fields in order, the twins of another type, and what is wrong whatever the values.

A field is a prefix and its standard tag, or "" and the index of an item.
"""

_DATA = frozenset(LENGTH_BEFORE)
_VERSIONS: tuple[FixVersion, ...] = get_args(FixVersion)
_BEGIN_STRING, _APPLICATION = TAGS["BeginString"], TAGS["ApplVerID"]
_LEG_ORDER_QTY = TAGS["LegOrderQty"]
_BY_APPLICATION = {
    "2": "FIX.4.2",
    "3": "FIX.4.2",
    "4": "FIX.4.2",
    "5": "FIX.4.3",
    "6": "FIX.4.4",
}


def version_of(given: str | None, order: Known | None) -> str:
    """The version asked for, else the nearest to the order's own, else FIX 4.4."""
    if given is not None:
        if given not in _VERSIONS:
            raise ValueError(
                f"fix_version must be one of {', '.join(_VERSIONS)}, not {given!r}"
            )
        return given
    if not order or _BEGIN_STRING not in order:
        return "FIX.4.4"
    begin = order[_BEGIN_STRING]
    if begin.startswith(("FIXT", "FIX.5")):
        return _BY_APPLICATION.get(order.get(_APPLICATION, ""), "FIX.5.0SP2")
    if begin in ("FIX.4.0", "FIX.4.1"):
        return "FIX.4.2"
    return begin if begin in _VERSIONS else "FIX.4.4"


class Layout:
    """One entry of a group: the version's fields, then the provider's in the file's order."""

    def __init__(self, msg_type: str, version: str, own: Iterable[int]) -> None:
        multileg = msg_type == "AB"
        self._layouts = LEG_LAYOUTS if multileg else LIST_LAYOUTS
        # FIX 4.2 has no multileg order. Firms that send one there borrow 4.4's.
        members = self._layouts.get(version) or self._layouts["FIX.4.4"]
        fields = LEG_FIELDS if multileg else LIST_FIELDS - {LIST_SEQUENCE}
        self._message = "a multileg order" if multileg else "a list"
        self._version, self._first = version, members[0]
        self._renamed = LEG_TAG if multileg else {}
        if multileg and _LEG_ORDER_QTY not in members:
            self._renamed = LEG_TAG | {_LEG_ORDER_QTY: TAGS["LegQty"]}
        self._allowed = fields.intersection(members)
        self._known = fields
        measured = (t for tag in own for t in (LENGTH_BEFORE.get(tag, tag), tag))
        order = dict.fromkeys((*members, *measured, GROUP_COUNT))
        self._rank = {tag: rank for rank, tag in enumerate(order)}
        self._plans: dict[tuple[object, ...], _Plan] = {}

    def entry(
        self, items: list[Item], tags: tuple[int, ...], standard: Known, faults: Faults
    ) -> list[Item]:
        """A leg's standard fields, with the `items` of its parameters and their `tags`."""
        if not _DATA.isdisjoint(standard):
            standard = with_lengths(standard, faults)
        key = tags, *standard
        plan = self._plans.get(key) or remember(
            self._plans, key, self._plan(tags, standard)
        )
        sources, stricter, found = plan
        faults += found
        for plain, tag in stricter:
            text = standard[plain]
            if form_of(plain).well_formed(text) and not form_of(tag).well_formed(text):
                faults.append(
                    Violation("format", f"{name_of(tag)} {malformed(tag, text)}")
                )
        entry: list[Item] = []
        for prefix, index in sources:
            entry.append(prefix + standard[index] if prefix else items[index])
        return entry

    def _plan(self, tags: Iterable[int], standard: Iterable[int]) -> _Plan:
        """Where a parameter and a standard field share a tag, the parameter sends it."""
        sources = {tag: ("", index) for index, tag in enumerate(tags)}
        stricter: list[tuple[int, int]] = []
        faults: Faults = []
        for plain in standard:
            tag = self._renamed.get(plain, plain)
            if tag in self._allowed:
                sources.setdefault(tag, (f"{tag}=", plain))
                if form_of(tag) is not form_of(plain):
                    stricter.append((plain, tag))
            elif tag not in sources:
                faults.append(self._no_place(tag))
        if self._first not in sources:
            first = NAMES[PLAIN_TAG.get(self._first, self._first)]
            problem = (
                f"order must hold {first}, which starts each leg of {self._message}"
            )
            faults.append(Violation("required", problem))
        return (
            [sources[t] for t in sorted(sources, key=self._rank.__getitem__)],
            stricter,
            faults,
        )

    def _no_place(self, tag: int) -> Violation:
        problem = f"{name_of(tag)} has no place in a leg of {self._message}"
        others = [version for version, tags in self._layouts.items() if tag in tags]
        if others and tag in self._known:
            problem += (
                f" in {self._version}, only in {' and '.join(others)}: see fix_version"
            )
        return Violation("transport", problem)
