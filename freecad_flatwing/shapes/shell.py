"""Assemble faces into a shape, with shared edges and no sewing.

The core knows every edge exactly, both in space and on its cylinder. FreeCAD's Python API cannot
take both: it would project and sew to find them again, which is several times slower and only
approximate. So the shape is written in Open CASCADE's BREP text format and read in one call.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple, TypeVar

import Part

from ..core.design.errors import DesignError
from ..core.geometry.vectors import Vec
from ..text import translate
from . import records

KERNEL_TOLERANCE = 1e-7
# Points closer than this, in mm, are one vertex. The core makes no edge under ten times this.
_SAME_POINT = 1e-6
_SLIVER = 0.5  # an edge shorter than this, in mm

_T = TypeVar("_T")


@dataclass(slots=True, eq=False)
class Edge:
    """An edge between two numbered vertices, with its curve on each curved face beside it."""

    start: int
    end: int
    path: records.Path
    on_surfaces: list[tuple[int, str]] = field(default_factory=list)
    name: str = ""
    reference: str = ""  # by which the text's wires know it


# An edge, and whether a loop runs the same way.
EdgeUse = tuple[Edge, bool]


class ElementNames(NamedTuple):
    """The names of a shape's elements, in the order in which the kernel numbers them."""

    faces: list[str]
    edges: list[str]
    vertices: list[str]


class Shell:
    """Collects faces, and turns them into a shape."""

    def __init__(self) -> None:
        self._points: list[Vec] = []
        self._exact: dict[Vec, int] = {}
        self._cells: dict[int, list[tuple[Vec, int]]] = {}
        self._edges: dict[tuple[int, int], Edge] = {}
        self._faces: list[tuple[str, list[list[EdgeUse]], bool]] = []
        self._face_names: list[str] = []
        self._postponed = 0
        self.vertex_names: dict[int, str] = {}

    def edge(
        self,
        start: Vec,
        end: Vec,
        path: Callable[[], records.Path] | None = None,
        known_by: tuple[Vec, Vec] | None = None,
    ) -> EdgeUse:
        """Return the edge between two points, adding it if it is new. It is straight by default.

        Its ends are told from other vertices by their place, or else by the points `known_by`.
        """
        first_key, last_key = known_by or (start, end)
        if (first := self._exact.get(first_key)) is None:
            first = self._exact[first_key] = self._vertex(start, first_key)
        if (last := self._exact.get(last_key)) is None:
            last = self._exact[last_key] = self._vertex(end, last_key)
        if known := self._edges.get((last, first)):
            return known, False
        if (first, last) not in self._edges:
            line = path() if path else records.segment(start, end)
            self._edges[first, last] = Edge(first, last, line)
        return self._edges[first, last], True

    def face(
        self,
        surface: str,
        loop: list[EdgeUse],
        inward: bool,
        poles: Sequence[list[float]] = (),
        holes: Sequence[list[EdgeUse]] = (),
        name: str = "",
    ) -> None:
        """Add a face. Its loop runs counterclockwise about the surface's normal, and holes do not.

        `inward` says that this normal points into the solid. Unless the surface is a plane, `poles`
        gives each edge as a Bézier curve in u and v, in the direction of its loop: first those
        of `loop`, then those of each hole.
        """
        self._faces.append((surface, [loop, *holes], inward))
        self._face_names.append(name)
        uses = chain(loop, *holes) if poles else ()
        for (edge, forward), flat in zip(uses, poles, strict=False):
            ordered = (
                flat if forward else [x for i in range(len(flat), 0, -2) for x in flat[i - 2 : i]]
            )
            edge.on_surfaces.append((len(self._faces), records.surface_curve(ordered, edge.path)))

    def postpone(self) -> None:
        """Have the faces added so far numbered after all others.

        These are the walls of bolt holes, so more or fewer holes renumber no other face.
        """
        self._postponed = len(self._faces)

    def _as_numbered(self, of_faces: list[_T]) -> list[_T]:
        return of_faces[self._postponed :] + of_faces[: self._postponed]

    def names(self) -> ElementNames:
        faces = self._as_numbered(self._faces)
        edges = {edge: None for _, loops, _ in faces for loop in loops for edge, _ in loop}
        vertices = {end: None for edge in edges for end in (edge.start, edge.end)}
        return ElementNames(
            self._as_numbered(self._face_names),
            [edge.name for edge in edges],
            [self.vertex_names.get(vertex, "") for vertex in vertices],
        )

    def shape(self, closed: bool, tolerance: float) -> Part.Shape:
        """Return a solid, or a shell if not `closed`, or refuse what the kernel cannot represent.

        The kernel's check takes as long as all the rest, so only delicate shapes get it here. The
        random tests run it on every shape, which shows that the others have no need of it.
        """
        shape = Part.Shape()
        shape.importBrepFromString(self._text(closed, tolerance), False)
        if self._is_delicate(tolerance) and not shape.isValid():
            raise DesignError(
                translate(
                    "Flatwing",
                    "The CAD kernel cannot represent this blade, which has a vanishingly thin "
                    "face; change WingRotation or LipLength slightly.",
                )
            )
        return shape.Solids[0] if closed else shape.Shells[0]

    def _vertex(self, point: Vec, key: Vec) -> int:
        cell = round(key[0] + 0.618 * key[1] + 0.377 * key[2])
        for near in (cell, cell - 1, cell + 1):
            for other, index in self._cells.get(near, ()):
                if math.dist(key, other) < _SAME_POINT:
                    return index
        self._cells.setdefault(cell, []).append((key, len(self._points)))
        self._points.append(point)
        return len(self._points) - 1

    def _is_delicate(self, tolerance: float) -> bool:
        """Return whether it has a sliver, a snapped corner or a polynomial in place of a conic."""
        points = self._points
        return tolerance > KERNEL_TOLERANCE or any(
            edge.path.is_polynomial
            or (
                edge.start != edge.end and math.dist(points[edge.start], points[edge.end]) < _SLIVER
            )
            for edge in self._edges.values()
        )

    def _text(self, closed: bool, tolerance: float) -> str:
        # Shapes are listed children first, and referred to by their distance from the end.
        faces_and_wires = sum([1 + len(loops) for _, loops, _ in self._faces])
        count = len(self._points) + len(self._edges) + faces_and_wires + 1 + closed
        slack = repr(tolerance)
        vertex = f"Ve\n{slack}\n{records.XYZ}\n0 0\n\n0101101\n*"
        shapes = [vertex % point for point in self._points]
        flat_curves: list[str] = []
        for number, edge in enumerate(self._edges.values(), 1):
            _, first, last = edge.path
            span = f"0 {first!r} {last!r}" if edge.on_surfaces else f"0 {first:.14g} {last:.14g}"
            on_surfaces = _on_surfaces(edge, span, flat_curves) if edge.on_surfaces else ""
            edge.reference = f"{count - len(shapes)} 0 "
            shapes.append(
                f"Ed\n {slack} 1 1 0\n1  {number} {span}\n{on_surfaces}"
                f"0\n\n0101000\n+{count - edge.start} 0 -{count - edge.end} 0 *"
            )
        faces = []
        for number, (_, loops, inward) in enumerate(self._faces, 1):
            wires = ""
            for loop in loops:
                uses = "".join(["-+"[forward] + edge.reference for edge, forward in loop])
                wires += f"+{count - len(shapes)} 0 "
                shapes.append(f"Wi\n\n0101100\n{uses}*")
            shapes.append(f"Fa\n0  {slack} {number} 0\n\n0101000\n{wires}*")
            faces.append(f"{'-' if inward else '+'}{count - len(shapes) + 1} 0")
        shapes.append(f"Sh\n\n0101{closed:d}00\n{' '.join(self._as_numbered(faces))} *")
        if closed:
            shapes.append("So\n\n1100000\n+2 0 *")
        sections: tuple[tuple[str, list[str]], ...] = (
            ("Locations", []),
            ("Curve2ds", flat_curves),
            ("Curves", [edge.path.record for edge in self._edges.values()]),
            ("Polygon3D", []),
            ("PolygonOnTriangulations", []),
            ("Surfaces", [surface for surface, _, _ in self._faces]),
            ("Triangulations", []),
            ("TShapes", shapes),
        )
        body = "\n".join("\n".join([f"{name} {len(items)}", *items]) for name, items in sections)
        return f"\nCASCADE Topology V1, (c) Matra-Datavision\n{body}\n\n+1 0\n"


def _on_surfaces(edge: Edge, span: str, flat_curves: list[str]) -> str:
    """Add an edge's curves in u and v to the list, and return the lines that refer to them."""
    before, surfaces = len(flat_curves), [surface for surface, _ in edge.on_surfaces]
    flat_curves += [record for _, record in edge.on_surfaces]
    if len(surfaces) == 2 and surfaces[0] == surfaces[1]:  # the seam of a whole cylinder
        return f"3  {before + 1} {before + 2}CN {surfaces[0]} {span}\n"
    return "".join(f"2  {n} {surface} {span}\n" for n, surface in enumerate(surfaces, before + 1))


def backward(loop: list[EdgeUse]) -> list[EdgeUse]:
    return [(edge, not forward) for edge, forward in reversed(loop)]
