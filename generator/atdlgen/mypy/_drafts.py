"""An order as far as the source code tells it."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Final, NamedTuple, Self

from mypy.nodes import Expression

from ._classes import Kind

UNKNOWN: Final = object()
"""Stands for a value that only running the program would tell.

To the generated code it is a value of the wrong type, and no rule judges one of those.
"""


class Entry(NamedTuple):
    """One item of a literal `order`. In `**others`, both halves are unknown."""

    key: object
    value: object
    key_source: Expression
    value_source: Expression


@dataclass(frozen=True)
class Standard:
    """The standard fields of an order or of a leg."""

    entries: tuple[Entry, ...] = ()
    complete: bool = True
    """Whether a field that has no entry is known to be unset."""

    def final(self) -> dict[object, object]:
        """The entries that nothing further on can have overwritten."""
        fields: dict[object, object] = {}
        for entry in self.entries:
            if entry.key is UNKNOWN:
                fields.clear()
            else:
                fields[entry.key] = entry.value
        return fields

    def known(self) -> dict[object, object]:
        return {k: value for k, value in self.final().items() if value is not UNKNOWN}

    def without(self, hidden: Entry) -> Self:
        """The same, if one entry's value were not known."""
        entries = (
            e._replace(value=UNKNOWN) if e is hidden else e for e in self.entries
        )
        return replace(self, entries=tuple(entries))


ANY_FIELDS: Final = Standard(complete=False)


@dataclass(slots=True)
class Draft:
    """A strategy or a leg."""

    kind: Kind
    values: Mapping[str, Any] = field(default_factory=dict)
    """The fields that are known: `legs` as drafts, and a leg's `order` as Standard."""
    sources: Mapping[str, Expression] = field(default_factory=dict)
    """The arguments as they are written, known or not."""

    @property
    def legs(self) -> "list[Draft]":
        legs: list[Draft] = self.values.get("legs", []) if self.kind.has_legs else []
        return legs

    @property
    def order(self) -> Standard:
        """A leg's standard fields."""
        order: Standard = self.values.get("order", ANY_FIELDS)
        return order

    def hides(self, name: str) -> bool:
        """Whether a field is unknown, or a constant takes today's date."""
        if name in self.kind.fields:
            return name not in self.values
        return any(
            parameter.attribute == name and parameter.type.endswith("Timestamp")
            for parameter in self.kind.cls.PARAMETERS
        )

    def without(self, names: Collection[str]) -> Self:
        """The same, if these fields were not known, here or in a leg."""
        values = {k: value for k, value in self.values.items() if k not in names}
        if self.kind.has_legs and "legs" in values:
            values["legs"] = [leg.without(names) for leg in self.legs]
        return replace(self, values=values)

    def left_to_original(self) -> Iterator[str]:
        """The fields that a cancel/replace would take from the original order."""
        for record in (self, *self.legs):
            for parameter in record.kind.cls.PARAMETERS:
                value = record.values.get(parameter.attribute)
                if parameter.reverts and value in (None, "", [], (), set()):
                    yield parameter.attribute

    def build(self) -> Any:
        """An instance of the generated class."""
        values = dict.fromkeys(self.kind.fields, UNKNOWN)
        values.update(self.values)
        if self.kind.is_leg:
            values["order"] = self.order.known()
        elif self.kind.has_legs and "legs" in self.values:
            values["legs"] = [leg.build() for leg in self.legs]
        return self.kind.cls(**values)
