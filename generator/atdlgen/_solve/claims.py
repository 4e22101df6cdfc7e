"""What an order can be said to hold: a member, a truth, or a control's value."""

from collections.abc import Iterator
from datetime import UTC, date, datetime, time
from decimal import Decimal
from typing import NamedTuple

from .._checks.values import rounded
from .._model.document import Parameter
from .._model.forms import Control
from .._runtime.values.clock import on_market_date
from .._runtime.values.fixtypes import BOOLEAN, DATE, INTEGER, NUMBER, TIME, TIMESTAMP
from .._runtime.values.formats import EXACT, is_null, parse_number, to_text, words
from .inputs import Input, OneOf, Quantity, SomeOf, Text
from .orders import Orders
from .terms import FALSE, Term, all_of, any_of, both, negated


class Option(NamedTuple):
    """A member, or one of a Boolean's two values."""

    key: str | bool
    wire: str

    def __str__(self) -> str:
        return str(self.key).lower() if isinstance(self.key, bool) else self.key


def options_of(parameter: Parameter) -> list[Option]:
    if parameter.type.kind is BOOLEAN and parameter.constant is None:
        return [Option(True, parameter.true_wire), Option(False, parameter.false_wire)]
    members = parameter.members if parameter.enumerated else ()
    return [Option(member.id, member.wire) for member in members]


def chosen(orders: Orders, name: str, key: str | bool) -> Term:
    """That a parameter holds an option; if it is a leg's, in some leg."""
    inputs = (slot.input for slot in orders.slots_of(name))
    return any_of(
        each.options.get(key, FALSE)
        for each in inputs
        if isinstance(each, OneOf | SomeOf)
    )


def shown(
    orders: Orders, control: Control, value: object, given: Input, *, alone: bool
) -> Term | None:
    """That an input is what a control makes of a value, as a ticket would.

    None where that sends nothing, or is not certain. `alone` says that the parameter
    has no other control.
    """
    parameter = orders.strategy.by_name[control.parameter or ""]
    if control.holds == "flag":
        if not (value or alone):
            return None
        named = control.checked if value else control.unchecked
        plain = control.checked is None and control.unchecked is None
        return _picked(parameter, given, [bool(value) if plain else named], alone)
    if isinstance(value, frozenset):
        return _picked(parameter, given, sorted(value), alone)
    if value in control.item_ids and parameter.members:
        return _picked(parameter, given, [str(value)], alone)
    if control.holds == "clock" and isinstance(given, Quantity):
        return (
            any_of(_moments(orders, control, value, given))
            if isinstance(value, date | time)
            else None
        )
    return _typed(parameter, given, value)


def _picked(
    parameter: Parameter, given: Input, ids: list[str | bool | None], alone: bool
) -> Term | None:
    truths = {m.id: m.truth for m in parameter.members if m.truth is not None}
    sending = {o.key for o in options_of(parameter) if not is_null(o.wire)}
    keys = [truths.get(i, i) if isinstance(i, str) else i for i in ids]
    keys = [key for key in keys if key in sending]
    if not keys or not isinstance(given, OneOf | SomeOf):
        return None
    return all_of(
        when if key in keys else negated(when)
        for key, when in given.options.items()
        if key in keys or (alone and isinstance(given, SomeOf))
    )


def _typed(parameter: Parameter, given: Input, value: object) -> Term | None:
    """A number, a span of time or free text."""
    if isinstance(given, OneOf) and given.free is not None:
        given = given.free
    if isinstance(given, Quantity) and given.shape.kind in (INTEGER, NUMBER):
        try:
            amount = unshown(parameter, parse_number(to_text(value)))
        except ValueError:
            return None
        if given.shape.kind is NUMBER and given.places is not None:
            amount = rounded(amount, given.places)
        return given.equals(amount)
    if isinstance(given, Quantity):
        fits = isinstance(value, time) and given.shape.kind is TIME
        return given.equals(value) if fits else None
    text = to_text(value)
    if isinstance(given, Text):
        return given.options.get(text)
    members = (m.id for m in parameter.members if text in (m.wire, m.id))
    if isinstance(given, SomeOf) and not given.listed:
        return all_of(given.options[w] for w in words(text) if w in given.options)
    return _picked(parameter, given, [next(members, None)], alone=False)


def unshown(parameter: Parameter, number: Decimal) -> Decimal:
    """A control's number in the caller's unit: a control shows percent."""
    return number.scaleb(-2, EXACT) if parameter.type.name == "Percentage" else number


def _moments(
    orders: Orders, control: Control, value: date | time, given: Quantity
) -> Iterator[Term]:
    zone = control.zone or UTC
    for now, when in orders.calendar.nows.items():
        if isinstance(value, time):
            moment = on_market_date(value, zone, now)
        else:
            moment = (
                value
                if isinstance(value, datetime)
                else datetime.combine(value, time(12), zone)
            )
        moment = moment.replace(microsecond=moment.microsecond // 1000 * 1000)
        parts = {
            TIMESTAMP: moment,
            TIME: moment.astimezone(UTC).time(),
            DATE: moment.astimezone(zone).date(),
        }
        if given.shape.kind not in parts:
            yield when  # A clock on a number: `control-mismatch` has been reported.
        else:
            yield both(when, given.equals(parts[given.shape.kind]))
