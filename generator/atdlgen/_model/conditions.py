"""The conditions of StrategyEdits and StateRules, as trees."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from datetime import tzinfo
from typing import Literal, TypeAlias

from .._runtime.values.fixtypes import Kind
from .._runtime.values.rules import Sign
from .standard import StandardField

SIGNS: dict[str, Sign] = {
    "EQ": "==",
    "NE": "!=",
    "LT": "<",
    "LE": "<=",
    "GT": ">",
    "GE": ">=",
}
ORDERINGS = ("LT", "LE", "GT", "GE")


@dataclass(frozen=True)
class Operand:
    """A value that a condition reads."""

    source: Literal["parameter", "field", "control"]
    name: str
    kind: Kind
    zone: tzinfo | None = None
    """Where this is set, the value is the time of day there."""
    leg: int | None = None
    field: StandardField | None = None
    senders: tuple[str, ...] = ()
    """The parameters that a standard field is read from before the order."""
    declared: bool = False
    """Whether a parameter has the standard field's own name, FIX_ and all."""


@dataclass(frozen=True)
class Value:
    """A literal, typed like the operand that it is compared with."""

    value: object
    text: str = field(compare=False)


@dataclass(frozen=True)
class Test:
    """EX, NX or a comparison. With no right side, an ordering is false."""

    operator: str
    left: Operand
    right: Operand | Value | None = None
    loose: bool = False
    """Whether the two sides have to be brought to one type at run time."""
    line: int | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Logic:
    """AND, OR, XOR (exactly one) or NOT (none)."""

    operator: str
    parts: "tuple[Condition, ...]"


Condition: TypeAlias = Test | Logic | bool


def tests(condition: Condition) -> Iterator[Test]:
    if isinstance(condition, Test):
        yield condition
    elif isinstance(condition, Logic):
        for part in condition.parts:
            yield from tests(part)


def sides(test: Test) -> list[Operand]:
    return [side for side in (test.left, test.right) if isinstance(side, Operand)]


def operands(condition: Condition) -> tuple[Operand, ...]:
    """What a condition reads, once each, in the file's order."""
    return tuple(dict.fromkeys(s for test in tests(condition) for s in sides(test)))


def rewrite(condition: Condition, change: Callable[[Test], Condition]) -> Condition:
    """Change each test, and fold away whatever is then certain."""
    if isinstance(condition, bool):
        return condition
    if isinstance(condition, Test):
        return change(condition)
    parts = [rewrite(part, change) for part in condition.parts]
    certain = sum(part is True for part in parts)
    rest = tuple(part for part in parts if not isinstance(part, bool))
    operator = condition.operator
    if operator == "AND":
        if any(part is False for part in parts):
            return False
    elif operator == "XOR" and certain == 1:
        operator = "NOT"
    elif certain:
        return operator == "OR"
    if not rest:
        return operator in ("AND", "NOT")
    return rest[0] if len(rest) == 1 and operator != "NOT" else Logic(operator, rest)


def with_unset(condition: Condition, unset: Callable[[Operand], bool]) -> Condition:
    """The condition as it stands when some operands never have a value."""

    def change(test: Test) -> Condition:
        gone = [side for side in sides(test) if unset(side)]
        rest = [side for side in sides(test) if not unset(side)]
        if not gone:
            return test
        if test.operator in ("EX", "NX"):
            return test.operator == "NX"
        if test.operator in ORDERINGS:
            return False
        if rest:
            operator = "NX" if test.operator == "EQ" else "EX"
            return replace(
                test, operator=operator, left=rest[0], right=None, loose=False
            )
        return isinstance(test.right, Value) == (test.operator == "NE")

    return rewrite(condition, change)


def atdl_name(operand: Operand) -> str:
    """What the file calls an operand."""
    return f"FIX_{operand.name}" if operand.source == "field" else operand.name


def literal(value: Value, left: Operand) -> str:
    """A literal as the file has it."""
    return f'"{value.text}"' if isinstance(value.value, str | frozenset) else value.text


def describe_test(
    test: Test,
    name: Callable[[Operand], str] = atdl_name,
    value: Callable[[Value, Operand], str] = literal,
) -> str:
    """One test in words and signs."""

    def side(side: Operand | Value | None) -> str:
        if side is None:
            return "unset"
        if isinstance(side, Value):
            return value(side, test.left)
        leg = f" of leg {side.leg}" if side.leg else ""
        return name(side) + leg + (f" in {side.zone}" if side.zone else "")

    if test.operator in ("EX", "NX"):
        return f"{side(test.left)} is {'set' if test.operator == 'EX' else 'unset'}"
    return f"{side(test.left)} {SIGNS[test.operator]} {side(test.right)}"


def describe(
    condition: Condition,
    *,
    leaf: Callable[[Test], str] = describe_test,
    nested: bool = False,
) -> str:
    """A condition in words. `leaf` words each test; by default, with the file's names."""
    if isinstance(condition, bool):
        return "always" if condition else "never"
    if isinstance(condition, Test):
        return leaf(condition)
    if condition.operator in ("XOR", "NOT"):
        word = "exactly one of" if condition.operator == "XOR" else "none of"
        word = "not" if word == "none of" and len(condition.parts) == 1 else word
        return f"{word} ({', '.join(describe(p, leaf=leaf) for p in condition.parts)})"
    parts = (describe(part, leaf=leaf, nested=True) for part in condition.parts)
    text = f" {condition.operator.lower()} ".join(parts)
    return f"({text})" if nested else text


def describe_rule(
    condition: Condition, *, leaf: Callable[[Test], str] = describe_test
) -> str:
    """What a StrategyEdit asks for. FIXatdl has only "not A or B" for "if A, then B"."""
    if not isinstance(condition, Logic) or condition.operator != "OR":
        return describe(condition, leaf=leaf)
    premises = [opposite for p in condition.parts if (opposite := _opposite(p))]
    rest = [part for part in condition.parts if not _opposite(part)]
    if not rest:
        premises, rest = premises[:-1], [condition.parts[-1]]
    if not premises:
        return describe(condition, leaf=leaf)
    if len(rest) == 1 and isinstance(both := rest[0], Logic) and both.operator == "AND":
        # Providers often repeat the premise: not A, or (A and B).
        further = tuple(part for part in both.parts if part not in premises)
        rest = [Logic("AND", further) if further else both]
    given, then = (
        describe(parts[0] if len(parts) == 1 else Logic(word, tuple(parts)), leaf=leaf)
        for word, parts in (("AND", premises), ("OR", rest))
    )
    return f"if {given}, then {then}"


def _opposite(condition: Condition) -> Condition | None:
    """What a negative condition denies."""
    if isinstance(condition, Test) and condition.operator in ("NX", "NE"):
        return replace(condition, operator={"NX": "EX", "NE": "EQ"}[condition.operator])
    if isinstance(condition, Logic) and condition.operator == "NOT":
        first, *others = condition.parts
        return Logic("OR", condition.parts) if others else first
    return None
