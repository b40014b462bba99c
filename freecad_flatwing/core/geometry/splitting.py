"""Where a straight line crosses an edge of a flat part, and the edge's pieces on either side."""

from __future__ import annotations

import cmath
import math

from .curves import Arc, Line, dot2d
from .oval import Oval

FlatEdge = Line | Arc | Oval
# As a share of an edge: rounding must not let a crossing fall between two edges.
_SLACK = 1e-12


def crossings(edge: FlatEdge, normal: complex, offset: float) -> list[float]:
    """Return each t, from 0 to 1, at which the edge lies `offset` along the unit `normal`."""
    first, last = dot2d(edge.start, normal) - offset, dot2d(edge.end, normal) - offset
    if isinstance(edge, Line):
        found = [first / (first - last)] if first != last else []
    else:
        _, _, h, bow = _as_oval(edge)
        sine, cosine = (last - first) / 2 / math.sin(h), dot2d(bow, normal)
        constant, amplitude = (first + last) / 2 - cosine * math.cos(h), math.hypot(sine, cosine)
        if abs(constant) >= amplitude:
            return []
        crest, half = math.atan2(sine, cosine), math.acos(-constant / amplitude)
        found = [(math.remainder(x, math.tau) / h + 1) / 2 for x in (crest - half, crest + half)]
    return sorted(t for t in found if -_SLACK <= t <= 1 + _SLACK)


def point_on(edge: FlatEdge, t: float) -> complex:
    if t in (0, 1):
        return edge.end if t else edge.start
    if isinstance(edge, Line):
        return edge.start + (edge.end - edge.start) * t
    start, end, h, bow = oval = _as_oval(edge)
    return (start + end) / 2 - bow * math.cos(h) + _from_center(oval, t)


def piece_of(edge: FlatEdge, first: float, last: float) -> FlatEdge:
    """Return the edge from one t to another."""
    start, end = point_on(edge, first), point_on(edge, last)
    if isinstance(edge, Line):
        return Line(start, end)
    if isinstance(edge, Arc):
        return Arc(start, end, edge.center, edge.sweep * (last - first))
    bow = _from_center(edge, (first + last) / 2)
    return Oval(start, end, edge.half_sweep * (last - first), bow)


def _as_oval(edge: Arc | Oval) -> Oval:
    if isinstance(edge, Oval):
        return edge
    bow = (edge.start - edge.center) * cmath.rect(1.0, edge.sweep / 2)
    return Oval(edge.start, edge.end, abs(edge.sweep) / 2, bow)


def _from_center(oval: Oval, t: float) -> complex:
    start, end, h, bow = oval
    x = h * (2 * t - 1)
    return (end - start) / 2 * math.sin(x) / math.sin(h) + bow * math.cos(x)
