"""Divide a wall of any shape where it folds over, as seen along the plate's fibers.

The work is done in the surface's own u and v, on a grid. A fold is where the shadow changes most
slowly, so a fold found roughly still casts an exact shadow.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..geometry.arcs import SAG
from ..geometry.curves import Floats, Points
from ..geometry.overlay import Flags, Indexes, Polygons, Windings, boundary
from .skin_map import SkinMap
from .surfaces import SurfaceChart

_GRID = 64  # points each way, one unit apart
_SQUARE = 1e-6  # a wall that slants less, in radians, casts no shadow
_HALVINGS = 6


def folded_parts(chart: SurfaceChart, plate: SkinMap, panel: int) -> list[list[Floats]]:
    """Return the loops around what faces the front and what faces the back; none if one is all."""
    runs = chart.outline()
    corners = np.concatenate(runs)
    low = complex(corners.real.min(), corners.imag.min())
    size = (complex(corners.real.max(), corners.imag.max()) - low) / (_GRID - 1)

    def lift(places: Points) -> Floats:
        return chart.points(low + places.real * size.real + 1j * places.imag * size.imag)

    slants = _slants(lift, plate, panel)
    if slants.min() > -_SQUARE or slants.max() < _SQUARE:
        return []
    outline = (corners - low).real / size.real + 1j * (corners - low).imag / size.imag
    folds, fold_steps = _around_positive(slants)
    polygons = Polygons(
        np.append(outline, folds),
        np.concatenate([_joined(runs), fold_steps + len(outline)]),
        np.repeat([0, 1], [len(outline), len(fold_steps)]),
        np.arange(2),
    )

    def part(side: int) -> list[Floats]:
        def keep(cover: Windings) -> Flags:
            on_wall, facing = (cover.left + cover.right).T
            return np.asarray((on_wall > 0) & (facing == side))

        return [_followed(ring.points, lift) for ring in boundary(polygons, keep)]

    return [loops for loops in (part(0), part(1)) if loops]


def _slants(lift: Callable[[Points], Floats], plate: SkinMap, panel: int) -> Floats:
    """Return the cosine between the wall's normal and the fiber, for each u and v of the grid."""
    points = lift((np.arange(_GRID)[:, None] + 1j * np.arange(_GRID)).ravel())
    along = np.gradient(points.reshape(_GRID, _GRID, 3), axis=(0, 1), edge_order=2)
    normals = np.cross(along[0], along[1]).reshape(-1, 3)
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-9)
    cosines = (normals * plate.fibers(panel, plate.flatten(panel, points)[0])).sum(axis=1)
    return np.asarray(cosines.reshape(_GRID, _GRID))


def _joined(runs: list[Points]) -> Indexes:
    """Return the steps along the runs, and from the end of each to the start that lies there."""
    lasts = np.cumsum([len(run) for run in runs]) - 1
    waiting = {int(last) + 1 - len(run): run[0] for last, run in zip(lasts, runs, strict=True)}
    nexts = np.arange(1, lasts[-1] + 2)
    for last, run in zip(lasts, runs, strict=True):
        gaps = {first: abs(start - run[-1]) for first, start in waiting.items()}
        nexts[last] = nearest = min(gaps, key=gaps.__getitem__)
        del waiting[nearest]
    return np.column_stack([np.arange(len(nexts)), nexts])


def _around_positive(grid: Floats) -> tuple[Points, Indexes]:
    """Return the points and steps of the loops around positive values, by marching triangles."""
    values = -np.abs(np.pad(grid, 1, mode="edge"))  # a negative border closes every loop
    values[1:-1, 1:-1] = grid
    width, flat = len(values), values.ravel()
    cells = np.arange(flat.size).reshape(width, width)[:-1, :-1].reshape(-1, 1)
    tails = np.concatenate(
        [cells + np.array(half) for half in ((0, width, 1), (width, width + 1, 1))]
    )
    heads = np.roll(tails, -1, axis=1)
    leaves, enters = (flat[tails] > 0) & (flat[heads] <= 0), (flat[tails] <= 0) & (flat[heads] > 0)
    keys = [tails[leaves] * flat.size + heads[leaves], heads[enters] * flat.size + tails[enters]]
    sides, steps = np.unique(np.column_stack(keys).ravel(), return_inverse=True)
    inner, outer = np.divmod(sides, flat.size)
    start, end = (node // width - 1 + 1j * (node % width - 1) for node in (inner, outer))
    return start + (end - start) * flat[inner] / (flat[inner] - flat[outer]), steps.reshape(-1, 2)


def _followed(ring: Points, lift: Callable[[Points], Floats]) -> Floats:
    """Return a loop in space, with points added until its chords stay near the surface."""
    points = lift(ring)
    for _ in range(_HALVINGS):
        between = (ring + np.roll(ring, -1)) / 2
        middles, chords = lift(between), np.roll(points, -1, axis=0) - points
        areas = np.linalg.norm(np.cross(middles - points, chords), axis=1)
        bent = np.flatnonzero(areas > SAG * np.linalg.norm(chords, axis=1) + 1e-9)
        if not len(bent):
            break
        ring = np.insert(ring, bent + 1, between[bent])
        points = np.insert(points, bent + 1, middles[bent], axis=0)
    return points
