"""The fields that a provider's orders need a dictionary or a schema to know."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from .._emit.names import enum_name, member_name
from .._model.document import Document, Parameter, Strategy
from .._model.standard import fields_by_tag
from .._runtime.values.fixtypes import BOOLEAN, FIX_TYPES, FixType
from .._runtime.values.formats import is_null
from .._runtime.values.parameter import GROUP_COUNT, GROUP_NAME, GROUP_TYPE, GROUP_VALUE
from .._runtime.wire.tables import LENGTH_BEFORE

_STRING = FIX_TYPES["String"]


@dataclass(frozen=True)
class Need:
    tag: int
    name: str
    type: FixType
    values: Mapping[str, str] = field(default_factory=dict)
    """Each wire value that the file spells out, with its name."""
    closed: bool = False
    """Whether it has no values but those."""
    enumerated: bool = False
    """Whether they are the members of an enum."""
    place: Literal["order", "leg", "single"] = "order"
    """A `single` field links the single orders of a basket."""
    line: int | None = None


def _ascii(name: str) -> str:
    return re.sub("[^A-Za-z0-9_]", "", name)


def _standard(tag: int, values: Mapping[str, str]) -> Need:
    known = fields_by_tag()[tag]
    return Need(tag, known.name, known.type, values, bool(values))


GROUP_FIELDS = (
    _standard(GROUP_COUNT, {}),
    _standard(GROUP_NAME, {}),
    _standard(GROUP_TYPE, {str(t.code): t.name.upper() for t in FIX_TYPES.values()}),
    _standard(GROUP_VALUE, {}),
)


def needs_of(document: Document) -> Iterator[Need]:
    yield from head_of(document)
    for strategy in document.strategies:
        yield from parameters_of(strategy)
        yield from _links(strategy)


def head_of(document: Document) -> Iterator[Need]:
    """The strategy tag, the version and the draft flag, in wire order."""
    line = document.line
    names = {s.wire_value: _ascii(member_name(s.name)) for s in document.strategies}
    yield Need(document.strategy_tag, "StrategyName", _STRING, names, True, line=line)
    versions = {
        s.version: _ascii(member_name(f"v {s.version}"))
        for s in document.strategies
        if s.version
    }
    if (tag := document.version_tag) and versions:
        yield Need(tag, "StrategyVersion", _STRING, versions, True, line=line)
    if document.draft_tag:
        yield Need(document.draft_tag, "DraftFlag", FIX_TYPES["Boolean"], line=line)


def parameters_of(strategy: Strategy) -> Iterator[Need]:
    """The parameters that have a tag, in wire order: the order's, and then a leg's."""
    for parameter in sorted(strategy.parameters, key=lambda p: p.per_leg):
        if parameter.tag is not None:
            need = _of(parameter, parameter.tag)
            if need.tag in LENGTH_BEFORE:
                length = _standard(LENGTH_BEFORE[need.tag], {})
                yield replace(length, place=need.place, line=need.line)
            yield need


def _links(strategy: Strategy) -> Iterator[Need]:
    legs = strategy.legs
    if legs is None or "D" not in legs.msg_types:
        return
    links = [(tag, "BasketID", _STRING) for tag in legs.common_id_tags]
    for tag, name in (
        (legs.sequence_tag, "BasketSeqNo"),
        (legs.total_tag, "BasketSize"),
    ):
        links += [(tag, name, FIX_TYPES["Int"])] if tag else []
    yield from (Need(*link, place="single", line=strategy.line) for link in links)


def _of(parameter: Parameter, tag: int) -> Need:
    texts = parameter.fixed_texts
    labels = {m.wire: m.id for m in parameter.members if not is_null(m.wire)}
    if parameter.type.kind is BOOLEAN:
        labels = {parameter.true_wire: "yes", parameter.false_wire: "no"}
    return Need(
        tag,
        _ascii(enum_name(parameter.name)) or "Field",
        parameter.type,
        {text: _ascii(member_name(labels.get(text, text))) for text in texts},
        closed=bool(texts) and not parameter.editable,
        enumerated=parameter.enumerated,
        place="leg" if parameter.per_leg else "order",
        line=parameter.line,
    )
