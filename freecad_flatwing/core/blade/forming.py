"""The blank on its way through the rolls and the brake.

Nothing here looks at the blade's planes: the part takes its shape from the flat outline, the roll
radius and the bend angles alone. That it then fits the planes is the proof of the blank.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..design import Design
from ..geometry.clipping import split_at_tangents
from ..geometry.curves import Arc, Curve, Floats, Line, Points, placed, span_of
from ..geometry.loops import Loop, divided, faces_of, split_at_level
from ..geometry.profile import Profile, Strip
from ..geometry.vectors import Frame, Pose, cross, dot, moved, scaled
from .bend import relief_arc, zone_profile
from .blank import FlatBend, FlatBlank, FlatPanel
from .chain import center_frame
from .panels import loops_of
from .slit_bends import bridges_of, with_notches

# Less of a stage than this counts as none: the radius would be too long for a CAD kernel.
_LEAST_STAGE = 1e-4
_PINCH = 2e-4  # in mm
_ON_THE_TABLE = Frame((0.0, 0.0, 0.0), (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))


class Patch(NamedTuple):
    """A part of the plate with one curvature: one strip of a panel, or a bend zone."""

    frame: Frame  # of its panel or its bend zone
    pose: Pose  # of its flat frame on the blank
    loops: list[Loop]  # in the flat frame: its rim, counterclockwise, then its holes
    strip: Strip

    def lift(self, flat: Points, depth: float) -> Floats:
        """Return where flat points lie in space, at a depth behind the working face."""
        section = self.strip.points(flat.imag, depth)
        coordinates = np.column_stack([flat.real, section.real, section.imag])
        return np.asarray(self.frame.origin + coordinates @ self.frame[1:])


def form(design: Design, blank: FlatBlank, roll: float, bend: float) -> list[list[Patch]]:
    """Return the patches of each piece, rolled and bent by fractions from 0 to 1.

    The flat blank lies face up in its own frame. It rises to the blade's frame as it is rolled.
    """
    roll, bend = settled(roll), settled(bend)
    profiles = [blank.profile.partly_formed(roll)] * len(blank.panels)
    return form_unevenly(design, blank, profiles, [bend] * len(blank.bends), roll, bend)


def settled(stage: float) -> float:
    """Return a fraction of forming, or 0 if it is too slight to model."""
    return stage if stage >= _LEAST_STAGE else 0.0


def form_unevenly(
    design: Design,
    blank: FlatBlank,
    profiles: Sequence[Profile],
    bends: Sequence[float],
    rise: float,
    closing: float,
) -> list[list[Patch]]:
    """Return the patches of each piece, given each panel's profile and each brake bend's fraction.

    `rise` is how far the blank has come up from the table, and `closing` how far its panels have
    moved to their places in the blade. Both run from 0 to 1.
    """
    upright = center_frame(design, blank.profile)
    center = _between(_ON_THE_TABLE, upright, rise)
    frames = [
        _between(center.shifted(flat.pose), flat.panel.frame.carried(upright, center), closing)
        for flat in blank.panels
    ]
    zones: list[Patch] = []
    if blank.bends:
        frames, zones = _braked(design, blank, bends, frames[blank.center])
    pieces = [
        [
            Patch(frame, flat.pose, face, strip)
            for strip, faces in zip(
                profile.neutral.strips, _faces(flat, blank, profile), strict=True
            )
            for face in faces
        ]
        for flat, frame, profile in zip(blank.panels, frames, profiles, strict=True)
    ]
    return [[patch for piece in (*pieces, zones) for patch in piece]] if blank.bends else pieces


def _braked(
    design: Design, blank: FlatBlank, stages: Sequence[float], center: Frame
) -> tuple[list[Frame], list[Patch]]:
    """Return each panel's frame and the bend zones between them, given the center's frame."""
    frames, zones = [_ON_THE_TABLE], []
    for index, (flat, stage) in enumerate(zip(blank.bends, stages, strict=True)):
        left, right = blank.panels[index : index + 2]
        pose = flat.pose.then(flat.bend.zone_pose)
        start = frames[-1].shifted(left.pose.inverse().then(pose))
        _, zone, next_lip = zone_profile(flat.bend, design).partly_formed(stage).neutral.strips
        if flat.bend.allowance:
            loops = [_zone_loop(flat, pose)]
            if (line := blank.slit_bend(index)) and line.slits:
                loops = bridges_of(loops[0], line, pose.inverse())
            zones += [Patch(start, pose, [loop], zone) for loop in loops]
        past_the_zone = pose.then(Pose(-1j * flat.bend.allowance))
        frames.append(next_lip.frame_in(start).shifted(past_the_zone.inverse().then(right.pose)))
    held = frames[blank.center]
    return (
        [frame.carried(held, center) for frame in frames],
        [zone._replace(frame=zone.frame.carried(held, center)) for zone in zones],
    )


def _zone_loop(flat: FlatBend, pose: Pose) -> Loop:
    top = placed(flat.top, pose.inverse())
    start = flat.bend.zone_pose.inverse().place(flat.bend.fold_start)
    end, center = start - 1j * flat.bend.allowance, -0.5j * flat.bend.allowance
    return relief_arc(start, end, center), Line(end, top[0].start), *top, Line(top[-1].end, start)


def _faces(flat: FlatPanel, blank: FlatBlank, profile: Profile) -> list[list[list[Loop]]]:
    """Return the faces that a panel has on each strip of the profile."""
    (rim, *holes), layer = loops_of(flat, blank), profile.neutral
    rim, back = with_notches(rim, flat, blank), flat.pose.inverse()
    for line in blank.slit_folds(blank.panels.index(flat)):
        holes += [placed(loop, back) for loop in line.loops]
    if not (holes or flat.notched or len(layer.tangents) > 1):  # no curve has to be divided
        return [[[tuple(loop)]] if loop else [] for loop in split_at_tangents(rim, layer)]
    for level in layer.tangents:
        holes = [_clear_of(hole, level) for hole in holes]
    parts, below = [], [rim, *holes]
    for level in layer.tangents:
        above, below = split_at_level(below, level)
        parts.append(above)
    slit_ends = {
        back.place(end) for line in blank.slit_lines for slit in line.slits for end in slit
    }
    return [
        faces_of([_in_short_arcs(loop, strip.flat_radius, slit_ends) for loop in loops])
        for strip, loops in zip(layer.strips, [*parts, below], strict=True)
    ]


def _in_short_arcs(loop: Loop, roll_radius: float, slit_ends: set[complex]) -> Loop:
    """Return the loop with its arcs divided into short ones.

    Each part must be short enough for one polynomial to follow it, and no two edges may share both
    their ends. The ends of a slit never do, and slits are many, so theirs may stay whole.
    """
    curves: list[Curve] = []
    for curve in loop:
        if isinstance(curve, Arc):
            turn = abs(curve.sweep) + 2 * curve.length() / roll_radius
            curves += divided(
                curve, max(1 if curve.center in slit_ends else 2, math.ceil(turn / 2))
            )
        else:
            curves.append(curve)
    return tuple(curves)


def _clear_of(hole: Loop, level: float) -> Loop:
    """Return a hole moved a hair off a level that it only touches.

    The CAD kernel takes no face whose hole touches its rim.
    """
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
