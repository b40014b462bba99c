"""A table of points for marking the plate by hand."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterator

import numpy as np

from ..core.design.decimals import with_decimals
from ..core.geometry.curves import Arc, Curve, Points
from ..core.geometry.grid import grid_crossings
from ..core.geometry.loops import Loop, as_circle
from ..text import as_cell, translate
from .options import ExportError, ExportOptions, Progress
from .pattern import Pattern

MAX_ROWS = 50_000
_BISECTIONS = 40
_SAME_POINT = 0.01  # in mm


def render(pattern: Pattern, options: ExportOptions, _progress: Progress) -> bytes:
    """Points run around each piece and hole, measured from the lower left corner of the plate."""
    loops = pattern.outlines + pattern.holes
    estimate = sum(curve.length() for loop in loops for curve in loop) / options.step
    if estimate > MAX_ROWS:
        sentence = translate(
            "Flatwing",
            "A step of {} takes about {:,.0f} rows, and the limit is {:,}; use a longer step.",
        )
        raise ExportError(sentence.format(options.shown(options.step), estimate, MAX_ROWS))
    datum = complex(pattern.box.left, pattern.box.bottom)
    decimals = 4 if options.inches else 2

    def number(value: float) -> str:
        return with_decimals(value / options.unit_size, decimals)

    stream = io.StringIO()
    table = csv.writer(stream)
    table.writerow(
        ["label", "piece", "point", *(f"{name}_{options.unit}" for name in ("x", "y", "radius"))]
    )
    label = as_cell(pattern.title)
    for piece, kind, point, radius in _rows(pattern, datum, options.step):
        x, y = number((point - datum).real), number((point - datum).imag)
        table.writerow([label, piece, kind, x, y, number(radius) if radius else ""])
    return stream.getvalue().encode("utf-8-sig")  # the byte order mark makes Excel read it as UTF-8


def _rows(
    pattern: Pattern, datum: complex, step: float
) -> Iterator[tuple[int | str, str, complex, float]]:
    """Yield each point's piece, kind, place and radius, which is 0 except for a center."""
    loops: list[tuple[int | str, Loop]] = [*enumerate(pattern.outlines, 1)]
    loops += [(f"hole {number}", hole) for number, hole in enumerate(pattern.holes, 1)]
    for piece, loop in loops:
        if circle := as_circle(loop):
            yield piece, "hole center", circle.center, circle.radius
            continue
        for curve in loop:
            yield piece, "corner", curve.start, 0.0
            if isinstance(curve, Arc):
                yield piece, "arc center", curve.center, curve.radius
            if not isinstance(curve, Arc) or abs(curve.sweep) < math.pi:
                for point in _ordinates(curve, datum, step).tolist():
                    yield piece, "edge", point, 0.0
    for kind, lines in pattern.marks.items():
        for line in lines:
            yield "", f"{kind} line start", line.start, 0.0
            yield "", f"{kind} line end", line.end, 0.0


def _ordinates(curve: Curve, datum: complex, step: float) -> Points:
    """Return where the curve crosses a square grid with lines `step` apart, from the datum.

    Where the curve runs more across than up, the upright lines count, and elsewhere the level ones.
    """
    samples = np.linspace(0, 1, curve.chords(0.1) + 1)
    points = curve.points(samples) - datum
    steps = np.diff(points)
    directions = np.where(np.abs(steps.real) >= np.abs(steps.imag), 1 + 0j, 1j)
    starts, ends = ((each / directions).real for each in (points[:-1], points[1:]))
    chords, lines = grid_crossings(starts / step, ends / step)
    # Those are the crossings of the chords. Bisection moves each onto the curve itself.
    low, high = samples[chords], samples[chords + 1]
    directions, is_rising = directions[chords], (starts < ends)[chords]
    for _ in range(_BISECTIONS if len(chords) else 0):
        middle = (low + high) / 2
        is_before = (((curve.points(middle) - datum) / directions).real < step * lines) == is_rising
        low, high = np.where(is_before, middle, low), np.where(is_before, high, middle)
    found = curve.points(low)
    return np.asarray(
        found[np.minimum(abs(found - curve.start), abs(found - curve.end)) > _SAME_POINT]
    )
