"""Marks as the SVG of a symbol, which is what TechDraw calls a picture on a page."""

from __future__ import annotations

import cmath
import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from xml.sax.saxutils import escape

from ...core.geometry.curves import Line
from ...text import one_line
from .formats import COLUMN_WIDTH, NOTICE_HEIGHT
from .lettering import FONT, HEADING, width_of
from .marks import Arrowhead, PaperMark, Pen, Segment, Stroke, Text

# Qt reads millimeters at 90 dots an inch and FreeCAD before 1.1 prints them at 96. FreeCAD 1.1
# goes by the view box. With the stated size stretched by this, all draw the symbol true.
_STRETCH = 96 / 90
# Qt rounds font sizes to whole units, so everything is drawn this much larger and scaled back.
_UNITS_PER_MM = 20
# FreeCAD 0.20's time to read an element grows with the square of the number of its children.
_TEXTS_IN_A_GROUP = 32
_ANCHORS = {0.0: "", 0.5: ' text-anchor="middle"', 1.0: ' text-anchor="end"'}
_NOTICE = re.compile(r'(<g id="notice"[^>]*>).*(</g></g></svg>)$', re.DOTALL)


def symbol(
    marks: Iterable[PaperMark], size: complex, center: complex = 0j, notice: complex = 0j
) -> str:
    """Return the SVG of a rectangle of the page.

    Args:
        marks: What to draw. Anything outside the rectangle is not seen.
        size: The rectangle's width + i · height, in mm.
        center: Its middle, in the marks' coordinates.
        notice: Where `with_notice` is to put the middle of a warning, in the same coordinates.
    """
    width, height = math.ceil(size.real), math.ceil(size.imag)  # Qt rounds the view box
    corner = center + complex(-width, height) / 2
    x, y = _xy(notice - corner)
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width * _STRETCH:.3f}mm" '
            f'height="{height * _STRETCH:.3f}mm" viewBox="0 0 {width} {height}">',
            f'<g transform="scale({1 / _UNITS_PER_MM:g})" font-family="{FONT}" fill="black">',
            *_elements(marks, corner),
            f'<g id="notice" transform="translate({x} {y})"></g></g></svg>',
        ]
    )


def with_notice(svg: str, text: str) -> str:
    """Return the symbol with a red warning in place of any earlier one. "" removes it."""
    text, banner = one_line(text), ""
    if text:
        width, height = (COLUMN_WIDTH - 2) * _UNITS_PER_MM, (NOTICE_HEIGHT - 2) * _UNITS_PER_MM
        size = int(min(HEADING * _UNITS_PER_MM, 0.97 * width / width_of(text, 1)))
        banner = (
            f'<rect x="{-width / 2:g}" y="{-height / 2:g}" width="{width:g}" height="{height:g}" '
            f'fill="white" stroke="#c00000" stroke-width="10"/><text y="{0.3 * size:.0f}" '
            f'font-size="{size}" text-anchor="middle" fill="#c00000">{escape(text)}</text>'
        )
    start = max(svg.rfind('<g id="notice"'), 0)
    return svg[:start] + _NOTICE.sub(lambda found: found[1] + banner + found[2], svg[start:])


def _elements(marks: Iterable[PaperMark], corner: complex) -> list[str]:
    """FreeCAD 0.20 is slow for each element, so all that a pen draws is one path."""
    strokes: dict[Pen, list[str]] = defaultdict(list)
    heads, texts = [], []
    for mark in marks:
        if isinstance(mark, Stroke):
            strokes[mark.pen].append(_path(mark.segments, corner))
        elif isinstance(mark, Arrowhead):
            heads.append("M" + "L".join(" ".join(_xy(p - corner)) for p in mark.corners) + "Z")
        elif mark.text:
            texts.append(_text(mark, corner))
    paths = [
        f'<path d="{data}" fill="none" stroke="{pen.color}" '
        f'stroke-width="{pen.width * _UNITS_PER_MM:g}" '
        f'stroke-linecap="{"butt" if pen.dashes else "round"}" stroke-linejoin="round"/>'
        for pen, parts in strokes.items()
        if (data := "".join(parts))
    ]
    if heads:
        paths.append(f'<path d="{"".join(heads)}"/>')
    starts = range(0, len(texts), _TEXTS_IN_A_GROUP)
    return paths + [f"<g>{''.join(texts[n : n + _TEXTS_IN_A_GROUP])}</g>" for n in starts]


def _path(segments: Sequence[Segment], corner: complex) -> str:
    data, point = [], None
    for segment in segments:
        if segment.start != point:
            start = (segment.start - corner) * _UNITS_PER_MM
            data.append(f"M{start.real:.1f} {-start.imag:.1f}")
        point = segment.end
        if isinstance(segment, Line):
            end = (point - corner) * _UNITS_PER_MM
            data.append(f"L{end.real:.1f} {-end.imag:.1f}")
            continue
        # Bézier curves, since SVG's own arc goes by its ends, and near a half turn their
        # rounding moves it far.
        count = max(math.ceil(abs(segment.sweep) / (math.pi / 4) - 1e-9), 1)
        step = segment.sweep / count
        handle = 4j / 3 * math.tan(step / 4)
        arm, center = segment.start - segment.center, segment.center - corner
        for _ in range(count):
            turned = arm * cmath.exp(1j * step)
            poles = (arm * (1 + handle), turned * (1 - handle), turned)
            data.append("C" + " ".join(" ".join(_xy(center + pole)) for pole in poles))
            arm = turned
    return "".join(data)


def _text(mark: Text, corner: complex) -> str:
    x, y = _xy(mark.at - corner)
    place = f'x="{x}" y="{y}"'
    if mark.turn != 1:
        angle = -math.degrees(cmath.phase(mark.turn))
        place = f'transform="translate({x} {y}) rotate({angle:.2f})"'
    size = int(mark.size * _UNITS_PER_MM + 1e-6)
    return f'<text {place} font-size="{size}"{_ANCHORS[mark.anchor]}>{escape(mark.text)}</text>'


def _xy(point: complex) -> tuple[str, str]:
    return f"{point.real * _UNITS_PER_MM:.1f}", f"{-point.imag * _UNITS_PER_MM:.1f}"
