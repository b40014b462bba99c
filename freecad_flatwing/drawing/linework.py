"""The lines on the drawn blank. They are real geometry, so they survive an export to DXF."""

from __future__ import annotations

import cmath
import math
from itertools import accumulate

from ..core.blade.bumping import Bumping, bumping_of
from ..core.blade.marks import Mark, label_spot, lines_across, lines_of
from ..core.blade.solver import Blade
from ..core.geometry.curves import Line

# In mm of paper. A pattern is dash, space, dash and so on.
_PATTERNS = {Mark.BEND: (2.0, 1.0), Mark.TANGENT: (5.0, 1.0, 0.6, 1.0)}
_CLEARANCE = 0.2  # lines stop short of the outline, or TechDraw searches them for faces
_CLOSEST_LINES = 1.2
_ARROW, _BARB = 16.0, 1.6


def blank_lines(blade: Blade, scale: float) -> list[Line]:
    design, blank = blade.design, blade.blank
    lines = [
        dash
        for mark, pattern in _PATTERNS.items()
        for line in lines_of(mark, design, blank)
        for dash in _dashed(line, pattern, scale)
    ]
    bumping = bumping_of(design)
    for flat in blank.panels:
        center, room = label_spot(flat)
        half = min(_ARROW / scale, 0.6 * room) / 2
        lines += _double_arrow(
            Line(center - half * flat.pose.turn, center + half * flat.pose.turn), scale
        )
        if bumping:
            levels = bumping.levels(flat)[:: bump_stride(bumping, scale)]
            lines += [
                dash
                for line in lines_across(blank, flat, levels)
                for dash in _dashed(line, (), scale)
            ]
    return lines


def bump_stride(bumping: Bumping, scale: float) -> int:
    """Return one in how many bump lines can be drawn without running together."""
    return math.ceil(_CLOSEST_LINES / scale / bumping.pitch)


def _dashed(line: Line, pattern: tuple[float, ...], scale: float) -> list[Line]:
    length = line.length() * scale - 2 * _CLEARANCE
    if length <= _CLEARANCE:
        return []
    # The pattern is stretched to begin and end with a dash.
    steps = (
        [*pattern * round((length - pattern[0]) / sum(pattern)), pattern[0]]
        if pattern
        else [length]
    )
    direction = (line.end - line.start) / line.length() / scale
    stops = [
        line.start + direction * (_CLEARANCE + stop * length / sum(steps))
        for stop in accumulate(steps, initial=0.0)
    ]
    return list(map(Line, stops[::2], stops[1::2]))


def _double_arrow(shaft: Line, scale: float) -> list[Line]:
    if shaft.length() * scale < 1:
        return []
    barb = (shaft.end - shaft.start) * min(_BARB / scale / shaft.length(), 0.3)
    turns = (cmath.exp(0.35j), cmath.exp(-0.35j))
    return [
        shaft,
        *(
            Line(tip, tip + sign * barb * turn)
            for tip, sign in ((shaft.start, 1), (shaft.end, -1))
            for turn in turns
        ),
    ]
