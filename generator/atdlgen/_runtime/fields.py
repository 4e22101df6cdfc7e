"""The fields of an order, in wire order."""

from collections.abc import Iterable, Iterator, Sequence
from typing import overload

from .wire.engines import add_items
from .wire.groups import Item, flatten, split


class Fields(Sequence[tuple[int, str]]):
    """A sequence of (tag, text) pairs in wire order."""

    __slots__ = ("_flat", "_items")
    _flat: list[str]
    _items: Sequence[Item]
    """The same fields, with their repeating groups."""

    def __init__(self, pairs: Iterable[tuple[int, str]] = ()) -> None:
        self._items = self._flat = [f"{tag}={text}" for tag, text in pairs]

    def encode(self) -> bytes:
        """The fields as UTF-8 bytes, each ended by SOH."""
        flat = self._flat
        return ("\x01".join(flat) + "\x01").encode() if flat else b""

    def add_to(self, message: object) -> None:
        """Put the fields on a simplefix or QuickFIX message, groups included.

        Where the message has one of the tags with another value, this raises
        ValidationError and leaves the message as it was.
        """
        add_items(self._items, message)

    def __len__(self) -> int:
        return len(self._flat)

    def __iter__(self) -> Iterator[tuple[int, str]]:
        return map(split, self._flat)

    @overload
    def __getitem__(self, index: int) -> tuple[int, str]: ...
    @overload
    def __getitem__(self, index: slice) -> list[tuple[int, str]]: ...
    def __getitem__(
        self, index: int | slice
    ) -> tuple[int, str] | list[tuple[int, str]]:
        if isinstance(index, slice):
            return list(map(split, self._flat[index]))
        return split(self._flat[index])

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Fields | list | tuple):
            return NotImplemented
        return list(self) == list(other)

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __str__(self) -> str:
        return "|".join(self._flat)

    def __repr__(self) -> str:
        return f"Fields({list(self)!r})"


def fields_of(items: Sequence[Item]) -> Fields:
    fields = Fields.__new__(Fields)
    fields._items, fields._flat = items, flatten(items)
    return fields
