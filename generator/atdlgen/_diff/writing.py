"""Changes as text for people, and as JSON."""

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from datetime import date

from .._solve.spelling import spelt
from .changes import Change


def as_json(changes: Sequence[Change], day: date) -> str:
    breaking = any(change.level == "breaking" for change in changes)
    entries = [_data(change, day) for change in changes]
    return json.dumps({"breaking": breaking, "changes": entries}, indent=2)


def _data(change: Change, day: date) -> dict[str, object]:
    data = asdict(change)
    if example := data.pop("example"):
        now = example.pop("now")
        if now.date() != day:  # Only another season's clocks show the change.
            example["now"] = now.isoformat()
        data["example"] = example
    return data


def text_lines(changes: Iterable[Change], day: date) -> Iterator[str]:
    """Some changes, to stand under the name of their level."""
    for change in changes:
        yield f"  {change}"
        if example := change.example:
            parts = [spelt(example.values) or "no values"]
            if example.order:
                parts.append(f"with the order's {spelt(example.order)}")
            if example.now.date() != day:
                parts.append(f"on {example.now.date()}")
            yield f"    was valid, is now refused: {', '.join(parts)}"
