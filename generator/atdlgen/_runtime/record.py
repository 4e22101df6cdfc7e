"""What strategies and legs share: fields that are parameters."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from datetime import datetime
from typing import ClassVar, Self

from .errors import Faults
from .values.clock import comparable
from .values.constants import Constant
from .values.parameter import Known, Parameter, Wire


class Record:
    """A dataclass whose fields are parameters."""

    __slots__ = ()

    PARAMETERS: ClassVar[tuple[Parameter[object], ...]] = ()
    """Every parameter, constants too, in the file's order."""

    _VARIABLES: ClassVar[tuple[Parameter[object], ...]] = ()
    _BY_KEY: ClassVar[Mapping[str, Parameter[object]]] = {}
    _IMMUTABLE: ClassVar[tuple[Parameter[object], ...]] = ()
    _REVERTING: ClassVar[tuple[Parameter[object], ...]] = ()
    _CALLERS: ClassVar[tuple[int, ...]] = ()
    """The standard tags of the immutable parameters, which the caller may set instead."""
    _UNSET: ClassVar[Mapping[str, object]] = {}
    """None for each required field, as the others default to it."""

    @classmethod
    def _declare(cls, *parameters: Parameter[object]) -> None:
        """Give a generated class its parameters, which need its enums to exist first."""
        for parameter in parameters:
            parameter.home = cls, parameter.name
        cls.PARAMETERS = parameters
        cls._VARIABLES = tuple(p for p in parameters if not isinstance(p, Constant))
        cls._BY_KEY = {p.attribute: p for p in parameters} | {
            p.name: p for p in parameters
        }
        cls._IMMUTABLE = tuple(p for p in cls._VARIABLES if not p.mutable)
        cls._CALLERS = tuple(p.tag for p in cls._IMMUTABLE if p.tag and p.stays_in_body)
        cls._REVERTING = tuple(p for p in cls._VARIABLES if p.reverts)
        cls._UNSET = {p.attribute: None for p in cls._VARIABLES if p.required}

    def _encode(
        self, wire: Wire, faults: Faults, order: Known | None, now: datetime | None
    ) -> None:
        """Put each value on `wire`, then run the rules. The generator writes this."""

    # These two serve every class, as making them for each would slow its import.
    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Record) or type(other) is not type(self):
            return NotImplemented
        return self._state() == other._state()

    def __repr__(self) -> str:
        values = (f"{name}={getattr(self, name)!r}" for name in self._field_names())
        return f"{type(self).__qualname__}({', '.join(values)})"

    def _field_names(self) -> list[str]:
        return [field.name for field in fields(self)] if is_dataclass(self) else []

    def _state(self) -> dict[str, object]:
        """What makes two instances equal."""
        return {name: comparable(getattr(self, name)) for name in self._field_names()}

    @classmethod
    def _of(cls, values: Mapping[str, object]) -> Self:
        """An instance with these fields. A missing one is None, required or not."""
        return cls(**{**cls._UNSET, **values})

    def _with(self, values: Mapping[str, object]) -> Self:
        """A copy with other values for some parameters, for its checks alone."""
        other = object.__new__(type(self))
        for parameter in self._VARIABLES:
            name = parameter.attribute
            setattr(
                other, name, values[name] if name in values else getattr(self, name)
            )
        return other
