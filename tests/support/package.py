"""Read a package's tables and hold them against the blade, by routes of the tests' own."""

from fractions import Fraction

import numpy as np


def value_of(text, unit):
    return float(sum(map(Fraction, text.split()))) * unit


def points_on(loop, count=400):
    return np.concatenate([curve.points(np.linspace(0, 1, count)) for curve in loop])


def gaps_to(points, runs):
    """Return each point's distance from the nearest chord of a run of points."""
    starts, steps = runs[:-1], np.diff(runs) + 1e-12
    shares = ((np.array(points)[:, None] - starts) / steps).real.clip(0, 1)
    return np.abs(np.array(points)[:, None] - starts - shares * steps).min(axis=1)
