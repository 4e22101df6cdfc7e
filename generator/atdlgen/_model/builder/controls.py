"""One control: its type, its items, its binding and its first value."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import UTC, datetime, time
from decimal import Decimal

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
)
from ..document import Parameter
from ..forms import Control, Filter, Holds, Item
from ..prose import joined, plain
from ..standard import fields_by_name
from .control_values import expected, likely_item, read_double, read_value
from .literals import note_form, read_zone
from .scopes import find_filter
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


class ControlBuilder:
    """Builds the controls of one strategy, without their StateRules."""

    def __init__(
        self,
        parameters: Mapping[str, Parameter],
        broken: frozenset[str],
        filters: Mapping[str, Filter],
        site: Site,
    ) -> None:
        self._parameters, self._broken = parameters, broken
        self._filters, self._site = filters, site
        self._lines: dict[str, int | None] = {}
        self._repeats: dict[str, int] = {}

    def free_id(self, wanted: str, line: int | None = None) -> str:
        """An id that no other control has; a repeated one gets #2, #3 and so on."""
        name = wanted
        while name in self._lines:
            self._repeats[wanted] = count = self._repeats.get(wanted, 1) + 1
            name = f"{wanted}#{count}"
        self._lines[name] = line
        return name

    def stand_in(self, parameter: Parameter) -> Control:
        """A control for a parameter that has none."""
        kind = xml.ControlType(f"{suitable_type(parameter)}_t")
        node = xml.Control(type_value=kind, label=parameter.name, line=parameter.line)
        control = self._build(node, self.free_id(parameter.name), parameter)
        return replace(control, tooltip=parameter.description)

    def control(self, node: xml.Control) -> Control:
        site, reference = self._site, node.parameter_ref
        parameter = self._parameters.get(reference or "")
        if (
            reference is not None
            and parameter is None
            and reference not in self._broken
        ):
            message = (
                f"no parameter is named {quote(reference)}, so the control sets none"
            )
            near = reference, self._parameters
            site.report(
                "dangling-control",
                node.line,
                message,
                attribute="parameterRef",
                near=near,
            )
        wanted = node.id or reference or "control"
        if node.id is None:
            message = f"this Control has no ID, so it is called {quote(wanted)}"
            site.report("incomplete", node.line, message)
        elif wanted in self._lines:
            site.duplicate("duplicate-id", "Control", wanted, node, self._lines[wanted])
        else:
            site.check_name(node, "ID", wanted)
        if node.type_value is None and not node.damaged:
            message = "this Control has no xsi:type, so one that suits it stands in"
            site.report("unknown-control", node.line, message)
        return self._build(node, self.free_id(wanted, node.line), parameter)

    def _build(
        self, node: xml.Control, name: str, parameter: Parameter | None
    ) -> Control:
        kind = suitable_type(parameter, bool(node.list_item))
        kind = node.type_value.value.removesuffix("_t") if node.type_value else kind
        control = Control(
            id=name,
            type=kind,
            holds=self._holds(kind, node, parameter),
            label=plain(node.label),
            tooltip=plain(node.tooltip),
            help=joined(node.help_text),
            parameter=parameter.name if parameter else None,
            orientation=node.orientation.value if node.orientation else None,
            radio_group=node.radio_group if kind == "RadioButton" else None,
            disable_for_template=bool(node.disable_for_template),
            filter=self._filter(node.filter, node),
            line=node.line,
        )
        match control.holds:
            case "choice" | "multi":
                control = replace(control, items=self._items(node, parameter))
            case "flag":
                control = self._flag(control, node, parameter)
            case "number":
                control = self._number(control, node, parameter)
            case "clock":
                control = self._clock(control, node, parameter)
        if node.list_item and control.holds not in ("choice", "multi"):
            self._site.report(
                "bad-layout", node.line, f"the ListItems of a {kind} are ignored"
            )
        self._check_fit(control, parameter)
        return self._with_start(control, node, parameter)

    def _filter(self, name: str | None, node: xml.Node) -> Filter | None:
        return find_filter(name, self._filters, node, self._site, "bad-layout")

    def _holds(
        self, kind: str, node: xml.Control, parameter: Parameter | None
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
            self._site.report("control-mismatch", node.line, message)
            return "number"
        return (
            "number"
            if _HOLDS[kind] == "text" and numeric and not listed
            else _HOLDS[kind]
        )

    def _items(
        self, node: xml.Control, parameter: Parameter | None
    ) -> tuple[Item, ...]:
        members = (
            {member.id: member for member in parameter.members} if parameter else {}
        )
        if not node.list_item:
            return tuple(Item(id=i, label=i.removeprefix("e_")) for i in members)
        items: dict[str, Item] = {}
        once = node.line, node.id
        for entry in node.list_item:
            name = entry.enum_id or (entry.ui_rep or "").strip()
            label = name if entry.ui_rep is None else plain(entry.ui_rep) or ""
            if name in items:
                message = f"the ListItem {quote(name)} is repeated, and is shown once"
                self._site.report("duplicate-id", entry.line, message, once=once)
                continue
            items[name] = Item(
                id=name, label=label, filter=self._filter(entry.filter, entry)
            )
            if parameter is not None and name not in members and label:
                message = f"{quote(parameter.name)} has no EnumPair {quote(name)}"
                self._site.report(
                    "unmatched-item",
                    entry.line,
                    message,
                    near=(name, members),
                    once=once,
                )
        return tuple(items.values())

    def _flag(
        self, control: Control, node: xml.Control, parameter: Parameter | None
    ) -> Control:
        members = [member.id for member in parameter.members] if parameter else []
        given = {
            "checkedEnumRef": node.checked_enum_ref,
            "uncheckedEnumRef": node.unchecked_enum_ref,
        }
        for attribute, name in given.items():
            if name is None or name in members:
                continue
            problem = "names no EnumPair" if parameter else "needs a parameterRef"
            message = f"{attribute}={quote(name)} {problem}"
            near = name, members
            self._site.report(
                "unmatched-item", node.line, message, attribute=attribute, near=near
            )
            if not members:
                given[attribute] = None
        checked, unchecked = given.values()
        return replace(control, checked=checked, unchecked=unchecked)

    def _number(
        self, control: Control, node: xml.Control, parameter: Parameter | None
    ) -> Control:
        def step(text: str | None, attribute: str) -> Decimal | None:
            try:
                if text is not None and read_double(text) <= 0:
                    raise ValueError(text)
            except ValueError:
                message = (
                    f"{attribute}={quote(text)} is not a positive number; it is ignored"
                )
                self._site.report("bad-layout", node.line, message, attribute=attribute)
                return None
            return None if text is None else read_double(text)

        def policy(given: xml.IncrementPolicy | None) -> str | None:
            return None if given is None or given == "Static" else given.value

        def shown(bound: object) -> Decimal | None:
            if parameter is None or not isinstance(bound, int | Decimal):
                return None
            places = 2 if parameter.type.name == "Percentage" else 0
            return Decimal(bound).scaleb(places, formats.EXACT)

        bounded = parameter if parameter is not None and parameter.bounded else None
        return replace(
            control,
            increment=step(node.inner_increment, "innerIncrement")
            or step(node.increment, "increment"),
            increment_policy=policy(
                node.inner_increment_policy or node.increment_policy
            ),
            outer_increment=step(node.outer_increment, "outerIncrement"),
            outer_increment_policy=policy(node.outer_increment_policy),
            minimum=shown(bounded and bounded.minimum),
            maximum=shown(bounded and bounded.maximum),
        )

    def _clock(
        self, control: Control, node: xml.Control, parameter: Parameter | None
    ) -> Control:
        zone = parameter.zone if parameter else None
        if node.local_mkt_tz is not None:
            zone = read_zone(node.local_mkt_tz, node, "bad-layout", self._site)
        if parameter is not None and parameter.type.name == "UTCDateOnly":
            zone = UTC
        dated = parameter is None or parameter.type.kind is not TIME
        return replace(
            control,
            zone=zone,
            shows_date=dated and node.displayable_date is not False,
            date_editable=node.editable_date is not False,
            shows_zone=node.displayable_time_zone is not False,
            zone_editable=bool(node.editable_time_zone),
            not_before_now=node.init_value_mode is xml.InitValueMode.VALUE_1,
        )

    def _check_fit(self, control: Control, parameter: Parameter | None) -> None:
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
            self._site.report("control-mismatch", control.line, message)

    def _with_start(
        self, control: Control, node: xml.Control, parameter: Parameter | None
    ) -> Control:
        control = replace(control, initial_field=self._initial_field(node))
        text = node.init_value
        zone_unknown = (
            control.holds == "clock" and node.local_mkt_tz and not control.zone
        )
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
            self._site.report(
                "bad-init-value",
                node.line,
                message,
                attribute="initValue",
                near=near,
                suggestion=meant,
            )
            return control
        if control.holds == "clock" and not isinstance(value, datetime):
            note_form(text.strip(), value, node, "initValue", self._site)
            if isinstance(value, time) and not value.tzinfo and not node.local_mkt_tz:
                message = f"the Clock has no localMktTz; its initValue is in {control.zone or UTC}"
                self._site.report("incomplete", node.line, message)
        return replace(control, initial=value)

    def _initial_field(self, node: xml.Control) -> str | None:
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
        self._site.report(
            "unknown-field", node.line, message, attribute="initFixField", near=near
        )
        return None
