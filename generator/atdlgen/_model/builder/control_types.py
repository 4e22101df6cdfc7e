"""Which control suits which parameter, and what kind of value each holds."""

from ..._bind import bindings as xml
from ..._diagnostics import quote
from ..._runtime.values.fixtypes import (
    BOOLEAN,
    DATE,
    INTEGER,
    NUMBER,
    TEXT,
    TEXTS,
    TIME,
    TIMESTAMP,
)
from ..document import Parameter
from ..forms import Control, Holds
from .site import Site

_HOLDS: dict[str, Holds] = {
    "CheckBox": "flag",
    "CheckBoxList": "multi",
    "Clock": "clock",
    "DoubleSpinner": "number",
    "DropDownList": "choice",
    "Duration": "duration",
    "EditableDropDownList": "choice",
    "HiddenField": "text",
    "Label": "text",
    "MultiSelectList": "multi",
    "RadioButton": "flag",
    "RadioButtonList": "choice",
    "SingleSelectList": "choice",
    "SingleSpinner": "number",
    "Slider": "choice",
    "TextField": "text",
}
_NUMERIC = (INTEGER, NUMBER)


def suitable_type(parameter: Parameter | None, has_items: bool = False) -> str:
    """The control for a parameter that the file gives none, or an unknown one."""
    kind = None if parameter is None else parameter.type.kind
    if has_items or (parameter is not None and parameter.enumerated):
        return "CheckBoxList" if kind is TEXTS else "DropDownList"
    if kind in (TIMESTAMP, TIME, DATE):
        return "Clock"
    return "CheckBox" if kind is BOOLEAN else "TextField"


def held_by(
    kind: str, node: xml.Control, parameter: Parameter | None, site: Site
) -> Holds:
    listed = parameter is not None and parameter.enumerated
    numeric = parameter is not None and parameter.type.kind in _NUMERIC
    if kind == "Slider" and not node.list_item and not listed:
        return "number"
    if kind == "Duration" and numeric:
        message = (
            "FIXatdl gives no unit for a Duration on a number, so the control"
            " takes a plain number in the provider's own unit"
        )
        site.report("control-mismatch", node.line, message)
        return "number"
    return (
        "number" if _HOLDS[kind] == "text" and numeric and not listed else _HOLDS[kind]
    )


def check_fit(control: Control, parameter: Parameter | None, site: Site) -> None:
    if parameter is None:
        return
    kind, listed = parameter.type.kind, parameter.enumerated
    references = control.checked is not None or control.unchecked is not None
    fits = {
        "flag": references or kind is BOOLEAN,
        "multi": kind is TEXTS,
        "number": kind in (*_NUMERIC, TEXT),
        "clock": kind in (TIMESTAMP, TIME, DATE) and not listed,
        "duration": kind in (TIME, TEXT),
    }.get(control.holds, True)
    if not fits:
        outcome = "sends nothing" if control.holds == "flag" else "may not build"
        message = (
            f"a {control.type} does not suit the {parameter.type.name} parameter"
            f" {quote(parameter.name)}, and {outcome}"
        )
        site.report("control-mismatch", control.line, message)
