"""Read pages as a person would. Each text is crossed off when checked, and none may be left."""

import math
import re
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pytest
import shapely

from .figures import angle, phrase
from .product import Linework, Writing
from .reference_skin import corner_of, moved, size_of, spot

_DRAWN = 0.1  # in mm of paper: how closely a line is drawn


class Label(NamedTuple):
    text: str
    at: complex
    is_upright: bool
    target: complex | None  # where the line that follows it begins, which may be its leader


class Reading:
    def __init__(self, pages):
        self.tables, self.labels, self.lines = {}, [], []
        for marks in pages:
            self._read(marks)

    def _read(self, marks):
        texts = [mark for mark in marks if isinstance(mark, Writing) and not mark.is_centered]
        for mark, following in pairwise([*marks, None]):
            if isinstance(mark, Writing):
                target = following.runs[0][0] if isinstance(following, Linework) else None
                if mark.is_centered:
                    self.labels.append(Label(mark.text, mark.at, mark.is_upright, target))
            elif _is_frame(mark) and (inside := _texts_in(mark, texts)):
                texts = [text for text in texts if text not in inside]
                (title,), *rows = _cells(mark, following, inside)
                known = self.tables.setdefault(title, [])
                known += rows[1:] if rows[:1] == known[:1] else rows  # a heading is repeated
            else:
                self.lines.append(mark)
        assert not texts

    def table(self, title):
        """Cross a table off, and return its rows with its heading."""
        assert title in self.tables, list(self.tables)
        return self.tables.pop(title)

    def expect_table(self, title, rows, heading=None):
        """A table with no rows must not be printed at all."""
        if rows:
            expected = [tuple(row) for row in ([heading, *rows] if heading else rows)]
            assert self.table(title) == expected, title

    def label(self, expected, where=lambda _: True):
        """Cross off a text outside the tables, and return it."""
        found = self.optional_label(expected, where)
        assert found, f"{expected!r} is not in its place among {[x.text for x in self.labels]}"
        return found

    def optional_label(self, expected, where):
        found = next((x for x in self.labels if expected == x.text and where(x)), None)
        if found:
            self.labels.remove(found)
        return found

    def scale(self, caption):
        """Cross off a caption, and return the scale that it states."""
        pattern = re.compile(re.escape(caption) + r" ([\d.]+):([\d.]+)")
        matches = list(filter(None, (pattern.fullmatch(label.text) for label in self.labels)))
        assert len(matches) == 1, (caption, [label.text for label in self.labels])
        self.label(matches[0][0])
        on_paper, in_steel = map(float, matches[0].groups())
        assert min(on_paper, in_steel) == 1
        return on_paper / in_steel

    def drawn_with(self, pen):
        """Return each set of lines that this pen drew."""
        return [
            shapely.MultiLineString([np.column_stack([run.real, run.imag]) for run in mark.runs])
            for mark in self.lines
            if mark.pen == pen
        ]

    def assert_all_checked(self):
        assert (self.tables, [label.text for label in self.labels]) == ({}, [])


def _is_frame(mark):
    return mark.pen == "OUTLINE" and [len(run) for run in mark.runs] == [2] * 4


def _texts_in(frame, texts):
    low, high = frame.runs[0][0], frame.runs[2][0]
    return [
        t for t in texts if low.real < t.at.real < high.real and low.imag < t.at.imag < high.imag
    ]


def _cells(frame, rules, texts):
    levels = {run[0].imag for run in frame.runs + rules.runs if run[0].imag == run[1].imag}
    uprights = [run for run in frame.runs + rules.runs if run[0].real == run[1].real]
    rows = []
    for top, bottom in pairwise(sorted(levels, reverse=True)):
        middle, ours = (top + bottom) / 2, [text for text in texts if bottom < text.at.imag < top]
        edges = sorted(a.real for a, b in uprights if (a.imag < middle) != (b.imag < middle))
        rows.append(
            tuple(
                " ".join(text.text for text in ours if left < text.at.real < right)
                for left, right in pairwise(edges)
            )
        )
    return rows


class DrawnShape:
    """A shape that is drawn on a page, true to the scale that the page states."""

    def __init__(self, reading, drawn, shape, scale):
        self.reading, self.scale = reading, scale
        self._shift = corner_of(drawn) - corner_of(shape) * scale
        self._box = drawn.envelope
        edge = moved(shape.boundary, self.on_paper)
        assert size_of(drawn) == pytest.approx(size_of(edge), abs=_DRAWN)
        shapely.prepare(drawn)
        assert shapely.dwithin(drawn, shapely.points(shapely.get_coordinates(edge)), _DRAWN).all()

    def on_paper(self, points):
        return self._shift + points * self.scale

    def is_near(self, label, reach=35):
        return self._box.distance(spot(label.at)) < reach

    def expect_sizes(self, width, height):
        self.reading.label(width, lambda label: self.is_near(label) and not label.is_upright)
        self.reading.label(height, lambda label: self.is_near(label) and label.is_upright)

    def has_tag(self, text, place):
        """Cross off a tag whose leader ends on a point or a line. A crowded one may be missing."""
        on_paper = moved(place, self.on_paper)

        def points_there(label):
            if label.target is not None and on_paper.distance(spot(label.target)) < _DRAWN:
                return True
            return on_paper.length and on_paper.distance(spot(label.at)) < 7  # right beside a line

        return bool(self.reading.optional_label(text, points_there))


def line_through(points):
    return shapely.linestrings(np.real(points), np.imag(points))


def key_to_lines(reference):
    """Return the part of the key that every drawn blank has."""
    words = ["Heavy: cut."]
    if reference.bends:
        words.append("Dashed: bend.")
    words.append("Chain: tangent line.")
    if any(reference.rib_places):
        words.append("Two dots: rib.")
    return " ".join(words)


def key_to_bump_lines(reference, scale):
    """No two are drawn less than 1.2 mm of paper apart."""
    stride = math.ceil(1.2 / (scale * reference.arc_length / reference.hit_count))
    return "Fine: bump lines" + (f", one in {stride} shown." if stride > 1 else ".")


def expect_bend_and_panel_tags(blank, reference, figures):
    """The tags that the first page and the forming page put on the blank."""
    detailed = 0
    for number, bend in enumerate(reference.bends, 1):
        name, top = f"B{number}", spot(reference.bend_line(bend)[1])
        details = angle(np.degrees(bend.angle)), figures.fine(bend.radius)
        if blank.has_tag(phrase(name + " UP {} R{}", *details), top):
            detailed += 1
        else:
            assert blank.has_tag(name, top), name
    # A crowded tag is cut down to its name, and with many bends each is.
    assert bool(detailed) == (0 < len(reference.bends) <= 4)
    for number, flat in enumerate(reference.flats, 1):
        assert blank.has_tag(f"P{number}", flat.boundary), number


def check_lines_in(blank_pages, reference, figures):
    """Return the ends of each panel's check line, on the panel, if the table has its start."""
    tables = [rows for title, rows in Reading(blank_pages).tables.items() if "LINES" in title]
    starts = {name: (x, y) for rows in tables for name, x, y, _, _ in rows}
    lines = []
    for index, panel in enumerate(reference.panels):
        top, bottom = reference.check_line(index)
        datum = corner_of(reference.pieces[0 if reference.bends else index])
        printed = datum + figures.read_point(*starts[f"C{index + 1}"])
        lower = ((reference.on_blank(panel, top) - printed) / panel.flat[2]).real
        assert abs(lower) < figures.point_error
        lines.append(np.array([top, bottom]))
    return lines
