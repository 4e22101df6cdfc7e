"""atdlgen cases."""

import csv
import io
import json
import os
from itertools import pairwise

import pytest

import atdlgen
from atdlgen._solve import oracle
from support import (
    NOW,
    ROOT,
    command,
    corpus,
    document,
    edit,
    logic,
    param,
    rule,
    save,
    strategy,
    tag,
)

DATE = "--date", "2026-07-01"
A, B = param(use="required"), param("B", "Int", 7002)


def replay(path, cases):
    """Hold each case to the class, through its public methods alone."""
    classes = atdlgen.load(path).STRATEGIES
    for case in cases:
        assert list(case) == [
            "strategy",
            "purpose",
            "values",
            "order",
            "fix",
            "violations",
        ]
        try:
            algo = classes[case["strategy"]].from_dict(case["values"])
            if getattr(algo, "legs", None) and algo.LEGS.msg_types == ("D",):
                messages = algo.to_fix_orders(case["order"], basket_id="B1", now=NOW)
            else:
                messages = [algo.to_fix(case["order"], now=NOW)]
        except ValueError as error:
            found = [{"code": v.code, "message": v.message} for v in error.violations]
            assert found == case["violations"]
        else:
            assert ("\n".join(map(str, messages)), []) == (
                case["fix"],
                case["violations"],
            )


@pytest.fixture
def pack(cli):
    """The FIX text after the strategy tag and the codes, by purpose; and the gaps."""

    def run(*body, **attributes):
        path = save(document(strategy(*body, **attributes)))
        status, output, notes = cli("cases", path, "--format", "json", *DATE)
        assert status == 0
        replay(path, cases := json.loads(output))
        found = {
            c["purpose"]: (
                c["fix"].removeprefix("847=X|"),
                *(v["code"] for v in c["violations"]),
            )
            for c in cases
        }
        return found, [line for line in notes.splitlines() if "not covered:" in line]

    return run


def test_a_whole_pack(pack):
    style = param("Style", "Char", pairs="Low=L High=H", use="required")
    rate = param("MaxRate", "Percentage", 7002, minValue="0.01", maxValue="0.5")
    capped = logic("OR", edit("Style", "NE", "H"), edit("MaxRate", "LE", "0.3"))
    assert pack(style, rate, rule(capped, "Too fast.")) == (
        {
            "the smallest valid order": ("7001=L",),
            "a valid order with as many values as it can hold": ("7001=L|7002=0.25",),
            "Style is Low": ("7001=L",),
            "Style is High": ("7001=H|7002=0.25",),
            "without Style, which is required": ("847=X", "required"),
            "MaxRate at its minimum, 0.01": ("7001=L|7002=0.01",),
            "MaxRate below its minimum, 0.01": ("7001=L|7002=0", "range"),
            "MaxRate at its maximum, 0.5": ("7001=L|7002=0.5",),
            "MaxRate above its maximum, 0.5": ("7001=L|7002=0.51", "range"),
            'breaks the rule "Too fast."': ("7001=H|7002=0.5", "rule"),
        },
        [],
    )


@pytest.mark.parametrize(
    ("kind", "attributes", "edge", "past"),
    [
        ("Int", {"maxValue": 9}, "9", "10"),
        ("Price", {"maxValue": "0.996", "precision": 2}, "0.99", "1"),
        ("Float", {"minValue": "-1.25"}, "-1.25", "-1.26"),
        (
            "Percentage",
            {"maxValue": "0.4", "multiplyBy100": "true", "precision": 1},
            "40",
            "40.1",
        ),
        ("String", {"maxLength": 4}, "AAAA", "AAAAA"),
        ("MultipleCharValue", {"maxLength": 3, "pairs": "a=A b=B c=C"}, "A B", "A B C"),
        ("MonthYear", {"maxValue": "202612"}, "202612", "202701"),
        ("Tenor", {"minValue": "M3"}, "M3", "M2"),
        ("LocalMktDate", {"maxValue": "2031-12-31"}, "20311231", "20320101"),
        (
            "UTCTimeOnly",
            {"maxValue": "16:00:00", "localMktTz": "America/New_York"},
            "20:00:00",
            "20:00:01",
        ),
        (
            "UTCTimestamp",
            {"minValue": "09:00:00", "localMktTz": "Asia/Tokyo"},
            "20260701-00:00:00",
            "20260630-23:59:59",
        ),
        (
            "TZTimestamp",
            {"maxValue": "16:30:00", "localMktTz": "Europe/London"},
            "20260701-16:30:00+01",
            "20260701-16:30:01+01",
        ),
    ],
)
def test_each_bound_and_the_step_past_it(pack, kind, attributes, edge, past):
    *_, within, beyond = pack(param("A", kind, **attributes))[0].values()
    assert (within, beyond) == ((f"7001={edge}",), (f"7001={past}", "range"))


@pytest.mark.parametrize(
    ("kind", "low", "high", "expected"),
    [
        ("Qty", 0, 10**6, "100"),
        ("Qty", 123456, 10**7, "200000"),
        ("Float", "0.33", "0.34", "0.339"),
        ("Float", -3, 0, "-2"),
        ("Price", "1" + "0" * 40, "3" + "0" * 40, "2" + "0" * 40),
        ("UTCTimestamp", "09:00:00", "09:20:00", "20260701-09:15:00"),
    ],
)
def test_values_are_as_round_as_the_rules_allow(pack, kind, low, high, expected):
    between = rule(logic("AND", edit("A", "GT", low), edit("A", "LT", high)))
    cases, _ = pack(param("A", kind), between)
    assert cases["the smallest valid order"] == (f"7001={expected}",)


def test_a_crowded_interval_still_gets_finite_decimals(pack):
    names = [f"P{n}" for n in range(30)]
    chain = [edit(a, "LT", field2=b) for a, b in pairwise(names)]
    ends = edit(names[0], "GT", 0), edit(names[-1], "LT", "0.001")
    floats = (param(name, "Float", 7001 + n) for n, name in enumerate(names))
    cases, gaps = pack(*floats, rule(logic("AND", *chain, *ends)))
    assert gaps == []
    assert cases["the smallest valid order"][0].count("=0.000") == 30


def test_a_rule_is_broken_with_the_fewest_others(pack):
    rules = [rule(edit("A", "LT", n), str(n)) for n in (10, 20, 30)]
    cases, _ = pack(A, *rules)
    assert [len(cases[f'breaks the rule "{n}"']) - 1 for n in (10, 20, 30)] == [1, 2, 3]


def test_what_cannot_be_covered_is_listed_with_the_reason(pack):
    idle = logic("OR", edit("A", "NE", 1), edit("A", "NE", 2))
    rules = (
        rule(edit("A", "NE", 2), "Not 2."),
        rule(idle, "Idle."),
        rule(edit("Z", "EX"), "Slip."),
    )
    assert pack(param(pairs="x=1 y=2"), *rules)[1] == [
        'Algo: not covered: A is y: no such order is valid, because of the rule "Not 2."',
        'Algo: not covered: breaks the rule "Idle.": the types and the lists of values allow no such order',
        'Algo: not covered: breaks the rule "Slip.": it is skipped, as "Z" is no parameter of this strategy',
    ]


def test_parameters_that_exclude_each_other_are_each_sent(pack):
    cases, _ = pack(param(), B, rule(logic("XOR", edit("A", "EX"), edit("B", "EX"))))
    assert cases["with B"] == ("7002=5",)


def test_the_full_order_takes_a_member_that_sends_something(pack):
    cases, _ = pack(param("A", "String", pairs="none={NULL} dark=D"))
    assert cases["a valid order with as many values as it can hold"] == ("7001=D",)


def test_a_value_with_no_tag_is_never_dropped_from_the_text(pack):
    cases, gaps = pack(
        param("A", "Int", None, use="required"), rule(edit("A", "LT", 3))
    )
    assert cases['breaks the rule "no"'] == (
        "957=1|958=A|959=1|960=5",
        "rule",
        "transport",
    )
    assert "tag957Support" in gaps[0]


def test_a_basket_has_a_line_for_each_order(pack):
    cases, _ = pack(tag("Leg", A), commonIDTag=7100, requiredNumberOfLegs=2)
    assert cases["without A, which is required"] == (
        "55=AAA|54=1|847=X|7100=B1|7001=5\n55=BBB|54=2|847=X|7100=B1",
        "required",
    )


def test_a_rule_that_repeats_required_is_broken_by_leaving_the_value_out(pack):
    cases, _ = pack(A, rule(edit("A", "EX")))
    purpose = 'breaks the rule "no", which takes leaving out a required value'
    assert cases[purpose] == ("847=X", "required")


def test_unknown_is_said(pack, monkeypatch):
    monkeypatch.setattr(oracle, "STEPS_FOR_A_STRATEGY", -1)
    cases, gaps = pack(B, rule(edit("B", "NX")))
    assert not cases
    assert [gap.split(": ", 3)[3] for gap in gaps] == [
        "unknown: the solver's budget ran out"
    ] * 2


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(A1)", "＝1"])
def test_no_cell_is_a_formula(cli, text):
    members = param(text, "String", pairs={text: text}, use="required")
    path = save(
        document(strategy(members, rule(edit(text, "EX"), f"a\n{text}"), name=text))
    )
    rows = list(csv.DictReader(io.StringIO(cli("cases", path, "--format", "csv")[1])))
    assert {row["strategy"] for row in rows} == {f"'{text}"}
    assert {row["expected"] for row in rows} == {"accept", "reject"}
    lines = [
        line for row in rows for cell in row.values() for line in cell.splitlines()
    ]
    assert not any(line.lstrip().startswith(text[0]) for line in lines)


def test_the_same_input_gives_the_same_pack():
    first, second = (
        command(
            "cases",
            ROOT / "examples/quillon.xml",
            *DATE,
            env=os.environ | {"PYTHONHASHSEED": seed},
        ).stdout
        for seed in "12"
    )
    assert first == second
    assert first.endswith(" 0 not covered\n")


def test_a_date_that_is_none_is_wrong_usage(cli):
    assert cli("cases", "acme.xml", "--date", "tomorrow")[0] == 2


def test_on_the_corpus_every_rule_that_can_be_broken_is(cli):
    broken = idle = 0
    for path in corpus():
        _, output, notes = cli("cases", path, "--format", "json", *DATE)
        replay(path, cases := json.loads(output))
        assert "unknown:" not in notes and "did not confirm" not in notes
        for case in cases:
            if case["purpose"].startswith("breaks the rule"):
                by_omission = case["purpose"].endswith("leaving out a required value")
                codes = [violation["code"] for violation in case["violations"]]
                assert ("required" if by_omission else "rule") in codes
                broken += 1
        idle += notes.count("not covered: breaks the rule")
    assert (broken, idle) == (127, 12)


def test_a_long_chain_is_covered_by_small_changes_to_one_order(pack):
    names = [f"P{n}" for n in range(50)]
    numbers = (param(p, "Int", 7001 + n, use="required") for n, p in enumerate(names))
    chain = (rule(edit(a, "LT", field2=b), a) for a, b in pairwise(names))
    cases, gaps = pack(*numbers, *chain)
    assert (len(cases), gaps) == (101, [])
    first, *others = (set(fix.split("|")) for fix, *_ in cases.values())
    assert max(len(other - first) for other in others) == 1
    assert max(int(field.partition("=")[2]) for field in first) < 10**8
