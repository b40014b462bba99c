"""What a drafter sees in the outline and the holes of a flat part. Lengths are at full size."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ...core.geometry.curves import Arc, Curve, Line, box_of, cross2d, dot2d
from ...core.geometry.loops import Loop, as_circle
from .tracing import turn_between

TOLERANCE = 0.02  # in mm
_PARALLEL = 1e-4  # in radians
_TANGENT = 0.06  # a rounded corner meets its sides within this angle
_WIDEST_ROUNDING = math.radians(100)  # a longer arc is an edge of its own
_UNTURNED = 0.05  # in degrees: a hole that is turned by less would be listed with 0°


class EdgeSlot(NamedTuple):
    mouth: Line  # across its open end, the way that the outline runs
    bottom: complex  # the middle of its closed end
    width: float
    depth: float  # from the middle of its mouth

    @property
    def entrance(self) -> complex:
        return (self.mouth.start + self.mouth.end) / 2


class Hole(NamedTuple):
    center: complex
    shape: str  # "round", "rectangle", or "other", which goes by the upright box around it
    width: float
    height: float
    angle: float = 0.0  # of a rectangle's first side from X, in degrees counterclockwise
    corners: Sequence[complex] = ()


class PointRow(NamedTuple):
    """Points on a straight edge, or on a line parallel to it."""

    edge: Line
    points: list[complex]  # in the edge's direction


def direction(line: Line) -> complex:
    return (line.end - line.start) / abs(line.end - line.start)


def plain_outline(outline: Loop) -> tuple[list[Curve], list[EdgeSlot]]:
    """Return the outline with its slots closed and its rounded corners sharp, and the slots."""
    loop, slots = _merged(list(outline)), []
    for _ in range(len(loop)):
        for count in (3, 4, 5) if isinstance(loop[0], Line) else ():
            if len(loop) > count + 1 and (slot := _as_slot(loop[:count])):
                slots.append(slot)
                loop[:count] = [slot.mouth]
                break
        loop.append(loop.pop(0))
    return _sharpened(_merged(loop) if slots else loop), slots


def _merged(loop: list[Curve]) -> list[Curve]:
    """Join the lines that run straight on."""

    def runs_on(before: Curve, after: Curve) -> bool:
        are_lines = isinstance(before, Line) and isinstance(after, Line)
        return are_lines and abs(turn_between(before, after)) < _PARALLEL

    result: list[Curve] = []
    for curve in loop:
        if result and runs_on(result[-1], curve):
            result[-1] = Line(result[-1].start, curve.end)
        elif curve.start != curve.end or not isinstance(curve, Line):
            result.append(curve)
    if len(result) > 2 and runs_on(result[-1], result[0]):
        result[0] = Line(result.pop().start, result[0].end)
    return result


def _as_slot(run: list[Curve]) -> EdgeSlot | None:
    """A slot has two parallel sides, and a straight or round end whose corners may be relieved."""
    into, out = run[0], run[-1]
    if not (isinstance(into, Line) and isinstance(out, Line)):
        return None
    if abs(cmath.phase((into.start - into.end) / (out.end - out.start))) > _PARALLEL:
        return None
    way = direction(into)
    across = (out.end - into.start) / way
    width, end = -across.imag, run[1:-1]
    if width < TOLERANCE or abs(across.real) > width:
        return None
    if any(abs(dot2d(curve.end - into.end, way)) > 0.6 * width for curve in end):
        return None
    lines = [curve for curve in end if isinstance(curve, Line)]
    entrance = (into.start + out.end) / 2
    if len(lines) == 1 and abs(slope := cross2d(way, floor := direction(lines[0]))) > 0.8:
        level = dot2d(entrance, way) + cross2d(lines[0].start - entrance, floor) / slope
    elif len(end) == 1 and isinstance(end[0], Arc) and abs(2 * end[0].radius - width) < TOLERANCE:
        level = end[0].span(way)[1]
    else:
        return None
    depth = level - dot2d(entrance, way)
    return EdgeSlot(Line(into.start, out.end), entrance + way * depth, width, depth)


def _sharpened(loop: list[Curve]) -> list[Curve]:
    """Run the sides of each rounded corner on until they meet."""
    result: list[Curve | None] = list(loop)
    for index, curve in enumerate(loop):
        following = (index + 1) % len(loop)
        before, after = result[index - 1], result[following]
        if isinstance(curve, Line) or not (isinstance(before, Line) and isinstance(after, Line)):
            continue
        if (
            abs(curve.end - curve.start) < min(before.length(), after.length())
            and _PARALLEL < abs(turn_between(before, after)) < _WIDEST_ROUNDING
            and abs(turn_between(before, curve)) + abs(turn_between(curve, after)) < _TANGENT
        ):
            one, other = direction(before), direction(after)
            reach = cross2d(after.start - before.end, other) / cross2d(one, other)
            if 0 < reach < abs(curve.end - curve.start):  # not so where the curve is an S
                corner = before.end + one * reach
                result[index - 1], result[index] = Line(before.start, corner), None
                result[following] = Line(corner, after.end)
    return [curve for curve in result if curve]


def rows_along(
    edges: Sequence[Line], points: Sequence[complex], most: int, on_edge: bool = False
) -> list[PointRow]:
    """Return at most this many rows, the fullest first. Each goes with its nearest edge."""
    farthest = TOLERANCE if on_edge else math.inf
    found: dict[tuple[int, int], list[tuple[float, int]]] = defaultdict(list)
    for index, edge in enumerate(edges if points else ()):
        way, length = direction(edge), edge.length()
        for number, point in enumerate(points):
            local = (point - edge.start) / way
            if TOLERANCE < local.real < length - TOLERANCE and -TOLERANCE < local.imag < farthest:
                found[round(local.imag / TOLERANCE + 0.01), index].append((local.real, number))
    rows: list[PointRow] = []
    placed: set[int] = set()
    for (_, index), row in sorted(found.items(), key=lambda item: (-len(item[1]), item[0])):
        if len(rows) < most and (new := [n for _, n in sorted(row) if n not in placed]):
            rows.append(PointRow(edges[index], [points[number] for number in new]))
            placed.update(new)
    return rows


def hole_of(loop: Loop) -> Hole:
    if circle := as_circle(loop):
        return round_hole(circle)
    if len(loop) == 4 and all(isinstance(side, Line) for side in loop):
        a, b, c, d = (side.start for side in loop)
        # A rectangle's diagonals share their middle, and are equally long.
        if abs(a + c - b - d) < TOLERANCE and abs(abs(c - a) - abs(d - b)) < TOLERANCE:
            # The side that lies nearer to X is given first, so the angle is within ±45°.
            across, up = sorted((b - a, c - b), key=lambda side: abs(side.imag / side))
            angle = math.degrees(math.remainder(cmath.phase(across), math.pi))
            angle = angle if abs(angle) >= _UNTURNED else 0.0
            return Hole((a + c) / 2, "rectangle", abs(across), abs(up), angle, (a, b, c, d))
    box = box_of(loop)
    return Hole(box.center, "other", box.width, box.height, 0.0, [c.start for c in loop])


def round_hole(circle: Arc) -> Hole:
    return Hole(circle.center, "round", 2 * circle.radius, 2 * circle.radius)
