"""Every point that it takes to lay out a flat part by hand.

They are measured from the datum: the lower left corner of the box around the part. A curved edge
is given by its ordinates, the points where it crosses the lines of a grid.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...core.geometry.curves import Arc, Box, Curve, Line, box_of, dot2d, polyline
from ...core.geometry.grid import grid_crossings
from ...core.geometry.loops import Loop
from ..paper.notation import Notation
from ..paper.tables import PaperTable, Row
from .features import TOLERANCE, Hole, hole_of, round_hole
from .sizes import hole_sizes, radius_text
from .tracing import heading, turn_between

_SMOOTH = 0.01  # in radians: where an outline turns by less, it has no corner
_MOST_GRID_LINES = 10  # across a part's shorter side
# In mm, and for True in inches.
_GRID_STEPS = {
    False: (1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 5000),
    True: (0.125, 0.25, 0.5, 1, 2, 3, 4, 6, 12, 24, 48, 96),
}


class TaggedPoint(NamedTuple):
    name: str
    place: complex
    outward: complex  # the best direction from it to its tag


class PartMeasurements(NamedTuple):
    box: Box  # the datum is its lower left corner
    points: list[TaggedPoint]
    ordinates: list[Line]  # each starts on a curved edge, and points 1 mm square to it
    tables: list[PaperTable]


def measure_part(
    title: str,
    outline: Loop,
    holes: Sequence[Loop],
    lines: Mapping[str, Line],
    notation: Notation,
    reliefs: Sequence[Arc] = (),
) -> PartMeasurements:
    """Return the tables of a part, and the points that they list.

    Args:
        title: What the title of each table begins with, such as "PART 2: ".
        outline: Counterclockwise. Its corners are numbered from its start.
        holes: They are numbered from left to right.
        lines: Those to be marked on the plate, by their names.
        notation: How the figures are written.
        reliefs: The round ends of the darts. They are arcs of the outline, but listed as holes.
    """
    box = box_of(outline)
    datum = complex(box.left, box.bottom)

    def figures(point: complex) -> Row:
        return notation.length((point - datum).real), notation.length((point - datum).imag)

    step = _grid_step(box, notation)
    edges = _edges(outline)
    points, ordinates = [], []
    corners: list[Row] = []
    ordinate_rows: list[Row] = []
    for number, (before, edge) in enumerate(zip(edges[-1:] + edges, edges, strict=False), 1):
        ways = [heading(before[-1], 1.0), heading(edge[0], 0.0)]
        outward = -1j * (sum(way / abs(way) for way in ways) or ways[0])
        points.append(TaggedPoint(str(number), edge[0].start, outward / abs(outward)))
        kind = _shape_of(edge, notation)
        corners.append((str(number), *figures(edge[0].start), kind))
        if kind == "curve":
            ordinates += (found := _ordinates(edge, datum, step))
            ordinate_rows += [
                (f"{number}–{number % len(edges) + 1}", *figures(p)) for p, _ in found
            ]
    cut_holes = sorted((hole_of(hole) for hole in holes), key=_leftmost)
    named_holes = {f"H{number}": hole for number, hole in enumerate(cut_holes, 1)}
    named_reliefs = {f"Rel {n}": round_hole(arc) for n, arc in enumerate(reliefs, 1)}
    hole_tags = [TaggedPoint(name, hole.center, 1j) for name, hole in named_holes.items()]
    points += hole_tags[:1] + hole_tags[1:][-1:]  # the rest are counted between them
    # One tag serves a relief and the two corners on it.
    points = [TaggedPoint(name, hole.center, -1j) for name, hole in named_reliefs.items()] + [
        point
        for point in points
        if not any(abs(point.place - arc.center) < 1.01 * arc.radius for arc in reliefs)
    ]
    holes_title = f"{title}HOLES, TO THE CENTER"
    line_rows = [(name, *figures(line.start), *figures(line.end)) for name, line in lines.items()]
    tables = [
        PaperTable(f"{title}CORNERS", (3, 4, 4, 5), corners, ("No.", "X", "Y", "To next")),
        _hole_table(holes_title, named_reliefs | named_holes, figures, notation),
        PaperTable(f"{title}LINES", (4, 4, 4, 4, 4), line_rows, ("Line", "X", "Y", "to X", "to Y")),
        PaperTable(f"{title}ORDINATES OF CURVES", (1, 1, 1), ordinate_rows, ("Edge", "X", "Y")),
    ]
    return PartMeasurements(box, points, ordinates, tables)


def _grid_step(box: Box, notation: Notation) -> float:
    """Return the distance in mm between the grid's lines: a round figure in the drawing's unit."""
    least = min(box.width, box.height) / _MOST_GRID_LINES / notation.unit_size
    steps = (step for step in _GRID_STEPS[notation.inches] if step >= least)
    return min(steps, default=least) * notation.unit_size


def _leftmost(hole: Hole) -> tuple[float, float]:
    return round(hole.center.real, 3), hole.center.imag


def _hole_table(
    title: str, holes: Mapping[str, Hole], figures: Callable[[complex], Row], notation: Notation
) -> PaperTable:
    """The table has a column of angles only if a hole is turned."""
    sizes = hole_sizes(list(holes.values()), notation)
    rows = [
        (name, *figures(hole.center), size)
        for (name, hole), size in zip(holes.items(), sizes, strict=True)
    ]
    heading = ("No.", "X", "Y", "Size")
    if not any(hole.angle for hole in holes.values()):
        return PaperTable(title, (9, 11, 11, 18), rows, heading)
    angles = [Notation.angle(hole.angle) if hole.angle else "" for hole in holes.values()]
    rows = [(*row, angle) for row, angle in zip(rows, angles, strict=True)]
    return PaperTable(title, (9, 10, 10, 11, 10), rows, (*heading, "CCW"))


def _edges(outline: Loop) -> list[list[Curve]]:
    """Return the outline from corner to corner. Curves that run on smoothly stay together."""
    edges: list[list[Curve]] = []
    for curve in outline:
        before = edges[-1][-1] if edges else None
        is_curved = before and not isinstance(before, Line) and not isinstance(curve, Line)
        if before and is_curved and abs(turn_between(before, curve)) < _SMOOTH:
            edges[-1].append(curve)
        else:
            edges.append([curve])
    return edges


def _shape_of(edge: list[Curve], notation: Notation) -> str:
    """Return a radius such as "R6", or "curve", or nothing for a straight edge."""
    first, chord = edge[0], edge[-1].end - edge[0].start
    if len(edge) == 1 and isinstance(first, Arc):
        return radius_text(first.radius, notation)
    if isinstance(first, Line):
        return ""
    if chord:
        across = 1j * chord / abs(chord)
        level = dot2d(first.start, across)
        if all(abs(end - level) < TOLERANCE for curve in edge for end in curve.span(across)):
            return ""
    return "curve"


def _ordinates(edge: list[Curve], datum: complex, step: float) -> list[Line]:
    """Return where a curved edge crosses the grid's lines: the upright ones if it lies flat.

    An edge that crosses none is given by its middle.
    """
    points = np.concatenate([polyline(curve, TOLERANCE) for curve in edge]) - datum
    way = 1 + 0j if np.ptp(points.real) > np.ptp(points.imag) else 1j
    places = (points / way).real / step
    found = []
    for side, level in zip(*grid_crossings(places[:-1], places[1:]), strict=True):
        (first, last), (start, end) = places[side : side + 2], points[side : side + 2]
        point = complex(datum + start + (end - start) * (level - first) / (last - first))
        if min(abs(point - edge[0].start), abs(point - edge[-1].end)) > step / 20:
            found.append(Line(point, point - 1j * complex((end - start) / abs(end - start))))
    if found or len(points) < 3:
        return found
    start, point, end = (datum + points[len(points) // 2 - 1 :][:3]).tolist()  # a short curve
    return [Line(point, point - 1j * (end - start) / abs(end - start))]
