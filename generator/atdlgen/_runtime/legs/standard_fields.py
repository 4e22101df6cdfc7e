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
    for tag, text in read_order(order, TAGS, faults).items():
        plain, names, well_formed = _facts(tag)
        for other in names:
            if other in known and known[other] != text:
                message = (
                    f"{name_of(tag)} is {text}, but {name_of(other)} is {known[other]}"
                )
                faults.append(Violation("conflict", message))
                break
        known.setdefault(plain, text)
        if not well_formed(text):
            message = f"{name_of(tag)} {malformed(tag, text)}"
            faults.append(Violation("format", message, (), None, str(plain)))
    return known


@lru_cache(maxsize=1024)
def _facts(tag: int) -> tuple[int, tuple[int, ...], Callable[[str], object]]:
    """A field's tag in a single order, all of its tags, and the test of its form."""
    return PLAIN_TAG.get(tag, tag), (tag, *twins(tag)), form_of(tag).well_formed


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
