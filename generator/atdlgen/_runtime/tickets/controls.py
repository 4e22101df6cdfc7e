"""The kinds of control, by the value that they hold."""

from collections.abc import Set as AbstractSet
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from enum import Enum

from ..data.typed import Parser
from ..data.typed.cells import content
from ..data.typed.choices import Menu, read_truth
from ..data.typed.numbers import plain_number, read_number
from ..data.typed.times import read_date, read_moment, read_span
from ..values.choices import Choice, Choices, Listed
from ..values.clock import ANY_DAY, current, on_market_date
from ..values.fixtypes import DATE, INTEGER, NUMBER, TEXT, TEXTS, TIME
from ..values.formats import (
    EXACT,
    format_number,
    has_control,
    is_null,
    parse_bool,
    parse_date,
    parse_number,
    parse_time,
    parse_timestamp,
    to_decimal,
    to_text,
    words,
)
from ..values.numbers import Boolean
from ..values.parameter import Parameter
from .parts import Control, ListItem, Value


def _by_id(parameter: Parameter[object], enum_id: str) -> object:
    """The value that an enumID stands for. Items match by id, never by position."""
    if isinstance(parameter, Listed | Boolean) and parameter.ids:
        if enum_id not in parameter.ids:
            raise ValueError(enum_id)
        return parameter.ids[enum_id]
    if parameter.fix_type.kind in (TEXT, TEXTS):
        raise ValueError(enum_id)  # With no EnumPair, its wire value is unknown.
    if _is_percent(parameter):
        return _number_for(parameter, parse_number(enum_id))
    return parameter.load(enum_id)


def _means(parameter: Parameter[object], enum_id: str | None, value: object) -> bool:
    """Whether an enumID stands for this value, or for one of a set of values."""
    try:
        meant = None if enum_id is None else _by_id(parameter, enum_id)
    except ValueError:
        return False
    if isinstance(value, AbstractSet):
        return meant in value
    return meant is not None and meant == value


def _is_percent(parameter: Parameter[object] | None) -> bool:
    return parameter is not None and parameter.type == "Percentage"


def _number_for(parameter: Parameter[object], number: Decimal) -> object:
    if _is_percent(parameter):
        number = number.scaleb(-2, EXACT)
    if parameter.fix_type.kind is NUMBER and not isinstance(parameter, Listed):
        return number
    return parameter.load(format_number(number))


def _number_shown(parameter: Parameter[object] | None, value: object) -> Decimal:
    number = parse_number(to_text(value))
    if _is_percent(parameter):
        return Decimal(format_number(number.scaleb(2, EXACT)))
    return number


def _typed_number(parameter: Parameter[object] | None, text: str) -> Decimal | None:
    """A number in the control's own unit: 25 and 25% are alike in a percent box."""
    if (cell := content(text)) is None:
        return None
    return (
        read_number(cell, ".")[0] if _is_percent(parameter) else plain_number(cell, ".")
    )


def _typed_text(parameter: Parameter[object], text: str, now: datetime | None) -> str:
    """Text that a parameter loads, for what was typed. That which it loads stays."""
    with suppress(ValueError):
        parameter.load(text)
        return text
    # As 15:45 is loaded as UTC, so must 3:45 PM be.
    zone = UTC if parameter.fix_type.kind is TIME else None
    value = Parser(zone=zone, now=now).value(parameter, text)
    return "" if value is None else to_text(parameter.dump(value))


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
            return _by_id(parameter, enum_id)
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
        return [item.id for item in self.items if _means(binding, item.id, value)]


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
            return _typed_number(base, text)
        return text if base is None else _typed_text(base, text, self._now)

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
        if _is_percent(base):
            return _number_for(base, parse_number(text))
        return base.load(text)

    def _shown(self, value: object) -> Value:
        ids = self._ids_for(value)
        if ids or isinstance(value, Enum | AbstractSet):
            if len(ids) != 1 and not (ids and isinstance(value, Enum)):
                raise ValueError(value)
            return ids[0]
        percent = _is_percent(self._binding)
        return self._accept(_number_shown(self._binding, value) if percent else value)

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
            return _means(binding, self.checked, value)
        if self.unchecked is not None:
            return not _means(binding, self.unchecked, value)
        return self._accept(value)

    def _offered(self, parameter: Parameter[object]) -> object:
        enum_id = self.checked if self._value else self.unchecked
        if enum_id is not None:
            value = _by_id(parameter, enum_id)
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
        return _typed_number(self._binding, text)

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
        return _number_shown(self._binding, value)

    def _offered(self, parameter: Parameter[object]) -> object:
        return _number_for(parameter, to_decimal(self._value))


@dataclass(eq=False, repr=False)
class TextControl(Control):
    """Holds text. Empty text counts as unset."""

    def _expected(self) -> str:
        if self._binding is None or self._binding.fix_type.kind in (TEXT, TEXTS):
            return "text with no control character"
        return f"text that is {self._binding.expected()}"

    def _typed(self, text: str) -> object:
        binding = self._binding
        return text if binding is None else _typed_text(binding, text, self._now)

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


@dataclass(eq=False, repr=False, kw_only=True)
class ClockControl(Control):
    """Holds an aware datetime. A time alone is taken in its zone, on today's date."""

    not_before_now: bool = False
    """Whether an initial time that has passed moves to the present."""

    def _expected(self) -> str:
        return "an aware datetime, or a time of day"

    def _asked_for(self) -> str:
        if self._holds_date():
            return "a date such as 2026-07-01"
        return "a time such as 15:45"

    def _typed(self, text: str) -> object:
        if (cell := content(text)) is None:
            return None
        if self._holds_date():
            return read_date(cell)
        return read_moment(cell, self.zone or UTC, self._now)

    def _holds_date(self) -> bool:
        return self._binding is not None and self._binding.fix_type.kind is DATE

    def _accept(self, value: object) -> Value:
        zone = self.zone or UTC
        if isinstance(value, time):
            return on_market_date(value, zone, self._now)
        if isinstance(value, datetime):
            if value.utcoffset() is None or not 1000 < value.year < 9999:
                raise ValueError(value)
            return value
        if isinstance(value, date) and self._holds_date():
            return self._accept(datetime.combine(value, time(12), zone))
        raise TypeError(value)

    def _literal(self, value: Value) -> Value:
        return self._accept(value)

    def _start(self) -> Value:
        start, now = super()._start(), current(self._now).astimezone(UTC)
        if self.not_before_now and isinstance(start, datetime) and start < now:
            return now.astimezone(start.tzinfo)
        return start

    def _from_field(self, text: str) -> Value:
        if ":" not in text:
            return self._accept(parse_date(text))
        dated = text[:4].isdigit()
        return self._shown(parse_timestamp(text) if dated else parse_time(text))

    def _shown(self, value: object) -> Value:
        if isinstance(value, time) and value.tzinfo is None:
            value = value.replace(tzinfo=UTC)
        return self._accept(value)

    def _offered(self, parameter: Parameter[object]) -> object:
        moment, kind = self._value, parameter.fix_type.kind
        assert isinstance(moment, datetime)
        value: object = moment
        if kind is TIME:
            zoned = parameter.fix_type.zoned
            value = parse_time(moment.isoformat()[11:]) if zoned else None
            value = value or moment.astimezone(UTC).time()
        elif kind is DATE:
            value = moment.astimezone(self.zone or moment.tzinfo).date()
        return parameter.load(value)

    def _compared(self) -> object:
        moment = self._value
        return moment.astimezone(UTC) if isinstance(moment, datetime) else None


@dataclass(eq=False, repr=False)
class DurationControl(Control):
    """Holds a timedelta of less than a day, which goes out as HH:MM:SS."""

    def _expected(self) -> str:
        return "a timedelta of less than 24 hours"

    def _asked_for(self) -> str:
        return "a span of less than 24 hours"

    def _typed(self, text: str) -> object:
        cell = content(text)
        return None if cell is None else read_span(cell)

    def _accept(self, value: object) -> Value:
        if isinstance(value, time) and value.tzinfo is None:
            return datetime.combine(ANY_DAY, value) - datetime.combine(ANY_DAY, time())
        if not isinstance(value, timedelta) or value.days != 0:
            raise TypeError(value)
        return value

    def _literal(self, value: Value) -> Value:
        return self._accept(value)

    def _from_field(self, text: str) -> Value:
        return self._accept(parse_time(text))

    def _compared(self) -> object:
        if not isinstance(self._value, timedelta):
            return None
        return (datetime.combine(ANY_DAY, time()) + self._value).time()

    def _offered(self, parameter: Parameter[object]) -> object:
        span = self._compared()
        return parameter.load(
            span if parameter.fix_type.kind is TIME else to_text(span)
        )
