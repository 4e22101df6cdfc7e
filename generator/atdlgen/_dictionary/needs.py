"""The fields that a provider's orders need a dictionary to know."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from .._emit.names import enum_name, member_name
from .._model.document import Document, Parameter, Strategy
from .._model.standard import fields_by_tag
from .._runtime.values.fixtypes import (
    BOOLEAN,
    DATE,
    FIX_TYPES,
    INTEGER,
    NUMBER,
    TEXTS,
    TIME,
    TIMESTAMP,
    FixType,
)
from .._runtime.values.formats import is_null, words
from .._runtime.values.parameter import GROUP_COUNT, GROUP_NAME, GROUP_TYPE, GROUP_VALUE

MULTIPLE = "MULTIPLEVALUESTRING"
_CLOCK = r"\d\d:\d\d:\d\d(\.\d{3})?"
_FORMS = {
    BOOLEAN: "[YN]",
    DATE: r"\d{8}",
    INTEGER: "[^+]*",
    NUMBER: "[^+]*",
    TIME: _CLOCK,
    TIMESTAMP: rf"\d{{8}}-{_CLOCK}",
}
_AS_STRING = ("Data", "Tenor")
"""QuickFIX has no Tenor, and wants a length field before each Data field."""


@dataclass(frozen=True)
class Need:
    tag: int
    name: str
    type: str
    """As QuickFIX spells it."""
    values: Mapping[str, str] = field(default_factory=dict)
    """Each wire value, with its name."""
    closed: bool = False
    """Whether it has no values but those."""
    place: Literal["order", "leg", "single"] = "order"
    """A `single` field links the single orders of a basket."""
    line: int | None = None


def engine_takes(fix_type: FixType, text: str) -> bool:
    """Whether QuickFIX, which is stricter than our parsers, reads text as this type."""
    form = _FORMS.get(fix_type.kind, "(?s).*")
    return fix_type.fits(text) and (fix_type.zoned or bool(re.fullmatch(form, text)))


def _ascii(name: str) -> str:
    return re.sub("[^A-Za-z0-9_]", "", name)


def _standard(tag: int, values: Mapping[str, str]) -> Need:
    known = fields_by_tag()[tag]
    return Need(tag, known.name, known.type.name.upper(), values, bool(values))


GROUP_FIELDS = (
    _standard(GROUP_COUNT, {}),
    _standard(GROUP_NAME, {}),
    _standard(GROUP_TYPE, {str(t.code): t.name.upper() for t in FIX_TYPES.values()}),
    _standard(GROUP_VALUE, {}),
)


def needs_of(document: Document) -> Iterator[Need]:
    line = document.line
    names = {s.wire_value: _ascii(member_name(s.name)) for s in document.strategies}
    yield Need(document.strategy_tag, "StrategyName", "STRING", names, True, line=line)
    versions = {
        s.version: _ascii(member_name(f"v {s.version}"))
        for s in document.strategies
        if s.version
    }
    if document.version_tag and versions:
        yield Need(
            document.version_tag, "StrategyVersion", "STRING", versions, True, line=line
        )
    if document.draft_tag:
        yield Need(document.draft_tag, "DraftFlag", "BOOLEAN", line=line)
    for strategy in document.strategies:
        yield from (_of(p, p.tag) for p in strategy.parameters if p.tag is not None)
        yield from _links(strategy)


def _links(strategy: Strategy) -> Iterator[Need]:
    legs = strategy.legs
    if legs is None or "D" not in legs.msg_types:
        return
    links = [(tag, "BasketID", "STRING") for tag in legs.common_id_tags]
    for tag, name in (
        (legs.sequence_tag, "BasketSeqNo"),
        (legs.total_tag, "BasketSize"),
    ):
        links += [(tag, name, "INT")] if tag else []
    yield from (Need(*link, place="single", line=strategy.line) for link in links)


def _of(parameter: Parameter, tag: int) -> Need:
    fix_type, texts = parameter.type, parameter.fixed_texts
    kind = "STRING" if fix_type.name in _AS_STRING else fix_type.name.upper()
    if fix_type.kind is TEXTS:
        kind, texts = MULTIPLE, tuple(word for text in texts for word in words(text))
    elif not all(engine_takes(fix_type, text) for text in texts):
        kind = "STRING"
    labels = {m.wire: m.id for m in parameter.members if not is_null(m.wire)}
    if fix_type.kind is BOOLEAN:
        labels = {parameter.true_wire: "yes", parameter.false_wire: "no"}
    return Need(
        tag,
        _ascii(enum_name(parameter.name)) or "Field",
        kind,
        {text: _ascii(member_name(labels.get(text, text))) for text in texts},
        closed=bool(texts) and not parameter.editable,
        place="leg" if parameter.per_leg else "order",
        line=parameter.line,
    )
