"""No house limit is voided, loosened or bypassed without a word."""

import pytest

import atdlgen
from amend.amending import CAP, STYLE, amended, cap, faults, house, own_rule, said
from support import (
    codes,
    control,
    diagnostics,
    document,
    edit,
    layout,
    logic,
    param,
    rule,
    strategy,
)

VENUES = param(
    "Venues", "MultipleCharValue", 7003, pairs="A=a B=b", invertOnWire="true"
)
BODY = [
    CAP,
    STYLE,
    VENUES,
    param("Size", "Qty", 7004, use="required", mutableOnCxlRpl="false", precision=0),
    param("Note", "String", 7005, maxLength=5),
    param("End", "UTCTimestamp", 7006, maxValue="16:00:00"),
    param("Lots", "Int", 7007),
    param("Desk", "String", 7008, constValue="EQ"),
    param(
        "Open", "UTCTimestamp", 7009, minValue="09:30:00", localMktTz="America/New_York"
    ),
    param(
        "Shut", "UTCTimestamp", 7010, maxValue="16:00:00", localMktTz="America/New_York"
    ),
    edit("Cap", "EX", id="spare"),
    layout(control("cap", "SingleSpinner", "Cap")),
    rule(edit("Note", "EX"), "Say why."),
]


@pytest.mark.parametrize(
    ("body", "code"),
    [
        ('<Parameter name="Kap" maxValue="0.2"/>', "unmatched-amendment"),
        ('<Parameter name="Kap" remove="true"/>', "unmatched-amendment"),
        ('<Parameter name="Style"><EnumPair enumID="Hi" remove="true"/></Parameter>', "unmatched-amendment"),
        ('<Control ID="kap" initValue="1"/>', "unmatched-amendment"),
        ('<StrategyEdit errorMessage="Say how." remove="true"/>', "unmatched-amendment"),
        ('<Edit id="none" field="Cap" operator="EX"/>', "unmatched-amendment"),
        ('<RepeatingGroup maxSize="2"/>', "unmatched-amendment"),
        ('<Parameter name="Cap" maxVal="0.2"/>', "bad-amendment"),
        ('<Parameter name="Cap" remove="maybe"/>', "bad-amendment"),
        ('<Parameter name="Cap" remove="true" maxValue="1"/>', "bad-amendment"),
        ('<Parameter maxValue="0.2"/>', "bad-amendment"),
        ('<Paramter name="Cap" maxValue="0.2"/>', "bad-amendment"),
        ('<Parameter name="Cap">maxValue="0.2"</Parameter>', "bad-amendment"),
        ('<StrategyEdit errorMessage="House."/>', "bad-amendment"),
        ('<Parameter name="Note" remove="true"/>', "bad-amendment"),
        ('<Parameter name="Venues"><EnumPair enumID="A" remove="true"/></Parameter>', "bad-amendment"),
        ('<Parameter name="Style" maxLength="1"/>', "bad-amendment"),
        ('<Parameter name="Note" maxValue="9"/>', "ignored-attribute"),
        ('<Parameter name="Cap" maxValue="25%"/>', "bad-literal"),
        ('<Parameter name="Cap" use="mandatory"/>', "bad-attribute"),
        ('<Control ID="cap" initValue="ten"/>', "bad-init-value"),
        ('<StrategyEdit errorMessage="Say how." override="true"><Edit field="Cap" operator="EX"/></StrategyEdit>', "unmatched-amendment"),
        ('<StrategyEdit errorMessage="" remove="true"/>', "unmatched-amendment"),
        ('<StrategyEdit remove="true"/>', "bad-amendment"),
        ('<Parameter name="Lots" maxValue="0.25"/>', "bad-literal"),
        (own_rule('<Edit field="Style" operator="NE" value="High"/>'), "enum-id-in-rule"),
        (own_rule('<Edit field="Style" operator="NE" value="3"/>'), "impossible-comparison"),
        (own_rule('<Edit field="Lots" operator="NE" value="0.5"/>'), "impossible-comparison"),
        (own_rule('<Edit field="FIX_Side" operator="NE" value="Short"/>'), "impossible-comparison"),
        (own_rule('<Edit field="Size" operator="NE" field2="End"/>'), "incomparable"),
        (own_rule('<Edit field="Note" operator="LE" value="500"/>'), "incomparable"),
        (own_rule('<Edit logicOperator="AND">Edit field="Cap" operator="EX"/><Edit field="Note" operator="EX"/></Edit>'), "bad-amendment"),
        (own_rule('<EditRef id="x"/>') + '<Edit id="x" field="Cap" operator="EX"/><Edit id="x" field="Note" operator="EX"/>', "bad-amendment"),
        ('<Edit id="spare" field="Cap" operator="LE" value="0.1"/>', "unmatched-amendment"),
        (own_rule('<Edit field="Kap" operator="EX"/>'), "unknown-field"),
        (own_rule('<Edit field="Cap" operator="EX" valu="1"/>'), "unknown-attribute"),
    ],
)  # fmt: skip
def test_what_would_have_no_effect_is_an_error_in_the_amendment(body, code):
    assert ("<amendment>", 3, "error", code) in faults(BODY, house(body))
    with pytest.raises(atdlgen.AtdlError):
        atdlgen.load(
            document(strategy(*BODY)).encode(), amend=house(body), ignore=[code]
        )


def test_a_slip_gets_a_suggestion():
    for amendment, meant in (
        (house("", "Algoo"), "Algo"),
        (house('<Parameter name="Caps" maxValue="0.2"/>', "*"), "Cap"),
        (house('<Parameter name="Cap" maxVal="0.2"/>'), "maxValue"),
    ):
        (found,) = diagnostics(document(strategy(CAP)), amend=amendment)
        assert found.suggestion == meant


@pytest.mark.parametrize(
    ("change", "is_looser"),
    [
        ('name="Cap" maxValue="0.6"', True),
        ('name="Cap" maxValue="0.50"', False),
        ('name="Cap" maxValue=""', True),
        ('name="Cap" minValue="0"', True),
        ('name="Cap" minValue="0.1"', False),
        ('name="Size" minValue="-1"', True),
        ('name="Size" maxValue="100"', False),
        ('name="Size" precision="2"', True),
        ('name="Size" use="optional"', True),
        ('name="Size" remove="true"', True),
        ('name="Size" mutableOnCxlRpl="true"', True),
        ('name="Note" maxLength="6"', True),
        ('name="Note" maxLength="4" use="required"', False),
        ('name="Desk" remove="true"', True),
        ('name="Desk" constValue=""', True),
        ('name="Desk" constValue="FX"', False),
        ('name="Open" localMktTz="Europe/London"', True),
        ('name="Open" localMktTz="America/Chicago"', False),
        ('name="Shut" localMktTz="Europe/London" maxValue="20:00:00"', False),
        ('name="Shut" localMktTz="Europe/London" maxValue="20:30:00"', True),
        ('name="End" maxValue="12:00:00-05:00"', True),
        ('name="End" maxValue="16:30:00"', True),
        ('name="End" maxValue="15:30:00"', False),
    ],
)
def test_a_looser_limit_gets_a_warning(change, is_looser):
    expected = [("<amendment>", 3, "warning", "looser-limit")] * is_looser
    assert faults(BODY, house(f"<Parameter {change}/>")) == expected


def sections(*pairs):
    body = "".join(f'<Strategy name="{name}">{own}</Strategy>' for name, own in pairs)
    return f"<Amendments>{body}</Amendments>".encode()


@pytest.mark.parametrize(
    ("amendments", "limit", "warned"),
    [
        ([house(cap(0.1)), house(cap(0.3))], "0.3", True),
        ([house(cap(0.1), "*"), house(cap(0.3))], "0.3", True),
        ([house(cap(0.1)), house(cap(""))], "None", True),
        ([house(cap(0.1)), house(cap(0.4)), house(cap(0.3))], "0.3", True),
        ([sections(("Algo", cap(0.1)), ("*", cap(0.3)))], "0.3", True),
        ([sections(("*", cap(0.1)), ("Algo", cap(0.3)))], "0.3", False),
        ([house(cap(0.3)), house(cap(0.1))], "0.1", False),
        ([house(cap(0.1)), house(cap(0.3, 'override="true"'))], "0.3", False),
        ([house(cap(0.1)), house(cap(0.6, 'override="true"'))], "0.6", True),
    ],
)
def test_the_last_amendment_holds_and_is_compared_with_the_others(
    amendments, limit, warned
):
    module = amended([CAP], *amendments)
    assert str(module.Algo.PARAMETERS[0].maximum) == limit
    assert said(module) == [("looser-limit", "warning")] * warned


def test_a_later_amendment_that_changes_a_house_constant():
    first, second = (house(f'<Parameter name="A" constValue="{n}"/>') for n in (3, 300))
    assert said(amended([param()], first, second)) == [("looser-limit", "warning")]


def test_a_house_rule_that_takes_the_place_of_another_is_told_of():
    theirs = rule(edit("A", "GE", 1), "House.")
    ours = own_rule('<Edit field="A" operator="LE" value="5"/>')
    text = document(strategy(param(use="required"), theirs)).encode()
    module = atdlgen.load(text, amend=house(ours), strict=True)
    assert said(module) == [("replaced-rule", "warning")]
    assert "the provider's rule" in module.DIAGNOSTICS[0].message
    module = amended([param(use="required")], house(ours), house(ours, "*"))
    assert said(module) == [("looser-limit", "warning")]
    assert "<amendment 1>'s rule" in module.DIAGNOSTICS[0].message


def test_a_house_edit_that_takes_the_place_of_another_is_told_of():
    theirs = rule(edit("A", "GE", 1, id="fine"))
    ours = (
        own_rule('<EditRef id="fine"/>')
        + '<Edit id="fine" field="A" operator="LE" value="5"/>'
    )
    assert said(amended([param(use="required"), theirs], house(ours))) == [
        ("replaced-rule", "warning")
    ]


def test_two_house_rules_with_one_message_both_hold():
    rules = (own_rule(f'<Edit field="A" operator="NE" value="{n}"/>') for n in (1, 2))
    module = amended([param()], house("".join(rules)))
    assert [codes(module.Algo(a=n)) for n in (1, 2, 3)] == [["rule"], ["rule"], []]
    assert said(module) == []


def test_a_rule_with_no_message_is_removed():
    body = param(), rule(edit("A", "EX"), None), rule(edit("A", "NE", 1))
    module = amended(body, house('<StrategyEdit errorMessage="" remove="true"/>'))
    assert [codes(module.Algo(a=n)) for n in (None, 1)] == [[], ["rule"]]


def test_a_house_rule_that_the_provider_has_overtaken_stays_a_warning():
    ours = own_rule(
        logic("NOT", edit("A", "GT", 25), edit("A", "EQ", 30)).replace("val:", "")
    )
    found = said(amended([param(maxValue=20)], house(ours)))
    assert {s for _, s in found} == {"warning"}
    assert found.count(("impossible-comparison", "warning")) == 2


def at_most(number):
    return own_rule(f'<Edit field="Cap" operator="LE" value="{number}"/>')


@pytest.mark.parametrize(
    ("theirs", "ours", "meant"),
    [
        ({}, cap(25), ["0.25"]),
        ({}, cap(0.25), []),
        ({}, cap(2), ["0.02"]),
        ({}, at_most(2), ["0.02"]),
        ({"maxValue": 100}, cap(25), []),
        ({"maxValue": 1}, at_most(25), ["0.25"]),
        ({"maxValue": 1}, at_most(0.25), []),
        ({"maxValue": 100}, at_most(25), []),
        ({"multiplyBy100": "true"}, at_most(25), []),
        ({"multiplyBy100": "true"}, at_most(0.25), ["25"]),
    ],
)
def test_a_limit_in_the_wrong_unit(theirs, ours, meant):
    form = layout(control("note", "Label"))
    module = amended([param("Cap", "Percentage", **theirs), form], house(ours))
    found = [d.suggestion for d in module.DIAGNOSTICS if d.code == "percent-scale"]
    assert found == meant
