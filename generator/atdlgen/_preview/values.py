"""A control's value as the page holds it, as a person reads it, and back."""

from datetime import UTC, datetime, timedelta, timezone
from decimal import Decimal

from .._runtime.data.typed.times import has_date
from .._runtime.tickets import ClockControl, Control, FlagControl, MultiControl
from .._runtime.values.formats import format_number, format_time
from .._runtime.values.parameter import Json
from .wording import place_of, ticked


def shown(control: Control) -> Json:
    """What its widget is given."""
    value = control.value
    if isinstance(value, datetime):
        local = _local(control, value)
        zone = str(local.tzinfo)
        if isinstance(local.tzinfo, timezone):
            zone = zone.removeprefix("UTC") or zone  # +02:00, for UTC+02:00.
        return {"date": str(local.date()), "time": format_time(local), "zone": zone}
    if isinstance(value, timedelta):
        return str(value).zfill(8)
    if isinstance(value, frozenset):
        return [item.id for item in control.items if item.id in value]
    if isinstance(value, Decimal):
        return format_number(value)
    return value if isinstance(value, str | bool) else None


def in_words(control: Control, now: datetime) -> str:
    value, labels = control.value, {item.id: item.label for item in control.items}
    if isinstance(value, bool):
        return ticked(control.type, on=value)
    if isinstance(value, datetime):
        local = _local(control, value)
        if holds_date(control):
            return str(local.date())
        today = local.date() == now.astimezone(local.tzinfo).date()
        day = "" if today else f"{local.date()} "
        return f"{day}{format_time(local)} {place_of(local.tzinfo or UTC)}"
    held = shown(control)
    if isinstance(held, list):
        return ", ".join(labels[str(each)] for each in held) or "blank"
    if held is None or held in labels:
        return labels.get(str(held)) or "blank"
    return f"{held}%" if is_percent(control) else str(held)


def entered(control: Control, entry: Json) -> object:
    """What a control is to be set to. A clock's boxes make one text."""
    if not (isinstance(control, ClockControl) and isinstance(entry, dict)):
        return entry
    day, clock, zone = (str(entry.get(k) or "") for k in ("date", "time", "zone"))
    if holds_date(control):
        return day
    if not control.shows_date or (control.date_editable and has_date(clock)):
        day = ""  # It cannot be seen, or the time's box has a newer one.
    parts = (day, clock, zone * control.zone_editable) if clock.strip() else ()
    return " ".join(parts).strip()


def can_show(control: Control, entry: Json) -> bool:
    """Whether its widget could have made an entry. The file may have changed since."""
    if isinstance(control, ClockControl):
        return isinstance(entry, dict)
    if isinstance(control, MultiControl):
        return isinstance(entry, list)
    return isinstance(entry, bool if isinstance(control, FlagControl) else str)


def holds_date(control: Control) -> bool:
    return isinstance(control, ClockControl) and control._holds_date()


def is_percent(control: Control) -> bool:
    return control._binding is not None and control._binding.type == "Percentage"


def _local(control: Control, moment: datetime) -> datetime:
    return moment if control.zone_editable else moment.astimezone(control.zone or UTC)
