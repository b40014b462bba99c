"""The lines that guide forming, drawn on the blank but not cut."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from enum import Enum
from functools import cache
from itertools import chain

import numpy as np

from ..design import Design
from ..geometry.curves import Box, Curve, Line, box_of, cross2d, dot2d, span_of
from ..geometry.loops import Loop, chords_at
from .blank import FlatBend, FlatBlank, FlatPanel
from .bumping import bumping_of
from .panels import loops_of, rim_of
from .section import tangent_levels
from .slits import SlitLine

# A rolled panel gets a guide line for each step of this angle, to square it in the rolls.
_ROLL_STEP = math.radians(15)
# Shorter marks than this, in mm, are left out.
_SHORTEST = 0.01
_LABEL_ROOM = 15.0  # above and below the middle of a label, in mm

LinesAtLevel = Callable[[float], list[Line]]


class Mark(Enum):
    """The kinds of line. Each value is its name in the export's options."""

    BEND = "bend"  # the middle of each brake bend and each fold
    ZONE = "zone"  # their edges
    TANGENT = "tangent"
    ROLL = "roll"  # bump lines, on a bump-formed blade
    RIB = "rib"


def lines_of(mark: Mark, design: Design, blank: FlatBlank) -> list[Line]:
    """Return one kind of line, from edge to edge of the blank, and broken at each hole and slit."""
    if mark is Mark.RIB:
        return list(blank.ribs)
    lines: list[Line] = []
    if mark is Mark.BEND:
        for index in range(len(blank.bends)):
            lines += _on_steel([bend_line(blank, index)], [blank.slit_bend(index)])
    for index, flat in enumerate(blank.panels):
        if mark is Mark.ZONE and design.thickness:
            for edge, bend in ((flat.cut.left_fold, index - 1), (flat.cut.right_fold, index)):
                if edge:
                    lines += _on_steel([edge.placed(flat.pose)], [blank.slit_bend(bend)])
        if levels := _levels_of(mark, design, blank, flat):
            whole = list(chain.from_iterable(map(lines_across(blank, flat), levels)))
            if mark is Mark.TANGENT:
                whole = _short_of_slit_bends(whole, blank, index)
            lines += _on_steel(whole, blank.slit_folds(index))
    return lines


def _short_of_slit_bends(marks: list[Line], blank: FlatBlank, panel: int) -> list[Line]:
    """Return marks across a panel's lip, drawn back from the slits of the bends at its sides."""
    for line in filter(None, map(blank.slit_bend, (panel - 1, panel))):
        marks = list(map(line.short_of, marks))
    return marks


def _on_steel(marks: list[Line], slit_lines: Iterable[SlitLine | None]) -> list[Line]:
    """Return the marks less the slits that they run along."""
    slit = [line for line in slit_lines if line]
    kept = []
    for mark in marks:
        line = next((line for line in slit if line.holds(mark)), None)
        kept += line.on_bridges(mark) if line else [mark]
    return kept


def _levels_of(mark: Mark, design: Design, blank: FlatBlank, flat: FlatPanel) -> list[float]:
    """Return the levels at which a panel has lines of one kind along its axis."""
    if mark is Mark.TANGENT:
        return tangent_levels(design, blank.profile)
    if not design.folds:
        return _roll_levels(design, blank, flat) if mark is Mark.ROLL else []
    if mark is Mark.BEND:
        return [(fold.top + fold.bottom) / 2 for fold in blank.profile.neutral.arcs]
    return blank.profile.neutral.tangents if mark is Mark.ZONE else []


def bend_line(blank: FlatBlank, index: int) -> Line:
    """Return the middle of a bend zone, from the relief up to the top edge."""
    bend, left = blank.bends[index], blank.panels[index]
    upward = 1j * bend.across
    tops = [point for curve in bend.top for point in _crossings(curve, bend.center, upward)]
    end = tops[0] if tops else left.pose.place(left.cut.region.top[0].start)
    return Line(bend.center + upward * bend.bend.relief_radius, end)


def _roll_levels(design: Design, blank: FlatBlank, flat: FlatPanel) -> list[float]:
    if bumping := bumping_of(design):
        return bumping.levels(flat)
    levels = []
    for arc in blank.profile.neutral.arcs:
        step = _ROLL_STEP * arc.flat_radius
        length = arc.top - max(span_of(flat.cut.region.loop, 1j)[0], arc.bottom + _SHORTEST)
        levels += [arc.top - step * count for count in range(1, math.ceil(length / step))]
    return levels


def lines_across(blank: FlatBlank, flat: FlatPanel) -> LinesAtLevel:
    """Return what gives a panel's lines along its roll axis, at a height over its tangent line."""
    upward = 1j * flat.pose.turn
    base = dot2d(flat.pose.offset, upward)
    spans = [span_of(hole, upward) for hole in _holes_near(blank, flat)]
    loops = cache(lambda: [(loop, *span_of(loop, 1j)) for loop in loops_of(flat, blank)])
    region, left_fold, right_fold = flat.cut
    edges: list[Curve] = [*region.loop, *(fold for fold in (left_fold, right_fold) if fold)]
    # Chords close the loop at each relief; the lines are then cut back to the holes themselves.
    if left_fold:
        edges.append(Line(left_fold.end, region.left[0].start))
    if right_fold:
        edges.append(Line(region.right[-1].end, right_fold.start))
    joints = (flat.panel.left_joint, flat.panel.right_joint)
    reliefs = [bend for bend in blank.bends if bend.joint is joints[0] or bend.joint is joints[1]]

    def lines_at(level: float) -> list[Line]:
        if flat.notched or any(low <= base + level <= top for low, top in spans):
            chords = chords_at([loop for loop, low, top in loops() if low <= level <= top], level)
            return [chord.placed(flat.pose) for chord in chords if chord.length() >= _SHORTEST]
        if not (xs := [point.real for curve in edges for point in _at_level(curve, level)]):
            return []
        whole = Line(complex(min(xs), level), complex(max(xs), level)).placed(flat.pose)
        return [line] if (line := _outside(whole, reliefs)) else []

    return lines_at


def _holes_near(blank: FlatBlank, flat: FlatPanel) -> list[Loop]:
    """Return a panel's holes, and perhaps some others."""
    if not blank.holes:
        return []
    (left, right), back = span_of(rim_of(flat, blank), 1 + 0j), flat.pose.inverse()
    return [hole for hole in blank.holes if left <= back.place(hole[0].start).real <= right]


def _at_level(curve: Curve, level: float) -> list[complex]:
    return _crossings(curve, complex(0, level), 1 + 0j)


def _crossings(curve: Curve, point: complex, direction: complex) -> list[complex]:
    """Return where a line, or a sinusoid with its axis in this direction, crosses a line."""
    first, last = cross2d(direction, curve.start - point), cross2d(direction, curve.end - point)
    if first == last or first * last > 0:
        return []
    if not first or not last:
        return [curve.end if first else curve.start]
    return [complex(curve.points(np.array(first / (first - last))))]


def _outside(line: Line, holes: list[FlatBend]) -> Line | None:
    length = line.length()
    if length < _SHORTEST:
        return None
    direction = (line.end - line.start) / length
    start, end = 0.0, length
    for hole in holes:
        offset = hole.center - line.start
        if (square := hole.bend.relief_radius**2 - cross2d(direction, offset) ** 2) > 0:
            middle, half = dot2d(offset, direction), math.sqrt(square)
            if middle < length / 2:
                start = max(start, middle + half)
            else:
                end = min(end, middle - half)
    if end - start < _SHORTEST:
        return None
    return Line(line.start + direction * start, line.start + direction * end)


def label_spot(flat: FlatPanel, blank: FlatBlank | None = None) -> tuple[complex, float]:
    """Return a place for a panel's label, well inside it, and the panel's width there.

    Given the blank, it keeps clear of the holes, notches and slits.
    """
    loop = flat.cut.region.loop
    bottom, top = span_of(loop, 1j)
    rim, *holes = loops_of(flat, blank) if blank else [loop]
    cut_away = [box_of(hole) for hole in holes]
    if flat.notched:
        cut_away += [box_of([curve]) for curve in rim]
    best = (0j, 0.0)
    for fraction in (0.5, 0.4, 0.6, 0.3, 0.7):
        level = bottom + (top - bottom) * fraction
        if blank and blank.slit_lines:
            level = _between_folds(blank, level, bottom, top)
        for left, right in _free_spans(chords_at([flat.notched or loop], level), cut_away):
            # The middle is best, unless the panel is much wider elsewhere.
            if right - left > 1.5 * best[1]:
                best = (flat.pose.place(complex((left + right) / 2, level)), right - left)
    return best


def _between_folds(blank: FlatBlank, level: float, bottom: float, top: float) -> float:
    """Return the middle of the flat that is nearest to a level, where a label meets no slit."""
    spans = [
        (max(strip.bottom, bottom), min(strip.top, top))
        for strip in blank.profile.neutral.strips
        if strip.is_flat
    ]
    middles = [(low + high) / 2 for low, high in spans if low < high]
    return min(middles, key=lambda middle: abs(middle - level), default=level)


def _free_spans(chords: list[Line], obstacles: list[Box]) -> Iterator[tuple[float, float]]:
    """Return the stretches of level lines along which a label would touch no obstacle."""
    for start, end in chords:
        left = start.real
        for box in sorted(obstacles):
            if box.bottom - _LABEL_ROOM < start.imag < box.top + _LABEL_ROOM:
                yield left, min(box.left, end.real)
                left = max(left, box.right)
        yield left, end.real
