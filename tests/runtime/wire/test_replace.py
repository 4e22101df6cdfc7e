"""Cancel/replace."""

import pytest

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
