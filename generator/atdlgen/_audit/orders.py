"""An order message of a log, and what its standard fields say of it."""

import re
from collections.abc import Container, Iterator
from contextlib import suppress
from datetime import datetime
from itertools import pairwise
from typing import NamedTuple, Self

from .._runtime.errors import Faults
from .._runtime.legs.terms import NO_LEGS, NO_ORDERS
from .._runtime.values.formats import parse_timestamp
from .._runtime.wire.parsing import Pairs, pairs_of
from .._runtime.wire.tables import TAGS

NEW_ORDERS = frozenset({"D", "AB", "E", "s"})
REPLACES = frozenset({"G", "AC", "t"})

MAX_FIELDS = 1_000
"""In one order or leg."""
MAX_ENTRIES = 3_000
MAX_MESSAGE_FIELDS = 100_000

MSG_TYPE, _ID, _ORIGINAL_ID = TAGS["MsgType"], TAGS["ClOrdID"], TAGS["OrigClOrdID"]
_SENDER, _TARGET = TAGS["SenderCompID"], TAGS["TargetCompID"]
_CLIENT, _LEG_SYMBOL = TAGS["OnBehalfOfCompID"], TAGS["LegSymbol"]
_TIMES = TAGS["TransactTime"], TAGS["OrigSendingTime"], TAGS["SendingTime"]
_IDENTITY = re.compile(
    rb"\x01(%d|%d|%d|%d|%d|%d)=([^\x01]*)"
    % (MSG_TYPE, _ID, _ORIGINAL_ID, _SENDER, _TARGET, _CLIENT)
)
_PLAIN_FIELDS = re.compile(rb"(?:[1-9][0-9]{0,8}=[^\x01\x80-\xff]*+\x01)*+")


class Place(NamedTuple):
    file: str
    line: int


class Order:
    __slots__ = ("fields", "id", "kind", "original_id", "pairs", "place", "size")

    def __init__(self, place: Place, pairs: Pairs, size: int) -> None:
        self.place, self.pairs = place, pairs
        self.size = size
        """The bytes of its message."""
        self.fields = fields = dict(pairs)
        """Of a tag that repeats, the first."""
        if len(fields) < len(pairs):
            fields.update(reversed(pairs))
        self.kind = fields.get(MSG_TYPE)
        """None for fields that were pasted without the rest of their message."""
        self.id, self.original_id = fields.get(_ID), fields.get(_ORIGINAL_ID)

    @classmethod
    def parse(cls, place: Place, text: bytes) -> Self:
        """Raises ValueError for a message that is damaged, or too large to judge."""
        if text.count(b"\x01") > MAX_MESSAGE_FIELDS:
            raise ValueError(f"the message has more than {MAX_MESSAGE_FIELDS:,} fields")
        faults: Faults = []
        order = cls(place, pairs_of(text, faults=faults), len(text))
        if faults:
            raise ValueError(faults[0].message)
        if len(order.pairs) > MAX_FIELDS:
            order._check_size()
        return order

    @classmethod
    def skim(cls, place: Place, text: bytes) -> Self | None:
        """Only the fields that say which order it is; None if that needs a full reading."""
        if not _PLAIN_FIELDS.fullmatch(text):
            return None
        fields = _IDENTITY.findall(b"\x01" + text)
        return cls(
            place, [(int(tag), value.decode()) for tag, value in fields], len(text)
        )

    @property
    def replaces(self) -> bool:
        return self.kind in REPLACES if self.kind else self.original_id is not None

    @property
    def is_single(self) -> bool:
        grouped = NO_LEGS in self.fields or NO_ORDERS in self.fields
        return self.kind in ("D", "G", None) and not grouped

    def only(self, tags: Container[int] | None) -> Pairs:
        """Its fields with these tags, which the runtime takes as parsed. None means all."""
        if tags is None:
            return self.pairs
        return type(self.pairs)([pair for pair in self.pairs if pair[0] in tags])

    def key(self, name: str) -> bytes:
        """An id together with this order's session, outside which it means nothing."""
        get = self.fields.get
        return f"{get(_SENDER)}\x01{get(_CLIENT)}\x01{get(_TARGET)}\x01{name}".encode()

    def moment(self) -> datetime | None:
        """When the order was made, or else sent."""
        for tag in _TIMES:
            if tag in self.fields:
                with suppress(ValueError):
                    moment = parse_timestamp(self.fields[tag])
                    if moment.tzinfo and 1000 < moment.year < 9999:
                        return moment
        return None

    def _check_size(self) -> None:
        """Each leg is judged with the order's fields, so the work is their product."""
        starts = self._starts(_ID if self.kind == "E" else _LEG_SYMBOL)
        if len(starts) > MAX_ENTRIES:
            raise ValueError(
                f"the message has more than {MAX_ENTRIES:,} legs or orders"
            )
        if any(b - a > MAX_FIELDS for a, b in pairwise([0, *starts, len(self.pairs)])):
            raise ValueError(f"an order or a leg has more than {MAX_FIELDS:,} fields")

    def _starts(self, first: int) -> list[int]:
        return [index for index, (tag, _) in enumerate(self.pairs) if tag == first]

    def entries(self) -> "Iterator[Order]":
        """The orders of a list, each with the fields that come before them all."""
        starts = self._starts(_ID) or [0]
        common = [pair for pair in self.pairs[: starts[0]] if pair[0] != NO_ORDERS]
        for start, end in pairwise([*starts, len(self.pairs)]):
            yield Order(self.place, pairs_of(common + self.pairs[start:end]), self.size)
