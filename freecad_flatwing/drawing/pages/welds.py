"""The page that shows each kind of joint in section, and one bolt of the cutting edge."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from ...core.geometry.curves import Box
from ...core.geometry.vectors import Vec
from ...core.parts.bolts import center_of
from ...core.parts.edge import EDGE
from ...core.parts.hardware import fasteners
from ...core.welds.listing import welds_of
from ...core.welds.weld import Site, Weld
from ..paper.formats import scale_text
from ..paper.lettering import HEADING, SMALL, TEXT, wrapped
from ..paper.marks import PaperMark, Stroke, Text, grown, rectangle
from ..paper.tables import PaperTable, height_of, stacked
from ..paper.weld_symbols import WeldSymbol
from ..views.bolt_section import bolt_section
from ..views.job import DrawingJob
from ..views.weld_map import LEAST_MAP_HEIGHT, weld_map
from ..views.weld_sections import CutView, weld_section
from .page import Page, left_room, right_room
from .weld_captions import NAMES, bolt_caption, caption_of, parts_named, symbol_of
from .weld_key import weld_key

_MOST_ON_A_PAGE = 9
_PADDING = 2.5  # in mm
_ROOMY = 100.0  # in mm: in a higher cell, each sentence has a line of its own


class _Detail(NamedTuple):
    title: str
    caption: list[str]
    spot: Vec
    symbol: WeldSymbol | None
    draw: Callable[[Box, float], CutView]  # given its room and a font size


def weld_pages(job: DrawingJob) -> list[Page]:
    welds = welds_of(job.blade, job.notation.inches)
    details = [_weld_detail(job, weld) for weld in welds if weld.site is not Site.OWN_PART]
    tagged = [(f"W{n}", detail) for n, detail in enumerate([*details, *_bolt_detail(job)], 1)]
    count = math.ceil(len(tagged) / _MOST_ON_A_PAGE)
    shares = _in_shares(len(tagged), count)
    return [_page(job, dict(tagged[share]), welds) for share in shares]


def _in_shares(total: int, count: int) -> list[slice]:
    return [slice(total * n // count, total * (n + 1) // count) for n in range(count)]


def _weld_detail(job: DrawingJob, weld: Weld) -> _Detail:
    if job.weld_notes.strip():  # they may ask for other welds, so only the bare joint is shown
        groove = weld.groove and weld.groove._replace(bevel=0.0, root_face=0.0)
        weld = weld._replace(near=None, far=None, stitch=None, groove=groove)
    symbol = symbol_of(weld, job)
    draw = partial(weld_section, weld, symbol, job.notation)
    return _Detail(NAMES[weld.site][0], caption_of(weld, job), weld.spot, symbol, draw)


def _bolt_detail(job: DrawingJob) -> Iterator[_Detail]:
    design, bars = job.blade.design, job.blade.parts.plates.get(EDGE, [])
    if design.thickness and (bought := fasteners(design, bars, job.notation.inches)):
        bar = max(bars, key=lambda bar: len(bar.holes))
        hole = center_of(bar.holes[len(bar.holes) // 2])
        yield _Detail(
            "THROUGH A BOLT",
            bolt_caption(bought[0], job),
            bar.frame.point(hole.real, hole.imag),
            None,
            lambda room, _: bolt_section(design, bought[0].length, room, job.notation),
        )


def _page(job: DrawingJob, details: dict[str, _Detail], welds: Sequence[Weld]) -> Page:
    left, right = left_room(job.paper), right_room(job.paper)
    sizes = (TEXT, SMALL) if len(details) > 4 else (HEADING, TEXT if len(details) > 1 else HEADING)
    marks: list[PaperMark] = []
    for (tag, detail), cell in zip(details.items(), _cells(left, len(details)), strict=True):
        marks += _cell(tag, detail, cell, *sizes)
    symbols = [detail.symbol for detail in details.values() if detail.symbol]
    notes = [PaperTable("WELDS", (1,), [(note,) for note in _notes(job, welds, symbols)])]
    key, level = weld_key(symbols, right._replace(top=right.top - height_of(notes, right.width)))
    marks += stacked(notes, right) + key
    if level - right.bottom > LEAST_MAP_HEIGHT:
        spots = {tag: detail.spot for tag, detail in details.items()}
        marks += weld_map(job.blade, spots, right._replace(top=level), job.notation.inches)
    return Page("Welds", marks)


def _cells(room: Box, count: int) -> Iterator[Box]:
    """Divide a room into rows, and each row into cells. The last rows have the most."""
    rows = _in_shares(count, 3 if count > 4 else min(count, 2))
    height = room.height / len(rows)
    for n, row in enumerate(rows):
        width, top = room.width / (row.stop - row.start), room.top - n * height
        for index in range(row.stop - row.start):
            yield Box(room.left + index * width, room.left + (index + 1) * width, top - height, top)


def _cell(tag: str, detail: _Detail, cell: Box, large: float, small: float) -> list[PaperMark]:
    room = grown(cell, -_PADDING)
    is_roomy = room.height > _ROOMY
    paragraphs = detail.caption if is_roomy else [" ".join(detail.caption)]
    lines = [line for text in paragraphs for line in wrapped(text, room.width, small)]
    top, bottom = room.top - large, room.bottom + 1.2 * small * len(lines)
    section = detail.draw(room._replace(bottom=bottom, top=top - 2), large)
    title = f"{tag}  {detail.title} {scale_text(section.scale)}"
    return [
        Stroke(rectangle(cell)),
        Text(title, complex(room.left, top + 0.2 * large), large, 0.0),
        *section.marks,
        *(
            Text(line, complex(room.left, bottom - 1.2 * small * n), small, 0.0)
            for n, line in enumerate(lines, 1)
        ),
    ]


def _notes(job: DrawingJob, welds: Sequence[Weld], symbols: Sequence[WeldSymbol]) -> Iterator[str]:
    if job.weld_notes.strip():
        if welds:
            yield "Weld as note 1 on sheet 1 says. The joints are shown as cut, with no weld."
        return
    if symbols:
        manner = "AWS A2.4" if job.notation.inches else "ISO 2553, system A"
        yield (
            "These sizes are a starting point, and not a design for strength. "
            f"The symbols are in the manner of {manner}."
        )
    for own in (weld for weld in welds if weld.site is Site.OWN_PART):
        numbers = parts_named(job, (run.role for run in own.runs))
        yield f"{numbers}, added to the blade: weld or fasten to suit."
