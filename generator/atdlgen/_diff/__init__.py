"""What a provider's update means for orders that work today."""

from typing import get_args

from .._emit.names import name_all
from .._model.document import Document
from .changes import Change, Level, Log
from .strategies import compare_headers, compare_strategies

_LEVELS = get_args(Level)


def compare(old: Document, new: Document) -> list[Change]:
    """The changes from one model to another, the breaking ones first."""
    changes: list[Change] = []
    compare_headers(old, new, Log(changes))
    old_names, new_names = name_all(old), name_all(new)
    updated = {strategy.name: strategy for strategy in new.strategies}
    for before in old.strategies:
        log = Log(changes, before.name)
        if (after := updated.pop(before.name, None)) is None:
            log.breaking("removed", "the strategy is removed")
        else:
            names = old_names[before.name], new_names[before.name]
            compare_strategies((old, new), (before, after), names, log)
    for name in updated:
        Log(changes, name).compatible("added", "a new strategy")
    return sorted(changes, key=lambda change: _LEVELS.index(change.level))
