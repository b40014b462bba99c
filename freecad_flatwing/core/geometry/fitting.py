"""Find how to turn a flat shape so that it fits into a rectangle, such as a stock sheet."""

from __future__ import annotations

import math

import numpy as np

from .curves import Floats, Points, cross2d


def convex_hull(points: Points) -> Points:
    """Return the corners of the smallest convex polygon around the points, counterclockwise."""
    ordered = np.unique(points).tolist()  # by x, then y

    def half(run: list[complex]) -> list[complex]:
        chain: list[complex] = []
        for point in run:
            while len(chain) > 1 and cross2d(chain[-1] - chain[-2], point - chain[-2]) <= 0:
                chain.pop()
            chain.append(point)
        return chain[:-1]

    return np.array(half(ordered) + half(ordered[::-1]))


def fitting_turn(hull: Points, length: float, width: float) -> tuple[float, complex] | None:
    """Return the turn at which a convex hull fits and is shortest, or None if it fits at none.

    The turn is in radians, and comes with the hull's size then, as length + i · width.

    Few turns need to be tried. Between two that lay an edge of the hull along a side of the
    rectangle, the same four corners touch the sides, and both sizes are concave functions of the
    turn. So the best is one of those turns, or one where length and width are equally tight.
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
