"""An example's values, for people."""

import json
import re
from collections.abc import Mapping

from .._runtime.values.parameter import Json


def spelt(values: Mapping[str, Json]) -> str:
    """Values on one line."""
    return ", ".join(f"{name}={_spell(value)}" for name, value in values.items())


def _spell(value: Json) -> str:
    if isinstance(value, dict):
        return f"({spelt(value)})"
    if isinstance(value, list):
        return f"[{', '.join(map(_spell, value))}]"
    plain = isinstance(value, str) and re.fullmatch(r"[\w.:+/-]+", value)
    return str(value) if plain else json.dumps(value, ensure_ascii=False)
