"""Collect marks, and find each label a place where nothing crosses it."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product

from ...core.geometry.curves import Box, Line
from .lettering import TEXT, width_of
from .marks import Arrowhead, PaperMark, Pen, Segment, Stroke, Text, centered, circle, grown, path

_CLEARANCE = 0.55  # between a text and the middle of a line
_CELL = 12.0  # of the grid that finds what lies near
_SAG = 0.15  # of the chords that stand in for an arc
_REACHES = (3.5, 8.0, 13.0, 19.0, 27.0)  # the lengths of leader that are tried
_BALLOON, _BALLOON_REACHES = 3.3, (10.0, 15.0, 21.0, 28.0, 36.0, 48.0)
_SWINGS = [cmath.exp(1j * math.radians(angle)) for angle in (0, 35, -35, 70, -70, 110, -110, 180)]

_GridSquare = tuple[int, int]


class Canvas:
    """Draw all the lines first, and then the labels."""

    def __init__(self, bounds: Box | None = None) -> None:
        self.marks: list[PaperMark] = []
        self._bounds = bounds
        self._indexed = 0
        self._lines: dict[_GridSquare, list[tuple[complex, complex]]] = defaultdict(list)
        self._texts: dict[_GridSquare, list[Box]] = defaultdict(list)

    def add(self, *marks: PaperMark) -> None:
        self.marks += marks

    def stroke(self, segments: Sequence[Segment], pen: Pen = Pen.THIN) -> None:
        self.marks.append(Stroke(segments, pen))

    def reserve(self, box: Box) -> None:
        """Keep labels and their leaders out of a box."""
        for cell in _cells(box):
            self._texts[cell].append(box)

    def fit(self, choices: Iterable[Sequence[PaperMark]]) -> bool:
        """Add the first choice whose text is clear and whose lines cross no text, if any is."""
        self._index()
        for marks in choices:
            if all(map(self._is_free, marks)):
                self.marks += marks
                return True
        return False

    def fit_with(self, lines: Sequence[PaperMark], labels: Iterable[Sequence[PaperMark]]) -> bool:
        """Add lines with the first label that is clear of them too, or add nothing."""
        own = Canvas()
        own.add(*lines)
        own._index()
        return self.fit([*lines, *label] for label in labels if all(map(own._is_free, label)))

    def callout(self, text: str, target: complex, outward: complex, size: float = TEXT) -> bool:
        """Label a point, with a leader."""

        def choices() -> Iterator[list[PaperMark]]:
            for reach, swing in product(_REACHES, _SWINGS):
                end = target + outward * swing * reach
                yield [_beside(text, end, outward * swing, size), Stroke(path(target, end))]

        return self.fit(choices())

    def label_line(self, text: str, line: Line, size: float) -> bool:
        """Label a line right beside it, or else with a leader."""
        step = line.end - line.start
        across = 1j * step / abs(step)
        places = product((0.5, 0.3, 0.7), (across, -across))
        near = ([_beside(text, line.start + share * step, way, size)] for share, way in places)
        return self.fit(near) or self.callout(text, line.start + 0.4 * step, across, size)

    def balloon(self, text: str, target: complex, outward: complex) -> bool:
        self._index()
        for reach, swing in product(_BALLOON_REACHES, _SWINGS):
            heading = outward * swing
            center = target + heading * reach
            leader = Stroke(path(target, center - heading * _BALLOON))
            box = grown(_span(center, center), _BALLOON)
            if self._is_clear(box) and self._is_free(leader):
                self.add(leader, Stroke(circle(target, 0.25) + circle(center, _BALLOON)))
                self.add(centered(text, center))
                self.reserve(box)
                return True
        return False

    def _is_free(self, mark: PaperMark) -> bool:
        if not isinstance(mark, Text):
            return not any(
                _crosses(start, end, grown(box, _CLEARANCE))
                for start, end in _chords(mark)
                for cell in _cells(grown(_span(start, end), _CLEARANCE))
                for box in self._texts.get(cell, ())
            )
        return self._is_clear(mark.box)

    def _is_clear(self, box: Box) -> bool:
        box = grown(box, _CLEARANCE)
        left, right, bottom, top = box
        if (bounds := self._bounds) and not (
            bounds.left < left
            and right < bounds.right
            and bounds.bottom < bottom < top < bounds.top
        ):
            return False
        for cell in _cells(box):
            for other in self._texts.get(cell, ()):
                if other[0] < right and left < other[1] and other[2] < top and bottom < other[3]:
                    return False
            for start, end in self._lines.get(cell, ()):
                if _crosses(start, end, box):
                    return False
        return True

    def _index(self) -> None:
        for mark in self.marks[self._indexed :]:
            if isinstance(mark, Text):
                self.reserve(mark.box)
                continue
            for chord in _chords(mark):
                for cell in _cells(_span(*chord)):
                    self._lines[cell].append(chord)
        self._indexed = len(self.marks)


def _beside(text: str, point: complex, heading: complex, size: float) -> Text:
    """Return a text whose box just clears a line through a point, square to the heading."""
    clear = abs(heading.real) * (width_of(text, size) / 2 + 0.7) + abs(heading.imag) * (
        size / 2 + 0.7
    )
    return centered(text, point + heading * clear, size)


def _chords(mark: Stroke | Arrowhead) -> list[tuple[complex, complex]]:
    if isinstance(mark, Arrowhead):
        return list(pairwise((*mark.corners, mark.tip)))
    chords: list[tuple[complex, complex]] = []
    for segment in mark.segments:
        if isinstance(segment, Line):
            chords.append(segment)
            continue
        count, arm = segment.chords(_SAG), segment.start - segment.center
        step = cmath.exp(1j * segment.sweep / count)
        chords += pairwise([segment.center + arm * step**index for index in range(count + 1)])
    return chords


def _span(start: complex, end: complex) -> Box:
    left, right = (start.real, end.real) if start.real < end.real else (end.real, start.real)
    bottom, top = (start.imag, end.imag) if start.imag < end.imag else (end.imag, start.imag)
    return Box(left, right, bottom, top)


def _cells(box: Box) -> list[_GridSquare]:
    left, right, bottom, top = box
    rows = range(int(bottom // _CELL), int(top // _CELL) + 1)
    return [(x, y) for x in range(int(left // _CELL), int(right // _CELL) + 1) for y in rows]


def _crosses(start: complex, end: complex, box: Box) -> bool:
    left, right, bottom, top = box
    x0, y0, x1, y1 = start.real, start.imag, end.real, end.imag
    if (x0 < left > x1) or (x0 > right < x1) or (y0 < bottom > y1) or (y0 > top < y1):
        return False
    dx, dy = x1 - x0, y1 - y0
    offset = dx * (bottom + top - 2 * y0) - dy * (left + right - 2 * x0)
    return abs(offset) <= abs(dx) * (top - bottom) + abs(dy) * (right - left)
