"""Finding the legs in a message. What cannot be told with certainty is refused."""

from collections.abc import Collection
from itertools import pairwise

from ..errors import Faults, Violation
from ..wire.groups import check_count
from ..wire.parsing import UNKNOWN_GROUP, Pairs
from ..wire.standard_fields import name_of
from ..wire.tables import (
    HEADER,
    LEG_FIELDS,
    LEG_NESTED,
    LIST_FIELDS,
    LIST_NESTED,
    NAMES,
    TAGS,
)
from .terms import NO_LEGS, NO_ORDERS

_GROUPS = {
    NO_ORDERS: (TAGS["ClOrdID"], LIST_FIELDS, LIST_NESTED),
    NO_LEGS: (TAGS["LegSymbol"], LEG_FIELDS, LEG_NESTED),
}
"""By the tag that counts them: an entry's first field, its fields, and its groups' fields."""
_FRAME = HEADER | {TAGS["CheckSum"], TAGS["Signature"], TAGS["SignatureLength"]}


class Splitter:
    """Parts the body of a message from its legs, for one strategy."""

    def __init__(self, order_tags: Collection[int], leg_tags: Collection[int]) -> None:
        self._order_tags, self._leg_tags = frozenset(order_tags), frozenset(leg_tags)

    def split(
        self, pairs: Pairs, faults: Faults
    ) -> tuple[Pairs, list[Pairs], int | None]:
        """The body, the legs, and the tag that counts them."""
        tags = [tag for tag, _ in pairs]
        count_tag = next((tag for tag in _GROUPS if tag in tags), None)
        if count_tag is None:
            return pairs, [], None
        first, fields, nested = _GROUPS[count_tag]
        own = fields | self._leg_tags
        start = tags.index(count_tag)
        starts = [i for i in range(start, len(tags)) if tags[i] == first]
        found: Faults = []
        counts = [text for tag, text in pairs if tag == count_tag]
        check_count(count_tag, counts, len(starts), found)
        body, entries = pairs, []
        if starts:
            end = self._end(tags, starts[-1], own | nested)
            body = pairs[:start] + pairs[end:]
            entries = [pairs[a:b] for a, b in pairwise([*starts, end])]
            if starts[0] != start + 1:
                found.append(
                    _fault(f"group {count_tag} must start with {name_of(first)}")
                )
            found += self._misplaced(body, pairs[end:], entries, count_tag)
        if (found or _only_the_last_has_fields(entries)) and _is_sorted(tags):
            found = [
                _fault(
                    f"the legs in group {count_tag} cannot be told apart{UNKNOWN_GROUP}"
                )
            ]
        faults += found
        return body, entries, count_tag

    def _end(self, tags: list[int], last: int, members: Collection[int]) -> int:
        """Where the last leg ends: after its last field before one of the body.

        A tag that we do not know, as in an execution report, could be either's.
        """
        end = last + 1
        for index in range(end, len(tags)):
            if tags[index] in members:
                end = index + 1
            elif tags[index] in NAMES or tags[index] in self._order_tags:
                break
        return end

    def _misplaced(
        self, body: Pairs, after: Pairs, entries: list[Pairs], count_tag: int
    ) -> Faults:
        fields = _GROUPS[count_tag][1]
        # A list's body may hold an order's fields, but not after the orders.
        standard = body if count_tag == NO_LEGS else after
        outside = [tag for tag, _ in body if tag in self._leg_tags] + [
            tag for tag, _ in standard if tag in fields
        ]
        problems = [
            f"{name_of(tag)} belongs to a leg, but is outside the group"
            for tag in outside
            if tag not in self._order_tags
            and (count_tag == NO_ORDERS or tag in fields or tag not in NAMES)
        ]
        for number, entry in enumerate(entries, 1):
            tags = [tag for tag, _ in entry]
            for tag in tags:
                if tag in fields or tag in self._leg_tags:
                    if tags.count(tag) > 1:
                        problems.append(f"leg {number} has {name_of(tag)} twice")
                elif tag in self._order_tags and count_tag == NO_LEGS:
                    problems.append(
                        f"{name_of(tag)} belongs to the whole order, but is in leg {number}"
                    )
        return [_fault(problem) for problem in dict.fromkeys(problems)]


def _only_the_last_has_fields(entries: list[Pairs]) -> bool:
    """As sorting leaves them: then the last one's fields could be any leg's."""
    sizes = [len(entry) for entry in entries]
    return len(sizes) > 1 and max(sizes[:-1]) == 1 < sizes[-1]


def _is_sorted(tags: list[int]) -> bool:
    body = [tag for tag in tags if tag not in _FRAME]
    return body == sorted(body)


def _fault(message: str) -> Violation:
    return Violation("format", message)
