"""The frame and the title block. The templates of TechDraw's pages are written from this."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping
from typing import NamedTuple

from ...core.geometry.curves import Box
from ...text import one_line
from .formats import Paper
from .lettering import FONT, shortened
from .marks import PaperMark, Pen, Stroke, Text, path, rectangle

_CAPTION_SIZE = 2.5
_NAMESPACE = "http://www.freecadweb.org/wiki/index.php?title=Svg_Namespace"


class _Cell(NamedTuple):
    caption: str
    box: Box  # from the block's lower left corner
    size: float = 3.6  # of its font


_CELLS = {
    "Title": _Cell("Title", Box(0, 107, 25.5, 36), 5.6),
    "Sheet": _Cell("Sheet", Box(107, 130, 25.5, 36)),
    "Material": _Cell("Material", Box(0, 55, 17, 25.5)),
    "Finish": _Cell("Finish", Box(55, 107, 17, 25.5)),
    "Revision": _Cell("Revision", Box(107, 130, 17, 25.5)),
    "Mass": _Cell("Mass", Box(0, 23, 8.5, 17)),
    "Scale": _Cell("Scale", Box(23, 39, 8.5, 17)),
    "Units": _Cell("Dimensions in", Box(39, 75, 8.5, 17)),
    "Size": _Cell("Size", Box(75, 85, 8.5, 17)),
    "Page": _Cell("Page", Box(85, 107, 8.5, 17)),
    "Number": _Cell("Drawing", Box(0, 45, 0, 8.5)),
    "DrawnBy": _Cell("Drawn by", Box(45, 85, 0, 8.5)),
    "Date": _Cell("Date", Box(85, 107, 0, 8.5)),
    "Projection": _Cell("Projection", Box(107, 130, 0, 17), 3.0),
}
_CIRCLE_SIDES = 32  # a template is written in straight lines


def fitted(texts: Mapping[str, str]) -> dict[str, str]:
    """Return the texts, by the names of their cells. One that is too wide ends in "..."."""
    return {
        name: shortened(one_line(text), _CELLS[name].box.width - 2.5, _CELLS[name].size) or "-"
        for name, text in texts.items()
    }


def title_block(paper: Paper, texts: Mapping[str, str]) -> list[PaperMark]:
    """Return the frame and the title block, with these texts in the cells that they name."""
    fields = _fields(paper, texts)
    return [*_rules(paper), *_captions(paper), *fields.values()]


def template_svg(paper: Paper) -> str:
    """Return the frame and an empty title block as a TechDraw template."""
    width, height = paper.size.real, paper.size.imag

    def text(mark: Text, editable: str = "") -> str:
        return (
            f'<text{editable} x="{mark.at.real:g}" y="{height - mark.at.imag:g}" '
            f'font-size="{mark.size:g}px"><tspan>{mark.text}</tspan></text>'
        )

    def stroke(mark: Stroke) -> str:
        data = "".join(
            f"M{start.real:g} {height - start.imag:g}L{end.real:g} {height - end.imag:g}"
            for start, end, *_ in mark.segments
        )
        return f'<path d="{data}" stroke-width="{mark.pen.width:g}"/>'

    def field(name: str, mark: Text) -> str:
        return text(mark, "" if name in _fixed_texts(paper) else f' freecad:editable="{name}"')

    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" xmlns:freecad="{_NAMESPACE}" '
            f'width="{width:g}mm" height="{height:g}mm" viewBox="0 0 {width:g} {height:g}">',
            '<g fill="none" stroke="black" stroke-linecap="square">',
            *map(stroke, _rules(paper)),
            f'</g>\n<g font-family="{FONT}" fill="black">',
            *map(text, _captions(paper)),
            *(field(name, mark) for name, mark in _fields(paper, {}).items()),
            "</g>\n</svg>\n",
        ]
    )


def _fixed_texts(paper: Paper) -> dict[str, str]:
    return {"Size": paper.name, "Projection": "Third angle" if paper.third_angle else "First angle"}


def _corner(paper: Paper) -> complex:
    return complex(paper.title_block.left, paper.title_block.bottom)


def _rules(paper: Paper) -> list[Stroke]:
    corner = _corner(paper)
    inner = [
        segment
        for _, (left, right, bottom, top), _ in _CELLS.values()
        for segment in path(
            *(corner + complex(*xy) for xy in ((left, bottom), (left, top), (right, top)))
        )
    ]
    border = Stroke(rectangle(paper.frame) + rectangle(paper.title_block), Pen.FRAME)
    return [border, Stroke(inner), *_projection_symbol(paper)]


def _projection_symbol(paper: Paper) -> list[Stroke]:
    """Return two views of a cone with no tip. In third angle, its small end is toward the rings."""
    middle = _corner(paper) + _CELLS["Projection"].box.center + 0.6j
    cone, rings = (
        (middle + 4.5, middle - 4.5) if paper.third_angle else (middle - 4.5, middle + 4.5)
    )
    corners = (-3 + 1.5j, 3 + 3j, 3 - 3j, -3 - 1.5j, -3 + 1.5j)
    outlines = path(*(cone + corner for corner in corners))
    for radius in (1.5, 3.0):
        turns = (math.tau * n / _CIRCLE_SIDES for n in range(_CIRCLE_SIDES + 1))
        outlines += path(*(rings + cmath.rect(radius, turn) for turn in turns))
    axes = path(middle - 9, middle + 9) + path(rings - 3.8j, rings + 3.8j)
    return [Stroke(outlines, Pen.OUTLINE), Stroke(axes)]


def _captions(paper: Paper) -> list[Text]:
    return [
        Text(caption, _corner(paper) + complex(box.left + 1.5, box.top - 2.7), _CAPTION_SIZE, 0.0)
        for caption, box, _ in _CELLS.values()
    ]


def _fields(paper: Paper, texts: Mapping[str, str]) -> dict[str, Text]:
    texts = {**texts, **_fixed_texts(paper)}
    return {
        name: Text(
            one_line(texts.get(name, "-")),
            _corner(paper) + complex(box.left + 1.5, box.bottom + 1.7),
            size,
            0.0,
        )
        for name, (_, box, size) in _CELLS.items()
    }
