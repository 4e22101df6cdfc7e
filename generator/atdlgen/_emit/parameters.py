"""The source for a parameter: its enum, its field and its encoder."""

from dataclasses import dataclass
from datetime import time
from decimal import Decimal

from .._model.document import Parameter
from .._runtime.values.fixtypes import BOOLEAN, TEXTS
from .._runtime.values.formats import EXACT, is_null, words
from .descriptions import member_doc, parameter_doc
from .formatting import Call, Code, assignment, call, statement, tuple_of
from .names import LATER_MEMBERS, StrategyNames
from .quoting import docstring, string
from .values import ModuleScope


@dataclass(frozen=True)
class Entry:
    """A statement, and the docstring under it."""

    code: str
    doc: str | None


@dataclass(frozen=True)
class EnumView:
    header: str
    members: list[Entry]


def annotation(parameter: Parameter, names: StrategyNames) -> str:
    """The Python type of a parameter's field, without None."""
    base = parameter.type.kind.annotation
    if not parameter.enumerated:
        return base
    enum = names.enums[parameter.name]
    if parameter.type.kind is TEXTS:
        return f"AbstractSet[{enum}]"
    return f"{enum} | {base}" if parameter.editable else enum


class ParameterWriter:
    """Writes the parameters of a strategy or of its legs, at one indent."""

    def __init__(self, names: StrategyNames, scope: ModuleScope, indent: int) -> None:
        self._names, self._scope, self._indent = names, scope, indent

    def enum(self, parameter: Parameter) -> EnumView:
        inner, names = self._indent + 4, self._names.members[parameter.name]
        members, by_wire = [], dict[str, str]()
        for member in parameter.members:
            name, paragraphs = names[member.id], member_doc(member, names[member.id])
            first = by_wire.setdefault(member.wire, name)
            code = assignment(
                name, string(member.wire) if first == name else first, inner
            )
            members.append(
                Entry(code, docstring(paragraphs, inner) if any(paragraphs) else None)
            )
        header = (
            f"class {self._names.enums[parameter.name]}({self._scope.need('Enum')}):"
        )
        return EnumView(statement(header, self._indent), members)

    def field(self, parameter: Parameter) -> Entry:
        name = self._names.fields[parameter.name]
        doc = docstring(parameter_doc(parameter, self._names), self._indent)
        if parameter.constant is not None:
            value = call("_rt.Final", self._scope.value(_constant_value(parameter)))
            if name in LATER_MEMBERS:
                return Entry(_hiding(f"{name} = {value}", self._indent), doc)
            return Entry(assignment(name, value, self._indent), doc)
        text = annotation(parameter, self._names)
        if parameter.bounded:
            self._scope.annotation(parameter.type.kind.annotation)
        elif parameter.type.kind is TEXTS:
            self._scope.need("AbstractSet")
        default = "" if parameter.required else " | None = None"
        if name not in LATER_MEMBERS:
            return Entry(statement(f"{name}: {text}{default}", self._indent), doc)
        # Without a default of its own, it would take the inherited method for one.
        default = default or f" = {self._scope.need('_field')}()"
        return Entry(_hiding(f"{name}: {text}{default}", self._indent), doc)

    def encoder(self, parameter: Parameter, owner: str) -> Code:
        """The encoder of a parameter of the class `owner`."""
        code, value = self._plain(parameter), self._scope.value
        if parameter.kind is not parameter.type.kind:
            code = call("_rt.Verbatim", code)
        if parameter.constant is not None:
            code = call("_rt.Constant", value(parameter.constant), code)
        elif parameter.enumerated:
            code = call(
                "_rt.Choices" if parameter.type.kind is TEXTS else "_rt.Choice",
                f"{owner}.{self._names.enums[parameter.name]}",
                tuple_of(string(member.id) for member in parameter.members),
                code,
                **self._scope.options(
                    labels=_labels(parameter),
                    editable=parameter.editable,
                    invert=parameter.invert,
                ),
            )
        return code

    def _plain(self, p: Parameter) -> Call:
        options = self._scope.options
        identity = [
            string(p.name),
            string(self._names.fields[p.name]),
            string(p.type.name),
        ]
        keywords: dict[str, Code | None] = options(
            required=p.required, reverts=p.reverts, defined_by_fix=p.defined_by_fix
        )
        keywords["mutable"] = None if p.mutable else "False"
        keywords |= options(zone=p.zone, times_100=p.times_100)
        if p.bounded:
            keywords |= options(
                minimum=p.minimum, maximum=p.maximum, precision=p.precision
            )
        if p.bounded or (p.enumerated and p.type.kind is TEXTS):
            keywords |= options(min_length=p.min_length, max_length=p.max_length)
        if p.type.kind is BOOLEAN:
            keywords["true"] = None if p.true_wire == "Y" else string(p.true_wire)
            keywords["false"] = None if p.false_wire == "N" else string(p.false_wire)
            ids = tuple(tuple_of([string(m.id), str(m.truth)]) for m in p.members)
            keywords["meanings"] = tuple_of(ids) if ids else None
            keywords |= options(captions=_labels(p))
        keywords |= options(
            clock_zone=p.clock_zone,
            label=(p.label or "").rstrip(": ") or None,
            description=p.description,
        )
        tag = [] if p.tag is None else [str(p.tag)]
        return call(f"_rt.{p.type.kind.encoder}", *identity, *tag, **keywords)


def _hiding(line: str, indent: int) -> str:
    """A field that hides a method. Formatters leave a line with this comment whole."""
    return f"{' ' * indent}{line}  # type: ignore  # fmt: skip"


def _labels(parameter: Parameter) -> tuple[str, ...]:
    labels = tuple(member.label or "" for member in parameter.members)
    return labels if any(labels) else ()


def _constant_value(parameter: Parameter) -> object:
    """The Python value that a class shows for a constant."""
    text = parameter.constant
    if (
        text is None
        or isinstance(text, time)
        or parameter.kind is not parameter.type.kind
    ):
        return text
    if is_null(text):
        return None
    value = parameter.compared(text)
    if isinstance(value, Decimal) and parameter.times_100:
        return value.scaleb(-2, EXACT)
    return tuple(words(text)) if parameter.type.kind is TEXTS else value
