"""The boundary of any combination of polygons, in time that grows with their size alone.

The polygons may cross, touch and lie on one another. Each corner is moved at random by a millionth
of a millimeter, after which nothing merely touches; what the polygons share by number stays shared.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .curves import Floats, Points

Indexes = NDArray[np.int64]
Flags = NDArray[np.bool_]

_JITTER = 1e-6  # in mm
_ATTEMPTS = 4  # rounding can still confuse three edges that cross within 1e-12 mm
_ASKEW = np.exp(0.4637j)  # rows of holes are seldom at this angle, so a ray passes few of them


class OverlayError(ArithmeticError):
    """The edges do not join up into loops."""


class Polygons(NamedTuple):
    """Many polygons that share one array of points. Each belongs to a numbered layer."""

    points: Points
    steps: Indexes  # a row for each edge: the numbers of its first and its last point
    owners: Indexes  # of each edge, the number of its polygon, whose edges make closed loops
    layers: Indexes  # of each polygon


class Windings(NamedTuple):
    """For each of some points and each layer, how often its polygons wind around the point."""

    left: Indexes  # counterclockwise
    right: Indexes


class BoundaryLoop(NamedTuple):
    """A closed boundary, with what is kept on its left."""

    points: Points
    corners: Indexes  # of each point, its number among those given; −1 where two edges cross
    steps: Indexes  # the given edge that leads on from each point


class _SplitEdges(NamedTuple):
    """The edges, divided where they cross, in order along each edge."""

    starts: Indexes
    ends: Indexes
    edges: Indexes
    crossings: Points  # numbered after the given points


def boundary(polygons: Polygons, keep: Callable[[Windings], Flags]) -> list[BoundaryLoop]:
    """Return the rings around everything for which `keep` holds."""
    for seed in range(_ATTEMPTS - 1):
        try:
            return _boundary(polygons, keep, seed)
        except OverlayError:
            continue
    return _boundary(polygons, keep, _ATTEMPTS)


def winds_around(corners: Points, steps: Indexes, points: Points) -> Floats:
    """Return how often the loops of these steps go around each point, counterclockwise."""
    probes, _, turns = _rays(corners[steps] * _ASKEW, points * _ASKEW, None)
    return np.asarray(np.bincount(probes, turns, len(points)), dtype=float)


def ranges(firsts: Indexes, counts: Indexes) -> tuple[Indexes, Indexes]:
    """Return the members of many ranges at once: the number of each one's range, and its value."""
    which = np.repeat(np.arange(len(counts)), counts)
    return which, np.arange(len(which)) + (firsts - np.cumsum(counts) + counts)[which]


def _boundary(
    polygons: Polygons, keep: Callable[[Windings], Flags], seed: int
) -> list[BoundaryLoop]:
    count = len(polygons.points)
    noise = np.random.default_rng(seed).uniform(-_JITTER, _JITTER, 2 * count).view(np.complex128)
    moved = polygons._replace(points=polygons.points * _ASKEW + noise)
    keys = polygons.steps.min(axis=1) * count + polygons.steps.max(axis=1)
    keys, step_of, edge_of = np.unique(keys, return_index=True, return_inverse=True)
    pieces = _divide(moved.points, *np.divmod(keys, count))
    places = np.concatenate([moved.points, pieces.crossings])

    # Between two forks nothing changes on either side, so one piece speaks for the stretch.
    degrees = np.bincount(np.concatenate([pieces.starts, pieces.ends]))
    is_first = (pieces.starts != np.roll(pieces.ends, 1)) | (degrees[pieces.starts] != 2)
    is_first[0] = True
    firsts = np.flatnonzero(is_first)
    lasts = np.append(firsts[1:], len(is_first)) - 1
    chords = places[pieces.ends] - places[pieces.starts]
    chosen = np.lexsort((np.abs(chords.imag), np.cumsum(is_first)))[lasts]
    middles = places[pieces.starts[chosen]] + chords[chosen] * 0.4142
    west, east = map(keep, _windings_beside(moved, middles, pieces.edges[chosen], edge_of))
    rises = chords[chosen].imag > 0
    runs = [
        (np.arange(first, last + 1), True) if forward else (np.arange(last, first - 1, -1), False)
        for first, last, forward in zip(
            *(each[west != east].tolist() for each in (firsts, lasts, west == rises)), strict=True
        )
    ]
    exact = np.concatenate([polygons.points, pieces.crossings / _ASKEW])
    return [
        BoundaryLoop(
            exact[nodes], np.where(nodes < count, nodes, -1), step_of[pieces.edges[numbers]]
        )
        for nodes, numbers in _chains(runs, pieces)
    ]


def _chains(runs: list[tuple[Indexes, bool]], pieces: _SplitEdges) -> list[tuple[Indexes, Indexes]]:
    """Join runs of pieces into loops, and return the first point and the number of each piece."""
    leaving: dict[int, list[tuple[Indexes, Indexes, int]]] = {}
    for numbers, forward in runs:
        starts, ends = (pieces.starts, pieces.ends) if forward else (pieces.ends, pieces.starts)
        nodes = starts[numbers]
        leaving.setdefault(int(nodes[0]), []).append((nodes, numbers, int(ends[numbers[-1]])))
    loops = []
    for first, options in leaving.items():
        while options:
            chain = [options.pop()]
            while (end := chain[-1][2]) != first:
                if not leaving.get(end):
                    raise OverlayError
                chain.append(leaving[end].pop())
            all_nodes, all_numbers, _ = zip(*chain, strict=True)
            loops.append((np.concatenate(all_nodes), np.concatenate(all_numbers)))
    return loops


def _divide(points: Points, starts: Indexes, ends: Indexes) -> _SplitEdges:
    origins, chords = points[starts], points[ends] - points[starts]
    one, other = _neighbors(origins, chords)
    apart = (starts[one] != starts[other]) & (starts[one] != ends[other])
    apart &= (ends[one] != starts[other]) & (ends[one] != ends[other])
    one, other = one[apart], other[apart]
    offsets = (origins[other] - origins[one]).conj()
    with np.errstate(divide="ignore", invalid="ignore"):
        scale = 1 / (chords[one].conj() * chords[other]).imag
        t, u = (offsets * chords[other]).imag * scale, (offsets * chords[one]).imag * scale
    hits = np.flatnonzero((t > 0) & (t < 1) & (u > 0) & (u < 1))
    hits = hits[np.unique(one[hits] * len(starts) + other[hits], return_index=True)[1]]

    nodes = len(points) + np.arange(len(hits))
    edges = np.concatenate([np.arange(len(starts)), one[hits], other[hits]])
    order = np.lexsort((np.concatenate([np.zeros(len(starts)), t[hits], u[hits]]), edges))
    edges, firsts = edges[order], np.concatenate([starts, nodes, nodes])[order]
    goes_on = np.append(edges[1:] == edges[:-1], False)
    lasts = np.where(goes_on, np.roll(firsts, -1), ends[edges])
    return _SplitEdges(firsts, lasts, edges, origins[one[hits]] + chords[one[hits]] * t[hits])


def _neighbors(origins: Points, chords: Points) -> tuple[Indexes, Indexes]:
    """Return the pairs of edges that share a cell of a grid, the lower number first."""
    lengths = np.abs(chords)
    size = max(2 * float(np.median(lengths)), float(lengths.mean()) / 2)
    counts = (lengths / size).astype(np.int64) + 1
    edges, strides = ranges(np.zeros_like(counts), counts)
    stride = chords[edges] / counts[edges] / size
    near = origins[edges] / size + stride * strides
    # No stride is longer than a cell, so the corners of its box find every cell that it enters.
    columns, rows = (
        [np.floor(part(end)).astype(np.int64) for end in (near, near + stride)]
        for part in (np.real, np.imag)
    )
    shifts, climbs = columns[0] != columns[1], rows[0] != rows[1]
    corners = ((0, 0, slice(None)), (1, 0, shifts), (0, 1, climbs), (1, 1, shifts & climbs))
    cells = np.concatenate([(columns[i][new] << 32) + rows[j][new] for i, j, new in corners])
    edges = np.concatenate([edges[new] for _, _, new in corners])
    order = np.lexsort((edges, cells))
    cells, edges = cells[order], edges[order]
    nexts = np.arange(1, len(cells) + 1)
    one, other = ranges(nexts, np.searchsorted(cells, cells, "right") - nexts)
    return edges[one], edges[other]


def _windings_beside(
    polygons: Polygons, points: Points, edges: Indexes, edge_of: Indexes
) -> tuple[Windings, Windings]:
    """Return the cover just west and just east of points that lie on these edges."""
    probes, steps, turns = _rays(polygons.points[polygons.steps], points, (edges, edge_of))
    others = edges[probes] != edge_of[steps]
    return (
        _tally(polygons, len(points), probes, steps, turns),
        _tally(polygons, len(points), probes[others], steps[others], turns[others]),
    )


def _rays(
    sides: Points, points: Points, lie_on: tuple[Indexes, Indexes] | None
) -> tuple[Indexes, Indexes, Floats]:
    """Return each crossing of a ray to the east: its point, its edge, and whether that rises."""
    starts, ends = sides.T
    order = np.argsort(points.imag)
    low, high = (np.searchsorted(points.imag[order], each.imag) for each in (starts, ends))
    steps, probes = ranges(np.minimum(low, high), np.abs(high - low))
    probes, turns = order[probes], np.sign(high - low)[steps].astype(np.float64)
    hits = ((points[probes] - starts[steps]) * (ends - starts).conj()[steps]).imag * turns > 0
    if lie_on:
        hits |= lie_on[0][probes] == lie_on[1][steps]
    return probes[hits], steps[hits], turns[hits]


def _tally(
    polygons: Polygons, count: int, probes: Indexes, steps: Indexes, turns: Floats
) -> Windings:
    many, layers = len(polygons.layers), int(polygons.layers.max()) + 1
    keys, which = np.unique(probes * many + polygons.owners[steps], return_inverse=True)
    windings = np.bincount(which, turns, len(keys))
    slots = keys // many * layers + polygons.layers[keys % many]
    left, right = (
        np.bincount(slots, np.maximum(sense * windings, 0), count * layers).astype(np.int64)
        for sense in (1, -1)
    )
    return Windings(left.reshape(count, layers), right.reshape(count, layers))
