"""Faults of real files that have one safe reading."""

import pytest

from support import (
    algo,
    codes,
    control,
    diagnostics,
    document,
    edit,
    found,
    layout,
    param,
    rule,
    strategy,
    tag,
    wire,
)


def test_several_edits_in_one_rule_must_all_hold():
    body = (
        param(use="required"),
        edit("A", "NE", 5, id="odd"),
        rule(edit("A", "GE", 1) + edit("A", "LE", 9) + tag("val:EditRef", id="odd")),
    )
    cls = algo(*body)
    assert [codes(cls(a=n)) for n in (0, 1, 5, 10)] == [
        ["rule"],
        [],
        ["rule"],
        ["rule"],
    ]
    assert found(*body) == ["several-edits"]


@pytest.mark.parametrize("zero", ["0", " 00 "])
def test_tag_zero_is_no_tag(zero):
    body = param("A", "Int", zero)
    assert codes(algo(body)(a=1)) == ["transport"]
    assert wire(algo(body, tag957Support="true")(a=1)) == "957=1|958=A|959=1|960=1"
    assert found(body, tag957Support="true") == ["value-form"]


def test_a_fault_of_every_member_is_one_warning_for_each_parameter():
    def listed(name, fix_tag):
        pairs = (tag("EnumPair", enumID=n, wireValue=n, label="x") for n in range(50))
        return tag("Parameter", *pairs, name=name, type="Int_t", fixTag=fix_tag)

    form = layout(control("a", "DropDownList", "A", items="x y z"))
    warnings = diagnostics(
        document(strategy(listed("A", 7001), listed("B", 7002), form))
    )
    assert [(each.code, each.message.rpartition(" (")[2]) for each in warnings] == [
        ("unknown-attribute", "and 49 more like it)"),
        ("odd-name", "and 49 more like it)"),
    ] * 2 + [("unmatched-item", "and 2 more like it)")]


@pytest.mark.parametrize(
    "body",
    [
        param("Note", "Data", 355),
        param("Note", "Data", 355, maxLength=20),
        param("Venue", "Exchange", 100, pairs="Nyse=N London=L Tokyo=T Paris=PA"),
        param("Venue", "String", 100, pairs="Nyse=N Chicago=MW"),
        param("Venue", "Exchange", 207, constValue="N"),
        param("Venue", "Exchange", 7001, use="required")
        + rule(edit("Venue", "NE", "L")),
        rule(edit("FIX_ExDestination", "EQ", "N")),
    ],
)
def test_data_and_short_exchange_codes_are_no_fault(body):
    assert found(body) == []
