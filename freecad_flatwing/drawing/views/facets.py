"""A solid as flat four-sided facets, which hide things, and the edges that are drawn."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.geometry.curves import Curve, Floats, Line, Points, polyline
from ...core.geometry.oval import Oval
from ...core.geometry.vectors import Vec
from ...core.parts.plate import Plate
from .tracing import turn_between

_SMOOTH = 0.01  # in radians: where a rim turns by less, it has no corner


class BodyEdge(NamedTuple):
    name: str  # holds as the blade changes; a part's edges begin with its role
    points: Floats  # a row of x, y, z for each
    direction: Vec | None = None  # the only direction that it shows from, if it is a silhouette


class FacetedBody(NamedTuple):
    directions: Sequence[Vec]  # the directions that it will be seen from
    tolerance: float  # of its chords
    facets: list[Floats]  # each holds facets × 4 corners × 3 coordinates
    edges: list[BodyEdge]


class SampledLoop(NamedTuple):
    """A closed loop as points, in runs that each follow one edge."""

    points: Points  # the first is also the last
    runs: dict[str, slice]
    corners: list[str]  # the edges that do not run on smoothly from the one before


def ring_of(edges: dict[str, Sequence[Curve]], tolerance: float) -> SampledLoop:
    points: list[complex] = []
    runs = {}
    for name, curves in edges.items():
        first = len(points)
        for curve in curves:
            is_line = isinstance(curve, Line)
            points += [curve.start] if is_line else polyline(curve, tolerance)[:-1].tolist()
        runs[name] = slice(first, len(points) + 1)
    every = list(edges.values())
    corners = [
        name
        for (name, curves), before in zip(edges.items(), every[-1:] + every, strict=False)
        if abs(turn_between(before[-1], curves[0])) > _SMOOTH
    ]
    return SampledLoop(np.array([*points, points[0]]), runs, corners)


def loop_ring(name: str, loop: Sequence[Curve], tolerance: float) -> SampledLoop:
    return ring_of({f"{name} {index}": [curve] for index, curve in enumerate(loop)}, tolerance)


def add_plate(body: FacetedBody, plate: Plate) -> None:
    tolerance = body.tolerance / 2
    rim = {
        f"{plate.role} {role}": edge.arcs(tolerance / 4) if isinstance(edge, Oval) else [edge]
        for role, edge in plate.rim.items()
    }
    rings = [ring_of(dict(rim), tolerance)._replace(corners=list(rim))]  # tangent edges too
    rings += [loop_ring(f"{plate.role} hole {n}", h, tolerance) for n, h in enumerate(plate.holes)]
    origin, across, up, normal = np.array(plate.frame)

    def in_space(flat: Points) -> Floats:
        return np.asarray(origin + flat.real[..., None] * across + flat.imag[..., None] * up)

    face, depth = in_space(trapezoids([ring.points for ring in rings])), normal * plate.thickness
    body.facets.extend([face, face + depth])
    for ring in rings:
        add_wall(body, ring, front := in_space(ring.points), front + depth)


def add_wall(body: FacetedBody, ring: SampledLoop, front: Floats, back: Floats) -> None:
    """Add the square-cut edge of a plate, given where its ring lies on the two faces."""
    body.facets.append(np.stack([front[:-1], front[1:], back[1:], back[:-1]], axis=1))
    across = np.stack([front, back], axis=1)
    for name, run in ring.runs.items():
        body.edges.extend(
            [BodyEdge(f"{name} front", front[run]), BodyEdge(f"{name} back", back[run])]
        )
    corners = {ring.runs[name].start: name for name in ring.corners}
    body.edges.extend(BodyEdge(f"{name} corner", across[index]) for index, name in corners.items())
    if len(corners) < len(front) - 1:
        facing = np.cross(np.diff(front, axis=0), (back - front)[:-1]) @ np.array(body.directions).T
        turning = (facing > 1e-9) != np.roll(facing > 1e-9, 1, axis=0)
        for index, direction in np.argwhere(turning).tolist():
            if index not in corners:
                name = next(name for name, run in ring.runs.items() if index < run.stop)
                body.edges.append(
                    BodyEdge(f"{name} outline", across[index], body.directions[direction])
                )


def flat_facets(loop: Floats, across: Floats, up: Floats) -> Floats:
    """Return what a closed loop holds of the plane that two square unit directions span."""
    flat = trapezoids([(loop - loop[0]) @ (across + 1j * up)])
    return np.asarray(loop[0] + flat.real[..., None] * across + flat.imag[..., None] * up)


def trapezoids(loops: Sequence[Points]) -> Points:
    """Return the inside of loops, cut at the height of each vertex; from the bottom up.

    Each row is lower left, lower right, upper right, upper left.
    """
    starts = np.concatenate(loops)
    ends = np.concatenate([part for loop in loops for part in (loop[1:], loop[:1])])
    levels = np.unique(starts.imag)
    low, high = np.minimum(starts.imag, ends.imag), np.maximum(starts.imag, ends.imag)
    band, side = np.nonzero((low <= levels[:-1, None]) & (levels[1:, None] <= high))
    start, step = starts[side], ends[side] - starts[side]
    lower, upper = (
        start.real + step.real * ((level - start.imag) / step.imag) + 1j * level
        for level in (levels[band], levels[band + 1])
    )
    thick = levels[band + 1] - levels[band] > 1e-7  # the others only part heights that are equal
    order = np.lexsort(((lower + upper).real, band))
    lower, upper = lower[order][thick[order]], upper[order][thick[order]]
    return np.stack([lower[::2], lower[1::2], upper[1::2], upper[::2]], axis=1)
