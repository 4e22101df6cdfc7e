"""The base class of every generated strategy, with the methods that users call."""

from datetime import datetime
from typing import ClassVar

from .errors import Faults, ValidationError, Violation
from .fields import Fields
from .readable import Readable
from .scopes.scope import Context, Scope
from .wire.parsing import Message
from .wire.sending import Transport
from .wire.standard_fields import Order

# with tickets
# isort: split
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .tickets import Ticket

# end with


class Strategy(Readable):
    """An algorithm's parameters for one order. Constructing one never validates."""

    __slots__ = ()

    _SCOPES: ClassVar[tuple[Scope, ...]] = ()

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

        This checks a new order, whatever the MsgType in `order`. For a cancel/replace,
        call `to_fix_replace`.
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
