"""What a form says of its parameters as it opens: first values, and where they stand."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, time
from decimal import Decimal

from .._runtime.values.fixtypes import BOOLEAN
from .._runtime.values.formats import EXACT, parse_bool, words
from .document import Document, Member, Parameter, Start, Strategy
from .forms import Control, Panel


def opened(document: Document) -> Document:
    """The document with each parameter's `start` and `heading`. Narrow it first."""
    return replace(document, strategies=tuple(map(_opened, document.strategies)))


def _opened(strategy: Strategy) -> Strategy:
    shown: dict[str | None, list[Control]] = {}
    titles: dict[str | None, str | None] = {}
    for control, title in _under_titles(strategy.layout, None):
        shown.setdefault(control.parameter, []).append(control)
        titles.setdefault(control.parameter, title)
    labels = Counter(_label(parameter) for parameter in strategy.parameters)
    parameters = (
        (
            replace(
                p,
                start=_start(p, shown[p.name]),
                heading=titles[p.name] if labels[_label(p)] > 1 else None,
            )
            if p.name in shown
            else p
        )
        for p in strategy.parameters
    )
    return replace(strategy, parameters=tuple(parameters))


def _label(parameter: Parameter) -> str:
    return (parameter.label or parameter.name).rstrip(": ").casefold()


def _under_titles(
    parts: Iterable[Panel | Control], title: str | None
) -> Iterator[tuple[Control, str | None]]:
    """Each control, with the title of the nearest panel that has one."""
    for part in parts:
        if isinstance(part, Panel):
            yield from _under_titles(part.children, part.title or title)
        else:
            yield part, title


def _start(parameter: Parameter, controls: Sequence[Control]) -> Start | None:
    if parameter.constant is not None:
        return None
    # A button that is not chosen counts only where no other control gives a value.
    offers = [(c, v) for c in controls if (v := _offered(c, parameter))]
    active = [(c, v) for c, v in offers if c.holds != "flag" or c.initial]
    passive = offers if len({values for _, values in offers}) == 1 else []
    values = tuple(dict.fromkeys(v for _, values in active or passive for v in values))
    field = next((c.initial_field for c in controls if c.initial_field), None)
    if not values and field is None:
        return None
    return Start(
        values=values,
        field=field,
        not_before_now=any(control.not_before_now for control in controls),
        may_change=any(
            rule.clears or rule.value is not None for c in controls for rule in c.rules
        ),
    )


def _offered(control: Control, parameter: Parameter) -> tuple[object, ...]:
    """What a control's first value means for its parameter."""
    value = control.initial
    if control.holds == "flag":
        if control.checked is None and control.unchecked is None:
            return (bool(value),) if parameter.type.kind is BOOLEAN else ()
        return _members([control.checked if value else control.unchecked], parameter)
    if value is None:
        return ()
    if isinstance(value, frozenset):
        return _members(value, parameter)
    if isinstance(value, str):
        return _from_text(value, control, parameter)
    if isinstance(value, Decimal) and parameter.type.name == "Percentage":
        return (value.scaleb(-2, EXACT),)
    if isinstance(value, time) and control.holds == "clock" and not value.tzinfo:
        return (value.replace(tzinfo=control.zone or UTC),)
    return (value,)


def _from_text(text: str, control: Control, parameter: Parameter) -> tuple[object, ...]:
    if text in control.item_ids and parameter.members:
        return _members([text], parameter)
    if parameter.type.kind is BOOLEAN:
        with suppress(ValueError):
            return (parse_bool(text),)
    by_wire = (m.id for m in parameter.members if m.wire in (text, *words(text)))
    return _members([text], parameter) or _members(by_wire, parameter) or (text,)


def _members(
    ids: Iterable[str | None], parameter: Parameter
) -> tuple[Member | bool, ...]:
    chosen = set(ids)
    return tuple(
        member if member.truth is None else member.truth
        for member in parameter.members
        if member.id in chosen
    )
