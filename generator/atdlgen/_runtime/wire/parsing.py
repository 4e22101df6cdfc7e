"""Taking a FIX message apart, whatever form it comes in."""

import codecs
import re
from collections.abc import Container, Iterable, Iterator
from typing import Any, Protocol, TypeAlias

from ..errors import Faults, ValidationError, Violation
from ..values.formats import decode, to_text
from ..values.parameter import show
from .tables import LENGTH_BEFORE, TAGS

SOH = "\x01"

Pairs: TypeAlias = list[tuple[int, str]]


class QuickFixMessage(Protocol):
    """What we need of a quickfix.Message."""

    def toString(self) -> str: ...


Message: TypeAlias = (
    bytes | str | Iterable[tuple[int | str | bytes, object]] | QuickFixMessage
)
"""Wire text, separated by SOH, | or ^A; pairs; or a simplefix or QuickFIX message."""

_SEPARATOR = re.compile(r"(\||\^A)(?:[0-9]+=|\Z)")
_MOST_TAGS = 10_000
_COUNTS = {TAGS["NoLegs"], TAGS["NoOrders"], TAGS["NoStrategyParameters"]}

UNKNOWN_GROUP = (
    "; an engine that does not know a group's fields puts them in another order, so give"
    " yours a dictionary from `atdlgen dictionary`"
)


_TEXT_TAGS: dict[object, int] = {}
_BYTE_TAGS: dict[object, int] = {}
"""The tags met so far, by their text. Those of data fields need a closer look each time."""


def _tag(spelt: object, known: dict[object, int]) -> int:
    """The number that a tag's text stands for, or 0."""
    digits = to_text(spelt)
    tag = int(digits) if _is_number(digits) else 0
    if tag and tag not in LENGTH_BEFORE and len(known) < _MOST_TAGS:
        known[spelt] = tag
    return tag


class _Parsed(Pairs):
    """What `pairs_of` gave, which needs no second reading."""

    undivided = False
    """Whether it was text that is all one field, but looks like several."""


def pairs_of(
    message: Message,
    wanted: Container[int] | None = None,
    encoding: str | None = None,
    faults: Faults | None = None,
) -> Pairs:
    """The fields of a message in order, or only those with the `wanted` tags.

    What is not a field is added to `faults`, or with none raises ValidationError.
    """
    if isinstance(message, _Parsed):
        return message
    if encoding is not None:
        codecs.lookup(encoding)
    found: Faults = [] if faults is None else faults
    pairs = _Parsed()
    if isinstance(message, str):
        _split(message, wanted, pairs, found)
    elif isinstance(message, (bytes, bytearray)):
        _split_bytes(message, wanted, encoding, pairs, found)
    elif hasattr(message, "toString"):
        # QuickFIX gives the bytes that are not UTF-8 as surrogates.
        engine: Any = message
        text = engine.toString()
        _split_bytes(
            text.encode(errors="surrogateescape"), wanted, encoding, pairs, found
        )
        _check_groups(engine, pairs, found)
    else:
        fields = message.items() if isinstance(message, dict) else message
        _convert(getattr(message, "pairs", fields), wanted, encoding, pairs, found)
    if found and faults is None:
        raise ValidationError(found)
    return pairs


def _check_groups(message: Any, pairs: Pairs, faults: Faults) -> None:
    """At a tag that its dictionary lacks, QuickFIX ends a group and moves the rest."""
    for tag, text in pairs:
        if (
            tag in _COUNTS
            and 0 < (entries := message.groupCount(tag))
            and text != str(entries)
        ):
            problem = f"QuickFIX has {entries} of the {text} entries of group {tag}{UNKNOWN_GROUP}"
            faults.append(Violation("format", problem))


def _convert(
    fields: object,
    wanted: Container[int] | None,
    encoding: str | None,
    pairs: Pairs,
    faults: Faults,
) -> None:
    if not isinstance(fields, (list, Iterable)):
        raise TypeError(f"{show(fields)} is not a FIX message")
    for field in fields:
        try:
            spelt, value = field
            known = _BYTE_TAGS if type(spelt) is bytes else _TEXT_TAGS
            tag = known.get(spelt) or _tag(spelt, known)
            if not tag:
                raise ValueError(spelt)
            if wanted is None or tag in wanted:
                text = (
                    decode(value, encoding) if type(value) is bytes else to_text(value)
                )
                pairs.append((tag, text))
        except (TypeError, ValueError):
            faults.append(Violation("format", f"{show(field)} is not a FIX field"))


def _split_bytes(
    raw: bytes | bytearray,
    wanted: Container[int] | None,
    encoding: str | None,
    pairs: _Parsed,
    faults: Faults,
) -> None:
    """Each field is decoded by itself, so that binary data spoils no other's text."""
    _split(raw.decode("latin-1"), wanted, pairs, faults, "latin-1")
    if raw.isascii() and encoding is None:
        return
    for index, (tag, text) in enumerate(pairs):
        try:
            pairs[index] = tag, decode(text.encode("latin-1"), encoding)
        except UnicodeDecodeError:
            if tag not in LENGTH_BEFORE:
                faults.append(Violation("format", f"tag {tag} is not {encoding} text"))


def _split(
    text: str,
    wanted: Container[int] | None,
    pairs: _Parsed,
    faults: Faults,
    counted_in: str = "utf-8",
) -> None:
    text = text.strip("\r\n")
    separator = SOH if SOH in text else _separator(text)
    if separator not in text and text.count("=") > 1:
        pairs.undivided = True
    parts = iter(text.removesuffix(separator).split(separator))
    fields: Pairs = []
    previous = ""
    for part in parts:
        digits, equals, value = part.partition("=")
        if equals and digits in _TEXT_TAGS:
            tag = _TEXT_TAGS[digits]
        elif not (equals and (tag := _tag(digits, _TEXT_TAGS))):
            problem = f"{show(part)} is not a FIX field (tag=value)"
            faults.append(Violation("format", problem))
            continue
        elif tag in LENGTH_BEFORE:
            pieces = _data(value, _stated_length(tag, previous), parts, counted_in)
            if pieces is None:
                problem = f"tag {tag} is shorter than its stated length"
                faults.append(Violation("format", problem))
                break
            value = separator.join(pieces)
        previous = part
        if wanted is None or tag in wanted:
            fields.append((tag, value))
    pairs += fields


def _stated_length(data_tag: int, previous: str) -> int:
    digits, _, length = previous.partition("=")
    stated = digits.lstrip("0") == str(LENGTH_BEFORE[data_tag]) and _is_number(length)
    return int(length) if stated else 0


def _separator(text: str) -> str:
    """What stands for SOH in a message that was printed: whichever comes first."""
    match = _SEPARATOR.search(text)
    return match[1] if match else "|"


def _data(
    first: str, length: int, parts: Iterator[str], encoding: str
) -> list[str] | None:
    """The pieces of a data field, which may hold the separator. None if it is cut short."""
    pieces = [first]
    missing = length - len(first.encode(encoding, "replace"))
    while missing > 0 and (piece := next(parts, None)) is not None:
        pieces.append(piece)
        missing -= len(piece.encode(encoding, "replace")) + 1
    return None if missing > 0 else pieces


def _is_number(text: str) -> bool:
    return text.isdigit() and text.isascii() and len(text) < 10


def no_strategy_tag(tags: Iterable[int], pairs: Pairs) -> Violation:
    problem = f"the message has no strategy tag ({' or '.join(map(str, tags))})"
    if isinstance(pairs, _Parsed) and pairs.undivided:
        problem += "; its fields must be separated by SOH, | or ^A"
    return Violation("unknown", problem)
