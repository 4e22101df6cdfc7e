"""The conformance cases, written out as literal Python."""

import datetime
import json
from collections import Counter
from decimal import Decimal
from enum import Enum
from itertools import groupby

from support import NOW, ROOT, corpus_module, shared

HEAD = "import datetime\nimport zoneinfo\nfrom decimal import Decimal\nfrom pkg import {} as m\n"


def literal(value):
    if isinstance(value, Enum):
        return f"m.{type(value).__qualname__}.{value.name}"
    if isinstance(value, set | frozenset):
        return f"{{{', '.join(sorted(map(literal, value)))}}}" if value else "set()"
    if isinstance(value, list):
        return f"[{', '.join(map(literal, value))}]"
    if hasattr(value, "PARAMETERS"):
        given = ((name, getattr(value, name)) for name in value.__slots__)
        arguments = (f"{name}={literal(v)}" for name, v in given if v is not None)
        return f"m.{type(value).__qualname__}({', '.join(arguments)})"
    assert isinstance(value, str | int | Decimal | datetime.date | datetime.time)
    return repr(value)


def written_out(project):
    """Each case with its instance, and the file and the line of its constructor."""
    lines = shared("conformance/cases.jsonl").read_text(encoding="utf-8").splitlines()
    by_file = groupby(map(json.loads, lines), lambda case: case["file"])
    for number, (name, cases) in enumerate(by_file):
        path = shared("corpus") / name
        project.generate(**{f"provider_{number}": path.read_bytes()})
        text = HEAD.format(f"provider_{number}")
        for case in cases:
            cls = corpus_module(path).STRATEGIES[case["strategy"]]
            algo = cls.from_dict(case["values"])
            yield case, algo, f"orders_{number}", text.count("\n") + 1
            send = "" if case["order"] is None else f".to_fix({case['order']})"
            text += f"{literal(algo)}{send}\n"
        project.write(f"orders_{number}.py", text)


def test_every_certain_violation_is_reported_and_no_accepted_order(project):
    cases = list(written_out(project))
    found = project.errors(*{f"{file}.py" for _, _, file, _ in cases})
    counts = Counter()
    for case, algo, file, line in cases:
        errors = found[file][line]
        if "fields" in case:
            assert errors == [], case
            counts["accepted"] += 1
            continue
        violations = algo.validate(case["order"], now=NOW)
        expected = {
            ("rule" if v.code == "rule" else "value", " ".join(v.message.split()))
            for v in violations
            if v.code != "transport"
        }
        assert set(errors) == expected, case
        rules = {words for code, words in errors if code == "rule"}
        assert rules == set(case["rules"]), case
        if "range" in case["faults"] or rules:
            assert errors, case
            counts["broken"] += 1
    manual = " ".join((ROOT / "docs/mypy.md").read_text(encoding="utf-8").split())
    assert f"all {counts['broken']} that break a bound or a rule" in manual
    assert f"none of the {counts['accepted']} that are accepted" in manual
