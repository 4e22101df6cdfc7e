"""The calls and operations whose results can be worked out ahead of the program."""

import operator
from collections.abc import Callable, Mapping, Sequence
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal
from math import inf, nan
from typing import Any, Self
from zoneinfo import ZoneInfo

from ._drafts import UNKNOWN

CONSTANTS: Mapping[str, object] = {
    "datetime.UTC": UTC,
    "datetime.timezone.utc": UTC,
    "math.inf": inf,
    "math.nan": nan,
}

_FUNCTIONS: Mapping[str, Callable[..., object]] = {
    "builtins.float": float,
    "builtins.frozenset": frozenset,
    "builtins.int": int,
    "builtins.list": list,
    "builtins.set": set,
    "builtins.tuple": tuple,
    "datetime.date": date,
    "datetime.date.fromisoformat": date.fromisoformat,
    "datetime.datetime": datetime,
    "datetime.datetime.combine": datetime.combine,
    "datetime.datetime.fromisoformat": datetime.fromisoformat,
    "datetime.time": time,
    "datetime.time.fromisoformat": time.fromisoformat,
    "datetime.timedelta": timedelta,
    "datetime.timezone": timezone,
    "decimal.Decimal": Decimal,
    "_decimal.Decimal": Decimal,
    "zoneinfo.ZoneInfo": ZoneInfo,
}

_ZONE_ARGUMENTS: Mapping[str, tuple[int, str]] = {
    "datetime.datetime": (7, "tzinfo"),
    "datetime.datetime.combine": (2, "tzinfo"),
    "datetime.datetime.fromtimestamp": (1, "tz"),
    "datetime.datetime.now": (0, "tz"),
    "datetime.datetime.today": (0, ""),
    "datetime.datetime.utcfromtimestamp": (1, ""),
    "datetime.datetime.utcnow": (0, ""),
}
"""The calls that make a naive datetime, unless this position or keyword has a zone."""

_OPERATORS: Mapping[str, Callable[[Any, Any], object]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "|": operator.or_,
}


class Naive(datetime):
    """A datetime of which only one thing is known: it has no zone."""

    _source: str

    @classmethod
    def from_source(cls, source: str) -> Self:
        moment = cls(2000, 1, 1)
        moment._source = source
        return moment

    def __repr__(self) -> str:
        return self._source


def is_foreseeable(function: str) -> bool:
    return function in _FUNCTIONS or function in _ZONE_ARGUMENTS


def call(function: str, given: Sequence[Any], named: Mapping[str, Any]) -> object:
    """The result of a function of the standard library, by its full name."""
    if function in _FUNCTIONS and _all_known(*given, *named.values()):
        return attempt(_FUNCTIONS[function], *given, **named)
    if function not in _ZONE_ARGUMENTS:
        return UNKNOWN
    position, keyword = _ZONE_ARGUMENTS[function]
    zone = given[position] if position < len(given) else named.get(keyword)
    if function.endswith("combine"):  # The time may bring its own zone.
        clock = given[1] if len(given) > 1 else named.get("time")
        zone = zone or getattr(clock, "tzinfo", UNKNOWN)
    if zone is not None:
        return UNKNOWN
    arguments = "..." if given or named else ""
    return Naive.from_source(f"{function.removeprefix('datetime.')}({arguments})")


def replaced(value: object, named: Mapping[str, Any]) -> object:
    """The result of `value.replace(**named)`."""
    if not isinstance(value, date | time):
        return UNKNOWN
    if isinstance(value, Naive):
        return value if named.get("tzinfo") is None else UNKNOWN
    return attempt(value.replace, **named) if _all_known(*named.values()) else UNKNOWN


def signed(sign: str, value: object) -> object:
    if sign == "-" and isinstance(value, Decimal):
        return value.copy_negate()
    if sign not in "+-" or not isinstance(value, int | float | Decimal | timedelta):
        return UNKNOWN
    return -value if sign == "-" else +value


def operate(sign: str, left: object, right: object) -> object:
    if isinstance(left, Naive) and (sign == "+" or isinstance(right, timedelta)):
        return left
    if isinstance(right, Naive) and sign == "+":
        return right
    # Arithmetic on a Decimal depends on the program's context.
    exact = (int, float, date, timedelta, set, frozenset)
    texts = sign == "+" and isinstance(left, str)
    if not (texts or (isinstance(left, exact) and isinstance(right, exact))):
        return UNKNOWN
    if sign not in _OPERATORS or not _all_known(left, right):
        return UNKNOWN
    return attempt(_OPERATORS[sign], left, right)


def attempt(function: Callable[..., object], /, *given: Any, **named: Any) -> object:
    """A call's result. One that would fail never reaches an order."""
    try:
        return function(*given, **named)
    except (ArithmeticError, LookupError, OSError, TypeError, ValueError):
        return UNKNOWN


def _all_known(*values: object) -> bool:
    return not any(value is UNKNOWN or isinstance(value, Naive) for value in values)
