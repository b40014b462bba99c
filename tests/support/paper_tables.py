"""Set up a blade's drawing, and read the rows of its tables back from the marks."""

from itertools import groupby

from freecad_flatwing import solve
from freecad_flatwing.drawing.paper.formats import PAPERS
from freecad_flatwing.drawing.paper.marks import Text
from freecad_flatwing.drawing.paper.notation import Notation
from freecad_flatwing.drawing.views.job import DrawingJob
from freecad_flatwing.export.kit import file_name


def job_of(design, inches=False):
    blade = solve(design)
    files = [file_name(item, inches) for item in blade.items]
    return DrawingJob(blade, PAPERS["ANSI B" if inches else "ISO A3"], Notation(inches), files)


def rows_of(pages, title, heading, with_the_rest=False):
    """Return the rows under each table with this title, wherever it runs on."""
    rows = []
    for marks in pages:
        texts = [mark for mark in marks if isinstance(mark, Text) and mark.anchor == 0]
        lines = [
            [t.text for t in line] for _, line in groupby(texts, lambda t: round(t.at.imag, 3))
        ]
        for index, line in enumerate(lines):
            if line[-1] == title:
                body = lines[index + 1 :]
                body = body[
                    next(n for n, row in enumerate(body) if row[0][-1].isdigit() or "–" in row[0]) :
                ]
                for row in body:
                    if len(row) < heading or not row[1].lstrip("-")[:1].isdigit():
                        break
                    rows.append(row if with_the_rest else row[:heading])
    return rows
