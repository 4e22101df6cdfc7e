"""The elements, attributes and keywords of FIXatdl, as schemas/ lists them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from lxml import etree

from .._resources import resource

_XS = "{http://www.w3.org/2001/XMLSchema}"
_STAMPS = ("line", "damaged")

STANDARD_SPELLINGS = {
    ("Strategy", "legAreSeverable"): "legsAreSeverable",
    ("Control", "disablingControlText"): "disablingControlLabel",
    ("Control", "displayableTz"): "displayableTimeZone",
    ("Control", "editableTz"): "editableTimeZone",
    ("FixMsg", "type"): "msgType",
}
"""Names on which the prose, schemas and samples of FIXatdl 1.2 disagree."""

_SLIPS = {
    ("StrategyEdit", "errorMsg"): "errorMessage",
    ("StateRule", "enable"): "enabled",
    ("Edit", "field1"): "field",
}
"""Names that the prose of the specification uses by mistake."""


class Attribute(NamedTuple):
    name: str
    type: str
    """An XSD type such as xs:boolean, or the name of a list of keywords."""
    keywords: tuple[str, ...]


class Child(NamedTuple):
    name: str
    type: "ElementType | None"
    """None for an element that holds only text."""
    rank: int
    """Its place in the standard's order."""


@dataclass(eq=False)
class ElementType:
    """What an element may hold. The keys are names in lower case."""

    name: str
    namespace: str
    """The last part of its FIXatdl namespace, such as Layout."""
    attributes: dict[str, Attribute] = field(default_factory=dict)
    children: dict[str, Child] = field(default_factory=dict)


@cache
def vocabulary() -> dict[str, ElementType]:
    """Each type of element, by its name in the schemas."""
    nodes: dict[str, etree._Element] = {}
    types: dict[str, ElementType] = {}
    keywords: dict[str, tuple[str, ...]] = {}
    for path in sorted(resource("schemas").glob("*.xsd")):
        schema = etree.fromstring(path.read_bytes())
        for node in schema.iterchildren(f"{_XS}simpleType"):
            values = node.iter(f"{_XS}enumeration")
            keywords[node.attrib["name"]] = tuple(v.attrib["value"] for v in values)
        for node in schema.iterchildren(f"{_XS}complexType"):
            name = node.attrib["name"]
            nodes[name], types[name] = node, ElementType(name, path.stem.title())

    def with_bases(name: str) -> Iterator[etree._Element]:
        yield nodes[name]
        for extension in nodes[name].iter(f"{_XS}extension"):
            yield from with_bases(extension.attrib["base"])

    for kind in types.values():
        for node in with_bases(kind.name):
            for attribute in node.iter(f"{_XS}attribute"):
                name, of = attribute.attrib["name"], attribute.attrib["type"]
                if name not in _STAMPS:
                    found = Attribute(name, of, keywords.get(of, ()))
                    kind.attributes[name.lower()] = found
            for rank, particle in enumerate(node.iterfind(f".//{_XS}sequence/*")):
                for element in particle.iter(f"{_XS}element"):
                    name, of = element.attrib["name"], element.attrib["type"]
                    kind.children[name.lower()] = Child(name, types.get(of), rank)
    for (owner, other), name in (STANDARD_SPELLINGS | _SLIPS).items():
        attributes = types[owner].attributes
        attributes[other.lower()] = attributes[name.lower()]
    return types
