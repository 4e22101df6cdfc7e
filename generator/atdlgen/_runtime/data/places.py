"""Where in a sender's data a violation stands."""

from collections.abc import Mapping
from typing import cast

from ..errors import Violation
from ..values.parameter import Parameter
from .portable import Data, Portable


def place_of(
    cls: type[Portable], data: Data, fault: Violation
) -> tuple[list[str | int], object]:
    """The path to a violation's field, by the names that the sender used; and its value."""
    nested = cls._nested()
    legs_key = nested.key if nested is not None and nested.key in data else "legs"
    if nested is not None and fault.leg is not None:
        legs, index = data.get(legs_key), fault.leg - 1
        leg = cast(list[object], legs)[index] if isinstance(legs, list) else None
        own = cast(Data, leg) if isinstance(leg, Mapping) else {}
        path, value = place_of(nested.cls, own, fault)
        return [legs_key, index, *path], value
    by_attribute = {parameter.attribute: parameter for parameter in cls.PARAMETERS}
    for name in fault.parameters:
        if name in by_attribute:
            key = _key_of(cls, by_attribute[name], data)
            return [key], data.get(key)
    if fault.code == "unknown" and fault._unusable and fault._unusable in data:
        return [fault._unusable], data[fault._unusable]
    if nested is not None and (fault.parameters or fault.code == "rule"):
        return [legs_key], None
    in_order = cls._order_key() is not None and not fault.parameters
    return ["order"] if in_order else [], None


def _key_of(cls: type[Portable], parameter: Parameter[object], data: Data) -> str:
    """The name that the sender used, or would have used, going by the other keys."""
    for key in (parameter.name, parameter.attribute):
        if key in data:
            return key
    by_atdl = any(p.name in data for p in cls.PARAMETERS if p.name != p.attribute)
    return parameter.name if by_atdl else parameter.attribute
