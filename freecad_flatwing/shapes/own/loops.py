"""Flat wires as loops of lines and arcs."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import Part
from FreeCAD import Vector

from ...core.geometry.arcs import SAG, STEP_ANGLE, PointKind, fit_loop, fit_path, merged
from ...core.geometry.curves import Arc, Curve, Floats, Line, Points, area_of
from ...core.geometry.loops import Loop
from ...core.geometry.outline import cleaned_outline
from ...core.geometry.vectors import Frame, cross, unit
from ..matching import rows

_PARALLEL = 1e-9  # how far from 1 the cosine between two parallel directions may be


def frame_across(normal: Vector, level: float) -> Frame:
    """Return a frame in the plane that lies so far along a unit normal."""
    ahead = normal.x, normal.y, normal.z
    axis = unit(cross((0.0, 1.0, 0.0) if abs(normal.y) < 0.9 else (0.0, 0.0, 1.0), ahead))
    return Frame(tuple(normal * level), axis, cross(ahead, axis), ahead)


def flattened(points: Floats | Sequence[Vector], frame: Frame) -> Points:
    """Return where points lie in a frame's plane, seen along its normal."""
    return np.asarray(
        (rows(points) - frame.origin) @ (np.array(frame.axis) + 1j * np.array(frame.up))
    )


def loops_of(wires: Sequence[Part.Wire], frame: Frame) -> list[Loop]:
    """Return the largest counterclockwise, and then the others clockwise."""
    loops = [_loop(wire, frame) for wire in wires]
    loops.sort(key=lambda loop: -abs(area_of(loop)))
    return [
        loop if (area_of(loop) > 0) == (index == 0) else _reversed(loop)
        for index, loop in enumerate(loops)
    ]


def tidied(curves: Sequence[Curve]) -> Loop:
    """Return a loop exactly closed, with each line, arc and circle in one piece."""
    loop = cleaned_outline(merged(curves))
    loop = cleaned_outline(merged([*loop[-1:], *loop[:-1]]))  # one may run on past the start
    if len(loop) == 1 and isinstance(circle := loop[0], Arc):
        start = circle.center + circle.radius
        return (Arc(start, start, circle.center, math.copysign(math.tau, circle.sweep)),)
    return loop


def _reversed(curves: Sequence[Curve]) -> Loop:
    return tuple(curve.reversed() for curve in reversed(curves))


def _loop(wire: Part.Wire, frame: Frame) -> Loop:
    runs = [run for edge in wire.OrderedEdges if (run := _curves(edge, frame))]
    curves = list(runs[0])
    if len(runs) > 2 and _gap(curves[0].start, runs[1]) < _gap(curves[-1].end, runs[1]):
        curves = list(_reversed(curves))
    for run in runs[1:]:
        is_forward = abs(run[0].start - curves[-1].end) <= abs(run[-1].end - curves[-1].end)
        curves += run if is_forward else _reversed(run)
    return tidied(curves)


def _gap(point: complex, run: Sequence[Curve]) -> float:
    return min(abs(run[0].start - point), abs(run[-1].end - point))


def _curves(edge: Part.Edge, frame: Frame) -> list[Curve]:
    """A line or an arc stays exactly that. Any other curve is followed within the fit."""
    if edge.Degenerated:
        return []
    curve, (first, last) = edge.Curve, edge.ParameterRange
    if isinstance(curve, Part.Line):
        return [Line(*flattened([edge.valueAt(first), edge.valueAt(last)], frame).tolist())]
    if isinstance(curve, Part.Circle) and 1 - abs(curve.Axis * Vector(frame.normal)) < _PARALLEL:
        places = [edge.valueAt(first), edge.valueAt(last), curve.Center]
        start, end, center = flattened(places, frame).tolist()
        sense = curve.Axis * Vector(frame.normal)
        return [Arc(start, end, center, math.copysign(last - first, sense))]
    points = flattened(edge.discretize(Angular=STEP_ANGLE / 2, Curvature=SAG / 2), frame)
    knots = [PointKind.END, *[PointKind.PLAIN] * (len(points) - 2), PointKind.END]
    if edge.isClosed():
        return fit_loop(points[:-1], [PointKind.CROSSING, *knots[1:-1]])
    return fit_path(points, knots)
