"""Find the moldboard in a shape that was made from it, wherever that has been put.

A boolean keeps the surfaces of the faces that it trims, axes included. One of the plate's cylinders
therefore gives the whole placement, however many containers, links and clones lie in between.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from enum import IntEnum
from itertools import product
from typing import Any, NamedTuple

import numpy as np
import Part
from FreeCAD import Matrix

from ..core.blade.edge_faces import edge_faces
from ..core.cuts.skin_map import SkinMap
from ..core.design.errors import DesignError
from ..core.geometry.curves import Floats
from ..core.geometry.overlay import Flags, Indexes
from ..core.geometry.profile import Strip
from ..text import translate

# Two surfaces are one if they differ by less than these, in mm and in radians.
_SAME_PLACE, _SAME_DIRECTION = 1e-3, 1e-6


class FaceRole(IntEnum):
    """What a face of the user's solid is to the moldboard."""

    WALL = 0  # none of the moldboard's own faces
    FRONT = 1
    BACK = 2
    EDGE = 3


class Motion(NamedTuple):
    """The rigid motion from the shape's frame to the moldboard's."""

    turn: Floats
    shift: Floats

    def points(self, vectors: Any) -> Floats:
        return np.asarray(self.directions(vectors) + self.shift)

    def directions(self, vectors: Any) -> Floats:
        return np.asarray(rows(vectors) @ self.turn)

    def back(self) -> Matrix:
        return Matrix(
            *np.column_stack([self.turn, -self.turn @ self.shift]).ravel().tolist(), 0, 0, 0, 1
        )


class NotFoundError(DesignError):
    """The shape is not this moldboard with cuts in it."""


class _Surfaces(NamedTuple):
    """Planes, whose radius is 0, and cylinders."""

    points: Floats
    axes: Floats  # or normals
    radii: Floats


def rows(vectors: Any) -> Floats:
    """Return FreeCAD's vectors as the rows of an array."""
    if isinstance(vectors, np.ndarray):
        return vectors
    return np.array([(each.x, each.y, each.z) for each in vectors], dtype=float).reshape(-1, 3)


class Matcher:
    """Compares a shape's surfaces with the moldboard's own."""

    def __init__(self, plate: SkinMap) -> None:
        self._plate, chain = plate, plate.chain
        own = []
        skins = [(FaceRole.FRONT, 0.0), (FaceRole.BACK, plate.thickness)][
            : 2 if plate.thickness else 1
        ]
        for (role, depth), panel, strip in product(skins, chain.panels, plate.layer.strips):
            frame = strip.frame_in(panel.frame)
            if strip.is_flat:
                own.append((frame.point(0, 0, -depth), frame.normal, 0.0, role))
            else:
                own.append(
                    (frame.point(0, 0, strip.radius), frame.axis, strip.radius + depth, role)
                )
        for normal, offset in (face.plane for face in edge_faces(chain)):
            own.append((np.multiply(normal, offset).tolist(), normal, 0.0, FaceRole.EDGE))
        points, axes, radii, self._roles = map(np.array, zip(*own, strict=True))
        self._own = _Surfaces(points, axes, radii)

    def place(self, surfaces: list[Any]) -> Motion:
        """Return the motion that lays the most of these surfaces on the moldboard's."""
        theirs = _tabulate(surfaces)
        arcs = self._plate.layer.arcs
        arc = arcs[len(arcs) // 2]  # no cut that leaves a panel in one piece takes this one away
        motions = [
            motion
            for index in np.flatnonzero(np.abs(theirs.radii - arc.radius) < _SAME_PLACE)
            for motion in self._motions_onto(arc, surfaces[index])
        ]
        # A tool's faces are many and cannot tell the motions apart, so only the likely ones vote.
        likely = np.abs(theirs.radii[:, None] - self._own.radii).min(axis=1) < _SAME_PLACE
        voters = _Surfaces(*(each[likely] for each in theirs))
        found = [np.asarray(self._matches(voters, motion).any(axis=0)) for motion in motions]
        scores = [int(each.sum()) for each in found]
        if not scores or not self._is_enough(found[int(np.argmax(scores))]):
            raise NotFoundError(
                translate(
                    "Flatwing",
                    "it does not have the moldboard's faces; "
                    "it has to be the moldboard itself with cuts in it, at its own size",
                )
            )
        best, *ties = (each for each, n in zip(motions, scores, strict=True) if n == max(scores))
        if any(np.abs(np.vstack(best) - np.vstack(tie)).max() > _SAME_PLACE for tie in ties):
            raise NotFoundError(
                translate(
                    "Flatwing", "it holds the moldboard more than once; unfold just one of them"
                )
            )
        return best

    def _motions_onto(self, arc: Strip, cylinder: Any) -> Iterator[Motion]:
        """Yield the motion that lays a cylinder on this arc of each panel."""
        center, *rim = rows([cylinder.Center, *(cylinder.value(u, 0) for u in (0, math.pi / 2))])
        normal, up = (center - rim) / cylinder.Radius
        for frame in (arc.frame_in(panel.frame) for panel in self._plate.chain.panels):
            turn = np.array([np.cross(up, normal), up, normal]).T @ frame[1:]
            yield Motion(turn, frame.point(0, 0, arc.radius) - center @ turn)

    def roles(self, surfaces: list[Any], motion: Motion) -> Indexes:
        numbers = self.surface_numbers(surfaces, motion)
        return np.where(numbers >= 0, self._roles[numbers], FaceRole.WALL)

    def surface_numbers(self, surfaces: list[Any], motion: Motion) -> Indexes:
        """Return which of the moldboard's own surfaces each one is, or -1 for none."""
        matches = self._matches(_tabulate(surfaces), motion)
        return np.where(matches.any(axis=1), matches.argmax(axis=1), -1)

    def _is_enough(self, found: Flags) -> bool:
        """Return whether enough of the moldboard's surfaces were found to call it the moldboard.

        A copy of one face, or a liner that lies on it, is not enough.
        """
        fronts, backs = found[self._roles == FaceRole.FRONT], found[self._roles == FaceRole.BACK]
        if len(backs):
            return bool((fronts & backs).any())
        return bool(found[self._own.radii > 0].mean() > 0.5)

    def _matches(self, theirs: _Surfaces, motion: Motion) -> Flags:
        """Return, for each of their surfaces and each of ours, whether the two are one."""
        own, axes = self._own, theirs.axes @ motion.turn
        misfits = np.abs(theirs.radii[:, None] - own.radii)
        # Few pairs are both parallel and of one radius, so only those are measured.
        matches = (misfits < _SAME_PLACE) & (np.abs(axes @ own.axes.T) > 1 - _SAME_DIRECTION)
        their, our = np.nonzero(matches)
        offsets = theirs.points[their] @ motion.turn + motion.shift - own.points[our]
        ahead = (offsets * own.axes[our]).sum(axis=1)
        aside = np.linalg.norm(offsets - ahead[:, None] * own.axes[our], axis=1)
        slant = np.linalg.norm(np.cross(axes[their], own.axes[our]), axis=1)
        apart = np.where(own.radii[our] > 0, aside, np.abs(ahead)) + misfits[their, our]
        matches[their, our] = (apart < _SAME_PLACE) & (slant < _SAME_DIRECTION)
        return np.asarray(matches)


def _tabulate(surfaces: list[Any]) -> _Surfaces:
    table = np.full((len(surfaces), 7), np.nan)
    for row, surface in zip(table, surfaces, strict=True):
        if isinstance(surface, Part.Plane):
            row[:] = *surface.Position, *surface.Axis, 0.0
        elif isinstance(surface, Part.Cylinder):
            row[:] = *surface.Center, *surface.Axis, surface.Radius
    return _Surfaces(table[:, :3], table[:, 3:6], table[:, 6])
