"""One control: its id, its parameter and its items."""

from collections.abc import Mapping
from dataclasses import replace

from ..._bind import bindings as xml
from ..._diagnostics import quote
from ..document import Parameter
from ..forms import Control, Filter, Item
from ..prose import joined, plain
from .control_options import with_clock, with_references, with_steps
from .control_starts import with_start
from .control_types import check_fit, held_by, suitable_type
from .scopes import find_filter
from .site import Site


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
            holds=held_by(kind, node, parameter, self._site),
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
                control = with_references(control, node, parameter, self._site)
            case "number":
                control = with_steps(control, node, parameter, self._site)
            case "clock":
                control = with_clock(control, node, parameter, self._site)
        if node.list_item and control.holds not in ("choice", "multi"):
            self._site.report(
                "bad-layout", node.line, f"the ListItems of a {kind} are ignored"
            )
        check_fit(control, parameter, self._site)
        return with_start(control, node, parameter, self._site)

    def _filter(self, name: str | None, node: xml.Node) -> Filter | None:
        return find_filter(name, self._filters, node, self._site, "bad-layout")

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
