"""Each panel's share of the blank, as loops in the panel's own flat frame."""

from __future__ import annotations

import math

from ..geometry.curves import Curve, placed
from ..geometry.loops import Loop, encloses
from .bend import relief_arc
from .blank import FlatBend, FlatBlank, FlatPanel


def loops_of(flat: FlatPanel, blank: FlatBlank) -> list[Loop]:
    """Return a panel's rim, then its holes."""
    rim = rim_of(flat, blank)
    if not blank.holes:
        return [rim]
    back = flat.pose.inverse()
    inside = encloses(rim, [back.place(hole[0].start) for hole in blank.holes])
    return [
        rim,
        *(placed(hole, back) for hole, ours in zip(blank.holes, inside, strict=True) if ours),
    ]


def rim_of(flat: FlatPanel, blank: FlatBlank) -> Loop:
    """Return the loop around a panel. At a bend it runs around the relief and up the fold."""
    if flat.notched:
        return flat.notched
    region, left_fold, right_fold = flat.cut
    bends = {bend.joint: bend for bend in blank.bends}
    loop, lip_end = [*region.left, *region.floor, *region.right], blank.profile.neutral.tangents[0]
    if right_fold and flat.panel.right_joint:
        loop += _around_relief(
            loop[-1].end, right_fold.start, bends[flat.panel.right_joint], flat, lip_end, -1
        )
        loop.append(right_fold)
    loop += region.top
    if left_fold and flat.panel.left_joint:
        loop.append(left_fold)
        loop += _around_relief(
            left_fold.end, loop[0].start, bends[flat.panel.left_joint], flat, lip_end, 1
        )
    return tuple(loop)


def _around_relief(
    start: complex, end: complex, bend: FlatBend, flat: FlatPanel, lip_end: float, side: int
) -> list[Curve]:
    """Return a panel's share of a relief, in two arcs that meet where its lip ends."""
    if not bend.relief:
        return []
    center = flat.pose.inverse().place(bend.center)
    half_chord = math.sqrt(bend.bend.relief_radius**2 - (center.imag - lip_end) ** 2)
    crossing = complex(center.real + side * half_chord, lip_end)
    return [relief_arc(start, crossing, center), relief_arc(crossing, end, center)]
