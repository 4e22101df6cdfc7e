"""Orders as people write them: floats, the market's own times, and most things unset."""

import json
from collections.abc import Iterator, Mapping
from datetime import UTC, datetime
from decimal import Decimal
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

import atdlgen
from brokers.larkspur import POV, VWAP, Iceberg
from brokers.quillon import Close

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
NEW_YORK, TOKYO = ZoneInfo("America/New_York"), ZoneInfo("Asia/Tokyo")
LONDON = ZoneInfo("Europe/London")
START = datetime(2026, 7, 1, 9, 30, tzinfo=NEW_YORK)
END = datetime(2026, 7, 1, 15, tzinfo=NEW_YORK)
STANDARD = {"Side": "1", "OrderQty": 50_000, "OrdType": "2", "Price": 101.5}


class Sample(NamedTuple):
    cls: Any
    values: Mapping[str, object]
    order: Mapping[str, object] | None = None


USUAL = Sample(
    VWAP,
    {
        "start_time": START,
        "end_time": END,
        "style": VWAP.Style.AGGRESSIVE,
        "max_pct_volume": 0.25,
        "would_price": 101.25,
        "join_close": True,
    },
)
BEST = Sample(
    VWAP,
    {
        **USUAL.values,
        "start_time": START.astimezone(UTC),
        "end_time": END.astimezone(UTC),
        "max_pct_volume": Decimal("0.25"),
        "would_price": Decimal("101.25"),
    },
)


def examples() -> list[Sample]:
    """One order for each kind of trouble that real files have."""
    # Two parameters on one tag, and a constant, as none of the examples shares a tag.
    amendment = b"""<Amendments><Strategy name="Adaptive">
        <Parameter name="WouldQty" fixTag="9416"/>
        <Parameter name="Desk" constValue="TKY-2"/>
    </Strategy></Amendments>"""
    adaptive = atdlgen.load(ROOT / "examples/tessellate.xml", amend=amendment).Adaptive
    return [
        USUAL,
        Sample(
            POV,
            {
                "target_rate": 0.125,
                "end_time": END,
                "venues": {POV.Venues.LIT, POV.Venues.DARK},
            },
        ),
        Sample(Iceberg, {"display_qty": 500, "jitter": 0.1}, STANDARD),
        Sample(
            Close,
            {
                "urgency": Close.Urgency.HIGH,
                "earliest_start": datetime(2026, 7, 1, 15, tzinfo=LONDON),
                "cross_at_close": True,
            },
        ),
        Sample(
            adaptive,
            {
                "end_time": datetime(2026, 7, 1, 15, tzinfo=TOKYO),
                "join_close": True,
                "urgency": adaptive.Urgency.BRISK,
                "benchmark": adaptive.Benchmark.CUSTOM,
                "benchmark_price": 2841.55,
                "max_rate": 0.25,
                "min_dark_fill": 500,
                "would_price": 2840.0,
                "would_qty": 5000,
                "note": "index rebalance",
            },
            STANDARD,
        ),
    ]


def corpus() -> Iterator[Sample]:
    """The accepted conformance orders on real brokers' files, where those are present."""
    path = SHARED / "conformance" / "cases.jsonl"
    lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
    for case in map(json.loads, lines):
        if case["file"].startswith("brokers/") and "fields" in case:
            cls = _module(case["file"]).STRATEGIES[case["strategy"]]
            algo = cls.from_dict(case["values"])
            names = (p.attribute for p in cls.PARAMETERS if p.name in case["values"])
            values = {name: _as_written(getattr(algo, name)) for name in names}
            yield Sample(cls, values, case["order"])


@cache
def _module(file: str) -> ModuleType:
    return atdlgen.load(SHARED / "corpus" / file)


def _as_written(value: object) -> object:
    if isinstance(value, datetime):
        return value.astimezone(NEW_YORK)
    return float(value) if isinstance(value, Decimal) else value
