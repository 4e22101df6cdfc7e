"""Finishing amendments on the model: dropping what they remove, and noting what they did."""

from collections.abc import Iterable
from dataclasses import replace

from .._amend import Log, StrategyLog
from .._diagnostics import Reporter, quote
from .._runtime.values.fixtypes import BOOLEAN
from .document import Document, Strategy
from .narrowing import Removed, without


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
        cure = "forbid the value with a rule"
        if parameter.invert:
            problem = "sends the values that are not chosen, so a removed one would always count as chosen"
            cure = "add a rule that it is GE that wire value"
        elif parameter.editable:
            problem = "takes any value beside its EnumPairs"
        elif parameter.type.kind is BOOLEAN or parameter.constant is not None:
            problem = "is no choice among its EnumPairs"
        else:
            if all((name, m.id) in log.removed_members for m in parameter.members):
                message = f"this leaves {quote(name)} no EnumPair; remove the parameter"
                reporter.report("bad-amendment", line, message)
            continue
        message = f"{quote(name)} of {quote(strategy.name)} {problem}; {cure}"
        reporter.report("bad-amendment", line, message)
