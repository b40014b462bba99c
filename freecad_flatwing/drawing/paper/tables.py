"""Tables, and how they run on from one column of a page to the next."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from ...core.geometry.curves import Box, Line
from .lettering import TEXT, width_of, wrapped
from .marks import PaperMark, Pen, Segment, Stroke, Text, rectangle

_PADDING = 1.2
_ROW_HEIGHT = 1.45  # in font sizes
_LINE_HEIGHT = 1.2  # for each further line of text in a row
_LONGEST_FIGURE = 20  # in letters

Row = tuple[str, ...]


class PaperTable(NamedTuple):
    """A table with no rows is not drawn."""

    title: str
    widths: tuple[float, ...]  # of the columns, in proportion
    rows: Sequence[Row]  # a row of one cell runs across the table
    heading: Row = ()  # the names of the columns


class _SizedRow(NamedTuple):
    """A row whose text has been wrapped to the width of the table."""

    cells: list[list[str]]  # the lines of each
    edges: list[float]  # of the cells, from the table's left side
    height: float


def height_of(tables: Sequence[PaperTable], width: float, size: float = TEXT) -> float:
    """Return how high the tables are, one under another, at this width and font size."""
    return sum(
        _sized(table, row, width, size).height
        for table in tables
        if table.rows
        for row in (*_head_rows(table), *table.rows)
    )


def flow(
    tables: Sequence[PaperTable], columns: Sequence[Box], size: float = TEXT
) -> tuple[list[PaperMark], list[PaperTable]]:
    """Draw tables one under another, running on from column to column with their heads repeated.

    Args:
        tables: In their order.
        columns: The boxes to fill, each from its top. A table is as wide as its box.
        size: The font size.

    Returns:
        The marks, and the tables or ends of tables that did not fit.
    """
    marks: list[PaperMark] = []
    waiting = [table for table in tables if table.rows]
    for column in columns:
        top = column.top
        while waiting:
            table = waiting[0]
            rows = list(_rows_that_fit(table, column._replace(top=top), size))
            count = len(rows) - len(_head_rows(table))
            if count < min(len(table.rows), 2):  # never just one row of a longer table
                break
            marks += _drawn(rows, complex(column.left, top), size)
            top -= sum(sized.height for sized in rows)
            if count < len(table.rows):
                waiting[0] = table._replace(rows=table.rows[count:])
                break
            del waiting[0]
    return marks, waiting


def stacked(tables: Sequence[PaperTable], room: Box, size: float = TEXT) -> list[PaperMark]:
    """Return every row of the tables, from the top of a room down, even past its bottom."""
    marks, _ = flow(tables, [room._replace(bottom=-math.inf)], size)
    return marks


def _head_rows(table: PaperTable) -> list[Row]:
    return [row for row in ((table.title,), table.heading) if any(row)]


def _rows_that_fit(table: PaperTable, room: Box, size: float) -> Iterator[_SizedRow]:
    left = room.height + 1e-6
    for row in (*_head_rows(table), *table.rows):
        sized = _sized(table, row, room.width, size)
        if (left := left - sized.height) < 0:
            return
        yield sized


def _sized(table: PaperTable, row: Row, width: float, size: float) -> _SizedRow:
    shares = table.widths if len(row) > 1 else (1.0,)
    unit = width / sum(shares)
    cells = [
        [cell] if _is_figure(cell) else wrapped(cell, share * unit - 2 * _PADDING, size)
        for cell, share in zip(row, shares, strict=True)
    ]
    edges = [edge * unit for edge in accumulate(shares, initial=0.0)]
    return _SizedRow(cells, edges, size * (_ROW_HEIGHT + _LINE_HEIGHT * (max(map(len, cells)) - 1)))


def _is_figure(text: str) -> bool:
    """A figure is never broken: it shrinks to fit. A sentence may lack spaces, as in Chinese."""
    return " " not in text and len(text) <= _LONGEST_FIGURE


def _drawn(rows: list[_SizedRow], corner: complex, size: float) -> list[PaperMark]:
    rules: list[Segment] = []
    texts: list[PaperMark] = []
    uprights: dict[tuple[float, float], float] = {}  # the top of each, by its x and its bottom
    left, top = corner.real, corner.imag
    right = left + rows[0].edges[-1]
    for cells, edges, height in rows:
        if top != corner.imag:
            rules.append(Line(complex(left, top), complex(right, top)))
        for lines, start, end in zip(cells, edges, edges[1:], strict=False):
            if start:
                uprights[left + start, top - height] = uprights.pop((left + start, top), top)
            for index, line in enumerate(filter(None, lines)):
                fitted = min(size, (end - start - 2 * _PADDING) / width_of(line, 1.0))
                baseline = top - size * (1.0 + _LINE_HEIGHT * index)
                texts.append(Text(line, complex(left + start + _PADDING, baseline), fitted, 0.0))
        top -= height
    rules += [Line(complex(x, low), complex(x, high)) for (x, low), high in uprights.items()]
    return [
        Stroke(rectangle(Box(left, right, top, corner.imag)), Pen.OUTLINE),
        Stroke(rules),
        *texts,
    ]


def with_twins_merged(rows: Sequence[Row]) -> list[Row]:
    """Return rows that run from the blade's left to its right, with equal mirror images as one.

    The first cell is a row's name. Rows "P1" and "P3" that agree in the rest become "P1, P3".
    """
    result = []
    for index, (tag, *cells) in enumerate(rows):
        twin_tag, *twin = rows[-1 - index]
        if cells != twin or tag == twin_tag:
            result.append((tag, *cells))
        elif 2 * index < len(rows):
            result.append((f"{tag}, {twin_tag}", *cells))
    return result
