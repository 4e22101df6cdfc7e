"""numpy's and pandas' values, subclasses, and the two times that Python calls equal."""

import json
from datetime import UTC, datetime, time
from enum import IntEnum, StrEnum
from zoneinfo import ZoneInfo

import numpy
import pandas
import pytest

from support import ROOT, algo, codes, edit, param, python, refused, rule, tag, wire

NEW_YORK = ZoneInfo("America/New_York")
KINDS = [
    "Int",
    "Price",
    "Boolean",
    "String",
    "UTCTimestamp",
    "UTCTimeOnly",
    "LocalMktDate",
    "MultipleCharValue",
]


@pytest.mark.parametrize(
    ("kind", "value", "text"),
    [
        ("Int", numpy.int8(5), "5"),
        ("Int", numpy.uint64(2**63), "9223372036854775808"),
        ("Int", IntEnum("N", {"A": 5}).A, "5"),
        ("Price", numpy.int64(5), "5"),
        ("Price", numpy.float64(0.1) + 0.2, "0.3"),
        ("Price", numpy.float32(101.1), "101.1"),
        ("Boolean", numpy.True_, "Y"),
        ("Boolean", numpy.False_, "N"),
        ("String", numpy.str_("a"), "a"),
        ("String", StrEnum("S", {"A": "x"}).A, "x"),
        (
            "UTCTimestamp",
            pandas.Timestamp("2026-07-01 09:30:00.123456789", tz=NEW_YORK),
            "20260701-13:30:00.123",
        ),
    ],
)
def test_a_foreign_value_is_taken_everywhere_as_pythons_own(kind, value, text):
    cls = algo(param("A", kind))
    stored = json.loads(json.dumps(cls(a=value).to_dict()))
    for order in (cls(a=value), cls.from_dict({"A": value}), cls.from_dict(stored)):
        assert wire(order) == f"7001={text}"
    assert codes(cls(a=value), {7001: value}) == []


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    "value",
    [
        pandas.NaT,
        pandas.NA,
        numpy.nan,
        numpy.float32("inf"),
        numpy.timedelta64(300, "ns"),
        numpy.datetime64("2026-07-01T12:00"),
        pandas.Timedelta(minutes=5),
        numpy.array([1, 2]),
        numpy.ma.masked,
    ],
    ids=repr,
)
def test_what_is_no_value_is_a_violation(kind, value):
    cls = algo(param("A", kind), rule(edit("FIX_Price", "NX")))
    assert codes(cls(a=value)) == refused(cls(a=value).to_dict) == ["type"]
    assert codes(cls(), {"Price": value}) == ["type"]


def test_a_boolean_is_no_number_in_numpy_either():
    assert codes(algo(param())(a=numpy.True_)) == ["type"]
    assert codes(algo(param("A", "Price"))(a=numpy.True_)) == ["type"]
    assert codes(algo(param("A", "Boolean"))(a=numpy.int64(1))) == ["type"]


def test_a_pandas_row_is_an_order():
    cls = algo(rule(edit("FIX_OrderQty", "LT", "9")))
    assert codes(cls(), pandas.DataFrame({"OrderQty": [10]}).iloc[0]) == ["rule"]


def test_the_runtime_imports_neither():
    script = "import sys, brokers.quillon; print({'numpy', 'pandas'} & {*sys.modules})"
    assert python("-c", script, cwd=ROOT / "generated").stdout == "set()\n"


def test_equality_is_that_of_the_instant():
    cls = algo(param("A", "UTCTimestamp"), param("B", "UTCTimeOnly", 7002))
    first = datetime(2026, 11, 1, 1, 30, tzinfo=NEW_YORK)
    assert cls(a=first) != cls(a=first.replace(fold=1))
    assert cls(a=first) == cls(a=first.astimezone(UTC))
    assert cls(b=time(9, tzinfo=NEW_YORK)) != cls(
        b=time(9, tzinfo=ZoneInfo("Asia/Tokyo"))
    )
    assert cls(b=time(9, tzinfo=NEW_YORK)) != cls(b=time(9))
    assert cls(a=pandas.NaT) != cls(a=first)


def test_a_char_is_one_byte_and_old_market_codes_pass():
    assert codes(algo(param("A", "Char"))(a="é")) == ["format"]
    assert wire(algo(param("A", "Exchange"))(a="N")) == "7001=N"


def test_lengths_apply_to_the_joined_members():
    cls = algo(param("A", "MultipleCharValue", pairs="A=a B=b C=c", maxLength=3))
    assert (codes(cls(a={cls.A.A, cls.A.B})), codes(cls(a=set(cls.A)))) == (
        [],
        ["range"],
    )


def test_numpys_print_options_change_no_value():
    with numpy.printoptions(legacy="1.13"):
        assert (
            wire(algo(param("A", "Price"))(a=numpy.float64(12345678901.25)))
            == "7001=12345678901.25"
        )


@pytest.mark.parametrize("kind", ["Char", "MultipleCharValue"])
def test_a_member_of_another_strategys_enum_says_where_it_is_from(kind):
    ours, theirs = (algo(param("A", kind, pairs="on=1")) for _ in range(2))
    value = theirs.A.ON if kind == "Char" else {theirs.A.ON}
    origin = f" from {theirs.__module__}.Algo.A"
    (violation,) = ours(a=value).validate()
    assert violation.message.endswith(f"Algo.A, not {value!r}{origin}")
    for call in (ours(a=value).to_dict, lambda: ours.from_dict({"A": value})):
        with pytest.raises(ValueError, match=f"{origin}$"):
            call()


def test_so_does_another_strategys_leg():
    ours, theirs = (
        algo(tag("RepeatingGroup", fixTag=555, minSize=1)) for _ in range(2)
    )
    (violation,) = ours(legs=[theirs.Leg()]).validate()
    assert violation.message.endswith(f" from {theirs.__module__}.Algo.Leg")
