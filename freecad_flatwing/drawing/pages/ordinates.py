"""The pages from which the blank and the parts are marked out by hand."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.geometry.curves import Box
from ...core.parts.listing import ListedPart
from ..paper.canvas import Canvas
from ..paper.formats import scale_text
from ..paper.lettering import SMALL, shortened, width_of
from ..paper.marks import PaperMark, Pen, Text, dashed
from ..paper.tables import PaperTable
from ..views import flat_part
from ..views.blank_pieces import BlankPiece, measure_piece, pieces_of, tag_lines
from ..views.flat_part import TAG_MARGINS
from ..views.job import DrawingJob
from ..views.measurements import PartMeasurements, measure_part
from ..views.tracing import trace_loop
from .figures import Figure, figure_pages
from .first_tables import is_parts_list_left_over
from .page import Page

# In mm of paper.
TABLE_WIDTH = 50.0
_CAPTION_HEIGHT, _CAPTION_WIDTH = 4.5, 70.0
_LEAST_BLANK, _LEAST_PART = 150 + 65j, 85 + 60j
_FEW_ROWS = 24
_PENS = {"B": Pen.BEND, "T": Pen.TANGENT, "F": Pen.TANGENT, "R": Pen.RIB}


def ordinate_pages(job: DrawingJob) -> list[Page]:
    if few_ordinates(job) or has_lone_part(job):
        return []
    return figure_pages("Ordinates", ordinate_figures(job), job, TABLE_WIDTH)


def has_lone_part(job: DrawingJob) -> bool:
    """One flat part cannot fill a page, so it shares that with the ordinates."""
    items = job.blade.items
    return len(items) == 2 and bool(items[1].plates) and not is_parts_list_left_over(job)


def ordinate_figures(job: DrawingJob) -> list[Figure]:
    measured = [(piece.item, measure_piece(job, piece), piece) for piece in pieces_of(job)]
    figures = [_figure(job, *each) for each in measured]
    all_measured = [each for _, each, _ in measured]
    for item in job.blade.items[len(figures) :]:
        title = f"PART {item.number}: "
        all_measured.append(measure_part(title, item.outline, item.holes, {}, job.notation))
        figures.append(_figure(job, item, all_measured[-1]))
    figures[0] = figures[0]._replace(tables=[key_table(all_measured), *figures[0].tables])
    return figures


def few_ordinates(job: DrawingJob) -> PartMeasurements | None:
    """Return the ordinates of a lone, plain blank, if they are too few for a page of their own."""
    if len(job.blade.items) > 1 or job.blade.blank.bends:
        return None
    measured = measure_piece(job, pieces_of(job)[0])
    return measured if sum(len(table.rows) for table in measured.tables) <= _FEW_ROWS else None


def key_table(measured: Sequence[PartMeasurements]) -> PaperTable:
    sentences = [
        "X and Y are from 0, at the lower left of the rectangle around a part.",
        "Corners run counterclockwise. An edge is straight unless noted.",
    ]
    if any(row[0] == "H3" for each in measured for row in each.tables[1].rows):
        sentences.append("Holes run from left to right.")
    if any(each.ordinates for each in measured):
        sentences.append("Ticks show the ordinates of curves.")
    if any(row[0][0] == "C" for each in measured for row in each.tables[2].rows):
        sentences.append("Lines C are drawn on the forming page.")
    return PaperTable("TO MARK OUT BY HAND", (1,), [(" ".join(sentences),)])


def _figure(
    job: DrawingJob, item: ListedPart, measured: PartMeasurements, piece: BlankPiece | None = None
) -> Figure:
    box = measured.box
    if piece:
        name = f"{piece.name or 'BLANK'}, WORKING FACE UP"
    else:
        name = shortened(f"{item.number}: {item.name.upper()}", _CAPTION_WIDTH, SMALL)

    def draw(cell: Box, scale: float) -> list[PaperMark]:
        room = cell._replace(bottom=cell.bottom + _CAPTION_HEIGHT)
        canvas, pose = Canvas(cell), flat_part.pose_in(room, box, scale, TAG_MARGINS)
        low = room.center.imag - flat_part.size_of(box, scale, TAG_MARGINS).imag / 2
        canvas.add(Text(f"{name} {scale_text(scale)}", complex(cell.center.real, low - 2.5), SMALL))
        outline = job.cuts[item.number - 1] if piece else trace_loop(item.outline, scale)
        flat_part.draw_cuts(canvas, outline, item.holes, pose)
        for tag, line in piece.lines.items() if piece else ():
            if tag[0] in _PENS:
                canvas.add(dashed([line.placed(pose)], _PENS[tag[0]]))
        flat_part.tag_points(canvas, measured, pose)
        if piece:
            tag_lines(canvas, piece, pose)
        return canvas.marks

    around = flat_part.size_of(box, 0.0, TAG_MARGINS) + 1j * _CAPTION_HEIGHT
    least = _LEAST_BLANK if piece and not piece.name else _LEAST_PART
    return Figure(box, around, width_of(f"{name} 1:000", SMALL) + 3, least, draw, measured.tables)
