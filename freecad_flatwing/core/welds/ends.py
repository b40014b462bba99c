"""The welds of the end plates, and of a cutting edge that has no bolts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..blade.chain import FLOOR
from ..blade.weldment import Face
from ..geometry.curves import Curve
from ..geometry.splitting import point_on
from ..parts.edge import EDGE
from ..parts.end_plates import END_PLATES
from ..parts.plate import half_plane
from ..parts.ribs import RIBS
from ..solving.solver import Blade
from .skin import leans, middle_of
from .weld import Bead, Form, Run, Site, Sizing, Weld

SHARPEST_CORNER = 45.0  # in degrees: a torch does not reach the root of a sharper one


def end_corners(blade: Blade) -> tuple[float, float]:
    """Return the least and the most angle between the working face and an end plane."""
    angles = [
        90 - lean
        for (face, edge), outward in zip(_ends(blade), (-1.0, 1.0), strict=True)
        for lean in leans(face, edge, (outward, 0.0, 0.0))
    ]
    return min(angles), max(angles)


def _ends(blade: Blade) -> list[tuple[Face, Sequence[Curve]]]:
    left, right = blade.weldment.fronts[0], blade.weldment.fronts[-1]
    return [(left, left.region.left), (right, right.region.right)]


def end_plate_welds(blade: Blade, sizing: Sizing) -> Iterator[Weld]:
    """Its back edge is flush with the skin, so a fillet has a land there only on an end rib."""
    design, plates = blade.design, blade.parts.plates.get(END_PLATES)
    if not plates:
        return
    ends, corner = _ends(blade), end_corners(blade)
    thicknesses: tuple[float, ...] = (design.thickness, design.end_plate_thickness)
    near = sizing.fillet(thicknesses, design.end_plate_reach if corner[0] >= SHARPEST_CORNER else 0)
    far: Bead | None = Bead(Form.SQUARE)
    if design.end_ribs and blade.parts.plates.get(RIBS):
        thicknesses += (design.rib_thickness,)
        land = min(
            design.end_plate_thickness, design.rib_depth, design.rib_top_depth or design.rib_depth
        )
        far = sizing.fillet(thicknesses[1:], land)
    runs = [
        Run(plate.role, sum([curve.length() for curve in edge]))
        for plate, (_, edge) in zip(plates, ends, strict=True)
    ]
    far = far if near else None
    yield Weld(Site.END_PLATE, runs, middle_of(*ends[0]), thicknesses, near, far, corner=corner)


def edge_welds(blade: Blade, sizing: Sizing) -> Iterator[Weld]:
    """The bar laps the foot: one fillet lies on its top, and one behind if it overhangs enough."""
    design, chain, bars = blade.design, blade.weldment.chain, blade.parts.plates.get(EDGE, [])
    if not bars or any(bar.holes for bar in bars):
        return
    lands = [design.thickness]
    for bar in bars[chain.center if chain.symmetric else 0 :]:
        if skin_bottom := half_plane(FLOOR, bar.frame, -design.thickness):
            lands.append(-skin_bottom.room_at(bar.rim["Bottom"].start))
    plates, shown = (design.thickness, design.edge_thickness), bars[chain.center]
    tops = [Run(bar.role, bar.rim["Top"].length()) for bar in bars]
    floors = [
        Run(bar.role, sum([curve.length() for curve in face.region.floor]))
        for bar, face in zip(bars, blade.weldment.fronts, strict=True)
    ]
    on_top = shown.frame.point(point_on(shown.rim["Top"], 0.3).real, design.edge_width)
    bead = sizing.fillet(plates, design.edge_thickness)
    yield Weld(Site.EDGE_TOP, tops, on_top, plates, bead, stitch=sizing.stitch(bead, tops))
    if bead := sizing.fillet(plates, min(lands)):
        face = blade.weldment.fronts[chain.center]
        spot, stitch = middle_of(face, face.region.floor), sizing.stitch(bead, floors)
        yield Weld(Site.EDGE_BACK, floors, spot, plates[::-1], bead, stitch=stitch)
