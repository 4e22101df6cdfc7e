"""A control's value as the page holds it, and back."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

from .._runtime.errors import refusal
from .._runtime.tickets import ClockControl, Control, DurationControl, MultiControl
from .._runtime.tickets.parts import Value
from .._runtime.values.formats import format_number, format_time, parse_date, parse_time
from .._runtime.values.parameter import Json


def shown(control: Control) -> Json:
    value = control.value
    if isinstance(value, datetime):
        local = (
            value if control.zone_editable else value.astimezone(control.zone or UTC)
        )
        clock = format_time(local.replace(microsecond=0))
        return {
            "date": local.date().isoformat(),
            "time": clock,
            "zone": str(local.tzinfo),
        }
    if isinstance(value, timedelta):
        return str(value).zfill(8)
    if isinstance(value, frozenset):
        return [item.id for item in control.items if item.id in value]
    if isinstance(value, Decimal):
        return format_number(value)
    return value if isinstance(value, str | bool) else None


def entered(control: Control, data: Json) -> Value:
    """The value for what was typed. Raises ValidationError."""
    if isinstance(control, MultiControl) and isinstance(data, list):
        return frozenset(map(str, data))
    try:
        if isinstance(control, ClockControl) and isinstance(data, dict):
            return _moment(
                control,
                *(str(data.get(k) or "").strip() for k in ("date", "time", "zone")),
            )
        if isinstance(control, DurationControl) and isinstance(data, str):
            return parse_time(data.strip()) if data.strip() else None
    except (KeyError, OSError, ValueError):
        message = f"{control.label or control.id} takes a time as HH:MM:SS, a date as YYYY-MM-DD"
        raise refusal("format", message) from None
    if isinstance(data, list | dict):
        raise refusal("type", f"{control.id} takes a single value")
    return data


def _moment(control: ClockControl, day: str, clock: str, zone_name: str) -> Value:
    zone = (
        ZoneInfo(zone_name)
        if zone_name and control.zone_editable
        else control.zone or UTC
    )
    if control._holds_date():
        return parse_date(day) if day else None
    if not clock:
        return None
    moment = parse_time(clock)
    moment = moment.replace(tzinfo=moment.tzinfo or zone)
    return datetime.combine(parse_date(day), moment) if day else moment
