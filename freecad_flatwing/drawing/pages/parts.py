"""The pages of the flat parts: each bar, rib, stiffener and end plate."""

from __future__ import annotations

from ...core.geometry.curves import Box
from ...core.parts.edge import EDGE
from ...core.parts.hardware import countersink_callout
from ...core.parts.listing import ListedPart
from ...text import capitalized, one_line
from ..paper.canvas import Canvas
from ..paper.formats import fine_scales, scale_text
from ..paper.lettering import SMALL, TEXT, shortened
from ..paper.marks import PaperMark, Text, grown
from ..paper.tables import PaperTable, Row, flow, height_of
from ..views import flat_part
from ..views.job import DrawingJob
from ..views.measurements import PartMeasurements, measure_part
from ..views.tracing import trace_loop
from .first_tables import is_parts_list_left_over, parts_table
from .page import NARROW, WIDE, Page, columns_of, continued, left_room, right_room

_CAPTION_HEIGHT = 10.0
_LONG = 2.5  # a part that is this many times as wide as it is high gets a row to itself
_ROWS, _ACROSS = 5, 3  # the grid of a page
_UPRIGHT_ROWS = 3  # any other part is upright, and takes this many rows of one column


def parts_pages(job: DrawingJob) -> list[Page]:
    waiting = [(item, _measured(job, item)) for item in job.blade.items if item.plates]
    columns = columns_of(right_room(job.paper), NARROW)
    lists = [parts_table(job)] if is_parts_list_left_over(job) else []
    # These go beside the first parts, unless there is a page of lists or no flat part.
    beside = _hardware(job)
    if lists or not waiting:
        lists, beside = lists + beside, []
    pages = list(continued("Parts", lists, job.paper, WIDE))
    while waiting:
        cells = _cells([measured.box for _, measured in waiting], grown(left_room(job.paper), -1.0))
        marks: list[PaperMark] = []
        tables, beside = beside, []
        for cell in cells:
            item, measured = waiting[0]
            # A part waits for the next page if its tables would overfill the two columns here.
            if (
                marks
                and height_of(tables + measured.tables, NARROW, SMALL) > 1.9 * columns[0].height
            ):
                break
            marks += _part(job, item, measured, cell)
            tables += waiting.pop(0)[1].tables
        drawn, rest = flow(tables, columns, SMALL)
        pages += [Page("Parts", marks + drawn), *continued("Parts", rest, job.paper, NARROW)]
    return pages


def _measured(job: DrawingJob, item: ListedPart) -> PartMeasurements:
    title = f"PART {item.number}: "
    measured = measure_part(title, item.outline, item.holes, {}, job.notation)
    bolted = {bar.role for bar in job.blade.parts.plates.get(EDGE, ()) if bar.holes}
    if item.plates[-1].role in bolted:
        measured.tables.append(
            PaperTable(f"{title}COUNTERSINKS", (1,), [(countersink_callout(item),)])
        )
    return measured


def _hardware(job: DrawingJob) -> list[PaperTable]:
    rows: list[Row] = [
        (
            f"{part.number}: {capitalized(part.name)}" if part.number else capitalized(part.name),
            f"{part.size}. {part.note}" if part.number and part.note else part.size,
            job.notation.fine(part.length) if part.length else "-",
            str(part.quantity),
        )
        for part in job.blade.bought(job.notation.inches)
    ]
    heading = ("Part", "Size", "Length", "Qty")
    return [PaperTable("TO BUY OR SAW", (5, 5, 3, 2), rows, heading)] if rows else []


def _cells(boxes: list[Box], room: Box) -> list[Box]:
    """Given the box around each part, return a place on the page for as many as it takes."""
    cells: list[Box] = []
    width, height = room.width / _ACROSS, room.height / _ROWS
    row = column = 0  # the next free place
    for box in boxes:
        is_long = box.width > _LONG * box.height
        if column == _ACROSS or (is_long and column):
            row, column = row + _UPRIGHT_ROWS, 0
        end_row = row + (1 if is_long else _UPRIGHT_ROWS)
        if end_row > _ROWS:
            break
        cell = room._replace(bottom=room.top - end_row * height, top=room.top - row * height)
        if is_long:
            row = end_row
        else:
            left, right = room.left + column * width, room.left + (column + 1) * width
            cell, column = cell._replace(left=left, right=right), column + 1
        cells.append(cell)
    return cells


def _part(
    job: DrawingJob, item: ListedPart, measured: PartMeasurements, cell: Box
) -> list[PaperMark]:
    room = cell._replace(bottom=cell.bottom + _CAPTION_HEIGHT)
    scale = next(
        scale
        for scale in fine_scales(job.notation.inches)
        if (size := flat_part.size_of(measured.box, scale)).real <= room.width
        and size.imag <= room.height
    )
    canvas, pose = Canvas(room), flat_part.pose_in(room, measured.box, scale)
    loops = [trace_loop(loop, scale) for loop in (item.outline, *item.holes)]
    flat_part.draw_part(canvas, loops, measured, pose, job.notation)
    foot = complex(
        cell.center.real, room.center.imag - flat_part.size_of(measured.box, scale).imag / 2
    )
    name = f"{item.number}: {item.name.upper()} {scale_text(scale)}"
    plate = job.notation.plate(item.thickness, item.material)
    material = "plate" if item.material == job.blade.design.material else one_line(item.material)
    details = f"Qty {item.quantity}, {plate} {material}. {job.files[item.number - 1]}"
    canvas.add(Text(shortened(name, cell.width - 2), foot - 3j, TEXT))
    canvas.add(Text(shortened(details, cell.width - 2, SMALL), foot - 7.5j, SMALL))
    flat_part.tag_points(canvas, measured, pose)
    return canvas.marks
