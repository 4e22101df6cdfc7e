"""The conformance cases on real providers' files, as they would stand in a log."""

import json
from itertools import groupby

import atdlgen
from atdlgen._runtime.wire.standard_fields import read_order
from support import NOW, shared


def logged(module, case, fix):
    """A case as a line of a log. None if the line could not say what the case does."""
    if not set(case.get("faults", ())) <= {"range"}:
        return None
    cls = module.STRATEGIES[case["strategy"]]
    fields, _ = cls.from_dict(case["values"])._draft(case["order"], now=NOW)
    standard = read_order(case["order"] or {}, cls._NAMES, [])
    text = "".join(f"{tag}={value}\x01" for tag, value in [*standard.items(), *fields])
    if case["order"] is None:
        return f"52=20260701-12:00:00\x01{text}"
    return fix(cls.MSG_TYPE, text[:-1])


def test_the_audit_agrees_with_each_case(fix, orders):
    lines = shared("conformance/cases.jsonl").read_text(encoding="utf-8").splitlines()
    wrong, count = [], 0
    for name, cases in groupby(map(json.loads, lines), lambda case: case["file"]):
        path = shared("corpus") / name
        module = atdlgen.load(path)
        sent = [(case, line) for case in cases if (line := logged(module, case, fix))]
        found = orders([line for _, line in sent], atdl=[path])
        for (case, _), order in zip(sent, found, strict=True):
            rules = [v["message"] for v in order["violations"] if v["code"] == "rule"]
            verdict = sorted(set(order["codes"]) - {"rule"}), [
                " ".join(r.split()) for r in rules
            ]
            if verdict != (case.get("faults", []), case.get("rules", [])):
                wrong.append((case, order))
        count += len(sent)
    assert (wrong, count > 600) == ([], True)
