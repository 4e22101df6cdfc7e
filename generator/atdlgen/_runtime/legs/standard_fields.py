"""A leg's standard fields, which are sent, unlike the order's."""

from collections.abc import Callable
from functools import lru_cache

from ..errors import Faults, Violation
from ..values.parameter import Known, show
from ..wire.standard_fields import (
    StandardFields,
    form_of,
    malformed,
    name_of,
    read_order,
)
from ..wire.tables import LENGTH_BEFORE, TAGS
from .twins import PLAIN_TAG, twins


def leg_fields(order: StandardFields, faults: Faults) -> Known:
    """The fields, each under the tag that a single order gives it."""
    known: Known = {}
    if not hasattr(order, "items"):
        faults.append(not_a_mapping(order))
        return known
    given = read_order(order, TAGS, faults)
    for tag, plain, rivals, well_formed in _facts(tuple(given)):
        known[plain] = text = given[tag]
        for other in rivals:
            if given[other] != text:
                message = (
                    f"{name_of(tag)} is {text}, but {name_of(other)} is {given[other]}"
                )
                faults.append(Violation("conflict", message))
                break
        if not well_formed(text):
            message = f"{name_of(tag)} {malformed(tag, text)}"
            faults.append(Violation("format", message, (), None, str(plain)))
    return known


@lru_cache(maxsize=512)
def _facts(
    tags: tuple[int, ...],
) -> list[tuple[int, int, list[int], Callable[[str], object]]]:
    """Each tag, its tag in a single order, its twins before it, and the test of its form."""
    return [
        (
            tag,
            PLAIN_TAG.get(tag, tag),
            [t for t in tags[:index] if t in twins(tag)],
            form_of(tag).well_formed,
        )
        for index, tag in enumerate(tags)
    ]


def with_lengths(standard: Known, faults: Faults) -> Known:
    """The same fields, with each data field right after its length."""
    lengths = {LENGTH_BEFORE[tag] for tag in standard if tag in LENGTH_BEFORE}
    measured: Known = {}
    for tag, text in standard.items():
        if tag in LENGTH_BEFORE:
            before, length = LENGTH_BEFORE[tag], str(len(text.encode(errors="replace")))
            # One that was read from ISO 8859-1 has that encoding's length.
            if standard.get(before, length) not in (length, str(len(text))):
                message = f"{name_of(before)} is {standard[before]}, but the data has {length} bytes"
                faults.append(Violation("conflict", message))
            measured[before] = length
        if tag not in lengths:
            measured[tag] = text
    return measured


def not_a_mapping(order: object) -> Violation:
    return Violation("type", f"order must be a mapping, not {show(order)}")
