"""Find the same point or edge of a view again after the blade has changed.

A TechDraw dimension names vertices and edges by number, and the numbers shift when a view gains or
loses an edge. An anchor names them by the edges of the blade, whose names do not change.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.geometry.curves import Arc, Line, box_of, dot2d
from ...core.geometry.distances import distance_to_segment
from ..paper.marks import Segment
from .tracing import Trace

# A vertex is one point. An edge is its two ends and its middle.
Element = tuple[complex, ...]

_SAME = 1e-3  # in mm: elements this near are one
_COMPASS = (1 + 0j, 1j, -1 + 0j, -1j)


class Anchor(NamedTuple):
    """What a vertex or an edge of a view is on the blade.

    An edge is of the kind "line" or "arc". A vertex is a "corner" where edges of the blade end,
    the "center" of an arc, an "extreme" of the view such as its top, or some other "point".
    """

    kind: str
    # Each an edge's name, and how far along it from 0 to 1; for an extreme, an index of _COMPASS.
    places: Sequence[tuple[str, float]]


def element_of(segment: Segment) -> Element:
    return segment.start, segment.end, complex(segment.points(np.array([0.5]))[0])


def distance(first: Element, second: Element) -> float:
    """Return how far apart two elements are at most, whichever way an edge runs."""
    if len(first) != len(second):
        return math.inf
    orders: list[Element] = (
        [second] if len(second) == 1 else [second, (second[1], second[0], second[2])]
    )
    return min(max(abs(a - b) for a, b in zip(first, order, strict=True)) for order in orders)


def anchor_of(element: Element, traces: Sequence[Trace], reach: float) -> Anchor | None:
    """Return the anchor of an element, unless no trace lies within `reach` of it."""
    if len(element) > 1:
        gaps = [_distance_to(element[2], trace.segment) for trace in traces]
        if min(gaps, default=math.inf) > reach:
            return None
        alike = [distance(element, element_of(trace.segment)) for trace in traces]
        scores = alike if min(alike) <= reach else gaps
        trace = traces[scores.index(min(scores))]
        return Anchor(_kind(trace), [(trace.edge, (trace.first + trace.last) / 2)])
    (point,), ends, centers = element, _ends(traces), _centers(traces)
    nearest = min((abs(at - point) for at, _, _ in ends + centers), default=math.inf)
    if nearest > reach:
        return None
    near = nearest + reach / 1000
    if not (places := [(edge, t) for at, edge, t in ends if abs(at - point) <= near]):
        return Anchor("center", [(edge, t) for at, edge, t in centers if abs(at - point) <= near])
    if corners := [(edge, t) for edge, t in places if t in (0, 1)]:
        return Anchor("corner", corners)
    for index, way in enumerate(_COMPASS):
        if dot2d(point, way) >= max(dot2d(at, way) for at, _, _ in ends) - near:
            return Anchor("extreme", [(edge, index) for edge, _ in places])
    return Anchor("point", places)


def found(anchor: Anchor, traces: Sequence[Trace]) -> Element | None:
    """Return where the anchor lies now, unless it is gone or hidden."""
    elements = []
    for edge, place in anchor.places:
        own = [trace for trace in traces if trace.edge == edge]
        choices: list[tuple[float, Element]]
        if anchor.kind in ("line", "arc"):
            choices = [
                (abs((trace.first + trace.last) / 2 - place), element_of(trace.segment))
                for trace in own
                if _kind(trace) == anchor.kind
            ]
        elif anchor.kind == "extreme":
            choices = [(-dot2d(at, _COMPASS[int(place)]), (at,)) for at, _, _ in _ends(own)]
        else:
            points = _centers(own) if anchor.kind == "center" else _ends(own)
            choices = [
                (abs(t - place), (at,))
                for at, _, t in points
                if anchor.kind != "corner" or t == place
            ]
        if choices:
            elements.append(min(choices, key=lambda choice: choice[0])[1])
    # Edges that met at a corner may have parted. Take the place where most of them still meet.
    return max(
        elements,
        key=lambda element: sum(distance(element, other) < _SAME for other in elements),
        default=None,
    )


def middle_of(traces: Sequence[Trace]) -> complex:
    """Return the point that TechDraw puts at a view's position."""
    return box_of([trace.segment for trace in traces]).center if traces else 0j


def _kind(trace: Trace) -> str:
    return "line" if isinstance(trace.segment, Line) else "arc"


def _ends(traces: Sequence[Trace]) -> list[tuple[complex, str, float]]:
    """Return each end of each trace, with its edge's name and how far along the edge it is."""
    return [
        end
        for segment, edge, first, last in traces
        for end in ((segment.start, edge, first), (segment.end, edge, last))
    ]


def _centers(traces: Sequence[Trace]) -> list[tuple[complex, str, float]]:
    return [
        (segment.center, edge, (first + last) / 2)
        for segment, edge, first, last in traces
        if isinstance(segment, Arc)
    ]


def _distance_to(point: complex, segment: Segment) -> float:
    """Return the distance from a point to a segment; infinite if it is past the ends of an arc."""
    if isinstance(segment, Line):
        return float(distance_to_segment(point, *segment))
    middle = element_of(segment)[2]
    is_beside = abs(point - middle) <= abs(segment.start - middle)
    return abs(abs(point - segment.center) - segment.radius) if is_beside else math.inf
