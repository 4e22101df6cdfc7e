"""Parameters and their EnumPairs."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from ..._bind import bindings as xml
from ..._diagnostics import quote
from ..._limits import MAX_PRECISION
from ..._runtime.values.fixtypes import (
    BOOLEAN,
    FIX_TYPES,
    NUMBER,
    TEXT,
    TEXTS,
    TIME,
    TIMESTAMP,
    FixType,
)
from ..._runtime.values.formats import is_null
from ..._runtime.values.parameter import GROUP_COUNT, GROUP_VALUE
from ..document import Member, Parameter
from ..forms import Filter
from ..prose import joined
from .literals import has_bounds, read_bound, read_constant, read_zone
from .scopes import find_filter
from .site import Site

_TRUE_WORDS = {"true", "t", "yes", "y", "on", "1", "checked", "enabled"}
_FALSE_WORDS = {"false", "f", "no", "n", "off", "0", "unchecked", "disabled"}


def build_parameter(
    node: xml.Parameter, filters: Mapping[str, Filter], site: Site
) -> Parameter | None:
    """A parameter, or None where it lacks a name or a type."""
    if node.name is None:
        site.missing(node, "this Parameter", "name")
    elif node.type_value is None:
        site.missing(node, f"the Parameter {quote(node.name)}", "xsi:type")
    if node.name is None or node.type_value is None:
        return None
    name = node.name
    site.check_name(node, "name", name)
    fix_type = FIX_TYPES[node.type_value.value.removesuffix("_t")]
    node = _applicable(node, fix_type, site)
    in_group = GROUP_COUNT <= (node.fix_tag or 0) <= GROUP_VALUE
    zone = None
    if node.local_mkt_tz is not None:
        zone = read_zone(node.local_mkt_tz, node, "unknown-zone", site)
    if (node.precision or 0) > MAX_PRECISION:
        message = f"precision is above the limit of {MAX_PRECISION}"
        site.report("too-large", node.line, message, attribute="precision")
    parameter = Parameter(
        name=name,
        type=fix_type,
        tag=None if in_group else node.fix_tag,
        required=node.use is xml.Use.REQUIRED,
        mutable=node.mutable_on_cxl_rpl is not False,
        reverts=bool(node.revert_on_cxl_rpl),
        defined_by_fix=bool(node.defined_by_fix),
        per_leg=node.scope is xml.ParameterScope.LEG,
        min_length=node.min_length or None,
        max_length=node.max_length,
        precision=node.precision,
        times_100=bool(node.multiply_by100),
        invert=bool(node.invert_on_wire),
        zone=zone,
        members=_members(node, filters, site),
        description=joined(node.description),
        filter=find_filter(node.filter, filters, node, site),
        line=node.line,
    )
    parameter = _with_bounds(parameter, node, site)
    if fix_type.kind is BOOLEAN:
        parameter = _with_truths(parameter, node, site)
    if node.const_value is not None:
        constant = read_constant(node.const_value, parameter, node, site)
        parameter = replace(parameter, constant=constant)
    return parameter


def _applicable(node: xml.Parameter, fix_type: FixType, site: Site) -> xml.Parameter:
    """The element without the attributes that mean nothing for its type."""
    kind = fix_type.kind
    measured = kind in (TEXT, TEXTS)
    table = (
        ("minValue", "min_value", has_bounds(fix_type)),
        ("maxValue", "max_value", has_bounds(fix_type)),
        ("minLength", "min_length", measured),
        ("maxLength", "max_length", measured),
        ("precision", "precision", kind is NUMBER),
        ("multiplyBy100", "multiply_by100", fix_type.name == "Percentage"),
        ("invertOnWire", "invert_on_wire", kind is TEXTS),
        ("trueWireValue", "true_wire_value", kind is BOOLEAN),
        ("falseWireValue", "false_wire_value", kind is BOOLEAN),
        ("localMktTz", "local_mkt_tz", kind in (TIME, TIMESTAMP)),
    )
    node = replace(node)
    for attribute, name, applies in table:
        if not applies and getattr(node, name) is not None:
            message = (
                f"{attribute} means nothing on {fix_type.name}_t, so it is ignored"
            )
            site.report("ignored-attribute", node.line, message, attribute=attribute)
            setattr(node, name, None)
    if node.const_value is not None and not node.const_value.strip():
        message = "constValue is empty, so it is ignored"
        site.report("ignored-attribute", node.line, message, attribute="constValue")
        node.const_value = None
    if node.invert_on_wire and not node.enum_pair:
        message = "invertOnWire needs EnumPairs, to know which values were not chosen"
        site.report("bad-attribute", node.line, message, attribute="invertOnWire")
    return node


def _with_bounds(parameter: Parameter, node: xml.Parameter, site: Site) -> Parameter:
    minimum, maximum = (
        None if text is None else read_bound(text, attribute, parameter, node, site)
        for attribute, text in (
            ("minValue", node.min_value),
            ("maxValue", node.max_value),
        )
    )
    negative = isinstance(maximum, Decimal) and maximum < 0
    if minimum is None and not negative:
        minimum = parameter.type.floor
    return replace(parameter, minimum=minimum, maximum=maximum)


def _members(
    node: xml.Parameter, filters: Mapping[str, Filter], site: Site
) -> tuple[Member, ...]:
    members: dict[str, Member] = {}
    once = node.line, node.name
    for pair in node.enum_pair:
        if pair.wire_value is None:
            site.missing(pair, "this EnumPair", "wireValue")
            continue
        if pair.enum_id is None:
            message = "this EnumPair has no enumID, so its wireValue stands in"
            site.report("incomplete", pair.line, message, once=once)
        else:
            site.check_name(pair, "enumID", pair.enum_id, once)
        member = Member(
            id=pair.enum_id or pair.wire_value.strip(),
            wire=pair.wire_value,
            description=joined(pair.description),
            filter=find_filter(pair.filter, filters, pair, site),
            line=pair.line,
        )
        first = members.setdefault(member.id, member)
        if first is not member:
            code = "duplicate-id" if first.wire == member.wire else "duplicate-name"
            site.duplicate(code, "enumID", member.id, pair, first.line, once)
    return tuple(members.values())


def _truth(member: Member) -> bool | None:
    """By an enumID such as e_True, else the wire value, else an enumID such as Dark_On."""
    name = member.id.removeprefix("e_").lower()
    words = name, member.wire.strip().lower(), name.rpartition("_")[2]
    for index, word in enumerate(words):
        counts = index == 1 or not word.isdigit()
        if counts and word in _TRUE_WORDS | _FALSE_WORDS:
            return word in _TRUE_WORDS
    return None


def _with_truths(parameter: Parameter, node: xml.Parameter, site: Site) -> Parameter:
    """Work out what a Boolean sends, and what each of its EnumPairs means."""
    given = {True: node.true_wire_value, False: node.false_wire_value}
    stated = {text: truth for truth, text in given.items() if text is not None}
    truths = [stated.get(m.wire, _truth(m)) for m in parameter.members]
    if len(truths) == 2 and truths.count(None) == 1:
        known = True in truths
        truths = [not known if truth is None else truth for truth in truths]
    for member in filter(lambda member: member.filter, parameter.members):
        message = "a Boolean keeps both of its values, so this filter is ignored"
        site.report(
            "ignored-attribute",
            member.line,
            message,
            attribute="filter",
            once=(node.line, node.name),
        )
    members = tuple(
        replace(member, truth=truth, filter=None)
        for member, truth in zip(parameter.members, truths, strict=True)
    )
    wires: dict[bool, str] = {}
    clear = all(m.truth is not None or is_null(m.wire) for m in members)
    for truth, text in given.items():
        listed = {member.wire for member in members if member.truth is truth}
        clear = clear and (len(listed) < 2 or text is not None)
        wires[truth] = text if text is not None else min(listed, default="NY"[truth])
    name = quote(parameter.name)
    if not clear and None in given.values():
        message = (
            f"the EnumPairs of the Boolean {name} do not show which is true;"
            " add trueWireValue and falseWireValue"
        )
        site.report("ambiguous-boolean", node.line, message)
    elif wires[True] == wires[False] or all(map(is_null, wires.values())):
        message = (
            f"the Boolean {name} sends {quote(wires[True])} for true and for false"
        )
        site.report("ambiguous-boolean", node.line, message)
    return replace(
        parameter, true_wire=wires[True], false_wire=wires[False], members=members
    )
