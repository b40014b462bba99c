"""The tags on a drawn blank by which the tables name its bends (B1…) and panels (P1…)."""

from __future__ import annotations

import math

import numpy as np

from ...core.blade.marks import bend_line
from ...core.geometry.vectors import Pose
from ..paper.canvas import Canvas
from ..paper.lettering import SMALL, TEXT, width_of
from ..paper.marks import Stroke, centered, path
from ..paper.running import spread
from .job import DrawingJob

_OFFSET = 4.0  # from the blank to its rows of tags, in mm
_FEW_BENDS = 4  # with more, their angles and radii are left to the table


def tag_blank(canvas: Canvas, job: DrawingJob, pose: Pose) -> None:
    """Add the bends' tags in a row above the blank, and the panels' in a row below it.

    `pose` takes the blank onto the paper.
    """
    blank, notation = job.blade.blank, job.notation
    bends = {}
    for index, flat in enumerate(blank.bends):
        angle, radius = (
            notation.angle(math.degrees(flat.bend.angle)),
            notation.fine(flat.bend.radius),
        )
        details = f" UP {angle} R{radius}" if len(blank.bends) <= _FEW_BENDS else ""
        bends[f"B{index + 1}{details}"] = bend_line(blank, index).end
    panels = {}
    for number, panel in enumerate(blank.panels, 1):
        floor = max(panel.cut.region.floor, key=lambda curve: curve.length())
        panels[f"P{number}"] = panel.pose.place(complex(floor.points(np.array([0.5]))[0]))
    scale, turn = abs(pose.turn), pose.turn / abs(pose.turn)
    size = TEXT if len(panels) * 2 * TEXT < blank.box.width * scale else SMALL
    for tags, side in ((bends, 1j), (panels, -1j)):
        pitch = max((width_of(text, size) for text in tags), default=0.0) + 1.2
        wanted = [(point - blank.box.center).real * scale for point in tags.values()]
        level = side * (blank.box.height * scale / 2 + _OFFSET)
        for (text, point), x in zip(tags.items(), spread(wanted, pitch), strict=True):
            end, target = pose.place(blank.box.center) + (x + level) * turn, pose.place(point)
            label = centered(text, end + side * turn * (size / 2 + 0.8), size, turn)
            if not canvas.fit([[label, Stroke(path(target, end))]]):
                canvas.callout(text.split()[0], target, side * turn, SMALL)
