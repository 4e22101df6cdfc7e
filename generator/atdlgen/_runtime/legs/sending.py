"""The three ways to send legs: one multileg order, one list, or single orders."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import Faults, Violation, in_leg
from ..values.parameter import GROUP_COUNT, Known, Sent
from ..wire.groups import Group, Item, tag_of
from ..wire.sending import Route, Transport
from ..wire.standard_fields import name_of
from ..wire.tables import LEG_FIELDS, LIST_FIELDS, NAMES, TAGS
from .checking import Checked
from .terms import (
    LIST_SEQUENCE,
    MSG_TYPES,
    NO_LEGS,
    NO_ORDERS,
    TOTAL_ORDERS,
    Legs,
    MsgType,
)
from .twins import LEG_TAG, PLAIN_TAG, with_twins


@dataclass(frozen=True)
class Shipment:
    """A checked order, ready to be laid out in one of the three ways."""

    terms: Legs
    sent: Sent
    legs: Sequence[Checked]
    order: Known | None
    transport: Transport | None
    draft: bool | None
    faults: Faults

    def stated_type(self) -> MsgType | None:
        """The message that the order's own MsgType names, if it carries new legs."""
        stated = (self.order or {}).get(TAGS["MsgType"])
        return next((known for known in MSG_TYPES if known == stated), None)

    def multileg(self, route: Route, leg_route: Route) -> list[Item]:
        """The fields of a NewOrderMultileg."""
        faults = self.faults
        body = route.assemble(self.sent, faults, self.order, self.transport, self.draft)
        entries = []
        for leg in self.legs:
            own: Faults = []
            standard = {LEG_TAG.get(t, t): text for t, text in leg.standard.items()}
            own += (
                p.fault("transport", "has no tag, and a leg has no 957 group")
                for p in leg.sent
                if p.tag is None
            )
            tagged = {p: text for p, text in leg.sent.items() if p.tag is not None}
            items = leg_route.assemble(
                tagged, own, with_twins(leg.standard), "tags", None
            )
            entries.append(_entry(items, standard, LEG_FIELDS, "a multileg order", own))
            faults += in_leg(leg.number, own)
        last: list[Item] = [item for item in body if isinstance(item, Group)]
        first = [item for item in body if not isinstance(item, Group)]
        return [*first, Group(NO_LEGS, entries), *last]

    def order_list(self, route: Route) -> list[Item]:
        """The fields of a NewOrderList.

        FIX gives a list's body no order fields and no 957 group, so the strategy's
        standard tags and its group go in each order, and its custom tags in the body.
        """
        inner = {*LIST_FIELDS, GROUP_COUNT, *(p.tag for x in self.legs for p in x.sent)}
        body: list[Item] = []
        entries = []
        common = self._check_common(route)
        for leg in self.legs:
            links = {LIST_SEQUENCE: str(leg.number)}
            items, own = self._single(route, leg, links, common)
            body = [item for item in items if tag_of(item) not in inner]
            items = [item for item in items if tag_of(item) in inner]
            entries.append(_entry(items, leg.standard, LIST_FIELDS, "a list", own))
            self.faults.extend(in_leg(leg.number, own))
        return [*body, f"{TOTAL_ORDERS}={len(entries)}", Group(NO_ORDERS, entries)]

    def singles(self, route: Route, basket_id: str) -> list[list[Item]]:
        """The fields of one NewOrderSingle for each leg."""
        terms = self.terms
        messages = []
        common = self._check_common(route) if self.legs else []
        for leg in self.legs:
            links = dict.fromkeys(terms.common_id_tags, basket_id)
            if terms.sequence_tag is not None:
                links[terms.sequence_tag] = str(leg.number)
            if terms.total_tag is not None:
                links[terms.total_tag] = str(len(self.legs))
            items, own = self._single(route, leg, links, common)
            standard = _unsent(leg.standard, items, LIST_FIELDS, "a basket", own)
            messages.append([*standard, *items])
            self.faults.extend(in_leg(leg.number, own))
        return messages

    def _check_common(self, route: Route) -> Faults:
        """Report the faults of the whole order, which every leg would repeat."""
        common: Faults = []
        route.assemble(self.sent, common, self.order, self.transport, self.draft)
        self.faults.extend(fault for fault in common if fault not in self.faults)
        return common

    def _single(
        self, route: Route, leg: Checked, links: Known, common: Faults
    ) -> tuple[list[Item], Faults]:
        """One leg as an order by itself, and the faults that are its own."""
        found: Faults = []
        sent = self.sent | leg.sent
        items = route.assemble(
            sent,
            found,
            (self.order or {}) | leg.standard,
            self.transport,
            self.draft,
            links,
        )
        return items, [fault for fault in found if fault not in common]


def _unsent(
    standard: Known,
    items: list[Item],
    members: Sequence[int],
    message: str,
    faults: Faults,
) -> list[str]:
    """A leg's standard fields, less those that a parameter sends already."""
    sent = set(map(tag_of, items))
    faults += (
        Violation("transport", f"{name_of(tag)} has no place in a leg of {message}")
        for tag in standard
        if tag not in sent and (tag not in members or tag == LIST_SEQUENCE)
    )
    return [f"{tag}={text}" for tag, text in standard.items() if tag not in sent]


def _entry(
    items: list[Item],
    standard: Known,
    members: Sequence[int],
    message: str,
    faults: Faults,
) -> list[Item]:
    """One entry of a group: its fields in FIX's order, then the custom ones."""
    entry = [*_unsent(standard, items, members, message, faults), *items]
    position = {tag: index for index, tag in enumerate(members)}
    entry.sort(key=lambda item: position.get(tag_of(item), len(members)))
    if not entry or tag_of(entry[0]) != members[0]:
        first = NAMES[PLAIN_TAG.get(members[0], members[0])]
        problem = f"order must hold {first}, which starts each leg of {message}"
        faults.append(Violation("required", problem))
    return entry
