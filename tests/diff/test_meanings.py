"""Rules and bounds are judged by the orders that they refuse."""

import json
import zipfile

import pytest

from atdlgen._solve import oracle
from support import document, edit, logic, param, rule, save, strategy, tag

A, B = param(use="required"), param("B", "Int", 7002)
LOW, HIGH = edit("A", "GE", 1), edit("A", "LE", 9)
PRICE = param("A", "Price", use="required")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (A + rule(LOW), A + rule(edit("A", "GT", 0))),
        (A + rule(LOW), A + rule(logic("NOT", edit("A", "LT", 1)))),
        (A + rule(logic("AND", LOW, HIGH)), A + rule(LOW, "low") + rule(HIGH, "high")),
        (A + rule(LOW, "low") + rule(HIGH, "high"), A + rule(logic("AND", LOW, HIGH))),
        (A + rule(HIGH), A + rule(edit("A", "LE", 20))),
        (A, A + B + rule(logic("OR", edit("B", "NX"), edit("B", "LT", field2="A")))),
        (A + rule(HIGH), param(use="required", maxValue=9)),
        (param(use="required", maxValue=9), A + rule(HIGH)),
        (
            param("A", "Price", use="required", precision=2) + rule(edit("A", "GT", 0)),
            param("A", "Price", use="required", precision=2)
            + rule(edit("A", "GE", "0.01")),
        ),
    ],
)
def test_what_refuses_no_valid_order_is_compatible(diff, old, new):
    assert {level for level, _ in diff(old, new)} == {"compatible"}


@pytest.mark.parametrize(
    ("old", "new", "values", "order"),
    [
        (A + B, A + B + rule(edit("A", "LE", 50)), {"A": 100}, {}),
        (A, A + B + rule(edit("B", "LT", field2="A")), {"A": 5}, {}),
        (PRICE + rule(edit("A", "GT", 0)), PRICE + rule(LOW), {"A": "0.5"}, {}),
        (PRICE + rule(HIGH), PRICE + rule(edit("A", "LT", 9)), {"A": "9"}, {}),
        (A, A + rule(edit("FIX_OrdType", "EQ", 2)), {"A": 5}, {"OrdType": "1"}),
        (param(), param(maxValue=1234), {"A": 2000}, {}),
        (param(), A, {}, {}),
        ("", A, {}, {}),
        (param() + B, param(), {"B": 5}, {}),
        (param(pairs="x=1 y=2"), param(pairs="x=1"), {"A": "2"}, {}),
        (param("A", "String"), param("A", "Char"), {"A": "AAA"}, {}),
        (param("A", "String"), param("A", "String", maxLength=3), {"A": "AAAA"}, {}),
        ("", param("A", "Qty", 111, minValue=100), {}, {"MaxFloor": "50"}),
    ],
)
def test_what_refuses_a_valid_order_shows_one(changes, old, new, values, order):
    (change,) = (c for c in changes(old, new) if c["level"] == "breaking")
    assert change["example"] == {"values": values, "order": order}


def test_the_example_for_a_second_leg_rule_has_two_legs(changes):
    legs = tag("Leg", param())
    new = legs + rule(logic("NOT", edit("A", "GT", 7, legNo=2)))
    (change,) = changes(legs, new)
    assert [leg.get("A") for leg in change["example"]["values"]["legs"]] == [None, 10]


def test_a_change_that_shows_only_in_winter_names_its_day(changes):
    old, new = (
        param(
            "A",
            "UTCTimeOnly",
            maxValue=bound,
            localMktTz="Europe/London",
            minValue="09:00:00",
        )
        for bound in ("16:00:00", "15:00:00Z")
    )
    (change,) = changes(old, new)
    assert change["level"] == "breaking"
    assert change["example"]["now"][5:7] == "01"


def test_losing_the_group_strands_a_value(changes):
    body = strategy(param("A", "Int", None))
    found = changes(document(body, tag957Support="true"), document(body))
    assert [c["example"]["values"] for c in found if "example" in c] == [{"A": 5}]


@pytest.mark.parametrize(("old", "new"), [("Int", "String"), ("String", "Int")])
def test_a_type_that_alters_how_a_rule_compares_breaks(diff, old, new):
    def body(kind, condition):
        return param("A", kind, pairs="x=9 y=10", use="required") + rule(condition)

    below, unequal = edit("A", "LT", 11), edit("A", "NE", 9)
    assert ("breaking", "type") in diff(body(old, below), body(new, below))
    assert {level for level, _ in diff(body(old, unequal), body(new, unequal))} == {
        "compatible"
    }


def test_an_unchanged_rule_can_refuse_changed_values(changes):
    old, new = (
        param("A", "Char", pairs=p) + rule(edit("A", "NE", 3)) for p in ("x=1", "x=3")
    )
    (change,) = (c for c in changes(old, new) if c["kind"] == "rule")
    assert change["example"]["values"] == {"A": "x"}


def test_unknown_counts_as_breaking_and_is_said(changes, monkeypatch):
    monkeypatch.setattr(oracle, "STEPS_FOR_A_STRATEGY", -1)
    (change,) = changes(A + rule(HIGH), A + rule(edit("A", "LE", 20)))
    assert change["level"] == "breaking"
    assert "it is unknown whether that refuses an order" in change["message"]


def test_python_names_stand_beside_the_files(cli):
    old, new = (
        save(document(strategy(param("p_MaxQty", pairs=pairs), name="my algo")))
        for pairs in ("e_Low=1 e_VeryHigh=2", "e_Low=1")
    )
    assert (
        "my algo.p_MaxQty (MyAlgo.max_qty): the member e_VeryHigh (MaxQty.VERY_HIGH)"
        in cli("diff", old, new)[1]
    )


def test_a_folder_against_a_zip_follows_each_strategy_to_its_own_file(cli, tmp_path):
    def file(name, **root):
        return document(strategy(name=name, wireValue=name), **root)

    (tmp_path / "old").mkdir()
    for name in "AB":
        (tmp_path / f"old/{name}.xml").write_text(file(name))
    with zipfile.ZipFile(tmp_path / "new.zip", "w") as archive:
        archive.writestr("one.xml", file("B", strategyIdentifierTag=7000))
        archive.writestr("two.xml", file("A"))
    _, output, _ = cli(
        "diff", tmp_path / "old", tmp_path / "new.zip", "--format", "json"
    )
    assert [(c["strategy"], c["message"]) for c in json.loads(output)["changes"]] == [
        ("B", "the strategy tag was 847, is now 7000")
    ]


def test_a_providers_amendments_hold_on_both_sides(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, most in (("acme", 50), ("update", 40)):
        (tmp_path / f"{name}.xml").write_text(document(strategy(param(maxValue=most))))
    house = tag("Strategy", tag("Parameter", name="A", maxValue=10), name="Algo")
    (tmp_path / "house.xml").write_text(tag("Amendments", house))
    (tmp_path / "pyproject.toml").write_text(
        '[tool.atdlgen]\noutput = "pkg"\n[tool.atdlgen.providers.acme]\n'
        'source = "acme.xml"\namend = "house.xml"\n'
    )
    assert cli("diff", "acme", "update.xml")[:2] == (0, "No changes.\n")
    assert cli("diff", "acme.xml", "update.xml")[0] == 1


def test_two_providers_keep_their_own_amendments(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "acme.xml").write_text(document(strategy(param())))
    house = tag("Strategy", tag("Parameter", name="A", maxValue=10), name="Algo")
    (tmp_path / "house.xml").write_text(tag("Amendments", house))
    (tmp_path / "pyproject.toml").write_text(
        '[tool.atdlgen.providers]\nplain = {source = "acme.xml"}\n'
        'capped = {source = "acme.xml", amend = "house.xml"}\n'
    )
    assert "the maximum was none, is now 10" in cli("diff", "plain", "capped")[1]


def test_a_warning_of_the_update_can_be_ignored(cli):
    paths = [save(document(strategy(param(**slip)))) for slip in ({}, {"maxVal": 1})]
    assert "warning unknown-attribute" in cli("diff", *paths)[2]
    assert cli("diff", *paths, "--ignore=unknown-attribute") == (0, "No changes.\n", "")


def test_a_chosen_strategy_that_one_side_lacks_is_a_change(cli):
    old, new = save(document(strategy())), save(document(strategy(name="Other")))
    status, output, _ = cli("diff", old, new, "--strategy", "Algo")
    assert (status, output) == (1, "Breaking (1)\n  Algo: the strategy is removed\n")
