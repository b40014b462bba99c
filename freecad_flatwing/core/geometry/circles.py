"""Arcs through given points, and pairs of tangent arcs. Every fit of arcs to a curve uses these."""

from __future__ import annotations

import cmath
import math
from typing import Any, NamedTuple

import numpy as np

from .curves import Arc, Floats, Points, cross2d, dot2d

_IN_LINE = 1e-9  # in radians: three points that bend by less have no circle


def half_sweep_through(start: complex, middle: complex, end: complex) -> float:
    """Return half the sweep of the arc through three points, in radians counterclockwise."""
    return cmath.phase((end - middle) / (middle - start))


def arc_between(start: complex, end: complex, half_sweep: float) -> Arc:
    center = (start + end + 1j * (end - start) / math.tan(half_sweep)) / 2
    return Arc(start, end, center, 2 * half_sweep)


def arc_through(start: complex, middle: complex, end: complex) -> Arc | None:
    """Return the arc through three points, unless they are in line."""
    u, v = middle - start, end - start
    if abs(area := cross2d(u, v)) <= _IN_LINE * abs(u) * abs(v):
        return None
    center = start + 0.5j * (u * abs(v) ** 2 - v * abs(u) ** 2) / area
    return Arc(start, end, center, 2 * half_sweep_through(start, middle, end))


def distances_from_circle(points: Points, curvature: Floats | float) -> Floats:
    """Return how far points lie from a circle that leaves the origin along x.

    The curvature is 1 / radius, and positive to the left. At 0 the circle is the x axis.
    """
    excess = curvature * np.abs(points) ** 2 - 2 * points.imag
    return np.asarray(np.abs(excess) / (1 + np.abs(1j - curvature * points)))


class Biarc(NamedTuple):
    """Two arcs that meet with no kink. With an array in each field, it is many such pairs."""

    joint: Any  # where the two meet
    heading: Any  # their unit direction there
    half_sweeps: Any  # of the first arc and of the second, in radians
    curvatures: Any  # likewise

    @classmethod
    def between(cls, start: Any, end: Any, leaving: Any, arriving: Any) -> Biarc:
        """Return the pair that leaves `start` and arrives at `end` in these unit directions."""
        chord = end - start
        lead = dot2d(chord, leaving + arriving)
        # Of the many pairs that would do, take the one whose two arcs have equally long tangents.
        handle = abs(chord) ** 2 / (lead + np.hypot(lead, abs(leaving - arriving) * abs(chord)))
        joint = (start + end + handle * (leaving - arriving)) / 2
        half_sweeps = np.angle([(joint - start) / leaving, arriving / (end - joint)])
        curvatures = 2 * np.sin(half_sweeps) / np.abs([joint - start, end - joint])
        return cls(joint, leaving * np.exp(2j * half_sweeps[0]), half_sweeps, curvatures)

    def distances(self, points: Points) -> Floats:
        """Return how far each point lies from the arc on its own side of the joint."""
        local = (points - self.joint) / self.heading
        return distances_from_circle(local, np.where(local.real < 0, *self.curvatures))
