"""Points along the edges of a shape's faces."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np
import Part

from ..core.geometry.arcs import SAG, STEP_ANGLE, PointKind
from ..core.geometry.curves import Floats, Points
from ..core.geometry.overlay import Indexes
from .matching import rows

_ROUNDISH = 3.0  # a slimmer ellipse wastes points when its steps are even


def on_surface(edge: Part.Edge, face: Part.Face) -> Points:
    """Return u + iv along an edge, in the direction in which it goes around the face."""
    curve, first, last = face.curveOnSurface(edge)
    count = 2 if edge.Degenerated else len(edge.discretize(Angular=STEP_ANGLE, Curvature=SAG))
    places = map(curve.value, np.linspace(first, last, 3 * count).tolist())
    run = np.array([complex(place.x, place.y) for place in places])
    return run if edge.Orientation == "Forward" else run[::-1]


class EdgeSampler:
    """Gives points along faces' edges. Faces that share an edge or a vertex share its points."""

    def __init__(self, faces: list[Part.Face]) -> None:
        self._users = Counter(edge.hashCode() for face in faces for edge in face.Edges)
        self.points = [np.empty((0, 3))]
        self.knots: dict[int, PointKind] = {}
        self._count = 0
        self._corners: dict[tuple[float, ...], int] = {}
        self._known: dict[int, list[tuple[Part.Edge, Indexes]]] = {}

    def of(self, face: Part.Face) -> list[Part.Edge]:
        """Return the edges, each turned the way it goes around the face. A seam goes both ways."""
        edges: list[Part.Edge] = []
        for edge in (edge for wire in face.Wires for edge in wire.childShapes()):
            # The kernel still calls an edge a seam when a cut has parted its two sides.
            if self._users[edge.hashCode()] > 1 or not edge.isSeam(face):
                edges += [edge] if edge.Orientation in ("Forward", "Reversed") else []
            elif not any(map(edge.isSame, edges)):  # some releases list it once, and some twice
                edges += [edge, Part.cast_to_shape(edge.reversed())]
        return edges

    def around(self, face: Part.Face) -> tuple[Indexes, frozenset[int]]:
        """Return the steps around a face, which is on their left, and the corners among them."""
        runs, corners = [np.empty((0, 2), dtype=np.int64)], set()
        for edge in self.of(face):
            if not edge.Degenerated:
                steps = self._along(edge)
                runs.append(steps if edge.Orientation == "Forward" else steps[:, ::-1])
                corners |= {int(steps[0, 0]), int(steps[-1, 1])}
        steps = np.concatenate(runs)
        return steps[steps[:, 0] != steps[:, 1]], frozenset(corners)

    def _along(self, edge: Part.Edge) -> Indexes:
        alike = self._known.setdefault(edge.hashCode(), [])
        for other, steps in alike:
            if other.isSame(edge):
                return steps
        first, last = self._corner(edge.firstVertex()), self._corner(edge.lastVertex())
        for corner in (first, last):
            self.knots[corner] = (
                PointKind.END if first != last else self.knots.get(corner, PointKind.CROSSING)
            )
        path = np.concatenate([[first], self._add(_inner_points(edge)), [last]])
        alike.append((edge, np.column_stack([path[:-1], path[1:]])))
        return alike[-1][1]

    def _corner(self, vertex: Part.Vertex) -> int:
        if (point := tuple(vertex.Point)) not in self._corners:
            self._corners[point] = int(self._add(np.array([point]))[0])
        return self._corners[point]

    def _add(self, points: Floats) -> Indexes:
        self.points.append(points)
        self._count += len(points)
        return np.arange(self._count - len(points), self._count)


def _inner_points(edge: Part.Edge) -> Floats:
    """Return points between an edge's ends. Each costs more to fetch than to work out."""
    curve, (first, last) = edge.Curve, edge.ParameterRange
    if isinstance(curve, Part.Circle):
        long = short = curve.Radius
    elif isinstance(curve, Part.Ellipse) and curve.MajorRadius < _ROUNDISH * curve.MinorRadius:
        long, short = curve.MajorRadius, curve.MinorRadius
    else:
        return rows(edge.discretize(Angular=STEP_ANGLE, Curvature=SAG)[1:-1])
    step = min(math.sqrt(8 * SAG / long), STEP_ANGLE * short / long)
    count = max(2, math.ceil((last - first) / step))
    angles = first + (last - first) / count * np.arange(1, count)[:, None]
    center, *ends = rows([curve.Center, curve.value(0), curve.value(math.pi / 2)])
    return np.asarray(center + np.exp(1j * angles).view(float) @ (ends - center))
