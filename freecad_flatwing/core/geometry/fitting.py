"""Fit a flat shape into a rectangle, at any turn."""

from __future__ import annotations

import math

import numpy as np

from .curves import Floats, Points, beside


def convex_hull(points: Points) -> Points:
    ordered = np.unique(points).tolist()  # by x, then y

    def half(run: list[complex]) -> list[complex]:
        chain: list[complex] = []
        for point in run:
            while len(chain) > 1 and beside(point - chain[-2], chain[-1] - chain[-2]) <= 0:
                chain.pop()
            chain.append(point)
        return chain[:-1]

    return np.array(half(ordered) + half(ordered[::-1]))


def fitting_turn(hull: Points, length: float, width: float) -> tuple[float, complex] | None:
    """Return a turn, in radians, at which the hull fits, with its size then as length + i·width.

    Between the turns that lay an edge along a side, the same four corners touch the sides and
    both sizes are concave. So the best turn is one of those, or one where both are as tight.
    """
    flush = np.unique(-np.angle(np.roll(hull, -1) - hull) % (math.pi / 2))
    turns = np.concatenate([flush, flush + math.pi / 2])
    if math.isfinite(length):
        between = (turns + np.append(turns[1:], turns[0] + math.pi)) / 2
        turned = np.exp(1j * between)[:, None] * hull
        along, across = (
            hull[part.argmax(axis=1)] - hull[part.argmin(axis=1)]
            for part in (turned.real, turned.imag)
        )
        balance = along / length + 1j * across / width
        turns = np.concatenate([turns, (math.pi / 2 - np.angle(balance)) % math.pi])
    lengths, widths = _sizes(hull, turns)
    fits = np.flatnonzero((lengths <= length) & (widths <= width))
    if not len(fits):
        return None
    best = fits[lengths[fits].argmin()]
    return math.remainder(turns[best], math.pi), complex(lengths[best], widths[best])


def _sizes(hull: Points, turns: Floats) -> tuple[Floats, Floats]:
    turned = np.exp(1j * turns)[:, None] * hull
    return np.ptp(turned.real, axis=1), np.ptp(turned.imag, axis=1)
