"""What a fitter can measure: each panel's chord and rise, and spans of the assembled skin.

They are taken on the plate as it is cut. Its square edges stop a little short of the floor and of
the end planes.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...core.blade.blank import FlatPanel
from ...core.blade.chain import Panel
from ...core.blade.panels import rim_of
from ...core.geometry.curves import Line, span_of
from ...core.geometry.gaps import polygon_of
from ...core.geometry.vectors import Vec
from ...core.solving.solver import Blade

_PLACES = np.array([0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9])  # across a panel, best first
_SAMPLES = 16  # along a tape
_SLACK = 0.5  # in mm: how far a tape may bend around the plate


class ChordCheck(NamedTuple):
    line: Line  # on the blank, square to the panel's axis and within its rolled part
    chord: float  # between the line's ends once it is formed, on the working face
    rise: float


class TapeSpan(NamedTuple):
    ends: str  # the letters of two corners
    length: float
    is_behind: bool  # taken on the back, since the plate is in the way in front


def check_of(blade: Blade, flat: FlatPanel) -> ChordCheck | None:
    """Return the longest section of a panel's arc, of those that are not at its very sides."""
    starts = polygon_of(rim_of(flat, blade.blank), 0.02)
    ends, layer = np.roll(starts, -1), blade.blank.profile.neutral
    # A line that ended at a fold would not show its angle, so it takes in half a flat at each end.
    arcs_bottom, arcs_top = layer.curved_levels
    half_flat = -arcs_top  # 0 on a smooth blade
    best = (0.0, 0.0, 0.0)
    for x in (starts.real.min() + _PLACES * np.ptp(starts.real)).tolist():
        crosses = (starts.real > x) != (ends.real > x)
        start, step = starts[crosses], (ends - starts)[crosses]
        levels = np.sort(start.imag + step.imag * (x - start.real) / step.real)
        for low, high in levels.clip(arcs_bottom - half_flat, 0.0).reshape(-1, 2).tolist():
            if high - low > 1.02 * (best[2] - best[1]):
                best = (x, low, high)
    x, low, high = best
    if high - low < 1.0:
        return None
    face = list(layer.curves(high, low, 0.0).values())
    chord = face[-1].end - face[0].start
    deepest, ends_of_chord = span_of(face, -1j * chord / abs(chord))
    line = Line(complex(x, high), complex(x, low)).placed(flat.pose)
    return ChordCheck(line, abs(chord), ends_of_chord - deepest)


def corners_of(blade: Blade, is_behind: bool = False) -> dict[str, Vec]:
    """Return the skin's four corners clockwise from the top left, then the center panel's feet."""
    blank, last, center = blade.blank, len(blade.blank.panels) - 1, blade.weldment.chain.center
    places = {"A": (0, "left"), "B": (last, "top"), "C": (last, "right"), "D": (0, "floor")}
    places |= {"E": (center, "floor")} if center > 0 else {}
    places |= {"F": (center, "right")} if center < last else {}
    depth = blade.design.thickness if is_behind else 0.0
    corners = {}
    for letter, (index, side) in places.items():
        flat = blank.panels[index]
        point = getattr(flat.cut.region, side)[0].start
        if _is_still_there(point, flat):
            corners[letter] = formed_point(blade, flat, point, depth)
    return corners


def formed_point(blade: Blade, flat: FlatPanel, point: complex, depth: float) -> Vec:
    """Return where a point of a flat panel lies once formed, so deep behind the working face."""
    section = blade.blank.profile.neutral.point(point.imag, depth)
    return flat.panel.frame.point(point.real, section.real, section.imag)


def _is_still_there(corner: complex, flat: FlatPanel) -> bool:
    return not flat.notched or any(abs(curve.start - corner) < 0.01 for curve in flat.notched)


def spans_of(blade: Blade) -> list[TapeSpan]:
    """Return the diagonals and widths that a tape can take in a straight line."""
    front, back = corners_of(blade), corners_of(blade, is_behind=True)
    spans = []
    for first, last in map(tuple, ("AC", "BD", "AB", "DC", "DF", "EC", "AF", "BE")):
        for is_behind, corners in enumerate((front, back)) if {first, last} <= front.keys() else ():
            start, end = corners[first], corners[last]
            if _is_clear(blade, start, end, bool(is_behind)):
                spans.append(TapeSpan(f"{first}–{last}", math.dist(start, end), bool(is_behind)))
                break
    return spans


def _is_clear(blade: Blade, start: Vec, end: Vec, is_behind: bool) -> bool:
    design, weldment = blade.design, blade.weldment
    points = np.linspace(start, end, _SAMPLES)[1:-1]
    for panel in weldment.chain.panels:
        left, right = panel.left, panel.right
        ours = (points @ left.normal <= left.offset) & (points @ right.normal <= right.offset)
        if not ours.any():
            continue
        seen = (points[ours] - panel.frame.origin) @ np.array(panel.frame[2:]).T
        _, depths = weldment.chain.profile.neutral.flatten(seen[:, 0] + 1j * seen[:, 1])
        if ((design.thickness - depths if is_behind else depths) > _SLACK).any():
            return False
    return True


def plan_angle(wing: Panel, side: str) -> float:
    """Return how far a wing's axis swings forward as seen from above, in degrees."""
    x, y, _ = wing.frame.axis
    return math.degrees(math.atan2(y if side == "left" else -y, x))
