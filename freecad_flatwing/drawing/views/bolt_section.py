"""The section through one bolt of the cutting edge. Its head is up, flush with the working face."""

from __future__ import annotations

import math

from ...core.design import Design
from ...core.geometry.curves import Box, Line
from ...core.parts.bolts import washer_radius
from ...core.parts.hardware import bolt_for
from ..paper.formats import standard_scales
from ..paper.hatching import FALLING, RISING
from ..paper.lettering import TEXT
from ..paper.marks import PaperMark, Pen, Stroke, Text, path, rectangle
from ..paper.notation import Notation
from ..paper.weld_symbols import arrow
from .weld_sections import CutView, cut_plate, largest_scale, thickness_dimension

# As drawn, in diameters of the bolt.
_HEAD, _WASHER_THICKNESS, _NUT_WIDTH, _NUT_HEIGHT, _CORE = 1.75, 0.17, 1.7, 0.85, 0.82
_LEFT, _RIGHT, _ABOVE, _BELOW = 12.0, 23.0, 9.0, 1.0  # the room for figures, in mm of paper


def countersink_angle(inches: bool) -> float:
    """Return the usual angle of a bolt's head, in degrees."""
    return 80.0 if inches else 90.0


def bolt_section(design: Design, length: float, room: Box, notation: Notation) -> CutView:
    """The bolt, its washer and its nut are not cut, as is usual."""
    window = Box(room.left + _LEFT, room.right - _RIGHT, room.bottom + _BELOW, room.top - _ABOVE)
    _, diameter = bolt_for(design.bolt_hole, notation.inches)
    size, scales = complex(2.2 * washer_radius(design), length), standard_scales(notation.inches)
    scale = largest_scale(size, complex(window.width, window.height), scales)
    top = window.center + 0.5j * length * scale
    bar, skin, hole, bolt, tip = (
        scale * each
        for each in (design.edge_thickness, design.thickness, design.bolt_hole, diameter, length)
    )
    slope = math.tan(math.radians(countersink_angle(notation.inches)) / 2)
    sink = min(max(_HEAD * bolt - hole, 0.2 * hole) / 2 / slope, bar)
    head, far = hole / 2 + sink * slope, window.width / 2
    marks: list[PaperMark] = []
    for side in (1, -1):
        in_bar = [(far, 0.0), (head, 0.0), (hole / 2, sink), (hole / 2, bar), (far, bar)]
        in_skin = [(far, bar), (hole / 2, bar), (hole / 2, bar + skin), (far, bar + skin)]
        for outline, way in ((in_bar, RISING), (in_skin, FALLING)):
            corners = [top + complex(side * x, -y) for x, y in outline]
            marks += cut_plate(corners, way, [[corners[-1], corners[0]]])
    washer = washer_radius(design) * scale
    marks += _fastener(top, bolt, (head, slope), washer, (bar + skin, tip))
    for text, x, levels in (
        (notation.fine(design.edge_thickness), -far, (0.0, bar)),
        (notation.fine(design.thickness), far, (bar, bar + skin)),
    ):
        marks += thickness_dimension(text, [top + complex(x, -y) for y in levels], x / far)
    marks += _length(notation.fine(length), top + far, top + bolt / 2 - 1j * tip)
    width = notation.fine(design.bolt_hole)
    name = f"{width} square" if design.bolt_shape == "Square" else f"Ø{width}"
    sunk = f"Countersink {notation.angle(countersink_angle(notation.inches))}"
    for text, target, side in (
        (f"Hole {name}", complex(-hole / 2, -bar - skin / 2), -1),
        (sunk, complex((head + hole / 2) / 2, -sink / 2), 1),
    ):
        end = top + complex(side * max(0.7 * head, 3), 4)
        marks += [*arrow(top + target, end, 2.5), Text(text, end + 1.2j, TEXT, (1 - side) / 2)]
    return CutView(marks, scale)


def _fastener(
    top: complex, bolt: float, cone: tuple[float, float], washer: float, levels: tuple[float, float]
) -> list[PaperMark]:
    """`cone` is the head's radius and slope. `levels` are those of the skin's back and the tip."""
    (head, slope), (back, tip) = cone, levels
    seat = back + _WASHER_THICKNESS * bolt
    end = seat + _NUT_HEIGHT * bolt

    def box(half: float, upper: float, lower: float) -> Box:
        return Box(top.real - half, top.real + half, top.imag - lower, top.imag - upper)

    def both(x: float, upper: float, lower: float) -> list[Line]:
        return [Line(top + complex(at, -upper), top + complex(at, -lower)) for at in (x, -x)]

    neck = min((head - bolt / 2) / slope, back)
    cone_lines = path(
        *(top + z for z in (-bolt / 2 - 1j * neck, -head, head, bolt / 2 - 1j * neck))
    )
    lines = [
        *cone_lines,
        *both(bolt / 2, neck, back),
        *rectangle(box(washer, back, seat)),
        *rectangle(box(_NUT_WIDTH * bolt / 2, seat, end)),
        *both(_NUT_WIDTH * bolt / 4, seat, end),
        *rectangle(box(bolt / 2, end, tip)),
    ]
    return [Stroke(lines, Pen.OUTLINE), Stroke(both(_CORE * bolt / 2, end, tip))]


def _length(text: str, upper: complex, lower: complex) -> list[PaperMark]:
    """Return the bolt's length, outside the figure of the skin's thickness."""
    marks = thickness_dimension(text, (upper + 10, complex(upper.real + 10, lower.imag)), 1)
    return [*marks, Stroke(path(lower + 1, complex(upper.real + 11, lower.imag)))]
