"""A solid of any shape, as triangles and as points along its edges."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .curves import Floats
from .overlay import Indexes
from .vectors import Frame, Vec


class Mesh(NamedTuple):
    points: Floats  # a row of x, y, z for each
    triangles: Indexes  # neighbors share their points
    edges: tuple[Floats, ...]

    def placed(self, frame: Frame) -> Mesh:
        edges = tuple(in_space(edge, frame) for edge in self.edges)
        return Mesh(in_space(self.points, frame), self.triangles, edges)

    def reach(self, direction: Vec) -> float:
        """Return the greatest coordinate of any of its points along a unit direction."""
        return float((np.concatenate([self.points, *self.edges]) @ direction).max())


def in_space(points: Floats, frame: Frame) -> Floats:
    """Return where points lie that are given in a frame's own coordinates."""
    return np.asarray(points @ np.array(frame[1:]) + frame.origin)
