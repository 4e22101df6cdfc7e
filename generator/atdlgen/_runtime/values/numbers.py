"""Whole numbers, decimal numbers and Booleans."""

from dataclasses import dataclass
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal
from numbers import Integral

from ..errors import Faults
from .formats import (
    EXACT,
    MAX_DIGITS,
    format_number,
    has_control,
    is_null,
    parse_bool,
    parse_number,
    to_decimal,
)
from .parameter import Json, Parameter, Wire

_HUGE: int = 10**MAX_DIGITS
_SMALL = 2**30 - 1
"""Up to here, Python compares ints by a much quicker way."""
_BEYOND = Decimal(f"1E{MAX_DIGITS + 9}")


@dataclass(eq=False, repr=False, kw_only=True)
class Integer(Parameter[int]):
    """Int, Length, NumInGroup, SeqNum and TagNum."""

    minimum: int | None = None
    maximum: int | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        self._low = -_HUGE if self.minimum is None else self.minimum
        self._high = _HUGE if self.maximum is None else self.maximum
        self._near_low = max(self._low, -_SMALL)
        self._near_high = min(self._high, _SMALL)

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> int | None:
        if type(value) is int and self._near_low <= value <= self._near_high:
            wire[self.slot] = f"{self.prefix}{value}"
            return value
        if value is None:
            if self.required:
                faults.append(self.missing())
            return None
        if not isinstance(value, Integral) or isinstance(value, bool):
            faults.append(self.wrong_type(value))
            return None
        return self._convert(int(value), wire, faults)

    def _convert(self, value: int, wire: Wire, faults: Faults) -> int | None:
        if not self._low <= value <= self._high:
            if abs(value) > _HUGE:
                faults.append(self.wrong_type(value, "a number that FIX can carry"))
                return None
            low = value < self._low
            bound = self._low if low else self._high
            faults.append(self.out_of_range(low, bound, value))
        wire[self.slot] = f"{self.prefix}{value}"
        return value

    def accepts(self, value: object) -> bool:
        return isinstance(value, Integral) and not isinstance(value, bool)

    def load(self, value: object) -> object:
        if isinstance(value, float | Decimal) and to_decimal(value) == int(value):
            return int(value)
        return super().load(value)

    def dump(self, value: object) -> Json:
        assert isinstance(value, Integral)
        return int(value)


@dataclass(eq=False, repr=False, kw_only=True)
class Number(Parameter[Decimal]):
    """Float, Qty, Price, PriceOffset, Amt and Percentage."""

    minimum: Decimal | int | None = None
    maximum: Decimal | int | None = None
    precision: int | None = None
    times_100: bool = False
    """The field and its bounds are fractions; the wire carries a hundred times that."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self._low = self._on_wire(self.minimum, _BEYOND.copy_negate())
        self._high = self._on_wire(self.maximum, _BEYOND)
        self._step = None
        self._tail = slice(-1 - (self.precision or 0), None)
        """The end of a number's text, which holds the point unless it needs rounding."""
        if self.precision is not None:
            self._step = Decimal(1).scaleb(-self.precision, EXACT)

    def _on_wire(self, bound: Decimal | int | None, default: Decimal) -> Decimal:
        if bound is None:
            return default
        return Decimal(bound).scaleb(2 if self.times_100 else 0, EXACT)

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> Decimal | None:
        if type(value) is Decimal and not self.times_100 and value.is_finite():
            # Most values need no rounding and have no exponent.
            text = str(value)
            if "E" not in text and "e" not in text and self._low <= value <= self._high:
                if text[-1] == "0":
                    text = format_number(value)
                if self._step is None or "." in text[self._tail] or "." not in text:
                    wire[self.slot] = self.prefix + text
                    return value
        elif value is None:
            if self.required:
                faults.append(self.missing())
            return None
        return self._convert(value, wire, faults)

    def _convert(self, value: object, wire: Wire, faults: Faults) -> Decimal | None:
        try:
            number = to_decimal(value)
        except (TypeError, ValueError):
            faults.append(self.wrong_type(value, "a finite Decimal, float or int"))
            return None
        if self.times_100:
            number = number.scaleb(2, EXACT)
        if self._step is not None:
            number = number.quantize(self._step, ROUND_HALF_UP, EXACT)
        if not self._low <= number <= self._high:
            self._refuse(value, number, faults)
        wire[self.slot] = self.prefix + format_number(number)
        return number

    def _refuse(self, given: object, sent: Decimal, faults: Faults) -> None:
        low = sent < self._low
        bound = to_decimal(self.minimum if low else self.maximum)
        judged = sent.scaleb(-2, EXACT) if self.times_100 else sent
        actual = format_number(judged)
        if judged != to_decimal(given):
            actual += f" (rounded from {format_number(to_decimal(given))})"
        if self.type == "Percentage" and judged > 1 and not low:
            actual += " (a percentage is a fraction: 0.25 is 25%)"
        faults.append(self.out_of_range(low, format_number(bound), actual))

    def accepts(self, value: object) -> bool:
        try:
            to_decimal(value)
        except (TypeError, ValueError):
            return False
        return True

    def read(self, text: str) -> object:
        number = parse_number(text)
        return number.scaleb(-2, EXACT) if self.times_100 else number

    def load(self, value: object) -> object:
        if isinstance(value, str) and not is_null(value):
            return parse_number(value)
        return super().load(value)

    def dump(self, value: object) -> Json:
        return f"{value:f}" if isinstance(value, Decimal) else super().dump(value)


@dataclass(eq=False, repr=False, kw_only=True)
class Boolean(Parameter[bool]):
    """A Boolean, with the text that each of its two values sends."""

    true: str = "Y"
    false: str = "N"
    meanings: tuple[tuple[str, bool | None], ...] = ()
    """What each enumID means, where the file gives EnumPairs."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self.ids = dict(self.meanings)
        texts = {True: self.true, False: self.false}
        self._truths = {s: t for t, s in texts.items() if not is_null(s)}
        self._if_true, self._if_false = (
            None if is_null(text) or has_control(text) else self.prefix + text
            for text in texts.values()
        )

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> bool | None:
        if value is True and self._if_true:
            wire[self.slot] = self._if_true
            return True
        if value is False and self._if_false:
            wire[self.slot] = self._if_false
            return False
        if value is None:
            if self.required:
                faults.append(self.missing())
        elif not isinstance(value, bool):
            faults.append(self.wrong_type(value))
        elif has_control(self.true if value else self.false):
            faults.append(self.unsendable())
        return None

    def accepts(self, value: object) -> bool:
        return isinstance(value, bool)

    def read(self, text: str) -> bool:
        if text not in self._truths:
            raise ValueError(text)
        return self._truths[text]

    def compared(self, text: str) -> bool:
        return self._truths[text] if text in self._truths else parse_bool(text)

    def load(self, value: object) -> object:
        if not isinstance(value, str) or is_null(value):
            return super().load(value)
        # Y and true mean True, whatever this provider sends for it.
        if value in self._truths and value.isdigit():
            return self._truths[value]
        try:
            return parse_bool(value)
        except ValueError:
            return self.ids[value] if value in self.ids else self.read(value)

    def silent_value(self) -> bool | None:
        """The value that sends nothing, if one does."""
        return False if is_null(self.false) else True if is_null(self.true) else None

    def expected(self) -> str:
        return f"a Boolean (sent as {' or '.join(self._truths)})"
