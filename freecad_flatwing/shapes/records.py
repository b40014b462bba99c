"""Curves and surfaces as records of Open CASCADE's BREP text format."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..core.geometry.conics import Conic
from ..core.geometry.curves import Floats, Points
from ..core.geometry.profile import Strip
from ..core.geometry.splines import bezier_degree, bezier_nodes, bezier_poles
from ..core.geometry.vectors import Frame, Vec, cross, dot, moved, scaled, unit

# How closely, in mm, a polynomial stands in for an exact curve: a fifth of the kernel's tolerance.
FIT = 2e-8
# An ellipse longer than this, in mm or against its width, defeats the kernel's algorithms.
# Its short arc is written as a polynomial instead.
_LONGEST_ELLIPSE, _SLIMMEST_ELLIPSE = 1e6, 1e3
_SAME_U = 1e-13  # in radians: under `FIT` on the largest cylinder
_ROUND = 1e-8  # an ellipse whose axes differ by less, in mm, is a circle
# Python writes 14 digits in under half the time of 17, and they place a point within 1e-9 mm.
XYZ = "%.14g %.14g %.14g"
_LINE, _PLANE = f"1 {XYZ} {XYZ}", f"1 {XYZ} {XYZ} {XYZ} {XYZ}"


class Path(NamedTuple):
    """A curve in space and the range of its parameter."""

    record: str
    first: float
    last: float

    @property
    def is_polynomial(self) -> bool:
        return self.record[0] == "7"


def _numbers(values: Iterable[float]) -> str:
    return " ".join(map(repr, values))


def segment(start: Vec, end: Vec) -> Path:
    (x, y, z), length = start, math.dist(start, end)
    dx, dy, dz = (end[0] - x) / length, (end[1] - y) / length, (end[2] - z) / length
    return Path(_LINE % (x, y, z, dx, dy, dz), 0.0, length)


def polynomial(poles: Floats) -> Path:
    return Path(_one_span(poles.ravel().tolist(), len(poles), 0.0, 1.0), 0.0, 1.0)


def _one_span(coordinates: Sequence[float], poles: int, first: float, last: float) -> str:
    return f"7 0 0 {poles - 1} {poles} 2 {_numbers(coordinates)} {first!r} {poles} {last!r} {poles}"


def conic(curve: Conic) -> Path:
    """Return a line, circle or ellipse, whose parameter runs evenly with the conic's."""
    start, end, h, bow = curve
    if not h:
        return segment(start, end)
    chord = scaled(moved(end, start, -1), 0.5 / math.sin(h))
    # `bow` and `chord` are conjugate semi-diameters; this turn takes them to the principal axes.
    turn = math.atan2(2 * dot(bow, chord), dot(bow, bow) - dot(chord, chord)) / 2
    major = moved(scaled(bow, math.cos(turn)), chord, math.sin(turn))
    minor = moved(scaled(chord, math.cos(turn)), bow, -math.sin(turn))
    long, short = math.hypot(*major), math.hypot(*minor)
    if long > min(_LONGEST_ELLIPSE, _SLIMMEST_ELLIPSE * short):
        return polynomial(bezier_poles(curve.points(bezier_nodes(bezier_degree(long, h, FIT)))))
    center = moved(scaled(moved(start, end), 0.5), bow, -math.cos(h))
    axes = _numbers(center + unit(cross(major, minor)) + unit(major) + unit(minor))
    first = (-h - turn) % math.tau
    record = f"2 {axes} {long!r}" if long - short < _ROUND else f"3 {axes} {long!r} {short!r}"
    return Path(record, first, first + 2 * h)


def circle(center: Vec, axis: Vec, toward: Vec, radius: float, sweep: float) -> Path:
    """Return an arc that starts in the direction `toward` from its center."""
    return Path(
        "2 " + _numbers((*center, *axis, *toward, *cross(axis, toward), radius)), 0.0, sweep
    )


def cylinder_on(arc: Path) -> str:
    """Return the cylinder on a circle: u is the circle's parameter, and v runs along its axis."""
    return arc.record  # the two records have the same number and the same fields


def swept(path: Path, direction: Vec) -> str:
    """Return the surface that a curve sweeps: u is the curve's parameter, and v the distance."""
    return f"6 {_numbers(direction)}\n{path.record}"


def surface_curve(poles: Sequence[float], path: Path) -> str:
    """Return a Bézier curve in a surface's u and v, given as u₀ v₀ u₁ v₁ …, over a path's range."""
    if len(poles) == 4:
        # Only a line along u or v: the kernel finds false crossings between nearly parallel ones.
        u, v, last_u, last_v = poles
        for du, dv in ((1, 0), (-1, 0), (0, 1), (0, -1)):
            length = path.last - path.first
            if abs(last_u - u - du * length) < _SAME_U and abs(last_v - v - dv * length) < FIT:
                return "1 " + _numbers((u - du * path.first, v - dv * path.first, du, dv))
    return _one_span(poles, len(poles) // 2, path.first, path.last)


def plane(point: Vec, normal: Vec, along: Vec) -> str:
    return _PLANE % (point + normal + along + cross(normal, along))


def cylinder(frame: Frame, depth: float, radius: float) -> str:
    """Return an arc's cylinder: u is the turn from the frame, and v runs against its axis."""
    axes = (scaled(axis, -1) for axis in (frame.axis, frame.normal, frame.up))
    return f"2 {_numbers(sum(axes, frame.point(0.0, 0.0, radius - depth)))} {radius!r}"


def on_cylinder(flat: Points, strip: Strip) -> Floats:
    """Return a row of u and v on a strip's cylinder for each point of the flat frame."""
    return np.array([(strip.origin - flat.imag) / strip.flat_radius, -flat.real]).T


def ruled(first: Floats, second: Floats) -> str:
    """Return the surface between two Bézier curves: u runs along them, v from one to the other."""
    poles = [
        value
        for pair in zip(first.tolist(), second.tolist(), strict=True)
        for pole in pair
        for value in pole
    ]
    return f"8 0 0 {len(first) - 1} 1 {_numbers(poles)}"
