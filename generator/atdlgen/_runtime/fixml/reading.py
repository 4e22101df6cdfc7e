"""From a tree of elements to the fields of its one message."""

from base64 import b64decode
from collections.abc import Mapping

from ..errors import Code, Faults, ValidationError, Violation, refusal, suggest
from ..fields import Fields
from ..values.fixtypes import BY_CODE
from ..values.parameter import GROUP_TYPE, GROUP_VALUE, show
from ..wire.standard_fields import name_of
from . import dialects
from .custom import CustomTags
from .entries import Entry, as_fields
from .layout import FIELD_TYPES, LEG_GROUPS, MSG_TYPES, Element, layout_of
from .names import Names
from .parsing import Node
from .spelling import TIMES, to_fix

MAX_VIOLATIONS = 100
"""Reading stops here, as each costs more than the text that causes it."""

_TIME_TYPES = {str(code): t for code, t in BY_CODE.items() if t.kind in TIMES}


def read(root: Node, agreed: Mapping[int, str]) -> Fields:
    """The fields of the document's message. Raises ValidationError."""
    node, batch_headers = _message_in(root)
    layout = layout_of(MSG_TYPES[node.name])
    # Only the schemas that have data in base64 spell their version like this.
    encoded = root.attributes.get("v", "").startswith("FIX.")
    reader = _Reader(Names(agreed, layout), encoded)
    message, batch = Entry(), Entry()
    reader.read(node, layout, layout, message)
    for header in batch_headers:
        reader.read(header, layout.children["Hdr"], layout, batch)
    message = Entry(batch.texts | message.texts, batch.groups | message.groups)
    custom = CustomTags(message.pairs())
    reader.respell(layout, message, custom)
    if reader.faults:
        raise ValidationError(reader.faults)
    return as_fields(layout, message, custom.in_wire_order)


def _message_in(root: Node) -> tuple[Node, list[Node]]:
    """A document's only message, and the header of the batch that it is in."""
    if root.name != "FIXML":
        raise refusal("format", f"the root element is {show(root.name)}, not FIXML")
    batches = [node for node in root.children if node.name == "Batch"]
    inner = [node for batch in batches for node in batch.children]
    messages = [node for node in root.children if node.name != "Batch"]
    messages += (node for node in inner if node.name != "Hdr")
    names = {node.name for message in messages for node in (message, *message.children)}
    if names & dialects.DTD_ELEMENTS:
        problem = "this is FIXML's old DTD form, in which each field is an element"
        raise refusal("format", f"{problem}; only the schema form (4.4 on) is read")
    if len(messages) != 1 or len(batches) > 1:
        held = f"a batch of {len(messages)} messages" if messages else "no message"
        held = f"{len(batches)} batches" if len(batches) > 1 else held
        raise refusal("format", f"the document holds {held}; loads reads one message")
    if any(node.has_text for node in (root, *batches)):
        raise refusal("format", "the document has text outside its message")
    if messages[0].name not in MSG_TYPES:
        name, known = show(messages[0].name), ", ".join(MSG_TYPES)
        raise refusal("unknown", f"the message is {name}, which is none of {known}")
    return messages[0], [node for node in inner if node.name == "Hdr"]


class _Reader:
    def __init__(self, names: Names, encoded: bool) -> None:
        self.faults: Faults = []
        self._names, self._encoded = names, encoded

    def _report(self, code: Code, message: str) -> None:
        self.faults.append(Violation(code, message))
        if len(self.faults) >= MAX_VIOLATIONS:
            raise ValidationError(self.faults)

    def read(self, node: Node, element: Element, scope: Element, entry: Entry) -> None:
        """Add an element to `entry`: that of the message or group that `scope` is."""
        self._attributes(node, element.attributes, scope, entry)
        for child in node.children:
            inner = element.children.get(dialects.ELEMENTS.get(child.name, child.name))
            drafted = element.name == "Hdr" and dialects.HEADER_ELEMENTS.get(child.name)
            if drafted and not child.children:
                self._attributes(child, drafted, scope, entry)
            elif inner is None:
                hint = suggest(child.name, element.children)
                problem = f"has an unknown element {show(child.name)}{hint}"
                self._report("unknown", f"{node.name} {problem}")
            elif inner.count_tag is None:
                self.read(child, inner, scope, entry)
            else:
                own = Entry()
                self.read(child, inner, inner, own)
                if own.texts or own.groups:
                    entry.groups.setdefault(inner.count_tag, []).append(own)
                elif inner.count_tag in LEG_GROUPS:
                    self._report("required", f"{node.name} has an empty {child.name}")

    def _attributes(
        self, node: Node, own: Mapping[str, int], scope: Element, entry: Entry
    ) -> None:
        if node.has_text:
            self._report("format", f"{node.name} holds text; fields are attributes")
        for name, text in node.attributes.items():
            tag = own.get(name) or self._names.tag_of(name)
            if tag is None and dialects.ATTRIBUTES.get(name) in scope.places:
                tag = dialects.ATTRIBUTES[name]
            if tag is None:
                hint = suggest(name, own) or "; if it is custom, give its tag in names"
                problem = f"has an unknown attribute {show(name)}{hint}"
                self._report("unknown", f"{node.name} {problem}")
            elif text and entry.texts.setdefault(tag, text) != text:
                both = f"{show(entry.texts[tag])} and {show(text)}"
                self._report("conflict", f"{name_of(tag)} is given twice, as {both}")

    def respell(self, scope: Element, entry: Entry, custom: CustomTags) -> None:
        """Give each text its tag=value spelling. One that is not XML's stays as it is."""
        for tag, text in entry.texts.items():
            try:
                if tag in scope.places:
                    entry.texts[tag] = self._standard(tag, text, entry)
                elif fix_type := custom.type_of(tag):
                    entry.texts[tag] = to_fix(fix_type, text) or text
                else:
                    entry.texts[tag] = custom.respell(tag, text, to_fix)
            except ValueError as error:
                self._report(
                    "format", f"{name_of(tag)} cannot be {show(text)}: {error}"
                )
        for count_tag, entries in entry.groups.items():
            for inner in entries:
                self.respell(scope.groups[count_tag], inner, custom)

    def _standard(self, tag: int, text: str, entry: Entry) -> str:
        fix_type = FIELD_TYPES.get(tag)
        if tag == GROUP_VALUE:
            fix_type = _TIME_TYPES.get(entry.texts.get(GROUP_TYPE, "").strip())
        if fix_type is None:
            return text
        if fix_type.name == "Data" and self._encoded:
            return _decoded(text)
        return to_fix(fix_type, text) or text


def _decoded(text: str) -> str:
    try:
        return b64decode("".join(text.split()), validate=True).decode()
    except ValueError:
        raise ValueError("in this version it must be base64, of UTF-8 text") from None
