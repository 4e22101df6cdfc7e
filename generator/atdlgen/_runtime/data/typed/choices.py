"""Choices by their labels and codes, and yes and no."""

import re
from collections.abc import Callable, Iterable, Mapping
from collections.abc import Set as AbstractSet
from contextlib import suppress
from decimal import Decimal
from typing import Generic, TypeVar, cast

from ...values.formats import EXACT, parse_number, to_decimal
from .cells import Unclear, content, folded, tidy
from .numbers import read_number

T = TypeVar("T")

TRUTHS = {
    **dict.fromkeys(("yes", "y", "true", "on"), True),
    **dict.fromkeys(("no", "n", "false", "off"), False),
}
_SEPARATORS = re.compile(r"[,;|\r\n\t]")
_WHOLE_FLOAT = re.compile(r"-?[0-9]+\.0+")


class Menu(Generic[T]):
    """Things to choose from, each known by its codes and its labels."""

    def __init__(
        self,
        codes: Iterable[tuple[str, T]],
        labels: Iterable[tuple[str, T]],
        describe: Callable[[T], str],
        decimal: str = ".",
    ) -> None:
        self._codes, self._describe, self._decimal = list(codes), describe, decimal
        self._labels = [(tidy(label), thing) for label, thing in labels]

    def find(self, cell: object, *, loosely: bool = True) -> list[T]:
        """What an entry names: nothing, or one thing. Raises Unclear for several.

        Unless `loosely`, a code must be spelt exactly.
        """
        if isinstance(cell, str):
            found = self._named(cell, loosely=loosely)
            if not found and loosely and _WHOLE_FLOAT.fullmatch(cell):
                # With a decimal comma, 1.000 is a thousand.
                grouped = self._decimal == "," and re.search(r"\.000$", cell)
                found = [] if grouped else self._numbered(parse_number(cell))
        else:
            found = self._numbered(to_decimal(cell))
        found = list(dict.fromkeys(found))
        if len(found) > 1:
            raise Unclear(f"it fits {' and '.join(map(self._describe, found))}")
        return found

    def one(self, cell: object) -> T:
        for thing in self.find(cell):
            return thing
        raise ValueError(cell)

    def several(self, cell: object) -> frozenset[T]:
        """The things in a collection, or in text that lists them."""
        if not isinstance(cell, str):
            return frozenset(map(self.one, entries(cell)))
        whole = frozenset(self.find(cell))
        parts = entries(cell) if _SEPARATORS.search(cell) else cell.split()
        try:
            if parts == [cell]:
                return frozenset([self.one(cell)])
            listed = frozenset(thing for part in parts for thing in self.several(part))
        except ValueError:
            if not whole:
                raise
            return whole
        if whole and whole != listed:
            raise Unclear("it could be one choice or several")
        if not listed:
            raise ValueError(cell)
        return listed

    def _named(self, text: str, *, loosely: bool) -> list[T]:
        labelled = _exactly(text, self._labels) or _roughly(text, self._labels)
        found = _exactly(text, self._codes) + labelled
        return found or (_roughly(text, self._codes) if loosely else [])

    def _numbered(self, number: Decimal) -> list[T]:
        """A reader makes numbers of codes and labels such as 007, 1,000 and 50%."""
        found = []
        for name, thing in self._codes + self._labels:
            with suppress(ValueError):
                written, percent = read_number(name, ".")
                if (written.scaleb(-2, EXACT) if percent else written) == number:
                    found.append(thing)
        return found


def _exactly(text: str, names: list[tuple[str, T]]) -> list[T]:
    return [thing for name, thing in names if name == text]


def _roughly(text: str, names: list[tuple[str, T]]) -> list[T]:
    wanted = folded(text)
    return [thing for name, thing in names if wanted and folded(name) == wanted]


def entries(cell: object) -> list[object]:
    """The parts of a collection, or of text with commas or the like, but blank ones."""
    parts: Iterable[object] = [cell]
    if isinstance(cell, str):
        parts = _SEPARATORS.split(cell)
    elif isinstance(cell, list | tuple | AbstractSet):
        parts = cast(Iterable[object], cell)
    return [part for part in map(content, parts) if part is not None]


def read_truth(
    cell: object,
    codes: Mapping[str, bool | None],
    labels: Iterable[tuple[str, bool | None]] = (),
) -> bool | None:
    """Yes or no. A word means what it says, whatever the provider sends for it."""
    if isinstance(cell, bool):
        return cell
    own = [pair for pair in codes.items() if pair[0].casefold() not in TRUTHS]
    known = [*own, *TRUTHS.items(), ("1", True), ("0", False)]
    words = {True: "yes", False: "no", None: "unset"}
    return Menu(known, labels, words.__getitem__).one(cell)
