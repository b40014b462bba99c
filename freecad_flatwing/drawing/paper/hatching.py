"""The parallel lines that show a cut face."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

from ...core.geometry.curves import Line
from .marks import Stroke

RISING, FALLING, LEVEL = complex(0.5**0.5, 0.5**0.5), complex(0.5**0.5, -(0.5**0.5)), 1 + 0j


def hatched(corners: Sequence[complex], way: complex, pitch: float) -> Stroke:
    """Return lines in a direction and a pitch apart, which fill a polygon."""
    step = way * pitch
    points = [corner / step for corner in corners]  # so that the lines are y = 0, 1, 2…
    crossings: dict[int, list[float]] = defaultdict(list)
    for start, end in zip(points, [*points[1:], points[0]], strict=True):
        low, high = sorted((start.imag, end.imag))
        slope = (end - start).real / (end - start).imag if low < high else 0.0
        for y in range(math.ceil(low), math.ceil(high)):
            crossings[y].append(start.real + (y - start.imag) * slope)
    lines = []
    for y, xs in crossings.items():
        xs.sort()
        while xs:
            last, first = xs.pop(), xs.pop()
            if last - first > 0.01:
                lines.append(Line(complex(first, y) * step, complex(last, y) * step))
    return Stroke(lines)
