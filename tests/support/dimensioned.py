"""Read the dimensions of a flat part from its marks, and measure each one in its cut file."""

import cmath
import itertools
import math
import re
from fractions import Fraction
from typing import NamedTuple

import ezdxf
import numpy as np
import pytest
import shapely

from freecad_flatwing.drawing.paper.marks import Arrowhead, Pen, Stroke, Text

_EXACT = 0.03  # in mm of steel


class Callout(NamedTuple):
    kind: str  # "distance", "angle" or "note"
    text: Text
    lines: list
    arrows: list


def figures_in(marks):
    """Return the cut lines of each figure on a page, with its dimensions and its other texts."""
    figures, index = [], 0
    while index < len(marks):
        kinds, mark = [type(each) for each in marks[index : index + 4]], marks[index]
        if kinds[0] is Stroke and mark.pen is Pen.CUT:
            figures.append((mark.segments, []))
        elif kinds == [Stroke, Arrowhead, Arrowhead, Text]:
            kind = "angle" if len(mark.segments[0]) > 2 else "distance"
            arrows, index = marks[index + 1 : index + 3], index + 3
            figures[-1][1].append(Callout(kind, marks[index], mark.segments, arrows))
        elif kinds[:3] == [Text, Stroke, Arrowhead] and kinds[3:] != [Arrowhead]:
            leader, arrow = marks[index + 1 : index + 3]
            if len(leader.segments) == 1:
                figures[-1][1].append(Callout("note", mark, leader.segments, [arrow]))
                index += 2
        index += 1
    return figures


def _cross(a, b):
    return (np.conj(a) * b).imag


def _spot(point):
    return shapely.Point(point.real, point.imag)


def _run(points):
    return shapely.LineString([(p.real, p.imag) for p in points])


def _points_on(entity):
    if entity.dxftype() == "LINE":
        return np.array([complex(p.x, p.y) for p in (entity.dxf.start, entity.dxf.end)])
    if entity.dxftype() == "CIRCLE":
        return np.array([complex(p.x, p.y) for p in entity.flattening(0.001)])
    rows, points = [(complex(x, y), bulge) for x, y, bulge in entity.get_points("xyb")], []
    for (start, bulge), (end, _) in itertools.pairwise([*rows, rows[0]]):
        if bulge:
            center, turns = _center(start, end, bulge), np.arange(400) / 100 * math.atan(bulge)
            points += list(center + (start - center) * np.exp(1j * turns))
        else:
            points.append(start)
    return np.array([*points, points[0]])


def _center(start, end, bulge):
    return (start + end) / 2 + 1j * (end - start) * (1 / bulge - bulge) / 4


class CutFile:
    """A DXF in mm, whose outline runs counterclockwise."""

    def __init__(self, path):
        self.holes, self.marks, self.sides, self.arcs = [], [], [], []
        for entity in ezdxf.readfile(path).modelspace():
            ring = _points_on(entity)
            if entity.dxf.layer == "HOLES":
                self.holes.append(ring)
            elif entity.dxf.layer != "CUT":
                self.marks.append(ring)
            else:
                self.ring = ring
                self._read_outline(entity)
        self.plate = shapely.Polygon(_run(self.ring))
        self.corner = complex(self.ring.real.min(), self.ring.imag.min())
        self.size = complex(np.ptp(self.ring.real), np.ptp(self.ring.imag))
        self.slots = list(self._slots())
        corners = [*self._sharp_corners()]
        self.flats = abs(np.diff(corners + corners[:1]))
        self.points = np.array([*self._points()])

    def _read_outline(self, entity):
        rows = [(complex(x, y), bulge) for x, y, bulge in entity.get_points("xyb")]
        self.vertices = [point for point, _ in rows]
        for (start, bulge), (end, _) in itertools.pairwise([*rows, rows[0]]):
            if not bulge:
                self.sides.append((start, end))
                continue
            center = _center(start, end, bulge)
            if all(abs(center - c) + abs(abs(start - c) - r) > 0.01 for c, r in self.arcs):
                self.arcs.append((center, abs(start - center)))

    def _slots(self):
        """Yield the mouth, the way in, the width and the depth of each gap between two sides."""
        for index, (a, b) in enumerate(self.sides):
            way = (b - a) / abs(b - a)
            for c, d in (self.sides * 2)[index + 1 : index + 3]:
                width = -_cross(way, d - a)
                if abs((d - c) / abs(d - c) + way) < 1e-4 and abs(d - a) / 1.42 < width:
                    mouth = (a + d) / 2
                    ray = _run([mouth, mouth + way * (abs(b - a) + 2 * width)])
                    if not (beyond := ray & self.plate).is_empty:
                        yield mouth, way, width, beyond.distance(_spot(mouth))

    def _points(self):
        """Yield all that a dimension may begin at."""
        yield from self.vertices
        yield from (self.center_of(hole) for hole in self.holes)
        yield from (mouth for mouth, *_ in self.slots)
        yield from (end for mark in self.marks for end in mark)
        yield from self._sharp_corners()

    def _sharp_corners(self):
        """Yield where each straight side, if it is run on, meets the next."""
        for (a, b), (c, d) in itertools.pairwise([*self.sides, *self.sides[:1]]):
            if abs(slant := _cross(b - a, d - c)) > 1e-6:
                yield a + (b - a) * _cross(c - a, d - c) / slant

    @staticmethod
    def center_of(hole):
        center = shapely.Polygon(_run(hole)).centroid
        return complex(center.x, center.y)

    @staticmethod
    def size_of(hole):
        """Return the sign and the size of a round or a square hole."""
        if len(hole) == 5:
            return "□", abs(hole[1] - hole[0])
        return "Ø", np.ptp(hole.real)

    def has_feature(self, point, way, reach):
        """Return whether a point is level, along `way`, with something within reach of it."""
        local = (self.points - point) / way
        if ((abs(local.real) < _EXACT) & (abs(local.imag) < reach)).any():
            return True
        return any(
            abs(((run[0] - point) / way).real) < _EXACT
            and abs(((run[-1] - point) / way).real) < _EXACT
            for run in (*self.sides, *self.marks)
        )


class DimensionedPart:
    def __init__(self, cuts, callouts, scale, cut_file, inches):
        self.callouts, self.scale, self.file = callouts, scale, cut_file
        self.unit, self.digit = (25.4, 0.254) if inches else (1.0, 0.1)
        drawn = np.concatenate([cut.points(np.linspace(0, 1, 200)) for cut in cuts])
        size = complex(np.ptp(drawn.real), np.ptp(drawn.imag))
        assert size == pytest.approx(cut_file.size * scale, abs=0.1), "it is not to its scale"
        # The overall sizes come first, and their arrows place the part exactly.
        width, height = ([arrow.tip for arrow in each.arrows] for each in callouts[:2])
        self._corner = complex(min(np.real(width)), min(np.imag(height)))
        assert self._corner == pytest.approx(complex(drawn.real.min(), drawn.imag.min()), abs=0.1)

    @property
    def texts(self):
        return [callout.text.text for callout in self.callouts]

    def in_steel(self, point):
        return self.file.corner + (point - self._corner) / self.scale

    def check(self):
        for callout in self.callouts:
            print(callout.text.text)
            getattr(self, f"_check_{callout.kind}")(callout)
        self._expect(self.texts[0], self.file.size.real)
        self._expect(self.texts[1], self.file.size.imag)

    def _mm(self, text):
        return float(sum(map(Fraction, text.split()))) * self.unit

    def _says(self, text, value, digits=1.0):
        return abs(self._mm(text) - value) <= self.digit * digits / 2 + 0.006

    def _expect(self, text, value, digits=1.0):
        assert self._says(text, value, digits), (text, value / self.unit)

    def _check_distance(self, callout):
        first, last = (self.in_steel(arrow.tip) for arrow in callout.arrows)
        way, middle = (last - first) / abs(last - first), (first + last) / 2
        pattern = r"(?:(\d+)× )?(?:(\d+) × (\S+) = )?([\d.]+)"
        times, count, pitch, total = re.fullmatch(pattern, callout.text.text).groups()
        if times:
            assert sum(self._says(total, flat) for flat in self.file.flats) == int(times)
        self._expect(total, abs(last - first))
        assert (
            abs(self.in_steel(callout.text.at) - middle) < abs(last - first) / 2 + 22 / self.scale
        )
        origins = []
        for tip in (first, last):
            starts = [self.in_steel(line.start) for line in callout.lines[:-1]]
            origins.append(next((s for s in starts if abs(((s - tip) / way).real) < 1e-6), tip))
            if callout in self.callouts[:2]:  # it may begin anywhere on a curve
                assert self.file.plate.distance(_spot(origins[-1])) < 1.2 / self.scale
            else:
                assert self.file.has_feature(origins[-1], way, 1.2 / self.scale + 3), total
        if count:
            self._expect(pitch, abs(last - first) / int(count), 0.1)
            for share in np.arange(1, int(count)) / int(count):
                point = origins[0] + (origins[1] - origins[0]) * share
                assert self.file.has_feature(point, way, 1.2 / self.scale + 3), pitch

    def _check_angle(self, callout):
        count, degrees = re.fullmatch(r"(?:(\d+)× )?([\d.]+)°", callout.text.text).groups()
        vertex = self.in_steel(callout.lines[0].center)
        first, last = (self.in_steel(arrow.tip) - vertex for arrow in callout.arrows)
        assert float(degrees) == pytest.approx(abs(np.angle(last / first, deg=True)), abs=0.051)
        runs = np.array([*self.file.sides, *(mark[[0, -1]] for mark in self.file.marks)])
        steps = runs[:, 1] - runs[:, 0]
        for leg in (first, last):
            is_parallel = abs(_cross(steps / abs(steps), leg / abs(leg))) < 2e-4
            assert (is_parallel & (abs(_cross(steps / abs(steps), vertex - runs[:, 0])) < 3)).any()
        if count:
            sides = np.array([b - a for a, b in self.file.sides])
            turns = np.angle(sides / np.roll(sides, 1), deg=True)
            alike = abs(180 - abs(turns) - float(degrees)) < 0.051
            assert int(count) in (sum(alike & (turns > 0)), sum(alike & (turns < 0)))

    def _check_note(self, callout):
        count, words = re.fullmatch(r"(?:(\d+)× )?(.*)", callout.text.text).groups()
        tip, size = self.in_steel(callout.arrows[0].tip), words[1:]
        if words[0] in "Ø□":
            alike = [h for h in self.file.holes if self._is_hole(h, words)]
            assert min(_run(hole).distance(_spot(tip)) for hole in alike) < _EXACT
        elif words[0] == "R":
            digits = 0.1 if self._mm(size) < 100 else 1
            alike = [arc for arc in self.file.arcs if self._says(size, arc[1], digits)]
            assert min(abs(abs(tip - center) - radius) for center, radius in alike) < _EXACT
            assert self.file.plate.exterior.distance(_spot(tip)) < _EXACT
            center, _ = min(alike, key=lambda arc: abs(abs(tip - arc[0]) - arc[1]))
            assert (
                abs(
                    math.sin(
                        cmath.phase(
                            (callout.lines[0].end - callout.lines[0].start) / (tip - center)
                        )
                    )
                )
                < 0.01
            )
        else:
            alike = [slot for slot in self.file.slots if self._is_slot(slot, words)]
            assert any(
                abs((tip - mouth) / way - depth / 2) < (depth + 2 * width) / 2
                for mouth, way, width, depth in alike
            )
        assert len(alike) == int(count or 1), words

    def _is_hole(self, hole, words):
        sign, size = self.file.size_of(hole)
        return words[0] == sign and self._says(words[1:], size, 0.1)

    def _is_slot(self, slot, words):
        found = re.fullmatch(r"(?:SLOT )?([\d.]+) × ([\d.]+)", words)
        return bool(found) and self._says(found[1], slot[2], 0.1) and self._says(found[2], slot[3])

    def check_complete(self, has_slits=False):
        """Each hole and slot has its size, and each row of holes its place."""
        notes = [
            text.split("× ", 1)[-1] if re.match(r"\d+×", text) else text for text in self.texts
        ]
        for slot in self.file.slots:
            assert any(self._is_slot(slot, words) for words in notes), slot
        for hole in self.file.holes:
            if not has_slits or len(hole) == 5:
                assert any(self._is_hole(hole, words) for words in notes)
