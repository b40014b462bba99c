"""Tell whether two flat shapes are one, however their edges are divided into curves."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from .curves import Points, area_of
from .loops import Loop, sampled

# In mm. Two fits of one free curve can differ by about 0.02.
_SAME, _SAG = 0.03, 0.003
_ORDERS = range(2, 49)  # of the symmetries that are told apart, such as a gear's
_CLEAR_MOMENT = 1e-3  # of a shape within the unit circle; a smaller one may be mere sampling


class FlatShape:
    """An outline and its holes."""

    def __init__(self, loops: Sequence[Loop]) -> None:
        self._loops = loops
        self._area = sum(map(area_of, loops))
        self._length = sum(curve.length() for loop in loops for curve in loop)

    def lies_on(self, other: FlatShape) -> bool:
        """Return whether the two coincide as they lie."""
        return self._measures_like(other) and _coincide(self._rings, other._rings)

    def fits(self, other: FlatShape) -> bool:
        """Return whether the two coincide once one is moved, turned, and perhaps turned over."""
        return self._measures_like(other) and any(
            _coincide([ring * turn for ring in rings], other._centered)
            for rings in (self._centered, [ring.conj() for ring in self._centered])
            for turn in _turns_onto(rings, other._centered)
        )

    def _measures_like(self, other: FlatShape) -> bool:
        return (
            len(self._loops) == len(other._loops)
            and abs(self._length - other._length) < 4 * _SAME * len(self._loops)
            and abs(self._area - other._area) < _SAME * self._length / 2
        )

    @cached_property
    def _rings(self) -> list[Points]:
        return [sampled(loop, _SAG)[0] for loop in self._loops]

    @cached_property
    def _centered(self) -> list[Points]:
        middle = _moment(self._rings, 1)
        return [ring - middle for ring in self._rings]


def _moment(rings: Sequence[Points], order: int) -> complex:
    """Return the mean of z to this power along the polygons."""
    starts, ends = np.concatenate(rings), np.concatenate([np.roll(ring, -1) for ring in rings])
    steps = ends - starts
    integrals = (ends ** (order + 1) - starts ** (order + 1)) * np.exp(-1j * np.angle(steps))
    return complex(integrals.sum() / (order + 1) / np.abs(steps).sum())


def _turns_onto(rings: Sequence[Points], others: Sequence[Points]) -> Iterator[complex]:
    """Yield the turns that could lay one shape on the other: a moment turns with its shape."""
    size = np.abs(rings[0]).max()
    ours, theirs = [ring / size for ring in rings], [ring / size for ring in others]
    order = next((n for n in _ORDERS if abs(_moment(ours, n)) > _CLEAR_MOMENT), 1)
    angle = cmath.phase(_moment(theirs, order)) - cmath.phase(_moment(ours, order))
    for index in range(order):
        yield cmath.rect(1, (angle + index * math.tau) / order)


def _coincide(rings: Sequence[Points], others: Sequence[Points]) -> bool:
    """The first of each list is the outline. Holes are paired by their middles."""
    middles = np.array([_moment([hole], 1) for hole in others[1:]])
    distances = (np.abs(middles - _moment([hole], 1)) for hole in rings[1:])
    nearest = (others[1 + int(each.argmin())] for each in distances)
    return _follows(rings[0], others[0]) and all(map(_follows, rings[1:], nearest))


def _follows(ring: Points, other: Points) -> bool:
    return _farthest(ring, other) < _SAME and _farthest(other, ring) < _SAME


def _farthest(points: Points, ring: Points) -> float:
    """Return the greatest distance from any of the points to a polygon."""
    steps = np.roll(ring, -1) - ring
    local = (points[:, None] - ring) / steps
    return float(np.abs((local - local.real.clip(0, 1)) * steps).min(axis=1).max())
