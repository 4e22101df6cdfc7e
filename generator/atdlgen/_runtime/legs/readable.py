"""Reading an order with legs back: from its messages, or as the original of a replace."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any, ClassVar, Self, cast

from ..errors import Faults, ValidationError
from ..fields import Fields
from ..readable import Readable
from ..values.parameter import Known, Parameter
from ..wire.parsing import Message, Pairs, pairs_of
from ..wire.replacing import Earlier, texts_of
from ..wire.standard_fields import Given, Order, is_message, read_order
from .holder import LegHolder
from .reading import LegReader


class ReadableLegs(LegHolder):
    """The part of a strategy with legs that reads what was sent."""

    __slots__ = ()

    _LEG_READER: ClassVar[LegReader]

    @classmethod
    def _declare(cls, *parameters: Parameter[object]) -> None:
        super()._declare(*parameters)
        cls._LEG_READER = LegReader(parameters, cls._SENDER.tags, cls._LEG, cls.LEGS)

    @classmethod
    def _parts(cls, order: Order, faults: Faults) -> tuple[Known, list[Pairs]]:
        """The order's own fields and, where it is a message, the legs that it holds."""
        if not is_message(order):
            return read_order(order, cls._NAMES, faults), []
        body, legs, _ = cls._LEG_READER.split(
            pairs_of(order, None, None, faults), faults
        )
        return Given(body), legs

    @classmethod
    def _known(cls, order: Order, faults: Faults) -> Known:
        return cls._parts(order, faults)[0]

    def _earlier(
        self, original: Readable | Message, faults: Faults, now: datetime | None
    ) -> Earlier:
        """Each order of a basket that was sent knows the whole basket."""
        orders: Sequence[object] = (
            original if isinstance(original, list | tuple) else ()
        )
        first: Any = orders[0] if orders else None
        if isinstance(first, Fields) and first._sender is not None:
            whole = all(
                isinstance(o, Fields) and o._held == first._held for o in orders
            )
            if whole and first._sender.provider is self._PROVIDER:
                original = first
        return super()._earlier(original, faults, now)

    def _held(self, now: datetime | None) -> Earlier:
        legs = [texts_of(leg, now) for leg in self._own_legs([])]
        return type(self), texts_of(self, now), legs

    @classmethod
    def _original(cls, sent: Readable | Message) -> Readable:
        if not (isinstance(sent, list | tuple) and sent and not _is_pair(sent[0])):
            return super()._original(sent)
        faults: Faults = []
        return cls._read_basket(
            cast(Sequence[Message], sent), None, faults
        )._as_original(faults)

    @classmethod
    def _read(cls, pairs: Pairs, faults: Faults) -> Self:
        return cls._of(cls._LEG_READER.read(pairs, faults))

    @classmethod
    def from_fix_orders(
        cls, messages: Iterable[Message], encoding: str | None = None
    ) -> Self:
        """Read a basket back from its NewOrderSingle messages, in any order."""
        faults: Faults = []
        algo = cls._read_basket(messages, encoding, faults)
        if faults:
            raise ValidationError(faults)
        return algo

    @classmethod
    def _read_basket(
        cls, messages: Iterable[Message], encoding: str | None, faults: Faults
    ) -> Self:
        orders = [pairs_of(message, None, encoding) for message in messages]
        for pairs in orders:
            if wrong := cls._wrong_head(pairs):
                raise ValidationError(wrong)
        return cls._of(cls._LEG_READER.read_basket(orders, faults))


def _is_pair(item: object) -> bool:
    """Whether this is a field of one message, rather than one message of several."""
    return (
        isinstance(item, list | tuple)
        and len(item) == 2
        and not isinstance(item[0], list | tuple)
    )
