"""Lines and text as the SVG of a TechDraw symbol."""

from __future__ import annotations

import math
from xml.sax.saxutils import escape

from ..text import one_line

FONT = "osifont"  # ships with TechDraw
TEXT, HEADING = 3.4, 4.4  # font sizes in mm
LETTER_WIDTH = 0.5  # on average at most, in font sizes
# Qt reads millimeters at 90 dots an inch and FreeCAD before 1.1 prints them at 96. FreeCAD 1.1
# goes by the view box. With the stated size stretched by this, all draw the symbol true.
_STRETCH = 96 / 90
# Qt rounds font sizes to whole units, so everything is drawn this much larger and scaled back.
_FINE = 20


class Canvas:
    """Positions are complex, in mm from the symbol's center, with y up."""

    def __init__(self, size: complex) -> None:
        self._size = complex(math.ceil(size.real), math.ceil(size.imag))  # Qt rounds the view box
        self._elements: list[str] = []

    def line(self, *points: complex, width: float = 0.18) -> None:
        path = " ".join("{},{}".format(*self._xy(point)) for point in points)
        self._elements.append(
            f'<polyline points="{path}" fill="none" stroke="black" '
            f'stroke-width="{width * _FINE:g}"/>'
        )

    def text(self, text: str, at: complex, size: float = TEXT, anchor: str = "middle") -> None:
        x, y = self._xy(at)
        self._elements.append(
            f'<text x="{x}" y="{y}" font-size="{round(size * _FINE)}" text-anchor="{anchor}">'
            f"{escape(one_line(text))}</text>"
        )

    def svg(self) -> str:
        width, height = self._size.real, self._size.imag
        return "\n".join(
            [
                f'<svg xmlns="http://www.w3.org/2000/svg" width="{width * _STRETCH:.3f}mm" '
                f'height="{height * _STRETCH:.3f}mm" viewBox="0 0 {width:.3f} {height:.3f}">',
                f'<g transform="scale({1 / _FINE:g})" font-family="{FONT}" fill="black">',
                *self._elements,
                "</g></svg>",
            ]
        )

    def _xy(self, point: complex) -> tuple[str, str]:
        shifted = (point.conjugate() + self._size / 2) * _FINE
        return f"{shifted.real:.1f}", f"{shifted.imag:.1f}"
