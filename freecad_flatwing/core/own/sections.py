"""Name the section of a length of stock: a tube, an angle or a round bar."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..design.figures import length_figure
from ..geometry.curves import Arc, Line, area_of, box_of, placed
from ..geometry.loops import Loop, as_circle
from ..geometry.vectors import Pose

_SAME = 0.02  # in mm
_BOXY = 0.85  # of its box: the least that a rectangle with round corners fills
_ROOT_FILLET = 0.1  # of an angle's area: the most that its round root and toes change it


class Section(NamedTuple):
    name: str
    sizes: tuple[float, ...]  # as it is ordered, with any wall last

    def words(self, inches: bool) -> str:
        """Return a text such as "square tube 80 × 80 × 5 mm"."""
        figures = [length_figure(size, inches, 1).rpartition(" ") for size in self.sizes]
        return f"{self.name} {' × '.join(number for number, _, _ in figures)} {figures[0][2]}"


def section_of(loops: Sequence[Loop]) -> Section | None:
    """Return what an outline and its holes are the section of, if it is a usual one."""
    if len(loops) > 2:
        return None
    if circle := as_circle(loops[0]):
        return _round(circle, loops[1:])
    turn = Pose(0j, squarest_direction(loops[0]).conjugate())
    outline, *holes = (placed(loop, turn) for loop in loops)
    return _rectangular(outline, holes[0]) if holes else _angle(outline)


def squarest_direction(outline: Loop) -> complex:
    """Return the unit direction that the most straight edge is parallel or square to."""
    steps = [curve.end - curve.start for curve in outline if isinstance(curve, Line)]
    lengths: dict[float, float] = {}
    directions: dict[float, complex] = {}
    for step in sorted(steps, key=abs, reverse=True):
        key = round(math.degrees(math.atan2(step.imag, step.real)), 4) % 90
        key = round(key, 3)
        lengths[key] = lengths.get(key, 0.0) + abs(step)
        directions.setdefault(key, step / abs(step))
    return directions[max(lengths, key=lengths.__getitem__)] if steps else 1 + 0j


def _round(outer: Arc, holes: Sequence[Loop]) -> Section | None:
    if not holes:
        return _section("round bar", 2 * outer.radius)
    inner = as_circle(holes[0])
    if not inner or abs(inner.center - outer.center) > _SAME:
        return None
    return _section("round tube", 2 * outer.radius, outer.radius - inner.radius)


def _rectangular(outline: Loop, hole: Loop) -> Section | None:
    outer, inner = box_of(outline), box_of(hole)
    walls = [abs(one - other) for one, other in zip(outer, inner, strict=True)]
    fills = (
        abs(area_of(loop)) / box.width / box.height
        for loop, box in ((outline, outer), (hole, inner))
    )
    if max(walls) - min(walls) > _SAME or min(fills) < _BOXY:
        return None
    short, long = sorted((outer.width, outer.height))
    name = "square tube" if long - short < _SAME else "rectangular tube"
    return _section(name, long, short, walls[0])


def _angle(outline: Loop) -> Section | None:
    box, legs = box_of(outline), []
    lines = [curve for curve in outline if isinstance(curve, Line)]
    for way, sides in ((1 + 0j, box[:2]), (1j, box[2:])):
        levels = [low for low, high in (line.span(way) for line in lines) if high - low < _SAME]
        inner = [level for level in levels if min(abs(level - side) for side in sides) > _SAME]
        if not inner or max(inner) - min(inner) > _SAME:
            return None
        legs.append(min(abs(inner[0] - side) for side in sides))
    area = legs[0] * (box.width + box.height - legs[0])
    if abs(legs[0] - legs[1]) > _SAME or abs(area_of(outline) / area - 1) > _ROOT_FILLET:
        return None
    return _section("angle", max(box.width, box.height), min(box.width, box.height), legs[0])


def _section(name: str, *sizes: float) -> Section:
    return Section(name, tuple(round(size, 5) for size in sizes))
