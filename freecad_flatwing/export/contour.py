"""Follow an exact outline with what a cutting table runs: lines and tangent-continuous arcs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..core.geometry.circles import Biarc
from ..core.geometry.curves import Arc, Curve, Line, Sinusoid, area_of, cross2d, dot2d, polyline
from ..text import translate
from .options import ExportError, ExportOptions

MAX_SEGMENTS = 20_000
# A segment shorter than this, in mm, joins a neighbor if the tolerance allows.
_TINY = 1.0
# The shares of the tolerance for fitting and for that joining. The rest allows for the fit being
# checked only at samples.
_FIT_SHARE, _JOIN_SHARE = 0.7, 0.25
_SAMPLES = np.linspace(0, 1, 25)


class CutSegment(NamedTuple):
    """A line, or an arc if it has a bulge."""

    start: complex
    end: complex
    bulge: float = 0.0  # the tangent of a quarter of the sweep, as in DXF

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    @property
    def radius(self) -> float:
        return self.length * (1 + self.bulge**2) / 4 / abs(self.bulge)


def contours(outlines: Sequence[Sequence[Curve]], options: ExportOptions) -> list[list[CutSegment]]:
    """Return a closed run of segments for each outline or hole, within the tolerance of it."""
    tolerance, lines_only = options.tolerance, options.curves == "lines"
    fit = tolerance * _FIT_SHARE
    if (
        lines_only
        and (count := sum(curve.chords(fit) for loop in outlines for curve in loop)) > MAX_SEGMENTS
    ):
        sentence = translate(
            "Flatwing",
            "A tolerance of {} takes {:,} segments, and the limit is {:,}; "
            "allow more, or use arcs.",
        )
        raise ExportError(sentence.format(options.shown(tolerance), count, MAX_SEGMENTS))
    follow = _chords if lines_only else _arcs
    runs = [[segment for curve in loop for segment in follow(curve, fit)] for loop in outlines]
    # A hole, which runs clockwise, keeps its short segments: joining them would put kinks in it.
    return [
        run if area_of(loop) < 0 else _without_tiny(run, tolerance * _JOIN_SHARE)
        for loop, run in zip(outlines, runs, strict=True)
    ]


def _chords(curve: Curve, tolerance: float) -> list[CutSegment]:
    """Return the segments for one curve, as lines only."""
    if isinstance(curve, Sinusoid):
        return _chord_if_close(curve, tolerance) or _even_chords(curve, tolerance)
    return _even_chords(curve, tolerance)


def _even_chords(curve: Curve, tolerance: float) -> list[CutSegment]:
    return [CutSegment(*ends) for ends in pairwise(polyline(curve, tolerance).tolist())]


def _chord_if_close(curve: Sinusoid, tolerance: float) -> list[CutSegment]:
    """Return the chord if that is close enough: an arc of vast radius upsets controllers."""
    chord = curve.end - curve.start
    low, high = curve.span(1j * chord / abs(chord))
    return [CutSegment(curve.start, curve.end)] if high - low <= tolerance / 2 else []


def _arcs(curve: Curve, tolerance: float) -> list[CutSegment]:
    """Return the segments for one curve, with arcs allowed."""
    if isinstance(curve, Line):
        return [CutSegment(*curve)]
    if isinstance(curve, Arc):
        # In parts if need be: near a full turn, the ends and bulge define a circle poorly.
        parts = 4 if curve.start == curve.end else math.ceil(abs(curve.sweep) / math.pi)
        ends = [curve.start, *curve.points(np.arange(1, parts) / parts).tolist(), curve.end]
        return [
            CutSegment(start, end, math.tan(curve.sweep / parts / 4))
            for start, end in pairwise(ends)
        ]
    return _chord_if_close(curve, tolerance) or _biarcs(
        curve, (0.0, curve.start), (1.0, curve.end), tolerance
    )


def _biarcs(
    curve: Sinusoid, first: tuple[float, complex], last: tuple[float, complex], tolerance: float
) -> list[CutSegment]:
    """Return pairs of arcs that share the curve's tangents, halving the stretch until they fit.

    `first` and `last` are its ends, each a place from 0 to 1 along the curve, and its point.
    """
    (t0, start), (t1, end) = first, last
    leaving, arriving = (v / abs(v) for v in curve.velocities(np.array([t0, t1])).tolist())
    pair = Biarc.between(start, end, leaving, arriving)
    points = curve.points(t0 + (t1 - t0) * _SAMPLES)
    if pair.distances(points).max() <= tolerance:
        joint, bulges = complex(pair.joint), np.tan(pair.half_sweeps / 2).tolist()
        return [CutSegment(start, joint, bulges[0]), CutSegment(joint, end, bulges[1])]
    middle = ((t0 + t1) / 2, complex(points[len(points) // 2]))
    return _biarcs(curve, first, middle, tolerance) + _biarcs(curve, middle, last, tolerance)


def _without_tiny(segments: list[CutSegment], tolerance: float) -> list[CutSegment]:
    """Return the contour with each tiny segment replaced by stretching a neighbor, if one can."""
    stretched: set[CutSegment] = set()  # once each, so that the shifts cannot add up
    for tiny in [segment for segment in segments if segment.length < _TINY]:
        if tiny not in segments or len(segments) <= 3:
            continue
        index = segments.index(tiny)
        options = []
        for other in (index - 1, (index + 1) % len(segments)):
            neighbor = segments[other]
            if neighbor not in stretched:
                start, end = (
                    (neighbor.start, tiny.end) if other == index - 1 else (tiny.start, neighbor.end)
                )
                longer = CutSegment(start, end, neighbor.bulge)
                options.append((_shift(tiny, neighbor), other, longer))
        shift, other, longer = min(
            options, key=lambda option: option[0], default=(math.inf, 0, tiny)
        )
        if shift <= tolerance:
            segments[other] = longer
            stretched.add(longer)
            del segments[index]
    return segments


def _shift(tiny: CutSegment, neighbor: CutSegment) -> float:
    """Return at most how far the contour moves if the neighbor is stretched over a tiny segment."""
    step, direction = tiny.end - tiny.start, (neighbor.end - neighbor.start) / neighbor.length
    sideways = abs(cross2d(direction, step)) if dot2d(step, direction) > 0 else tiny.length
    return sideways + tiny.length * (2 * abs(neighbor.bulge) + abs(tiny.bulge))
