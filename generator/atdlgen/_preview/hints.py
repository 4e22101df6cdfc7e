"""What is said beneath a control while all is well: its limits, and what it will send."""

import re
from collections.abc import Callable
from datetime import UTC, datetime, time, tzinfo
from decimal import Decimal

from .._model.document import Parameter
from .._runtime.tickets import ClockControl
from .._runtime.values.fixtypes import DATE, TIME, TIMESTAMP
from .._runtime.values.formats import EXACT, format_number, format_time, to_text
from .form import Form
from .inputs import ControlInput
from .values import holds_date, is_percent
from .wording import place_of

_MOST_ZONES = 3
_BROKEN_LINE = re.compile(r"(?<![.:!?])\n(?=[a-z(])")
"""A break in the middle of a sentence, which was meant for a tooltip's width."""


def help_for(form: Form, each: ControlInput) -> str:
    """The provider's own words, without those that only repeat the label."""
    model, parameter = each.model, _parameter(form, each)
    own = [c for c in form.wording.controls.values() if c.parameter == model.parameter]
    described = parameter.description if parameter and own[-1] is model else None
    texts = [text for text in (model.tooltip, model.help) if text] or [described or ""]
    label = each.name.casefold()
    telling = (t for t in dict.fromkeys(texts) if t.casefold().rstrip(".:") != label)
    return "\n".join(_BROKEN_LINE.sub(" ", text) for text in telling)


def limits_of(form: Form, each: ControlInput) -> str:
    parameter = _parameter(form, each)
    if parameter is None or not parameter.bounded or each.model.holds == "flag":
        return ""
    low, high = parameter.minimum, parameter.maximum
    if parameter.type.kind in (TIME, TIMESTAMP, DATE):
        return _time_limits(low, high, parameter.zone or UTC)
    if isinstance(low, int | Decimal) or isinstance(high, int | Decimal):
        if low == 0 and high is None:
            return ""  # Nobody needs telling that a price is not negative.
        return _span(low, high, lambda bound: _number(each, bound))
    lengths = _span(parameter.min_length, parameter.max_length, str)
    return lengths and f"{lengths} characters"


def zones_of(form: Form) -> list[tzinfo]:
    """Those of the ticket's clocks."""
    clocks = (c for c in form.controls if isinstance(c, ClockControl))
    zones = (clock.zone or UTC for clock in clocks if not holds_date(clock))
    return list({str(zone): zone for zone in zones}.values())


def remark_on(form: Form, each: ControlInput) -> str | None:
    """A clock's time in the ticket's other zones, or what a number is rounded to."""
    control, value = each.control, each.control.value
    if each.refusal is not None:
        return None
    if isinstance(value, datetime) and not holds_date(control):
        zones = zones_of(form)
        zones = zones if len(zones) <= _MOST_ZONES else [UTC]
        others = [zone for zone in zones if str(zone) != str(control.zone or UTC)]
        return ", ".join(_there(value, control.zone or UTC, z) for z in others) or None
    binding = control._binding
    if binding is None:
        return None
    given = getattr(form.records[each.leg], binding.attribute, None)
    if isinstance(given, Decimal) and (text := binding.text_of(given)) is not None:
        sent = binding.read(text)
        return None if sent == given else f"Rounded to {_number(each, sent)} when sent"
    if given is None and binding.reverts and form.original is not None:
        return "Left blank, it keeps the original's value"
    return None


def _parameter(form: Form, each: ControlInput) -> Parameter | None:
    return form.offer.strategy.by_name.get(each.model.parameter or "")


def _number(each: ControlInput, value: object) -> str:
    if not isinstance(value, int | Decimal):
        return to_text(value)
    percent = is_percent(each.control)
    number = Decimal(format_number(Decimal(value).scaleb(2 * percent, EXACT)))
    return f"{number:{',f' if number.adjusted() > 3 else 'f'}}" + "%" * percent


def _span(low: object, high: object, word: Callable[[object], str]) -> str:
    if low is None:
        return "" if high is None else f"At most {word(high)}"
    return f"At least {word(low)}" if high is None else f"{word(low)} to {word(high)}"


def _time_limits(low: object, high: object, zone: tzinfo) -> str:
    def word(bound: object) -> str:
        if isinstance(bound, datetime):
            return f"{bound.astimezone(zone):%Y-%m-%d %H:%M:%S} {place_of(zone)}"
        if isinstance(bound, time):
            return f"{_clock(bound)} {place_of(bound.tzinfo or zone)}"
        return str(bound)

    if low is None:
        return "" if high is None else f"No later than {word(high)}"
    return f"No earlier than {word(low)}" if high is None else _span(low, high, word)


def _there(moment: datetime, own: tzinfo, other: tzinfo) -> str:
    there = moment.astimezone(other)
    days = (there.date() - moment.astimezone(own).date()).days
    day = " the next day" if days > 0 else " the day before" if days else ""
    return f"{_clock(there)}{day} in {place_of(other)}"


def _clock(moment: time | datetime) -> str:
    text = format_time(moment)
    return text[:5] if text[5:] == ":00" else text
