"""Whole numbers, decimal numbers and Booleans."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from ..errors import Faults
from .formats import (
    EXACT,
    MAX_DIGITS,
    SMALL,
    format_number,
    has_control,
    is_null,
    number_text,
    parse_bool,
    parse_number,
    plain,
    to_decimal,
)
from .parameter import Json, Parameter, Wire

_HUGE: int = 10**MAX_DIGITS
_INFINITY = Decimal("Infinity")


def _inwards(bound: Decimal, side: int) -> float:
    """A bound as a float. One that 15 digits cannot hold is moved a little inside."""
    near = float(bound)
    if bound.is_infinite() or (abs(near) < 1e15 and Decimal(f"{near:.15g}") == bound):
        return near
    return near + side * (abs(near) * 1e-14 + 1e-300)


@dataclass(eq=False, repr=False, kw_only=True)
class Integer(Parameter[int]):
    """Int, Length, NumInGroup, SeqNum and TagNum."""

    minimum: int | None = None
    maximum: int | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        self._low = -SMALL if self.minimum is None else self.minimum
        self._high = SMALL if self.maximum is None else self.maximum
        """Between these two, a value is within the bounds."""

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> int | None:
        number = value if type(value) is int else plain(value)
        if type(number) is not int:
            self.refuse(value, faults)
            return None
        if not self._low <= number <= self._high:
            if abs(number) > _HUGE:
                self.refuse(number, faults, "a number that FIX can carry")
                return None
            self.check_range(number, faults)
        wire[self.attribute] = f"{number}"
        return number

    def accepts(self, value: object) -> bool:
        return type(plain(value)) is int

    def load(self, value: object) -> object:
        value = plain(value)
        if isinstance(value, float | Decimal) and to_decimal(value) == int(value):
            return int(value)
        return super().load(value)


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
        self._low = self._on_wire(self.minimum, _INFINITY.copy_negate())
        self._high = self._on_wire(self.maximum, _INFINITY)
        self._floats = _inwards(self._low, 1), _inwards(self._high, -1)
        """An int or a float between these is within the bounds, to its 15 digits."""
        self._scaled = self.times_100
        """The same, but quicker to get, as it has no default on the class."""
        self._step = Decimal(1).scaleb(-(self.precision or 0), EXACT)
        self._head = None if self.precision is None else slice(-1 - self.precision)
        """The part of a number's text that holds the point only if it needs rounding."""

    def _on_wire(self, bound: Decimal | int | None, default: Decimal) -> Decimal:
        if bound is None:
            return default
        return Decimal(bound).scaleb(2 if self.times_100 else 0, EXACT)

    def write(self, value: object, wire: Wire, faults: Faults) -> str | None:
        """As `put`, where no rule needs the value as a Decimal. Returns its text."""
        try:
            text = number_text(value)
        except (TypeError, ValueError):
            self.refuse(value, faults, "a finite Decimal, float or int")
            return None
        sent = value
        if self._scaled:
            text = format_number(sent := EXACT.multiply(Decimal(text), 100))
        if self._head and "." in text[self._head]:
            text = format_number(sent := EXACT.quantize(Decimal(text), self._step))
        low, high = self._floats
        if not ((type(sent) is float or type(sent) is int) and low <= sent <= high):
            self._check(sent if type(sent) is Decimal else Decimal(text), value, faults)
        wire[self.attribute] = text
        return text

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> Decimal | None:
        text = self.write(value, wire, faults)
        return None if text is None else Decimal(text)

    def hold(self, text: str, faults: Faults, now: datetime | None) -> None:
        """The caller's text goes out as it is, so it is judged without rounding."""
        try:
            self._check(parse_number(text), self.read(text), faults)
        except ValueError:
            if self.bounded():
                faults.append(self.unreadable(text))

    def _check(self, sent: Decimal, given: object, faults: Faults) -> None:
        if self._low <= sent <= self._high:
            return
        low = sent < self._low
        bound = number_text(self.minimum if low else self.maximum)
        judged = sent.scaleb(-2, EXACT) if self.times_100 else sent
        actual = format_number(judged)
        if judged != to_decimal(given):
            actual += f" (rounded from {number_text(given)})"
        if self.type == "Percentage" and judged > 1 and not low:
            actual += " (a percentage is a fraction: 0.25 is 25%)"
        faults.append(self.out_of_range(low, bound, actual))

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
    captions: tuple[str, ...] = ()
    """What the ticket calls each of those."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self.ids = dict(self.meanings)
        self.labels = {i: t for i, t in zip(self.ids, self.captions, strict=False) if t}
        texts = {True: self.true, False: self.false}
        self._truths = {s: t for t, s in texts.items() if not is_null(s)}
        self._texts = {t: s for s, t in self._truths.items() if not has_control(s)}

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> bool | None:
        truth = value if type(value) is bool else plain(value)
        if type(truth) is not bool:
            self.refuse(value, faults)
        elif truth in self._texts:
            wire[self.attribute] = self._texts[truth]
            return truth
        elif truth in self._truths.values():
            faults.append(self.unsendable())
        return None

    def accepts(self, value: object) -> bool:
        return type(plain(value)) is bool

    def misspelt(self, text: str) -> bool:
        return text not in self._truths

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
