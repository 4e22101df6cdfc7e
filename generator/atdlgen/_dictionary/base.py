"""Editing a QuickFIX data dictionary."""

from collections.abc import Iterator
from pathlib import Path

from lxml import etree

from .._diagnostics import Abort, AtdlError, Reporter, failure
from .._model.standard import fields_by_tag
from .._read.decoding import read_text
from .._read.parsing import parse
from .._runtime.values.fixtypes import FIX_TYPES, INTEGER, NUMBER, TEXTS
from .._runtime.values.parameter import GROUP_COUNT, GROUP_NAME, GROUP_TYPE, GROUP_VALUE
from .._runtime.wire.tables import LIST_FIELDS
from .needs import MULTIPLE, Need, engine_takes

MARK = " Extended by atdlgen. "

_SINGLE = ("D", "G", "8")
"""NewOrderSingle, its replace, and ExecutionReport."""
_MULTILEG = ("AB", "AC")
_TYPES = {name.upper(): fix_type for name, fix_type in FIX_TYPES.items()} | {
    MULTIPLE: FIX_TYPES["MultipleStringValue"],
    "UTCDATE": FIX_TYPES["UTCDateOnly"],
}


class Dictionary:
    def __init__(self, path: Path) -> None:
        reporter = Reporter(str(path))
        try:
            self._root, _ = parse(read_text(path, reporter), reporter)
        except Abort:
            raise AtdlError(reporter.diagnostics) from None
        self._messages = {
            m.get("msgtype"): m for m in self._root.iterfind("messages/message")
        }
        self._components = {
            c.get("name"): c for c in self._root.iterfind("components/component")
        }
        section = self._root.find("fields")
        if self._root.tag != "fix" or section is None or "D" not in self._messages:
            message = "this is not a QuickFIX dictionary with a NewOrderSingle, such as FIX44.xml"
            raise failure("not-a-dictionary", path, message)
        self._section = section
        numbered = ((f.get("number", ""), f) for f in section.iterchildren("field"))
        self.fields = {int(number): f for number, f in numbered if number.isdecimal()}
        self._given = set(self.fields)
        self._names = {field.get("name") for field in self.fields.values()}
        self._held: dict[etree._Element, dict[str | None, etree._Element]] = {}

    def define(self, need: Need) -> str | None:
        """Make the field take what is needed. Returns how a clash was settled, if one was."""
        field, outcome = self.fields.get(need.tag), None
        if field is None:
            field = self._new_field(need)
            if need.closed:
                _add_values(field, need)
            return None
        if not _takes(field.get("type", ""), need):
            shaping = field.get("type") in ("NUMINGROUP", "LENGTH", "DATA")
            if shaping and need.tag in self._given:
                return "that field shapes the message, so it is left as it is"
            field.set(
                "type",
                MULTIPLE if MULTIPLE in (need.type, field.get("type")) else "STRING",
            )
            outcome = f"it becomes a {field.get('type')}, which takes both"
        if need.closed and len(field):
            _add_values(field, need)
        elif len(field) and not need.closed:
            field[:] = []
            if need.tag in self._given:
                outcome = outcome or "its list of values is dropped, as any may be sent"
        return outcome

    def _new_field(self, need: Need) -> etree._Element:
        standard = fields_by_tag().get(need.tag)
        name = need.name if standard is None else standard.name
        while name in self._names:
            name += str(need.tag)
        self._names.add(name)
        attributes = {"number": str(need.tag), "name": name, "type": need.type}
        self.fields[need.tag] = etree.SubElement(self._section, "field", attributes)
        return self.fields[need.tag]

    def allow(self, need: Need) -> None:
        """Let the order, replace and execution report messages hold a field."""
        name = self._name(need.tag)
        if any(
            name in self._members(header) for header in self._root.iterfind("header")
        ):
            return
        holders = list(self._in(_SINGLE))
        if need.place == "leg":
            holders += self._groups((*_MULTILEG, "8"), "NoLegs")
        elif need.place == "order":
            holders += self._in(_MULTILEG)
        if need.place == "leg" or need.tag in LIST_FIELDS:
            holders += self._groups(("E",), "NoOrders")
        elif need.place == "order":
            holders += self._in(("E",))
        for holder in holders:
            if name not in (members := self._members(holder)):
                members[name] = etree.SubElement(
                    holder, "field", name=name, required="N"
                )

    def add_strategy_group(self) -> None:
        name = self._name(GROUP_COUNT)
        for holder in (
            *self._in(_SINGLE + _MULTILEG),
            *self._groups(("E",), "NoOrders"),
        ):
            if name not in (members := self._members(holder)):
                members[name] = group = etree.SubElement(
                    holder, "group", name=name, required="N"
                )
                for tag in (GROUP_NAME, GROUP_TYPE, GROUP_VALUE):
                    etree.SubElement(group, "field", name=self._name(tag), required="N")

    def serialise(self) -> bytes:
        if not any(comment.text == MARK for comment in self._root.iter(etree.Comment)):
            self._root.append(etree.Comment(MARK))
        etree.indent(self._root, " ")
        return (
            etree.tostring(self._root, encoding="UTF-8", xml_declaration=True) + b"\n"
        )

    def _name(self, tag: int) -> str:
        return self.fields[tag].get("name", "")

    def _in(self, msg_types: tuple[str, ...]) -> Iterator[etree._Element]:
        return (self._messages[t] for t in msg_types if t in self._messages)

    def _groups(self, msg_types: tuple[str, ...], name: str) -> list[etree._Element]:
        found = (self._members(message).get(name) for message in self._in(msg_types))
        return [group for group in found if group is not None and group.tag == "group"]

    def _members(self, holder: etree._Element) -> dict[str | None, etree._Element]:
        """The fields and groups of a message or group, looking through its components."""
        if holder not in self._held:
            members = self._held[holder] = {}
            pending = [holder]
            for node in pending:
                for child in node.iterchildren("field", "group", "component"):
                    component = self._components.get(child.get("name"))
                    if child.tag != "component":
                        members[child.get("name")] = child
                    elif component is not None and component not in pending:
                        pending.append(component)
        return self._held[holder]


def _takes(type_name: str, need: Need) -> bool:
    """Whether a field of this type can hold everything that is needed of it."""
    held, wanted = _TYPES.get(type_name), _TYPES[need.type]
    if held is None or held is wanted:
        return True
    if wanted.kind is TEXTS and held.kind is not TEXTS:
        return False
    if need.closed:
        return all(engine_takes(held, text) for text in need.values)
    numeric = held.kind is NUMBER and wanted.kind in (INTEGER, NUMBER)
    return (
        numeric
        or held.kind is TEXTS
        or held.name == "String"
        or held.kind is wanted.kind is INTEGER
    )


def _add_values(field: etree._Element, need: Need) -> None:
    present = {value.get("enum") for value in field}
    names = {value.get("description") for value in field}
    values = dict(need.values)
    if field.get("type") == MULTIPLE:  # QuickFIX looks up each word by itself.
        texts = (text or "" for text in (*values, *present))
        values = {word: values.get(word, "") for text in texts for word in text.split()}
    for text, name in values.items():
        if text not in present:
            while name in names or not name:
                name += "_"
            names.add(name)
            etree.SubElement(field, "value", enum=text, description=name)
