"""A page after the first, and the areas that it is divided into."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.geometry.curves import Box
from ..paper.formats import COLUMN_WIDTH, NOTICE_HEIGHT, Paper
from ..paper.lettering import SMALL
from ..paper.marks import PaperMark
from ..paper.tables import PaperTable, flow

NARROW, WIDE = COLUMN_WIDTH / 2, COLUMN_WIDTH  # the two usual widths of a table


class Page(NamedTuple):
    kind: str  # such as "Blank". Saved documents name their pages by it, so it never changes
    marks: list[PaperMark]
    scale: float | None = None  # for the title block, if all that it shows has one scale


def left_room(paper: Paper) -> Box:
    """Return all that lies to the left of the title block."""
    return paper.frame._replace(right=paper.column.left)


def right_room(paper: Paper) -> Box:
    """Return what lies above the title block and above the strip that is kept for a notice."""
    return paper.column._replace(bottom=paper.column.bottom + NOTICE_HEIGHT)


def notice_place(paper: Paper) -> complex:
    """Return the middle of the strip where a page says that it is out of date."""
    return complex(paper.column.center.real, paper.column.bottom + NOTICE_HEIGHT / 2)


def columns_of(room: Box, width: float) -> list[Box]:
    """Divide a room into columns of about that width."""
    count = max(round(room.width / width), 1)
    step = room.width / count
    return [
        room._replace(left=room.left + index * step, right=room.left + (index + 1) * step)
        for index in range(count)
    ]


def columns_across(paper: Paper, width: float) -> list[Box]:
    """Divide a whole page into columns of about that width."""
    return columns_of(left_room(paper), width) + columns_of(right_room(paper), width)


def continued(
    kind: str, tables: Sequence[PaperTable], paper: Paper, width: float
) -> Iterator[Page]:
    """Return as many pages as it takes for the tables that were left over."""
    while tables:
        marks, tables = flow(tables, columns_across(paper, width), SMALL)
        yield Page(kind, marks)
