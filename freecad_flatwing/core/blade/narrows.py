"""Where a blank is narrow: the slots that a torch must pass, and the necks that hold it."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ...text import translate
from ..design import Design
from ..design.errors import LimitError, OnePieceError
from ..design.figures import figure, length_figure
from ..design.units import Unit
from ..geometry.curves import Arc, Curve, Line, box_of, cross2d, dot2d, span_of
from ..geometry.gaps import Gap, clearance, narrowest_gap, polygon_of, widest_circle
from ..geometry.overlap import BendBorder, PlacedEdges
from .blank import FlatBlank, FlatPanel

# Where no closed form serves, slots are measured on chords this close to the edges, in mm.
_CHORDS = 0.005
_NECK = 2.0  # in thicknesses: a narrower one is noted


class Slot(NamedTuple):
    """A narrow place that the torch must pass: a dart, a hole, a notch or a slit."""

    width: float
    is_dart: bool


def narrowest_slot(blank: FlatBlank) -> Slot | None:
    """Return the slot or hole that sets the widest kerf, or None if any kerf will do."""
    slots = [Slot(blank.spacing, False)] if blank.spacing else []
    darts = _dart_width(blank) if blank.bends else math.inf
    if blank.bends:
        slots.append(Slot(darts, True))
    if blank.is_notched or (blank.bends and darts and _may_come_nearer(blank, darts)):
        gaps = [
            narrowest_gap(polygon_of(loop, _CHORDS), darts - 2 * _CHORDS) for loop in blank.outlines
        ]
        slots += [Slot(gap.width, not blank.is_notched) for gap in gaps if gap]
    slots += [Slot(line.width, False) for line in blank.slit_lines if line.slits]
    narrowest = min(slots, default=None)
    for loop in blank.holes:
        if not (narrowest and _is_wider(loop, narrowest.width - _CHORDS)):
            slot = Slot(_hole_width(loop), False)
            narrowest = min(narrowest or slot, slot)
    return narrowest


def check_kerf(design: Design, blank: FlatBlank) -> None:
    if not design.kerf or not (slot := narrowest_slot(blank)) or slot.width >= design.kerf - 1e-9:
        return
    if slot.is_dart:
        text = translate("Flatwing", "a dart narrows to {}, which a kerf of {} would leave uncut")
    else:
        text = translate("Flatwing", "a hole or notch is {} wide, which a kerf of {} cannot cut")

    def cause(inches: bool) -> str:
        return text.format(slot_figure(slot.width, inches), length_figure(design.kerf, inches))

    if slot.is_dart:
        raise OnePieceError(cause, "RootGap", "ReliefDiameter", "Kerf")
    raise LimitError(cause, "Kerf")


def slot_under(kerf: float, outline: Sequence[Curve], holes: Sequence[Sequence[Curve]]) -> float:
    """Return the width of a plate's narrowest hole or notch if a kerf cannot cut it, or else 0."""
    notch = narrowest_gap(polygon_of(outline, _CHORDS), kerf - 2 * _CHORDS)
    widths = [*map(_hole_width, holes), notch.width if notch else kerf]
    return min(widths) if min(widths) < kerf - 1e-9 else 0.0


def kerf_advice(slot: Slot | None, inches: bool) -> str:
    if not slot:
        return ""
    sentence = translate("Flatwing", "The narrowest slot is {}; a wider kerf leaves plate uncut.")
    return sentence.format(slot_figure(slot.width, inches))


def slot_figure(width: float, inches: bool) -> str:
    """Return a slot's width rounded down, so that a kerf of that figure passes."""
    step = 0.0254 if inches else 0.01
    return figure(math.floor(width / step + 1e-6) * step, Unit.LENGTH, inches)


def _is_wider(hole: Sequence[Curve], width: float) -> bool:
    """Return True if a hole is nearly convex and holds a wider circle, which is quick to tell."""
    corners = [curve.start for curve in hole]
    if len(corners) < 3:
        return False
    sides = [curve.end - curve.start for curve in hole]
    # The polygon of its corners may turn outward, and so may its arcs; neither does by much.
    outward = sum(max(cmath.phase(b / a), 0.0) for a, b in pairwise([*sides, sides[0]]))
    outward += sum(max(curve.sweep, 0.0) for curve in hole if isinstance(curve, Arc))
    middle = sum(corners) / len(corners)
    room = min(
        cross2d(side, corner - middle) / abs(side)
        for corner, side in zip(corners, sides, strict=True)
    )
    return 2 * room - outward * sum(map(abs, sides)) / 2 > width


def _hole_width(loop: Sequence[Curve]) -> float:
    if len(loop) == 1 and isinstance(loop[0], Arc):
        return 2 * loop[0].radius
    if _is_rectangle(loop):  # as each bolt hole is, so it must be quick
        return min(curve.length() for curve in loop)
    points = polygon_of(loop, _CHORDS)
    widest = widest_circle(points)
    waist = narrowest_gap(points, widest)
    return waist.width if waist else widest


def _is_rectangle(loop: Sequence[Curve]) -> bool:
    if len(loop) != 4 or not all(isinstance(curve, Line) for curve in loop):
        return False
    a, b, c, d = (curve.start for curve in loop)
    return abs(a + c - b - d) + abs(abs(a - c) - abs(b - d)) < 1e-9


def _dart_width(blank: FlatBlank) -> float:
    """Return the narrowest width of any dart. Its edges are mirror images in the bend line."""
    reaches = (
        BendBorder(bend.center, bend.across).crossed_by(
            PlacedEdges(left.cut.region.right, left.pose)
        )
        for left, bend in zip(blank.panels, blank.bends, strict=False)
    )
    return max(-2 * max(reaches), 0.0)


def _may_come_nearer(blank: FlatBlank, width: float) -> bool:
    """Return whether anything but a dart's seams might lie within half that of its bend line."""
    corners = []
    for flat in blank.panels if len(blank.panels) > 3 else ():
        box = box_of(flat.cut.region.loop)
        corners.append([flat.pose.place(complex(x, y)) for x in box[:2] for y in box[2:]])
    limit = 1e-6 - width / 2
    for index, bend in enumerate(blank.bends):
        for other, flat in enumerate(blank.panels):
            wall = BendBorder(bend.center, bend.across if other <= index else -bend.across)
            if corners and all(dot2d(c - wall.point, wall.across) < limit for c in corners[other]):
                continue
            left, floor, right, _ = flat.cut.region
            # The dart's own two edges do not count.
            edges = floor + (() if other == index + 1 else left) + (() if other == index else right)
            if wall.crossed_by(PlacedEdges(edges, flat.pose)) > limit:
                return True
    return False


def narrow_neck(design: Design, blank: FlatBlank) -> Gap | None:
    """Return the narrowest neck or bridge of the outline, if it is under two thicknesses wide."""
    limit = _NECK * design.thickness
    if not limit or not (
        blank.is_notched or any(_may_be_narrow(f, blank, limit) for f in blank.panels)
    ):
        return None
    necks = [narrowest_gap(polygon_of(loop, limit / 100)[::-1], limit) for loop in blank.outlines]
    return min(filter(None, necks), key=lambda neck: neck.width, default=None)


def _may_be_narrow(flat: FlatPanel, blank: FlatBlank, limit: float) -> bool:
    left, floor, right, top = flat.cut.region
    if span_of(right, 1 + 0j)[0] - span_of(left, 1 + 0j)[1] < limit:
        return True
    if span_of(top, 1j)[0] - span_of(floor, 1j)[1] < limit:
        return True
    for bend in blank.bends:
        if bend.joint is flat.panel.left_joint or bend.joint is flat.panel.right_joint:
            center, radius = flat.pose.inverse().place(bend.center), bend.bend.relief_radius
            is_left = bend.joint is flat.panel.left_joint
            far_side, far_fold = (
                (right, flat.cut.right_fold) if is_left else (left, flat.cut.left_fold)
            )
            # The far side stops at its own relief, which bulges this way by less than its width.
            bulge = 2 * max(other.bend.relief_radius for other in blank.bends) if far_fold else 0.0
            room = min(
                clearance(center, top + floor),
                clearance(center, far_side) - bulge,
                clearance(bend.center, bend.top),
            )
            if room - radius < limit:
                return True
    return False
