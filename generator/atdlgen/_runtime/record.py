"""What strategies and legs share: parameters, and their form as plain data."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from datetime import datetime
from typing import ClassVar, Self, cast

from .constants import Constant
from .errors import Code, Faults, ValidationError, Violation, suggest
from .order import Known
from .parameter import Json, Parameter, Sent, Wire, show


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

    @classmethod
    def from_dict(cls, data: Mapping[str, object]) -> Self:
        """Build an instance from Python values or their text, by ATDL or Python name.

        Raises ValidationError for an unknown key, unreadable text or a missing
        required value. Bounds and rules are left to `validate`.
        """
        faults: Faults = []
        values = cls._load(data, faults)
        if faults:
            raise ValidationError(faults)
        return cls._of(values)

    @classmethod
    def _load(cls, data: Mapping[str, object], faults: Faults) -> dict[str, object]:
        values: dict[str, object] = {}
        refused = set()
        for key, given in data.items():
            parameter = cls._BY_KEY.get(key)
            if parameter is None:
                hint = suggest(key, cls._BY_KEY)
                message = f"{cls.__qualname__} has no parameter {show(key)}{hint}"
                faults.append(Violation("unknown", message))
                continue
            try:
                value = None if given is None else parameter.load(given)
            except (TypeError, ValueError, OverflowError):
                code: Code = "format" if isinstance(given, str | list) else "type"
                problem = f"must be {parameter.expected()}, not {show(given)}"
                faults.append(parameter.fault(code, problem))
                refused.add(parameter)
                continue
            name = parameter.attribute
            if value is not None and values.setdefault(name, value) != value:
                faults.append(parameter.fault("conflict", "is given two values"))
        faults += (
            parameter.missing()
            for parameter in cls._VARIABLES
            if parameter.required
            and parameter.attribute not in values
            and parameter not in refused
        )
        return values

    def to_dict(self) -> dict[str, Json]:
        """The values that are set, as JSON-safe data keyed by ATDL name.

        Raises ValidationError for a value of the wrong type, which `from_dict`
        would not give back as it was.
        """
        data: dict[str, Json] = {}
        faults: Faults = []
        for parameter in self._VARIABLES:
            value = cast(object, getattr(self, parameter.attribute))
            if value is None:
                continue
            try:
                if not parameter.accepts(value):
                    raise TypeError(value)
                data[parameter.name] = parameter.dump(value)
            except TypeError:
                faults.append(parameter.wrong_type(value, parameter.expected()))
        if faults:
            raise ValidationError(faults)
        return data
