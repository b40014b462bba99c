"""Take the shadows of the cuts out of one panel, keeping its own exact curves where they remain."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...text import translate
from ..design.errors import DesignError
from ..geometry.arcs import FIT, SAG, PointKind, fit_loop, fit_path
from ..geometry.curves import Curve, Floats, Points, area_of, cross2d, dot2d
from ..geometry.loops import Loop, part_of, point_at, sampled
from ..geometry.overlay import (
    BoundaryLoop,
    Flags,
    Indexes,
    Polygons,
    Windings,
    boundary,
    ranges,
    winds_around,
)
from .shadows import PanelShadows, ShadowKind

# In mm. The solid's own edges lie on the blank's or outside them. The blank is taken this much
# smaller, so that no chord of those edges is mistaken for a cut.
_INSET = 0.009
# The most by which a wall may stand inside the finished blank, in mm.
TOLERANCE = 0.02
_SHORTEST_EDGE = 0.06  # of the blank's own, between two notches, in mm
_EVERY = 7  # one point of the walls in this many is checked


class Remnant(NamedTuple):
    """A loop around plate that is left, or around a hole in it."""

    loop: Loop
    on_rim: bool  # some of it is the panel's own rim


class _Traced(NamedTuple):
    """Loops as polygons. A place on a loop is the index of a curve, plus the share along it."""

    points: Points
    steps: Indexes
    loops: Indexes  # of each step
    positions: Floats  # at the start of each step


def carve(loops: Sequence[Loop], shadows: PanelShadows) -> list[Remnant]:
    """Return what is left of a panel's rim and holes, with the new holes."""
    plate, (points, steps, owners, layers) = _trace(loops, _INSET), shadows.polygons
    polygons = Polygons(
        np.append(plate.points, points),
        np.concatenate([plate.steps, steps + len(plate.points)]),
        np.append(np.full(len(plate.steps), len(layers)), owners),
        np.append(layers, ShadowKind.PLATE),
    )
    knots = np.concatenate(
        [np.full(len(plate.points), PointKind.END), shadows.knots, [PointKind.CROSSING]]
    )
    pieces = []
    for ring in boundary(polygons, _is_steel):
        steps_around = np.roll(ring.points, -1) - ring.points
        area = ((ring.points - ring.points[0]).conj() * steps_around).imag.sum() / 2
        length = np.abs(steps_around).sum()
        if abs(area) > SAG * length:  # or else it is a hairline between two polygons of one curve
            pieces.append(_piece(ring, knots[ring.corners].tolist(), plate, loops))
            if abs(area_of(pieces[-1].loop) - area) > (FIT + _INSET) * length:
                raise inexact_cuts_error()
    return pieces


def check_clear(loops: Sequence[Loop], points: Points) -> None:
    """Refuse finished loops that leave steel where the solid has one of these points cut away."""
    steel = _trace(loops, TOLERANCE)
    if (winds_around(steel.points, steel.steps, points[::_EVERY]) > 0).any():
        raise inexact_cuts_error()


def inexact_cuts_error() -> DesignError:
    return DesignError(
        translate(
            "Flatwing",
            "its cuts cannot be laid flat exactly; "
            "look for one that only grazes an edge or another cut, and move it slightly",
        )
    )


def _is_steel(cover: Windings) -> Flags:
    """Return which points of the blank are kept.

    A point is cut away if its fiber meets the wall of a through cut, or if it meets neither the
    working face nor the floor of a pocket.
    """
    times, is_plate = cover.left + cover.right, cover.left[:, ShadowKind.PLATE] > 0
    # Under a wall, the working face can overhang a pocket's floor that was read as part of it.
    has_wall = (times[:, ShadowKind.PARTIAL] > 0) | (times[:, ShadowKind.THROUGH] > 0)
    if (times[is_plate & ~has_wall, ShadowKind.FRONT] > 1).any():
        raise DesignError(
            translate(
                "Flatwing", "it holds the moldboard twice over; unfold the one that has the cuts"
            )
        )
    is_closed = (times[:, ShadowKind.FRONT] > 0) | (times[:, ShadowKind.PARTIAL] > 0)
    return np.asarray(is_plate & is_closed & (times[:, ShadowKind.THROUGH] == 0))


def _trace(loops: Sequence[Loop], inset: float) -> _Traced:
    """Return the loops as polygons that lie a little way into the steel."""
    points, curves, t = sampled([curve for loop in loops for curve in loop], SAG / 3)
    owners, numbers = ranges(np.zeros(len(loops), dtype=np.int64), np.array(list(map(len, loops))))
    sizes = np.bincount(owners[curves])
    nexts = np.arange(1, len(points) + 1)
    nexts[np.cumsum(sizes) - 1] -= sizes
    leaving = np.exp(1j * np.angle(points[nexts] - points))
    arriving = leaving[np.argsort(nexts)]
    # To where the two moved sides meet, but not without end at a cusp.
    miters = 1j * (arriving + leaving) / np.maximum(1 + (arriving * leaving.conj()).real, 1e-4)
    steps = np.column_stack([np.arange(len(points)), nexts])
    return _Traced(points + inset * miters, steps, owners[curves], numbers[curves] + t)


def _piece(ring: BoundaryLoop, knots: list[int], plate: _Traced, loops: Sequence[Loop]) -> Remnant:
    is_own = ring.steps < len(plate.steps)
    if is_own.all():
        number = int(plate.loops[ring.steps[0]])
        return Remnant(loops[number], number == 0)
    if not is_own.any():
        return Remnant(tuple(fit_loop(ring.points, knots)), False)
    # Start where a cut begins, so that the ring is a cut, an edge, a cut, an edge and so on.
    first = int(np.argmax(~is_own & np.roll(is_own, 1)))
    points, steps = np.roll(ring.points, -first), np.roll(ring.steps, -first)
    is_own = steps < len(plate.steps)
    knots = knots[first:] + knots[:first]
    points, changes = np.append(points, points[0]), np.flatnonzero(np.diff(is_own)) + 1
    lengths = np.append(0, np.cumsum(np.abs(np.diff(points))))
    edges = [
        (start, end)
        for start, end in zip(changes[::2], [*changes[1::2], len(steps)], strict=False)
        if lengths[end] - lengths[start] > _SHORTEST_EDGE
    ]
    if not edges:
        return Remnant(tuple(fit_loop(points[:-1], knots)), False)

    points, knots = np.concatenate([points[:-1], points]), [*knots, *knots, knots[0]]
    remains = []
    for start, end in edges:
        loop = loops[plate.loops[steps[start]]]
        first_position = _meeting(loop, plate.positions[steps[start]], *points[[start - 1, start]])
        last_position = _meeting(loop, plate.positions[steps[end - 1]], *points[[end + 1, end]])
        remains.append(_between(loop, first_position, last_position))
    curves: list[Curve] = []
    resumes = [start for start, _ in edges[1:]] + [edges[0][0] + len(steps)]
    for index, ((_, end), resume) in enumerate(zip(edges, resumes, strict=True)):
        path = points[end : resume + 1].copy()
        path[0], path[-1] = remains[index][-1].end, remains[(index + 1) % len(edges)][0].start
        curves += remains[index] + fit_path(path, knots[end : resume + 1])
    return Remnant(tuple(curves), any(plate.loops[steps[start]] == 0 for start, _ in edges))


def _meeting(loop: Loop, near: float, before: complex, point: complex) -> float:
    """Return the position where a cut, coming from `before`, meets the loop just beyond `point`."""
    index, t = int(near), near % 1
    curve, heading = loop[index], point - before

    def state(t: float) -> tuple[complex, complex]:
        return point - point_at(curve, t), complex(curve.velocities(np.array([t]))[0])

    for _ in range(3):  # Newton's method, for the nearest point
        offset, velocity = state(t)
        t += dot2d(offset, velocity) / abs(velocity) ** 2
    offset, velocity = state(t)
    slant = cross2d(heading, velocity)
    if abs(cross2d(heading, offset) * velocity) < TOLERANCE * abs(slant):
        t += cross2d(heading, offset) / slant
    margin = SAG / abs(velocity)
    return index + (0.0 if t < margin else 1.0 if t > 1 - margin else float(t))


def _between(loop: Loop, first: float, last: float) -> list[Curve]:
    if last <= first:
        last += len(loop)
    parts = []
    for index in range(math.floor(first), math.ceil(last)):
        curve, ends = loop[index % len(loop)], (max(first - index, 0), min(last - index, 1))
        parts.append(curve if ends == (0, 1) else part_of(curve, *ends))
    return parts
