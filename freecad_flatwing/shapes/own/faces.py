"""A solid's faces, sorted by how they stand to a direction. Any kind of surface will do."""

from __future__ import annotations

from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np
import Part
from FreeCAD import Vector

from ...core.geometry.curves import Floats
from ..matching import rows

SAME_LEVEL = 1e-4  # in mm
_SQUARE = 1e-6  # in radians
_EDGE_SAG = 0.005  # in mm
_SAMPLES = list(product((0.07, 0.43, 0.89), repeat=2))  # shares of a face's u and v


class SampledFace(NamedTuple):
    shape: Part.Face
    area: float
    normals: Floats  # at a few places
    corners: Floats

    @property
    def is_flat(self) -> bool:
        return bool(np.abs(self.normals - self.normals[0]).max() < _SQUARE)

    def runs_along(self, direction: Floats) -> bool:
        return bool(np.abs(self.normals @ direction).max() < _SQUARE)

    def lies_at(self, direction: Floats, level: float) -> bool:
        """Return whether it lies in the plane that is so far along a direction."""
        return bool(
            np.abs(self.corners @ direction - level).max() < SAME_LEVEL
            and np.abs(self.normals @ direction).min() > 1 - _SQUARE
        )


class SampledSolid:
    def __init__(self, solid: Part.Solid) -> None:
        self.shape, self.volume = solid, abs(solid.Volume)
        self.faces = sorted(map(_sampled, solid.Faces), key=lambda face: -face.area)
        self.corners = rows(vertex.Point for vertex in solid.Vertexes)

    @cached_property
    def edges(self) -> list[Floats]:
        """Points along each edge, but for the seams of round faces."""
        users: dict[int, list[Part.Edge]] = {}
        for edge in (edge for face in self.faces for edge in face.shape.Edges):
            users.setdefault(edge.hashCode(), []).append(edge)
        return [
            rows(shared[0].discretize(Deflection=_EDGE_SAG))
            for shared in users.values()
            if len(shared) > 1 and not shared[0].Degenerated
        ]

    @cached_property
    def points(self) -> Floats:
        return np.concatenate([self.corners, *self.edges])

    def span(self, direction: Floats) -> tuple[float, float]:
        """Return the least and the greatest coordinate of its edges along a unit direction."""
        places = self.points @ direction
        return float(places.min()), float(places.max())

    def flat_directions(self, most: int) -> list[Floats]:
        """Return the normals of its largest flat faces, each once."""
        found: list[Floats] = []
        for normal in (face.normals[0] for face in self.faces if face.is_flat):
            if len(found) < most and all(abs(normal @ other) < 1 - _SQUARE for other in found):
                found.append(normal)
        return found


def as_vector(direction: Floats) -> Vector:
    return Vector(*direction.tolist())


def _sampled(face: Part.Face) -> SampledFace:
    left, right, bottom, top = face.ParameterRange
    samples = _SAMPLES[:1] if isinstance(face.Surface, Part.Plane) else _SAMPLES
    places = [(left + (right - left) * u, bottom + (top - bottom) * v) for u, v in samples]
    normals = rows(face.normalAt(*place).normalize() for place in places)
    return SampledFace(face, face.Area, normals, rows(vertex.Point for vertex in face.Vertexes))
