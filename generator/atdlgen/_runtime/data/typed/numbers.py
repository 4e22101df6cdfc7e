"""Numbers and percentages as people write them."""

import re
from decimal import Decimal

from ...values.formats import EXACT, format_number, parse_number, to_decimal
from ...values.parameter import Parameter
from .cells import Unclear, narrow

LOST_DIGITS = "a spreadsheet drops digits when it writes a number that way"

_NUMBER = re.compile(
    r"(?P<sign>[-+]?)(?P<digits>[0-9.,][0-9.,' ]*?)"
    r"(?:[eE](?P<exponent>[-+]?[0-9]{1,3}))? ?(?P<percent>%?)"
)
_GROUPED = re.compile(
    r"[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*"
    r"|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}"  # Lakhs and crores.
)
_SURELY_PERCENT = 10
"""A maximum from here up was written in percent: no provider means 1,000%."""


def read_number(cell: object, decimal: str) -> tuple[Decimal, bool]:
    """The number as it stands, and whether it has a percent sign."""
    if not isinstance(cell, str):
        return to_decimal(cell), False
    match = _NUMBER.fullmatch(narrow(cell)) if len(cell) < 999 else None
    if match is None:
        raise ValueError(cell)
    whole, point, fraction = match["digits"].partition(decimal)
    if _GROUPED.fullmatch(whole):
        whole = re.sub("[^0-9]", "", whole)
    if re.search("[^0-9]", whole + fraction):
        raise Unclear(_separators(decimal), "decimal")
    number = parse_number(f"{match['sign']}{whole}{point and '.'}{fraction}")
    exponent = int(match["exponent"] or 0)
    if exponent > len(fraction):
        raise Unclear(LOST_DIGITS)
    return to_decimal(number.scaleb(exponent, EXACT)), bool(match["percent"])


def _separators(decimal: str) -> str:
    mark, other = ("point", "comma") if decimal == "." else ("comma", "point")
    return f"the decimal mark is a {mark}, and a {other} only separates thousands"


def plain_number(cell: object, decimal: str) -> Decimal:
    number, percent = read_number(cell, decimal)
    if percent:
        bare = format_number(number).replace(".", decimal)
        raise Unclear(
            f"it takes no percent sign; if it counts in percent, write {bare}"
        )
    return number


def whole_number(cell: object, decimal: str) -> int:
    number = plain_number(cell, decimal)
    if number != int(number):
        raise ValueError(cell)
    if isinstance(cell, float) and abs(cell) >= 1e15:
        raise Unclear("a float of that size has lost digits")
    return int(number)


def fraction(cell: object, decimal: str, parameter: Parameter[object]) -> Decimal:
    """A Percentage. A bare 10 could be meant as 10%, so the bounds must allow it."""
    number, percent = read_number(cell, decimal)
    low, high = parameter.minimum, parameter.maximum
    in_percent = high is not None and high >= _SURELY_PERCENT
    multiplied = getattr(parameter, "times_100", False)
    if percent and in_percent and not multiplied:
        raise Unclear(
            f"its maximum of {format_number(to_decimal(high))} is no fraction, so write "
            "the number that the provider expects, with no percent sign"
        )
    if in_percent and not multiplied and isinstance(cell, float) and 0 < abs(cell) < 1:
        meant = format_number(number.scaleb(2, EXACT))
        raise Unclear(
            f"the provider counts in percent, and a spreadsheet stores {meant}% as that "
            "number; give it as text"
        )
    if percent:
        return number.scaleb(-2, EXACT)
    bound = high if number > 0 else low
    allowed = bound is not None and number.copy_abs() <= abs(bound)
    if number.copy_abs() >= 1 and (not allowed or (in_percent and multiplied)):
        bare, meant = format_number(number), format_number(number.scaleb(2, EXACT))
        raise Unclear(f"it could mean {bare}% or {meant}%, so write the percent sign")
    return number
