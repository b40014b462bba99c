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
_ROW, _LINE = 1.45, 1.2  # the height of a row, and of each further line in it, in font sizes
_LONGEST_FIGURE = 20  # in letters

Row = tuple[str, ...]


class PaperTable(NamedTuple):
    title: str
    widths: tuple[float, ...]  # of the columns, in proportion
    rows: Sequence[Row]  # a row of one cell runs across the table
    heading: Row = ()


class _Band(NamedTuple):
    """A row as it is drawn."""

    cells: list[list[str]]  # the lines of each
    edges: list[float]
    height: float


def height_of(tables: Sequence[PaperTable], width: float, size: float = TEXT) -> float:
    return sum(
        _band(table, row, width, size).height
        for table in tables
        if table.rows
        for row in (*_head(table), *table.rows)
    )


def flow(
    tables: Sequence[PaperTable], columns: Sequence[Box], size: float = TEXT
) -> tuple[list[PaperMark], list[PaperTable]]:
    """Fill the columns from the top, and return the marks and what did not fit."""
    marks: list[PaperMark] = []
    waiting = [table for table in tables if table.rows]
    for column in columns:
        top = column.top
        while waiting:
            table = waiting[0]
            bands, head = list(_fitting(table, column._replace(top=top), size)), len(_head(table))
            if (count := len(bands) - head) < min(len(table.rows), 2):
                break
            marks += _drawn(bands, complex(column.left, top), size)
            top -= sum(band.height for band in bands)
            if count < len(table.rows):
                waiting[0] = table._replace(rows=table.rows[count:])
                break
            del waiting[0]
    return marks, waiting


def stacked(tables: Sequence[PaperTable], room: Box, size: float = TEXT) -> list[PaperMark]:
    """Return every row of the tables, from the top of a room down, even past its bottom."""
    marks, _ = flow(tables, [room._replace(bottom=-math.inf)], size)
    return marks


def _head(table: PaperTable) -> list[Row]:
    return [row for row in ((table.title,), table.heading) if any(row)]


def _fitting(table: PaperTable, room: Box, size: float) -> Iterator[_Band]:
    left = room.height + 1e-6
    for row in (*_head(table), *table.rows):
        band = _band(table, row, room.width, size)
        if (left := left - band.height) < 0:
            return
        yield band


def _band(table: PaperTable, row: Row, width: float, size: float) -> _Band:
    shares = table.widths if len(row) > 1 else (1.0,)
    unit = width / sum(shares)
    cells = [
        [cell] if _is_figure(cell) else wrapped(cell, share * unit - 2 * _PADDING, size)
        for cell, share in zip(row, shares, strict=True)
    ]
    edges = [edge * unit for edge in accumulate(shares, initial=0.0)]
    return _Band(cells, edges, size * (_ROW + _LINE * (max(map(len, cells)) - 1)))


def _is_figure(text: str) -> bool:
    """A figure is never broken: it shrinks to fit. A sentence may lack spaces, as in Chinese."""
    return " " not in text and len(text) <= _LONGEST_FIGURE


def _drawn(bands: list[_Band], corner: complex, size: float) -> list[PaperMark]:
    rules: list[Segment] = []
    texts: list[PaperMark] = []
    uprights: dict[tuple[float, float], float] = {}  # the top of each, by its x and its bottom
    left, top = corner.real, corner.imag
    right = left + bands[0].edges[-1]
    for cells, edges, height in bands:
        if top != corner.imag:
            rules.append(Line(complex(left, top), complex(right, top)))
        for lines, start, end in zip(cells, edges, edges[1:], strict=False):
            if start:
                uprights[left + start, top - height] = uprights.pop((left + start, top), top)
            for index, line in enumerate(filter(None, lines)):
                fitted = min(size, (end - start - 2 * _PADDING) / width_of(line, 1.0))
                baseline = top - size * (1.0 + _LINE * index)
                texts.append(Text(line, complex(left + start + _PADDING, baseline), fitted, 0.0))
        top -= height
    rules += [Line(complex(x, low), complex(x, high)) for (x, low), high in uprights.items()]
    return [
        Stroke(rectangle(Box(left, right, top, corner.imag)), Pen.OUTLINE),
        Stroke(rules),
        *texts,
    ]


def merged(rows: Sequence[Row]) -> list[Row]:
    """Return the rows, with each one and its twin on the other side as one if they are alike."""
    result = []
    for index, (tag, *cells) in enumerate(rows):
        twin_tag, *twin = rows[-1 - index]
        if cells != twin or tag == twin_tag:
            result.append((tag, *cells))
        elif 2 * index < len(rows):
            result.append((f"{tag}, {twin_tag}", *cells))
    return result
