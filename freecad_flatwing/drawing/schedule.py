"""The forming table: the plate, the order of work, each bend and each panel."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import partial
from itertools import accumulate
from typing import NamedTuple

from ..core.blade.bumping import bumping_of
from ..core.blade.solver import Blade, Uncuttable
from ..core.design.figures import figure
from ..core.design.parameters import Unit
from .canvas import LETTER_WIDTH, TEXT, Canvas
from .formats import COLUMN_WIDTH

_ROW = 5.0  # in mm, unless the table is too long for that


class Section(NamedTuple):
    title: str
    widths: tuple[float, ...]  # of the columns, in proportion
    rows: list[tuple[str, ...]]


def schedule_of(outcome: Blade | Uncuttable, inches: bool) -> list[Section]:
    if isinstance(outcome, Uncuttable):
        return warning("The blank cannot be cut; see the note in its place.")
    sections = [
        _plate(outcome, inches),
        _order_of_work(outcome),
        _joints(outcome, inches),
        _panels(outcome, inches),
    ]
    return [section for section in sections if section.rows]


def warning(reason: str) -> list[Section]:
    return [Section("DO NOT BUILD FROM THIS SHEET", (1,), [(reason,)])]


def _plate(blade: Blade, inches: bool) -> Section:
    design, results, show = blade.design, blade.results, partial(figure, inches=inches)
    facts = [
        ("Thickness", show(design.thickness, Unit.LENGTH)),
        ("Mass", show(results["Mass"], Unit.MASS)),
        ("Root gap", show(design.root_gap, Unit.LENGTH)),
        ("Blank area", show(results["BlankArea"], Unit.AREA)),
        ("Lip length", show(design.lip_length, Unit.LENGTH)),
        ("Cut length", show(results["CutLength"], Unit.LENGTH)),
        ("Cutting angle", show(results["CuttingAngle"], Unit.ANGLE)),
        ("Seam length", show(results["SeamLength"], Unit.LENGTH)),
        ("Roll K-factor (ANSI)", show(design.k_factor, Unit.NONE)),
        (
            "Bend K-factor (ANSI)",
            show(design.bend_k_factor, Unit.NONE) if blade.blank.bends else "no bends",
        ),
    ]
    return Section(
        "PLATE",
        (7, 5, 7, 5),
        [left + right for left, right in zip(facts[::2], facts[1::2], strict=True)],
    )


def _order_of_work(blade: Blade) -> Section:
    verb = "Bump-form" if bumping_of(blade.design) else "Roll"
    steps = [
        "Cut square to the plate. Mark the lines on the working face.",
        f"{verb} each panel about its own axis, up to its tangent line.",
    ]
    if blade.blank.bends:
        steps.append("Brake the lips UP, toward the working face, to close the seams.")
    if blade.weldment.chain.joints:
        steps.append("Stand it on a flat floor, check the sizes, and weld the seams.")
    return Section(
        "ORDER OF WORK", (1, 19), [(str(number), step) for number, step in enumerate(steps, 1)]
    )


def _joints(blade: Blade, inches: bool) -> Section:
    length, angle = (
        partial(figure, unit=Unit.LENGTH, inches=inches),
        partial(figure, unit=Unit.ANGLE),
    )
    joints = blade.weldment.chain.joints
    turns = [(angle(joint.source.angle), angle(joint.source.rotation)) for joint in joints]
    if not blade.blank.bends:
        lips = [
            (*turn, angle(180 - math.degrees(joint.brake_angle)))
            for turn, joint in zip(turns, joints, strict=True)
        ]
        seams = _merged((f"P{index}/{index + 1}", row) for index, row in enumerate(lips, 1))
        return Section(
            "SEAMS",
            (5, 4, 4, 5),
            [("Panels", "Wing angle", "Rotation", "Between the lips"), *seams] if joints else [],
        )
    rows = _merged(
        (
            f"B{index}",
            (
                f"{angle(math.degrees(bend.angle))} UP",
                length(bend.radius),
                length(2 * bend.relief_radius),
                *turn,
            ),
        )
        for index, ((_, bend, *_), turn) in enumerate(zip(blade.blank.bends, turns, strict=True), 1)
    )
    return Section(
        "BENDS",
        (9, 10, 11, 10, 10, 8),
        [("Bend", "Angle", "Inside radius", "Relief dia.", "Wing angle", "Rotation"), *rows],
    )


def _panels(blade: Blade, inches: bool) -> Section:
    length, angle = (
        partial(figure, unit=Unit.LENGTH, inches=inches),
        partial(figure, unit=Unit.ANGLE),
    )
    blank, bumping = blade.blank, bumping_of(blade.design)
    rows = []
    for index, flat in enumerate(blank.panels, 1):
        arc = (
            max(0.0, -min(curve.start.imag for curve in flat.cut.region.loop))
            / blank.neutral_radius
        )
        tilt = abs(math.degrees(math.atan2(flat.pose.turn.imag, flat.pose.turn.real)))
        row = [length(blade.design.radius), angle(math.degrees(arc)), angle(tilt)]
        if bumping:
            row += [
                f"{len(bumping.levels(flat))} × {angle(math.degrees(bumping.angle))}",
                length(bumping.pitch),
                length(bumping.deviation),
            ]
        rows.append((f"P{index}", tuple(row)))
    heading = (
        "Panel",
        "Face radius",
        "Arc",
        "Axis tilt",
        *(("Hits", "Pitch", "Deviation") if bumping else ()),
    )
    return Section("PANELS", (9, 11, 8, 8, 10, 10, 9)[: len(heading)], [heading, *_merged(rows)])


def _merged(rows: Iterable[tuple[str, tuple[str, ...]]]) -> list[tuple[str, ...]]:
    """Return the rows, with each one and its twin on the other side as one if they are alike."""
    every = list(rows)
    merged = []
    for index, (tag, cells) in enumerate(every):
        twin_tag, twin = every[-1 - index]
        if cells != twin or tag == twin_tag:
            merged.append((tag, *cells))
        elif 2 * index < len(every):
            merged.append((f"{tag}, {twin_tag}", *cells))
    return merged


def height_of(sections: list[Section], room: float) -> float:
    return min(_ROW * sum(len(section.rows) + 1 for section in sections), room)


def draw(sections: list[Section], room: float) -> str:
    """Return the table as SVG, as wide as the title block and no taller than the room."""
    height = height_of(sections, room)
    step = height / sum(len(section.rows) + 1 for section in sections)
    size = min(TEXT, 0.8 * step)
    canvas = Canvas(complex(COLUMN_WIDTH + 1, height + 1))
    corner = complex(-COLUMN_WIDTH, height) / 2
    canvas.line(corner, corner.conjugate(), -corner, width=0.5)
    baseline = complex(1.5, -0.33 * size - step / 2)
    for title, widths, rows in sections:
        canvas.line(corner, corner + COLUMN_WIDTH, width=0.5)
        canvas.text(title, corner + baseline, size, "start")
        edges = [COLUMN_WIDTH * edge / sum(widths) for edge in accumulate(widths, initial=0.0)]
        for row in rows:
            corner -= 1j * step
            canvas.line(corner, corner + COLUMN_WIDTH)
            for cell, left, right in zip(row, edges, edges[1:], strict=False):
                canvas.line(corner + left, corner + left - 1j * step)
                fitted = min(size, (right - left - 2) / len(cell) / LETTER_WIDTH)
                canvas.text(cell, corner + left + baseline, fitted, "start")
        corner -= 1j * step
    return canvas.svg()
