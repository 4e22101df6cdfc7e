"""Samples of free text: what a trader would type, and what lies at the edges."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal

from .._model.document import Parameter
from .._runtime.values.fixtypes import FIX_TYPES, TEXTS
from .._runtime.values.formats import format_number

LONGEST = 10_000
"""No sample is longer, whatever a maxLength allows."""

_BY_TYPE = {
    "Char": "1 2 3 4 5 A B C",
    "Country": "US GB JP FR",
    "Currency": "USD EUR GBP JPY",
    "Exchange": "XNYS XLON XTKS XPAR",
    "Language": "en fr de ja",
    "MonthYear": "202712 202803 202806 202809 20271217 202712w3",
    "MultipleCharValue": "A B C D E F",
    "Tenor": "M3 M6 Y1 W1 D10 D100",
    "Boolean": "Y N",
    "UTCTimestamp": "20270701-14:30:00",
    "TZTimestamp": "20270701-14:30:00Z",
    "UTCTimeOnly": "14:30:00",
    "TZTimeOnly": "14:30:00Z",
    "UTCDateOnly": "20270701",
    "LocalMktDate": "20270701",
}
_BY_FIELD = {"OrdType": "2 1", "TimeInForce": "0 3", "ClOrdID": "C1 C2"}
_NAMES, _NUMBERS = "AAA BBB CCC DDD", "1 2 5 100"


def usual(parameter: Parameter) -> list[str]:
    """Values of the parameter's type, the most natural first."""
    fix_type = parameter.type
    general = _NAMES if fix_type.fits("AAA") else _NUMBERS
    texts = _BY_FIELD.get(parameter.name, ""), _BY_TYPE.get(fix_type.name, general)
    return [text for text in " ".join(texts).split() if fix_type.fits(text)]


def samples(parameter: Parameter) -> Iterator[str]:
    """Those, and texts on each side of each bound and length."""
    yield from usual(parameter)
    for bound in (parameter.minimum, parameter.maximum):
        if isinstance(bound, str):
            yield bound
            yield from filter(None, (beyond(bound, -1), beyond(bound, 1)))
    for limit in (parameter.min_length, parameter.max_length):
        if limit is None or limit >= LONGEST:
            continue
        for length in (limit - 1, limit, limit + 1):
            yield from (letter * length for letter in "ABC")
        if parameter.type.kind is TEXTS:
            yield from map(chr, range(ord("A"), ord("A") + min(limit // 2 + 2, 58)))


def beyond(text: str, direction: int) -> str | None:
    """The month, week, day or tenor next to this one."""
    if FIX_TYPES["Tenor"].fits(text):
        count = int(text[1:]) + direction
        return f"{text[0]}{count}" if count else None if text == "D1" else "D1"
    if not FIX_TYPES["MonthYear"].fits(text):
        return None
    year, month, rest = int(text[:4]), int(text[4:6]), text[6:]
    if rest.startswith("w") and 1 <= int(rest[1]) + direction <= 5:
        return f"{text[:7]}{int(rest[1]) + direction}"
    if rest.isdigit() and 1 < year < 9999:
        day = date(year, month, 1) + timedelta(int(rest) - 1 + direction)
        return day.isoformat().replace("-", "")
    year, month = divmod(year * 12 + month - 1 + direction, 12)
    return f"{year:04}{month + 1:02}"


def neighbours(text: str) -> Iterator[str]:
    """Texts just below and just above this one, in each order that it can have."""
    yield from filter(None, (beyond(text, -1), beyond(text, 1)))
    if FIX_TYPES["Float"].fits(text):
        yield from (format_number(Decimal(text) + step) for step in (-1, 1))
    if text and text.isascii():
        yield f"{text}0"
        yield from (text[:-1] + chr(max(ord(text[-1]) + n, 33)) for n in (-1, 1))
