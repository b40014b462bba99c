"""Where a plane cuts a panel, in the panel's flat frame.

With x along the panel's axis and y the level, the inner side of a plane is k·x + g(y) ≤ 0. On each
flat of the profile g is linear, and on each arc it is a sinusoid. Every edge and every corner
follows from this form.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from .profile import Layer, Strip
from .vectors import Frame, Plane

# A root this close to the end of a term, in mm, counts for that term: rounding must not let it
# fall between two.
_ROOT_SLACK = 1e-9
# When front and back differ by less than this, in mm, it does not matter which one binds.
_SQUARE = 1e-9

# The formula for g down to a level: that level, the strip, a constant, and two factors a and b.
# On a flat, g = constant + a · (y − the strip's origin). On an arc that has turned by φ from its
# origin, g = constant + a · cos φ + b · sin φ. A plain tuple, since the solver makes thousands.
Term = tuple[float, Strip, float, float, float]


class Bound(NamedTuple):
    """A plane as a panel sees it."""

    k: float
    layer: Layer
    terms: list[Term]  # from the top down

    def term_at(self, level: float) -> Term:
        for term in self.terms:
            if level > term[0]:
                break
        return term

    def at(self, level: float) -> float:
        """Return g."""
        return value_of(self.term_at(level), level)

    def slope_at(self, level: float) -> float:
        """Return how fast g grows with the level."""
        _, strip, _, a, b = self.term_at(level)
        if strip.is_flat:
            return a
        turn = strip.turned_at(level)
        return (a * math.sin(turn) - b * math.cos(turn)) / strip.flat_radius

    def on_edge_of(self, edge: Bound) -> Bound:
        """Return how far the edge of another bound lies outside this one, at each level."""
        weight, end, terms = -self.k / edge.k, self.terms[-1][0], []
        ours, theirs = iter(self.terms), iter(edge.terms)
        bottom, strip, constant, a, b = next(ours)
        other = next(theirs)
        while True:
            stop = bottom if bottom > other[0] else other[0]
            terms.append(
                (
                    stop,
                    strip,
                    constant + weight * other[2],
                    a + weight * other[3],
                    b + weight * other[4],
                )
            )
            if stop == end:
                return Bound(0.0, self.layer, terms)
            if stop == bottom:
                bottom, strip, constant, a, b = next(ours)
            if stop == other[0]:
                other = next(theirs)

    def roots(self) -> tuple[list[float], list[float]]:
        """Return the levels at which g falls through zero and at which it rises, going down."""
        falling: list[float] = []
        rising: list[float] = []
        top = math.inf
        for bottom, strip, constant, a, b in self.terms:
            top, lowest = top + _ROOT_SLACK, bottom - _ROOT_SLACK
            if (radius := strip.flat_radius) == math.inf:
                if a and lowest <= (level := strip.origin - constant / a) <= top:
                    (falling if a > 0 else rising).append(level)
            elif abs(constant) < (amplitude := math.hypot(a, b)):
                to_crest = math.atan2(b, a) - (strip.origin - top) / radius
                half = math.acos(-constant / amplitude)
                if (level := top - radius * ((to_crest + half) % math.tau)) >= lowest:
                    falling.append(level)
                if (level := top - radius * ((to_crest - half) % math.tau)) >= lowest:
                    rising.append(level)
            top = bottom
        return falling, rising

    def peak(self, low: float, high: float) -> float:
        """Return the greatest g between two levels."""
        values, top = [], high
        for term in self.terms:
            bottom, strip, constant, a, b = term
            if bottom >= high:
                continue
            bottom = max(bottom, low)
            values += [value_of(term, top), value_of(term, bottom)]
            if not strip.is_flat:
                crest = strip.origin - strip.flat_radius * (math.atan2(b, a) % math.tau)
                if bottom < crest < top:
                    values.append(constant + math.hypot(a, b))
            if term[0] < low:
                break
            top = bottom
        return max(values)


def value_of(term: Term, level: float) -> float:
    """Return g by one term's formula."""
    _, strip, constant, a, b = term
    if strip.flat_radius == math.inf:
        return constant + a * (level - strip.origin)
    turn = (strip.origin - level) / strip.flat_radius
    return constant + a * math.cos(turn) + b * math.sin(turn)


def bound_of(
    plane: Plane, frame: Frame, layer: Layer, lip_margin: float = 0.0, margin: float = 0.0
) -> Bound:
    """Return the bound that keeps each fiber of a layer inside a plane.

    The first strip stays clear of the plane by `lip_margin`, and the others by `margin`.
    """
    (x, y, z), offset = plane
    at_origin, k, panel_up, panel_out = [x * a + y * b + z * c for a, b, c in frame]
    front, back = layer.front, layer.back
    terms: list[Term] = []
    for strip in layer.strips:
        _, top, bottom, _, start, angle, radius, flat_radius = strip
        constant = at_origin - offset + panel_up * start.real + panel_out * start.imag
        constant += margin if terms else lip_margin
        up, out = panel_up, panel_out  # the plane's normal, as the strip's own frame has it
        if angle:
            cos, sin = math.cos(angle), math.sin(angle)
            up, out = up * cos - out * sin, up * sin + out * cos
        if radius == math.inf:
            terms.append((bottom, strip, constant - out * (back if out < 0 else front), up, 0.0))
            continue
        constant += out * radius
        bottom = max(bottom, top - math.tau * flat_radius)
        near, far = radius + front, radius + back
        if (back - front) * math.hypot(up, out) >= _SQUARE:
            # The face that binds changes every half turn, where the fiber is parallel to the plane.
            swap = math.atan2(-out, up) % math.pi
            if out * math.sin(swap) - up * math.cos(swap) <= 0:
                near, far = far, near
            for level in (top - swap * flat_radius, top - (swap + math.pi) * flat_radius):
                if level <= bottom:
                    break
                if level < top:
                    terms.append((level, strip, constant, -near * out, -near * up))
                near, far = far, near
        terms.append((bottom, strip, constant, -near * out, -near * up))
    return Bound(k, layer, terms)
