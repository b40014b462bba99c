"""Lay slits along each fold and brake bend of a blank, so that it can be folded by hand.

Each line is worked on in a frame of its own, in which it is the x axis.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ...text import translate
from ..design import Design
from ..design.errors import LimitError
from ..geometry.curves import Curve, Floats, Line, Points, polyline
from ..geometry.vectors import Pose
from .blank import FlatBlank
from .by_hand import GRAVITY, plastic_moment
from .marks import bend_line
from .panels import loops_of
from .section import bend_radius, flat_between_folds, fold_angle
from .slits import SlitLine

# These sizes follow finite-element models of mild steel from 3 to 6 mm thick.
_USUAL_WIDTH, _SHORTEST_BRIDGE = 3.0, 8.0  # in mm
_WIDEST_PITCH, _CLOSEST_PITCH = 16, 3  # in bridges
_KERF_ROOM = 1.25  # a slit's least width, in kerfs: the torch needs a path inside it
_PAST_ZONE = 0.2  # in mm: a slit is this much wider than the bend zone, so no sliver is left
_CHORDS = 0.02  # in mm: how closely the plate's edges are followed

Span = tuple[float, float]


class _Edges(NamedTuple):
    """Straight steps along curves."""

    starts: Points
    ends: Points

    def seen_from(self, pose: Pose) -> _Edges:
        offset, turn = pose.inverse()
        return _Edges(offset + turn * self.starts, offset + turn * self.ends)


def bridge_length(design: Design) -> float:
    """Return the length of a bridge, which is also the least steel between a slit and an edge."""
    return max(_SHORTEST_BRIDGE, 2 * design.thickness, 2 * design.kerf)


def slit_width(design: Design, angle: float) -> float:
    """Return the width of the slits along a bend of this angle, in radians.

    A slit takes the whole bend zone, so its bridges can bend to the radius that the blank allows
    for. That radius counts as at least a thickness, so the fold never closes the slit.
    """
    thickness = design.thickness
    depth = max(design.bend_k_factor, 0.5) * thickness
    zone = angle * (max(bend_radius(design), thickness) + depth)
    usual = max(min(_USUAL_WIDTH, thickness), thickness / 2)
    return max(usual, _KERF_ROOM * design.kerf, zone + _PAST_ZONE)


def with_slits(design: Design, blank: FlatBlank) -> FlatBlank:
    """Return the blank with the slits that the design asks for, clear of all its other cuts."""
    if not design.slits:
        return blank
    _check_room(design, blank)
    folds: list[SlitLine] = []
    panels = []
    for index, flat in enumerate(blank.panels):
        edges = _edges_of(curve for loop in loops_of(flat, blank) for curve in loop)
        folds += _along_folds(design, blank, index, edges)
        panels.append(edges.seen_from(flat.pose.inverse()))
    bends = [_along_bend(design, blank, index, panels, folds) for index in range(len(blank.bends))]
    return blank.slit((*folds, *bends))


def _check_room(design: Design, blank: FlatBlank) -> None:
    if not design.thickness:
        cause = translate("Flatwing", "a plate with no thickness cannot be slit")
        raise LimitError(cause, "Slits")
    fold = blank.profile.neutral.arcs[0]
    pitch = flat_between_folds(design) + fold.top - fold.bottom
    if pitch - slit_width(design, fold_angle(design)) < bridge_length(design):
        cause = translate("Flatwing", "the flat between two folds is too short for their slits")
        raise LimitError(cause, "Folds", "Radius", "Thickness", "Slits")


def _along_folds(design: Design, blank: FlatBlank, index: int, panel: _Edges) -> Iterator[SlitLine]:
    """`panel` is in the panel's flat frame."""
    flat, angle = blank.panels[index], fold_angle(design)
    width, bridge = slit_width(design, angle), bridge_length(design)
    ribs = _edges_of(blank.ribs).seen_from(flat.pose)
    under_rib = max(bridge, design.rib_thickness) / 2
    for number, fold in enumerate(blank.profile.neutral.arcs, 1):
        pose = Pose(0.5j * (fold.top + fold.bottom))
        edges = panel.seen_from(pose)
        if not (ends := _crossings(edges)):
            continue
        runs = list(zip(ends[::2], ends[1::2], strict=True))
        blocked = _too_near(edges, width, bridge)
        blocked += [(x - under_rib, x + under_rib) for x in _crossings(ribs.seen_from(pose))]
        length = sum([last - first for first, last in runs])
        pitch = _pitch(design, length, min(_moments_of_sides(edges)))
        slits = _slits(_free(runs, blocked), width, bridge, pitch, flat.pose.then(pose))
        yield SlitLine(index, number, angle, length, width, slits)


def _along_bend(
    design: Design, blank: FlatBlank, index: int, panels: list[_Edges], folds: list[SlitLine]
) -> SlitLine:
    """`panels` are on the blank."""
    bend, line = blank.bends[index], bend_line(blank, index)
    pose, length = Pose(line.start, 1j * bend.across), line.length()
    width, bridge = slit_width(design, bend.bend.angle), bridge_length(design)
    blocked = _too_near(_beside_bend(blank, index, folds).seen_from(pose), width, bridge)
    moments = [_moment_of_area(*panel.seen_from(pose)) for panel in panels]
    lighter = min(abs(sum(moments[: index + 1])), abs(sum(moments[index + 1 :])))
    free = _free([(0.0, length)], blocked)
    slits = _slits(free, width, bridge, _pitch(design, length, lighter), pose)
    return SlitLine(index, 0, bend.bend.angle, length, width, slits)


def _beside_bend(blank: FlatBlank, index: int, folds: list[SlitLine]) -> _Edges:
    """Return all that a brake bend's slits must keep clear of, on the blank."""
    curves = [curve for loop in blank.outlines + blank.holes for curve in loop]
    left, right = blank.panels[index : index + 2]
    far_zones = ((left.cut.left_fold, left.pose), (right.cut.right_fold, right.pose))
    curves += [edge.placed(pose) for edge, pose in far_zones if edge]
    for line in folds:
        if line.fold == 1 and line.owner in (index, index + 1):
            nearest = line.slits[-1:] if line.owner == index else line.slits[:1]
            curves += [curve for loop in line._replace(slits=nearest).loops for curve in loop]
    return _edges_of(curves)


def _edges_of(curves: Iterable[Curve]) -> _Edges:
    starts, ends = [], []
    for curve in curves:
        if curve.chords(_CHORDS) == 1:
            starts.append(curve.start)
            ends.append(curve.end)
        else:
            points = polyline(curve, _CHORDS).tolist()
            starts += points[:-1]
            ends += points[1:]
    return _Edges(np.array(starts), np.array(ends))


def _crossings(edges: _Edges) -> list[float]:
    """Return where the edges cross the axis, from left to right."""
    crosses = (edges.starts.imag > 0) != (edges.ends.imag > 0)
    starts, ends = edges.starts[crosses], edges.ends[crosses]
    return sorted((starts + (ends - starts) * starts.imag / (starts - ends).imag).real.tolist())


def _too_near(edges: _Edges, width: float, bridge: float) -> list[Span]:
    """Return the stretches of the axis where a slit would come within a bridge of an edge."""
    reach, (starts, ends) = width / 2 + bridge, edges
    near = (np.minimum(starts.imag, ends.imag) < reach) & (
        np.maximum(starts.imag, ends.imag) > -reach
    )
    spans = []
    for start, end in zip(starts[near].tolist(), ends[near].tolist(), strict=True):
        first, last = sorted((_x_within(start, end, reach), _x_within(end, start, reach)))
        spans.append((first - bridge, last + bridge))
    return spans


def _x_within(point: complex, toward: complex, reach: float) -> float:
    """Return x where a step from a point first comes within reach of the axis."""
    if abs(point.imag) <= reach:
        return point.real
    step = toward - point
    return point.real + step.real * (math.copysign(reach, point.imag) - point.imag) / step.imag


def _free(runs: list[Span], blocked: list[Span]) -> Iterator[Span]:
    """Yield what is left of the runs."""
    blocked = sorted(blocked)
    for start, end in runs:
        for first, last in blocked:
            if start < first < end:
                yield start, first
            if first < end:
                start = max(start, last)
        if start < end:
            yield start, end


def _moments_of_sides(edges: _Edges) -> tuple[float, float]:
    """Return the first moments about the axis of the plate above it and of the plate below."""
    starts, ends = edges
    rise = (starts - ends).imag
    share: Floats = np.divide(starts.imag, rise, out=np.zeros(len(rise)), where=rise != 0)
    on_axis = (starts + (ends - starts) * share.clip(0, 1)).real
    above = _moment_of_area(*(np.where(each.imag > 0, each, on_axis) for each in edges))
    return above, above - _moment_of_area(starts, ends)


def _moment_of_area(starts: Points, ends: Points) -> float:
    """Return the first moment about the axis of the plate on the left of these steps."""
    first, last = starts.imag, ends.imag
    return float((starts - ends).real @ (first * (first + last) + last * last)) / 6


def _pitch(design: Design, length: float, moment_of_area: float) -> float:
    """Return the pitch of the bridges: closer where the plate's own weight would fold a line."""
    weight_moment = moment_of_area * design.thickness * design.density * GRAVITY * 1e-12  # N·m
    share = weight_moment / plastic_moment(design, length)
    return bridge_length(design) / min(max(share, 1 / _WIDEST_PITCH), 1 / _CLOSEST_PITCH)


def _slits(
    spans: Iterable[Span], width: float, bridge: float, pitch: float, pose: Pose
) -> tuple[Line, ...]:
    """Fill each span from end to end with equal slits, and return them on the blank."""
    slits, shortest = [], max(2 * width, bridge)
    for first, last in spans:
        room = last - first + bridge
        count = min(math.ceil(room / pitch - 1e-9), math.floor(room / (shortest + bridge)))
        for number in range(count):
            start = first + room * number / count + width / 2
            end = start + room / count - bridge - width
            slits.append(Line(pose.place(start), pose.place(end)))
    return tuple(slits)
