"""Taking a FIX message apart, whatever form it comes in."""

from collections.abc import Iterable, Iterator
from typing import Protocol, TypeAlias, runtime_checkable

from ..errors import refusal
from ..values.formats import to_text
from ..values.parameter import show
from .tables import DATA_AFTER

SOH = "\x01"

Pairs: TypeAlias = list[tuple[int, str]]


@runtime_checkable
class QuickFixMessage(Protocol):
    """What we need of a quickfix.Message."""

    def toString(self) -> str: ...


Message: TypeAlias = (
    bytes | str | Iterable[tuple[int | str | bytes, object]] | QuickFixMessage
)
"""Wire text, separated by SOH or |; pairs; or a simplefix or QuickFIX message."""


def pairs_of(message: Message) -> Pairs:
    """The fields of a message, in order. Raises ValidationError."""
    if isinstance(message, bytes | bytearray):
        return _split(to_text(bytes(message)))
    if isinstance(message, str):
        return _split(message)
    if isinstance(message, dict):
        return list(_convert(message.items()))
    if hasattr(message, "toString") and isinstance(message, QuickFixMessage):
        return _split(message.toString())
    return list(_convert(getattr(message, "pairs", message)))


def _convert(fields: object) -> Iterator[tuple[int, str]]:
    if not isinstance(fields, Iterable):
        raise TypeError(f"{show(fields)} is not a FIX message")
    for field in fields:
        try:
            tag, value = field
            yield int(to_text(tag)), to_text(value)
        except (TypeError, ValueError):
            raise refusal("format", f"{show(field)} is not a FIX field") from None


def _split(text: str) -> Pairs:
    separator = SOH if SOH in text else "|"
    parts = iter(text.strip("\r\n").removesuffix(separator).split(separator))
    pairs: Pairs = []
    data_tag, data_length = None, 0
    for part in parts:
        digits, equals, value = part.partition("=")
        if not (equals and _is_number(digits)):
            raise refusal("format", f"{show(part)} is not a FIX field (tag=value)")
        tag = int(digits)
        if tag == data_tag:  # A data field may hold the separator.
            missing = data_length - _size(value)
            pieces = [value]
            while missing > 0 and (piece := next(parts, None)) is not None:
                pieces.append(piece)
                missing -= _size(piece) + 1
            if missing > 0:
                raise refusal("format", f"tag {tag} is shorter than its stated length")
            value = separator.join(pieces)
        data_tag = DATA_AFTER.get(tag)
        if data_tag is not None:
            data_length = int(value) if _is_number(value) else 0
        pairs.append((tag, value))
    return pairs


def _is_number(text: str) -> bool:
    return text.isdigit() and text.isascii() and len(text) < 10


def _size(text: str) -> int:
    return len(text.encode(errors="replace"))
