"""The blank on its way through the rolls and the brake.

Nothing here looks at the blade's planes: the part takes its shape from the flat outline, the roll
radius and the bend angles alone. That it then fits the planes is the proof of the blank.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..design import Design
from ..geometry.clipping import split_at_tangents
from ..geometry.curves import Arc, Curve, Floats, Line, Points, placed, span_of
from ..geometry.loops import Loop, divided, faces_of, split_at_level
from ..geometry.vectors import Frame, Pose, cross, dot, moved, scaled
from .bend import relief_arc
from .blank import Blank, FlatBend, FlatPanel
from .chain import center_frame
from .panels import loops_of

# Less of a stage than this counts as none: the radius would be too long for a CAD kernel.
_LEAST_STAGE = 1e-4
_PINCH = 2e-4  # in mm
_ON_THE_TABLE = Frame((0.0, 0.0, 0.0), (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))


class Patch(NamedTuple):
    """A part of the plate with one curvature: a lip, a rolled part, a foot or a bend zone."""

    frame: Frame
    pose: Pose  # of its flat frame on the blank
    loops: list[Loop]  # in the flat frame: its rim, counterclockwise, then its holes
    neutral_depth: float = 0.0
    neutral_radius: float = math.inf

    @property
    def is_flat(self) -> bool:
        return self.neutral_radius == math.inf

    def radius_at(self, depth: float) -> float:
        return self.neutral_radius - self.neutral_depth + depth

    def lift(self, flat: Points, depth: float) -> Floats:
        """Return where points of the blank lie in space, at a depth behind the working face."""
        up, out = flat.imag, np.full(len(flat), -depth)
        if not self.is_flat:
            angle, radius = flat.imag / self.neutral_radius, self.radius_at(depth)
            up, out = radius * np.sin(angle), out + 2 * radius * np.sin(angle / 2) ** 2
        return np.asarray(
            self.frame.origin + np.column_stack([flat.real, up, out]) @ self.frame[1:]
        )


def form(design: Design, blank: Blank, roll: float, bend: float) -> list[list[Patch]]:
    """Return the patches of each piece, rolled and bent by fractions from 0 to 1.

    The flat blank lies face up in its own frame. It rises to the blade's frame as it is rolled.
    """
    roll, bend = (stage if stage >= _LEAST_STAGE else 0.0 for stage in (roll, bend))
    upright = center_frame(design)
    center = _between(_ON_THE_TABLE, upright, roll)
    if blank.bends:
        frames, zones = _braked(design, blank, bend, center)
    else:
        zones = []
        frames = [
            _between(center.shifted(flat.pose), flat.panel.frame.carried(upright, center), bend)
            for flat in blank.panels
        ]
    radius = blank.neutral_radius / roll if roll else math.inf
    pieces = []
    for flat, frame in zip(blank.panels, frames, strict=True):
        lip, rolled, foot = _faces(flat, blank)
        curvature = design.k_factor * design.thickness, radius
        below = _past_the_arc(frame, -blank.foot_level, *curvature) if foot else frame
        pieces.append(
            [Patch(frame, flat.pose, face) for face in lip]
            + [Patch(frame, flat.pose, face, *curvature) for face in rolled]
            + [Patch(below, flat.pose, face) for face in foot]
        )
    return [[patch for piece in (*pieces, zones) for patch in piece]] if blank.bends else pieces


def _past_the_arc(frame: Frame, length: float, neutral_depth: float, radius: float) -> Frame:
    """Return the frame in which a panel's foot lies flat, at its own place in the panel."""
    if radius == math.inf:
        return frame
    return frame.rolled(radius - neutral_depth, length / radius).shifted(Pose(1j * length))


def _braked(
    design: Design, blank: Blank, stage: float, center: Frame
) -> tuple[list[Frame], list[Patch]]:
    """Return each panel's frame and the bend zones between them."""
    frames, zones = [_ON_THE_TABLE], []
    neutral_depth = design.bend_k_factor * design.thickness
    for left, right, flat in zip(blank.panels, blank.panels[1:], blank.bends, strict=False):
        angle, allowance = flat.bend.angle * stage, flat.bend.allowance
        pose = flat.pose.then(flat.bend.zone_pose)
        start = frames[-1].shifted(left.pose.inverse().then(pose))
        radius = allowance / angle if angle else math.inf
        zone = Patch(
            start, pose, [_zone_loop(flat, pose)] if allowance else [], neutral_depth, radius
        )
        origin = start.origin
        if allowance:
            zones.append(zone)
            origin = tuple(zone.lift(np.array([-1j * allowance]), 0.0)[0].tolist())
        cos, sin = math.cos(angle), math.sin(angle)
        end = Frame(origin, start.axis, start.direction(0, cos, -sin), start.direction(0, sin, cos))
        frames.append(end.shifted(pose.then(Pose(-1j * allowance)).inverse().then(right.pose)))
    held = frames[next(index for index, flat in enumerate(blank.panels) if flat.pose == Pose())]
    return (
        [frame.carried(held, center) for frame in frames],
        [zone._replace(frame=zone.frame.carried(held, center)) for zone in zones],
    )


def _zone_loop(flat: FlatBend, pose: Pose) -> Loop:
    top = placed(flat.top, pose.inverse())
    start = flat.bend.zone_pose.inverse().place(flat.bend.fold_start)
    end, center = start - 1j * flat.bend.allowance, -0.5j * flat.bend.allowance
    return relief_arc(start, end, center), Line(end, top[0].start), *top, Line(top[-1].end, start)


def _faces(flat: FlatPanel, blank: Blank) -> list[list[list[Loop]]]:
    """Return the faces of a panel's lip, those of its rolled part and those of its foot."""
    (rim, *holes), foot_level = loops_of(flat, blank), blank.foot_level
    if not (holes or flat.notched or foot_level > -math.inf):
        return [[[tuple(loop)]] if loop else [] for loop in split_at_tangents(rim, foot_level)]
    loops = [rim, *(_clear_of(_clear_of(hole, 0.0), foot_level) for hole in holes)]
    lip, below = split_at_level(loops, 0.0)
    return [
        faces_of([_in_short_arcs(loop, blank.neutral_radius) for loop in piece])
        for piece in (lip, *split_at_level(below, foot_level))
    ]


def _in_short_arcs(loop: Loop, roll_radius: float) -> Loop:
    """Divide each arc, so that one polynomial follows it and no other edge has both its ends."""
    curves: list[Curve] = []
    for curve in loop:
        if isinstance(curve, Arc):
            turn = abs(curve.sweep) + 2 * curve.length() / roll_radius
            curves += divided(curve, max(2, math.ceil(turn / 2)))
        else:
            curves.append(curve)
    return tuple(curves)


def _clear_of(hole: Loop, level: float) -> Loop:
    """Move a hole that only touches a level just off it: a kernel takes no face that is pinched."""
    low, high = span_of(hole, 1j)
    for gap, away in ((low - level, 1j), (level - high, -1j)):
        if abs(gap) < _PINCH:
            return placed(hole, Pose(away * (_PINCH - gap)))
    return hole


def _between(start: Frame, end: Frame, fraction: float) -> Frame:
    """Return the frame part of the way from one to another, turning about a fixed axis."""
    origin = moved(scaled(start.origin, 1 - fraction), end.origin, fraction)
    spin, trace = (0.0, 0.0, 0.0), 0.0
    for before, after in zip(start[1:], end[1:], strict=True):
        spin, trace = moved(spin, cross(before, after)), trace + dot(before, after)
    sine = math.hypot(*spin)
    pivot = scaled(spin, 1 / sine) if sine else spin
    angle = fraction * math.atan2(sine, trace - 1)
    axes = (
        moved(
            moved(scaled(axis, math.cos(angle)), cross(pivot, axis), math.sin(angle)),
            pivot,
            dot(pivot, axis) * (1 - math.cos(angle)),
        )
        for axis in start[1:]
    )
    return Frame(origin, *axes)
