"""Dimensions: a text, with the lines and arrows that show what it measures.

The caller gives the text, so it is the model's own figure. Points and lengths are in mm of paper,
and directions have length 1.
"""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.geometry.curves import Arc, Line, dot2d
from .canvas import Canvas
from .lettering import TEXT, width_of
from .marks import Arrowhead, PaperMark, Segment, Stroke, centered, path

ARROW_LENGTH = 2.5
_GAP = 1.0  # between the part and an extension line, which leads from it to the dimension line
OVERRUN = 1.5  # of an extension line, past the dimension line
_TEXT_OFFSET = 2.6  # from a dimension line to the middle of its text


class Dimension(NamedTuple):
    lines: list[PaperMark]
    labels: list[list[PaperMark]]  # the places for its text, best first


def draw_dimensions(canvas: Canvas, dimensions: Sequence[Dimension]) -> None:
    """Draw all their lines, and then each text in the first of its places that is free."""
    for dimension in dimensions:
        canvas.add(*dimension.lines)
    for dimension in dimensions:
        if not canvas.fit(dimension.labels):
            canvas.add(*dimension.labels[0])  # a crossed figure is better than none


def linear(
    text: str, ends: Sequence[complex], outward: complex, level: float, slide: float = 0.0
) -> Dimension:
    """Return the dimension of the distance between two points.

    Args:
        text: What it says.
        ends: The two points. Their distance is taken square to `outward`.
        outward: The direction from the part to the dimension line: 1j for a width shown above.
        level: Where the dimension line lies, as its distance from the origin along `outward`.
        slide: How far the text is from the middle of that line; to the right, if `outward` is up.
    """
    across = -1j * outward
    lines, first, last = arrowed(ends, outward, level)
    middle, aside = (first + last) / 2 + slide * across, across * (width_of(text) / 2 + 1.5)
    above = 1j * centered(text, 0j, turn=across).turn * _TEXT_OFFSET
    places = [
        middle + above,
        middle + outward * _TEXT_OFFSET,
        middle + outward * (_TEXT_OFFSET + OVERRUN),
    ]
    places += [last + aside + outward * _TEXT_OFFSET, first - aside + outward * _TEXT_OFFSET]
    return Dimension(lines, [[centered(text, place, turn=across)] for place in places])


def arrowed(
    ends: Sequence[complex], outward: complex, level: float
) -> tuple[list[PaperMark], complex, complex]:
    """Return the lines and arrows of a distance, and the tips of the arrows."""
    across = -1j * outward
    points = sorted(ends, key=lambda point: dot2d(point, across))
    first, last = (point + outward * (level - dot2d(point, outward)) for point in points)
    lines: list[Segment] = []
    for point, tip in zip(points, (first, last), strict=True):
        if (length := abs(tip - point)) > _GAP:
            way = (tip - point) / length
            lines.append(Line(point + way * _GAP, tip + way * OVERRUN))
    if abs(last - first) < 2.6 * ARROW_LENGTH:  # the arrows point in from outside
        inward, beyond = across * -ARROW_LENGTH, across * 1.6 * ARROW_LENGTH
    else:
        inward, beyond = across * ARROW_LENGTH, 0j
    lines.append(Line(first - beyond, last + beyond))
    return (
        [Stroke(lines), Arrowhead(first, first + inward), Arrowhead(last, last - inward)],
        first,
        last,
    )


def swept(vertex: complex, legs: Sequence[complex], radius: float) -> list[PaperMark]:
    """Return the arc of an angle, with its arrows."""
    first, last = legs
    sweep = cmath.phase(last / first)
    start, end = vertex + first * radius, vertex + last * radius
    lines: list[PaperMark] = [Stroke([Arc(start, end, vertex, sweep)])]
    step = ARROW_LENGTH / radius if sweep > 0 else -ARROW_LENGTH / radius
    if abs(sweep) * radius <= 2.6 * ARROW_LENGTH:  # the arrows point in from outside
        step = -step
    for tip, turn in ((start, step), (end, -step)):
        lines.append(Arrowhead(tip, vertex + (tip - vertex) * cmath.exp(1j * turn)))
    return lines


def angular(text: str, vertex: complex, legs: Sequence[complex], radius: float) -> Dimension:
    """Return the dimension of an angle. Its text stays level, outside the arc.

    Args:
        text: What it says.
        vertex: The point where the two sides of the angle meet.
        legs: The directions of those two sides. The smaller angle between them is shown.
        radius: Of the arc that bears the arrows.
    """
    first, last = legs
    sweep = cmath.phase(last / first)
    arc, *arrows = swept(vertex, legs, radius)
    sides = (Stroke(path(vertex + leg * _GAP, vertex + leg * (radius + OVERRUN))) for leg in legs)
    lines = [arc, *sides, *arrows]
    ways = [first * cmath.exp(1j * (0.5 * sweep + aside)) for aside in (0, -0.4, 0.4, -0.8, 0.8)]
    labels = [label for way in ways for label in labels_beyond(text, vertex + way * radius, way)]
    return Dimension(lines, labels)


def radial(text: str, leaders: Sequence[Line]) -> Dimension:
    """Return the dimension of a radius: an arrow that points at the arc.

    Args:
        text: What it says.
        leaders: The places for the arrow, best first. Each runs from the arc to the text.
    """
    labels: list[list[PaperMark]] = []
    for point, end in leaders:
        outward = cmath.rect(1, cmath.phase(end - point))
        arrow: list[PaperMark] = [
            Stroke(path(point, end)),
            Arrowhead(point, point + outward * ARROW_LENGTH),
        ]
        labels.append([*next(labels_beyond(text, end, outward)), *arrow])
    return Dimension([], labels)


def labels_beyond(
    text: str, point: complex, outward: complex, size: float = TEXT
) -> Iterator[list[PaperMark]]:
    """Yield places for a level text beyond a point, nearest first."""
    clear = abs(outward.real) * width_of(text, size) / 2 + abs(outward.imag) * size / 2
    for more in (1.2, 2.5, 4.5, 7.0):
        yield [centered(text, point + outward * (clear + more), size)]
