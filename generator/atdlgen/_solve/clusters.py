"""The parameters and fields that bear on each other, and the values that matter to them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cached_property
from itertools import combinations
from typing import NamedTuple, TypeAlias

from .._model.conditions import ORDERINGS, Operand, Value, sides, tests
from .._model.document import Document, Parameter, Strategy
from .._model.forms import controls, state_rules
from .._model.standard import StandardField
from .._runtime.legs.twins import LEG_TAG, twins
from .._runtime.values.fixtypes import TEXT, TEXTS
from .._runtime.values.formats import has_control, is_null, to_text, words
from .._runtime.wire.standard_fields import form_of
from .._runtime.wire.tables import NAMES
from .texts import neighbours, samples

_MOST_JOINED = 5

_Node: TypeAlias = str | int
"""A parameter's name, or a tag."""


class Edition(NamedTuple):
    """A strategy as one file has it."""

    document: Document
    strategy: Strategy

    @property
    def head(self) -> dict[int, str]:
        """The strategy and version tags."""
        head = {self.document.strategy_tag: self.strategy.wire_value}
        if self.document.version_tag and self.strategy.version is not None:
            head[self.document.version_tag] = self.strategy.version
        return head


@dataclass
class Cluster:
    """Values that are compared with each other, or that share a tag."""

    parameters: list[Parameter] = field(default_factory=list)
    literals: list[Value] = field(default_factory=list)
    """What rules compare them with, and what tickets give them."""
    ordered: bool = False
    """Whether a rule asks more of them than equality."""
    paired: bool = False
    """Whether two of them meet."""

    @cached_property
    def texts(self) -> list[str]:
        """The texts that stand for all free text here, sorted."""
        found = {literal.text for literal in self.literals}
        mixed = len({p.kind for p in self.parameters}) > 1
        if mixed:  # Then one's wire text is read by another, so FIX's spelling counts.
            found.update(to_text(literal.value) for literal in self.literals)
        for parameter in self.parameters:
            found.update(parameter.fixed_texts)
            if parameter.bounded and (mixed or parameter.type.kind in (TEXT, TEXTS)):
                found.update(samples(parameter))
            elif mixed and parameter.kind is TEXTS:
                few = parameter.fixed_texts[:_MOST_JOINED]
                sets = (c for n in range(len(few)) for c in combinations(few, n + 1))
                found.update(map(" ".join, sets))
        if self.ordered:
            found.update([near for text in found for near in neighbours(text)])
        return sorted(t for t in found if not is_null(t) and not has_control(t))

    @cached_property
    def words(self) -> list[str]:
        """The parts that stand for all free multiple values here."""
        parts = {word for text in self.texts for word in words(text)}
        return sorted(word for word in parts if not is_null(word))


def as_parameter(standard: StandardField) -> Parameter:
    """A standard field takes what a parameter of its type with no bounds takes."""
    form = form_of(standard.tag) if standard.tag in NAMES else standard.type
    fix_type = form if form.kind is standard.type.kind else standard.type
    return Parameter(name=standard.name, type=fix_type, tag=standard.tag)


def plain_tag(tag: int) -> int:
    """The tag that a single order has for a field of a leg."""
    return next((each for each in (tag, *twins(tag)) if each in LEG_TAG), tag)


class Clusters:
    """The clusters of one strategy, in one or more editions."""

    def __init__(
        self, editions: Sequence[Edition], fields: Sequence[Parameter]
    ) -> None:
        self._parents: dict[_Node, _Node] = {}
        self._by_root: dict[_Node, Cluster] = {}
        for _, strategy in editions:
            self._join_all(strategy)
        for each in fields:
            assert each.tag is not None
            self[each.tag].parameters.append(each)
        for edition in editions:
            self._fill(edition)

    def __getitem__(self, node: _Node) -> Cluster:
        return self._by_root.setdefault(self._root(node), Cluster())

    def dates(self) -> Iterator[date]:
        """Every date that a rule, a bound, a member or a ticket names."""
        for cluster in self._by_root.values():
            values = [literal.value for literal in cluster.literals]
            for parameter in cluster.parameters:
                values += [
                    parameter.minimum,
                    parameter.maximum,
                    *parameter.fixed_values,
                ]
            yield from (value for value in values if isinstance(value, date))

    def _root(self, node: _Node) -> _Node:
        node = plain_tag(node) if isinstance(node, int) else node
        while (parent := self._parents.get(node, node)) != node:
            self._parents[node] = self._parents.get(parent, parent)  # Halve the path.
            node = parent
        return node

    def _join(self, first: _Node, *others: _Node) -> None:
        for other in others:
            self._parents[self._root(other)] = self._root(first)

    def _join_all(self, strategy: Strategy) -> None:
        for parameter in strategy.parameters:
            if parameter.tag is not None:
                self._join(parameter.tag, parameter.name)
        for rule in strategy.rules:
            for test in tests(rule.condition):
                self._join(*(n for s in sides(test) for n in (_node(s), *s.senders)))

    def _fill(self, edition: Edition) -> None:
        strategy, used = edition.strategy, set[int]()
        for tag, text in edition.head.items():
            self[tag].literals.append(Value(text, text))
            used.add(tag)
        for parameter in strategy.parameters:
            cluster = self[parameter.name]
            cluster.parameters.append(parameter)
            if parameter.tag is not None:
                cluster.paired |= parameter.tag in used
                used.add(parameter.tag)
        for rule in strategy.rules:
            for test in tests(rule.condition):
                cluster = self[_node(test.left)]
                cluster.ordered |= test.loose or test.operator in ORDERINGS
                cluster.paired |= isinstance(test.right, Operand)
                if isinstance(test.right, Value):
                    cluster.literals.append(test.right)
        for control in controls(strategy.layout):
            if control.parameter and strategy.by_name[control.parameter].bounded:
                given = control.initial, *(rule.value for rule in state_rules(control))
                self[control.parameter].literals += (
                    Value(value, to_text(value))
                    for value in given
                    if isinstance(value, str | Decimal | date)
                )


def _node(operand: Operand) -> _Node:
    return operand.field.tag if operand.field else operand.name
