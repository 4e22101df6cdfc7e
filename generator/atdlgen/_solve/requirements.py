"""All that one edition of a strategy asks of an order, each part under its own name."""

from collections.abc import Container, Sequence
from functools import cached_property, partial

from .._model import conditions
from .._model.conditions import SIGNS, Condition, Operand, Test
from .._model.document import Parameter, Rule
from .._runtime.values.fixtypes import BOOLEAN, FIX_TYPES
from .agreement import Source, agreement, is_spelt
from .clusters import Edition, as_parameter, plain_tag
from .keys import Key, Kind
from .limits import limits_of
from .orders import ORDER, Orders, first_field
from .sending import Sending, reread
from .terms import (
    FALSE,
    TRUE,
    Term,
    all_of,
    any_of,
    at_most,
    both,
    equal,
    implies,
    negated,
    truth,
)
from .values import Known, Value


class Requirements:
    """An order is valid if it meets them all. Its standard fields count as given."""

    def __init__(self, edition: Edition, orders: Orders) -> None:
        self.edition, self.strategy, self.orders = edition, edition.strategy, orders
        self._oracle = orders.oracle
        self._unset = Value([], orders.oracle)
        self._parts: dict[Key, list[Term]] = {}
        self._operands: dict[tuple[Operand, int], Value] = {}
        self._legs = orders.legs if self.strategy.legs else []
        self.sendings: dict[tuple[str, int], Sending] = {}
        self._fields: dict[tuple[int, int], Source] = {}

        for parameter in self.strategy.parameters:
            for leg in self._legs if parameter.per_leg else [ORDER]:
                self._add_parameter(parameter, leg)
        for place, slot in orders.parameters.items():
            if place not in self.sendings or self.sendings[place].parameter.constant:
                self._add(Key("form", place[0]), negated(slot.input.given))
        for place_of_field, slot in orders.fields.items():
            sending = Sending(slot.parameter, slot.input, orders)
            self._fields[place_of_field] = Source(slot.parameter, sending.value, True)
            self._add(Key("form"), sending.takes)
        self._add_legs()
        self._add_tags()
        for index, rule in enumerate(self.strategy.rules):
            self._add(Key("rule", index), self.kept(rule))

        self.terms = {k: self._oracle.named(all_of(t)) for k, t in self._parts.items()}
        """The parts of a valid order."""

    def met(
        self, *, only: Container[Kind] | None = None, but: Container[Kind] = ()
    ) -> Term:
        """That every requirement is met; or only some kinds, or all but some."""
        kept = (
            term
            for (kind, _), term in self.terms.items()
            if (only is None or kind in only) and kind not in but
        )
        return self._oracle.named(all_of(kept))

    def sendings_of(self, name: str) -> list[Sending]:
        places = ((name, leg) for leg in (ORDER, *self._legs))
        return [self.sendings[place] for place in places if place in self.sendings]

    def _add(self, key: Key, term: Term, leg: int = ORDER) -> None:
        term = implies(self.orders.has_leg(leg), term)
        if term != TRUE or key.kind == "rule":
            self._parts.setdefault(key, []).append(term)

    def _add_parameter(self, parameter: Parameter, leg: int) -> None:
        name, slot = parameter.name, self.orders.parameters.get((parameter.name, leg))
        sending = Sending(parameter, slot.input if slot else None, self.orders)
        self.sendings[name, leg] = sending
        self._add(Key("form", name), sending.takes, leg)
        if parameter.required and parameter.constant is None:
            chosen = parameter.type.kind is BOOLEAN
            present = sending.given if chosen else sending.value.is_set
            self._add(Key("required", name), present, leg)
        for limit in limits_of(parameter):
            kept = limit.kept_by(sending.bounded, self.orders)
            self._add(Key(limit.kind, name), kept, leg)
        has_group = self.edition.document.supports_group and not (
            leg and self._multileg
        )
        if parameter.tag is None and not has_group:
            self._add(Key("transport", name), negated(sending.value.is_set), leg)

    @property
    def _multileg(self) -> bool:
        return (
            self.strategy.legs is not None and self.strategy.legs.msg_types[0] == "AB"
        )

    def _add_legs(self) -> None:
        terms, count = self.strategy.legs, self.orders.leg_count
        least, most = (terms.minimum, terms.maximum) if terms else (0, 0)
        if least:
            self._add(Key("few legs"), f"(<= {least} {count})")
        if most is not None and count != "0":
            self._add(Key("many legs"), f"(<= {count} {most})")
        if terms is None:
            return
        opener = first_field(self.strategy).tag or 0
        for leg in self._legs:
            if terms.msg_types[0] != "D":
                givers = [self._field(opener, leg), *self._sources(opener, leg)]
                if not self._multileg:
                    givers += self._sources(opener, ORDER)
                self._add(Key("form"), any_of(g.value.is_set for g in givers if g), leg)
            for p in self.strategy.parameters if terms.uniform and leg > 1 else ():
                if p.per_leg:
                    ours, first = (self.sendings[p.name, n].value for n in (leg, 1))
                    self._add(Key("conflict", p.name), ours.compare("==", first), leg)

    def _field(self, tag: int, leg: int) -> Source | None:
        return self._fields.get((plain_tag(tag) if leg else tag, leg))

    def _sources(self, tag: int, leg: int) -> list[Source]:
        """The parameters of the order, or of a leg, that send a tag."""
        return [
            Source(p, self.sendings[p.name, leg].value)
            for p in self._by_tag.get(tag, ())
            if p.per_leg is bool(leg)
        ]

    @cached_property
    def _by_tag(self) -> dict[int, list[Parameter]]:
        found: dict[int, list[Parameter]] = {}
        for parameter in self.strategy.parameters:
            if parameter.tag is not None:
                found.setdefault(parameter.tag, []).append(parameter)
        return found

    def _add_tags(self) -> None:
        head = self.edition.head
        for tag in dict.fromkeys([*self._by_tag, *head]):
            body = self._sources(tag, ORDER)
            if tag in head:
                name = Parameter(name="", type=FIX_TYPES["String"], tag=tag)
                known = Known(head[tag], head[tag])
                body.append(Source(name, Value([(TRUE, known)], self._oracle), True))
            given = self._field(tag, ORDER)
            self._add_message(tag, body, given, ORDER)
            for leg in self._legs:
                own, of_leg = self._sources(tag, leg), self._field(tag, leg)
                if self._multileg:
                    self._add_message(tag, own, of_leg, leg)
                    continue
                if given and of_leg:
                    of_leg = of_leg._replace(value=of_leg.value.otherwise(given.value))
                self._add_message(tag, body + own, of_leg or given, leg)

    def _add_message(
        self, tag: int, senders: list[Source], given: Source | None, leg: int
    ) -> None:
        for key, term in agreement(tag, senders, given, self.orders):
            self._add(key, term, leg)

    def kept(self, rule: Rule, doubted: Test | None = None) -> Term:
        """That a rule is kept. A `doubted` test of it may have either outcome."""
        places = {ORDER: TRUE}
        if any(self._varies(operand) and not operand.leg for operand in rule.reads):
            places = {leg: self.orders.has_leg(leg) for leg in self._legs}
            places[ORDER] = equal(self.orders.leg_count, "0")
        return all_of(
            implies(applies, self._holds(rule.condition, leg, doubted))
            for leg, applies in places.items()
        )

    def _varies(self, operand: Operand) -> bool:
        if operand.field is not None:
            return self.strategy.legs is not None
        return self.strategy.by_name[operand.name].per_leg

    def _holds(self, condition: Condition, leg: int, doubted: Test | None) -> Term:
        if isinstance(condition, bool):
            return truth(condition)
        if condition is doubted:
            return self._oracle.unknown(("doubted", leg), "Bool")
        if isinstance(condition, Test):
            return self._oracle.named(self._test(condition, leg))
        parts = [self._holds(part, leg, doubted) for part in condition.parts]
        return self._oracle.named(combined(condition.operator, parts))

    def _test(self, test: Test, leg: int) -> Term:
        left, right = self.operand(test.left, leg), test.right
        if test.operator in ("EX", "NX"):
            return left.is_set if test.operator == "EX" else negated(left.is_set)
        if right is None:
            return FALSE
        if right == test.left:
            certain = truth(test.operator == "EQ")
            return left.is_set if test.operator in ("LE", "GE") else certain
        sign = SIGNS[test.operator]
        if isinstance(right, conditions.Value):
            return left.against(sign, right.value, loose=test.loose)
        return left.compare(sign, self.operand(right, leg), loose=test.loose)

    def operand(self, operand: Operand, leg: int) -> Value:
        """What a rule reads, when it is applied to a leg or to the order."""
        place = operand, (operand.leg or leg) if self._varies(operand) else ORDER
        if place not in self._operands:
            value = self._read(*place).only_if(self.orders.has_leg(place[1]))
            if operand.zone is not None:
                value = self.orders.calendar.time_of_day(value, operand.zone)
            self._operands[place] = value
        return self._operands[place]

    def _sent(self, name: str, leg: int) -> Value:
        per_leg = self.strategy.by_name[name].per_leg
        sending = self.sendings.get((name, leg if per_leg else ORDER))
        return self._unset if sending is None else sending.value

    def _read(self, operand: Operand, leg: int) -> Value:
        if operand.field is None:
            return self._sent(operand.name, leg)
        tag, reader = operand.field.tag, as_parameter(operand.field)
        sources: list[Source | None] = [
            Source(self.strategy.by_name[name], self._sent(name, leg))
            for name in operand.senders
        ]
        sources.append(self._field(tag, leg) if leg else None)
        # For a leg, what the order's parameters send stands among the order's fields.
        borrowed = self._sources(tag, ORDER) if self.strategy.legs else []
        value, taken = self._unset, FALSE
        for source in filter(None, [*sources, *borrowed, self._field(tag, ORDER)]):
            own = source.value.only_if(negated(taken))
            read = reread(own, source.parameter, reader, self.orders)
            self._add(Key("form"), implies(own.is_set, read.is_set), leg)
            if any(source is each for each in borrowed):
                self._add(Key("form"), read.always(partial(is_spelt, reader)), leg)
            value = Value([*value.options, *read.options], self._oracle)
            taken = any_of([taken, own.is_set])
        return value


def combined(operator: str, parts: Sequence[Term]) -> Term:
    """AND, OR, XOR (exactly one) or NOT (none)."""
    if operator == "AND":
        return all_of(parts)
    if operator == "XOR":
        return both(any_of(parts), at_most(1, parts))
    return any_of(parts) if operator == "OR" else negated(any_of(parts))
