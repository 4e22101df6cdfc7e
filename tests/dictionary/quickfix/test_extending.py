"""atdlgen dictionary, and trading through QuickFIX with its output."""

import json
import os
import re

import pytest
from lxml import etree

from atdlgen._runtime.values.fixtypes import FIX_TYPES
from support import (
    EXAMPLES,
    ROOT,
    base_dictionary,
    corpus,
    document,
    param,
    python,
    quickfix,
    save,
    strategy,
)

BASE = """<fix major="4" minor="2"><header/><trailer/>
<messages>
  <message name="NewOrderSingle" msgtype="D" msgcat="app"><field name="Price" required="N"/></message>
  <message name="ExecutionReport" msgtype="8" msgcat="app"/>
  <message name="Heartbeat" msgtype="0" msgcat="admin"/>
</messages>
<fields>
  <field number="44" name="Price" type="PRICE"/>
  <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING"><value enum="1" description="NOT_HELD"/></field>
  <field number="40" name="OrdType" type="CHAR"><value enum="1" description="MARKET"/></field>
</fields></fix>"""


@pytest.fixture
def extend(cli, tmp_path):
    def run(*providers, options=()):
        files = [save(document(strategy(body))) for body in providers]
        status, _, errors = cli(
            "dictionary",
            *files,
            "--base",
            save(BASE),
            "-o",
            tmp_path / "out.xml",
            *options,
        )
        return (
            status,
            errors,
            etree.parse(tmp_path / "out.xml") if status == 0 else None,
        )

    return run


def field(tree, number):
    (found,) = tree.xpath(f"fields/field[@number={number}]")
    return found.get("name"), found.get("type"), [value.get("enum") for value in found]


def test_fields_values_and_the_group_are_added(extend):
    body = (
        param("Style", "Char", pairs="Low=L High=H")
        + param("Price", "Price", 7002)
        + param("Limit", "Price", 44)
        + param("Kind", "Char", 40, pairs="Peg=P")
        + param("Flag", "Boolean", 7003, trueWireValue="1", falseWireValue="0")
    )
    status, errors, tree = extend(body)
    assert (status, errors) == (0, "")
    assert field(tree, 7001) == ("Style", "CHAR", ["L", "H"])
    assert field(tree, 7002) == ("Price7002", "PRICE", [])
    assert field(tree, 7003) == ("Flag", "STRING", ["1", "0"])
    assert field(tree, 40) == ("OrdType", "CHAR", ["1", "P"])
    for msg_type in "D8":
        names = tree.xpath(f"messages/message[@msgtype='{msg_type}']/*/@name")
        assert sorted(names) == [
            "Flag",
            "NoStrategyParameters",
            "OrdType",
            "Price",
            "Price7002",
            "Style",
            "TargetStrategy",
        ]
    assert not tree.xpath("messages/message[@msgtype='0']/*")


def test_clashes_are_reported_and_both_sides_still_pass(extend):
    providers = param("Style", "Char", pairs="Low=L"), param("Size", "Qty") + param(
        "When", "UTCTimestamp", 44
    )
    status, errors, tree = extend(*providers)
    assert (status, errors.count("warning dictionary-clash")) == (0, 2)
    assert "tag 7001 is Size (QTY) here, but Style (CHAR) in" in errors
    assert (field(tree, 7001), field(tree, 44)) == (
        ("Style", "STRING", []),
        ("Price", "STRING", []),
    )
    assert extend(*providers, options=["--strict"])[0] == 1


def test_two_names_for_one_tag_are_a_clash(extend):
    assert "dictionary-clash" in extend(param("Urgency"), param("Slices"))[1]
    assert extend(param("Urgency"), param("Urgency"))[1] == ""


def test_the_base_is_never_overwritten_and_must_be_a_dictionary(cli, tmp_path):
    base = save(BASE)
    status, _, errors = cli("dictionary", EXAMPLES[0], "--base", base, "-o", base)
    assert (status, "foreign-file" in errors, base.read_text()) == (1, True, BASE)
    assert (
        "not-a-dictionary"
        in cli(
            "dictionary", EXAMPLES[0], "--base", EXAMPLES[1], "-o", tmp_path / "out.xml"
        )[2]
    )


@pytest.mark.parametrize("version", ["FIX42", "FIX44", "FIX50SP2"])
def test_quickfix_loads_a_dictionary_of_the_whole_corpus(cli, tmp_path, version):
    out = tmp_path / "out.xml"
    assert (
        cli(
            "dictionary",
            *corpus(),
            "--base",
            base_dictionary(f"{version}.xml"),
            "-o",
            out,
        )[0]
        == 0
    )
    assert quickfix().DataDictionary(str(out)).isMsgField("D", 7641)


def test_orders_pass_through_real_engines(cli, tmp_path):
    out = tmp_path / "FIX44-algos.xml"
    assert (
        cli(
            "dictionary", *EXAMPLES, "--base", base_dictionary(), "-o", out, "--strict"
        )[0]
        == 0
    )
    session = python(
        ROOT / "tests" / "quickfix_session.py",
        out,
        tmp_path / "logs",
        env=os.environ | {"PYTHONPATH": str(ROOT / "generated")},
        timeout=100,
    )
    assert session.stdout, session.stderr
    results = json.loads(session.stdout)
    assert results.pop("unknown tag") == "rejected: Invalid tag number 9876"
    assert results == dict.fromkeys(
        ["tags", "group", "replace", "multileg", "list"], "equal"
    )
    log = tmp_path / "logs" / "FIX.4.4-DESK-BROKER.messages.current.log"
    sent = re.findall(r"\x0135=([DGE]|AB)\x01", log.read_text())
    assert sent == ["D", "D", "G", "AB", "E", "D"]


@pytest.mark.parametrize(
    "kind, written",
    [
        ("TagNum", "INT"),
        ("Language", "STRING"),
        ("TZTimestamp", "STRING"),
        ("Data", "STRING"),
        ("MultipleCharValue", "MULTIPLEVALUESTRING"),
        ("Percentage", "PERCENTAGE"),
    ],
)
def test_a_type_that_an_engine_lacks_has_a_stand_in(extend, kind, written):
    assert field(extend(param("A", kind))[2], 7001) == ("A", written, [])


def test_every_type_is_one_that_quickfixs_own_dictionary_uses(extend):
    body = "".join(param(kind, kind, 7001 + n) for n, kind in enumerate(FIX_TYPES))
    theirs = set(etree.parse(base_dictionary()).xpath("fields/field/@type"))
    assert set(extend(body)[2].xpath("fields/field/@type")) <= theirs


def test_multiple_values_have_no_list(extend):
    several = param("Venues", "MultipleCharValue", pairs="A=A B=B")
    assert field(extend(several)[2], 7001) == ("Venues", "MULTIPLEVALUESTRING", [])
    one = param("Venues", "Char", pairs="C=C")
    for providers in ((one, several), (several, one)):
        assert field(extend(*providers)[2], 7001)[1:] == ("MULTIPLEVALUESTRING", [])


@pytest.mark.parametrize(
    "kind, pairs, values",
    [
        ("Char", "Work=2", ["1", "2"]),
        ("MultipleCharValue", "Work=2", []),
        ("String", {"Both": "1 2"}, []),
    ],
)
def test_a_standard_field_keeps_its_list_unless_several_values_are_sent(
    extend, kind, pairs, values
):
    _, errors, tree = extend(param("A", kind, 18, pairs=pairs))
    assert (errors, field(tree, 18)[2]) == ("", values)


def test_data_on_a_standard_tag_brings_its_length(extend):
    _, errors, tree = extend(param("Note", "Data", 355), param("Memo", "String", 355))
    assert (errors, field(tree, 354), field(tree, 355)) == (
        "",
        ("EncodedTextLen", "LENGTH", []),
        ("EncodedText", "DATA", []),
    )
    names = tree.xpath("messages/message[@msgtype='D']/*/@name")
    assert names[-2:] == ["EncodedTextLen", "EncodedText"]


def test_a_folder_a_providers_name_and_an_amendment(cli, tmp_path, monkeypatch):
    """One provider's files may give a tag two names. A file's own warnings are not told."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "acme").mkdir()
    for name in "AB":
        body = param(f"Size{name}", maxVal=1), param("Own", "Int", 7002)
        content = document(strategy(*body, name=name, wireValue=name))
        (tmp_path / "acme" / f"{name}.xml").write_text(content)
    (tmp_path / "house.xml").write_text(
        '<Amendments><Strategy name="*"><Parameter name="Own" fixTag="7003"/></Strategy></Amendments>'
    )
    (tmp_path / "pyproject.toml").write_text(
        '[tool.atdlgen]\nstrict = true\nproviders.desk = {source = "acme", amend = "house.xml"}'
    )
    for words in ([], ["desk"], ["acme", "--amend", "house.xml", "--strict"]):
        status, _, errors = cli(
            "dictionary", *words, "--base", save(BASE), "-o", "out.xml"
        )
        assert (status, errors) == (0, "")
        numbers = etree.parse("out.xml").xpath("fields/field[@number>5000]/@number")
        assert numbers == ["7001", "7003"]


def test_what_quickfix_would_refuse_is_widened(extend):
    _, errors, tree = extend(param(pairs="Up=+1") + param("Kind", "Char", 40))
    assert (field(tree, 7001), field(tree, 40)) == (
        ("A", "STRING", ["+1"]),
        ("OrdType", "CHAR", []),
    )
    assert "list of values is dropped" in errors
