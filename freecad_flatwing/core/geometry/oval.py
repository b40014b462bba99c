"""An arc of an ellipse in the flat: the edge of a plate that lies against a rolled wing's end."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .circles import arc_between, half_sweep_through
from .curves import Arc, Floats, Line, Points
from .distances import farthest_from_line

_SAMPLES = np.linspace(0, 1, 9)


class Oval(NamedTuple):
    """The points middle + half chord · sin x / sin h + bow · (cos x − cos h), for x from −h to h.

    The middle and the chord are those of its two ends, and h is `half_sweep`, in radians.
    """

    start: complex
    end: complex
    half_sweep: float
    bow: complex  # from the ellipse's center to the middle of the arc

    def points(self, t: Floats) -> Points:
        start, end, h, bow = self
        x = h * (2 * t - 1)
        chord = (end - start) * np.sin(x) / math.sin(h)
        return np.asarray((start + end + chord) / 2 + bow * (np.cos(x) - math.cos(h)))

    def length(self) -> float:
        """Return it by Simpson's rule, which is near enough for a tape."""
        start, end, h, bow = self
        half_chord = (end - start) / 2 / math.sin(h)
        turns = (h * step / 2 for step in range(-2, 3))
        a, b, c, d, e = (abs(half_chord * math.cos(x) - bow * math.sin(x)) for x in turns)
        return h / 6 * (a + 4 * b + 2 * c + 4 * d + e)

    def reversed(self) -> Oval:
        return Oval(self.end, self.start, self.half_sweep, self.bow)

    def arcs(self, tolerance: float, first: float = 0.0, last: float = 1.0) -> list[Arc | Line]:
        """Return arcs within the tolerance of the curve, each through three of its points.

        `first` and `last`, from 0 to 1, choose a stretch of it.
        """
        points = self.points(first + (last - first) * _SAMPLES)
        start, middle, end = points[::4].tolist()
        start, end = self.start if first == 0 else start, self.end if last == 1 else end
        if farthest_from_line(points, start, end) < tolerance / 10:
            return [Line(start, end)]
        arc = arc_between(start, end, half_sweep_through(start, middle, end))
        if np.abs(np.abs(points - arc.center) - arc.radius).max() < tolerance:
            return [arc]
        half = (first + last) / 2
        return self.arcs(tolerance, first, half) + self.arcs(tolerance, half, last)
