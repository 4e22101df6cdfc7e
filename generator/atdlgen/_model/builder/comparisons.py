"""From a tree of Edits to a typed condition."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from datetime import UTC, time, tzinfo
from itertools import chain

from ..._bind import bindings as xml
from ..._diagnostics import quote
from ..._runtime.values.fixtypes import (
    BOOLEAN,
    DATE,
    FIX_TYPES,
    INTEGER,
    NUMBER,
    TEXT,
    TEXTS,
    TIME,
    TIMESTAMP,
    Kind,
)
from ..._runtime.values.formats import is_null
from ..conditions import ORDERINGS, Condition, Logic, Operand, Test, Value
from ..standard import fields_by_name
from .edits import Fault, Tree
from .literals import note_form, read_moment, read_number
from .site import Site


@dataclass(frozen=True)
class Subject:
    """Something that a condition can name, and how its literals are read."""

    operand: Operand
    parse: Callable[[str], object]
    expected: str
    zone: tzinfo | None = None
    listed: bool = False
    """Whether it has a list of values, outside which a literal is taken as written."""
    untyped: bool = False
    """Whether its text may stand for a number or a tenor."""


Lookup = Callable[[str, xml.Edit], Subject]
"""Finds what a field or field2 names. Raises Fault."""


def standard_subject(name: str) -> Subject | None:
    """The standard field that FIX_Name stands for."""
    field = fields_by_name().get(name[4:]) if name.startswith("FIX_") else None
    if field is None:
        return None
    kind = field.type.kind
    operand = Operand("field", field.name, kind, field=field)
    return Subject(
        operand, kind.parse, field.type.expected, untyped=bool(field.type.rank)
    )


def unknown(name: str, edit: xml.Edit, what: str, known: Iterable[str]) -> Fault:
    if name.upper().startswith("FIX_"):
        what, known = "standard FIX field", (f"FIX_{n}" for n in fields_by_name())
    elif name in fields_by_name():
        known = chain(known, [f"FIX_{name}"])
    return Fault(
        "unknown-field", edit.line, f"{quote(name)} is no {what}", (name, known)
    )


class Typer:
    """Resolves the names in a tree and reads its literals."""

    def __init__(self, lookup: Lookup, site: Site) -> None:
        self._lookup, self._site = lookup, site

    def condition(self, tree: Tree, faults: list[Fault]) -> Condition:
        """The condition. It is of no use if any faults were added."""
        self._site.spend(tree.size, tree.edit.line)
        return self._convert(tree, faults)

    def _convert(self, tree: Tree, faults: list[Fault]) -> Condition:
        if tree.edit.logic_operator is not None:
            parts = tuple(self._convert(part, faults) for part in tree.parts)
            return Logic(tree.edit.logic_operator.value, parts)
        try:
            return replace(self._test(tree.edit), line=tree.edit.line)
        except Fault as fault:
            faults.append(fault)
            return True

    def _test(self, edit: xml.Edit) -> Test:
        assert edit.operator is not None and edit.field_value is not None
        operator = edit.operator.value
        left = self._lookup(edit.field_value, edit)
        if operator in ("EX", "NX"):
            return Test(operator, left.operand)
        if edit.field2 is None:
            return self._with_literal(operator, left, edit.value or "", edit)
        try:
            right = self._lookup(edit.field2, replace(edit, leg_no=None))
        except Fault as fault:
            if fault.code is None or not FIX_TYPES["Float"].fits(edit.field2):
                raise
            message = (
                f"field2={quote(edit.field2)} names no field; it is read as a value"
            )
            self._site.report("field2-literal", edit.line, message, attribute="field2")
            return self._with_literal(operator, left, edit.field2, edit)
        return self._with_field(operator, left, right, edit)

    def _with_field(
        self, operator: str, left: Subject, right: Subject, edit: xml.Edit
    ) -> Test:
        kinds = {left.operand.kind, right.operand.kind}
        alike = len(kinds) == 1 or kinds == {INTEGER, NUMBER}
        if not (
            alike or TEXT in kinds or kinds in ({TIMESTAMP, TIME}, {TIMESTAMP, DATE})
        ):
            message = (
                f"{quote(left.operand.name)} is {left.expected} and"
                f" {quote(right.operand.name)} is {right.expected}:"
                " they are never equal, and have no order"
            )
            self._site.report("incomparable", edit.line, message)
        self._check_ordering(operator, left, edit)
        loose = not alike or left.untyped or right.untyped
        return Test(operator, left.operand, right.operand, loose)

    def _check_ordering(self, operator: str, left: Subject, edit: xml.Edit) -> None:
        kind = left.operand.kind
        if kind is TEXTS and self._site.reporter.is_amended(edit.line):
            return  # It is how a house rule forbids one of several values.
        if operator in ORDERINGS and kind in (BOOLEAN, TEXTS):
            order = (
                "false is below true" if kind is BOOLEAN else "a subset is below a set"
            )
            message = (
                f"{quote(left.operand.name)} has no real order for {operator}; {order}"
            )
            self._site.report("incomparable", edit.line, message)

    def _with_literal(
        self, operator: str, left: Subject, text: str, edit: xml.Edit
    ) -> Test:
        operand = left.operand
        if is_null(text):
            return Test({"EQ": "NX", "NE": "EX"}.get(operator, operator), operand)
        self._check_ordering(operator, left, edit)
        if operand.kind is TEXT:
            return Test(operator, operand, Value(text, text), left.untyped)
        text = text.strip()
        try:
            value = _literal(text, operand.kind, left)
        except ValueError:
            if left.listed and operator not in ORDERINGS:
                return Test(operator, operand, Value(text, text), loose=True)
            message = (
                f"{quote(text)} is not {left.expected}, as {quote(operand.name)} is"
            )
            raise Fault("bad-literal", edit.line, message) from None
        if isinstance(value, time):
            note_form(text, value, edit, "value", self._site)
            zone = value.tzinfo or left.zone
            if zone is not None or operand.kind is TIMESTAMP:
                operand = replace(operand, kind=TIME, zone=zone or UTC)
            value = value.replace(tzinfo=None)
        return Test(operator, operand, Value(value, text))


def _literal(text: str, kind: Kind, subject: Subject) -> object:
    if kind in (INTEGER, NUMBER):
        return read_number(text)
    if kind in (TIMESTAMP, TIME):
        moment = read_moment(text)
        if kind is TIME and not isinstance(moment, time):
            raise ValueError(text)
        return moment
    return subject.parse(text)
