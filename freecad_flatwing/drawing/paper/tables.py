"""Tables, and how they run on from one column of a page to the next."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, groupby, pairwise, zip_longest
from operator import attrgetter
from typing import NamedTuple

from ...core.geometry.curves import Box, Line
from .lettering import TEXT, width_of, wrapped
from .marks import PaperMark, Pen, Segment, Stroke, Text, rectangle

_PADDING = 1.2
_ROW_HEIGHT = 1.45  # in font sizes
_LINE_HEIGHT = 1.2  # for each further line of text in a row
_LONGEST_FIGURE = 20  # in letters
_LONGEST_TAG = len("Rib 10")

Row = tuple[str, ...]


class PaperTable(NamedTuple):
    """A table with no rows is not drawn."""

    title: str
    widths: tuple[float, ...]  # of the columns, in proportion
    rows: Sequence[Row]  # a row of one cell runs across the table
    heading: Row = ()  # the names of the columns


class _SizedRow(NamedTuple):
    """A row whose text has been wrapped to the width of the table."""

    lines: Sequence[Row]  # each has a line of text for each cell
    edges: tuple[float, ...]  # of the cells, from the table's left side
    height: float


class RowHeights(NamedTuple):
    head: float  # of the title and the heading, which each column repeats
    rows: list[float]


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


def row_heights(table: PaperTable, width: float, size: float = TEXT) -> RowHeights:
    head = sum(_sized(table, row, width, size).height for row in _head_rows(table))
    return RowHeights(head, [_sized(table, row, width, size).height for row in table.rows])


def level_top(tables: Sequence[RowHeights], bottoms: Sequence[float], step: float = 2.0) -> float:
    """Return how high columns with these bottoms must reach for `flow` to fit the tables in."""
    total = sum(head + sum(rows) for head, rows in tables if rows)
    top = min(min(bottoms) + total, (sum(bottoms) + total) / len(bottoms))
    while not _fit(tables, [top - bottom for bottom in bottoms]):
        top += step
    return top


def _fit(tables: Sequence[RowHeights], heights: list[float]) -> bool:
    left, columns = 0.0, iter(heights)
    for head, rows in tables:
        for index, height in enumerate(rows):
            if index and height <= left:
                left -= height
                continue
            left = -1.0 if index else left
            while left < head + sum(rows[index : index + 2]):
                if (left := next(columns, math.inf)) == math.inf:
                    return False
            left -= head + height
    return True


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
    edges = _edges(table.widths if len(row) > 1 else (1.0,), width)
    if " " not in (letters := "".join(row)) and len(letters) <= _LONGEST_FIGURE:
        return _SizedRow((row,), edges, size * _ROW_HEIGHT)
    cells = [
        [cell] if _is_figure(cell) else wrapped(cell, end - start - 2 * _PADDING, size)
        for cell, (start, end) in zip(row, pairwise(edges), strict=True)
    ]
    lines = list(zip_longest(*cells, fillvalue=""))
    return _SizedRow(lines, edges, size * (_ROW_HEIGHT + _LINE_HEIGHT * (len(lines) - 1)))


@lru_cache(maxsize=256)
def _edges(shares: tuple[float, ...], width: float) -> tuple[float, ...]:
    unit = width / sum(shares)
    return tuple(edge * unit for edge in accumulate(shares, initial=0.0))


def _is_figure(text: str) -> bool:
    """A figure is never broken: it shrinks to fit. A sentence may lack spaces, as in Chinese."""
    return len(text) <= (_LONGEST_TAG if " " in text else _LONGEST_FIGURE)


def _drawn(rows: list[_SizedRow], corner: complex, size: float) -> list[PaperMark]:
    rules: list[Segment] = []
    texts: list[PaperMark] = []
    left, top = corner.real, corner.imag
    right = left + rows[0].edges[-1]
    uprights: list[Segment] = []
    for edges, alike in groupby(rows, attrgetter("edges")):
        high = top
        cells = [(left + a + _PADDING, b - a - 2 * _PADDING) for a, b in pairwise(edges)]
        for lines, _, height in alike:
            if top != corner.imag:
                rules.append(Line(complex(left, top), complex(right, top)))
            for (x, room), cell in zip(cells, zip(*lines, strict=True), strict=True):
                baseline = top - size
                for line in cell:
                    if line:
                        fitted = min(size, room / width_of(line, 1.0))
                        texts.append(Text(line, complex(x, baseline), fitted, 0.0))
                        baseline -= size * _LINE_HEIGHT
            top -= height
        uprights += [Line(complex(left + x, top), complex(left + x, high)) for x in edges[1:-1]]
    rules += uprights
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
