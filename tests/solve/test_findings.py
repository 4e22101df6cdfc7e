"""The warnings of `atdlgen check` that take a proof."""

import json
import os
import signal
import threading
from itertools import combinations

import pytest

from atdlgen._codes.documents import PROVEN
from atdlgen._solve import oracle
from support import (
    EXAMPLES,
    control,
    corpus,
    document,
    edit,
    layout,
    logic,
    param,
    python,
    rule,
    save,
    shared,
    strategy,
    tag,
    when,
)

A, B = param(use="required"), param("B", "Int", 7002)
STYLE = param("S", "Char", 7003, pairs="Low=L High=H Off={NULL}")
STYLES = control("s", "DropDownList", "S", items="Low High Off")
HIGH = edit("s", "EQ", "High")
CAPPED = rule(logic("OR", edit("S", "NE", "H"), edit("A", "LE", 30)))
NEW_YORK = {"localMktTz": "America/New_York"}


@pytest.fixture
def proven(cli):
    def run(*body, **attributes):
        path = save(document(strategy(*body, **attributes)))
        found = json.loads(cli("check", path, "--format", "json")[1])
        assert all(each["severity"] == "warning" for each in found), found
        return [(d["code"], d["message"]) for d in found if d["code"] in PROVEN]

    return run


def spinner(*rules, to="A", **attributes):
    return control(to.lower(), "SingleSpinner", to, *rules, **attributes)


def clock(name, start):
    return control(name.lower(), "Clock", name, initValue=start, **NEW_YORK)


def times(start, end):
    moments = (
        param(n, "UTCTimestamp", t, use="required")
        for n, t in (("A", 7001), ("B", 7002))
    )
    return [
        *moments,
        layout(clock("A", start), clock("B", end)),
        rule(edit("B", "GT", field2="A")),
    ]


CASES = [
    ([A, rule(edit("A", "NX"))], "no-valid-order"),
    ([A, rule(edit("A", "GT", 1)), rule(edit("A", "LT", 2))], "no-valid-order"),
    (
        [
            param("A", "Price", use="required"),
            rule(edit("A", "GT", 1)),
            rule(edit("A", "LT", 2)),
        ],
        None,
    ),
    ([param(constValue=1), param("B", "Int", 7001, constValue=2)], "no-valid-order"),
    (
        [
            param("A", "Boolean", falseWireValue="{NULL}", use="required"),
            rule(edit("A", "NX")),
        ],
        "dead-value",
    ),
    (
        [param("A", "Char", 40, constValue=1), rule(edit("FIX_OrdType", "EQ", 2))],
        "no-valid-order",
    ),
    (
        [param("A", "Qty", 38, maxValue=5), rule(edit("FIX_OrderQty", "GT", 5))],
        "no-valid-order",
    ),
    ([param("A", "Int", None, use="required")], None),
    ([STYLE, rule(edit("S", "NE", "H"))], "dead-value"),
    ([STYLE, rule(edit("S", "EX"))], None),
    ([B, rule(edit("B", "NX"))], "dead-value"),
    (
        [param("A", "Price", minValue="0.001", maxValue="0.004", precision=2)],
        "dead-value",
    ),
    (
        [param("A", "MultipleStringValue", pairs="x=X y=LONG", maxLength=3)],
        "dead-value",
    ),
    (
        [
            param("A", "String", maxLength=2),
            rule(logic("OR", edit("A", "NX"), edit("A", "EQ", "ABC"))),
        ],
        "dead-value",
    ),
    ([param(minValue=2, maxValue=1)], None),
    ([B, rule(logic("OR", edit("B", "NE", 1), edit("B", "NE", 2)))], "idle-rule"),
    (
        [
            param("A", "String"),
            rule(logic("OR", edit("A", "NE", "X"), edit("A", "NE", "Y"))),
        ],
        "idle-rule",
    ),
    (
        [
            param("A", "String"),
            rule(
                logic("OR", edit("A", "NX"), edit("A", "LT", "M"), edit("A", "GE", "M"))
            ),
        ],
        "idle-rule",
    ),
    ([STYLE, rule(edit("S", "NE", "Z"))], "idle-rule"),
    (
        [
            param(use="required", maxValue=9),
            rule(edit("A", "LE", 9)),
            rule(edit("A", "EX")),
        ],
        None,
    ),
    ([A, layout(spinner(initValue=0)), rule(edit("A", "GT", 0))], "bad-default"),
    ([A, layout(spinner(initValue=1)), rule(edit("A", "GT", 0))], None),
    ([param(maxValue=5), layout(spinner(initValue=9))], None),
    (
        [param(maxValue=5), layout(spinner(when(edit("FIX_Side", "EX"), value=9)))],
        "bad-default",
    ),
    ([A, STYLE, layout(STYLES, spinner(when(HIGH, value=50))), CAPPED], "bad-default"),
    ([A, STYLE, layout(STYLES, spinner(when(HIGH, value=30))), CAPPED], None),
    ([A, STYLE, layout(STYLES, spinner(initValue=50)), CAPPED], None),
    (
        [
            A,
            STYLE,
            layout(STYLES, spinner(when(HIGH, value="{NULL}", enabled="false"))),
        ],
        "bad-default",
    ),
    (
        [
            A,
            layout(
                control("h", "CheckBox"),
                spinner(
                    when(edit("h", "EQ", "false"), value="{NULL}", enabled="false")
                ),
            ),
        ],
        None,
    ),
    (times("16:00:00", "09:30:00"), "bad-default"),
    (times("09:30:00", "16:00:00"), None),
    (
        [
            param("A", "Percentage", use="required"),
            layout(spinner(initValue=25)),
            rule(edit("A", "LE", "0.3")),
        ],
        None,
    ),
    (
        [
            param("A", "Percentage", use="required", multiplyBy100="true"),
            layout(spinner(initValue=25)),
            rule(edit("A", "LE", "0.3")),
        ],
        "bad-default",
    ),
    ([tag("Leg", A), rule(edit("A", "NE", field2="A"))], "no-valid-order"),
    (
        [
            tag("Leg", A),
            rule(edit("A", "EQ", 1, legNo=1)),
            rule(edit("A", "EQ", 2, legNo=3)),
        ],
        None,
    ),
    (
        [tag("Leg", A), rule(edit("A", "EQ", 1)), rule(edit("A", "EQ", 2, legNo=3))],
        "no-valid-order",
    ),
]


@pytest.mark.parametrize(("body", "code"), CASES)
def test_finding(proven, body, code):
    assert [code for code, _ in proven(*body)] == ([code] if code else [])


def test_the_fewest_rules_are_named_and_nothing_more_is_said_of_values(proven):
    rules = {
        "one": edit("A", "LT", field2="B"),
        "two": edit("B", "LT", 5),
        "three": edit("A", "GT", 9),
        "four": edit("A", "LT", 3),
        "five": edit("S", "NE", "H"),
    }
    body = A, B, STYLE, layout(spinner(initValue=0))
    assert proven(*body, *(rule(c, text) for text, c in rules.items())) == [
        (
            "no-valid-order",
            '"Algo" has no valid order: the rule "three" and the rule "four" cannot both hold',
        )
    ]


def test_a_long_list_gets_one_warning(proven):
    members = param("A", "String", pairs={f"m{n}": f"W{n}" for n in range(3000)})
    ((code, message),) = proven(members, rule(edit("A", "EQ", "W1"), "Only one."))
    assert code == "dead-value"
    assert '"m0", "m2", ' in message
    assert message.endswith('and 2990 more, because of the rule "Only one."')


def test_a_time_that_fits_in_winter_alone_is_not_dead(proven):
    def bounded(least):
        return param(
            "A", "UTCTimestamp", minValue=least, maxValue="16:00:00", **NEW_YORK
        )

    late = rule(logic("OR", edit("A", "NX"), edit("A", "EQ", "20:30:00Z")))
    assert proven(bounded("15:00:00"), late) == []
    assert [code for code, _ in proven(bounded("15:45:00"), late)] == ["dead-value"]


def puzzle():
    pigeons = [
        param(f"P{n}", "Int", 7001 + n, use="required", minValue=1, maxValue=14)
        for n in range(15)
    ]
    apart = (edit(f"P{a}", "NE", field2=f"P{b}") for a, b in combinations(range(15), 2))
    return [*pigeons, rule(logic("AND", *apart))]


def test_a_puzzle_runs_out_of_budget_and_says_so(proven):
    assert proven(*puzzle()) == [
        (
            "undecided",
            "it is unknown whether there is a valid order: the solver's budget ran out",
        )
    ]


def test_an_amendment_that_leaves_no_order_is_blamed(cli):
    house = tag("Strategy", rule(edit("A", "GT", 9), "House."), name="Algo")
    amendment = save(tag("Amendments", "\n", house).replace("val:", ""))
    path = save(document(strategy(param(maxValue=9, use="required"))))
    assert (
        f"{amendment}:2: warning no-valid-order"
        in cli("check", path, "--amend", amendment)[1]
    )


def test_bare_check_reads_the_project_and_compares_its_files(
    cli, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "acme").mkdir()
    for name, body in (("One", ""), ("Two", A + rule(edit("A", "NX")))):
        (tmp_path / f"acme/{name}.xml").write_text(document(strategy(body, name=name)))
    (tmp_path / "pyproject.toml").write_text(
        '[tool.atdlgen]\noutput = "pkg"\nstrict = true\n'
        '[tool.atdlgen.providers.acme]\nsource = "acme"\n'
    )
    status, output, _ = cli("check", "--format", "json")
    codes = [found["code"] for found in json.loads(output)]
    assert (status, codes) == (1, ["shared-wire-value", "no-valid-order"])


def test_our_examples_are_quiet(cli):
    assert cli("check", "--strict", *EXAMPLES)[:2] == (0, "")


def test_the_corpus_has_only_the_faults_that_we_have_read(cli):
    assert (
        cli(
            "check", "--strict", shared("corpus/official/SampleStrategiesFor-v1.1.xml")
        )[0]
        == 0
    )
    found = json.loads(cli("check", *corpus(), "--format", "json")[1])
    # Six files test for two trigger types that their lists do not offer.
    assert [d["code"] for d in found if d["code"] in PROVEN] == ["idle-rule"] * 12


def test_only_the_commands_that_reason_import_z3(tmp_path):
    script = f"""
import contextlib, sys, atdlgen
from atdlgen._cli import main
main([{str(EXAMPLES[0])!r}, "-o", {str(tmp_path / "pkg")!r}])
next(iter(atdlgen.load({str(EXAMPLES[0])!r}).STRATEGIES.values())).ticket()
for words in ([], ["check"], ["diff"], ["cases"]):
    with contextlib.suppress(SystemExit):
        main([*words, "--help"])
assert "z3" not in sys.modules
main(["check", {str(EXAMPLES[0])!r}])
assert "z3" in sys.modules
"""
    result = python("-c", script)
    assert result.returncode == 0, result.stderr


def test_ctrl_c_stops_the_solver(cli, monkeypatch):
    monkeypatch.setattr(oracle, "STEPS_FOR_A_QUESTION", 500_000_000)
    run = oracle.Oracle._run

    def interrupted(self, commands):
        if "check-sat" in commands:
            threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
        return run(self, commands)

    monkeypatch.setattr(oracle.Oracle, "_run", interrupted)
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        assert cli("check", save(document(strategy(*puzzle()))))[0] == 130
    finally:
        signal.signal(signal.SIGINT, earlier)
