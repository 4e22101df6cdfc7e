"""Editing a QuickFIX data dictionary."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from lxml import etree

from ..._diagnostics import Abort, AtdlError, Reporter, failure
from ..._model.standard import fields_by_tag
from ..._read.decoding import read_text
from ..._read.parsing import parse
from ..._runtime.legs.layouts import version_of
from ..._runtime.legs.terms import MsgType
from ..._runtime.values.parameter import (
    GROUP_COUNT,
    GROUP_NAME,
    GROUP_TYPE,
    GROUP_VALUE,
)
from ..._runtime.wire.tables import LIST_FIELDS, TAGS
from ..needs import Need
from ..origins import MARK
from .fields import fill, widen

_SINGLE = ("D", "G", "8")
"""NewOrderSingle, its replace, and ExecutionReport."""
_MULTILEG = ("AB", "AC")
_LEG_PRICE = TAGS["LegPrice"]


class Dictionary:
    def __init__(self, path: Path) -> None:
        self.path, reporter = path, Reporter(str(path))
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
        self._tags = {field.get("name"): tag for tag, field in self.fields.items()}
        begin_string = f"FIX.{self._root.get('major')}.{self._root.get('minor')}"
        self.version = version_of(None, {TAGS["BeginString"]: begin_string})
        """The `fix_version` that goes with it."""
        self.added: set[etree._Element] = set()
        """The members of messages and groups that the base did not have."""
        self._held: dict[etree._Element, dict[str | None, etree._Element]] = {}

    def define(self, need: Need) -> str | None:
        """Make the field take what is needed. Returns how a clash was settled, if one was."""
        if need.tag in self.fields:
            return widen(self.fields[need.tag], need, in_base=need.tag in self._given)
        fill(self._new_field(need), need)
        return None

    def _new_field(self, need: Need) -> etree._Element:
        standard = fields_by_tag().get(need.tag)
        name = need.name if standard is None else standard.name
        while name in self._tags:
            name += str(need.tag)
        self._tags[name] = need.tag
        attributes = {"number": str(need.tag), "name": name}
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
            holders += self.groups_of_legs("AB")
        elif need.place == "order":
            holders += self._in(_MULTILEG)
        if need.place == "leg" or need.tag in LIST_FIELDS:
            holders += self.groups_of_legs("E")
        elif need.place == "order":
            holders += self._in(("E",))
        for holder in holders:
            self._add(holder, "field", name)

    def add_strategy_group(self) -> None:
        name = self._name(GROUP_COUNT)
        for holder in (*self._in(_SINGLE + _MULTILEG), *self.groups_of_legs("E")):
            group = self._add(holder, "group", name)
            for tag in (GROUP_NAME, GROUP_TYPE, GROUP_VALUE):
                self._add(group, "field", self._name(tag))

    def add_leg_price(self) -> None:
        """FIX 5.0 SP2 has it in a leg, but QuickFIX's dictionary leaves it out."""
        if self.version == "FIX.5.0SP2" and _LEG_PRICE in self.fields:
            for group in self.groups_of_legs("AB"):
                self._add(group, "field", self._name(_LEG_PRICE))

    def _add(self, holder: etree._Element, kind: str, name: str) -> etree._Element:
        """A member of a message or a group, which is appended unless it is there."""
        members = self._members(holder)
        if name not in members:
            members[name] = etree.SubElement(holder, kind, name=name, required="N")
            self.added.add(members[name])
        return members[name]

    def groups_of_legs(self, msg_type: MsgType) -> list[etree._Element]:
        """NoOrders for a list, or else each NoLegs of the multileg orders and reports."""
        name = "NoOrders" if msg_type == "E" else "NoLegs"
        messages = self._in(("E",) if msg_type == "E" else (*_MULTILEG, "8"))
        found = dict.fromkeys(self._members(message).get(name) for message in messages)
        return [group for group in found if group is not None and group.tag == "group"]

    def tags_in(self, member: etree._Element) -> list[int]:
        """The tag of a field or a group; of a component, those of all its members."""
        names = (each.get("name") for each in self._expanded([member], set()))
        return [self._tags[name] for name in names if name in self._tags]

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

    def _members(self, holder: etree._Element) -> dict[str | None, etree._Element]:
        """The fields and groups of a message or group, by name."""
        if holder not in self._held:
            members = self._expanded(holder, set())
            self._held[holder] = {member.get("name"): member for member in members}
        return self._held[holder]

    def _expanded(
        self, members: Iterable[etree._Element], seen: set[str | None]
    ) -> Iterator[etree._Element]:
        """Fields and groups in order, with each component replaced by its own."""
        for member in members:
            name = member.get("name")
            if member.tag in ("field", "group"):
                yield member
            elif member.tag == "component" and name not in seen:
                seen.add(name)
                yield from self._expanded(self._components.get(name, ()), seen)
