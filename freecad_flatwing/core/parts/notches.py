"""A notch in a plate's rim, with a relief in each inside corner.

A torch leaves an inside corner round, which would hold the mating plate off its seat. So each
corner is cut out to a circle that touches the notch's bottom there, and bites only into its side.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from ..geometry.curves import Arc, Line, cross2d, dot2d
from ..geometry.profile import SNAP
from ..geometry.splitting import crossings, piece_of, point_on
from .plate import HalfPlane, RimCurve

Rim = dict[str, RimCurve]


class Notch(NamedTuple):
    """The plate stays inside each half-plane. With only one side, it is a step at a corner."""

    name: str  # the start of its edges' roles
    bottom: HalfPlane
    sides: Sequence[HalfPlane]
    relief: float  # the radius


class _Mouth(NamedTuple):
    """Where a notch meets the rim."""

    number: int  # of the edge, from 0
    t: float
    point: complex


def notched(rim: Rim, notch: Notch) -> Rim | None:
    """Return the rim with the notch cut, or None if the plate is too shallow for its reliefs."""
    along = 1j * notch.bottom.normal  # the way that the rim runs along the bottom
    sides = {dot2d(side.normal, along) > 0: side for side in notch.sides}
    corners = {is_first: _meeting(side, notch.bottom) for is_first, side in sides.items()}
    mouths, walls = [], []
    for is_first, sense in ((True, -1), (False, 1)):
        side = sides.get(is_first)
        corner = corners[is_first if side else not is_first]
        outward = sense * (1j * side.normal if side else along)
        if not (mouth := _exit(rim, corner, outward)):
            return None
        wall = _wall(notch, corner, outward, mouth.point, sense) if side else {}
        if wall is None:
            return None
        mouths.append(mouth)
        walls.append(wall)
    first, last = mouths
    path: Rim = {f"First{role}": edge.reversed() for role, edge in reversed(walls[0].items())}
    path["Bottom"] = Line(corners.get(True, first.point), corners.get(False, last.point))
    path |= {f"Last{role}": edge for role, edge in walls[1].items()}
    return _spliced(rim, first, last, notch.name, path)


def _meeting(a: HalfPlane, b: HalfPlane) -> complex:
    return 1j * (b.offset * a.normal - a.offset * b.normal) / cross2d(a.normal, b.normal)


def _exit(rim: Rim, start: complex, direction: complex) -> _Mouth | None:
    """Return where a ray first meets the rim."""
    normal, found = 1j * direction, []
    for number, edge in enumerate(rim.values()):
        for t in crossings(edge, normal, dot2d(start, normal)):
            point = point_on(edge, t)
            for end, corner in ((0.0, edge.start), (1.0, edge.end)):
                if abs(point - corner) < SNAP:
                    t, point = end, corner
            if dot2d(point - start, direction) > 0:
                found.append(_Mouth(number, t, point))
    return min(found, key=lambda mouth: abs(mouth.point - start), default=None)


def _wall(
    notch: Notch, corner: complex, outward: complex, mouth: complex, sense: int
) -> Rim | None:
    """Return one side, from its corner out. `sense` is 1 if the rim runs that way, or else -1."""
    center = corner + notch.relief * notch.bottom.normal
    chord = 2 * dot2d(center - corner, outward)
    if abs(mouth - corner) < chord + notch.relief:
        return None
    end = corner + chord * outward
    sweep = -sense * (-sense * cmath.phase((end - center) / (corner - center)) % math.tau)
    return {"Relief": Arc(corner, end, center, sweep), "Side": Line(end, mouth)}


def _spliced(rim: Rim, first: _Mouth, last: _Mouth, name: str, path: Rim) -> Rim:
    """Return the rim with a path in place of what lies between two mouths."""
    edges = list(rim.items())
    (head_role, head), (tail_role, tail) = edges[first.number], edges[last.number]
    if first.number == last.number:
        tail_role = f"{tail_role.partition('After')[0]}After{name}"
    before = [(head_role, piece_of(head, 0.0, first.t))] if first.t else []
    after = [(tail_role, piece_of(tail, last.t, 1.0))] if last.t < 1 else []
    cut = [(name + role, edge) for role, edge in path.items()]
    if first.number > last.number:  # it takes away the corner at which the rim begins
        return dict(after + edges[last.number + 1 : first.number] + before + cut)
    return dict(edges[: first.number] + before + cut + after + edges[last.number + 1 :])
