"""The one clipping routine: what four planes leave of a panel, in closed form."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from .bounds import Bound
from .curves import Curve, Line, Sinusoid, mirrored

# A corner this close to a tangent line, in mm, lies on it: the edge between the two would be
# too short for a CAD kernel.
SNAP = 1e-5
# A panel narrower than this anywhere, in mm, has been cut through.
_NARROWEST = 0.01
# A lip or a foot that needs more than this, in mm, to reach its plane is as good as parallel to it.
_LONGEST_FLAT = 5e5
# An edge that is back above the floor within this angle, in radians, only grazes it.
_GRAZING = 1e-3
# An edge whose chord sinks less than this into the cylinder, in mm, is a straight generator.
_STRAIGHT = 2e-8


class Defect(Enum):
    SIDES_CROSS = auto()
    LIFTS_OFF = auto()
    SINKS = auto()
    MISSES_TOP = auto()


class ClipError(Exception):
    """The planes do not leave a four-sided panel."""

    def __init__(self, defect: Defect) -> None:
        self.defect = defect


class Bounds(NamedTuple):
    left: Bound
    right: Bound
    floor: Bound
    top: Bound


class Corners(NamedTuple):
    """Points in the panel's flat frame: x along the axis, y up from the tangent line."""

    left_top: complex
    left_floor: complex
    right_floor: complex
    right_top: complex


class Region(NamedTuple):
    """A panel's edges, counterclockwise. No curve crosses a tangent line."""

    left: tuple[Curve, ...]
    floor: tuple[Curve, ...]
    right: tuple[Curve, ...]
    top: tuple[Curve, ...]

    @property
    def loop(self) -> tuple[Curve, ...]:
        return self.left + self.floor + self.right + self.top

    def mirrored(self) -> Region:
        return Region(*map(mirrored, (self.right, self.floor, self.left, self.top)))


PIECES = ("Lip", "Arc", "Foot")


def piece_of(curve: Curve, foot_level: float) -> int:
    """Return which of `PIECES` an edge of a counterclockwise loop bounds."""
    middle, is_rightward = (curve.start + curve.end).imag / 2, curve.end.real > curve.start.real
    for piece, level in enumerate((0.0, foot_level)):
        # An edge on a tangent line itself has the panel on its left.
        if middle > level or (middle == level and is_rightward):
            return piece
    return 2


def split_at_tangents(loop: Sequence[Curve], foot_level: float) -> list[list[Curve]]:
    """Return the loops of a panel's lip, its rolled part and its foot. Any may be empty."""
    pieces: list[list[Curve]] = [[], [], []]
    for curve in loop:
        pieces[piece_of(curve, foot_level)].append(curve)
    return list(map(_closed, pieces))


def _closed(curves: list[Curve]) -> list[Curve]:
    loop: list[Curve] = []
    for curve, following in zip(curves, curves[1:] + curves[:1], strict=True):
        loop.append(curve)
        if abs(curve.end - following.start) > SNAP / 10:
            loop.append(Line(curve.end, following.start))
    return loop


class _Side(NamedTuple):
    """The angles at which a side meets the top plane and the floor."""

    head: float
    foot: float
    leaves_top: list[float]  # where else it passes through them, the wrong way
    leaves_floor: list[float]


def find_corners(bounds: Bounds, radius: float) -> Corners:
    right = _follow(bounds.right, bounds)
    left = right if _is_symmetric(bounds) else _follow(bounds.left, bounds)
    if min(left.head, right.head) * radius < -_LONGEST_FLAT:
        raise ClipError(Defect.MISSES_TOP)
    if max(left.foot, right.foot) * radius > 2 * _LONGEST_FLAT:
        raise ClipError(Defect.LIFTS_OFF)
    _check_four_sided(left, right, bounds)
    return Corners(
        point_on(bounds.left, left.head, radius),
        point_on(bounds.left, left.foot, radius),
        point_on(bounds.right, right.foot, radius),
        point_on(bounds.right, right.head, radius),
    )


def _is_symmetric(bounds: Bounds) -> bool:
    left, right, floor, top = bounds
    return not (floor.k or top.k) and left.k == -right.k and left[1:] == right[1:]


def _follow(side: Bound, bounds: Bounds) -> _Side:
    """Go down a side, in through the top plane and on to the floor."""
    enters, leaves_top = bounds.top.along(side).roots()
    if not enters:
        raise ClipError(Defect.MISSES_TOP)
    head, under_floor = enters[0], bounds.floor.along(side)
    if under_floor.at(head) > -_NARROWEST:
        raise ClipError(Defect.SINKS)
    leaves_floor, sinks = under_floor.roots()
    for foot in sinks:
        if foot > head:
            return _Side(head, foot, leaves_top, leaves_floor)
    raise ClipError(Defect.LIFTS_OFF)


def _check_four_sided(left: _Side, right: _Side, bounds: Bounds) -> None:
    """Check that the edges meet nowhere but at the corners."""
    first, lower_head = sorted((left.head, right.head))
    upper_foot, last = sorted((left.foot, right.foot))
    if bounds.right.along(bounds.left).peak(first, last) > -_NARROWEST * bounds.right.k:
        raise ClipError(Defect.SIDES_CROSS)
    for head, foot, leaves_top, leaves_floor in (left, right):
        for angle in leaves_top:
            if first <= angle <= max(foot, lower_head):
                raise ClipError(Defect.MISSES_TOP)
        for angle in leaves_floor:
            if min(head, upper_foot) <= angle <= last + _GRAZING:
                raise ClipError(Defect.LIFTS_OFF)
    overlap = upper_foot, lower_head  # of the floor's angles with the top's, on a slanting panel
    if upper_foot < lower_head and bounds.floor.along(bounds.top).peak(*overlap) > -_NARROWEST:
        raise ClipError(Defect.SINKS)


def point_on(bound: Bound, angle: float, radius: float) -> complex:
    if abs(angle) * radius < SNAP:
        angle = 0.0
    elif abs(angle - bound.arc_end) * radius < SNAP:
        angle = bound.arc_end
    return complex(-bound.at(angle) / bound.k, -angle * radius)


def region_within(bounds: Bounds, corners: Corners, radius: float) -> Region:
    return Region(
        edge_of(bounds.left, corners.left_top, corners.left_floor, radius),
        edge_of(bounds.floor, corners.left_floor, corners.right_floor, radius),
        edge_of(bounds.right, corners.right_floor, corners.right_top, radius),
        edge_of(bounds.top, corners.right_top, corners.left_top, radius),
    )


def edge_of(bound: Bound, start: complex, end: complex, radius: float) -> tuple[Curve, ...]:
    """Return the curves of a bound between two of its points."""
    low, high = (start.imag, end.imag) if start.imag < end.imag else (end.imag, start.imag)
    breaks, foot_level = [0.0] if low < 0 < high else [], -bound.arc_end * radius
    for piece in bound.arc[:-1]:  # where the front and the back trade places
        if max(low, foot_level) + SNAP < -piece[0] * radius < min(high, 0.0) - SNAP:
            breaks.append(piece[0])
    if low < foot_level < high:
        breaks.append(bound.arc_end)
    if not breaks:
        return (_curve(bound, start, end, radius),)
    if start.imag < end.imag:
        breaks.reverse()

    curves = []
    for angle in breaks:
        point = point_on(bound, angle, radius)
        curves.append(_curve(bound, start, point, radius))
        start = point
    curves.append(_curve(bound, start, end, radius))
    return tuple(curves)


def _curve(bound: Bound, start: complex, end: complex, radius: float) -> Curve:
    middle = -(start.imag + end.imag) / 2 / radius
    half_sweep = abs(end.imag - start.imag) / 2 / radius
    if not 0 < middle < bound.arc_end or radius * half_sweep * half_sweep < 2 * _STRAIGHT:
        return Line(start, end)
    _, _, cosine, sine = bound.piece_at(middle)
    bow = -(cosine * math.cos(middle) + sine * math.sin(middle)) / bound.k
    return Sinusoid(start, end, 1 + 0j, half_sweep, bow)
