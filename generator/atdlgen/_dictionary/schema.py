"""The FIXML schema that extends the standard ones with the providers' custom tags."""

import csv
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

from lxml import etree
from lxml.builder import ElementMaker

from .._diagnostics import quote
from .._runtime.fixml.layout import (
    FIELD_TYPES,
    MSG_TYPES,
    NAMESPACE,
    Element,
    holders,
    layout_of,
)
from .._runtime.fixml.names import Names
from .._runtime.fixml.spelling import TIMES, has_form
from .._runtime.values.fixtypes import BOOLEAN, FIX_TYPES, INTEGER, NUMBER, TEXTS
from .._runtime.values.formats import words
from .._runtime.wire.standard_fields import name_of
from .needs import Need, needs_of
from .origins import MARK, Origin

_XS = "http://www.w3.org/2001/XMLSchema"
_xs = ElementMaker(namespace=_XS, nsmap={"xs": _XS, None: NAMESPACE})

_SINGLES = ("NewOrderSingle", "OrderCancelReplaceRequest", "ExecutionReport")
_MULTILEGS = ("NewOrderMultileg", "MultilegOrderCancelReplace")
_FILES = {
    "components": ("InstrmtLegExecGrp",),
    "order": _SINGLES,
    "multilegorders": (*_MULTILEGS, "LegOrdGrp"),
    "listorders": ("NewOrderList", "ListOrdGrp"),
}
"""The types that take custom attributes, by the standard file that defines them."""

_HOLDERS = {
    "single": _SINGLES,
    "order": (*_SINGLES, *_MULTILEGS, "NewOrderList", "ListOrdGrp"),
    "leg": (*_SINGLES, "LegOrdGrp", "InstrmtLegExecGrp", "ListOrdGrp"),
}
"""The types that may carry a field, by its place."""

_BY_KIND = {INTEGER: "xs:integer", NUMBER: "xs:decimal", BOOLEAN: "Boolean"}


def extension_schema(
    origins: Sequence[Origin], agreed: Mapping[int, str], folder: str = ""
) -> tuple[bytes, int]:
    """The schema, and how many custom tags it declares.

    `folder` leads from it to the standard files. Raises ValidationError where the
    agreed names clash.
    """
    layouts = [layout_of(msg_type) for msg_type in MSG_TYPES.values()]
    scopes = {h.type_name: layout for layout in layouts for h in holders(layout)}
    names, *_ = [Names(agreed, layout) for layout in layouts]  # A new order's.
    custom: dict[int, list[Need]] = {}
    for origin in origins:
        for need in needs_of(origin.document):
            if problem := _problem(need, names):
                origin.clash(need.line, f"{name_of(need.tag)} {problem}")
            if names.name_of(need.tag):
                custom.setdefault(need.tag, []).append(need)
    for tag in agreed.keys() - custom.keys():
        custom[tag] = [Need(tag, agreed[tag], FIX_TYPES["String"])]
    root = _xs.schema(targetNamespace=NAMESPACE, elementFormDefault="qualified")
    root.append(etree.Comment(MARK))
    for category, type_names in _FILES.items():
        groups = [_group(name, scopes[name], custom, names) for name in type_names]
        location = f"{folder}fixml-{category}-base-5-0-SP2.xsd"
        root.append(_xs.redefine(*groups, schemaLocation=location))
    root.extend(_simple_type(tag, custom[tag]) for tag in sorted(custom))
    etree.indent(root, "  ")
    content = etree.tostring(root, encoding="UTF-8", xml_declaration=True)
    return content + b"\n", len(custom)


def _group(
    type_name: str, layout: Element, custom: Mapping[int, list[Need]], names: Names
) -> etree._Element:
    """One type's group of attributes, with the custom ones that it may carry."""
    attributes = (
        _xs.attribute(name=str(names.name_of(tag)), type=f"Tag{tag}_t")
        for tag in sorted(custom)
        if any(type_name in _HOLDERS[need.place] for need in custom[tag])
        and not layout.holds(tag)
    )
    name = f"{type_name}Attributes"
    return _xs.attributeGroup(_xs.attributeGroup(ref=name), *attributes, name=name)


def _simple_type(tag: int, needs: Sequence[Need]) -> etree._Element:
    """A type that takes whatever `dumps` writes for any of the parameters on a tag."""
    bases = dict.fromkeys(map(_base, needs))
    listed = all(_is_list(need) for need in needs)
    values = dict.fromkeys(t for need in needs for t in need.values) if listed else {}
    base = next(iter(bases)) if len(bases) == 1 and not listed else "xs:string"
    called = ", ".join(dict.fromkeys(need.name for need in needs))
    return _xs.simpleType(
        _xs.annotation(_xs.documentation(f"Tag {tag}: {called}")),
        _xs.restriction(*(_xs.enumeration(value=text) for text in values), base=base),
        name=f"Tag{tag}_t",
    )


def _is_list(need: Need) -> bool:
    """Whether it sends only the texts that its file spells out, in that spelling."""
    respelt = need.type.kind in TIMES and not need.enumerated
    return need.closed and need.type.kind is not TEXTS and not respelt


def _base(need: Need) -> str:
    fix_type = need.type
    if fix_type.kind in TIMES:
        return fix_type.name if not need.values else "xs:string"
    fitting = all(has_form(fix_type, text) for text in need.values)
    return _BY_KIND.get(fix_type.kind, "xs:string") if fitting else "xs:string"


def _problem(need: Need, names: Names) -> str | None:
    """What the standard schemas hold against a field, which no extension can mend."""
    if names.name_of(need.tag):
        return None
    layout = layout_of("D")
    if not (layout.holds(need.tag) or (need.place == "leg" and _in_leg(need.tag))):
        return f"has no place in a FIXML order; agree on a name, and give --name {need.tag}=NAME"
    if refused := [quote(text) for text in _refused(need)]:
        return f"is sent as {', '.join(refused[:5])}, which the standard FIXML schemas refuse"
    if need.type.kind is TEXTS and need.tag in _codes():
        return "has multiple values, of which the FIXML schemas of 2009 take only one"
    return None


def _in_leg(tag: int) -> bool:
    return layout_of("AB").holds(tag)


def _refused(need: Need) -> Iterator[str]:
    texts: Iterable[str] = need.values
    if need.type.kind is TEXTS:
        texts = words(" ".join(texts))
    fix_type, codes = FIELD_TYPES.get(need.tag), _codes().get(need.tag)
    for text in texts:
        if codes is not None:
            taken = text in codes or any(_in_range(text, code) for code in codes)
        else:
            taken = (
                fix_type is None or fix_type.kind in TIMES or has_form(fix_type, text)
            )
        if not taken:
            yield text


def _in_range(text: str, code: str) -> bool:
    """Whether text is one of a range of codes, such as 1000+."""
    whole = text.isascii() and text.isdigit()
    return code.endswith("+") and whole and float(text) >= int(code[:-1])


@cache
def _codes() -> dict[int, list[str]]:
    """All that the standard schemas take, for each field with a closed list."""
    path = Path(__file__).with_name("fixml_codes.csv")
    rows = csv.reader(path.read_text(encoding="ascii").splitlines())
    return {int(tag): codes for tag, *codes in rows}
