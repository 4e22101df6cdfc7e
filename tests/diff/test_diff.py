"""atdlgen diff."""

import pytest

from support import (
    ROOT,
    control,
    document,
    edit,
    layout,
    logic,
    param,
    rule,
    save,
    strategy,
    tag,
)

LARKSPUR = ROOT / "examples/larkspur.xml"
B = param("B", "Int", 7002)
NO_FUTURES = tag("SecurityTypes", tag("SecurityType", name="FUT", inclusion="Exclude"))
GROUP = {"tag957Support": "true"}


def multi(pairs, **attributes):
    return param("A", "MultipleCharValue", pairs=pairs, **attributes)


@pytest.mark.parametrize(
    ("looser", "tighter", "kind"),
    [
        (param(), param(use="required"), "required"),
        (param(), param(mutableOnCxlRpl="false"), "immutable"),
        (param(minValue=1), param(minValue=2), "bounds"),
        (param(), param(maxValue=9), "bounds"),
        (
            param("A", "String", maxLength=9),
            param("A", "String", maxLength=8),
            "bounds",
        ),
        (
            param("A", "UTCTimestamp", maxValue="16:00:00"),
            param("A", "UTCTimestamp", maxValue="15:00:00"),
            "bounds",
        ),
        (param("A", "String"), param("A", "Char"), "type"),
        (param(), param() + rule(edit("A", "EX")), "rule"),
        ("", NO_FUTURES, "applicability"),
        (document(strategy(), **GROUP), document(strategy()), "transport"),
        (
            document(strategy(tag("Leg"))),
            document(strategy(tag("Leg"), maxLegs=2)),
            "legs",
        ),
    ],
)
def test_tightening_breaks_and_loosening_does_not(diff, looser, tighter, kind):
    assert (diff(looser, tighter), diff(tighter, looser)) == (
        [("breaking", kind)],
        [("compatible", kind)],
    )


@pytest.mark.parametrize(
    ("fewer", "more"),
    [
        (param(), param() + B),
        (multi("X=x"), multi("X=x Y=y")),
        (document(strategy()), document(strategy(), strategy(name="New"))),
    ],
)
def test_removing_breaks_and_adding_does_not(diff, fewer, more):
    assert (diff(more, fewer), diff(fewer, more)) == (
        [("breaking", "removed")],
        [("compatible", "added")],
    )


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        (param(), param("A", "Int", 7009), "wire"),
        (param(pairs="X=1"), param(pairs="X=2"), "wire"),
        (param(constValue=1), param(constValue=2), "wire"),
        ("", param(constValue=1), "wire"),
        (param("A", "Price", precision=4), param("A", "Price", precision=2), "wire"),
        (
            param("A", "Percentage"),
            param("A", "Percentage", multiplyBy100="true"),
            "wire",
        ),
        (param("A", "Boolean"), param("A", "Boolean", trueWireValue="1"), "wire"),
        (multi("X=x"), multi("X=x", invertOnWire="true"), "wire"),
        (
            multi("X=x", invertOnWire="true"),
            multi("X=x Y=y", invertOnWire="true"),
            "added",
        ),
        (document(strategy()), document(strategy(wireValue="Y")), "wire"),
        (
            document(strategy()),
            document(strategy(), strategyIdentifierTag=7000),
            "wire",
        ),
        (
            document(strategy(param()), **GROUP),
            document(strategy(param(), param("B", "Int", None)), **GROUP),
            "transport",
        ),
        (param("A", "UTCTimestamp"), param("A", "TZTimestamp"), "type"),
        (
            param("A", "UTCTimestamp", maxValue="16:00:00"),
            param("A", "UTCTimestamp", maxValue="17:00:00", localMktTz="Asia/Tokyo"),
            "bounds",
        ),
        (param(), param("A", "Float"), "python"),
        (param("MaxQty"), param("MaxQty") + param("max_qty", "Int", 7002), "python"),
        ("", param(use="required"), "added"),
    ],
)
def test_what_breaks(diff, old, new, kind):
    assert diff(old, new)[0] == ("breaking", kind)


def test_order_formatting_and_namespaces_are_no_change(diff):
    tests = edit("A", "NX"), edit("A", "GT", field2="B"), edit("B", "EQ", "1")
    turned = edit("B", "EQ", "1.0"), logic("OR", edit("B", "LT", field2="A"), tests[0])
    old = document(
        strategy(param(pairs="X=1 Y=2"), B, rule(logic("OR", *tests))),
        strategy(name="Z"),
    )
    new = document(
        strategy(name="Z"),
        strategy(rule(logic("OR", *turned)), B, param(pairs="Y=2 X=1")),
    )
    assert (
        diff(old, new.replace("FIXatdl-1-1", "ATDL-1-1").replace("><", ">\n\n<")) == []
    )


def test_a_version_a_description_a_message_and_a_layout_break_nothing(diff):
    old = document(
        strategy(
            param(), layout(control("a", "TextField", "A")), rule(edit("A", "EX"))
        ),
        versionIdentifierTag=7000,
    )
    new = (
        old.replace('version="1"', 'version="2" uiRep="New"')
        .replace("TextField", "SingleSpinner")
        .replace('"no"', '"No."')
    )
    assert diff(old, new) == [("compatible", "version"), ("cosmetic", "cosmetic")]


def test_text_lists_breaking_changes_first_and_rules_as_expressions(cli):
    old = LARKSPUR.read_text()
    new = old.replace('operator="NE" value="A"', 'operator="EQ" value="P"').replace(
        'version="3"', 'version="4"'
    )
    status, output, _ = cli("diff", LARKSPUR, save(new), "--date", "2026-07-01")
    assert (status, output.splitlines()) == (
        1,
        [
            "Breaking (1)",
            '  VWAP: changed rule: Style == "P" or MaxPctVolume is set ("An aggressive order needs a volume cap."); it was Style != "A" or MaxPctVolume is set',
            "    was valid, is now refused: EndTime=2026-07-01T15:00:00-04:00, Style=N",
            "Compatible (1)",
            "  VWAP: the version was 3, is now 4",
        ],
    )
    assert "error malformed-xml" in cli("diff", LARKSPUR, save("<Strategies>"))[2]


def test_a_type_that_the_group_can_carry(diff):
    old, new = (
        document(strategy(param("A", kind)), **GROUP) for kind in ("Qty", "Amt")
    )
    assert diff(old, new) == [("breaking", "type")]


def test_a_rule_that_is_skipped_for_a_slip_is_pointed_out(cli):
    old, new = (
        save(document(strategy(param(), rule(edit(name, "EX"))))) for name in "Aa"
    )
    assert "unknown-field" in cli("diff", old, new)[2]
