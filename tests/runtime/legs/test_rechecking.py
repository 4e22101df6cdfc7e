"""`add_to` runs the rules of a strategy with legs on the message's standard fields."""

import pickle

import pytest

from support import (
    document,
    edit,
    logic,
    module_of,
    param,
    refused,
    rule,
    strategy,
    tag,
)

HOUSE_LIMIT = rule(edit("FIX_OrderQty", "LE", 1000))
DAY_ONLY = rule(edit("FIX_TimeInForce", "EQ", "0"))


def two(*body, of_leg="", orders=({}, {}), **leg):
    methods = "".join(
        tag("FixMsg", msgType=f"NewOrder{m}") for m in ("MultiLeg", "List", "Single")
    )
    parts = tag("DeliveryMethods", methods), *body, tag("Leg", of_leg)
    text = document(strategy(*parts, requiredNumberOfLegs=2))
    cls = module_of(text.replace("FIXatdl-1-1", "FIXatdl-1-2")).Algo
    return cls(legs=[cls.Leg(order=dict(order), **leg) for order in orders])


def legs_refused(fields, target):
    with pytest.raises(ValueError) as caught:
        fields.add_to(target)
    return [(violation.code, violation.leg) for violation in caught.value.violations]


@pytest.mark.parametrize(
    "clone", [lambda f: f, lambda f: pickle.loads(pickle.dumps(f))]
)
def test_a_multileg_order_and_its_replace(message, clone):
    order = two(DAY_ONLY, orders=({"Symbol": "A"}, {"Symbol": "B"}))
    for fields in (order.to_fix(), order.to_fix_replace(order.to_fix())):
        found = legs_refused(clone(fields), message((59, "1")))
        assert found == [("rule", 1), ("rule", 2)]
        clone(fields).add_to(message((59, "0")))
        clone(fields).add_to(message())


@pytest.mark.parametrize("msg_type", ["AB", "E"])
def test_a_legs_own_field_comes_before_the_messages(message, msg_type):
    name = "Symbol" if msg_type == "AB" else "ClOrdID"
    order = two(HOUSE_LIMIT, orders=[{name: n, "OrderQty": 600} for n in "AB"])
    fields, target = order.to_fix(msg_type=msg_type), message((38, "1200"))
    order.legs[0].order["OrderQty"] = 5000
    fields.add_to(target)
    assert "=600" in str(target)


def test_one_order_of_a_list_lends_no_field_to_another(message):
    orders = {"ClOrdID": "a", "TimeInForce": "0"}, {"ClOrdID": "b"}
    not_day = rule(edit("FIX_TimeInForce", "NE", "0", legNo=2))
    fields = two(not_day, orders=orders).to_fix(msg_type="E")
    fields.add_to(target := message())
    once = str(target)
    fields.add_to(target)
    assert str(target) == once


def test_each_order_of_a_basket_is_judged_by_its_own_message(message):
    first, second = two(HOUSE_LIMIT).to_fix_orders()
    first.add_to(message((38, "1000")))
    assert legs_refused(second, message((38, "1001"))) == [("rule", 2)]


def test_a_rule_across_a_basket_is_not_judged_by_one_message(message):
    opposed = rule(edit("FIX_Side", "EQ", "1", legNo=1)) + rule(
        edit("FIX_Side", "EQ", "2", legNo=2)
    )
    first, second = two(opposed).to_fix_orders()
    first.add_to(message((54, "1")))
    second.add_to(message((54, "2")))
    assert refused(first.add_to, message((54, "2"))) == ["rule"]
    assert refused(second.add_to, message((54, "1"))) == ["rule"]


def test_a_rule_on_each_leg_waits_for_the_leg_that_it_names(message):
    hedged = logic(
        "OR", edit("FIX_Side", "EQ", "1", legNo=1), edit("FIX_OrderQty", "LE", 10)
    )
    first, second = two(rule(hedged)).to_fix_orders()
    second.add_to(message((54, "2"), (38, "11")))
    assert refused(first.add_to, message((54, "2"), (38, "11"))) == ["rule"]


def test_a_message_displaces_what_the_provider_keeps_of_a_leg(message):
    limit = param("Limit", "Price", 44, revertOnCxlRpl="true")
    stop = rule(edit("Limit", "LE", field2="FIX_StopPx"))
    order = two(stop, of_leg=limit, limit=10)
    sent = order.to_fix_orders()
    order.legs[0].limit = None
    first, _ = order.to_fix_orders(original=sent)
    first.add_to(message((44, "5"), (99, "8")))
    assert refused(first.add_to, message((44, "20"), (99, "15"))) == ["rule"]
