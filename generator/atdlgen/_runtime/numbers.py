"""Whole numbers, decimal numbers and Booleans."""

from dataclasses import dataclass
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal
from numbers import Integral

from .errors import Faults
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
_INFINITY = Decimal("Infinity")


@dataclass(eq=False, kw_only=True)
class Integer(Parameter[int]):
    """Int, Length, NumInGroup, SeqNum and TagNum."""

    minimum: int | None = None
    maximum: int | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        self._low = -_HUGE if self.minimum is None else self.minimum
        self._high = _HUGE if self.maximum is None else self.maximum

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> int | None:
        if value is None:
            if self.required:
                faults.append(self.missing())
            return None
        if type(value) is not int:
            if not isinstance(value, Integral) or isinstance(value, bool):
                faults.append(self.wrong_type(value))
                return None
            value = int(value)
        if not self._low <= value <= self._high:
            if abs(value) > _HUGE:
                faults.append(self.wrong_type(value, "a number that FIX can carry"))
                return None
            low = value < self._low
            bound = self._low if low else self._high
            faults.append(self.out_of_range(low, bound, value))
        wire[self] = f"{self.prefix}{value}"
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


@dataclass(eq=False, kw_only=True)
class Number(Parameter[Decimal]):
    """Float, Qty, Price, PriceOffset, Amt and Percentage."""

    minimum: Decimal | int | None = None
    maximum: Decimal | int | None = None
    precision: int | None = None
    times_100: bool = False
    """The field and its bounds are fractions; the wire carries a hundred times that."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self._low = self._on_wire(self.minimum, -_INFINITY)
        self._high = self._on_wire(self.maximum, _INFINITY)
        self._step = None
        if self.precision is not None:
            self._step = Decimal(1).scaleb(-self.precision, EXACT)

    def _on_wire(self, bound: Decimal | int | None, default: Decimal) -> Decimal:
        if bound is None:
            return default
        return Decimal(bound).scaleb(2 if self.times_100 else 0, EXACT)

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> Decimal | None:
        if value is None:
            if self.required:
                faults.append(self.missing())
            return None
        if type(value) is Decimal and value.is_finite() and -7 < value.adjusted() < 30:
            number = value
        else:
            try:
                number = to_decimal(value)
            except (TypeError, ValueError):
                faults.append(self.wrong_type(value, "a finite Decimal, float or int"))
                return None
        if self.times_100:
            number = number.scaleb(2, EXACT)
        if self._step is not None:
            number = number.quantize(self._step, ROUND_HALF_UP, EXACT)
        text = str(number)
        if "E" in text or "e" in text or not number:
            text = format_number(number)
        elif text[-1] == "0" and "." in text:
            text = text.rstrip("0").rstrip(".")
        if not self._low <= number <= self._high:
            self._refuse(value, number, faults)
        wire[self] = self.prefix + text
        return number

    def _refuse(self, given: object, sent: Decimal, faults: Faults) -> None:
        low = sent < self._low
        bound = to_decimal(self.minimum if low else self.maximum)
        judged = sent.scaleb(-2, EXACT) if self.times_100 else sent
        actual = format_number(judged)
        if judged != to_decimal(given):
            actual += f" (rounded from {format_number(to_decimal(given))})"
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


@dataclass(eq=False, kw_only=True)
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
        self._fields = {t: self.prefix + s for t, s in texts.items() if not is_null(s)}
        self._truths = {s: t for t, s in texts.items() if not is_null(s)}
        self._unsafe = has_control(self.true + self.false)

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> bool | None:
        if type(value) is not bool:
            if value is not None:
                faults.append(self.wrong_type(value))
            elif self.required:
                faults.append(self.missing())
            return None
        if value not in self._fields:
            return None
        wire[self] = sent = self._fields[value]
        if self._unsafe and has_control(sent):
            faults.append(self.fault("format", "would send a control character"))
        return value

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
        return next((t for t in (False, True) if t not in self._fields), None)

    def expected(self) -> str:
        return f"a Boolean (sent as {' or '.join(self._truths)})"
