"""The three ways to send legs: one multileg order, one list, or single orders."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime

from ..errors import Faults, Violation, in_leg
from ..fields import Fields
from ..values.formats import is_null
from ..values.parameter import GROUP_COUNT, Known, Parameter, Wire
from ..wire.agreement import Agreement
from ..wire.groups import Group, Item, tag_of
from ..wire.parsing import Pairs
from ..wire.sending import Sender, Transport
from ..wire.shapes import Shape
from ..wire.standard_fields import Given, every_field, name_of, same_value
from ..wire.tables import DATA_AFTER, LEG_FIELDS, LENGTH_BEFORE, LIST_FIELDS
from .checking import Checked
from .layouts import Layout
from .standard_fields import with_lengths
from .terms import LIST_SEQUENCE, NO_LEGS, NO_ORDERS, TOTAL_ORDERS, Legs
from .twins import under

_KEPT = (LEG_FIELDS | LIST_FIELDS) - {LIST_SEQUENCE, *DATA_AFTER}
"""The fields that a leg holds in its `order`."""


@dataclass(slots=True)
class Shipment:
    """A checked order, and the caller's arguments."""

    wire: Wire
    """What the provider will use."""
    sent: Wire
    legs: Sequence[Checked]
    order: Known | None
    """Of a message, only the body."""
    given_legs: Sequence[Pairs]
    """The legs that a message holds already."""
    transport: Transport | None
    draft: bool | None
    now: datetime | None
    faults: Faults

    def fields(
        self, items: Sequence[Item], sender: Sender, alone: Checked | None = None
    ) -> Fields:
        """The result for the whole order, or for a leg that is sent `alone`."""
        wires, standards = [], []
        for leg in self.legs:
            wires.append(leg.wire)
            standards.append(leg.standard)
        fields = object.__new__(Fields)
        fields._shape, fields._sender = Shape(items), sender
        fields._wire = self.sent if alone is None else self.sent | alone.sent
        fields._held, fields._basis = (self.wire, wires), None
        if sender.rechecker is not None:
            number = None if alone is None else alone.number
            fields._basis = self.order, self.now, standards, number
        return fields


class LegSender:
    """Lays out one strategy's orders in each of the three ways."""

    def __init__(
        self, body: Sender, parameters: Sequence[Parameter[object]], terms: Legs
    ) -> None:
        provider = body.provider
        self._body, self._terms = body, terms
        self._leg = Sender(provider, {}, [p for p in parameters if p.tag is not None])
        self._untagged = [p for p in parameters if p.tag is None]
        self.single = Sender(provider, body.head, [*body.parameters, *parameters])
        """For a message that holds the parameters of the order and of one leg."""
        self._layouts: dict[tuple[str, str], Layout] = {}

    def _layout(self, msg_type: str, version: str) -> Layout:
        if (msg_type, version) not in self._layouts:
            sender = self._leg if msg_type == "AB" else self.single
            own = (
                *sender.head,
                sender.provider.draft_tag,
                *(p.tag for p in sender.parameters),
            )
            self._layouts[msg_type, version] = Layout(
                msg_type, version, filter(None, own)
            )
        return self._layouts[msg_type, version]

    def body(self, s: Shipment, order: Known | None, faults: Faults) -> list[Item]:
        """The fields of the whole order's own parameters."""
        marks = () if s.draft is None else self._body.marks(s.draft, {}, order, faults)
        items = self._body.lay_out(s.sent, faults, s.transport, marks).items(s.sent)
        if order is not None:
            self._body.agree(s.sent, order, s.transport, faults, s.now)
        return items

    def multileg(self, s: Shipment, version: str) -> list[Item]:
        """The fields of a NewOrderMultileg."""
        items = self.body(s, s.order, s.faults)
        layout, sender, entries = self._layout("AB", version), self._leg, []
        for leg in s.legs:
            own: Faults = []
            sent = self._tagged(leg.sent, own) if self._untagged else leg.sent
            shape = sender.lay_out(sent, own, "tags")
            if sender.on_standard_tags or not sender.tags.isdisjoint(leg.standard):
                sender.agree(
                    leg.sent, under(sender.tags, leg.standard), None, own, s.now
                )
            if s.given_legs:
                _check_given(sender.agreement, leg.sent, leg, s, own)
            entries.append(
                layout.entry(shape.items(sent), shape.tags, leg.standard, own)
            )
            if own:
                s.faults += in_leg(leg.number, own)
        # The 957 group stays last.
        items.insert(len(items) - (type(items[-1]) is Group), Group(NO_LEGS, entries))
        return items

    def _tagged(self, sent: Wire, faults: Faults) -> Wire:
        faults += (
            p.fault("transport", "has no tag, and a leg has no 957 group")
            for p in self._untagged
            if p.attribute in sent
        )
        return {n: text for n, text in sent.items() if n in self._leg.by_attribute}

    def order_list(self, s: Shipment, version: str) -> list[Item]:
        """The fields of a NewOrderList.

        FIX gives a list's body no order fields and no 957 group, so the strategy's
        standard tags and its group go in each order, and its custom tags in the body.
        """
        of_legs = {
            p.tag
            for p in self._leg.parameters
            if any(p.attribute in x.sent for x in s.legs)
        }
        lengths = (length for data, length in LENGTH_BEFORE.items() if data in of_legs)
        inner = {*LIST_FIELDS, GROUP_COUNT, *of_legs, *lengths}
        layout, entries = self._layout("E", version), []
        body: list[Item] = []
        common = self._common(s, ())
        for leg in s.legs:
            links = {LIST_SEQUENCE: str(leg.number)}
            items, own = self._single(s, leg, links, common)
            if s.given_legs:
                _check_given(self.single.agreement, s.sent | leg.sent, leg, s, own)
            body = [item for item in items if tag_of(item) not in inner]
            items = [item for item in items if tag_of(item) in inner]
            entries.append(
                layout.entry(items, tuple(map(tag_of, items)), leg.standard, own)
            )
            s.faults += in_leg(leg.number, own)
        return [*body, f"{TOTAL_ORDERS}={len(entries)}", Group(NO_ORDERS, entries)]

    def singles(self, s: Shipment, basket_id: str) -> list[list[Item]]:
        """The fields of one NewOrderSingle for each leg."""
        terms, messages = self._terms, []
        common = self._common(s, self._leg.tags) if s.legs else []
        for leg in s.legs:
            links = dict.fromkeys(terms.common_id_tags, basket_id)
            if terms.sequence_tag is not None:
                links[terms.sequence_tag] = str(leg.number)
            if terms.total_tag is not None:
                links[terms.total_tag] = str(len(s.legs))
            items, own = self._single(s, leg, links, common)
            messages.append([*_standard(leg.standard, items, own), *items])
            s.faults += in_leg(leg.number, own)
        return messages

    def _common(self, s: Shipment, of_legs: Collection[int]) -> Faults:
        """Report the faults of the whole order, which every leg would repeat."""
        common: Faults = []
        order = None
        if s.order is not None:
            # A single order's 957 group holds its leg's values too, so it waits for them.
            skipped = {
                *of_legs,
                *(range(GROUP_COUNT, GROUP_COUNT + 4) if of_legs else ()),
            }
            order = Given(
                [pair for pair in every_field(s.order) if pair[0] not in skipped]
            )
        self.body(s, order, common)
        s.faults += [fault for fault in common if fault not in s.faults]
        return common

    def _single(
        self, s: Shipment, leg: Checked, links: Known, common: Faults
    ) -> tuple[list[Item], Faults]:
        """One leg as an order by itself, and the faults that are its own."""
        found: Faults = []
        of_order = (p for p in every_field(s.order or {}) if p[0] not in leg.standard)
        order = Given([*of_order, *leg.standard.items()])
        sent, marks = s.sent | leg.sent, self.single.marks(s.draft, links, order, found)
        items = self.single.lay_out(sent, found, s.transport, marks).items(sent)
        self.single.agree(s.sent | leg.sent, order, s.transport, found, s.now)
        return items, [fault for fault in found if fault not in common]


def _check_given(
    agreement: Agreement, wire: Wire, leg: Checked, s: Shipment, faults: Faults
) -> None:
    """Hold a leg that the caller's message has already to the one that is sent."""
    if len(s.given_legs) != len(s.legs):
        return
    pairs = s.given_legs[leg.number - 1]
    agreement.check(wire, Given(pairs), True, faults, s.now)
    for tag, text in pairs:
        ours = leg.standard.get(tag) or under([tag], leg.standard).get(tag)
        if ours is None and (
            tag not in _KEPT or tag in agreement.tags or is_null(text)
        ):
            continue
        if ours is None or not same_value(tag, ours, text):
            message = f"{name_of(tag)} is {text} in the message, but {ours or 'unset'} in the leg"
            faults.append(Violation("conflict", message))


def _standard(standard: Known, items: list[Item], faults: Faults) -> list[str]:
    """A single order's standard fields, less those that a parameter sends already."""
    sent = set(map(tag_of, items))
    fields = {
        t: text for t, text in with_lengths(standard, faults).items() if t not in sent
    }
    faults += (
        Violation("transport", f"{name_of(tag)} has no place in a leg of a basket")
        for tag in fields
        if tag not in LIST_FIELDS or tag == LIST_SEQUENCE
    )
    return [f"{tag}={text}" for tag, text in fields.items()]
