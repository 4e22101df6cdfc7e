"""On random small strategies, the solver agrees with trying every order on the class.

Set ATDLGEN_SEEDS to a range such as 0:500 for a longer run.
"""

import json
import os
from datetime import datetime

import pytest

import atdlgen
from atdlgen._load import read_provider
from atdlgen._options import Options
from atdlgen._solve.clusters import Edition
from atdlgen._solve.inputs import Quantity, SomeOf
from atdlgen._solve.oracle import Oracle
from atdlgen._solve.orders import Orders
from atdlgen._solve.requirements import Requirements
from atdlgen._solve.terms import all_of, equal, negated
from atdlgen._sources import Request
from solve.samples import DAY, NOW, Sample

SEEDS = range(*map(int, os.environ.get("ATDLGEN_SEEDS", "0:25").split(":")))


def edition_of(path):
    (part,) = read_provider(Request("m", (path,), Options())).parts
    return Edition(part.document, part.document.strategies[0])


def replayed(cls, entry):
    """The violations of a case or an example, as a user would find them."""
    now = datetime.fromisoformat(entry["now"]) if "now" in entry else NOW
    try:
        return cls.from_dict(entry["values"]).validate(entry["order"], now=now)
    except ValueError as error:
        return error.violations


def verdict(cls, legs, values):
    """What the class finds wrong with an order."""
    data = [{} for _ in range(legs + 1)]
    fields = [{} for _ in data]
    for slot, value in values.items():
        if value is not None:
            (fields if slot.is_field else data)[slot.leg][slot.parameter.name] = value
    if legs:
        data[0]["legs"] = [{**d, "order": f} for d, f in zip(data[1:], fields[1:])]
    found = cls._of(cls._load(data[0], [])).validate(fields[0], now=NOW)
    return {v.message if v.code == "rule" else v.code for v in found}


def pinned(given, value):
    if value is None:
        return negated(given.given)
    if isinstance(given, Quantity):
        return given.equals(value)
    if isinstance(given, SomeOf):
        if not given.options.keys() >= set(value):
            return None
        parts = (t if key in value else negated(t) for key, t in given.options.items())
        return all_of([*parts, *([given.given] if value else [])])
    return given.options.get(value)


@pytest.mark.parametrize("seed", SEEDS)
def test_each_order_fails_the_same_requirements(seed):
    sample = Sample(seed)
    path = sample.saved()
    cls, edition = atdlgen.load(path).Algo, edition_of(path)
    orders = Orders([edition], DAY, Oracle())
    terms = Requirements(edition, orders).terms
    today = orders.calendar.nows[NOW]
    for legs, values in sample.orders(orders.slots, most=100):
        pins = [pinned(slot.input, value) for slot, value in values.items()]
        if None in pins:
            continue
        pins += [today, orders.concrete, equal(orders.leg_count, str(legs))]
        pins += [
            s.input.given for s, v in values.items() if v == [] and s.parameter.invert
        ]
        assert orders.oracle.possible([all_of(pins)])
        met = orders.oracle.truths(list(terms.values()))
        broken = [key for key, holds in zip(terms, met) if not holds]
        found = verdict(cls, legs, values)
        shown = {(s.parameter.name, s.leg): v for s, v in values.items()}
        if any(key.kind == "form" for key in broken):
            if not found:  # What it cannot spell out, it must not rule out.
                pins.remove(orders.concrete)
                assert orders.oracle.possible([*pins, *terms.values()]), (path, shown)
            continue
        codes = {"required": "required", "conflict": "conflict"}
        expected = {
            f"r{s}" if k == "rule" else codes.get(k, "range") for k, s in broken
        }
        # The class calls another spelling of a shared tag's value a fault of format.
        assert expected == {"conflict" if f == "format" else f for f in found}, (
            path,
            shown,
        )


@pytest.mark.parametrize("seed", SEEDS)
def test_what_check_calls_impossible_no_order_does_and_the_rest_has_a_case(seed, cli):
    sample = Sample(seed)
    path = sample.saved()
    cls = atdlgen.load(path).Algo
    slots = Orders([edition_of(path)], DAY, Oracle()).slots
    tried = [(v, verdict(cls, legs, v)) for legs, v in sample.orders(slots, most=2000)]
    warnings = json.loads(cli("check", path, "--format", "json")[1])
    _, output, notes = cli("cases", path, "--format", "json", "--date", DAY)
    cases = json.loads(output)

    def said(code, *words):
        texts = (w["message"] for w in warnings if w["code"] == code)
        return any(all(word in text for word in words) for text in texts)

    assert "did not confirm" not in notes, path
    for case in cases:
        found = [{"code": v.code, "message": v.message} for v in replayed(cls, case)]
        assert found == case["violations"]
    valid = [values for values, faults in tried if not faults]
    purposes = {case["purpose"].partition(", which takes")[0]: case for case in cases}
    if valid:
        assert not said("no-valid-order"), path
        assert purposes["the smallest valid order"]["violations"] == []
    for slot, value in {
        (s, str(v)): (s, v) for o in valid for s, v in o.items()
    }.values():
        if value in ("a", "b") and not slot.is_field:
            name = slot.parameter.name
            assert not said("dead-value", f'give "{name}"', f'"{value}"'), path
            assert not said("dead-value", f'set "{name}"'), path
            assert f"{name} is {value}" in purposes
    for name in (f"r{n}" for n in range(len(sample.rules))):
        breaking = [f for _, f in tried if name in f and not f & {"type", "format"}]
        case = purposes.get(f'breaks the rule "{name}"')
        if breaking:
            assert not said("idle-rule", f'"{name}"'), path
        if {name} in breaking:
            assert {v["message"] for v in case["violations"]} == {name}, path
        assert not (case and said("idle-rule", f'"{name}"'))
    # Another season, or a value that the solver cannot spell out, leaves no case.
    if "unknown" not in notes and not said("undecided") and not sample.is_seasonal:
        has_case = "the smallest valid order" in purposes
        assert has_case != said("no-valid-order"), path
        for n in range(len(sample.rules)):
            has_case = f'breaks the rule "r{n}"' in purposes
            assert has_case != said("idle-rule", f'"r{n}"'), path


@pytest.mark.parametrize("seed", SEEDS)
def test_diff_breaks_just_where_a_valid_order_is_refused(seed, cli):
    sample = Sample(seed)
    del sample.rules[1:]
    paths = [sample.saved()]
    sample.rules[-1:] = [sample.condition(2) for _ in range(2)][seed % 2 :]
    paths.append(sample.saved())
    old, new = (atdlgen.load(path).Algo for path in paths)
    slots = Orders([edition_of(path) for path in paths], DAY, Oracle()).slots
    refuses = any(
        not verdict(old, *order) and verdict(new, *order) - {"type", "format"}
        for order in sample.orders(slots, most=1000)
    )
    report = json.loads(cli("diff", *paths, "--format", "json", "--date", DAY)[1])
    assert report["breaking"] or not refuses, paths
    for change in report["changes"]:
        if change["level"] == "breaking" and "unknown" not in change["message"]:
            assert not replayed(old, change["example"]), paths
            assert replayed(new, change["example"]), paths
