"""Tickets that are copied, and tickets opened on what was sent."""

import copy
import pickle
from datetime import datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import pytest
import simplefix

from brokers.larkspur import POV, VWAP, Iceberg
from brokers.quillon import Pairs
from support import NOW, algo, control, edit, layout, param, refused, when, wire

HALF_PAST_ONE = datetime(2026, 11, 1, 1, 30, tzinfo=ZoneInfo("America/New_York"))
each_clone = pytest.mark.parametrize(
    "clone",
    [copy.copy, copy.deepcopy, lambda ticket: pickle.loads(pickle.dumps(ticket))],
    ids=["copy", "deepcopy", "pickle"],
)


def pair():
    legs = [
        Pairs.Leg(hedge_ratio=side, order={"Symbol": "A", "Side": str(side)})
        for side in (1, 2)
    ]
    return Pairs(spread_limit=1, legs=legs)


def on_a_message(order, *pairs):
    message = simplefix.FixMessage()
    for tag, value in pairs:
        message.append_pair(tag, value)
    order.to_fix(message).add_to(message)
    return message


@each_clone
def test_a_copy_sends_its_values_and_goes_its_own_way(clone):
    ticket = VWAP.ticket(now=NOW)
    ticket["c_WouldPrice"].value = 9.5
    ticket["c_Style"].value = "e_Passive"
    before = wire(ticket.build())
    other = clone(ticket)
    assert (wire(other.build()), other["c_MaxPctVolume"].errors) == (before, [])
    other["c_Style"].value = "e_Aggressive"
    assert other.build().would_price == 9.5  # What the rule took away comes back.
    assert other["c_MaxPctVolume"].errors != []
    assert (wire(ticket.build()), ticket["c_MaxPctVolume"].errors) == (before, [])


@each_clone
def test_a_copy_keeps_its_legs_and_its_original(clone):
    ticket = Pairs.ticket(original=pair())
    other = clone(ticket)
    other.legs[0]["c_Leads"].value = True
    assert [leg.leads for leg in other.build().legs] == [True, None]
    assert refused(setattr, other.legs[1]["c_HedgeRatio"], "value", 3) == ["immutable"]
    other.remove_leg(0)
    assert ticket.build() == pair()


@each_clone
def test_a_copy_still_reads_standard_fields(clone):
    selling = when(edit("FIX_Side", "EQ", "2"), enabled="false")
    cls = algo(param(), layout(control("a", "TextField", "A", selling)))
    other = clone(cls.ticket({"Side": "2"}))
    other["a"].value = 1
    assert (wire(other.build()), other["a"].enabled) == ("7001=1", False)


def test_a_replace_sees_a_change_of_fold():
    original = POV(target_rate=0.1, start_time=HALF_PAST_ONE, end_time=HALF_PAST_ONE)
    ticket, later = POV.ticket(original=original), HALF_PAST_ONE.replace(fold=1)
    ticket["c_EndTime"].value = later
    assert wire(ticket.build()).endswith("7111=20261101-06:30:00")
    assert refused(setattr, ticket["c_StartTime"], "value", later) == ["immutable"]


def test_a_replace_sees_a_change_of_an_offset_that_is_sent():
    cls = algo(param("A", "TZTimestamp"))
    ticket = cls.ticket(original=cls(a=NOW))
    ticket["A"].value = NOW.astimezone(timezone(timedelta(hours=2)))
    assert wire(ticket.build()) == "7001=20260701-14:00:00+02"


def test_changing_the_original_later_hides_nothing():
    original = pair()
    ticket = Pairs.ticket(original=original)
    original.spread_limit = 5
    original.legs[0].order["Symbol"] = "B"
    original.legs.pop()
    assert ticket.build() == pair()
    ticket.remove_leg(1)
    assert "immutable" in [violation.code for violation in ticket.validate()]


def test_what_a_ticket_builds_shares_nothing_with_it():
    ticket = POV.ticket(original=POV(target_rate=0.1, venues={POV.Venues.LIT}))
    ticket.build().venues.add(POV.Venues.DARK)
    assert ticket.build().venues == {POV.Venues.LIT}


@pytest.mark.parametrize(
    "form", [lambda o: o.to_fix(), lambda o: o.to_fix().encode(), on_a_message]
)
def test_the_original_may_be_what_was_sent(form):
    ticket = Pairs.ticket(original=form(pair()))
    assert ticket.build() == pair() and not ticket.legs[0]["c_HedgeRatio"].enabled
    assert refused(POV.ticket, original=form(pair())) == ["unknown"]
    with pytest.raises(TypeError, match="must be a POV"):
        POV.ticket(original=Iceberg(display_qty=100).to_fix())


def test_the_original_of_a_basket_is_its_messages():
    ticket = Pairs.ticket(original=pair().to_fix_orders(basket_id="b"))
    assert ticket.build() == pair()


def test_an_earlier_use_of_the_strategy_in_the_message_is_no_conflict():
    sent = Iceberg(display_qty=200, jitter=0.1)
    message = on_a_message(sent, (38, 1000), (40, 2))
    ticket = Iceberg.ticket(message, original=message)
    ticket["c_DisplayQty"].value, ticket["c_Jitter"].value = 300, None
    assert ticket.validate() == []
    ticket["c_DisplayQty"].value = 1000
    assert [violation.code for violation in ticket.validate()] == ["rule"]


def test_nor_are_its_group_and_its_legs():
    cls = algo(param("A", "Int", None), tag957Support="true")
    ticket = cls.ticket(on_a_message(cls(a=1)))
    ticket["A"].value = 2
    assert ticket.validate() == []
    message = on_a_message(pair())
    ticket = Pairs.ticket(message, original=message)
    ticket["c_SpreadLimit"].value = 2
    assert ticket.validate() == []


def test_the_callers_own_standard_field_still_conflicts():
    ticket = Iceberg.ticket({"MaxFloor": 200, "OrderQty": 1000, "OrdType": "2"})
    assert [violation.code for violation in ticket.validate()] == ["conflict"]


def test_a_filled_ticket_locks_nothing():
    ticket = Pairs.ticket()
    ticket._fill(pair())
    assert ticket.build() == pair()
    ticket.legs[0]["c_HedgeRatio"].value = 3
    assert (ticket.build().legs[0].hedge_ratio, ticket.validate()) == (3, [])


@pytest.mark.parametrize("kind", ["CheckBox", "RadioButton"])
def test_null_unticks_a_box_which_then_sends_false(kind):
    clears = when(edit("off", "EQ", "true"), value="{NULL}")
    box = control("a", kind, "A", clears, initValue="true")
    ticket = algo(
        param("A", "Boolean"), layout(control("off", "CheckBox"), box)
    ).ticket()
    ticket["off"].value = True
    assert (ticket["a"].value, wire(ticket.build())) == (False, "7001=N")
    ticket["off"].value = False
    assert wire(ticket.build()) == "7001=Y"
