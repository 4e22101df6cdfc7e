"""Rebuild the tables of FIXML's names from the FIXML 5.0 SP2 schemas.

Usage: python tools/update_fixml_names.py SCHEMAS DICTIONARIES

SCHEMAS holds fixml-main-5-0-SP2.xsd and its fellows. They do not say how tag=value
counts and orders a repeating group, so that comes from QuickFIX's FIX50SP2.xml and
FIXT11.xml in DICTIONARIES. Only facts are taken: names, tags, types, codes and order.
"""

import sys
import textwrap
from collections.abc import Iterable, Iterator
from pathlib import Path

from lxml import etree

from atdlgen._runtime.values.fixtypes import FIX_TYPES

PACKAGE = Path(__file__).resolve().parents[1] / "generator" / "atdlgen"
XS = "{http://www.w3.org/2001/XMLSchema}"
MESSAGES = {
    "D": "Order",
    "G": "OrdCxlRplcReq",
    "F": "OrdCxlReq",
    "AB": "NewOrdMleg",
    "AC": "MlegOrdCxlRplc",
    "E": "NewOrdList",
    "8": "ExecRpt",
}
TYPE_CODES = {name.lower(): fix_type.code for name, fix_type in FIX_TYPES.items()}
RUNTIME = '''"""The names that FIXML 5.0 SP2 gives to the fields of orders and their reports.

This file is data: atdlgen's tools/update_fixml_names.py writes it.
"""

MESSAGES = """
{messages}
"""
"""Each MsgType, with its element and the element's type."""

TYPES = """
{types}
"""
"""A paragraph for each type: its name, its attributes (name=tag), and its children in
order (name:type). A ! marks what is required, and a * what may repeat."""

GROUPS = """
{groups}
"""
"""A paragraph for each type that is an entry of a repeating group: its name, the tag
that counts the entries, and the members in the order of tag=value."""

FIELD_TYPES = """
{field_types}
"""
"""The type of each field that is no String, by its number in tag 959."""
'''


class Schemas:
    """The top-level definitions of a folder of schemas."""

    def __init__(self, directory: Path) -> None:
        self._definitions = {
            (node.tag, node.get("name")): node
            for path in sorted(directory.glob("*.xsd"))
            for node in etree.parse(path).getroot().iterchildren(f"{XS}*")
        }

    def find(self, kind: str, name: str) -> etree._Element:
        return self._definitions[XS + kind, name]

    def members(self, parent: etree._Element) -> Iterator[etree._Element]:
        """The attributes and elements of a type, with groups and bases expanded."""
        for node in parent.iterchildren(f"{XS}*"):
            kind = etree.QName(node).localname
            if kind in ("attribute", "element"):
                yield node
            elif kind in ("attributeGroup", "group"):
                yield from self.members(self.find(kind, node.attrib["ref"]))
            else:
                if kind == "extension":
                    base = self.find("complexType", node.attrib["base"])
                    yield from self.members(base)
                yield from self.members(node)

    def field(self, type_name: str) -> tuple[int, str]:
        """The tag and the FIX type of the field that has this simple type."""
        note = self.find("simpleType", type_name).find(".//{*}Xref")
        if note is None:  # A field with codes is described beside its codes.
            return self.field(type_name.removesuffix("_t") + "_enum_t")
        return int(note.attrib["Tag"]), note.attrib["Type"]

    def codes(self, type_name: str) -> list[str] | None:
        """All that a simple type takes, with 100+ for a range. None if it is open."""
        definition = self._definitions.get((f"{XS}simpleType", type_name))
        if definition is None:
            return None
        if listed := definition.findall(f".//{XS}enumeration"):
            return [node.attrib["value"] for node in listed]
        if (least := definition.find(f".//{XS}minInclusive")) is not None:
            return [least.attrib["value"] + "+"]
        rule = next(definition.iterchildren(f"{XS}union", f"{XS}restriction"))
        names = rule.get("memberTypes") or rule.attrib["base"]
        parts = [self.codes(name) for name in names.split()]
        return None if None in parts else [c for part in parts for c in part or ()]


def short(type_name: str) -> str:
    return type_name.partition("_")[0]


def types_under(schemas: Schemas, names: Iterable[str]) -> list[str]:
    """These types, and those of every element that can stand inside them."""
    found = list(names)
    for name in found:
        for node in schemas.members(schemas.find("complexType", name)):
            if node.tag == f"{XS}element" and node.attrib["type"] not in found:
                found.append(node.attrib["type"])
    return found


def word(schemas: Schemas, node: etree._Element) -> str:
    """An attribute or an element, as the table spells it."""
    name, type_name = node.attrib["name"], node.attrib["type"]
    if node.tag == f"{XS}attribute":
        required = "!" * (node.get("use") == "required")
        return f"{name}={schemas.field(type_name)[0]}{required}"
    repeats = "*" * (node.get("maxOccurs", "1") != "1")
    required = "!" * (node.get("minOccurs", "1") != "0")
    return f"{name}:{short(type_name)}{repeats}{required}"


def groups_in(dictionary: Path) -> dict[str, list[str]]:
    """The count's tag and the members' tags, by the name of the group's component."""
    root = etree.parse(dictionary).getroot()
    tags = {f.get("name"): f.attrib["number"] for f in root.iterfind("fields/field")}
    components = {c.attrib["name"]: c for c in root.iterfind("components/component")}

    def members(parent: etree._Element) -> Iterator[str]:
        for child in parent.iterchildren("field", "group", "component"):
            if child.tag == "component":
                yield from members(components[child.attrib["name"]])
            else:
                yield tags[child.get("name")]

    whole = {name: c[0] for name, c in components.items() if len(c) == 1}
    if (hops := root.find(".//group[@name='NoHops']")) is not None:
        whole["Hop"] = hops
    return {
        name: [tags[group.get("name")], *members(group)]
        for name, group in whole.items()
        if group.tag == "group"
    }


def block(words: Iterable[str]) -> str:
    return textwrap.fill(" ".join(words), 88)


def tables(directory: Path, dictionaries: Path) -> dict[Path, str]:
    """The text of each table, by its path."""
    schemas = Schemas(directory)
    roots = {n: schemas.find("element", n).attrib["type"] for n in MESSAGES.values()}
    types = {
        short(name): list(schemas.members(schemas.find("complexType", name)))
        for name in types_under(schemas, roots.values())
    }
    groups = groups_in(dictionaries / "FIX50SP2.xml")
    groups |= groups_in(dictionaries / "FIXT11.xml")
    for name in ("LegOrdGrp", "InstrmtLegExecGrp"):
        # QuickFIX leaves out LegPrice, which the schemas have last in Leg.
        groups[name].insert(groups[name].index("687"), "566")
    nodes = [node for members in types.values() for node in members]
    simple = {node.attrib["type"] for node in nodes if node.tag == f"{XS}attribute"}
    fields = sorted((*schemas.field(name), name) for name in simple)
    runtime = RUNTIME.format(
        messages="\n".join(f"{t} {n} {short(roots[n])}" for t, n in MESSAGES.items()),
        types="\n\n".join(
            block([name, *(word(schemas, node) for node in members)])
            for name, members in types.items()
        ),
        groups="\n\n".join(
            block([name, *groups[name]]) for name in types if name in groups
        ),
        field_types=block(
            f"{tag}={TYPE_CODES[kind.lower()]}"
            for tag, kind, _ in fields
            if kind != "String"
        ),
    )
    codes = "".join(
        f"{tag},{','.join(listed)}\n"
        for tag, _, name in fields
        if (listed := schemas.codes(name))
    )
    return {
        PACKAGE / "_runtime" / "fixml" / "tables.py": runtime,
        PACKAGE / "_dictionary" / "fixml_codes.csv": codes,
    }


if __name__ == "__main__":
    for path, text in tables(Path(sys.argv[1]), Path(sys.argv[2])).items():
        path.write_text(text, encoding="ascii")
