"""The answer to a request: what there is to choose from, and the chosen ticket."""

from collections import Counter
from collections.abc import Collection
from dataclasses import asdict

from .._runtime import ValidationError
from .request import Request
from .shelf import Shelf, Shelved, title_of
from .ticket import describe_ticket

_MOST_DIAGNOSTICS = 200


def describe_page(shelf: Shelf, request: Request) -> dict[str, object]:
    provider = _provider(shelf, request)
    shelved = shelf.providers[provider]
    name = _chosen(request.strategy, shelved.strategies)
    ticket = problem = None
    try:
        if name is not None:
            ticket = describe_ticket(shelved.offers[name], shelved.offers, request)
    except ValidationError as error:
        problem = str(error)
    worst_first = sorted(shelved.provider.diagnostics, key=lambda found: found.severity)
    return {
        "revision": shelf.revision,
        "now": request.now.isoformat(),
        "providers": list(shelf.providers),
        "provider": provider,
        "file": shelved.source,
        "strategies": list(shelved.strategies),
        "labels": _labels(shelved),
        "strategy": name,
        "diagnostics": [asdict(found) for found in worst_first[:_MOST_DIAGNOSTICS]],
        "diagnosticCount": len(worst_first),
        "ticket": ticket,
        "problem": problem,
    }


def _provider(shelf: Shelf, request: Request) -> str:
    """The one that is named; else the first with the strategy, or with any."""
    if request.provider in shelf.providers:
        return request.provider

    def fitness(name: str) -> tuple[bool, bool]:
        strategies = shelf.providers[name].strategies
        return request.strategy in strategies, bool(strategies)

    return max(shelf.providers, key=fitness)


def _chosen(wanted: str | None, names: Collection[str]) -> str | None:
    return wanted if wanted in names else next(iter(names), None)


def _labels(shelved: Shelved) -> dict[str, str]:
    """Strategies that share a uiRep are told apart by their names."""
    titles = {name: title_of(each) for name, (_, each) in shelved.strategies.items()}
    uses = Counter(titles.values())
    return {n: t if uses[t] == 1 else f"{t} ({n})" for n, t in titles.items()}
