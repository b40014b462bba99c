"""The lines that guide forming, on a drawn blank. `pose` takes the blank onto the paper.

A tangent line is where a flat meets the rolled arc. A bump line is where a press brake strikes,
if the arc is formed by many small bends.
"""

from __future__ import annotations

import cmath
import math
from itertools import chain
from typing import cast

from ...core.blade.bumping import Bumping, bumping_of
from ...core.blade.marks import label_spot
from ...core.geometry.curves import Arc, Line
from ...core.geometry.loops import Loop
from ...core.geometry.vectors import Pose
from ..paper.marks import Arrowhead, PaperMark, Pen, Segment, Stroke, dashed, path
from .job import DrawingJob

# In mm of paper.
_CLOSEST_LINES = 1.2  # bump lines that are nearer than this run together
_SHORT_OF_EDGE = 0.8  # so that a bump line is never taken for a cut
_LEAST_ROUND = 0.3  # the radius of a slit's end
_ARROW_LENGTH, _HEAD_LENGTH = 16.0, 2.2


def fold_lines(job: DrawingJob, pose: Pose, panel: int | None = None) -> list[PaperMark]:
    """Return the bend, tangent and rib lines and the slits; of one separate panel, if given."""
    tangents, ribs = job.tangent_lines, list(job.blade.blank.ribs)
    if panel is not None:
        tangents = [line for each in job.tangents for line in each[panel]]
        ribs = [rib for rib, index in zip(ribs, job.rib_panels, strict=True) if index == panel]
    blank = job.blade.blank
    bends = {(index, 0): [line] for index, line in enumerate(job.bend_lines)}
    for index, folds in enumerate(job.fold_lines):
        if panel in (None, index):
            bends |= {(index, number): lines for number, lines in enumerate(folds, 1)}
    slits: list[Segment] = []
    for line in blank.slit_lines if panel is None else blank.slit_folds(panel):
        if line.slits:
            bends.pop((line.owner, line.fold), None)  # its dashes would hide the bridges
            slits += [each for loop in line.loops for each in _slit(loop, pose)]
    kinds = ((chain(*bends.values()), Pen.BEND), (tangents, Pen.TANGENT), (ribs, Pen.RIB))
    marks: list[PaperMark] = [
        dashed((line.placed(pose) for line in lines), pen) for lines, pen in kinds
    ]
    return [*marks, Stroke(slits)] if slits else marks


def _slit(loop: Loop, pose: Pose) -> list[Segment]:
    """Round ends that are too small to be seen are drawn as points, which costs far less."""
    points = []
    for curve in loop:
        points.append(curve.start)
        if isinstance(curve, Arc):
            if curve.radius * abs(pose.turn) > _LEAST_ROUND:
                return [cast("Segment", each.placed(pose)) for each in loop]
            points.append(
                curve.center + (curve.start - curve.center) * cmath.exp(0.5j * curve.sweep)
            )
    return path(*map(pose.place, points), pose.place(points[0]))


def roll_lines(job: DrawingJob, pose: Pose) -> list[PaperMark]:
    """Return the bump lines, or else an arrow along each panel's roll axis. Folds need neither."""
    if job.blade.design.folds:
        return []
    if bumping := bumping_of(job.blade.design):
        return bump_lines(job, pose, bumping)
    blank, scale = job.blade.blank, abs(pose.turn)
    marks: list[PaperMark] = []
    for flat in blank.panels:
        spot, room = label_spot(flat, blank)
        center, way = pose.place(spot), flat.pose.turn * pose.turn / scale
        if (half := min(_ARROW_LENGTH, 0.6 * room * scale) / 2) > _HEAD_LENGTH:
            marks.append(Stroke([Line(center - way * half, center + way * half)]))
            marks += [
                Arrowhead(center + w * half, center + w * (half - _HEAD_LENGTH))
                for w in (way, -way)
            ]
    return marks


def bump_lines(job: DrawingJob, pose: Pose, bumping: Bumping) -> list[PaperMark]:
    marks: list[PaperMark] = []
    for flat, lines_at in zip(job.blade.blank.panels, job.rulers, strict=True):
        levels = bumping.levels(flat)[:: _stride(bumping, abs(pose.turn))]
        lines = [line.placed(pose) for level in levels for line in lines_at(level)]
        marks.append(Stroke([_drawn_back(line) for line in lines], Pen.BUMP))
    return marks


def bump_key(bumping: Bumping, scale: float) -> str:
    stride = _stride(bumping, scale)
    return "Fine: bump lines" + (f", one in {stride} shown." if stride > 1 else ".")


def line_key(
    job: DrawingJob, scale: float, with_bumps: bool = True, with_arrows: bool = True
) -> str:
    """Return the sentences that say what each kind of line means."""
    parts = ["Heavy: cut."]
    design, is_slit = job.blade.design, [bool(line.slits) for line in job.blade.blank.slit_lines]
    if any(is_slit):
        parts.append("Thin: slit.")
    if (job.bend_lines or design.folds) and not (is_slit and all(is_slit)):
        parts.append("Dashed: bend.")
    if job.tangent_lines:
        parts.append("Chain: tangent line.")
    if job.blade.blank.ribs:
        parts.append("Two dots: rib.")
    if design.folds:
        return " ".join(parts)
    if with_bumps and (bumping := bumping_of(design)):
        parts.append(bump_key(bumping, scale))
    elif with_arrows:
        parts.append("Double arrow: roll axis.")
    return " ".join(parts)


def _stride(bumping: Bumping, scale: float) -> int:
    """Return n, such that every nth bump line can be drawn without their running together."""
    return math.ceil(_CLOSEST_LINES / scale / bumping.pitch)


def _drawn_back(line: Line) -> Line:
    """Return a line that stops a little short at both ends."""
    step = (line.end - line.start) * min(_SHORT_OF_EDGE / line.length(), 0.25)
    return Line(line.start + step, line.end - step)
