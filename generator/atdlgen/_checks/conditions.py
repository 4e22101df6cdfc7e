"""Comparisons that cannot mean what their author meant."""

from datetime import UTC

from .._diagnostics import Reporter, quote
from .._model.conditions import (
    ORDERINGS,
    SIGNS,
    Condition,
    Logic,
    Operand,
    Test,
    Value,
    sides,
    tests,
)
from .._model.document import Parameter, Rule, Strategy
from .._model.forms import Control, controls, state_rules
from .._runtime.values.fixtypes import BOOLEAN, TEXT, TEXTS
from .._runtime.values.formats import is_null
from .._runtime.values.rules import compare
from .values import is_below, objection, unscaled


def check_conditions(
    strategy: Strategy, reporter: Reporter, *, but_amended: bool = False
) -> None:
    for rule in strategy.rules:
        _check_guards(rule, strategy, reporter)
        for test in tests(rule.condition):
            if not (but_amended and reporter.is_amended(test.line)):
                check_test(test, strategy, {}, reporter)
    by_id = {control.id: control for control in controls(strategy.layout)}
    for control in by_id.values():
        for state_rule in state_rules(control):
            for test in tests(state_rule.condition):
                check_test(test, strategy, by_id, reporter)


def check_test(
    test: Test, strategy: Strategy, by_id: dict[str, Control], reporter: Reporter
) -> None:
    left, right = test.left, test.right
    if right is None and test.operator in ORDERINGS:
        message = f"{test.operator} with an empty value or {{NULL}} is never true"
        reporter.report("impossible-comparison", test.line, message)
    if not isinstance(right, Value):
        return
    if left.source == "parameter":
        _check_parameter(test, right, strategy.by_name[left.name], reporter)
    elif (
        left.declared
        and (declared := strategy.by_name[left.senders[0]]).kind is left.kind
    ):
        _check_parameter(test, right, declared, reporter)
    elif left.source == "control":
        _check_control(test, right, by_id[left.name], strategy, reporter)
    elif left.field and left.kind is TEXT and not left.field.type.fits(right.text):
        _never(test, right, f"FIX sends {left.field.type.expected} there", reporter)


def _never(
    test: Test,
    literal: Value,
    why: str,
    reporter: Reporter,
    meant: str | None = None,
    *,
    is_harmless: bool = False,
) -> None:
    message = f"{quote(test.left.name)} can never be {quote(literal.text)}: {why}"
    reporter.report(
        "impossible-comparison",
        test.line,
        message,
        attribute="value",
        suggestion=meant,
        is_harmless=is_harmless,
    )


def _check_parameter(
    test: Test, literal: Value, parameter: Parameter, reporter: Reporter
) -> None:
    if parameter.constant is not None:
        fixed = parameter.fixed_values
        if test.operator == "EQ" and fixed and not _is_listed(literal, parameter):
            _never(test, literal, f"it is the constant {parameter.constant}", reporter)
        return
    ordering = test.operator in ORDERINGS
    meant: str | None
    if parameter.members and not ordering and not _is_listed(literal, parameter):
        named = next(
            (m for m in parameter.members if literal.text in (m.id, m.label)), None
        )
        if named is not None:
            message = f"{quote(literal.text)} names an EnumPair, but a StrategyEdit compares wire values"
            meant = "{NULL}" if is_null(named.wire) else named.wire
            reporter.report(
                "enum-id-in-rule",
                test.line,
                message,
                attribute="value",
                suggestion=meant,
            )
        elif not parameter.editable:
            meant = reporter.nearest(literal.text, parameter.fixed_texts)
            _never(test, literal, "no EnumPair has that wire value", reporter, meant)
    elif test.loose or test.left.zone not in (None, parameter.zone or UTC):
        return
    elif parameter.enumerated:
        sign = SIGNS[test.operator]
        if (
            ordering
            and not parameter.editable
            and parameter.kind is not TEXTS
            and not any(compare(v, sign, literal.value) for v in parameter.extremes)
        ):
            message = f"no EnumPair of {quote(parameter.name)} is {test.operator} {literal.text}"
            reporter.report(
                "impossible-comparison", test.line, message, attribute="value"
            )
    else:
        value = unscaled(literal.value, parameter)
        if not ordering and (why := objection(value, parameter)):
            is_harmless = _is_beyond(value, parameter)
            _never(test, literal, f"that is {why}", reporter, is_harmless=is_harmless)
        elif ordering and _out_of_reach(test.operator, value, parameter):
            message = f"within its bounds, {quote(parameter.name)} is never {test.operator} {literal.text}"
            scale = (
                "; with multiplyBy100, a rule compares percent" * parameter.times_100
            )
            reporter.report(
                "impossible-comparison",
                test.line,
                message + scale,
                attribute="value",
                is_harmless=True,
            )


def _is_listed(literal: Value, parameter: Parameter) -> bool:
    if parameter.type.kind is BOOLEAN:
        return isinstance(literal.value, bool)
    if isinstance(literal.value, frozenset):
        return literal.value <= parameter.fixed_values
    return literal.value in parameter.fixed_values


def _is_beyond(value: object, parameter: Parameter) -> bool:
    """Whether the bounds forbid a value already, so that a rule need not."""
    return is_below(value, parameter.minimum, parameter) or is_below(
        parameter.maximum, value, parameter
    )


def _out_of_reach(operator: str, value: object, parameter: Parameter) -> bool:
    if operator in ("LT", "LE"):
        beyond, edge = is_below(value, parameter.minimum, parameter), parameter.minimum
    else:
        beyond, edge = is_below(parameter.maximum, value, parameter), parameter.maximum
    return beyond or (operator in ("LT", "GT") and value == edge)


def _check_control(
    test: Test, literal: Value, control: Control, strategy: Strategy, reporter: Reporter
) -> None:
    listed = (
        control.holds in ("choice", "multi") and control.type != "EditableDropDownList"
    )
    ids = control.item_ids
    wanted = literal.value if isinstance(literal.value, frozenset) else {literal.value}
    if listed and test.operator not in ORDERINGS and not wanted <= ids.keys():
        parameter = strategy.by_name.get(control.parameter or "")
        members = parameter.members if parameter else ()
        meant = next((m.id for m in members if m.wire == literal.text), None)
        meant = meant or reporter.nearest(literal.text, ids)
        _never(test, literal, "no ListItem has that enumID", reporter, meant)


def _is_deliberate(condition: Condition) -> bool:
    """Whether a rule negates, or picks a case: "no limit order, or a price above 0"."""
    if not isinstance(condition, Logic):
        return False
    if condition.operator == "OR" and any(
        t.operator in ("EQ", "NE") for t in tests(condition)
    ):
        return True
    return condition.operator in ("NOT", "XOR") or any(
        map(_is_deliberate, condition.parts)
    )


def _check_guards(rule: Rule, strategy: Strategy, reporter: Reporter) -> None:
    """Find an optional parameter that an ordering test makes required by accident."""
    found = list(tests(rule.condition))
    if _is_deliberate(rule.condition):
        return
    guarded = {test.left.name for test in found if test.operator in ("EX", "NX")}

    def unguarded(side: Operand) -> bool:
        parameter = (
            strategy.by_name.get(side.name) if side.source == "parameter" else None
        )
        optional = parameter and not parameter.required and parameter.constant is None
        return bool(optional) and side.name not in guarded

    for test in (test for test in found if test.operator in ORDERINGS):
        for side in filter(unguarded, sides(test)):
            message = (
                f"{quote(side.name)} is optional, but {test.operator} is false while it"
                " is unset; put the test in an OR with an NX for it"
            )
            reporter.report("unguarded-comparison", test.line, message)
