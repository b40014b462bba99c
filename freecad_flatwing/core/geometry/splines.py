"""B-splines that follow exact curves, for CAD kernels and file formats that have no sinusoid."""

from __future__ import annotations

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from .curves import Floats, Points, Sinusoid

# How far, in mm, a cubic spline may stray from its sinusoid.
SPLINE_TOLERANCE = 1e-4
_MAX_DEGREE = 18  # beyond this, rounding in the poles outweighs the gain


class CubicSpline(NamedTuple):
    """A clamped cubic B-spline with evenly spaced knots."""

    poles: Points

    @property
    def spans(self) -> int:
        return len(self.poles) - 3


def cubic_spline(curve: Sinusoid) -> CubicSpline:
    """Return the C² spline through evenly spaced points of the curve.

    It needs no system of equations: the poles are points of the same sinusoid, with the amplitude
    raised by 3 / (2 + cos step). The error is at most amplitude · step⁴ / 384.
    """
    _, sine = curve.terms()
    h = curve.half_sweep
    longest_step = min((300 * SPLINE_TOLERANCE / max(curve.amplitude(), 1e-9)) ** 0.25, 0.2)
    spans = max(3, math.ceil(2 * h / longest_step))
    step = 2 * h / spans
    t = np.arange(-1, spans + 2) / spans
    x = h * (2 * t - 1)
    gain = 2 * math.sin(step / 2) ** 2 / (2 + math.cos(step))
    poles = curve.points(t) + curve.axis * gain * (sine * np.sin(x) + curve.bow * np.cos(x))
    poles[1], poles[-2] = (2 * poles[1] + poles[2]) / 3, (2 * poles[-2] + poles[-3]) / 3
    poles[0], poles[-1] = curve.start, curve.end
    return CubicSpline(poles)


def bezier_degree(amplitude: float, half_sweep: float, tolerance: float) -> int:
    """Return the degree at which one polynomial follows a sinusoid within the tolerance."""
    degree, error = 2, 4 * amplitude * (half_sweep / 2) ** 3 / 6
    while error > tolerance and degree < _MAX_DEGREE:
        degree += 1
        error *= half_sweep / 2 / (degree + 1)
    return degree


@cache
def bezier_nodes(degree: int) -> Floats:
    """Return the Chebyshev points of 0…1 at which `bezier_poles` wants its samples."""
    return np.asarray((1 - np.cos(np.pi * np.arange(degree + 1) / degree)) / 2)


@cache
def _interpolator(degree: int) -> Floats:
    t, order = bezier_nodes(degree)[:, None], np.arange(degree + 1)
    weights = np.array([math.comb(degree, index) for index in order])
    return np.asarray(np.linalg.inv(weights * t**order * (1 - t) ** (degree - order)), dtype=float)


def bezier_poles(samples: Floats) -> Floats:
    """Return the poles of the Bézier curve through the samples, which are rows of coordinates."""
    degree = len(samples) - 1
    # Only what departs from the chord goes through the matrix, which magnifies rounding.
    start, chord = samples[0], samples[-1] - samples[0]
    departure = samples - start - bezier_nodes(degree)[:, None] * chord
    on_chord = start + np.arange(degree + 1)[:, None] / degree * chord
    return np.asarray(on_chord + _interpolator(degree) @ departure)
