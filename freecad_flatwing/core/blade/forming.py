"""The blank on its way through the rolls and the brake.

Nothing here looks at the blade's planes: the part takes its shape from the flat outline, the roll
radius and the bend angles alone. That it then fits the planes is the proof of the blank.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..design import Design
from ..geometry.clipping import split_at_tangent
from ..geometry.curves import Curve, Floats, Line, Points, placed
from ..geometry.vectors import Frame, Pose, cross, dot, moved, scaled
from .bend import relief_arc
from .blank import Blank, FlatBend, FlatPanel
from .chain import center_frame

# Less of a stage than this counts as none: the radius would be too long for a CAD kernel.
_LEAST_STAGE = 1e-4
_ON_THE_TABLE = Frame((0.0, 0.0, 0.0), (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))


class Patch(NamedTuple):
    """A part of the plate with one curvature: a lip, a rolled part or a bend zone."""

    frame: Frame
    pose: Pose  # of its flat frame on the blank
    loop: list[Curve]  # counterclockwise, in the flat frame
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
        lip, rolled = split_at_tangent(_panel_loop(flat, blank))
        patches = [
            Patch(frame, flat.pose, lip),
            Patch(frame, flat.pose, rolled, design.k_factor * design.thickness, radius),
        ]
        pieces.append([patch for patch in patches if patch.loop])
    return [[patch for piece in (*pieces, zones) for patch in piece]] if blank.bends else pieces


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
            start, pose, _zone_loop(flat, pose) if allowance else [], neutral_depth, radius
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


def _zone_loop(flat: FlatBend, pose: Pose) -> list[Curve]:
    top = placed(flat.top, pose.inverse())
    start = flat.bend.zone_pose.inverse().place(flat.bend.fold_start)
    end, center = start - 1j * flat.bend.allowance, -0.5j * flat.bend.allowance
    return [relief_arc(start, end, center), Line(end, top[0].start), *top, Line(top[-1].end, start)]


def _panel_loop(flat: FlatPanel, blank: Blank) -> list[Curve]:
    region, left_fold, right_fold = flat.cut
    bends = {bend.joint: bend for bend in blank.bends}
    loop = [*region.left, *region.floor, *region.right]
    if right_fold and flat.panel.right_joint:
        loop += _around_relief(
            loop[-1].end, right_fold.start, bends[flat.panel.right_joint], flat, -1
        )
        loop.append(right_fold)
    loop += region.top
    if left_fold and flat.panel.left_joint:
        loop.append(left_fold)
        loop += _around_relief(left_fold.end, loop[0].start, bends[flat.panel.left_joint], flat, 1)
    return loop


def _around_relief(
    start: complex, end: complex, bend: FlatBend, flat: FlatPanel, side: int
) -> list[Curve]:
    """Return a panel's share of a relief, in two arcs that meet on its tangent line."""
    if not bend.relief:
        return []
    center = flat.pose.inverse().place(bend.center)
    crossing = complex(center.real + side * math.sqrt(bend.bend.relief_radius**2 - center.imag**2))
    return [relief_arc(start, crossing, center), relief_arc(crossing, end, center)]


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
