"""The controls that hold a Boolean, a number or text."""

from dataclasses import dataclass
from enum import Enum

from ..data.typed.cells import content
from ..data.typed.choices import read_truth
from ..values.choices import Choices
from ..values.fixtypes import INTEGER, TEXT, TEXTS
from ..values.formats import (
    has_control,
    is_null,
    parse_bool,
    parse_number,
    to_decimal,
)
from ..values.numbers import Boolean
from ..values.parameter import Parameter
from .meanings import by_id, means, number_for, number_shown, typed_number, typed_text
from .parts import Control, Value


@dataclass(eq=False, repr=False, kw_only=True)
class FlagControl(Control):
    """A check box or a radio button. It is always either true or false."""

    checked: str | None = None
    """The enumID that it sends when true."""
    unchecked: str | None = None

    def _empty(self) -> Value:
        return False

    def _expected(self) -> str:
        return "True or False"

    def _asked_for(self) -> str:
        return "yes or no"

    def _typed(self, text: str) -> object:
        cell = content(text)
        return None if cell is None else read_truth(cell, {})

    def _accept(self, value: object) -> Value:
        if not isinstance(value, bool):
            raise TypeError(value)
        return value

    def _from_field(self, text: str) -> Value:
        return super()._from_field(text) if self._binding else parse_bool(text)

    def _shown(self, value: object) -> Value:
        binding = self._binding
        assert binding is not None
        if self.checked is not None:
            return means(binding, self.checked, value)
        if self.unchecked is not None:
            return not means(binding, self.unchecked, value)
        return self._accept(value)

    def _offered(self, parameter: Parameter[object]) -> object:
        enum_id = self.checked if self._value else self.unchecked
        if enum_id is not None:
            value = by_id(parameter, enum_id)
            return frozenset([value]) if isinstance(parameter, Choices) else value
        if isinstance(parameter, Choices) and parameter.invert:
            return frozenset[Enum]()
        plain = self.checked is None and self.unchecked is None
        return self._value if plain and isinstance(parameter, Boolean) else None


@dataclass(eq=False, repr=False)
class NumberControl(Control):
    """Holds a Decimal. On a Percentage it holds percent: 25 for 0.25."""

    def _literal(self, value: Value) -> Value:
        return to_decimal(value)

    def _is_whole(self) -> bool:
        return self._binding is not None and self._binding.fix_type.kind is INTEGER

    def _expected(self) -> str:
        return "a whole number" if self._is_whole() else "a number"

    def _typed(self, text: str) -> object:
        return typed_number(self._binding, text)

    def _accept(self, value: object) -> Value:
        number = parse_number(value) if isinstance(value, str) else to_decimal(value)
        if self._is_whole() and number != int(number):
            raise ValueError(value)
        return number

    def _from_field(self, text: str) -> Value:
        field = self.initial_field
        if field is not None and field.definition.type == "Percentage":
            return self._shown(parse_number(text))
        return self._accept(text)

    def _shown(self, value: object) -> Value:
        return number_shown(self._binding, value)

    def _offered(self, parameter: Parameter[object]) -> object:
        return number_for(parameter, to_decimal(self._value))


@dataclass(eq=False, repr=False)
class TextControl(Control):
    """Holds text. Empty text counts as unset."""

    def _expected(self) -> str:
        if self._binding is None or self._binding.fix_type.kind in (TEXT, TEXTS):
            return "text with no control character"
        return f"text that is {self._binding.expected()}"

    def _typed(self, text: str) -> object:
        binding = self._binding
        return text if binding is None else typed_text(binding, text, self._now)

    def _accept(self, value: object) -> Value:
        if not isinstance(value, str):
            raise TypeError(value)
        if is_null(value):
            return None
        if self._binding is not None:
            if has_control(value):
                raise ValueError(value)
            self._binding.load(value)
        return value

    def _from_field(self, text: str) -> Value:
        return self._accept(text)

    def _shown(self, value: object) -> Value:
        assert self._binding is not None
        return self._binding.text_of(value, self._now)
