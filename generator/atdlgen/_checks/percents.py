"""Fractions where percents are meant, and percents where fractions are."""

from decimal import Decimal

from .._diagnostics import Reporter, quote
from .._model.conditions import Test, Value
from .._model.document import Parameter, Strategy
from .._model.forms import Control
from .._runtime.values.formats import EXACT, format_number
from .values import is_below, objection

_FINE_STEP = Decimal("0.05")
"""A step of so few percent is of use only in a narrow range."""
_NARROW_RANGE = Decimal("0.05")
_LARGE_FRACTION = 2


def _is_percentage(parameter: Parameter) -> bool:
    return parameter.type.name == "Percentage" and parameter.bounded


def check_percent_bounds(parameter: Parameter, reporter: Reporter) -> None:
    if not _is_percentage(parameter):
        return
    low, high = parameter.minimum, parameter.maximum
    # A provider may well allow 200%, but that is no house limit.
    large = 1 if reporter.is_amended(parameter.line, "maxValue") else _LARGE_FRACTION
    if isinstance(high, Decimal) and high > large:
        attribute, bound = "maxValue", high
    elif isinstance(low, Decimal) and low >= 1 and high is None:
        attribute, bound = "minValue", low
    else:
        return
    message = (
        f"the bounds of {quote(parameter.name)} are fractions, so"
        f" {attribute}={quote(bound)} means {_scaled(bound, 2)}%"
    )
    reporter.report(
        "percent-scale",
        parameter.line,
        message,
        attribute=attribute,
        suggestion=_scaled(bound, -2),
    )


def check_percent_control(
    control: Control, parameter: Parameter, reporter: Reporter
) -> None:
    if not _is_percentage(parameter):
        return
    first, step = control.initial, control.increment
    narrow = is_below(parameter.maximum, _NARROW_RANGE, parameter)
    if isinstance(first, Decimal) and 0 < first < 1 and not objection(first, parameter):
        attribute, number = "initValue", first
    elif step is not None and step <= _FINE_STEP and not narrow:
        attribute, number = "increment", step
    else:
        return
    message = (
        f"{quote(control.id)} shows percent, so {attribute}={quote(number)}"
        f" means {number}%, not {_scaled(number, 2)}%"
    )
    reporter.report(
        "percent-scale",
        control.line,
        message,
        attribute=attribute,
        suggestion=_scaled(number, 2),
    )


def check_percent_test(test: Test, strategy: Strategy, reporter: Reporter) -> None:
    """A rule compares what is sent: percent with multiplyBy100, and else a fraction."""
    if test.left.source != "parameter" or not isinstance(test.right, Value):
        return
    parameter, number = strategy.by_name[test.left.name], test.right.value
    if not (_is_percentage(parameter) and isinstance(number, Decimal)):
        return
    is_fraction = not (parameter.times_100 or is_below(1, parameter.maximum, parameter))
    if parameter.times_100 and 0 < number < 1:
        unit, means, meant = "in percent", format_number(number), _scaled(number, 2)
    elif is_fraction and number > 1:
        unit, means, meant = "as a fraction", _scaled(number, 2), _scaled(number, -2)
    else:
        return
    message = (
        f"a rule compares {quote(parameter.name)} {unit}, so"
        f" value={quote(number)} means {means}%"
    )
    reporter.report(
        "percent-scale", test.line, message, attribute="value", suggestion=meant
    )


def _scaled(number: Decimal, places: int) -> str:
    return format_number(number.scaleb(places, EXACT))
