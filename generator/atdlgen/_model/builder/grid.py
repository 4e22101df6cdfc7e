"""Placing the children of a grid panel."""

from collections.abc import Iterator, Sequence
from itertools import count

from ..._bind import bindings as xml
from ..._limits import MAX_GRID
from ..forms import Cell
from .site import Site


def place(panel: xml.Panel, items: Sequence[xml.PanelItem], site: Site) -> list[Cell]:
    """A cell for each item. Those with a row and column go first; the rest fill in."""
    spans = [(_limited(i.row_span) or 1, _limited(i.col_span) or 1) for i in items]
    site.spend(sum(rows * columns for rows, columns in spans), panel.line)
    cells: dict[int, Cell] = {}
    taken: set[tuple[int, int]] = set()
    for index, item in enumerate(items):
        if item.row is None and item.col is None:
            continue
        cell = (_limited(item.row), _limited(item.col), *spans[index])
        if not taken.isdisjoint(_squares(cell)):
            message = (
                "two items share a cell, so every row and col of this grid is ignored"
            )
            site.report("bad-layout", item.line, message)
            cells, taken = {}, set()
            break
        cells[index] = cell
        taken.update(_squares(cell))
    by_rows = panel.fill_order is xml.FillOrder.ROW_MAJOR
    length = _line_length(panel, by_rows, list(cells.values()), spans)
    free = ((n // length, n % length) for n in count())
    for index, span in enumerate(spans):
        while index not in cells:
            line, step = next(free)
            cell = (line, step, *span) if by_rows else (step, line, *span)
            fits = step == 0 or step + span[by_rows] <= length
            if fits and taken.isdisjoint(_squares(cell)):
                cells[index] = cell
                taken.update(_squares(cell))
    return [cells[index] for index in range(len(items))]


def _limited(number: int | None) -> int:
    return min(number or 0, MAX_GRID)


def _squares(cell: Cell) -> Iterator[tuple[int, int]]:
    row, column, rows, columns = cell
    return ((row + r, column + c) for r in range(rows) for c in range(columns))


def _line_length(
    panel: xml.Panel, by_rows: bool, placed: list[Cell], spans: list[tuple[int, int]]
) -> int:
    """How many cells are filled before the next row (or column) is begun."""
    along, across = (
        (panel.num_cols, panel.num_rows)
        if by_rows
        else (panel.num_rows, panel.num_cols)
    )
    reach = max((cell[by_rows] + cell[2 + by_rows] for cell in placed), default=0)
    if along or reach:
        return max(_limited(along), reach)
    area = sum(rows * columns for rows, columns in spans)
    return max(1, -(-area // (across or 1)))
