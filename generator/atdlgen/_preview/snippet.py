"""The Python that builds an order and sends it."""

from collections.abc import Mapping
from collections.abc import Set as AbstractSet
from enum import Enum

from .._emit.formatting import Call, Code, after, call, narrowly
from .._emit.quoting import string
from .._emit.values import ModuleScope
from .._runtime import Leg, MultilegStrategy, Strategy
from .._runtime.record import Record
from .sending import Sending

_COLUMNS = 57


def python_for(algo: Strategy, module: str, sending: Sending) -> str:
    """A short program. An original is built first, under its keyword's name."""
    scope = ModuleScope()
    orders = {k: v for k, v in sending.keywords.items() if isinstance(v, Strategy)}
    keywords = {
        name: name if name in orders else _code(value, scope)
        for name, value in sending.keywords.items()
    }
    orders["algo"] = algo
    steps = {name: _code(order, scope) for name, order in orders.items()}
    steps["fields"] = call(f"algo.{sending.method}", **keywords)
    classes = sorted({type(order).__name__ for order in orders.values()})
    parts = (
        scope.imports(),
        [f"from pkg.{module} import {', '.join(classes)}"],
        scope.constants,
        [narrowly(after(f"{n} = ", code), _COLUMNS) for n, code in steps.items()],
    )
    return "\n\n".join("\n".join(lines) for lines in parts if lines)


def _code(value: object, scope: ModuleScope) -> Code:
    if isinstance(value, Record):
        arguments = {n: _code(v, scope) for n, v in _arguments(value).items()}
        return call(type(value).__qualname__, **arguments)
    if isinstance(value, Enum):
        return f"{type(value).__qualname__}.{value.name}"
    if isinstance(value, Mapping):
        entries = (after(f"{string(k)}: ", _code(v, scope)) for k, v in value.items())
        return Call("", tuple(entries), "{}")
    if isinstance(value, AbstractSet):
        members = sorted(str(_code(member, scope)) for member in value)
        return Call("", tuple(members), "{}") if members else "set()"
    if isinstance(value, list):
        return Call("", tuple(_code(item, scope) for item in value), "[]")
    return scope.value(value)


def _arguments(record: Record) -> dict[str, object]:
    """A required one is given even as None, which a replace may leave it at."""
    arguments = {
        parameter.attribute: value
        for parameter in record._VARIABLES
        if (value := getattr(record, parameter.attribute)) is not None
        or parameter.required
    }
    if isinstance(record, Leg) and record.order:
        arguments["order"] = record.order
    if isinstance(record, MultilegStrategy):
        arguments["legs"] = list(record._own_legs([]))
    return arguments
