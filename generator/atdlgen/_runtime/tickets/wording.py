"""Violations in the form's own labels and units."""

from collections.abc import Sequence
from datetime import UTC, datetime, time, tzinfo
from decimal import Decimal

from ..errors import Violation
from ..values.clock import in_utc, on_market_date
from ..values.derived import Wrapper
from ..values.formats import EXACT, format_number, format_time, to_decimal
from ..values.numbers import Integer, Number
from ..values.parameter import Parameter
from ..values.times import Clocked
from .clocks import ClockControl
from .controls import TextControl
from .parts import Control


def reword(
    violation: Violation, controls: Sequence[Control], value: object, now: datetime
) -> str:
    """Say what is wrong with `controls`, the first of which gave its parameter `value`."""
    if violation._aside:
        return f"{violation.message} ({_relabelled(violation._aside, controls)})"
    parameter = controls[0]._binding if controls else None
    if parameter is None or violation.code == "rule":
        return violation.message
    own = [control for control in controls if control._binding is parameter]
    problem = violation.message.removeprefix(f"{parameter.attribute} ")
    if problem == violation.message:
        return _relabelled(violation.message, controls)
    if violation.code == "range":
        problem = _out_of_bounds(parameter, own[0], value, now) or problem
    elif violation.code == "immutable":
        problem = "cannot change in a replace"
    elif violation.code == "type" and problem.startswith("has no value for "):
        problem = "cannot be sent as chosen: the provider's file has no value for it"
    elif violation.code == "conflict" and problem.startswith("has different values"):
        problem = "is given different values by its controls"
    alone = len(own) == 1 and own[0].type != "RadioButton"
    name = own[0]._name() if alone else parameter.label or parameter.name
    others = [control for control in controls if control not in own]
    return f"{name.rstrip(': ')} {_relabelled(problem, others)}"


def _relabelled(text: str, controls: Sequence[Control]) -> str:
    """Put a label for the first mention of each control's parameter."""
    words = text.split(" ")
    names = {c._binding.attribute: c._name() for c in controls if c._binding}
    for place, word in enumerate(words):
        bare = word.rstrip(",;:")
        words[place] = names.pop(bare, bare) + word[len(bare) :]
    return " ".join(words)


def _out_of_bounds(
    parameter: Parameter[object], control: Control, value: object, now: datetime
) -> str | None:
    while isinstance(parameter, Wrapper):
        parameter = parameter.base
    if isinstance(parameter, Integer | Number) and parameter.accepts(value):
        percent = parameter.type == "Percentage" and type(control) is not TextControl
        return _number(parameter, value, percent)
    if isinstance(parameter, Clocked) and isinstance(value, datetime | time):
        zone = control.zone if isinstance(control, ClockControl) else None
        return _time(parameter, value, zone or UTC, now)
    return None


def _number(parameter: Integer | Number, value: object, percent: bool) -> str | None:
    def shown(number: Decimal | int) -> str:
        scaled = Decimal(number).scaleb(2 if percent else 0, EXACT)
        return format_number(scaled) + ("%" if percent else "")

    given = to_decimal(value)
    sent = to_decimal(parameter.read(parameter.text_of(value) or ""))
    actual = shown(sent) + (f" (rounded from {shown(given)})" if sent != given else "")
    if parameter.minimum is not None and sent < parameter.minimum:
        return f"must be at least {shown(parameter.minimum)}, not {actual}"
    if parameter.maximum is not None and sent > parameter.maximum:
        return f"must be at most {shown(parameter.maximum)}, not {actual}"
    return None


def _time(
    parameter: Clocked[object], value: datetime | time, zone: tzinfo, now: datetime
) -> str | None:
    """The bound on the value's own day, as a clock in `zone` shows them both."""
    if isinstance(value, time):
        value = on_market_date(in_utc(value, now), UTC, now)
    bounds = (parameter.minimum, "earlier"), (parameter.maximum, "later")
    for bound, side in bounds:
        if bound is None:
            continue
        dated = isinstance(bound, datetime)
        if isinstance(bound, time):
            bound = on_market_date(bound, parameter.zone, value)
        first, second = bound.astimezone(UTC), value.astimezone(UTC)
        if second < first if side == "earlier" else second > first:
            limit, actual = (_clock(m.astimezone(zone), dated) for m in (bound, value))
            return f"must be no {side} than {limit} {zone}, not {actual}"
    return None


def _clock(moment: datetime, dated: bool) -> str:
    text = format_time(moment)
    text = text[:5] if text[5:] == ":00" else text
    return f"{moment.date()} {text}" if dated else text
