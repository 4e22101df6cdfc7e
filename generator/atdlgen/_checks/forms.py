"""Controls that will not do what their author seems to expect."""

from decimal import Decimal

from .._diagnostics import Reporter, quote
from .._model.document import Parameter, Strategy
from .._model.forms import Control, controls
from .._runtime.values.formats import EXACT, format_number
from .values import is_below, objection

_FINE_STEP = Decimal("0.05")
"""A step of so few percent is of use only in a narrow range."""
_NARROW_RANGE = Decimal("0.05")
_LARGE_FRACTION = 2


def check_forms(strategy: Strategy, reporter: Reporter) -> None:
    for control in controls(strategy.layout):
        parameter = strategy.by_name.get(control.parameter or "")
        if control.holds == "flag":
            _check_flag(control, reporter)
        elif (
            control.holds == "number"
            and parameter is not None
            and parameter.type.name == "Percentage"
            and parameter.bounded
        ):
            _check_percent_bounds(parameter, reporter)
            _check_percent_control(control, parameter, reporter)


def _check_flag(control: Control, reporter: Reporter) -> None:
    if rule := next((rule for rule in control.rules if rule.clears), None):
        message = (
            f"a {control.type} always has a value, so {{NULL}} unticks"
            f" {quote(control.id)} rather than unsetting it"
        )
        reporter.report("null-flag", rule.line, message, attribute="value")


def _check_percent_bounds(parameter: Parameter, reporter: Reporter) -> None:
    low, high = parameter.minimum, parameter.maximum
    if isinstance(high, Decimal) and high > _LARGE_FRACTION:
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


def _check_percent_control(
    control: Control, parameter: Parameter, reporter: Reporter
) -> None:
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


def _scaled(number: Decimal, places: int) -> str:
    return format_number(number.scaleb(places, EXACT))
