"""Where a strategy applies: regions, countries, markets, security types, clients."""

from dataclasses import dataclass

from ..errors import suggest
from .countries import REGION_OF, REGIONS, country_code


@dataclass(frozen=True, kw_only=True)
class Listing:
    """Codes that are included and excluded. Any inclusion excludes all the rest."""

    only: tuple[str, ...] = ()
    never: tuple[str, ...] = ()

    def admits(self, code: str | None) -> bool:
        if code is None:
            return True
        return code in self.only if self.only else code not in self.never


@dataclass(frozen=True)
class Region:
    """A region that is included or excluded, and the countries listed inside it."""

    name: str
    included: bool = True
    countries: Listing = Listing()


@dataclass(frozen=True, kw_only=True)
class Context:
    """What is known of an order. What is not given excludes nothing."""

    region: str | None = None
    country: str | None = None
    market: str | None = None
    security_type: str | None = None
    client: str | None = None

    def __post_init__(self) -> None:
        if self.region is not None and self.region not in REGIONS:
            hint = suggest(self.region, REGIONS) or f"; use {', '.join(REGIONS)}"
            raise ValueError(f"{self.region!r} is not a FIXatdl region{hint}")
        if self.country is not None and len(self.country.strip()) != 2:
            raise ValueError(f"{self.country!r} is not a two-letter country code")


def _upper(code: str | None) -> str | None:
    return None if code is None else code.strip().upper()


@dataclass(frozen=True, kw_only=True)
class Scope:
    """The conditions of a strategy or a filter. All of them must be met."""

    regions: tuple[Region, ...] = ()
    markets: Listing = Listing()
    security_types: Listing = Listing()
    clients: Listing = Listing()

    def admits(self, context: Context) -> bool:
        return (
            self.security_types.admits(_upper(context.security_type))
            and self.clients.admits(context.client)
            and self._admits_place(context)
        )

    def _admits_place(self, context: Context) -> bool:
        market = _upper(context.market)
        if market in self.markets.only:
            return True  # A market takes precedence over its region and country.
        if market in self.markets.never:
            return False
        # Beside regions that only exclude, an included market is an exception to them.
        exceptions = self.regions and not any(r.included for r in self.regions)
        if not exceptions and not self.markets.admits(market):
            return False
        return self._admits_country(context.region, context.country)

    def _admits_country(self, name: str | None, country: str | None) -> bool:
        if country is not None:
            country = country_code(country)
            if any(country in region.countries.only for region in self.regions):
                return (
                    name is None
                    or self._admits_country(name, None)
                    or (name == REGION_OF.get(country))
                )
            if any(country in region.countries.never for region in self.regions):
                return False
            if name is not None and not self._admits_country(name, None):
                return False
            name = REGION_OF.get(country, name)
        elif name is None:
            return True
        included = [region for region in self.regions if region.included]
        if included:
            return any(r.name == name and r.countries.admits(country) for r in included)
        return all(region.name != name for region in self.regions)
