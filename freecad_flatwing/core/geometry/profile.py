"""The cross-section of a formed plate: a row of flats and arcs, each tangent to the next.

A point of the section is the complex number up + i·out, measured from the tangent line: `up` runs
up the first flat, and `out` points out of the working face. A *level* is a distance along the
plate as it lies flat: 0 on the tangent line, and negative below it. A *depth* is a distance behind
the working face.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from .curves import Arc, Curve, Floats, Line, Points
from .vectors import Frame

# A corner this close to a tangent line, in mm, lies on it: the edge between the two would be
# too short for a CAD kernel.
SNAP = 1e-5


class FlatPiece(NamedTuple):
    """A straight piece of a profile."""

    name: str
    length: float


class ArcPiece(NamedTuple):
    """A curved piece of a profile, which turns toward the working face."""

    name: str
    radius: float  # of the working face
    turn: float  # in radians
    k_factor: float  # the depth of its neutral surface, as a share of the thickness

    def partly_formed(self, share: float, thickness: float) -> Piece:
        """Return the same stretch of plate with only a share of its turn made."""
        depth = self.k_factor * thickness
        if not share:
            return FlatPiece(self.name, (self.radius + depth) * self.turn)
        return self._replace(radius=(self.radius + depth) / share - depth, turn=self.turn * share)


Piece = FlatPiece | ArcPiece


class Profile:
    """A section's pieces from the top down. The first is a flat, which holds the tangent line.

    Their sizes are those of the center panel. On a wing, the first and the last piece run on as far
    as its planes need.
    """

    def __init__(self, pieces: Sequence[Piece], thickness: float, above: float = 0.0) -> None:
        """`above` is how much of the first flat lies above the tangent line."""
        self.pieces, self.thickness, self.above = tuple(pieces), thickness, above
        # Where each piece begins on the working face, and how far the plate has turned by then.
        point, angle = complex(above), 0.0
        self._starts: list[tuple[complex, float]] = []
        for piece in pieces:
            self._starts.append((point, angle))
            if isinstance(piece, FlatPiece):
                point -= cmath.rect(piece.length, -angle)
            else:
                chord = 2 * piece.radius * math.sin(piece.turn / 2)
                point -= cmath.rect(chord, -angle - piece.turn / 2)
                angle += piece.turn
        self.end, self.turn = point, angle

    @cached_property
    def neutral(self) -> Layer:
        """The whole thickness, measured where forming changes no length. This is the blank."""
        depths = [
            piece.k_factor * self.thickness if isinstance(piece, ArcPiece) else 0.0
            for piece in self.pieces
        ]
        return self._layer(depths, 0.0, self.thickness)

    @cached_property
    def working_face(self) -> Layer:
        return self.face_at(0.0)

    def face_at(self, depth: float) -> Layer:
        """Return the surface that lies at one depth throughout, measured along itself."""
        return self._layer([depth] * len(self.pieces), depth, depth)

    def partly_formed(self, share: float) -> Profile:
        """Return the same plate with only a share of each turn made. At 0 it is flat."""
        pieces = [
            piece.partly_formed(share, self.thickness) if isinstance(piece, ArcPiece) else piece
            for piece in self.pieces
        ]
        return Profile(pieces, self.thickness, self.above)

    def _layer(self, measured_at: Sequence[float], front: float, back: float) -> Layer:
        strips: list[Strip] = []
        level = self.above
        for piece, (point, angle), depth in zip(
            self.pieces, self._starts, measured_at, strict=True
        ):
            if isinstance(piece, FlatPiece):
                radius, flat_radius, end = math.inf, math.inf, level - piece.length
            else:
                radius, flat_radius = piece.radius, piece.radius + depth
                end = level - flat_radius * piece.turn
            bottom = end if len(strips) + 1 < len(self.pieces) else -math.inf
            if strips:
                strip = Strip(piece.name, level, bottom, level, point, angle, radius, flat_radius)
            else:
                strip = Strip(piece.name, math.inf, bottom, 0.0, 0j, 0.0, radius, flat_radius)
            strips.append(strip)
            level = end
        return Layer(tuple(strips), front, back, level)


class Strip(NamedTuple):
    """One piece of a profile as it lies flat: the plate between two levels."""

    name: str
    top: float  # infinite for the first strip, as the bottom is for the last
    bottom: float
    origin: float  # the level that the next two describe: its top, or else the tangent line
    start: complex  # on the working face
    angle: float  # by which the plate has turned, in radians
    radius: float  # of the working face; infinite for a flat
    flat_radius: float  # at which its length is measured

    @property
    def is_flat(self) -> bool:
        return self.radius == math.inf

    def turned_at(self, level: float) -> float:
        """Return by how much the plate turns from the strip's origin to a level."""
        return (self.origin - level) / self.flat_radius

    def normal_at(self, level: float) -> complex:
        """Return the direction out of the working face."""
        return 1j * cmath.rect(1.0, -self.angle - self.turned_at(level))

    def point(self, level: float, depth: float) -> complex:
        _, _, _, origin, start, angle, radius, flat_radius = self
        if radius == math.inf:
            local = complex(level - origin, -depth)
        else:
            half = (level - origin) / flat_radius / 2
            local = cmath.rect(2 * (radius + depth) * math.sin(half), half) - 1j * depth
        return start + local * cmath.rect(1.0, -angle) if angle else start + local

    def points(self, levels: Floats, depth: float) -> Points:
        """Like `point`, for many levels at once."""
        along = levels - self.origin
        if not self.is_flat:
            half = along / self.flat_radius / 2
            along = 2 * (self.radius + depth) * np.sin(half) * np.exp(1j * half)
        return np.asarray(self.start + (along - 1j * depth) * cmath.rect(1.0, -self.angle))

    def frame_in(self, panel: Frame) -> Frame:
        """Return the frame on the working face at the strip's origin, given its panel's."""
        if not (self.start or self.angle):
            return panel
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return Frame(
            panel.point(0.0, self.start.real, self.start.imag),
            panel.axis,
            panel.direction(0.0, cos, -sin),
            panel.direction(0.0, sin, cos),
        )


class Layer:
    """A profile laid flat, at some depth. It maps levels to points of the section, and back."""

    def __init__(self, strips: tuple[Strip, ...], front: float, back: float, end: float) -> None:
        self.strips = strips
        self.front, self.back = front, back  # the depths between which it lies
        self.end = end  # the level of the center panel's bottom edge
        self.tangents = [strip.top for strip in strips[1:]]  # where one strip meets the next
        self.arcs = [strip for strip in strips if not strip.is_flat]

    @property
    def curved_levels(self) -> tuple[float, float]:
        """The bottom of the last arc and the top of the first."""
        return self.arcs[-1].bottom, self.arcs[0].top

    def strip_at(self, level: float) -> Strip:
        for strip in self.strips:
            if level >= strip.bottom:
                break
        return strip

    def index_of(self, edge: Curve) -> int:
        """Return the index of the strip that an edge of a counterclockwise loop bounds."""
        middle, is_rightward = (edge.start + edge.end).imag / 2, edge.end.real > edge.start.real
        for index, level in enumerate(self.tangents):
            # An edge on a tangent line itself has the plate on its left.
            if middle > level or (middle == level and is_rightward):
                return index
        return len(self.tangents)

    def point(self, level: float, depth: float) -> complex:
        return self.strip_at(level).point(level, depth)

    def curves(self, high: float, low: float, depth: float) -> dict[str, Line | Arc]:
        """Return the section at a depth from one level down to another, under its pieces' names."""
        stops = [high, *(level for level in self.tangents if low + SNAP < level < high - SNAP), low]
        curves: dict[str, Line | Arc] = {}
        for upper, lower in pairwise(stops):
            strip = self.strip_at((upper + lower) / 2)
            start, end = self.point(upper, depth), self.point(lower, depth)
            if strip.is_flat:
                curves[strip.name] = Line(start, end)
            else:
                center = strip.start + strip.radius * strip.normal_at(strip.origin)
                curves[strip.name] = Arc(start, end, center, (lower - upper) / strip.flat_radius)
        return curves

    def normals(self, levels: Floats) -> Points:
        """Return the direction out of the working face at each level."""
        return np.asarray(1j * np.exp(-1j * sum(_turns(arc, levels) for arc in self.arcs)))

    def levels_on(self, other: Layer, levels: Floats) -> Floats:
        """Return the levels that the same fibers have on another layer of this profile."""
        shifts = (
            _turns(ours, levels) * (ours.flat_radius - theirs.flat_radius)
            for ours, theirs in zip(self.arcs, other.arcs, strict=True)
        )
        return np.asarray(levels + sum(shifts))

    def flatten(self, points: Points) -> tuple[Floats, Floats]:
        """Return the level and the depth of each point of the section."""
        found = [self._flatten_around(arc, points) for arc in self.arcs]
        if len(found) == 1:
            return found[0]
        # An arc answers for the flats beside it too, as far as the next arc. The nearest wins.
        levels, depths = np.array(found).transpose(1, 0, 2)
        lowest = np.array([*(arc.top for arc in self.arcs[1:]), -math.inf])[:, None]
        highest = np.array([math.inf, *(arc.bottom for arc in self.arcs[:-1])])[:, None]
        nearest = np.hypot(depths, levels - levels.clip(lowest, highest)).argmin(axis=0)
        each = np.arange(len(points))
        return levels[nearest, each], depths[nearest, each]

    def _flatten_around(self, arc: Strip, points: Points) -> tuple[Floats, Floats]:
        """Flatten as if the plate ran straight on from both ends of this arc."""
        from_center = arc.radius - (points - arc.start) / arc.normal_at(arc.origin)
        from_center = from_center.conj()  # so that its angle grows down the profile
        middle = arc.turned_at(max(arc.bottom, self.end)) / 2
        angles = middle + np.angle(from_center * cmath.rect(1.0, -middle))
        turns = angles.clip(0.0, arc.turned_at(arc.bottom))
        beyond = from_center * np.exp(-1j * turns)
        return arc.origin - turns * arc.flat_radius - beyond.imag, beyond.real - arc.radius


def _turns(arc: Strip, levels: Floats) -> Floats:
    """Return how much of an arc's turn lies above each level."""
    return np.asarray((arc.top - levels.clip(arc.bottom, arc.top)) / arc.flat_radius)
