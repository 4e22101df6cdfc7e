"""Conditions as Python functions."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import groupby

from .._model.conditions import (
    ORDERINGS,
    SIGNS,
    Condition,
    Logic,
    Operand,
    Test,
    Value,
    operands,
    rewrite,
    tests,
)
from .._runtime.values.fixtypes import BOOLEAN, TEXT
from .formatting import signature, statement
from .names import Namespace, snake_case
from .quoting import docstring, string
from .values import ModuleScope

_OPPOSITES = {"EX": "NX", "NX": "EX", "EQ": "NE", "NE": "EQ"}
_LOCALS = ("faults", "leg", "legs", "now", "order", "self", "sum", "wire")
_LONGEST_NAME = 44


@dataclass(frozen=True)
class Function:
    name: str
    signature: str
    doc: str
    body: str


class Locals:
    """A variable name for each operand."""

    def __init__(self, base_names: Mapping[str, str]) -> None:
        self._base_names = base_names
        self._space = Namespace(_LOCALS)
        self._names: dict[Operand, str] = {}

    def __getitem__(self, operand: Operand) -> str:
        if operand not in self._names:
            name = f"fix_{snake_case(operand.name)}"
            if operand.source != "field":
                name = self._base_names[operand.name]
            name += f"_{operand.leg}" if operand.leg else ""
            name += "_of_day" if operand.zone else ""
            self._names[operand] = self._space.claim("l_" if name == "l" else name)
        return self._names[operand]


class Functions:
    """The rule functions of one module. Strategies that share a rule share its function."""

    def __init__(self, scope: ModuleScope) -> None:
        self._scope = scope
        self._known: dict[tuple[object, ...], Function] = {}
        self.repeats_tests = False
        """Whether a function tests one Boolean twice, which mypy may find redundant."""

    def __iter__(self) -> Iterator[Function]:
        return iter(self._known.values())

    def __len__(self) -> int:
        return len(self._known)

    def define(self, condition: Condition, names: Locals, title: str, doc: str) -> str:
        """The name of a function that takes the condition's operands, in their order."""
        parameters = tuple(
            f"{names[operand]}: {self._scope.annotation(operand.kind.compared_as)} | None"
            for operand in operands(condition)
        )
        folded = rewrite(condition, _fold)
        body = _Writer(self._scope, names).write(folded, frozenset()).text
        key = parameters, body, doc
        if key not in self._known:
            name = self._scope.names.claim(_function_name(title))
            self._known[key] = Function(
                name,
                signature(name, parameters, "bool", 0),
                docstring([doc], 4),
                statement(f"return {body}", 4),
            )
            flags = Counter(t.left for t in tests(folded) if t.left.kind is BOOLEAN)
            self.repeats_tests |= max(flags.values(), default=0) > 1
        return self._known[key].name


def _function_name(title: str) -> str:
    name = snake_case(title[:200].replace("'", ""))
    if len(name) > _LONGEST_NAME:
        name = name[: _LONGEST_NAME + 1].rpartition("_")[0] or name[:_LONGEST_NAME]
    return f"_{name}"


def _fold(test: Test) -> Condition:
    """Replace a test whose outcome does not depend on the values."""
    if test.right is None and test.operator in ORDERINGS:
        return False
    if test.left != test.right:
        return test
    return (
        Test("EX", test.left)
        if test.operator in ("LE", "GE")
        else test.operator == "EQ"
    )


@dataclass(frozen=True)
class _Expression:
    text: str
    joint: str = ""
    """The outermost of `and` and `or`, if any."""
    set_if_true: frozenset[str] = frozenset()
    """The variables that cannot be None once it is true, as a type checker knows."""
    set_if_false: frozenset[str] = frozenset()


class _Writer:
    def __init__(self, scope: ModuleScope, names: Locals) -> None:
        self._scope, self._names = scope, names

    def write(self, condition: Condition, known: frozenset[str]) -> _Expression:
        """`known` holds the variables that are not None here."""
        if isinstance(condition, bool):
            return _Expression(str(condition))
        if isinstance(condition, Test):
            return self._test(condition, known)
        if condition.operator == "XOR":
            return self._count(condition, "==", known)
        if condition.operator == "NOT":
            parts = condition.parts
            return self._negation(
                parts[0] if len(parts) == 1 else Logic("OR", parts), known
            )
        return self._join(condition, known)

    def _count(self, logic: Logic, sign: str, known: frozenset[str]) -> _Expression:
        parts = ", ".join(self.write(part, known).text for part in logic.parts)
        return _Expression(f"sum([{parts}]) {sign} 1")

    def _negation(self, condition: Condition, known: frozenset[str]) -> _Expression:
        if isinstance(condition, Test) and condition.operator in _OPPOSITES:
            return self._test(
                replace(condition, operator=_OPPOSITES[condition.operator]), known
            )
        if isinstance(condition, Logic) and condition.operator == "XOR":
            return self._count(condition, "!=", known)
        if isinstance(condition, Logic) and condition.operator == "NOT":
            return self.write(Logic("OR", condition.parts), known)
        if isinstance(condition, Logic):
            is_and, parts = condition.operator == "AND", list(_flattened(condition))
            subject, *others = {_listable(part, is_and) for part in parts}
            if subject is not None and not others:
                return self._membership(subject, parts, not is_and)
        inner = self.write(condition, known)
        bare = inner.text.startswith("_rt.") and not inner.joint
        text = f"not {inner.text}" if bare else f"not ({inner.text})"
        return _Expression(text, "", inner.set_if_false, inner.set_if_true)

    def _join(self, logic: Logic, known: frozenset[str]) -> _Expression:
        joint, is_and = logic.operator.lower(), logic.operator == "AND"
        written: list[_Expression] = []
        learnt: frozenset[str] = frozenset()
        parts = _flattened(logic)
        for subject, run in groupby(parts, lambda part: _listable(part, is_and)):
            group = list(run)
            if subject is not None and len(group) > 1:
                written.append(self._membership(subject, group, is_and))
                continue
            for part in group:
                written.append(last := self.write(part, known | learnt))
                learnt |= last.set_if_true if is_and else last.set_if_false
        if len(written) == 1:
            return written[0]
        texts = [
            f"({e.text})" if e.joint not in ("", joint) else e.text for e in written
        ]
        text = f" {joint} ".join(_chained(texts) if is_and else texts)
        if is_and:
            return _Expression(text, joint, set_if_true=learnt)
        return _Expression(text, joint, set_if_false=learnt)

    def _membership(
        self, subject: Operand, group: list[Condition], negated: bool
    ) -> _Expression:
        values = (t.right for t in group if isinstance(t, Test))
        texts = ", ".join(string(v.text) for v in values if isinstance(v, Value))
        return _Expression(
            f"{self._names[subject]} {'not in' if negated else 'in'} ({texts})"
        )

    def _test(self, test: Test, known: frozenset[str]) -> _Expression:
        left, other = self._names[test.left], test.right
        if test.operator == "EX":
            return _Expression(f"{left} is not None", set_if_true=frozenset([left]))
        if other is None:
            return _Expression(f"{left} is None", set_if_false=frozenset([left]))
        sign: str = SIGNS[test.operator]
        variables = [left]
        if isinstance(other, Operand):
            variables.append(right := self._names[other])
        else:
            right = self._scope.constant(other.value)
        if test.loose:
            self._scope.uses_runtime = True
            return _Expression(f'_rt.compare({left}, "{sign}", {right})')
        if test.operator not in ORDERINGS:
            if right in ("True", "False"):
                sign = "is" if sign == "==" else "is not"
            return _Expression(f"{left} {sign} {right}")
        guards = [f"{name} is not None" for name in variables if name not in known]
        text = " and ".join([*guards, f"{left} {sign} {right}"])
        return _Expression(text, "and" if guards else "", frozenset(variables))


def _flattened(logic: Logic) -> Iterator[Condition]:
    for part in logic.parts:
        if isinstance(part, Logic) and part.operator == logic.operator:
            yield from _flattened(part)
        else:
            yield part


def _listable(part: Condition, is_and: bool) -> Operand | None:
    """The operand of a test that can join its neighbours in `in` or `not in`."""
    if not isinstance(part, Test) or part.loose or part.left.kind is not TEXT:
        return None
    wanted = part.operator == ("NE" if is_and else "EQ") and isinstance(
        part.right, Value
    )
    return part.left if wanted else None


def _chained(texts: list[str]) -> list[str]:
    """Write `a < b and b < c` as `a < b < c`."""
    chained = texts[:1]
    for text in texts[1:]:
        before, following = chained[-1].rsplit(" ", 2), text.split(" ")
        simple = len(before) == len(following) == 3 and following[0].isidentifier()
        if (
            simple
            and before[2] == following[0]
            and before[1][0] == following[1][0] in "<>"
        ):
            chained[-1] += f" {following[1]} {following[2]}"
        else:
            chained.append(text)
    return chained
