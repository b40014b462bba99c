"""The dimensions of a part's details. Each is drawn only where nothing crosses its text."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import product

from ...core.geometry.curves import Line
from .canvas import Canvas
from .dimensions import ARROW_LENGTH, OVERRUN, arrowed, labels_beyond, swept
from .lettering import SMALL, width_of
from .marks import Arrowhead, PaperMark, Stroke, centered

_NOTE_DISTANCES = (5.0, 10.0, 16.0, 23.0, 31.0, 40.0)  # the lengths of a leader, in the order tried
_SWINGS = [cmath.exp(1j * math.radians(angle)) for angle in (0, 35, -35, 65, -65, 18, -18)]


def fit_distance(
    canvas: Canvas, text: str, ends: Sequence[complex], outward: complex, level: float
) -> bool:
    """Draw a small dimension at any slant, if there is room. The arguments are `linear`'s.

    Its text is level or upright, whichever lies closer along the line.
    """
    lines, first, last = arrowed(ends, outward, level)
    turn = 1j if abs(outward.real) > 0.8 else 1 + 0j
    local, width = outward / turn, width_of(text, SMALL)
    clear = abs(local.real) * width / 2 + abs(local.imag) * SMALL / 2 + 1.0
    middle, aside = (first + last) / 2, -1j * outward * (width / 2 + 1.5)
    step = outward * clear
    places = (
        *(middle + step, middle - step, middle + step + outward * OVERRUN),
        *(first + (last - first) * share + step for share in (0.25, 0.75)),
        *(last + aside + step, first - aside + step, last + aside - step, first - aside - step),
    )
    return canvas.fit_with(lines, ([centered(text, at, SMALL, turn)] for at in places))


def fit_angle(
    canvas: Canvas, text: str, vertex: complex, legs: Sequence[complex], radius: float
) -> bool:
    """Draw a small angle between two lines that are drawn already, if there is room."""
    first, last = legs
    sweep = cmath.phase(last / first)
    lines = swept(vertex, legs, radius)
    ways = (first * cmath.exp(1j * sweep * share) for share in (0.5, 0.25, 0.75, 0.12, 0.88))
    labels = (
        label for way in ways for label in labels_beyond(text, vertex + way * radius, way, SMALL)
    )
    return canvas.fit_with(lines, labels)


def fit_note(canvas: Canvas, text: str, targets: Sequence[Line], slack: bool = False) -> bool:
    """Draw a small text with an arrow to one of the targets, if there is room.

    Each target runs 1 mm from the arrow's tip toward the text. With `slack` the arrow may swing.
    """

    def choices() -> Iterator[list[PaperMark]]:
        swings = _SWINGS if slack else _SWINGS[:1]
        for length, swing, (tip, toward) in product(_NOTE_DISTANCES, swings, targets):
            way = (toward - tip) * swing
            end = tip + way * length
            # A long text begins at the end of a slanted leader, and is not centered on it.
            side = math.copysign(width_of(text, SMALL) / 2 + 1.0, way.real)
            center = end + (side if abs(way.real) > 0.3 else way * (SMALL / 2 + 1.2))
            label = centered(text, center + 1j * way.imag * (abs(way.real) > 0.3), SMALL)
            yield [label, Stroke([Line(tip, end)]), Arrowhead(tip, tip + way * ARROW_LENGTH)]

    return canvas.fit(choices())
