"""The methods that take an order from plain data, and give it back."""

from collections.abc import Mapping
from typing import Self, cast

from ..errors import Code, Faults, ValidationError, Violation, suggest
from ..record import Record
from ..values.parameter import Json, show


class Portable(Record):
    """A strategy or a leg, as plain data."""

    __slots__ = ()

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
