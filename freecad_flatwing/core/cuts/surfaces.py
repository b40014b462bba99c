"""A solid as the unfolding sees it: the edges of its working face, and the walls cut into it."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..geometry.curves import Floats, Points
from ..geometry.overlay import Indexes


class FlatWall(NamedTuple):
    """The surface of a wall that is a plane."""

    normal: Floats


class DrilledWall(NamedTuple):
    """The surface of a wall that is a cylinder."""

    direction: Floats
    center: Floats
    radius: float
    is_bore: Callable[[], bool]  # whether it goes all the way around, with no steel inside

    def nearest(self, points: Floats) -> tuple[Floats, Floats]:
        """Return the nearest points on the surface, and its normals there."""
        radial = across(points - self.center, self.direction)
        normals = radial / np.linalg.norm(radial, axis=1, keepdims=True)
        return points - radial + self.radius * normals, normals


class SweptWall(NamedTuple):
    """The surface of a wall that is any other curve, moved along a straight line."""

    direction: Floats


class SurfaceChart(NamedTuple):
    """A face in the coordinates u and v of its own surface. A place on it is u + iv."""

    points: Callable[[Points], Floats]
    outline: Callable[[], list[Points]]  # a run of places for each edge


class Wall(NamedTuple):
    """A face that a cut has made, and that the plain moldboard does not have."""

    name: str  # as FreeCAD shows it, if it has one
    surface: FlatWall | DrilledWall | SweptWall | None  # None for any other kind
    chart: SurfaceChart
    steps: Indexes  # around it: a row for each, with the numbers of its two points
    corners: frozenset[int]  # the points where its edges end
    normal_at: Callable[[Floats], Floats]  # out of the steel, at a point on it


class SolidReading(NamedTuple):
    """All that the unfolding needs to know of a user's solid."""

    points: Floats  # in the moldboard's own frame
    knots: Indexes  # the `Knot` of each point
    front: Indexes  # the steps around each part of the working face
    walls: list[Wall]
    has_lugs: bool = False  # there was material outside the plate, which is not in the reading


def across(vectors: Floats, direction: Floats) -> Floats:
    """Return the parts of the vectors that are square to a unit direction."""
    return np.asarray(vectors - np.outer(vectors @ direction, direction))
