"""Where the numbered vertices and edges lie in a view of format 1, which projected the solid."""

from __future__ import annotations

from typing import Any

import FreeCAD
import TechDraw
from FreeCAD import Matrix, Vector

from ...drawing.views.anchors import Element
from ...drawing.views.hidden_lines import ViewDirection
from ...text import translate
from . import anchors
from .techdraw import RELEASE, can_draw, draw_views, may_draw

# The parts of the kernel's projection in the order that TechDraw numbers them, and their switches.
_LAYERS = {0: "", 3: "", 1: "SmoothVisible", 2: "SeamVisible"}
_LAYERS |= {5: "HardHidden", 8: "HardHidden", 6: "SmoothHidden", 7: "SeamHidden"}
_NO_LENGTH, _SAME_VERTEX = 1e-5, 1e-7  # TechDraw's own limits, in mm of paper


def old_elements(page: Any, view: Any, direction: ViewDirection) -> dict[str, Element]:
    shape = view.Source[0].Shape.copy()
    axes = (direction.right, direction.up, direction.toward_viewer)
    shape.transformShape(Matrix(*(x for axis in axes for x in (*axis, 0))))
    center = shape.optimalBoundingBox(False).Center
    middle = complex(center.x, center.y)
    # FreeCAD 1.1 numbers a view anew, and mends only the dimensions that 1.0 or later saved.
    is_moved_on = RELEASE >= (1, 0) and view.Document.getProgramVersion().startswith("0.20")
    if is_moved_on:  # its kernel may also find an edge more or fewer
        text = translate(
            "Flatwing", "{} was drawn by FreeCAD 0.20; check your own dimensions on it."
        )
        FreeCAD.Console.PrintWarning(text.format(view.Label) + "\n")
    if can_draw() and may_draw(page) and not (is_moved_on and RELEASE > (1, 0)):
        draw_views(page, [view])
        for dimension in anchors.dimensions_on(view):
            dimension.recompute()
        return anchors.elements_of(view, middle)
    shape.translate(-center)
    shape.scale(view.Scale)
    return {
        name: tuple(middle + point / view.Scale for point in element)
        for name, element in _numbered(shape, view).items()
    }


def _numbered(shape: Any, view: Any) -> dict[str, Element]:
    """Project a shape from above, and number what shows as FreeCAD 0.20 to 1.0 do."""
    layers = TechDraw.projectEx(shape, Vector(0, 0, 1))
    edges: list[Element] = []
    vertices: list[complex] = []
    for index, switch in _LAYERS.items():
        for edge in layers[index].Edges if not switch or getattr(view, switch) else ():
            if edge.Length < _NO_LENGTH:
                continue
            edges.append(anchors.element_of_edge(edge))
            ends = list(edges[-1][:2])
            if (curve := edge.Curve).TypeId == "Part::GeomCircle":
                ends.append(complex(curve.Center.x, curve.Center.y))
            vertices += [end for end in ends if all(abs(end - v) > _SAME_VERTEX for v in vertices)]
    named: dict[str, Element] = {f"Vertex{n}": (point,) for n, point in enumerate(vertices)}
    return named | {f"Edge{n}": element for n, element in enumerate(edges)}
