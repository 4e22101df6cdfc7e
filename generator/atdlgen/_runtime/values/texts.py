"""Text, and lists of text."""

import re
from dataclasses import dataclass
from datetime import datetime

from ..errors import Faults
from .formats import NULL, has_control, is_null, words
from .parameter import Json, Parameter, T_co, Wire

_ENDLESS = 2**29


@dataclass(eq=False, repr=False, kw_only=True)
class _Measured(Parameter[T_co]):
    min_length: int | None = None
    max_length: int | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        pattern = self.fix_type.pattern
        self._form = None if pattern is None else re.compile(pattern).fullmatch
        self._shortest = self.min_length or 0
        self._longest = _ENDLESS if self.max_length is None else self.max_length

    def _refuse_length(self, length: int, faults: Faults) -> None:
        short = length < self._shortest
        bound = f"{self._shortest if short else self._longest} characters long"
        faults.append(self.out_of_range(short, bound, length))

    def _refuse_control(self, text: str, faults: Faults) -> None:
        faults.append(self.fault("format", f"holds a control character: {text!r}"))


@dataclass(eq=False, repr=False, kw_only=True)
class Text(_Measured[str]):
    """String, Char, Data, and the codes whose form is checked."""

    minimum: str | None = None
    maximum: str | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        self._free_from = max(self._shortest, 1) if self._form is None else _ENDLESS + 1
        """The least length at which text needs no further look."""

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> str | None:
        if (
            type(value) is str
            and self._free_from <= len(value) <= self._longest
            and value.isprintable()
            and value[0] not in " {"
        ):
            wire[self.slot] = self.prefix + value
            return value
        if not isinstance(value, str):
            if value is not None:
                faults.append(self.wrong_type(value))
            elif self.required:
                faults.append(self.missing())
            return None
        if is_null(value):
            if self.required:
                faults.append(self.missing())
            return None
        if has_control(value):
            self._refuse_control(value, faults)
        elif self._form is not None:
            if self._form(value) is None:
                faults.append(self.unreadable(value))
            elif self.minimum and self.fix_type.precedes(value, self.minimum):
                faults.append(self.out_of_range(True, self.minimum, value))
            elif self.maximum and self.fix_type.precedes(self.maximum, value):
                faults.append(self.out_of_range(False, self.maximum, value))
        if not self._shortest <= len(value) <= self._longest:
            self._refuse_length(len(value), faults)
        wire[self.slot] = self.prefix + value
        return value

    def accepts(self, value: object) -> bool:
        return isinstance(value, str)

    def load(self, value: object) -> object:
        if isinstance(value, str) and not (self.required and is_null(value)):
            return value
        return super().load(value)


@dataclass(eq=False, repr=False, kw_only=True)
class Texts(_Measured[frozenset[str]]):
    """Multiple values that the file does not list. They go out in the given order."""

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> frozenset[str] | None:
        if value is not None and not self.accepts(value):
            faults.append(self.wrong_type(value))
            return None
        if not isinstance(value, list | tuple) or not value:
            if self.required:
                faults.append(self.missing())
            return None
        text = " ".join(value)
        if has_control(text):
            self._refuse_control(text, faults)
        elif NULL in value or (self._form and not all(map(self._form, value))):
            faults.append(self.unreadable(value))
        if not self._shortest <= len(text) <= self._longest:
            self._refuse_length(len(text), faults)
        wire[self.slot] = self.prefix + text
        return frozenset(value)

    def accepts(self, value: object) -> bool:
        return isinstance(value, list | tuple) and all(
            isinstance(item, str) for item in value
        )

    def read(self, text: str) -> object:
        return words(text)

    def dump(self, value: object) -> Json:
        assert isinstance(value, list | tuple)
        return list(value)
