"""Remove hidden lines: find the stretches of a body's edges that no facet covers.

The edges are polylines, joined here into one long row of points. A place along that row is a
point's index plus a share of the chord to the next point.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...core.geometry.circles import arc_through
from ...core.geometry.curves import Floats, Points
from ...core.geometry.vectors import Vec, cross, dot
from .facets import FacetedBody
from .tracing import Trace, trace_points

_GROUP_SIZE = 8  # of the chords or facets that are tested together for overlap

_Places = NDArray[np.intp]


class ViewDirection(NamedTuple):
    """Two unit vectors in space: out of the paper, and to the right on it."""

    toward_viewer: Vec
    right: Vec

    @property
    def up(self) -> Vec:
        return cross(self.toward_viewer, self.right)

    def project(self, point: Vec) -> complex:
        """Return where a point in space lies in the view's plane."""
        return complex(dot(point, self.right), dot(point, self.up))


def visible_traces(body: FacetedBody, direction: ViewDirection, tolerance: float) -> list[Trace]:
    """Return what is seen of a body's edges, at full size and within the tolerance."""
    axes = np.array([direction.right, direction.up, direction.toward_viewer]).T
    edges = [edge for edge in body.edges if edge.direction in (None, direction.toward_viewer)]
    points = np.concatenate([edge.points for edge in edges]) @ axes
    facets = np.concatenate(body.facets) @ axes
    flat = points[:, 0] + 1j * points[:, 1]
    ends = np.cumsum([len(edge.points) for edge in edges]) - 1  # each edge's last point
    chords = np.delete(np.arange(len(points)), ends)
    lows, highs = _hidden_stretches(points, chords, facets, tolerance)
    traveled = np.concatenate([[0.0], np.cumsum(np.abs(np.diff(flat)))])

    def length(first: Floats, last: Floats) -> Floats:
        numbers = np.arange(len(points))
        return np.asarray(np.interp(last, numbers, traveled) - np.interp(first, numbers, traveled))

    lows, highs = _without_overlaps(lows, highs)
    # Facets reach a little past their edges, so they hide the very start of a line that leaves
    # from there. Such short stretches do not count, unless they are a whole edge.
    whole = np.isin(lows, [0, *ends + 1]) & np.isin(highs, ends)
    real = whole | (length(lows, highs) > 3 * tolerance)
    lows, highs = _without_overlaps(np.append(lows[real], ends), np.append(highs[real], ends + 1))
    # What is seen lies between the hidden stretches. Specks are left out.
    firsts, lasts = np.append(0.0, highs[:-1]), lows
    owners = np.minimum(np.searchsorted(ends, firsts), len(edges) - 1)
    whole = (firsts % 1 == 0) & (lasts % 1 == 0)
    shown = length(firsts, lasts) > np.where(whole, 0.5, 4) * tolerance
    traces = []
    for first, last, owner in zip(
        *(a[shown].tolist() for a in (firsts, lasts, owners)), strict=True
    ):
        name, run, _ = edges[owner]
        start = int(ends[owner]) - len(run) + 1
        seen = flat[start : start + len(run)]
        traces += _traces(seen, first - start, last - start, name, tolerance)
    return [trace for trace in traces if trace.segment.length() > tolerance / 2]


def _traces(points: Points, first: float, last: float, name: str, tolerance: float) -> list[Trace]:
    """Return the traces of one edge, between two places along its points."""
    run: list[complex] = points.tolist()
    inner = range(math.floor(first + 0.01) + 1, math.ceil(last - 0.01))
    stretch = [
        _point_at(run, first, tolerance),
        *run[inner.start : inner.stop],
        _point_at(run, last, tolerance),
    ]
    places = [place / (len(run) - 1) for place in (first, *inner, last)]
    return trace_points(stretch, places, name, tolerance)


def _point_at(points: list[complex], place: float, tolerance: float) -> complex:
    """Return the point at a place, moved from the chord onto the arc so that a circle stays one."""
    index, share = int(place), place % 1
    if not share:
        return points[index]
    point = points[index] + share * (points[index + 1] - points[index])
    near = max(min(index, len(points) - 3), 0)
    if len(points) > 2 and (arc := arc_through(*points[near : near + 3])):
        center = arc.center
        lifted = center + (point - center) * abs(points[index] - center) / abs(point - center)
        return lifted if abs(lifted - point) < tolerance else point
    return point


def _without_overlaps(lows: Floats, highs: Floats) -> tuple[Floats, Floats]:
    """Return the stretches in order, with those that overlap or touch as one."""
    if not len(lows):
        return lows, highs
    order = np.argsort(lows)
    lows, reach = lows[order], np.maximum.accumulate(highs[order])
    gaps = lows[1:] > reach[:-1]
    return lows[np.append(True, gaps)], reach[np.append(gaps, True)]


def _hidden_stretches(
    points: Floats, chords: _Places, facets: Floats, tolerance: float
) -> tuple[Floats, Floats]:
    """Return the first and last place of each stretch that lies behind one facet.

    Coordinates are the view's, with z toward the viewer. `chords` holds each chord's first point.
    """
    normals = np.cross(facets[:, 2] - facets[:, 0], facets[:, 3] - facets[:, 1])
    sizes = np.linalg.norm(normals, axis=1)
    facing = np.abs(normals[:, 2]) > 1e-7 * sizes + 1e-12 * tolerance**2
    facets, sense = facets[facing], np.sign(normals[facing, 2])
    normals = normals[facing] * (sense / sizes[facing])[:, None]
    # A facet hides the space that is bounded by nine planes: its own, one through each of its four
    # sides, and the four sides of its box. In that space, each plane's equation is negative.
    margin = tolerance / 2
    low, high = facets.min(axis=1) - margin, facets.max(axis=1) + margin
    sides = (np.roll(facets, -1, axis=1) - facets)[..., :2] * sense[:, None, None]
    lengths = np.hypot(sides[..., 0], sides[..., 1])
    sides = sides / np.where(lengths > 1e-6 * tolerance, lengths, np.inf)[..., None]
    planes = np.zeros((len(facets), 9, 4))
    planes[:, :4, 0], planes[:, :4, 1] = sides[..., 1], -sides[..., 0]
    planes[:, :4, 3] = -(planes[:, :4, :3] * facets).sum(axis=2) - margin
    planes[:, 4, :3] = normals
    # Its own plane is set back, since a silhouette lies a little behind the facets beside it.
    planes[:, 4, 3] = 2 * tolerance - (normals * facets[:, 0]).sum(axis=1)
    planes[:, 5:, :2] = [(1, 0), (0, 1), (-1, 0), (0, -1)]
    planes[:, 5:7, 3], planes[:, 7:, 3] = -high[:, :2], low[:, :2]

    # Clip each chord by the planes of each facet that is near it.
    starts, ends = points[chords], points[chords + 1]
    chord, facet = _near_pairs(np.minimum(starts, ends), np.maximum(starts, ends), low, high)
    numbers, rows = chords[chord], np.ascontiguousarray(points.T)
    by_plane = np.ascontiguousarray(planes.transpose(1, 2, 0))  # pairs run along the last axis
    first: Floats = np.zeros(len(facet))
    last: Floats = np.ones(len(facet))
    for group in (slice(4, 5), slice(0, 4), slice(5, 9)):  # those that rule out most pairs first
        a, b, c, d = by_plane[group].take(facet, axis=2).swapaxes(0, 1)
        before, after = (
            a * x + b * y + c * z + d for x, y, z in (rows.take(numbers + n, 1) for n in (0, 1))
        )
        shares = before / np.where(before == after, 1.0, before - after)
        first = np.maximum(first, np.where(before > 0, shares, 0.0).max(axis=0))
        last = np.minimum(last, np.where(after > 0, shares, 1.0).min(axis=0))
        meets = np.flatnonzero(~((before > 0) & (after > 0)).any(axis=0) & (first < last))
        numbers, facet, first, last = numbers[meets], facet[meets], first[meets], last[meets]
    return numbers + first, numbers + last


def _near_pairs(least: Floats, most: Floats, low: Floats, high: Floats) -> tuple[_Places, _Places]:
    """Return each chord and facet whose boxes overlap, unless the chord is wholly in front.

    The chords' boxes run from `least` to `most`, and the facets' from `low` to `high`.
    """
    # Each box as five numbers, each of which must be less for the chord than for the facet.
    chords = np.concatenate([least[:, :3].T, -most[:, :2].T])
    facets = np.concatenate([high.T, -low[:, :2].T])
    chord_starts, facet_starts = (
        np.arange(0, each.shape[1], _GROUP_SIZE) for each in (chords, facets)
    )
    # Neighbors in either list lie near one another, so groups of them are tried first.
    groups = np.minimum.reduceat(chords, chord_starts, axis=1)[:, :, None]
    near = (groups < np.maximum.reduceat(facets, facet_starts, axis=1)[:, None]).all(axis=0)
    chord, facet = (
        (group[:, None] * _GROUP_SIZE + np.arange(_GROUP_SIZE)).ravel()
        for group in np.nonzero(near)
    )
    chords, facets = (
        np.pad(each, ((0, 0), (0, _GROUP_SIZE)), constant_values=np.nan)
        for each in (chords, facets)
    )
    overlap = np.ones((len(chord) // _GROUP_SIZE, _GROUP_SIZE, _GROUP_SIZE), bool)
    for ours, theirs in zip(chords, facets, strict=True):
        overlap &= ours[chord].reshape(-1, _GROUP_SIZE, 1) < theirs[facet].reshape(
            -1, 1, _GROUP_SIZE
        )
    pair, within = np.divmod(np.flatnonzero(overlap), _GROUP_SIZE**2)
    return chord[pair * _GROUP_SIZE + within // _GROUP_SIZE], facet[
        pair * _GROUP_SIZE + within % _GROUP_SIZE
    ]
