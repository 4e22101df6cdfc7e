"""A control's first value: its initValue, or the standard field that it starts from."""

from dataclasses import replace
from datetime import UTC, datetime, time

from ..._bind import bindings as xml
from ..._diagnostics import quote
from ..._runtime.values import formats
from ..document import Parameter
from ..forms import Control
from ..standard import fields_by_name
from .control_values import expected, likely_item, read_value
from .literals import note_form
from .site import Site


def with_start(
    control: Control, node: xml.Control, parameter: Parameter | None, site: Site
) -> Control:
    control = replace(control, initial_field=_initial_field(node, site))
    text = node.init_value
    zone_unknown = control.holds == "clock" and node.local_mkt_tz and not control.zone
    if text is None or formats.is_null(text) or zone_unknown:
        return control
    try:
        value = read_value(text, control, parameter)
    except ValueError:
        message = (
            f"initValue={quote(text)} is not {expected(control)}, so it is ignored"
        )
        near = text, control.item_ids
        meant = likely_item(text, control, parameter)
        site.report(
            "bad-init-value",
            node.line,
            message,
            attribute="initValue",
            near=near,
            suggestion=meant,
        )
        return control
    if control.holds == "clock" and not isinstance(value, datetime):
        note_form(text.strip(), value, node, "initValue", site)
        if isinstance(value, time) and not value.tzinfo and not node.local_mkt_tz:
            message = f"the Clock has no localMktTz; its initValue is in {control.zone or UTC}"
            site.report("incomplete", node.line, message)
    return replace(control, initial=value)


def _initial_field(node: xml.Control, site: Site) -> str | None:
    written = node.init_fix_field
    if node.init_policy is not xml.InitPolicy.USE_FIX_FIELD:
        return None
    fields = fields_by_name()
    name = (written or "").removeprefix("FIX_")
    if name.isdigit():
        name = next((f.name for f in fields.values() if str(f.tag) == name), name)
    if name in fields:
        return name
    message = f"initFixField={quote(written or '')} is no standard FIX field"
    near = f"FIX_{name}", (f"FIX_{known}" for known in fields)
    site.report(
        "unknown-field", node.line, message, attribute="initFixField", near=near
    )
    return None
