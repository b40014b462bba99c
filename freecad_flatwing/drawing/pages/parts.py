"""The pages of the flat parts: each bar, rib and end plate."""

from __future__ import annotations

from ...core.geometry.curves import Box
from ...core.parts.listing import Item
from ..paper.canvas import Canvas
from ..paper.formats import fine_scales, scale_text
from ..paper.lettering import SMALL, TEXT, shortened
from ..paper.marks import PaperMark, Text, grown
from ..paper.tables import PaperTable, flow, height_of
from ..views import flat_part
from ..views.job import DrawingJob
from ..views.measurements import PartMeasurements, measure_part
from ..views.tracing import trace_loop
from .page import NARROW, Page, columns_of, continued, left_room, right_room

_CAPTION = 10.0
_LONG = 2.5  # a part that is this many times as wide as it is high gets a row to itself
_ROWS, _ACROSS = 5, 3  # of a page; an upright part takes three rows and one place across


def parts_pages(job: DrawingJob) -> list[Page]:
    waiting = [
        (item, measure_part(f"PART {item.number}: ", item.outline, item.holes, {}, job.notation))
        for item in job.blade.items
        if item.plates
    ]
    columns, pages = columns_of(right_room(job.paper), NARROW), []
    while waiting:
        cells = _cells([found.box for _, found in waiting], grown(left_room(job.paper), -1.0))
        marks: list[PaperMark] = []
        tables: list[PaperTable] = []
        for cell in cells:
            item, found = waiting[0]
            # A part's tables stay on its page, if they can.
            if tables and height_of(tables + found.tables, NARROW, SMALL) > 1.9 * columns[0].height:
                break
            marks += _part(job, item, found, cell)
            tables += waiting.pop(0)[1].tables
        drawn, rest = flow(tables, columns, SMALL)
        pages += [Page("Parts", marks + drawn), *continued("Parts", rest, job.paper, NARROW)]
    return pages


def _cells(boxes: list[Box], room: Box) -> list[Box]:
    """Return the cells of as many of the parts as one page takes."""
    cells: list[Box] = []
    row, width, height = 0, room.width / _ACROSS, room.height / _ROWS
    place = 0  # across the present row of upright parts
    for box in boxes:
        if box.width > _LONG * box.height:
            row, place, rows = row + 3 * bool(place), 0, 1
            left, right = room.left, room.right
        else:
            row, place, rows = (row + 3, 0, 3) if place == _ACROSS else (row, place, 3)
            left, right = room.left + place * width, room.left + (place + 1) * width
        if row + rows > _ROWS:
            break
        cells.append(Box(left, right, room.top - (row + rows) * height, room.top - row * height))
        row, place = (row + 1, 0) if rows == 1 else (row, place + 1)
    return cells


def _part(job: DrawingJob, item: Item, found: PartMeasurements, cell: Box) -> list[PaperMark]:
    room = cell._replace(bottom=cell.bottom + _CAPTION)
    scale = next(
        scale
        for scale in fine_scales(job.notation.inches)
        if (size := flat_part.size_of(found.box, scale)).real <= room.width
        and size.imag <= room.height
    )
    canvas, pose = Canvas(room), flat_part.pose_in(room, found.box, scale)
    loops = [trace_loop(loop, scale) for loop in (item.outline, *item.holes)]
    flat_part.draw_part(canvas, loops, found, pose, job.notation)
    foot = complex(
        cell.center.real, room.center.imag - flat_part.size_of(found.box, scale).imag / 2
    )
    name = f"{item.number}: {item.name.upper()} {scale_text(scale)}"
    plate = job.notation.plate(job.blade.design, item.thickness)
    details = f"Qty {item.quantity}, {plate} plate. {job.files[item.number - 1]}"
    canvas.add(Text(shortened(name, cell.width - 2), foot - 3j, TEXT))
    canvas.add(Text(shortened(details, cell.width - 2, SMALL), foot - 7.5j, SMALL))
    flat_part.tag_points(canvas, found, pose)
    return canvas.marks
