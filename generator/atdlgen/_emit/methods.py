"""The straight-line bodies that encode a strategy's values and run its rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from .._model.conditions import ORDERINGS, Operand, sides, tests
from .._model.document import Parameter, Rule, Strategy
from .._runtime.legs.twins import twins
from .._runtime.values.fixtypes import NUMBER, TIME, TIMESTAMP
from .expressions import Functions, Locals
from .formatting import Code, assignment, call, statement, tuple_of
from .names import StrategyNames, upper_case
from .quoting import WIDTH, string
from .values import ModuleScope


class MethodWriter:
    """Writes `_encode`, for a strategy and for its legs, and `_check_legs`."""

    def __init__(
        self,
        strategy: Strategy,
        names: StrategyNames,
        scope: ModuleScope,
        functions: Functions,
    ) -> None:
        self._strategy, self._names = strategy, names
        self._scope, self._functions = scope, functions
        self._locals = Locals(names.fields)
        self.encoders = {
            p.name: scope.names.claim(
                f"_{upper_case(names.cls)}_{upper_case(names.fields[p.name])}"
            )
            for p in strategy.parameters
        }
        """The name of the module's constant that encodes each parameter."""

    def _varies(self, operand: Operand) -> bool:
        """Whether an operand can differ from leg to leg."""
        if operand.source == "field":
            return self._strategy.legs is not None
        return self._strategy.by_name[operand.name].per_leg

    def _reads_legs(self, rule: Rule) -> bool:
        return any(map(self._varies, rule.reads))

    def _whole(self, operand: Operand) -> Operand:
        """The value that a time of day is taken from; any other operand itself."""
        if operand.zone is None:
            return operand
        if operand.field is not None:
            return replace(operand, zone=None, kind=operand.field.type.kind)
        return replace(
            operand, zone=None, kind=self._strategy.by_name[operand.name].kind
        )

    def encode(
        self, parameters: Sequence[Parameter], indent: int, *, of_leg: bool
    ) -> list[str]:
        rules = (
            []
            if of_leg
            else [r for r in self._strategy.rules if not self._reads_legs(r)]
        )
        needed = {self._whole(operand) for rule in rules for operand in rule.reads}
        operands = {p.name: Operand("parameter", p.name, p.kind) for p in parameters}
        ready = needed.intersection(operands.values())
        optional = [p for p in parameters if not p.required and p.constant is None]
        unset = [
            self._locals[operands[p.name]]
            for p in optional
            if operands[p.name] in ready
        ]
        lines = list(_all_none(unset, indent))
        for parameter in parameters:
            operand, inner = operands[parameter.name], indent
            if not parameter.required and parameter.constant is None:
                field = self._names.fields[parameter.name]
                lines.append(statement(f"if self.{field} is not None:", indent))
                inner += 4
            code = self._put(parameter, is_read=operand in ready)
            if operand in ready:
                lines.append(assignment(self._locals[operand], code, inner))
            else:
                lines.append(statement(code, inner))
        if lines and rules:
            lines.append("")
        for rule in rules:
            lines += self._check(rule, ready, indent, each_leg=False)
        return lines

    def check_legs(self) -> list[str]:
        rules = [rule for rule in self._strategy.rules if self._reads_legs(rule)]
        each: list[Rule] = []
        lines: list[str] = []
        ready: set[Operand] = set()
        for rule in rules:
            if any(self._varies(operand) and not operand.leg for operand in rule.reads):
                each.append(rule)
            else:
                lines += self._check(rule, ready, 8, each_leg=False)
        if each:
            lines.append("        for leg in legs.each():")
        for rule in each:
            lines += self._check(rule, ready, 12, each_leg=True)
        return lines

    def _put(self, parameter: Parameter, *, is_read: bool) -> Code:
        encoder = self.encoders[parameter.name]
        if parameter.constant is not None:
            return call(f"{encoder}.send", "wire", "faults", "now")
        now = ["now"] if parameter.type.kind is TIME else []
        value = f"self.{self._names.fields[parameter.name]}"
        number = parameter.kind is NUMBER and not parameter.enumerated
        method = "write" if number and not is_read else "put"
        return call(f"{encoder}.{method}", value, "wire", "faults", *now)

    def _sender(self, name: str, leg: str) -> tuple[str, str]:
        """A parameter's encoder, and the wire that it has put its field on."""
        per_leg = self._strategy.by_name[name].per_leg
        return self.encoders[name], f"{leg}.wire" if per_leg else "wire"

    def _fetch(
        self, operand: Operand, ready: set[Operand], indent: int
    ) -> Iterator[str]:
        if operand in ready:
            return
        leg = f"legs.at({operand.leg})" if operand.leg else "leg"
        if operand.zone is not None:
            yield from self._fetch(self._whole(operand), ready, indent)
            whole, zone = self._locals[self._whole(operand)], self._scope.value(
                operand.zone
            )
            code = call("_rt.time_of_day", whole, zone, "now")
        elif operand.field is None:
            encoder, wire = self._sender(operand.name, leg)
            code = call(f"{encoder}.sent", wire)
        else:
            in_leg = self._strategy.legs is not None
            senders = [tuple_of(self._sender(name, leg)) for name in operand.senders]
            code = call(
                f"{self._scope.order_field(operand.field)}.read",
                f"{leg}.order" if in_leg else "order",
                "faults",
                *([tuple_of(senders)] if senders else []),
                leg=str(operand.leg or "leg.number") if in_leg else None,
            )
        ready.add(operand)
        # black has its own ideas about a call inside a call's head or arguments.
        yield assignment(
            self._locals[operand], str(code) if operand.leg else code, indent
        )

    def _check(
        self, rule: Rule, ready: set[Operand], indent: int, *, each_leg: bool
    ) -> Iterator[str]:
        for operand in rule.reads:
            yield from self._fetch(operand, ready, indent)
        function = self._functions.define(
            rule.condition, self._locals, rule.message, rule.message
        )
        broken = f"not {function}({', '.join(self._locals[o] for o in rule.reads)})"
        yield statement(f"if {' and '.join([*self._guards(rule), broken])}:", indent)
        reads = dict.fromkeys(
            name for operand in rule.reads for name in self._named(operand)
        )
        named = sorted({operand.leg for operand in rule.reads if operand.leg})
        clocks = [
            tuple_of([string(self._called(operand)), self._locals[operand]])
            for operand in _compared_in_utc(rule)
        ]
        report = call(
            "_rt.broken",
            "faults",
            string(rule.message),
            *reads,
            leg="leg.number" if each_leg else None,
            named=tuple_of(map(str, named)) if named else None,
            clocks=tuple_of(clocks) if clocks else None,
        )
        yield statement(report, indent + 4)

    def _called(self, operand: Operand) -> str:
        name = operand.name if operand.field else self._names.fields[operand.name]
        return f"{name} of leg {operand.leg}" if operand.leg else name

    def _named(self, operand: Operand) -> Iterator[str]:
        if operand.field is None:
            yield string(self._names.fields[operand.name])
        else:
            yield from (string(self._names.fields[name]) for name in operand.senders)
            yield str(operand.field.tag)

    def _guards(self, rule: Rule) -> list[str]:
        """With no order, a rule runs only if its standard fields come from elsewhere."""
        fields = [o for o in rule.reads if o.field is not None and not o.declared]
        if not fields:
            return []
        if self._strategy.legs is None and not all(field.senders for field in fields):
            return ["order is not None"]
        others = dict.fromkeys(map(self._is_known, fields))
        grouped = (f"({o})" if " or " in o and len(others) > 1 else o for o in others)
        rest = " and ".join(grouped)
        rest = f"({rest})" if len(others) > 1 else rest
        return [f"(order is not None or {rest})"]

    def _is_known(self, operand: Operand) -> str:
        """Legs that have their standard fields count as an order, for a field of theirs."""
        assert operand.field is not None
        has_value = f"{self._locals[operand]} is not None"
        if self._strategy.legs is None or not (operand.leg or twins(operand.field.tag)):
            return has_value
        return "legs.described()" if operand.leg else f"legs.described() or {has_value}"


def _compared_in_utc(rule: Rule) -> list[Operand]:
    """The operands whose times of day are put in order, which UTC may turn round."""
    found: set[Operand] = set()
    for test in tests(rule.condition):
        both = [side for side in sides(test) if side.zone is None]
        kinds = Counter(side.kind for side in both)
        clocked = kinds[TIME] and kinds[TIME] + kinds[TIMESTAMP] == 2
        if clocked and test.operator in ORDERINGS:
            found.update(both)
    return [operand for operand in rule.reads if operand in found]


def _all_none(names: list[str], indent: int) -> Iterator[str]:
    """Assignments of None, with as many names on a line as fit."""
    line = ""
    for name in names:
        if line and indent + len(f"{line}{name} = None".encode()) > WIDTH:
            yield statement(f"{line}None", indent)
            line = ""
        line += f"{name} = "
    if line:
        yield statement(f"{line}None", indent)
