"""What the providers of this package say of a message's custom tags.

Neither encoding gives a custom tag's type, yet a time is spelt otherwise in each.
"""

import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from ..strategy import Strategy
from ..values.constants import Constant
from ..values.fixtypes import BOOLEAN, FIX_TYPES, FixType
from ..values.parameter import Parameter
from ..wire.sending import Provider
from .spelling import TIMES

_PACKAGE = __name__.rpartition("._runtime.")[0]

Spell = Callable[[FixType, str], str | None]


class CustomTags:
    """The parameters of the strategy that a message names, or else of all strategies."""

    def __init__(self, pairs: Iterable[tuple[int, str]]) -> None:
        texts, strategies = dict(pairs), list(_strategies())
        named = [cls for cls in strategies if _is_named(cls, texts)] or strategies
        known = {cls: len(texts.keys() & _types(cls).keys()) for cls in named}
        most = max(known.values(), default=0)
        self._strategies = [cls for cls in named if known[cls] == most]

    def is_of_leg(self, tag: int) -> bool:
        return any(p.tag == tag for cls in self._strategies for p in _of_legs(cls))

    def respell(self, tag: int, text: str, spell: Spell) -> str:
        """The text in the other spelling; as it is, where its type is in doubt."""
        types = {t for cls in self._strategies for t in _types(cls).get(tag, ())}
        if len(types) == 1:
            return spell(types.pop(), text) or text
        spellings = set()
        for fix_type in types:
            with suppress(ValueError):
                spellings.add(spell(fix_type, text))
        possible = [spelling for spelling in spellings if spelling is not None]
        return possible[0] if len(possible) == 1 else text


@cache
def _import_providers() -> None:
    """Import each provider's module, which is known by its tickets beside it."""
    folders = getattr(sys.modules[_PACKAGE], "__path__", [])
    names = [module.name for module in iter_modules(folders)]
    for name in names:
        if f"{name}_tickets" in names:
            with suppress(ImportError):  # A module for another runtime has no orders.
                import_module(f"{_PACKAGE}.{name}")


def _strategies() -> Iterator[type[Strategy]]:
    _import_providers()
    members = dict(vars(sys.modules[_PACKAGE]))
    for name in members:
        module = sys.modules.get(f"{_PACKAGE}.{name}")
        table = getattr(module, "STRATEGIES", None)
        for cls in table.values() if isinstance(table, dict) else ():
            if isinstance(cls, type) and issubclass(cls, Strategy):
                yield cls


def _is_named(cls: type[Strategy], texts: dict[int, str]) -> bool:
    provider = cls._PROVIDER
    version = texts.get(provider.version_tag or 0, cls.VERSION)
    return texts.get(provider.strategy_tag) == cls.WIRE_VALUE and version == cls.VERSION


def _of_legs(cls: type[Strategy]) -> tuple[Parameter[object], ...]:
    return getattr(getattr(cls, "_LEG", None), "PARAMETERS", ())


def _types(cls: type[Strategy]) -> Mapping[int, set[FixType]]:
    return _types_of(cls._PROVIDER, cls.PARAMETERS + _of_legs(cls))


@cache
def _types_of(
    provider: Provider, parameters: tuple[Parameter[object], ...]
) -> Mapping[int, set[FixType]]:
    """The types of a strategy's tags. Text that its file spells out is a String."""
    text = FIX_TYPES["String"]
    head = provider.strategy_tag, provider.version_tag, provider.draft_tag
    types = {tag: {text} for tag in head if tag is not None}
    for p in parameters:
        if p.tag is not None:
            types.setdefault(p.tag, set()).add(text if _is_listed(p) else p.fix_type)
    return types


def _is_listed(parameter: Parameter[object]) -> bool:
    kind = parameter.fix_type.kind
    fixed = isinstance(parameter, Constant) and kind not in TIMES
    return fixed or kind is BOOLEAN or bool(parameter.choices)
