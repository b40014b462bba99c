"""The exact edges of a rolled plate in space: segments and arcs of ellipses."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from .curves import Curve, Floats, Sinusoid
from .profile import Layer
from .vectors import Frame, Vec


class Conic(NamedTuple):
    """The points mid + half chord · sin x / sin h + bow · (cos x − cos h), for x from −h to h.

    With no sweep it is a straight segment.
    """

    start: Vec
    end: Vec
    half_sweep: float = 0.0
    bow: Vec = (0.0, 0.0, 0.0)

    def reversed(self) -> Conic:
        return Conic(self.end, self.start, self.half_sweep, self.bow)

    def points(self, t: Floats) -> Floats:
        """Return a row of x, y, z for each t in 0…1."""
        start, end, h = np.array(self.start), np.array(self.end), self.half_sweep
        if not h:
            return start + np.outer(t, end - start)
        x = h * (2 * t - 1)
        chord = np.outer(np.sin(x) / math.sin(h), end - start) / 2
        bow = np.outer(2 * np.sin((h + x) / 2) * np.sin((h - x) / 2), self.bow)
        return np.asarray((start + end) / 2 + chord + bow)


class Surface(NamedTuple):
    """One face of a panel in space: a layer of no thickness, swept along the panel's axis."""

    frame: Frame
    layer: Layer

    @property
    def depth(self) -> float:
        return self.layer.front

    def point(self, flat: complex) -> Vec:
        section = self.layer.point(flat.imag, self.layer.front)
        return self.frame.point(flat.real, section.real, section.imag)

    def wrap(self, curves: Sequence[Curve]) -> list[Conic]:
        """Return in space a run of curves drawn on this face."""
        conics = []
        start = self.point(curves[0].start)
        for curve in curves:
            end = self.point(curve.end)
            if isinstance(curve, Sinusoid):
                strip = self.layer.strip_at(middle := (curve.start.imag + curve.end.imag) / 2)
                from_axis = -strip.flat_radius * strip.normal_at(middle)
                bow = self.frame.direction(curve.bow, from_axis.real, from_axis.imag)
                conics.append(Conic(start, end, curve.half_sweep, bow))
            else:
                conics.append(Conic(start, end))
            start = end
        return conics


def landmarks(loop: Iterable[Conic]) -> list[Vec]:
    """Return the corners of a loop and the points between them where x, y or z is extreme."""
    points = []
    for start, end, h, bow in loop:
        points.append(start)
        if not h:
            continue
        sin_h = math.sin(h)
        for axis in (0, 1, 2):
            x = math.atan2((end[axis] - start[axis]) / 2 / sin_h, bow[axis])
            for angle in (x, x - math.pi if x > 0 else x + math.pi):
                if -h < angle < h:
                    late = (1 + math.sin(angle) / sin_h) / 2
                    early, bowed = 1 - late, math.cos(angle) - math.cos(h)
                    points.append(
                        (
                            early * start[0] + late * end[0] + bowed * bow[0],
                            early * start[1] + late * end[1] + bowed * bow[1],
                            early * start[2] + late * end[2] + bowed * bow[2],
                        )
                    )
    return points
