"""from_dict and to_dict."""

import json
from datetime import UTC, datetime
from decimal import Decimal

import pytest

from brokers import larkspur, quillon
from support import algo, codes, control, layout, param, refused, wire


def test_stored_data_keeps_opening():
    """Never edit these records: users have stored their like."""
    vwap = '{"EndTime": "2026-07-01T19:00:00+00:00", "Style": "A", "MaxPctVolume": "0.25", "WouldPrice": 9.5, "JoinClose": true}'
    pov = '{"TargetRate": "0.1", "Venues": ["L", "D"]}'
    pairs = '{"SpreadLimit": 1, "legs": [{"HedgeRatio": 1, "order": {"Symbol": "A", "Side": "1"}}, {"HedgeRatio": 2, "order": {"Symbol": "B"}}]}'
    for cls, stored, text in (
        (
            larkspur.VWAP,
            vwap,
            "7101=3|7111=20260701-19:00:00|7112=A|7113=0.25|7114=9.5|7115=Y",
        ),
        (larkspur.POV, pov, "7101=2|7120=10|7121=L D"),
        (quillon.Pairs, pairs, "8220=1|555=2|600=A|624=1|8221=1|600=B|8221=2"),
    ):
        order = cls.from_dict(json.loads(stored))
        assert (wire(order), json.dumps(order.to_dict())) == (text, stored)


def test_an_enum_is_found_by_wire_value_then_id_then_name():
    cls = algo(param("A", "String", pairs="e_One=TWO e_Two=e_Three e_Three=3"))
    texts = ("TWO", "e_Three", "e_One", "THREE", 3, cls.A.TWO)
    assert [cls.from_dict({"a": t}).a.name for t in texts] == [
        "ONE",
        "TWO",
        "ONE",
        "THREE",
        "THREE",
        "TWO",
    ]


@pytest.mark.parametrize(
    "text", ["20260701-13:30:00", "2026-07-01T09:30:00-04:00", "2026-07-01 13:30Z"]
)
def test_timestamps_in_fix_or_iso_form(text):
    assert algo(param("A", "UTCTimestamp")).from_dict({"A": text}).a == datetime(
        2026, 7, 1, 13, 30, tzinfo=UTC
    )


def test_no_zone_is_guessed_for_iso_text():
    assert codes(
        algo(param("A", "UTCTimestamp")).from_dict({"A": "2026-07-01T13:30:00"})
    ) == ["type"]


def test_every_fault_is_reported_at_once():
    cls = algo(
        param(use="required"),
        param("B", "Int", 7002),
        param("C", "Boolean", 7003),
        param("K", "Int", 7004, constValue=1),
    )
    assert refused(cls.from_dict, {"Z": 1, "B": 1.5, "C": "maybe", "K": 2}) == [
        "unknown",
        "type",
        "format",
        "type",
        "required",
    ]
    assert refused(cls.from_dict, {"A": 1, "a": 2}) == ["conflict"]
    assert cls.from_dict({"A": 5.0, "B": "", "C": "false", "K": "1"}) == cls(
        a=5, c=False
    )


def test_to_dict_refuses_what_would_come_back_changed():
    assert refused(algo(param())(a="5").to_dict) == ["type"]


def test_an_editable_list_takes_free_values():
    cls = algo(
        param("A", "String", pairs="High=H", maxLength=4),
        param("B", "Price", 7002, pairs="Market=MKT One=1.0"),
        layout(
            control("a", "EditableDropDownList", "A", items="High"),
            control("b", "EditableDropDownList", "B", items="Market One"),
        ),
    )
    for order, text in (
        (cls(a=cls.A.HIGH, b=cls.B.MARKET), "7001=H|7002=MKT"),
        (cls(a="HIGH", b=Decimal(1)), "7001=HIGH|7002=1"),
    ):
        assert wire(order) == text
        assert (
            cls.from_dict(json.loads(json.dumps(order.to_dict())))
            == cls.from_fix(order.to_fix())
            == order
        )
    assert codes(cls(a="LONGER", b=-1)) == ["range", "range"]
    assert codes(cls(a=cls.B.ONE)) == ["type"]


def test_a_tag_names_the_strategy():
    order = larkspur.POV(target_rate=0.1)
    data = order.to_dict(tagged=True)
    assert data == {"$strategy": "POV", "TargetRate": 0.1}
    assert larkspur.from_dict(data) == larkspur.POV.from_dict(data) == order
    assert refused(larkspur.VWAP.from_dict, data) == ["unknown"]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({}, 'needs "\\$strategy": one of VWAP, POV, Iceberg'),
        ({"$strategy": "pov"}, 'did you mean "POV"'),
        ({"$strategy": []}, "unknown strategy"),
    ],
)
def test_the_modules_from_dict_needs_a_known_tag(data, words):
    with pytest.raises(larkspur.ValidationError, match=words):
        larkspur.from_dict(data)


def test_a_parameter_keeps_the_tags_name():
    cls = algo(param("$strategy", "String"))
    data = cls.from_dict({"$strategy": "x"}).to_dict(tagged=True)
    assert wire(cls.from_dict(data)) == "7001=x"
