"""Order forms and their StateRules."""

from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal

import pytest

from brokers.larkspur import VWAP
from brokers.quillon import Pairs
from support import (
    NOW,
    algo,
    control,
    edit,
    found,
    layout,
    logic,
    param,
    refused,
    tag,
    when,
    wire,
)

STYLE = param("A", "Char", pairs="Low=L Mid=M High=H")
CLEARS = {"enabled": "false", "value": "{NULL}"}


def form(*body, order=None, now=NOW):
    parameters = [part for part in body if part.startswith("<Parameter")]
    controls = [part for part in body if part not in parameters]
    return algo(*parameters, layout(*controls)).ticket(order, now=now)


def sends(ticket, **values):
    for name, value in values.items():
        ticket[name].value = value
    return wire(ticket.build())


@pytest.mark.parametrize(
    ("kind", "parameter", "attributes", "value", "text"),
    [
        ("CheckBox", param("A", "Boolean"), {"initValue": "true"}, True, "Y"),
        (
            "RadioButton",
            STYLE,
            {"initValue": "true", "checkedEnumRef": "High"},
            True,
            "H",
        ),
        (
            "CheckBox",
            STYLE,
            {"checkedEnumRef": "High", "uncheckedEnumRef": "Low"},
            False,
            "L",
        ),
        *(
            (kind, STYLE, {"initValue": "Mid", "items": "Low Mid"}, "Mid", "M")
            for kind in (
                "DropDownList",
                "EditableDropDownList",
                "RadioButtonList",
                "SingleSelectList",
                "Slider",
            )
        ),
        *(
            (
                kind,
                param("A", "MultipleCharValue", pairs="Low=L Mid=M"),
                {"initValue": "Mid Low", "items": "Low Mid"},
                {"Low", "Mid"},
                "L M",
            )
            for kind in ("CheckBoxList", "MultiSelectList")
        ),
        *(
            (kind, param("A", "Percentage"), {"initValue": "25"}, 25, "0.25")
            for kind in ("SingleSpinner", "DoubleSpinner", "Slider", "TextField")
        ),
        (
            "SingleSpinner",
            param("A", "Percentage", multiplyBy100="true"),
            {"initValue": "2.5e1"},
            25,
            "25",
        ),
        *(
            (kind, param("A", "String"), {"initValue": "007"}, "007", "007")
            for kind in ("TextField", "HiddenField", "Label")
        ),
        (
            "Clock",
            param("A", "UTCTimeOnly"),
            {"initValue": "09:30:00", "localMktTz": "Europe/Paris"},
            datetime(2026, 7, 1, 7, 30, tzinfo=UTC),
            "07:30:00",
        ),
        (
            "Duration",
            param("A", "UTCTimeOnly"),
            {"initValue": "01:30:00"},
            timedelta(minutes=90),
            "01:30:00",
        ),
    ],
)
def test_every_control_type(kind, parameter, attributes, value, text):
    ticket = form(parameter, control("a", kind, "A", **attributes))
    assert (ticket["a"].type, ticket["a"].value, sends(ticket)) == (
        kind,
        value,
        f"7001={text}",
    )
    assert ticket["a"].visible == (kind != "HiddenField")


def test_the_tree_and_what_a_front_end_shows():
    spinner = control(
        "a",
        "DoubleSpinner",
        "A",
        tag("lay:HelpText", "More"),
        label="Size:",
        tooltip="<html>One<br/>Two &amp; a <b>half</b>",
        innerIncrement="0.5",
        outerIncrement=10,
        outerIncrementPolicy="LotSize",
    )
    ticket = form(
        param("A", "Qty", maxValue=90),
        tag(
            "lay:StrategyPanel",
            spinner,
            title="T",
            orientation="HORIZONTAL",
            collapsed="true",
            border="Line",
        ),
    )
    ((inner,),) = (panel.children for panel in ticket.panels)
    assert (
        inner.title,
        inner.orientation,
        inner.collapsible,
        inner.collapsed,
        inner.border,
    ) == ("T", "HORIZONTAL", True, True, True)
    (a,) = inner.children
    assert (a is ticket["a"], a.label, a.tooltip, a.help) == (
        True,
        "Size:",
        "One\nTwo & a half",
        "More",
    )
    assert (
        a.increment,
        a.outer_increment,
        a.outer_increment_policy,
        a.minimum,
        a.maximum,
    ) == (Decimal("0.5"), 10, "LotSize", 0, 90)
    with pytest.raises(KeyError, match="no control 'b'"):
        ticket["b"]


def test_a_control_starts_from_a_standard_field_if_the_order_has_it():
    body = param("A", "Price"), control(
        "a",
        "TextField",
        "A",
        initValue=1,
        initPolicy="UseFixField",
        initFixField="FIX_Price",
    )
    assert [
        form(*body, order=order)["a"].value for order in (None, {}, {"Price": "9.5"})
    ] == [1, 1, Decimal("9.5")]
    side = param("A", "Char", 54, pairs="Buy=1 Sell=2"), control(
        "a",
        "DropDownList",
        "A",
        items="Buy Sell",
        initPolicy="UseFixField",
        initFixField="FIX_Side",
    )
    assert form(*side, order={"Side": "2"})["a"].value == "Sell"


@pytest.mark.parametrize(
    ("zone", "mode", "now", "text"),
    [
        ("America/New_York", 0, NOW, "20260701-13:30:00"),
        ("America/New_York", 0, NOW.replace(month=1), "20260101-14:30:00"),
        ("Asia/Tokyo", 0, NOW.replace(hour=20), "20260702-00:30:00"),
        ("America/New_York", 1, NOW, "20260701-13:30:00"),
        ("America/New_York", 1, NOW.replace(hour=15), "20260701-15:00:00"),
    ],
)
def test_a_clocks_zone_is_not_ignored(zone, mode, now, text):
    clock = control(
        "a", "Clock", "A", initValue="09:30:00", localMktTz=zone, initValueMode=mode
    )
    assert sends(form(param("A", "UTCTimestamp"), clock, now=now)) == f"7001={text}"


def test_a_clock_for_a_date():
    ticket = form(
        param("A", "LocalMktDate"), control("a", "Clock", "A", localMktTz="Asia/Tokyo")
    )
    assert sends(ticket, a=date(2026, 7, 4)) == "7001=20260704"
    assert sends(ticket, a=NOW.replace(hour=20)) == "7001=20260702"


def test_an_untouched_check_box_equals_false():
    ticket = form(
        control("box", "CheckBox"),
        control(
            "a", "TextField", None, when(edit("box", "EQ", "false"), enabled="false")
        ),
    )
    assert (ticket["box"].value, ticket["a"].enabled) == (False, False)


def test_ex_is_false_on_an_empty_list_and_on_empty_text():
    either = logic("OR", edit("list", "EX"), edit("text", "EX"))
    ticket = form(
        control("list", "CheckBoxList", items="X"),
        control("text", "TextField", initValue=""),
        control("a", "Label", None, when(either, visible="true")),
    )
    assert not ticket["a"].visible
    ticket["list"].value = {"X"}
    assert ticket["a"].visible
    ticket["list"].value = set()
    assert not ticket["a"].visible


def test_items_match_pairs_by_id_and_may_be_fewer():
    ticket = form(STYLE, control("a", "DropDownList", "A", items="High Low"))
    assert [sends(ticket, a=item) for item in ("High", "Low", None)] == [
        "7001=H",
        "7001=L",
        "",
    ]
    assert refused(sends, ticket, a="Mid") == ["type"]


def test_an_item_with_no_pair_is_not_dropped_silently():
    assert refused(
        sends, form(STYLE, control("a", "DropDownList", "A", items="Hihg")), a="Hihg"
    ) == ["type"]


def test_a_control_with_no_parameter_sends_nothing():
    assert (
        sends(
            form(control("a", "TextField"), control("b", "TextField", "Gone")),
            a="1",
            b="2",
        )
        == ""
    )


def test_a_disabled_or_hidden_control_still_sends_its_value():
    ticket = form(
        param(),
        control("box", "CheckBox"),
        control(
            "a",
            "SingleSpinner",
            "A",
            when(edit("box", "EQ", "true"), enabled="false", visible="false"),
        ),
    )
    assert sends(ticket, a=5, box=True) == "7001=5"
    assert not ticket["a"].enabled and not ticket["a"].visible


def test_null_gives_the_value_back_and_other_values_stay():
    rules = when(edit("mode", "EQ", "Zero"), value="0"), when(
        edit("mode", "EQ", "None"), **CLEARS
    )
    ticket = form(
        param(),
        control("mode", "DropDownList", items="None Zero Free", initValue="None"),
        control("a", "TextField", "A", *rules, initValue=7),
    )
    assert sends(ticket) == ""
    assert [sends(ticket, mode=mode) for mode in ("Free", "None", "Zero", "Free")] == [
        "7001=7",
        "",
        "7001=0",
        "7001=0",
    ]
    assert (sends(ticket, a=9, mode="None"), sends(ticket, mode="Free")) == (
        "",
        "7001=9",
    )


def test_any_rule_that_says_off_wins():
    rules = when(edit("x", "EQ", "true"), **CLEARS), when(
        edit("y", "EQ", "true"), **CLEARS
    )
    ticket = form(
        param(),
        control("x", "CheckBox"),
        control("y", "CheckBox"),
        control("a", "TextField", "A", *rules),
    )
    sends(ticket, a=1, x=True, y=True)
    assert (sends(ticket, y=False), ticket["a"].enabled) == ("", False)
    assert (sends(ticket, x=False), ticket["a"].enabled) == ("7001=1", True)


def test_changes_cascade_against_the_files_order():
    ticket = form(
        control("c", "CheckBox", None, when(edit("b", "EQ", "true"), value="true")),
        control("b", "CheckBox", None, when(edit("a", "EQ", "true"), value="true")),
        control("a", "CheckBox"),
    )
    ticket["a"].value = True
    assert ticket["c"].value is True


def test_rules_that_never_settle_are_named_and_change_nothing():
    flip = (
        when(edit("a", "EQ", "1"), value="2"),
        when(edit("a", "EQ", "2"), value="3"),
        when(edit("a", "EQ", "3"), value="1"),
    )
    ticket = form(control("a", "SingleSpinner", None, *flip[::-1], initValue=0))
    with pytest.raises(ValueError, match="never settle: .*rule 1 of a"):
        ticket["a"].value = 1
    assert ticket["a"].value == 0


def test_a_rule_on_an_item_and_on_a_standard_field():
    item = tag(
        "lay:ListItem",
        when(edit("FIX_Side", "EQ", "2"), enabled="false"),
        enumID="High",
        uiRep="High",
    )
    body = STYLE, control("a", "DropDownList", "A", item, items="Low")
    assert sends(form(*body), a="High") == "7001=H"
    selling = form(*body, order={"Side": "2"})
    assert [item.enabled for item in selling["a"].items] == [False, True]
    assert refused(sends, selling, a="High") == ["type"]


def test_a_rule_on_a_clocks_time_of_day():
    late = when(edit("at", "GT", "16:00:00"), visible="true")
    ticket = form(
        control("at", "Clock", localMktTz="America/New_York"),
        control("note", "Label", None, late),
    )
    for hour, visible in ((15, False), (17, True)):
        ticket["at"].value = time(hour)
        assert ticket["note"].visible == visible


def test_a_radio_group_sets_one_parameter():
    buttons = (
        control(name, "RadioButton", "A", radioGroup="g", checkedEnumRef=name)
        for name in ("Low", "High")
    )
    ticket = form(STYLE, *buttons)
    assert [sends(ticket), sends(ticket, Low=True), sends(ticket, High=True)] == [
        "",
        "7001=L",
        "7001=H",
    ]
    assert ticket["Low"].value is False


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("c_Style", "N"),
        ("c_JoinClose", 1),
        ("c_MaxPctVolume", "1,5"),
        ("c_MaxPctVolume", True),
        ("c_EndTime", NOW.replace(tzinfo=None)),
        ("c_WouldPrice", float("nan")),
    ],
)
def test_a_wrong_value_leaves_the_ticket_as_it_was(name, value):
    ticket = VWAP.ticket(now=NOW)
    before = ticket.build()
    with pytest.raises(ValueError, match=f"{name} takes"):
        ticket[name].value = value
    assert ticket.build() == before


def test_tickets_do_not_share_state():
    first, second = VWAP.ticket(now=NOW), VWAP.ticket(now=NOW)
    first["c_Style"].value = "e_Passive"
    assert (second["c_Style"].value, second["c_WouldPrice"].enabled) == (
        "e_Neutral",
        True,
    )


def test_a_required_parameter_always_has_a_control():
    ticket = form(
        param(use="required", maxValue=5),
        param("B", "Int", 7002),
        control("x", "Label"),
    )
    assert (list(ticket), refused(ticket.build)) == (["x", "A"], ["required"])
    ticket["A"].value = 9
    assert (ticket.build().a, [v.code for v in ticket.validate()]) == (9, ["range"])
    assert list(algo(param(), param("B", "Boolean", 7002)).ticket()) == ["A", "B"]


def test_a_constant_is_shown_and_locked():
    ticket = form(param(constValue=5), control("a", "SingleSpinner", "A"))
    assert (ticket["a"].value, ticket["a"].enabled, sends(ticket)) == (
        5,
        False,
        "7001=5",
    )
    assert refused(sends, ticket, a=6) == ["immutable"]


def test_a_ticket_for_a_replace_loses_nothing():
    original = VWAP(
        start_time=NOW,
        end_time=NOW + timedelta(hours=5),
        style=VWAP.Style.NEUTRAL,
        max_pct_volume=0.2,
    )
    ticket = VWAP.ticket(now=NOW, original=original)
    assert ticket.build() == original
    assert (
        ticket["c_StartNow"].value,
        ticket["c_StartTime"].enabled,
        ticket["c_MaxPctVolume"].value,
    ) == (False, False, 20)
    assert refused(sends, ticket, c_StartTime=None) == ["immutable"]
    sends(ticket, c_StartNow=True, c_MaxPctVolume=30)
    assert str(ticket.build().to_fix_replace(original)).endswith(
        "7110=20260701-12:00:00|7111=20260701-17:00:00|7112=N|7113=0.3"
    )


def test_a_replace_keeps_what_the_form_cannot_show():
    cls = algo(
        STYLE,
        param("B", "Int", 7002),
        layout(control("a", "DropDownList", "A", items="Low")),
    )
    assert cls.ticket(original=cls(a=cls.A.HIGH, b=1)).build() == cls(a=cls.A.HIGH, b=1)


def test_each_leg_has_its_own_controls():
    ticket = Pairs.ticket()
    ticket["c_SpreadLimit"].value = 1
    ticket.legs[1]["c_HedgeRatio"].value = 2
    ticket.set_leg_order(0, {"Symbol": "A", "Side": "1"})
    ticket.set_leg_order(1, {"Symbol": "B", "Side": "2"})
    order = ticket.build()
    assert (
        wire(order)
        == "8220=1|8201=2|555=2|600=A|624=1|8221=1|8222=N|600=B|624=2|8221=2|8222=N"
    )
    assert [panel.leg for panel in ticket.panels[1].children] == [1, 2]
    again = Pairs.ticket(original=order)
    assert (again.build(), again.legs[1]["c_HedgeRatio"].enabled) == (order, False)
    ticket.add_leg({"Symbol": "C"})
    assert [v.code for v in ticket.validate()] == ["range"]
    ticket.remove_leg(2)
    assert ticket.validate() == []


@pytest.mark.parametrize(
    "condition",
    [
        tag("val:EditRef", id="gone"),
        edit("a", "EQ", "x", field2="a"),
        edit("a", "EQUALS", "1"),
        edit("a", "LT", "ten"),
        "",
    ],
)
def test_a_faulty_state_rule_is_skipped_with_a_warning(condition):
    body = layout(control("a", "SingleSpinner", None, when(condition, enabled="false")))
    assert "bad-state-rule" in found(body)
    assert algo(body).ticket()["a"].enabled


def test_items_on_a_percentage_with_no_pairs_are_percent():
    ticket = form(
        param("A", "Percentage"), control("a", "EditableDropDownList", "A", items="25")
    )
    assert [sends(ticket, a=value) for value in ("25", "30")] == [
        "7001=0.25",
        "7001=0.3",
    ]


def test_a_free_number_is_not_an_enum_id():
    ticket = form(param(pairs="1=60 2=120"), control("a", "EditableDropDownList", "A"))
    assert [sends(ticket, a=value) for value in ("2", 2)] == ["7001=120", "7001=2"]


def test_clearing_an_inverted_list_sends_nothing():
    listing = control(
        "a",
        "CheckBoxList",
        "A",
        when(edit("off", "EQ", "true"), **CLEARS),
        initValue="X",
    )
    ticket = form(
        param("A", "MultipleCharValue", pairs="X=x Y=y", invertOnWire="true"),
        control("off", "CheckBox"),
        listing,
    )
    assert [
        sends(ticket),
        sends(ticket, off=True),
        sends(ticket, off=False, a=set()),
    ] == ["7001=y", "", "7001=x y"]


def test_a_utc_date_does_not_move_with_its_clocks_zone():
    ticket = form(
        param("A", "UTCDateOnly"),
        control("a", "Clock", "A", localMktTz="Pacific/Auckland"),
    )
    assert sends(ticket, a=date(2026, 1, 15)) == "7001=20260115"


def test_a_form_may_read_a_field_that_no_order_message_has():
    left = control(
        "a", "TextField", "A", initPolicy="UseFixField", initFixField="FIX_LeavesQty"
    )
    assert sends(form(param(), left, order={"LeavesQty": 5})) == "7001=5"


def test_no_rule_changes_an_order_as_it_is_opened():
    helpers = control("x", "CheckBox"), control(
        "y", "CheckBox", None, when(edit("x", "EQ", "false"), value="true")
    )
    cls = algo(
        param(),
        layout(
            *helpers,
            control("a", "TextField", "A", when(edit("y", "EQ", "true"), **CLEARS)),
        ),
    )
    assert cls.ticket(original=cls(a=5)).build() == cls(a=5)


def test_a_list_gains_an_item_for_the_originals_value():
    cls = algo(
        param("A", "MultipleCharValue", pairs="X=x Y=y Z=z"),
        layout(control("a", "CheckBoxList", "A", items="X Y")),
    )
    ticket = cls.ticket(original=cls(a={cls.A.Z}))
    assert sends(ticket, a=ticket["a"].value | {"X"}) == "7001=x z"
    assert len(cls.ticket()["a"].items) == 2
