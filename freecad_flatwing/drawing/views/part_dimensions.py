"""Dimension the details of a flat part: its holes, slots, edges, angles and radii."""

from __future__ import annotations

import cmath
import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple, TypeVar

from ...core.geometry.curves import Arc, Line, dot2d
from ...core.geometry.vectors import Pose
from ..paper.canvas import Canvas
from ..paper.notation import Notation
from ..paper.small_dimensions import fit_angle, fit_distance, fit_note
from .details import Details
from .features import TOLERANCE, EdgeSlot, Hole, PointRow, direction
from .sizes import decimal, hole_sizes, radius_text

# In mm of paper.
TIER = 6.5  # from an edge to its dimension line, and from that to the next
_SHORTEST = 2.5  # a shorter edge gets no dimension
_ANGLE_RADII = (7.0, 4.0, 13.0)
_MOST_NOTES = 8  # of each kind. The ordinates have the rest
_SLANTS = (cmath.rect(1, 0.25 * math.pi), cmath.rect(1, 0.75 * math.pi))

_T = TypeVar("_T")
_Pair = TypeVar("_Pair", Line, tuple[Line, Line])


class Drafter(NamedTuple):
    """Its methods take points at full size. What finds no room on the canvas is left out."""

    canvas: Canvas
    pose: Pose  # takes the part onto the paper, and does not turn it
    notation: Notation

    def dimension(self, details: Details) -> None:
        """The details that matter most come first, so that they get the room."""
        tiers: Counter[Line] = Counter()
        for row in details.edge_rows + details.hole_rows:
            if tiers[row.edge] < 2:
                tiers[row.edge] += 1
                self._chain(row, TIER * tiers[row.edge])
        for row in details.hole_rows:
            self._gauge(row)
        self._slots(details.slots)
        lengths = [self.notation.length(edge.length()) for edge in details.edges]
        for text, edges in _runs(lengths, details.edges):
            any(self._length(text, edge) for edge in _some(edges))
        self._holes(details.holes)
        angles = [_angle_text(*corner) for corner in details.corners]
        for text, corners in _runs(angles, details.corners):
            any(self._angle(text, *corner) for corner in _some(corners))
        self._radii(details.arcs)

    def distance(
        self, text: str, ends: Sequence[complex], outward: complex, at: complex, offset: float
    ) -> bool:
        """The dimension line passes `offset` mm of paper beyond the point `at`."""
        place = self.pose.place
        level = dot2d(place(at), outward) + offset
        return fit_distance(self.canvas, text, [place(end) for end in ends], outward, level)

    def _chain(self, row: PointRow, offset: float) -> None:
        """Dimension a row from end to end of its edge. Equal steps share one dimension."""
        edge, way = row.edge, direction(row.edge)
        steps = list(pairwise([edge.start, *row.points, edge.end]))

        def pitch(index: int) -> float:
            """The steps at the ends are like no other."""
            start, end = steps[index]
            is_inner = 0 < index < len(steps) - 1
            return round(dot2d(end - start, way) + 1e-4, 2) if is_inner else -1 - index

        for _, group in groupby(range(len(steps)), pitch):
            run = list(group)
            ends = steps[run[0]][0], steps[run[-1]][1]
            text = self.notation.length(total := dot2d(ends[1] - ends[0], way))
            if len(run) > 1:
                text = f"{len(run)} × {decimal(total / len(run), self.notation)} = {text}"
            if total > TOLERANCE:
                self.distance(text, ends, -1j * way, edge.start, offset)

    def _gauge(self, row: PointRow) -> None:
        """Dimension the distance from an edge to its row of holes, at an end if they are near."""
        edge, way = row.edge, direction(row.edge)
        text = self.notation.length(dot2d(row.points[0] - edge.start, 1j * way))
        ends = [(row.points[0], edge.start, -way), (row.points[-1], edge.end, way)]
        ends.sort(key=lambda end: end[2].real)  # the overall height is on the right
        for hole, corner, outward in ends:
            is_near = dot2d(corner - hole, outward) * abs(self.pose.turn) < 8 * TIER
            if is_near and self.distance(text, (hole, corner), outward, corner, TIER):
                return
        for hole, _, outward in ends:
            foot = edge.start + way * dot2d(hole - edge.start, way)
            if any(self.distance(text, (hole, foot), w, hole, TIER) for w in (outward, -outward)):
                return

    def _length(self, text: str, edge: Line) -> bool:
        return edge.length() * abs(self.pose.turn) >= _SHORTEST and any(
            self.distance(text, edge, -1j * direction(edge), edge.start, offset)
            for offset in (0.8 * TIER, 1.5 * TIER)
        )

    def _angle(self, text: str, first: Line, second: Line) -> bool:
        shorter = min(first.length(), second.length()) * abs(self.pose.turn)
        legs = -direction(first), direction(second)
        vertex = self.pose.place(first.end)
        return shorter >= 1.6 * _SHORTEST and any(
            fit_angle(self.canvas, text, vertex, legs, radius)
            for radius in dict.fromkeys(min(radius, 0.8 * shorter) for radius in _ANGLE_RADII)
        )

    def _holes(self, holes: list[Hole]) -> None:
        for text, group in _groups(hole_sizes(holes, self.notation), holes):
            targets = [
                self._target(_rim(hole, way), way)
                for hole in _some(group)
                for way in (*_SLANTS, -_SLANTS[0], -_SLANTS[1])
            ]
            fit_note(self.canvas, text, targets)

    def _slots(self, slots: list[EdgeSlot]) -> None:
        sizes = [
            f"SLOT {decimal(slot.width, self.notation)} × {self.notation.length(slot.depth)}"
            for slot in slots
        ]
        for text, group in _groups(sizes, slots):
            targets = [
                self._target(point, way * (slot.bottom - slot.entrance) / slot.depth)
                for slot in _some(group)
                for point, way in ((slot.bottom, 1), (slot.mouth.start, -1))
            ]
            wordings = text, text.replace("SLOT ", "")
            any(fit_note(self.canvas, words, targets, slack=True) for words in wordings)

    def _radii(self, arcs: list[Arc]) -> None:
        arcs = sorted(arcs, key=lambda arc: -arc.radius)
        for text, group in _groups([radius_text(arc.radius, self.notation) for arc in arcs], arcs):
            targets = []
            for side in (1, -1):  # outside the plate first
                for arc in _some(group):
                    for share in (0.5,) if len(group) > 2 else (0.5, 0.3, 0.7):
                        arm = (arc.start - arc.center) * cmath.exp(1j * arc.sweep * share)
                        way = arm / math.copysign(abs(arm), arc.sweep * side)
                        targets.append(self._target(arc.center + arm, way))
            fit_note(self.canvas, text, targets)

    def _target(self, point: complex, way: complex) -> Line:
        return Line(tip := self.pose.place(point), tip + way)


def _angle_text(first: Line, second: Line) -> str:
    return Notation.angle(math.degrees(abs(cmath.phase(-direction(second) / direction(first)))))


def _rim(hole: Hole, way: complex) -> complex:
    """Return a point on a hole's edge, on the side that faces this way."""
    if hole.shape == "round":
        return hole.center + way * hole.width / 2
    return max(hole.corners, key=lambda corner: dot2d(corner, way))


def _counted(text: str, group: list[_T]) -> tuple[str, list[_T]]:
    return f"{len(group)}× {text}" if len(group) > 1 else text, group


def _groups(texts: Sequence[str], things: Sequence[_T]) -> list[tuple[str, list[_T]]]:
    """Gather the things that have the same text, and put their count before it."""
    groups: dict[str, list[_T]] = defaultdict(list)
    for text, thing in zip(texts, things, strict=True):
        groups[text].append(thing)
    return [_counted(text, group) for text, group in groups.items()][:_MOST_NOTES]


def _runs(texts: Sequence[str], pairs: Sequence[_Pair]) -> list[tuple[str, list[_Pair]]]:
    """As `_groups`, but only for three or more that follow one another, as a rib's flats do.

    One follows another if it begins with what that ends with.
    """
    runs: list[tuple[str, list[_Pair]]] = []
    for text, pair in zip(texts, pairs, strict=True):
        if runs and runs[-1][0] == text and runs[-1][1][-1][1] == pair[0]:
            runs[-1][1].append(pair)
        else:
            runs.append((text, [pair]))
    if len(runs) > 1 and texts[0] == texts[-1] and pairs[-1][1] == pairs[0][0]:
        runs[0][1][:0] = runs.pop()[1]
    return [
        each
        for text, run in runs
        for each in ([_counted(text, run)] if len(run) > 2 else [(text, [pair]) for pair in run])
    ]


def _some(things: list[_T]) -> list[_T]:
    """Return the few to try, the middle one first."""
    indexes = dict.fromkeys((len(things) // 2, len(things) // 4, len(things) - 1, 0))
    return [things[index] for index in indexes]
