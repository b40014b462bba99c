"""The plate beside and within a slit brake bend.

Its slits are wider than the bend zone. So each takes a notch out of both lips, and all that is left
of the zone is its bridges.
"""

from __future__ import annotations

import math

from ..geometry.curves import Curve, Line, cross2d, dot2d
from ..geometry.loops import Loop
from ..geometry.vectors import Pose
from .bend import relief_arc
from .blank import FlatBlank, FlatPanel
from .slits import SlitLine


def with_notches(rim: Loop, flat: FlatPanel, blank: FlatBlank) -> Loop:
    """Return a panel's rim with the notches that the slits of its bends make."""
    index, back = blank.panels.index(flat), flat.pose.inverse()
    for edge, bend in ((flat.cut.left_fold, index - 1), (flat.cut.right_fold, index)):
        if edge and (line := blank.slit_bend(bend)) and line.slits:
            place = rim.index(edge)
            rim = (*rim[:place], *_notched(edge, line, back), *rim[place + 1 :])
    return rim


def bridges_of(zone: Loop, line: SlitLine, pose: Pose) -> list[Loop]:
    """Return what a bend's slits leave of its zone. `pose` takes them into the zone's frame.

    The zone's loop runs across its relief, up its right edge, across its top and down its left.
    """
    relief, right, *top, left = zone
    half = (left.start.imag - right.start.imag) / 2
    past_center = math.sqrt((line.width / 2) ** 2 - half**2)
    bottoms: list[Curve] = [relief]
    tops: list[list[Curve]] = []
    for first, last in (slit.placed(pose) for slit in line.slits):
        low, high = first - past_center, last + past_center
        tops.append([relief_arc(low - 1j * half, low + 1j * half, first)])
        bottoms.append(relief_arc(high + 1j * half, high - 1j * half, last))
    return [
        (bottom, Line(bottom.end, upper[0].start), *upper, Line(upper[-1].end, bottom.start))
        for bottom, upper in zip(bottoms, [*tops, top], strict=True)
    ]


def _notched(edge: Line, line: SlitLine, pose: Pose) -> list[Curve]:
    """Return an edge of a bend zone, which has its lip on the left, led around each slit."""
    way, radius = (edge.end - edge.start) / edge.length(), line.width / 2
    centers = sorted(
        (pose.place(end) for slit in line.slits for end in slit), key=lambda end: dot2d(end, way)
    )
    half = cross2d(way, edge.start - centers[0])
    to_edge = complex(math.sqrt(radius**2 - half**2), half)
    curves: list[Curve] = []
    point = edge.start
    for first, last in zip(centers[::2], centers[1::2], strict=True):
        side = Line(first + 1j * way * radius, last + 1j * way * radius)
        enters, leaves = first - way * to_edge.conjugate(), last + way * to_edge
        curves += [Line(point, enters), relief_arc(enters, side.start, first), side]
        curves.append(relief_arc(side.end, leaves, last))
        point = leaves
    return [*curves, Line(point, edge.end)]
