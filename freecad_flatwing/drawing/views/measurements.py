"""Every point that it takes to lay out a flat part by hand.

They are measured from the datum: the lower left corner of the box around the part. A curved edge
is given by its ordinates, the points where it crosses the lines of a grid.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...core.geometry.curves import Arc, Box, Curve, Line, box_of, dot2d, polyline
from ...core.geometry.grid import grid_crossings
from ...core.geometry.loops import Loop, as_circle
from ..paper.notation import Notation
from ..paper.tables import PaperTable, Row
from .tracing import heading, turn_between

_SMOOTH = 0.01  # in radians: where an outline turns by less, it has no corner
_TOLERANCE = 0.02  # in mm: an edge that bows by less is straight, and ordinates are this exact
_UNTURNED = 0.05  # in degrees: a hole that is turned by less would be listed with 0°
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


class _Hole(NamedTuple):
    center: complex
    size: str
    angle: float = 0.0  # of a rectangle's first side from X, in degrees counterclockwise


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
    cut_holes = sorted((_measured_hole(hole, notation) for hole in holes), key=_leftmost)
    named_holes = {f"H{number}": hole for number, hole in enumerate(cut_holes, 1)}
    named_reliefs = {f"Rel {n}": _round_hole(arc, notation) for n, arc in enumerate(reliefs, 1)}
    points += [TaggedPoint(name, hole.center, 1j) for name, hole in named_holes.items()]
    # One tag serves a relief and the two corners on it.
    points = [TaggedPoint(name, hole.center, -1j) for name, hole in named_reliefs.items()] + [
        point
        for point in points
        if not any(abs(point.place - arc.center) < 1.01 * arc.radius for arc in reliefs)
    ]
    holes_title = f"{title}{'RELIEFS AND HOLES' if reliefs else 'HOLES'}, TO THE CENTER"
    line_rows = [(name, *figures(line.start), *figures(line.end)) for name, line in lines.items()]
    tables = [
        PaperTable(f"{title}CORNERS", (3, 4, 4, 5), corners, ("No.", "X", "Y", "To next")),
        _hole_table(holes_title, named_reliefs | named_holes, figures),
        PaperTable(f"{title}LINES", (4, 4, 4, 4, 4), line_rows, ("Line", "X", "Y", "to X", "to Y")),
        PaperTable(f"{title}ORDINATES OF CURVES", (1, 1, 1), ordinate_rows, ("Edge", "X", "Y")),
    ]
    return PartMeasurements(box, points, ordinates, tables)


def _grid_step(box: Box, notation: Notation) -> float:
    """Return the distance in mm between the grid's lines: a round figure in the drawing's unit."""
    least = min(box.width, box.height) / _MOST_GRID_LINES / notation.unit_size
    steps = (step for step in _GRID_STEPS[notation.inches] if step >= least)
    return min(steps, default=least) * notation.unit_size


def _leftmost(hole: _Hole) -> tuple[float, float]:
    return round(hole.center.real, 3), hole.center.imag


def _hole_table(
    title: str, holes: Mapping[str, _Hole], figures: Callable[[complex], Row]
) -> PaperTable:
    """The table has a column of angles only if a hole is turned."""
    rows = [(name, *figures(hole.center), hole.size) for name, hole in holes.items()]
    heading = ("No.", "X", "Y", "Size")
    if not any(hole.angle for hole in holes.values()):
        return PaperTable(title, (3, 4, 4, 6), rows, heading)
    angles = [Notation.angle(hole.angle) if hole.angle else "" for hole in holes.values()]
    rows = [(*row, angle) for row, angle in zip(rows, angles, strict=True)]
    return PaperTable(title, (9.5, 11.5, 11.5, 20.5, 12), rows, (*heading, "Turned CCW"))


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
    """Return "straight", a radius such as "R6", or "curve"."""
    first, chord = edge[0], edge[-1].end - edge[0].start
    if len(edge) == 1 and isinstance(first, Arc):
        radius = notation.fine if first.radius < 100 else notation.length
        return f"R{radius(first.radius)}"
    if chord:
        across = 1j * chord / abs(chord)
        level = dot2d(first.start, across)
        if all(abs(end - level) < _TOLERANCE for curve in edge for end in curve.span(across)):
            return "straight"
    return "curve"


def _ordinates(edge: list[Curve], datum: complex, step: float) -> list[Line]:
    """Return where a curved edge crosses the grid's lines: the upright ones if it lies flat.

    An edge that crosses none is given by its middle.
    """
    points = np.concatenate([polyline(curve, _TOLERANCE) for curve in edge]) - datum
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


def _measured_hole(hole: Loop, notation: Notation) -> _Hole:
    """A hole that is neither round nor a rectangle goes by the upright box around it."""
    if circle := as_circle(hole):
        return _round_hole(circle, notation)
    if len(hole) == 4 and all(isinstance(side, Line) for side in hole):
        a, b, c, d = (side.start for side in hole)
        # A rectangle's diagonals share their middle, and are equally long.
        if abs(a + c - b - d) < _TOLERANCE and abs(abs(c - a) - abs(d - b)) < _TOLERANCE:
            return _rectangular_hole((a + c) / 2, (b - a, c - b), notation)
    box = box_of(hole)
    return _Hole(box.center, f"within {notation.length(box.width)} × {notation.length(box.height)}")


def _round_hole(circle: Arc, notation: Notation) -> _Hole:
    return _Hole(circle.center, f"Ø{notation.fine(2 * circle.radius)}")


def _rectangular_hole(center: complex, sides: Sequence[complex], notation: Notation) -> _Hole:
    """The side that lies nearer to X is given first, so the angle is within ±45°."""
    across, up = sorted(sides, key=lambda side: abs(side.imag / side))
    angle = math.degrees(math.remainder(cmath.phase(across), math.pi))
    width, height = notation.fine(abs(across)), notation.fine(abs(up))
    size = f"{width} square" if width == height else f"{width} × {height}"
    return _Hole(center, size, angle if abs(angle) >= _UNTURNED else 0.0)
