"""Where in the plane of θ and ω a blade can be built: the design panel's map.

Solving thousands of blades would take seconds, so this takes them all at once through the main
limits, sampling each seam at a few points. It is a guide, and never used to make a shape; the
tests hold it to the solver.
"""

from __future__ import annotations

from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..design import Design
from ..geometry.curves import Floats
from .chain import FLOOR, LEAST_REACH, STRAIGHT_JOINT, center_frame, joint_inputs, wing_sides
from .cutting import neutral_radius

_SAMPLES = np.linspace(0, 1, 7)[1:, None]
_MIRROR = np.array([[-1.0], [1.0], [1.0]])

Flags = NDArray[np.bool_]
# Vectors have a column for each blade. A frame is origin, axis, up and normal.
Frames = tuple[Floats, Floats, Floats, Floats]
Planes = tuple[Floats, Any]


class Verdict(IntEnum):
    NOT_AT_ALL = 0
    SEPARATE_PANELS = 1
    ONE_PIECE = 2


class _Panel(NamedTuple):
    frame: Frames
    inner: Planes
    outer: Planes


def survey(design: Design, angles: Floats, rotations: Floats) -> NDArray[np.int_]:
    """Return a `Verdict` for each ω (row) and θ (column) of the first joint, in degrees."""
    theta, omega = (grid.ravel() for grid in np.meshgrid(angles, rotations))
    center: Any = tuple(np.array(vector)[:, None] for vector in center_frame(design))
    top = (center[2], _dot(center[2], center[0]) + design.lip_length)
    builds, joins = np.ones(len(theta), dtype=bool), np.ones(len(theta), dtype=bool)
    with np.errstate(all="ignore"):
        right = _side(design, "right", center, theta, omega)
        left = right if design.wings == "Both" else _side(design, "left", center, theta, omega)
        for side, other in [(right, left)] if left is right else [(right, left), (left, right)]:
            normal, offset = other[0].outer
            side[0] = side[0]._replace(inner=(normal * _MIRROR, offset))
            feet = []
            for panel in side:
                fits, inner_foot, outer_foot = _clip(panel, top, design, 0.0)
                builds &= (
                    fits
                    & _clip(panel, top, design, design.thickness)[0]
                    & (panel.frame[1][0] > LEAST_REACH)
                )
                feet.append((inner_foot, outer_foot))
            for panel, wing, own, beyond in zip(side, side[1:], feet, feet[1:], strict=False):
                joins &= _dart_opens(
                    panel, wing.frame[0], top, np.minimum(own[1], beyond[0]), design
                )
    return (builds.astype(int) + (builds & joins)).reshape(len(rotations), len(angles))


def _dot(a: Floats, b: Floats) -> Floats:
    return np.asarray(a[0] * b[0] + a[1] * b[1] + a[2] * b[2])


def _side(design: Design, side: str, frame: Frames, theta: Floats, omega: Floats) -> list[_Panel]:
    """Return the center and one side's wings, as if on the right."""
    lean = np.radians(design.lip_angle)
    inputs = joint_inputs(design, side)
    end: Planes = (
        np.array([[1.0], [0.0], [0.0]]),
        design.width / wing_sides(design) if inputs else 0.0,
    )
    panels, inner = [], end
    for source in inputs:
        varies = source.angle_name == "WingAngle"
        half, turn = (
            np.radians(theta if varies else source.angle) / 2,
            np.radians(omega if varies else source.rotation),
        )
        origin, axis, up, normal = frame
        forward, upward = (
            up * np.cos(lean) + normal * np.sin(lean),
            up * np.sin(lean) - normal * np.cos(lean),
        )
        # The miter's normal, which is the old axis plus the new, divided by their common factor.
        miter = (axis * np.cos(half) + forward * np.sin(half)) * np.cos(turn / 2) + upward * np.sin(
            turn / 2
        )
        apex = origin + axis * source.length_before
        panels.append(_Panel(frame, inner, (miter, _dot(miter, apex))))
        axis, up, normal = (vector - 2 * miter * _dot(vector, miter) for vector in frame[1:])
        frame, inner = (apex, -axis, up, normal), (-miter, -_dot(miter, apex))
    return [*panels, _Panel(frame, inner, end)]


def _bound(plane: Planes, frame: Frames, radius: float, depth: float) -> Floats:
    """Return k, g(0), and the factors of cos φ − 1 and of sin φ, which is the lip's slope."""
    origin, axis, up, out = (_dot(plane[0], vector) for vector in frame)
    terms = (axis, origin - plane[1] - out * depth, -(radius + depth) * out, -(radius + depth) * up)
    return np.array(np.broadcast_arrays(*terms))


def _along(bound: Floats, edge: Floats) -> Floats:
    return np.asarray(bound - edge * bound[0] / edge[0])


def _value(bound: Floats, angle: Floats) -> Floats:
    return np.asarray(
        bound[1]
        + np.where(
            angle < 0, bound[3] * angle, bound[2] * (np.cos(angle) - 1) + bound[3] * np.sin(angle)
        )
    )


def _root(bound: Floats, sign: int) -> Floats:
    """Return the first angle where g rises (sign 1) or falls (−1) through zero, or NaN."""
    _, start, cosine, sine = bound
    on_arc = np.arctan2(sine, cosine) - sign * np.arccos((cosine - start) / np.hypot(cosine, sine))
    is_on_lip = (sign * sine > 0) & (sign * start >= 0)
    return np.asarray(np.where(is_on_lip, -start / sine, on_arc % (2 * np.pi)))


def _clip(
    panel: _Panel, top_plane: Planes, design: Design, depth: float
) -> tuple[Flags, Floats, Floats]:
    """Return whether the panel has four sides, and the angles at the feet of two."""
    planes = (panel.inner, panel.outer, (np.array(FLOOR.normal)[:, None], 0.0), top_plane)
    inner, outer, floor, top = (
        _bound(plane, panel.frame, design.radius, depth) for plane in planes
    )
    overs, unders = ([_along(cap, side) for side in (inner, outer)] for cap in (top, floor))
    heads, feet = [_root(over, -1) for over in overs], [_root(under, 1) for under in unders]
    first, last = np.minimum(*heads), np.maximum(*feet)
    width = _along(outer, inner)
    fits = (_value(width, first) < 0) & (_value(width, first + (last - first) * _SAMPLES) < 0).all(
        axis=0
    )
    for over, under, head, foot in zip(overs, unders, heads, feet, strict=True):
        leaves, rises = _root(over, 1), _root(under, -1)
        fits = fits & (head < foot) & (_value(under, head) < 0)
        fits &= ~((first < leaves) & (leaves < foot)) & ~((head < rises) & (rises < last))
    return fits, feet[0], feet[1]


def _dart_opens(panel: _Panel, apex: Floats, top: Planes, foot: Floats, design: Design) -> Flags:
    axis, up, out = (_dot(panel.outer[0], vector) for vector in panel.frame[1:])
    half_bend, thickness = np.arcsin(out), design.thickness
    inside = (design.bend_radius or thickness) if thickness else 0.0
    center = half_bend * (inside + design.bend_k_factor * thickness) - inside * np.tan(half_bend)
    relief = design.relief_diameter / 2 or thickness
    angle = foot * _SAMPLES
    cos, sin = np.cos(angle), np.sin(angle)
    tilt = out * cos + up * sin
    crossing = (
        design.radius * (tilt - out)
        + thickness * np.minimum(tilt, 0)
        - up * neutral_radius(design) * angle
    )
    opens = (crossing - design.root_gap / 2 < center * np.hypot(axis, up)).all(axis=0)
    has_lip = (_dot(top[0], apex) - top[1] < -relief) & (apex[2] > relief)
    return np.asarray((np.hypot(up, out) < STRAIGHT_JOINT) | ((out > 0) & opens & has_lip))
