"""Weld symbols, in the manner of AWS A2.4 or of ISO 2553, system A.

AWS puts the weld on the arrow's side under the reference line, and the other over it. ISO puts it
on the solid line, and the other on a dashed one, which is left out if both sides are alike.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ...core.geometry.curves import Arc, Box, Line
from ...core.welds.weld import Form
from .lettering import width_of
from .marks import Arrowhead, PaperMark, Pen, Segment, Stroke, centered, path

# In font sizes.
_HEIGHT, _SPACE, _LEAD = 1.4, 0.3, 0.9  # of a glyph; beside a text; of bare line at each end
_DASH, _TO_DASHES = 0.8, 0.45
_V_SLOPE = 0.7  # how much each arm of a V spreads as it rises


class Glyph(NamedTuple):
    """The sign for the weld on one side of a joint, with its figures."""

    form: Form
    size: str = ""
    stitches: str = ""
    gap: str = ""
    angle: str = ""
    is_flush: bool = False


class WeldSymbol(NamedTuple):
    is_iso: bool
    near: Glyph | None = None  # for the arrow's side
    far: Glyph | None = None
    tail: str = ""


class DrawnSymbol(NamedTuple):
    """Its reference line runs to the right from the origin, where the arrow joins it."""

    marks: list[PaperMark]
    box: Box


def drawn_symbol(symbol: WeldSymbol, size: float) -> DrawnSymbol:
    """`size` is the font's."""
    is_iso, near, far, tail = symbol
    has_dashes = is_iso and near is not None and near != far
    under = -_TO_DASHES * size if has_dashes else 0.0
    upper, lower = (near, far) if is_iso else (far, near)
    sides = [(g, way, y) for g, way, y in ((upper, 1, 0.0), (lower, -1, under)) if g]
    half = max([_half_width(glyph, size) for glyph, _, _ in sides], default=size)
    before = max([_room_for(glyph.size, size) for glyph, _, _ in sides], default=0.0)
    after = max([_room_for(glyph.stitches, size) for glyph, _, _ in sides], default=0.0)
    middle = _LEAD * size + before + half
    end = right = middle + half + after + _LEAD * size
    marks: list[PaperMark] = [Stroke(path(0j, complex(end)))]
    levels = [-size, size] if tail else [under, 0.0]
    for glyph, way, y in sides:
        drawn, height = _glyph(glyph, complex(middle, y), way, size)
        marks += drawn
        levels.append(y + way * height)
    if has_dashes:
        count = max(round(end / size / _DASH / 1.5), 2)
        step = end / (3 * count - 1)
        starts = (complex(3 * n * step, under) for n in range(count))
        marks.append(Stroke([Line(start, start + 2 * step) for start in starts]))
    if tail:
        fork = _DASH * size
        right += fork + _room_for(tail, size)
        marks.append(Stroke(path(end + fork * (1 + 1j), complex(end), end + fork * (1 - 1j))))
        marks.append(centered(tail, complex(right - width_of(tail, size) / 2), size))
    return DrawnSymbol(marks, Box(0.0, right, min(levels), max(levels)))


def arrow(tip: complex, start: complex, size: float) -> list[PaperMark]:
    back = (start - tip) / abs(start - tip)
    return [Stroke(path(start, tip)), Arrowhead(tip, tip + back * size)]


def _room_for(text: str, size: float) -> float:
    return width_of(text, size) + _SPACE * size if text else 0.0


def _half_width(glyph: Glyph, size: float) -> float:
    usual = _HEIGHT * size * (0.5 if glyph.form is Form.FILLET else _V_SLOPE)
    return max(usual, *(width_of(text, size) / 2 + _SPACE * size for text in glyph[3:5]))


def _glyph(glyph: Glyph, foot: complex, way: int, size: float) -> tuple[list[PaperMark], float]:
    """Return its marks and its height. `way` is 1 if it stands on the line, and −1 if it hangs."""
    height, space, up = _HEIGHT * size, _SPACE * size, 1j * way
    half_gap = width_of(glyph.gap, size) / 2 + space
    gap_level = space  # where the text of the root gap begins
    lines: list[Segment]
    if glyph.form is Form.FILLET:  # its upright leg is always on the left
        lines = path(foot - height / 2, foot - height / 2 + up * height, foot + height / 2)
    elif glyph.form is Form.SQUARE:
        lines = [Line(foot + x, foot + x + up * height) for x in (-half_gap, half_gap)]
    elif glyph.form is Form.V:
        lines = path(foot + height * (up - _V_SLOPE), foot, foot + height * (up + _V_SLOPE))
        gap_level = min(half_gap / _V_SLOPE, height + space)
    else:
        height /= 2
        lines = [Arc(foot + height, foot - height, foot, way * math.pi)]
    marks: list[PaperMark] = []
    for text, side in ((glyph.size, -1), (glyph.stitches, 1)):
        if text:
            aside = side * (height / 2 + space + width_of(text, size) / 2)
            marks.append(centered(text, foot + aside + up * (space + size / 2), size))
    if glyph.gap:
        marks.append(centered(glyph.gap, foot + up * (gap_level + size / 2), size))
        height = max(height, gap_level + size)
    if glyph.angle:
        marks.append(centered(glyph.angle, foot + up * (height + space + size / 2), size))
        height += space + size
    if glyph.is_flush:
        height += space
        lines.append(Line(foot + up * height - 0.8 * size, foot + up * height + 0.8 * size))
    return [Stroke(lines, Pen.OUTLINE), *marks], height
