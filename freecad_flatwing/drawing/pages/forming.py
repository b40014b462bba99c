"""The pages from which the blank is formed: by hand, on a press brake or in rolls."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

from ...core.blade.bumping import Bumping
from ...core.blade.machine import machine_advice
from ...core.forming.advice import brake_cautions, flat_ends, hit_word
from ...core.forming.brake import brake_plan
from ...core.forming.order import bumping_for
from ...core.geometry.curves import Arc, Box
from ...core.geometry.vectors import Pose
from ...core.welds.listing import has_bevels, has_welds
from ..paper.canvas import Canvas
from ..paper.dimensions import draw_dimensions, linear
from ..paper.formats import fine_scales, scale_text
from ..paper.lettering import HEADING, SMALL, TEXT
from ..paper.marks import Arrowhead, PaperMark, Pen, Stroke, Text, path
from ..paper.tables import PaperTable, Row, flow, height_of, with_twins_merged
from ..views.blank_tags import tag_blank
from ..views.checks import plan_angle
from ..views.forming_lines import bump_key, bump_lines, fold_lines, line_key
from ..views.job import DrawingJob
from . import by_hand, on_a_brake
from .fitting import fitting_steps, gauge
from .page import NARROW, Page, columns_of, continued, left_room, right_room

_SIZES = (HEADING, 3.9, TEXT, SMALL)  # of the tables' text, in the order of preference
_HIGHEST_FIGURE, _LOWEST_FIGURE = 160.0, 70.0  # the room for the drawn blank's height, in mm
_SIDES, _ABOVE, _BELOW = 12.0, 14.0, 24.0  # the room around the blank
_SKETCH_HEIGHT = 34.0
# The gap that a rib or the template may show, in mm, and how much more for each mm of the arc.
_GAP, _GAP_SHARE = 2.0, 0.001
_SHORT_LIST = 8  # rows: a list of no more stays in one column


class _RouteContent(NamedTuple):
    """What one route puts on the page."""

    instructions: list[PaperTable]  # beside the blank
    wide: list[PaperTable]  # under it
    narrow: list[PaperTable]  # in columns under those


def forming_pages(job: DrawingJob) -> list[Page]:
    left, right = left_room(job.paper), right_room(job.paper)
    bumping = bumping_for(job.blade.design, job.blade.blank)
    instructions, tables, lists = _content(job, bumping)
    beside_blank, more_instructions = _instructions(instructions, right)
    scale, size, top = _share_out(job, tables, lists, left)
    marks = _blank(job, left._replace(bottom=top), scale, bumping) + beside_blank
    drawn, rest = flow(tables, [left._replace(top=top)], size)
    top -= height_of(tables, left.width, size)
    more, hits = flow(lists, columns_of(left._replace(top=top), NARROW), size)
    return [
        Page("Forming", marks + drawn + more, scale),
        *continued("Forming", more_instructions + rest, job.paper, left.width),
        *continued("Forming", hits, job.paper, NARROW),
    ]


def _instructions(tables: list[PaperTable], room: Box) -> tuple[list[PaperMark], list[PaperTable]]:
    """Return them in the largest text that leaves room for the sketch, and what does not fit."""
    for size in _SIZES:
        height = height_of(tables, room.width, size)
        if height + _SKETCH_HEIGHT < room.height:
            break
    marks, rest = flow(tables, [room], size)
    return marks + _chord_and_rise(room._replace(top=room.top - height)), rest


def _share_out(
    job: DrawingJob, tables: list[PaperTable], lists: list[PaperTable], room: Box
) -> tuple[float, float, float]:
    """Return the blank's scale, the tables' font size, and the level at which they begin.

    The blank is as large as the room is wide, unless it has to shrink to keep all on one page.
    """
    box, around = job.blade.blank.box, _ABOVE + _BELOW
    widest = (room.width - 2 * _SIDES) / box.width
    scales = [scale for scale in fine_scales(job.notation.inches) if scale <= widest]
    full = next(scale for scale in scales if box.height * scale <= _HIGHEST_FIGURE)
    columns = len(columns_of(room, NARROW))
    one_column = [t._replace(rows=t.rows[: _rows_down(len(t.rows), columns)]) for t in lists]
    for size in _SIZES:
        height = height_of(tables, room.width, size)
        height += height_of(one_column, room.width / columns, size)
        if box.height * full + around + height <= room.height:
            return full, size, room.bottom + height
    most = max(room.height - around - height, _LOWEST_FIGURE)
    scale = next(scale for scale in scales if box.height * scale <= most)
    return scale, SMALL, min(room.bottom + height, room.top - around - box.height * scale)


def _rows_down(count: int, columns: int) -> int:
    return math.ceil(count / min(count // (_SHORT_LIST + 1) + 1, columns))


def _content(job: DrawingJob, bumping: Bumping | None) -> _RouteContent:
    sizes = [_joints(job), _panels(job, bumping)]
    if job.blade.design.slits:
        slits, pulls = by_hand.tables(job)
        return _RouteContent([_order_of_work(job, by_hand.steps(job)), slits], [pulls, *sizes], [])
    return _on_a_brake(job, bumping, sizes) if bumping else _in_rolls(job, sizes)


def _on_a_brake(job: DrawingJob, bumping: Bumping, sizes: list[PaperTable]) -> _RouteContent:
    design, inches = job.blade.design, job.notation.inches
    plan = brake_plan(design, job.blade.blank, bumping)
    sentences = brake_cautions(design, bumping, plan, on_a_brake.panel_tags(job), inches)
    cautions = PaperTable("BEFORE YOU CUT", (1,), [(sentence,) for sentence in sentences])
    if plan.is_blocked:
        return _RouteContent([cautions], sizes, [])
    steps = [_cut_and_mark(job), *on_a_brake.steps(job), *fitting_steps(job)]
    order = _order_of_work(job, steps, 0.0 if design.folds else bumping.deviation)
    return _RouteContent(
        [cautions, order, _tooling(job, on_a_brake.tooling(job, bumping, plan))],
        [on_a_brake.stages(job, plan), on_a_brake.overbends(job, plan), *sizes],
        [on_a_brake.hit_lines(job, bumping, plan)],
    )


def _in_rolls(job: DrawingJob, sizes: list[PaperTable]) -> _RouteContent:
    design, loaded = job.blade.design, job.blade.results["FormingRadius"]
    has_foot = bool(design.foot_length)
    stretch = "between its two tangent lines" if has_foot else "from its tangent line down"
    steps = [
        _cut_and_mark(job),
        flat_ends(design, job.notation.inches),
        "Roll a test strip of the same plate, to set the rolls.",
        f"Roll each panel about its own axis, {stretch}, with the working face inside.",
        *fitting_steps(job),
    ]
    radius = job.notation.length(loaded) if loaded else "too springy to estimate"
    rows: list[Row] = [("Radius under load, an estimate", radius)] if design.yield_strength else []
    return _RouteContent([_order_of_work(job, steps), _tooling(job, rows)], sizes, [])


def _blank(job: DrawingJob, room: Box, scale: float, bumping: Bumping | None) -> list[PaperMark]:
    middle = room.center + 0.5j * (_BELOW - _ABOVE)
    pose, canvas = Pose(middle - job.blade.blank.box.center * scale, scale), Canvas(room)
    canvas.stroke([trace.segment.placed(pose) for loop in job.cuts for trace in loop], Pen.OUTLINE)
    canvas.add(*fold_lines(job, pose))
    key = [line_key(job, scale, with_bumps=False, with_arrows=False)]
    if bumping and not job.blade.design.folds:
        canvas.add(*bump_lines(job, pose, bumping))
        key.append(bump_key(bumping, scale))
    lines = {n: check.line.placed(pose) for n, check in enumerate(job.checks, 1) if check}
    for start, end in lines.values():
        head = (end - start) * min(2.2 / abs(end - start), 0.3)
        canvas.add(
            Stroke(path(start, end)), Arrowhead(start, start + head), Arrowhead(end, end - head)
        )
    foot = middle - 1j * (job.blade.blank.box.height * scale / 2 + _BELOW)
    canvas.add(Text(f"BLANK, WORKING FACE UP {scale_text(scale)}", foot + 7j, HEADING))
    canvas.add(Text(" ".join([*key, "Arrows: check lines."]), foot + 2.5j, SMALL))
    tag_blank(canvas, job, pose)
    for number, line in lines.items():
        if not canvas.label_line(f"C{number}", line, SMALL):  # bump lines leave no room near it
            canvas.callout(f"C{number}", line.start, 1j, SMALL)
    return canvas.marks


def _chord_and_rise(room: Box) -> list[PaperMark]:
    """Return a sketch that shows what the chord and the rise are, if there is room for it."""
    if room.height < _SKETCH_HEIGHT:
        return []
    middle, half, radius = room.center + 2j, 0.6, 50.0
    center = middle + 1j * radius * math.cos(half)
    start, end = (center - 1j * radius * cmath.exp(1j * angle) for angle in (-half, half))
    canvas = Canvas()
    canvas.stroke([Arc(start, end, center, 2 * half)], Pen.OUTLINE)
    canvas.add(Text("ALONG A CHECK LINE, ON THE WORKING FACE", middle - 15j, SMALL))
    rise = linear("Rise", (end, center - 1j * radius), 1 + 0j, end.real + 9)
    draw_dimensions(canvas, [linear("Chord", (start, end), 1j, middle.imag + 6), rise])
    return canvas.marks


def _cut_and_mark(job: DrawingJob) -> str:
    ribs = " Mark the ribs' places on the back." if job.blade.blank.ribs else ""
    return f"Cut square to the plate. Mark the forming lines on the working face.{ribs}"


def _order_of_work(job: DrawingJob, steps: list[str], deviation: float = 0.0) -> PaperTable:
    """Return the steps, then the fitting of the parts. Facets lie `deviation` off the curve."""
    design, plates = job.blade.design, job.blade.parts.plates
    kinds = sorted(plates, key=lambda kind: not kind.is_welded)
    if has_bevels(job.blade):
        steps = [steps[0], "Grind any bevels that the Welds page shows.", *steps[1:]]
    steps = [*steps, *(kind.instruction(plates[kind]) for kind in kinds if plates[kind])]
    gap = _GAP + _GAP_SHARE * design.radius * math.radians(design.arc_angle) + deviation
    tolerance = (
        f"Tolerance of each panel's finished curve: {gauge(job)} shows no gap over "
        f"{job.notation.taped(gap)}. Check it as you go."
    )
    if bumping_for(design, job.blade.blank):
        tolerance += f" A single {hit_word(design)}'s angle has no tolerance: their errors add up."
    rows: list[Row] = [(str(number), step) for number, step in enumerate(steps, 1)]
    if has_welds(job.blade):
        rows.append(("For each weld, see the Welds page.",))
    advice = machine_advice(design, job.blade.blank)
    return PaperTable("ORDER OF WORK", (1.3, 18.7), [(advice,), *rows, (tolerance,)])


def _tooling(job: DrawingJob, settings: list[Row]) -> PaperTable:
    design, rows = job.blade.design, settings
    if not design.folds:
        radius = ("Face radius, finished", job.notation.length(design.radius))
        rows = [radius, *rows, ("K-factor of the arc (ANSI)", f"{design.k_factor:.3g}")]
    if design.folds or job.bend_lines:
        rows = [*rows, ("Bend K-factor (ANSI)", f"{design.bend_k_factor:.3g}")]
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
            sizes = map(notation.decimal, (bend.radius, bend.allowance, 2 * bend.relief_radius))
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
    key = "The last three are angles of the axis that a wing curves about, not of its bottom edge."
    rows = [*with_twins_merged(rows), (key,)] if rows else []
    return PaperTable("BENDS" if bends else "SEAMS", (1,) * len(heading), rows, heading)


def _panels(job: DrawingJob, bumping: Bumping | None) -> PaperTable:
    blade, notation = job.blade, job.notation
    rows: list[Row] = []
    for n, (flat, check) in enumerate(zip(blade.blank.panels, job.checks, strict=True), 1):
        sizes = (check.line.length(), check.chord, check.rise) if check else ()
        tilt = notation.angle(abs(math.degrees(cmath.phase(flat.pose.turn))))
        hits = [str(len(bumping.levels(flat)))] if bumping else []
        rows.append((f"P{n}", tilt, *hits, *(list(map(notation.taped, sizes)) or "---")))
    hits = [f"{hit_word(blade.design).title()}s"] if bumping else []
    heading = ("Panel", "Axis tilt on the blank", *hits, "Check line, flat", "Chord", "Rise")
    return PaperTable("PANELS", (1,) * len(heading), with_twins_merged(rows), heading)
