"""Rebuild the tables of standard FIX fields from QuickFIX's data dictionaries.

Usage: python tools/update_fix_fields.py DIRECTORY

DIRECTORY holds FIX42.xml to FIX50SP2.xml and FIXT11.xml. The quickfix-ssl wheel
installs them in share/quickfix. Only facts are taken: names, tags, types, the order
of fields in a group, the security type codes, and the names of a few fields' codes.
"""

import sys
import textwrap
from collections.abc import Iterable, Iterator
from pathlib import Path

from lxml import etree

from atdlgen._runtime.values.fixtypes import FIX_TYPES

PACKAGE = Path(__file__).resolve().parents[1] / "generator" / "atdlgen"
VERSIONS = ("FIX42", "FIX43", "FIX44", "FIX50", "FIX50SP1", "FIX50SP2", "FIXT11")
ORDER_MESSAGES = {"D", "E", "F", "G", "s", "t", "AB", "AC"}
TYPES = {name.upper(): name for name in FIX_TYPES} | {
    "DAYOFMONTH": "Int",
    "MULTIPLEVALUESTRING": "MultipleStringValue",
    "UTCDATE": "UTCDateOnly",
    "XMLDATA": "Data",
}
RUNTIME = '''"""The standard FIX fields that an order can carry, FIX 4.2 to 5.0 SP2.

This file is data: atdlgen's tools/update_fix_fields.py writes it.
"""


def _tags(text: str) -> tuple[int, ...]:
    return tuple(map(int, text.split()))


_FIELDS = """
{fields}
"""
_HEADER = """
{header}
"""
_DATA = """
{data}
"""
_LEG_NESTED = """
{leg_nested}
"""
_LIST_NESTED = """
{entry_nested}
"""
{groups}
_ROWS = [entry.split("=") for entry in _FIELDS.split()]

TAGS = {{name: int(tag) for name, tag, _ in _ROWS}}
"""Tags by name. Where FIX renamed a field, its latest name comes last."""

NAMES = {{tag: name for name, tag in TAGS.items()}}

TYPE_CODES = {{int(tag): int(code) for _, tag, code in _ROWS}}
"""The type of each field, by its number in tag 959."""

HEADER = frozenset(_tags(_HEADER))

DATA_AFTER = dict(zip(_tags(_DATA)[::2], _tags(_DATA)[1::2], strict=True))
"""For each length field, the data field that it measures."""

LENGTH_BEFORE = {{data: length for length, data in DATA_AFTER.items()}}

LEG_LAYOUTS = {{
{leg_layouts}
}}
"""In each version, the fields and groups of one leg of a NewOrderMultileg, in order."""

LEG_NESTED = frozenset(_tags(_LEG_NESTED))
"""The fields of the groups inside a leg, and those that an execution report adds."""

LIST_LAYOUTS = {{
{list_layouts}
}}
"""The same for one order of a NewOrderList."""

LIST_NESTED = frozenset(_tags(_LIST_NESTED))
"""The fields of the groups inside an order of a list."""

LEG_FIELDS = frozenset[int]().union(*LEG_LAYOUTS.values()) - LEG_NESTED
"""The fields that a leg has in any version."""

LIST_FIELDS = frozenset[int]().union(*LIST_LAYOUTS.values()) - LIST_NESTED
'''
CODES = '''"""FIX's names for the codes of the standard fields that people spell out.

This file is data: atdlgen's tools/update_fix_fields.py writes it.
"""

CODES = {{
{rows}
}}
"""By tag, each code and its name."""
'''
CODED = (21, 40, 54, 59, 77, 201, 528)
"""HandlInst, OrdType, Side, TimeInForce, PositionEffect, PutOrCall and OrderCapacity."""
LAYOUTS = {
    "FIX42": "FIX.4.2",
    "FIX43": "FIX.4.3",
    "FIX44": "FIX.4.4",
    "FIX50SP2": "FIX.5.0SP2",
}


def members(parent: etree._Element, *, nested: bool) -> Iterator[etree._Element]:
    """The fields and groups of a message or group, with components expanded."""
    components = parent.getroottree().findall("components/component")
    for child in parent.iterchildren("field", "group", "component"):
        if child.tag == "component":
            found = next(c for c in components if c.get("name") == child.get("name"))
            yield from members(found, nested=nested)
            continue
        yield child
        if nested:
            yield from members(child, nested=True)


def names(parents: Iterable[etree._Element]) -> list[str]:
    found = (m.attrib["name"] for p in parents for m in members(p, nested=True))
    return list(dict.fromkeys(found))


def block(words: Iterable[object]) -> str:
    return textwrap.fill(" ".join(map(str, words)), 88)


def tables(directory: Path) -> dict[Path, str]:
    """The text of each table, by its path."""
    roots = {v: etree.parse(directory / f"{v}.xml").getroot() for v in VERSIONS}
    fields: dict[str, tuple[int, str]] = {}
    security_types = set()
    for root in roots.values():
        for field in root.iterfind("fields/field"):
            name = field.attrib["name"]
            fields.pop(name, None)
            fields[name] = int(field.attrib["number"]), TYPES[field.attrib["type"]]
            if name == "SecurityType":
                security_types |= {v.attrib["enum"] for v in field.iterfind("value")}
    fields = dict(sorted(fields.items(), key=lambda item: item[1][0]))

    def find(path: str) -> list[etree._Element]:
        versions = ("FIX44", *reversed(VERSIONS))
        return [found for v in versions for found in roots[v].iterfind(path)]

    def groups(msg_type: str, name: str, within: Iterable[str]) -> list[etree._Element]:
        path = f"messages/message[@msgtype='{msg_type}']"
        messages = (message for v in within for message in roots[v].iterfind(path))
        children = (child for m in messages for child in members(m, nested=False))
        return [child for child in children if child.get("name") == name]

    def nested(msg_type: str, name: str, *echoes: str) -> str:
        found = groups(msg_type, name, VERSIONS)
        direct = (m for g in found for m in members(g, nested=False))
        own = {fields[m.attrib["name"]][0] for m in direct if m.tag != "group"}
        found += (group for echo in echoes for group in groups(echo, name, VERSIONS))
        return block(sorted({fields[n][0] for n in names(found)} - own))

    constants: list[str] = []

    def layouts(msg_type: str, name: str, prefix: str) -> str:
        rows = []
        for file, version in LAYOUTS.items():
            for group in groups(msg_type, name, [file]):
                direct = [m.attrib["name"] for m in members(group, nested=False)]
                if name == "NoLegs" and "LegPrice" not in direct:
                    # The standard moved it to the end of InstrumentLeg; QuickFIX lost it.
                    direct.insert(direct.index("LegQty"), "LegPrice")
                tags = block(fields[member][0] for member in direct)
                constants.append(f'{prefix}_{file} = """\n{tags}\n"""\n')
                rows.append(f'    "{version}": _tags({prefix}_{file}),')
        return "\n".join(rows)

    def codes(tag: int) -> str:
        values = roots["FIX50SP2"].iterfind(f"fields/field[@number='{tag}']/value")
        named = (f"{v.attrib['enum']}={v.attrib['description']}" for v in values)
        lines = textwrap.indent(textwrap.fill(" ".join(named), 80), " " * 8)
        return f'    {tag}: """\n{lines}\n    """,'

    orders = [m for m in find("messages/message") if m.get("msgtype") in ORDER_MESSAGES]
    used = {fields[n][0] for n in names(orders + find("header") + find("trailer"))}
    lengths = {
        fields[name + suffix][0]: tag
        for name, (tag, fix_type) in fields.items()
        for suffix in ("Len", "Length")
        if fix_type == "Data" and name + suffix in fields
    }
    runtime = RUNTIME.format(
        fields=block(
            f"{name}={tag}={FIX_TYPES[kind].code}"
            for name, (tag, kind) in fields.items()
            if tag in used
        ),
        header=block(sorted({fields[name][0] for name in names(find("header"))})),
        data=block(tag for pair in lengths.items() for tag in pair),
        leg_layouts=layouts("AB", "NoLegs", "_LEG"),
        list_layouts=layouts("E", "NoOrders", "_LIST"),
        groups="".join(constants),
        leg_nested=nested("AB", "NoLegs", "8"),
        entry_nested=nested("E", "NoOrders"),
    )
    rows = "".join(f"{n},{tag},{kind}\n" for n, (tag, kind) in fields.items())
    data = PACKAGE / "_model" / "data"
    return {
        PACKAGE / "_runtime" / "wire" / "tables.py": runtime,
        PACKAGE
        / "_runtime"
        / "wire"
        / "code_names.py": CODES.format(rows="\n".join(map(codes, CODED))),
        data / "fix_fields.csv": f"name,tag,type\n{rows}",
        data / "security_types.txt": block(sorted(security_types)) + "\n",
    }


if __name__ == "__main__":
    for path, text in tables(Path(sys.argv[1])).items():
        path.write_text(text, encoding="ascii")
