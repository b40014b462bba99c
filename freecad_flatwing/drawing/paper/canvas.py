"""Collect marks, and find each label a place where nothing crosses it."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product

from ...core.geometry.curves import Box, Line
from .lettering import CAPITAL, DESCENT, TEXT, width_of
from .marks import Arrowhead, PaperMark, Pen, Segment, Stroke, Text, centered, circle, grown, path

# Lengths are in mm of paper.
_CLEARANCE = 0.55  # between a text and the middle of a line
_STRIP_WIDTH = 24.0  # marks are filed by upright strips, so that near ones are found fast
_CHORD_TOLERANCE = 0.15  # for the chords that stand in for an arc
_BALLOON_RADIUS = 3.3
# A leader is the line from a label to what it names. These are tried in order.
_LEADER_LENGTHS = (3.5, 8.0, 13.0, 19.0, 27.0)
_BALLOON_DISTANCES = (10.0, 15.0, 21.0, 28.0, 36.0, 48.0)
_SWINGS = [cmath.exp(1j * math.radians(angle)) for angle in (0, 35, -35, 70, -70, 110, -110, 180)]

_Bounds = tuple[float, float, float, float]  # as a Box, which is slower to make
_Chord = tuple[float, float, float, float, complex, complex]  # its bounds, and its ends


class Canvas:
    """The marks of one figure. Add its lines first, so that its labels can keep clear of them.

    With `bounds`, the labels that it places stay inside that box.
    """

    def __init__(self, bounds: Box | None = None) -> None:
        self.marks: list[PaperMark] = []
        self._bounds = bounds
        self._filed_count = 0
        self._lines: dict[int, list[_Chord]] = defaultdict(list)
        self._texts: dict[int, list[_Bounds]] = defaultdict(list)

    def add(self, *marks: PaperMark) -> None:
        self.marks += marks

    def stroke(self, segments: Sequence[Segment], pen: Pen = Pen.THIN) -> None:
        self.marks.append(Stroke(segments, pen))

    def reserve(self, box: Box) -> None:
        """Keep labels and their leaders out of a box."""
        self._keep_clear(grown(box, _CLEARANCE))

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
        """Add lines and arrows with the first label that is clear of them too, or return False."""
        self._file_new_marks()
        own = [chord for mark in lines if not isinstance(mark, Text) for chord in _chords(mark)]
        if not self._crosses_no_text(own):
            return False
        for label in labels:
            boxes = (_around(mark) for mark in label if isinstance(mark, Text))
            if not any(_is_crossed(box, own) for box in boxes) and all(
                map(self._has_room_for, label)
            ):
                self.marks += lines
                self._file(own)
                self._filed_count = len(self.marks)
                self.marks += label
                return True
        return False

    def callout(
        self, text: str, target: complex, outward: complex, size: float = TEXT, near: bool = False
    ) -> bool:
        """Label the point `target` with a leader, or return False if there is no room.

        `outward` is the direction from the point that is tried first, and `size` the font's.
        With `near`, only the shortest leader is tried.
        """

        def choices() -> Iterator[list[PaperMark]]:
            for length, swing in product(_LEADER_LENGTHS[: 1 if near else None], _SWINGS):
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
            box = grown(Box(center.real, center.real, center.imag, center.imag), _BALLOON_RADIUS)
            if self._is_empty(grown(box, _CLEARANCE)) and self._has_room_for(leader):
                self.add(leader, Stroke(circle(target, 0.25) + circle(center, _BALLOON_RADIUS)))
                self.add(centered(text, center))
                self.reserve(box)
                return True
        return False

    def _has_room_for(self, mark: PaperMark) -> bool:
        if isinstance(mark, Text):
            return self._is_empty(_around(mark))
        return self._crosses_no_text(_chords(mark))

    def _crosses_no_text(self, chords: list[_Chord]) -> bool:
        for chord in chords:
            left, right, bottom, top, _, _ = chord
            for strip in _strips(left, right):
                for box in self._texts.get(strip, ()):
                    if box[2] <= top and bottom <= box[3] and _is_crossed(box, (chord,)):
                        return False
        return True

    def _is_empty(self, box: _Bounds) -> bool:
        """The box includes its clearance, as each filed one does. One is enough between two."""
        left, right, bottom, top = box
        if (bounds := self._bounds) and not (
            bounds.left < left
            and right < bounds.right
            and bounds.bottom < bottom < top < bounds.top
        ):
            return False
        low, high = bottom + _CLEARANCE, top - _CLEARANCE
        for strip in _strips(left, right):
            for x0, x1, y0, y1 in self._texts.get(strip, ()):
                if y0 < high and low < y1 and x0 < right - _CLEARANCE and left + _CLEARANCE < x1:
                    return False
            if _is_crossed(box, self._lines.get(strip, ())):
                return False
        return True

    def _keep_clear(self, box: _Bounds) -> None:
        for strip in _strips(box[0], box[1]):
            self._texts[strip].append(box)

    def _file_new_marks(self) -> None:
        for mark in self.marks[self._filed_count :]:
            if isinstance(mark, Text):
                self._keep_clear(_around(mark))
            else:
                self._file(_chords(mark))
        self._filed_count = len(self.marks)

    def _file(self, chords: list[_Chord]) -> None:
        lines = self._lines
        for chord in chords:
            first, last = int(chord[0] // _STRIP_WIDTH), int(chord[1] // _STRIP_WIDTH)
            lines[first].append(chord)
            while first < last:
                lines[first := first + 1].append(chord)


def _text_beside(text: str, point: complex, heading: complex, size: float) -> Text:
    """Return a text that begins just beyond a point, going in the direction `heading`."""
    half_width, half_height = width_of(text, size) / 2 + 0.7, size / 2 + 0.7
    distance = abs(heading.real) * half_width + abs(heading.imag) * half_height
    return centered(text, point + heading * distance, size)


def _around(text: Text) -> _Bounds:
    """Return the box around a text, with its clearance."""
    words, at, size, anchor, turn = text
    if turn != 1:
        return grown(text.box, _CLEARANCE)
    width = width_of(words, size)
    left = at.real - anchor * width
    bottom, top = at.imag - DESCENT * size, at.imag + CAPITAL * size
    return left - _CLEARANCE, left + width + _CLEARANCE, bottom - _CLEARANCE, top + _CLEARANCE


def _chords(mark: Stroke | Arrowhead) -> list[_Chord]:
    ends: list[tuple[complex, complex]] = []
    if isinstance(mark, Arrowhead):
        tip, one, other = mark.corners
        ends = [(tip, one), (tip, other)]
    else:
        for segment in mark.segments:
            if isinstance(segment, Line):
                ends.append(segment)
                continue
            count, arm = segment.chords(_CHORD_TOLERANCE), segment.start - segment.center
            step = cmath.exp(1j * segment.sweep / count)
            ends += pairwise([segment.center + arm * step**index for index in range(count + 1)])
    chords = []
    for start, end in ends:
        left, right, bottom, top = start.real, end.real, start.imag, end.imag
        if left > right:
            left, right = right, left
        if bottom > top:
            bottom, top = top, bottom
        chords.append((left, right, bottom, top, start, end))
    return chords


def _strips(left: float, right: float) -> range:
    return range(int(left // _STRIP_WIDTH), int(right // _STRIP_WIDTH) + 1)


def _is_crossed(box: _Bounds, chords: Iterable[_Chord]) -> bool:
    """Return whether any of the chords touches the box."""
    left, right, bottom, top = box
    for x0, x1, y0, y1, start, end in chords:
        if y0 <= top and bottom <= y1 and x0 <= right and left <= x1:
            # It does unless all four corners lie on one side of it.
            dx, dy = end.real - start.real, end.imag - start.imag
            offset = dx * (bottom + top - 2 * start.imag) - dy * (left + right - 2 * start.real)
            if abs(offset) <= abs(dx) * (top - bottom) + abs(dy) * (right - left):
                return True
    return False
