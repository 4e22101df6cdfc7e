"""Controls that will not do what their author seems to expect."""

from .._diagnostics import Reporter, quote
from .._model.document import Strategy
from .._model.forms import Control, controls
from .percents import check_percent_bounds, check_percent_control


def check_forms(strategy: Strategy, reporter: Reporter) -> None:
    for control in controls(strategy.layout):
        parameter = strategy.by_name.get(control.parameter or "")
        if control.holds == "flag":
            _check_flag(control, reporter)
        elif control.holds == "number" and parameter is not None:
            check_percent_bounds(parameter, reporter)
            check_percent_control(control, parameter, reporter)


def _check_flag(control: Control, reporter: Reporter) -> None:
    if rule := next((rule for rule in control.rules if rule.clears), None):
        message = (
            f"a {control.type} always has a value, so {{NULL}} unticks"
            f" {quote(control.id)} rather than unsetting it"
        )
        reporter.report("null-flag", rule.line, message, attribute="value")
