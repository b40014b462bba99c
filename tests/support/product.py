"""What the product makes of a design, as plain data.

The tests that measure parts and read pages know its internal names only through this module.
"""

import csv
from typing import NamedTuple

import numpy as np

from freecad_flatwing import solve
from freecad_flatwing.drawing.pages.first import first_page_views, plan_first_page
from freecad_flatwing.drawing.pages.further import further_pages
from freecad_flatwing.drawing.paper.formats import PAPERS
from freecad_flatwing.drawing.paper.marks import Stroke, Text, path
from freecad_flatwing.drawing.paper.notation import Notation
from freecad_flatwing.drawing.views.job import DrawingJob
from freecad_flatwing.drawing.views.measurements import measure_part
from freecad_flatwing.export import ExportOptions, export_kit

from .contours import rings_in
from .reference_skin import polygon_of

_SAG = 0.005  # in mm: how closely a plate's curves are sampled


class PlacedPlate(NamedTuple):
    role: str
    name: str
    rings: list  # points in space around one face: its outline, then each hole
    through: np.ndarray  # from that face to the other
    edges: dict  # "Line", "Arc" or "Oval", under each edge's role


class Writing(NamedTuple):
    text: str
    at: complex
    is_upright: bool
    is_centered: bool


class Linework(NamedTuple):
    pen: str
    runs: list  # points along each line or arc


def _sampled(curve, sag):
    return curve.points(np.linspace(0, 1, curve.chords(sag) + 1))


def _ring(loop):
    return np.concatenate([_sampled(curve, _SAG)[:-1] for curve in loop])


def placed_plates(blade):
    plates = []
    for plate in blade.parts.every_plate:
        origin, x, y, normal = map(np.array, plate.frame)
        rings = map(_ring, (plate.outline, *plate.holes))
        rings = [origin + np.outer(ring.real, x) + np.outer(ring.imag, y) for ring in rings]
        edges = {role: type(edge).__name__ for role, edge in plate.rim.items()}
        plates.append(PlacedPlate(plate.role, plate.name, rings, normal * plate.thickness, edges))
    return plates


def listed_parts(blade):
    """Return each row of the parts list: number, name, quantity, mass of one, and shape."""
    return [
        (
            item.number,
            item.name,
            item.quantity,
            item.mass,
            polygon_of(_ring(item.outline), map(_ring, item.holes)),
        )
        for item in blade.items
    ]


def rib_marks(blade):
    """Return the ends of each, from the lower left corner of the rectangle around the blank."""
    datum = complex(blade.blank.box.left, blade.blank.box.bottom)
    return [np.array(line) - datum for line in blade.blank.ribs]


def refusals_of(design):
    """Return the cause of each part that cannot be made, and the inputs that it blames."""
    return [(limit.cause(False), limit.suspects) for limit in solve(design).parts.limits.values()]


def kit_of(design, folder, inches):
    """Return each row of the kit's list, with the shape in its DXF in mm."""
    export_kit(solve(design), folder, ExportOptions(inches=inches, tolerance=0.005))
    kit = []
    for row in csv.DictReader((folder / "parts.csv").read_text("utf-8-sig").splitlines()):
        *holes, outline = rings_in(folder / row["file"], 25.4 if inches else 1.0)
        kit.append((row, polygon_of(outline, holes)))
    return kit


def hole_table(holes):
    """Return the rows that list these holes in a plate, each hole given by its corners."""
    plate = path(0j, 500 + 0j, 500 + 500j, 500j, 0j)
    loops = [path(*corners, corners[0]) for corners in holes]
    return measure_part("", plate, loops, {}, Notation(False)).tables[1].rows


def cut_file(number):
    return f"file-{number}.dxf"


def _job(design, inches, **notes):
    blade = solve(design)
    files = [cut_file(number) for number, _ in enumerate(blade.items, 1)]
    paper = PAPERS["ANSI B" if inches else "ISO A3"]
    return DrawingJob(blade, paper, Notation(inches), files, **notes)


def _plain(marks):
    plain = []
    for mark in marks:
        if isinstance(mark, Text):
            plain.append(Writing(mark.text, mark.at, abs(mark.turn.imag) > 0.9, mark.anchor > 0))
        elif isinstance(mark, Stroke) and mark.segments:
            runs = [
                np.array(each) if len(each) == 2 else _sampled(each, 0.01) for each in mark.segments
            ]
            plain.append(Linework(mark.pen.name, runs))
    return plain


def first_page(design, inches, **notes):
    """Return the marks of each view under its name, and those of the tables under "Tables"."""
    job = _job(design, inches, **notes)
    plan = plan_first_page(job, {}, {})
    drawn = first_page_views(plan, plan.placements, {})
    views = {role: _plain(view.on_page) for role, view in drawn.items()}
    return views | {"Tables": _plain(plan.schedule)}


def later_pages(design, inches):
    """Return the marks of each further page, in a list for each kind of page."""
    pages = {}
    for page in further_pages(_job(design, inches)).values():
        pages.setdefault(page.kind, []).append(_plain(page.marks))
    return pages
