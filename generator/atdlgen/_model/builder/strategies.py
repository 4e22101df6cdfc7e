"""The document and its strategies."""

from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import UTC

from ..._bind import bindings as xml
from ..._diagnostics import Reporter, quote
from ..._runtime.values.fixtypes import TEXTS
from ..._runtime.values.parameter import GROUP_COUNT, GROUP_VALUE
from ..document import Document, Parameter, Strategy
from ..forms import Control, Filter, Panel, controls
from ..prose import joined, plain
from .controls import ControlBuilder
from .edits import Expander, Fault, by_id
from .legs import build_legs, build_vendor
from .panels import Definitions, LayoutBuilder
from .parameters import build_parameter
from .rules import RuleBuilder, report_faults
from .scopes import build_filters, build_scope, find_filter
from .site import Site, weight


def build(root: xml.Strategies, reporter: Reporter) -> Document:
    """The model. Where errors were reported, it is fit only for finding more."""
    site = Site(reporter)
    if root.strategy_identifier_tag is None:
        site.missing(root, "Strategies", "strategyIdentifierTag")
    if not root.strategy:
        site.report("no-strategies", root.line, "the file defines no Strategy")
    version_tag = root.version_identifier_tag
    if GROUP_COUNT <= (version_tag or 0) <= GROUP_VALUE:
        message = f"tag {version_tag} belongs to the 957 group, so no version is sent"
        site.report(
            "ignored-attribute", root.line, message, attribute="versionIdentifierTag"
        )
        version_tag = None
    tags = [root.strategy_identifier_tag, version_tag, root.draft_flag_identifier_tag]
    if len(set(filter(None, tags))) < len(list(filter(None, tags))):
        message = "the strategy, the version and the draft flag need a tag each"
        site.report("bad-attribute", root.line, message)
    if GROUP_COUNT <= (root.strategy_identifier_tag or 0) <= GROUP_VALUE:
        message = f"tag {root.strategy_identifier_tag} belongs to the 957 group, and cannot name a strategy"
        site.report(
            "bad-attribute", root.line, message, attribute="strategyIdentifierTag"
        )
    builder = _StrategyBuilder(root, site)
    site.index(((s.name, s) for s in root.strategy if s.name), "strategy")
    return Document(
        strategy_tag=root.strategy_identifier_tag or 0,
        version_tag=version_tag,
        draft_tag=root.draft_flag_identifier_tag,
        supports_group=bool(root.tag957_support),
        can_change_strategy=bool(root.change_strategy_on_cxl_rpl),
        description=joined(root.description),
        strategies=tuple(map(builder.strategy, root.strategy)),
        line=root.line,
    )


class _StrategyBuilder:
    """Holds what the file defines for all of its strategies."""

    def __init__(self, root: xml.Strategies, site: Site) -> None:
        self._site = site
        nodes = root.children
        self._filters = build_filters(
            (n for n in nodes if isinstance(n, xml.Filter)), site
        )
        edits = [node for node in nodes if isinstance(node, xml.Edit)]
        self._edits = by_id(edits)
        site.index(((edit.id, edit) for edit in edits), "Edit")
        self._parameters = site.index(
            ((n.name, n) for n in nodes if isinstance(n, xml.Parameter)), "Parameter"
        )
        self._definitions = Definitions(
            site.index(
                ((n.id, n) for n in nodes if isinstance(n, xml.Control)),
                "Control",
                "duplicate-id",
            ),
            site.index(
                ((n.id, n) for n in nodes if isinstance(n, xml.StrategyPanel)),
                "StrategyPanel",
                "duplicate-id",
            ),
        )
        # A global Edit may refer to one that each strategy defines for itself.
        local = {
            i: e[:1] for i, e in by_id(e for s in root.strategy for e in s.edit).items()
        }
        self._check(edits, Expander(local | self._edits, site))
        used = {
            node.id
            for s in root.strategy
            for node, _ in _declared(s)
            if isinstance(node, xml.ParameterRef)
        }
        for name, node in self._parameters.items():
            if name not in used:
                message = f"no ParameterRef names {quote(name)}, so no strategy has it"
                site.report("incomplete", node.line, message)

    def _check(self, edits: Iterable[xml.Edit], expander: Expander) -> None:
        """Report the faults of named Edits, whether or not a rule uses them."""
        for edit in edits:
            faults: list[Fault] = []
            expander.expand(edit, faults)
            report_faults(faults, self._site)

    def strategy(self, node: xml.Strategy) -> Strategy:
        site = self._site
        self._check_identity(node)
        filters = ChainMap(build_filters(node.filter, site), self._filters)
        parameters, broken = self._own_parameters(node, filters)
        legs = build_legs(node, any(p.per_leg for p in parameters.values()), site)
        inline = (child for rule in node.strategy_edit for child in rule.children)
        site.index(((edit.id, edit) for edit in node.edit), "Edit")
        named = ChainMap(by_id(node.edit), by_id(inline), self._edits)
        expander = Expander(named, site)
        self._check(node.edit, expander)
        rules = RuleBuilder(parameters, broken, legs, site)
        layout = LayoutBuilder(
            parameters,
            ControlBuilder(parameters, broken, filters, site),
            self._definitions,
            has_legs=legs is not None,
            uniform_legs=legs is not None and legs.uniform,
            site=site,
        ).build(node.strategy_layout, expander)
        return Strategy(
            name=node.name or "",
            wire_value=node.wire_value or "",
            version=node.version if (node.version or "").strip() else None,
            msg_type=(
                legs.msg_types[0] if legs and legs.minimum else node.fix_msg_type or "D"
            ),
            label=plain(node.ui_rep),
            description=joined(node.description),
            provider=plain(node.provider_id),
            scope=build_scope(node, site),
            filter=find_filter(node.filter_attribute, filters, node, site),
            vendor=build_vendor(node),
            parameters=tuple(_as_shown(parameters, layout)),
            legs=legs,
            rules=tuple(rules.rules(node.strategy_edit, expander)),
            skipped_rules=tuple(rules.skipped),
            layout=layout,
            line=node.line,
        )

    def _check_identity(self, node: xml.Strategy) -> None:
        site = self._site
        called = f"the strategy {quote(node.name)}" if node.name else "this Strategy"
        if node.name is None:
            site.missing(node, called, "name")
        else:
            site.check_name(node, "name", node.name)
        if (node.wire_value or "").strip() in ("", "{NULL}"):
            site.report("missing-attribute", node.line, f"{called} has no wireValue")
        if not (node.version or "").strip():
            site.report("missing-version", node.line, f"{called} has no version")

    def _own_parameters(
        self, strategy: xml.Strategy, filters: Mapping[str, Filter]
    ) -> tuple[dict[str, Parameter], frozenset[str]]:
        """The parameters by name, and the names of those that could not be built."""
        site = self._site
        parameters: dict[str, Parameter] = {}
        lines: dict[str, int | None] = {}
        for declared, per_leg in _declared(strategy):
            node = self._definition(declared)
            if node is None:
                continue
            site.spend(weight(node), declared.line)
            parameter = build_parameter(node, filters, site)
            if node.name in lines:
                site.duplicate(
                    "duplicate-name", "parameter", node.name, declared, lines[node.name]
                )
            elif node.name is not None:
                lines[node.name] = declared.line
                if parameter is not None:
                    per_leg = per_leg or parameter.per_leg
                    parameters[node.name] = replace(parameter, per_leg=per_leg)
        return parameters, frozenset(lines.keys() - parameters.keys())

    def _definition(
        self, node: xml.Parameter | xml.ParameterRef
    ) -> xml.Parameter | None:
        if isinstance(node, xml.Parameter):
            return node
        found = self._parameters.get(node.id or "")
        if found is None:
            known = self._parameters
            self._site.dangling(
                "dangling-reference", node, "global Parameter", node.id, known
            )
            return None
        return replace(
            found, use=node.use or found.use, filter=node.filter or found.filter
        )


def _declared(
    strategy: xml.Strategy,
) -> Iterator[tuple[xml.Parameter | xml.ParameterRef, bool]]:
    """Each parameter, and whether it stands among those of a leg."""
    yield from ((node, False) for node in strategy.children)
    groups: list[xml.Leg | xml.RepeatingGroup] = [
        *strategy.leg,
        *strategy.repeating_group,
    ]
    for group in groups:
        yield from ((node, True) for node in group.children)


def _as_shown(
    parameters: Mapping[str, Parameter], layout: tuple[Panel, ...]
) -> Iterator[Parameter]:
    """The parameters with what the form adds: labels, help, and leave to type freely."""
    shown: dict[str | None, list[Control]] = {}
    for control in controls(layout):
        shown.setdefault(control.parameter, []).append(control)
    for parameter in parameters.values():
        own = shown.get(parameter.name)
        if own is None:
            yield parameter
            continue
        labels = {c.checked: c.label for c in own if c.checked and len(own) > 1}
        labels |= {item.id: item.label for control in own for item in control.items}
        zones = filter(None, (parameter.zone, *(control.zone for control in own)))
        zone = next(zones, None)
        editable = any(control.type == "EditableDropDownList" for control in own)
        yield replace(
            parameter,
            label=(
                own[0].label if len(own) == 1 and own[0].type != "RadioButton" else None
            ),
            description=parameter.description or own[0].help or own[0].tooltip,
            clock_zone=zone if parameter.zone in (None, UTC) else None,
            editable=editable
            and parameter.enumerated
            and parameter.type.kind is not TEXTS,
            members=tuple(
                replace(m, label=labels.get(m.id) or None) for m in parameter.members
            ),
        )
