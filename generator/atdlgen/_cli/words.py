"""Telling what the bare words of a command line stand for."""

import os
import re
from argparse import Namespace
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .._sources import Request

_LIKE_A_PATH = re.compile(r"(?i)[*/\\]|\.(xml|zip)$")


def is_provider(word: str, arguments: Namespace) -> bool:
    """Whether the project has a provider of this name. Raises AtdlError."""
    from .._project.table import find_table, read_table

    config = arguments.config
    return word.isidentifier() and word in (
        find_table() if config is None else read_table(config)
    )


def take_strategy(arguments: Namespace) -> None:
    """Make a last word that is no source into a --strategy, as in `cases acme VWAP`."""
    if len(arguments.sources) < 2:
        return
    *sources, last = arguments.sources
    is_path = os.path.exists(last) or _LIKE_A_PATH.search(last)
    if not (is_path or is_provider(last, arguments)):
        arguments.sources, arguments.strategies = sources, [*arguments.strategies, last]


def by_label(requests: "Sequence[Request]") -> "dict[str, Request]":
    """Each request under its module's name; under its path, where two share a name."""
    uses = Counter(request.name for request in requests)
    return {
        request.name if uses[request.name] == 1 else str(request.sources[0]): request
        for request in requests
    }
