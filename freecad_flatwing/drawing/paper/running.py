"""Running dimensions: a row of figures, each of which gives one point's distance from a datum."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from ...core.geometry.curves import dot2d
from .lettering import TEXT, width_of
from .marks import PaperMark, Stroke, centered, path

# In mm of paper.
PITCH = TEXT + 1.0  # the least distance between two figures
_GAP = 1.0  # between a line and the point or the figure at its end
_JOG = 5.0  # the stretch in which a line steps aside to a crowded figure


def running_room(texts: Sequence[str]) -> float:
    """Return how far the figures reach beyond their level."""
    return _JOG + _GAP + max(map(width_of, texts), default=0.0) + 1.0


def running(
    figures: Sequence[tuple[str, complex]], outward: complex, level: float
) -> list[PaperMark]:
    """Return a line from each point out to its figure.

    Args:
        figures: Each text, with its point.
        outward: The direction in which the lines run.
        level: How far along `outward` they all run straight, which is to beyond the view.
    """
    across = -1j * outward
    figures = sorted(figures, key=lambda figure: dot2d(figure[1], across))
    wanted = [dot2d(point, across) for _, point in figures]
    marks: list[PaperMark] = []
    for (text, point), true, place in zip(figures, wanted, spread(wanted, PITCH), strict=True):
        knee, end = level * outward + true * across, (level + _JOG) * outward + place * across
        marks.append(centered(text, end + (_GAP + width_of(text) / 2) * outward, turn=outward))
        marks.append(Stroke(path(point + _GAP * outward, knee, end - _GAP * outward, end)))
    return marks


def spread(wanted: list[float], pitch: float) -> list[float]:
    """Return positions near the wanted ones, in the same order and at least `pitch` apart."""

    def pushed(values: list[float]) -> list[float]:
        return list(accumulate(values, lambda last, value: max(value, last + pitch)))

    # The mean of pushing them all to the right and all to the left.
    leftward = pushed([-value for value in reversed(wanted)])
    return [
        (right - left) / 2 for right, left in zip(pushed(wanted), reversed(leftward), strict=True)
    ]
