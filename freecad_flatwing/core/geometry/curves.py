"""The exact curves of a flat blank. Points are complex numbers x + iy; each runs over t = 0…1."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .vectors import Pose

Floats = NDArray[np.float64]
Points = NDArray[np.complex128]

# Gauss–Legendre nodes on −1…1, each standing for itself and its negative.
_GAUSS = [
    (float(x), float(w)) for x, w in zip(*np.polynomial.legendre.leggauss(16), strict=True) if x > 0
]


def dot2d(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross2d(a: complex, b: complex) -> float:
    """Return the cross product. For a unit direction `a`, it is how far `b` lies to its left."""
    return b.imag * a.real - b.real * a.imag


class Line(NamedTuple):
    start: complex
    end: complex

    def points(self, t: Floats) -> Points:
        return np.asarray(self.start + (self.end - self.start) * t)

    def velocities(self, t: Floats) -> Points:
        return np.full(len(t), self.end - self.start)

    def length(self) -> float:
        return abs(self.end - self.start)

    def area_beyond_chord(self) -> float:
        return 0.0

    def span(self, direction: complex) -> tuple[float, float]:
        """Return the least and the greatest coordinate along a unit direction."""
        first, last = (self.start / direction).real, (self.end / direction).real
        return (first, last) if first < last else (last, first)

    def chords(self, _tolerance: float) -> int:
        """Return how many equal steps of t keep a polyline within a tolerance."""
        return 1

    def reversed(self) -> Line:
        return Line(self.end, self.start)

    def placed(self, pose: Pose) -> Line:
        offset, turn = pose
        return Line(offset + turn * self.start, offset + turn * self.end)

    def mirrored(self) -> Line:
        """Return the image in the y axis, run backward so that a loop keeps its sense."""
        return Line(-self.end.conjugate(), -self.start.conjugate())


class Arc(NamedTuple):
    start: complex
    end: complex
    center: complex
    sweep: float  # in radians, positive counterclockwise

    @property
    def radius(self) -> float:
        return abs(self.start - self.center)

    def points(self, t: Floats) -> Points:
        return np.asarray(self.center + (self.start - self.center) * np.exp(1j * self.sweep * t))

    def velocities(self, t: Floats) -> Points:
        return np.asarray(1j * self.sweep * (self.points(t) - self.center))

    def length(self) -> float:
        return self.radius * abs(self.sweep)

    def area_beyond_chord(self) -> float:
        return self.radius**2 * (self.sweep - math.sin(self.sweep)) / 2

    def span(self, direction: complex) -> tuple[float, float]:
        low, high = Line(self.start, self.end).span(direction)
        to_high = cmath.phase(direction / (self.start - self.center)) * math.copysign(1, self.sweep)
        if to_high % math.tau < abs(self.sweep):
            high = dot2d(self.center, direction) + self.radius
        if (to_high + math.pi) % math.tau < abs(self.sweep):
            low = dot2d(self.center, direction) - self.radius
        return low, high

    def chords(self, tolerance: float) -> int:
        step = min(math.sqrt(8 * tolerance / self.radius), math.pi / 4)
        return max(1, math.ceil(abs(self.sweep) / step))

    def reversed(self) -> Arc:
        return Arc(self.end, self.start, self.center, -self.sweep)

    def placed(self, pose: Pose) -> Arc:
        return Arc(
            pose.place(self.start), pose.place(self.end), pose.place(self.center), self.sweep
        )

    def mirrored(self) -> Arc:
        start, end, center = (-point.conjugate() for point in (self.end, self.start, self.center))
        return Arc(start, end, center, self.sweep)


class Sinusoid(NamedTuple):
    """A plane's cut through a rolled panel, laid flat.

    While the roll angle x runs from −h to h, the curve advances evenly across the roll axis and
    moves along it by rise · sin x / sin h + bow · (cos x − cos h). Defined by its ends like this,
    it stays accurate when the plane is almost parallel to the axis and the amplitude is vast.
    """

    start: complex
    end: complex
    axis: complex
    half_sweep: float
    bow: float

    def terms(self) -> tuple[complex, float]:
        """Return the advance for each radian and the factor of sin x."""
        start, end, axis, half_sweep, _ = self
        half = (end - start) / 2
        rise = half.real * axis.real + half.imag * axis.imag
        return (half - rise * axis) / half_sweep, rise / math.sin(half_sweep)

    def points(self, t: Floats) -> Points:
        advance, sine = self.terms()
        h = self.half_sweep
        x = h * (2 * t - 1)
        swing = sine * np.sin(x) + 2 * self.bow * np.sin((h + x) / 2) * np.sin((h - x) / 2)
        return np.asarray((self.start + self.end) / 2 + advance * x + self.axis * swing)

    def velocities(self, t: Floats) -> Points:
        advance, sine = self.terms()
        x = self.half_sweep * (2 * t - 1)
        swing = sine * np.cos(x) - self.bow * np.sin(x)
        return np.asarray(2 * self.half_sweep * (advance + self.axis * swing))

    def length(self) -> float:
        advance, sine = self.terms()
        radius, h, bow, total = abs(advance), self.half_sweep, self.bow, 0.0
        for node, weight in _GAUSS:
            even, odd = sine * math.cos(h * node), bow * math.sin(h * node)
            total += weight * (math.hypot(radius, even - odd) + math.hypot(radius, even + odd))
        return total * h

    def area_beyond_chord(self) -> float:
        h = self.half_sweep
        return (
            self.bow * (math.sin(h) / h - math.cos(h)) * cross2d(self.axis, self.end - self.start)
        )

    def amplitude(self) -> float:
        return math.hypot(self.terms()[1], self.bow)

    def span(self, direction: complex) -> tuple[float, float]:
        start, end, axis, h, bow = self
        back = direction.conjugate()
        first, last = (start * back).real, (end * back).real
        low, high = (first, last) if first < last else (last, first)
        advance, sine = self.terms()
        slope, weight = (advance * back).real, (axis * back).real
        reach = weight * math.hypot(sine, bow)
        if abs(slope) < abs(reach):
            phase, turn = math.atan2(bow, sine), math.acos(-slope / reach)
            for angle in (turn - phase, -turn - phase):
                x = math.remainder(angle, math.tau)
                if -h < x < h:
                    swing = sine * math.sin(x) + bow * (math.cos(x) - math.cos(h))
                    value = (first + last) / 2 + slope * x + weight * swing
                    low, high = min(low, value), max(high, value)
        return low, high

    def chords(self, tolerance: float) -> int:
        return max(1, math.ceil(2 * self.half_sweep * math.sqrt(self.amplitude() / 8 / tolerance)))

    def reversed(self) -> Sinusoid:
        start, end, axis, half_sweep, bow = self
        return Sinusoid(end, start, axis, half_sweep, bow)

    def placed(self, pose: Pose) -> Sinusoid:
        offset, turn = pose
        start, end, axis, half_sweep, bow = self
        return Sinusoid(offset + turn * start, offset + turn * end, turn * axis, half_sweep, bow)

    def mirrored(self) -> Sinusoid:
        start, end, axis, half_sweep, bow = self
        return Sinusoid(-end.conjugate(), -start.conjugate(), axis.conjugate(), half_sweep, -bow)


Curve = Line | Arc | Sinusoid


class Box(NamedTuple):
    """An upright rectangle."""

    left: float
    right: float
    bottom: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def center(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2


def span_of(curves: Iterable[Curve], direction: complex) -> tuple[float, float]:
    lowest, highest = math.inf, -math.inf
    for curve in curves:
        low, high = curve.span(direction)
        if low < lowest:
            lowest = low
        if high > highest:
            highest = high
    return lowest, highest


def box_of(curves: Sequence[Curve]) -> Box:
    return Box(*span_of(curves, 1 + 0j), *span_of(curves, 1j))


def area_of(loop: Iterable[Curve]) -> float:
    """Return the area inside a counterclockwise loop."""
    return sum(cross2d(curve.start, curve.end) / 2 + curve.area_beyond_chord() for curve in loop)


def polyline(curve: Curve, tolerance: float) -> Points:
    """Return points on the curve, ends included, whose chords stay within the tolerance."""
    points = curve.points(np.linspace(0, 1, curve.chords(tolerance) + 1))
    points[0], points[-1] = curve.start, curve.end
    return points


def mirrored(curves: Sequence[Curve]) -> tuple[Curve, ...]:
    return tuple([curve.mirrored() for curve in reversed(curves)])


def placed(curves: Iterable[Curve], pose: Pose) -> tuple[Curve, ...]:
    return tuple([curve.placed(pose) for curve in curves])
