"""The marks that a page is made of: lines, arcs, arrowheads and text.

Points are complex numbers x + iy, in mm of paper with y up. A direction or a `turn` is a complex
number of length 1, and a size is width + i · height.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from enum import Enum
from typing import NamedTuple

from ...core.geometry.curves import Arc, Box, Line, box_of
from ...core.geometry.vectors import Pose
from .lettering import CAPITAL, DESCENT, TEXT, width_of

Segment = Line | Arc


class Pen(Enum):
    """A kind of line: its width, its color, and the lengths of its dashes and gaps.

    Its name is the layer in a DXF. The dashes tell the pens apart on a black-and-white print.
    """

    FRAME = (0.5, "black", ())
    CUT = (0.45, "black", ())
    OUTLINE = (0.35, "black", ())
    THIN = (0.18, "black", ())
    BEND = (0.3, "#c00000", (2.0, 1.0))
    TANGENT = (0.2, "#0030c0", (5.0, 1.0, 0.6, 1.0))
    RIB = (0.2, "#a05a00", (4.0, 0.8, 0.5, 0.8, 0.5, 0.8))
    BUMP = (0.13, "#007830", ())

    def __init__(self, width: float, color: str, dashes: tuple[float, ...]) -> None:
        self.width, self.color, self.dashes = width, color, dashes


class Stroke(NamedTuple):
    """Lines and arcs, drawn solid. For a pen that has dashes, make it with `dashed`."""

    segments: Sequence[Segment]
    pen: Pen = Pen.THIN

    def placed(self, pose: Pose) -> Stroke:
        return Stroke([segment.placed(pose) for segment in self.segments], self.pen)


class Arrowhead(NamedTuple):
    tip: complex
    tail: complex  # the middle of its base

    @property
    def corners(self) -> tuple[complex, complex, complex]:
        barb = 0.17j * (self.tip - self.tail)
        return self.tip, self.tail + barb, self.tail - barb

    def placed(self, pose: Pose) -> Arrowhead:
        return Arrowhead(pose.place(self.tip), pose.place(self.tail))


class Text(NamedTuple):
    text: str
    at: complex  # on the baseline
    size: float = TEXT
    anchor: float = 0.5  # the share of the text that lies before `at`: 0, 0.5 or 1
    turn: complex = 1 + 0j  # the direction in which it reads

    @property
    def box(self) -> Box:
        width = width_of(self.text, self.size)
        left, low, high = -self.anchor * width, -DESCENT * self.size, CAPITAL * self.size
        return box_around(
            self.at + self.turn * complex(x, y) for x in (left, left + width) for y in (low, high)
        )

    def placed(self, pose: Pose) -> Text:
        return Text(self.text, pose.place(self.at), self.size, self.anchor, self.turn * pose.turn)


PaperMark = Stroke | Arrowhead | Text


def centered(text: str, center: complex, size: float = TEXT, turn: complex = 1 + 0j) -> Text:
    """Return a text centered on a point. It is flipped if it would read upside down."""
    if turn.real < -1e-6 or (turn.real < 1e-6 and turn.imag < 0):
        turn = -turn
    return Text(text, center - 0.5j * turn * (CAPITAL - DESCENT) * size, size, 0.5, turn)


def path(*points: complex) -> list[Segment]:
    """Return the lines from each point to the next."""
    return list(map(Line, points, points[1:]))


def rectangle(box: Box) -> list[Segment]:
    left, right, bottom, top = box
    corners = [complex(left, bottom), complex(right, bottom), complex(right, top)]
    return path(*corners, complex(left, top), corners[0])


def circle(center: complex, radius: float) -> list[Segment]:
    """Return a circle as two half circles."""
    half = Arc(center + radius, center - radius, center, math.pi)
    return [half, half._replace(start=half.end, end=half.start)]


def box_around(points: Iterable[complex]) -> Box:
    xs, ys = zip(*[(point.real, point.imag) for point in points], strict=True)
    return Box(min(xs), max(xs), min(ys), max(ys))


def grown(box: Box, margin: float) -> Box:
    """Return the box with a margin added on each side. A negative one shrinks it."""
    return Box(box.left - margin, box.right + margin, box.bottom - margin, box.top + margin)


def dashed(lines: Iterable[Line], pen: Pen) -> Stroke:
    """Return the lines broken into a pen's dashes.

    The dashes are stretched or shrunk so that each line starts and ends with one, and has a gap.
    """
    dashes: list[Segment] = []
    for line in lines:
        repeats = max(1, round((line.length() - pen.dashes[0]) / sum(pen.dashes)))
        steps = [*pen.dashes * repeats, pen.dashes[0]]
        unit, point = (line.end - line.start) / sum(steps), line.start
        for index, step in enumerate(steps):
            if index % 2 == 0:
                dashes.append(Line(point, point + unit * step))
            point += unit * step
    return Stroke(dashes, pen)


def reach_of(marks: Iterable[PaperMark]) -> complex:
    """Return half the size of a box around the origin that holds the marks with 1 mm to spare."""
    points = [0j]
    for mark in marks:
        if isinstance(mark, Text):
            left, right, bottom, top = mark.box
        elif isinstance(mark, Arrowhead):
            left, right, bottom, top = box_around(mark)
        elif mark.segments:
            left, right, bottom, top = box_of(mark.segments)
        else:
            continue
        points += [complex(left, bottom), complex(right, top)]
    left, right, bottom, top = grown(box_around(points), 1.0)
    return complex(max(-left, right), max(-bottom, top))
