"""The methods that take an order from plain data, and give it back.

All but the dictionaries is imported on first use.
"""

from collections.abc import Collection, Iterable, Mapping
from datetime import datetime, tzinfo
from typing import Any, NamedTuple, Protocol, Self, TypeAlias, TypeVar, cast

from ..errors import Code, Faults, ValidationError, Violation, refusal, suggest
from ..record import Record
from ..values.clock import comparable
from ..values.parameter import Json, Parameter, show

STRATEGY_KEY = "$strategy"

Data: TypeAlias = Mapping[str, object]
"""Values by the names of their parameters."""

P = TypeVar("P", bound="Portable")


class Row(Protocol):
    """A mapping, or a row of a pandas frame."""

    def items(self) -> Iterable[tuple[object, object]]: ...


class Nested(NamedTuple):
    """A strategy's legs, as its data holds them."""

    key: str
    cls: "type[Portable]"
    minimum: int
    maximum: int | None


class Portable(Record):
    """A strategy or a leg, as plain data."""

    __slots__ = ()

    @classmethod
    def from_dict(cls, data: Data) -> Self:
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
    def from_row(
        cls,
        row: Row,
        *,
        zone: tzinfo | str | None = None,
        decimal: str = ".",
        now: datetime | None = None,
    ) -> Self:
        """As `from_dict`, for a spreadsheet's row, spelt as people spell it.

        A time that names no zone is in `zone`, else in its market's, on the date there
        at `now`. `decimal` is "." or ",". What is ambiguous raises ValidationError.
        """
        from .rows import from_row

        return from_row(cls, row, zone, decimal, now)

    def to_dict(self, *, tagged: bool = False) -> dict[str, Json]:
        """The values that are set, as JSON-safe data keyed by ATDL name.

        With `tagged`, "$strategy" names the strategy. Raises ValidationError for a
        value of the wrong type, which `from_dict` would not give back as it was.
        """
        data: dict[str, Json] = dict(self._tag()) if tagged else {}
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

    @classmethod
    def json_schema(cls) -> dict[str, Any]:
        """The JSON Schema (2020-12) of what `to_dict` gives for a valid order."""
        from .schema import DIALECT, schema_of

        return {"$schema": DIALECT} | schema_of(cls)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        from .services import core_schema

        return core_schema(cls, handler)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> Any:
        from .services import documented

        return documented(cls, schema, handler)

    @classmethod
    def _load(cls, data: Data, faults: Faults) -> dict[str, object]:
        values: dict[str, object] = {}
        refused = set()
        for key, given in data.items():
            parameter = cls._BY_KEY.get(key)
            if parameter is None:
                cls._check_other(key, given, cls._BY_KEY, faults)
                continue
            try:
                value = None if given is None else parameter.load(given)
            except (TypeError, ValueError, OverflowError):
                code: Code = "format" if isinstance(given, str | list) else "type"
                problem = f"must be {parameter.expected()}, not {show(given)}"
                faults.append(parameter.fault(code, problem))
                refused.add(parameter)
                continue
            keep(values, parameter, value, faults)
        faults += cls._absent(values, refused)
        return values

    @classmethod
    def _check_other(
        cls, key: object, given: object, known: Iterable[str], faults: Faults
    ) -> None:
        """Judge a key that is no parameter's. Another strategy's data is read no further."""
        name = cls._tag().get(str(key))
        if name is None:
            hint = suggest(key, known)
            message = f"{cls.__qualname__} has no parameter {show(key)}{hint}"
            faults.append(Violation("unknown", message, (), None, str(key)))
        elif not isinstance(given, str) or given != name:
            message = f"{key} is {show(given)}, but this is {show(name)}"
            raise ValidationError([Violation("unknown", message, (), None, str(key))])

    @classmethod
    def _absent(
        cls, values: Mapping[str, object], refused: Collection[Parameter[object]]
    ) -> Faults:
        """A violation for each required value that was not even tried."""
        return [
            parameter.missing()
            for parameter in cls._VARIABLES
            if parameter.required
            and parameter.attribute not in values
            and parameter not in refused
        ]

    # Legs, and strategies that have them, say otherwise.
    @classmethod
    def _tag(cls) -> dict[str, str]:
        """The entry that names the strategy."""
        name: str = cast(Any, cls).NAME
        return {free_key(STRATEGY_KEY, cls._BY_KEY): name}

    @classmethod
    def _nested(cls) -> Nested | None:
        return None

    @classmethod
    def _order_key(cls) -> str | None:
        """The key of the standard fields that it sends."""
        return None

    def _faults_alone(self) -> Faults:
        """What is wrong with it, whatever order it goes with."""
        faults: Faults = cast(Any, self).validate()
        return [fault for fault in faults if fault.code != "transport"]


def keep(
    values: dict[str, object],
    parameter: Parameter[object],
    value: object,
    faults: Faults,
) -> None:
    """Add a parameter's value, which another of its names may have given already."""
    if value is not None and comparable(
        values.setdefault(parameter.attribute, value)
    ) != comparable(value):
        faults.append(parameter.fault("conflict", "is given two values"))


def free_key(key: str, taken: Mapping[str, object]) -> str:
    """A key for `to_dict` that is no parameter's name."""
    while key in taken:
        key = f"_{key}"
    return key


def load_any(data: Data, strategies: Mapping[str, type[P]]) -> P:
    """Build the one of a provider's strategies that the data names."""
    name = data.get(STRATEGY_KEY)
    if isinstance(name, str) and name in strategies:
        return strategies[name].from_dict(data)
    known = ", ".join(strategies)
    if name is None:
        raise refusal("unknown", f'the data needs "{STRATEGY_KEY}": one of {known}')
    problem = f"{STRATEGY_KEY} is {show(name)}, which is none of {known}"
    raise refusal("unknown", f"unknown strategy: {problem}{suggest(name, strategies)}")
