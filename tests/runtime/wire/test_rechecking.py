"""`add_to` runs the rules on the standard fields that the message holds."""

import copy
import json
import pickle
from datetime import UTC, datetime, time
from zoneinfo import ZoneInfo

import pytest
import simplefix

from brokers.larkspur import Iceberg
from support import (
    NOW,
    algo,
    corpus_module,
    edit,
    logic,
    param,
    refused,
    rule,
    shared,
)

HOUSE_LIMIT = rule(edit("FIX_OrderQty", "LE", 1000), "House rule: at most 1000.")
BELOW = rule(edit("A", "LT", field2="FIX_OrderQty"))


def test_a_house_limit_holds_with_no_order(message):
    fields, target = algo(param(), HOUSE_LIMIT)(a=1).to_fix(), message((38, "1001"))
    before = str(target)
    with pytest.raises(ValueError, match=r"^House rule: at most 1000\.$"):
        fields.add_to(target)
    assert str(target) == before
    fields.add_to(target := message((38, "1000")))
    assert "7001=1" in str(target)


@pytest.mark.parametrize("order", [{"OrderQty": 500}, {"Side": "1"}, "38=5"])
def test_and_where_the_order_was_not_what_the_message_holds(message, order):
    limit = rule(logic("NOT", edit("FIX_OrderQty", "GT", 1000)))
    fields = algo(limit)().to_fix(order)
    assert refused(fields.add_to, message((38, "1001"))) == ["rule"]


def test_the_violations_are_those_of_validate(message):
    order, target = Iceberg(display_qty=200), message((38, "150"), (40, "Limit"))
    with pytest.raises(ValueError) as caught:
        order.to_fix().add_to(target)
    assert caught.value.violations == order.validate(target)
    assert len(caught.value.violations) == 2


def test_a_conflict_hides_no_rule(message):
    fields = algo(param(), HOUSE_LIMIT)(a=1).to_fix()
    target = message((38, "1001"), (7001, "2"))
    assert refused(fields.add_to, target) == ["conflict", "rule"]


@pytest.mark.parametrize("early", [[], [(55, "A")], [(38, "900")], [(40, "2")]])
def test_standard_fields_may_be_set_afterwards(message, early):
    Iceberg(display_qty=200).to_fix().add_to(target := message(*early))
    assert "111=200" in str(target)


def test_a_rule_waits_for_all_its_fields_and_holds_up_no_other(message):
    priced = logic("OR", edit("FIX_OrdType", "NE", "2"), edit("FIX_Price", "EX"))
    fields = algo(rule(priced), HOUSE_LIMIT)().to_fix()
    fields.add_to(message((40, "2")))
    assert refused(fields.add_to, message((40, "2"), (38, "1001"))) == ["rule"]


def test_a_field_that_a_parameter_sends_is_not_waited_for(message):
    stop = rule(edit("FIX_Price", "LE", field2="FIX_StopPx"))
    cls = algo(param("Limit", "Price", 44), stop)
    assert refused(cls(limit=9).to_fix().add_to, message((99, "8"))) == ["rule"]
    cls().to_fix().add_to(message((99, "8")))


def test_the_values_judged_are_those_that_are_sent(message):
    order = algo(param(), BELOW)(a=500)
    fields = order.to_fix()
    order.a = 1
    assert refused(fields.add_to, message((38, "400"))) == ["rule"]
    order.a = 900
    fields.add_to(message((38, "600")))


@pytest.mark.parametrize(
    "clone",
    [copy.deepcopy, lambda f: pickle.loads(pickle.dumps(f)), lambda f: type(f)(f)],
)
def test_a_copy_runs_the_rules_too(message, clone):
    fields = clone(algo(HOUSE_LIMIT)().to_fix({"OrderQty": 5, "Account": "secret"}))
    assert refused(fields.add_to, message((38, "1001"))) == ["rule"]
    assert b"secret" not in pickle.dumps(fields)


def test_fields_that_were_stored_with_no_basis_are_added_as_before(message):
    fields = algo(param(), HOUSE_LIMIT)(a=1).to_fix()
    state = fields.__getstate__()
    del state[1]["basis"]
    old = object.__new__(type(fields))
    old.__setstate__(state)
    old.add_to(target := message((38, "1001")))
    assert "7001=1" in str(target)


def test_a_stored_choice_that_is_withdrawn_is_not_judged(message):
    small = logic("OR", edit("A", "EQ", "2"), edit("FIX_OrderQty", "LE", 10))
    cls = algo(param(pairs="one=1 two=2"), rule(small), HOUSE_LIMIT)
    fields = cls(a=cls.A.TWO).to_fix()
    state = pickle.loads(pickle.dumps(fields.__getstate__()))
    state[1]["origin"][2]["a"] = "3"
    (old := object.__new__(type(fields))).__setstate__(state)
    old.add_to(message((38, "500")))
    assert refused(old.add_to, message((38, "1001"))) == ["rule"]


@pytest.mark.parametrize("clone", [copy.copy, lambda f: pickle.loads(pickle.dumps(f))])
@pytest.mark.parametrize("month", [1, 7])
def test_the_markets_date_is_the_one_that_to_fix_had(message, clone, month):
    early = logic("OR", edit("A", "LE", "10:00:00"), edit("FIX_OrderQty", "LE", 10))
    cls = algo(param("A", "UTCTimeOnly", localMktTz="America/New_York"), rule(early))
    now, zone = datetime(2026, month, 1, tzinfo=UTC), ZoneInfo("America/New_York")
    ten, later = (cls(a=time(10, m, tzinfo=zone)).to_fix(now=now) for m in (0, 30))
    clone(ten).add_to(message((38, "11")))
    assert refused(clone(later).add_to, message((38, "11"))) == ["rule"]


@pytest.mark.parametrize("msg_type", ["8", "F"])
def test_a_report_or_a_cancel_may_quote_a_bad_order(message, msg_type):
    algo(HOUSE_LIMIT)().to_fix().add_to(target := message((35, msg_type), (38, "1001")))
    assert "847=X" in str(target)


def test_a_replace_is_judged_with_what_the_provider_keeps(message):
    cls = algo(param(revertOnCxlRpl="true"), BELOW)
    fields = cls().to_fix_replace(cls(a=500).to_fix())
    assert refused(fields.add_to, message((35, "G"), (38, "400"))) == ["rule"]
    fields.add_to(message((35, "G"), (38, "600")))


@pytest.mark.parametrize("name", ["Limit", "FIX_Price"])
def test_unless_the_message_displaces_that(message, name):
    limit = param("Limit", "Price", 44, revertOnCxlRpl="true")
    cls = algo(limit, rule(edit(name, "LE", field2="FIX_StopPx")))
    fields = cls().to_fix_replace(cls(limit=10).to_fix())
    fields.add_to(message((44, "5"), (99, "8")))
    fields.add_to(message((99, "8")))
    assert refused(fields.add_to, message((44, "20"), (99, "15"))) == ["rule"]


def test_the_conformance_orders_get_the_verdicts_of_to_fix():
    """Whatever part of a valid order stands in the message, it is taken."""
    taken = turned_down = 0
    for line in shared("conformance/cases.jsonl").read_text().splitlines():
        case = json.loads(line)
        if not case["order"] or case.get("faults"):
            continue
        module = corpus_module(shared("corpus") / case["file"])
        cls = module.STRATEGIES[case["strategy"]]
        order = cls.from_dict(case["values"])
        if not cls.ORDER_FIELDS or order.validate(now=NOW):
            continue
        fields, known = order.to_fix(now=NOW), cls._known(case["order"], [])
        if "fields" in case:
            for absent in (None, *known):
                fields.add_to(holding(known, absent))
            taken += 1
        elif known.keys() >= set(cls._RULE_TAGS):
            with pytest.raises(ValueError) as caught:
                fields.add_to(holding(known))
            assert caught.value.violations == order.validate(case["order"], now=NOW)
            turned_down += 1
    assert taken > 20 and turned_down


def holding(known, absent=None):
    target = simplefix.FixMessage()
    for tag in known.keys() - {absent}:
        target.append_pair(tag, known[tag])
    return target
