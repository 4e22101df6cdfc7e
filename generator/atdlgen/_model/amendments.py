"""Finishing amendments on the model: dropping what they remove, and judging their limits."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from .._amend import Log, Replaced, StrategyLog
from .._diagnostics import Reporter, quote
from .._read.spellings import canonical
from .._read.vocabulary import vocabulary
from .._runtime.values.fixtypes import BOOLEAN, TEXTS
from .builder.literals import parse_bound
from .document import Document, Parameter, Strategy
from .narrowing import Removed, without

_LIMITS = {
    "minValue": "minimum",
    "maxValue": "maximum",
    "minLength": "min_length",
    "maxLength": "max_length",
    "precision": "precision",
}
_LEAST_LEGS = ("minLegs", "minSize", "requiredNumberOfLegs")
_MOST_LEGS = ("maxLegs", "maxSize", "requiredNumberOfLegs")


def with_amendments(document: Document, log: Log, reporter: Reporter) -> Document:
    """The document without the removed parameters and controls, and with the notes."""
    strategies = (
        _amended(s, log.strategies[s.name], reporter) if s.name in log.strategies else s
        for s in document.strategies
    )
    return replace(document, strategies=tuple(strategies))


def without_members(document: Document, log: Log, reporter: Reporter) -> Document:
    """The document without the removed EnumPairs.

    They stay until it is checked, as the provider's rules may rightly name them.
    """
    strategies = []
    for strategy in document.strategies:
        own = log.strategies.get(strategy.name)
        if own is not None and own.removed_members:
            _check_members(strategy, own, reporter)
            removed = Removed(members=own.removed_members.keys())
            strategy, _ = without(strategy, removed)
        strategies.append(strategy)
    return replace(document, strategies=tuple(strategies))


def told(notes: Iterable[tuple[str, str]]) -> tuple[str, ...]:
    """A sentence for each amendment."""
    by_origin: dict[str, dict[str, None]] = {}
    for origin, note in notes:
        by_origin.setdefault(origin, {})[note] = None
    return tuple(f"Amended by {o}: {'; '.join(own)}." for o, own in by_origin.items())


def _amended(strategy: Strategy, log: StrategyLog, reporter: Reporter) -> Strategy:
    for line, problem in _loosened(strategy, log, reporter):
        message = f"in {quote(strategy.name)}, {problem}, so the provider may reject such orders"
        reporter.report("looser-limit", line, message)
    if log.removed_parameters or log.removed_controls:
        removed = Removed(log.removed_parameters.keys(), controls=log.removed_controls)
        strategy, unmet = without(strategy, removed)
        for rule in unmet:
            name = next(o.name for o in rule.reads if o.name in log.removed_parameters)
            message = (
                f"no order of {quote(strategy.name)} can meet the rule"
                f" {quote(rule.message)} without {quote(name)}; remove the rule as well"
            )
            reporter.report("bad-amendment", log.removed_parameters[name], message)
    return replace(
        strategy,
        amendments=told(log.notes[None]),
        parameters=tuple(
            replace(p, amendments=told(log.notes[p.name])) for p in strategy.parameters
        ),
    )


def _check_members(strategy: Strategy, log: StrategyLog, reporter: Reporter) -> None:
    for (name, _), line in log.removed_members.items():
        if (parameter := strategy.by_name.get(name)) is None:
            continue
        if parameter.invert:
            problem = "sends the values that are not chosen, so a removed one would always count as chosen"
        elif parameter.editable:
            problem = "takes any value beside its EnumPairs"
        elif parameter.type.kind is BOOLEAN or parameter.constant is not None:
            problem = "is no choice among its EnumPairs"
        else:
            if all((name, m.id) in log.removed_members for m in parameter.members):
                message = f"this leaves {quote(name)} no EnumPair; remove the parameter"
                reporter.report("bad-amendment", line, message)
            continue
        message = f"{quote(name)} of {quote(strategy.name)} {problem}; forbid the value with a rule"
        reporter.report("bad-amendment", line, message)


def _loosened(
    strategy: Strategy, log: StrategyLog, reporter: Reporter
) -> Iterator[tuple[int, str]]:
    """What the amendments allow and the provider does not, with the line of each."""
    yield from _loosened_legs(strategy, log.replaced[None])
    for parameter in strategy.parameters:
        name = quote(parameter.name)
        for attribute, (text, line) in log.replaced[parameter.name].items():
            old = _standard(attribute, text)
            if attribute in _LIMITS:
                _check_applies(strategy, parameter, attribute, line, reporter)
                if _is_looser(parameter, attribute, old):
                    was = parameter.type.floor if old is None else old
                    yield line, f"{attribute} of {name} is looser than the provider's {was}"
            elif (attribute, old) == ("use", "required") and not parameter.required:
                yield line, f"{name} is required by the provider"
            elif (attribute, old) == ("mutableOnCxlRpl", "false") and parameter.mutable:
                yield line, f"{name} is not to change in a replace"
            elif attribute == "constValue" and old and parameter.constant is None:
                yield line, f"{name} is always {old} for the provider"


def _loosened_legs(
    strategy: Strategy, replaced: Mapping[str, Replaced]
) -> Iterator[tuple[int, str]]:
    legs = strategy.legs
    for attribute, (text, line) in replaced.items():
        if legs is None or text is None or not (text := text.strip()).isdecimal():
            continue
        fewer = attribute in _LEAST_LEGS and legs.minimum < float(text)
        more = legs.maximum is None or legs.maximum > float(text)
        if fewer or (more and attribute in _MOST_LEGS):
            yield line, f"{attribute} is looser than the provider's {text}"


def _standard(attribute: str, text: str | None) -> str | None:
    """A parameter's attribute as the reader would have it; None if it cannot be read."""
    known = vocabulary()["Parameter"].attributes[attribute.lower()]
    return canonical(known, text)[0] if text and text.strip() else None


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
        parameter.bounded or joined or getattr(parameter, _LIMITS[attribute]) is None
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


def _is_looser(parameter: Parameter, attribute: str, text: str | None) -> bool:
    is_minimum, fix_type = attribute.startswith("min"), parameter.type
    new: Any = getattr(parameter, _LIMITS[attribute])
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
