"""Every point that it takes to lay out a flat part by hand, measured from its datum."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...core.geometry.curves import Arc, Box, Curve, Line, along, box_of, polyline
from ...core.geometry.loops import Loop, as_circle
from ..paper.notation import Notation
from ..paper.tables import PaperTable, Row
from .tracing import heading, turn_between

_SMOOTH = 0.01  # in radians: where an outline turns by less, it has no corner
_STRAY = 0.02  # in mm: an edge that bows by less is straight, and ordinates are this exact
_STATIONS = 10  # along a part's shorter side, at most
_STEPS = {
    False: (1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 5000),
    True: (0.125, 0.25, 0.5, 1, 2, 3, 4, 6, 12, 24, 48, 96),
}


class TaggedPoint(NamedTuple):
    name: str
    place: complex
    outward: complex  # the best way for its tag


class PartMeasurements(NamedTuple):
    box: Box  # the datum is its lower left corner
    points: list[TaggedPoint]  # to be tagged
    stations: list[Line]  # on each curved edge, with a unit step across it
    tables: list[PaperTable]


def measure_part(
    title: str, outline: Loop, holes: Sequence[Loop], lines: Mapping[str, Line], notation: Notation
) -> PartMeasurements:
    box = box_of(outline)
    datum = complex(box.left, box.bottom)

    def figures(point: complex) -> Row:
        return notation.length((point - datum).real), notation.length((point - datum).imag)

    least = min(box.width, box.height) / _STATIONS / notation.unit_size
    step = (
        min((s for s in _STEPS[notation.inches] if s >= least), default=least) * notation.unit_size
    )
    runs = _runs(outline)
    points, stations = [], []
    corners: list[Row] = []
    ordinates: list[Row] = []
    for number, (before, run) in enumerate(zip(runs[-1:] + runs, runs, strict=False), 1):
        ways = [heading(before[-1], 1.0), heading(run[0], 0.0)]
        outward = -1j * (sum(way / abs(way) for way in ways) or ways[0])
        points.append(TaggedPoint(str(number), run[0].start, outward / abs(outward)))
        kind = _kind_of(run, notation)
        corners.append((str(number), *figures(run[0].start), kind))
        if kind == "curve":
            stations += (found := _stations(run, datum, step))
            ordinates += [(f"{number}–{number % len(runs) + 1}", *figures(p)) for p, _ in found]
    hole_rows: list[Row] = []
    for number, (center, size) in enumerate(
        sorted((_hole(h, notation) for h in holes), key=_leftmost), 1
    ):
        points.append(TaggedPoint(f"H{number}", center, 1j))
        hole_rows.append((f"H{number}", *figures(center), size))
    line_rows = [(name, *figures(line.start), *figures(line.end)) for name, line in lines.items()]
    tables = [
        PaperTable(f"{title}CORNERS", (3, 4, 4, 5), corners, ("No.", "X", "Y", "To next")),
        PaperTable(
            f"{title}HOLES, TO THE CENTER", (3, 4, 4, 6), hole_rows, ("No.", "X", "Y", "Size")
        ),
        PaperTable(f"{title}LINES", (4, 4, 4, 4, 4), line_rows, ("Line", "X", "Y", "to X", "to Y")),
        PaperTable(f"{title}ORDINATES OF CURVES", (1, 1, 1), ordinates, ("Edge", "X", "Y")),
    ]
    return PartMeasurements(box, points, stations, tables)


def _leftmost(hole: tuple[complex, str]) -> tuple[float, float]:
    return round(hole[0].real, 3), hole[0].imag


def _runs(outline: Loop) -> list[list[Curve]]:
    """Return the outline from corner to corner. Curves that run on smoothly stay together."""
    runs: list[list[Curve]] = []
    for curve in outline:
        before = runs[-1][-1] if runs else None
        is_curved = before and not isinstance(before, Line) and not isinstance(curve, Line)
        if before and is_curved and abs(turn_between(before, curve)) < _SMOOTH:
            runs[-1].append(curve)
        else:
            runs.append([curve])
    return runs


def _kind_of(run: list[Curve], notation: Notation) -> str:
    first, chord = run[0], run[-1].end - run[0].start
    if len(run) == 1 and isinstance(first, Arc):
        radius = notation.fine if first.radius < 100 else notation.length
        return f"R{radius(first.radius)}"
    if chord:
        across = 1j * chord / abs(chord)
        level = along(first.start, across)
        if all(abs(end - level) < _STRAY for curve in run for end in curve.span(across)):
            return "straight"
    return "curve"


def _stations(run: list[Curve], datum: complex, step: float) -> list[Line]:
    """Return where a curve crosses the lines of a grid that lie most nearly square to it."""
    points = np.concatenate([polyline(curve, _STRAY) for curve in run]) - datum
    way = 1 + 0j if np.ptp(points.real) > np.ptp(points.imag) else 1j
    places = (points / way).real / step
    found = []
    for index in np.flatnonzero(np.diff(np.floor(places))).tolist():
        (first, last), (start, end) = places[index : index + 2], points[index : index + 2]
        levels = range(math.floor(min(first, last)) + 1, math.floor(max(first, last)) + 1)
        for level in levels if first < last else reversed(levels):
            point = complex(datum + start + (end - start) * (level - first) / (last - first))
            if min(abs(point - run[0].start), abs(point - run[-1].end)) > step / 20:
                found.append(Line(point, point - 1j * complex((end - start) / abs(end - start))))
    if found or len(points) < 3:
        return found
    start, point, end = (datum + points[len(points) // 2 - 1 :][:3]).tolist()  # a short curve
    return [Line(point, point - 1j * (end - start) / abs(end - start))]


def _hole(hole: Loop, notation: Notation) -> tuple[complex, str]:
    """Return a hole's center and size. One of a free shape goes by the box around it."""
    if circle := as_circle(hole):
        return circle.center, f"Ø{notation.fine(2 * circle.radius)}"
    if len(hole) == 4 and all(isinstance(side, Line) for side in hole):
        a, b, c, d = (side.start for side in hole)
        if abs(a + c - b - d) < _STRAY and abs(abs(c - a) - abs(d - b)) < _STRAY:
            width, height = notation.fine(abs(b - a)), notation.fine(abs(c - b))
            return (a + c) / 2, f"{width} square" if width == height else f"{width} × {height}"
    box = box_of(hole)
    return box.center, f"within {notation.length(box.width)} × {notation.length(box.height)}"
