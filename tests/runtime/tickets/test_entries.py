"""What people type into a ticket, and the errors that it shows them."""

from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal

import numpy
import pandas
import pytest

from brokers.larkspur import POV, VWAP
from brokers.quillon import Pairs
from support import NOW, algo, control, edit, layout, param, refused, rule, tag, wire

PERCENT = param("A", "Percentage")
STAMP = param("A", "UTCTimestamp")
NEW_YORK = {"localMktTz": "America/New_York"}
ITEMS = (
    tag("lay:ListItem", enumID="x", uiRep="Lit only"),
    tag("lay:ListItem", enumID="y", uiRep="Dark"),
)


def one(parameter, kind, *children, **attributes):
    box = control("a", kind, "A", *children, **{"label": "Box:"} | attributes)
    return algo(parameter, layout(box)).ticket(now=NOW)


@pytest.mark.parametrize(
    ("parameter", "kind", "attributes", "entry", "text"),
    [
        (PERCENT, "SingleSpinner", {}, "25", "0.25"),
        (PERCENT, "SingleSpinner", {}, " 12.5\xa0%", "0.125"),
        (PERCENT, "TextField", {}, "0.5", "0.005"),
        (PERCENT, "EditableDropDownList", {"items": "10"}, "25%", "0.25"),
        (param(), "SingleSpinner", {}, "1,000", "1000"),
        (param(pairs="x=1"), "EditableDropDownList", {}, "1,000", "1000"),
        (STAMP, "Clock", NEW_YORK, "3:45 PM", "20260701-19:45:00"),
        (STAMP, "Clock", NEW_YORK, "2026-01-05 0930", "20260105-14:30:00"),
        (STAMP, "Clock", NEW_YORK, "15:45Z", "20260701-15:45:00"),
        (param("A", "UTCTimeOnly"), "Clock", NEW_YORK, "0930", "13:30:00"),
        (
            param("A", "TZTimestamp"),
            "Clock",
            NEW_YORK,
            "20260701-15:45:00",
            "20260701-15:45:00-04",
        ),
        (param("A", "UTCTimeOnly"), "TextField", {}, "3:45 PM", "15:45:00"),
        (param("A", "LocalMktDate"), "Clock", {}, "4 Jul 2026", "20260704"),
        (param("A", "LocalMktDate"), "TextField", {}, "4 Jul 2026", "20260704"),
        (param("A", "UTCTimeOnly"), "Duration", {}, "1:30", "01:30:00"),
        (param("A", "Boolean"), "CheckBox", {}, "Yes", "Y"),
        (param("A", "String"), "TextField", {}, "1,000", "1,000"),
        (param(), "SingleSpinner", {}, numpy.int64(5), "5"),
        (param("A", "Price"), "SingleSpinner", {}, numpy.float32(0.1), "0.1"),
        (param("A", "Boolean"), "CheckBox", {}, numpy.True_, "Y"),
        (param("A", "String"), "TextField", {}, numpy.str_("x"), "x"),
        (STAMP, "Clock", {}, pandas.Timestamp(NOW), "20260701-12:00:00"),
        (
            param("A", "UTCTimeOnly"),
            "Duration",
            {},
            numpy.timedelta64(300 * 10**9, "ns"),
            "00:05:00",
        ),
    ],
)
def test_an_entry_is_in_the_controls_own_units(
    parameter, kind, attributes, entry, text
):
    ticket = one(parameter, kind, **attributes)
    ticket["a"].value = entry
    assert wire(ticket.build()) == f"7001={text}"
    held = str, bool, Decimal, datetime, date, timedelta
    assert type(ticket["a"].value) in held
    ticket["a"].value = " "
    assert not ticket["a"].value


@pytest.mark.parametrize(
    ("parameter", "kind", "entry", "words"),
    [
        (PERCENT, "SingleSpinner", "1,5", "Box takes a number, not '1,5': the decimal"),
        (param(), "SingleSpinner", "10%", "no percent sign"),
        (param(), "SingleSpinner", "1.5", "Box takes a whole number"),
        (STAMP, "Clock", "01/02/2026 10:00", "either way"),
        (STAMP, "Clock", "soon", "Box takes a time such as 15:45"),
        (STAMP, "Clock", pandas.NaT, "not NaT"),
        (STAMP, "Clock", numpy.datetime64("2026-07-01T12:00"), "Box takes"),
        (param(), "SingleSpinner", numpy.timedelta64(5, "ns"), "Box takes"),
        (param(), "SingleSpinner", numpy.True_, "Box takes"),
        (param(), "SingleSpinner", pandas.NA, "Box takes"),
        (param("A", "UTCTimeOnly"), "Duration", "130", "as in 1:30"),
    ],
)
def test_a_refused_entry_has_its_cause(parameter, kind, entry, words):
    box = one(parameter, kind)["a"]
    assert words in box._enter(entry)
    assert refused(setattr, box, "value", entry) == ["type"]
    assert box.value is None


def test_lists_take_labels():
    single = one(param("A", "Char", pairs="x=X y=Y"), "DropDownList", *ITEMS)["a"]
    single.value = "lit  ONLY"
    assert single.value == "x"
    assert single._enter("z") == "Box takes one of Lit only, Dark, not 'z'"
    many = one(param("A", "MultipleCharValue", pairs="x=X y=Y"), "CheckBoxList", *ITEMS)
    many["a"].value = "Dark, Lit only"
    assert many["a"].value == {"x", "y"}


def test_free_text_stays_free_though_it_is_a_label():
    ticket = one(param("A", "String", pairs="x=X y=Y"), "EditableDropDownList", *ITEMS)
    ticket["a"].value = "Dark"
    assert wire(ticket.build()) == "7001=Dark"


@pytest.mark.parametrize(
    ("parameter", "kind", "attributes", "value", "error"),
    [
        (param(use="required"), "SingleSpinner", {}, None, "Box is required"),
        (param(use="required"), "TextField", {"label": None}, None, "A is required"),
        (param(minValue=5), "TextField", {}, 4, "Box must be at least 5, not 4"),
        (
            param("A", "Percentage", maxValue=0.996, precision=2),
            "SingleSpinner",
            {},
            99.6,
            "Box must be at most 99.6%, not 100% (rounded from 99.6%)",
        ),
        (
            param("A", "Percentage", maxValue=0.4, multiplyBy100="true"),
            "EditableDropDownList",
            {"items": "10"},
            "150",
            "Box must be at most 40%, not 150%",
        ),
        (
            param("A", "UTCTimestamp", maxValue="16:00:00", **NEW_YORK),
            "Clock",
            {"localMktTz": "Europe/London"},
            time(21, 30),
            "Box must be no later than 21:00 Europe/London, not 21:30",
        ),
        (
            param("A", "UTCTimeOnly", minValue="13:30:00"),
            "Clock",
            NEW_YORK,
            time(9, 0, 5),
            "Box must be no earlier than 09:30 America/New_York, not 09:00:05",
        ),
        (
            param("A", "String", maxLength=2),
            "TextField",
            {},
            "abc",
            "Box must be at most 2 characters long, not 3",
        ),
        (
            param("A", "Char", pairs="x=X"),
            "DropDownList",
            {"items": "z"},
            "z",
            "Box cannot be sent as chosen: the provider's file has no value for it",
        ),
    ],
)
def test_errors_are_in_the_forms_words(parameter, kind, attributes, value, error):
    box = one(parameter, kind, **attributes)["a"]
    box.value = value
    assert box.errors == [error]


def test_errors_follow_each_change():
    ticket = POV.ticket(now=NOW)
    rate = ticket["c_TargetRate"]
    assert rate.errors == []
    rate.value = 50
    assert rate.errors == ["Target rate must be at most 40%, not 50%"]
    rate.errors.clear()
    assert len(rate.errors) == 1
    rate.value = 40
    assert rate.errors == []


def test_a_rule_stands_on_each_control_that_it_reads():
    ticket = VWAP.ticket(now=NOW)
    ticket["c_Style"].value = "Aggressive"
    message = ["An aggressive order needs a volume cap."]
    assert {c.id: c.errors for c in ticket.controls if c.errors} == {
        "c_Style": message,
        "c_MaxPctVolume": message,
    }


def test_a_rule_keeps_the_providers_words():
    cls = algo(param(), rule(edit("A", "EX"), "a is a must"))
    assert cls.ticket()["A"].errors == ["a is a must"]


def test_two_parameters_on_one_tag_are_both_named_by_label():
    boxes = (control(n, "TextField", n, label=f"The {n}") for n in ("One", "Two"))
    ticket = algo(param("One"), param("Two"), layout(*boxes)).ticket()
    ticket["One"].value, ticket["Two"].value = 1, 2
    (error,) = ticket["One"].errors
    assert "The One" in error and "The Two" in error and ticket["Two"].errors == [error]


def test_each_leg_has_its_own_errors():
    ticket = Pairs.ticket()
    first, second = ticket.legs
    second["c_HedgeRatio"].value = 0
    assert (first["c_HedgeRatio"].errors, second["c_HedgeRatio"].errors) == (
        [],
        ["Hedge ratio must be at least 0.01, not 0"],
    )
    first["c_Leads"].value = second["c_Leads"].value = True
    assert first["c_Leads"].errors == second["c_Leads"].errors != []
    ticket.remove_leg(1)
    assert first["c_Leads"].errors == second["c_Leads"].errors == []


def test_a_typed_time_that_the_clocks_repeat_needs_its_offset():
    box = one(STAMP, "Clock", **NEW_YORK)["a"]
    assert "comes twice" in box._enter("2026-11-01 01:30")
    assert box._enter("2026-11-01 01:30-05:00") is None
    assert box.value == datetime(2026, 11, 1, 6, 30, tzinfo=UTC)


def test_fixs_own_form_is_utc_in_a_clock_too():
    clock = control("c", "Clock", "A", localMktTz="America/New_York")
    ticket = algo(param("A", "UTCTimestamp"), layout(clock)).ticket(now=NOW)
    ticket["c"].value = "20260701-19:45:00"
    assert wire(ticket.build()) == "7001=20260701-19:45:00"


def test_a_clock_that_sends_no_date_takes_none_but_todays():
    ticket = one(param("A", "UTCTimeOnly"), "Clock")
    ticket["a"].value = "2026-07-01 15:45"
    with pytest.raises(ValueError, match="its date would be lost"):
        ticket["a"].value = "2026-07-02 09:30"
    assert wire(ticket.build()) == "7001=15:45:00"
