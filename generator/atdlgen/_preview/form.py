"""One strategy's ticket as the page's JSON.

The server keeps no state: each request holds every edit so far, which is played on a
fresh ticket. So several tabs, a reload and a changed file all just work.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime

from .._runtime import (
    MultilegStrategy,
    OrderField,
    Strategy,
    ValidationError,
    Violation,
)
from .._runtime.tickets import ClockControl, Control, InZone, Panel, Ticket
from .._runtime.values.formats import to_text
from .._runtime.values.parameter import Json
from .inputs import entered, shown
from .outcome import outcome


@dataclass(frozen=True)
class Request:
    now: datetime
    order: Mapping[str, str] = field(default_factory=dict)
    legs: Sequence[Mapping[str, str]] | None = None
    """The standard fields of each leg; None until the page has seen the ticket."""
    edits: Sequence[tuple[int, str, Json]] = ()
    """The leg (0 for the order), the control, and what was entered."""


def describe_ticket(
    cls: type[Strategy], module: str, request: Request
) -> dict[str, Json]:
    """Raises ValidationError if the ticket cannot be opened."""
    order = _filled(request.order)
    ticket = cls.ticket(order or None, now=request.now)
    if issubclass(cls, MultilegStrategy) and request.legs is not None:
        while ticket.legs:
            ticket.remove_leg(0)
        for fields in request.legs:
            ticket.add_leg(_filled(fields))
    refused = _play(ticket, request.edits)
    read = list(_fields_read(cls, ticket))
    described: dict[str, Json] = {
        "description": " ".join((cls.__doc__ or "").split()),
        "panels": [_part(panel, 0, refused) for panel in ticket.panels],
        "orderFields": _with_tags(read, cls),
        "legs": None,
    }
    if issubclass(cls, MultilegStrategy):
        names = ["ClOrdID"] * (cls.LEGS.msg_types[0] == "E") + [
            "Symbol",
            "Side",
            "OrderQty",
        ]
        described["legs"] = {
            "count": len(ticket.legs),
            "minimum": cls.LEGS.minimum,
            "maximum": cls.LEGS.maximum,
            "fields": _with_tags([*names, *read], cls),
        }
    problems = [violation for _, violation in refused.values()]
    return described | outcome(ticket, module, order, request.now, problems)


def _filled(fields: Mapping[str, str]) -> dict[str, str]:
    return {name: text.strip() for name, text in fields.items() if text.strip()}


def _play(
    ticket: Ticket[Strategy, str], edits: Sequence[tuple[int, str, Json]]
) -> dict[Control, tuple[Json, Violation]]:
    """Make the edits. Returns each control whose last entry was refused."""
    forms = [ticket, *ticket.legs]
    refused: dict[Control, tuple[Json, Violation]] = {}
    for leg, control_id, data in edits:
        if not 0 <= leg < len(forms) or control_id not in forms[leg]:
            continue
        control = forms[leg][control_id]
        if control.enabled:
            refused.pop(control, None)
            try:
                control.value = entered(control, data)
            except ValidationError as error:
                refused[control] = data, error.violations[0]
    return {c: entry for c, entry in refused.items() if c.enabled and c.visible}


def _fields_read(cls: type[Strategy], ticket: Ticket[Strategy, str]) -> Iterator[str]:
    yield from cls.ORDER_FIELDS
    for control, _ in Panel(*ticket._LAYOUT)._controls():
        rules = [
            *control.rules,
            *(rule for item in control.items for rule in item.rules),
        ]
        for source in (
            control.initial_field,
            *(s for rule in rules for s in rule.reads),
        ):
            source = source.source if isinstance(source, InZone) else source
            if isinstance(source, OrderField):
                yield source.definition.name


def _with_tags(names: Iterable[str], cls: type[Strategy]) -> Json:
    return [{"name": name, "tag": cls._NAMES[name]} for name in dict.fromkeys(names)]


def _part(
    part: Panel | Control, leg: int, refused: Mapping[Control, tuple[Json, Violation]]
) -> Json:
    cell: Json = None if part.cell is None else list(part.cell)
    if isinstance(part, Panel):
        return {
            "title": part.title,
            "orientation": part.orientation,
            "border": part.border,
            "collapsible": part.collapsible,
            "collapsed": part.collapsed,
            "cell": cell,
            "leg": part.leg if part.per_leg else None,
            "children": [
                _part(child, part.leg or leg, refused) for child in part.children
            ],
        }
    numbers = {
        "step": part.increment,
        "bigStep": part.outer_increment,
        "min": part.minimum,
        "max": part.maximum,
    }
    binding = part._binding
    return {
        "id": part.id,
        "leg": leg,
        "type": part.type,
        "holds": type(part).__name__.removesuffix("Control").lower(),
        "label": part.label,
        "hint": "\n".join(filter(None, (part.tooltip, part.help))),
        "orientation": part.orientation,
        "group": part.radio_group,
        "cell": cell,
        "attribute": binding.attribute if binding else None,
        "required": bool(binding and binding.required),
        "percent": bool(binding and binding.type == "Percentage"),
        "clock": _clock(part) if isinstance(part, ClockControl) else None,
        "items": [{"id": item.id, "label": item.label} for item in part.items],
        **{
            name: None if number is None else to_text(number)
            for name, number in numbers.items()
        },
        "state": {
            "value": refused[part][0] if part in refused else shown(part),
            "refused": part in refused,
            "enabled": part.enabled,
            "visible": part.visible,
            "items": [[item.enabled, item.visible] for item in part.items],
        },
    }


def _clock(control: ClockControl) -> Json:
    return {
        "time": not control._holds_date(),
        "date": control.shows_date or control._holds_date(),
        "dateEditable": control.date_editable,
        "zone": str(control.zone or UTC) if control.shows_zone else None,
        "zoneEditable": control.zone_editable,
    }
