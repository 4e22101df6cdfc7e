"""A strategy's controls and conditions in the words that its ticket uses."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from datetime import tzinfo
from decimal import Decimal

from .._emit.names import words
from .._emit.wording import describe_scope
from .._model.conditions import Condition, Operand, Test, Value, describe, describe_rule
from .._model.document import Parameter, Strategy
from .._model.forms import Control, Panel
from .._runtime.scopes.scope import Scope
from .._runtime.values.fixtypes import BOOLEAN, TIME, TIMESTAMP
from .._runtime.values.formats import EXACT, format_number
from .._runtime.wire.codes import codes_of

_VERBS = {
    "EQ": "is",
    "NE": "is not",
    "LT": "is below",
    "LE": "is at most",
    "GT": "is above",
    "GE": "is at least",
}
_REGIONS = {
    "TheAmericas": "the Americas",
    "EuropeMiddleEastAfrica": "EMEA",
    "AsiaPacificJapan": "Asia Pacific",
}
_EQUALITY = ("EQ", "NE")
_VERBS_OF_TIME = _VERBS | {
    "LT": "is before",
    "LE": "is no later than",
    "GT": "is after",
    "GE": "is no earlier than",
}


def place_of(zone: tzinfo) -> str:
    """New York, for America/New_York."""
    return str(zone).rpartition("/")[2].replace("_", " ")


def where_offered(scope: Scope) -> str:
    text = describe_scope(scope)
    for region, name in _REGIONS.items():
        text = text.replace(region, name)
    return f"Offered for {text}"


def ticked(control_type: str, *, on: bool) -> str:
    word = "selected" if control_type == "RadioButton" else "ticked"
    return word if on else f"not {word}"


class Wording:
    def __init__(self, strategy: Strategy) -> None:
        self._parameters = strategy.by_name
        titled = list(_titled(strategy.layout, None))
        self.controls = {control.id: control for control, _ in titled}
        self.names = _names(titled)
        """What each control is called, by its id. Many have no label to go by."""

    def parameter(self, name: str) -> str:
        control = self._sole_control(name)
        return self.names[control.id] if control else _spaced(name.removeprefix("p_"))

    def condition(self, condition: Condition) -> str:
        return describe(condition, leaf=self._test)

    def rule(self, condition: Condition) -> str:
        """A sentence that says what a provider's rule asks for."""
        text = describe_rule(condition, leaf=self._test)
        return f"If {text[3:]}." if text.startswith("if ") else f"Met when {text}."

    def _test(self, test: Test) -> str:
        operand, right, operator = test.left, test.right, test.operator
        left = self._name(operand)
        if operator in ("EX", "NX"):
            return f"{left} is {'given' if operator == 'EX' else 'blank'}"
        truth = right.value if isinstance(right, Value) else None
        if (
            operand.kind is BOOLEAN
            and isinstance(truth, bool)
            and operator in _EQUALITY
        ):
            return self._truth(operand, on=truth == (operator == "EQ"))
        verbs = _VERBS_OF_TIME if operand.kind in (TIME, TIMESTAMP) else _VERBS
        if isinstance(right, Value):
            return f"{left} {verbs[operator]} {self._literal(right, operand)}"
        return f"{left} {verbs[operator]} {self._name(right) if right else 'blank'}"

    def _truth(self, operand: Operand, *, on: bool) -> str:
        control = self._control(operand) or self._sole_control(operand.name)
        if control is None or control.holds != "flag":
            return f"{self._name(operand)} is {'true' if on else 'not true'}"
        return f"{self._name(operand, '“{}”')} is {ticked(control.type, on=on)}"

    def _name(self, operand: Operand, form: str = "{}") -> str:
        name = operand.name
        if operand.source == "control":
            name = self.names.get(name, name)
        elif operand.source == "parameter":
            name = self.parameter(name)
        return form.format(name) + (f" of leg {operand.leg}" if operand.leg else "")

    def _sole_control(self, parameter: str) -> Control | None:
        own = [c for c in self.controls.values() if c.parameter == parameter]
        return own[0] if len(own) == 1 else None

    def _control(self, operand: Operand) -> Control | None:
        return self.controls.get(operand.name) if operand.source == "control" else None

    def _parameter(self, operand: Operand) -> Parameter | None:
        control = self._control(operand)
        name = control.parameter if control else operand.name
        return None if operand.field else self._parameters.get(name or "")

    def _literal(self, literal: Value, operand: Operand) -> str:
        value, labels = literal.value, self._labels(operand)
        if isinstance(value, frozenset):
            return " + ".join(labels.get(part, part) for part in sorted(value))
        if literal.text in labels:
            return labels[literal.text]
        parameter = self._parameter(operand)
        if parameter and parameter.type.name == "Percentage":
            scale = 0 if operand.source == "control" or parameter.times_100 else 2
            if isinstance(value, int | Decimal):
                return f"{format_number(Decimal(value).scaleb(scale, EXACT))}%"
        if operand.zone is not None:
            return f"{literal.text} {place_of(operand.zone)}"
        return f"“{value}”" if isinstance(value, str) else literal.text

    def _labels(self, operand: Operand) -> Mapping[str, str]:
        """What the ticket shows for each literal that the operand may be compared with."""
        if operand.field is not None:
            return codes_of(operand.field.tag)
        if control := self._control(operand):
            return {item.id: item.label or "blank" for item in control.items}
        parameter = self._parameter(operand)
        members = parameter.members if parameter else ()
        return {m.wire: m.label or _spaced(m.id.removeprefix("e_")) for m in members}


def _titled(
    parts: Iterable[Panel | Control], title: str | None
) -> Iterator[tuple[Control, str | None]]:
    """Each control, with the title of the nearest panel that has one."""
    for part in parts:
        if isinstance(part, Panel):
            yield from _titled(part.children, part.title or title)
        else:
            yield part, title


def _names(titled: list[tuple[Control, str | None]]) -> dict[str, str]:
    """Labels that several controls share are told apart by their panels' titles."""
    plain = {control.id: _plain_name(control) for control, _ in titled}
    uses = Counter(plain[c.id] for c, _ in titled if c.type != "Label")
    names = {}
    for control, title in titled:
        name = plain[control.id]
        shared = uses[name] > 1 and title != name
        names[control.id] = (
            f"{name} ({title.partition(' (')[0]})" if shared and title else name
        )
    return names


def _plain_name(control: Control) -> str:
    label = " ".join((control.label or "").split()).rstrip(": ")
    if any(map(str.isalpha, label)):
        return label
    name = control.parameter if control.holds != "flag" else None
    return _spaced((name or control.id).removeprefix("c_").removeprefix("p_"))


def _spaced(name: str) -> str:
    """Start time, for StartTime."""
    text = " ".join(word if word.isupper() else word.lower() for word in words(name))
    return text[:1].upper() + text[1:] or name
