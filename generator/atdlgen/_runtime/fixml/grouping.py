"""Finding the repeating groups in a flat run of fields."""

from collections import deque
from collections.abc import Iterator
from functools import cached_property
from typing import TypeAlias

from ..errors import Faults, Violation
from ..wire.groups import check_count
from ..wire.parsing import UNKNOWN_GROUP
from ..wire.standard_fields import name_of
from .custom import CustomTags
from .layout import LEG_GROUPS, Element

Member: TypeAlias = "tuple[int, str | list[list[Member]]]"
"""A tag with its text, or a group's count tag with the entries."""


def regroup(layout: Element, members: list[Member], faults: Faults) -> list[Member]:
    """The members, with each count and the fields that it counts made one group."""
    finder = _Finder(layout, members, faults)
    return [finder.take(layout) for _ in finder.tags()]


class _Finder:
    def __init__(self, layout: Element, members: list[Member], faults: Faults) -> None:
        self._layout, self._members, self._faults = layout, members, faults
        self._rest = deque(members)

    def tags(self) -> Iterator[int]:
        """The tag that comes next, for as long as one is left."""
        while self._rest:
            yield self._rest[0][0]

    def take(self, scope: Element) -> Member:
        tag, value = self._rest.popleft()
        if tag not in scope.groups or not isinstance(value, str):
            return tag, value
        entries = self._entries(scope.groups[tag], value)
        check_count(tag, [value], len(entries), self._faults)
        return tag, entries

    def _entries(self, group: Element, count: str) -> list[list[Member]]:
        entries: list[list[Member]] = []
        earlier: set[int] = set()
        own: set[int] = set()
        for tag in self.tags():
            is_last = str(len(entries)) == count.lstrip("0")
            if tag == group.members[0]:
                entries.append([])
                earlier |= own
                own.clear()
            elif not entries or not (
                group.holds(tag) or self._is_custom(tag, group, is_last, earlier)
            ):
                break
            if tag in own:
                where = f"one entry of the group {name_of(group.count_tag or 0)}"
                problem = f"{name_of(tag)} is twice in {where}{UNKNOWN_GROUP}"
                self._faults.append(Violation("format", problem))
            own.add(tag)
            entries[-1].append(self.take(group))
        return entries

    def _is_custom(
        self, tag: int, group: Element, is_last: bool, earlier: set[int]
    ) -> bool:
        """Whether a tag that FIX does not put in a group is a leg's all the same."""
        if group.count_tag not in LEG_GROUPS or self._layout.holds(tag):
            return False
        if not is_last or tag in earlier or self._custom.is_of_leg(tag):
            return True
        if not self._custom.is_known(tag):
            problem = "follows the last leg, and may be that leg's or the order's"
            message = f"{name_of(tag)} {problem}; give the order's before the legs"
            self._faults.append(Violation("format", message))
        return False

    @cached_property
    def _custom(self) -> CustomTags:
        return CustomTags((t, v) for t, v in self._members if isinstance(v, str))
