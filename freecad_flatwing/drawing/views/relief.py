"""An enlarged view of a relief.

A relief is the round hole at the tip of a dart, the V-shaped gap between two panels of the blank.
The bend line and the tangent lines meet there too.
"""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ...core.geometry.curves import Arc, Box, Curve, Line, cross2d, dot2d, polyline
from ...core.geometry.loops import Loop
from ...core.geometry.vectors import Pose
from ..paper.formats import fine_scales, scale_text
from ..paper.lettering import SMALL, TEXT
from ..paper.marks import PaperMark, Pen, Stroke, Text, circle, dashed
from ..paper.tables import PaperTable, stacked
from .job import DrawingJob
from .sizes import alike

_WINDOW_RADIUS = 18.0  # of the circle that frames the view, in mm
_RELIEF_SHARE = 0.42  # the most of the window's radius that the relief may take
_TABLE_WIDTH = 78.0


def relief_detail(job: DrawingJob, room: Box) -> list[PaperMark]:
    """Return the view and the table of the relief nearest the center, if the blank has one."""
    blank, notation = job.blade.blank, job.notation
    index = min(job.blade.weldment.chain.center, len(blank.bends) - 1)
    if not blank.bends or not (relief := blank.bends[index].relief):
        return []
    bend, center = blank.bends[index].bend, relief.center
    scales = fine_scales(notation.inches)
    scale = next(
        (s for s in scales if relief.radius * s <= _RELIEF_SHARE * _WINDOW_RADIUS), scales[-1]
    )
    middle = complex((room.left + room.right - _TABLE_WIDTH) / 2, room.top - _WINDOW_RADIUS - 1.5)
    pose = Pose(middle - center * scale, scale)

    def seen(curves: Iterable[Curve]) -> list[Line]:
        return [
            line.placed(pose) for curve in curves for line in _inside_window(curve, center, scale)
        ]

    slits = [loop for loop in blank.slits if _may_be_near(loop, center, _WINDOW_RADIUS / scale)]
    cuts = [curve for loop in (*blank.outlines, *blank.holes, *slits) for curve in loop]
    arcs = [curve for curve in cuts if isinstance(curve, Arc) and curve.center == center]
    left, right = blank.panels[index : index + 2]
    sides = ((left.cut.right_fold, left.pose), (right.cut.left_fold, right.pose))
    folds = [fold.placed(own) for fold, own in sides if fold]
    names = ("Relief diameter", "Dart's width at the relief", "Bend zone, between the thin lines")
    sizes = (2 * relief.radius, abs(relief.end - relief.start), bend.allowance)
    rows = list(zip(names, alike(sizes, notation), strict=True))
    table = PaperTable(f"RELIEF {index + 1}, ON BEND B{index + 1}", (7, 3), rows)
    beside_it = room._replace(left=room.right - _TABLE_WIDTH, top=room.center.imag + 10)
    return [
        Stroke(circle(middle, _WINDOW_RADIUS) + list(seen(folds))),
        dashed(seen(job.bend_lines), Pen.BEND),
        dashed(seen(job.tangent_lines), Pen.TANGENT),
        Stroke([arc.placed(pose) for arc in arcs], Pen.CUT),
        Stroke(seen(curve for curve in cuts if curve not in arcs), Pen.CUT),
        Text(f"RELIEF {scale_text(scale)}", middle - 1j * (_WINDOW_RADIUS + TEXT + 1)),
        *stacked([table], beside_it, SMALL),
    ]


def _may_be_near(slit: Loop, center: complex, radius: float) -> bool:
    """A slit is long and narrow, so all of it lies within twice its longest side of its start."""
    longest = max([abs(curve.end - curve.start) for curve in slit])
    return abs(slit[0].start - center) < 2 * longest + radius


def _inside_window(curve: Curve, center: complex, scale: float) -> list[Line]:
    """Return the chords of a curve, cut back to the window."""
    radius = _WINDOW_RADIUS / scale
    if abs(curve.start - center) > curve.length() + radius:
        return []
    if isinstance(curve, Line):
        chords = [(curve.start - center, curve.end - center)]
    else:
        points = polyline(curve, 0.02 / scale) - center
        near = np.flatnonzero(np.abs(points[:-1]) < np.abs(np.diff(points)) + radius)
        chords = list(zip(points[near].tolist(), points[near + 1].tolist(), strict=True))
    lines = []
    for start, end in chords:
        way = (end - start) / (length := abs(end - start))
        half = math.sqrt(max(radius**2 - cross2d(way, start) ** 2, 0.0))
        first, last = max(-dot2d(start, way) - half, 0.0), min(-dot2d(start, way) + half, length)
        if last > first:
            lines.append(Line(center + start + way * first, center + start + way * last))
    return lines
