"""Read the cuts out of a shape that was made from the moldboard."""

from __future__ import annotations

import math
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np
import Part
from FreeCAD import Placement, Vector

from ..core.cuts.skin_map import SkinMap
from ..core.cuts.sorting import ON_SKIN, groups_of
from ..core.cuts.surfaces import DrilledWall, FlatWall, SolidReading, SurfaceChart, SweptWall, Wall
from ..core.design.errors import DesignError
from ..core.geometry.curves import Floats, Points
from ..core.solving.solver import Blade
from ..text import translate
from .edges import EdgeSampler, on_surface
from .floors import NamedFace, is_lid, possible_floors, split_off_floors
from .matching import FaceRole, Matcher, Motion

# A point farther than this outside the plate, in mm, belongs to something that was added.
_OUTSIDE = 5 * ON_SKIN


def read(shape: Part.Shape, blade: Blade, plain: Part.Shape) -> SolidReading:
    """Return what the shape has left of the plate. `plain` is the moldboard's own shape.

    A refusal is a `DesignError` with a clause about the shape.
    """
    plate = SkinMap(blade)
    matcher, faces = Matcher(plate), shape.Faces
    motion = matcher.place([face.Surface for face in faces])
    names = {face.hashCode(): f"Face{number}" for number, face in enumerate(faces, 1)}
    plain = plain.copy(False)
    plain.Placement = Placement(motion.back())

    def read_faces(shapes: list[Part.Face]) -> tuple[SolidReading, bool]:
        roles = matcher.roles([face.Surface for face in shapes], motion)
        named = [
            NamedFace(face, names.get(face.hashCode(), ""), role)
            for face, role in zip(shapes, roles, strict=True)
        ]
        edges = EdgeSampler(shapes)
        result = _read(named, edges, plate, motion)
        if not (suspects := possible_floors(named, edges, plate, motion)):
            return result
        for index in sorted(suspects, reverse=True):
            named[index : index + 1] = split_off_floors(named[index], plain, matcher, motion)
        return _read(named, edges, plate, motion)

    reading, is_entangled = read_faces(faces)
    if not is_entangled:
        return reading
    own = [solid for solid in shape.Solids if _has_skin(solid, matcher, motion)]
    if len(own) < len(shape.Solids):  # bolts, bars and ribs that only lie beside it
        reading, is_entangled = read_faces(Part.Compound(own).Faces)
    if is_entangled:
        # A boss around a hole, say, hides where the hole leaves the plate. The kernel finds that.
        with suppress(Part.OCCError, ValueError):
            reading, is_entangled = read_faces(
                [face for solid in own for face in solid.common(plain).Faces]
            )
    if is_entangled or not len(reading.front):
        raise DesignError(
            translate(
                "Flatwing",
                "the material added to it cannot be told from the plate; "
                "make the cuts first, and unfold the solid from before the additions",
            )
        )
    return reading._replace(has_lugs=True)


def _has_skin(solid: Part.Solid, matcher: Matcher, motion: Motion) -> bool:
    roles = matcher.roles([face.Surface for face in solid.Faces], motion)
    return FaceRole.FRONT in roles and FaceRole.BACK in roles


def _read(
    faces: list[NamedFace], edges: EdgeSampler, plate: SkinMap, motion: Motion
) -> tuple[SolidReading, bool]:
    """Return the reading, and whether added material hides part of the plate's working face."""
    front, walls, is_entangled = [np.empty((0, 2), dtype=np.int64)], [], False
    for face in faces:
        shape = face.shape
        if face.role == FaceRole.WALL:
            steps, corners = edges.around(shape)
            if len(steps):
                surface = shape.Surface
                kind, chart = (
                    _kind_of(shape, surface, motion),
                    _chart(shape, surface, motion, edges),
                )
                normal = partial(_normal_at, shape, motion)
                walls.append(Wall(face.name, kind, chart, steps, corners, normal))
        elif face.role != FaceRole.EDGE and plate.thickness and is_lid(face, plate, motion):
            is_entangled = True
        elif face.role == FaceRole.FRONT:
            front.append(edges.around(shape)[0])
    points, steps = motion.points(np.concatenate(edges.points)), np.concatenate(front)
    knots = np.zeros(len(points), dtype=np.int64)
    knots[list(edges.knots)] = list(edges.knots.values())

    located = plate.locate(points)
    is_outside = located.excess > _OUTSIDE
    # What stands wholly behind the plate changes nothing that is read.
    is_in_reach = ~is_outside & (located.depths < plate.thickness - ON_SKIN)
    is_entangled |= bool(is_outside[steps].any())
    inside = []
    for group in groups_of(walls):
        ours = np.concatenate([wall.steps[:, 0] for wall in group])
        if not is_outside[ours].any():
            inside += group
        elif is_in_reach[ours].any() or _passes_through(located.depths[ours], plate):
            is_entangled = True
    return SolidReading(points, knots, steps, inside, len(inside) < len(walls)), is_entangled


def _passes_through(depths: Floats, plate: SkinMap) -> bool:
    return bool(depths.min() < 0 and depths.max() > plate.thickness)


def _normal_at(face: Part.Face, motion: Motion, point: Floats) -> Floats:
    u, v = face.Surface.parameter(motion.back().multiply(Vector(*point.tolist())))
    return np.asarray(motion.directions([face.normalAt(u, v)])[0])


def _kind_of(
    face: Part.Face, surface: Any, motion: Motion
) -> FlatWall | DrilledWall | SweptWall | None:
    if isinstance(surface, Part.Plane):
        return FlatWall(motion.directions([surface.Axis])[0])
    if isinstance(surface, Part.SurfaceOfExtrusion):
        return SweptWall(motion.directions([surface.Direction])[0])
    if not isinstance(surface, Part.Cylinder):
        return None

    def is_bore() -> bool:
        first, last, v, _ = face.ParameterRange
        inward = surface.value(first + math.pi, v) - surface.value(first, v)
        return bool(face.normalAt(first, v).dot(inward) > 0 and last - first > math.tau - 1e-6)

    axis, center = motion.directions([surface.Axis])[0], motion.points([surface.Center])[0]
    return DrilledWall(axis, center, surface.Radius, is_bore)


def _chart(face: Part.Face, surface: Any, motion: Motion, edges: EdgeSampler) -> SurfaceChart:
    def points(places: Points) -> Floats:
        return motion.points(map(surface.value, places.real.tolist(), places.imag.tolist()))

    return SurfaceChart(points, lambda: [on_surface(edge, face) for edge in edges.of(face)])
