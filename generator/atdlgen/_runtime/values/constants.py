"""Parameters that the file gives a value, which is always sent."""

from datetime import datetime, time
from typing import Generic, Never, TypeVar

from ..errors import Faults
from .clock import current, on_market_date, time_of_day
from .derived import Wrapper
from .formats import has_control, is_null, to_text
from .parameter import Parameter, T_co, Wire
from .times import Clocked, Timestamp

V = TypeVar("V")


class Final(Generic[V]):
    """A class constant. Type checkers refuse an assignment to it, and so does this."""

    def __init__(self, value: V) -> None:
        self._value = value

    def __get__(self, instance: object, owner: object = None) -> V:
        return self._value

    def __set__(self, instance: object, value: Never) -> None:
        raise AttributeError("the provider's file makes this parameter a constant")


class Constant(Wrapper[T_co, T_co]):
    """Sends text as written, or a time of day on the market's date."""

    def __init__(self, value: str | time, base: Parameter[T_co]) -> None:
        super().__init__(base)
        self.value = value
        self._text = value if isinstance(value, str) and not is_null(value) else None
        self._sent = None if self._text is None else base.compared(self._text)
        self._unsendable = has_control(self._text or "")

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> T_co | None:
        return self.send(wire, faults, now)

    def send(self, wire: Wire, faults: Faults, now: datetime | None) -> T_co | None:
        """Add the constant's text to `wire`. Returns the value as sent."""
        if self._text is not None:
            wire[self.attribute] = self._text
            if self._unsendable:
                faults.append(self.unsendable())
        elif isinstance(self.value, time):
            return self.base.put(self.dated(now), wire, faults, now)
        return self._sent

    def dated(self, now: datetime | None) -> datetime | time:
        """A constant time as its base takes it."""
        assert isinstance(self.value, time) and isinstance(self.base, Clocked)
        moment = on_market_date(self.value, self.base.zone, now)
        return moment if isinstance(self.base, Timestamp) else moment.timetz()

    def compared(self, text: str) -> T_co:
        return self.base.compared(text)

    def matches(self, text: str) -> bool:
        """Whether wire text is this constant, on any date and in either season."""
        if isinstance(self.value, str):
            return self.same(text, self._text)
        if not isinstance(self.base, Timestamp):
            seasons = (current(None).replace(month=month, day=15) for month in (1, 7))
            return any(self.same(text, self.text_of(None, now)) for now in seasons)
        try:
            moment = self.base.compared(text)
        except ValueError:
            return False
        local = time_of_day(moment, self.value.tzinfo or self.base.zone)
        return local == self.value.replace(tzinfo=None)

    def load(self, value: object) -> object:
        """Accept the constant's own value, and nothing else."""
        if value == self.value or self.matches(to_text(value)):
            return None
        text = self.base.text_of(self.base.load(value))
        if text is not None and not self.matches(text):
            raise ValueError(value)
        return None

    def expected(self) -> str:
        return f"the constant {self.value}"
