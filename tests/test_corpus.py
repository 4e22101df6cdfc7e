"""Other people's files, where they lie beside the checkout."""

import json
import random
import re
import warnings
from datetime import time
from decimal import Decimal

import pytest

import atdlgen
from support import (
    NOW,
    assert_clean,
    corpus,
    corpus_module,
    diagnostics,
    python,
    quickfix,
    shared,
)

ENTRIES = [
    None,
    True,
    False,
    0,
    1,
    25,
    Decimal("0.5"),
    1_000_000,
    "text",
    time(9, 45),
    time(15),
    NOW,
]


def test_the_conformance_cases():
    result = python(shared("conformance/run_cases.py"))
    assert result.stdout == "827 passed, 0 failed\n", result.stdout + result.stderr


def test_the_inputs_that_release_1_got_wrong(tmp_path):
    quickfix()
    options = "-q", "-p", "no:cacheprovider"
    result = python("-B", "-m", "pytest", *options, shared("faults"), cwd=tmp_path)
    assert re.search(r"(?m)^\d+ passed in ", result.stdout), result.stdout


def test_the_output_for_every_file_is_clean(tmp_path):
    assert len(atdlgen.generate(corpus(), tmp_path / "pkg").modules) > 50
    assert_clean(tmp_path / "pkg")


@pytest.mark.parametrize(
    ("name", "line", "code"),
    [
        ("mismatched-tag", 25, "malformed-xml"),
        ("not-fixatdl", 2, "not-fixatdl"),
        ("pre-1.1-format", 3, "old-format"),
        ("vendor-root-strategy", 2, "not-fixatdl"),
    ],
)
def test_refusals(name, line, code):
    (error,) = diagnostics(shared(f"corpus/refuse/{name}.xml").read_bytes())
    assert (error.line, error.code) == (line, code)


def test_every_valid_case_reads_back_to_the_same_bytes():
    cases = map(json.loads, shared("conformance/cases.jsonl").read_text().splitlines())
    valid = [case for case in cases if "fields" in case]
    assert len(valid) > 500
    for case in valid:
        cls = corpus_module(shared("corpus") / case["file"]).STRATEGIES[
            case["strategy"]
        ]
        fields = cls.from_dict(case["values"]).to_fix(case["order"], now=NOW)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "ambiguous shared tag")
            again = cls.from_fix(fields.encode())
        assert cls.from_dict(again.to_dict()).to_fix(case["order"], now=NOW) == fields


def test_every_ticket_settles_under_a_random_walk():
    chance, changes, orders = random.Random(5), 0, 0
    for cls in (
        c for path in corpus() for c in corpus_module(path).STRATEGIES.values()
    ):
        ticket = cls.ticket({"Side": "1", "Price": "9.5", "OrderQty": 10**7}, now=NOW)
        controls = [*ticket.controls, *(c for leg in ticket.legs for c in leg.controls)]
        for _ in range(150):
            control = chance.choice(controls)
            ids = [item.id for item in control.items]
            value = chance.choice([*ids, set(ids[:1]), None] if ids else ENTRIES)
            before = [c.value for c in controls]
            try:
                control.value = value
                changes += 1
            except ValueError as error:
                assert error.violations[0].code in ("type", "immutable"), error
                assert [c.value for c in controls] == before
            if not ticket.validate():
                order = ticket.build()
                assert cls.ticket(now=NOW, original=order).build() == order
                orders += 1
    assert changes > 5000 and orders > 1000


def test_diff_of_near_relatives(cli):
    old, new = (
        shared(f"corpus/brokers/{name}.xml")
        for name in ("PowerFill TWAP", "barx-powerfill-twap")
    )
    assert cli("diff", old, old) == (0, "No changes.\n", "")
    assert "the transport was tags, is now the 957 group" in cli("diff", old, new)[1]
