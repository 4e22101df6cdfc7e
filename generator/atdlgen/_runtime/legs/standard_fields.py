"""A leg's standard fields, which are sent, unlike the order's."""

from ..errors import Faults, Violation
from ..values.formats import has_control
from ..values.parameter import Known, show
from ..wire.standard_fields import StandardFields, name_of, read_order, standard_value
from ..wire.tables import TAGS
from .twins import PLAIN_TAG, twins


def leg_fields(order: StandardFields, faults: Faults) -> Known:
    """The fields, each under the tag that a single order gives it."""
    known: Known = {}
    if not hasattr(order, "items"):
        faults.append(not_a_mapping(order))
        return known
    for tag, text in read_order(order, TAGS, faults).items():
        known.setdefault(PLAIN_TAG.get(tag, tag), text)
        others = (t for t in (tag, *twins(tag)) if known.get(t, text) != text)
        if (other := next(others, None)) is not None:
            message = (
                f"{name_of(tag)} is {text}, but {name_of(other)} is {known[other]}"
            )
            faults.append(Violation("conflict", message))
        try:
            if has_control(text):
                raise ValueError(text)
            standard_value(tag, text)
        except ValueError:
            message = f"{name_of(tag)} cannot be {show(text)}"
            faults.append(Violation("format", message, (), None, str(tag)))
    return known


def not_a_mapping(order: object) -> Violation:
    return Violation("type", f"order must be a mapping, not {show(order)}")
