"""Find the same point or edge of a view again after the blade has changed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.geometry.curves import Arc, Line, along, box_of
from ...core.geometry.distances import distance_to_segment
from ..paper.marks import Segment
from .tracing import Trace

# A vertex is one point. An edge is its two ends and its middle.
Element = tuple[complex, ...]

_SAME = 1e-3  # in mm
_WAYS = (1 + 0j, 1j, -1 + 0j, -1j)


class Anchor(NamedTuple):
    kind: str  # corner, extreme, point, center, line or arc
    places: Sequence[tuple[str, float]]  # each an edge's name, and how far along it


def element_of(segment: Segment) -> Element:
    return segment.start, segment.end, complex(segment.points(np.array([0.5]))[0])


def distance(first: Element, second: Element) -> float:
    if len(first) != len(second):
        return math.inf
    orders: list[Element] = (
        [second] if len(second) == 1 else [second, (second[1], second[0], second[2])]
    )
    return min(max(abs(a - b) for a, b in zip(first, order, strict=True)) for order in orders)


def anchor_of(element: Element, traces: Sequence[Trace], reach: float) -> Anchor | None:
    """Return what an element is to the model, unless nothing lies within reach."""
    if len(element) > 1:
        gaps = [_gap(element[2], trace.segment) for trace in traces]
        if min(gaps, default=math.inf) > reach:
            return None
        alike = [distance(element, element_of(trace.segment)) for trace in traces]
        scores = alike if min(alike) <= reach else gaps
        trace = traces[scores.index(min(scores))]
        return Anchor(_kind(trace), [(trace.edge, (trace.first + trace.last) / 2)])
    (point,), ends, centers = element, _ends(traces), _centers(traces)
    nearest = min((abs(spot - point) for spot, _, _ in ends + centers), default=math.inf)
    if nearest > reach:
        return None
    near = nearest + reach / 1000
    if not (places := [(edge, t) for spot, edge, t in ends if abs(spot - point) <= near]):
        return Anchor(
            "center", [(edge, t) for spot, edge, t in centers if abs(spot - point) <= near]
        )
    if corners := [(edge, t) for edge, t in places if t in (0, 1)]:
        return Anchor("corner", corners)
    for index, way in enumerate(_WAYS):
        if along(point, way) >= max(along(spot, way) for spot, _, _ in ends) - near:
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
            choices = [(-along(spot, _WAYS[int(place)]), (spot,)) for spot, _, _ in _ends(own)]
        else:
            spots = _centers(own) if anchor.kind == "center" else _ends(own)
            choices = [
                (abs(t - place), (spot,))
                for spot, _, t in spots
                if anchor.kind != "corner" or t == place
            ]
        if choices:
            elements.append(min(choices, key=lambda choice: choice[0])[1])
    # Edges that met at a corner may have parted. It goes with most of them.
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


def _gap(point: complex, segment: Segment) -> float:
    if isinstance(segment, Line):
        return float(distance_to_segment(point, *segment))
    middle = element_of(segment)[2]
    is_beside = abs(point - middle) <= abs(segment.start - middle)
    return abs(abs(point - segment.center) - segment.radius) if is_beside else math.inf
