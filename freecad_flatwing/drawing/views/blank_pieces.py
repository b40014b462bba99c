"""The blank as its pages show it: whole, or panel by panel, with the lines to mark on it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.geometry.curves import Line
from ...core.geometry.vectors import Pose
from ...core.parts.listing import ListedPart
from ..paper.canvas import Canvas
from ..paper.lettering import SMALL
from .job import DrawingJob
from .measurements import PartMeasurements, measure_part


class BlankPiece(NamedTuple):
    item: ListedPart
    panels: Sequence[int]
    lines: dict[str, Line]  # each from end to end, by its name
    name: str  # such as "P2"; empty for a whole blank


def pieces_of(job: DrawingJob) -> list[BlankPiece]:
    blank = job.blade.blank
    if len(blank.outlines) == 1:
        panels = range(len(blank.panels))
        return [BlankPiece(job.blade.items[0], panels, _lines(job, panels), "")]
    return [
        BlankPiece(item, [index], _lines(job, [index]), f"P{item.number}")
        for index, item in enumerate(job.blade.items[: len(blank.outlines)])
    ]


def measure_piece(job: DrawingJob, piece: BlankPiece) -> PartMeasurements:
    item, reliefs = piece.item, [bend.relief for bend in job.blade.blank.bends if bend.relief]
    title = f"{piece.name} ".lstrip()
    return measure_part(title, item.outline, item.holes, piece.lines, job.notation, reliefs)


def tag_lines(canvas: Canvas, piece: BlankPiece, pose: Pose) -> None:
    for name, line in piece.lines.items():
        if name[0] != "C":
            canvas.label_line(name, line.placed(pose), SMALL)


def _lines(job: DrawingJob, panels: Sequence[int]) -> dict[str, Line]:
    """B is a bend, T and F are the tangent lines at the lip and the foot, and C is a check line."""
    lines = {f"B{number}": line for number, line in enumerate(job.bend_lines, 1)}
    for letter, each in zip("TF", job.tangents, strict=False):
        for index in panels:
            if runs := each[index]:
                lines[f"{letter}{index + 1}"] = Line(runs[0].start, runs[-1].end)
    lines |= {f"C{index + 1}": check.line for index in panels if (check := job.checks[index])}
    ribs = enumerate(job.blade.blank.ribs, 1)
    return lines | {f"Rib {n}": rib for n, rib in ribs if job.rib_panels[n - 1] in panels}
