"""All of a blade's parts, and what they do to its skin."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

from ...text import translate
from ..blade.blank import Blank
from ..blade.chain import edge_drop
from ..blade.weldment import Weldment
from ..design import Design
from ..design.errors import LimitError, OnePieceError
from ..geometry.curves import Line, placed
from ..geometry.loops import Loop
from ..geometry.vectors import Pose
from .bolts import center_of
from .edge import make_bars, whole_feet_width
from .end_plates import make_end_plates
from .plate import Plate
from .ribs import make_ribs


class Kind(Enum):
    """Each value is the name of its object in a document."""

    EDGE = "CuttingEdge"
    RIBS = "Ribs"
    END_PLATES = "EndPlates"

    def is_on(self, design: Design) -> bool:
        if self is Kind.EDGE:
            return bool(design.edge_width)
        if self is Kind.RIBS:
            return bool(design.rib_count or design.wing_rib_count)
        return bool(design.end_plate_thickness)


class Parts(NamedTuple):
    plates: dict[Kind, list[Plate]]  # of each kind that is on and can be made, from left to right
    limits: dict[Kind, LimitError]  # of each that cannot
    bolt_holes: tuple[tuple[Loop, ...], ...] = ()  # for each panel, in the frame of its foot
    rib_marks: tuple[tuple[Line, ...], ...] = ()  # for each panel, in its flat frame

    @property
    def every_plate(self) -> list[Plate]:
        return [plate for plates in self.plates.values() for plate in plates]


def make_parts(design: Design, weldment: Weldment) -> Parts:
    """A kind of part that cannot be made spoils only itself."""
    parts = Parts({}, {})
    for kind in Kind:
        try:
            parts = _with_kind(parts, kind, design, weldment) if kind.is_on(design) else parts
        except LimitError as limit:
            parts.limits[kind] = limit
    return parts


def _with_kind(parts: Parts, kind: Kind, design: Design, weldment: Weldment) -> Parts:
    if kind is Kind.EDGE:
        bars = make_bars(design, weldment.chain)
        parts.plates[kind] = [bar.plate for bar in bars]
        return parts._replace(bolt_holes=tuple(bar.skin_holes for bar in bars))
    if kind is Kind.RIBS:
        ribs = make_ribs(design, weldment, parts.bolt_holes)
        parts.plates[kind] = [rib.plate for each in ribs for rib in each]
        return parts._replace(rib_marks=tuple(tuple(rib.mark for rib in each) for each in ribs))
    parts.plates[kind] = make_end_plates(design, weldment)
    return parts


def prepared(blank: Blank, parts: Parts, design: Design) -> Blank:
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
    plates, chain = parts.every_plate, weldment.chain
    ys = [y for _, y, _ in weldment.landmarks]
    ends = 2 * design.end_plate_thickness * (Kind.END_PLATES in parts.plates)
    unlike = {id(plate.rim): plate for plate in plates}.values()  # twins differ only in x
    back = max([max(ys), *(plate.reach((0.0, 1.0, 0.0)) for plate in unlike)])
    front = max([-min(ys), *(plate.reach((0.0, -1.0, 0.0)) for plate in unlike)])
    top = max([weldment.height, *(plate.reach((0.0, 0.0, 1.0)) for plate in unlike)])
    results = {
        "OverallWidth": design.width + ends,
        "OverallHeight": top + edge_drop(design) * (Kind.EDGE in parts.plates),
        "OverallDepth": back + front,
        "TotalMass": skin_mass + sum(plate.mass(design.density) for plate in plates),
    }
    if bars := parts.plates.get(Kind.EDGE):
        results["CenterBarLength"] = length = bars[chain.center].box.width
        results["WholeFeetCenterWidth"] = whole_feet_width(design, weldment, length)
        results["Height"] = weldment.height + edge_drop(design)
    return results
