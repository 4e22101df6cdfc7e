"""What a provider's update means for orders that work today."""

from dataclasses import replace
from datetime import date
from functools import cache, partial
from typing import get_args

from .._emit.names import StrategyNames
from .._import import import_provider
from .._load import Provider
from .._model.document import Strategy
from .._runtime.strategy import Strategy as Algo
from .._solve.clusters import Edition
from .changes import Change, Level, Log
from .meanings import Judge
from .strategies import compare_headers, compare_strategies

_LEVELS = get_args(Level)


def compare(old: Provider, new: Provider, day: date) -> list[Change]:
    """The changes from one provider to another, the breaking ones first.

    The times in their examples are on `day`.
    """
    modules = cache(lambda: (import_provider(old), import_provider(new)))

    def classes(name: str) -> tuple[type[Algo], type[Algo]]:
        before, after = modules()
        return before.STRATEGIES[name], after.STRATEGIES[name]

    changes = _header_changes(old, new)
    for name, (part, before) in old.strategies.items():
        if name not in new.strategies:
            log = Log(changes, name, python={None: old.names[name].cls})
            log.breaking("removed", "the strategy is removed")
            continue
        update, after = new.strategies[name]
        editions = Edition(part.document, before), Edition(update.document, after)
        names = old.names[name], new.names[name]
        python = _python_names(after, names[1]) | _python_names(before, names[0])
        judge = Judge(*editions, partial(classes, name), day)
        compare_strategies(editions, names, judge, Log(changes, name, python=python))
    for name in (name for name in new.strategies if name not in old.strategies):
        log = Log(changes, name, python={None: new.names[name].cls})
        log.compatible("added", "a new strategy")
    return sorted(changes, key=lambda change: _LEVELS.index(change.level))


def _header_changes(old: Provider, new: Provider) -> list[Change]:
    """Changes to root attributes. One that some files lack is told for each strategy."""
    if len(old.parts) == len(new.parts) == 1:
        changes: list[Change] = []
        compare_headers(old.parts[0].document, new.parts[0].document, Log(changes))
        return changes
    kept = [name for name in old.strategies if name in new.strategies]
    affected: dict[Change, list[str]] = {}
    for name in kept:
        found: list[Change] = []
        was, now = (each.strategies[name][0].document for each in (old, new))
        compare_headers(was, now, Log(found))
        for change in found:
            affected.setdefault(change, []).append(name)
    return [
        replace(change, strategy=name, python=name and old.names[name].cls)
        for change, names in affected.items()
        for name in ([None] if names == kept else names)
    ]


def _python_names(strategy: Strategy, names: StrategyNames) -> dict[str | None, str]:
    owners = {False: names.cls, True: f"{names.cls}.Leg"}
    fields = {
        p.name: f"{owners[p.per_leg]}.{names.fields[p.name]}"
        for p in strategy.parameters
    }
    return {None: names.cls} | fields
