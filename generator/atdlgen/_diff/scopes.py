"""Whether something is offered in fewer places than before."""

from collections.abc import Iterator, Sequence
from itertools import product

from .._emit.wording import describe_scope
from .._model.forms import Filter
from .._runtime.scopes.countries import REGION_OF
from .._runtime.scopes.scope import Context, Listing, Scope
from .changes import Log

_OTHER = "?"
"""Stands for every code that neither file mentions."""


def compare_filters(
    old: Filter | None, new: Filter | None, what: str, log: Log
) -> None:
    compare_scopes([old.scope] if old else [], [new.scope] if new else [], what, log)


def compare_scopes(
    old: Sequence[Scope], new: Sequence[Scope], what: str, log: Log
) -> None:
    if list(old) == list(new):
        return
    outcomes = {
        (all(s.admits(context) for s in old), all(s.admits(context) for s in new))
        for context in _contexts([*old, *new])
    }
    narrower = (True, False) in outcomes
    if narrower or (False, True) in outcomes:
        was, now = (
            " and ".join(map(describe_scope, s)) or "everywhere" for s in (old, new)
        )
        extent = "less" if narrower else "more"
        log.add(
            narrower,
            "applicability",
            f"{what} applies {extent} widely: was {was}, is now {now}",
        )


def _codes(listings: Iterator[Listing]) -> set[str]:
    """One code for each way of being included and excluded by these lists."""
    lists = [
        set(codes) for listing in listings for codes in (listing.only, listing.never)
    ]
    every = set[str]().union(*lists)
    return set(
        {tuple(code in codes for codes in lists): code for code in every}.values()
    )


def _contexts(scopes: Sequence[Scope]) -> Iterator[Context]:
    """One context for each case that the scopes can tell apart."""
    listings = [region.countries for scope in scopes for region in scope.regions]
    countries = {c for each in listings for c in each.only + each.never if len(c) == 2}
    unnamed = {region: c for c, region in REGION_OF.items() if c not in countries}
    markets = {*_codes(scope.markets for scope in scopes), _OTHER}
    for country, market in product({*countries, *unnamed.values()}, markets):
        yield Context(country=country, market=market)
    for security_type in (*_codes(scope.security_types for scope in scopes), _OTHER):
        yield Context(security_type=security_type)
    for client in (*_codes(scope.clients for scope in scopes), _OTHER):
        yield Context(client=client)
