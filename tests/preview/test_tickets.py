"""What the server says of a ticket: its notices, its rules, its FIX and its Python."""

import random
import re

import pytest

import atdlgen
from support import (
    control,
    document,
    edit,
    layout,
    logic,
    param,
    rule,
    save,
    shared,
    strategy,
    tag,
    when,
)

LEGS = [{"Symbol": "A", "Side": "1"}, {"Symbol": "B", "Side": "2"}]
FULL_LEGS = [leg | {"OrderQty": "5", "ClOrdID": leg["Symbol"]} for leg in LEGS]
SPREAD = {"c_SpreadLimit": "-0.5"}
BOX = control("a", "TextField", "A", label="Size")


def run(ticket):
    """The FIX that a ticket's Python makes."""
    names = {}
    exec(ticket["python"].replace("from pkg.", "from brokers."), names)  # noqa: S102
    fields = names["fields"]
    return "\n".join(map(str, fields if isinstance(fields, list) else [fields]))


@pytest.mark.parametrize(
    ("name", "typed", "given", "part"),
    [
        (
            "Adaptive",
            {
                "c_Pools": ["e_House"],
                "c_Note": 'a "b"',
                "c_StartTime": {"time": "9:30"},
            },
            {"order": {"OrderQty": "900"}},
            '=a "b"',
        ),
        ("Pairs", SPREAD, {"legs": LEGS}, "555=2"),
        ("Pairs", SPREAD, {"legs": LEGS, "settings": {"transport": "group"}}, "957=2"),
        ("Pairs", SPREAD, {"legs": FULL_LEGS, "settings": {"msg_type": "E"}}, "73=2"),
        ("Pairs", SPREAD, {"legs": LEGS, "settings": {"msg_type": "D"}}, "=BASKET-1"),
    ],
)
def test_the_python_builds_the_fields_shown(examples, name, typed, given, part):
    ticket = examples.ticket(name, typed, **given)
    assert part in ticket.fix
    assert run(ticket) == ticket.fix


def test_nothing_is_offered_while_an_entry_is_refused(examples):
    edits = [[0, "c_WouldPrice", "9"], [0, "c_WouldPrice", "9x"]]
    ticket = examples.ticket("VWAP", edits=edits)
    assert ticket.said == [("wrong", "Would price takes a number, not '9x'")]
    assert (ticket.fix, ticket["python"], ticket["sent"]) == ("", "", None)
    assert ticket.rules == ["met", "met", "skipped"]
    assert len(ticket["violations"]) == 1


def test_a_refused_field_holds_the_order_back(examples):
    legs = [LEGS[0], LEGS[1] | {"OrderQty": "1,5"}]
    ticket = examples.ticket("Pairs", SPREAD, legs=legs)
    ((tone, text),) = ticket.said
    assert (tone, ticket.fix, ticket["notices"][0]["at"]) == (
        "wrong",
        "",
        "leg2-OrderQty",
    )
    assert text.startswith("Leg 2: OrderQty takes a")


def test_a_rule_waits_for_the_fields_that_every_order_has(examples):
    def iceberg(**order):
        return examples.ticket("Iceberg", order=order)

    assert iceberg().rules == ["skipped", "skipped"]
    assert iceberg(OrdType="2").said == [
        ("needed", "OrderQty is needed to check a rule")
    ]
    assert iceberg(OrdType="1", OrderQty="500").rules == ["broken", "met"]
    assert iceberg(OrdType="2", OrderQty="500")["verdict"]["text"] == "Ready to send"


def test_a_rule_that_a_blank_quantity_meets_is_still_skipped(serve):
    condition = logic("NOT", edit("A", "GT", field2="FIX_OrderQty"))
    preview = serve(param(), layout(BOX), rule(condition))
    ticket = preview.ticket(typed={"a": "5"}, order={"Side": "1"})
    assert (ticket.rules, ticket["verdict"]["tone"]) == (["skipped"], "needed")


def test_a_blank_price_is_a_price_that_is_not_set(serve):
    preview = serve(rule(edit("FIX_Price", "NX"), "No limit."))
    assert preview.ticket()["verdict"]["text"] == "Ready to send"
    assert preview.ticket(order={"Price": "1"}).said == [("wrong", "No limit.")]


def test_a_field_that_a_parameter_sends_is_not_asked_for(serve):
    preview = serve(
        param("A", "Qty", 38), layout(BOX), rule(edit("FIX_OrderQty", "GT", 1))
    )
    ticket = preview.ticket(typed={"a": "5"})
    assert (ticket.rules, ticket.said) == (["met"], [])
    ticket = preview.ticket(typed={"a": "5"}, order={"OrderQty": "6"})
    assert ticket["notices"][0]["marks"] == ["control-0-a", "order-OrderQty"]


def test_rules_with_one_message_are_judged_apart_or_as_one(serve):
    rules = rule(edit("A", "GT", 1)), rule(edit("A", "LT", 9)), rule(edit("B", "NX"))
    ticket = serve(param(), param("B", "Int", 7002), layout(BOX), *rules).ticket(
        typed={"a": "10"}
    )
    assert [(each["state"], each["condition"]) for each in ticket["rules"]] == [
        ("broken", "Met when Size is above 1 and Size is below 9."),
        ("met", "Met when B is blank."),
    ]


def test_a_rule_that_cannot_be_compiled_is_never_taken_for_met(serve):
    ticket = serve(param(), rule(edit("Gone", "EX"), "Lost.")).ticket()
    assert ticket.rules == ["skipped"]
    assert ticket.said == [("caution", "This rule cannot be checked: Lost.")]


def test_a_rule_is_calm_until_what_it_reads_is_touched(serve):
    preview = serve(param(), layout(BOX), rule(edit("A", "GT", 5), "Above 5."))
    assert preview.ticket().said == [("needed", "Above 5.")]
    assert preview.ticket(typed={"a": "1"}).said == [("wrong", "Above 5.")]


@pytest.mark.parametrize(
    ("parameter", "condition", "words"),
    [
        (param("A", "Percentage"), edit("A", "LE", 0.25), "Size is at most 25%"),
        (
            param("A", "Percentage", multiplyBy100="true"),
            edit("A", "LE", 25),
            "Size is at most 25%",
        ),
        (
            param("A", "UTCTimestamp", localMktTz="America/New_York"),
            edit("A", "LT", "16:00:00"),
            "Size is before 16:00:00 New York",
        ),
        (param("A", "String"), edit("A", "NE", "x"), "Size is not “x”"),
        (param(), edit("FIX_Side", "EQ", 1), "Side is Buy"),
    ],
)
def test_a_rule_is_put_in_the_forms_words(serve, parameter, condition, words):
    ticket = serve(parameter, layout(BOX), rule(condition)).ticket()
    assert ticket["rules"][0]["condition"] == f"Met when {words}."


def test_an_implication_reads_as_one(examples):
    condition = examples.ticket("VWAP")["rules"][1]["condition"]
    assert condition == "If Style is Aggressive, then Volume cap is given."


def test_only_a_control_with_no_effect_is_called_unbound(serve):
    form = layout(
        control("now", "RadioButton", radioGroup="g", initValue="true"),
        control("later", "RadioButton", radioGroup="g"),
        control(
            "a", "TextField", "A", when(edit("later", "EQ", "true"), enabled="true")
        ),
        control("px", "TextField", initPolicy="UseFixField", initFixField="FIX_Price"),
        control("c_DeskNote", "TextField"),
    )
    preview = serve(param(), form)
    assert preview.ticket(order={"Price": "5"}).said == []
    assert preview.ticket(typed={"c_DeskNote": "x"}).said == [
        ("caution", "Desk note is not sent: the file binds it to no parameter")
    ]


def test_controls_with_one_label_are_named_by_their_panels(serve):
    panels = (
        tag("lay:StrategyPanel", control(n, "TextField", n, label="Price:"), title=t)
        for n, t in (("A", "Lit"), ("B", "Dark"))
    )
    preview = serve(param(), param("B", "Int", 7002, use="required"), layout(*panels))
    assert preview.ticket().said == [("needed", "Price (Dark) is required")]


@pytest.mark.parametrize(
    ("parameter", "limits"),
    [
        (param("A", "Percentage", minValue=0.01, maxValue=0.4), "1% to 40%"),
        (param("A", "Qty", minValue=1000000), "At least 1,000,000"),
        (param("A", "Int", maxValue=5), "At most 5"),
        (param("A", "Price"), ""),
        (param("A", "String", minLength=2, maxLength=4), "2 to 4 characters"),
        (
            param("A", "UTCTimestamp", minValue="08:00:00", localMktTz="Asia/Tokyo"),
            "No earlier than 08:00 Tokyo",
        ),
    ],
)
def test_limits_are_in_the_controls_units(serve, parameter, limits):
    assert serve(parameter, layout(BOX)).ticket().controls["a"]["limits"] == limits


def test_a_real_file_with_no_tags_shows_fix_once_the_group_is_chosen(serve):
    preview = serve(shared("corpus/brokers/PowerFill TWAP.xml"))
    assert [notice["at"] for notice in preview.ticket()["notices"]] == [
        "setting-transport"
    ]
    ticket = preview.ticket(settings={"transport": "group"})
    assert ticket.fix.startswith("847=1012|957=")
    assert ticket["verdict"]["text"] == "Ready to send"


def test_rounding_is_said(examples):
    def remark(price):
        ticket = examples.ticket("VWAP", {"c_WouldPrice": price})
        return ticket.controls["c_WouldPrice"]["state"]["remark"]

    assert (remark("10.055"), remark("10.05")) == ("Rounded to 10.06 when sent", None)


def test_an_order_field_that_unsettles_the_rules_leaves_the_form(serve):
    def flips(test, value):
        condition = logic("AND", edit("FIX_Side", "EQ", 2), edit("a", "EQ", test))
        return when(condition, value=value)

    box = control(
        "a", "TextField", "A", flips(3, 1), flips(2, 3), flips(1, 2), initValue=1
    )
    ticket = serve(param(), layout(box)).ticket(order={"Side": "2"})
    assert (ticket.fix, ticket["verdict"]["tone"]) == ("", "wrong")
    assert "never settle" in ticket.said[0][1]


JUNK = [
    *("", " ", "-", "1,000", "1,5", "1e400", "9" * 500, "-0", "NaN", "12%", "{NULL}"),
    *("\x01", "\x00", "\ud800", "a|b=c", "٣", "25:61", "0001-01-01", "9999-12-31"),
    *("9999-12-31 23:59 -12:00", "../UTC", "e_Low", "1", "2", "D", "E", "group"),
]


def test_no_entry_takes_the_form_away(examples):
    draw = random.Random(16)

    def junk():
        clock = {part: draw.choice(JUNK) for part in ("date", "time", "zone")}
        return draw.choice([*JUNK, clock, [draw.choice(JUNK)], [[]], True, None, 1.5])

    def texts(inputs):
        return {each["id"]: draw.choice(JUNK) for each in inputs if draw.random() < 0.5}

    for _, name in examples.every_strategy():
        blank = examples.ticket(name)
        rows = blank["legs"]["rows"] if blank["legs"] else []
        for _ in range(40):
            ids = draw.sample(sorted(blank.controls), 2)
            ticket = examples.ticket(
                name,
                edits=[[draw.randint(0, len(rows)), each, junk()] for each in ids],
                order=texts(blank["orderFields"]),
                legs=[texts(row) for row in rows],
                settings=texts(blank["settings"]),
            )
            assert ticket.controls.keys() == blank.controls.keys()
            assert ticket.fix or ticket["verdict"]["tone"] in ("wrong", "needed")


def replacing(preview, sent, typed=None, name=None, **request):
    request = {"original": sent, "order": sent["order"]} | request
    return preview.ticket(name or sent["strategy"], typed, **request)


def changes(ticket):
    return [tuple(change.values()) for change in ticket["replace"]["changes"]]


def test_a_replace_says_what_changed(examples):
    first = examples.ticket("VWAP", {"c_MaxPctVolume": "10"}, order={"OrderQty": "5"})
    assert changes(replacing(examples, first["sent"])) == []
    typed = {"c_MaxPctVolume": "15", "c_Style": "e_Passive", "c_JoinClose": True}
    ticket = replacing(examples, first["sent"], typed, order={"OrderQty": "6"})
    assert changes(ticket) == [
        ("OrderQty", "5", "6"),
        ("Join the closing auction", "not ticked", "ticked"),
        ("Style", "Neutral", "Passive"),
        ("Volume cap", "10%", "15%"),
    ]
    assert "to_fix_replace(" in ticket["python"]
    assert run(ticket) == ticket.fix


def test_a_replace_changes_strategy_only_where_the_provider_allows(examples):
    ticket = replacing(examples, examples.ticket("VWAP")["sent"], name="POV")
    assert changes(ticket)[0] == ("Strategy", "VWAP", "Percent of volume")
    assert run(ticket) == ticket.fix
    sent = examples.ticket("Pairs", SPREAD, legs=LEGS)["sent"]
    assert replacing(examples, sent, name="Close").said == [
        ("wrong", "a replace cannot change Pairs to Close")
    ]


@pytest.mark.parametrize("msg_type", ["AB", "E", "D"])
def test_legs_are_replaced_as_they_were_sent(examples, msg_type):
    settings = {"msg_type": msg_type}
    legs = FULL_LEGS if msg_type == "E" else [leg | {"OrderQty": "5"} for leg in LEGS]
    sent = examples.ticket("Pairs", SPREAD, legs=legs, settings=settings)["sent"]
    legs = [legs[0] | {"Side": "2"}, legs[1] | {"OrderQty": "7"}]
    edits = [[1, "c_HedgeRatio", "9"]]
    ticket = replacing(examples, sent, legs=legs, edits=edits, settings=settings)
    assert changes(ticket) == [("Leg 2: OrderQty", "5", "7")]
    assert len(ticket["messages"]) == (1 if msg_type == "AB" else 2)
    assert run(ticket) == ticket.fix


def test_a_value_that_a_replace_leaves_out_stays_with_the_order(serve):
    path = save(
        document(strategy(param(use="required", revertOnCxlRpl="true"), layout(BOX)))
    )
    preview = serve(path)
    ticket = replacing(preview, preview.ticket(typed={"a": "5"})["sent"], {"a": ""})
    assert ticket.fix == "847=X"
    assert "keeps the original" in ticket.controls["a"]["state"]["remark"]
    names = {"Algo": atdlgen.load(path).Algo}
    exec(ticket["python"].partition("\n")[2], names)  # noqa: S102
    assert str(names["fields"]) == "847=X"
    assert replacing(preview, ticket["sent"]).fix == "847=X|7001=5"


def test_an_original_that_no_longer_fits_the_file_sends_nothing(serve):
    content = document(strategy(param(), layout(BOX)))
    preview = serve(path := save(content))
    sent = preview.ticket(typed={"a": "5"})["sent"]
    path.write_text(content.replace('"A"', '"Other"'))
    for ticket in (replacing(preview, sent), preview.ticket(pasted=sent["values"])):
        assert (ticket.fix, ticket["verdict"]["tone"]) == ("", "wrong")
        assert "no longer fits the file" in ticket.said[0][1]


def test_the_python_has_now_only_where_the_day_matters(serve, examples):
    constant = param("A", "UTCTimestamp", constValue="16:00:00")
    preview = serve(constant)
    ticket = preview.ticket()
    (shelved,) = preview.server.shelf.providers.values()
    names = {"Algo": shelved.offers["Algo"].cls}
    exec(re.sub("from pkg.*", "", ticket["python"]), names)  # noqa: S102
    assert str(names["fields"]) == ticket.fix == "847=X|7001=20260701-16:00:00"
    assert "now=" not in examples.ticket("VWAP")["python"]


@pytest.mark.parametrize(
    ("kind", "attributes", "time", "text"),
    [
        ("UTCTimestamp", {}, "15:45", "20260630-15:45:00"),
        ("UTCTimestamp", {}, "2026-07-05 15:45", "20260705-15:45:00"),
        ("UTCTimestamp", {}, "20260705-15:45:00", "20260705-15:45:00"),
        ("UTCTimestamp", {"displayableDate": "false"}, "15:45", "20260701-15:45:00"),
        ("UTCTimeOnly", {}, "15:45", "15:45:00"),
    ],
)
def test_a_clocks_earlier_date_stays_only_where_it_is_seen_and_not_retyped(
    serve, kind, attributes, time, text
):
    preview = serve(param("A", kind), layout(control("a", "Clock", "A", **attributes)))
    ticket = preview.ticket(typed={"a": {"date": "2026-06-30", "time": time}})
    assert ticket.fix == f"847=X|7001={text}"


def test_a_side_from_the_list_is_fixs_code(examples):
    legs = [LEGS[0], LEGS[1] | {"Side": "B"}]
    assert "624=B" in examples.ticket("Pairs", SPREAD, legs=legs).fix


def test_a_rule_on_times_that_utc_turns_round_shows_them(serve):
    clocks = (
        control(name.lower(), "Clock", name, label=label, localMktTz="Asia/Tokyo")
        for name, label in (("A", "From"), ("B", "Until"))
    )
    preview = serve(
        param("A", "UTCTimeOnly") + param("B", "UTCTimeOnly", 7002),
        layout(*clocks),
        rule(edit("A", "LT", field2="B"), "Start first."),
    )
    ticket = preview.ticket(typed={"a": {"time": "08:00"}, "b": {"time": "15:00"}})
    words = "Start first. (in UTC, From is 23:00:00 and Until is 06:00:00)"
    assert (ticket.said, ticket["rules"][0]["tone"]) == ([("wrong", words)], "wrong")
