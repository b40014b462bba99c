"""Share figures and their tables out over as few pages as will do, and fill each page."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from ...core.geometry.curves import Box
from ..paper.formats import Paper, fine_scales
from ..paper.lettering import SMALL
from ..paper.marks import PaperMark, grown
from ..paper.tables import PaperTable, RowHeights, flow, level_top, row_heights
from ..views.job import DrawingJob
from .packing import Room, pack, spread
from .page import Page, columns_of, right_room

_LARGEST_SCALE = 10.0
_PAGE_SHARE = 0.85  # about how much of a page's area figures and tables can take


class Figure(NamedTuple):
    box: Box  # around the part, at full size
    margins: complex  # what its dimensions and its caption add to its size on paper
    caption_width: float
    least_size: complex  # it is drawn at least as large as just fits into this
    draw: Callable[[Box, float], list[PaperMark]]  # in this box on the page, at this scale
    tables: Sequence[PaperTable] = ()

    def size(self, scale: float) -> complex:
        width = max(self.box.width * scale + self.margins.real, self.caption_width)
        return complex(width, self.box.height * scale + self.margins.imag)


class _Entry(NamedTuple):
    figure: Figure
    scales: list[float]  # that it may have, the smallest first
    heights: list[RowHeights]  # of its tables


def figure_pages(kind: str, figures: Sequence[Figure], job: DrawingJob, width: float) -> list[Page]:
    """The tables go along the bottom of their figure's page, in columns of about this width."""
    paper = job.paper
    columns = table_columns(paper, width)
    scales = [scale for scale in fine_scales(job.notation.inches) if scale <= _LARGEST_SCALE]
    entries = [
        _Entry(
            figure,
            _scales_for(figure, scales),
            [row_heights(table, columns[0].width, SMALL) for table in figure.tables if table.rows],
        )
        for figure in figures
    ]
    areas = [
        (size := figure.size(own[0])).real * size.imag + columns[0].width * _total(heights)
        for figure, own, heights in entries
    ]
    middles = [end - area / 2 for end, area in zip(accumulate(areas), areas, strict=True)]
    count = int(sum(areas) / (paper.frame.width * paper.frame.height)) + 1
    while True:
        numbered = zip(
            (int(middle / sum(areas) * count) for middle in middles), entries, strict=True
        )
        groups = [[entry for _, entry in run] for _, run in groupby(numbered, lambda pair: pair[0])]
        rooms = [_room_for(group, paper, columns) for group in groups]
        if all(room or len(group) == 1 for room, group in zip(rooms, groups, strict=True)):
            break
        count += 1
    pages = []
    for group, found in zip(groups, rooms, strict=True):
        used, room = found or _overflowing(group[0], paper, columns)
        tables = [table for entry in group for table in entry.figure.tables]
        marks, rest = flow(tables, used, SMALL)
        pages.append(Page(kind, _drawn(group, room) + marks))
        while rest:
            marks, rest = flow(rest, columns, SMALL)
            pages.append(Page(kind, marks))
    return pages


def table_columns(paper: Paper, width: float) -> list[Box]:
    """Divide a whole page into equal columns. Those that reach the title block stop above it."""
    block = right_room(paper)
    return [
        column._replace(bottom=block.bottom) if column.right > block.left + 1e-6 else column
        for column in columns_of(paper.frame, width)
    ]


def _scales_for(figure: Figure, scales: list[float]) -> list[float]:
    box, least = figure.box, figure.least_size
    limit = min(least.real / box.width, least.imag / box.height)
    first = next((scale for scale in scales if scale <= limit), scales[-1])
    return [scale for scale in reversed(scales) if scale >= first]


def _total(heights: Sequence[RowHeights]) -> float:
    return sum(head + sum(rows) for head, rows in heights)


def _room_for(
    group: list[_Entry], paper: Paper, columns: list[Box]
) -> tuple[list[Box], Room] | None:
    """Return the columns that the tables take, and the room for the figures, if all fit."""
    heights = [each for entry in group for each in entry.heights]
    block, inner = right_room(paper), grown(paper.frame, -1.0)
    sizes = [figure.size(scales[0]) for figure, scales, _ in group]
    if not heights:
        used, room = columns[:0], Room(inner, complex(block.left, block.bottom))
    elif _total(heights) < block.height and columns[-1].width >= block.width - 1e-6:
        column = columns[-1]._replace(top=block.bottom + _total(heights) + 1e-3)
        used, room = [column], Room(inner, complex(column.left - 1, column.top + 1))
    else:
        used, room = _band(level_top(heights, [c.bottom for c in columns]), paper, columns)
    return (used, room) if pack(sizes, room) else None


def _band(top: float, paper: Paper, columns: list[Box]) -> tuple[list[Box], Room]:
    block = right_room(paper)
    room = Room(grown(paper.frame._replace(bottom=top), -1.0), complex(block.left, block.bottom))
    return [column._replace(top=top) for column in columns], room


def _overflowing(entry: _Entry, paper: Paper, columns: list[Box]) -> tuple[list[Box], Room]:
    """Tables that need pages of their own fill them. Only what is over stays with the figure."""
    page = _PAGE_SHARE * sum(column.height for column in columns)
    over = _total(entry.heights) % page / len(columns)
    highest = paper.frame.top - entry.figure.size(entry.scales[0]).imag - 3
    top = over + sum(column.bottom for column in columns) / len(columns)
    return _band(top if top < highest else paper.frame.bottom, paper, columns)


def _drawn(group: list[_Entry], room: Room) -> list[PaperMark]:
    """The figure with the smallest scale is enlarged, again and again, until none can be."""
    steps = [0] * len(group)
    sizes = [figure.size(scales[0]) for figure, scales, _ in group]
    growing = {index for index, entry in enumerate(group) if len(entry.scales) > 1}
    while growing:
        index = min(growing, key=lambda n: (group[n].scales[steps[n]], -sizes[n].imag))
        figure, scales, _ = group[index]
        larger = [*sizes[:index], figure.size(scales[steps[index] + 1]), *sizes[index + 1 :]]
        if fits := pack(larger, room):
            sizes = larger
            steps[index] += 1
        if not fits or steps[index] == len(scales) - 1:
            growing.remove(index)
    return [
        mark
        for (figure, scales, _), step, cell in zip(group, steps, spread(sizes, room), strict=True)
        for mark in figure.draw(cell, scales[step])
    ]
