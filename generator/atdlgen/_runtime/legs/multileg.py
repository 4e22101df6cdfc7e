"""The base class of strategies that have legs."""

from collections.abc import Sequence
from datetime import datetime
from typing import ClassVar, cast

from ..errors import Faults, ValidationError, Violation
from ..fields import Fields
from ..strategy import Strategy
from ..values.parameter import Known, Parameter, Wire
from ..wire.groups import Item
from ..wire.parsing import Message
from ..wire.replacing import Earlier, encode
from ..wire.sending import Transport
from ..wire.standard_fields import Order
from ..wire.tables import TAGS
from .checking import CheckedLegs, check_count, check_legs
from .layouts import version_of
from .readable import ReadableLegs
from .rechecking import LegRechecker
from .sending import LegSender, Shipment
from .terms import MSG_TYPES, NO_LEGS, NO_ORDERS, FixVersion, MsgType

_MSG_TYPE = TAGS["MsgType"]


class MultilegStrategy(ReadableLegs):
    """Sends a strategy's legs, in each of the ways that FIX has."""

    __slots__ = ()

    _LEG_SENDER: ClassVar[LegSender]
    _RULE_SENDERS: ClassVar[tuple[tuple[int, str], ...]]
    """Each tag that a rule reads and a parameter of the whole order sends."""
    _ONE_MESSAGE: ClassVar[tuple[MsgType, ...]]
    """The types that the provider takes and that hold all the legs."""

    @classmethod
    def _declare(cls, *parameters: Parameter[object]) -> None:
        super()._declare(*parameters)
        cls._WATCHED = None
        cls._RULE_SENDERS = tuple(
            (p.tag, p.attribute)
            for p in parameters
            if p.tag and p.tag in cls._RULE_TAGS
        )
        cls._ONE_MESSAGE = tuple(t for t in cls.LEGS.msg_types if t != "D")
        cls._LEG_SENDER = LegSender(cls._SENDER, cls._LEG.PARAMETERS, cls.LEGS)
        cls._SENDER.leg_parameters = cls._LEG.PARAMETERS
        cls._LEG_SENDER.single.home = cls, "_LEG_SENDER.single"
        if cls._RULE_TAGS:
            rechecker = LegRechecker(cls, cls._RULE_TAGS)
            cls._SENDER.rechecker = cls._LEG_SENDER.single.rechecker = rechecker

    @classmethod
    def _strays(cls) -> frozenset[int]:
        custom = (p.tag for p in cls._LEG.PARAMETERS if p.tag and not p.stays_in_body)
        return frozenset([NO_LEGS, NO_ORDERS, *custom])

    @classmethod
    def _tags(cls) -> frozenset[int]:
        return cls._LEG_SENDER.single.tags

    def _check_legs(
        self,
        wire: Wire,
        legs: CheckedLegs,
        faults: Faults,
        order: Known | None,
        now: datetime | None,
    ) -> None:
        """Run the rules that read the legs. The generator writes this."""

    def validate(
        self,
        order: Order | None = None,
        *,
        transport: Transport | None = None,
        now: datetime | None = None,
        msg_type: MsgType | None = None,
        fix_version: FixVersion | None = None,
    ) -> list[Violation]:
        """Every reason why this order could not be sent in messages of `msg_type`.

        That defaults to the MsgType in `order`, then to the first of `LEGS.msg_types`.
        """
        faults: Faults = []
        self._judge(faults, order, transport, now, None, msg_type, fix_version)
        return faults

    def to_fix(
        self,
        order: Order | None = None,
        *,
        transport: Transport | None = None,
        draft: bool | None = None,
        now: datetime | None = None,
        msg_type: MsgType | None = None,
        fix_version: FixVersion | None = None,
    ) -> Fields:
        """The fields of one NewOrderMultileg or NewOrderList, legs included.

        `msg_type` chooses between "AB" and "E" where the provider takes both. The legs
        are laid out for `fix_version`, else for the message in `order`, else for FIX 4.4.
        """
        faults: Faults = []
        fields = self._send(
            faults, order, transport, draft, now, None, msg_type, fix_version
        )
        if faults:
            raise ValidationError(faults)
        return fields

    def to_fix_replace(
        self,
        original: Strategy | Message,
        order: Order | None = None,
        *,
        transport: Transport | None = None,
        draft: bool | None = None,
        now: datetime | None = None,
        fix_version: FixVersion | None = None,
    ) -> Fields:
        """As `to_fix`, for a cancel/replace of a multileg order."""
        faults: Faults = []
        earlier = self._earlier(original, faults, now)
        fields = self._send(
            faults, order, transport, draft, now, earlier, None, fix_version
        )
        if faults:
            raise ValidationError(faults)
        return fields

    def to_fix_orders(
        self,
        order: Order | None = None,
        *,
        basket_id: str | None = None,
        original: Strategy | Message | Sequence[Message] | None = None,
        transport: Transport | None = None,
        draft: bool | None = None,
        now: datetime | None = None,
    ) -> list[Fields]:
        """The fields of one NewOrderSingle a leg, linked by `basket_id`.

        With `original`, the fields for a cancel/replace of each, or of each order of a
        list. Give what was sent: the list, or all the orders of the basket.
        """
        faults: Faults = []
        if not isinstance(basket_id, str | None):
            raise TypeError(f"basket_id must be text, not {basket_id!r}")
        earlier = None
        if original is not None:
            earlier = self._earlier(cast("Strategy | Message", original), faults, now)
        shipment = self._ship(faults, order, transport, draft, now, earlier)
        if original is None or "E" not in self.LEGS.msg_types:
            self._require("D", faults)
        if not shipment.legs and not faults:
            faults.append(Violation("range", "a basket needs a leg", ("legs",)))
        if self.LEGS.common_id_tags and not (basket_id and basket_id.strip()):
            message = "basket_id is required: the provider links the orders by it"
            faults.append(Violation("required", message))
        elif basket_id and not self.LEGS.common_id_tags:
            message = "basket_id cannot be sent: the provider names no tag for it"
            faults.append(Violation("transport", message))
        sender = self._LEG_SENDER
        messages = sender.singles(shipment, basket_id or "")
        if faults:
            raise ValidationError(faults)
        return [
            shipment.fields(items, sender.single, leg)
            for items, leg in zip(messages, shipment.legs, strict=True)
        ]

    def _send(
        self,
        faults: Faults,
        order: Order | None,
        transport: Transport | None,
        draft: bool | None,
        now: datetime | None,
        earlier: Earlier | None,
        msg_type: MsgType | None = None,
        fix_version: FixVersion | None = None,
    ) -> Fields:
        shipment = self._ship(faults, order, transport, draft, now, earlier)
        items: list[Item] = []
        if earlier is None:
            items = self._one_message(shipment, msg_type, fix_version)
        elif not shipment.legs or "AB" in self.LEGS.msg_types:
            items = self._one_message(shipment, "AB", fix_version)
        else:
            message = (
                "each order is replaced by itself: use to_fix_orders(original=...)"
            )
            faults.append(Violation("transport", message, ("legs",)))
        return shipment.fields(items, self._SENDER)

    def _judge(
        self,
        faults: Faults,
        order: Order | None,
        transport: Transport | None,
        now: datetime | None,
        earlier: Earlier | None,
        msg_type: MsgType | None = None,
        fix_version: FixVersion | None = None,
    ) -> None:
        shipment = self._ship(faults, order, transport, None, now, earlier)
        given = (shipment.order or {}).get
        stated: MsgType | None = next(
            (t for t in MSG_TYPES if t == given(_MSG_TYPE)), None
        )
        msg_type = msg_type or stated or self.LEGS.msg_types[0]
        as_singles = msg_type == "D" or (msg_type == "E" and earlier is not None)
        if not (shipment.legs and as_singles):
            self._one_message(
                shipment, None if msg_type == "D" else msg_type, fix_version
            )
            return
        if earlier is None:
            self._require("D", faults)
        basket_id = next(filter(None, map(given, self.LEGS.common_id_tags)), "")
        self._LEG_SENDER.singles(shipment, basket_id)

    def _require(self, msg_type: MsgType, faults: Faults) -> None:
        taken = self.LEGS.msg_types
        if msg_type not in taken:
            call = "to_fix_orders" if taken == ("D",) else "to_fix"
            message = (
                f"the provider takes the legs of {self.NAME} in "
                f"35={' or '.join(taken)}, not 35={msg_type}: use {call}"
            )
            faults.append(Violation("transport", message, ("legs",)))

    def _one_message(
        self, s: Shipment, msg_type: MsgType | None, fix_version: FixVersion | None
    ) -> list[Item]:
        if msg_type not in (None, "AB", "E"):
            raise ValueError('msg_type must be "AB" or "E"; for "D" use to_fix_orders')
        version, sender = version_of(fix_version, s.order), self._LEG_SENDER
        if not s.legs:
            return sender.body(s, s.order, s.faults)
        taken = self._ONE_MESSAGE
        if msg_type is None:
            stated = s.order.get(_MSG_TYPE) if s.order else None
            usual = taken[0] if taken and stated != "AB" else "AB"
            msg_type = "E" if stated == "E" else usual
        if msg_type not in taken:
            self._require(msg_type, s.faults)
            return []
        return (
            sender.multileg(s, version)
            if msg_type == "AB"
            else sender.order_list(s, version)
        )

    def _ship(
        self,
        faults: Faults,
        order: Order | None,
        transport: Transport | None,
        draft: bool | None,
        now: datetime | None,
        earlier: Earlier | None,
    ) -> Shipment:
        """Run every check that does not depend on how the legs are sent."""
        known, given = (None, []) if order is None else self._parts(order, faults)
        wire, sent = encode(self, earlier, faults, known, now)
        legs_before = None
        if earlier is not None and earlier[0].PARAMETERS is self.PARAMETERS:
            legs_before = earlier[2]
        seen = self._seen(wire, known)
        before = len(faults)
        own = self._own_legs(faults)
        usable = len(faults) == before
        if usable:
            check_count(len(own), self.LEGS, faults)
        if usable and given and len(given) != len(own):
            message = f"the message has {len(given)} legs, but the order has {len(own)}"
            faults.append(Violation("conflict", message, ("legs",)))
        legs = check_legs(
            own, self._LEG, self.LEGS, legs_before, seen, self._RULE_TAGS, faults, now
        )
        if usable:
            self._check_legs(wire, legs, faults, known, now)
        return Shipment(wire, sent, legs, known, given, transport, draft, now, faults)

    def _seen(self, wire: Wire, order: Known | None) -> Known:
        """The whole order's standard fields as rules see them: a parameter's wins."""
        seen = {**order} if order else {}
        for tag, name in self._RULE_SENDERS:
            if name in wire:
                seen[tag] = wire[name]
        return seen
