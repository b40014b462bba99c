"""How far points lie from straight lines."""

from __future__ import annotations

from typing import Any

import numpy as np

from .curves import Points, dot2d

_LEAST_SQUARE = 1e-300  # added to a squared length, so that a segment may be a single point


def distance_to_segment(point: Any, start: Any, end: Any) -> Any:
    """Return the distance from a point to the segment between two others. Any may be an array."""
    step, offset = end - start, point - start
    share = dot2d(offset, step) / (abs(step) ** 2 + _LEAST_SQUARE)
    # A single number is clipped faster without numpy.
    share = min(max(share, 0.0), 1.0) if isinstance(share, float) else share.clip(0.0, 1.0)
    return abs(offset - share * step)


def farthest_from_line(points: Points, start: complex, end: complex) -> float:
    """Return the greatest distance of the points from the endless line through two others."""
    return float(np.abs(((points - start) / (end - start)).imag).max() * abs(end - start))
