"""The standard FIX fields, FIX 4.2 to 5.0 SP2, and the security type codes."""

import csv
from functools import cache
from pathlib import Path
from typing import NamedTuple

from .._runtime.values.fixtypes import FIX_TYPES, FixType

_DATA = Path(__file__).parent / "data"


class StandardField(NamedTuple):
    name: str
    tag: int
    type: FixType


@cache
def fields_by_name() -> dict[str, StandardField]:
    """Every field. One that FIX has renamed stands under each of its names."""
    with (_DATA / "fix_fields.csv").open(encoding="ascii", newline="") as file:
        rows = list(csv.reader(file))[1:]
    return {n: StandardField(n, int(tag), FIX_TYPES[kind]) for n, tag, kind in rows}


@cache
def fields_by_tag() -> dict[int, StandardField]:
    return {field.tag: field for field in fields_by_name().values()}


@cache
def security_types() -> frozenset[str]:
    return frozenset((_DATA / "security_types.txt").read_text("ascii").split())
