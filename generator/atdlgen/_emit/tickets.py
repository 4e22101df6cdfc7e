"""What the template needs to lay out a strategy's ticket class."""

from dataclasses import dataclass, replace

from .._model.conditions import Operand, describe, operands
from .._model.document import Strategy
from .._model.forms import Cell, Control, Holds, Item, Panel, StateRule, controls
from .._model.standard import fields_by_name
from .expressions import Functions, Locals
from .formatting import Call, Code, assignment, call, statement, tuple_of
from .names import Namespace, StrategyNames, snake_case, upper_case
from .quoting import WIDTH, docstring, string
from .strategies import ticket_name
from .values import ModuleScope

_KINDS: dict[Holds, str] = {
    "choice": "Choices",
    "multi": "MultiChoices",
    "flag": "Flags",
    "number": "Numbers",
    "text": "Texts",
    "clock": "Clocks",
    "duration": "Durations",
}


@dataclass(frozen=True)
class TicketView:
    ids: str
    header: str
    doc: str
    controls: list[str]
    layout: str


class TicketWriter:
    def __init__(
        self,
        strategy: Strategy,
        names: StrategyNames,
        scope: ModuleScope,
        functions: Functions,
    ) -> None:
        self._strategy, self._names = strategy, names
        self._scope, self._functions = scope, functions
        self._controls = list(controls(strategy.layout))
        bare = {control.id: control.id.removeprefix("c_") for control in self._controls}
        space = Namespace()
        self._attributes = {
            i: space.claim(f"_C_{upper_case(n)}") for i, n in bare.items()
        }
        self._variables = {i: snake_case(name) for i, name in bare.items()}

    def view(self) -> TicketView:
        cls, need = self._names.cls, self._scope.need
        alias = self._scope.names.claim(f"_Ids{cls}")
        listed = tuple(string(control.id) for control in self._controls)
        ids = Call(need("Literal"), listed, "[]") if listed else need("Never")
        ticket = f"Ticket[_provider.{cls}, {alias}]"
        return TicketView(
            ids=assignment(alias, ids, 0),
            header=_header(ticket_name(self._names), ticket, self._kinds()),
            doc=docstring([f"The order form of {cls}."], 4),
            controls=[
                assignment(self._attributes[c.id], self._control(c), 4)
                for c in self._controls
            ],
            layout=assignment(
                "_LAYOUT", tuple_of(map(self._panel, self._strategy.layout)), 4
            ),
        )

    def _kinds(self) -> dict[str, Call]:
        """The bases that give each control's value its type, each with its ids."""
        ids: dict[str, list[str]] = {}
        for control in self._controls:
            free = control.type == "EditableDropDownList"
            kind = "FreeChoices" if free else _KINDS[control.holds]
            ids.setdefault(kind, []).append(string(control.id))
        return {f"_t.{k}": Call("Literal", tuple(ids[k]), "[]") for k in ids}

    def _panel(self, panel: Panel) -> Call:
        children = (
            (
                self._panel(child)
                if isinstance(child, Panel)
                else self._attributes[child.id]
            )
            for child in panel.children
        )
        keywords = self._scope.options(
            title=panel.title,
            orientation=None if panel.orientation == "VERTICAL" else panel.orientation,
            color=panel.color,
            collapsible=panel.collapsible,
            collapsed=panel.collapsed,
            per_leg=panel.per_leg,
        )
        return call(
            "Panel",
            *children,
            **keywords,
            border=_flag(panel.border),
            cell=_cell(panel.cell),
        )

    def _control(self, c: Control) -> Call:
        keywords = self._scope.options(
            label=c.label,
            tooltip=c.tooltip,
            help=c.help,
            parameter=c.parameter,
            orientation=c.orientation,
            increment=c.increment,
            increment_policy=c.increment_policy,
            outer_increment=c.outer_increment,
            outer_increment_policy=c.outer_increment_policy,
            minimum=c.minimum,
            maximum=c.maximum,
            radio_group=c.radio_group,
            checked=c.checked,
            unchecked=c.unchecked,
            disable_for_template=c.disable_for_template,
            zone=c.zone,
            zone_editable=c.zone_editable,
            not_before_now=c.not_before_now,
            initial=c.initial,
        )
        shown = {
            "shows_date": c.shows_date,
            "date_editable": c.date_editable,
            "shows_zone": c.shows_zone,
        }
        keywords |= {name: "False" for name, on in shown.items() if not on}
        if c.initial_field is not None:
            keywords["initial_field"] = self._scope.order_field(
                fields_by_name()[c.initial_field]
            )
        return call(
            f"_t.{c.holds.title()}Control",
            string(c.id),
            string(c.type),
            **keywords,
            cell=_cell(c.cell),
            items=tuple_of(map(self._item, c.items)) if c.items else None,
            rules=self._rules(c.rules),
        )

    def _item(self, item: Item) -> Call:
        return call(
            "ListItem",
            string(item.id),
            string(item.label),
            rules=self._rules(item.rules),
        )

    def _rules(self, rules: tuple[StateRule, ...]) -> Call | None:
        return tuple_of(map(self._rule, rules)) if rules else None

    def _rule(self, rule: StateRule) -> Call:
        text = describe(rule.condition)
        title = text.replace("c_", "")
        for sign, word in (
            ("==", "is"),
            ("!=", "is not"),
            ("<", "below"),
            (">", "above"),
        ):
            title = title.replace(sign, word)
        function = self._functions.define(
            rule.condition, Locals(self._variables), title, f"Whether {text}."
        )
        return call(
            "_t.StateRule",
            function,
            tuple_of(map(self._source, operands(rule.condition))),
            enabled=_flag(rule.enabled),
            visible=_flag(rule.visible),
            value=None if rule.value is None else self._scope.value(rule.value),
            clears="True" if rule.clears else None,
        )

    def _source(self, operand: Operand) -> Code:
        if operand.zone is not None:
            whole = self._source(replace(operand, zone=None))
            return call("_t.InZone", whole, self._scope.value(operand.zone))
        return (
            self._scope.order_field(operand.field)
            if operand.field
            else string(operand.name)
        )


def _header(name: str, ticket: str, kinds: dict[str, Call]) -> str:
    """The class statement, a base to a line. black is slow, so it gets only odd ones."""
    if not kinds:
        return statement(f"class {name}({ticket}):", 0)
    lines = [f"class {name}(", f"    {ticket},"]
    for kind, ids in kinds.items():
        line = f"    {kind}[{ids}],"
        fits = len(line) <= WIDTH
        lines += [line] if fits else [f"    {kind}[", statement(ids, 8), "    ],"]
    text = "\n".join([*lines, "):"])
    usual = text.isascii() and max(map(len, text.split("\n"))) <= WIDTH
    bases = ", ".join([ticket, *(f"{kind}[{ids}]" for kind, ids in kinds.items())])
    return text if usual else statement(f"class {name}({bases}):", 0)


def _flag(value: bool | None) -> str | None:
    return None if value is None else str(value)


def _cell(cell: Cell | None) -> Call | None:
    return None if cell is None else call("_t.Cell", *map(str, cell))
