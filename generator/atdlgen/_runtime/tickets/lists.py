"""The controls that offer a list of items."""

from collections.abc import Set as AbstractSet
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum

from ..data.typed.cells import content
from ..data.typed.choices import Menu
from ..values.choices import Choice, Choices, Listed
from ..values.fixtypes import INTEGER, NUMBER
from ..values.formats import (
    has_control,
    is_null,
    parse_number,
    to_decimal,
    to_text,
    words,
)
from ..values.parameter import Parameter
from .meanings import (
    by_id,
    is_percent,
    means,
    number_for,
    number_shown,
    typed_number,
    typed_text,
)
from .parts import Control, ListItem, Value


@dataclass(eq=False, repr=False)
class _ListControl(Control):
    def _menu(self) -> Menu[str]:
        labels = {item.id: item.label for item in self.items}
        return Menu(
            ((enum_id, enum_id) for enum_id in labels),
            ((label, enum_id) for enum_id, label in labels.items()),
            str,
        )

    def _labels(self) -> str:
        usable = self._usable()
        return ", ".join(i.label for i in self.items if i.label and i.id in usable)

    def _usable(self) -> list[str]:
        return [item.id for item in self.items if item.enabled and item.visible]

    def _item_value(self, parameter: Parameter[object], enum_id: str) -> object:
        try:
            return by_id(parameter, enum_id)
        except ValueError:
            if any(i.id == enum_id and not i.label.strip() for i in self.items):
                return None  # The blank line at the top of a list.
            raise

    def _make_room(self, value: object) -> None:
        binding = self._binding
        members = value if isinstance(value, AbstractSet) else [value]
        for enum_id, member in (
            binding.ids.items() if isinstance(binding, Listed) else ()
        ):
            if member in members and not self._ids_for(member):
                self.items += (ListItem(enum_id, enum_id),)

    def _ids_for(self, value: object) -> list[str]:
        binding = self._binding
        assert binding is not None
        return [item.id for item in self.items if means(binding, item.id, value)]


@dataclass(eq=False, repr=False)
class ChoiceControl(_ListControl):
    """Holds one enumID; an EditableDropDownList also holds free text or a number."""

    def _expected(self) -> str:
        free = ", or a free value" if self.type == "EditableDropDownList" else ""
        return f"one of {', '.join(self._usable())}{free}"

    def _asked_for(self) -> str:
        free = ", or another value" if self.type == "EditableDropDownList" else ""
        return f"one of {self._labels()}{free}"

    def _typed(self, text: str) -> object:
        if self._is_item(text):
            return text
        cell, binding = content(text), self._binding
        if cell is None:
            return None
        if self.type != "EditableDropDownList":
            return self._menu().one(cell)
        with suppress(ValueError):
            return self._accept(text)
        for enum_id in self._menu().find(cell, loosely=False):
            return enum_id
        base = binding.base if isinstance(binding, Choice) else binding
        if base is not None and base.fix_type.kind in (INTEGER, NUMBER):
            return typed_number(base, text)
        return text if base is None else typed_text(base, text, self._now)

    def _is_item(self, value: object) -> bool:
        return any(item.id == value for item in self.items)

    def _accept(self, value: object) -> Value:
        if isinstance(value, str) and value in self._usable():
            return value
        if self._is_item(value) and value == self._value:
            return self._value
        if self.type != "EditableDropDownList" or self._is_item(value):
            raise ValueError(value)
        if isinstance(value, bool) or not isinstance(
            value, str | Decimal | int | float
        ):
            raise TypeError(value)
        text = to_text(value)
        if has_control(text):
            raise ValueError(text)
        if is_null(text):
            return None
        if self._binding is not None:
            self._free(self._binding, text)
        # A number stays one, so that it is never taken for the enumID of an item.
        return text if isinstance(value, str) else to_decimal(value)

    def _free(self, parameter: Parameter[object], text: str) -> object:
        base = parameter.base if isinstance(parameter, Choice) else parameter
        if is_percent(base):
            return number_for(base, parse_number(text))
        return base.load(text)

    def _shown(self, value: object) -> Value:
        ids = self._ids_for(value)
        if ids or isinstance(value, Enum | AbstractSet):
            if len(ids) != 1 and not (ids and isinstance(value, Enum)):
                raise ValueError(value)
            return ids[0]
        percent = is_percent(self._binding)
        return self._accept(number_shown(self._binding, value) if percent else value)

    def _offered(self, parameter: Parameter[object]) -> object:
        if not isinstance(self._value, str) or not self._is_item(self._value):
            return self._free(parameter, to_text(self._value))
        value = self._item_value(parameter, self._value)
        many = isinstance(parameter, Choices) and value is not None
        return frozenset([value]) if many else value

    def _compared(self) -> object:
        return None if self._value is None else to_text(self._value)


@dataclass(eq=False, repr=False)
class MultiControl(_ListControl):
    """Holds a set of enumIDs. An empty set counts as unset."""

    def _empty(self) -> Value:
        # Inverted, an empty set sends every value, which clearing must not do.
        inverted = isinstance(self._binding, Choices) and self._binding.invert
        return None if inverted else frozenset[str]()

    def _expected(self) -> str:
        return f"a set of {', '.join(self._usable())}"

    def _asked_for(self) -> str:
        return f"any of {self._labels()}"

    def _typed(self, text: str) -> object:
        cell = content(text)
        return None if cell is None else self._menu().several(cell)

    def _accept(self, value: object) -> Value:
        if not isinstance(value, AbstractSet | list | tuple):
            raise TypeError(value)
        chosen = frozenset(value)
        held = self._value if isinstance(self._value, frozenset) else ()
        if not chosen <= {*self._usable(), *held}:
            raise ValueError(value)
        return frozenset(map(str, chosen))

    def _from_field(self, text: str) -> Value:
        return super()._from_field(text) if self._binding else self._accept(words(text))

    def _shown(self, value: object) -> Value:
        return frozenset(self._ids_for(value))

    def _offered(self, parameter: Parameter[object]) -> object:
        assert isinstance(self._value, frozenset)
        values = {self._item_value(parameter, i) for i in self._value} - {None}
        if isinstance(parameter, Choices):
            return frozenset(values) if values or parameter.invert else None
        if len(values) > 1:
            raise ValueError(self._value)
        return values.pop() if values else None

    def _compared(self) -> object:
        return self._value or None
