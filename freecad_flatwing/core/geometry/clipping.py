"""The one clipping routine: what four planes leave of a panel, in closed form."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from .bounds import Bound, Term, value_of
from .curves import Curve, Line, Sinusoid, mirrored
from .profile import SNAP, Layer

# A panel narrower than this anywhere, in mm, has been cut through.
_NARROWEST = 0.01
# A lip or a foot that needs more than this, in mm, to reach its plane is as good as parallel to it.
_LONGEST_FLAT = 5e5
# An edge that is back above the floor within this angle, in radians, only grazes it.
_GRAZING = 1e-3
# An edge whose chord sinks less than this into the cylinder, in mm, is a straight generator.
_STRAIGHT = 2e-8


class Defect(Enum):
    """The ways in which four planes can fail to leave a panel."""

    SIDES_CROSS = auto()
    LIFTS_OFF = auto()
    SINKS = auto()
    MISSES_TOP = auto()


class ClipError(Exception):
    """The planes do not leave a four-sided panel."""

    def __init__(self, defect: Defect) -> None:
        self.defect = defect


class Bounds(NamedTuple):
    """The four planes around a panel, as it sees them."""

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


def split_at_tangents(loop: Sequence[Curve], layer: Layer) -> list[list[Curve]]:
    """Return a loop around what a panel has of each strip of the layer. Any may be empty."""
    parts: list[list[Curve]] = [[] for _ in layer.strips]
    for curve in loop:
        parts[layer.index_of(curve)].append(curve)
    return list(map(_closed, parts))


def _closed(curves: list[Curve]) -> list[Curve]:
    loop: list[Curve] = []
    for curve, following in zip(curves, curves[1:] + curves[:1], strict=True):
        loop.append(curve)
        if abs(curve.end - following.start) > SNAP / 10:
            loop.append(Line(curve.end, following.start))
    return loop


class _Side(NamedTuple):
    """The levels at which a side meets the top plane and the floor."""

    head: float
    foot: float
    leaves_top: list[float]  # where else it passes through them, the wrong way
    leaves_floor: list[float]


def find_corners(bounds: Bounds) -> Corners:
    right = _follow(bounds.right, bounds)
    left = right if _is_symmetric(bounds) else _follow(bounds.left, bounds)
    if max(left.head, right.head) > _LONGEST_FLAT:
        raise ClipError(Defect.MISSES_TOP)
    if min(left.foot, right.foot) < -2 * _LONGEST_FLAT:
        raise ClipError(Defect.LIFTS_OFF)
    _check_four_sided(left, right, bounds)
    return Corners(
        point_on(bounds.left, left.head),
        point_on(bounds.left, left.foot),
        point_on(bounds.right, right.foot),
        point_on(bounds.right, right.head),
    )


def _is_symmetric(bounds: Bounds) -> bool:
    left, right, floor, top = bounds
    return not (floor.k or top.k) and left.k == -right.k and left.terms == right.terms


def _follow(side: Bound, bounds: Bounds) -> _Side:
    """Return where a side of the panel passes in through the top plane and meets the floor."""
    enters, leaves_top = bounds.top.on_edge_of(side).roots()
    if not enters:
        raise ClipError(Defect.MISSES_TOP)
    head, under_floor = enters[0], bounds.floor.on_edge_of(side)
    if under_floor.at(head) > -_NARROWEST:
        raise ClipError(Defect.SINKS)
    leaves_floor, sinks = under_floor.roots()
    for foot in sinks:
        if foot < head:
            return _Side(head, foot, leaves_top, leaves_floor)
    raise ClipError(Defect.LIFTS_OFF)


def _check_four_sided(left: _Side, right: _Side, bounds: Bounds) -> None:
    """Check that the edges meet nowhere but at the corners."""
    lower_head, highest = sorted((left.head, right.head))
    lowest, upper_foot = sorted((left.foot, right.foot))
    if bounds.right.on_edge_of(bounds.left).peak(lowest, highest) > -_NARROWEST * bounds.right.k:
        raise ClipError(Defect.SIDES_CROSS)
    grazing = _GRAZING * bounds.floor.layer.arcs[-1].flat_radius
    for head, foot, leaves_top, leaves_floor in (left, right):
        for level in leaves_top:
            if min(foot, lower_head) <= level <= highest:
                raise ClipError(Defect.MISSES_TOP)
        for level in leaves_floor:
            if lowest - grazing <= level <= max(head, upper_foot):
                raise ClipError(Defect.LIFTS_OFF)
    # On a slanting panel, the floor's edge and the top edge share some levels.
    shared = lower_head, upper_foot
    if lower_head < upper_foot and bounds.floor.on_edge_of(bounds.top).peak(*shared) > -_NARROWEST:
        raise ClipError(Defect.SINKS)


def point_on(bound: Bound, level: float) -> complex:
    """Return the point of a bound's edge at a level, or on a tangent line that is very near."""
    for tangent in bound.layer.tangents:
        if abs(level - tangent) < SNAP:
            level = tangent
            break
    return complex(-bound.at(level) / bound.k, level)


def region_within(bounds: Bounds, corners: Corners) -> Region:
    return Region(
        edge_of(bounds.left, corners.left_top, corners.left_floor),
        edge_of(bounds.floor, corners.left_floor, corners.right_floor),
        edge_of(bounds.right, corners.right_floor, corners.right_top),
        edge_of(bounds.top, corners.right_top, corners.left_top),
    )


def edge_of(bound: Bound, start: complex, end: complex) -> tuple[Curve, ...]:
    """Return the curves of a bound between two of its points."""
    is_upward = start.imag < end.imag
    upper, last = (end, start) if is_upward else (start, end)
    low, high, curves = last.imag, upper.imag, []
    for index, term in enumerate(bound.terms):
        level, strip, _, _, _ = term
        if level <= low or term is bound.terms[-1]:
            break
        if level != strip.bottom:  # the front and the back trade places there
            if level <= low + SNAP and low >= strip.bottom:
                break
            if not strip.bottom + SNAP < level < min(high, strip.top) - SNAP:
                continue
        if level < high:
            lower = complex(-value_of(bound.terms[index + 1], level) / bound.k, level)
            curves.append(_curve(bound, term, upper, lower))
            upper = lower
    curves.append(_curve(bound, term, upper, last))
    return tuple([curve.reversed() for curve in reversed(curves)] if is_upward else curves)


def _curve(bound: Bound, term: Term, start: complex, end: complex) -> Curve:
    _, strip, _, a, b = term
    radius = strip.flat_radius
    half_sweep = (start.imag - end.imag) / 2 / radius
    if radius == math.inf or radius * half_sweep * half_sweep < 2 * _STRAIGHT:
        return Line(start, end)
    turn = (strip.origin - start.imag) / radius + half_sweep
    bow = -(a * math.cos(turn) + b * math.sin(turn)) / bound.k
    return Sinusoid(start, end, 1 + 0j, half_sweep, bow)
