"""From a message's fields to its document."""

import re
from collections.abc import Iterator, Mapping

from ..errors import Faults, ValidationError, Violation, in_leg
from ..values.parameter import FIRST_CUSTOM_TAG, show
from ..wire.standard_fields import malformed, name_of
from .custom import CustomTags
from .entries import Entry
from .layout import (
    FIELD_TYPES,
    LEG_GROUPS,
    MSG_TYPES,
    NAMESPACE,
    Element,
    holders,
    layout_of,
)
from .names import Names
from .spelling import TIMES, to_xml

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
    | {space: f"&#{ord(space)};" for space in "\t\n\r"}  # Or they are read as spaces.
)

_Attributes = dict[Element, list[str]]
"""The attributes of one entry as text, by the element that has them."""


def write(
    layout: Element, message: Entry, agreed: Mapping[int, str], faults: Faults
) -> str:
    """The document. It has no version attributes, on which SP2's schemas disagree."""
    try:
        names = Names(agreed, layout)
    except ValidationError as error:
        raise ValidationError([*faults, *error.violations]) from None
    writer = _Writer(layout, names, CustomTags(message.pairs()))
    lines = writer.entry(layout, message, faults)
    return "\n".join([f'<FIXML xmlns="{NAMESPACE}">', *_indented(lines), "</FIXML>"])


def _indented(lines: list[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)


class _Writer:
    def __init__(self, layout: Element, names: Names, custom: CustomTags) -> None:
        self._layout, self._names, self._custom = layout, names, custom
        self._holders = holders(layout)

    def entry(self, scope: Element, entry: Entry, faults: Faults) -> list[str]:
        """The lines of a message, or of an entry of a group."""
        attributes: _Attributes = {}
        for tag, text in entry.texts.items():
            element, name = scope.places.get(tag) or (scope, self._names.name_of(tag))
            if name is None or not (tag in scope.places or scope in self._holders):
                faults.append(self._stranded(tag, scope))
                continue
            try:
                value = self._value(tag, text, scope).translate(_ESCAPES)
            except ValueError as error:
                message = f"{name_of(tag)} cannot be {show(text)} in FIXML: {error}"
                faults.append(Violation("format", message))
            else:
                attributes.setdefault(element, []).append(f' {name}="{value}"')
        strays = (tag for tag in entry.groups if tag not in scope.groups)
        faults += (self._stranded(tag, scope) for tag in strays)
        return self._element(scope, entry, attributes, faults)

    def _element(
        self, element: Element, entry: Entry, attributes: _Attributes, faults: Faults
    ) -> list[str]:
        where = element.name
        faults += (
            Violation("required", f"{name_of(tag)} is required, for {name} in {where}")
            for name, tag in element.required_attributes.items()
            if tag not in entry.texts and all(f._unusable != str(tag) for f in faults)
        )
        inner: list[str] = []
        for child in element.children.values():
            if child.count_tag is None:
                inner += self._element(child, entry, attributes, faults)
            else:
                inner += self._group(child, child.count_tag, entry, faults)
        start = f"<{element.name}{''.join(attributes.get(element, ()))}"
        if inner:
            return [f"{start}>", *_indented(inner), f"</{element.name}>"]
        needed = element in attributes or element.required or element.count_tag
        return [f"{start}/>"] if needed else []

    def _group(
        self, group: Element, count_tag: int, entry: Entry, faults: Faults
    ) -> list[str]:
        entries = entry.groups.get(count_tag, [])
        if group.required and not entries:
            message = f"{self._layout.name} requires the group {name_of(count_tag)}"
            faults.append(Violation("required", message))
        if len(entries) > 1 and not group.repeats:
            message = (
                f"FIXML has a place for only one entry of {name_of(count_tag)} here"
            )
            faults.append(Violation("transport", message))
        lines: list[str] = []
        for number, inner in enumerate(entries, 1):
            own: Faults = []
            lines += self.entry(group, inner, own)
            faults += in_leg(number, own) if count_tag in LEG_GROUPS else own
        return lines

    def _value(self, tag: int, text: str, scope: Element) -> str:
        """A field's text as XML spells it. Raises ValueError."""
        if forbidden := _FORBIDDEN.search(text):
            raise ValueError(f"XML forbids the character U+{ord(forbidden[0]):04X}")
        if tag in scope.places:
            fix_type = FIELD_TYPES.get(tag)
        elif (fix_type := self._custom.type_of(tag)) is None:
            return self._custom.respell(tag, text, to_xml)
        if fix_type is None or fix_type.kind not in TIMES:
            return text
        if (spelt := to_xml(fix_type, text)) is None:
            raise ValueError(f"it {malformed(tag, text, fix_type)}")
        return spelt

    def _stranded(self, tag: int, scope: Element) -> Violation:
        message = f"{name_of(tag)} has no place in FIXML's {scope.name}"
        others = [t for t in MSG_TYPES.values() if layout_of(t).holds(tag)]
        if others and scope is self._layout:
            message += f"; it has one where MsgType is {' or '.join(others)}"
        elif scope in self._holders and not others and tag < FIRST_CUSTOM_TAG:
            message += "; if the provider has an attribute for it, give that in names"
        return Violation("transport", message)
