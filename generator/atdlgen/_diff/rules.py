"""Rules, compared by what they require rather than by how they are written."""

from collections.abc import Sequence

from .._diagnostics import quote
from .._model.conditions import Condition, Operand, Test, Value, describe
from .._model.document import Rule
from .._runtime.values.fixtypes import TEXT
from .._solve.keys import Key
from .changes import Log
from .meanings import Judge

_MIRRORED = {"GT": "LT", "GE": "LE"}


def compare_rules(
    old: Sequence[Rule], new: Sequence[Rule], judge: Judge, log: Log
) -> bool:
    """Returns whether a rule that is otherwise the same has another message."""
    before = {meaning(rule.condition): rule for rule in old}
    after = {meaning(rule.condition): index for index, rule in enumerate(new)}
    gone = [rule for key, rule in before.items() if key not in after]
    for key, index in after.items():
        rule, verdict = new[index], judge.requirement(Key("rule", index))
        text = f"{describe(rule.condition)} ({quote(rule.message)})"
        earlier = next((each for each in gone if each.message == rule.message), None)
        if key in before:
            if verdict.refuses:
                log.add(verdict, "rule", f"unchanged rule, on changed values: {text}")
            continue
        if earlier is None:
            message = f"new rule: {text}"
        else:
            gone.remove(earlier)
            message = f"changed rule: {text}; it was {describe(earlier.condition)}"
        harmless = "" if verdict.refuses else "; it refuses no order that was valid"
        log.add(verdict, "rule", message + harmless)
    for rule in gone:
        log.compatible(
            "rule", f"removed rule: {describe(rule.condition)} ({quote(rule.message)})"
        )
    kept = before.keys() & after.keys()
    was, now = (
        {r.message for r in rules if meaning(r.condition) in kept}
        for rules in (old, new)
    )
    return was != now


def meaning(condition: Condition) -> object:
    """A key that is the same whatever the order and the nesting of the operands."""
    if isinstance(condition, bool):
        return condition
    if isinstance(condition, Test):
        left, right = _side(condition.left), _side(condition.right)
        if condition.operator in _MIRRORED:
            return _MIRRORED[condition.operator], right, left
        symmetric = condition.operator in ("EQ", "NE")
        return (
            (condition.operator, frozenset([left, right]))
            if symmetric
            else (condition.operator, left, right)
        )
    keys = [meaning(part) for part in condition.parts]
    if condition.operator == "XOR":
        return "XOR", frozenset((key, keys.count(key)) for key in keys)
    parts: set[object] = set()
    for key in keys:
        if isinstance(key, tuple) and key[0] == condition.operator != "NOT":
            parts.update(key[1])
        else:
            parts.add(key)
    alone = len(parts) == 1 and condition.operator != "NOT"
    return parts.pop() if alone else (condition.operator, frozenset(parts))


def _side(side: Operand | Value | None) -> object:
    if isinstance(side, Operand):
        name = side.field.tag if side.field else side.name
        return name, side.leg, side.zone, side.declared, side.kind is TEXT
    return side and ("value", side.value)
