"""Whatever the caller's order or message holds goes out too, so it is checked too."""

import copy
import pickle

import pytest

from support import NOW, algo, codes, edit, param, refused, rule, wire

GROUP = {"tag957Support": "true"}
LIMIT = param("Limit", "Price", 7002)


def test_a_cleared_parameter_is_not_left_in_a_reused_message(message):
    cls, reused = algo(param(), LIMIT), message()
    cls(a=1, limit=9).to_fix().add_to(reused)
    before = str(reused)
    assert refused(cls(a=1).to_fix, reused) == ["conflict"]
    assert refused(cls(a=1).to_fix().add_to, reused) == ["conflict"]
    assert refused(cls(a=1).to_fix, {7002: 9}) == ["conflict"]
    assert "7002=9" in before and "7002=9" in str(reused)


def test_nor_is_a_choice_that_sends_nothing(message):
    cls = algo(param("A", "Boolean", falseWireValue="{NULL}"))
    assert refused(cls(a=False).to_fix().add_to, message((7001, "Y"))) == ["conflict"]


@pytest.mark.parametrize(
    "clone",
    [
        copy.copy,
        copy.deepcopy,
        lambda f: pickle.loads(pickle.dumps(f)),
        lambda f: type(f)(f),
    ],
)
def test_copied_fields_still_know_what_is_unset(clone, message):
    fields = clone(algo(param(), LIMIT)(a=1).to_fix())
    assert refused(fields.add_to, message((7002, "9"))) == ["conflict"]


def test_pickled_fields_outlive_their_strategy():
    cls = algo(param())
    stored = pickle.dumps(cls(a=1).to_fix())
    gone = cls.__module__.encode()
    again = pickle.loads(stored.replace(gone, b"x" * len(gone)))
    assert again.encode() == b"847=X\x017001=1\x01"


@pytest.mark.parametrize("transport", ["tags", "group"])
@pytest.mark.parametrize("values", [{}, {"a": 1}, {"a": 1, "limit": 8}])
def test_an_old_957_group_is_not_left_either(message, transport, values):
    cls, reused = algo(param(), LIMIT, **GROUP), message()
    cls(a=1, limit=9).to_fix(transport="group").add_to(reused)
    new = cls(**values)
    assert set(refused(new.to_fix, reused, transport=transport)) == {"conflict"}
    assert set(refused(new.to_fix(transport=transport).add_to, reused)) == {"conflict"}


def test_the_same_group_is_added_once(message):
    order, target = algo(param(), LIMIT, **GROUP)(a=1, limit=9), message((55, "A"))
    for _ in range(2):
        order.to_fix(target, transport="group").add_to(target)
    assert str(target).count("958=") == 2


def test_a_tag_that_a_message_repeats_is_checked_each_time():
    assert codes(algo(param())(a=1), "7001=1|7001=2") == ["conflict"]
    assert codes(algo(param())(), "7001=") == ["conflict"]


def test_a_standard_tag_is_the_callers_within_the_parameters_bounds(message):
    cls = algo(param("Floor", "Qty", 111, minValue=100, maxValue=500, precision=0))
    assert wire(cls(), {"MaxFloor": 100}) == ""
    for text, code in (("99.9", "range"), ("500.1", "range"), ("many", "format")):
        assert codes(cls(), {"MaxFloor": text}) == [code]
        assert refused(cls().to_fix().add_to, message((111, text))) == [code]


@pytest.mark.parametrize(
    ("body", "good", "bad"),
    [
        (param("A", "String", 58, maxLength=3), "abc", "abcd"),
        (param("A", "Int", 1090, maxValue=3), "3", "4"),
        (
            param("A", "UTCTimestamp", 126, maxValue="16:00:00"),
            "20260701-16:00:00",
            "20260701-16:00:01",
        ),
        (param("A", "Percentage", 849, maxValue=0.5, multiplyBy100="true"), "50", "51"),
    ],
)
def test_every_kind_of_bound_holds_the_callers_value(body, good, bad):
    cls = algo(body)
    tag = cls.PARAMETERS[0].tag
    assert (codes(cls(), {tag: good}), codes(cls(), {tag: bad})) == ([], ["range"])


@pytest.mark.parametrize(
    ("field", "literal", "text", "meant"),
    [
        ("TimeInForce", "3", "IOC", "3"),
        ("TimeInForce", "3", "GTC", "1"),
        ("Side", "1", "Buy", "1"),
        ("Side", "1", "sell short", "5"),
        ("OrdType", "1", "LIMIT", "2"),
        ("ExpireDate", "20260701", "2026-07-02", "20260702"),
        ("LocateReqd", "Y", "false", "N"),
        ("Currency", "USD", "usd", None),
        ("OrderQty", "5", "+6", None),
        ("ExecInst", "G", "AON", None),
    ],
)
def test_a_field_that_a_rule_reads_must_have_its_form(field, literal, text, meant):
    cls = algo(
        rule(edit(f"FIX_{field}", "NE", literal)), rule(edit(f"FIX_{field}", "NX"))
    )
    (violation,) = cls().validate({field: text}, now=NOW)
    assert violation.code == "format"
    assert violation.message.endswith(
        f'did you mean "{meant}"?' if meant else repr(text)
    )


def test_codes_of_the_providers_own_pass():
    cls = algo(
        rule(edit("FIX_TimeInForce", "NE", "3")), rule(edit("FIX_ExDestination", "EX"))
    )
    assert codes(cls(), {"TimeInForce": "Z", "ExDestination": "SMART"}) == []


def test_a_length_is_not_added_after_its_data(message):
    fields = algo(param("A", "Data", 355))(a="abc").to_fix()
    assert refused(fields.add_to, message((355, "abc"))) == ["conflict"]


def test_a_damaged_message_is_a_violation():
    assert codes(algo(param())(), "847=X|junk") == ["format"]
