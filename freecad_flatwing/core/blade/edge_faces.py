"""The narrow faces around the welded skin: its two ends, its bottom edge and its top edge."""

from __future__ import annotations

from itertools import groupby
from typing import NamedTuple

from ..geometry.vectors import Plane, Vec, dot, moved, unit
from .chain import FLOOR, Chain


class EdgeFace(NamedTuple):
    """One of those faces. Saved documents hold its `name` and `corner`, so neither can change."""

    name: str
    corner: str  # the name of the edge through the plate where it begins
    plane: Plane
    side: str  # of the panels' regions
    panels: range  # their indexes, in the order in which it passes them

    @property
    def direction(self) -> Vec:
        """A unit direction in its plane."""
        rough = (0.0, 1.0, 0.0) if self.side in ("left", "right") else (1.0, 0.0, 0.0)
        return unit(moved(rough, self.plane.normal, -dot(rough, self.plane.normal)))


def edge_faces(chain: Chain) -> list[EdgeFace]:
    """Return them counterclockwise from the left end. The top has one for each top plane."""
    panels, every = chain.panels, range(len(chain.panels))
    faces = [
        EdgeFace("LeftEnd", "LeftEndTop", panels[0].left, "left", every[:1]),
        EdgeFace("Floor", "LeftEndFloor", FLOOR, "floor", every),
        EdgeFace("RightEnd", "RightEndFloor", panels[-1].right, "right", every[-1:]),
    ]
    for plane, group in groupby(reversed(every), lambda index: panels[index].top):
        indexes = list(group)
        sides = {panels[index].side for index in indexes}
        name = "Top" if "center" in sides or len(sides) > 1 else f"{sides.pop().title()}WingTop"
        joint = panels[indexes[0]].right_joint
        corner = f"{joint.role}SeamTop" if joint else "RightEndTop"
        faces.append(EdgeFace(name, corner, plane, "top", range(indexes[0], indexes[-1] - 1, -1)))
    return faces
