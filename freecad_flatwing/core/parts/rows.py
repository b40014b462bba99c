"""Where in the profile each row of stiffeners stands. A row runs along every panel."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from string import ascii_uppercase
from typing import NamedTuple

from ...text import translate
from ..blade.chain import FLOOR, Panel
from ..blade.weldment import Weldment
from ..design import Design
from ..design.errors import LimitError
from ..geometry.curves import span_of
from ..geometry.loops import Loop
from ..geometry.profile import Layer
from ..geometry.vectors import Frame, Plane, dot
from .bolts import center_of, nut_room
from .lap_sizes import lap_sizes
from .taper import taper_of

_UNDER_TOP = 0.06  # from the top edge to the top row, as a share of the profile's length
_FINE = 0.01  # in mm: how closely the low row is brought down


class StiffenerRow(NamedTuple):
    number: int  # 1 is the low one and 2 the top one. The others follow from the bottom up
    name: str
    level: float  # of its middle, on the skin's back
    foot: complex  # the same, as a point of the section
    backward: complex  # the direction in which it stands
    depth: float  # the ribs' own there, so that each keeps half in a lap

    def frame_on(self, panel: Panel) -> Frame:
        """Return the frame of its middle plane: x along the panel, y back from the skin."""
        frame, upward = panel.frame, 1j * self.backward
        return Frame(
            frame.point(0.0, self.foot.real, self.foot.imag),
            frame.axis,
            frame.direction(0.0, self.backward.real, self.backward.imag),
            frame.direction(0.0, upward.real, upward.imag),
        )

    def past(self, plane: Plane, panel: Panel, x: float, half_width: float) -> float:
        """Return how far its section at `x`, made so wide, reaches through a plane."""
        frame = self.frame_on(panel)
        along, back, up = frame.coordinates(plane.normal)
        middle = dot(frame.origin, plane.normal) + along * x - plane.offset
        return middle + max(back * self.depth, 0.0) + abs(up) * half_width


def rows_of(
    design: Design, weldment: Weldment, holes: Sequence[Sequence[Loop]]
) -> list[StiffenerRow]:
    """Return the rows from the bottom up, given each panel's bolt holes."""
    half_room = lap_sizes(design).half_room
    chain, count = weldment.chain, int(design.stiffener_count)
    panel, taper = chain.panels[chain.center], taper_of(design, chain.profile)
    surface, region = weldment.layers[-1][chain.center]
    layer = surface.layer

    def row_at(level: float, number: int = 1, name: str = "low") -> StiffenerRow:
        normal = layer.strip_at(level).normal_at(level)
        foot = layer.point(level, design.thickness)
        return StiffenerRow(number, name, level, foot, -normal, taper.depth_at(normal))

    def last_clear(plane: Plane, clear: float, blocked: float) -> float:
        """Return the level between two that is nearest to a plane, with a web left beside it."""
        while abs(clear - blocked) > _FINE:
            row = row_at(middle := (clear + blocked) / 2)
            x = -row.past(panel.left, panel, 0.0, 0.0) / dot(panel.left.normal, panel.frame.axis)
            is_clear = row.past(plane, panel, x, half_room) < -_FINE  # on a V, that is at the nose
            clear, blocked = (middle, blocked) if is_clear else (clear, middle)
        return clear

    bottom, top = span_of(region.left, 1j)
    low = last_clear(FLOOR, top, bottom)
    if nuts := [center_of(hole).imag for each in holes for hole in each]:
        above_nuts = max(nuts) + nut_room(design) + design.rib_thickness / 2
        low = max(low, layer.tangents[-1] + above_nuts)
    highest = last_clear(panel.top, bottom, top - half_room - _FINE)
    low = _seated(design, layer, low, low, highest)
    rows = [row_at(low)]
    if count > 1:
        high = _seated(design, layer, min(top - _UNDER_TOP * (top - bottom), highest), low, highest)
        for index in range(1, count - 1):
            level = _seated(design, layer, low + (high - low) * index / (count - 1), low, high)
            name = f"middle {ascii_uppercase[index - 1]}" if count > 3 else "middle"
            rows.append(row_at(level, index + 2, name))
        rows.append(row_at(high, 2, "top"))
    if any(upper.level - lower.level < 2 * half_room for lower, upper in pairwise(rows)):
        raise _crowded()
    return rows


def _seated(design: Design, layer: Layer, level: float, lowest: float, highest: float) -> float:
    """Return the nearest level between two at which a stiffener can stand: clear of any folds."""
    options = [] if design.folds else [level]
    room = design.rib_thickness + design.thickness  # for half of it, and its weld
    for flat in layer.strips if design.folds else ():
        if flat.is_flat and flat.top - flat.bottom < 2 * room:
            options.append((flat.top + flat.bottom) / 2)
        elif flat.is_flat:
            options.append(min(max(level, flat.bottom + room), flat.top - room))
    options = [each for each in options if lowest <= each <= highest and math.isfinite(each)]
    if not options:
        raise _crowded()
    return min(options, key=lambda each: abs(each - level))


def _crowded() -> LimitError:
    cause = translate(
        "Flatwing", "the back has no room for the stiffeners above the floor and nuts"
    )
    return LimitError(cause, "StiffenerCount", "RibDepth", "RibThickness", "FitClearance")
