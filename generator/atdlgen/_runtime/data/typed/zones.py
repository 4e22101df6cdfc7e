"""Time zones as people name them."""

from datetime import UTC, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from ...errors import nearest
from ...values.formats import parse_time
from ...values.parameter import show
from .cells import Unclear

_WINTER_ONLY = {"EST": "America/New_York", "MST": "America/Denver"}
"""The database has these as fixed offsets, but people write them in summer too."""


def zone_named(name: str) -> tzinfo:
    if name in _WINTER_ONLY:
        raise _no_zone(name)
    try:
        return ZoneInfo(name)
    except (KeyError, OSError, ValueError):
        raise _no_zone(name) from None


def written_zone(offset: str | None, name: str | None) -> tzinfo | None:
    """The zone for what follows a time, if anything does."""
    if name is None:
        if offset is None:
            return None
        return UTC if offset.isalpha() else parse_time(f"00:00{offset}").tzinfo
    if offset is not None:
        raise Unclear("give an offset or a zone's name, not both")
    if "/" not in name:  # IST has three meanings, and CET may mean winter time.
        raise _no_zone(name)
    return zone_named(name)


def _no_zone(name: str) -> Unclear:
    known = _zones_by_name()
    near = nearest(name.replace(" ", "_"), known)
    meant = _WINTER_ONLY.get(name) or known.get(near or "")
    hint = " such as Europe/London" if meant is None else f'; did you mean "{meant}"?'
    return Unclear(f"{show(name)} is not a time zone{hint}")


@cache
def _zones_by_name() -> dict[str, str]:
    """The zones of places, each by its full name and by its city."""
    places = sorted(
        name
        for name in available_timezones()
        if "/" in name and not name.startswith("Etc/")
    )
    cities = {name.rpartition("/")[2]: name for name in places}
    return cities | {name: name for name in (*places, "UTC")}
