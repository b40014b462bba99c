"""How narrow the space beside closed loops gets: a slot in a plate, or a neck of it.

The space measured lies to the right of each loop. So a counterclockwise outline or a clockwise
hole gives slots, and the same loops run backward give necks.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .curves import Arc, Curve, Line, Points, box_of, polyline
from .distances import distance_to_segment

_SQUARE = 1e-6  # in radians: a direction this near to a normal is that normal
_SAME_POINT = 1e-6  # in mm
_SAMPLES = np.linspace(0.05, 0.95, 7)
_BATCH = 256  # rows of a distance matrix at a time


class Gap(NamedTuple):
    """The narrowest place of a slot or a neck."""

    width: float
    middle: complex


def polygon_of(loop: Sequence[Curve], tolerance: float) -> Points:
    """Return a loop's corners and points between them. Arcs are small, and get finer steps."""
    runs = [
        polyline(curve, tolerance / 10 if isinstance(curve, Arc) else tolerance)[:-1]
        for curve in loop
    ]
    points = np.concatenate(runs)
    return np.asarray(points[np.abs(np.roll(points, -1) - points) > _SAME_POINT])


def narrowest_gap(points: Points, under: float = math.inf) -> Gap | None:
    """Return the narrowest place where the space widens again, or at least stays, on both sides.

    That is where two edges face each other squarely. The inside of a corner is no such place.
    """
    steps = np.roll(points, -1) - points
    leaving = steps / np.abs(steps)
    arriving = np.roll(leaving, 1)

    def faces(at: NDArray[np.intp], directions: Points) -> NDArray[np.bool_]:
        ahead, behind = directions / leaving[at], directions / arriving[at]
        is_square = (ahead.real < _SQUARE) & (behind.real > -_SQUARE)
        return np.asarray(is_square & (ahead.imag + behind.imag < 0))

    best = None
    turning_away = np.flatnonzero((leaving / arriving).imag > -_SQUARE)
    for first in range(0, len(turning_away), _BATCH):
        rows = turning_away[first : first + _BATCH]
        local = (points[rows, None] - points) / steps
        offsets = (local.real.clip(0, 1) - local) * steps
        widths = np.abs(offsets)
        row, edge = np.nonzero((widths > _SAME_POINT) & (widths < under) & (local.real < 1))
        directions = offsets[row, edge] / widths[row, edge]
        place = local[row, edge]
        facing = faces(rows[row], directions) & np.where(
            place.real > 0, place.imag < 0, faces(edge, -directions)
        )
        if facing.any():
            index = np.flatnonzero(facing)[widths[row, edge][facing].argmin()]
            at = row[index], edge[index]
            under = float(widths[at])
            best = Gap(under, complex(points[rows[at[0]]] + offsets[at] / 2))
    return best


def widest_circle(points: Points) -> float:
    """Return the diameter of a circle that fits in a clockwise ring, near the largest that does."""
    steps = np.roll(points, -1) - points
    normals = -1j * steps / np.abs(steps)
    shares = _SAMPLES if len(points) < 24 else np.array([0.5])
    feet = (points + shares[:, None] * steps).reshape(-1, 1)
    inward = np.tile(normals, len(shares))[:, None]
    # A circle grows from each foot until it meets a corner, or touches an edge.
    with np.errstate(all="ignore"):
        corners = (points - feet) / inward
        to_corner = np.where(
            corners.real > _SAME_POINT, abs(corners) ** 2 / 2 / corners.real, np.inf
        )
        to_edge = ((feet - points) / normals).real / (1 - (inward / normals).real)
        touch = ((feet + to_edge * inward - points) / steps).real
        to_edge = np.where((to_edge > _SAME_POINT) & (touch >= 0) & (touch <= 1), to_edge, np.inf)
    radii = np.minimum(to_corner, to_edge).min(axis=1)
    return 2 * float(radii[np.isfinite(radii)].max(initial=0.0))


def clearance(point: complex, curves: Sequence[Curve]) -> float:
    """Return at most the distance from a point to the curves; of lines, exactly that."""
    least = math.inf
    for curve in curves:
        if isinstance(curve, Line):
            distance = distance_to_segment(point, curve.start, curve.end)
        else:
            left, right, bottom, top = box_of([curve])
            x, y = point.real, point.imag
            distance = math.hypot(max(left - x, x - right, 0), max(bottom - y, y - top, 0))
        least = min(least, distance)
    return least
