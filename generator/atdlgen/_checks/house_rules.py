"""Comparisons in an amendment's rules that would not hold an order to what they say.

A rule under "*" stands in many strategies, so these checks take a whole module.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from .._amend import StrategyLog
from .._diagnostics import Reporter, has_errors, quote
from .._model.conditions import ORDERINGS, Test, Value, tests
from .._model.document import Strategy
from .._runtime.values.fixtypes import FIX_TYPES, TEXT, TEXTS
from .conditions import check_test
from .percents import check_percent_test


class _Use(NamedTuple):
    """A comparison as it stands in one strategy."""

    test: Test
    strategy: Strategy
    reporter: Reporter
    is_left_free: bool
    """Whether an amendment has said that it knows of the parameter there."""


def check_house_rules(
    strategies: Iterable[tuple[Strategy, Reporter]], logs: Mapping[str, StrategyLog]
) -> None:
    """The strategies are to hold the parameters and members that amendments remove."""
    alike: dict[object, list[_Use]] = {}
    for use in _uses(strategies, logs):
        test = use.test
        text = test.right.text if isinstance(test.right, Value) else None
        key = use.reporter.locate(test.line), test.left.name, test.operator, text
        alike.setdefault(key, []).append(use)
        check_percent_test(test, use.strategy, use.reporter)
        _check_kind(use)
    for uses in alike.values():
        _check_value(uses)


def _uses(
    strategies: Iterable[tuple[Strategy, Reporter]], logs: Mapping[str, StrategyLog]
) -> Iterator[_Use]:
    for strategy, reporter in strategies:
        if (log := logs.get(strategy.name)) is None:
            continue
        for test in (t for rule in strategy.rules for t in tests(rule.condition)):
            if reporter.is_amended(test.line):
                yield _Use(test, strategy, reporter, log.mentions(test.left.name))


def _check_value(uses: Sequence[_Use]) -> None:
    """A value that no strategy has is an error. One that only some lack may be meant."""
    void = list(map(_is_void, uses))
    for (test, strategy, reporter, is_left_free), lacks in zip(uses, void, strict=True):
        if all(void) or not lacks:
            check_test(test, strategy, {}, reporter)
        elif isinstance(test.right, Value) and not is_left_free:
            name = quote(test.left.name)
            message = (
                f"in {quote(strategy.name)}, {name} is never {quote(test.right.text)};"
                " if it has another wire value there, add a rule for that, and then"
                f" say so with <Parameter name={name}/>"
            )
            reporter.report("bypassed-limit", test.line, message, attribute="value")


def _is_void(use: _Use) -> bool:
    trial = use.reporter.blank()
    check_test(use.test, use.strategy, {}, trial)
    return has_errors(trial.diagnostics)


def _check_kind(use: _Use) -> None:
    """Text and sets compare in ways that the author of a limit hardly means."""
    test, report = use.test, use.reporter.report
    if not isinstance(test.right, Value):
        return
    name, text = quote(test.left.name), test.right.text
    if test.operator in ORDERINGS:
        if test.left.kind is TEXT and not test.loose and FIX_TYPES["Float"].fits(text):
            message = (
                f"{name} is text in {quote(use.strategy.name)}, so {test.operator}"
                " compares by the alphabet, where 10 is below 9; give it a numeric type"
            )
            report("incomparable", test.line, message)
    elif test.left.kind is TEXTS and not use.is_left_free:
        message = (
            f"{name} holds several values, and {test.operator} compares them all at once"
            f" with {quote(text)}; to forbid one, use LE with those that are allowed, or"
            f" say that you mean this with <Parameter name={name}/>"
        )
        report("bypassed-limit", test.line, message)
