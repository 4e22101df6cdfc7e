"""What the page asks for.

The server keeps no state: each request holds every entry so far, which is played on a
fresh ticket. So several tabs, a reload and a changed file all just work.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, NamedTuple

from .._limits import MAX_LEGS
from .._runtime.values.parameter import Json


class Edit(NamedTuple):
    leg: int
    """0 for the order."""
    control: str
    entry: Json


class Original(NamedTuple):
    """The order that a cancel/replace is for."""

    strategy: str
    values: str
    """Its `to_dict()`, as text: a browser would round a long integer."""
    order: Mapping[str, str]


@dataclass(frozen=True, kw_only=True)
class Request:
    provider: str | None
    strategy: str | None
    now: datetime
    order: Mapping[str, str]
    """The standard fields as they were typed, by name."""
    legs: Sequence[Mapping[str, str]] | None
    """Those of each leg; None until the page has seen the ticket."""
    settings: Mapping[str, str]
    edits: Sequence[Edit]
    pasted: str | None
    """The values that the ticket starts from, in the form of `Original.values`."""
    original: Original | None


class Paste(NamedTuple):
    text: str
    provider: str | None
    strategy: str | None
    """With the provider, what the page shows. It is preferred where several fit."""


MALFORMED = (AttributeError, LookupError, OverflowError, TypeError, ValueError)
"""What the functions below raise where the JSON has another shape."""


def request_from(data: Any) -> Request:
    legs, original = data.get("legs"), data.get("original")
    return Request(
        provider=_text(data.get("provider")),
        strategy=_text(data.get("strategy")),
        now=_moment(data.get("now")),
        order=_texts(data.get("order", {})),
        legs=None if legs is None else [_texts(leg) for leg in legs[:MAX_LEGS]],
        settings=_texts(data.get("settings", {})),
        edits=[Edit(int(n), str(c), entry) for n, c, entry in data.get("edits", ())],
        pasted=_text(data.get("pasted")),
        original=None if original is None else _original(original),
    )


def paste_from(data: Any) -> Paste:
    return Paste(
        str(data["text"]), _text(data.get("provider")), _text(data.get("strategy"))
    )


def _original(data: Any) -> Original:
    return Original(str(data["strategy"]), str(data["values"]), _texts(data["order"]))


def _text(value: object) -> str | None:
    return None if value is None else str(value)


def _texts(fields: Any) -> dict[str, str]:
    return {name: str(text) for name, text in fields.items()}


def _moment(text: str | None) -> datetime:
    if not text:
        return datetime.now(UTC).replace(microsecond=0)
    moment = datetime.fromisoformat(text)
    if moment.tzinfo is None or not 1970 < moment.year < 9000:
        raise ValueError(text)
    return moment
