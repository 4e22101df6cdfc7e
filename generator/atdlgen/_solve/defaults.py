"""First values and StateRules' values that lead a trader to an invalid order."""

from collections import Counter
from decimal import Decimal

from .._checks.values import start_problem
from .._diagnostics import quote
from .._model.conditions import SIGNS, Condition, Test, Value, describe, tests
from .._model.forms import Control, StateRule, controls
from .._runtime.values.formats import to_text
from .claims import shown, unshown
from .inputs import Quantity
from .orders import ORDER
from .proofs import Prover
from .reasons import listed
from .requirements import combined
from .terms import Term, any_of, both, either, negated, number, ordered, truth


def check_defaults(prover: Prover) -> None:
    form = _Form(prover)
    together: dict[str, Term] = {}
    for control in form.bound.values():
        question = f"whether the values that {quote(control.id)} is given are valid"
        with prover.asking(question, control.line):
            claim = form.check_first_value(control)
            if claim is not None and form.keeps_first_value(control):
                together[control.id] = claim
            for rule in control.rules:
                form.check_state_rule(control, rule)
    with prover.asking("whether the first values go together", prover.strategy.line):
        form.check_together(together)


class _Form:
    def __init__(self, prover: Prover) -> None:
        self._prover, self._orders = prover, prover.orders
        self._parameters = parameters = prover.strategy.by_name
        self.bound = {
            control.id: control
            for control in controls(prover.strategy.layout)
            if control.parameter and parameters[control.parameter].constant is None
        }
        self._controls_of = Counter(c.parameter for c in self.bound.values())

    def _is_alone(self, control: Control) -> bool:
        return self._controls_of[control.parameter] == 1

    def _claim(self, control: Control, value: object) -> Term | None:
        """That the order, or one of its legs, holds what the control then sends."""
        claims = [
            shown(self._orders, control, value, s.input, alone=self._is_alone(control))
            for s in self._orders.slots_of(control.parameter or "")
        ]
        return None if None in claims else any_of(filter(None, claims))

    def check_first_value(self, control: Control) -> Term | None:
        """Returns the claim that an order has the first value, if a valid one can."""
        first = bool(control.initial) if control.holds == "flag" else control.initial
        parameter = self._parameters[control.parameter or ""]
        if first is None or start_problem(control, parameter):
            return None
        claim = self._claim(control, first)
        if claim is None or self._prover.allows(claim):
            return claim
        self._prover.reporter.report(
            "bad-default",
            control.line,
            f"{quote(control.id)} starts at {_spelt(first)}, which no valid order has,"
            f" because of {self._prover.why_not(claim)}",
            attribute="initValue",
        )
        return None

    def keeps_first_value(self, control: Control) -> bool:
        """Whether a control has the file's initValue until the trader changes it."""
        moved = control.initial_field or control.not_before_now
        reset = any(rule.clears or rule.value is not None for rule in control.rules)
        of_order = not self._parameters[control.parameter or ""].per_leg
        stated = control.initial not in (None, False) or control.holds == "number"
        return stated and of_order and self._is_alone(control) and not (moved or reset)

    def check_together(self, claims: dict[str, Term]) -> None:
        prover = self._prover
        if prover.allows(*claims.values()):
            return
        for name in list(claims):
            if not prover.allows(*(c for other, c in claims.items() if other != name)):
                del claims[name]
        starts = [f"{quote(i)} at {_spelt(self.bound[i].initial)}" for i in claims]
        prover.reporter.report(
            "bad-default",
            self.bound[next(iter(claims))].line,
            f"the ticket starts with {listed(starts)}, which no valid order has together,"
            f" because of {prover.why_not(*claims.values())}",
            attribute="initValue",
        )

    def check_state_rule(self, control: Control, rule: StateRule) -> None:
        prover, orders = self._prover, self._orders
        if rule.clears and control.holds == "flag":
            action, claim = "unticks", self._claim(control, False)
        elif rule.value is not None:
            action = f"gives {_spelt(rule.value)} to"
            claim = self._claim(control, rule.value)
        elif self._keeps_unset(control, rule):
            action = "clears and switches off"
            claim = negated(
                orders.parameters[control.parameter or "", ORDER].input.given
            )
        else:
            return
        if claim is None:
            return
        facts, when = [claim], ""
        if rule.clears or prover.allows(claim):
            facts.append(self._condition(rule.condition, control))
            when = f" when {describe(rule.condition)}"
            if prover.allows(*facts) or not prover.allows(facts[1]):
                return
        prover.reporter.report(
            "bad-default",
            rule.line,
            f"a StateRule {action} {quote(control.id)}{when}, and then no order is"
            f" valid, because of {prover.why_not(*facts)}",
            attribute="value",
        )

    def _keeps_unset(self, control: Control, rule: StateRule) -> bool:
        """Whether the order's other values leave a trader no way to set a parameter.

        A helper such as "Use a start time" does not count: the trader can tick it.
        """
        return (
            rule.clears
            and False in (rule.enabled, rule.visible)
            and self._is_alone(control)
            and (control.parameter, ORDER) in self._orders.parameters
            and all(self._test(test, control) for test in tests(rule.condition))
        )

    def _condition(self, condition: Condition, target: Control) -> Term:
        """What a StateRule's condition says of the order. The rest may be anything."""
        if isinstance(condition, bool):
            return truth(condition)
        if isinstance(condition, Test):
            term = self._test(condition, target)
            return term or self._orders.oracle.unknown(condition, "Bool")
        parts = [self._condition(part, target) for part in condition.parts]
        return self._orders.oracle.named(combined(condition.operator, parts))

    def _test(self, test: Test, target: Control) -> Term | None:
        """A test of a control as one of its parameter, where they come to the same."""
        control = self.bound.get(test.left.name)
        # A rule that reads its own control sees the value from before it acts.
        if test.left.source != "control" or control is None or control is target:
            return None
        slot = self._orders.parameters.get((control.parameter or "", ORDER))
        if slot is None or not self._is_alone(control) or test.loose:
            return None
        given, literal = slot.input, test.right
        if test.operator in ("EX", "NX"):
            if control.holds not in ("number", "text", "clock"):
                return None  # A list may show an item that sends nothing.
            return given.given if test.operator == "EX" else negated(given.given)
        if not isinstance(literal, Value):
            return None
        if isinstance(given, Quantity) and isinstance(literal.value, Decimal):
            mark = number(unshown(slot.parameter, literal.value))
            holds = ordered(given.shape.terms, SIGNS[test.operator], [mark])
            if test.operator == "NE":
                return either(negated(given.given), holds)
            return both(given.given, holds)
        if test.operator not in ("EQ", "NE") or control.holds not in ("choice", "flag"):
            return None
        claim = self._claim(control, literal.value)
        return claim and (claim if test.operator == "EQ" else negated(claim))


def _spelt(value: object) -> str:
    if isinstance(value, frozenset):
        return quote(to_text(value))
    return str(value).lower() if isinstance(value, bool) else quote(value)
