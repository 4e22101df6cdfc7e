"""One fault is one warning, with whatever `check` proves to follow from it."""

import json
import re

import pytest

from support import document, edit, logic, param, rule, save, strategy, tag

STYLE = param("S", "Char", 7003, pairs="Low=L High=H")
SMALL = param(maxValue=5)
TOO_LARGE = edit("A", "GT", 9)
CROSSED = param(use="required", minValue=2, maxValue=1)
IMPOSSIBLE = "impossible-comparison"


@pytest.fixture
def said(cli):
    """Each code, after its severity or "hence"; and the last line."""

    def run(body, *options):
        output = cli("check", save(document(strategy(*body))), *options)[1]
        found = re.findall(r"(?m)^(?: +(hence) )?\S+:\d+: (\w+) ([a-z-]+):", output)
        heads = [f"{hence or severity} {code}" for hence, severity, code in found]
        return heads, output.splitlines()[-1]

    return run


@pytest.mark.parametrize(
    ("body", "cause", "effect"),
    [
        ([CROSSED], "crossed-bounds", "no-valid-order"),
        (
            [param("A", "String", use="required", minLength=3, maxLength=2)],
            "crossed-bounds",
            "no-valid-order",
        ),
        (
            [param(maxValue=5, use="required"), rule(TOO_LARGE)],
            IMPOSSIBLE,
            "no-valid-order",
        ),
        ([tag("Leg", STYLE), rule(edit("S", "EQ", "Z"))], IMPOSSIBLE, "no-valid-order"),
        (
            [SMALL, rule(logic("OR", edit("A", "NX"), TOO_LARGE))],
            IMPOSSIBLE,
            "dead-value",
        ),
        ([STYLE, rule(edit("S", "NE", "Z"))], IMPOSSIBLE, "idle-rule"),
        ([STYLE, rule(edit("S", "NE", "High"))], "enum-id-in-rule", "idle-rule"),
        (
            [STYLE, SMALL, rule(logic("OR", edit("S", "NE", "Z"), edit("A", "EX")))],
            IMPOSSIBLE,
            "idle-rule",
        ),
    ],
)
def test_what_follows_stands_under_its_cause(body, cause, effect, said):
    assert said(body) == (
        [f"warning {cause}", f"hence {effect}"],
        "0 errors, 1 warning",
    )


def test_a_rule_that_is_idle_anyway_is_a_second_fault(said):
    idle = logic("OR", edit("A", "NE", 1), edit("A", "NE", 2), edit("S", "EQ", "Z"))
    assert said([STYLE, SMALL, rule(idle)])[1] == "0 errors, 2 warnings"


@pytest.mark.parametrize(
    ("option", "heads"),
    [
        ("--strict", ["error crossed-bounds", "hence no-valid-order"]),
        ("--ignore=crossed-bounds", ["warning no-valid-order"]),
        ("--ignore=no-valid-order", ["warning crossed-bounds"]),
    ],
)
def test_each_code_keeps_its_own_options(option, heads, said):
    assert said([CROSSED], option)[0] == heads


def test_a_program_gets_both_codes(cli):
    output = cli("check", save(document(strategy(CROSSED))), "--format=json")[1]
    codes = {found["code"] for found in json.loads(output)}
    assert codes == {"crossed-bounds", "no-valid-order"}
