"""The attributes that only a flag, a number or a clock has."""

from dataclasses import replace
from datetime import UTC
from decimal import Decimal

from ..._bind import bindings as xml
from ..._diagnostics import quote
from ..._runtime.values import formats
from ..._runtime.values.fixtypes import (
    TIME,
)
from ..document import Parameter
from ..forms import Control
from .control_values import read_double
from .literals import read_zone
from .site import Site


def with_references(
    control: Control, node: xml.Control, parameter: Parameter | None, site: Site
) -> Control:
    members = [member.id for member in parameter.members] if parameter else []
    given = {
        "checkedEnumRef": node.checked_enum_ref,
        "uncheckedEnumRef": node.unchecked_enum_ref,
    }
    for attribute, name in given.items():
        if name is None or name in members:
            continue
        problem = "names no EnumPair" if parameter else "needs a parameterRef"
        message = f"{attribute}={quote(name)} {problem}"
        near = name, members
        site.report(
            "unmatched-item", node.line, message, attribute=attribute, near=near
        )
        if not members:
            given[attribute] = None
    checked, unchecked = given.values()
    return replace(control, checked=checked, unchecked=unchecked)


def with_steps(
    control: Control, node: xml.Control, parameter: Parameter | None, site: Site
) -> Control:
    def step(text: str | None, attribute: str) -> Decimal | None:
        try:
            if text is not None and read_double(text) <= 0:
                raise ValueError(text)
        except ValueError:
            message = (
                f"{attribute}={quote(text)} is not a positive number; it is ignored"
            )
            site.report("bad-layout", node.line, message, attribute=attribute)
            return None
        return None if text is None else read_double(text)

    def policy(given: xml.IncrementPolicy | None) -> str | None:
        return None if given is None or given == "Static" else given.value

    def shown(bound: object) -> Decimal | None:
        if parameter is None or not isinstance(bound, int | Decimal):
            return None
        places = 2 if parameter.type.name == "Percentage" else 0
        return Decimal(bound).scaleb(places, formats.EXACT)

    bounded = parameter if parameter is not None and parameter.bounded else None
    return replace(
        control,
        increment=step(node.inner_increment, "innerIncrement")
        or step(node.increment, "increment"),
        increment_policy=policy(node.inner_increment_policy or node.increment_policy),
        outer_increment=step(node.outer_increment, "outerIncrement"),
        outer_increment_policy=policy(node.outer_increment_policy),
        minimum=shown(bounded and bounded.minimum),
        maximum=shown(bounded and bounded.maximum),
    )


def with_clock(
    control: Control, node: xml.Control, parameter: Parameter | None, site: Site
) -> Control:
    zone = parameter.zone if parameter else None
    if node.local_mkt_tz is not None:
        zone = read_zone(node.local_mkt_tz, node, "bad-layout", site)
    if parameter is not None and parameter.type.name == "UTCDateOnly":
        zone = UTC
    dated = parameter is None or parameter.type.kind is not TIME
    return replace(
        control,
        zone=zone,
        shows_date=dated and node.displayable_date is not False,
        date_editable=node.editable_date is not False,
        shows_zone=node.displayable_time_zone is not False,
        zone_editable=bool(node.editable_time_zone),
        not_before_now=node.init_value_mode is xml.InitValueMode.VALUE_1,
    )
