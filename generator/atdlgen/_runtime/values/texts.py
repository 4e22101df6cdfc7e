"""Text, and lists of text."""

import re
from dataclasses import dataclass
from datetime import datetime

from ..errors import Faults
from .formats import NULL, has_control, is_null, plain, words
from .parameter import Json, Parameter, T_co, Wire

_ENDLESS = 2**29


@dataclass(eq=False, repr=False, kw_only=True)
class Measured(Parameter[T_co]):
    """A parameter whose text may have a least and a greatest length."""

    min_length: int | None = None
    max_length: int | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        pattern = self.fix_type.pattern
        self._form = None if pattern is None else re.compile(pattern).fullmatch
        self._shortest = self.min_length or 0
        self._longest = _ENDLESS if self.max_length is None else self.max_length

    def bounded(self) -> bool:
        return super().bounded() or bool(self.min_length or self.max_length)

    def check_length(self, text: str, faults: Faults) -> None:
        length = len(text)
        if self._shortest <= length <= self._longest:
            return
        short = length < self._shortest
        bound = f"{self._shortest if short else self._longest} characters long"
        faults.append(self.out_of_range(short, bound, length))

    def _refuse_control(self, text: str, faults: Faults) -> None:
        faults.append(self.fault("format", f"holds a control character: {text!r}"))


@dataclass(eq=False, repr=False, kw_only=True)
class Text(Measured[str]):
    """String, Char, Data, and the codes whose form is checked."""

    minimum: str | None = None
    maximum: str | None = None

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> str | None:
        text = value if type(value) is str else plain(value)
        if type(text) is not str:
            self.refuse(value, faults)
            return None
        if not text or (text[0] in " {" and is_null(text)):
            self.refuse(None, faults)
            return None
        if not text.isprintable() and has_control(text):
            self._refuse_control(text, faults)
        elif self._form is not None:
            if self._form(text) is None:
                faults.append(self.unreadable(text))
            elif self.minimum and self.fix_type.precedes(text, self.minimum):
                faults.append(self.out_of_range(True, self.minimum, text))
            elif self.maximum and self.fix_type.precedes(self.maximum, text):
                faults.append(self.out_of_range(False, self.maximum, text))
        if not self._shortest <= len(text) <= self._longest:
            self.check_length(text, faults)
        wire[self.attribute] = text
        return text

    def accepts(self, value: object) -> bool:
        return isinstance(value, str)

    def load(self, value: object) -> object:
        if isinstance(value, str) and not (self.required and is_null(value)):
            return plain(value)
        return super().load(value)


@dataclass(eq=False, repr=False, kw_only=True)
class Texts(Measured[frozenset[str]]):
    """Multiple values that the file does not list. They go out in the given order."""

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> frozenset[str] | None:
        if not isinstance(value, list | tuple) or not self.accepts(value):
            self.refuse(value, faults)
            return None
        if not value:
            self.refuse(None, faults)
            return None
        text = " ".join(value)
        if has_control(text):
            self._refuse_control(text, faults)
        elif NULL in value or (self._form and not all(map(self._form, value))):
            faults.append(self.unreadable(value))
        self.check_length(text, faults)
        wire[self.attribute] = text
        return frozenset(value)

    def accepts(self, value: object) -> bool:
        return isinstance(value, list | tuple) and all(
            isinstance(item, str) for item in value
        )

    def read(self, text: str) -> object:
        return words(text)

    def dump(self, value: object) -> Json:
        assert isinstance(value, list | tuple)
        return [str(plain(word)) for word in value]
