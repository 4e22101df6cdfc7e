"""The one way of every order, from a strategy's values to its `Fields`."""

from collections.abc import Container, Mapping
from datetime import datetime
from typing import ClassVar

from .data.portable import Portable
from .errors import Faults
from .fields import Fields
from .values.parameter import Known, Parameter, Wire
from .wire.provider import Provider
from .wire.rechecking import Rechecker
from .wire.replacing import Earlier, encode
from .wire.sending import Sender, Transport
from .wire.standard_fields import Order, read_order
from .wire.tables import TAGS


class Sendable(Portable):
    """The part of a strategy that checks an order and lays it out."""

    __slots__ = ()

    NAME: ClassVar[str]
    """The name in the provider's file."""
    WIRE_VALUE: ClassVar[str]
    """What the strategy tag carries."""
    VERSION: ClassVar[str | None] = None
    MSG_TYPE: ClassVar[str] = "D"
    """The FIX message (tag 35) that carries a new order."""
    ORDER_FIELDS: ClassVar[tuple[str, ...]] = ()
    """The standard fields that the rules read, by FIX name."""

    _PROVIDER: ClassVar[Provider]
    _ORDER_TAGS: ClassVar[tuple[tuple[str, int], ...]] = ()
    """Fields that the rules read although no FIX order message has them."""
    _NAMES: ClassVar[Mapping[str, int]]
    _RULE_TAGS: ClassVar[tuple[int, ...]]
    """The tags of `ORDER_FIELDS`."""
    _WATCHED: ClassVar[Container[int] | None]
    """The tags of a message that anything reads; None for all."""
    _SENDER: ClassVar[Sender]

    @classmethod
    def _declare(cls, *parameters: Parameter[object]) -> None:
        super()._declare(*parameters)
        provider = cls._PROVIDER
        provider.strategies.append(cls)
        head = {provider.strategy_tag: cls.WIRE_VALUE}
        if provider.version_tag is not None and cls.VERSION is not None:
            head[provider.version_tag] = cls.VERSION
        cls._NAMES = TAGS | dict(cls._ORDER_TAGS) if cls._ORDER_TAGS else TAGS
        cls._SENDER = sender = Sender(provider, head, parameters, strays=cls._strays())
        sender.home = cls, "_SENDER"
        cls._RULE_TAGS = read = tuple(cls._NAMES[name] for name in cls.ORDER_FIELDS)
        sender.rechecker = Rechecker(cls, read) if read else None
        cls._WATCHED = sender.agreement.tags.union(read, [provider.draft_tag or 0])

    @classmethod
    def _strays(cls) -> frozenset[int]:
        """The tags that only its legs may have."""
        return frozenset()

    @classmethod
    def _tags(cls) -> frozenset[int]:
        """Every tag that the strategy can send."""
        return cls._SENDER.tags

    def _send(
        self,
        faults: Faults,
        order: Order | None,
        transport: Transport | None,
        draft: bool | None,
        now: datetime | None,
        earlier: Earlier | None,
    ) -> Fields:
        """Read `order`, encode, run the rules, lay out."""
        fields, known, sender = object.__new__(Fields), None, self._SENDER
        if order is not None:
            known = read_order(order, self._NAMES, faults, self._WATCHED)
        if earlier is None and known is None:  # The usual order, spared a call.
            wire: Wire = {}
            self._encode(wire, faults, None, now)
            fields._held = None
        else:
            held, wire = encode(self, earlier, faults, known, now)
            fields._held = None if held is wire else (held, ())
        marks = () if draft is None else sender.marks(draft, {}, known, faults)
        fields._shape = sender.lay_out(wire, faults, transport, marks)
        if known is not None:
            sender.agree(wire, known, transport, faults, now)
        fields._wire, fields._sender = wire, sender
        fields._basis = (known, now, (), None) if sender.rechecker else None
        return fields

    def _judge(
        self,
        faults: Faults,
        order: Order | None,
        transport: Transport | None,
        now: datetime | None,
        earlier: Earlier | None,
    ) -> None:
        self._send(faults, order, transport, None, now, earlier)

    @classmethod
    def _known(cls, order: Order, faults: Faults) -> Known:
        """All of the order's own standard fields."""
        return read_order(order, cls._NAMES, faults)
