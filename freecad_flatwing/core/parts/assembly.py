"""All of a blade's parts, and what they do to its skin."""

from __future__ import annotations

from ...text import translate
from ..blade.blank import FlatBlank
from ..blade.weldment import Weldment
from ..design import Design
from ..design.errors import LimitError, OnePieceError
from ..geometry.curves import placed
from ..geometry.vectors import Pose
from .bolts import center_of
from .edge import EDGE
from .end_plates import END_PLATES
from .kind import PartKind, Parts
from .ribs import RIBS
from .stiffeners import STIFFENERS

# In the order in which they are made, so that each can keep clear of those before it.
PART_KINDS: tuple[PartKind, ...] = (EDGE, RIBS, STIFFENERS, END_PLATES)
BASIC_KINDS = tuple(kind for kind in PART_KINDS if kind.is_basic)


def kind_named(key: str) -> PartKind:
    return {kind.key: kind for kind in PART_KINDS}[key]


def make_parts(design: Design, weldment: Weldment) -> Parts:
    """Return each kind of part that is on. One that cannot be made does not stop the others."""
    parts = Parts({}, {})
    for kind in PART_KINDS:
        if kind.is_on(design):
            try:
                parts = kind.add_to(parts, design, weldment)
            except LimitError as limit:
                parts.limits[kind] = limit
    return parts


def with_holes_and_marks(blank: FlatBlank, parts: Parts, design: Design) -> FlatBlank:
    """Return the blank with its bolt holes and the marks for its ribs."""
    ribs = tuple(
        mark.placed(flat.pose)
        for flat, marks in zip(blank.panels, parts.rib_marks, strict=False)
        for mark in marks
    )
    holes = tuple(
        placed(hole, flat.pose.then(Pose(1j * blank.profile.neutral.tangents[-1])))
        for flat, each in zip(blank.panels, parts.bolt_holes, strict=False)
        for hole in each
    )
    for bend in blank.bends if holes else ():
        reach = bend.bend.relief_radius + design.bolt_hole
        if any(abs(center_of(hole) - bend.center) < reach for hole in holes):
            cause = translate("Flatwing", "a relief reaches a bolt hole")
            raise OnePieceError(cause, "ReliefDiameter", "BoltGauge", "ArcAngle")
    return (blank.recut(blank.outlines, holes) if holes else blank)._replace(ribs=ribs)


def part_results(
    design: Design, weldment: Weldment, parts: Parts, skin_mass: float
) -> dict[str, float]:
    plates = parts.every_plate
    ys = [y for _, y, _ in weldment.landmarks]
    unlike = {id(plate.rim): plate for plate in plates}.values()  # twins differ only in x
    back = max([max(ys), *(plate.reach((0.0, 1.0, 0.0)) for plate in unlike)])
    front = max([-min(ys), *(plate.reach((0.0, -1.0, 0.0)) for plate in unlike)])
    top = max([weldment.height, *(plate.reach((0.0, 0.0, 1.0)) for plate in unlike)])
    results = {
        "OverallWidth": design.width,
        "OverallHeight": top,
        "OverallDepth": back + front,
        "TotalMass": skin_mass + sum(plate.mass(design.density) for plate in plates),
    }
    for kind in parts.plates:
        results |= kind.results(results, design, weldment, parts)
    return results
