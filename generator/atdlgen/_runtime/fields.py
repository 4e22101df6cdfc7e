"""The fields of an order, in wire order."""

from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from operator import attrgetter
from typing import Any, Self, overload

from .errors import Faults
from .values.parameter import Wire
from .wire.encoding import check_encoding, encoded
from .wire.engines import add_fields
from .wire.groups import Item, flatten
from .wire.parsing import Pairs
from .wire.rechecking import Basis, stored
from .wire.replacing import Held
from .wire.sending import Sender
from .wire.shapes import Shape


class Fields(Sequence[tuple[int, str]]):
    """A sequence of (tag, text) pairs in wire order. It never changes."""

    __slots__ = ("_basis", "_held", "_sender", "_shape", "_wire")
    _shape: Shape
    _wire: Wire
    """The values that are sent."""
    _sender: Sender | None
    """What laid them out. With it, they need no reading back."""
    _held: Held | None
    """What the provider holds once they are sent, where that is more than `_wire`."""
    _basis: Basis | None
    """What the rules ran with, where any of them reads a standard field."""

    def __init__(self, pairs: Iterable[tuple[int, str]] = ()) -> None:
        if isinstance(pairs, Fields):
            self._shape, self._sender = pairs._shape, pairs._sender
            self._wire, self._held, self._basis = pairs._wire, pairs._held, pairs._basis
        else:
            self._hold([f"{tag}={text}" for tag, text in pairs])

    def _hold(self, items: Sequence[Item]) -> None:
        """Become these fields, of no known strategy."""
        self._shape, self._wire = Shape(items), {}
        self._sender = self._held = self._basis = None

    @property
    def _items(self) -> list[Item]:
        """The fields, with their repeating groups."""
        return self._shape.items(self._wire)

    def encode(self, encoding: str = "utf-8") -> bytes:
        """The fields as bytes, each ended by SOH.

        Raises ValidationError for text that the encoding cannot write.
        """
        shape = self._shape
        text = shape.template % shape.pick(self._wire)
        if encoding != "utf-8":
            check_encoding(encoding)
        if text.isascii():
            return text.encode()
        pairs = encoded(shape.pairs(self._wire), encoding)
        return b"".join(b"%d=%b\x01" % pair for pair in pairs)

    def add_to(self, message: object, encoding: str = "utf-8") -> None:
        """Put the fields on a simplefix or QuickFIX message, groups included.

        Raises ValidationError, and changes nothing, where the message has one of the
        tags with another value, a value for a parameter that is not set, or standard
        fields that break a rule. A rule runs if none of its fields is missing there.
        """
        recheck = None if self._basis is None else self._recheck
        add_fields(self._shape, self._wire, self._sender, recheck, message, encoding)

    def _recheck(self, message: Pairs) -> Faults:
        """What the strategy's rules hold against a message's standard fields."""
        sender, wire = self._sender, self._wire
        if self._basis is None or sender is None or sender.rechecker is None:
            return []
        held = self._held or (wire, ())
        return sender.rechecker.check(wire, held, self._basis, message)

    def __len__(self) -> int:
        return len(self._shape.pairs(self._wire))

    def __iter__(self) -> Iterator[tuple[int, str]]:
        return iter(self._shape.pairs(self._wire))

    @overload
    def __getitem__(self, index: int) -> tuple[int, str]: ...
    @overload
    def __getitem__(self, index: slice) -> list[tuple[int, str]]: ...
    def __getitem__(
        self, index: int | slice
    ) -> tuple[int, str] | list[tuple[int, str]]:
        return self._shape.pairs(self._wire)[index]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Fields | list | tuple):
            return NotImplemented
        return list(self) == list(other)

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __str__(self) -> str:
        return "|".join(flatten(self._items))

    def __repr__(self) -> str:
        return f"Fields({list(self)!r})"

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def __getstate__(self) -> tuple[None, dict[str, object]]:
        """Plain data, which opens even after the provider has withdrawn the strategy."""
        state: dict[str, object] = {"_items": self._items}
        if self._sender is not None and self._sender.home is not None:
            cls, name = self._sender.home
            place = cls.__module__, f"{cls.__qualname__}.{name}"
            state["origin"] = place, self._sender.signature(), self._wire, self._held
            if self._basis is not None:
                state["basis"] = stored(self._basis)
        return None, state

    def __setstate__(self, state: tuple[None, dict[str, Any]]) -> None:
        self._hold(state[1]["_items"])
        if "origin" in state[1]:
            (module, path), signature, wire, held = state[1]["origin"]
            try:
                sender = attrgetter(path)(import_module(module))
            except (ImportError, AttributeError):
                return
            if sender.signature() == signature:
                self._sender, self._wire, self._held = sender, wire, held
                self._basis = state[1].get("basis")


def fields_of(items: Sequence[Item]) -> Fields:
    """Fields with their repeating groups."""
    fields = object.__new__(Fields)
    fields._hold(items)
    return fields
