"""The pages of the flat parts: each bar, rib, stiffener and end plate, and the user's own."""

from __future__ import annotations

from ...core.geometry.curves import Box
from ...core.parts.edge import EDGE
from ...core.parts.hardware import countersink_callout
from ...core.parts.listing import ListedPart
from ...text import capitalized, one_line
from ..paper.canvas import Canvas
from ..paper.formats import scale_text
from ..paper.lettering import SMALL, TEXT, shortened, width_of, wrapped
from ..paper.marks import PaperMark, Text
from ..paper.tables import PaperTable, Row
from ..views import flat_part
from ..views.details import details_of
from ..views.job import DrawingJob
from ..views.part_dimensions import Drafter
from ..views.sizes import alike
from ..views.tracing import trace_loop
from .figures import Figure, figure_pages
from .first_tables import is_parts_list_left_over, parts_table
from .ordinates import TABLE_WIDTH, has_lone_part, ordinate_figures
from .page import WIDE, Page, continued

# In mm of paper.
_CAPTION_WIDTH = 120.0  # at most
_NAME_HEIGHT, _LINE_HEIGHT = 6.0, 3.8
_LEAST_SIZE = 230 + 135j  # for a large part. A small one needs down to half of that
_LARGE = 600.0  # the height of a large part, or half its width, at full size


def parts_pages(job: DrawingJob) -> list[Page]:
    figures = [_figure(job, item) for item in job.blade.items if item.plates]
    lists = [parts_table(job)] if is_parts_list_left_over(job) else []
    tables = lists + hardware_tables(job)
    if not figures:  # a few rows alone go on the blank's page
        return list(continued("Parts", tables if lists else [], job.paper, WIDE))
    figures[0] = figures[0]._replace(tables=tables)
    if has_lone_part(job):
        return figure_pages("Parts", figures + ordinate_figures(job), job, TABLE_WIDTH)
    return figure_pages("Parts", figures, job, WIDE)


def hardware_tables(job: DrawingJob) -> list[PaperTable]:
    bought = job.blade.bought(job.notation.inches)
    rows: list[Row] = [
        (
            f"{part.number}: {capitalized(part.name)}" if part.number else capitalized(part.name),
            f"{part.size}. {part.note}" if part.number and part.note else part.size,
            length if part.length else "-",
            str(part.quantity),
        )
        for part, length in zip(
            bought, alike([p.length for p in bought], job.notation), strict=True
        )
    ]
    heading = ("Part", "Size", "Length", "Qty")
    return [PaperTable("TO BUY OR SAW", (5, 5, 3, 2), rows, heading)] if rows else []


def _figure(job: DrawingJob, item: ListedPart) -> Figure:
    box = item.box
    details = details_of(item.outline, item.holes, box)
    margins = flat_part.margins_for(details)
    name = shortened(f"{item.number}: {item.name.upper()}", _CAPTION_WIDTH - 15)
    lines = [line for note in _notes(job, item) for line in wrapped(note, _CAPTION_WIDTH, SMALL)]
    caption_height = _NAME_HEIGHT + _LINE_HEIGHT * len(lines)
    caption_width = max(width_of(f"{name} 1:000"), *(width_of(line, SMALL) for line in lines))

    def draw(cell: Box, scale: float) -> list[PaperMark]:
        room = cell._replace(bottom=cell.bottom + caption_height)
        pose = flat_part.pose_in(room, box, scale, margins)
        foot = complex(
            cell.center.real, room.center.imag - flat_part.size_of(box, scale, margins).imag / 2
        )
        canvas, outline = Canvas(cell), trace_loop(item.outline, scale)
        canvas.add(Text(f"{name} {scale_text(scale)}", foot - 4j, TEXT))
        for number, line in enumerate(lines, 1):
            canvas.add(Text(line, foot - 1j * (4.4 + _LINE_HEIGHT * number), SMALL))
        flat_part.draw_cuts(canvas, outline, item.holes, pose)
        flat_part.draw_overall_sizes(canvas, outline, box, pose, margins, job.notation)
        Drafter(canvas, pose, job.notation).dimension(details)
        return canvas.marks

    around = flat_part.size_of(box, 0.0, margins) + 1j * caption_height
    share = min(max(box.width / 2, box.height) / _LARGE, 1.0) ** 0.5
    return Figure(box, around, caption_width + 4, _LEAST_SIZE * max(share, 0.5), draw)


def _notes(job: DrawingJob, item: ListedPart) -> list[str]:
    plate = job.notation.plate(item.thickness, item.material)
    material = "plate" if item.material == job.blade.design.material else one_line(item.material)
    notes = [f"Qty {item.quantity}, {plate} {material}. {job.files[item.number - 1]}"]
    bolted = {bar.role for bar in job.blade.parts.plates.get(EDGE, ()) if bar.holes}
    return [*notes, countersink_callout(item)] if item.plates[-1].role in bolted else notes
