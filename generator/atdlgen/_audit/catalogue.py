"""The providers' strategies, with what an audit needs to know of each."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import UTC, time
from typing import NamedTuple

from .._import import import_provider
from .._load import Provider
from .._model import document as model
from .._runtime.errors import Violation
from .._runtime.legs.checking import NOT_UNIFORM
from .._runtime.legs.holder import LegHolder
from .._runtime.strategy import Strategy
from .._runtime.values.fixtypes import TIME
from .._runtime.values.parameter import FIRST_CUSTOM_TAG, Parameter
from .._runtime.wire.tables import TAGS

_TARGET_STRATEGY = TAGS["TargetStrategy"]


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
    ) -> None:
        self.cls, self.model, self.document = cls, strategy, document
        self.name, self.provider = strategy.name, provider
        self.title = title
        """Its name, after its provider's if there are several."""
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


def _algos(providers: Sequence[Provider]) -> Iterator[Algo]:
    for provider in providers:
        classes = import_provider(provider).STRATEGIES
        prefix = f"{provider.name}." if len(providers) > 1 else ""
        for name, (part, strategy) in provider.strategies.items():
            yield Algo(
                classes[name], strategy, part.document, provider.name, prefix + name
            )


class Catalogue:
    """Finds the strategies that a message names."""

    def __init__(self, providers: Sequence[Provider]) -> None:
        self.algos = [*_algos(providers)]
        self.by_tag: dict[int, dict[str, list[Algo]]] = {}
        """By strategy tag, and then by wire value."""
        for algo in self.algos:
            values = self.by_tag.setdefault(algo.document.strategy_tag, {})
            values.setdefault(algo.model.wire_value, []).append(algo)
        tags = b"|".join(b"%d" % tag for tag in self.by_tag)
        self._any_tag = re.compile(rb"\x01(?:%b)=" % tags)
        self._unasked = {
            (part.whole.strategy_tag, strategy.wire_value)
            for provider in providers
            if provider.request.options.strategies
            for part in provider.parts
            for strategy in part.whole.strategies
        }
        self._custom = {t for a in self.algos for t in a.tags if t >= FIRST_CUSTOM_TAG}

    def leaves_out(self, fields: Mapping[int, str]) -> bool:
        """Of a message that names none of ours, whether that is only due to --strategy."""
        return not self._unasked.isdisjoint(fields.items())

    def is_absent_from(self, text: bytes) -> bool:
        """Whether a message that is not yet parsed has no strategy tag."""
        return self._any_tag.search(b"\x01" + text) is None

    def named(self, fields: Mapping[int, str]) -> list[Algo]:
        named: list[Algo] = []
        for tag, values in self.by_tag.items():
            if tag in fields:
                named += values.get(fields[tag], ())
        return named

    def claim(self, tags: Collection[int]) -> int | None:
        """The tag by which a message claims to be an algo order, if it does.

        A provider may name its strategies in a tag that plain orders have too, such as 57.
        """
        for tag in self.by_tag:
            own = tag == _TARGET_STRATEGY or tag >= FIRST_CUSTOM_TAG
            if tag in tags and (own or not self._custom.isdisjoint(tags)):
                return tag
        return None
