"""The JSON Schema of an order's data."""

import math
from decimal import Decimal
from inspect import cleandoc
from typing import Any, TypeAlias

from ..values import fixtypes
from ..values.choices import Choices, Listed
from ..values.derived import Wrapper
from ..values.formats import EXACT, format_number
from ..values.numbers import Number
from ..values.parameter import Parameter
from .portable import Portable

DIALECT = "https://json-schema.org/draft/2020-12/schema"

Schema: TypeAlias = dict[str, Any]

_DECIMAL = r"^-?[0-9]+(\.[0-9]+)?$"
_TIME = r"^[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?([-+][0-9:.]+|\[.+\])?$"
_BLANK = r"^ *(\{NULL\})? *$"


def schema_of(cls: type[Portable], *, as_fields: bool = False) -> Schema:
    """The schema of `to_dict`; with `as_fields`, of every field by its Python name."""
    properties: dict[str, Schema] = {
        key: {"type": "string", "const": name} for key, name in cls._tag().items()
    }
    required = []
    for parameter in cls._VARIABLES:
        key, values = parameter.name, _values(parameter)
        if as_fields:
            key = parameter.attribute
            if not parameter.required:
                values = _any_of(values, {"type": "null"})
        title = parameter.label or parameter.name
        properties[key] = _given(title=title, description=_about(parameter)) | values
        required += [key] if parameter.required else []
    if (order_key := cls._order_key()) is not None:
        properties["order" if as_fields else order_key] = {
            "description": "The leg's standard fields as wire text, by name or tag.",
            "type": "object",
            "additionalProperties": {"type": "string"},
        }
    if (legs := cls._nested()) is not None:
        key = "legs" if as_fields else legs.key
        properties[key] = _given(
            type="array",
            items=schema_of(legs.cls, as_fields=as_fields),
            minItems=legs.minimum or None,
            maxItems=legs.maximum,
        )
        required += [key] if legs.minimum else []
    return _given(
        title=cls.__qualname__,
        description=cleandoc(cls.__doc__ or "") or None,
        type="object",
        properties=properties,
        required=list(properties) if as_fields else required,
        additionalProperties=False,
    )


def _given(**keywords: object) -> Schema:
    return {name: value for name, value in keywords.items() if value is not None}


def _any_of(*schemas: Schema) -> Schema:
    return {"anyOf": [part for each in schemas for part in each.get("anyOf", [each])]}


def _about(parameter: Parameter[object]) -> str | None:
    """The provider's description, and what the schema's keywords cannot say."""
    notes = [parameter.description]
    if parameter.type == "Percentage" and not parameter.choices:
        notes.append("A fraction: 0.25 is 25%.")
    zone = getattr(parameter, "zone", None)
    for side, bound in (("least", parameter.minimum), ("most", parameter.maximum)):
        if isinstance(bound, Decimal):
            notes.append(f"At {side} {format_number(bound)}.")
        elif bound is not None:
            local = zone is not None and bound.tzinfo is None
            notes.append(f"At {side} {bound}{f' {zone}' if local else ''}.")
    if parameter.type == "UTCTimeOnly":
        notes.append("A time with no zone is UTC.")
    return " ".join(filter(None, notes)) or None


def _values(parameter: Parameter[object]) -> Schema:
    if isinstance(parameter, Listed):
        return _members(parameter)
    if isinstance(parameter, Wrapper):
        return _values(parameter.base)
    if isinstance(parameter, Number):
        return _number(parameter)
    match parameter.fix_type.kind:
        case fixtypes.INTEGER:
            low, high = parameter.minimum, parameter.maximum
            return _given(type="integer", minimum=low, maximum=high)
        case fixtypes.BOOLEAN:
            return {"type": "boolean"}
        case fixtypes.TIMESTAMP:
            return {"type": "string", "format": "date-time"}
        case fixtypes.TIME:
            return {"type": "string", "pattern": _TIME}
        case fixtypes.DATE:
            return {"type": "string", "format": "date"}
        case fixtypes.TEXTS:
            least = 1 if parameter.required else None
            words = _given(type="string", pattern=_pattern(parameter))
            return _given(type="array", items=words, minItems=least)
        case _:
            return _text(parameter)


def _members(parameter: Listed[object]) -> Schema:
    labels = {member.value: label for member, label in parameter.choices.items()}
    members: Schema = {
        "type": "string",
        "enum": list(labels),
        "oneOf": [{"const": text, "title": label} for text, label in labels.items()],
    }
    if isinstance(parameter, Choices):
        least = 1 if parameter.required and not parameter.invert else None
        return _given(type="array", items=members, uniqueItems=True, minItems=least)
    if not parameter.editable:
        return members
    marked = {
        "description": "A free value that would be taken for one of the choices.",
        "type": "object",
        "properties": {"free": _values(parameter.base)},
        "required": ["free"],
        "additionalProperties": False,
    }
    return _any_of(members, _values(parameter.base), marked)


def _number(parameter: Number) -> Schema:
    """A JSON number or a Decimal's text. Bounds judge what is sent, after rounding."""
    bounds = parameter.minimum, parameter.maximum
    low, high = (_json_number(bound) for bound in bounds)
    forms = [
        _given(type="number", minimum=low, maximum=high),
        {"type": "string", "pattern": _DECIMAL},
    ]
    wide = _widened(parameter, bounds[0], -1), _widened(parameter, bounds[1], 1)
    if wide != (low, high):
        note = "A number that is rounded to within the bounds."
        forms.append(
            _given(description=note, type="number", minimum=wide[0], maximum=wide[1])
        )
    return _any_of(*forms)


def _json_number(number: Decimal | int | None) -> float | None:
    if number is None:
        return None
    return int(number) if number == int(number) else float(number)


def _widened(parameter: Number, bound: Decimal | int | None, way: int) -> float | None:
    """The furthest number beyond a bound that could be sent as one within it."""
    if bound is None:
        return None
    edge = Decimal(bound)
    if parameter.precision is not None:
        places = parameter.precision + (2 if parameter.times_100 else 0)
        edge = EXACT.add(edge, Decimal(5 * way).scaleb(-places - 1, EXACT))
    if edge:  # A float counts to 15 significant digits.
        edge = EXACT.add(edge, Decimal(5 * way).scaleb(edge.adjusted() - 15, EXACT))
    return float(edge) if math.isfinite(edge) else int(edge)


def _pattern(parameter: Parameter[object]) -> str | None:
    pattern = parameter.fix_type.pattern
    return None if pattern is None else f"^(?:{pattern})$"


def _text(parameter: Parameter[object]) -> Schema:
    shortest = getattr(parameter, "min_length", None)
    text = _given(
        type="string",
        pattern=_pattern(parameter),
        minLength=shortest or (1 if parameter.required else None),
        maxLength=getattr(parameter, "max_length", None),
    )
    if parameter.required or len(text) == 1:
        return text
    blank = {"description": "Unset.", "type": "string", "pattern": _BLANK}
    return _any_of(text, blank)
