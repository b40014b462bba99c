"""Plate with holes in it: closed loops of curves, each with the plate on its left."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import compress, pairwise

import numpy as np

from .curves import Arc, Curve, Floats, Line, Points, Sinusoid, area_of
from .overlay import Flags, Indexes, ranges, winds_around
from .profile import SNAP

Loop = tuple[Curve, ...]

# Points are tested against a polygon this close to the loop, in mm.
_CHORD_TOLERANCE = 0.001


def point_at(curve: Curve, t: float) -> complex:
    if t in (0, 1):
        return curve.end if t else curve.start
    return complex(curve.points(np.array([t]))[0])


def part_of(curve: Curve, first: float, last: float) -> Curve:
    """Return the curve between two values of t."""
    start, end = point_at(curve, first), point_at(curve, last)
    if isinstance(curve, Line):
        return Line(start, end)
    if isinstance(curve, Arc):
        return Arc(start, end, curve.center, curve.sweep * (last - first))
    middle = curve.half_sweep * (first + last - 1)
    bow = curve.terms()[1] * math.sin(middle) + curve.bow * math.cos(middle)
    return curve._replace(
        start=start, end=end, half_sweep=curve.half_sweep * (last - first), bow=bow
    )


def divided(curve: Curve, parts: int) -> list[Curve]:
    return [part_of(curve, index / parts, (index + 1) / parts) for index in range(parts)]


def as_circle(loop: Sequence[Curve]) -> Arc | None:
    return loop[0] if len(loop) == 1 and isinstance(loop[0], Arc) else None


def sampled(curves: Sequence[Curve], tolerance: float) -> tuple[Points, Indexes, Floats]:
    """Return the corners of a polygon along the curves, with each one's curve and its t there."""
    counts = np.array([curve.chords(tolerance) for curve in curves])
    which, steps = ranges(np.zeros_like(counts), counts)
    t = steps / counts[which]
    # All arcs at once. A line needs only its start, which an arc with no sweep gives.
    arcs = [curve if isinstance(curve, Arc) else (curve.start, 0, 0, 0) for curve in curves]
    starts, _, centers, sweeps = np.array(arcs, dtype=complex)[which].T
    points = centers + (starts - centers) * np.exp(1j * sweeps * t)
    for index, curve in enumerate(curves):
        if isinstance(curve, Sinusoid):
            points[which == index] = curve.points(t[which == index])
    return points, which, t


def encloses(loop: Sequence[Curve], points: Sequence[complex]) -> Flags:
    """Return whether each point lies inside the loop."""
    corners = sampled(loop, _CHORD_TOLERANCE)[0]
    numbers = np.arange(len(corners))
    steps = np.column_stack([numbers, np.roll(numbers, -1)])
    return np.asarray(winds_around(corners, steps, np.array(points, dtype=complex)) != 0)


def faces_of(loops: Sequence[Loop]) -> list[list[Loop]]:
    """Return each counterclockwise loop, followed by the holes that lie in it."""
    rims = [loop for loop in loops if area_of(loop) > 0]
    holes = [loop for loop in loops if area_of(loop) < 0]
    if len(rims) == 1:
        return [[*rims, *holes]]
    faces = []
    for rim in sorted(rims, key=area_of):  # an island takes its holes from the piece around it
        inside = encloses(rim, [hole[0].start for hole in holes])
        faces.append([rim, *compress(holes, inside)])
        holes = list(compress(holes, ~inside))
    return faces


def chords_at(loops: Sequence[Loop], level: float) -> list[Line]:
    """Return where the line y = level crosses the plate, from left to right."""
    runs = [run for loop in loops for is_above, run in _runs(loop, level) if is_above]
    return _bridges(runs, rightward=True)


def split_at_level(loops: Sequence[Loop], level: float) -> tuple[list[Loop], list[Loop]]:
    """Return the loops of the plate above the line y = level, and those of the plate below it."""
    runs = [each for loop in loops for each in _runs(loop, level)]
    above, below = ([run for is_above, run in runs if is_above is side] for side in (True, False))
    return _closed(above, rightward=True), _closed(below, rightward=False)


def _runs(loop: Loop, level: float) -> list[tuple[bool, Loop]]:
    """Return the stretches of a loop that stay on one side of a level, and whether it is above."""
    runs: list[tuple[bool, Loop]] = []
    for curve in loop:
        for part in _split(curve, level):
            low, high = part.span(1j)
            # An edge on the level itself belongs to the side where the plate is.
            is_level = max(abs(low - level), abs(high - level)) < SNAP
            is_above = (part.end - part.start).real > 0 if is_level else low + high > 2 * level
            if runs and runs[-1][0] == is_above:
                runs[-1] = (is_above, (*runs[-1][1], part))
            else:
                runs.append((is_above, (part,)))
    if len(runs) > 1 and runs[0][0] == runs[-1][0]:
        is_above, last = runs.pop()
        runs[0] = (is_above, last + runs[0][1])
    return runs


def _split(curve: Curve, level: float) -> list[Curve]:
    """Divide a curve where it crosses a level. A sinusoid's axis must be level too."""
    low, high = curve.span(1j)
    if not low + SNAP < level < high - SNAP:
        return [curve]
    if isinstance(curve, Arc):
        rise = math.asin((level - curve.center.imag) / curve.radius)
        first, sense = cmath.phase(curve.start - curve.center), math.copysign(1, curve.sweep)
        turns = [(angle - first) * sense % math.tau for angle in (rise, math.pi - rise)]
        margin = SNAP / curve.radius
        inner = (turn for turn in turns if margin < turn < abs(curve.sweep) - margin)
        stops = sorted(turn / abs(curve.sweep) for turn in inner)
    else:
        stops = [(level - curve.start.imag) / (curve.end - curve.start).imag]
    return [part_of(curve, *ends) for ends in pairwise([0, *stops, 1])]


def _is_closed(run: Loop) -> bool:
    return abs(run[-1].end - run[0].start) < SNAP


def _bridges(runs: list[Loop], rightward: bool) -> list[Line]:
    """Return the lines along the level that lead from the end of one run to the next one."""
    runs = [run for run in runs if not _is_closed(run)]
    ends, starts = (
        sorted(points, key=lambda point: point.real, reverse=not rightward)
        for points in ([run[-1].end for run in runs], [run[0].start for run in runs])
    )
    return list(map(Line, ends, starts))


def _closed(runs: list[Loop], rightward: bool) -> list[Loop]:
    loops = [run for run in runs if _is_closed(run)]
    bridges = {bridge.start: bridge for bridge in _bridges(runs, rightward)}
    waiting = {run[0].start: run for run in runs if not _is_closed(run)}
    while waiting:
        loop: Loop = ()
        start = next(iter(waiting))
        while run := waiting.pop(start, None):
            bridge = bridges[run[-1].end]
            loop += (*run, bridge) if bridge.length() >= SNAP else run
            start = bridge.end
        loops.append(loop)
    return loops
