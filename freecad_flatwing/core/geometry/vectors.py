"""Points, planes and frames in space. Plain tuples: at this size they are faster than numpy."""

from __future__ import annotations

import math
from typing import NamedTuple

Vec = tuple[float, float, float]


def dot(a: Vec, b: Vec) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vec, b: Vec) -> Vec:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def scaled(a: Vec, factor: float) -> Vec:
    return (a[0] * factor, a[1] * factor, a[2] * factor)


def moved(point: Vec, direction: Vec, distance: float = 1.0) -> Vec:
    return (
        point[0] + direction[0] * distance,
        point[1] + direction[1] * distance,
        point[2] + direction[2] * distance,
    )


def unit(a: Vec) -> Vec:
    return scaled(a, 1 / math.hypot(*a))


def reflected(direction: Vec, normal: Vec) -> Vec:
    return moved(direction, normal, -2 * dot(direction, normal))


def mirrored_in_x(a: Vec) -> Vec:
    """Return the mirror image in the plane x = 0."""
    return (-a[0], a[1], a[2])


class Plane(NamedTuple):
    """The half-space normal · point ≤ offset."""

    normal: Vec
    offset: float

    def flipped(self) -> Plane:
        return Plane(scaled(self.normal, -1), -self.offset)

    def mirrored(self) -> Plane:
        return Plane(mirrored_in_x(self.normal), self.offset)


class Frame(NamedTuple):
    """A panel's right-handed frame, with its origin on the working face's tangent line."""

    origin: Vec
    axis: Vec  # along the tangent line, toward the right
    up: Vec  # up the lip
    normal: Vec  # out of the working face

    def direction(self, along: float, up: float, out: float = 0.0) -> Vec:
        _, a, u, n = self
        return (
            a[0] * along + u[0] * up + n[0] * out,
            a[1] * along + u[1] * up + n[1] * out,
            a[2] * along + u[2] * up + n[2] * out,
        )

    def point(self, along: float, up: float, out: float = 0.0) -> Vec:
        o, a, u, n = self
        return (
            o[0] + a[0] * along + u[0] * up + n[0] * out,
            o[1] + a[1] * along + u[1] * up + n[1] * out,
            o[2] + a[2] * along + u[2] * up + n[2] * out,
        )

    def mirrored(self) -> Frame:
        """Return the frame of the same panel on the other side of the blade."""
        origin, (x, y, z), up, normal = self
        return Frame(mirrored_in_x(origin), (x, -y, -z), mirrored_in_x(up), mirrored_in_x(normal))

    def coordinates(self, direction: Vec) -> Vec:
        return (dot(direction, self.axis), dot(direction, self.up), dot(direction, self.normal))

    def carried(self, source: Frame, target: Frame) -> Frame:
        """Return this frame after the motion that takes `source` to `target`."""
        origin = target.point(*source.coordinates(moved(self.origin, source.origin, -1)))
        return Frame(origin, *(target.direction(*source.coordinates(axis)) for axis in self[1:]))

    def shifted(self, pose: Pose) -> Frame:
        """Return the frame that lies at `pose` in this one's lip plane."""
        offset, turn = pose
        return Frame(
            self.point(offset.real, offset.imag),
            self.direction(turn.real, turn.imag),
            self.direction(-turn.imag, turn.real),
            self.normal,
        )


class Pose(NamedTuple):
    """A rigid motion in the flat, where points are complex numbers x + iy."""

    offset: complex = 0j
    turn: complex = 1 + 0j

    def place(self, point: complex) -> complex:
        return self.offset + self.turn * point

    def then(self, inner: Pose) -> Pose:
        """Return the pose of something that lies at `inner` within this one."""
        return Pose(self.place(inner.offset), self.turn * inner.turn)

    def inverse(self) -> Pose:
        back = self.turn.conjugate()
        return Pose(-self.offset * back, back)
