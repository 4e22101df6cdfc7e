"""The providers' strategies, by the tag and the value that name them."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from .._import import import_provider
from .._load import load_providers, read_providers
from .._runtime.values.parameter import FIRST_CUSTOM_TAG
from .._runtime.wire.tables import TAGS
from .._sources import Request
from .algos import Algo

_TARGET_STRATEGY = TAGS["TargetStrategy"]


def _algos(requests: Mapping[str, Request]) -> Iterator[Algo]:
    """With those that --strategy leaves out, or their orders would pass for another's."""
    providers = asked = load_providers(requests.values())
    if any(request.options.strategies for request in requests.values()):
        providers = read_providers(
            replace(request, options=replace(request.options, strategies=()))
            for request in requests.values()
        )
    for (label, request), provider in zip(requests.items(), providers, strict=True):
        classes = import_provider(provider).STRATEGIES if provider.strategies else {}
        chosen = {name for p in asked if p.request is request for name in p.strategies}
        for name, (part, model) in provider.strategies.items():
            title = f"{label}.{name}" if len(requests) > 1 else name
            yield Algo(
                classes[name], model, part.document, label, title, name in chosen
            )


class Catalogue:
    """Finds the strategies that a message names."""

    def __init__(self, requests: Mapping[str, Request]) -> None:
        """The providers are by the names to show. Raises AtdlError."""
        self.algos = [*_algos(requests)]
        self.has_several = len(requests) > 1
        self._by_tag: dict[int, dict[str, list[Algo]]] = {}
        """By strategy tag, and then by wire value."""
        for algo in self.algos:
            values = self._by_tag.setdefault(algo.tag, {})
            values.setdefault(algo.model.wire_value, []).append(algo)
        tags = b"|".join(b"%d" % tag for tag in self._by_tag)
        self._any_tag = re.compile(rb"\x01(?:%b)=" % tags)
        self._custom = {t for a in self.algos for t in a.tags if t >= FIRST_CUSTOM_TAG}

    @property
    def tags(self) -> list[int]:
        """Those that name a strategy."""
        return list(self._by_tag)

    def is_absent_from(self, text: bytes) -> bool:
        """Whether a message that is not yet parsed has no strategy tag."""
        return self._any_tag.search(b"\x01" + text) is None

    def named(self, fields: Mapping[int, str]) -> list[Algo]:
        named: list[Algo] = []
        for tag, values in self._by_tag.items():
            if tag in fields:
                named += values.get(fields[tag], ())
        return named

    def wire_values(self, tag: int, provider: str | None) -> list[str]:
        """Those that one provider has for a tag, or that any has."""
        return [
            text
            for text, algos in self._by_tag[tag].items()
            if any(provider in (None, algo.provider) for algo in algos)
        ]

    def claims(self, tags: Collection[int]) -> Iterator[int]:
        """The tags by which a message claims to be an algo order.

        A provider may name its strategies in a tag that plain orders have too, such as 57.
        """
        for tag in self._by_tag:
            own = tag == _TARGET_STRATEGY or tag >= FIRST_CUSTOM_TAG
            if tag in tags and (own or not self._custom.isdisjoint(tags)):
                yield tag
