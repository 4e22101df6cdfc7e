"""Orders against their JSON Schema."""

import json
from datetime import UTC
from decimal import Decimal
from pathlib import Path
from zoneinfo import ZoneInfo

import pydantic
import pytest
from hypothesis import assume, example, given
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from brokers.larkspur import VWAP
from brokers.quillon import Pairs
from support import (
    corpus_module,
    module_of,
    shared,
    wire,
)

HERE = Path(__file__).parent
NEW_YORK = ZoneInfo("America/New_York")
Kinds = module_of((HERE / "kinds.xml").read_bytes()).Kinds
PAIR = Pairs(
    spread_limit=1,
    legs=[Pairs.Leg(hedge_ratio=n, order={"Symbol": "A", 54: n}) for n in (1, 2)],
)


def checker(cls):
    Draft202012Validator.check_schema(cls.json_schema())
    return Draft202012Validator(cls.json_schema())


def test_the_schema_has_what_the_file_says():
    schema = VWAP.json_schema()
    cap, style = (schema["properties"][name] for name in ("MaxPctVolume", "Style"))
    assert schema["required"] == ["EndTime", "Style"]
    assert cap["title"] == "Volume cap" and "largest share" in cap["description"]
    assert cap["anyOf"][0] == {"type": "number", "minimum": 0.01, "maximum": 0.5}
    assert style["oneOf"][0] == {"const": "P", "title": "Passive"}
    assert "16:00:00 America/New_York" in schema["properties"]["EndTime"]["description"]


@pytest.mark.parametrize(
    "data",
    [
        {"Count": 6},
        {"Count": True},
        {"Level": 0.3001},
        {"Level": "1,5"},
        {"Share": 0.401},
        {"Cash": "usd"},
        {"Note": "x"},
        {"Words": ["a b"]},
        {"Skip": ["X"]},
        {"UtcTime": "soon"},
        {"Other": 1},
        {"$strategy": "VWAP"},
    ],
    ids=str,
)
def test_the_schema_refuses(data):
    assert not checker(Kinds).is_valid(data)


def test_the_schema_counts_legs():
    data = PAIR.to_dict(tagged=True)
    assert checker(Pairs).is_valid(data)
    assert not checker(Pairs).is_valid(data | {"legs": data["legs"][:1]})


ZONES = st.sampled_from([UTC, NEW_YORK])
VALUES = {
    "count": st.integers(-5, 5),
    "level": st.floats(0, 0.3) | st.decimals(0, "0.3", places=9),
    "share": st.floats(0.0095, 0.4005),
    "utc_time": st.times(timezones=st.none() | ZONES),
    "zoned_time": st.times(timezones=ZONES),
    "day": st.dates(),
    "cash": st.sampled_from(["USD", "GBp", "", " ", "{NULL}"]),
    "note": st.text("ab é", max_size=5),
    "words": st.lists(st.text("ab", min_size=1)),
    "flag": st.booleans(),
    "pace": st.sampled_from([Kinds.Pace.HIGH, "H", "HIGH", "slow", ""]),
    "skip": st.sets(st.sampled_from(Kinds.Skip)),
}
KINDS, ADAPTER = checker(Kinds), pydantic.TypeAdapter(Kinds)


@given(st.fixed_dictionaries({}, optional=VALUES))
@example({"level": 0.1 + 0.2, "share": 0.40049})
@example({"level": Decimal("1E-7"), "share": 0.0095})
def test_every_valid_order_fits_the_schema_and_survives_pydantic(values):
    order = Kinds(**values)
    assume(not order.validate())
    KINDS.validate(json.loads(json.dumps(order.to_dict(tagged=True))))
    assert wire(ADAPTER.validate_json(ADAPTER.dump_json(order))) == wire(order)


def test_so_do_the_accepted_conformance_orders():
    lines = shared("conformance/cases.jsonl").read_text().splitlines()
    cases = [case for case in map(json.loads, lines) if "fields" in case]
    checkers = {}
    for case in cases:
        cls = corpus_module(shared("corpus") / case["file"]).STRATEGIES[
            case["strategy"]
        ]
        order = cls.from_dict(case["values"])
        if cls not in checkers:
            checkers[cls] = checker(cls), pydantic.TypeAdapter(cls)
        schema, adapter = checkers[cls]
        schema.validate(order.to_dict())
        assert adapter.validate_json(adapter.dump_json(order)) == order
    assert len(cases) > 300
