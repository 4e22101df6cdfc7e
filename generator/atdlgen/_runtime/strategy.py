"""The base class of every generated strategy."""

from collections.abc import Container, Mapping
from dataclasses import replace
from datetime import datetime
from typing import Any, ClassVar, Self, cast

from .data.portable import Portable
from .errors import Faults, ValidationError, Violation
from .fields import Fields
from .scopes.scope import Context, Scope
from .values.parameter import Known, Parameter, Wire, show
from .wire.parsing import Message, Pairs, pairs_of
from .wire.provider import Provider
from .wire.reading import Reader, Values, merged, wrong_head
from .wire.replacing import Earlier, check_shared, encode_replace, texts_of, with_given
from .wire.sending import Sender, Transport
from .wire.standard_fields import Order, read_order
from .wire.tables import TAGS

# with tickets
# isort: split
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .tickets import Ticket

# end with


class Strategy(Portable):
    """An algorithm's parameters for one order. Constructing one never validates."""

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
    _SCOPES: ClassVar[tuple[Scope, ...]] = ()
    _NAMES: ClassVar[Mapping[str, int]]
    _WATCHED: ClassVar[Container[int] | None]
    """The tags of a message that anything reads; None for all."""
    _SENDER: ClassVar[Sender]
    _READER: ClassVar[Reader]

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
        cls._READER = Reader(parameters)
        read = (cls._NAMES[name] for name in cls.ORDER_FIELDS)
        cls._WATCHED = sender.agreement.tags.union(read, [provider.draft_tag or 0])

    @classmethod
    def _strays(cls) -> frozenset[int]:
        """The tags that only its legs may have."""
        return frozenset()

    @classmethod
    def _tags(cls) -> frozenset[int]:
        """Every tag that the strategy can send."""
        return cls._SENDER.tags

    def validate(
        self,
        order: Order | None = None,
        *,
        transport: Transport | None = None,
        now: datetime | None = None,
    ) -> list[Violation]:
        """Every reason why `to_fix` would refuse this order; empty when it is valid."""
        faults: Faults = []
        self._send(faults, order, transport, None, now, None)
        return faults

    def to_fix(
        self,
        order: Order | None = None,
        *,
        transport: Transport | None = None,
        draft: bool | None = None,
        now: datetime | None = None,
    ) -> Fields:
        """The strategy's FIX fields, or a ValidationError with every violation.

        `order` holds the standard fields, which rules read; they are not emitted.
        `transport` chooses between custom tags and the 957 group, `draft` sets the
        provider's draft flag, and `now` gives the market's date.
        """
        faults: Faults = []
        fields = self._send(faults, order, transport, draft, now, None)
        if faults:
            raise ValidationError(faults)
        return fields

    def to_fix_replace(
        self,
        original: "Strategy | Message",
        order: Order | None = None,
        *,
        transport: Transport | None = None,
        draft: bool | None = None,
        now: datetime | None = None,
    ) -> Fields:
        """As `to_fix`, for a cancel/replace.

        Give what was sent as `original`: its `Fields`, or its message. An instance
        serves too, but only as long as nobody has changed it since.
        """
        faults: Faults = []
        earlier = self._earlier(original, faults, now)
        fields = self._send(faults, order, transport, draft, now, earlier)
        if faults:
            raise ValidationError(faults)
        return fields

    def _send(
        self,
        faults: Faults,
        order: Order | None,
        transport: Transport | None,
        draft: bool | None,
        now: datetime | None,
        earlier: Earlier | None,
    ) -> Fields:
        """The one way of every order: read `order`, encode, run the rules, lay out."""
        known = None
        if order is not None:
            known = read_order(order, self._NAMES, faults, self._WATCHED)
        wire: Wire = {}
        if earlier is None:
            self._encode(wire, faults, known, now)
            held = wire
        else:
            held, wire = self._encode_after(earlier, faults, known, now)
        sender = self._SENDER
        marks = () if draft is None else sender.marks(draft, {}, known, faults)
        fields = object.__new__(Fields)
        fields._shape = sender.lay_out(wire, faults, transport, marks)
        if known is not None:
            sender.agree(wire, known, transport, faults, now)
        if (known or earlier) and self._CALLERS:
            held = with_given(self, held, known, earlier[1] if earlier else {})
        fields._wire, fields._sender = wire, sender
        fields._held = None if held is wire else (held, ())
        return fields

    def _encode_after(
        self,
        earlier: Earlier,
        faults: Faults,
        order: Known | None,
        now: datetime | None,
    ) -> tuple[Wire, Wire]:
        """For a replace: what the provider will use, and what is sent."""
        if earlier[0].PARAMETERS is self.PARAMETERS:
            return encode_replace(self, earlier[1], faults, order, now)
        wire: Wire = {}
        self._encode(wire, faults, order, now)
        check_shared(self, wire, earlier, order, faults)
        return wire, wire

    def _earlier(
        self, original: "Strategy | Message", faults: Faults, now: datetime | None
    ) -> Earlier:
        """What the provider holds of the order that is replaced."""
        if type(original) is Fields and original._sender is not None:
            home = original._sender.home
            if home is not None and original._sender.provider is self._PROVIDER:
                cls: Any = home[0]
                if cls.PARAMETERS is not self.PARAMETERS:
                    self._check_change(cls, faults)
                wire, legs = original._held or (original._wire, ())
                return cls, wire, legs
        algo = self._original(original)
        self._check_change(type(algo), faults)
        return algo._held(now)

    def _held(self, now: datetime | None) -> Earlier:
        return type(self), texts_of(self, now), ()

    def _check_change(self, cls: "type[Strategy]", faults: Faults) -> None:
        provider = self._PROVIDER
        if cls._PROVIDER is not provider:
            message = f"the original, {cls.NAME}, is from another provider's file"
            faults.append(Violation("immutable", message))
        elif cls.NAME != self.NAME and not provider.can_change_strategy:
            message = f"a replace cannot change {cls.NAME} to {self.NAME}"
            faults.append(Violation("immutable", message))

    @classmethod
    def _original(cls, sent: "Strategy | Message") -> "Strategy":
        """The order that is replaced, as an instance. Raises ValidationError."""
        if isinstance(sent, Strategy):
            return sent
        try:
            pairs = pairs_of(sent)
        except TypeError:
            wanted = "what was sent, or a strategy of this package"
            raise TypeError(
                f"the original must be {wanted}, not {show(sent)}"
            ) from None
        fields = dict(reversed(pairs))
        named = fields.get(cls._PROVIDER.strategy_tag)
        others = cast("list[type[Strategy]]", cls._PROVIDER.strategies)
        classes = [c for c in dict.fromkeys((cls, *others)) if c.WIRE_VALUE == named]
        readings: list[tuple[tuple[int, bool], Strategy, Faults]] = []
        for each in classes or [cls]:
            faults = each._wrong_head(pairs)
            algo = each._read(pairs, faults)
            ignored = len(fields.keys() - each._tags())
            unreadable = any(fault.code != "required" for fault in faults)
            readings.append(((ignored, unreadable), algo, faults))
        # Of those that share a wire value, the one that fits best; in a tie, this one.
        _, best, faults = min(readings, key=lambda reading: reading[0])
        return best._as_original(faults)

    def _as_original(self, faults: Faults) -> Self:
        # What was sent may itself be a replace, which leaves out what reverts.
        unread = [fault for fault in faults if fault.code != "required"]
        if unread:
            raise ValidationError(
                replace(f, message=f"in the original, {f.message}") for f in unread
            )
        return self

    def _draft(
        self,
        order: Order | None = None,
        *,
        transport: Transport | None = None,
        now: datetime | None = None,
        original: "Strategy | Message | None" = None,
    ) -> tuple[Fields, Faults]:
        """The fields as they would go out, valid or not, and every violation."""
        faults: Faults = []
        earlier = None if original is None else self._earlier(original, faults, now)
        return self._send(faults, order, transport, None, now, earlier), faults

    def _violations(
        self,
        order: Order | None,
        transport: Transport | None,
        now: datetime | None,
        original: "Strategy | Message | None",
        unread: Faults | None = None,
    ) -> Faults:
        """As `validate`, for a replace too. `unread` is what `_read` found."""
        faults = list(unread or ())
        if any(not f.parameters and f.code == "format" for f in faults):
            return faults  # The message is damaged, so its values are in doubt.
        known = len(faults)
        earlier = None if original is None else self._earlier(original, faults, now)
        self._judge(faults, order, transport, now, earlier)
        return merged(faults[:known], faults[known:])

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

    @classmethod
    def from_fix(cls, message: Message, encoding: str | None = None) -> Self:
        """Read an order back. Tags that are not the strategy's are ignored.

        Raises ValidationError where it cannot be read. To apply bounds and rules too,
        call `validate(message)` on the result. With no `encoding`, bytes are taken as
        UTF-8, else as ISO 8859-1.
        """
        faults: Faults = []
        return cls._from_pairs(
            pairs_of(message, cls._WATCHED, encoding, faults), faults
        )

    @classmethod
    def _from_pairs(cls, pairs: Pairs, faults: Faults) -> Self:
        """Where this raises, it gives every fault, and not only those of reading."""
        if wrong := cls._wrong_head(pairs):
            raise ValidationError(faults or wrong)
        algo = cls._read(pairs, faults)
        if faults:
            found = algo._violations(pairs, None, None, None, faults)
            # Reading takes tags and the 957 group alike.
            raise ValidationError(f for f in found if f.code != "transport")
        return algo

    @classmethod
    def _read(cls, pairs: Pairs, faults: Faults) -> Self:
        """What can be read of a message. The rest is None, and has its fault."""

        def count_violations(values: Values) -> int:
            return len(cls._of(values).validate(pairs))

        return cls._of(cls._READER.read(pairs, faults, count_violations))

    @classmethod
    def _wrong_head(cls, pairs: Pairs) -> Faults:
        """Why a message is for another strategy, or another version of this one."""
        return wrong_head(cls.NAME, cls._SENDER.head, pairs)

    # with tickets
    @classmethod
    def ticket(
        cls,
        order: Order | None = None,
        *,
        now: datetime | None = None,
        original: Any = None,  # Release 1's overrides take only a Strategy.
    ) -> "Ticket[Strategy, str]":
        """Open the order form; with `original`, for a cancel/replace of that order."""
        raise NotImplementedError(f"{cls.NAME} was generated with --no-tickets")

    # end with
    @classmethod
    def applies_to(
        cls,
        *,
        region: str | None = None,
        country: str | None = None,
        market: str | None = None,
        security_type: str | None = None,
        client: str | None = None,
    ) -> bool:
        """Whether the provider offers the strategy there. A country implies a region."""
        context = Context(
            region=region,
            country=country,
            market=market,
            security_type=security_type,
            client=client,
        )
        return all(scope.admits(context) for scope in cls._SCOPES)
