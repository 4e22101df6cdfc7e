"""How many legs a strategy has and how they are sent, in every spelling."""

from collections.abc import Iterable

from ..._bind import bindings as xml
from ..._diagnostics import quote
from ..._limits import MAX_LEGS
from ..._runtime.legs.terms import NO_LEGS, TOTAL_ORDERS, Legs, MsgType
from ..._runtime.wire.tables import TAGS
from ..document import VendorConfig
from .site import Site

_BY_DELIVERY: dict[xml.Delivery, MsgType] = {
    xml.Delivery.NEW_ORDER_MULTI_LEG: "AB",
    xml.Delivery.NEW_ORDER_LIST: "E",
    xml.Delivery.NEW_ORDER_SINGLE: "D",
}
_GROUP_NAMES = {
    "NoLegs": NO_LEGS,
    "TotNoOrders": TOTAL_ORDERS,
    "NoOrders": TOTAL_ORDERS,
}


def build_vendor(node: xml.Strategy) -> VendorConfig:
    config = node.vendor_config[0] if node.vendor_config else xml.VendorConfig()
    return VendorConfig(
        leg_parameters=config.leg_parameters, tag66=config.tag66_support
    )


def build_legs(node: xml.Strategy, has_leg_parameters: bool, site: Site) -> Legs | None:
    """The terms for a strategy's legs, or None for a strategy with none."""
    if len(node.repeating_group) > 1:
        message = "a strategy has at most one RepeatingGroup"
        site.report("bad-legs", node.repeating_group[1].line, message)
    group = node.repeating_group[0] if node.repeating_group else None
    exact = [
        node.total_legs or None,
        node.total_orders or None,
        _count(node.required_number_of_legs, "requiredNumberOfLegs", node, site)
        or None,
    ]
    least = _given([*exact, node.min_legs, group.min_size if group else None])
    most = _given([*exact, _count(node.max_legs, "maxLegs", node, site)])
    if group is not None:
        most += _given([_count(group.max_size, "maxSize", group, site)])
    declared = group or node.leg or has_leg_parameters or node.required_number_of_legs
    links = node.common_idtag or node.leg_sequence_tag or node.order_sequence_tag
    msg_types = _msg_types(node, group, site)
    if not (declared or least or most or links or _delivered(node) - {"D"}):
        return None
    minimum = max(least, default=1 if declared else 0)
    maximum = min(most, default=None)
    if minimum > (MAX_LEGS if maximum is None else min(maximum, MAX_LEGS)):
        limit = MAX_LEGS if maximum is None else min(maximum, MAX_LEGS)
        message = f"the strategy needs at least {minimum} legs, but allows {limit}"
        site.report("bad-legs", (group or node).line, message)
    vendor = build_vendor(node)
    common = [node.common_idtag, TAGS["ListID"] if vendor.tag66 else None]
    return Legs(
        minimum=minimum,
        maximum=maximum,
        msg_types=msg_types,
        common_id_tags=tuple(dict.fromkeys(filter(None, common))),
        sequence_tag=node.leg_sequence_tag or node.order_sequence_tag or None,
        total_tag=node.total_legs_tag or node.total_orders_tag or None,
        severable=node.legs_are_severable,
        uniform=vendor.leg_parameters is False,
    )


def _given(counts: Iterable[int | None]) -> list[int]:
    return [count for count in counts if count is not None]


def _count(text: str | None, attribute: str, node: xml.Node, site: Site) -> int | None:
    if text is None or text.lower() == "unbounded":
        return None
    if text.isascii() and text.isdigit() and len(text) < 10:
        return int(text)
    message = f'{attribute}={quote(text)} is not a whole number or "unbounded"'
    site.report("bad-attribute", node.line, message, attribute=attribute)
    return None


def _delivered(node: xml.Strategy) -> set[MsgType]:
    messages = (m for methods in node.delivery_methods for m in methods.fix_msg)
    return {_BY_DELIVERY[m.msg_type] for m in messages if m.msg_type is not None}


def _msg_types(
    node: xml.Strategy, group: xml.RepeatingGroup | None, site: Site
) -> tuple[MsgType, ...]:
    found, stated = _delivered(node), (node.fix_msg_type or "").upper()
    tag = None if group is None else group.fix_tag or _GROUP_NAMES.get(group.name or "")
    if group is not None and tag not in (None, NO_LEGS, TOTAL_ORDERS):
        message = f"a RepeatingGroup's fixTag is 555 or 68, not {tag}"
        site.report("bad-legs", group.line, message, attribute="fixTag")
    if not found:
        if tag == NO_LEGS or (tag is None and stated == "AB"):
            found.add("AB")
        elif stated == "E" or (group and tag and (group.name or not stated)):
            found.add("E")
        # Tags that link single orders say that the provider takes those too.
        if not found or node.common_idtag or (stated == "D" and tag != NO_LEGS):
            found.add("D")
    return tuple(t for t in _BY_DELIVERY.values() if t in found)
