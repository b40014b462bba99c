"""Dimensions, drawn from figures that the model gives."""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.geometry.curves import Arc, Line, along
from .canvas import Canvas
from .lettering import TEXT, width_of
from .marks import Arrowhead, PaperMark, Stroke, centered, path

_HEAD = 2.5  # an arrow's length
_GAP, _OVERRUN = 1.0, 1.5  # of an extension line, at the part and past the dimension line
_LIFT = 2.6  # from a dimension line to the middle of its text


class Dimension(NamedTuple):
    lines: list[PaperMark]
    labels: list[list[PaperMark]]  # the places for its text, best first


def draw_dimensions(canvas: Canvas, dimensions: Sequence[Dimension]) -> None:
    for dimension in dimensions:
        canvas.add(*dimension.lines)
    for dimension in dimensions:
        if not canvas.fit(dimension.labels):
            canvas.add(*dimension.labels[0])  # a crossed figure is better than none


def linear(
    text: str, ends: Sequence[complex], outward: complex, level: float, slide: float = 0.0
) -> Dimension:
    """Measure square to a direction, on the line that lies at a level along it."""
    across = -1j * outward
    points = sorted(ends, key=lambda point: along(point, across))
    first, last = (point + outward * (level - along(point, outward)) for point in points)
    lines: list[PaperMark] = []
    for point, tip in zip(points, (first, last), strict=True):
        if (length := abs(tip - point)) > _GAP:
            way = (tip - point) / length
            lines.append(Stroke(path(point + way * _GAP, tip + way * _OVERRUN)))
    is_tight = abs(last - first) < 2.6 * _HEAD
    inward, beyond = across * (-_HEAD if is_tight else _HEAD), across * 1.6 * _HEAD * is_tight
    lines += [
        Stroke(path(first - beyond, last + beyond)),
        Arrowhead(first, first + inward),
        Arrowhead(last, last - inward),
    ]
    middle, aside = (first + last) / 2 + slide * across, across * (width_of(text) / 2 + 1.5)
    above = 1j * centered(text, 0j, turn=across).turn * _LIFT
    places = [middle + above, middle + outward * _LIFT, middle + outward * (_LIFT + _OVERRUN)]
    places += [last + aside + outward * _LIFT, first - aside + outward * _LIFT]
    return Dimension(lines, [[centered(text, place, turn=across)] for place in places])


def angular(text: str, vertex: complex, legs: Sequence[complex], radius: float) -> Dimension:
    """Measure the angle between two unit directions. The text stays level, outside the arc."""
    first, last = legs
    sweep = cmath.phase(last / first)
    start, end = vertex + first * radius, vertex + last * radius
    lines: list[PaperMark] = [
        Stroke([Arc(start, end, vertex, sweep)]),
        *(Stroke(path(vertex + leg * _GAP, vertex + leg * (radius + _OVERRUN))) for leg in legs),
    ]
    step = _HEAD / radius * (1 if sweep > 0 else -1) * (1 if abs(sweep) * radius > 6.5 else -1)
    for tip, turn in ((start, step), (end, -step)):
        lines.append(Arrowhead(tip, vertex + (tip - vertex) * cmath.exp(1j * turn)))
    ways = [first * cmath.exp(1j * (0.5 * sweep + aside)) for aside in (0, -0.4, 0.4, -0.8, 0.8)]
    return Dimension(lines, [x for way in ways for x in _beyond(text, vertex + way * radius, way)])


def radial(text: str, leaders: Sequence[Line]) -> Dimension:
    """Point at an arc with the start of one of the leaders."""
    labels: list[list[PaperMark]] = []
    for point, end in leaders:
        outward = cmath.rect(1, cmath.phase(end - point))
        arrow: list[PaperMark] = [
            Stroke(path(point, end)),
            Arrowhead(point, point + outward * _HEAD),
        ]
        labels.append([*next(_beyond(text, end, outward)), *arrow])
    return Dimension([], labels)


def _beyond(text: str, point: complex, outward: complex) -> Iterator[list[PaperMark]]:
    clear = abs(outward.real) * width_of(text) / 2 + abs(outward.imag) * TEXT / 2
    for more in (1.2, 2.5, 4.5, 7.0):
        yield [centered(text, point + outward * (clear + more))]
