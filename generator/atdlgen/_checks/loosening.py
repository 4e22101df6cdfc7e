"""Amended attributes that allow more than the values that they replace."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from typing import Any

from .._amend import BOUNDS, Earlier, Replaced, StrategyLog
from .._diagnostics import Reporter, quote
from .._model.builder.literals import find_zone, parse_bound
from .._model.document import Parameter, Strategy
from .._read.spellings import canonical
from .._read.vocabulary import vocabulary
from .._runtime.legs.terms import Legs

_LEAST_LEGS = ("minLegs", "minSize", "requiredNumberOfLegs")
_MOST_LEGS = ("maxLegs", "maxSize", "requiredNumberOfLegs")
_WEEKS = [date(2026, 1, 7) + timedelta(weeks=n) for n in range(52)]
"""Between them, these days have each offset of one zone to another."""


def check_loosening(strategy: Strategy, log: StrategyLog, reporter: Reporter) -> None:
    for line, earlier, problem in _loosened(strategy, log):
        outcome = (
            "so the provider may reject such orders"
            if earlier.origin is None
            else 'so that limit is gone; if you mean it, write override="true"'
        )
        message = f"in {quote(strategy.name)}, {problem}, {outcome}"
        reporter.report("looser-limit", line, message)


def _loosened(
    strategy: Strategy, log: StrategyLog
) -> Iterator[tuple[int, Earlier, str]]:
    """For each attribute that now allows more: its line, the first it exceeds, and how."""
    for name, attributes in log.replaced.items():
        parameter = strategy.by_name.get(name or "")
        for attribute, replaced in attributes.items():
            for earlier in replaced.earlier:
                problem = None
                if parameter is not None:
                    problem = _in_parameter(parameter, attribute, earlier, attributes)
                elif name is None and strategy.legs is not None:
                    problem = _in_legs(strategy.legs, attribute, earlier)
                if problem is not None:
                    yield replaced.line, earlier, problem
                    break


def _owner(earlier: Earlier) -> str:
    return earlier.origin or "the provider"


def _in_parameter(
    parameter: Parameter,
    attribute: str,
    earlier: Earlier,
    replaced: Mapping[str, Replaced],
) -> str | None:
    name, owner = quote(parameter.name), _owner(earlier)
    old, zone = _standard(attribute, earlier.text), parameter.zone
    if earlier.origin is None and "localMktTz" in replaced:
        # A zone that could not be read is being mended.
        zone = find_zone(replaced["localMktTz"].earlier[0].text or "UTC") or zone
    if attribute in BOUNDS and _is_looser(parameter, attribute, old, zone):
        was = parameter.type.floor if old is None else old
        return f"{attribute} of {name} is looser than {owner}'s {was}"
    if attribute == "localMktTz":
        for kept in ("minValue", "maxValue"):
            bound = getattr(parameter, BOUNDS[kept])
            if kept not in replaced and _widens(bound, bound, parameter, zone, kept):
                return f"this zone moves {kept} of {name} outside {owner}'s"
    if (attribute, old) == ("use", "required") and not parameter.required:
        return f"{name} is required by {owner}"
    if (attribute, old) == ("mutableOnCxlRpl", "false") and parameter.mutable:
        return f"{owner} lets no replace change {name}"
    if attribute == "constValue" and old:
        new = replaced[attribute].change.attributes.get(attribute, "").strip()
        # To give the provider's constant another value is to mend it.
        if not new or (earlier.origin is not None and new != old.strip()):
            return f"{name} is always {old} for {owner}"
    return None


def _in_legs(legs: Legs, attribute: str, earlier: Earlier) -> str | None:
    if not (text := (earlier.text or "").strip()).isdecimal():
        return None
    fewer = attribute in _LEAST_LEGS and legs.minimum < float(text)
    more = legs.maximum is None or legs.maximum > float(text)
    if fewer or (more and attribute in _MOST_LEGS):
        return f"{attribute} is looser than {_owner(earlier)}'s {text}"
    return None


def _standard(attribute: str, text: str | None) -> str | None:
    """A parameter's attribute as the reader would have it; None if it cannot be read."""
    known = vocabulary()["Parameter"].attributes[attribute.lower()]
    return canonical(known, text)[0] if text and text.strip() else None


def _is_looser(
    parameter: Parameter, attribute: str, text: str | None, zone: tzinfo | None
) -> bool:
    """Whether a bound allows more than `text` did, which was meant in `zone`."""
    is_minimum, fix_type = attribute.startswith("min"), parameter.type
    new: Any = getattr(parameter, BOUNDS[attribute])
    old: Any = fix_type.floor if attribute == "minValue" else None
    # A limit that could not be read, or is of another kind, is being mended.
    with suppress(ValueError, TypeError):
        if text is not None and attribute.endswith("Value"):
            old = parse_bound(text, fix_type, zone, is_minimum)
        elif text is not None:
            old = int(text) or (None if is_minimum else 0)
        if old is None or new is None:
            return old is not None
        if isinstance(old, time):
            return _widens(old, new, parameter, zone, attribute)
        if isinstance(old, str) and fix_type.rank is not None:
            old, new = fix_type.rank(old), fix_type.rank(new)
        return bool(new < old if is_minimum else new > old)
    return False


def _widens(
    old: object, new: object, parameter: Parameter, zone: tzinfo | None, attribute: str
) -> bool:
    """Whether a time of day lies outside an older one, of `zone`, on some day."""
    if not (isinstance(old, time) and isinstance(new, time)):
        return False
    for day in _WEEKS:
        before = datetime.combine(day, old, old.tzinfo or zone or UTC)
        after = datetime.combine(day, new, new.tzinfo or parameter.zone or UTC)
        if after < before if attribute == "minValue" else after > before:
            return True
    return False
