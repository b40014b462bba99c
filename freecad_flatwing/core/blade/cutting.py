"""One panel as the cutter leaves it: square edges, root gaps, and room for its bends."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...text import translate
from ..design import Design
from ..design.errors import OnePieceError
from ..geometry.bounds import Bound, Section, bound_of
from ..geometry.clipping import Bounds, ClipError, Region, edge_of, find_corners
from ..geometry.curves import Line
from ..geometry.vectors import Plane, dot, moved
from .bend import Bend, seam_meets_relief
from .chain import FLOOR, Joint, Panel, arc_end

# The least plate, in mm, between a relief and the nearest edge.
_LIGAMENT = 0.01


class Cut(NamedTuple):
    """A panel in its own flat frame. At a bend, its side stops at the relief and a fold goes on."""

    region: Region
    left_fold: Line | None
    right_fold: Line | None

    def mirrored(self) -> Cut:
        region, left, right = self
        return Cut(
            region.mirrored(),
            right.mirrored() if right else None,
            left.mirrored() if left else None,
        )


class _Hinge(NamedTuple):
    """A bend in the flat frame of one of its two panels."""

    joint: Joint
    bend: Bend
    center: complex
    fold_start: complex


def neutral_radius(design: Design) -> float:
    return design.radius + design.k_factor * design.thickness


def apex_position(joint: Joint, panel: Panel) -> float:
    """Return how far along the panel's tangent line the joint's apex lies."""
    return dot(moved(joint.apex, panel.frame.origin, -1), panel.frame.axis)


def cut_panel(
    panel: Panel, top: Plane, design: Design, left_bend: Bend | None, right_bend: Bend | None
) -> Cut:
    radius = neutral_radius(design)
    section = Section(design.radius, 0.0, design.thickness, radius, arc_end(design))
    bounds = Bounds(
        bound_of(panel.left, panel.frame, section, *_margins(panel.left_joint, left_bend, design)),
        bound_of(
            panel.right, panel.frame, section, *_margins(panel.right_joint, right_bend, design)
        ),
        bound_of(FLOOR, panel.frame, section),
        bound_of(top, panel.frame, section),
    )
    left = right = None
    if left_bend and panel.left_joint:
        apex, seen = apex_position(panel.left_joint, panel), left_bend
        left = _Hinge(
            panel.left_joint,
            seen,
            apex - seen.center.conjugate(),
            apex - seen.fold_start.conjugate(),
        )
        _check_relief(left, bounds, bounds.right, right_bend, panel, design)
    if right_bend and panel.right_joint:
        apex, seen = apex_position(panel.right_joint, panel), right_bend
        right = _Hinge(panel.right_joint, seen, apex + seen.center, apex + seen.fold_start)
        _check_relief(right, bounds, bounds.left, left_bend, panel, design)

    try:
        left_top, left_floor, right_floor, right_top = find_corners(bounds, radius)
    except ClipError as error:
        raise panel.limit(error.defect) from None
    left_end = _seam_top(left, bounds.left, radius) if left else left_top
    right_end = _seam_top(right, bounds.right, radius) if right else right_top
    region = Region(
        edge_of(bounds.left, left_end, left_floor, radius),
        edge_of(bounds.floor, left_floor, right_floor, radius),
        edge_of(bounds.right, right_floor, right_end, radius),
        edge_of(bounds.top, right_top, left_top, radius),
    )
    return Cut(
        region,
        Line(left_top, left.fold_start) if left else None,
        Line(right.fold_start, right_top) if right else None,
    )


def _margins(joint: Joint | None, bend: Bend | None, design: Design) -> tuple[float, float]:
    """Return how far the lip and the arc stay clear of a side's plane."""
    gap = design.root_gap / 2 if joint else 0.0
    return (bend.setback * math.cos(bend.angle / 2) if bend else gap), gap


def _seam_top(hinge: _Hinge, seam: Bound, radius: float) -> complex:
    if not hinge.bend.relief_radius:
        return hinge.center
    return seam_meets_relief(seam, hinge.center, hinge.bend.relief_radius, radius)


def _check_relief(
    hinge: _Hinge,
    bounds: Bounds,
    far_side: Bound,
    far_bend: Bend | None,
    panel: Panel,
    design: Design,
) -> None:
    """Refuse a relief that breaks out of the panel, or an apex that lies outside it."""
    radius = neutral_radius(design)
    # No distance from a plane changes faster than this with distance in the flat.
    stretch = (design.radius + design.thickness) / radius
    reach = hinge.bend.relief_radius * stretch + _LIGAMENT
    position, angle = hinge.center.real, -hinge.center.imag / radius
    source = hinge.joint.source
    turn = (*source.turn_names, source.length_name)
    hole = ("ReliefDiameter",) if design.relief_diameter else ()

    def clears(bound: Bound, distance: float) -> bool:
        return bound.k * position + bound.at(angle) < -distance

    if not clears(bounds.top, reach):
        cause = translate(
            "Flatwing", "too little lip is left above the apex to join the {} to its neighbor"
        ).format(panel.title)
        raise OnePieceError(cause, *hole, "LipLength", *turn)
    if not clears(bounds.floor, reach):
        cause = translate("Flatwing", "the apex or relief of the {} reaches the floor").format(
            panel.title
        )
        raise OnePieceError(cause, *hole, "ArcAngle", *turn, "Thickness")
    if not clears(far_side, reach + (far_bend.relief_radius * stretch if far_bend else 0.0)):
        cause = translate("Flatwing", "the {} is too narrow for its relief").format(panel.title)
        raise OnePieceError(cause, *hole, *panel.suspects(), "Thickness")
