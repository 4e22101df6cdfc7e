"""How StrategyEdits are judged."""

import pickle
from datetime import UTC, date, datetime, time
from decimal import Decimal
from itertools import product
from zoneinfo import ZoneInfo

import pytest

from support import (
    NOW,
    algo,
    codes,
    diagnostics,
    document,
    edit,
    found,
    logic,
    module_of,
    param,
    rule,
    strategy,
    tag,
)

JULY, JANUARY = (datetime(2026, month, 1, 20, 30, tzinfo=UTC) for month in (7, 1))
ZONED = {"localMktTz": "America/New_York"}


@pytest.mark.parametrize(
    ("kind", "attributes", "operator", "literal", "good", "bad"),
    [
        ("Float", {}, "EQ", "1.0", 1, 1.5),
        ("Int", {}, "LT", "9.5", 9, 10),
        ("String", {}, "NE", "7", "007", "7"),
        ("Boolean", {}, "EQ", "Y", True, False),
        ("Boolean", {}, "EQ", "true", True, False),
        ("Boolean", {}, "NE", "0", True, False),
        (
            "Boolean",
            {"trueWireValue": "T", "falseWireValue": "F"},
            "EQ",
            "F",
            False,
            True,
        ),
        ("MultipleCharValue", {}, "EQ", "b a", ["a", "b"], ["a"]),
        ("Percentage", {"multiplyBy100": "true"}, "LE", "25", 0.25, 0.26),
        ("Price", {"precision": 0}, "LT", "10", 9.4, 9.5),
        ("LocalMktDate", {}, "GT", "2026-07-01", date(2026, 7, 2), date(2026, 7, 1)),
        ("UTCTimestamp", ZONED, "LE", "16:00:00", JANUARY, JULY),
        ("UTCTimestamp", {}, "LT", "16:00:00-04:00", JULY.replace(hour=19), JULY),
        ("UTCTimestamp", {}, "GE", "20260701-20:30:00", JULY, JANUARY),
        ("UTCTimeOnly", ZONED, "LE", "16:00:00", time(20), time(20, 1)),
        ("Tenor", {}, "LT", "M12", "M3", "Y2"),
        ("Int", {}, "EQ", "{NULL}", None, 0),
        ("String", {}, "NE", "", "a", ""),
    ],
)
def test_operands_compare_by_type(kind, attributes, operator, literal, good, bad):
    cls = algo(param("A", kind, **attributes), rule(edit("A", operator, literal)))
    assert (codes(cls(a=good)), codes(cls(a=bad))) == ([], ["rule"])


def test_a_literal_is_a_wire_value():
    body = param("A", "Int", pairs="e_Low=2 e_High=10"), rule(edit("A", "EQ", "e_High"))
    cls = algo(*body)
    assert codes(cls(a=cls.A.HIGH)) == ["rule"]
    (warning,) = diagnostics(document(strategy(*body)))
    assert (warning.code, warning.suggestion) == ("enum-id-in-rule", "10")


def test_numbers_keep_their_order_beside_a_member_that_is_none():
    cls = algo(
        param("A", "Int", pairs="Low=2 High=10 Auto=AUTO"), rule(edit("A", "LT", "9"))
    )
    assert [codes(cls(a=member)) for member in cls.A] == [[], ["rule"], ["rule"]]


@pytest.mark.parametrize("operator", ["EQ", "NE", "LT", "LE", "GT", "GE"])
def test_unset_operands(operator):
    cls = algo(
        param("A"), param("B", "Float", 7002), rule(edit("A", operator, field2="B"))
    )
    assert (not codes(cls())) == (operator == "EQ")
    assert (not codes(cls(a=1))) == (not codes(cls(b=1))) == (operator == "NE")


def test_ex_is_true_when_the_tag_would_be_sent():
    cls = algo(
        param("A", "Boolean", falseWireValue="{NULL}"),
        param("B", "Int", 7002),
        rule(edit("A", "EX"), "a"),
        rule(edit("B", "EX"), "b"),
    )
    assert [v.message for v in cls(a=False, b=0).validate()] == ["a"]


@pytest.mark.parametrize(
    ("operator", "meaning"),
    [
        ("AND", all),
        ("OR", any),
        ("XOR", lambda v: sum(v) == 1),
        ("NOT", lambda v: not any(v)),
    ],
)
def test_logic_operators(operator, meaning):
    parameters = (param(name, "Int", 7001 + i) for i, name in enumerate("ABC"))
    cls = algo(
        *parameters, rule(logic(operator, *(edit(name, "EX") for name in "ABC")))
    )
    for values in product([None, 1], repeat=3):
        order = cls(**dict(zip("abc", values, strict=True)))
        assert (not codes(order)) == meaning([v is not None for v in values])


def test_text_is_compared_with_a_number_as_a_number():
    cls = algo(
        param("A", "String"), param("B", "Int", 7002), rule(edit("A", "LT", field2="B"))
    )
    assert [codes(cls(a=text, b=10)) for text in ("9", "11", "x")] == [
        [],
        ["rule"],
        ["rule"],
    ]


def test_references_nest_and_a_strategys_edit_hides_a_global_one():
    uses = rule(tag("val:EditRef", id="outer"))
    module = module_of(
        document(
            edit("A", "EQ", "1", id="inner"),
            logic("NOT", tag("val:EditRef", id="inner"), id="outer"),
            strategy(param(), uses, name="Plain"),
            strategy(
                param(),
                edit("A", "EQ", "2", id="inner"),
                uses,
                name="Hiding",
                wireValue="H",
            ),
        )
    )
    assert [codes(module.Plain(a=n)) for n in (1, 2)] == [["rule"], []]
    assert [codes(module.Hiding(a=n)) for n in (1, 2)] == [[], ["rule"]]


def test_standard_fields_come_from_the_order():
    cls = algo(param(), rule(edit("A", "LE", field2="FIX_OrderQty")))
    assert cls.ORDER_FIELDS == ("OrderQty",)
    for order in (
        {"OrderQty": "1000"},
        {38: 1000},
        {"38": Decimal(1000)},
        {"FIX_OrderQty": 1e3},
        "35=D|38=1000",
    ):
        assert (codes(cls(a=200), order), codes(cls(a=2000), order)) == ([], ["rule"])
    assert codes(cls(a=200)) == []
    assert codes(cls(a=200), {}) == codes(cls(a=200), {"OrderQty": None}) == ["rule"]


def test_a_wrong_order_field_is_never_ignored():
    cls = algo(param(), rule(edit("A", "LE", field2="FIX_OrderQty")))
    unknown, _ = cls(a=1).validate({"OrderQnty": 5})
    assert (unknown.code, 'did you mean "OrderQty"' in unknown.message) == (
        "unknown",
        True,
    )
    assert codes(algo()(), {"Sdie": "1"}) == ["unknown"]
    assert (
        codes(cls(a=1), {"OrderQty": "1,000"})
        == codes(cls(a=1), {"OrderQty": True})
        == ["type"]
    )
    assert codes(cls(a=1), {"OrderQty": 5, 38: 6}) == ["conflict"]


def test_a_rule_may_read_a_field_that_no_order_message_has():
    cls = algo(rule(edit("FIX_LastPx", "GT", "1")))
    assert (codes(cls(), {"LastPx": 2}), codes(cls(), {"LastPx": 1})) == ([], ["rule"])


def test_a_standard_field_is_read_from_the_parameter_that_sends_it():
    cls = algo(param("Limit", "Price", 44), rule(edit("FIX_Price", "GT", "10")))
    assert [codes(cls(limit=limit)) for limit in (None, 9, 11)] == [[], ["rule"], []]
    assert codes(cls(), {"Price": 9}) == ["rule"]


def test_a_parameter_named_for_a_standard_field_makes_its_rule_run():
    cls = algo(param("FIX_Price", "Price", 44), rule(edit("FIX_Price", "EX")))
    assert codes(cls()) == ["rule"]
    assert codes(cls(fix_price=1)) == codes(cls(), {"Price": 1}) == []


@pytest.mark.parametrize("field", ["Missing", "FIX_Missing"])
def test_a_rule_with_an_unknown_field_is_skipped(field):
    body = param(), rule(logic("AND", edit("A", "EX"), edit(field, "EX")))
    assert (found(*body), codes(algo(*body)())) == (["unknown-field"], [])


def test_a_rule_is_skipped_for_a_wrong_type_but_not_for_a_wrong_range():
    cls = algo(param(maxValue=5), rule(edit("A", "LT", "3"), "small"))
    assert codes(cls(a="1")) == ["type"]
    _, broken = cls(a=9).validate(now=NOW)
    assert (broken.code, broken.message, broken.parameters) == ("rule", "small", ("a",))


TOKYO = ZoneInfo("Asia/Tokyo")
CLOCKS = param("Start", "UTCTimeOnly") + param("End", "UTCTimeOnly", 7002)
IN_ORDER = rule(edit("Start", "LT", field2="End"), "Start first.")


def test_times_of_day_that_utc_turns_round_are_shown():
    order = algo(CLOCKS, IN_ORDER)(
        start=time(8, tzinfo=TOKYO), end=time(15, tzinfo=TOKYO)
    )
    (violation,) = order.validate(now=NOW)
    assert violation == type(violation)("rule", "Start first.", ("start", "end"))
    for each in (violation, pickle.loads(pickle.dumps(violation))):
        assert (
            str(each) == "Start first. (in UTC, start is 23:00:00 and end is 06:00:00)"
        )


def test_so_is_a_timestamp_that_is_compared_with_one():
    early = rule(edit("Start", "LT", field2="FIX_ExpireTime"))
    order = algo(CLOCKS, early)(start=time(8, tzinfo=TOKYO))
    (violation,) = order.validate({"ExpireTime": "20260701-06:00:00"}, now=NOW)
    assert str(violation) == "no (in UTC, start is 23:00:00 and ExpireTime is 06:00:00)"


def test_other_violations_print_as_the_providers_words():
    cls = algo(CLOCKS, IN_ORDER, rule(edit("Start", "LT", "07:00:00")))
    assert [*map(str, cls(start=time(8)).validate(now=NOW))] == ["Start first.", "no"]
