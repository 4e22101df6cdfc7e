"""What a tool makes and the repository holds is up to date, and knows the standard."""

import re
import runpy

from lxml import etree

import atdlgen
from atdlgen._model.standard import fields_by_name, security_types
from atdlgen._read.vocabulary import vocabulary
from atdlgen._runtime.scopes.countries import REGION_OF
from atdlgen._runtime.values.fixtypes import FIX_TYPES
from support import EXAMPLES, ROOT, assert_clean, base_dictionary, shared

XS = "{http://www.w3.org/2001/XMLSchema}"


def test_the_examples_output_is_clean(tmp_path):
    atdlgen.generate(EXAMPLES, tmp_path / "pkg")
    assert_clean(tmp_path / "pkg")


def test_the_bindings():
    tool = runpy.run_path(str(ROOT / "tools" / "update_bindings.py"))
    assert tool["bindings"]() == tool["TARGET"].read_text(), "run `make bindings`"


def test_the_tables_of_fix_fields():
    tool = runpy.run_path(str(ROOT / "tools" / "update_fix_fields.py"))
    for path, text in tool["tables"](base_dictionary().parent).items():
        assert path.read_text() == text


def test_the_fix_fields_agree_with_a_published_table():
    text = shared("spec/fix50-trade-capture-fields.rst").read_text()
    rows = re.findall(r"`(\d+) <[^>]*>`_\s+- (\w+)\s+-[ *]*\s+- ([A-Z]+)", text)
    assert len(rows) == len(re.findall(r"`\d+ <", text)) > 200
    ours = {
        name: (str(f.tag), f.type.name.upper()) for name, f in fields_by_name().items()
    }
    assert {name: ours.get(name) for _, name, _ in rows} == {
        name: (number, kind) for number, name, kind in rows
    }


def test_our_schemas_are_valid_and_list_every_fix_type():
    etree.XMLSchema(file=str(ROOT / "schemas" / "core.xsd"))
    assert vocabulary()["Parameter"].attributes["type"].keywords == tuple(
        f"{name}_t" for name in FIX_TYPES
    )


def test_we_know_every_element_attribute_and_type_of_the_official_schemas():
    ours = vocabulary()
    keywords = {
        word
        for kind in ours.values()
        for a in kind.attributes.values()
        for word in a.keywords
    }
    owners = {
        word: kind
        for kind in (ours["Parameter"], ours["Control"])
        for word in kind.attributes["type"].keywords
    }
    owners |= {"Numeric_t": ours["Parameter"]} | {
        f"{name}_t": kind for name, kind in ours.items() if name != "Country"
    }
    owners |= ours
    checked = 0
    for path in shared("spec/official-xsd").glob("*/*.xsd"):
        schema = etree.parse(path).getroot()
        for definition in schema.iter(f"{XS}complexType"):
            name = definition.get("name") or definition.getparent().get("name")
            for node in definition.iter(f"{XS}element", f"{XS}attribute"):
                if next(node.iterancestors(f"{XS}complexType")) is definition:
                    known = (
                        owners[name].children
                        if node.tag == f"{XS}element"
                        else owners[name].attributes
                    )
                    assert (node.get("name") or node.get("ref")).rpartition(":")[
                        2
                    ].lower() in known, (name, node.attrib)
                    checked += 1
            assert name in owners
        if "timezones" not in path.name:
            # These two attributes take any text here, as nothing depends on them.
            free = "@name='objective' or @name='disablingControlLabelOrientation'"
            unused = set(schema.xpath(f"//*[{free}]//@value"))
            listed = {
                node.get("value") for node in schema.iter(f"{XS}enumeration")
            } - unused
            assert listed <= keywords | security_types() | REGION_OF.keys()
    assert checked > 400
