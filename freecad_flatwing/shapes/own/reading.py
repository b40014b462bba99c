"""Tell what a solid of the user's is: a plate, a length of stock, or anything else."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import Part
from FreeCAD import Placement, Vector

from ...core.design.errors import DesignError
from ...core.geometry.congruence import FlatShape
from ...core.geometry.curves import Floats
from ...core.geometry.mesh import Mesh
from ...core.geometry.vectors import Frame
from ...core.own.bodies import Body, FlatBody, Measures, OtherBody
from ...core.parts.plate import Plate
from ...text import translate
from ..matching import rows
from .faces import SampledSolid
from .plate import machined_plate, square_plate
from .stock import stock_of

_MESH_SAG = 0.2  # in mm; the mesh only serves the drawing's small views
_NOISE = 1e-7  # in sums over a solid that is scaled to a size of 1


class BodyReader:
    """It reads a shape once, however often an array repeats it and wherever it is moved to."""

    def __init__(self) -> None:
        self._known: list[tuple[Part.Solid, Body]] = []

    def read(self, solids: Sequence[Part.Solid]) -> list[Body]:
        """Return what each is, or raise `DesignError` with a clause about the shape."""
        earlier, self._known, bodies = self._known, [], []
        for solid in solids:
            if not (known := _partner(solid, self._known)):
                known = _partner(solid, earlier) or (solid, read_body(solid))
                self._known.append(known)
            bodies.append(known[1].placed(_frame(solid.Placement * known[0].Placement.inverse())))
        return bodies


def _partner(
    solid: Part.Solid, known: list[tuple[Part.Solid, Body]]
) -> tuple[Part.Solid, Body] | None:
    return next((pair for pair in known if pair[0].isPartner(solid)), None)


def _frame(placement: Placement) -> Frame:
    axes = (placement.Rotation.multVec(Vector(*axis)) for axis in np.eye(3).tolist())
    return Frame(tuple(placement.Base), *map(tuple, axes))


def read_body(shape: Part.Solid) -> Body:
    try:
        if shape.isValid() and shape.Volume:
            return _body(SampledSolid(shape))
    except Part.OCCError:
        pass
    cause = translate("Flatwing", "its shape is broken; Part's Check geometry shows where")
    raise DesignError(cause)


def _body(solid: SampledSolid) -> Body:
    measures = _measures(solid)

    def flat(plate: Plate, is_machined: bool) -> FlatBody:
        shape = FlatShape([plate.outline, *plate.holes])
        return FlatBody(plate, shape, measures, solid.corners, is_machined)

    if plate := square_plate(solid):
        return flat(plate, False)
    if stock := stock_of(solid):  # before the rest, since a tube is much like a pocketed plate
        section, length, is_machined = stock
        return OtherBody(_mesh(solid), section, (length,), measures, solid.corners, is_machined)
    if plate := machined_plate(solid):
        return flat(plate, True)
    mesh = _mesh(solid)
    return OtherBody(mesh, None, _size(solid, mesh), measures, solid.corners, False)


def _measures(solid: SampledSolid) -> Measures:
    moments = sorted(map(abs, solid.shape.PrincipalProperties["Moments"]))
    areas = np.array([face.area for face in solid.faces])
    arms = rows(face.shape.CenterOfMass - solid.shape.CenterOfMass for face in solid.faces)
    # Three vectors that go with the solid. A mirror turns their triple product's sign.
    size = np.sqrt(areas.sum())
    lengths = np.linalg.norm(arms, axis=1) / size
    weights = np.array([areas / size**2 * lengths, areas / size**2, np.sqrt(areas) / size])
    vectors = weights @ arms / size
    sizes = np.linalg.norm(vectors, axis=1)
    twist = np.linalg.det(vectors) / sizes.prod() if sizes.min() > _NOISE else 0.0
    hand = int(np.sign(twist)) if abs(twist) > 10 * _NOISE else 0
    return Measures(solid.volume, float(areas.sum()), tuple(moments), hand)


def _mesh(solid: SampledSolid) -> Mesh:
    points, triangles = solid.shape.copy().tessellate(_MESH_SAG)  # the user's own mesh stays
    merged, numbers = np.unique(rows(points).round(6), axis=0, return_inverse=True)
    return Mesh(merged, numbers.ravel()[np.array(triangles)], tuple(solid.edges))


def _size(solid: SampledSolid, mesh: Mesh) -> tuple[float, ...]:
    """Return the sides of the least box around it that is square to its axes or faces."""
    axes = solid.shape.PrincipalProperties
    frames: list[Floats] = [rows(axes[f"{n}AxisOfInertia"] for n in ("First", "Second", "Third"))]
    first, *others = solid.flat_directions(6) or [np.eye(3)[0]]
    frames += [
        np.array([first, other, np.cross(first, other)])
        for other in others
        if abs(first @ other) < _NOISE
    ]
    points = np.concatenate([mesh.points, solid.points])
    sides = min((np.ptp(points @ frame.T, axis=0) for frame in frames), key=np.prod)
    return tuple(sorted(sides.round(1).tolist(), reverse=True))
