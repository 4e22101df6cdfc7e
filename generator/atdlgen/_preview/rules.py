"""Which of the provider's rules an order meets, which it breaks, and which are skipped.

The generated code alone judges them. This only says what its verdict is worth.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from .._model.conditions import Condition, Logic, Operand, operands
from .._model.prose import plain
from .._runtime import Violation
from .form import Form
from .inputs import Input, PageInput
from .standard import plain_tag


@dataclass(frozen=True)
class Judged:
    message: str
    condition: Condition
    inputs: Sequence[Input]
    """All that it reads, in every leg."""
    violations: Sequence[Violation]
    """One, or one for each leg that breaks it."""
    wanting: Sequence[Input]
    """What it reads and cannot do without: blank standard fields, refused entries."""

    @property
    def state(self) -> Literal["met", "broken", "skipped"]:
        if any(each.refusal for each in self.wanting):
            return "skipped"
        return "broken" if self.violations else "skipped" if self.wanting else "met"


def judge(form: Form, violations: Sequence[Violation]) -> list[Judged]:
    """Rules whose violations would look alike count as one."""
    attributes = {p.name: p.attribute for p in form.offer.parameters}
    alike: dict[tuple[str, frozenset[str]], list[Condition]] = {}
    for rule in form.offer.strategy.rules:
        read = frozenset(attributes[n] for o in rule.reads for n in _parameters(o))
        alike.setdefault((rule.message, read), []).append(rule.condition)
    judged = []
    for (message, read), conditions in alike.items():
        condition = Logic("AND", (*conditions,)) if conditions[1:] else conditions[0]
        reads = [(o, each) for o in operands(condition) for each in _inputs(form, o)]
        own = [
            v
            for v in violations
            if (v.code, v.message, frozenset(v.parameters)) == ("rule", message, read)
        ]
        inputs = dict.fromkeys(each for _, each in reads)
        wanting = dict.fromkeys(each for o, each in reads if _wants(form, o, each))
        judged.append(
            Judged(plain(message) or "", condition, [*inputs], own, [*wanting])
        )
    return judged


def _parameters(operand: Operand) -> Sequence[str]:
    return operand.senders if operand.field else [operand.name]


def _inputs(form: Form, operand: Operand) -> Iterator[Input]:
    found: list[Input] = [
        each
        for each in form.controls.values()
        if each.control.parameter in _parameters(operand)
    ]
    if operand.field is not None:
        tag = plain_tag(operand.field.tag)
        fields = [f for f in form.fields if f.tag and plain_tag(f.tag) == tag]
        found += [field for field in fields if field.leg] or fields
    return (each for each in found if not operand.leg or each.leg in (0, operand.leg))


def _wants(form: Form, operand: Operand, each: Input) -> bool:
    if each.refusal is not None:
        return True
    if not isinstance(each, PageInput) or not each.blank or operand.declared:
        return False
    if any(not other.blank for other in _inputs(form, operand) if other.leg == 0):
        return False  # A parameter sends the field, or the order has it for every leg.
    described = each.leg and any(not field.blank for field in form.fields)
    return each.required or (form.order is None and not described)
