"""Which parameter or standard field a column's header names."""

from functools import cache

from ..errors import Violation
from ..values.parameter import Parameter, show
from ..wire.tables import TAGS
from .portable import Portable
from .typed.cells import content, folded


def parameters_named(cls: type[Portable], header: object) -> list[Parameter[object]]:
    """The parameters that a header fits: as it is spelt if any does, else loosely."""
    if not isinstance(header, str) or not (wanted := folded(header)):
        return []
    if (named := cls._BY_KEY.get(header)) is None:
        fitting = [
            p
            for p in cls.PARAMETERS
            if wanted in _headers(p.name, p.attribute, p.label)
        ]
    elif header in (named.attribute, named.label):
        return [named]
    else:
        fitting = [p for p in cls.PARAMETERS if p is named or p.label == header]
    # In any list of orders Price is FIX's Price, whatever else a ticket calls so.
    tag = _standard_tags().get(wanted)
    return [p for p in fitting if tag and p.tag == tag] or fitting


@cache
def _headers(*names: str | None) -> frozenset[str]:
    return frozenset(folded(name) for name in names if name)


def ambiguous(
    cls: type[Portable], header: object, named: list[Parameter[object]]
) -> Violation:
    others = " or ".join(show(_clear_header(cls, parameter)) for parameter in named)
    message = f"the column {show(header)} fits several parameters; rename it {others}"
    return Violation("conflict", message, tuple(p.attribute for p in named))


def _clear_header(cls: type[Portable], parameter: Parameter[object]) -> str:
    for header in (parameter.label, parameter.name):
        if header and parameters_named(cls, header) == [parameter]:
            return header
    return parameter.attribute


def tag_named(header: object) -> int | None:
    name = str(content(header))
    if name.isascii() and name.isdigit() and len(name) < 10:
        return int(name) or None
    return _standard_tags().get(folded(name.removeprefix("FIX_")))


@cache
def _standard_tags() -> dict[str, int]:
    return {folded(name): tag for name, tag in TAGS.items()}
