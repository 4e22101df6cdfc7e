"""Multileg orders, lists and baskets of single orders."""

from functools import partial

import pytest

from atdlgen._audit import baskets
from support import EXAMPLES

BUY = "Exactly one leg must buy."
UNJUDGED = f'the rule "{BUY}" could not be judged: '


@pytest.fixture
def quillon(orders):
    return partial(orders, atdl=EXAMPLES[1:2])


def single(basket, number, side, ratio=1, spread=1):
    return (
        f"11={basket}{number}|55=S{number}|54={side}|847=1002|8210={basket}|8211={number}"
        f"|8212=2|8220={spread}|8221={ratio}"
    )


def messages(order):
    return [violation["message"] for violation in order["violations"]]


def test_a_multileg_order_and_its_replaces(fix, quillon):
    pairs = "847=1002|8220=1|555=2|600=A|624=1|8221=1|600=B|624={}|8221={}".format
    found = quillon(
        [
            fix("AB", f"11=A|{pairs(2, 1)}"),
            fix("AC", f"11=B|41=A|{pairs(2, 1)}"),
            fix("AC", f"11=C|41=B|{pairs(2, 3)}"),
            fix("AB", f"11=D|{pairs(1, 1)}"),
            fix("AB", f"11=E|{pairs(2, 'x')}"),
        ]
    )
    assert [order["codes"] for order in found] == [
        [],
        [],
        ["immutable"],
        ["rule"],
        ["format"],
    ]
    assert messages(found[2])[0].startswith("leg 2: hedge_ratio cannot change")
    assert found[0]["values"]["legs"][1] == {
        "HedgeRatio": "1",
        "order": {"Symbol": "B", "Side": "2"},
    }


def test_one_order_of_a_list_is_replaced(fix, quillon):
    entry = "11=L{0}|67={0}|55=S|54={0}|847=1002|8221={0}".format
    replace = "11=M|41=L2|55=S|54=2|847=1002|8220=1|8221={}".format
    log = [fix("E", f"66=L|8220=1|68=2|73=2|{entry(1)}|{entry(2)}")]
    found = quillon([*log, fix("G", replace(2)), fix("G", replace(1))])
    assert [order["codes"] for order in found] == [[], [], ["immutable"]]
    assert UNJUDGED + "it reads other legs" in found[1]["notes"]


def test_a_list_of_separate_algo_orders(fix, orders):
    entries = "11=A|7100=POV|7120=10|11=P|55=S|11=B|7100=POV|7120=90|11=C|7100=VWAP"
    log = [fix("E", f"66=L|73=4|{entries}"), fix("G", "11=D|41=A|7100=POV|7120=20")]
    assert [(o["cl_ord_id"], o["codes"], o["notes"]) for o in orders(log)] == [
        ("A", [], []),
        ("B", ["range"], []),
        ("C", ["required", "required"], []),
        ("D", [], []),
    ]


def test_baskets_are_judged_whole_though_their_orders_are_mixed(fix, quillon):
    log = [
        single("A", 2, 2),
        single("B", 1, 1, ratio=0),
        single("A", 1, 1),
        single("B", 2, 1),
    ]
    found = quillon([fix("D", fields) for fields in log])
    assert {order["line"]: (messages(order), order["notes"]) for order in found} == {
        1: ([], []),
        2: (["hedge_ratio must be at least 0.01, not 0"], []),
        3: ([], []),
        4: ([BUY], []),
    }


def test_the_orders_of_a_basket_must_agree(fix, quillon):
    log = [single("A", 1, 1), single("A", 2, 2, spread=7)]
    assert [o["codes"] for o in quillon([fix("D", f) for f in log])] == [
        [],
        ["conflict"],
    ]


def test_a_resent_order_is_no_further_leg(fix, quillon):
    log = [single("A", 1, 1), "43=Y|" + single("A", 1, 1), single("A", 2, 2)]
    found = quillon([fix("D", fields) for fields in log])
    assert [(order["codes"], order["notes"]) for order in found] == [([], [])] * 3


def test_a_basket_that_is_not_all_there(fix, quillon):
    [order] = quillon([fix("D", single("A", 1, 2))])
    assert order["codes"] == []
    assert order["notes"][:2] == [
        "a part of the basket is not in these logs: found 1 of 2 orders",
        UNJUDGED + "it reads other legs",
    ]


def test_an_order_that_names_no_basket(fix, quillon):
    [order] = quillon([fix("D", single("A", 1, 2).replace("8210=A|", ""))])
    assert messages(order) == ["tag 8210 is required: it links the orders of a basket"]


def test_open_baskets_do_not_pile_up(fix, quillon, monkeypatch):
    monkeypatch.setattr(baskets, "_MOST_BYTES", 0)
    log = [single("A", 1, 1), "11=C|847=1001|8201=1"]
    assert [order["line"] for order in quillon([fix("D", f) for f in log])] == [1, 2]


def test_a_long_list(fix, orders):
    entries = "|".join(f"11={n}|7100=POV|7120=10" for n in range(2000))
    assert [o["codes"] for o in orders([fix("E", f"73=2000|{entries}")])] == [[]] * 2000
