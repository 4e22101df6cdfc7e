"""An audit's findings as lines of text, and as JSON."""

import json
from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

from .._diagnostics import printable
from .._runtime.errors import Violation
from .explaining import explain
from .findings import Damage, Finding, Note, Tally
from .orders import Place

Paint: TypeAlias = Callable[[str, str], str]
"""Gives text a style."""

_REPEATS = 3
"""How often a note is shown for orders that have no violation."""
_WIDEST = 32
"""A longer cell does not widen its column."""
_LONGEST = 1000


def as_json(finding: Finding, *, names_provider: bool) -> str:
    algo = finding.algo
    return json.dumps(
        {
            "file": finding.order.place.file,
            "line": finding.order.place.line,
            "cl_ord_id": finding.order.id,
            "strategy": algo and algo.name,
            "values": finding.values,
            "violations": [_data(each) for each in finding.violations],
            "notes": [note.message for note in finding.notes],
            **({"provider": algo and algo.provider} if names_provider else {}),
        }
    )


def _data(violation: Violation) -> dict[str, str]:
    """Programs match a rule by its message, so that has no aside on this order's values."""
    return {"code": violation.code, "message": violation._plain}


def damage_line(damage: Damage, paint: Paint) -> str:
    place, kind = paint(_place(damage.place), "place"), paint("damaged:", "warning")
    return f"{place} {kind} {_safe(damage.problem)}"


def fault_lines(finding: Finding, tally: Tally, paint: Paint) -> list[str]:
    """A line for each violation, and for each note that has not grown familiar."""
    title = finding.title
    notes = [
        note
        for note in finding.notes
        if finding.violations or tally.causes[tally.cause(title, note)] <= _REPEATS
    ]
    if not (notes or finding.violations):
        return []
    head = _head(finding, paint)
    return [f"{head}: {line}" for line in _remarks(finding, notes, paint)]


def decoded_lines(finding: Finding, paint: Paint) -> Iterator[str]:
    """The order's fields in names and labels, and then all that was found."""
    count = len(finding.violations)
    verdict = paint("refused", "error") if count else paint("valid", "good")
    yield f"{_head(finding, paint)}: {verdict}"
    rows = [
        (
            str(row.tag),
            row.name,
            f"{row.text} ({row.meaning})" if row.meaning else row.text,
        )
        for row in explain(finding)
    ]
    yield from (f"  {line}" for line in _table(rows, "><<"))
    yield from (f"  {line}" for line in _remarks(finding, finding.notes, paint))
    yield ""


def summary_lines(tally: Tally, paint: Paint) -> Iterator[str]:
    """The counts by strategy and by cause."""
    if tally.orders:
        rows = [
            (title, f"{count:,}", f"{tally.refused[title]:,}")
            for title, count in tally.orders.most_common()
        ]
        yield from _titled(("Strategy", "Orders", "Refused"), rows, "<>>", paint)
    if tally.causes:
        ranked = sorted(
            tally.causes.items(), key=lambda e: (e[0].kind == "note", -e[1], e[0])
        )
        rows = [(f"{n:,}", c.strategy, f"{c.kind}: {c.subject}") for c, n in ranked]
        yield from _titled(("Orders", "Strategy", "Cause"), rows, "><<", paint)


def total_lines(tally: Tally) -> Iterator[str]:
    orders, refused = tally.orders.total(), tally.refused.total()
    damaged = f", {_some(tally.damaged, 'damaged line')}" if tally.damaged else ""
    yield f"{_some(orders, 'algo order')}, {refused:,} refused{damaged}"
    others = (
        (tally.unasked, "order", " of other strategies"),
        (tally.other_orders, "other order", ""),
        (tally.other_messages, "other message", ""),
        (tally.other_lines, "line", " with no FIX message"),
    )
    if passed := [_some(n, noun) + rest for n, noun, rest in others if n]:
        yield f"Passed over: {', '.join(passed)}"


def why_none(tally: Tally, tags: Sequence[int]) -> str:
    """The likely cause of an audit without algo orders. The `tags` name strategies."""
    if tally.unasked:
        return "every algo order is of a strategy that you left out"
    if tally.other_orders:
        where = " or ".join(map(str, tags))
        return f"no order has a strategy in tag {where}; is this the right provider?"
    if tally.other_messages:
        return "no message is an order; is this the log of what was sent?"
    if tally.other_lines or tally.damaged:
        return "no line holds a whole tag=value message; is this a FIX log?"
    return "the log is empty"


def _some(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _safe(text: str) -> str:
    """Text from a log, which must neither steer the terminal nor flood it."""
    return printable(text if len(text) <= _LONGEST else f"{text[:_LONGEST]}...")


def _place(place: Place) -> str:
    return f"{printable(place.file)}:{place.line}:"


def _head(finding: Finding, paint: Paint) -> str:
    names = filter(None, (finding.order.id, finding.title))
    return (
        f"{paint(_place(finding.order.place), 'place')} {' '.join(map(_safe, names))}"
    )


def _remarks(finding: Finding, notes: Sequence[Note], paint: Paint) -> Iterator[str]:
    for violation in finding.violations:
        yield f"{paint(f'{violation.code}:', 'error')} {_safe(str(violation))}"
    for note in notes:
        yield f"{paint('note:', 'warning')} {_safe(note.message)}"


def _titled(
    header: Sequence[str], rows: Sequence[Sequence[str]], sides: str, paint: Paint
) -> list[str]:
    first, *rest = _table([header, *rows], sides)
    return [paint(first, "place"), *rest, ""]


def _table(rows: Sequence[Sequence[str]], sides: str) -> Iterator[str]:
    cells = [[_safe(cell) for cell in row] for row in rows]
    widths = [
        min(max(map(len, column)), _WIDEST) for column in zip(*cells, strict=True)
    ]
    for row in cells:
        padded = zip(row, sides, widths, strict=True)
        yield "  ".join(
            f"{cell:{side}{width}}" for cell, side, width in padded
        ).rstrip()
