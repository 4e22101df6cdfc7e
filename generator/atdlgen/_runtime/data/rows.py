"""An order from a row of a spreadsheet."""

from collections.abc import Iterable, Mapping
from datetime import datetime, tzinfo
from typing import cast

from ..errors import Code, Faults, ValidationError, Violation, in_leg
from ..values.clock import current
from ..values.fixtypes import BOOLEAN, NUMBER, TIME, TIMESTAMP
from ..values.parameter import Parameter, show
from ..wire.standard_fields import by_name, form_of, name_of
from .headers import ambiguous, parameters_named, tag_named
from .portable import Nested, P, Portable, Row, keep
from .typed import Parser, Unclear
from .typed.cells import content
from .typed.zones import zone_named

_Cells = Iterable[tuple[object, object]]

_WANTED = {
    NUMBER: "a number",
    BOOLEAN: "yes or no",
    TIME: "a time such as 15:45",
    TIMESTAMP: "a time such as 15:45 or 2026-07-01 15:45",
}


def from_row(
    cls: type[P],
    row: Row,
    zone: tzinfo | str | None,
    decimal: str,
    now: datetime | None,
) -> P:
    if decimal not in (".", ","):
        raise ValueError(f'decimal must be "." or ",", not {show(decimal)}')
    if not hasattr(row, "items") or getattr(row, "ndim", 1) != 1:
        raise TypeError(
            f"a row must be a mapping or a Series, not {type(row).__name__}"
        )
    faults: Faults = []
    parser = Parser(zone=_zone(zone), decimal=decimal, now=current(now))
    algo = _read(cls, row.items(), parser, faults)
    if faults:
        raise ValidationError(faults)
    return algo


def _zone(given: object) -> tzinfo | None:
    if given is None or isinstance(given, tzinfo):
        return given
    if not isinstance(given, str):
        raise TypeError(f"zone must be a tzinfo or a name, not {show(given)}")
    try:
        return zone_named(given)
    except Unclear as error:
        raise ValueError(str(error)) from None


def _read(cls: type[P], cells: _Cells, parser: Parser, faults: Faults) -> P:
    values: dict[str, object] = {}
    refused: list[Parameter[object]] = []
    others: list[tuple[object, object]] = []
    for header, cell in cells:
        named = parameters_named(cls, header)
        if not named:
            others.append((header, cell))
        elif len(named) > 1:
            faults.append(ambiguous(cls, header, named))
            refused += named
        else:
            try:
                keep(values, named[0], parser.value(named[0], cell), faults)
            except (TypeError, ValueError, OverflowError) as error:
                faults.append(named[0].fault(*_problem(_wanted(named[0]), cell, error)))
                refused += named
    if (key := cls._order_key()) is not None:
        values["order"], others = _standard_fields(key, others, parser, faults)
    if (nested := cls._nested()) is not None:
        values["legs"], others = _legs(nested, others, parser, faults)
    for header, cell in others:
        _check_other(cls, header, cell, faults)
    faults += cls._absent(values, refused)
    return cls._of(values)


def _check_other(
    cls: type[Portable], header: object, cell: object, faults: Faults
) -> None:
    name = content(header)
    if name is None or str(name).startswith("Unnamed: "):  # What pandas calls it.
        extra = cast(list[object], cell) if isinstance(cell, list) else [cell]
        if any(content(each) is not None for each in extra):
            faults.append(Violation("unknown", f"{show(cell)} stands under no header"))
        return
    labels = (p.label for p in cls.PARAMETERS if p.label)
    cls._check_other(name, content(cell), [*labels, *cls._BY_KEY], faults)


def _wanted(parameter: Parameter[object]) -> str:
    if labels := ", ".join(parameter.choices.values()):
        return f"among {labels}"
    if hasattr(parameter, "base"):
        return parameter.expected()
    return _WANTED.get(parameter.fix_type.kind) or parameter.expected()


def _problem(wanted: str, cell: object, error: Exception) -> tuple[Code, str]:
    shown = show(content(cell))
    if isinstance(error, Unclear):
        option = f" (see from_row's {error.option})" if error.option else ""
        return "format", f"cannot be {shown}: {error}{option}"
    code: Code = "type" if isinstance(error, TypeError) else "format"
    return code, f"must be {wanted}, not {shown}"


def _standard_fields(
    key: str, cells: _Cells, parser: Parser, faults: Faults
) -> tuple[dict[str, str], list[tuple[object, object]]]:
    """A leg's standard fields, from columns or a mapping under `key`; and the rest."""
    flat: list[tuple[object, object]] = []
    for header, cell in cells:
        if header == key and isinstance(cell, Mapping):
            flat += cast(Row, cell).items()
        else:
            flat.append((header, cell))
    known: dict[int, str] = {}
    others = []
    for header, cell in flat:
        if (tag := tag_named(header)) is None:
            others.append((header, cell))
            continue
        try:
            text = parser.standard(tag, cell)
        except (TypeError, ValueError, OverflowError) as error:
            code, problem = _problem(form_of(tag).expected, cell, error)
            faults.append(Violation(code, f"{name_of(tag)} {problem}"))
            continue
        if text is not None and known.setdefault(tag, text) != text:
            faults.append(Violation("conflict", f"{name_of(tag)} is given two values"))
    return by_name(known), others


def _legs(
    nested: Nested, cells: _Cells, parser: Parser, faults: Faults
) -> tuple[list[Portable], list[tuple[object, object]]]:
    """The legs, from a list of rows under their key; and the rest of the cells."""
    rows: list[object] = []
    others = []
    for header, cell in cells:
        if str(content(header)).casefold() != nested.key:
            others.append((header, cell))
        elif isinstance(cell, list | tuple):
            rows += cast(Iterable[object], cell)
        elif content(cell) is not None:
            rows.append(cell)
    legs = []
    for number, row in enumerate(rows, 1):
        own: Faults = []
        if isinstance(row, nested.cls):
            legs.append(row)
        elif hasattr(row, "items"):
            legs.append(_read(nested.cls, cast(Row, row).items(), parser, own))
        else:
            own.append(Violation("type", f"a leg is a row, not {show(row)}", ("legs",)))
        faults += in_leg(number, own)
    if not rows and nested.minimum:
        faults.append(Violation("required", "legs is required", ("legs",)))
    return legs, others
