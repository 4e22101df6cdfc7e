"""atdlgen dictionary, and trading through QuickFIX with its output."""

import json
import os
import re

import pytest
from lxml import etree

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


def test_what_quickfix_would_refuse_is_widened(extend):
    _, errors, tree = extend(param(pairs="Up=+1") + param("Kind", "Char", 40))
    assert (field(tree, 7001), field(tree, 40)) == (
        ("A", "STRING", ["+1"]),
        ("OrdType", "CHAR", []),
    )
    assert "list of values is dropped" in errors
