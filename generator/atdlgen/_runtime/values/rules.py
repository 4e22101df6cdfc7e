"""What compiled rules need at run time."""

import operator
from collections.abc import Callable
from datetime import UTC, date, datetime, time
from decimal import Decimal
from typing import Any, Literal

from ..errors import Faults, Violation
from .fixtypes import BOOLEAN, DATE, FIX_TYPES, NUMBER, TEXTS, TIME, TIMESTAMP
from .formats import format_time

Sign = Literal["==", "!=", "<", "<=", ">", ">="]

_OPERATORS: dict[Sign, Callable[[Any, Any], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_READERS = (
    (bool, BOOLEAN),
    (int, NUMBER),
    (Decimal, NUMBER),
    (datetime, TIMESTAMP),
    (date, DATE),
    (time, TIME),
    (frozenset, TEXTS),
)


def broken(
    faults: Faults,
    message: str,
    *reads: str | int,
    leg: int | None = None,
    named: tuple[int, ...] = (),
    clocks: tuple[tuple[str, time | datetime | None], ...] = (),
) -> None:
    """Report a rule that is false, unless it read a value of the wrong type.

    `reads` names the parameters that it read, and the tags of the standard fields.
    `leg` is the leg that it was applied to, and `named` the legs that it reads by number.
    `clocks` holds the times of day that it compared in UTC, each with its name.
    """
    names = {str(read) for read in reads}
    everywhere, legs = leg is None and not named, (None, leg, *named)
    for fault in faults:
        if fault._unusable in names and (everywhere or fault.leg in legs):
            return
    parameters = tuple(read for read in reads if isinstance(read, str))
    shown = [f"{name} is {format_time(at)}" for name, at in clocks if at is not None]
    aside = f"in UTC, {' and '.join(shown)}" if len(shown) > 1 else ""
    faults.append(Violation("rule", message, parameters, leg or None, None, aside))


def compare(left: object, sign: Sign, right: object) -> bool:
    """Compare values of different types: text is read as the other side's type.

    Values that cannot be brought to one type are unequal, and have no order.
    """
    if left is None or right is None:
        return sign in ("==", "!=") and _OPERATORS[sign](left, right)
    try:
        return _OPERATORS[sign](_like(left, right), _like(right, left))
    except (TypeError, ValueError):
        return sign == "!="


def _like(value: object, other: object) -> object:
    if isinstance(value, datetime) and not isinstance(other, datetime | str):
        moment = value.astimezone(UTC)
        return moment.time() if isinstance(other, time) else moment.date()
    if not isinstance(value, str):
        return value
    if isinstance(other, str):
        for fix_type in FIX_TYPES.values():
            if fix_type.rank and fix_type.fits(value) and fix_type.fits(other):
                return fix_type.rank(value)
        numeric = FIX_TYPES["Float"]
        both = numeric.fits(value) and numeric.fits(other)
        return NUMBER.parse(value) if both else value
    for python_type, kind in _READERS:
        if isinstance(other, python_type):
            return kind.parse(value)
    return value
