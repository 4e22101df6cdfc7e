"""A strategy, with what an audit needs to know of it."""

from collections.abc import Iterator
from datetime import UTC, time
from typing import NamedTuple

from .._model import document as model
from .._runtime.errors import Violation
from .._runtime.legs.checking import NOT_UNIFORM
from .._runtime.legs.holder import LegHolder
from .._runtime.strategy import Strategy
from .._runtime.values.fixtypes import TIME
from .._runtime.values.parameter import Parameter


class Rule(NamedTuple):
    message: str
    reads: frozenset[str | int]
    """The attributes of parameters, and the tags of standard fields."""
    across_legs: bool


class Algo:
    """One strategy of one provider."""

    def __init__(
        self,
        cls: type[Strategy],
        strategy: model.Strategy,
        document: model.Document,
        provider: str,
        title: str,
        is_asked: bool,
    ) -> None:
        self.cls, self.model, self.document = cls, strategy, document
        self.name, self.provider = strategy.name, provider
        self.title = title
        """Its name, after its provider's if there are several."""
        self.is_asked = is_asked
        """False for one that --strategy leaves out."""
        self.tag = document.strategy_tag
        own = cls._LEG.PARAMETERS if issubclass(cls, LegHolder) else ()
        self.parameters = cls.PARAMETERS + own
        self.by_name = {parameter.name: parameter for parameter in self.parameters}
        self.by_tag: dict[int, list[Parameter[object]]] = {}
        for parameter in self.parameters:
            if parameter.tag is not None:
                self.by_tag.setdefault(parameter.tag, []).append(parameter)
        self.roles = {tag: role for tag, role in _roles(document, strategy) if tag}
        """The tags that the provider gives a meaning, though they are no parameters."""
        self.rules = [self._rule(rule) for rule in strategy.rules]
        self.rule_tags = {r for x in self.rules for r in x.reads if isinstance(r, int)}
        self.tags = frozenset({*self.by_tag, *self.roles, *self.rule_tags})
        self.dated = any(map(_needs_date, strategy.parameters))
        """Whether the date of an order can change its verdict."""
        self.shares_tags = any(len(senders) > 1 for senders in self.by_tag.values())

    def concerns_all_legs(self, fault: Violation) -> bool:
        """Whether it takes every leg of an order to find a violation."""
        if fault.code == "rule":
            return any(r.across_legs and r.message == fault.message for r in self.rules)
        if fault.code == "conflict":
            return fault.message.endswith(NOT_UNIFORM)
        return fault.code == "range" and fault.parameters == ("legs",)

    def _rule(self, rule: model.Rule) -> Rule:
        reads: set[str | int] = set()
        for operand in rule.reads:
            names = operand.senders if operand.field else [operand.name]
            reads.update(self.by_name[n].attribute for n in names if n in self.by_name)
            if operand.field:
                reads.add(operand.field.tag)
        across = any(operand.leg for operand in rule.reads)
        return Rule(rule.message, frozenset(reads), across)


def _needs_date(parameter: model.Parameter) -> bool:
    local = parameter.type.kind is TIME and parameter.zone not in (None, UTC)
    return local or isinstance(parameter.constant, time)


def _roles(
    document: model.Document, strategy: model.Strategy
) -> Iterator[tuple[int | None, str]]:
    if legs := strategy.legs:
        yield from ((tag, "basket") for tag in legs.common_id_tags)
        yield legs.sequence_tag, "leg number"
        yield legs.total_tag, "number of legs"
    yield document.draft_tag, "draft"
    yield document.version_tag, "version"
    yield document.strategy_tag, "strategy"
