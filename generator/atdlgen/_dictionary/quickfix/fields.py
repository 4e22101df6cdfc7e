"""A field's type and values, such that QuickFIX, QuickFIX/J and QuickFIX/Go take it."""

import re

from lxml import etree

from ..._runtime.values.fixtypes import (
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
from ..._runtime.values.formats import words
from ..._runtime.wire.tables import LENGTH_BEFORE
from ..needs import Need

_MULTIPLE = "MULTIPLEVALUESTRING"
_TYPES = {name.upper(): fix_type for name, fix_type in FIX_TYPES.items()} | {
    _MULTIPLE: FIX_TYPES["MultipleStringValue"],
    "UTCDATE": FIX_TYPES["UTCDateOnly"],
}
_STAND_INS = {
    "TagNum": "INT",
    "Language": "STRING",
    "Tenor": "STRING",
    "TZTimeOnly": "STRING",
    "TZTimestamp": "STRING",
    "MultipleCharValue": _MULTIPLE,
    "MultipleStringValue": _MULTIPLE,
}
"""For the types that QuickFIX's own FIX44.xml does not use, and so an engine may lack."""

_SHAPING = ("NUMINGROUP", "LENGTH", "DATA", "XMLDATA")
_CLOCK = r"\d\d:\d\d:\d\d(\.\d{3})?"
_FORMS = {
    BOOLEAN: "[YN]",
    DATE: r"\d{8}",
    INTEGER: "[^+]*",
    NUMBER: "[^+]*",
    TIME: _CLOCK,
    TIMESTAMP: rf"\d{{8}}-{_CLOCK}",
}


def type_name(need: Need) -> str:
    """The type, as a dictionary spells it, that takes all that is sent."""
    if need.tag in LENGTH_BEFORE:
        return "DATA"
    if need.type.name in _STAND_INS and need.type.kind is not INTEGER:
        return _STAND_INS[need.type.name]
    # On any other tag, data has no length before it, which the engines would ask for.
    if need.type.name == "Data" or not _reads(need.type, need):
        return "STRING"
    return _STAND_INS.get(need.type.name, need.type.name.upper())


def fill(field: etree._Element, need: Need) -> None:
    """Give a new field its type and its values."""
    field.set("type", type_name(need))
    if _has_list(field, need):
        _add_values(field, need)


def widen(field: etree._Element, need: Need, *, in_base: bool) -> str | None:
    """Make a field take what is needed too. Returns how a clash was settled, if one was."""
    held, outcome = field.get("type", ""), None
    if not _takes(held, need):
        if in_base and held in _SHAPING:
            return "that field shapes the message, so it is left as it is"
        held = _MULTIPLE if _MULTIPLE in (type_name(need), held) else "STRING"
        field.set("type", held)
        outcome = f"it becomes a {held}, which takes both"
    if len(field) and _has_list(field, need):
        _add_values(field, need)
    elif len(field):
        field[:] = []
        if in_base and not need.closed:
            outcome = outcome or "its list of values is dropped, as any may be sent"
    return outcome


def _has_list(field: etree._Element, need: Need) -> bool:
    """Whether a list of values can hold all that is sent.

    None can hold multiple values: QuickFIX/Go looks up the whole text, and the others
    each word.
    """
    held = _TYPES.get(field.get("type", ""))
    splits = held is not None and held.kind is TEXTS
    spaced = splits and any(len(words(text)) > 1 for text in need.values)
    return need.closed and need.type.kind is not TEXTS and not spaced


def _reads(fix_type: FixType, need: Need) -> bool:
    """Whether QuickFIX, which is stricter than our parsers, reads these values so."""
    form = "(?s).*" if fix_type.zoned else _FORMS.get(fix_type.kind, "(?s).*")
    return all(fix_type.fits(text) and re.fullmatch(form, text) for text in need.values)


def _takes(name: str, need: Need) -> bool:
    """Whether a field of this type can hold everything that is needed of it."""
    held, wanted = _TYPES.get(name), _TYPES[type_name(need)]
    if held is None or held is wanted or (held is need.type and _reads(held, need)):
        return True
    if wanted.kind is TEXTS and held.kind is not TEXTS:
        return False
    if need.closed:
        return _reads(held, need)
    numeric = held.kind is NUMBER and wanted.kind in (INTEGER, NUMBER)
    return (
        numeric
        or held.kind is TEXTS
        or held.name == "String"
        or held.kind is wanted.kind is INTEGER
    )


def _add_values(field: etree._Element, need: Need) -> None:
    present = {value.get("enum") for value in field}
    names = {value.get("description") for value in field}
    for text, name in need.values.items():
        if text not in present:
            while name in names or not name:
                name += "_"
            names.add(name)
            etree.SubElement(field, "value", enum=text, description=name)
