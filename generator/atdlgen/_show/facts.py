"""The facts that every format shows. Their fields are the keys of the JSON."""

from dataclasses import dataclass

from .._emit.names import StrategyNames
from .._emit.parameters import annotation
from .._emit.wording import (
    describe_bound,
    describe_filter,
    describe_legs,
    describe_scope,
    describe_systems,
    first_value,
    limits,
    rule_words,
)
from .._load import Part, Provider
from .._model.document import Parameter, Strategy
from .._runtime.values.formats import is_null


@dataclass(frozen=True)
class ChoiceFacts:
    name: str
    python_name: str
    wire_value: str | None
    """None where it sends nothing."""
    label: str | None
    description: str | None
    filter: str | None


@dataclass(frozen=True)
class ParameterFacts:
    name: str
    python_name: str
    python_type: str
    fix_type: str
    tag: int | None
    required: bool
    per_leg: bool
    label: str | None
    description: str | None
    minimum: str | None
    maximum: str | None
    limits: list[str]
    choices: list[ChoiceFacts]
    first_value: str | None
    notes: list[str]


@dataclass(frozen=True)
class RuleFacts:
    message: str
    condition: str | None
    skipped: str | None
    """Why orders are not held to it, if they are not."""


@dataclass(frozen=True)
class StrategyFacts:
    name: str
    python_name: str
    label: str | None
    description: str | None
    provider: str | None
    file: str
    tag: int
    wire_value: str
    version: str | None
    msg_type: str
    legs: str | None
    applies_to: str
    parameters: list[ParameterFacts]
    rules: list[RuleFacts]
    notes: list[str]


@dataclass(frozen=True)
class ProviderFacts:
    module: str
    descriptions: list[str]
    notes: list[str]
    strategies: list[StrategyFacts]


def facts_of(provider: Provider) -> ProviderFacts:
    descriptions = (part.document.description for part in provider.parts)
    return ProviderFacts(
        module=provider.name,
        descriptions=list(dict.fromkeys(filter(None, descriptions))),
        notes=list(provider.amendments),
        strategies=[
            _strategy(part, strategy, provider.names[name])
            for name, (part, strategy) in provider.strategies.items()
        ],
    )


def _strategy(part: Part, strategy: Strategy, names: StrategyNames) -> StrategyFacts:
    rules = [
        RuleFacts(r.message, rule_words(r, strategy, names), None)
        for r in strategy.rules
    ]
    rules += [RuleFacts(r.message, None, r.reason) for r in strategy.skipped_rules]
    return StrategyFacts(
        name=strategy.name,
        python_name=names.cls,
        label=strategy.label,
        description=strategy.description,
        provider=strategy.provider,
        file=part.file.name,
        tag=part.document.strategy_tag,
        wire_value=strategy.wire_value,
        version=strategy.version,
        msg_type=strategy.msg_type,
        legs=describe_legs(strategy.legs) if strategy.legs else None,
        applies_to=" and ".join(map(describe_scope, strategy.scopes)) or "everywhere",
        parameters=[_parameter(parameter, names) for parameter in strategy.parameters],
        rules=rules,
        notes=list(filter(None, (describe_systems(strategy), *strategy.amendments))),
    )


def _parameter(p: Parameter, names: StrategyNames) -> ParameterFacts:
    def bound(value: object) -> str | None:
        return describe_bound(value, p) if p.bounded and value is not None else None

    label = (text.rstrip(": ") for text in (p.heading, p.label) if text)
    return ParameterFacts(
        name=p.name,
        python_name=names.fields[p.name],
        python_type=annotation(p, names),
        fix_type=p.type.name,
        tag=p.tag,
        required=p.required and p.constant is None,
        per_leg=p.per_leg,
        label=": ".join(dict.fromkeys(label)) or None,
        description=p.description,
        minimum=bound(p.minimum),
        maximum=bound(p.maximum),
        limits=list(limits(p)),
        choices=[
            ChoiceFacts(
                name=member.id,
                python_name=names.members[p.name][member.id],
                wire_value=None if is_null(member.wire) else member.wire,
                label=member.label,
                description=member.description,
                filter=describe_filter(member.filter),
            )
            for member in (p.members if p.enumerated else ())
        ],
        first_value=first_value(p, names),
        notes=list(filter(None, (describe_filter(p.filter), *p.amendments))),
    )
