"""Fit lines and tangent arcs to a polygon whose points were sampled from curves.

The user's own cuts are unfolded as such polygons. The polygon is split at its corners. Between
them, what was a line or an arc becomes one again, and the rest becomes pairs of tangent arcs.
"""

from __future__ import annotations

import cmath
import math
from bisect import bisect_left
from collections.abc import Sequence
from enum import IntEnum
from itertools import pairwise

import numpy as np

from .circles import Biarc, arc_between, distances_from_circle, half_sweep_through
from .curves import Arc, Curve, Floats, Line, Points, cross2d, dot2d
from .distances import farthest_from_line
from .overlay import Indexes, ranges

# All in mm. The polygon's sides may sag from the curve by `SAG`, and the result stays within `FIT`
# of its points.
SAG, FIT = 0.003, 0.01
# A curve is sampled in steps that turn by at most this, in radians. Much more is a corner.
STEP_ANGLE = 0.12
_CORNER = 0.2
_EXACT = 1e-4  # points this near to a line or a circle were taken from one
_SAME_POINT = 0.008
_CROWDED = 0.05  # two points that are nearer than this give no reliable direction
_SLACK = SAG  # how much farther from the fit the middle of a side may lie than its ends
_SIDE_SAMPLES = np.array([[0.0], [0.25], [0.5], [0.75]])
_WIDEST_SPAN = 1.7  # in radians: the most that the first try at a pair of arcs may turn
_WIDEST_TURN = 1.0  # in radians: the most that half the sweep of one arc of a pair may be
_MOST_PARTS = 4  # that a span is divided into at once, since it seldom fits badly all along
_SHORTEST_LINE = 0.5  # in the middle of a smooth curve, a shorter line is blended in


class PointKind(IntEnum):
    """What is known of a point of the polygon."""

    PLAIN = 0  # it lies in the middle of a smooth curve
    CROSSING = 1  # two sides cross there, or a closed curve meets itself
    END = 2  # one curve ends there and the next begins


def fit_loop(points: Points, knots: Sequence[int]) -> list[Curve]:
    """Return a closed loop of curves for a closed polygon. A circle is one arc.

    `knots` holds a `PointKind` for each point.
    """
    if circle := _circle(points):
        return [circle]
    # Start where the polygon is surest to have a corner, or else where a curve ends.
    steps, kinds = np.diff(np.concatenate([points[-1:], points, points[:1]])), np.array(knots)
    turns = np.abs(np.angle(steps[1:] * steps[:-1].conj()))
    is_sharp = (kinds > 0) & (turns > _CORNER)
    room = np.minimum(abs(steps[1:]), abs(steps[:-1]))
    merit = room + 1e6 * (kinds == PointKind.END) + 1e9 * (is_sharp & (room > _SAME_POINT))
    first = int(np.argmax(merit * (turns < math.pi - _CORNER)))  # never the tip of a spike
    points = np.concatenate([points[first:], points[: first + 1]])
    return _fit(points, [*knots[first:], *knots[: first + 1]], closed=True)


def fit_path(points: Points, knots: Sequence[int]) -> list[Curve]:
    """Return a run of curves from the first point to the last."""
    return _fit(points, knots, closed=False)


def merged(curves: Sequence[Curve]) -> list[Curve]:
    """Return the curves with each run of arcs of one circle as one arc."""
    result: list[Curve] = []
    for curve in curves:
        last = result[-1] if result else None
        if (
            isinstance(curve, Arc)
            and isinstance(last, Arc)
            and abs(curve.center - last.center) < _EXACT / 1000
            and curve.sweep * last.sweep > 0
        ):
            result[-1] = last._replace(end=curve.end, sweep=last.sweep + curve.sweep)
        else:
            result.append(curve)
    return result


def _fit(raw: Points, raw_knots: Sequence[int], closed: bool) -> list[Curve]:
    points, knots = _without_noise(raw, raw_knots)
    if len(points) < (4 if closed else 2):
        return [] if raw[0] == raw[-1] else [Line(complex(raw[0]), complex(raw[-1]))]
    steps = np.diff(points)
    turns = np.abs(np.angle(steps / np.append(steps[-1], steps[:-1])))
    limits = np.where(knots[:-1], _CORNER, 3 * _CORNER)  # within one curve, only a cusp counts
    corners = [0, *(np.flatnonzero((turns > limits)[1:]) + 1).tolist(), len(steps)]
    ends = np.flatnonzero(np.equal(knots, PointKind.END)).tolist()
    is_smooth_ring = closed and turns[0] <= _CORNER
    curves: list[Curve] = []
    for first, last in pairwise(corners):
        joints = [index - first for index in ends if first < index < last]
        curves += _fit_between_corners(
            points[first : last + 1], joints, is_smooth_ring and len(corners) == 2
        )
    return merged(curves)


def _without_noise(raw: Points, knots: Sequence[int]) -> tuple[Points, list[int]]:
    """Return the points and their knots, less those that would mislead the fit.

    Those are crowded points, crossings at which the polygon hardly turns, and spikes with no width.
    """
    points, steps = raw.tolist(), np.diff(raw)
    is_calm = (abs(steps[1:]) >= _CROWDED) & ((steps[1:] * steps[:-1].conj()).real > 0)
    is_calm &= np.add(knots[1:-1], knots[2:]) == 0
    # Only these points need a look. The calm runs between them are copied whole, for speed.
    suspects = [1, *(np.flatnonzero(~is_calm[:-1]) + 2).tolist(), len(points) - 1]
    kept, kinds, index = [points[0]], [int(PointKind.END)], 0
    drifts: dict[int, float] = {}  # how far each side has moved, as points were dropped from it
    while (index := index + 1) < len(points):
        if len(kept) > 1 and kept[-2:] == points[index - 2 : index]:
            stop = suspects[bisect_left(suspects, index)]
            kept += points[index:stop]
            kinds += knots[index:stop]
            index = stop
        point, is_last = points[index], index == len(points) - 1
        knot = PointKind.END if is_last else knots[index]
        if not knot and abs(point - kept[-1]) < _CROWDED:
            continue
        drift = 0.0
        while len(kept) > 1:
            cost = _cost_of_dropping(kept[-2], kept[-1], point, kinds[-1], knot)
            total = cost + max(drift, drifts.get(len(kept), 0.0))
            if cost and total >= SAG:
                break
            drift = total
            drifts.pop(len(kept), None)
            del kept[-1], kinds[-1]
        if abs(point - kept[-1]) >= _SAME_POINT:
            kept.append(point)
            kinds.append(knot)
            drifts[len(kept)] = drift
        elif is_last and len(kept) > 1:
            kept[-1] = point
        else:
            kinds[-1] = max(kinds[-1], knot)
    return np.array(kept), kinds


def _cost_of_dropping(
    before: complex, point: complex, after: complex, knot: int, next_knot: int
) -> float:
    """Return how far the polygon moves without a point, which is infinite if it is needed."""
    arriving, leaving = point - before, after - point
    if abs(leaving) < _SAME_POINT and knot:
        return math.inf
    doubled_area = abs(cross2d(arriving, leaving))
    if dot2d(leaving, arriving) < 0:  # it doubles back: a spike with no width is dropped
        return 0.0 if doubled_area < SAG * max(abs(arriving), abs(leaving)) else math.inf
    is_crowded = not knot and next_knot and abs(leaving) < _CROWDED
    is_faint = knot == PointKind.CROSSING and doubled_area < _CORNER * abs(arriving) * abs(leaving)
    return doubled_area / abs(after - before) if is_crowded or is_faint else math.inf


def _circle(points: Points) -> Arc | None:
    """Return the circle that a closed polygon follows, if it follows one."""
    if len(points) < math.pi / STEP_ANGLE:
        return None
    middle = complex(points.mean())
    local = points - middle
    # The least-squares center, in closed form.
    squares = (local * local.conj()).real
    spread, skew, moment = squares.sum(), (local * local).sum(), (local * squares).sum()
    if spread <= 1.01 * abs(skew):
        return None
    center = complex((spread * moment - skew * moment.conjugate()) / (spread**2 - abs(skew) ** 2))
    offsets = np.append(local, local[0]) - center
    distances = np.abs(_with_middles(offsets))
    radius, center = float(distances[: len(points)].mean()), middle + center
    if _worst_miss(np.abs(distances - radius)) > FIT:
        return None
    if abs(turn := np.angle(offsets[1:] / offsets[:-1]).sum()) < math.pi:
        return None
    return Arc(center + radius, center + radius, center, math.copysign(math.tau, turn))


def _fit_between_corners(points: Points, joints: list[int], is_smooth_ring: bool) -> list[Curve]:
    """Fit a stretch with no corner. What was a line or an arc stays one, and the rest blends in.

    `joints` are the indexes where one sampled curve ends and the next begins. A smooth ring is a
    whole loop with no corner at all.
    """
    if not is_smooth_ring and (whole := _one_curve(points, FIT)):
        return [whole]
    last = len(points) - 1
    tangents = _tangents(points, is_smooth_ring)
    spans = list(pairwise([0, *joints, last]))
    known = {
        span: curve for span in spans if (curve := _original_curve(points[span[0] : span[1] + 1]))
    }
    for (first, final), curve in known.items():
        chord, turn = curve.end - curve.start, curve.sweep / 2 if isinstance(curve, Arc) else 0.0
        tangents[first], tangents[final] = (
            cmath.rect(1, cmath.phase(chord) + side * turn) for side in (-1, 1)
        )
        if is_smooth_ring and (first == 0 or final == last):
            tangents[0] = tangents[last] = tangents[0 if first == 0 else last]
    spans = [span for span in pairwise(sorted({0, last}.union(*known))) if span not in known]
    found = _biarcs(points, tangents, spans) | {span[0]: [each] for span, each in known.items()}
    return [curve for first in sorted(found) for curve in found[first]]


def _original_curve(points: Points) -> Curve | None:
    """Return the line or the arc that these points were taken from, if there is one."""
    start, end = complex(points[0]), complex(points[-1])
    if len(points) == 2:
        return Line(start, end) if abs(end - start) > _SHORTEST_LINE else None
    if len(points) < 6 or abs(end - start) < _SHORTEST_LINE:
        return None
    inner = points[1:-1]  # an end may be a crossing, which lies on a chord
    curve, misses = _through_three(inner, inner)
    # A straight line that was drawn across the rolled plate comes out slightly bent.
    is_gentle = not isinstance(curve, Arc) or abs(curve.sweep) < _CORNER
    return _one_curve(points, FIT) if misses.max() < (FIT if is_gentle else _EXACT) else None


def _one_curve(points: Points, tolerance: float) -> Curve | None:
    """Return one line or arc within the tolerance of all the points, if there is one."""
    start, end = complex(points[0]), complex(points[-1])
    if abs(end - start) < _SAME_POINT:
        return None
    if farthest_from_line(points, start, end) <= tolerance:
        return Line(start, end)
    curve, misses = _through_three(points, _with_middles(points))
    return curve if _worst_miss(misses) <= tolerance else None


def _through_three(points: Points, probes: Points) -> tuple[Curve, Floats]:
    """Return the arc through the first, middle and last point, and how far others lie off it."""
    start, middle, end = points[[0, len(points) // 2, -1]].tolist()
    turn, chord = half_sweep_through(start, middle, end), end - start
    leaving = chord / abs(chord) * cmath.exp(-1j * turn)
    misses = distances_from_circle((probes - start) / leaving, 2 * math.sin(turn) / abs(chord))
    return _arc(start, end, turn), misses


def _tangents(points: Points, is_smooth_ring: bool) -> Points:
    """Return at each point the direction of the circle through it and two neighbors."""
    ring = np.concatenate([points[-2:-1], points, points[1:2]]) if is_smooth_ring else points
    before, after = np.diff(ring)[:-1], np.diff(ring)[1:]
    tangents = before * np.abs(after) ** 2 + after * np.abs(before) ** 2
    if not is_smooth_ring:
        first, last = before[0] ** 2 / tangents[0], after[-1] ** 2 / tangents[-1]
        tangents = np.concatenate([[first], tangents, [last]])
    return np.asarray(tangents / np.abs(tangents))


def _biarcs(
    points: Points, tangents: Points, spans: list[tuple[int, int]]
) -> dict[int, list[Curve]]:
    """Return pairs of arcs along the spans, by the index of each pair's first point.

    A span is the indexes of two points. It is divided until a pair fits each part.
    """
    found: dict[int, list[Curve]] = {}
    ends, turned = points.tolist(), np.cumsum(np.abs(np.angle(tangents[1:] / tangents[:-1])))
    spans = [
        part
        for first, last in spans
        for part in _divided(
            first, last, 1 + int((turned[last - 1] - turned[first]) / _WIDEST_SPAN)
        )
    ]
    while spans:
        firsts, lasts = np.array(spans).T
        pairs, worst = _try_biarcs(points, tangents, firsts, lasts)
        tried, spans = (
            zip(spans, worst, pairs.joint.tolist(), pairs.half_sweeps.T.tolist(), strict=True),
            [],
        )
        for (first, last), miss, joint, turns in tried:
            if miss <= FIT:
                found[first] = [
                    _arc(ends[first], joint, turns[0]),
                    _arc(joint, ends[last], turns[1]),
                ]
            elif last == first + 1:
                found[first] = [Line(ends[first], ends[last])]
            else:  # a miss grows as the cube of the span
                parts = math.ceil((miss / FIT) ** (1 / 3)) if miss < _MOST_PARTS**3 * FIT else 2
                spans += _divided(first, last, parts)
    return found


def _divided(first: int, last: int, count: int) -> list[tuple[int, int]]:
    return list(pairwise(sorted({first + (last - first) * n // count for n in range(count + 1)})))


def _try_biarcs(
    points: Points, tangents: Points, firsts: Indexes, lasts: Indexes
) -> tuple[Biarc, list[float]]:
    """Return the pair of arcs for each span, and its worst miss."""
    starts, ends, leaving, arriving = (
        points[firsts],
        points[lasts],
        tangents[firsts],
        tangents[lasts],
    )
    which, inner = ranges(firsts, lasts - firsts)
    with np.errstate(all="ignore"):
        pairs = Biarc.between(starts, ends, leaving, arriving)
        each = Biarc(pairs.joint[which], pairs.heading[which], None, pairs.curvatures[:, which])
        misses = each.distances(points[inner] + (points[inner + 1] - points[inner]) * _SIDE_SAMPLES)
        worst = np.maximum(misses[0], misses[1:].max(axis=0) - _SLACK)
        worst = np.maximum.reduceat(worst, np.cumsum(lasts - firsts) - (lasts - firsts))
    is_sound = np.abs(pairs.half_sweeps).max(axis=0) < _WIDEST_TURN
    return pairs, np.where(is_sound, worst, np.inf).tolist()


def _arc(start: complex, end: complex, half_sweep: float) -> Curve:
    """Return an arc, or its chord if the two cannot be told apart."""
    if abs((end - start) * half_sweep) / 4 < _EXACT:
        return Line(start, end)
    return arc_between(start, end, half_sweep)


def _with_middles(points: Points) -> Points:
    """Return the points, then the middles of the sides between them."""
    return np.concatenate([points, (points[1:] + points[:-1]) / 2])


def _worst_miss(misses: Floats) -> float:
    """Given the distances of the points of `_with_middles` from a fit, return the worst."""
    count = (len(misses) + 1) // 2
    return float(max(misses[:count].max(), misses[count:].max() - _SLACK))
