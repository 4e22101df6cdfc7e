"""The base class of strategies that have legs."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import zip_longest
from typing import ClassVar, Self, cast

from ..errors import Faults, ValidationError, Violation, in_leg
from ..fields import Fields, fields_of
from ..strategy import Strategy, checked, judge
from ..values.parameter import Known, Parameter, Wire
from ..wire.groups import Item
from ..wire.parsing import Message, Pairs, pairs_of
from ..wire.replacing import check_immutable
from ..wire.sending import Route, Transport
from ..wire.standard_fields import Order, is_message, read_order
from .checking import Checked, CheckedLegs
from .holder import LegHolder
from .leg import Leg
from .reading import LegReader
from .sending import Shipment
from .terms import MsgType
from .twins import with_twins


class MultilegStrategy(LegHolder):
    """Sends and reads a strategy's legs, in each of the ways that FIX has."""

    __slots__ = ()

    _LEG_READER: ClassVar[LegReader]
    _LEG_ROUTE: ClassVar[Route]
    _SINGLE_ROUTE: ClassVar[Route]
    """For a message that holds the parameters of the order and of one leg."""

    @classmethod
    def _declare(cls, *parameters: Parameter[object]) -> None:
        super()._declare(*parameters)
        provider, own = cls._PROVIDER, cls._LEG.PARAMETERS
        cls._LEG_ROUTE = Route(provider, {}, own)
        cls._SINGLE_ROUTE = Route(provider, cls._ROUTE.head, cls.PARAMETERS + own)
        cls._LEG_READER = LegReader(cls.PARAMETERS, cls._ROUTE.tags, cls._LEG, cls.LEGS)

    def _check_legs(
        self,
        wire: Wire,
        legs: CheckedLegs,
        faults: Faults,
        order: Known | None,
        now: datetime | None,
    ) -> None:
        """Run the rules that read the legs. The generator writes this."""

    def to_fix(
        self,
        order: Order | None = None,
        *,
        transport: Transport | None = None,
        draft: bool | None = None,
        now: datetime | None = None,
        msg_type: MsgType | None = None,
    ) -> Fields:
        """The fields of one NewOrderMultileg or NewOrderList, legs included.

        `msg_type` chooses between "AB" and "E" where the provider takes both.
        """
        faults: Faults = []
        shipment = self._ship(faults, order, transport, draft, now, None)
        return checked(self._one_message(shipment, msg_type), faults)

    def to_fix_orders(
        self,
        order: Order | None = None,
        *,
        basket_id: str | None = None,
        original: Strategy | None = None,
        transport: Transport | None = None,
        draft: bool | None = None,
        now: datetime | None = None,
    ) -> list[Fields]:
        """The fields of one NewOrderSingle a leg, linked by `basket_id`.

        With `original`, the fields for a cancel/replace of each, or of each order
        of a list.
        """
        faults: Faults = []
        if original is not None:
            self._check_original(original, faults)
        shipment = self._ship(faults, order, transport, draft, now, original)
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
        messages = shipment.singles(self._SINGLE_ROUTE, basket_id or "")
        if faults:
            raise ValidationError(faults)
        return [fields_of(items) for items in messages]

    def validate(
        self,
        order: Order | None = None,
        *,
        transport: Transport | None = None,
        now: datetime | None = None,
        msg_type: MsgType | None = None,
    ) -> list[Violation]:
        """Every reason why this order could not be sent in messages of `msg_type`.

        That defaults to the MsgType in `order`, then to the first of `LEGS.msg_types`.
        """
        return self._violations(order, transport, now, None, msg_type)

    def _violations(
        self,
        order: Order | None,
        transport: Transport | None,
        now: datetime | None,
        original: Strategy | None,
        msg_type: MsgType | None = None,
    ) -> Faults:
        faults: Faults = []
        shipment = self._ship(faults, order, transport, None, now, original)
        msg_type = msg_type or shipment.stated_type() or self.LEGS.msg_types[0]
        as_singles = msg_type == "D" or (msg_type == "E" and original is not None)
        if not (shipment.legs and as_singles):
            self._one_message(shipment, None if msg_type == "D" else msg_type)
            return faults
        if original is None:
            self._require("D", faults)
        given = (shipment.order or {}).get
        basket_id = next(filter(None, map(given, self.LEGS.common_id_tags)), "")
        shipment.singles(self._SINGLE_ROUTE, basket_id)
        return faults

    def _items(
        self,
        faults: Faults,
        order: Order | None,
        transport: Transport | None,
        draft: bool | None,
        now: datetime | None,
        original: Strategy | None = None,
    ) -> list[Item]:
        """The fields of a replace. Only a multileg order is replaced in one message."""
        shipment = self._ship(faults, order, transport, draft, now, original)
        if shipment.legs and "AB" not in self.LEGS.msg_types:
            message = (
                "each order is replaced by itself: use to_fix_orders(original=...)"
            )
            faults.append(Violation("transport", message, ("legs",)))
            return []
        return self._one_message(shipment, "AB")

    def _require(self, msg_type: MsgType, faults: Faults) -> None:
        taken = self.LEGS.msg_types
        if msg_type not in taken:
            call = "to_fix_orders" if taken == ("D",) else "to_fix"
            message = (
                f"the provider takes the legs of {self.NAME} in "
                f"35={' or '.join(taken)}, not 35={msg_type}: use {call}"
            )
            faults.append(Violation("transport", message, ("legs",)))

    def _one_message(self, shipment: Shipment, msg_type: MsgType | None) -> list[Item]:
        if msg_type not in (None, "AB", "E"):
            raise ValueError('msg_type must be "AB" or "E"; for "D" use to_fix_orders')
        if not shipment.legs:
            s = shipment
            return self._ROUTE.assemble(s.sent, s.faults, s.order, s.transport, s.draft)
        whole: list[MsgType] = [taken for taken in self.LEGS.msg_types if taken != "D"]
        stated: MsgType | None = "E" if shipment.stated_type() == "E" else None
        msg_type = msg_type or stated or (whole[0] if whole else "AB")
        self._require(msg_type, shipment.faults)
        if msg_type not in whole:
            return []
        if msg_type == "AB":
            return shipment.multileg(self._ROUTE, self._LEG_ROUTE)
        return shipment.order_list(self._SINGLE_ROUTE)

    def _ship(
        self,
        faults: Faults,
        order: Order | None,
        transport: Transport | None,
        draft: bool | None,
        now: datetime | None,
        original: Strategy | None,
    ) -> Shipment:
        """Run every check that does not depend on how the legs are sent."""
        known = None
        if order is not None:
            if is_message(order):  # Its legs' fields are not the order's.
                order = self._LEG_READER.body(pairs_of(order))
            known = read_order(order, self._NAMES, faults)
        wire, sent = judge(self, original, faults, known, now)
        sending = {p.tag: text for p, text in self._sent(wire).items() if p.tag}
        legs = self._check_each_leg(original, faults, (known or {}) | sending, now)
        if not any(fault._unusable == "legs" for fault in faults):
            self._check_legs(wire, legs, faults, known, now)
        return Shipment(self.LEGS, sent, legs, known, transport, draft, faults)

    def _check_each_leg(
        self,
        original: Strategy | None,
        faults: Faults,
        order: Known,
        now: datetime | None,
    ) -> CheckedLegs:
        before = len(faults)
        legs, terms = self._own_legs(faults), self.LEGS
        count = len(legs)
        if len(faults) == before and not terms.minimum <= count <= (
            count if terms.maximum is None else terms.maximum
        ):
            few = count < terms.minimum
            bound = f"least {terms.minimum}" if few else f"most {terms.maximum}"
            message = f"legs must number at {bound}, not {count}"
            faults.append(Violation("range", message, ("legs",)))
        earlier: Sequence[Leg] = ()
        replacing = (
            isinstance(original, MultilegStrategy) and original.NAME == self.NAME
        )
        if replacing:
            earlier = cast(MultilegStrategy, original)._own_legs([])
        result = CheckedLegs(order, len(self._LEG.PARAMETERS))
        for number, (leg, was) in enumerate(zip_longest(legs, earlier), 1):
            own: Faults = []
            if replacing and (leg is None or was is None):
                check_immutable(leg, was, own, now)
            if leg is not None:
                standard = leg._standard(own)
                wire, sent = judge(leg, was, own, None, now)
                merged = order | with_twins(standard)
                result.append(Checked(number, wire, sent, standard, merged))
                if terms.uniform:
                    own += (
                        p.fault("conflict", "must be the same in every leg")
                        for p in leg.PARAMETERS
                        if p.text(wire) != p.text(result[0].wire)
                    )
            faults += in_leg(number, own)
        return result

    @classmethod
    def _tags(cls) -> frozenset[int]:
        return cls._SINGLE_ROUTE.tags

    @classmethod
    def _from_pairs(cls, pairs: Pairs) -> Self:
        cls._check_head(pairs)
        return cls._of(cls._LEG_READER.read(pairs))

    @classmethod
    def from_fix_orders(cls, messages: Iterable[Message]) -> Self:
        """Read a basket back from its NewOrderSingle messages, in any order."""
        orders = [pairs_of(message) for message in messages]
        for pairs in orders:
            cls._check_head(pairs)
        return cls._of(cls._LEG_READER.read_basket(orders))
