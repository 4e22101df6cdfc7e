"""What FIXatdl 1.2 adds."""

from datetime import time

import pytest

from support import (
    NOW,
    algo,
    codes,
    control,
    corpus_module,
    document,
    edit,
    found,
    layout,
    logic,
    module_of,
    param,
    rule,
    shared,
    strategy,
    tag,
    when,
    wire,
)

US = tag(
    "Filter",
    tag(
        "Regions",
        tag(
            "Region",
            tag("Country", CountryCode="US", inclusion="Include"),
            name="TheAmericas",
            inclusion="Include",
        ),
    ),
    id="US",
)


def test_global_definitions():
    module = module_of(
        document(
            param(),
            control("a", "SingleSpinner", "A", initValue=3),
            tag(
                "lay:StrategyPanel",
                tag("lay:ControlRef", id="a"),
                id="p",
                title="Shared",
            ),
            strategy(
                tag("ParameterRef", id="A", use="required"),
                layout(tag("lay:StrategyPanelRef", id="p")),
            ),
            strategy(tag("ParameterRef", id="A"), name="Other", wireValue="O"),
        )
    )
    assert (module.warnings, wire(module.Algo.ticket().build())) == ([], "7001=3")
    assert (codes(module.Algo(a=None)), codes(module.Other())) == (["required"], [])
    assert found(tag("ParameterRef", id="A")) == ["dangling-reference"]


def test_a_panel_that_holds_itself():
    loop = tag("lay:StrategyPanelRef", id="p")
    assert module_of(
        document(tag("lay:StrategyPanel", loop, id="p"), strategy(layout(loop)))
    ).warnings == ["bad-layout"]


@pytest.mark.parametrize("declared", [tag("Leg", param()), param(scope="LEG")])
@pytest.mark.parametrize(
    "count",
    [{"requiredNumberOfLegs": 2}, {"minLegs": 2, "maxLegs": 2}, {"totalLegs": 2}],
)
def test_every_spelling_of_legs(declared, count):
    cls = module_of(document(strategy(declared, fixMsgType="AB", **count))).Algo
    leg = cls.Leg(a=1, order={"Symbol": "A"})
    assert wire(cls(legs=[leg, leg])) == "555=2|600=A|7001=1|600=A|7001=1"
    assert codes(cls(legs=[leg])) == codes(cls(legs=[leg] * 3)) == ["range"]


def test_a_number_in_field2_is_a_value():
    body = tag("Leg"), rule(edit("FIX_Side", "EQ", field2="1", legNo=1))
    cls = algo(*body)
    assert found(*body) == ["field2-literal"]
    assert [codes(cls(legs=[cls.Leg(order={"Side": side})])) for side in "12"] == [
        [],
        ["rule"],
    ]


def test_without_leg_parameters_every_leg_has_the_same_values():
    cls = algo(
        tag("VendorConfig", legParameters="false", tag66Support="true"),
        tag("Leg", param()),
        layout(control("a", "SingleSpinner", "A")),
    )
    assert codes(cls(legs=[cls.Leg(a=1), cls.Leg(a=2)])) == ["conflict"]
    ticket = cls.ticket()
    ticket.add_leg()
    ticket["a"].value = 4
    assert [str(fields) for fields in ticket.build().to_fix_orders(basket_id="b")] == [
        "847=X|66=b|7001=4"
    ] * 2


def test_state_rules_stay_within_their_leg():
    panel = tag(
        "lay:LegPanel",
        control("box", "CheckBox"),
        control(
            "a", "SingleSpinner", "A", when(edit("box", "EQ", "true"), enabled="false")
        ),
    )
    ticket = algo(tag("Leg", param()), tag("lay:StrategyLayout", panel)).ticket()
    ticket.add_leg()["box"].value = True
    assert [leg["a"].enabled for leg in ticket.legs] == [True, False]


FILTERED = document(
    US,
    tag("Filter", tag("ClientGroups", tag("ClientGroup", ID="HFT")), id="Fast"),
    strategy(
        tag(
            "Parameter",
            tag("EnumPair", enumID="Low", wireValue="L"),
            tag("EnumPair", enumID="High", wireValue="H", filter="US"),
            name="A",
            type="Char_t",
            fixTag=7001,
        ),
        param("B", "Int", 7002, filter="US", use="required"),
        layout(
            control("a", "DropDownList", "A", items="Low High", initValue="High"),
            control("b", "TextField", "B"),
            control("c", "Label", None, when(edit("b", "NX"), visible="false")),
            control("d", "Label", filter="US"),
        ),
        rule(logic("OR", edit("A", "NX"), edit("B", "EX")), "needs b"),
        rule(edit("B", "GT", "0")),
    ),
    strategy(name="Fast", wireValue="F", filter="Fast"),
    strategy(tag("VendorConfig", legParameters="true"), name="Legged", wireValue="L"),
)


def test_with_no_context_everything_is_generated_and_its_filter_named():
    module = module_of(FILTERED)
    assert (list(module.STRATEGIES), len(module.Algo.A)) == (
        ["Algo", "Fast", "Legged"],
        2,
    )
    assert "Only under the filter Fast: client HFT." in module.Fast.__doc__
    with open(module.__file__) as source:
        assert (
            source.read().count("Only under the filter US: TheAmericas (country US).")
            == 2
        )
    assert (
        module.Fast.applies_to(client="HFT"),
        module.Fast.applies_to(client="Slow"),
    ) == (True, False)


def test_a_context_narrows_the_classes():
    module = module_of(FILTERED, country="CA", client="Slow", leg_parameters=False)
    cls, ticket = module.Algo, module.Algo.ticket()
    assert (list(module.STRATEGIES), [p.name for p in cls.PARAMETERS], list(cls.A)) == (
        ["Algo"],
        ["A"],
        [cls.A.LOW],
    )
    assert (
        list(ticket),
        ticket["a"].value,
        len(ticket["a"].items),
        ticket["c"].visible,
    ) == (["a", "c"], None, 1, False)
    assert (codes(cls()), codes(cls(a=cls.A.LOW)), module.warnings) == (
        [],
        ["rule"],
        ["filtered-rule"],
    )
    assert len(module_of(FILTERED, country="US").Algo.PARAMETERS) == 2


@pytest.mark.parametrize(
    ("grid", "items", "cells"),
    [
        ({"numRows": 2, "numCols": 2}, [{}] * 3, [(0, 0), (1, 0), (0, 1)]),
        (
            {"numCols": 2, "fillOrder": "ROW-MAJOR"},
            [{}, {"colSpan": 2}, {}],
            [(0, 0), (1, 0), (2, 0)],
        ),
        ({"numRows": 1}, [{"row": 3, "col": 1}, {}], [(3, 1), (0, 0)]),
        ({"numRows": 2}, [{"row": 1, "col": 1}] * 2, [(0, 0), (1, 0)]),
    ],
)
def test_grids(grid, items, cells):
    controls = (control(f"c{n}", "Label", **item) for n, item in enumerate(items))
    assert [
        c.cell[:2]
        for c in algo(layout(*controls, orientation="GRID", **grid)).ticket().controls
    ] == cells


@pytest.mark.parametrize(
    ("attributes", "helper", "on"),
    [
        ({"enablingControlType": "CheckBox"}, "a.enabled", True),
        (
            {
                "enablingControlType": "RadionButton",
                "disablingControlType": "RadioButton",
                "disablingControlText": "Now",
            },
            "a.enabled",
            True,
        ),
        ({"disablingControlType": "CheckBox"}, "a.disabled", False),
        ({"enablingControlType": "DropDown"}, "a.enabled", "on"),
    ],
)
def test_a_clocks_enabling_controls(attributes, helper, on):
    ticket = algo(
        param("A", "UTCTimestamp"), layout(control("a", "Clock", "A", **attributes))
    ).ticket(now=NOW)
    off = ticket[helper].value
    assert not ticket["a"].enabled
    ticket[helper].value, ticket["a"].value = on, time(9)
    assert (ticket["a"].enabled, wire(ticket.build())) == (
        True,
        "7001=20260701-09:00:00",
    )
    ticket[helper].value = off
    assert wire(ticket.build()) == ""


def test_no_unit_is_guessed_for_a_duration_on_a_number():
    body = param(), layout(control("a", "Duration", "A"))
    ticket = algo(*body).ticket()
    ticket["a"].value = 90
    assert (found(*body), wire(ticket.build())) == (["control-mismatch"], "7001=90")


def test_the_official_pairs_sample():
    cls = corpus_module(shared("corpus/official/SampleStrategy8-10.xml")).PairsSample1

    def order(*sides):
        return cls(
            legs=[cls.Leg(order={"Symbol": "A", "Side": side}) for side in sides]
        )

    assert wire(order("1", "2")) == "555=2|600=A|624=1|600=A|624=2"
    (violation,) = order("1", "1").validate()
    assert (violation.code, "BUY" in violation.message) == ("rule", True)


def test_filtering_a_member_out_leaves_rules_and_check_boxes_working():
    pairs = tag("EnumPair", enumID="One", wireValue=1), tag(
        "EnumPair", enumID="Max", wireValue="M", filter="US"
    )
    box = control("a", "CheckBox", "A", checkedEnumRef="One", uncheckedEnumRef="Max")
    body = (
        tag("Parameter", *pairs, name="A", type="Int_t", fixTag=7001),
        layout(box),
        rule(edit("A", "NE", "1")),
    )
    cls = module_of(document(US, strategy(*body)), country="JP").Algo
    assert (codes(cls(a=cls.A.ONE)), cls.ticket().build()) == (["rule"], cls())
