"""The words of the generated docstrings."""

from collections.abc import Iterator, Sequence
from datetime import UTC, time
from decimal import Decimal

from .._model.document import Document, Member, Parameter, Strategy
from .._model.forms import Filter
from .._runtime.scopes.scope import Listing, Scope
from .._runtime.values.fixtypes import BOOLEAN
from .._runtime.values.formats import format_number, is_null
from .names import StrategyNames


def _sentence(text: str) -> str:
    return text if text.endswith((".", "!", "?")) else f"{text.rstrip(':')}."


def _listing(what: str, listing: Listing) -> Iterator[str]:
    if listing.only:
        yield f"{what} {', '.join(listing.only)}"
    if listing.never:
        yield f"not {what} {', '.join(listing.never)}"


def describe_scope(scope: Scope) -> str:
    parts = []
    for region in scope.regions:
        countries = "; ".join(_listing("country", region.countries))
        name = region.name if region.included else f"not {region.name}"
        parts.append(f"{name} ({countries})" if countries else name)
    parts += _listing("market", scope.markets)
    parts += _listing("security type", scope.security_types)
    parts += _listing("client", scope.clients)
    return "; ".join(parts) or "everywhere"


def _filter(condition: Filter | None) -> str | None:
    if condition is None:
        return None
    return f"Only under the filter {condition.id}: {describe_scope(condition.scope)}."


def describe_bound(bound: object, parameter: Parameter) -> str:
    if isinstance(bound, time) and bound.tzinfo is None:
        return f"{bound} {parameter.zone or UTC}"
    return format_number(bound) if isinstance(bound, Decimal) else str(bound)


def _range(low: str | None, high: str | None, unit: str = "") -> Iterator[str]:
    if low is not None and high is not None:
        yield f"from {low} to {high}{unit}"
    elif low is not None or high is not None:
        yield f"at least {low}{unit}" if high is None else f"at most {high}{unit}"


def _facts(parameter: Parameter) -> Iterator[str]:
    p = parameter
    yield (
        f"Tag {p.tag}, {p.type.name}" if p.tag else f"In the 957 group, {p.type.name}"
    )
    if p.constant is not None:
        yield f"always {describe_bound(p.constant, p)}"
    elif p.type.kind is BOOLEAN and (p.true_wire, p.false_wire) != ("Y", "N"):
        true, false = (
            "nothing" if is_null(t) else t for t in (p.true_wire, p.false_wire)
        )
        yield f"True sends {true} and False sends {false}"
    if p.bounded:
        if p.type.name == "Percentage":
            yield "a fraction (0.25 is 25%)" + ", sent multiplied by 100" * p.times_100
        low, high = (
            None if b is None else describe_bound(b, p) for b in (p.minimum, p.maximum)
        )
        yield from _range(low, high)
        low, high = (
            None if n is None else str(n) for n in (p.min_length, p.max_length)
        )
        yield from _range(low, high, " characters")
        if p.precision is not None:
            places = f"{p.precision} decimal place{'s' * (p.precision != 1)}"
            yield f"rounded to {places}" + " of a percent" * p.times_100
    if p.invert:
        yield "the values that are not chosen are sent"
    if not p.mutable:
        yield "a replace cannot change it"
    if p.reverts:
        yield "a replace that leaves it out keeps the original"


def parameter_doc(parameter: Parameter) -> list[str | None]:
    label, description = (parameter.label or "").rstrip(": "), parameter.description
    facts = "; ".join(_facts(parameter)) + "."
    return [
        f"{_sentence(label)} {facts}" if label else facts,
        description,
        _filter(parameter.filter),
    ]


def member_doc(member: Member, name: str) -> list[str | None]:
    label = member.label or ""
    telling = "".join(filter(str.isalnum, label)).upper() != name.replace("_", "")
    text = member.description or (_sentence(label) if label and telling else None)
    return [
        text,
        "Sends nothing." if is_null(member.wire) else None,
        _filter(member.filter),
    ]


def module_doc(documents: Sequence[Document]) -> list[str | None]:
    firms = dict.fromkeys(
        s.provider for document in documents for s in document.strategies if s.provider
    )
    return [
        f"The FIXatdl strategies of {', '.join(firms) or 'a provider'}, as typed classes.",
        *dict.fromkeys(document.description for document in documents),
    ]


def strategy_doc(
    strategy: Strategy, document: Document, names: StrategyNames | None = None
) -> list[str | None]:
    title = strategy.label or strategy.name
    title += f", by {strategy.provider}" if strategy.provider else ""
    vendor = {
        "leg parameters": strategy.vendor.leg_parameters,
        "ListID (66)": strategy.vendor.tag66,
    }
    systems = [
        f"{'with' if has else 'without'} {what}"
        for what, has in vendor.items()
        if has is not None
    ]
    return [
        f"{title} ({document.strategy_tag}={strategy.wire_value}).",
        strategy.description,
        (
            f"Applies to: {describe_scope(strategy.scope)}."
            if strategy.scope != Scope()
            else None
        ),
        _filter(strategy.filter),
        f"For systems {' and '.join(systems)}." if systems else None,
    ]
