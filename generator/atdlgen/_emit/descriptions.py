"""The paragraphs of the generated docstrings."""

from collections.abc import Iterator, Sequence

from .._model.document import Document, Member, Parameter, Strategy
from .._runtime.scopes.scope import Scope
from .._runtime.values.formats import is_null
from .names import StrategyNames, field_name
from .wording import (
    describe_filter,
    describe_scope,
    describe_systems,
    first_value,
    limits,
    repeats,
    rule_words,
    sentence,
)

UNKNOWN_FIRM = "a provider"

_LONGEST_RULE = 400
"""Characters. A longer rule is better read as the function that it became."""


def module_doc(
    documents: Sequence[Document], amendments: Sequence[str]
) -> list[str | None]:
    firms = dict.fromkeys(
        s.provider for document in documents for s in document.strategies if s.provider
    )
    return [
        f"The FIXatdl strategies of {', '.join(firms) or UNKNOWN_FIRM}, as typed classes.",
        *dict.fromkeys(document.description for document in documents),
        *amendments,
    ]


def strategy_doc(
    strategy: Strategy, document: Document, names: StrategyNames
) -> list[str | None]:
    title = strategy.label or strategy.name
    by = f", by {strategy.provider}" if strategy.provider else ""
    scope = f"Applies to: {describe_scope(strategy.scope)}."
    rules = "\n".join(_rules(strategy, names))
    return [
        f"{title}{by} ({document.strategy_tag}={strategy.wire_value}).",
        _unless_repeated(strategy.description, title, strategy.name),
        scope if strategy.scope != Scope() else None,
        describe_filter(strategy.filter),
        describe_systems(strategy),
        rules and f"Rules:\n{rules}",
        *strategy.amendments,
    ]


def _rules(strategy: Strategy, names: StrategyNames) -> Iterator[str]:
    for rule in strategy.rules:
        message = sentence(" ".join(rule.message.split()))
        words = rule_words(rule, strategy, names)
        yield f"- {message}" + f" ({words})" * (len(words) <= _LONGEST_RULE)
    for skipped in strategy.skipped_rules:
        message = sentence(" ".join(skipped.message.split()) or "A rule")
        yield f"- {message} (not checked: {skipped.reason})"


def parameter_doc(parameter: Parameter, names: StrategyNames) -> list[str | None]:
    p, label = parameter, (parameter.label or "").rstrip(": ")
    known = p.name, field_name(p.name)
    parts = (p.heading or "").rstrip(": "), label
    title = ": ".join(dict.fromkeys(filter(None, parts)))
    place = f"Tag {p.tag}" if p.tag else "In the 957 group"
    facts = "; ".join((f"{place}, {p.type.name}", *limits(p))) + "."
    first = first_value(p, names)
    return [
        facts if repeats(title, *known) else f"{sentence(title)} {facts}",
        _unless_repeated(p.description, label, *known),
        first and f"A ticket starts with {first}.",
        describe_filter(p.filter),
        *p.amendments,
    ]


def member_doc(member: Member, name: str) -> list[str | None]:
    label = _unless_repeated(member.label, name)
    return [
        _unless_repeated(member.description, name) or (label and sentence(label)),
        "Sends nothing." if is_null(member.wire) else None,
        describe_filter(member.filter),
    ]


def _unless_repeated(text: str | None, *names: str) -> str | None:
    return None if repeats(text, *names) else text
