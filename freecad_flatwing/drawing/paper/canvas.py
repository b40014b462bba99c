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

# Lengths are in mm of paper.
_CLEARANCE = 0.55  # between a text and the middle of a line
_SQUARE_SIZE = 12.0  # marks are filed by the squares of a grid, so that near ones are found fast
_CHORD_TOLERANCE = 0.15  # for the chords that stand in for an arc
_BALLOON_RADIUS = 3.3
# A leader is the line from a label to what it names. These are tried in order.
_LEADER_LENGTHS = (3.5, 8.0, 13.0, 19.0, 27.0)
_BALLOON_DISTANCES = (10.0, 15.0, 21.0, 28.0, 36.0, 48.0)
_SWINGS = [cmath.exp(1j * math.radians(angle)) for angle in (0, 35, -35, 70, -70, 110, -110, 180)]

_GridSquare = tuple[int, int]


class Canvas:
    """The marks of one figure. Add its lines first, so that its labels can keep clear of them.

    With `bounds`, the labels that it places stay inside that box.
    """

    def __init__(self, bounds: Box | None = None) -> None:
        self.marks: list[PaperMark] = []
        self._bounds = bounds
        self._filed_count = 0
        self._lines: dict[_GridSquare, list[tuple[complex, complex]]] = defaultdict(list)
        self._texts: dict[_GridSquare, list[Box]] = defaultdict(list)

    def add(self, *marks: PaperMark) -> None:
        self.marks += marks

    def stroke(self, segments: Sequence[Segment], pen: Pen = Pen.THIN) -> None:
        self.marks.append(Stroke(segments, pen))

    def reserve(self, box: Box) -> None:
        """Keep labels and their leaders out of a box."""
        for square in _squares_under(box):
            self._texts[square].append(box)

    def fit(self, choices: Iterable[Sequence[PaperMark]]) -> bool:
        """Add the first choice whose text touches nothing and whose lines cross no text.

        Return False, and add nothing, if there is no such choice.
        """
        self._file_new_marks()
        for marks in choices:
            if all(map(self._has_room_for, marks)):
                self.marks += marks
                return True
        return False

    def fit_with(self, lines: Sequence[PaperMark], labels: Iterable[Sequence[PaperMark]]) -> bool:
        """Add the lines with the first label that is clear of them too, or return False."""
        own = Canvas()
        own.add(*lines)
        own._file_new_marks()
        return self.fit([*lines, *label] for label in labels if all(map(own._has_room_for, label)))

    def callout(self, text: str, target: complex, outward: complex, size: float = TEXT) -> bool:
        """Label the point `target` with a leader, or return False if there is no room.

        `outward` is the direction from the point that is tried first, and `size` the font's.
        """

        def choices() -> Iterator[list[PaperMark]]:
            for length, swing in product(_LEADER_LENGTHS, _SWINGS):
                end = target + outward * swing * length
                yield [_text_beside(text, end, outward * swing, size), Stroke(path(target, end))]

        return self.fit(choices())

    def label_line(self, text: str, line: Line, size: float) -> bool:
        """Label a line right beside it, or else with a leader. Return False if neither fits."""
        step = line.end - line.start
        across = 1j * step / abs(step)
        places = product((0.5, 0.3, 0.7), (across, -across))
        near = ([_text_beside(text, line.start + share * step, way, size)] for share, way in places)
        return self.fit(near) or self.callout(text, line.start + 0.4 * step, across, size)

    def balloon(self, text: str, target: complex, outward: complex) -> bool:
        """As `callout`, but with the text in a circle, which is how a part's number is shown."""
        self._file_new_marks()
        for length, swing in product(_BALLOON_DISTANCES, _SWINGS):
            heading = outward * swing
            center = target + heading * length
            leader = Stroke(path(target, center - heading * _BALLOON_RADIUS))
            box = grown(_box_between(center, center), _BALLOON_RADIUS)
            if self._is_empty(box) and self._has_room_for(leader):
                self.add(leader, Stroke(circle(target, 0.25) + circle(center, _BALLOON_RADIUS)))
                self.add(centered(text, center))
                self.reserve(box)
                return True
        return False

    def _has_room_for(self, mark: PaperMark) -> bool:
        if not isinstance(mark, Text):
            return not any(
                _crosses(start, end, grown(box, _CLEARANCE))
                for start, end in _chords(mark)
                for square in _squares_under(grown(_box_between(start, end), _CLEARANCE))
                for box in self._texts.get(square, ())
            )
        return self._is_empty(mark.box)

    def _is_empty(self, box: Box) -> bool:
        box = grown(box, _CLEARANCE)
        left, right, bottom, top = box
        if (bounds := self._bounds) and not (
            bounds.left < left
            and right < bounds.right
            and bounds.bottom < bottom < top < bounds.top
        ):
            return False
        for square in _squares_under(box):
            for other in self._texts.get(square, ()):
                if other[0] < right and left < other[1] and other[2] < top and bottom < other[3]:
                    return False
            for start, end in self._lines.get(square, ()):
                if _crosses(start, end, box):
                    return False
        return True

    def _file_new_marks(self) -> None:
        for mark in self.marks[self._filed_count :]:
            if isinstance(mark, Text):
                self.reserve(mark.box)
                continue
            for chord in _chords(mark):
                for square in _squares_under(_box_between(*chord)):
                    self._lines[square].append(chord)
        self._filed_count = len(self.marks)


def _text_beside(text: str, point: complex, heading: complex, size: float) -> Text:
    """Return a text that begins just beyond a point, going in the direction `heading`."""
    half_width, half_height = width_of(text, size) / 2 + 0.7, size / 2 + 0.7
    distance = abs(heading.real) * half_width + abs(heading.imag) * half_height
    return centered(text, point + heading * distance, size)


def _chords(mark: Stroke | Arrowhead) -> list[tuple[complex, complex]]:
    if isinstance(mark, Arrowhead):
        return list(pairwise((*mark.corners, mark.tip)))
    chords: list[tuple[complex, complex]] = []
    for segment in mark.segments:
        if isinstance(segment, Line):
            chords.append(segment)
            continue
        count, arm = segment.chords(_CHORD_TOLERANCE), segment.start - segment.center
        step = cmath.exp(1j * segment.sweep / count)
        chords += pairwise([segment.center + arm * step**index for index in range(count + 1)])
    return chords


def _box_between(start: complex, end: complex) -> Box:
    left, right = (start.real, end.real) if start.real < end.real else (end.real, start.real)
    bottom, top = (start.imag, end.imag) if start.imag < end.imag else (end.imag, start.imag)
    return Box(left, right, bottom, top)


def _squares_under(box: Box) -> list[_GridSquare]:
    left, right, bottom, top = box
    rows = range(int(bottom // _SQUARE_SIZE), int(top // _SQUARE_SIZE) + 1)
    return [
        (x, y)
        for x in range(int(left // _SQUARE_SIZE), int(right // _SQUARE_SIZE) + 1)
        for y in rows
    ]


def _crosses(start: complex, end: complex, box: Box) -> bool:
    """Return whether the line from start to end touches the box."""
    left, right, bottom, top = box
    x0, y0, x1, y1 = start.real, start.imag, end.real, end.imag
    if (x0 < left > x1) or (x0 > right < x1) or (y0 < bottom > y1) or (y0 > top < y1):
        return False
    # It does unless all four corners lie on one side of it.
    dx, dy = x1 - x0, y1 - y0
    offset = dx * (bottom + top - 2 * y0) - dy * (left + right - 2 * x0)
    return abs(offset) <= abs(dx) * (top - bottom) + abs(dy) * (right - left)
