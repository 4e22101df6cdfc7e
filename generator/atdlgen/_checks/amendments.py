"""Amended limits that hold nothing, or that allow more than what they replace."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from .._amend import BOUNDS, Earlier, Log, StrategyLog
from .._diagnostics import Reporter, quote
from .._model.builder.literals import parse_bound
from .._model.document import Document, Parameter, Strategy
from .._read.spellings import canonical
from .._read.vocabulary import vocabulary
from .._runtime.legs.terms import Legs
from .._runtime.values.fixtypes import TEXTS
from .percents import check_percent_bounds, check_percent_rule

_LEAST_LEGS = ("minLegs", "minSize", "requiredNumberOfLegs")
_MOST_LEGS = ("maxLegs", "maxSize", "requiredNumberOfLegs")


def check_amendments(document: Document, log: Log, reporter: Reporter) -> None:
    """The document is to hold the parameters that the amendments remove."""
    for strategy in document.strategies:
        if (own := log.strategies.get(strategy.name)) is None:
            continue
        for parameter in strategy.parameters:
            replaced = own.replaced[parameter.name]
            for attribute in BOUNDS.keys() & replaced.keys():
                line = replaced[attribute].line
                _check_applies(strategy, parameter, attribute, line, reporter)
            # A maximum of the provider's own shows the unit, and is compared below.
            if "maxValue" in replaced and not replaced["maxValue"].earlier[0].text:
                check_percent_bounds(parameter, reporter)
        for rule in strategy.rules:
            if reporter.is_amended(rule.line):
                check_percent_rule(rule, strategy, reporter)
        for line, earlier, problem in _loosened(strategy, own):
            outcome = (
                "so the provider may reject such orders"
                if earlier.origin is None
                else 'so that limit is gone; if you mean it, write override="true"'
            )
            message = f"in {quote(strategy.name)}, {problem}, {outcome}"
            reporter.report("looser-limit", line, message)


def _check_applies(
    strategy: Strategy,
    parameter: Parameter,
    attribute: str,
    line: int,
    reporter: Reporter,
) -> None:
    """Refuse a limit that no value would be held to."""
    joined = parameter.type.kind is TEXTS and parameter.constant is None
    if not (
        parameter.bounded or joined or getattr(parameter, BOUNDS[attribute]) is None
    ):
        what = (
            "a constant"
            if parameter.constant is not None
            else "a choice among EnumPairs"
        )
        message = (
            f"{quote(parameter.name)} of {quote(strategy.name)} is {what},"
            f" which {attribute} does not limit"
        )
        reporter.report("bad-amendment", line, message)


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
                    problem = _in_parameter(parameter, attribute, earlier)
                elif name is None and strategy.legs is not None:
                    problem = _in_legs(strategy.legs, attribute, earlier)
                if problem is not None:
                    yield replaced.line, earlier, problem
                    break


def _owner(earlier: Earlier) -> str:
    return earlier.origin or "the provider"


def _in_parameter(parameter: Parameter, attribute: str, earlier: Earlier) -> str | None:
    name, owner = quote(parameter.name), _owner(earlier)
    old = _standard(attribute, earlier.text)
    if attribute in BOUNDS and _is_looser(parameter, attribute, old):
        was = parameter.type.floor if old is None else old
        return f"{attribute} of {name} is looser than {owner}'s {was}"
    if (attribute, old) == ("use", "required") and not parameter.required:
        return f"{name} is required by {owner}"
    if (attribute, old) == ("mutableOnCxlRpl", "false") and parameter.mutable:
        return f"{owner} lets no replace change {name}"
    if attribute == "constValue" and old and parameter.constant is None:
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


def _is_looser(parameter: Parameter, attribute: str, text: str | None) -> bool:
    is_minimum, fix_type = attribute.startswith("min"), parameter.type
    new: Any = getattr(parameter, BOUNDS[attribute])
    old: Any = fix_type.floor if attribute == "minValue" else None
    # A limit that could not be read, or is of another kind, is being mended.
    with suppress(ValueError, TypeError):
        if text is not None and attribute.endswith("Value"):
            old = parse_bound(text, fix_type, parameter.zone, is_minimum)
        elif text is not None:
            old = int(text) or (None if is_minimum else 0)
        if old is None or new is None:
            return old is not None
        if isinstance(old, str) and fix_type.rank is not None:
            old, new = fix_type.rank(old), fix_type.rank(new)
        return bool(new < old if is_minimum else new > old)
    return False
