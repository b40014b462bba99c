"""A flat part with square-cut edges, and the rule that keeps it inside a plane."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ..geometry.curves import Arc, Box, Line, area_of, box_of, dot2d, span_of
from ..geometry.loops import Loop
from ..geometry.oval import Oval
from ..geometry.profile import SNAP
from ..geometry.vectors import Frame, Plane, Vec, dot, mirrored_in_x, moved, scaled

RimCurve = Line | Arc | Oval
_FIT = 0.005  # in mm: how closely the cut file's arcs follow an ellipse


@dataclass(frozen=True)
class Plate:
    """A flat part. It lies in the plane of its frame, and reaches from there along the normal."""

    role: str  # stays as the blade changes, such as "CenterRib2"
    name: str  # as a parts list has it, such as "center rib"
    frame: Frame
    thickness: float
    rim: dict[str, RimCurve]  # counterclockwise, each edge under its role
    holes: tuple[Loop, ...] = ()  # clockwise
    material: str = ""  # with a density, if it is not the skin's
    density: float = 0.0

    @cached_property
    def outline(self) -> Loop:
        """The rim as it is cut: lines and arcs."""
        runs = (edge.arcs(_FIT) if isinstance(edge, Oval) else [edge] for edge in self.rim.values())
        return tuple(curve for run in runs for curve in run)

    @cached_property
    def box(self) -> Box:
        return box_of(self.outline)

    @cached_property
    def area(self) -> float:
        return sum(map(area_of, (self.outline, *self.holes)))

    @property
    def cut_length(self) -> float:
        return sum(curve.length() for loop in (self.outline, *self.holes) for curve in loop)

    def mass(self, skin_density: float) -> float:
        return self.area * self.thickness * (self.density or skin_density) * 1e-9

    def reach(self, direction: Vec) -> float:
        """Return the greatest coordinate of any of its points along a unit direction."""
        x, y, z = self.frame.coordinates(direction)
        slope = math.hypot(x, y)
        across = span_of(self.outline, complex(x, y) / slope)[1] * slope if slope > 1e-12 else 0.0
        return dot(self.frame.origin, direction) + across + max(z, 0.0) * self.thickness

    def past(self, plane: Plane) -> float:
        """Return how far it reaches through a plane; negative if it stays inside."""
        return self.reach(plane.normal) - plane.offset

    def middle_in(self, frame: Frame) -> Vec:
        """Return its origin, halfway through its thickness, in another frame's coordinates."""
        middle = self.frame.point(0.0, 0.0, self.thickness / 2)
        return frame.coordinates(moved(middle, frame.origin, -1))

    def twin(self, role: str, name: str, frame: Frame) -> Plate:
        """Return the same flat part in another place. It is measured once for both."""
        twin = replace(self, role=role, name=name, frame=frame)
        vars(twin).update(outline=self.outline, box=self.box, area=self.area)
        return twin

    def mirrored(self) -> Plate:
        """Return its twin on the left: the same flat part, the other side up."""
        _, axis, up, normal = self.frame
        origin = self.frame.point(0.0, 0.0, self.thickness)
        frame = Frame(*map(mirrored_in_x, (origin, axis, up, scaled(normal, -1))))
        role, name = self.role.replace("Right", "Left"), self.name.replace("right", "left")
        return self.twin(role, name, frame)


class HalfPlane(NamedTuple):
    """The points of a flat frame that lie no further than `offset` along the unit `normal`."""

    normal: complex
    offset: float

    def room_at(self, point: complex) -> float:
        return self.offset - dot2d(point, self.normal)

    def x_at(self, y: float) -> float:
        return (self.offset - y * self.normal.imag) / self.normal.real


def half_plane(plane: Plane, frame: Frame, depth: float, margin: float = 0.0) -> HalfPlane | None:
    """Return where a fiber from the frame's plane, so far along its normal, stays in a plane.

    Return None if the two planes are parallel.
    """
    x, y, z = frame.coordinates(plane.normal)
    if (slope := math.hypot(x, y)) < 1e-9:
        return None
    room = plane.offset - dot(frame.origin, plane.normal) - max(z * depth, 0.0) - margin
    return HalfPlane(complex(x, y) / slope, room / slope)


def clipped(
    rim: dict[str, Line], role: str, plane: Plane, frame: Frame, thickness: float
) -> dict[str, Line]:
    """Return the part of a convex plate whose whole fibers lie inside a plane.

    The new edge, if there is one, gets the role.
    """
    if not (limit := half_plane(plane, frame, thickness)):
        deepest = max(dot(frame.point(0.0, 0.0, z), plane.normal) for z in (0.0, thickness))
        return rim if deepest <= plane.offset + SNAP else {}
    corners: dict[str, complex] = {}  # at which each edge starts
    for name, (start, end) in rim.items():
        first, last = limit.room_at(start), limit.room_at(end)
        if first >= -SNAP and last >= -SNAP:
            corners[name] = start
        elif first > SNAP:
            corners[name], corners[role] = start, start + (end - start) * first / (first - last)
        elif first >= -SNAP:
            corners[role] = start
        elif last > SNAP:
            corners[name] = start + (end - start) * first / (first - last)
    return dict(zip(corners, polygon(*corners.values()), strict=True)) if len(corners) > 2 else {}


def numbered_rim(outline: Loop) -> dict[str, RimCurve]:
    """Return the rim for an outline of lines and arcs whose edges have no roles."""
    return {f"Edge{n}": edge for n, edge in enumerate(outline, 1) if isinstance(edge, Line | Arc)}


def polygon(*corners: complex) -> tuple[Line, ...]:
    return tuple(map(Line, corners, corners[1:] + corners[:1]))
