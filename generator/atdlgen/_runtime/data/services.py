"""What pydantic, and so FastAPI, asks of a class. Only pydantic's calls come here."""

import dataclasses
import math
from collections.abc import Callable, Mapping
from functools import partial
from importlib import import_module
from typing import Any, cast, get_type_hints

from ..errors import Faults, ValidationError, Violation
from ..values.parameter import show
from .places import place_of
from .portable import Data, Portable
from .schema import Schema, schema_of
from .stored import as_dict_data

# By name, so that a package type-checks where pydantic is not installed.
_core: Any = import_module("pydantic_core")
_schemas: Any = _core.core_schema


def core_schema(cls: type[Portable], handler: Any) -> object:
    if not dataclasses.is_dataclass(cls):  # A base class, such as Strategy.
        return handler(cls)
    added = _added_fields(cls, handler)
    validate: Any = partial(_validate, cls, frozenset(added))
    validate.__name__ = cls.__qualname__  # What pydantic's errors call it.
    return _schemas.no_info_wrap_validator_function(
        validate,
        _schemas.typed_dict_schema(added | _discriminator(cls)),
        ref=f"{cls.__module__}.{cls.__qualname__}:{id(cls)}",
        serialization=_serializer(cls, added),
    )


def documented(cls: type[Portable], schema: object, handler: Any) -> Schema:
    """The JSON Schema of what is taken, or of what is written."""
    found: Schema = handler(schema)
    if dataclasses.is_dataclass(cls):
        page: Schema = handler.resolve_ref_schema(found)
        own = schema_of(cls, as_fields=handler.mode == "serialization")
        added = page.get("properties", {})
        own["properties"] = added | own["properties"]
        own["required"] = list(
            dict.fromkeys(own["required"] + page.get("required", []))
        )
        page.clear()
        page.update(own)
    return found


def _discriminator(cls: type[Portable]) -> dict[str, object]:
    """What `Field(discriminator="$strategy")` looks for, in data and on an instance."""
    fields = {}
    for key, name in cls._tag().items():
        setattr(cls, key, name)
        literal = _schemas.literal_schema([name])
        fields[key] = _schemas.typed_dict_field(literal, required=False)
    return fields


def _own_fields(cls: type[Portable]) -> list[str]:
    order = [] if cls._order_key() is None else ["order"]
    legs = [] if cls._nested() is None else ["legs"]
    return [*order, *(parameter.attribute for parameter in cls._VARIABLES), *legs]


def _added_fields(cls: type[Portable], handler: Any) -> dict[str, object]:
    """The fields that a user's subclass adds, which pydantic treats as any others."""
    own, missing = _own_fields(cls), dataclasses.MISSING
    return {
        field.name: _schemas.typed_dict_field(
            handler.generate_schema(get_type_hints(cls)[field.name]),
            required=field.default is missing and field.default_factory is missing,
        )
        for field in dataclasses.fields(cast(Any, cls))
        if field.name not in own and field.init
    }


def _validate(
    cls: type[Portable],
    added: frozenset[str],
    given: object,
    read_added: Callable[[Data], dict[str, object]],
) -> Portable:
    data: Data = {}
    faults: Faults = []
    if isinstance(given, cls):
        algo = given
    elif isinstance(given, Mapping):
        data = cast(Data, given)
        own = {key: value for key, value in data.items() if key not in added}
        try:
            values = cls._load(as_dict_data(cls, own), faults)
        except ValidationError as error:  # It is another strategy's.
            raise _refusal(cls, data, error.violations) from None
        more = read_added({key: data[key] for key in added & data.keys()})
        algo = cls._of(values | more)
    else:
        problem = (
            f"must be an instance of {cls.__qualname__} or its data, not {show(given)}"
        )
        raise _refusal(cls, data, [Violation("type", problem)])
    faults += _judged(algo, faults)
    if faults:
        raise _refusal(cls, data, faults)
    return algo


def _judged(algo: Portable, unread: Faults) -> Faults:
    """Bounds and rules. While a value is unread, only the others' bounds can be judged."""
    faults = algo._faults_alone()
    if unread:
        named = {(fault.parameters, fault.leg) for fault in unread}
        return [
            fault
            for fault in faults
            if fault.code == "range" and (fault.parameters, fault.leg) not in named
        ]
    return faults


def _refusal(cls: type[Portable], data: Data, faults: Faults) -> Exception:
    details = []
    for fault in faults:
        place, given = place_of(cls, data, fault)
        details.append(
            {
                "type": _core.PydanticCustomError(fault.code, _echo(fault.message)),
                "loc": tuple(map(_echo, place)),
                "input": _echo(given),
            }
        )
    error: Exception = _core.ValidationError.from_exception_data(cls.__name__, details)
    return error


def _echo(value: object) -> object:
    """A value as a response can carry it: JSON has no NaN, and UTF-8 no surrogates."""
    if isinstance(value, str):
        return value.encode(errors="backslashreplace").decode()
    finite = isinstance(value, float) and math.isfinite(value)
    return value if value is None or isinstance(value, int) or finite else show(value)


def _serializer(cls: type[Portable], added: dict[str, object]) -> object:
    """Writes through a typed dict, so that `exclude` and its like work as usual."""
    anything, field = _schemas.any_schema(), _schemas.typed_dict_field
    fields = {name: field(anything) for name in (*cls._tag(), *_own_fields(cls))}
    for parameter in cls._VARIABLES:
        if not parameter.required:
            optional = _schemas.with_default_schema(anything, default=None)
            fields[parameter.attribute] = field(optional)
    if (nested := cls._nested()) is not None:
        leg = _schemas.any_schema(serialization=_serializer(nested.cls, {}))
        fields["legs"] = field(_schemas.list_schema(leg))
    return _schemas.wrap_serializer_function_ser_schema(
        partial(_write, cls, tuple(added)),
        schema=_schemas.typed_dict_schema(fields | added),
        info_arg=True,
    )


def _write(
    cls: type[Portable],
    added: tuple[str, ...],
    algo: object,
    write: Callable[[Data], object],
    info: Any,
) -> object:
    if not isinstance(algo, cls):  # pydantic then tries the rest of a union.
        raise _core.PydanticSerializationUnexpectedValue(f"Expected {cls.__qualname__}")
    fields = {name: getattr(algo, name) for name in (*_own_fields(cls), *added)}
    as_json = info.mode_is_json()
    data = algo.to_dict() if as_json else {}
    for parameter in cls._VARIABLES:
        value = fields[parameter.attribute]
        if as_json:
            fields[parameter.attribute] = data.get(parameter.name)
        elif isinstance(value, str) and isinstance(free := parameter.dump(value), dict):
            fields[parameter.attribute] = free
    if as_json and (key := cls._order_key()) is not None:
        fields["order"] = data[key]
    if cls._nested() is not None:
        fields["legs"] = list(fields["legs"])
    return write(cls._tag() | fields)
