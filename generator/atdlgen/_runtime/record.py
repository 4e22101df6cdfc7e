"""What strategies and legs share: fields that are parameters."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from datetime import datetime
from typing import ClassVar, Self

from .errors import Faults
from .values.constants import Constant
from .values.parameter import Known, Parameter, Sent, Wire


class Record:
    """A dataclass whose fields are parameters."""

    __slots__ = ()

    PARAMETERS: ClassVar[tuple[Parameter[object], ...]] = ()
    """Every parameter, constants too, in the file's order."""

    _VARIABLES: ClassVar[tuple[Parameter[object], ...]] = ()
    _BY_KEY: ClassVar[Mapping[str, Parameter[object]]] = {}

    @classmethod
    def _declare(cls, *parameters: Parameter[object]) -> None:
        """Give a generated class its parameters, which need its enums to exist first."""
        for slot, parameter in enumerate(parameters):
            parameter.place(slot)
        cls.PARAMETERS = parameters
        cls._VARIABLES = tuple(p for p in parameters if not isinstance(p, Constant))
        cls._BY_KEY = {p.attribute: p for p in parameters} | {
            p.name: p for p in parameters
        }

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
        return {name: getattr(self, name) for name in self._field_names()}

    def _sent(self, wire: Wire) -> Sent:
        filled = zip(self.PARAMETERS, wire, strict=True)
        return {p: field[len(p.prefix) :] for p, field in filled if field}

    @classmethod
    def _of(cls, values: Mapping[str, object]) -> Self:
        """An instance with these fields. A missing one is None, required or not."""
        unset = dict.fromkeys(parameter.attribute for parameter in cls._VARIABLES)
        return cls(**{**unset, **values})
