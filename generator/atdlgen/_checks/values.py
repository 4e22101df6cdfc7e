"""Bounds, constants, wire values and first values that cannot be right."""

from collections.abc import Iterator
from datetime import UTC, date, datetime, time
from decimal import ROUND_HALF_UP, Decimal

from .._diagnostics import Reporter, quote
from .._model.document import Parameter, Strategy
from .._model.forms import Control, controls
from .._runtime.values.clock import time_of_day
from .._runtime.values.fixtypes import BOOLEAN, INTEGER, NUMBER, TEXT, TEXTS, TIME
from .._runtime.values.formats import (
    EXACT,
    NULL,
    has_control,
    is_null,
    parse_number,
    words,
)


def check_values(strategy: Strategy, reporter: Reporter) -> None:
    for parameter in strategy.parameters:
        for message in crossed_bounds(parameter):
            reporter.report("crossed-bounds", parameter.line, message)
        _check_members(parameter, reporter)
        if parameter.constant is not None:
            _check_constant(parameter, reporter)
    for control in controls(strategy.layout):
        if control.initial is not None and control.parameter is not None:
            _check_start(control, strategy.by_name[control.parameter], reporter)


def is_below(first: object, second: object, parameter: Parameter) -> bool:
    """Whether one value or bound is certainly below another."""
    match first, second:
        case int() | Decimal(), int() | Decimal():
            return first < second
        case datetime(), datetime():
            return first < second
        case time(), time() if first.tzinfo == second.tzinfo:
            return first.replace(tzinfo=None) < second.replace(tzinfo=None)
        case date(), date() if type(first) is type(second):
            return first < second
        case str(), str() if parameter.type.rank and parameter.type.fits(first):
            return parameter.type.fits(second) and parameter.type.precedes(
                first, second
            )
    return False


def unscaled(value: object, parameter: Parameter) -> object:
    """A number as it is on the wire, in the unit of the parameter's bounds."""
    if parameter.times_100 and isinstance(value, Decimal):
        return value.scaleb(-2, EXACT)
    return value


def objection(value: object, parameter: Parameter) -> str | None:
    """Why a parameter can never have a value, going by its bounds and its form."""
    if is_below(value, parameter.minimum, parameter):
        return f"below the minimum, {parameter.minimum}"
    if is_below(parameter.maximum, value, parameter):
        return f"above the maximum, {parameter.maximum}"
    if (
        parameter.type.kind is INTEGER
        and isinstance(value, Decimal)
        and value != int(value)
    ):
        return "not a whole number"
    if not isinstance(value, str):
        return None
    if not parameter.type.fits(value):
        return f"not {parameter.type.expected}"
    if len(value) < (parameter.min_length or 0):
        return f"shorter than the minLength, {parameter.min_length}"
    if parameter.max_length is not None and len(value) > parameter.max_length:
        return f"longer than the maxLength, {parameter.max_length}"
    return None


def oddity(text: str) -> str | None:
    """What is suspect about a wire value that can be sent."""
    if text.strip().upper() == NULL:
        return f"is sent as written; only {NULL} sends nothing"
    return "is sent with the spaces around it" if text != text.strip() else None


def crossed_bounds(parameter: Parameter) -> Iterator[str]:
    """A message for each minimum that is above its maximum."""
    for low, high, what in (
        (parameter.minimum, parameter.maximum, "minimum"),
        (parameter.min_length, parameter.max_length, "minLength"),
    ):
        if is_below(high, low, parameter):
            yield (
                f"the {what} of {quote(parameter.name)}, {low}, is above its maximum,"
                f" {high}, so no value can be sent"
            )


def _check_members(parameter: Parameter, reporter: Reporter) -> None:
    texts = [(member.wire, member.line) for member in parameter.members]
    if parameter.type.kind is BOOLEAN:
        texts = [(text, parameter.line) for text in parameter.fixed_texts]
    faulty: dict[str, list[tuple[str, int | None]]] = {}
    for text, line in texts:
        if has_control(text):
            problem = "holds a control character, so it cannot be sent"
        elif is_null(text):
            continue
        elif odd := oddity(text):
            problem = odd
        elif parameter.type.kind is BOOLEAN or parameter.type.fits(text):
            continue
        else:
            problem = f"is not {parameter.type.expected}; it is sent as written"
        faulty.setdefault(problem, []).append((text, line))
    for problem, ((text, line), *others) in faulty.items():
        message = f"the wire value {quote(text)} {problem}"
        if others:
            message += f" (and {len(others)} more of {quote(parameter.name)})"
        reporter.report("bad-wire-value", line, message)


def _check_constant(parameter: Parameter, reporter: Reporter) -> None:
    constant, kind = parameter.constant, parameter.type.kind
    wires = {member.wire for member in parameter.members}
    problem, meant = None, None
    if not isinstance(constant, str):
        problem = objection(constant, parameter)
    elif is_null(constant):
        return
    elif has_control(constant):
        problem = "refused at every order, as it holds a control character"
    elif wires and kind is not BOOLEAN:
        if not wires.issuperset(words(constant) if kind is TEXTS else [constant]):
            problem = "not the wire value of any of its EnumPairs"
            meant = next((m.wire for m in parameter.members if m.id == constant), None)
    elif kind in (TEXT, TEXTS) or parameter.kind is TEXT:
        problem = objection(constant, parameter)
    else:
        value = parameter.compared(constant)
        if isinstance(value, datetime):
            value = time_of_day(value, parameter.zone or UTC)
        problem = objection(unscaled(value, parameter), parameter)
    problem = problem or _left_as_written(parameter)
    if problem is not None:
        message = (
            f"the constValue {quote(constant)} of {quote(parameter.name)} is {problem}"
        )
        reporter.report(
            "bad-constant",
            parameter.line,
            message,
            attribute="constValue",
            suggestion=meant,
        )


def _left_as_written(parameter: Parameter) -> str | None:
    """What would have been done to a constant, had a caller given it."""
    text, places = parameter.constant, parameter.precision
    if parameter.kind is not NUMBER or not isinstance(text, str):
        return None
    number = parse_number(text)
    if parameter.times_100 and number:
        return "sent as written, not multiplied by 100"
    if places is not None and rounded(number, places) != number:
        return f"sent as written, not rounded to {rounded(number, places):f}"
    return None


def rounded(number: Decimal, places: int) -> Decimal:
    """A number as `precision` leaves it."""
    return number.quantize(Decimal(1).scaleb(-places, EXACT), ROUND_HALF_UP, EXACT)


def _is_member(value: object, parameter: Parameter) -> bool:
    names = (text for member in parameter.members for text in (member.id, member.wire))
    return (
        parameter.type.kind is TEXTS
        or value in parameter.fixed_values
        or str(value) in names
    )


def start_problem(control: Control, parameter: Parameter) -> str | None:
    """What is wrong with a control's initValue, going by its parameter alone."""
    value = control.initial
    if (
        control.holds not in ("number", "text", "clock")
        or parameter.constant is not None
    ):
        return None
    if isinstance(value, Decimal) and parameter.type.name == "Percentage":
        value = value.scaleb(-2, EXACT)
    if isinstance(value, datetime) and parameter.zone is not None:
        value = time_of_day(value, parameter.zone)
    elif isinstance(value, time) and control.zone != parameter.zone:
        return None  # The two zones' offsets depend on the date.
    elif isinstance(value, str) and parameter.type.kind is TIME:
        value = parameter.compared(value) if parameter.type.fits(value) else value
    problem = objection(value, parameter) if parameter.bounded else None
    if not parameter.bounded and not _is_member(value, parameter):
        problem = "not one of its parameter's EnumPairs"
    return problem


def _check_start(control: Control, parameter: Parameter, reporter: Reporter) -> None:
    if problem := start_problem(control, parameter):
        percent = " percent" * (parameter.type.name == "Percentage")
        message = f"the initValue {control.initial}{percent} of {quote(control.id)} is {problem}"
        reporter.report("bad-init-value", control.line, message, attribute="initValue")
