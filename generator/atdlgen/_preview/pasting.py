"""From a pasted FIX message, or the lines of a log, to what a ticket starts from."""

import re
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from .._logs import messages_in
from .._model.forms import fields_read
from .._model.standard import fields_by_tag
from .._runtime import MultilegStrategy, Strategy, ValidationError
from .._runtime.errors import refusal
from .._runtime.legs.terms import NO_LEGS, NO_ORDERS
from .._runtime.values.parameter import GROUP_COUNT, GROUP_NAME, Json, show
from .._runtime.wire.parsing import Pairs, pairs_of
from .._runtime.wire.tables import TAGS
from .form import packed
from .request import Paste
from .shelf import Offer, Shelf
from .standard import USUAL

_FIELD = re.compile(r"[\s|\x01]*[0-9]+=")
_RUN_TOGETHER = re.compile(r"[\s;,][0-9]+=")
_ECHOES = ("8", "9", "F", "H")


@dataclass(frozen=True)
class _Reading:
    provider: str
    offer: Offer
    algo: Strategy
    messages: Sequence[Pairs]
    """One, or the single orders of a basket."""
    doubts: Sequence[str]
    """What the reader warned of."""

    @property
    def ignored(self) -> list[str]:
        """What the messages hold that is neither standard FIX nor the strategy's."""
        terms, pairs = self.offer.strategy.legs, [p for m in self.messages for p in m]
        tags = {*self.offer.cls._tags(), *(terms.link_tags if terms else ())}
        names = {parameter.name for parameter in self.offer.parameters}
        strange = (
            f"{tag}={text}"
            for tag, text in pairs
            if (tag not in tags and tag not in fields_by_tag())
            or (tag == GROUP_NAME and text not in names)
        )
        return list(dict.fromkeys(strange))


def read_paste(shelf: Shelf, paste: Paste) -> dict[str, Json]:
    """The first algo order in the text, or the "problem" with it."""
    try:
        messages = _messages(paste.text)
        best, *rivals = _best(_readings(shelf, messages), paste)
        _check_whole(best, paste.text)
    except ValidationError as error:
        return {"problem": f"This cannot be read: {error}"}
    return {
        "provider": best.provider,
        "strategy": best.offer.strategy.name,
        "values": packed(best.algo),
        "order": _order(best),
        "settings": _settings(best),
        "remark": " ".join(_remarks(best, rivals, len(messages))),
    }


def _messages(text: str) -> list[Pairs]:
    """Raises ValidationError."""
    lines = text.strip().encode(errors="replace").splitlines()
    found = [message for line in lines for message in messages_in(line)]
    for message in found:
        if message.damage is not None:
            raise refusal("format", message.damage)
    if not found and "=" not in text:
        raise refusal("format", "it holds no FIX message")
    messages = [pairs_of(message.text) for message in found] or [pairs_of(text.strip())]
    return sorted(messages, key=_is_echo)


def _is_echo(message: Pairs) -> bool:
    """Reports and cancels may repeat some of an order's fields, but seldom all."""
    return dict(message).get(TAGS["MsgType"]) in _ECHOES


def _check_whole(reading: _Reading, text: str) -> None:
    """Fields with no header have no end either, so a line break could hide the rest."""
    fields = [line for line in text.splitlines() if _FIELD.match(line)]
    headless = TAGS["BeginString"] not in dict(reading.messages[0])
    if headless and len(fields) > len(reading.messages):
        raise refusal("format", "fields with no header must stand on one line")


def _readings(shelf: Shelf, messages: Sequence[Pairs]) -> list[_Reading]:
    """Each way to read the first message that names a strategy. Raises ValidationError."""
    for message in messages:
        readings, errors = [], []
        for provider, offer in _named(shelf, message):
            try:
                readings.append(
                    _reading(provider, offer, _basket(offer, message, messages))
                )
            except ValidationError as error:
                errors.append(error)
        if readings:
            return readings
        if errors:
            raise errors[0]
    raise refusal("unknown", _why_unknown(shelf, messages))


def _named(shelf: Shelf, message: Pairs) -> Iterator[tuple[str, Offer]]:
    for provider, shelved in shelf.providers.items():
        for name, (part, strategy) in shelved.strategies.items():
            if (part.document.strategy_tag, strategy.wire_value) in message:
                yield provider, shelved.offers[name]


def _why_unknown(shelf: Shelf, messages: Sequence[Pairs]) -> str:
    parts = (p for each in shelf.providers.values() for p in each.provider.parts)
    tags = sorted({part.document.strategy_tag for part in parts})
    pairs = [pair for message in messages for pair in message]
    if len(pairs) == 1 and _RUN_TOGETHER.search(pairs[0][1]):
        return "its fields must stand on one line, with SOH, | or ^A between them"
    for tag, text in pairs:
        if tag in tags:
            return f"tag {tag} holds {show(text)}, which is no strategy on this page"
    return f"it has no strategy tag ({', '.join(map(str, tags))})"


def _basket(offer: Offer, first: Pairs, messages: Sequence[Pairs]) -> list[Pairs]:
    """The new single orders that go with one, where each is a leg."""
    terms, fields = offer.strategy.legs, dict(first)
    if terms is None or NO_LEGS in fields or NO_ORDERS in fields:
        return [first]
    shared = (offer.document.strategy_tag, TAGS["MsgType"], *terms.common_id_tags)
    if not terms.minimum and fields.keys().isdisjoint(terms.link_tags):
        return [first]
    return [m for m in messages if all(dict(m).get(t) == fields.get(t) for t in shared)]


def _reading(provider: str, offer: Offer, messages: Sequence[Pairs]) -> _Reading:
    with warnings.catch_warnings(
        record=True, action="always", category=UserWarning
    ) as caught:
        algo = _read(offer.cls, messages)
    doubts = [str(warning.message) for warning in caught]
    return _Reading(provider, offer, algo, messages, doubts)


def _read(cls: type[Strategy], messages: Sequence[Pairs]) -> Strategy:
    """Raises ValidationError, but not for what is merely missing or surplus."""
    faults = cls._wrong_head(messages[0])
    if faults:
        raise ValidationError(faults)
    if issubclass(cls, MultilegStrategy) and len(messages) > 1:
        algo: Strategy = cls._read_basket(messages, None, faults)
    else:
        algo = cls._read(messages[0], faults)
    if faults := [f for f in faults if f.code not in ("required", "unknown")]:
        raise ValidationError(faults)
    return algo


def _best(readings: Sequence[_Reading], paste: Paste) -> list[_Reading]:
    """Those that read the most. Of them, what the page shows comes first."""
    fewest = min(len(reading.ignored) for reading in readings)
    return sorted(
        (reading for reading in readings if len(reading.ignored) == fewest),
        key=lambda reading: (
            reading.provider != paste.provider,
            reading.offer.strategy.name != paste.strategy,
        ),
    )


def _order(reading: _Reading) -> Json:
    """The standard fields worth showing, but for those that the form gives anew."""
    offer, fields = reading.offer, dict(reversed(reading.messages[0]))
    taken = {parameter.tag for parameter in offer.parameters}
    legs = getattr(reading.algo, "legs", ())
    if NO_LEGS not in fields:
        taken.update(tag for leg in legs for tag in leg._standard([]))
    names = (*USUAL, *offer.cls.ORDER_FIELDS, *fields_read(offer.strategy.layout))
    tags = {name: offer.cls._NAMES[name] for name in names}
    return {n: fields[t] for n, t in tags.items() if t in fields and t not in taken}


def _settings(reading: _Reading) -> Json:
    """Those with which the order is sent as it came."""
    offer, fields = reading.offer, dict(reading.messages[0])
    settings: dict[str, Json] = {}
    if GROUP_COUNT in fields:
        settings["transport"] = "group"
    elif any(p.tag in fields and not p.stays_in_body for p in offer.parameters):
        settings["transport"] = "tags"
    if (terms := offer.strategy.legs) is not None:
        as_list = "E" if NO_ORDERS in fields else "D"
        settings["msg_type"] = "AB" if NO_LEGS in fields else as_list
        for tag in fields.keys() & terms.common_id_tags:
            settings["basket_id"] = fields[tag]
    return settings


def _remarks(best: _Reading, rivals: Sequence[_Reading], count: int) -> Iterator[str]:
    used = len(best.messages)
    if count == used:
        yield f"Filled from the pasted {'message' if used == 1 else 'messages'}."
    else:
        yield f"Filled from the first algo order in the {count} pasted messages."
    if best.ignored:
        yield f"Left out, as no part of {best.offer.title}: {', '.join(best.ignored)}."
    yield from (f"Check this: {doubt}." for doubt in best.doubts)
    if rivals:
        names = (f"{each.offer.title} of {each.provider}" for each in rivals)
        yield f"It also fits {', '.join(names)}."
