"""One panel as the cutter leaves it: square edges, root gaps, and room for its bends."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...text import translate
from ..design import Design
from ..design.errors import OnePieceError
from ..geometry.bounds import Bound, bound_of
from ..geometry.clipping import Bounds, ClipError, Region, edge_of, find_corners
from ..geometry.curves import Line
from ..geometry.profile import Layer
from ..geometry.vectors import dot, moved
from .bend import Bend, seam_meets_relief
from .chain import FLOOR, Chain, Joint, Panel

# The least plate, in mm, between a relief and the nearest edge.
_LIGAMENT = 0.01


class CutPanel(NamedTuple):
    """A panel's edges as they are cut, in its own flat frame.

    At a brake bend, the cut side stops at the relief. From there up, the panel ends at the edge of
    the bend zone, which is its `left_fold` or `right_fold`.
    """

    region: Region
    left_fold: Line | None
    right_fold: Line | None

    def mirrored(self) -> CutPanel:
        region, left, right = self
        return CutPanel(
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


def lip_corner(joint: Joint, panel: Panel, layer: Layer) -> complex:
    """Return where the end of a panel's lip meets a miter plane, in the panel's flat frame.

    If the lip ends on the tangent line, this is the joint's apex.
    """
    frame, level = panel.frame, layer.tangents[0]
    sideways, upward, _ = frame.coordinates(joint.miter.normal)
    apex = dot(moved(joint.apex, frame.origin, -1), frame.axis)
    return complex(apex - level * upward / sideways, level)


def cut_panel(
    panel: Panel, chain: Chain, design: Design, left_bend: Bend | None, right_bend: Bend | None
) -> CutPanel:
    layer = chain.profile.neutral
    bounds = Bounds(
        bound_of(panel.left, panel.frame, layer, *_margins(panel.left_joint, left_bend, design)),
        bound_of(panel.right, panel.frame, layer, *_margins(panel.right_joint, right_bend, design)),
        bound_of(FLOOR, panel.frame, layer),
        bound_of(panel.top, panel.frame, layer),
    )
    left = right = None
    if left_bend and panel.left_joint:
        corner = lip_corner(panel.left_joint, panel, layer)
        center, start = (corner - p.conjugate() for p in (left_bend.center, left_bend.fold_start))
        left = _Hinge(panel.left_joint, left_bend, center, start)
        _check_relief(left, bounds, bounds.right, right_bend, panel, design)
    if right_bend and panel.right_joint:
        corner = lip_corner(panel.right_joint, panel, layer)
        center, start = corner + right_bend.center, corner + right_bend.fold_start
        right = _Hinge(panel.right_joint, right_bend, center, start)
        _check_relief(right, bounds, bounds.left, left_bend, panel, design)

    try:
        left_top, left_floor, right_floor, right_top = find_corners(bounds)
    except ClipError as error:
        raise panel.limit(error.defect) from None
    left_end = _seam_top(left, bounds.left) if left else left_top
    right_end = _seam_top(right, bounds.right) if right else right_top
    region = Region(
        edge_of(bounds.left, left_end, left_floor),
        edge_of(bounds.floor, left_floor, right_floor),
        edge_of(bounds.right, right_floor, right_end),
        edge_of(bounds.top, right_top, left_top),
    )
    return CutPanel(
        region,
        Line(left_top, left.fold_start) if left else None,
        Line(right.fold_start, right_top) if right else None,
    )


def _margins(joint: Joint | None, bend: Bend | None, design: Design) -> tuple[float, float]:
    """Return how far the lip, and the plate below it, stay clear of a side's plane."""
    gap = design.root_gap / 2 if joint else 0.0
    return (bend.setback * math.cos(bend.angle / 2) if bend else gap), gap


def _seam_top(hinge: _Hinge, seam: Bound) -> complex:
    if not hinge.bend.relief_radius:
        return hinge.center
    return seam_meets_relief(seam, hinge.center, hinge.bend.relief_radius)


def _check_relief(
    hinge: _Hinge,
    bounds: Bounds,
    far_side: Bound,
    far_bend: Bend | None,
    panel: Panel,
    design: Design,
) -> None:
    """Refuse a relief that breaks out of the panel, or an apex that lies outside it."""
    layer = far_side.layer
    # No distance from a plane changes faster than this with distance in the flat.
    stretch = max([(arc.radius + layer.back) / arc.flat_radius for arc in layer.arcs])
    reach = hinge.bend.relief_radius * stretch + _LIGAMENT
    source = hinge.joint.source
    turn = (*source.turn_names, source.length_name)
    hole = ("ReliefDiameter",) if design.relief_diameter else ()

    def clears(bound: Bound, distance: float) -> bool:
        return bound.k * hinge.center.real + bound.at(hinge.center.imag) < -distance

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
