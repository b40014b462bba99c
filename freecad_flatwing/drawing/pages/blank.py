"""The page that shows the blank, as large as it fits, with its dimensions."""

from __future__ import annotations

from typing import NamedTuple

from ...core.blade.narrows import slot_figure
from ...core.geometry.curves import Box
from ..paper.canvas import Canvas
from ..paper.formats import fine_scales, scale_text
from ..paper.lettering import HEADING, SMALL, width_of
from ..paper.marks import PaperMark, Text, grown
from ..paper.tables import PaperTable, flow, height_of, level_top, row_heights, stacked
from ..views import flat_part
from ..views.blank_dimensions import blank_details, dimension_levels
from ..views.blank_pieces import BlankPiece, pieces_of, tag_lines
from ..views.details import Details
from ..views.forming_lines import fold_lines, line_key
from ..views.job import DrawingJob
from ..views.margins import Margins
from ..views.measurements import PartMeasurements
from ..views.part_dimensions import Drafter
from ..views.relief import relief_detail
from .first_tables import is_parts_list_left_over
from .ordinates import few_ordinates, key_table
from .page import NARROW, Page, columns_of, left_room, right_room
from .parts import hardware_tables

# In mm of paper.
_CAPTION_HEIGHT = 9.0
_PIECE_CAPTION = 6.0  # the height of the caption of a separate panel


class _Drawn(NamedTuple):
    piece: BlankPiece
    box: Box  # around it, at full size
    details: Details
    margins: Margins
    caption: str  # a separate panel's name and cut file


def blank_pages(job: DrawingJob) -> list[Page]:
    paper, ordinates = job.paper, few_ordinates(job)
    pieces = [_to_draw(job, piece) for piece in pieces_of(job)]
    tables, top = _foot_of_page(job, ordinates)
    marks: list[PaperMark] = []
    room = grown(paper.frame._replace(bottom=top + _CAPTION_HEIGHT), -1.0)
    scale, cells = next(
        (scale, cells)
        for scale in fine_scales(job.notation.inches)
        if (cells := _cells_in_rows(pieces, room, scale))
    )
    for piece, cell in zip(pieces, cells, strict=True):
        marks += _draw(job, piece, cell, scale, ordinates)
    foot = complex(room.center.real, min(cell.bottom for cell in cells) - 6)
    marks.append(Text(f"BLANK, WORKING FACE UP {scale_text(scale)}", foot, HEADING))
    return [Page("Blank", marks + tables, scale)]


def _to_draw(job: DrawingJob, piece: BlankPiece) -> _Drawn:
    box = piece.item.box if piece.name else job.blade.blank.box
    details = blank_details(job, piece, box)
    caption = f"{piece.name} {job.files[piece.item.number - 1]}" if piece.name else ""
    return _Drawn(piece, box, details, flat_part.margins_for(details), caption)


def _foot_of_page(
    job: DrawingJob, ordinates: PartMeasurements | None
) -> tuple[list[PaperMark], float]:
    """Return the notes, the relief and any tables too short for a page; and how high they reach."""
    block = right_room(job.paper)
    strip = left_room(job.paper)._replace(top=block.bottom)
    left, right = columns_of(strip, strip.width / 2)
    tables = [PaperTable("NOTES", (1,), [(note,) for note in _notes(job, bool(ordinates))])]
    if not any(item.plates for item in job.blade.items) and not is_parts_list_left_over(job):
        tables += hardware_tables(job)
    top = left.bottom + height_of(tables, left.width, SMALL)
    marks = stacked(tables, left._replace(top=top), SMALL) + relief_detail(job, right)
    if ordinates:
        tables, columns = [key_table([ordinates]), *ordinates.tables], columns_of(right, NARROW)
        heights = [row_heights(table, columns[0].width, SMALL) for table in tables]
        level = level_top(heights, [column.bottom for column in columns])
        marks += flow(tables, [column._replace(top=level) for column in columns], SMALL)[0]
        top = max(top, level)
    return marks, max(top, block.bottom)


def _cells_in_rows(pieces: list[_Drawn], room: Box, scale: float) -> list[Box]:
    """Return a box for each piece, in rows in their order, or [] if they do not fit."""
    rows: list[list[complex]] = [[]]
    for _, box, _, margins, caption in pieces:
        size = flat_part.size_of(box, scale, margins) + 1j * _PIECE_CAPTION * bool(caption)
        size = complex(max(size.real, width_of(caption, SMALL) + 2), size.imag)
        if size.real > room.width:
            return []
        if sum(each.real for each in rows[-1]) + size.real > room.width:
            rows.append([])
        rows[-1].append(size)
    heights = [max(size.imag for size in row) for row in rows]
    if sum(heights) > room.height:
        return []
    cells, top = [], room.center.imag + sum(heights) / 2
    for row, height in zip(rows, heights, strict=True):
        left, gap = room.left, (room.width - sum(row).real) / len(row)
        for size in row:
            cells.append(Box(left, left := left + size.real + gap, top - height, top))
        top -= height
    return cells


def _draw(
    job: DrawingJob, drawn: _Drawn, cell: Box, scale: float, ordinates: PartMeasurements | None
) -> list[PaperMark]:
    piece, box, details, margins, caption = drawn
    canvas, index = Canvas(cell), piece.item.number - 1
    if caption:
        canvas.add(Text(caption, complex(cell.center.real, cell.bottom + 2), SMALL))
        cell = cell._replace(bottom=cell.bottom + _PIECE_CAPTION)
    pose = flat_part.pose_in(cell, box, scale, margins)
    canvas.add(*fold_lines(job, pose, index if caption else None))
    flat_part.draw_cuts(canvas, job.cuts[index], piece.item.holes, pose)
    flat_part.draw_overall_sizes(canvas, job.cuts[index], box, pose, margins, job.notation)
    if ordinates:
        flat_part.tag_points(canvas, ordinates, pose)
    drafter = Drafter(canvas, pose, job.notation)
    dimension_levels(drafter, job, piece)
    drafter.dimension(details)
    tag_lines(canvas, piece, pose)
    return canvas.marks


def _notes(job: DrawingJob, has_ordinates: bool) -> list[str]:
    blade = job.blade
    notes = [f"Cut file: {job.files[0]}."] if len(blade.blank.outlines) == 1 else []
    notes.append("Drawn to size; the cutting software adds the kerf.")
    if blade.blank.slit_lines:
        notes.append("Take the slits from the cut file.")
    if blade.slot:
        slot = slot_figure(blade.slot.width, job.notation.inches)
        notes.append(f"The skin's narrowest slot or hole: {slot}. No kerf may be wider.")
    if not has_ordinates:
        notes.append("The ordinates on the last sheets are for marking out by hand.")
    return [*notes, line_key(job, 1.0, with_bumps=False, with_arrows=False)]
