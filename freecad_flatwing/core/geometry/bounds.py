"""A plane as a panel sees it.

With a along the panel's axis and φ down its profile, the inner side of a plane is
k·a + g(φ) ≤ 0. On the arc φ is the roll angle and g a sinusoid. On the lip φ is negative, the
distance divided by the radius, and g is linear. On the foot φ runs on in the same way, and g is
linear again. Every edge and corner follows from this form.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from .vectors import Frame, Plane

# A root this close to the end of a piece, in radians, counts for that piece: rounding must not
# let it fall between two.
_ROOT_SLACK = 1e-12
# When front and back differ by less than this, in mm, it does not matter which one binds.
_SQUARE = 1e-9

# Up to the angle `end`, g = constant + cosine · cos φ + sine · sin φ.
Piece = tuple[float, float, float, float]


class Section(NamedTuple):
    """The layer of a rolled plate that has to stay inside the planes."""

    radius: float  # of the working face
    front: float  # depths of the layer's two faces behind the working face
    back: float
    measured_at: float  # the radius at which the flat lengths are taken
    arc_end: float = math.inf  # the angle at which a flat foot begins, if there is one


class Bound(NamedTuple):
    k: float
    lip_constant: float
    lip_slope: float
    arc: list[Piece]
    arc_end: float = math.inf
    foot_constant: float = 0.0  # g where the foot begins
    foot_slope: float = 0.0

    def piece_at(self, angle: float) -> Piece:
        for piece in self.arc:
            if angle <= piece[0]:
                break
        return piece

    def at(self, angle: float) -> float:
        """Return g."""
        if angle < 0:
            return self.lip_constant + self.lip_slope * angle
        if angle > self.arc_end:
            return self.foot_constant + self.foot_slope * (angle - self.arc_end)
        _, constant, cosine, sine = self.piece_at(angle)
        return constant + cosine * math.cos(angle) + sine * math.sin(angle)

    def slope_at(self, angle: float) -> float:
        """Return how fast g grows, below the tangent line."""
        if angle > self.arc_end:
            return self.foot_slope
        _, _, cosine, sine = self.piece_at(angle)
        return sine * math.cos(angle) - cosine * math.sin(angle)

    def along(self, edge: Bound) -> Bound:
        """Return how far the edge of another bound lies outside this one, as a function of φ."""
        weight = -self.k / edge.k
        pieces = []
        mine, others = iter(self.arc), iter(edge.arc)
        end, constant, cosine, sine = next(mine)
        other = next(others)
        while True:
            stop = end if end < other[0] else other[0]
            pieces.append(
                (
                    stop,
                    constant + weight * other[1],
                    cosine + weight * other[2],
                    sine + weight * other[3],
                )
            )
            if stop == math.tau:
                break
            if stop == end:
                end, constant, cosine, sine = next(mine)
            if stop == other[0]:
                other = next(others)
        return Bound(
            0.0,
            self.lip_constant + weight * edge.lip_constant,
            self.lip_slope + weight * edge.lip_slope,
            pieces,
            self.arc_end,
            self.foot_constant + weight * edge.foot_constant,
            self.foot_slope + weight * edge.foot_slope,
        )

    def roots(self) -> tuple[list[float], list[float]]:
        """Return the angles where g falls through zero and where it rises, each in order."""
        falling: list[float] = []
        rising: list[float] = []
        if self.lip_slope:
            angle = -self.lip_constant / self.lip_slope
            if angle <= _ROOT_SLACK:
                (rising if self.lip_slope > 0 else falling).append(angle)
        start = -_ROOT_SLACK
        for end, constant, cosine, sine in self.arc:
            amplitude = math.hypot(cosine, sine)
            if abs(constant) < amplitude:
                peak, half = math.atan2(sine, cosine) - start, math.acos(-constant / amplitude)
                if (angle := start + (peak + half) % math.tau) <= end + _ROOT_SLACK:
                    falling.append(angle)
                if (angle := start + (peak - half) % math.tau) <= end + _ROOT_SLACK:
                    rising.append(angle)
            start = end - _ROOT_SLACK
        if self.arc_end < math.inf:
            falling, rising = (
                [angle for angle in angles if angle <= self.arc_end + _ROOT_SLACK]
                for angles in (falling, rising)
            )
            if self.foot_slope and (past := -self.foot_constant / self.foot_slope) >= -_ROOT_SLACK:
                (rising if self.foot_slope > 0 else falling).append(self.arc_end + past)
        return falling, rising

    def peak(self, first: float, last: float) -> float:
        """Return the greatest g between two angles."""
        values = [self.at(first), self.at(last)]
        if first < 0 <= last:
            values.append(self.lip_constant)
        if first < self.arc_end < last:
            values.append(self.foot_constant)
        last = min(last, self.arc_end)
        start = 0.0
        for end, constant, cosine, sine in self.arc:
            if first < start < last:
                values.append(constant + cosine * math.cos(start) + sine * math.sin(start))
            crest = math.atan2(sine, cosine) % math.tau
            if start < crest < end and first < crest < last:
                values.append(constant + math.hypot(cosine, sine))
            start = end
        return max(values)


def bound_of(
    plane: Plane, frame: Frame, section: Section, lip_margin: float = 0.0, arc_margin: float = 0.0
) -> Bound:
    """Return the bound that keeps each fiber of the section inside the plane, by the margins."""
    radius, front, back, measured_at, arc_end = section
    (x, y, z), offset = plane
    at_origin, k, up, out = [x * a + y * b + z * c for a, b, c in frame]
    at_origin -= offset
    constant = at_origin + out * radius + arc_margin

    # The face that binds changes every half turn, where the fiber is parallel to the plane.
    if (back - front) * math.hypot(up, out) < _SQUARE:
        arc = [(math.tau, constant, -(radius + front) * out, -(radius + front) * up)]
    else:
        swap = math.atan2(-out, up) % math.pi
        back_binds = out * math.sin(swap) - up * math.cos(swap) > 0
        middle, outer = (back, front) if back_binds else (front, back)
        arc = [
            (end, constant, -(radius + depth) * out, -(radius + depth) * up)
            for end, depth in ((swap, outer), (swap + math.pi, middle), (math.tau, outer))
        ]
    lip_constant = at_origin - out * (back if out < 0 else front) + lip_margin
    bound = Bound(k, lip_constant, -up * measured_at, arc)
    if arc_end == math.inf:
        return bound
    foot_slope = (out * math.sin(arc_end) - up * math.cos(arc_end)) * measured_at
    return Bound(*bound[:4], arc_end, bound.at(arc_end), foot_slope)
