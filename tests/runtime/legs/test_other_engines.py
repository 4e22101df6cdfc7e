"""Legs in the messages of real engines, and in each version of FIX."""

from datetime import UTC, time

import pytest
import simplefix

from brokers.quillon import Pairs
from support import (
    algo,
    base_dictionary,
    codes,
    document,
    edit,
    logic,
    module_of,
    param,
    quickfix,
    refused,
    rule,
    strategy,
    tag,
)

HEAD = "847=1002|8220=1"


def pair(**first):
    return Pairs(
        spread_limit=1,
        legs=[
            Pairs.Leg(hedge_ratio=1, order={"Symbol": "A", "Side": "1", **first}),
            Pairs.Leg(hedge_ratio=2, order={"Symbol": "B", "Side": "2"}),
        ],
    )


def listed(**first):
    order = pair(ClOrdID="a", **first)
    order.legs[1].order["ClOrdID"] = "b"
    return order


@pytest.mark.parametrize(
    ("field", "hint"),
    [
        ({"Side": "Buy"}, '"1"'),
        ({"MaturityDate": "2026-09-18"}, '"20260918"'),
        ({"MaturityMonthYear": "Sep26"}, "YYYYMM"),
        ({"Currency": "dollars"}, "USD"),
        ({"OrderQty": "1,000"}, "number"),
    ],
)
def test_a_leg_sends_no_malformed_field(field, hint):
    (violation,) = pair(**field).validate()
    assert (violation.code, violation.leg) == ("format", 1)
    assert hint in violation.message


@pytest.mark.parametrize(
    ("field", "taken"),
    [({"OrderQty": 5}, "FIX.4.2 FIX.4.4 FIX.5.0SP2"), ({"PutOrCall": 1}, "FIX.5.0SP2")],
)
def test_a_twin_that_the_version_lacks_is_refused(field, taken):
    for version in ("FIX.4.2", "FIX.4.3", "FIX.4.4", "FIX.5.0SP2"):
        expected = [] if version in taken.split() else ["transport"]
        assert codes(pair(**field), fix_version=version) == expected


@pytest.mark.parametrize(
    ("order", "expected"),
    [
        (None, ["transport"]),
        ({"BeginString": "FIXT.1.1"}, []),
        ("8=FIXT.1.1|1128=9", []),
        ("8=FIXT.1.1|1128=6", ["transport"]),
    ],
)
def test_the_version_defaults_to_the_messages(order, expected):
    assert codes(pair(PutOrCall=1), order) == expected


def test_a_list_is_in_its_versions_order():
    order = listed(ClientID="me", Rule80A="A", OrderQty=5)
    text = str(order.to_fix(msg_type="E", fix_version="FIX.4.2"))
    assert "|11=a|67=1|109=me|55=A|54=1|38=5|47=A|847=1002|8221=1|" in text
    with pytest.raises(ValueError, match="fix_version must be"):
        order.to_fix(fix_version="4.2")


def test_a_legs_data_follows_its_length():
    order = pair(EncodedLegIssuer="é")
    assert b"\x01618=2\x01619=\xc3\xa9\x01" in order.to_fix().encode()
    assert Pairs.from_fix(order.to_fix().encode("latin-1")) == order


@pytest.mark.parametrize(
    ("order", "msg_type"), [(pair(OrderQty=9), "AB"), (listed(), "E")]
)
def test_legs_that_quickfix_has_sorted_are_refused(order, msg_type):
    body = order.to_fix(msg_type=msg_type).encode().decode()
    text = f"8=FIX.4.4\x019=1\x0135={msg_type}\x01{body}10=000\x01"
    with pytest.raises(ValueError, match="atdlgen dictionary"):
        Pairs.from_fix(quickfix().Message(text, False))


@pytest.mark.parametrize(
    "text",
    [
        "555=2|600=A|600=B|624=1|847=1002|8220=1",
        f"{HEAD}|555=2|600=A|8221=1|600=B|624=1|624=2|8221=1",
        f"{HEAD}|555=2|600=A|8221=1|600=B|8221=1|58=x|624=2",
        "847=1002|555=2|600=A|8221=1|8220=1|600=B|8221=1",
    ],
    ids=["sorted", "twice", "outside", "the order's in a leg"],
)
def test_legs_that_are_in_doubt_are_refused(text):
    assert refused(Pairs.from_fix, text) == ["format"]


@pytest.mark.parametrize("stranger", ["9999=x", "637=9.5", "539=1|524=P|525=D"])
def test_a_stranger_does_not_end_the_last_leg(stranger):
    legs = f"555=2|600=A|624=1|8221=1|600=B|{stranger}|624=2|8221=2"
    assert Pairs.from_fix(f"35=8|{HEAD}|{legs}|150=0|58=x") == pair()


def test_an_unreadable_leg_hides_no_other_fault():
    text = f"{HEAD}|555=2|600=A|624=1|8221=x|600=B|624=1|8221=0"
    assert refused(Pairs.from_fix, text) == ["format", "range", "rule"]


@pytest.mark.parametrize("engine", ["simplefix", "quickfix"])
@pytest.mark.parametrize(("make", "msg_type"), [(pair, "AB"), (listed, "E")])
def test_a_reused_message_keeps_no_old_leg(engine, make, msg_type):
    message = simplefix.FixMessage() if engine == "simplefix" else quickfix().Message()
    old = make()
    old.legs[1].order["Price"] = 5
    old.legs[1].leads = True
    for _ in range(2):
        old.to_fix(message, msg_type=msg_type).add_to(message)
    assert Pairs.from_fix(message) == old
    assert refused(make().to_fix, message, msg_type=msg_type) == ["conflict"] * 2
    assert refused(make().to_fix(msg_type=msg_type).add_to, message) == ["conflict"]


def test_a_legs_tag_is_not_left_in_the_body():
    assert codes(pair(), {8221: 1}) == ["conflict"]


def test_a_replace_sees_legs_that_were_changed_in_place():
    order, basket = pair(), {"basket_id": "b"}
    one, several = order.to_fix(), order.to_fix_orders(**basket)
    assert order.to_fix_replace(one) == order.to_fix_replace(str(one)) == one
    assert order.to_fix_orders(original=several, **basket) == several
    order.legs[0].hedge_ratio = 3
    for sent in (one, one.encode()):
        assert refused(order.to_fix_replace, sent) == ["immutable"]
    for sent in (several, [fields.encode() for fields in several]):
        assert refused(order.to_fix_orders, original=sent, **basket) == ["immutable"]


def with_legs(of_order="", of_leg=""):
    methods = "".join(
        tag("FixMsg", msgType=f"NewOrder{m}") for m in ("MultiLeg", "List", "Single")
    )
    body = tag("DeliveryMethods", methods), of_order, tag("Leg", of_leg)
    text = document(strategy(*body, requiredNumberOfLegs=2), strategyIdentifierTag=9000)
    return module_of(text.replace("FIXatdl-1-1", "FIXatdl-1-2")).Algo


def two(cls, first=(), second=(), leg=(), **values):
    orders = {"Symbol": "A", **dict(first)}, {"Symbol": "B", **dict(second)}
    return cls(legs=[cls.Leg(order=order, **dict(leg)) for order in orders], **values)


def test_legs_may_each_set_a_standard_tag_that_the_order_leaves_unset():
    cls = with_legs(param("Limit", "Price", 44))
    order = two(cls, {"Price": 10}, {"Price": 11})
    sent = order.to_fix_orders()
    assert cls.from_fix_orders(sent) == order
    assert order.to_fix_orders(original=[str(fields) for fields in sent]) == sent
    message = simplefix.FixMessage()
    message.append_pair(44, 99)
    assert refused(sent[0].add_to, message) == ["conflict"]


def test_a_legs_order_cannot_contradict_its_custom_parameter():
    order = two(with_legs("", param()), {7001: 2}, leg={"a": 1})
    assert codes(order) == ["conflict"]


def test_a_chain_of_basket_replaces_remembers_what_reverts():
    low = param("Low", revertOnCxlRpl="true")
    ordered = rule(logic("OR", edit("Low", "NX"), edit("Low", "LT", field2="High")))
    cls = with_legs(low + param("High", "Int", 7002) + ordered)
    sent = two(cls, high=8).to_fix_orders(
        original=two(cls, low=5, high=9).to_fix_orders()
    )
    assert refused(two(cls, high=2).to_fix_orders, original=sent) == ["rule"]


@pytest.mark.parametrize("form", [lambda fields: fields, str])
def test_an_immutable_tag_that_a_leg_sets_itself(form):
    cls = with_legs("", param("Ratio", "Float", 623, mutableOnCxlRpl="false"))
    sent = two(cls, {623: 1}).to_fix()
    assert two(cls, {623: 1}).to_fix_replace(form(sent)) == sent
    assert refused(two(cls, {623: 5}).to_fix_replace, form(sent)) == ["immutable"]


def test_a_dictionary_that_lacks_a_legs_tag_moves_it_and_is_refused():
    fix, cls = quickfix(), with_legs("", param())
    body = "9000=X|555=2|600=A|624=1|7001=1|600=B|624=2|".replace("|", "\x01")
    text = f"8=FIX.4.4\x019=1\x0135=AB\x01{body}10=000\x01"
    message = fix.Message(text, fix.DataDictionary(str(base_dictionary())), False)
    with pytest.raises(ValueError, match="atdlgen dictionary"):
        cls.from_fix(message)


def test_an_execution_reports_own_groups_do_not_end_a_leg():
    legs = "555=2|600=A|624=1|8221=1|600=B|948=1|949=X|950=D|951=1|624=2|8221=2"
    assert Pairs.from_fix(f"35=8|{HEAD}|{legs}") == pair()


def test_a_tag_twice_in_a_single_order():
    first, second = map(str, pair().to_fix_orders(basket_id="b"))
    assert refused(Pairs.from_fix_orders, [f"54=2|{first}", second]) == ["format"]


def test_a_field_must_have_the_form_of_the_twin_that_is_sent():
    assert codes(pair(SettlType="M3")) == ["format"]
    assert "|1212=09:30:00Z|" in str(
        pair(MaturityTime=time(9, 30, tzinfo=UTC)).to_fix(fix_version="FIX.5.0SP2")
    )


def test_each_order_of_a_list_has_its_datas_length():
    order = two(
        with_legs("", param("A", "Data", 96)), {11: "a"}, {11: "b"}, leg={"a": "xyz"}
    )
    assert str(order.to_fix(msg_type="E")).count("95=3|96=xyz") == 2


def test_the_messages_type_is_not_contradicted():
    cls = algo(tag("RepeatingGroup", fixTag=68, minSize=1))
    assert refused(two(cls, {11: "a"}, {11: "b"}).to_fix, "35=AB") == ["transport"]
