"""Cancel/replace."""

import pickle

import pytest
import simplefix

from support import algo, document, edit, module_of, param, refused, rule, strategy

FIXED = {"mutableOnCxlRpl": "false"}
REVERTS = {"revertOnCxlRpl": "true"}


@pytest.mark.parametrize(("before", "after"), [(1, 2), (None, 1), (1, None)])
def test_an_immutable_parameter_cannot_be_changed_added_or_cleared(before, after):
    cls = algo(param(**FIXED))
    assert refused(cls(a=after).to_fix_replace, cls(a=before)) == ["immutable"]


def test_values_are_compared_as_sent():
    cls = algo(param("A", "Price", precision=1, **FIXED), param("B", "Int", 7002))
    assert str(cls(a=1.04, b=2).to_fix_replace(cls(a=1, b=1))) == "847=X|7001=1|7002=2"


def test_a_change_of_strategy():
    body = strategy(param(**FIXED)), strategy(
        param(**FIXED), name="Other", wireValue="O"
    )
    strict, free = (
        module_of(document(*body, changeStrategyOnCxlRpl=v)) for v in (None, "true")
    )
    assert refused(strict.Other().to_fix_replace, strict.Algo()) == ["immutable"]
    assert str(free.Other(a=1).to_fix_replace(free.Algo(a=1))) == "847=O|7001=1"
    assert refused(free.Other(a=2).to_fix_replace, free.Algo(a=1)) == ["immutable"]
    assert refused(free.Algo().to_fix_replace, strict.Algo()) == ["immutable"]


def test_a_reverting_parameter_is_judged_with_the_original_value_and_not_sent():
    cls = algo(
        param(use="required", **REVERTS, **FIXED),
        param("B", "Int", 7002),
        rule(edit("B", "GT", field2="A")),
    )
    original = cls(a=5, b=6)
    assert str(cls(a=None, b=7).to_fix_replace(original)) == "847=X|7002=7"
    assert refused(cls(a=None, b=4).to_fix_replace, original) == ["rule"]
    assert "type" in refused(cls(a="5", b=7).to_fix_replace, original)


def test_a_false_that_sends_nothing_cannot_undo_a_reverting_true():
    cls = algo(param("A", "Boolean", falseWireValue="{NULL}", **REVERTS))
    assert refused(cls(a=False).to_fix_replace, cls(a=True)) == ["transport"]
    assert str(cls(a=False).to_fix_replace(cls(a=False))) == "847=X"


def test_nor_can_any_other_choice_that_sends_nothing():
    cls = algo(
        param("A", "MultipleCharValue", pairs="X=x Y=y", invertOnWire="true", **REVERTS)
    )
    assert refused(cls(a=set(cls.A)).to_fix_replace, cls(a={cls.A.X})) == ["transport"]


def on_simplefix(fields):
    message = simplefix.FixMessage()
    fields.add_to(message)
    return message


SENT = [
    lambda fields: fields,
    lambda fields: pickle.loads(pickle.dumps(fields)),
    lambda fields: fields.encode(),
    str,
    list,
    on_simplefix,
]


@pytest.mark.parametrize("form", SENT)
def test_what_was_sent_shows_a_change_in_place(form):
    order = algo(param(**FIXED), param("B", "Int", 7002))(a=1, b=1)
    sent = form(order.to_fix())
    order.b = 2
    assert str(order.to_fix_replace(sent)) == "847=X|7001=1|7002=2"
    order.a = 2
    assert refused(order.to_fix_replace, sent) == ["immutable"]


@pytest.mark.parametrize("form", SENT)
def test_what_was_sent_names_its_strategy(form):
    body = strategy(param(**FIXED)), strategy(param(), name="Other", wireValue="O")
    strict, free = (
        module_of(document(*body, changeStrategyOnCxlRpl=v)) for v in (None, "true")
    )
    assert refused(strict.Other().to_fix_replace, form(strict.Algo().to_fix())) == [
        "immutable"
    ]
    sent = form(free.Algo(a=1).to_fix())
    assert str(free.Other(a=1).to_fix_replace(sent)) == "847=O|7001=1"
    assert refused(free.Other(a=2).to_fix_replace, sent) == ["immutable"]


def test_a_kept_value_is_carried_down_a_chain_of_replaces():
    cls = algo(
        param(use="required", **REVERTS),
        param("B", "Int", 7002),
        rule(edit("B", "GT", field2="A")),
    )
    second = cls(a=None, b=7).to_fix_replace(cls(a=5, b=6).to_fix())
    assert str(cls(a=None, b=8).to_fix_replace(second)) == "847=X|7002=8"
    assert refused(cls(a=None, b=4).to_fix_replace, second) == ["rule"]
    # Its text does not hold the kept value, but is a good original all the same.
    assert str(cls(a=1, b=2).to_fix_replace(str(second))) == "847=X|7001=1|7002=2"


def test_a_standard_tag_that_the_caller_sets_is_no_change():
    cls = algo(param("Limit", "Price", 44, **FIXED))
    assert str(cls().to_fix_replace("44=9.50|847=X", {"Price": 9.5})) == "847=X"
    assert refused(cls().to_fix_replace, "44=9.50|847=X", {"Price": 9}) == ["immutable"]


def test_an_original_that_cannot_be_read():
    order = algo(param())()
    assert refused(order.to_fix_replace, "847=X|7001=x") == ["format"]
    assert refused(order.to_fix_replace, "847=Y") == ["unknown"]
    with pytest.raises(TypeError, match="what was sent"):
        order.to_fix_replace(None)


def test_nor_can_the_caller_change_it_further_down_the_chain():
    cls = algo(param("Floor", "Qty", 111, **FIXED))
    for sent in (
        cls().to_fix({111: 500}),
        cls().to_fix_replace(cls(floor=500), {111: 500}),
    ):
        sent = cls().to_fix_replace(sent)
        assert str(cls(floor=500).to_fix_replace(sent)) == "847=X|111=500"
        assert refused(cls().to_fix_replace, sent, {111: 900}) == ["immutable"]


def test_a_kept_value_is_not_sent_so_the_caller_may_set_its_standard_tag():
    cls = algo(param("Limit", "Price", 44, **REVERTS), param("Note", "Data", 355))
    message = on_simplefix(cls(limit=6).to_fix())
    cls(note="abc").to_fix_replace(cls(limit=5)).add_to(message)
    assert str(message) == "847=X|44=6|354=3|355=abc"


def test_a_message_is_read_as_the_strategy_that_fits_it():
    module = module_of(
        document(strategy(param()), strategy(param("B", "Int", 7002), name="Other"))
    )
    sent = str(module.Other(b=1).to_fix())
    assert refused(module.Algo().to_fix_replace, sent) == ["immutable"]


def test_stored_fields_are_read_again_once_the_provider_has_changed():
    old, new = (algo(param(name, **FIXED)) for name in "AB")
    names = (cls.__module__.encode() for cls in (old, new))
    sent = pickle.loads(pickle.dumps(old(a=1).to_fix(), 0).replace(*names))
    assert str(new(b=1).to_fix_replace(sent)) == "847=X|7001=1"
    assert refused(new().to_fix_replace, sent) == ["immutable"]


@pytest.mark.filterwarnings("error")
def test_to_fix_serves_a_replace_whose_original_is_not_at_hand():
    assert str(algo(param(**FIXED))(a=1).to_fix("35=G|41=first")) == "847=X|7001=1"
