"""What is known of one solid of the user's, once it has been read."""

from __future__ import annotations

import math
from enum import Enum, auto
from typing import NamedTuple

from ..design.figures import length_figure
from ..geometry.congruence import FlatShape
from ..geometry.curves import Floats
from ..geometry.mesh import Mesh, in_space
from ..geometry.vectors import Frame
from ..parts.plate import Plate
from .sections import Section


class Measures(NamedTuple):
    """What stays the same wherever a solid is put."""

    volume: float
    area: float
    moments: tuple[float, ...]  # its principal moments of inertia, in rising order
    hand: int  # 1 or −1 tells it from its mirror image; 0 if nothing does

    def agree(self, other: Measures) -> bool:
        ours, theirs = ((each.volume, each.area, *each.moments) for each in (self, other))
        return self.hand == other.hand and all(
            math.isclose(a, b, rel_tol=1e-6) for a, b in zip(ours, theirs, strict=True)
        )


class FlatBody(NamedTuple):
    """A solid that is cut from plate."""

    plate: Plate
    shape: FlatShape
    measures: Measures
    corners: Floats  # a row of x, y, z for each vertex
    is_machined: bool  # it has faces that a square cut does not make

    def placed(self, frame: Frame) -> FlatBody:
        origin, *axes = self.plate.frame
        moved = Frame(frame.point(*origin), *(frame.direction(*axis) for axis in axes))
        plate = self.plate.twin(self.plate.role, self.plate.name, moved)
        return self._replace(plate=plate, corners=in_space(self.corners, frame))


class OtherBody(NamedTuple):
    """A solid that is sawn or bought."""

    mesh: Mesh
    section: Section | None  # if it is a length of tube, angle or bar
    size: tuple[float, ...]  # of the box around it, or only its length if it has a section
    measures: Measures
    corners: Floats
    is_machined: bool  # it has a section, but also holes or ends that are not square

    def placed(self, frame: Frame) -> OtherBody:
        return self._replace(mesh=self.mesh.placed(frame), corners=in_space(self.corners, frame))

    def size_words(self, inches: bool) -> str:
        return (self.section or Section("within", self.size)).words(inches)

    def words(self, inches: bool) -> str:
        """Return its size, with its length if it is sawn."""
        length = f", {length_figure(self.size[0], inches)} long" if self.section else ""
        return self.size_words(inches) + length


Body = FlatBody | OtherBody


class Descent(Enum):
    """How a part of the user's is related to the blade's own plates."""

    NONE = auto()
    REFERS = auto()  # it takes a face, a sketch's place or a tool from them
    COPIES = auto()  # it takes their whole shape


class OwnPart(NamedTuple):
    """One object of the user's."""

    key: str  # one word that is its alone, and stays when it is renamed
    label: str
    bodies: tuple[Body, ...]  # in the blade's frame
    material: str = ""  # with a density, unless it is the blade's
    density: float = 0.0
    descent: Descent = Descent.NONE
    notes: tuple[str, ...] = ()

    def role_of(self, index: int) -> str:
        return f"Own{self.key}Solid{index + 1}"
