"""Find a document's blades, and measure them on their shapes with none of the product's code."""

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
import Part

DRILL_RADII = (8, 9, 10, 11, 12)  # nothing else on these blades is round at such a size
KINDS = {"CuttingEdge": "cutting edge", "Ribs": "rib", "EndPlates": "end plate"}
OWN_KINDS = {"Part::Box": "box", "Part::Cylinder": "drill"}  # what the user may join to a blade
STEEL = 7.85e-6  # kg/mm³


class Plate(NamedTuple):
    kind: str
    thickness: float
    area: float


def class_of(obj):
    return type(obj.Proxy).__name__ if "Proxy" in obj.PropertiesList else obj.TypeId


def every(doc, *classes):
    return sorted((obj for obj in doc.Objects if class_of(obj) in classes), key=lambda o: o.Name)


def followers(board, name):
    return [obj for obj in every(board.Document, name) if obj.Moldboard is board]


def part_objects(board):
    return followers(board, "Plates") + followers(board, "JoinedPart")


def joined(board):
    return [obj.Solid for obj in followers(board, "JoinedPart") if obj.Solid]


def last_cuts(board):
    """Return the end of each chain of Part Cuts that starts from the moldboard."""
    cuts, last, bases = every(board.Document, "Part::Cut"), [], [board]
    for base in bases:
        further = [cut for cut in cuts if cut.Base is base]
        bases += further
        if base is not board and not further:
            last.append(base)
    return last


class _Measured:
    """A shape's figures. Most steps change few shapes, so each is measured only once."""

    def __init__(self, shape):
        self.shape = shape

    def __hash__(self):
        return self.shape.hashCode()

    def __eq__(self, other):
        return self.shape.isSame(other.shape)

    @cached_property
    def radii(self):
        surfaces = (face.Surface for face in self.shape.Faces)
        return {round(each.Radius, 6) for each in surfaces if isinstance(each, Part.Cylinder)}

    @cached_property
    def solids(self):
        """Each one's volume, and the area of its largest face."""
        return [(each.Volume, max(face.Area for face in each.Faces)) for each in self.shape.Solids]


_first_like = lru_cache(64)(lambda measured: measured)


def _measured(obj):
    return _first_like(_Measured(obj.Shape))


def drilled_radii(obj):
    return sorted(_measured(obj).radii & set(DRILL_RADII))


def thickness_of(board):
    """The arc's back and its working face are the two largest cylinders."""
    *_, inner, outer = sorted(_measured(board).radii)
    return outer - inner


def _parts_of(board):
    """Return one object for each kind of part, since a duplicate holds the same plates again."""
    return {KINDS[obj.Kind]: obj for obj in followers(board, "Plates")}


def plates_of(board):
    """Return the skin, and each plate that the 3D view shows."""
    thickness = thickness_of(board)
    ((volume, _),) = _measured(board).solids
    plates = [Plate("skin", thickness, volume / thickness)]
    own = [(OWN_KINDS[obj.TypeId], obj) for obj in joined(board)]
    for kind, obj in (*_parts_of(board).items(), *own):
        for volume, area in _measured(obj).solids:
            plates.append(Plate(kind, round(volume / area, 3), area))
    return plates


def unshown_kinds(board):
    """Return the kinds that have no object, as after pasting a moldboard by itself."""
    return set(KINDS.values()) - _parts_of(board).keys()


def width_of(board, own=()):
    """Return the width over what the 3D view shows. These blades are moved, but not turned."""
    shapes = [obj.Shape for obj in (board, *_parts_of(board).values())]
    ends = [x for obj in own for x in (obj.Shape.BoundBox.XMin, obj.Shape.BoundBox.XMax)]
    return np.ptp([vertex.X for shape in shapes for vertex in shape.Vertexes] + ends)


def is_sound(*objects):
    """Return whether the tree marks neither these, nor anything that they are made from."""
    needed = {other for obj in objects for other in (obj, *obj.OutListRecursive)}
    return all(obj.isValid() and "Touched" not in obj.State for obj in needed)
