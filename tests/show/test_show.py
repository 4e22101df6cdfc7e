"""atdlgen show."""

import json

import pytest
from markdown_it import MarkdownIt

import atdlgen
from support import (
    EXAMPLES,
    control,
    corpus,
    document,
    edit,
    layout,
    param,
    rule,
    save,
    strategy,
    tag,
)

LARKSPUR = EXAMPLES[0]


def test_with_no_strategy_it_is_a_table(cli):
    status, output, _ = cli("show", LARKSPUR)
    assert (status, [line.split()[:4] for line in output.splitlines()]) == (
        0,
        [
            ["Strategy", "Sends", "Parameters", "Rules"],
            ["VWAP", "7100=VWAP", "6", "3"],
            ["POV", "7100=POV", "5", "1"],
            ["Iceberg", "7100=ICE", "3", "2"],
        ],
    )
    assert cli("show", *EXAMPLES[:2])[1].count("Applies to") == 2


def test_one_strategy_in_full(cli):
    output = " ".join(cli("show", LARKSPUR, "VWAP")[1].split())
    for fact in (
        "Applies to: TheAmericas (country CA, US); security type CS",
        "max_pct_volume: Decimal | float Volume cap. The largest share",
        "tag 7113, Percentage; a fraction (0.25 is 25%); from 0.01 to 0.5",
        "style: Style (required)",
        "A ticket starts with NEUTRAL. PASSIVE sends P",
        "if style == AGGRESSIVE, then max_pct_volume is set",
    ):
        assert fact in output
    assert "Iceberg" not in output
    status, _, errors = cli("show", LARKSPUR, "WVAP")
    assert (status, 'did you mean "VWAP"' in errors) == (1, True)


def test_a_skipped_rule_and_an_amendment_are_told(cli):
    path = save(document(strategy(param(maxValue=9), rule(edit("B", "EX"), "Give B."))))
    house = save('<Amendments><Parameter name="A" maxValue="5"/></Amendments>')
    output = " ".join(cli("show", path, "Algo", "--amend", house)[1].split())
    assert f"Amended by {house.name}: maxValue is 5 (was 9)." in output
    assert 'Give B. not checked: "B" is no parameter' in output


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_json_agrees_with_the_classes(cli, path):
    (shown,) = json.loads(cli("show", path, "--format", "json")[1])
    classes = atdlgen.load(path).STRATEGIES
    assert [each["name"] for each in shown["strategies"]] == list(classes)
    for each in shown["strategies"]:
        assert [
            (p["python_name"], p["tag"], p["description"], len(p["choices"]))
            for p in each["parameters"]
            if not p["per_leg"]
        ] == [
            (p.attribute, p.tag, p.description, len(p.choices or ()))
            for p in classes[each["name"]].PARAMETERS
        ]


@pytest.mark.parametrize(
    "text",
    [
        "a | b `c` *d* __e__ ~~f~~ \\| $g$",
        "[here](http://example.com) ![x](y) <x-tag> &amp; www.example.com",
        "# 1. heading",
        "1. first",
        "- item",
        "> quoted",
        "---",
        "===",
    ],
)
def test_the_providers_text_stays_text_in_markdown(cli, text):
    said = tag("Description", f"<![CDATA[{text}]]>")
    listed = tag("EnumPair", said, enumID="x", wireValue=text)
    body = (
        said,
        tag("Parameter", said, listed, name="A", type="String_t", fixTag=7001),
        layout(control("a", "DropDownList", "A", label=text)),
        rule(edit("A", "EX"), text),
    )
    path = save(document(said, strategy(*body, providerID=text, version=text)))
    output = cli("show", path, "--format", "markdown")[1]
    tokens = MarkdownIt().enable(["table", "strikethrough"]).parse(output)
    inline = [part for token in tokens for part in token.children or ()]
    assert {part.type for part in inline} == {"text", "code_inline"}
    assert sum(text in part.content for part in inline) == 9
    assert "http://" not in output and "www." not in output


def test_the_files_warnings_are_only_counted(cli):
    path = save(document(strategy(param("A b", maxValue=9))))
    house = save('<Amendments><Parameter name="A b" maxValue="50"/></Amendments>')
    looser, count = cli("show", path, "--amend", house)[2].splitlines()
    assert "looser-limit" in looser and count.startswith("2 warnings; to see each")
    assert cli("show", path, "--ignore", "odd-name")[::2] == (0, "")


def test_signs_and_padded_numbers_read_plainly(cli):
    listed = param("Test", "String", 7002, pairs={"Above": ">"})
    items = tag("lay:ListItem", enumID="Above", uiRep=">")
    form = layout(control("t", "DropDownList", "Test", items))
    path = save(document(strategy(param(), listed, form, rule(edit("A", "NE", "00")))))
    lines = [line.strip() for line in cli("show", path, "Algo")[1].splitlines()]
    assert {"ABOVE  sends >", "a != 0"} <= set(lines)


def test_no_control_character_reaches_the_terminal(cli):
    path = save(document(strategy(param("A\x9b"), uiRep="\u202e", wireValue="\x9b")))
    for arguments in ([], ["Algo"], ["--format", "markdown"]):
        output = cli("show", path, *arguments)[1]
        assert "\\x9b" in output and output.replace("\n", "").isprintable()


def test_every_file_of_the_corpus_can_be_shown(cli):
    status, output, _ = cli("show", *corpus(), "--format", "markdown")
    assert (status, output.count("# Strategies of ")) == (0, len(corpus()))
