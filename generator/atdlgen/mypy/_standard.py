"""Literal `order` dictionaries: what is wrong in them, and what they leave open."""

from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING, Any

from mypy.nodes import Expression

from ._classes import Kind
from ._drafts import UNKNOWN, Draft, Standard

if TYPE_CHECKING:
    from .._runtime import Violation


def faults(
    kind: Kind, order: Standard, whole: Expression
) -> Iterator[tuple[str, Expression]]:
    """The message for each misspelt name and malformed value, with its place."""
    named = [entry for entry in order.entries if entry.key is not UNKNOWN]
    everything = {e.key: None if e.value is UNKNOWN else e.value for e in named}
    if not (found := _check(kind, everything)):
        return
    alone = False
    for entry in named:
        own, place = _check(kind, {entry.key: None}), entry.key_source
        if not own and entry.value is not UNKNOWN:
            own, place = _check(kind, {entry.key: entry.value}), entry.value_source
        yield from ((violation.message, place) for violation in own)
        alone |= bool(own)
    if not alone:
        yield from ((violation.message, whole) for violation in found)


def _check(kind: Kind, fields: dict[object, object]) -> "list[Violation]":
    check = kind.package.helper("_runtime", "check_order")
    found: list[Violation] = check(fields)
    if kind.is_leg:
        return found or _of_leg(kind, fields)
    if any(violation.code == "unknown" for violation in found):
        names = _names(kind)
        found = check({names.get(key, key): value for key, value in fields.items()})
    return found


def _of_leg(kind: Kind, fields: dict[object, object]) -> "list[Violation]":
    """A leg's fields are sent, so it asks more of them."""
    try:
        kind.cls(**dict.fromkeys(kind.fields) | {"order": fields}).to_dict()
    except kind.package.runtime.ValidationError as error:
        return list(error.violations)
    return []


def _names(kind: Kind) -> dict[Any, int]:
    """The tag for each name that a class takes, which may be of no order message."""
    if hasattr(kind.cls, "_NAMES"):
        tags = kind.cls._NAMES
    else:  # It could be any strategy.
        from .._model.standard import fields_by_name

        tags = {name: field.tag for name, field in fields_by_name().items()}
    return {prefix + name: tags[name] for name in tags for prefix in ("", "FIX_")}


def open_fields(draft: Draft, order: Standard) -> list[str]:
    """The standard fields that the rules read and that the source does not settle."""
    fields = draft.kind.cls.ORDER_FIELDS
    return [name for name in fields if not _Field(draft, name).is_settled(order)]


class _Field:
    """A standard field, which a rule takes from a leg, a parameter or the order."""

    def __init__(self, draft: Draft, name: str) -> None:
        self._draft, self._name = draft, name
        self._tags_by_name = draft.kind.cls._NAMES
        self._tags: Collection[int] = {tag := self._tags_by_name[name]}
        if draft.kind.has_legs:
            twins = draft.kind.package.helper("_runtime.legs.twins", "twins")
            self._tags = {tag, *twins(tag)}

    def is_settled(self, order: Standard) -> bool:
        # None: nothing there sets the field. Otherwise, whether its value is known.
        in_legs = [
            _first(self._sent_by(leg), self._given_in(leg.order))
            for leg in self._draft.legs
        ]
        if False in in_legs:
            return False
        if in_legs and all(in_legs):
            return True
        return _first(self._sent_by(self._draft), self._given_in(order)) is not False

    def _sent_by(self, record: Draft) -> bool | None:
        for parameter in record.kind.cls.PARAMETERS:
            if parameter.tag in self._tags or parameter.name == f"FIX_{self._name}":
                name = parameter.attribute
                if record.hides(name):
                    return False
                if parameter.text_of(record.values.get(name)) is not None:
                    return True
        return None

    def _given_in(self, order: Standard) -> bool | None:
        values = [v for key, v in order.final().items() if self._is_named(key)]
        if any(value is UNKNOWN for value in values):
            return False
        if any(value is not None and str(value).strip() for value in values):
            return True
        return None if order.complete or values else False

    def _is_named(self, key: object) -> bool:
        text = str(key).removeprefix("FIX_")
        tag = int(text) if text.isdecimal() else self._tags_by_name.get(text)
        return tag in self._tags


def _first(*answers: bool | None) -> bool | None:
    return next((answer for answer in answers if answer is not None), None)
