"""Tell a pocket's floor from the plate's front and back, when they lie on one surface.

The lip's plane runs on into the arc and into the wings. A pocket that was sketched on the lip
therefore has its floor in that plane, and a refined solid even has floor and lip as one face.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
import Part

from ..core.cuts.carving import inexact_cuts_error
from ..core.cuts.skin_map import SkinMap
from ..core.cuts.sorting import ON_SKIN
from .edges import EdgeSampler
from .matching import FaceRole, Matcher, Motion


class NamedFace(NamedTuple):
    shape: Part.Face
    name: str  # as FreeCAD shows it, if it has one
    role: int


def possible_floors(
    faces: list[NamedFace], edges: EdgeSampler, plate: SkinMap, motion: Motion
) -> set[int]:
    """Return the indexes of the front and back faces that dip into the plate, or look into it."""
    outlines = {
        index: edges.around(face.shape)[0][:, 0]
        for index, face in enumerate(faces)
        if face.role in (FaceRole.FRONT, FaceRole.BACK) and plate.thickness
    }
    located, found = plate.locate(motion.points(np.concatenate(edges.points))), set()
    for index, outline in outlines.items():
        level = 0.0 if faces[index].role == FaceRole.FRONT else plate.thickness
        depths = located.depths[outline[located.excess[outline] < ON_SKIN]]
        if (np.abs(depths - level) > ON_SKIN).any() or is_lid(faces[index], plate, motion):
            found.add(index)
    return found


def split_off_floors(
    face: NamedFace, plain: Part.Shape, matcher: Matcher, motion: Motion
) -> list[NamedFace]:
    """Return as walls the parts of a face that the plain moldboard lacks, and the face if it stays.

    It stays whole, so that it still shares its edges with its neighbors.
    """
    own = plain.Faces
    wanted, *numbers = matcher.surface_numbers([f.Surface for f in (face.shape, *own)], motion)
    # Without their bolt holes, since a face over one of those is a lid and no floor.
    skin = [
        Part.Face(each.OuterWire) if len(each.Wires) > 1 else each
        for each, number in zip(own, numbers, strict=True)
        if number == wanted
    ]
    try:
        floors = face.shape.cut(skin).Faces if skin else [face.shape]
    except (Part.OCCError, ValueError):
        raise inexact_cuts_error() from None
    if math.isclose(sum(floor.Area for floor in floors), face.shape.Area, rel_tol=1e-4):
        return [face._replace(role=FaceRole.WALL)]
    return [face, *(NamedFace(floor, face.name, FaceRole.WALL) for floor in floors)]


def is_lid(face: NamedFace, plate: SkinMap, motion: Motion) -> bool:
    """Return whether a front or back face looks into the plate, as a lug's underside does."""
    point = face.shape.Vertexes[0].Point
    u, v = face.shape.Surface.parameter(point)
    normal = motion.directions([face.shape.normalAt(u, v)])[0]
    located = plate.locate(motion.points([point]))
    inward = float(plate.fibers(located.panels, located.flat)[0] @ normal)
    return inward > 0.99 if face.role == FaceRole.FRONT else inward < -0.99
