"""Choose what to dimension on a flat part, from its outline and its holes alone."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Sequence
from typing import NamedTuple

from ...core.geometry.curves import Arc, Box, Curve, Line
from ...core.geometry.loops import Loop
from .features import (
    TOLERANCE,
    EdgeSlot,
    Hole,
    PointRow,
    direction,
    hole_of,
    plain_outline,
    rows_along,
)
from .tracing import turn_between

_SMOOTH = 0.01  # in radians
_MOST_ROWS = 8  # of holes. The ordinates locate the rest


class Details(NamedTuple):
    """What is dimensioned on a part, at full size."""

    edges: list[Line]  # those whose lengths are given
    corners: list[tuple[Line, Line]]  # those whose angles are given, by their two sides
    hole_rows: list[PointRow]
    edge_rows: list[PointRow]  # of slots and marks
    holes: list[Hole]
    slots: list[EdgeSlot]
    arcs: list[Arc]


def details_of(
    outline: Loop,
    holes: Sequence[Loop],
    box: Box,
    marks: Sequence[complex] = (),
    wanted: Callable[[Line], Line | None] = lambda edge: edge,
) -> Details:
    """Read a part.

    Args:
        outline: Counterclockwise.
        holes: Each one's loop.
        box: Around the outline.
        marks: Points on its edges that are to be located too.
        wanted: Returns an edge as it is to be measured, or None if it is not.
    """
    loop, slots = plain_outline(outline)
    mouths = {slot.mouth for slot in slots}
    sides = [c if isinstance(c, Line) and c not in mouths else None for c in loop]
    kept = {side: edge for side in sides if side and (edge := wanted(side))}
    edges = list(kept.values())
    measured = [hole_of(hole) for hole in holes]
    floor = Line(complex(box.left, box.bottom), complex(box.right, box.bottom))
    centers = [hole.center for hole in measured]
    hole_rows = rows_along(edges, centers, _MOST_ROWS)
    placed = {point for row in hole_rows for point in row.points}
    hole_rows += rows_along(
        [floor], [c for c in centers if c not in placed], _MOST_ROWS - len(hole_rows)
    )
    entrances = [slot.entrance for slot in slots if slot.mouth not in loop]
    edge_rows = rows_along(edges, [*entrances, *marks], len(edges), on_edge=True)
    chained = {row.edge for row in hole_rows + edge_rows}
    edges = [edge for edge in edges if edge not in chained and not _spans(edge, box)]
    edges += [_to_a_corner(slot, loop) for slot in slots if slot.mouth in loop]
    corners = _corners(sides, kept)
    arcs = {(_rounded(arc.center), round(arc.radius, 2)): arc for arc in _true_arcs(outline)}
    return Details(edges, corners, hole_rows, edge_rows, measured, slots, list(arcs.values()))


def _true_arcs(outline: Loop) -> Iterator[Arc]:
    """Yield the arcs, but not a row of like ones that only follows a curve."""
    for index, curve in enumerate(outline):
        if isinstance(curve, Arc):
            pairs = (outline[index - 1], curve), (curve, outline[(index + 1) % len(outline)])
            if not any(
                isinstance(one, Arc)
                and isinstance(other, Arc)
                and one.sweep * other.sweep > 0
                and TOLERANCE < abs(one.center - other.center) < min(one.radius, other.radius)
                and abs(turn_between(one, other)) < _SMOOTH
                for one, other in pairs
            ):
                yield curve


def _rounded(point: complex) -> tuple[float, float]:
    return round(point.real, 2), round(point.imag, 2)


def _spans(edge: Line, box: Box) -> bool:
    """Return whether the overall sizes, with the angles, give this edge."""
    step = edge.end - edge.start
    return abs(step.real) > box.width - TOLERANCE or abs(step.imag) > box.height - TOLERANCE


def _to_a_corner(slot: EdgeSlot, loop: list[Curve]) -> Line:
    """Return the line that locates a slot in a curved edge: from the nearer end of that edge."""
    index = loop.index(slot.mouth)
    before, after = loop[index - 1].start, loop[(index + 1) % len(loop)].end
    lines = Line(before, slot.entrance), Line(slot.entrance, after)
    return min(lines, key=Line.length)


def _corners(sides: list[Line | None], measured: Container[Line]) -> list[tuple[Line, Line]]:
    """Return those of the measured sides that are not square, and that no other corner gives.

    A miter between parallel edges needs only its sharp corner, and a strip only its outer ones.
    """
    ways = [direction(side) if side else 0j for side in sides]
    found = {}
    for index, second in enumerate(sides):
        first = sides[index - 1]
        if not (first and second and (first in measured or second in measured)):
            continue
        before, one, other, after = (ways[(index + n) % len(ways)] for n in (-2, -1, 0, 1))
        turn = other / one
        is_implied = turn.real > 0 and min(abs(before + other), abs(after + one)) < 1e-4
        if min(abs(turn.real), abs(turn.imag)) > 1e-3 and not is_implied:
            found[first, second] = one, other
    outer = [(one, other) for one, other in found.values() if (other / one).imag > 0]
    return [
        corner
        for corner, (one, other) in found.items()
        if (one, other) in outer or all(abs(a + other) + abs(b + one) > 1e-4 for a, b in outer)
    ]
