"""A drawing's pages as one DXF, side by side in mm of paper, with their text as text."""

from __future__ import annotations

import cmath
import io
import math
from collections.abc import Sequence

from ezdxf import units
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new

from ..core.geometry.vectors import Pose
from ..drawing.paper.lettering import CAPITAL, FONT
from ..drawing.paper.marks import Arrowhead, PaperMark, Pen, Stroke
from .dxf import add_exact, literal, xy

_GAP = 20.0  # between pages
_COLORS = {Pen.BEND: 1, Pen.TANGENT: 5, Pen.RIB: 30, Pen.BUMP: 3}
# DXF allows only certain line weights. These are near the pens' widths, in 0.01 mm.
_WEIGHTS = (13, 18, 20, 30, 35, 40, 50)
_ALIGNMENTS = {
    0.0: TextEntityAlignment.LEFT,
    0.5: TextEntityAlignment.CENTER,
    1.0: TextEntityAlignment.RIGHT,
}


def render(pages: Sequence[Sequence[PaperMark]], size: complex) -> bytes:
    """`pages` holds each page's marks, and `size` is the paper's width + i · height."""
    document = new("R2010", units=units.MM)
    document.styles.add(FONT, font=f"{FONT}.ttf")
    document.layers.add("TEXT")
    for pen in Pen:
        weight = min(_WEIGHTS, key=lambda weight: abs(weight - 100 * pen.width))
        document.layers.add(pen.name, color=_COLORS.get(pen, 7), lineweight=weight)
    space = document.modelspace()
    for index, marks in enumerate(pages):
        for mark in (mark.placed(Pose(index * (size.real + _GAP) + 0j)) for mark in marks):
            if isinstance(mark, Stroke):
                add_exact(space, mark.segments, 1.0, {"layer": mark.pen.name})
            elif isinstance(mark, Arrowhead):
                space.add_solid(list(map(xy, mark.corners)), {"layer": Pen.THIN.name})
            else:
                space.add_text(
                    literal(mark.text),
                    height=CAPITAL * mark.size,
                    rotation=math.degrees(cmath.phase(mark.turn)),
                    dxfattribs={"layer": "TEXT", "style": FONT},
                ).set_placement(xy(mark.at), align=_ALIGNMENTS[mark.anchor])
    document.set_modelspace_vport(1.1 * size.imag, xy(size / 2))
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())
