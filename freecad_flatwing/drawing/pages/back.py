"""The page that shows the blade from the back, and locates all that is welded on there."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import islice, product

from ...text import capitalized
from ..paper.formats import fine_scales
from ..paper.lettering import SMALL, TEXT
from ..paper.marks import grown
from ..paper.notation import Notation
from ..paper.tables import PaperTable, Row, flow, height_of
from ..views.back import BackView
from ..views.job import DrawingJob
from ..views.places import (
    OwnPlace,
    RibPlace,
    StiffenerPlace,
    own_places,
    part_numbers,
    rib_places,
    stiffener_places,
    toe_of,
)
from .frame import assembly_table
from .page import WIDE, Page, columns_of, continued, left_room, right_room

_SCALES_TRIED = 3  # the view gives up this many scales at most, to keep the tables on its page
_RUN_OVER = 20.0  # in mm: what a table may lose where it runs on to the next column
_LEAST_LEAN = 0.05  # in degrees: any less would be printed as 0°


def frame_pages(job: DrawingJob) -> list[Page]:
    blade, paper = job.blade, job.paper
    ribs, rows, own = rib_places(blade), stiffener_places(blade), own_places(blade)
    if not (ribs or rows or own):
        return []
    numbers, view = part_numbers(blade), BackView(job, ribs, rows, own)
    tables = [
        _datums(job, has_heights=bool(rows or own), has_depths=bool(own) or _are_staggered(ribs)),
        _ribs(job, ribs, numbers),
        _stiffeners(job.notation, rows, numbers),
        _own_parts(job, own, numbers),
        assembly_table(job),
    ]
    room = grown(paper.frame._replace(bottom=right_room(paper).bottom), -1.0)
    scales = (
        scale
        for scale in fine_scales(job.notation.inches)
        if (size := view.size(scale)).real <= room.width and size.imag <= room.height
    )
    choices = list(product(islice(scales, _SCALES_TRIED), (TEXT, SMALL)))
    for scale, font_size in [*choices, choices[1]]:
        # The tables keep to the bottom, in the two columns beside the title block if they can.
        needed = height_of(tables, WIDE, font_size) / 2 + _RUN_OVER
        divide = min(room.top - view.size(scale).imag, paper.frame.bottom + needed)
        sides = (side._replace(top=divide) for side in (left_room(paper), right_room(paper)))
        columns = [column for side in sides for column in columns_of(side, WIDE)]
        marks, rest = flow(tables, columns, font_size)
        if not rest:
            break
    marks += view.marks(room._replace(bottom=divide), scale)
    return [Page("Frame", marks, scale), *continued("Frame", rest, paper, WIDE)]


def _datums(job: DrawingJob, *, has_heights: bool, has_depths: bool) -> PaperTable:
    is_one_sided = job.blade.design.wings in ("Left", "Right")
    line = "the skin's end at the chain line" if is_one_sided else "the chain line"
    across = f"From {line}, to the left (L) or the right (R) as seen from the back."
    if job.blade.weldment.chain.joints:
        across += " The wings are named as seen from the front."
    rows = [("Across", across)]
    if has_heights:
        rows.append(("Up", "From a flat floor that the bare skin stands on."))
    if has_depths:
        where = "at the nose" if job.blade.weldment.chain.is_v else "at the chain line"
        rows.append(
            ("Back", f"From the bottom edge of the skin's working face, {where}. Minus is forward.")
        )
    return PaperTable("WHERE THE FIGURES START", (1, 6), rows)


def _ribs(job: DrawingJob, ribs: Sequence[RibPlace], numbers: Mapping[str, int]) -> PaperTable:
    notation, toe, rows = job.notation, toe_of(job.blade)[1], []
    for rib, before in zip(ribs, [None, *ribs], strict=False):
        spacing = "-"
        if before and before.panel is rib.panel and None not in (before.station, rib.station):
            spacing = notation.length(abs((rib.station or 0.0) - (before.station or 0.0)))
        along = "at the end" if rib.along_edge is None else notation.length(rib.along_edge)
        across = _across(notation, rib.foot[0])
        back, lean = notation.length(rib.foot[1] - toe), _lean(notation, rib.lean)
        rows.append((str(numbers[rib.role]), across, back, along, spacing, lean))
    heading: Row = ("Part", "Across", "Back", "Along the edge", "Spacing", "Lean")
    # The columns that apply, each with the words that explain it.
    keys = {0: "", 1: "Each is to the rib's middle, at the skin's bottom edge."}
    if _are_staggered(ribs):
        is_turned = any(rib.panel.number and rib.station is not None for rib in ribs)
        keys[2] = "A rib on a wing stands square to that wing's tangent line." * is_turned
    if any(rib.along_edge is not None for rib in ribs):
        keys[3] = f"Along the edge: {_corners(job, ribs)}."
    if any(row[4] != "-" for row in rows):
        keys[4] = "Spacing: from the rib before, square to both."
    if any(row[5] != "upright" for row in rows):
        keys[5] = "Lean: of its top from upright, in toward the blade's middle or out."
    table: list[Row] = [tuple(row[column] for column in keys) for row in rows]
    key: list[Row] = [(" ".join(filter(None, keys.values())),)] if rows else []
    widths = tuple((2, 4, 3, 6, 4, 4)[column] for column in keys)
    return PaperTable("RIBS, FROM THE LEFT", widths, table + key, tuple(heading[n] for n in keys))


def _are_staggered(ribs: Sequence[RibPlace]) -> bool:
    """Return whether any rib is on a wing, and so stands further forward or back."""
    return any(rib.panel.number for rib in ribs)


def _corners(job: DrawingJob, ribs: Sequence[RibPlace]) -> str:
    """Return where the tape starts along the bottom edge, on the panels that have ribs."""
    sides = {rib.panel.side for rib in ribs if rib.along_edge is not None}
    if not job.blade.weldment.chain.joints:
        return "from the left corner"
    corners = ["from the center panel's left corner"] if "center" in sides else []
    return ", or ".join(corners + (["from a wing's inner corner"] if sides - {"center"} else []))


def _lean(notation: Notation, lean: float | None) -> str:
    if not lean or abs(lean) < _LEAST_LEAN:
        return "upright"
    return f"{notation.angle(abs(lean))} {'in' if lean > 0 else 'out'}"


def _stiffeners(
    notation: Notation, places: Sequence[StiffenerPlace], numbers: Mapping[str, int]
) -> PaperTable:
    rows: list[Row] = [
        (
            capitalized(place.name),
            ", ".join(map(str, sorted({numbers[role] for role in place.roles}))),
            notation.length(place.root[2]),
            f"{notation.length(abs(place.level))} {'above' if place.level > 0 else 'below'}",
        )
        for place in places
    ]
    heading = (
        "Row",
        "Parts",
        "Up, nearest the chain line",
        "Along the back, from the tangent line",
    )
    return PaperTable("STIFFENERS, TO THEIR MIDDLE AT THE SKIN", (3, 2, 6, 8), rows, heading)


def _own_parts(
    job: DrawingJob, places: Sequence[OwnPlace], numbers: Mapping[str, int]
) -> PaperTable:
    notation, toe = job.notation, toe_of(job.blade)[1]
    rows: list[Row] = [
        (
            str(numbers[role]),
            f"{_across(notation, high[0])} to {_across(notation, low[0])}",
            f"{notation.length(low[2])} to {notation.length(high[2])}",
            f"{notation.length(low[1] - toe)} to {notation.length(high[1] - toe)}",
        )
        for role, low, high in sorted(places, key=lambda p: (numbers[p.role], -p.high[0]))
    ]
    heading = ("Part", "Across", "Up", "Back")
    return PaperTable("OTHER PARTS, FROM SIDE TO SIDE OF EACH", (2, 7, 6, 6), rows, heading)


def _across(notation: Notation, x: float) -> str:
    """Seen from the back, x grows to the left."""
    figure = notation.length(abs(x))
    return figure if figure == "0" else f"{figure} {'L' if x > 0 else 'R'}"
