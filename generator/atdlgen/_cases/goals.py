"""What a strategy's cases must show."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from .._emit.wording import describe_bound
from .._model.conditions import sides, tests
from .._model.document import Bound, Parameter
from .._runtime.values.clock import ANY_DAY
from .._runtime.values.fixtypes import TEXTS
from .._runtime.values.formats import EXACT
from .._solve.claims import chosen, options_of
from .._solve.inputs import places_of
from .._solve.keys import Key
from .._solve.limits import Limit, limits_of
from .._solve.orders import ORDER
from .._solve.reasons import rule_in_words
from .._solve.requirements import Requirements
from .._solve.taste import unit_of
from .._solve.terms import TRUE, Term, any_of, both, equal, negated
from .._solve.texts import beyond

_SECOND = timedelta(seconds=1)


@dataclass(frozen=True)
class Goal:
    purpose: str
    fact: Term = TRUE
    breaks: Key | None = None
    """The requirement that the order must fail. With none, it must be valid."""
    wishes: tuple[Term, ...] = ()
    full: bool = False


def goals_of(requirements: Requirements) -> Iterator[Goal]:
    yield Goal("the smallest valid order")
    yield Goal("a valid order with as many values as it can hold", full=True)
    for parameter in requirements.strategy.parameters:
        if parameter.constant is None:
            yield from _parameter_goals(parameter, requirements)
    yield from _leg_goals(requirements)
    yield from _rule_goals(requirements)


def setting(parameter: Parameter, requirements: Requirements) -> Goal:
    given = any_of(s.value.is_set for s in requirements.sendings_of(parameter.name))
    return Goal(f"with {parameter.name}", given)


def _parameter_goals(
    parameter: Parameter, requirements: Requirements
) -> Iterator[Goal]:
    name, orders = parameter.name, requirements.orders
    for option in options_of(parameter):
        verb = "holds" if parameter.type.kind is TEXTS else "is"
        yield Goal(f"{name} {verb} {option}", chosen(orders, name, option.key))
    for limit in limits_of(parameter):
        yield from _limit_goals(limit, requirements)
    if parameter.required:
        slots = list(orders.slots_of(name))
        absent = any_of(
            both(orders.has_leg(s.leg), negated(s.input.given)) for s in slots
        )
        elsewhere = tuple(slot.input.given for slot in slots)  # One leg is enough.
        purpose = f"without {name}, which is required"
        yield Goal(purpose, absent, Key("required", name), elsewhere)


def _limit_goals(limit: Limit, requirements: Requirements) -> Iterator[Goal]:
    p, orders = limit.parameter, requirements.orders
    sendings = requirements.sendings_of(p.name)

    def at(mark: Bound) -> Term:
        return any_of(limit.measured(s.bounded, "==", mark, orders) for s in sendings)

    what = f"its {limit.kind}, {describe_bound(limit.bound, p)}"
    edge, past = _edge_and_past(limit)
    yield Goal(f"{p.name} at {what}", at(edge))
    if past is not None:
        # Where no value is just past it, such as a length of multiple values, any will do.
        key, side = Key(limit.kind, p.name), "below" if limit.is_lower else "above"
        yield Goal(f"{p.name} {side} {what}", breaks=key, wishes=(at(past),))


def _edge_and_past(limit: Limit) -> tuple[Bound, Bound | None]:
    """The last value within a limit, and the next one if there is one."""
    bound, p = limit.bound, limit.parameter
    direction = -1 if limit.is_lower else 1
    if limit.is_length:
        assert isinstance(bound, int)
        return bound, (bound + direction) or None
    if isinstance(bound, int | Decimal):
        places, exact = places_of(p), Decimal(bound).normalize(EXACT)
        exponent = min(int(exact.as_tuple().exponent), unit_of(p.type.name).adjusted())
        step = Decimal(1).scaleb(exponent if places is None else -places, EXACT)
        edge = exact.quantize(
            step, ROUND_CEILING if limit.is_lower else ROUND_FLOOR, EXACT
        )
        return edge, EXACT.fma(step, direction, edge)
    if isinstance(bound, str):
        return bound, beyond(bound, direction)
    if isinstance(bound, time):
        last = datetime.combine(
            ANY_DAY, bound.replace(microsecond=0) if bound == time.max else bound
        )
        after = last + direction * _SECOND
        return last.timetz(), after.timetz() if after.date() == ANY_DAY else None
    if isinstance(bound, datetime):
        return bound, bound + direction * _SECOND
    return bound, (
        None if bound in (date.min, date.max) else bound + timedelta(direction)
    )


def _leg_goals(requirements: Requirements) -> Iterator[Goal]:
    terms, count = requirements.strategy.legs, requirements.orders.leg_count
    if terms is None:
        return
    if least := terms.minimum:
        yield Goal(f"the least number of legs, {least}", equal(count, str(least)))
        yield Goal("one leg too few", equal(count, str(least - 1)), Key("few legs"))
    if (most := terms.maximum) is not None:
        if most != least:
            yield Goal(f"the greatest number of legs, {most}", equal(count, str(most)))
        yield Goal("one leg too many", equal(count, str(most + 1)), Key("many legs"))


def _rule_goals(requirements: Requirements) -> Iterator[Goal]:
    """A comparison is better failed by a wrong value than by a missing one."""
    leg = next(iter(requirements.orders.legs), ORDER)
    for index, rule in enumerate(requirements.strategy.rules):
        compared = (s for t in tests(rule.condition) if t.right for s in sides(t))
        wishes = dict.fromkeys(requirements.operand(s, leg).is_set for s in compared)
        yield Goal(
            f"breaks {rule_in_words(rule)}", TRUE, Key("rule", index), (*wishes,)
        )
