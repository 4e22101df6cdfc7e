"""The zones, bounds and constants that a file spells out."""

import math
from datetime import UTC, date, datetime, time, tzinfo
from decimal import Decimal
from functools import cache
from importlib.resources import files
from zoneinfo import ZoneInfo

from ..._bind import bindings as xml
from ..._diagnostics import quote
from ..._runtime.values import formats
from ..._runtime.values.fixtypes import (
    BOOLEAN,
    DATE,
    INTEGER,
    NUMBER,
    TEXT,
    TEXTS,
    TIME,
    TIMESTAMP,
    FixType,
)
from ..document import Bound, Parameter
from .site import Site


@cache
def _zone_names() -> dict[str, str]:
    """From tzdata's own list, so that the machine's files make no difference."""
    names = files("tzdata").joinpath("zones").read_text(encoding="ascii").split()
    return {name.lower(): name for name in names if name != "Factory"}


def find_zone(text: str) -> tzinfo | None:
    name = _zone_names().get(text.strip().lower())
    return None if name is None else UTC if name == "UTC" else ZoneInfo(name)


def read_zone(text: str, node: xml.Node, code: str, site: Site) -> tzinfo | None:
    name = _zone_names().get(text.lower())
    if name is None:
        message = f"{quote(text)} is not a time zone"
        near = text, _zone_names().values()
        site.report(code, node.line, message, attribute="localMktTz", near=near)
        return None
    if name != text:
        message = f"localMktTz={quote(text)} is read as {quote(name)}"
        site.report("spelling", node.line, message, attribute="localMktTz")
    return find_zone(name)


def read_number(text: str) -> Decimal:
    """A plain decimal number. Raises ValueError."""
    return formats.to_decimal(formats.parse_number(text.strip()))


def read_moment(text: str, zone: tzinfo | None = None) -> time | datetime:
    """A time of day, or a timestamp, made aware. Raises ValueError."""
    if not text[:4].isdigit():
        return formats.parse_time(text)
    moment = formats.parse_timestamp(text)
    if not 1000 < moment.year < 9999:
        raise ValueError(text)
    return (moment if moment.tzinfo else moment.replace(tzinfo=zone or UTC)).astimezone(
        UTC
    )


def note_form(
    text: str, value: object, node: xml.Node, attribute: str, site: Site
) -> None:
    """Warn of a time or date that is not written as the standard's schema has it."""
    standard = None
    if isinstance(value, time) and text[2:6:3] != "::":
        standard = value.isoformat()
    elif type(value) is date and "-" not in text:
        standard = str(value)
    if standard is not None:
        message = f"{attribute}={quote(text)} is read as {standard}"
        site.report("value-form", node.line, message, attribute=attribute)


def has_bounds(fix_type: FixType) -> bool:
    return fix_type.kind not in (TEXT, TEXTS, BOOLEAN) or fix_type.rank is not None


def read_bound(
    text: str, attribute: str, parameter: Parameter, node: xml.Node, site: Site
) -> Bound | None:
    fix_type = parameter.type
    try:
        bound = parse_bound(text, fix_type, parameter.zone, attribute == "minValue")
    except ValueError:
        wanted = "a time of day" if fix_type.kind is TIMESTAMP else fix_type.expected
        message = f"{attribute}={quote(text)} is not {wanted}"
        site.report("bad-literal", node.line, message, attribute=attribute)
        return None
    if isinstance(bound, int) and bound != read_number(text):
        code, outcome = "value-form", f"on a whole number is read as {bound}"
        if site.reporter.is_amended(node.line, attribute):  # A slip in the unit.
            code, outcome = "bad-literal", (
                f"is not a whole number, as {quote(parameter.name)} is;"
                " write the limit in the parameter's own unit"
            )
        message = f"{attribute}={quote(text)} {outcome}"
        site.report(code, node.line, message, attribute=attribute)
    note_form(text, bound, node, attribute, site)
    return bound


def parse_bound(
    text: str, fix_type: FixType, zone: tzinfo | None, is_minimum: bool
) -> Bound:
    """Raises ValueError."""
    if fix_type.kind is INTEGER:
        return (math.ceil if is_minimum else math.floor)(read_number(text))
    if fix_type.kind is NUMBER:
        return read_number(text)
    if fix_type.kind in (TIMESTAMP, TIME) and text in ("24:00", "24:00:00"):
        return time.max
    if fix_type.kind is TIMESTAMP:
        return read_moment(text, zone)
    if fix_type.kind is TIME:
        return formats.parse_time(text)
    if fix_type.kind is DATE:
        return formats.parse_date(text.removesuffix("Z"))
    if not fix_type.fits(text):
        raise ValueError(text)
    return text


def read_constant(
    text: str, parameter: Parameter, node: xml.Node, site: Site
) -> str | time:
    """What a constValue sends: its text, unless FIX spells such a value otherwise."""
    kind, zoned = parameter.type.kind, parameter.type.zoned
    if kind in (TEXT, TEXTS) or formats.is_null(text):
        return text
    text = text.strip()
    try:
        if kind is BOOLEAN:
            return _boolean_constant(text, parameter)
        if kind is DATE:
            day = formats.parse_date(text)
            note_form(text, day, node, "constValue", site)
            return formats.format_date(day)
        if kind not in (TIME, TIMESTAMP):
            return text
        moment = read_moment(text, parameter.zone)
    except ValueError:
        return text
    note_form(text, moment, node, "constValue", site)
    if isinstance(moment, datetime):
        in_fix_form = text[8:9] == "-" or kind is TIME
        return text if in_fix_form else formats.to_text(moment) + "Z" * zoned
    if kind is TIME and zoned and moment.tzinfo:
        return text
    if kind is TIME and not (zoned or moment.tzinfo or parameter.zone):
        return formats.format_time(moment)
    return moment


def _boolean_constant(text: str, parameter: Parameter) -> str:
    """One of its wire values goes as written; another word for a truth is translated."""
    if text in (parameter.true_wire, parameter.false_wire):
        return text
    return parameter.true_wire if formats.parse_bool(text) else parameter.false_wire
