"""What each kind of value sends."""

import decimal
import os
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import NOW, ROOT, algo, codes, found, param, python, refused, wire

NEW_YORK = ZoneInfo("America/New_York")
INDIA = timezone(timedelta(hours=5, minutes=30))
NOON = datetime(2026, 7, 1, 12, tzinfo=UTC)

EVERY_TYPE = [
    ("Int", 1, -5, "-5"),
    ("Length", 2, 5, "5"),
    ("NumInGroup", 3, 5, "5"),
    ("SeqNum", 4, 2**40, "1099511627776"),
    ("TagNum", 5, 44, "44"),
    ("Float", 6, Decimal("-1.5"), "-1.5"),
    ("Qty", 7, 100, "100"),
    ("Price", 8, Decimal("9.50"), "9.5"),
    ("PriceOffset", 9, 0.25, "0.25"),
    ("Amt", 10, Decimal("1E+6"), "1000000"),
    ("Percentage", 11, Decimal("0.25"), "0.25"),
    ("Char", 12, "x", "x"),
    ("Boolean", 13, False, "N"),
    ("String", 14, "Größe 1", "Größe 1"),
    ("MultipleCharValue", 15, ["b", "a"], "b a"),
    ("Currency", 16, "USD", "USD"),
    ("Exchange", 17, "XNYS", "XNYS"),
    ("MonthYear", 18, "202607w2", "202607w2"),
    ("UTCTimestamp", 19, NOON.astimezone(NEW_YORK), "20260701-12:00:00"),
    ("UTCTimeOnly", 20, time(9, 5), "09:05:00"),
    ("LocalMktDate", 21, date(2026, 7, 1), "20260701"),
    ("UTCDateOnly", 22, date(2026, 12, 31), "20261231"),
    ("Data", 23, "a=b", "a=b"),
    ("MultipleStringValue", 24, ["AB", "CD"], "AB CD"),
    ("Country", 25, "GB", "GB"),
    ("Language", 26, "en", "en"),
    ("TZTimeOnly", 27, time(13, 9, tzinfo=INDIA), "13:09:00+05:30"),
    ("TZTimestamp", 28, NOON.astimezone(NEW_YORK), "20260701-08:00:00-04"),
    ("Tenor", 29, "M3", "M3"),
]


@pytest.mark.parametrize(("kind", "code", "value", "text"), EVERY_TYPE)
def test_every_type_is_sent_read_and_stored(kind, code, value, text):
    cls = algo(param("A", kind, use="required"), tag957Support="true")
    order = cls(a=value)
    assert wire(order) == f"7001={text}"
    assert wire(order, transport="group") == f"957=1|958=A|959={code}|960={text}"
    assert cls.from_fix(order.to_fix()) == cls.from_dict(order.to_dict()) == order
    assert cls.from_dict({"A": text}) == order
    assert codes(cls(a=None)) == ["required"]
    assert codes(cls(a=object())) == ["type"]


def test_bounds_judge_the_value_as_sent():
    cls = algo(param("A", "Float", minValue="0.5", maxValue="0.996", precision=2))
    (violation,) = cls(a=Decimal("0.996")).validate()
    assert violation.message == "a must be at most 0.996, not 1 (rounded from 0.996)"
    assert (violation.code, violation.parameters) == ("range", ("a",))
    assert wire(cls(a=Decimal("0.496"))) == "7001=0.5"


@pytest.mark.parametrize(
    ("precision", "value", "text"),
    [
        (2, Decimal("0.125"), "0.13"),
        (2, Decimal("-0.125"), "-0.13"),
        (2, Decimal("-0.001"), "0"),
        (2, Decimal("1.500"), "1.5"),
        (2, 1.005, "1.01"),
        (0, Decimal("99.5"), "100"),
        (None, 0.1 + 0.2, "0.3"),
        (None, -0.0, "0"),
        (None, Decimal("-0.00"), "0"),
        (None, Decimal("1E-9"), "0.000000001"),
        (None, 1e21, "1" + "0" * 21),
        (None, Decimal("1." + "23" * 30), "1." + "23" * 30),
    ],
)
def test_numbers_go_out_plain_in_any_decimal_context(precision, value, text):
    cls = algo(param("A", "Float", precision=precision))
    hostile = decimal.Context(
        2, decimal.ROUND_DOWN, capitals=0, traps=list(decimal.Context().traps)
    )
    with decimal.localcontext(hostile):
        assert wire(cls(a=value)) == f"7001={text}"


ROUNDED = algo(param("A", "Float", precision=3, minValue=-500, maxValue=500))


@given(
    st.decimals(-1000, 1000, places=5)
    | st.decimals(-1000, 1000, places=2)
    | st.integers(-1000, 1000).map(Decimal)
)
def test_rounding_agrees_with_decimal(value):
    rounded = value.quantize(Decimal("0.001"), decimal.ROUND_HALF_UP)
    if abs(rounded) > 500:
        assert codes(ROUNDED(a=value)) == ["range"]
    else:
        assert wire(ROUNDED(a=value)) == f"7001={(rounded + 0).normalize():f}"


@pytest.mark.parametrize("kind", ["Int", "Float"])
def test_what_is_not_a_finite_number_is_refused(kind):
    cls = algo(param("A", kind))
    for value in (
        True,
        "1",
        float("nan"),
        float("inf"),
        Decimal("sNaN"),
        Decimal("1E+999999"),
        10**5000,
    ):
        assert codes(cls(a=value)) == ["type"]


def test_multiply_by_100():
    cls = algo(
        param("A", "Percentage", multiplyBy100="true", maxValue="0.5", precision=1)
    )
    assert wire(cls(a=Decimal("0.12345"))) == "7001=12.3"
    assert codes(cls(a=0.51)) == ["range"]
    assert (
        cls.from_fix("847=X|7001=25").a
        == cls.from_dict({"A": "0.25"}).a
        == Decimal("0.25")
    )


@pytest.mark.parametrize("kind", ["Qty", "Price", "PriceOffset", "Amt", "Percentage"])
def test_the_minimum_is_zero_unless_the_file_says_otherwise(kind):
    cls = algo(
        param("A", kind),
        param("B", kind, 7002, minValue=-5),
        param("C", kind, 7003, maxValue=-1),
    )
    assert codes(cls(a=-1)) == ["range"]
    assert wire(cls(a=0, b=-5, c=-9)) == "7001=0|7002=-5|7003=-9"


def test_timestamps_go_out_in_utc_to_the_millisecond():
    cls = algo(param("A", "UTCTimestamp"))
    assert wire(cls(a=NOON.replace(microsecond=999))) == "7001=20260701-12:00:00"
    assert wire(cls(a=NOON.replace(microsecond=50_999))) == "7001=20260701-12:00:00.050"
    assert wire(cls(a=NOON + timedelta(hours=12))) == "7001=20260702-00:00:00"
    assert (
        codes(cls(a=NOON.replace(tzinfo=None))) == codes(cls(a=NOON.date())) == ["type"]
    )


def test_times_of_day():
    cls = algo(param("A", "UTCTimeOnly"), param("B", "TZTimeOnly", 7002))
    assert wire(cls(a=time(2, 0, tzinfo=INDIA))) == "7001=20:30:00"
    local = cls(a=time(9, 30, tzinfo=NEW_YORK), b=time(9, 30, tzinfo=NEW_YORK))
    assert wire(local) == "7001=13:30:00|7002=09:30:00-04"
    assert wire(local, now=NOW.replace(month=1)) == "7001=14:30:00|7002=09:30:00-05"
    assert cls.from_dict(local.to_dict()).a.tzinfo is NEW_YORK
    assert codes(cls(b=time(9))) == ["type"]


SESSION = algo(
    param(
        "A",
        "UTCTimestamp",
        minValue="09:30:00",
        maxValue="16:00:00",
        localMktTz="America/New_York",
    )
)


@pytest.mark.parametrize(("month", "hour"), [(7, 20), (1, 21)])
def test_bounds_follow_summer_and_winter_time(month, hour):
    close = datetime(2026, month, 15, hour, tzinfo=UTC)
    assert (
        codes(SESSION(a=close))
        == codes(SESSION(a=close.replace(microsecond=900)))
        == []
    )
    assert codes(SESSION(a=close + timedelta(milliseconds=1))) == ["range"]
    assert codes(SESSION(a=close + timedelta(hours=18))) == []


NIGHT = algo(
    param(
        "A",
        "UTCTimestamp",
        minValue="01:30:00",
        maxValue="22:00:00",
        localMktTz="America/New_York",
    )
)


@given(
    st.sampled_from(
        [datetime(2026, 3, 7, tzinfo=UTC), datetime(2026, 10, 31, tzinfo=UTC)]
    ),
    st.lists(st.integers(0, 300), min_size=1),
)
def test_earlier_orders_never_affect_a_timestamp(start, quarters):
    for moment in (start + timedelta(minutes=15 * quarter) for quarter in quarters):
        if time(1, 30) <= moment.astimezone(NEW_YORK).time() <= time(22):
            assert wire(NIGHT(a=moment)) == f"7001={moment:%Y%m%d-%H:%M:%S}"
        else:
            assert codes(NIGHT(a=moment)) == ["range"]


def test_a_time_only_bound_is_in_the_markets_zone():
    cls = algo(
        param("A", "UTCTimeOnly", maxValue="16:00:00", localMktTz="America/New_York")
    )
    assert codes(cls(a=time(20, 30))) == ["range"]
    assert codes(cls(a=time(20, 30)), now=NOW.replace(month=1)) == []


def test_a_constant_time_takes_the_markets_date():
    cls = algo(
        param("A", "UTCTimestamp", constValue="08:00:00", localMktTz="Asia/Tokyo")
    )
    assert wire(cls()) == "7001=20260630-23:00:00"
    assert wire(cls(), now=NOW.replace(hour=16)) == "7001=20260701-23:00:00"
    with pytest.raises(ValueError, match="aware"):
        cls().to_fix(now=NOW.replace(tzinfo=None))


def test_the_machines_zone_does_not_matter():
    script = python(
        ROOT / "examples" / "orders.py",
        env=os.environ
        | {"TZ": "Pacific/Auckland", "PYTHONPATH": str(ROOT / "generated")},
    )
    assert "7110=20260701-13:30:00|7111=20260701-19:00:00" in script.stdout


def test_enum_values_and_constants_go_out_as_written():
    body = (
        param("A", "Char", pairs="Dow=.DJI"),
        param("B", "Float", 7002, pairs="Half=0.50", maxValue=0),
        param("C", "Int", 7003, constValue="007", maxValue=1),
    )
    cls = algo(*body)
    assert wire(cls(a=cls.A.DOW, b=cls.B.HALF)) == "7001=.DJI|7002=0.50|7003=007"
    assert found(*body) == ["bad-wire-value", "bad-constant"]
    assert cls.c == 7
    with pytest.raises(AttributeError):
        cls().c = 1


@pytest.mark.parametrize(
    ("kind", "constant", "text"),
    [
        ("LocalMktDate", "2026-07-01", "20260701"),
        ("UTCTimeOnly", "09:30", "09:30:00"),
        ("UTCTimestamp", "2026-07-01T09:30:00-04:00", "20260701-13:30:00"),
        ("TZTimeOnly", "07:39Z", "07:39Z"),
        ("Boolean", "true", "Y"),
        ("Int", "auto", "auto"),
    ],
)
def test_constants_take_the_form_that_fix_has(kind, constant, text):
    cls = algo(param("A", kind, constValue=constant))
    assert wire(cls()) == f"7001={text}"
    assert cls.from_fix(cls().to_fix()) == cls()


@pytest.mark.parametrize("null", ["{NULL}", "", " "])
def test_a_null_wire_value_sends_nothing(null):
    cls = algo(param("A", "String", pairs={"No": null}), param("B", "String", 7002))
    assert wire(cls(a=cls.A.NO, b=null)) == ""
    cls = algo(
        param("A", "String", pairs={"No": null}, use="required"),
        param("B", "String", 7002, use="required"),
    )
    assert codes(cls(a=cls.A.NO, b=null)) == ["required", "required"]


def test_boolean_wire_values():
    cls = algo(
        param(
            "A", "Boolean", trueWireValue="1", falseWireValue="{NULL}", use="required"
        ),
        param("B", "Boolean", 7002, pairs="e_No=F e_Yes=T"),
        param("C", "Boolean", 7003, pairs="Dark=1 Lit=0"),
    )
    assert wire(cls(a=True, b=True, c=True)) == "7001=1|7002=T|7003=1"
    assert wire(cls(a=False, b=False, c=False)) == "7002=F|7003=0"
    assert cls.from_fix("847=X").a is False
    assert codes(cls(a=1)) == ["type"]
    assert found(param("A", "Boolean", trueWireValue="N")) == ["ambiguous-boolean"]
    assert found(param("A", "Boolean", pairs="Dark=D Lit=L")) == ["ambiguous-boolean"]


def test_multiple_values_go_in_the_files_order():
    cls = algo(param("A", "MultipleCharValue", pairs="Z=z Y=y X=x"))
    for _ in range(2):
        assert wire(cls(a={cls.A.X, cls.A.Z})) == "7001=z x"
        assert wire(cls(a=set())) == ""
        assert codes(cls(a={"z"})) == codes(cls(a=cls.A.X)) == ["type"]


def test_invert_on_wire():
    cls = algo(
        param("A", "MultipleStringValue", pairs="X=x Y=y Z=z", invertOnWire="true")
    )
    assert wire(cls(a={cls.A.Y})) == "7001=x z"
    assert wire(cls(a=set())) == "7001=x y z"
    assert wire(cls(a=set(cls.A))) == wire(cls()) == ""
    assert cls.from_fix("847=X|7001=x z").a == {cls.A.Y}


def test_free_multiple_values():
    cls = algo(param("A", "MultipleStringValue"), param("B", "MultipleCharValue", 7002))
    assert codes(cls(a="AB")) == ["type"]
    for wrong in (cls(a=["A B"]), cls(a=["A", ""]), cls(b=("AB",))):
        assert codes(wrong) == ["format"]


@pytest.mark.parametrize("text", ["a\x01b", "a\n", "\t", "\x7f", "\x85", "\ud800"])
def test_control_characters_are_refused(text):
    cls = algo(param("A", "String"), param("B", "MultipleStringValue", 7002))
    assert codes(cls(a=text)) == codes(cls(b=[text])) == ["format"]


@pytest.mark.parametrize("text", ["1,5", "1E2", "1_000", "١", " 1", "NaN", "1\n", "."])
def test_text_is_parsed_strictly(text):
    cls = algo(param("A", "Float"), param("B", "Int", 7002))
    assert refused(cls.from_dict, {"A": text, "B": text}) == ["format", "format"]


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("Char", "ab"),
        ("Currency", "usd"),
        ("Country", "USA"),
        ("Exchange", "NASDAQ"),
        ("Language", "english"),
        ("MonthYear", "202613"),
        ("Tenor", "3M"),
    ],
)
def test_the_form_of_codes_is_checked(kind, text):
    assert codes(algo(param("A", kind))(a=text)) == ["format"]


@pytest.mark.parametrize(
    ("kind", "limits", "good", "bad"),
    [
        ("String", {"minLength": 2, "maxLength": 3}, ["ab", "abc"], ["a", "abcd"]),
        ("MultipleCharValue", {"maxLength": 3}, [["a", "b"]], [["a", "b", "c"]]),
        (
            "MonthYear",
            {"minValue": "202603", "maxValue": "202607"},
            ["202603", "20260731"],
            ["202602", "202608"],
        ),
        ("Tenor", {"maxValue": "M12"}, ["M3", "Y1"], ["W53"]),
        (
            "LocalMktDate",
            {"minValue": "20260701"},
            [date(2026, 7, 1)],
            [date(2026, 6, 30)],
        ),
        ("Int", {"minValue": "0.5", "maxValue": 2**31}, [1, 2**31], [0, 2**31 + 1]),
        ("SeqNum", {}, [1], [0]),
    ],
)
def test_bounds_of_other_kinds(kind, limits, good, bad):
    cls = algo(param("A", kind, **limits))
    assert [codes(cls(a=value)) for value in good + bad] == [[]] * len(good) + [
        ["range"]
    ] * len(bad)


@pytest.mark.parametrize(
    "pairs", ["choice_0=Y choice_1=N", "Dark_Off=Y Dark_On=N", "e_True=Y e_False=N"]
)
def test_the_wire_value_shows_which_pair_is_true(pairs):
    assert wire(algo(param("A", "Boolean", pairs=pairs))(a=True)) == "7001=Y"
