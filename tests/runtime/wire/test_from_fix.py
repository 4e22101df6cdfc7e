"""Reading orders back."""

from datetime import UTC, datetime
from decimal import Decimal

import pytest
import simplefix
from hypothesis import assume, given
from hypothesis import strategies as st

from brokers import larkspur
from support import (
    NOW,
    algo,
    codes,
    control,
    document,
    edit,
    layout,
    module_of,
    param,
    quickfix,
    refused,
    rule,
    strategy,
)

WHOLE = "8=FIX.4.4|9=5|35=D|38=500|40=2|7100=ICE|7101=1|21=1|111=200|9999=?|10=000|"


def test_every_form_of_message():
    pairs = [field.split("=") for field in WHOLE.split("|")[:-1]]
    message = simplefix.FixMessage()
    for pair in pairs:
        message.append_pair(*pair)
    soh = WHOLE.replace("|", "\x01")
    for form in (
        WHOLE,
        WHOLE + "\n",
        soh,
        soh.encode(),
        pairs,
        [(int(t), v) for t, v in pairs],
        message,
    ):
        order = larkspur.from_fix(form)
        assert (
            order
            == larkspur.Iceberg.from_fix(form)
            == larkspur.Iceberg(display_qty=200)
        )
        assert order.validate(form) == []


def test_a_quickfix_message():
    message = quickfix().Message()
    larkspur.Iceberg(display_qty=200).to_fix().add_to(message)
    assert larkspur.from_fix(message) == larkspur.Iceberg(display_qty=200)


def test_a_broker_checks_an_order_against_its_own_standard_fields():
    message = WHOLE.replace("38=500", "38=100")
    assert [v.message for v in larkspur.from_fix(message).validate(message)] == [
        "The display size must be below the order quantity."
    ]


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ("35=D", "unknown"),
        ("847=Y", "unknown"),
        ("847=X|7100=2", "conflict"),
        ("847=X|957=1|958=Z|959=1|960=1", "unknown"),
        ("847=X|957=2|958=A|959=1|960=1", "format"),
        ("847=X|958=A|959=1|960=1", "format"),
        ("847=X|957=1|958=A|959=1", "format"),
        ("847=X|7001=1.5", "format"),
        ("847=X|7001=", "format"),
        ("847=X|7002=Q", "format"),
        ("847=X|7003=2", "conflict"),
        ("847=X|7001=1|7001=2", "conflict"),
        ("847=X|7001=1|957=1|958=A|959=1|960=2", "conflict"),
        ("847=X|rubbish", "format"),
        ("", "format"),
    ],
)
def test_faults(message, expected):
    body = (
        param(),
        param("B", "Char", 7002, pairs="Low=L"),
        param("K", "Int", 7003, constValue=1),
    )
    module = module_of(document(strategy(*body), versionIdentifierTag=7100))
    assert (
        refused(module.from_fix, message)
        == refused(module.Algo.from_fix, message)
        == [expected]
    )


def test_a_data_field_may_hold_the_separator():
    assert (
        algo(param()).from_fix(b"847=X\x0195=8\x0196=x\x017001=9\x017001=1\x01").a == 1
    )


def test_a_shared_tag_goes_to_the_parameter_that_it_fits():
    cls = algo(
        param("A", "Float", maxValue=10),
        param("B", "String", pairs="Big=LIS"),
        param("C", "Int", minValue=100),
    )
    assert [cls.from_fix(f"847=X|7001={t}") for t in ("2", "LIS")] == [
        cls(a=2),
        cls(b=cls.B.BIG),
    ]
    assert cls.from_fix("847=X|7001=200") == cls(c=200)
    assert refused(cls.from_fix, "847=X|7001=?") == ["format"] * 3


def test_rules_settle_a_shared_tag_and_a_tie_is_announced():
    assert (
        algo(param(), param("B"), rule(edit("A", "NX"))).from_fix("847=X|7001=1").b == 1
    )
    cls = algo(param(), param("M", "Int", 7002), param("B"))
    with pytest.warns(
        UserWarning, match="ambiguous shared tag: read as b, but a fits too"
    ):
        assert cls.from_fix("847=X|7002=5|7001=1") == cls(m=5, b=1)


def test_strategies_that_share_a_wire_value():
    module = module_of(
        document(
            strategy(param(maxValue=5)),
            strategy(param(), param("B", "Int", 7002), name="Other"),
        )
    )
    assert module.from_fix("847=X|7001=1|7002=2") == module.Other(a=1, b=2)
    assert module.from_fix("847=X|7001=9") == module.Other(a=9)
    with pytest.raises(module.ValidationError, match="ambiguous.*Algo, Other"):
        module.from_fix("847=X|7001=1")


EVERYTHING = algo(
    param("Count"),
    param("Rate", "Percentage", 7002, multiplyBy100="true", precision=2),
    param("Price", "Float", 44),
    param("Note", "String", 7003),
    param("Start", "UTCTimestamp", 7004),
    param("Local", "TZTimestamp", 7005),
    param("Clock", "UTCTimeOnly", 7006),
    param("Flag", "Boolean", 7007, falseWireValue="{NULL}", use="required"),
    param(
        "Avoid",
        "MultipleStringValue",
        7008,
        pairs="A=aa B=bb C=cc",
        invertOnWire="true",
    ),
    param("Words", "MultipleStringValue", 7009),
    param("Pick", "Float", 7010, pairs={"Half": "0.50", "No": ""}),
    param(
        "Open",
        "UTCTimestamp",
        7011,
        constValue="09:30:00",
        localMktTz="America/New_York",
    ),
    layout(control("pick", "EditableDropDownList", "Pick")),
    tag957Support="true",
)
NUMBERS = st.floats(allow_nan=False, allow_infinity=False) | st.decimals(0, 9, places=5)
MOMENTS = st.datetimes(
    datetime(1900, 1, 1), datetime(2200, 1, 1), timezones=st.timezones()
)


@given(
    st.builds(
        EVERYTHING,
        count=st.none() | st.integers(),
        rate=st.none() | st.decimals(0, 1, places=6),
        price=st.none() | NUMBERS,
        note=st.none() | st.text(st.characters(exclude_categories=["C"])),
        start=st.none() | MOMENTS,
        local=st.none() | MOMENTS,
        clock=st.none() | st.times(timezones=st.none() | st.just(UTC) | st.timezones()),
        flag=st.booleans(),
        avoid=st.none() | st.sets(st.sampled_from(EVERYTHING.Avoid)),
        words=st.none() | st.lists(st.text("ab|=", min_size=1)),
        pick=st.none() | st.sampled_from([*EVERYTHING.Pick, Decimal("0.5")]) | NUMBERS,
    ),
    st.sampled_from(["tags", "group"]),
)
def test_reading_an_order_and_sending_it_again_gives_the_same_bytes(order, transport):
    assume(not codes(order))
    sent = order.to_fix(transport=transport, now=NOW).encode()
    for again in (EVERYTHING.from_fix(sent), EVERYTHING.from_dict(order.to_dict())):
        assert again.to_fix(transport=transport, now=NOW).encode() == sent


def test_a_constant_tells_strategies_apart():
    one, two = (param("K", "Char", constValue=value) for value in "AB")
    module = module_of(
        document(strategy(one, param("Limit", "Price", 44)), strategy(two, name="Two"))
    )
    assert module.from_fix("44=10|847=X|7001=B") == module.Two()


def test_a_constant_time_is_read_in_either_season():
    cls = algo(
        param("A", "UTCTimeOnly", constValue="16:00:00", localMktTz="America/New_York")
    )
    assert (
        cls.from_fix("847=X|7001=20:00:00")
        == cls.from_fix("847=X|7001=21:00:00")
        == cls()
    )
    assert refused(cls.from_fix, "847=X|7001=16:00:00") == ["conflict"]
