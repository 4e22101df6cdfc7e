"""The conformance cases, written out as literal Python."""

import dataclasses
import datetime
import json
import random
from collections import Counter
from decimal import Decimal
from enum import Enum
from itertools import groupby

import pytest

from support import NOW, ROOT, corpus_module, shared

HEAD = """\
import datetime
from decimal import Decimal
from typing import Any
from pkg import {} as m
unknown: Any = None
"""


def literal(value):
    if isinstance(value, Enum):
        return f"m.{type(value).__qualname__}.{value.name}"
    if isinstance(value, set | frozenset):
        return f"{{{', '.join(sorted(map(literal, value)))}}}" if value else "set()"
    assert isinstance(value, str | int | Decimal | list | datetime.date | datetime.time)
    return repr(value)


def source(algo, order, hide):
    """An order in one line, with `unknown` for each value that `hide` picks."""
    arguments = []
    for field in dataclasses.fields(algo):
        if hide():
            arguments.append(f"{field.name}=unknown")
        elif (value := getattr(algo, field.name)) is not None:
            arguments.append(f"{field.name}={literal(value)}")
    line = f"m.{type(algo).__name__}({', '.join(arguments)})"
    if order is None:
        return line
    items = (f"{k!r}: {'unknown' if hide() else repr(v)}" for k, v in order.items())
    return f"{line}.to_fix({{{', '.join(items)}}})"


@pytest.fixture(scope="module")
def outcomes(desk):
    """Each case, its instance, and its errors when all is known and when some is not."""
    lines = shared("conformance/cases.jsonl").read_text(encoding="utf-8").splitlines()
    by_file = groupby(map(json.loads, lines), lambda case: case["file"])
    chance, written = random.Random(1).random, []
    for number, (name, cases) in enumerate(by_file):
        path, file = shared("corpus") / name, f"orders_{number}"
        desk.generate(**{f"provider_{number}": path.read_bytes()})
        text = HEAD.format(f"provider_{number}")
        for case in cases:
            cls = corpus_module(path).STRATEGIES[case["strategy"]]
            algo = cls.from_dict(case["values"])
            written.append((case, algo, file, text.count("\n") + 1))
            for hide in (lambda: False, lambda: chance() < 0.3):
                text += source(algo, case["order"], hide) + "\n"
        desk.write(f"{file}.py", text)
    found = desk.errors(*{f"{file}.py" for _, _, file, _ in written})
    return [
        (case, algo, set(found[file][line]), set(found[file][line + 1]))
        for case, algo, file, line in written
    ]


def test_every_broken_bound_and_rule_is_reported_and_no_accepted_order(outcomes):
    counts = Counter()
    for case, algo, errors, _ in outcomes:
        if "fields" in case:
            assert not errors, case
            counts["accepted"] += 1
            continue
        assert errors == {
            ("rule" if v.code == "rule" else "value", " ".join(v.message.split()))
            for v in algo.validate(case["order"], now=NOW)
            if v.code != "transport"
        }, case
        assert {words for code, words in errors if code == "rule"} == set(case["rules"])
        if "range" in case["faults"] or case["rules"]:
            assert errors, case
            counts["broken"] += 1
    manual = " ".join((ROOT / "docs/mypy.md").read_text(encoding="utf-8").split())
    assert f"all {counts['broken']} that break a bound or a rule" in manual
    assert f"none of the {counts['accepted']} valid ones" in manual


def test_knowing_less_never_adds_an_error(outcomes):
    for case, _, errors, fewer in outcomes:
        assert fewer <= errors, case
    assert any(fewer and fewer != errors for _, _, errors, fewer in outcomes)
