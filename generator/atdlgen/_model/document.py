"""A provider's file, its strategies and their parameters."""

from dataclasses import dataclass, field
from datetime import date, datetime, time, tzinfo
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from .._runtime.legs.terms import Legs
from .._runtime.scopes.scope import Scope
from .._runtime.values.fixtypes import BOOLEAN, TEXT, TEXTS, FixType, Kind
from .._runtime.values.formats import is_null, words
from .._runtime.values.parameter import is_standard
from .conditions import Condition, Operand, operands
from .forms import Filter, Panel

Bound: TypeAlias = int | Decimal | str | time | datetime | date


@dataclass(frozen=True, kw_only=True)
class Member:
    """An EnumPair."""

    id: str
    wire: str
    truth: bool | None = None
    """What it means, on a Boolean."""
    label: str | None = None
    description: str | None = None
    filter: Filter | None = None
    line: int | None = field(default=None, compare=False)


@dataclass(frozen=True, kw_only=True)
class Start:
    """What a parameter's controls hold when a form opens."""

    values: tuple[object, ...]
    """Members, or a value as the parameter takes it."""
    field: str | None
    """The standard field that comes first, where the order has it."""
    not_before_now: bool
    may_change: bool
    """Whether a StateRule can set or clear it."""


@dataclass(frozen=True, kw_only=True)
class Parameter:
    name: str
    type: FixType
    tag: int | None = None
    required: bool = False
    mutable: bool = True
    reverts: bool = False
    defined_by_fix: bool = False
    per_leg: bool = False
    minimum: Bound | None = None
    """The file's, or else that of the type."""
    maximum: Bound | None = None
    min_length: int | None = None
    max_length: int | None = None
    precision: int | None = None
    times_100: bool = False
    invert: bool = False
    zone: tzinfo | None = None
    clock_zone: tzinfo | None = None
    """The zone of its clock, where `zone` is missing or is plain UTC."""
    constant: str | time | None = None
    """Wire text, or a time of day that takes the market's date."""
    true_wire: str = "Y"
    false_wire: str = "N"
    members: tuple[Member, ...] = ()
    editable: bool = False
    """Whether free values are taken beside the members."""
    as_text: bool = False
    """Whether rules see its text, whatever its members are now that some are filtered."""
    label: str | None = None
    description: str | None = None
    filter: Filter | None = None
    start: Start | None = field(default=None, compare=False)
    heading: str | None = field(default=None, compare=False)
    """The title of its panel, where its label alone would not tell it from another."""
    amendments: tuple[str, ...] = field(default=(), compare=False)
    """What amendments did to it, in a sentence for each."""
    line: int | None = field(default=None, compare=False)

    @property
    def enumerated(self) -> bool:
        """Whether its value is a choice among its members."""
        listed = bool(self.members) and self.constant is None
        return listed and self.type.kind is not BOOLEAN

    @property
    def bounded(self) -> bool:
        """Whether it takes values that its bounds, length and precision apply to."""
        return self.constant is None and (self.editable or not self.enumerated)

    @property
    def stays_in_body(self) -> bool:
        return is_standard(self.tag, self.defined_by_fix)

    @cached_property
    def fixed_texts(self) -> tuple[str, ...]:
        """The wire values that the file spells out for it."""
        if self.constant is not None:
            texts = [self.constant] if isinstance(self.constant, str) else []
        elif self.type.kind is BOOLEAN:
            texts = [self.true_wire, self.false_wire]
        else:
            texts = [member.wire for member in self.members]
        return tuple(text for text in texts if not is_null(text))

    @cached_property
    def kind(self) -> Kind:
        """What rules see: its type's kind, or text if it sends what that cannot read."""
        try:
            for text in self.fixed_texts:
                self.compared(text)
        except ValueError:
            return TEXT
        return TEXT if self.as_text else self.type.kind

    @cached_property
    def fixed_values(self) -> frozenset[object]:
        """Those wire values as rules see them; of multiple values, each part."""
        if self.kind is TEXTS:
            return frozenset(words(" ".join(self.fixed_texts)))
        return frozenset(
            self.fixed_texts
            if self.kind is TEXT
            else map(self.compared, self.fixed_texts)
        )

    @cached_property
    def extremes(self) -> tuple[object, ...]:
        """The least and the greatest of those values."""
        values: list[Any] = list(self.fixed_values)
        return (min(values), max(values)) if values else ()

    def compared(self, text: str) -> object:
        """Wire text as a value of its type. Raises ValueError."""
        if self.type.kind is BOOLEAN and text in (self.true_wire, self.false_wire):
            return text == self.true_wire
        return self.type.kind.parse(text)


@dataclass(frozen=True, kw_only=True)
class Rule:
    """A StrategyEdit."""

    message: str
    condition: Condition
    line: int | None = field(default=None, compare=False)

    @cached_property
    def reads(self) -> tuple[Operand, ...]:
        return operands(self.condition)


class SkippedRule(NamedTuple):
    """A StrategyEdit that orders are not held to."""

    message: str
    reason: str


@dataclass(frozen=True, kw_only=True)
class VendorConfig:
    """The kind of order management system that a strategy is meant for."""

    leg_parameters: bool | None = None
    tag66: bool | None = None


@dataclass(frozen=True, kw_only=True)
class Strategy:
    name: str
    wire_value: str
    version: str | None = None
    msg_type: str = "D"
    label: str | None = None
    description: str | None = None
    provider: str | None = None
    scope: Scope = field(default_factory=Scope)
    filter: Filter | None = None
    vendor: VendorConfig = field(default_factory=VendorConfig)
    parameters: tuple[Parameter, ...] = ()
    """Those of the order and those of its legs."""
    legs: Legs | None = None
    rules: tuple[Rule, ...] = ()
    skipped_rules: tuple[SkippedRule, ...] = field(default=(), compare=False)
    layout: tuple[Panel, ...] = ()
    amendments: tuple[str, ...] = field(default=(), compare=False)
    line: int | None = field(default=None, compare=False)

    @cached_property
    def by_name(self) -> dict[str, Parameter]:
        return {parameter.name: parameter for parameter in self.parameters}

    @property
    def scopes(self) -> tuple[Scope, ...]:
        """Every condition on where it applies."""
        scopes = (self.scope, self.filter.scope if self.filter else Scope())
        return tuple(scope for scope in scopes if scope != Scope())


@dataclass(frozen=True, kw_only=True)
class Document:
    strategy_tag: int
    version_tag: int | None = None
    draft_tag: int | None = None
    supports_group: bool = False
    can_change_strategy: bool = False
    description: str | None = None
    strategies: tuple[Strategy, ...] = ()
    line: int | None = field(default=None, compare=False)

    def identity(self, strategy: Strategy) -> object:
        """What tells a strategy from the others: on the wire, or by where it applies."""
        version = strategy.version if self.version_tag else None
        variant = strategy.scopes, strategy.vendor, strategy.legs, strategy.msg_type
        return self.strategy_tag, strategy.wire_value, version, variant

    def uses_group(self, strategy: Strategy) -> bool:
        """Whether a strategy's parameters go in the 957 group by default."""
        return self.supports_group and any(p.tag is None for p in strategy.parameters)
