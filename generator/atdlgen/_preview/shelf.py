"""The providers on the page, which are read again whenever one of their files is saved."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from pathlib import PurePath

from .._diagnostics import AtdlError
from .._import import import_provider
from .._load import Provider, read_providers
from .._model import document as model
from .._project import split
from .._runtime import MultilegStrategy, Strategy
from .._runtime.values.parameter import Parameter
from .._sources import Request, stamp


@dataclass(frozen=True)
class Offer:
    """One strategy, as the provider's file has it and as its live class."""

    module: str
    document: model.Document
    strategy: model.Strategy
    cls: type[Strategy]

    @property
    def title(self) -> str:
        return title_of(self.strategy)

    @property
    def parameters(self) -> tuple[Parameter[object], ...]:
        """Those of the order, and then those of a leg."""
        cls = self.cls
        of_legs = cls._LEG.PARAMETERS if issubclass(cls, MultilegStrategy) else ()
        return (*cls.PARAMETERS, *of_legs)


def title_of(strategy: model.Strategy) -> str:
    return strategy.label or strategy.name


class Shelved:
    """A provider. It is compiled when one of its strategies is first asked for."""

    def __init__(self, provider: Provider) -> None:
        self.provider = provider
        self.strategies = {} if provider.failed else provider.strategies

    @property
    def source(self) -> str:
        """What the user knows it by: its file, if it has but one."""
        files = self.provider.files
        return PurePath(files[0].name).name if len(files) == 1 else self.provider.name

    @cached_property
    def offers(self) -> dict[str, Offer]:
        """By each strategy's name. A provider with an error has none."""
        if not self.strategies:
            return {}
        classes = import_provider(self.provider).STRATEGIES
        return {
            name: Offer(self.provider.name, part.document, strategy, classes[name])
            for name, (part, strategy) in self.strategies.items()
        }


class Shelf:
    def __init__(self, requests: Sequence[Request]) -> None:
        """Raises AtdlError for a source with no file to watch. A broken file is shown."""
        self._requests = [
            replace(each, options=replace(each.options, tickets=True))
            for each in requests
        ]
        self._stamps: list[object] = []
        self.revision = 0
        self.providers: dict[str, Shelved] = {}
        self.refresh()
        absent = [s.provider for s in self.providers.values() if not s.provider.files]
        if absent:
            raise AtdlError(found for each in absent for found in each.diagnostics)

    @property
    def title(self) -> str:
        first, *others = self.providers.values()
        return f"{len(self.providers)} providers" if others else first.source

    def refresh(self) -> None:
        stamps = [stamp(request) for request in self._requests]
        if stamps == self._stamps:
            return
        providers: dict[str, Shelved] = {}
        for provider in self._read():
            names = (provider.name + f" ({n})" * (n > 1) for n in count(1))
            providers[next(n for n in names if n not in providers)] = Shelved(provider)
        self.providers = {
            name: each
            for name, each in providers.items()
            if each.strategies or each.provider.failed  # --strategy empties the rest.
        }
        self._stamps = stamps
        self.revision += 1

    def _read(self) -> Iterator[Provider]:
        for provider in read_providers(self._requests):
            if _holds_several(provider):
                each = split(provider.request)
                yield from read_providers(
                    replace(r, shares_strategies=bool(r.options.strategies))
                    for r in each
                )
            else:
                yield provider


def _holds_several(provider: Provider) -> bool:
    """Whether its files define a strategy twice, as those of rival brokers do."""
    defined = sum(len(part.whole.strategies) for part in provider.parts)
    return defined > len(provider.names) and provider.request.options.module is None
