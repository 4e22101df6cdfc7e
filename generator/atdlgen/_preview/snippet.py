"""The Python that builds an order."""

from collections.abc import Mapping
from collections.abc import Set as AbstractSet
from enum import Enum

from .._emit.formatting import Call, Code, after, call, narrowly
from .._emit.quoting import string
from .._emit.values import ModuleScope
from .._runtime import Leg, Strategy
from .._runtime.record import Record

_COLUMNS = 58


def python_for(
    algo: Strategy, module: str, order: Mapping[str, str], basket_id: str | None
) -> str:
    """A short program. With a `basket_id`, the legs go as single orders."""
    scope = ModuleScope()
    built = narrowly(after("algo = ", _code(algo, scope)), _COLUMNS)
    method = "to_fix" if basket_id is None else "to_fix_orders"
    sending = call(
        f"algo.{method}",
        order=_code(order, scope) if order else None,
        basket_id=string(basket_id) if basket_id else None,
    )
    parts = (
        scope.imports(),
        [f"from pkg.{module} import {type(algo).__name__}"],
        scope.constants,
        [built, narrowly(after("fields = ", sending), _COLUMNS)],
    )
    return "\n\n".join("\n".join(lines) for lines in parts if lines)


def _code(value: object, scope: ModuleScope) -> Code:
    if isinstance(value, Record):
        names = [parameter.attribute for parameter in value._VARIABLES]
        names += (
            ["order"] if isinstance(value, Leg) else ["legs"] * hasattr(value, "LEGS")
        )
        given = ((name, getattr(value, name)) for name in names)
        return call(
            type(value).__qualname__,
            **{n: _code(v, scope) for n, v in given if v not in (None, {})},
        )
    if isinstance(value, Enum):
        return f"{type(value).__qualname__}.{value.name}"
    if isinstance(value, Mapping):
        return Call(
            "",
            tuple(after(f"{string(k)}: ", _code(v, scope)) for k, v in value.items()),
            "{}",
        )
    if isinstance(value, AbstractSet):
        return (
            Call("", tuple(sorted(str(_code(v, scope)) for v in value)), "{}")
            if value
            else "set()"
        )
    if isinstance(value, list):
        return Call("", tuple(_code(item, scope) for item in value), "[]")
    return scope.value(value)
