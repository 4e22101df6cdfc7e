"""Packs as text for people, as JSON, and as CSV for a spreadsheet."""

import csv
import json
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import TextIO

from .._diagnostics import printable
from .._solve.spelling import spelt
from .packs import Case, Pack

_COLUMNS = ("strategy", "purpose", "values", "order", "fix", "violations", "expected")


def _provider(pack: Pack) -> dict[str, str]:
    """The last key or column, so that the others have the same place without it."""
    return {} if pack.provider is None else {"provider": pack.provider}


def _data(pack: Pack, case: Case) -> dict[str, object]:
    return {
        "strategy": pack.strategy,
        "purpose": case.purpose,
        "values": case.example.values,
        "order": case.example.order,
        "fix": case.fix,
        "violations": [{"code": v.code, "message": v.message} for v in case.violations],
        **_provider(pack),
    }


def write_json(packs: Iterable[Pack], stream: TextIO) -> None:
    cases = [_data(pack, case) for pack in packs for case in pack.cases]
    print(json.dumps(cases, indent=2), file=stream)


def write_csv(packs: Sequence[Pack], stream: TextIO) -> None:
    writer = csv.writer(stream, quoting=csv.QUOTE_ALL, lineterminator="\n")
    writer.writerow([*_COLUMNS, *_provider(packs[0])])
    for pack in packs:
        for case in pack.cases:
            cells = (
                [pack.strategy],
                [case.purpose],
                [json.dumps(case.example.values, ensure_ascii=False)],
                [json.dumps(case.example.order, ensure_ascii=False)],
                case.fix.split("\n"),
                [f"{v.code}: {v}" for v in case.violations],
                ["reject" if case.violations else "accept"],
                *([name] for name in _provider(pack).values()),
            )
            writer.writerow(map(_cell, cells))


def _cell(lines: Sequence[str]) -> str:
    """Text that no spreadsheet takes for a formula."""
    text = "\n".join(map(printable, lines))
    first = unicodedata.normalize("NFKC", text.lstrip()[:1])
    return f"'{text}" if first in ("=", "+", "-", "@") else text


def text_lines(pack: Pack) -> Iterator[str]:
    """A pack's cases, to stand under its strategy's name."""
    for number, case in enumerate(pack.cases, 1):
        yield f"{number:>3}. {case.purpose}"
        rows = [("values", spelt(case.example.values) or "none")]
        rows += [("order", spelt(case.example.order))] * bool(case.example.order)
        rows += (("FIX", message) for message in case.fix.split("\n"))
        rows += (("refused", f"{v.code}: {v}") for v in case.violations)
        yield from (f"     {label:<8}{text}" for label, text in rows)


def gap_lines(pack: Pack) -> Iterator[str]:
    for gap in pack.gaps:
        yield f"{pack.title}: not covered: {gap.purpose}: {gap.reason}"
