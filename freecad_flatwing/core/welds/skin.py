"""The butt welds that close the skin: its seams and its slits."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..blade.weldment import Face
from ..geometry.curves import Curve
from ..geometry.vectors import Vec
from ..solving.solver import Blade
from .weld import Bead, Form, Groove, Run, Site, Sizing, Weld, needs_a_v

_HALFWAY = np.array([0.5])


def seam_welds(blade: Blade, sizing: Sizing) -> list[Weld]:
    """Each seam is welded from the side to which its miter opens."""
    design, weldment = blade.design, blade.weldment
    lip_end = weldment.chain.profile.working_face.tangents[0]
    alike: dict[tuple[bool, float], Weld] = {}
    for joint, face in zip(weldment.chain.joints, weldment.fronts, strict=False):
        seam = [
            curve
            for curve in face.region.right
            if design.separate_panels or (curve.start + curve.end).imag < 2 * lip_end
        ]
        least, most = (2 * lean for lean in leans(face, seam, joint.miter.normal))
        is_behind = least + most > 0
        openings = (least, most) if is_behind else (-most, -least)
        groove = sizing.groove(design.thickness, design.root_gap, openings, is_behind)
        runs = [Run(joint.role, sum([curve.length() for curve in seam]))]
        if (other := alike.get(key := (is_behind, groove.bevel))) and other.groove:
            both = (*other.groove.opening, *openings)
            groove, runs = groove._replace(opening=(min(both), max(both))), [*other.runs, *runs]
        alike[key] = _butt(Site.SEAM, runs, middle_of(face, seam), design.thickness, groove)
    return list(alike.values())


def slit_welds(blade: Blade, sizing: Sizing) -> Iterator[Weld]:
    """A fold opens its slits behind, but those in thin plate can be filled from the front."""
    design, lines = blade.design, [line for line in blade.blank.slit_lines if line.slits]
    if not lines:
        return
    is_behind = needs_a_v(design.thickness)
    openings = [math.degrees(line.angle if is_behind else -line.angle) for line in lines]
    neutral = design.bend_k_factor * design.thickness
    gap = min(line.width - line.angle * neutral for line in lines)
    groove = sizing.groove(design.thickness, gap, openings, is_behind)
    runs = [Run("", length) for line in lines for length in line.slit_lengths]
    face = blade.weldment.fronts[blade.weldment.chain.center]
    folds = face.surface.layer.arcs
    left, right = face.region.top[-1].end.real, face.region.top[0].start.real
    spot = face.surface.point(complex(0.6 * left + 0.4 * right, folds[len(folds) // 2].top))
    yield _butt(Site.SLIT, runs, spot, design.thickness, groove)


def _butt(site: Site, runs: Sequence[Run], spot: Vec, thickness: float, groove: Groove) -> Weld:
    """The working face always gets a run, since a stiffener may cover the joint's back."""
    is_thick = needs_a_v(thickness)
    near = Bead(Form.V if is_thick else Form.SQUARE, is_flush=not groove.is_behind)
    far = Bead(Form.SEALING, is_flush=groove.is_behind) if is_thick or groove.is_behind else None
    return Weld(site, runs, spot, (thickness, thickness), near, far, groove=groove)


def leans(face: Face, edge: Sequence[Curve], direction: Vec) -> tuple[float, float]:
    """Return the least and the most degrees that the face looks toward a direction, on an edge."""
    _, up, out = face.surface.frame.coordinates(direction)
    layer, levels = face.surface.layer, (edge[0].start.imag, edge[-1].end.imag)
    strips = map(layer.strip_at, levels)
    first, last = sorted(s.angle + s.turned_at(at) for s, at in zip(strips, levels, strict=True))
    peak = first + (math.atan2(up, out) - first) % math.pi
    turns = (first, last, min(peak, last))
    angles = [math.degrees(math.asin(up * math.sin(a) + out * math.cos(a))) for a in turns]
    return min(angles), max(angles)


def middle_of(face: Face, edge: Sequence[Curve]) -> Vec:
    """Return a point of an edge, about halfway along it."""
    level = (edge[0].start + edge[-1].end).imag / 2
    curve = min(edge, key=lambda curve: abs((curve.start + curve.end).imag / 2 - level))
    return face.surface.point(complex(curve.points(_HALFWAY)[0]))
