"""The slits along one fold or one brake bend, which leave only short bridges to bend."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..geometry.curves import Arc, Line, cross2d, dot2d

Slit = tuple[Line, Arc, Line, Arc]  # clockwise, as a hole is


class SlitLine(NamedTuple):
    """Its points lie on the blank. A line that is too short for a slit has none."""

    owner: int  # the index of a fold's panel, or of the brake bend
    fold: int  # counted from the tangent line, from 1; 0 for a brake bend
    angle: float  # in radians
    length: float  # of the plate along it, before it is slit
    width: float  # of each slit
    slits: tuple[Line, ...]  # in order, each between the centers of its round ends

    @property
    def slit_lengths(self) -> list[float]:
        """From tip to tip."""
        return [slit.length() + self.width for slit in self.slits]

    @property
    def steel(self) -> float:
        """The length of all its bridges."""
        return self.length - sum(self.slit_lengths)

    @property
    def area(self) -> float:
        ends = len(self.slits) * math.pi * self.width / 4
        return self.width * (sum([slit.length() for slit in self.slits]) + ends)

    @property
    def cut_length(self) -> float:
        return sum([2 * slit.length() + math.pi * self.width for slit in self.slits])

    @property
    def loops(self) -> list[Slit]:
        loops = []
        for start, end in self.slits:
            left = 0.5j * self.width * (end - start) / abs(end - start)
            loops.append(
                (
                    Line(start + left, end + left),
                    Arc(end + left, end - left, end, -math.pi),
                    Line(end - left, start - left),
                    Arc(start - left, start + left, start, -math.pi),
                )
            )
        return loops

    def short_of(self, mark: Line) -> Line:
        """Return a line that runs up to this one, drawn back so that it ends in no slit."""
        if not self.slits:
            return mark
        start, end = self.slits[0]
        first, last = (cross2d(end - start, point - start) / abs(end - start) for point in mark)
        half = self.width / 2
        if (abs(first) < half) == (abs(last) < half):
            return mark
        share = (math.copysign(half, first + last) - first) / (last - first)
        stop = mark.start + (mark.end - mark.start) * share
        return Line(stop, mark.end) if abs(first) < half else Line(mark.start, stop)

    def holds(self, mark: Line) -> bool:
        """Return whether a line that is parallel to this one lies within the width of its slits."""
        if not self.slits:
            return False
        aside = cross2d(mark.end - mark.start, self.slits[0].start - mark.start) / mark.length()
        return abs(aside) < self.width / 2

    def on_bridges(self, mark: Line) -> list[Line]:
        """Return the parts that lie on steel, of a line that this one `holds`."""
        length = mark.length()
        way = (mark.end - mark.start) / length
        aside = cross2d(way, self.slits[0].start - mark.start)
        past_center = math.sqrt((self.width / 2) ** 2 - aside**2)
        centers = sorted([dot2d(end - mark.start, way) for slit in self.slits for end in slit])
        stops = [0.0]
        for first, last in zip(centers[::2], centers[1::2], strict=True):
            if first > 0 and last < length:
                stops += [first - past_center, last + past_center]
        return [
            Line(mark.start + way * first, mark.start + way * last)
            for first, last in zip(stops[::2], [*stops[1::2], length], strict=True)
        ]
