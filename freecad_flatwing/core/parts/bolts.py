"""Where the holes lie along a bar, and their shape."""

from __future__ import annotations

import math

from ..design import Design
from ..design.releases import is_of_first_release
from ..design.units import FOOT, INCH
from ..geometry.curves import Arc
from ..geometry.loops import Loop
from .plate import polygon

# A bar this little short of whole feet, in mm, still gets that many feet's holes.
_NEARLY = INCH / 16
_ROUNDING = 1e-6  # in mm
_FROM_END = 3 * INCH
_EVEN_MARGIN = 2.5  # from a bar's end to its first hole, at least, in hole sizes
# The room around a bolt's axis, in hole sizes: for a wide washer and a wrench beside a weld, and
# the bare room for a nut and its socket that the designs of the first release keep.
_WRENCH, _SOCKET = 1.5, 1.1


def nut_room(design: Design) -> float:
    """Return how far each rib and stiffener stays from a bolt's axis."""
    return (_SOCKET if is_of_first_release(design) else _WRENCH) * design.bolt_hole


def washer_radius(design: Design) -> float:
    """Return the most that a plain washer takes. It is as wide as its nut's socket."""
    return _SOCKET * design.bolt_hole


def bolt_positions(
    design: Design, bar: tuple[float, float], room: tuple[float, float]
) -> list[float]:
    """Return each hole's x, given the bar's overall span and the span that its miters leave."""
    (left, right), pitch = bar, design.bolt_pitch
    if design.bolt_pattern == "None":
        return []
    if design.bolt_pattern == "Even":
        margin = _EVEN_MARGIN * design.bolt_hole
        left, right = max(left + margin, room[0]), min(right - margin, room[1])
        return _centered(left, right, max(math.floor((right - left) / pitch) + 1, 1), pitch)
    middle = _centered(left, right, math.floor((right - left + _NEARLY) / FOOT), FOOT)
    return [left + _FROM_END, *middle, right - _FROM_END]


def moved_into(room: tuple[float, float], xs: list[float], design: Design) -> list[float]:
    """Return the holes with any that lie outside the room brought in.

    One that then stands too near the hole before it, or the last, is left out.
    """
    low, high = room
    if low > high or all(low - _ROUNDING <= x <= high + _ROUNDING for x in xs):
        return xs
    first, *others, last = (min(max(x, low), high) for x in (xs[0], *xs, xs[-1]))
    apart, kept = 2 * _WRENCH * design.bolt_hole, [first]
    for x in others:
        if min(x - kept[-1], last - x) >= apart:
            kept.append(x)
    return [*kept, last] if last - first >= apart else [(first + last) / 2]


def _centered(left: float, right: float, count: int, pitch: float) -> list[float]:
    return [(left + right) / 2 + (index - (count - 1) / 2) * pitch for index in range(count)]


def hole_at(center: complex, design: Design) -> Loop:
    half = design.bolt_hole / 2
    if design.bolt_shape == "Round":
        return (Arc(center + half, center + half, center, -math.tau),)
    return polygon(*(center + half * corner for corner in (-1 - 1j, -1 + 1j, 1 + 1j, 1 - 1j)))


def center_of(hole: Loop) -> complex:
    return hole[0].center if isinstance(hole[0], Arc) else (hole[0].start + hole[2].start) / 2
