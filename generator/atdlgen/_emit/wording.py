"""A strategy's facts in words, with its Python names: for docstrings and `show` alike."""

from collections.abc import Iterator
from datetime import UTC, time
from decimal import Decimal
from functools import partial

from .._model.conditions import Operand, Value, describe_rule, describe_test, literal
from .._model.document import Member, Parameter, Rule, Strategy
from .._model.forms import Filter
from .._runtime.legs.terms import Legs
from .._runtime.scopes.scope import Listing, Scope
from .._runtime.values.fixtypes import BOOLEAN, TEXTS, TIME
from .._runtime.values.formats import format_number, is_null
from .names import StrategyNames


def sentence(text: str) -> str:
    return text if text.endswith((".", "!", "?")) else f"{text.rstrip(':')}."


def repeats(text: str | None, *names: str | None) -> bool:
    """Whether text says no more than one of some names does."""

    def letters(text: str | None) -> str:
        return "".join(filter(str.isalnum, text or "")).casefold()

    return not text or bool(letters(text)) and letters(text) in map(letters, names)


def _listing(what: str, listing: Listing) -> Iterator[str]:
    if listing.only:
        yield f"{what} {', '.join(listing.only)}"
    if listing.never:
        yield f"not {what} {', '.join(listing.never)}"


def describe_scope(scope: Scope) -> str:
    parts = []
    for region in scope.regions:
        countries = "; ".join(_listing("country", region.countries))
        name = region.name if region.included else f"not {region.name}"
        parts.append(f"{name} ({countries})" if countries else name)
    parts += _listing("market", scope.markets)
    parts += _listing("security type", scope.security_types)
    parts += _listing("client", scope.clients)
    return "; ".join(parts) or "everywhere"


def describe_filter(condition: Filter | None) -> str | None:
    if condition is None:
        return None
    return f"Only under the filter {condition.id}: {describe_scope(condition.scope)}."


def describe_systems(strategy: Strategy) -> str | None:
    vendor = {
        "leg parameters": strategy.vendor.leg_parameters,
        "ListID (66)": strategy.vendor.tag66,
    }
    systems = [
        f"{'with' if has else 'without'} {what}"
        for what, has in vendor.items()
        if has is not None
    ]
    return f"For systems {' and '.join(systems)}." if systems else None


def describe_legs(legs: Legs) -> str:
    count = f"From {legs.minimum} to {legs.maximum}"
    if legs.maximum in (None, legs.minimum):
        count = f"{'Exactly' if legs.maximum else 'At least'} {legs.minimum}"
    return f"{count}, sent in 35={' or '.join(legs.msg_types)}."


def describe_bound(bound: object, parameter: Parameter) -> str:
    if isinstance(bound, time) and bound.tzinfo is None:
        return f"{bound} {parameter.zone or UTC}"
    return format_number(bound) if isinstance(bound, Decimal) else str(bound)


def _range(low: str | None, high: str | None, unit: str = "") -> Iterator[str]:
    if low is not None and high is not None:
        yield f"from {low} to {high}{unit}"
    elif low is not None or high is not None:
        yield f"at least {low}{unit}" if high is None else f"at most {high}{unit}"


def limits(parameter: Parameter) -> Iterator[str]:
    """What a value must be, and what becomes of it."""
    p = parameter
    if p.constant is not None:
        yield f"always {describe_bound(p.constant, p)}"
    elif p.type.kind is BOOLEAN and (p.true_wire, p.false_wire) != ("Y", "N"):
        true, false = (
            "nothing" if is_null(t) else t for t in (p.true_wire, p.false_wire)
        )
        yield f"True sends {true} and False sends {false}"
    if p.bounded:
        if p.type.name == "Percentage":
            yield "a fraction (0.25 is 25%)" + ", sent multiplied by 100" * p.times_100
        elif p.type.kind is TIME and not p.type.zoned:
            yield "a naive time means UTC"
        low, high = (
            None if b is None else describe_bound(b, p) for b in (p.minimum, p.maximum)
        )
        yield from _range(low, high)
        if p.precision is not None:
            places = f"{p.precision} decimal place{'s' * (p.precision != 1)}"
            yield f"rounded to {places}" + " of a percent" * p.times_100
    if p.bounded or (p.enumerated and p.type.kind is TEXTS):
        low, high = (
            None if n is None else str(n) for n in (p.min_length, p.max_length)
        )
        yield from _range(low, high, " characters")
    if p.invert:
        yield "the values that are not chosen are sent"
    if not p.mutable:
        yield "a replace cannot change it"
    if p.reverts:
        yield "a replace that leaves it out keeps the original"


def first_value(parameter: Parameter, names: StrategyNames) -> str | None:
    """What a new ticket gives a parameter."""
    if (start := parameter.start) is None:
        return None

    def shown(value: object) -> str:
        if isinstance(value, Member):
            return names.members[parameter.name][value.id]
        if isinstance(value, time):
            return f"{value.replace(tzinfo=None)} {value.tzinfo or ''}".rstrip()
        return (
            f'"{value}"' if isinstance(value, str) else describe_bound(value, parameter)
        )

    text = " and ".join(map(shown, start.values))
    if text and start.not_before_now:
        text += ", or now if that is later"
    if start.field is not None:
        text = f"the order's {start.field}" + f", or else {text}" * bool(text)
    return text + ", unless another control changes it" * start.may_change


def rule_words(rule: Rule, strategy: Strategy, names: StrategyNames) -> str:
    """What a rule asks for."""

    def name(operand: Operand) -> str:
        if operand.source == "parameter":
            return names.fields[operand.name]
        return f"the order's {operand.name}" if operand.leg is None else operand.name

    def value(value: Value, left: Operand) -> str:
        parameter = strategy.by_name[left.name] if left.source == "parameter" else None
        if parameter is not None and parameter.enumerated:
            ids = (m.id for m in parameter.members if m.wire == value.text)
            if (found := next(ids, None)) is not None:
                return names.members[left.name][found]
        if isinstance(value.value, bool):
            return str(value.value)
        if not isinstance(value.value, Decimal):
            return literal(value, left)
        in_percent = parameter is not None and parameter.times_100
        return format_number(value.value) + "%" * in_percent

    leaf = partial(describe_test, name=name, value=value)
    return describe_rule(rule.condition, leaf=leaf)
