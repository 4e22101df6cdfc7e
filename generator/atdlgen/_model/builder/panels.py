"""The tree of a strategy's form, with its references expanded."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ..._bind import bindings as xml
from ..._limits import MAX_DEPTH
from ..document import Parameter
from ..forms import Control, Panel, StateRule, controls
from ..prose import plain
from .controls import ControlBuilder
from .edits import Expander
from .flow import FlowBuilder
from .grid import place
from .site import TEXT_AN_ELEMENT, Site, weight
from .switches import switched


@dataclass(frozen=True)
class Definitions:
    """The controls and panels that are defined once for the whole file."""

    controls: Mapping[str, xml.Control]
    panels: Mapping[str, xml.StrategyPanel]


class LayoutBuilder:
    """Builds the form of one strategy."""

    def __init__(
        self,
        parameters: Mapping[str, Parameter],
        builder: ControlBuilder,
        definitions: Definitions,
        *,
        has_legs: bool,
        uniform_legs: bool,
        site: Site,
    ) -> None:
        self._parameters, self._builder = parameters, builder
        self._definitions, self._site = definitions, site
        self._has_legs, self._uniform_legs = has_legs, uniform_legs
        self._nodes: dict[str, xml.Control] = {}
        self._switch_rules: dict[str, StateRule] = {}
        self._of_legs: set[str] = set()

    def build(
        self, nodes: Sequence[xml.StrategyLayout], expander: Expander
    ) -> tuple[Panel, ...]:
        parts = [
            part
            for layout in nodes
            for child in layout.children
            if (part := self._part(child, (), False)) is not None
        ]
        panels = [p if isinstance(p, Panel) else Panel(children=(p,)) for p in parts]
        panels += self._stand_ins(panels)
        by_id = {control.id: control for control in controls(panels)}
        flow = FlowBuilder(by_id, self._of_legs, self._parameters, expander, self._site)
        return tuple(self._with_rules(panel, flow) for panel in panels)

    def _part(
        self, node: xml.PanelItem, path: tuple[xml.Panel, ...], in_leg: bool
    ) -> Panel | Control | None:
        self._site.spend(1, node.line)
        if isinstance(node, xml.ControlRef | xml.StrategyPanelRef):
            is_control = isinstance(node, xml.ControlRef)
            known = (
                self._definitions.controls if is_control else self._definitions.panels
            )
            if node.id is None or node.id not in known:
                what = "global Control" if is_control else "global StrategyPanel"
                self._site.dangling("bad-layout", node, what, node.id, known)
                return None
            line, node = node.line, known[node.id]
            if node in path:
                self._site.report("bad-layout", line, "a panel cannot hold itself")
                return None
        if isinstance(node, xml.Control):
            return self._control(node, in_leg)
        assert isinstance(node, xml.Panel)
        self._site.spend(len(node.title or "") // TEXT_AN_ELEMENT, node.line)
        if len(path) >= MAX_DEPTH:
            problem = f"panels are nested deeper than the limit of {MAX_DEPTH}"
            raise self._site.reporter.abort("too-large", node.line, problem)
        return self._panel(node, path, in_leg)

    def _panel(
        self, node: xml.Panel, path: tuple[xml.Panel, ...], in_leg: bool
    ) -> Panel:
        repeats = isinstance(node, xml.LegPanel) and not in_leg
        if repeats and not self._has_legs:
            message = "the strategy has no legs, so this LegPanel is shown once"
            self._site.report("bad-layout", node.line, message)
            repeats = False
        built = [
            (c, self._part(c, (*path, node), in_leg or repeats)) for c in node.children
        ]
        children = [part for _, part in built if part is not None]
        if node.orientation is xml.Orientation.GRID:
            cells = place(
                node, [c for c, part in built if part is not None], self._site
            )
            children = [
                replace(c, cell=cell) for c, cell in zip(children, cells, strict=True)
            ]
        elif (
            len({isinstance(c, xml.Control | xml.ControlRef) for c in node.children})
            > 1
        ):
            message = "this panel holds both controls and panels; they keep their order"
            self._site.report("mixed-panel", node.line, message)
        return Panel(
            children=tuple(children),
            title=plain(node.title),
            orientation=node.orientation.value if node.orientation else "VERTICAL",
            border=None if node.border is None else node.border is xml.Border.LINE,
            color=node.color,
            collapsible=bool(
                node.collapsed if node.collapsible is None else node.collapsible
            ),
            collapsed=bool(node.collapsed),
            per_leg=repeats,
        )

    def _control(self, node: xml.Control, in_leg: bool) -> Panel | Control:
        self._site.spend(weight(node) - 1, node.line)
        control = self._builder.control(node)
        self._nodes[control.id] = node
        part: Panel | Control = control
        if switch := switched(control, node, self._builder.free_id):
            helpers, self._switch_rules[control.id] = switch
            first = replace(helpers[0], label=helpers[0].label or control.label)
            clock = control if helpers[0].label else replace(control, label=None)
            part = Panel(
                children=(first, *helpers[1:], clock), orientation="HORIZONTAL"
            )
        return self._for_legs(part, control, in_leg)

    def _for_legs(
        self, part: Panel | Control, control: Control, in_leg: bool
    ) -> Panel | Control:
        """Repeat a leg parameter's control for each leg, even outside a LegPanel."""
        parameter = self._parameters.get(control.parameter or "")
        repeats = parameter is not None and parameter.per_leg and not self._uniform_legs
        if in_leg or repeats:
            self._of_legs.update(each.id for each in controls([part]))
        return Panel(children=(part,), per_leg=True) if repeats and not in_leg else part

    def _stand_ins(self, panels: list[Panel]) -> Iterator[Panel]:
        """Controls for what could not be set otherwise: with no layout, everything."""
        bound = {control.parameter for control in controls(panels)}
        added = [
            self._for_legs(control := self._builder.stand_in(p), control, False)
            for p in self._parameters.values()
            if p.name not in bound and p.constant is None and (p.required or not panels)
        ]
        if added:
            yield Panel(
                children=tuple(added),
                title="Other parameters" if panels else None,
                stand_in=True,
            )

    def _with_rules(self, panel: Panel, flow: FlowBuilder) -> Panel:
        children = (
            self._with_rules(c, flow) if isinstance(c, Panel) else self._ruled(c, flow)
            for c in panel.children
        )
        return replace(panel, children=tuple(children))

    def _ruled(self, control: Control, flow: FlowBuilder) -> Control:
        node = self._nodes.get(control.id)
        if node is None:
            return control
        rules = flow.rules(node.state_rule, control)
        if control.id in self._switch_rules:
            rules += (self._switch_rules[control.id],)
        of_items = {
            entry.enum_id or (entry.ui_rep or "").strip(): entry.state_rule
            for entry in node.list_item
            if entry.state_rule
        }
        if not rules and not of_items:
            return control
        items = (
            replace(i, rules=flow.rules(of_items.get(i.id, ()), control, on_item=True))
            for i in control.items
        )
        return replace(control, rules=rules, items=tuple(items))
