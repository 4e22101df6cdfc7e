"""The violations that stand whatever the unknown parts of an order turn out to be.

The generated `validate` finds and words them all. This module only chooses what to ask
it, and sets aside each answer that rests on something unknown.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from datetime import UTC, datetime, timedelta
from itertools import product
from typing import TYPE_CHECKING, Any

from ._drafts import ANY_FIELDS, UNKNOWN, Draft, Standard
from ._standard import open_fields

if TYPE_CHECKING:
    from .._runtime import Violation

_WEEKS = [datetime(2026, 1, 7, 12, tzinfo=UTC) + timedelta(weeks=n) for n in range(52)]
"""Stand in for today. Between them they have each offset of one zone to another."""

_OF_ONE_VALUE = ("required", "type", "format", "range")


def identity(violation: "Violation") -> Hashable:
    """What makes two violations one. A value's message can vary with the season."""
    words = violation.message if violation.code == "rule" else None
    return violation.code, words, violation.parameters, violation.leg


def beyond(
    found: "Iterable[Violation]", known: "Iterable[Violation]"
) -> "list[Violation]":
    seen = set(map(identity, known))
    return [violation for violation in found if identity(violation) not in seen]


def among(
    found: "Iterable[Violation]", known: "Iterable[Violation]"
) -> "list[Violation]":
    seen = set(map(identity, known))
    return [violation for violation in found if identity(violation) in seen]


def is_of_one_value(violation: "Violation") -> bool:
    return violation.code in _OF_ONE_VALUE


def certain(draft: Draft, order: Standard = ANY_FIELDS) -> "list[Violation]":
    """What is wrong with a strategy or a leg on any day, however it is sent."""
    if draft.kind.strategy is None:
        return []
    if not draft.kind.is_leg:
        return _lasting(draft, order, _is_sure)
    # A leg has no `validate`, so it is judged as the only leg of an unknown order.
    host = Draft(draft.kind.strategy, {"legs": [draft]})
    if _compares_legs(host) and not _has_wrong_value(draft):
        return []  # Much quicker, and no rule could count.
    return _lasting(host, order, _is_sure_of_leg)


def _has_wrong_value(leg: Draft) -> bool:
    faults: list[Violation] = []
    for parameter in leg.kind.cls.PARAMETERS:
        if parameter.attribute in leg.values:
            parameter.text_of(leg.values[parameter.attribute], _WEEKS[0], faults)
    return bool(faults)


def _lasting(
    draft: Draft, order: Standard, counts: "Callable[[Violation, Draft], bool]"
) -> "list[Violation]":
    """The violations that count, and that no circumstance takes away."""
    instance, today = draft.build(), _WEEKS[0]
    given = None if order is ANY_FIELDS else order.known()
    found = [v for v in instance.validate(given, now=today) if counts(v, draft)]
    if not found:
        return found
    orders = [given]
    has_rules = any(violation.code == "rule" for violation in found)
    if has_rules and (hidden := open_fields(draft, order)):
        orders.append((given or {}) | dict.fromkeys(hidden, UNKNOWN))
    seasonal = any(p.type.endswith("TimeOnly") for p in _parameters(draft))
    for fields, now in product(orders, _WEEKS if seasonal else [today]):
        if found and (fields is not given or now is not today):
            found = among(found, instance.validate(fields, now=now))
    return found


def _is_sure_of_leg(violation: "Violation", host: Draft) -> bool:
    """Whether a violation of the only leg would stand among any others."""
    if violation.leg is None or not _is_sure(violation, host):
        return False
    return is_of_one_value(violation) or not _compares_legs(host)


def _is_sure(violation: "Violation", draft: Draft) -> bool:
    """Whether a violation is about parameters alone, and all of them are known."""
    # Where there are legs, the message that carries them decides which tags meet.
    conflict = violation.code == "conflict" and not draft.kind.has_legs
    if violation.code != "rule" and not (
        violation.parameters and (conflict or is_of_one_value(violation))
    ):
        return False
    legs = draft.legs
    if violation.leg and (is_of_one_value(violation) or not _compares_legs(draft)):
        legs = [legs[violation.leg - 1]]
    records = draft, *legs
    return not any(r.hides(name) for name in violation.parameters for r in records)


def _parameters(draft: Draft) -> Iterator[Any]:
    yield from draft.kind.cls.PARAMETERS
    if draft.kind.has_legs:
        yield from draft.kind.leg.cls.PARAMETERS


def _compares_legs(draft: Draft) -> bool:
    """Whether any rule reads a leg by its number, which it does with `legs.at(n)`."""
    return "at" in draft.kind.cls._check_legs.__code__.co_names
