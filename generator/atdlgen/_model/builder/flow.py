"""StateRules. A fault in one is the layout's alone, so it is skipped with a warning."""

from collections.abc import Collection, Iterable, Mapping
from datetime import UTC
from functools import partial

from ..._bind import bindings as xml
from ..._diagnostics import quote
from ..._runtime.values.fixtypes import BOOLEAN, NUMBER, TEXT, TEXTS, TIME, TIMESTAMP
from ..._runtime.values.formats import is_null, parse_set
from ..conditions import ORDERINGS, Operand
from ..document import Parameter
from ..forms import Control, StateRule
from .comparisons import Subject, Typer, standard_subject, unknown
from .control_values import expected, likely_item, read_value
from .edits import Expander, Fault
from .site import Site

_KINDS = {
    "choice": TEXT,
    "multi": TEXTS,
    "flag": BOOLEAN,
    "number": NUMBER,
    "text": TEXT,
    "clock": TIMESTAMP,
    "duration": TIME,
}


class FlowBuilder:
    """Builds the StateRules of one strategy, once all its controls are known."""

    def __init__(
        self,
        controls: Mapping[str, Control],
        of_legs: Collection[str],
        parameters: Mapping[str, Parameter],
        expander: Expander,
        site: Site,
    ) -> None:
        self._controls, self._of_legs, self._parameters = controls, of_legs, parameters
        self._expander, self._site = expander, site
        self._by_parameter = {c.parameter: c for c in reversed([*controls.values()])}

    def rules(
        self, nodes: Iterable[xml.StateRule], control: Control, *, on_item: bool = False
    ) -> tuple[StateRule, ...]:
        built = (self._rule(node, control, on_item) for node in nodes)
        return tuple(rule for rule in built if rule is not None)

    def _rule(
        self, node: xml.StateRule, control: Control, on_item: bool
    ) -> StateRule | None:
        faults: list[Fault] = []
        tree = None
        if len(node.children) == 1:
            tree = self._expander.expand(node.children[0], faults)
        else:
            message = f"a StateRule holds one Edit, not {len(node.children)}"
            faults.append(Fault("bad-edit", node.line, message))
        typer = Typer(partial(self._lookup, control), self._site)
        condition = True if tree is None else typer.condition(tree, faults)
        for fault in faults:
            message = f"{fault.message or 'its Edit cannot be read'}, so the StateRule is skipped"
            code = (
                fault.code
                if fault.code in ("unknown-field", "too-large")
                else "bad-state-rule"
            )
            self._site.report(code, fault.line or node.line, message, near=fault.near)
        if faults:
            return None
        clears = node.value is not None and is_null(node.value)
        value = None
        if node.value is not None and on_item:
            message = "a ListItem has no value for a StateRule to set, so it is ignored"
            self._site.report("bad-state-rule", node.line, message)
        elif node.value is not None and not clears:
            value = self._value(node.value, control, node)
        return StateRule(
            condition=condition,
            enabled=node.enabled,
            visible=node.visible,
            value=value,
            clears=clears and not on_item,
            line=node.line,
        )

    def _value(self, text: str, control: Control, node: xml.StateRule) -> object:
        parameter = self._parameters.get(control.parameter or "")
        try:
            return read_value(text, control, parameter)
        except ValueError:
            self._site.report(
                "bad-state-rule",
                node.line,
                f"value={quote(text)} is not {expected(control)}, so it is ignored",
                near=(text, control.item_ids),
                suggestion=likely_item(text, control, parameter),
            )
            return None

    def _lookup(self, owner: Control, name: str, edit: xml.Edit) -> Subject:
        control = self._controls.get(name)
        if control is None and (standard := standard_subject(name)) is not None:
            return standard
        if control is None and name in self._by_parameter:
            control = self._by_parameter[name]
            message = (
                f"a StateRule reads controls, but {quote(name)} is a parameter;"
                f" its control {quote(control.id)} is read"
            )
            self._site.report("bad-state-rule", edit.line, message)
        if control is None:
            raise unknown(name, edit, "control of this strategy", self._controls)
        if edit.leg_no or (
            control.id in self._of_legs and owner.id not in self._of_legs
        ):
            message = (
                "a StateRule reads only the controls of the order and of its own leg"
            )
            raise Fault("bad-edit", edit.line, message)
        kind = _KINDS[control.holds]

        def parse(text: str) -> object:
            if kind is TEXTS and text not in control.item_ids:
                return parse_set(text)
            return read_value(text, control, None)

        return Subject(
            Operand("control", control.id, kind),
            parse,
            expected(control),
            zone=(control.zone or UTC) if kind is TIMESTAMP else None,
            untyped=kind is TEXT and edit.operator in ORDERINGS,
        )
