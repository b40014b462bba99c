"""A brake bend between two lips, with the relief hole that ends its dart."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

from ...text import translate
from ..design import Design
from ..design.errors import OnePieceError
from ..geometry.bounds import Bound, bound_of
from ..geometry.clipping import edge_of, point_on
from ..geometry.curves import Arc, Curve, dot2d
from ..geometry.profile import ArcPiece, FlatPiece, Profile
from ..geometry.vectors import Frame, Plane, Pose, dot
from .chain import Joint
from .section import bend_radius

# The least and the automatic relief, as multiples of what just clears the bend zone and the slot.
_LEAST_RELIEF, _AUTOMATIC_RELIEF = 1.1, 1.5
# A bend zone narrower than this, in mm, is too short an edge for a CAD kernel.
_NARROWEST_ZONE = 2e-5
_NO_BEND = 1e-12  # in radians: zero, but for rounding


class Bend(NamedTuple):
    """The sizes of one brake bend.

    Its points lie in the flat frame of the panel on its left, measured from `lip_corner`.
    """

    angle: float
    radius: float  # inside
    allowance: float  # the flat width of the bend zone
    setback: float  # what each lip gives up, from the miter line
    across: complex  # square to the bend line, toward the panel on the right
    relief_radius: float

    @property
    def center(self) -> complex:
        """The center of the relief, on the middle of the bend zone."""
        return (self.allowance / 2 - self.setback) * self.across

    @property
    def fold_start(self) -> complex:
        """The point where the left edge of the bend zone meets the relief."""
        half = self.allowance / 2
        return self.center + self.across * complex(
            -half, math.sqrt(self.relief_radius**2 - half**2)
        )

    @property
    def zone_pose(self) -> Pose:
        """The zone's own flat frame: x runs up its left edge, and the zone lies below y = 0."""
        return Pose(-self.setback * self.across, 1j * self.across)

    @property
    def next_pose(self) -> Pose:
        """The right panel's flat frame: the left one's, reflected across the middle of the zone."""
        return Pose(2 * self.center, self.across * self.across)

    def mirrored(self) -> Bend:
        """Return the same bend as the panel on its right has it, or its twin on the other side."""
        return self._replace(across=self.across.conjugate())


def plan_bend(joint: Joint, frame: Frame, design: Design) -> Bend:
    """Return the bend at a joint, given the frame of the panel on its left."""
    angle, thickness = joint.brake_angle, design.thickness
    radius = bend_radius(design) if thickness else 0.0
    allowance = angle * (radius + design.bend_k_factor * thickness)
    if angle < _NO_BEND or 0 < allowance < _NARROWEST_ZONE:
        cause = translate("Flatwing", "a one-piece blank overlaps itself at the apex")
        if angle >= _NO_BEND:
            cause = translate("Flatwing", "the brake bend is too slight to lay out")
        raise OnePieceError(cause, *joint.source.turn_names)
    setback = radius * math.tan(angle / 2)
    slope = complex(dot(joint.miter.normal, frame.axis), dot(joint.miter.normal, frame.up))
    bend = Bend(angle, radius, allowance, setback, slope / abs(slope), 0.0)

    zone_corner, slot_corner = -setback / bend.across.real, -design.root_gap / 2 / slope.real
    needed = max(abs(zone_corner - bend.center), abs(slot_corner - bend.center))
    if design.relief_diameter:
        return bend._replace(relief_radius=max(design.relief_diameter / 2, _LEAST_RELIEF * needed))
    return bend._replace(relief_radius=max(thickness, _AUTOMATIC_RELIEF * needed))


def seam_meets_relief(seam: Bound, center: complex, relief_radius: float) -> complex:
    """Return where a seam, going down from the end of the lip, leaves the relief."""
    inside = seam.layer.tangents[0]
    outside = inside - relief_radius - abs(center.imag - inside)
    level = (inside + outside) / 2
    for _ in range(60):  # Newton's method inside a bracket; it takes three or four steps
        point = complex(-seam.at(level) / seam.k, level)
        miss = abs(point - center) - relief_radius
        if abs(miss) < 1e-10:
            break
        inside, outside = (level, outside) if miss < 0 else (inside, level)
        downward = complex(seam.slope_at(level) / seam.k, -1.0)
        rate = dot2d(downward, point - center) / abs(point - center)
        step = level + miss / rate if rate > 0 else inside
        level = step if outside < step < inside else (inside + outside) / 2
    return point


def zone_profile(bend: Bend, design: Design) -> Profile:
    """Return the section across a bend, from one lip through the bend zone to the next lip."""
    zone = ArcPiece("Zone", bend.radius, bend.angle, design.bend_k_factor)
    return Profile([FlatPiece("Lip", 0.0), zone, FlatPiece("NextLip", 0.0)], design.thickness)


def zone_top(
    bend: Bend, frame: Frame, tops: tuple[Plane, Plane], design: Design
) -> tuple[Curve, ...]:
    """Return the top edge across the bend zone, right to left, in the zone's flat frame.

    `tops` are the top planes of the panels on its left and on its right. They meet in its middle.
    """
    if not bend.allowance:
        return ()
    layer = zone_profile(bend, design).neutral
    left = bound_of(tops[0], frame, layer)
    right = left if tops[0] == tops[1] else bound_of(tops[1], frame, layer)
    start, end = point_on(right, layer.tangents[1]), point_on(left, layer.tangents[0])
    if right is left:
        return edge_of(left, start, end)
    middle = point_on(left, -bend.allowance / 2)
    return edge_of(right, start, middle) + edge_of(left, middle, end)


def relief_arc(start: complex, end: complex, center: complex) -> Arc:
    """Return the clockwise arc between two points of a relief, which has the plate on its left."""
    return Arc(start, end, center, -(cmath.phase((start - center) / (end - center)) % math.tau))
