"""Follow curves with a few lines and arcs, the only things that TechDraw never draws wrong."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...core.geometry.circles import arc_through
from ...core.geometry.curves import Arc, Curve, Line, polyline
from ..paper.marks import Segment

# An arc's radius is at most this many times the tolerance, since FreeCAD 1.1 zooms out until it
# sees the center of each arc.
_LARGEST_RADIUS = 20_000
_PAPER_TOLERANCE = 0.02  # in mm


class Trace(NamedTuple):
    """A segment of a view, and the stretch of the model's edge that it shows."""

    segment: Segment
    edge: str  # the name of that edge, which stays the same when the blade is edited
    first: float = 0.0  # where the stretch begins and ends along the edge, from 0 to 1
    last: float = 1.0


def trace_curve(curve: Curve, edge: str, tolerance: float) -> list[Trace]:
    """Follow a curve within the tolerance, with few segments: TechDraw is slow for each one."""
    if isinstance(curve, Line | Arc):
        return [Trace(curve, edge)]
    points = polyline(curve, 0.2 * tolerance).tolist()
    places = [index / (len(points) - 1) for index in range(len(points))]
    return trace_points(points, places, edge, 0.8 * tolerance)


def trace_loop(loop: Sequence[Curve], scale: float) -> list[Trace]:
    """Follow an outline or a hole as closely as shows on paper at this scale."""
    return [trace for curve in loop for trace in trace_curve(curve, "", _PAPER_TOLERANCE / scale)]


def trace_points(
    points: Sequence[complex], places: Sequence[float], edge: str, tolerance: float
) -> list[Trace]:
    """Return lines and arcs that follow a row of points.

    Args:
        points: On a curve, so close together that their chords are within the tolerance of it.
        places: How far along the edge each point is, from 0 to 1.
        edge: The name of the edge.
        tolerance: How far a point may lie from the result.
    """
    if len(points) == 2:
        return [Trace(Line(*points), edge, *places)]
    # A vertex at each extreme lets users measure overall sizes.
    stops = {0, len(points) - 1}
    for values in ([point.real for point in points], [point.imag for point in points]):
        for extreme in (min(values), max(values)):
            if min(abs(extreme - values[0]), abs(extreme - values[-1])) > tolerance:
                stops.add(values.index(extreme))
    traces, spans = [], list(pairwise(sorted(stops)))[::-1]
    while spans:
        first, last = spans.pop()
        if segment := _one_segment(points[first : last + 1], tolerance):
            traces.append(Trace(segment, edge, places[first], places[last]))
        else:
            spans += [((first + last) // 2, last), (first, (first + last) // 2)]
    return traces


def turn_between(before: Curve, after: Curve) -> float:
    """Return by how much a loop turns, in radians, where one curve follows another."""
    return cmath.phase(heading(after, 0.0) / heading(before, 1.0))


def heading(curve: Curve, t: float) -> complex:
    """Return a curve's direction, of any length, at a place from 0 to 1 along it."""
    if isinstance(curve, Line):
        return curve.end - curve.start
    if isinstance(curve, Arc):
        return 1j * curve.sweep * (curve.start - curve.center) * cmath.exp(1j * curve.sweep * t)
    return complex(curve.velocities(np.array([t]))[0])


def _one_segment(points: Sequence[complex], tolerance: float) -> Segment | None:
    """Return one line or arc within the tolerance of all the points, if there is one."""
    start, end = points[0], points[-1]
    if len(points) == 2:
        return Line(start, end)
    if not (length := abs(end - start)):
        return None
    onto_x = length / (end - start)
    local = [(point - start) * onto_x for point in points[1:-1]]
    if all(abs(p.imag) <= tolerance and -tolerance <= p.real <= length + tolerance for p in local):
        return Line(start, end)
    if not (arc := arc_through(start, points[len(points) // 2], end)):
        return None
    center, radius = arc.center, arc.radius
    if radius > _LARGEST_RADIUS * tolerance:
        return None
    longest = math.sqrt(12 * tolerance * radius)  # or the arc could bulge between two points
    for point, following in pairwise(points):
        if abs(abs(point - center) - radius) > tolerance or abs(following - point) > longest:
            return None
    return arc
