"""The welds of the ribs and the stiffeners: to the skin, and to one another."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product

import numpy as np

from ..blade.chain import Panel
from ..geometry.curves import span_of
from ..geometry.splitting import point_on
from ..geometry.vectors import Vec, dot
from ..parts.bolts import center_of, washer_radius
from ..parts.end_ribs import inner_ends
from ..parts.kind import round_up
from ..parts.lap_sizes import lap_sizes
from ..parts.laps import beside, is_end_rib, ribs_on, stiffeners_on
from ..parts.plate import Plate, RimCurve
from ..parts.ribs import RIBS
from ..parts.stiffeners import STIFFENERS
from ..solving.solver import Blade
from .ends import SHARPEST_CORNER, end_corners
from .weld import Bead, Form, Run, Site, Sizing, Weld, needs_a_v

_SQUARE = 1e-9  # in radians: a miter that leans no more counts as open above


def frame_welds(blade: Blade, sizing: Sizing) -> Iterator[Weld]:
    design, plates = blade.design, blade.parts.plates
    ribs, stiffeners = plates.get(RIBS, []), plates.get(STIFFENERS, [])
    depth = min(design.rib_depth, design.rib_top_depth or math.inf)
    rib_land = min([depth, *_lands_of_ribs(blade, ribs)])
    if inner := [rib for rib in ribs if not is_end_rib(rib)]:
        yield _to_skin(blade, sizing, Site.RIB, inner, rib_land)
    if ends := [rib for rib in ribs if is_end_rib(rib)]:
        least, most = end_corners(blade)
        land = rib_land if 180 - most >= SHARPEST_CORNER else 0.0
        weld = _to_skin(blade, sizing, Site.END_RIB, ends, land)
        yield weld._replace(far=None, corner=(180 - most, 180 - least))
    if stiffeners:
        row_land = min(depth, *_lands_of_rows(blade, stiffeners))
        yield _to_skin(blade, sizing, Site.STIFFENER, stiffeners, row_land)
        yield from _laps(blade, sizing, min(rib_land, row_land, lap_sizes(design).beside))
        yield from _miters(blade, sizing)


def on_the_skin(plate: Plate) -> list[RimCurve]:
    """Return the edges with which a rib or a stiffener stands on the skin."""
    return [edge for role, edge in plate.rim.items() if role.startswith("Front")]


def _to_skin(
    blade: Blade, sizing: Sizing, site: Site, plates: Sequence[Plate], land: float
) -> Weld:
    thicknesses = (blade.design.thickness, blade.design.rib_thickness)
    bead = sizing.fillet(thicknesses, land)
    runs = [Run(p.role, sum([edge.length() for edge in on_the_skin(p)])) for p in plates]
    washer = washer_radius(blade.design)
    is_near = _nearest_bolt(blade, plates) < washer + (bead.leg if bead else 0.0)
    shown = plates[len(plates) // 2]
    edge = max(on_the_skin(shown), key=lambda edge: abs(edge.end - edge.start))
    return Weld(
        *(site, runs, _in_space(shown, edge), thicknesses, bead, bead),
        stitch=sizing.stitch(bead, runs),
        keep_off=round_up(washer, sizing.inches) if is_near else 0.0,
    )


def _in_space(plate: Plate, edge: RimCurve) -> Vec:
    point = point_on(edge, 0.5)
    return plate.frame.point(point.real, point.imag)


def _nearest_bolt(blade: Blade, plates: Sequence[Plate]) -> float:
    """Return the least distance from a bolt's axis, on the skin's back, to a face of a plate."""
    chain, distances = blade.weldment.chain, [math.inf]
    for panel, holes in zip(chain.panels, blade.parts.bolt_holes, strict=False):
        own = [*ribs_on(panel, plates), *stiffeners_on(panel, plates).values()]
        foot = chain.profile.neutral.strips[-1].frame_in(panel.frame)
        bolts = [foot.point(c.real, c.imag, -blade.design.thickness) for c in map(center_of, holes)]
        for plate in own:
            normal, half = plate.frame.normal, plate.thickness / 2
            middle = dot(plate.frame.origin, normal) + half
            distances += [abs(dot(bolt, normal) - middle) - half for bolt in bolts]
    return min(distances)


def _lands_of_ribs(blade: Blade, ribs: Sequence[Plate]) -> Iterator[float]:
    """Yield the room beside the ribs. Two that are neighbors share what lies between them."""
    design, chain = blade.design, blade.weldment.chain
    left_end, right_end = inner_ends(design, chain)
    for panel in chain.solved_panels:
        inner = [rib for rib in ribs_on(panel, ribs) if not is_end_rib(rib)]
        inner.sort(key=lambda rib: dot(rib.frame.origin, panel.frame.axis))
        for one, other in pairwise(inner):
            yield (beside(other)[0].offset + beside(one)[1].offset) / 2
        sides = (
            (panel.left_joint, panel.left, left_end),
            (panel.right_joint, panel.right, right_end),
        )
        for rib, (joint, side, end) in zip(inner[:1] + inner[-1:], sides, strict=False):
            if joint:
                yield -rib.past(side) - design.root_gap / 2
            else:
                yield -rib.past(end) / (2 if design.end_ribs else 1)


def _lands_of_rows(blade: Blade, stiffeners: Sequence[Plate]) -> list[float]:
    """Return the room on the skin under, between and over the rows of stiffeners."""
    chain, feet = blade.weldment.chain, {}
    for panel in chain.solved_panels:
        for row, plate in stiffeners_on(panel, stiffeners).items():
            feet[row] = complex(*plate.middle_in(panel.frame)[1:])
    surface, region = blade.weldment.backs[chain.center]
    levels = sorted(surface.layer.flatten(np.array([*feet.values()]))[0].tolist())
    (bottom, top), half = span_of(region.left, 1j), blade.design.rib_thickness / 2
    between = [(upper - lower) / 2 for lower, upper in pairwise(levels)]
    return [room - half for room in (levels[0] - bottom, *between, top - levels[-1])]


def _laps(blade: Blade, sizing: Sizing, land: float) -> Iterator[Weld]:
    """A stiffener that ends at a rib counts as a lap."""
    plates, runs, spots = blade.parts.plates, [], []
    for panel in blade.weldment.chain.panels:
        bars = stiffeners_on(panel, plates[STIFFENERS]).values()
        for bar, rib in product(bars, ribs_on(panel, plates.get(RIBS, []))):
            name = rib.role.removeprefix(panel.role)
            if blade.weldment.chain.symmetric and panel.side == "left":  # it has its twin's rim
                name = name.replace("Left", "Right")
            if edge := bar.rim.get(f"At{name}"):
                runs.append(Run(bar.role, edge.length()))
            elif edge := bar.rim.get(f"Slot{name}Bottom"):
                along, back, _ = bar.frame.coordinates(rib.frame.normal)
                length = bar.box.height * math.hypot(1.0, back / along)
                runs.append(Run(bar.role, length, is_crossing=not is_end_rib(rib)))
            else:
                continue
            spots.append(_in_space(bar, edge))
    if runs:
        thicknesses = (blade.design.rib_thickness,) * 2
        bead = sizing.fillet(thicknesses, land)
        yield Weld(Site.LAP, runs, spots[len(spots) // 3], thicknesses, bead, bead)


def _miters(blade: Blade, sizing: Sizing) -> Iterator[Weld]:
    """Each is welded first from the side to which it opens, which differs from row to row."""
    chain, thickness = blade.weldment.chain, blade.design.rib_thickness
    rows = [stiffeners_on(panel, blade.parts.plates[STIFFENERS]) for panel in chain.panels]
    runs, openings, spots = [], [], []
    for panel, (ours, theirs) in zip(chain.panels, pairwise(rows), strict=False):
        for row in sorted(ours.keys() & theirs.keys()):
            if (end := _end_of(ours[row], panel, 1)) and _end_of(theirs[row], panel, -1):
                normal = ours[row].frame.normal
                lean = math.asin(dot(panel.right.normal, normal)) * math.copysign(1.0, normal[2])
                openings.append(2 * abs(math.degrees(lean)))
                runs.append(Run(ours[row].role, end.length(), theirs[row].role, lean < _SQUARE))
                spots.append(_in_space(ours[row], end))
    if runs:
        groove = sizing.groove(thickness, blade.design.fit_clearance, openings)
        forms = (Form.V, Form.SEALING) if needs_a_v(thickness) else (Form.SQUARE, Form.SQUARE)
        near, far = map(Bead, forms)
        yield Weld(Site.MITER, runs, spots[0], (thickness, thickness), near, far, groove=groove)


def _end_of(stiffener: Plate, panel: Panel, way: int) -> RimCurve | None:
    """Return its end toward the right, or with −1 the left, unless it stops short of the miter."""
    is_turned_over = dot(stiffener.frame.axis, panel.right.normal) < 0
    return stiffener.rim.get("RightEnd" if (way > 0) != is_turned_over else "LeftEnd")
