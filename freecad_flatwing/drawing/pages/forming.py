"""The pages from which the blank is formed.

The arc is rolled, or else bumped: bent a little at each of many lines, by one hit of a press brake.
"""

from __future__ import annotations

import cmath
import math

from ...core.blade.bumping import bumping_of
from ...core.blade.machine import hits_of, machine_advice
from ...core.geometry.curves import Arc, Box
from ...core.geometry.vectors import Pose
from ..paper.canvas import Canvas
from ..paper.dimensions import draw_dimensions, linear
from ..paper.formats import fine_scales, scale_text
from ..paper.lettering import HEADING, SMALL, TEXT
from ..paper.marks import Arrowhead, PaperMark, Pen, Stroke, Text, path
from ..paper.tables import PaperTable, Row, flow, height_of, with_twins_merged
from ..views.blank_tags import tag_blank
from ..views.checks import plan_angle
from ..views.forming_lines import fold_lines, line_key, roll_lines
from ..views.job import DrawingJob
from .page import NARROW, Page, columns_of, continued, left_room, right_room

_FIGURE_HEIGHT = 95.0  # of the drawn blank, at most, in mm
_SIDES, _ABOVE, _BELOW = 12.0, 14.0, 24.0  # the room around the blank
_SKETCH_HEIGHT = 34.0
_MOST_LISTED_HITS = 120  # for one panel


def forming_pages(job: DrawingJob) -> list[Page]:
    left, right, box = left_room(job.paper), right_room(job.paper), job.blade.blank.box
    scale = next(
        scale
        for scale in fine_scales(job.notation.inches)
        if box.width * scale <= left.width - 2 * _SIDES and box.height * scale <= _FIGURE_HEIGHT
    )
    top = left.top - _ABOVE - box.height * scale - _BELOW
    marks = _blank(job, left._replace(bottom=top), scale)
    instructions = [_order_of_work(job), _tooling(job)]
    beside_blank, more_instructions = flow(instructions, [right])
    marks += beside_blank
    marks += _chord_and_rise(right._replace(top=right.top - height_of(instructions, right.width)))
    tables = [_joints(job), _panels(job)]
    size = TEXT if height_of(tables, left.width) < (top - left.bottom) / 2 else SMALL
    drawn, rest = flow(tables, [left._replace(top=top)], size)
    top -= height_of(tables, left.width, size)
    more, hits = flow(_hits(job), columns_of(left._replace(top=top), NARROW), SMALL)
    return [
        Page("Forming", marks + drawn + more, scale),
        *continued("Forming", more_instructions + rest, job.paper, left.width),
        *continued("Forming", hits, job.paper, NARROW),
    ]


def _blank(job: DrawingJob, room: Box, scale: float) -> list[PaperMark]:
    middle = room.center + 0.5j * (_BELOW - _ABOVE)
    pose, canvas = Pose(middle - job.blade.blank.box.center * scale, scale), Canvas(room)
    canvas.stroke([trace.segment.placed(pose) for loop in job.cuts for trace in loop], Pen.OUTLINE)
    canvas.add(*fold_lines(job, pose), *roll_lines(job, pose, with_arrows=False))
    lines = {n: check.line.placed(pose) for n, check in enumerate(job.checks, 1) if check}
    for start, end in lines.values():
        head = (end - start) * min(2.2 / abs(end - start), 0.3)
        canvas.add(
            Stroke(path(start, end)), Arrowhead(start, start + head), Arrowhead(end, end - head)
        )
    foot = complex(room.center.real, room.bottom)
    canvas.add(Text(f"BLANK, WORKING FACE UP {scale_text(scale)}", foot + 7j, HEADING))
    note = (
        line_key(job, scale, with_arrows=False) + " Arrows: check lines, square to each roll axis."
    )
    canvas.add(Text(note, foot + 2.5j, SMALL))
    tag_blank(canvas, job, pose)
    for number, line in lines.items():
        canvas.label_line(f"C{number}", line, SMALL)
    return canvas.marks


def _chord_and_rise(room: Box) -> list[PaperMark]:
    """Return a sketch that shows what the chord and the rise are, if there is room for it."""
    if room.height < _SKETCH_HEIGHT:
        return []
    middle, half, radius = complex(room.center.real, room.top - 15), 0.6, 50.0
    center = middle + 1j * radius * math.cos(half)
    start, end = (center - 1j * radius * cmath.exp(1j * angle) for angle in (-half, half))
    canvas = Canvas()
    canvas.stroke([Arc(start, end, center, 2 * half)], Pen.OUTLINE)
    canvas.add(Text("ALONG A CHECK LINE, ON THE WORKING FACE", middle - 15j, SMALL))
    rise = linear("Rise", (end, center - 1j * radius), 1 + 0j, end.real + 9)
    draw_dimensions(canvas, [linear("Chord", (start, end), 1j, middle.imag + 6), rise])
    return canvas.marks


def _order_of_work(job: DrawingJob) -> PaperTable:
    blade, plates = job.blade, job.blade.parts.plates
    bumping, has_foot = bumping_of(blade.design), bool(blade.design.foot_length)
    verb = "Bump" if bumping else "Form" if blade.blank.bends else "Roll"
    stretch = "between its two tangent lines" if has_foot else "from its tangent line down"
    steps = [
        "Cut square to the plate. Mark the lines on the working face.",
        f"{verb} each panel about its own axis, {stretch}, with the working face inside. "
        "Check its chord and rise.",
    ]
    if blade.blank.bends:
        steps.append("Brake the lips UP, toward the working face, to close the seams.")
    if blade.weldment.chain.joints:
        steps.append("Stand it on a flat floor and tack it. Tape the spans on sheet 1, then weld.")
    for kind in sorted(plates, key=lambda kind: not kind.is_welded):
        steps.append(kind.instruction(plates[kind]))
    rows: list[Row] = [(machine_advice(blade.design, blade.blank),)]
    return PaperTable(
        "ORDER OF WORK", (1, 19), rows + [(str(n), s) for n, s in enumerate(steps, 1)]
    )


def _tooling(job: DrawingJob) -> PaperTable:
    design, results, notation = job.blade.design, job.blade.results, job.notation
    loaded, unknown = results["FormingRadius"], "needs a material or a yield strength"
    if design.yield_strength:
        unknown = "too springy to estimate"
    rows: list[Row] = [
        ("Face radius, finished", notation.length(design.radius)),
        ("Radius under load, an estimate", notation.taped(loaded) if loaded else unknown),
    ]
    if bumping := bumping_of(design):
        angle = results["FormingBumpAngle"]
        rows += [
            ("Angle of a hit, finished", notation.angle(math.degrees(bumping.angle), 2)),
            ("Angle under load, an estimate", notation.angle(angle, 2) if angle else unknown),
            ("Pitch of the hits", notation.fine(bumping.pitch)),
            ("A facet's deviation from the arc", notation.fine(bumping.deviation)),
        ]
    elif job.bend_lines:
        rows.append(("Table of hits", "needs a bump angle or pitch"))
    rows.append(("Roll K-factor (ANSI)", f"{design.k_factor:.3g}"))
    if job.bend_lines:
        rows.append(("Bend K-factor (ANSI)", f"{design.bend_k_factor:.3g}"))
    if bumping and job.bend_lines:
        rows.append(("Free: how far tooling may run past that end of a hit. A dash: any length.",))
    return PaperTable("TOOLING", (1, 1), rows)


def _joints(job: DrawingJob) -> PaperTable:
    """Return a row for each bend, or for each seam if the panels are cut apart."""
    notation, bends, chain = job.notation, job.blade.blank.bends, job.blade.weldment.chain
    rows: list[Row] = []
    for n, joint in enumerate(chain.joints, 1):
        wing = chain.panels[n - 1 if joint.side == "left" else n]
        angles = (joint.source.angle, joint.source.rotation, plan_angle(wing, wing.side))
        turn = [notation.angle(angle) for angle in angles]
        if bends:
            bend = bends[n - 1].bend
            sizes = map(notation.fine, (bend.radius, bend.allowance, 2 * bend.relief_radius))
            rows.append((f"B{n}", f"{notation.angle(math.degrees(bend.angle))} UP", *sizes, *turn))
        else:
            rows.append(
                (f"P{n}/{n + 1}", notation.angle(180 - math.degrees(joint.brake_angle)), *turn)
            )
    own = ("Bend", "Angle", "Inside radius", "Bend zone", "Relief dia.")
    heading = (
        *(own if bends else ("Panels", "Between the lips")),
        "Wing angle",
        "Rotation",
        "Axis in plan",
    )
    return PaperTable(
        "BENDS" if bends else "SEAMS", (1,) * len(heading), with_twins_merged(rows), heading
    )


def _panels(job: DrawingJob) -> PaperTable:
    blade, notation, bumping = job.blade, job.notation, bumping_of(job.blade.design)
    rows: list[Row] = []
    for n, (flat, check) in enumerate(zip(blade.blank.panels, job.checks, strict=True), 1):
        sizes = (check.line.length(), check.chord, check.rise) if check else ()
        tilt = notation.angle(abs(math.degrees(cmath.phase(flat.pose.turn))))
        hits = [str(len(bumping.levels(flat)))] if bumping else []
        rows.append((f"P{n}", tilt, *hits, *(list(map(notation.taped, sizes)) or "---")))
    hits = ["Hits"] if bumping else []
    heading = ("Panel", "Axis tilt on the blank", *hits, "Check line, flat", "Chord", "Rise")
    return PaperTable("PANELS", (1,) * len(heading), with_twins_merged(rows), heading)


def _hits(job: DrawingJob) -> list[PaperTable]:
    """Return a table of hits for each panel. A left wing shares that of its mirror image."""
    blade, notation, chain = job.blade, job.notation, job.blade.weldment.chain
    if not (bumping := bumping_of(blade.design)):
        return []
    blank, tables = blade.blank, []
    is_mirrored = chain.symmetric and not blank.is_notched
    for index in range(chain.center if is_mirrored else 0, len(blank.panels)):
        flat = blank.panels[index]
        stride = math.ceil(len(bumping.levels(flat)) / _MOST_LISTED_HITS) or 1
        rows: list[Row] = []
        for distance, length, *runs in hits_of(blade.design, blank, flat, stride):
            free = ["-" if run is None else notation.length(run) for run in runs if blank.bends]
            number = str(round(distance / bumping.pitch + 0.5))
            rows.append((number, notation.length(distance), notation.length(length), *free))
        title = f"HITS ON P{index + 1}"
        if stride > 1:
            title += f", ONE IN {stride}"
        if is_mirrored and index > chain.center:
            title += f"; P{2 * chain.center - index + 1} MIRRORED"
        heading: Row = ("No.", "From tangent", "Length")
        if blank.bends:
            heading += ("Free left", "Free right")
        tables.append(PaperTable(title, (2.6, 4, 4, 3.5, 3.5)[: len(heading)], rows, heading))
    return tables
