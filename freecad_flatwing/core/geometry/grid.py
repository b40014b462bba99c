"""Where a polyline crosses the lines of a grid."""

from __future__ import annotations

import numpy as np

from .curves import Floats
from .overlay import Indexes, ranges


def grid_crossings(starts: Floats, ends: Floats) -> tuple[Indexes, Floats]:
    """Return each crossing of a whole number, in the order of travel.

    `starts` and `ends` hold one coordinate of each side of a polyline, in steps of the grid. The
    result is the index of the side that crosses, and the whole number that it crosses. A line that
    the polyline passes exactly at a corner is counted once.
    """
    first, last = np.floor(starts).astype(np.int64), np.floor(ends).astype(np.int64)
    sides, counted = ranges(np.zeros_like(first), np.abs(last - first))
    lines = np.where(last[sides] > first[sides], first[sides] + 1 + counted, first[sides] - counted)
    return sides, lines.astype(float)
