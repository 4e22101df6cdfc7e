"""Regions, markets, security types, clients and filters."""

import re
from collections.abc import Iterable, Mapping

from ..._bind import bindings as xml
from ..._diagnostics import quote
from ..._runtime.scopes.countries import REGION_OF, country_code
from ..._runtime.scopes.scope import Listing, Region, Scope
from ..forms import Filter
from ..standard import security_types
from .site import Site

_Listed = xml.Region | xml.Country | xml.Market | xml.SecurityType


def build_scope(node: xml.Strategy | xml.Filter, site: Site) -> Scope:
    regions = [
        _region(r, site)
        for group in node.regions
        for r in group.region
        if r.inclusion or not r.damaged
    ]
    markets = [m for group in node.markets for m in group.market]
    types = [t for group in node.security_types for t in group.security_type]
    clients: list[xml.Client] = []
    if isinstance(node, xml.Filter):
        clients += (c for group in node.clients for c in group.client)
        clients += (c for group in node.client_groups for c in group.client_group)
    return Scope(
        regions=tuple(sorted(set(regions), key=repr)),
        markets=_listing(((_market(m, site), m) for m in markets), site),
        security_types=_listing(((_security_type(t, site), t) for t in types), site),
        clients=Listing(only=tuple(sorted({c.id for c in clients if c.id}))),
    )


def build_filters(nodes: Iterable[xml.Filter], site: Site) -> dict[str, Filter]:
    named = site.index(((node.id, node) for node in nodes), "Filter")
    return {name: Filter(name, build_scope(node, site)) for name, node in named.items()}


def find_filter(
    name: str | None,
    filters: Mapping[str, Filter],
    node: xml.Node,
    site: Site,
    code: str = "dangling-reference",
) -> Filter | None:
    if name is not None and name not in filters:
        site.dangling(code, node, "Filter", name, filters)
    return filters.get(name or "")


def _included(node: _Listed, site: Site) -> bool:
    if node.inclusion is None:
        message = f"this {type(node).__name__} has no inclusion; it is read as Include"
        site.report("bad-scope", node.line, message)
    return node.inclusion is not xml.Inclusion.EXCLUDE


def _listing(entries: Iterable[tuple[str, _Listed]], site: Site) -> Listing:
    only, never = set(), set()
    for code, node in entries:
        if not code:
            message = f"this {type(node).__name__} names nothing, so it is ignored"
            site.report("bad-scope", node.line, message)
        elif node.inclusion is None and node.damaged:
            continue  # The reader has said that it is ignored.
        elif _included(node, site):
            only.add(code)
        else:
            never.add(code)
    return Listing(only=tuple(sorted(only)), never=tuple(sorted(never)))


def _region(node: xml.Region, site: Site) -> Region:
    if node.name is None and not node.damaged:
        site.report(
            "bad-scope", node.line, "this Region has no name, so it matches none"
        )
    countries = _listing(((_country(c, site), c) for c in node.country), site)
    return Region(
        node.name.value if node.name else "", _included(node, site), countries
    )


def _country(node: xml.Country, site: Site) -> str:
    written = node.country_code or ""
    code = country_code(written)
    if code and code not in REGION_OF:
        site.report("bad-scope", node.line, f"{quote(written)} is not a country code")
    elif code != written:
        message = f"CountryCode={quote(written)} is read as {code}"
        site.report("value-form", node.line, message)
    return code


def _market(node: xml.Market, site: Site) -> str:
    written = node.miccode or ""
    if written and not re.fullmatch("[A-Z0-9]{4}", written):
        message = f"MICCode={quote(written)} is kept, but a MIC is 4 capitals or digits"
        site.report("value-form", node.line, message)
    return written.upper()


def _security_type(node: xml.SecurityType, site: Site) -> str:
    written = node.name or ""
    code = written.upper()
    if code and code not in security_types():
        message = f"{quote(written)} is not a FIX security type (tag 167)"
        near = code, sorted(security_types())
        site.report("unknown-security-type", node.line, message, near=near)
    elif code != written:
        site.report("spelling", node.line, f"name={quote(written)} is read as {code}")
    return code
