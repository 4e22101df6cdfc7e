"""Filling a ticket from a pasted message or the lines of a log."""

import pytest

from support import control, document, layout, param, save, strategy

VWAP = "7100=VWAP|7101=3|7110=20260701-13:45:00.250|7111=20260701-20:00:00|7112=A|7113=0.15"
HEAD = "8=FIX.4.4|9=1|35=D|11=C1|55=ABC|54=1|38=5000|40=2|44=10.5"
WHOLE = f"{HEAD}|{VWAP}|10=000|"


@pytest.mark.parametrize(
    "text",
    [
        VWAP,
        f"  {VWAP}|\n",
        WHOLE.replace("|", "\x01"),
        "20260701-13:00:00.000 : " + WHOLE.replace("|", "^A"),
        f"<20260701-13:00:00, FIX.4.4:A->B, outgoing> ({WHOLE})",
        f"8=FIX.4.4|9=5|35=8|7100=POV|10=000|\n{WHOLE}",
        f"logged on\n8=FIX.4.4|9=5|35=0|10=000|\r\n{WHOLE}\r\n",
    ],
)
def test_a_message_is_found_however_it_was_logged(examples, text):
    assert examples.pasted(text).fix == VWAP


def test_the_controls_and_the_orders_fields_are_filled(examples):
    ticket = examples.pasted(WHOLE)
    held = {name: each["state"]["value"] for name, each in ticket.controls.items()}
    assert (held["c_StartNow"], held["c_MaxPctVolume"]) == (False, "15")
    assert held["c_StartTime"]["time"] == "09:45:00.250"
    assert ticket.controls["c_StartTime"]["state"]["enabled"]
    fields = [(each["id"], each["state"]["value"]) for each in ticket["orderFields"]]
    assert fields[:3] == [("Symbol", "ABC"), ("Side", "1"), ("OrderQty", "5000")]


@pytest.mark.parametrize(
    "text",
    [
        "847=1001|957=2|958=Urgency|959=1|960=3|958=AuctionShare|959=11|960=0.5",
        "847=1001|8201=3",
        "847=1002|8220=1|555=2|600=A|602=X1|624=1|8221=1|600=B|624=2|8221=1.5",
        "8220=1|68=2|73=2|11=C1|67=1|55=A|54=1|847=1002|8221=1|11=C2|67=2|55=B|54=2|847=1002|8221=2",
        (
            "55=A|54=1|847=1002|8210=B7|8211=1|8212=2|8220=1|8221=1\n"
            "55=B|54=2|847=1002|8210=B7|8211=2|8212=2|8220=1|8221=1.5"
        ),
        "7100=ICE|7101=1|21=1|111=200",
    ],
)
def test_an_order_is_sent_as_it_came(examples, text):
    assert examples.pasted(text).fix == text


def test_a_bad_order_is_shown_with_its_faults(examples):
    assert examples.pasted("7100=POV|7120=50").said == [
        ("wrong", "Target rate must be at most 40%, not 50%")
    ]
    ticket = examples.pasted("7100=POV|7122=500")
    assert ticket.said == [("needed", "Target rate is required")]
    assert ticket.controls["c_MinDarkFill"]["state"]["value"] == "500"


def test_what_is_left_out_is_said(examples):
    remark = examples.read(f"{HEAD}|{VWAP}|9999=x|10=000|\n{WHOLE}")["remark"]
    assert remark == (
        "Filled from the first algo order in the 2 pasted messages."
        " Left out, as no part of VWAP: 9999=x."
    )


def test_a_stranger_in_the_957_group_is_said_too(examples):
    text = "847=1001|957=2|958=Urgency|959=1|960=3|958=Pace|959=1|960=1"
    assert examples.read(text)["remark"].endswith("Target close: 958=Pace.")
    assert examples.pasted(text).fix == "847=1001|957=1|958=Urgency|959=1|960=3"


def test_a_tag_that_two_parameters_could_have_sent_is_said(serve):
    remark = serve(param(), param("B")).read("847=X|7001=1")["remark"]
    assert "Check this: ambiguous shared tag" in remark


def test_a_value_with_no_control_is_sent_and_said(serve):
    form = layout(control("a", "TextField", "A"))
    ticket = serve(param(), param("B", "Int", 7002), form).pasted(
        "847=X|7002=9", {"a": "1"}
    )
    assert ticket.fix == "847=X|7001=1|7002=9"
    assert ticket.said == [("caution", "B is sent as 9, which the ticket cannot show")]


def test_of_rival_providers_the_one_that_reads_most_is_taken(serve):
    paths = [save(document(strategy(param("A", "Int", tag)))) for tag in (7001, 7002)]
    preview, (first, second) = serve(*paths), (path.stem for path in paths)
    assert preview.read("847=X|7002=1", provider=first)["provider"] == second
    tie = preview.read("847=X", provider=second)
    assert tie["provider"] == second
    assert tie["remark"].endswith(f"It also fits Algo of {first}.")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "it holds no FIX message"),
        ("hello", "it holds no FIX message"),
        ("a=b", "is not a FIX field"),
        (f"{HEAD}|10=000|", "it has no strategy tag (847, 7100, 9400)"),
        (
            "7100=TWAP|7101=1",
            "tag 7100 holds 'TWAP', which is no strategy on this page",
        ),
        (VWAP.replace("|", ";"), "with SOH, | or ^A between them"),
        (VWAP.replace("|", "\n"), "with SOH, | or ^A between them"),
        ("7100=POV|7120=abc", "not 'abc'"),
        (f"{HEAD}|7100=VWAP|7111=2026", "the message is cut short"),
        (VWAP.replace("|7113", "|\n7114=5|7113"), "on one line"),
        (VWAP.replace("|7113", "|\n7113"), "on one line"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(examples, text, cause):
    assert cause in examples.read(text)["problem"]
