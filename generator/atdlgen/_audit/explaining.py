"""An order's fields in names and labels."""

from collections.abc import Iterator
from collections.abc import Set as AbstractSet
from datetime import datetime
from decimal import Decimal
from enum import Enum
from typing import NamedTuple

from .._model.standard import fields_by_tag
from .._runtime.values.formats import EXACT, format_number, format_time
from .._runtime.values.parameter import GROUP_NAME, GROUP_TYPE, GROUP_VALUE, Parameter
from .._runtime.wire.codes import codes_of
from .algos import Algo
from .findings import Finding

_FRAMING = (8, 9, 10)


class Row(NamedTuple):
    tag: int
    name: str
    text: str
    meaning: str = ""


def explain(finding: Finding) -> Iterator[Row]:
    """A row for each field, and one for each entry of the 957 group."""
    algo, entry = finding.algo, None
    grouped = any(tag == GROUP_VALUE for tag, _ in finding.order.pairs)
    for tag, text in finding.order.pairs:
        if grouped and tag == GROUP_NAME:
            entry = text
        elif tag == GROUP_VALUE and entry is not None:
            parameter = algo and algo.by_name.get(entry)
            yield _row(tag, parameter, text) if parameter else Row(tag, entry, text)
        elif algo is not None and tag in algo.by_tag:
            senders = algo.by_tag[tag]
            read = (p for p in senders if p.name in finding.values)
            yield _row(tag, next(read, senders[0]), text)
        elif tag not in _FRAMING and not (grouped and tag == GROUP_TYPE):
            yield _plain_row(tag, text, algo)


def _plain_row(tag: int, text: str, algo: Algo | None) -> Row:
    if algo is not None and tag in algo.roles:
        label = algo.model.label or algo.name
        named = tag == algo.tag and label != text
        return Row(tag, algo.roles[tag], text, label if named else "")
    standard = fields_by_tag().get(tag)
    return Row(
        tag, standard.name if standard else "?", text, codes_of(tag).get(text, "")
    )


def _row(tag: int, parameter: Parameter[object], text: str) -> Row:
    name, label = parameter.name, parameter.label
    if label and label.casefold() != name.casefold():
        name += f" ({label})"
    try:
        return Row(tag, name, text, _meaning(parameter, parameter.read(text)))
    except ValueError:
        return Row(tag, name, text, "cannot be read")


def _meaning(parameter: Parameter[object], value: object) -> str:
    if isinstance(value, Enum):
        return parameter.choices[value]
    if isinstance(value, AbstractSet) and parameter.choices:
        chosen = (label for m, label in parameter.choices.items() if m in value)
        return ", ".join(chosen) or "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Decimal) and parameter.type == "Percentage":
        return f"{format_number(value.scaleb(2, EXACT))}%"
    zone = parameter.market_zone
    if isinstance(value, datetime) and value.tzinfo and zone and 1 < value.year < 9999:
        return f"{format_time(value.astimezone(zone))} {zone}"
    return ""
