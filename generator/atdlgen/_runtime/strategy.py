"""The base class of every generated strategy."""

from collections.abc import Mapping
from datetime import datetime
from typing import ClassVar, Self

from .data.portable import Portable
from .errors import Faults, ValidationError, Violation
from .fields import Fields, fields_of
from .record import Record
from .scopes.scope import Context, Scope
from .values.parameter import Known, Parameter, Sent, Wire, show
from .wire.groups import Item
from .wire.parsing import Message, Pairs, pairs_of
from .wire.reading import Reader, Values
from .wire.replacing import as_provider_sees, check_immutable
from .wire.sending import Provider, Route, Transport
from .wire.standard_fields import Order, read_order
from .wire.tables import TAGS

# with tickets
# isort: split
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .tickets import Ticket

# end with
_new = object.__new__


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
    _ROUTE: ClassVar[Route]
    _READER: ClassVar[Reader]

    @classmethod
    def _declare(cls, *parameters: Parameter[object]) -> None:
        super()._declare(*parameters)
        provider = cls._PROVIDER
        head = {provider.strategy_tag: cls.WIRE_VALUE}
        if provider.version_tag is not None and cls.VERSION is not None:
            head[provider.version_tag] = cls.VERSION
        cls._NAMES = TAGS | dict(cls._ORDER_TAGS) if cls._ORDER_TAGS else TAGS
        cls._ROUTE = Route(provider, head, cls.PARAMETERS)
        cls._READER = Reader(cls.PARAMETERS)

    def validate(
        self,
        order: Order | None = None,
        *,
        transport: Transport | None = None,
        now: datetime | None = None,
    ) -> list[Violation]:
        """Every reason why `to_fix` would refuse this order; empty when it is valid."""
        return self._violations(order, transport, now, None)

    def _violations(
        self,
        order: Order | None,
        transport: Transport | None,
        now: datetime | None,
        original: "Strategy | None",
    ) -> Faults:
        faults: Faults = []
        self._items(faults, order, transport, None, now, original)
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
        route = self._ROUTE
        if not route.direct or transport is not None or draft is not None:
            return checked(self._items(faults, order, transport, draft, now), faults)
        # The usual order, spelt out because each call counts here.
        wire = route.blank.copy()
        known = None if order is None else read_order(order, self._NAMES, faults)
        self._encode(wire, faults, known, now)
        if known and not route.tags.isdisjoint(known):
            # Only to find where the order contradicts a parameter.
            route.assemble(self._sent(wire), faults, known, None, None)
        if faults:
            raise ValidationError(faults)
        fields = _new(Fields)
        fields._items = fields._flat = [*route.head_fields, *filter(None, wire)]
        return fields

    def to_fix_replace(
        self,
        original: "Strategy",
        order: Order | None = None,
        *,
        transport: Transport | None = None,
        draft: bool | None = None,
        now: datetime | None = None,
    ) -> Fields:
        """As `to_fix`, for a cancel/replace of the order `original`."""
        faults: Faults = []
        self._check_original(original, faults)
        items = self._items(faults, order, transport, draft, now, original)
        return checked(items, faults)

    def _check_original(self, original: object, faults: Faults) -> None:
        if not isinstance(original, Strategy):
            raise TypeError(f"the original must be a strategy, not {show(original)}")
        provider = self._PROVIDER
        if original._PROVIDER is not provider:
            message = f"the original, {original.NAME}, is from another provider's file"
            faults.append(Violation("immutable", message))
        elif original.NAME != self.NAME and not provider.can_change_strategy:
            message = f"a replace cannot change {original.NAME} to {self.NAME}"
            faults.append(Violation("immutable", message))

    def _items(
        self,
        faults: Faults,
        order: Order | None,
        transport: Transport | None,
        draft: bool | None,
        now: datetime | None,
        original: "Strategy | None" = None,
    ) -> list[Item]:
        known = None if order is None else read_order(order, self._NAMES, faults)
        _, sent = judge(self, original, faults, known, now)
        return self._ROUTE.assemble(sent, faults, known, transport, draft)

    @classmethod
    def from_fix(cls, message: Message) -> Self:
        """Read an order back. Tags that are not the strategy's are ignored.

        Raises ValidationError where it cannot be read. To apply bounds and rules too,
        call `validate(message)` on the result.
        """
        return cls._from_pairs(pairs_of(message))

    @classmethod
    def _from_pairs(cls, pairs: Pairs) -> Self:
        def count_violations(values: Values) -> int:
            return len(cls._of(values).validate(pairs))

        faults: Faults = []
        cls._check_head(pairs)
        values = cls._READER.read(pairs, faults, count_violations)
        if faults:
            raise ValidationError(faults)
        return cls._of(values)

    @classmethod
    def _check_head(cls, pairs: Pairs) -> None:
        """Refuse a message for another strategy, or another version of this one."""
        head, strategy_tag = cls._ROUTE.head, cls._PROVIDER.strategy_tag
        found = [pair for pair in pairs if pair[0] in head]
        faults = [
            Violation(
                "unknown" if tag == strategy_tag else "conflict",
                f"{cls.NAME} has {tag}={head[tag]}, but the message has {tag}={text}",
            )
            for tag, text in found
            if text != head[tag]
        ]
        if strategy_tag not in dict(found):
            message = f"the message has no strategy tag ({strategy_tag})"
            faults.append(Violation("unknown", message))
        if faults:
            raise ValidationError(faults)

    @classmethod
    def _tags(cls) -> frozenset[int]:
        """Every tag that the strategy can send."""
        return cls._ROUTE.tags

    # with tickets
    @classmethod
    def ticket(
        cls,
        order: Order | None = None,
        *,
        now: datetime | None = None,
        original: "Strategy | None" = None,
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


def judge(
    record: Record,
    original: Record | None,
    faults: Faults,
    order: Known | None,
    now: datetime | None,
) -> tuple[Wire, Sent]:
    """Check a strategy or a leg. Returns what the provider will use, and what is sent.

    They differ in a replace, by the values that the provider keeps from the original.
    """
    judged, kept = as_provider_sees(record, original, faults, now)
    wire = [""] * len(record.PARAMETERS)
    judged._encode(wire, faults, order, now)
    if original is not None:
        check_immutable(judged, original, faults, now)
    return wire, {p: text for p, text in record._sent(wire).items() if p not in kept}


def checked(items: list[Item], faults: Faults) -> Fields:
    if faults:
        raise ValidationError(faults)
    return fields_of(items)
