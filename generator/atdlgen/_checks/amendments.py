"""Amended limits that would hold nothing, or less than what they replace."""

from datetime import datetime

from .._amend import BOUNDS, Log, Replaced
from .._diagnostics import Reporter, quote
from .._model.document import Document, Parameter, Strategy
from .._runtime.values.fixtypes import TEXTS
from .loosening import check_loosening
from .percents import check_percent_bounds
from .values import objection, unscaled


def check_amendments(document: Document, log: Log, reporter: Reporter) -> None:
    """The document is to hold the parameters that the amendments remove."""
    for strategy in document.strategies:
        if (own := log.strategies.get(strategy.name)) is None:
            continue
        for parameter in strategy.parameters:
            replaced = own.replaced[parameter.name]
            for attribute in BOUNDS.keys() & replaced.keys():
                _check_applies(
                    strategy, parameter, attribute, replaced[attribute], reporter
                )
            # A maximum of the provider's own shows the unit, and is compared below.
            if "maxValue" in replaced and not replaced["maxValue"].earlier[0].text:
                check_percent_bounds(parameter, reporter)
        check_loosening(strategy, own, reporter)


def _check_applies(
    strategy: Strategy,
    parameter: Parameter,
    attribute: str,
    replaced: Replaced,
    reporter: Reporter,
) -> None:
    """Refuse a limit that no value would be held to."""
    joined = parameter.type.kind is TEXTS and parameter.constant is None
    if parameter.bounded or joined or getattr(parameter, BOUNDS[attribute]) is None:
        return
    if replaced.change.everywhere and attribute != "precision" and _obeys(parameter):
        return
    what = "a choice among EnumPairs" if parameter.constant is None else "a constant"
    message = (
        f"{quote(parameter.name)} of {quote(strategy.name)} is {what},"
        f" which {attribute} does not limit"
    )
    reporter.report("bad-amendment", replaced.line, message)


def _obeys(parameter: Parameter) -> bool:
    """Whether each value that the file gives a parameter is within its limits."""
    values = parameter.fixed_values
    is_plain = bool(values) and parameter.kind is parameter.type.kind
    return is_plain and not any(
        isinstance(value, datetime) or objection(unscaled(value, parameter), parameter)
        for value in values
    )
