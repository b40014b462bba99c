"""The pages from which the blank is laid out or checked."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.blade.narrows import slot_figure
from ...core.geometry.curves import Box, Line
from ...core.parts.listing import ListedPart
from ..paper.canvas import Canvas
from ..paper.formats import fine_scales, scale_text
from ..paper.lettering import HEADING, SMALL, width_of
from ..paper.marks import Text, grown
from ..paper.tables import flow
from ..views import flat_part
from ..views.forming_lines import fold_lines, line_key
from ..views.job import DrawingJob
from ..views.measurements import PartMeasurements, measure_part
from ..views.relief import RELIEF_HEIGHT, relief_detail
from ..views.tracing import trace_loop
from .page import NARROW, Page, columns_of, continued, left_room, right_room

_CAPTION_LINE = 5.0  # the height of a line of text under the blank, in mm
_PIECE_CAPTION = 6.0  # the height of the caption of a separate panel
_NOTE_COUNT = 3  # under the blank's caption


class _BlankPiece(NamedTuple):
    """The whole blank, or one panel of it if they are cut apart."""

    item: ListedPart
    lines: dict[str, Line]
    measured: PartMeasurements
    caption: str  # a separate panel's cut file; empty for a whole blank


def blank_pages(job: DrawingJob) -> list[Page]:
    paper, pieces = job.paper, _pieces(job)
    right, reserved = right_room(paper), RELIEF_HEIGHT if job.blade.blank.bends else 0.0
    # The blank goes across the whole page, or else left of the title block, as large as it fits.
    rooms = [paper.frame._replace(bottom=right.bottom + reserved), left_room(paper)]
    scale, room, cells = next(
        (scale, room, cells)
        for scale in fine_scales(job.notation.inches)
        for room in rooms
        if (cells := _cells_in_rows(pieces, grown(room, -1.0), scale))
    )
    bottom = min(cell.bottom for cell in cells)
    canvas = Canvas(room._replace(bottom=bottom))
    for piece, cell in zip(pieces, cells, strict=True):
        _draw(canvas, job, piece, cell, scale)
    marks, middle = canvas.marks, room.center.real
    marks.append(
        Text(f"BLANK, WORKING FACE UP {scale_text(scale)}", complex(middle, bottom - 4), HEADING)
    )
    for index, note in enumerate(_notes(job, scale)):
        marks.append(
            Text(note, complex(middle, bottom - 4 - (index + 1) * (_CAPTION_LINE - 1)), SMALL)
        )
    bottom -= (_NOTE_COUNT + 1) * _CAPTION_LINE
    right = right._replace(top=bottom) if room is rooms[0] else right
    marks += relief_detail(job, right._replace(top=right.bottom + reserved))
    columns = columns_of(left_room(paper)._replace(top=bottom), NARROW)
    columns += columns_of(right._replace(bottom=right.bottom + reserved), NARROW)
    tables, rest = flow([t for piece in pieces for t in piece.measured.tables], columns, SMALL)
    return [Page("Blank", marks + tables, scale), *continued("Blank", rest, paper, NARROW)]


def _pieces(job: DrawingJob) -> list[_BlankPiece]:
    blank = job.blade.blank
    items = job.blade.items[: len(blank.outlines)]
    reliefs = [bend.relief for bend in blank.bends if bend.relief]
    pieces = []
    for index, item in enumerate(items):
        lines = _lines(job, range(len(blank.panels)) if len(items) == 1 else [index])
        title, caption = (f"P{item.number} ", job.files[index]) if len(items) > 1 else ("", "")
        measured = measure_part(title, item.outline, item.holes, lines, job.notation, reliefs)
        pieces.append(_BlankPiece(item, lines, measured, caption))
    return pieces


def _lines(job: DrawingJob, panels: Sequence[int]) -> dict[str, Line]:
    """Return the lines to mark on these panels, each from end to end, by their names.

    B is a bend, T and F are the tangent lines at the lip and the foot, and C is a check line.
    """
    lines = {f"B{number}": line for number, line in enumerate(job.bend_lines, 1)}
    for letter, each in zip("TF", job.tangents, strict=False):
        for index in panels:
            if runs := each[index]:
                lines[f"{letter}{index + 1}"] = Line(runs[0].start, runs[-1].end)
    lines |= {f"C{index + 1}": check.line for index in panels if (check := job.checks[index])}
    ribs = enumerate(job.blade.blank.ribs, 1)
    return lines | {f"Rib {n}": rib for n, rib in ribs if job.rib_panels[n - 1] in panels}


def _cells_in_rows(pieces: list[_BlankPiece], room: Box, scale: float) -> list[Box]:
    """Return a box for each piece, in rows from the top, or [] if they and the notes do not fit."""
    rows: list[list[complex]] = [[]]
    for piece in pieces:
        size = flat_part.size_of(piece.measured.box, scale)
        if piece.caption:
            size += 1j * _PIECE_CAPTION
        size = complex(max(size.real, width_of(f"P00 {piece.caption}", SMALL) + 2), size.imag)
        if size.real > room.width:
            return []
        if sum(each.real for each in rows[-1]) + size.real > room.width:
            rows.append([])
        rows[-1].append(size)
    cells, top = [], room.top
    for row in rows:
        left, height = room.center.real - sum(row).real / 2, max(size.imag for size in row)
        for size in row:
            cells.append(Box(left, left := left + size.real, top - height, top))
        top -= height
    return cells if top - (_NOTE_COUNT + 1) * _CAPTION_LINE >= room.bottom else []


def _draw(canvas: Canvas, job: DrawingJob, piece: _BlankPiece, cell: Box, scale: float) -> None:
    item, lines, measured, caption = piece
    if caption:
        canvas.add(
            Text(f"P{item.number} {caption}", complex(cell.center.real, cell.bottom + 2), SMALL)
        )
        cell = cell._replace(bottom=cell.bottom + _PIECE_CAPTION)
    pose = flat_part.pose_in(cell, measured.box, scale)
    tagged = {name: line.placed(pose) for name, line in lines.items() if name[0] != "C"}
    canvas.add(*fold_lines(job, pose, item.number - 1 if caption else None))
    loops = [trace_loop(loop, scale) for loop in (item.outline, *item.holes)]
    flat_part.draw_part(canvas, loops, measured, pose, job.notation)
    flat_part.tag_points(canvas, measured, pose)
    for name, line in tagged.items():
        canvas.label_line(name, line, SMALL)


def _notes(job: DrawingJob, scale: float) -> list[str]:
    blade, count = job.blade, len(job.blade.blank.outlines)
    cutting = [f"Cut file: {job.files[0]}."] if count == 1 else []
    cutting.append("Drawn to size; the cutting software adds the kerf.")
    if blade.blank.slit_lines:
        cutting.append("Take the slits from the cut file.")
    if blade.slot:
        slot = slot_figure(blade.slot.width, job.notation.inches)
        cutting.append(f"Narrowest slot, and so the widest kerf: {slot}.")
    where = "the rectangle around the blank" if count == 1 else "the rectangle around each panel"
    return [
        line_key(job, scale, with_bumps=False, with_arrows=False)
        + " Ticks: ordinates. Lines C are drawn on the forming page.",
        f"X and Y are from 0, at the lower left of {where}. Corners run counterclockwise.",
        " ".join(cutting),
    ]
