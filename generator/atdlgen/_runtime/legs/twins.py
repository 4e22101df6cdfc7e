"""The two names that FIX has for a field of a leg: Symbol and LegSymbol."""

from collections.abc import Iterable
from functools import cache

from ..values.parameter import Known
from ..wire.tables import LEG_FIELDS, TAGS

LEG_TAG = {
    TAGS[name[3:]]: tag
    for name, tag in TAGS.items()
    if name.startswith("Leg") and name[3:] in TAGS and tag in LEG_FIELDS
} | {TAGS["OrderQty"]: TAGS["LegQty"]}
"""For a field of a single order, its twin in a NewOrderMultileg: 55 to 600."""

PLAIN_TAG = {leg: plain for plain, leg in LEG_TAG.items()}

_QUANTITIES = TAGS["OrderQty"], TAGS["LegQty"], TAGS["LegOrderQty"]


@cache
def twins(tag: int) -> tuple[int, ...]:
    """The other tags by which FIX knows a field of a leg."""
    others = (
        _QUANTITIES if tag in _QUANTITIES else (LEG_TAG.get(tag), PLAIN_TAG.get(tag))
    )
    return tuple(other for other in others if other is not None and other != tag)


def under(tags: Iterable[int], known: Known) -> Known:
    """A leg's fields for these tags, by whichever of its names each was given."""
    found: Known = {}
    for tag in tags:
        if tag in known:
            found[tag] = known[tag]
            continue
        for twin in twins(tag):
            if twin in known:
                found[tag] = known[twin]
    return found
