"""A strategy's order form: panels, controls and their StateRules."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import tzinfo
from decimal import Decimal
from functools import cached_property
from typing import Literal, TypeAlias

from .._runtime.scopes.scope import Scope
from .conditions import Condition, operands

Holds: TypeAlias = Literal[
    "choice", "multi", "flag", "number", "text", "clock", "duration"
]
"""The kind of value that a control holds."""

Cell: TypeAlias = tuple[int, int, int, int]
"""The row, the column, and the number of rows and of columns that are filled."""


@dataclass(frozen=True)
class Filter:
    """Named conditions on where something is offered."""

    id: str
    scope: Scope


@dataclass(frozen=True, kw_only=True)
class StateRule:
    condition: Condition
    enabled: bool | None = None
    visible: bool | None = None
    value: object = None
    clears: bool = False
    line: int | None = field(default=None, compare=False)


@dataclass(frozen=True, kw_only=True)
class Item:
    id: str
    label: str
    rules: tuple[StateRule, ...] = ()
    filter: Filter | None = None


@dataclass(frozen=True, kw_only=True)
class Control:
    id: str
    type: str
    holds: Holds
    label: str | None = None
    tooltip: str | None = None
    help: str | None = None
    parameter: str | None = None
    items: tuple[Item, ...] = ()
    orientation: str | None = None
    increment: Decimal | None = None
    increment_policy: str | None = None
    outer_increment: Decimal | None = None
    outer_increment_policy: str | None = None
    minimum: Decimal | None = None
    maximum: Decimal | None = None
    radio_group: str | None = None
    checked: str | None = None
    unchecked: str | None = None
    disable_for_template: bool = False
    cell: Cell | None = None
    zone: tzinfo | None = None
    shows_date: bool = True
    date_editable: bool = True
    shows_zone: bool = True
    zone_editable: bool = False
    not_before_now: bool = False
    initial: object = None
    initial_field: str | None = None
    """The name of the standard field that it starts from."""
    rules: tuple[StateRule, ...] = ()
    filter: Filter | None = None
    line: int | None = field(default=None, compare=False)

    @cached_property
    def item_ids(self) -> dict[str, None]:
        """In the file's order, and quick to look up."""
        return dict.fromkeys(item.id for item in self.items)


@dataclass(frozen=True, kw_only=True)
class Panel:
    children: "tuple[Panel | Control, ...]"
    title: str | None = None
    orientation: str = "VERTICAL"
    border: bool | None = None
    color: str | None = None
    collapsible: bool = False
    collapsed: bool = False
    cell: Cell | None = None
    per_leg: bool = False
    stand_in: bool = False
    """Whether it was added for parameters that the file gives no control."""


def controls(parts: Iterable[Panel | Control]) -> Iterator[Control]:
    """Every control, in the file's order."""
    for part in parts:
        if isinstance(part, Panel):
            yield from controls(part.children)
        else:
            yield part


def state_rules(control: Control) -> Iterator[StateRule]:
    """The rules of a control and of its items."""
    yield from control.rules
    for item in control.items:
        yield from item.rules


def fields_read(layout: Iterable[Panel]) -> Iterator[str]:
    """The names of the standard fields that a form starts from, or that its rules read."""
    for control in controls(layout):
        if control.initial_field is not None:
            yield control.initial_field
        for rule in state_rules(control):
            yield from (o.name for o in operands(rule.condition) if o.field is not None)
