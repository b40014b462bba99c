"""The pages that hold, in full, the notes that are too long for the first page."""

from __future__ import annotations

from ...core.geometry.curves import Box
from ..paper.lettering import HEADING, TEXT, wrapped
from ..paper.marks import PaperMark, Text, grown
from ..views.job import DrawingJob
from .first_tables import notes_left_over
from .page import WIDE, Page, columns_across

_PADDING = 3.0  # around a column, in mm
_LINE_HEIGHT = 5.0

_TextLine = tuple[str, float]  # a line of text and its font size


def note_pages(job: DrawingJob) -> list[Page]:
    """Return as many pages as those notes fill, which is usually none."""
    columns = [grown(column, -_PADDING) for column in columns_across(job.paper, WIDE)]
    width = min(column.width for column in columns)
    lines: list[_TextLine] = []
    for title, note in notes_left_over(job).items():
        lines.append((f"{title} OF SHEET 1", HEADING))
        lines += [(line, TEXT) for line in wrapped(note, width)]
    pages = []
    while lines:
        marks: list[PaperMark] = []
        for column in columns:
            count = int(column.height / _LINE_HEIGHT) - 1  # the last line is kept for the pointer
            marks += _written(lines[:count], column)
            lines = lines[count:]
        if lines:
            corner = complex(columns[-1].right, columns[-1].bottom)
            marks.append(Text("CONTINUED ON THE NEXT SHEET", corner, anchor=1.0))
        pages.append(Page("Notes", marks))
    return pages


def _written(lines: list[_TextLine], column: Box) -> list[Text]:
    return [
        Text(text, complex(column.left, column.top - number * _LINE_HEIGHT), size, anchor=0.0)
        for number, (text, size) in enumerate(lines, 1)
    ]
