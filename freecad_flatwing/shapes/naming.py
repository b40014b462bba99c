"""Name a shape's elements by their role, so that what users attach stays on its feature.

From 1.0, FreeCAD follows a name through each recompute, and marks the reference broken when the
name goes. FreeCAD 0.20 knows only numbers.
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain

import FreeCAD
import Part

from .shell import ElementNames

HAS_ELEMENT_MAP = FreeCAD.Version()[0] != "0"


class _ElementMap(dict[str, str]):
    """FreeCAD lists a map's keys anew for each entry, which would take quadratic time."""

    def __init__(self, elements: dict[str, str]) -> None:
        super().__init__(elements)
        self._keys = list(elements)

    def keys(self) -> list[str]:  # type: ignore[override]
        return self._keys


def named(shape: Part.Shape, parts: Iterable[ElementNames]) -> Part.Shape:
    """Give the shape the names of its parts, which come in its own order, and return it."""
    if HAS_ELEMENT_MAP:
        kinds = zip(("Face", "Edge", "Vertex"), zip(*parts, strict=True), strict=False)
        elements = {
            name: f"{kind}{number}"
            for kind, lists in kinds
            for number, name in enumerate(chain(*lists), 1)
            if name
        }
        shape.ElementMap = _ElementMap(elements)
    return shape


def is_numbered_alike(saved: Part.Shape, fresh: Part.Shape) -> bool:
    """Return whether a fresh shape has the vertices of a saved one, in the same order."""
    if saved.isNull():
        return False
    old, new, move = saved.Vertexes, fresh.Vertexes, saved.Placement
    return len(old) == len(new) and all(
        (move.multVec(b.Point) - a.Point).Length < 1e-4 for a, b in zip(old, new, strict=True)
    )
