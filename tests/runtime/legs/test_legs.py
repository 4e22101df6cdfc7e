"""Multileg orders, lists and baskets."""

import pytest

from brokers.quillon import Pairs
from support import (
    algo,
    codes,
    document,
    edit,
    found,
    logic,
    module_of,
    param,
    refused,
    rule,
    strategy,
    tag,
    wire,
)


def pair(first="1", second="2", **fields):
    return Pairs(
        spread_limit=1,
        legs=[
            Pairs.Leg(
                hedge_ratio=1,
                order={"Side": first, "Symbol": "A", "OrderQty": 10, **fields},
            ),
            Pairs.Leg(hedge_ratio=2, leads=True, order={"LegSide": second, 600: "B"}),
        ],
    )


def listed():
    order = pair()
    for number, leg in enumerate(order.legs):
        leg.order["ClOrdID"] = f"id{number}"
    return order


def group(*body, **attributes):
    return tag("RepeatingGroup", *body, **{"fixTag": 555, "minSize": 1} | attributes)


def test_a_multileg_order():
    fields = pair().to_fix()
    assert (
        str(fields)
        == "847=1002|8220=1|555=2|600=A|624=1|687=10|8221=1|600=B|624=2|8221=2|8222=Y"
    )
    message = f"35=AB|55=[N/A]|{fields}|60=20260701-12:00:00|10=000"
    assert Pairs.from_fix(message) == pair()
    assert Pairs.from_fix(message).to_fix(message) == fields


def test_a_list():
    fields = listed().to_fix(msg_type="E")
    assert (
        str(fields)
        == "8220=1|68=2|73=2|11=id0|67=1|55=A|54=1|38=10|847=1002|8221=1|11=id1|67=2|55=B|54=2|847=1002|8221=2|8222=Y"
    )
    assert Pairs.from_fix(fields) == listed()
    assert codes(listed(), f"35=E|{fields}") == codes(listed(), msg_type="E") == []
    assert refused(pair().to_fix, msg_type="E") == ["required", "required"]


def test_a_basket_of_single_orders():
    first, second = pair().to_fix_orders(basket_id="b1")
    assert str(first) == "54=1|55=A|38=10|847=1002|8210=b1|8211=1|8212=2|8220=1|8221=1"
    assert Pairs.from_fix_orders([second, first]) == pair()
    assert Pairs.from_fix(second).legs == pair().legs[1:]
    assert refused(pair().to_fix_orders) == ["required"]
    assert refused(Pairs.from_fix_orders, [first]) == ["range"]
    assert refused(Pairs.from_fix_orders, [first, first]) == ["conflict"]
    assert refused(
        Pairs.from_fix_orders, [first, str(second).replace("8220=1", "8220=2")]
    ) == ["conflict"]


def test_the_957_group_goes_in_each_single_order_and_after_the_legs():
    order = listed()
    for fields in order.to_fix_orders(basket_id="b", transport="group"):
        assert "957=" in str(fields) and "958=HedgeRatio" in str(fields)
    assert Pairs.from_fix(order.to_fix(msg_type="E", transport="group")) == order
    assert wire(pair(), transport="group").endswith(
        "8222=Y|957=1|958=SpreadLimit|959=9|960=1"
    )


def test_rules_read_the_legs_by_number():
    assert [v.message for v in pair("1", "1").validate()] == [
        "Exactly one leg must buy."
    ]


def test_a_legs_standard_fields_are_sent_or_refused():
    assert codes(pair(OrdType="2")) == ["transport"]
    assert codes(pair(Symbl="A")) == ["unknown"]
    assert codes(pair(LegSymbol="Z")) == ["conflict"]
    assert codes(pair(Symbol="A\x0144=0")) == ["format"]
    assert codes(pair(Price="1,5")) == ["format"]
    assert codes(pair(**{"9001": "x"})) == ["transport"]
    assert codes(pair(Symbol=None)) == ["required"]


def test_the_count_and_the_rules_for_each_leg():
    cls = algo(
        param("Cap"),
        group(param("Size", "Int", 7002, minValue=1), maxSize=2),
        rule(logic("OR", edit("Cap", "NX"), edit("Size", "LE", field2="Cap"))),
    )
    legs = [cls.Leg(size=size, order={"Symbol": "A"}) for size in (0, 9, 1)]
    assert [(v.code, v.leg) for v in cls(cap=5, legs=legs).validate()] == [
        ("range", None),
        ("range", 1),
        ("rule", 2),
    ]
    assert codes(cls(legs=[])) == ["range"]
    assert codes(cls(legs=[1])) == codes(cls(legs=None)) == ["type"]
    assert str(cls(cap=5, legs=legs[1:]).validate()[0]) == "leg 1: no"


def test_a_standard_field_is_the_legs_own_or_else_the_orders():
    cls = algo(group(param()), rule(edit("A", "LT", field2="FIX_OrderQty")))
    order = cls(
        legs=[
            cls.Leg(a=5, order={"Symbol": "A", "OrderQty": 9}),
            cls.Leg(a=5, order={"Symbol": "B"}),
        ]
    )
    assert codes(order, {"OrderQty": 6}) == []
    assert [v.leg for v in order.validate({"OrderQty": 3})] == [2]


def test_a_1_1_basket():
    links = {
        "commonIDTag": 7100,
        "orderSequenceTag": 7101,
        "totalOrdersTag": 7102,
        "totalOrders": 2,
    }
    cls = module_of(
        document(strategy(group(param(), fixTag=68), fixMsgType="D", **links))
    ).Algo
    order = cls(legs=[cls.Leg(a=1), cls.Leg(a=2)])
    assert (
        str(order.to_fix_orders(basket_id="b")[1])
        == "847=X|7100=b|7101=2|7102=2|7001=2"
    )
    assert (codes(order), refused(order.to_fix)) == ([], ["transport"])
    assert codes(cls(legs=order.legs[:1])) == ["range"]


def test_a_list_is_replaced_order_by_order():
    cls = algo(group(param(), fixTag=68, name="TotNoOrders"))
    order = cls(legs=[cls.Leg(a=1, order={"ClOrdID": "a"})])
    assert (cls.MSG_TYPE, wire(order)) == ("E", "73=1|11=a|67=1|847=X|7001=1")
    assert (
        refused(order.to_fix_replace, order)
        == refused(order.to_fix_orders)
        == ["transport"]
    )
    assert [str(f) for f in order.to_fix_orders(original=order)] == [
        "11=a|847=X|7001=1"
    ]


def test_a_basket_tag_alone_leaves_legs_optional():
    cls = module_of(
        document(strategy(param(), rule(edit("FIX_Side", "EQ", "1")), commonIDTag=7100))
    ).Algo
    assert wire(cls(a=1), {"Side": "1"}) == "7001=1"
    assert codes(cls(a=1), {"Side": "2"}) == ["rule"]
    assert cls.from_fix("847=X|7001=1") == cls(a=1)


def test_replacing_legs():
    changed = pair()
    changed.legs[0].leads = False
    assert "8222=N" in str(changed.to_fix_replace(pair()))
    changed.legs[1].hedge_ratio = 3
    assert (
        refused(changed.to_fix_replace, pair())
        == refused(changed.to_fix_orders, basket_id="b", original=pair())
        == ["immutable"]
    )


@pytest.mark.parametrize(
    "change",
    [
        ("555=2", "555=3"),
        ("555=2|600=A|624=1", "555=2|624=1|600=A"),
        ("8221=2", "58=x|8221=2"),
    ],
)
def test_a_malformed_group_is_refused(change):
    assert set(refused(Pairs.from_fix, str(pair().to_fix()).replace(*change))) == {
        "format"
    }


def test_impossible_terms():
    assert (
        found(group(minSize=3, maxSize=2))
        == found(group(fixTag=9000))
        == found(group(), group())
        == ["bad-legs"]
    )


@pytest.mark.parametrize(
    ("field", "given"),
    [("LegQty", "OrderQty"), ("OrderQty", "LegOrderQty"), ("OrderQty", 687)],
)
def test_a_rule_sees_a_legs_field_by_any_of_its_names(field, given):
    cls = algo(
        param("All", "Qty", 38), group(), rule(edit(f"FIX_{field}", "LE", "100"))
    )
    small, large = (
        cls(all=1, legs=[cls.Leg(order={"Symbol": "A", given: n})]) for n in (100, 101)
    )
    assert (codes(small), codes(large)) == ([], ["rule"])


def test_legs_with_their_fields_count_as_an_order():
    cls = algo(
        group(), rule(edit("FIX_Price", "EX"), "price"), rule(edit("FIX_OrdType", "EX"))
    )
    assert [
        v.message for v in cls(legs=[cls.Leg(order={"Symbol": "A"})]).validate()
    ] == ["price"]


@pytest.mark.parametrize("fix_tag", [38, 687])
def test_a_leg_parameter_is_its_standard_field(fix_tag):
    cls = algo(
        group(param("Q", "Qty", fix_tag)), rule(edit("FIX_OrderQty", "LE", "10"))
    )
    assert codes(cls(legs=[cls.Leg(q=11, order={"Symbol": "A"})])) == ["rule"]
    assert codes(cls(legs=[cls.Leg(q=9, order={"Symbol": "A", "OrderQty": 8})])) == [
        "conflict"
    ]


def test_a_list_gives_each_order_a_value_whose_tag_a_leg_shares():
    cls = algo(param(), group(param("L"), fixTag=68))
    legs = [cls.Leg(order={11: "a"}), cls.Leg(l=1, order={11: "b"})]
    assert str(cls(a=1, legs=legs).to_fix()).count("7001=1") == 2
