"""Find the blade's own plates and skin in a shape that the user has made from them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import Part
from FreeCAD import Placement

from ...core.cuts.skin_map import SkinMap
from ...core.design.errors import DesignError
from ...core.parts.plate import Plate
from ...core.solving.solver import Blade
from ...text import translate
from ..matching import Matcher, NotFoundError, rows
from ..plates import plates_shape

_SAME_PLACE = 1e-3  # in mm
_CRUMB = 1e-3  # in mm³


def moved(solids: Sequence[Part.Solid], placement: Placement) -> list[Part.Solid]:
    """Return the same solids in another place. The given ones stay where they are."""
    copies = [solid.Solids[0] for solid in solids]
    for copy in copies:
        copy.Placement = placement * copy.Placement
    return copies


def placement_onto(
    plates: Sequence[Plate], shape: Part.Shape, guesses: Sequence[Placement]
) -> Placement:
    """Return the first of the guesses that lays the most vertices on corners of the plates."""
    corners = np.array(
        [
            plate.frame.point(edge.start.real, edge.start.imag)
            for plate in plates
            for edge in plate.rim.values()
        ]
    ).reshape(-1, 1, 3)
    vertices = [vertex.Point for vertex in shape.Vertexes]

    def score(guess: Placement) -> int:
        misses = np.abs(corners - rows(map(guess.multVec, vertices))).max(axis=2)
        return int((misses < _SAME_PLACE).any(axis=1).sum())

    return max(guesses, key=score)


def taken_apart(solid: Part.Solid, plates: Sequence[Plate]) -> list[Part.Solid]:
    """Return what a fused solid holds of each of the plates, and then what was added to them."""
    near = [each for each in plates_shape(plates).Solids if each.BoundBox.intersect(solid.BoundBox)]
    try:
        shares = [(plate, solid.common(plate)) for plate in near]
        held = [(plate, share) for plate, share in shares if share.Volume > plate.Volume / 2]
        if not held:
            return [solid]
        rest = solid.cut([plate for plate, _ in held])
        pieces = [each for shape in (*(share for _, share in held), rest) for each in shape.Solids]
    except (Part.OCCError, ValueError):
        pieces = []
    if abs(sum(piece.Volume for piece in pieces) / solid.Volume - 1) > 1e-5:
        cause = translate(
            "Flatwing",
            "the blade's plates cannot be told from what is fused to them; add each by itself",
        )
        raise DesignError(cause)
    return [piece for piece in pieces if piece.Volume > _CRUMB]


def skin_placement(shape: Part.Shape, blade: Blade) -> Placement | None:
    """Return what lays a shape on the blade's skin, if it holds that skin."""
    box = shape.BoundBox
    if not box.isValid() or box.DiagonalLength < blade.weldment.height / 4:
        return None  # it is empty or too small, as is quick to tell of most parts
    try:
        motion = Matcher(SkinMap(blade)).place([face.Surface for face in shape.Faces])
    except NotFoundError:
        return None
    return Placement(motion.back()).inverse()
