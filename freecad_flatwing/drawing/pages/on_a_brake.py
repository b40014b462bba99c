"""What the forming page says of a blank that is formed on a press brake.

The arc is folded, or else bumped: bent a little at each of many lines, by one hit of the brake.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

from ...core.blade.bumping import Bumping
from ...core.blade.section import bend_radius
from ...core.design.units import INCH
from ...core.forming.advice import (
    PLACES,
    assumptions,
    force_figure,
    hit_word,
    side_behind,
    stage_name,
)
from ...core.forming.brake import BrakePlan, Stage
from ...core.forming.order import Action
from ...core.forming.strokes import RamStroke
from ...core.geometry.curves import span_of
from ..paper.notation import Notation
from ..paper.tables import PaperTable, Row, with_twins_merged
from ..views.job import DrawingJob

_MOST_LISTED_HITS = 120
_PARALLEL = 0.5  # in mm: how far an edge may stray from the direction of the lines


def panel_tags(job: DrawingJob) -> list[str]:
    return [f"P{number}" for number, _ in enumerate(job.blade.blank.panels, 1)]


def steps(job: DrawingJob) -> list[str]:
    """Return the order of work between marking the blank and tacking it."""
    word = hit_word(job.blade.design)
    work = [
        f"Form a test strip of the same plate, to set the stroke that leaves a {word}'s angle.",
        "Take the stages in their order, working face up: each panel from its foot toward its lip.",
    ]
    if job.blade.blank.bends:
        work[-1] += " Another order can drive the part into the machine."
        work.append("Brake the lips UP, to close the seams. Stop if a seam butts.")
    if askew := ", ".join(_askew_panels(job)):
        work[1] += f" Use no back gauge on {askew}, whose lines run askew to an edge."
    return work


def _askew_panels(job: DrawingJob) -> Iterator[str]:
    for tag, flat in zip(panel_tags(job), job.blade.blank.panels, strict=True):
        spans = (span_of(edge, 1j) for edge in (flat.cut.region.floor, flat.cut.region.top))
        if any(high - low > _PARALLEL for low, high in spans):
            yield tag


def tooling(job: DrawingJob, bumping: Bumping, plan: BrakePlan) -> list[Row]:
    design, notation, word = job.blade.design, job.notation, hit_word(job.blade.design)
    rows: list[Row] = [
        (f"Angle of a {word}, finished", notation.angle(math.degrees(bumping.angle), 2))
    ]
    if loaded := _under_load(plan.hit):
        rows.append(("Angle under load, an estimate", loaded))
    rows.append((f"Pitch of the {word}s", notation.decimal(bumping.pitch)))
    if design.folds:
        rows.append(("Inside radius of a fold", notation.decimal(bend_radius(design))))
    else:
        rows.append(("A facet's deviation from the arc", notation.decimal(bumping.deviation)))
    rows.append(("Die opening", notation.decimal(plan.hit.die)))
    if plan.bends and plan.bends[0].die != plan.hit.die:
        rows.append(("Die opening for the brake bends", notation.decimal(plan.bends[0].die)))
    return rows


def stages(job: DrawingJob, plan: BrakePlan) -> PaperTable:
    design, notation = job.blade.design, job.notation
    rows: list[Row] = []
    for number, stage in enumerate(plan.stages, 1):
        place, behind = stage.setup.place, side_behind(stage, panel_tags(job))
        rows.append(
            (
                str(number),
                stage_name(design, stage, panel_tags(job)),
                _tool_length(stage, notation),
                PLACES[place.end],
                _at_most(place.overhang, notation) if place.end else "-",
                f"{behind}, {notation.taped(stage.setup.room)}",
                notation.taped(place.above),
                notation.taped(place.below),
                force_figure(stage.force, notation.inches),
            )
        )
    key = assumptions(design, notation.inches)
    if job.blade.blank.bends:
        key = (
            "Punch and die are equally long, and both end in the darts. They may stop a thickness "
            "short of a line's end, but not pass it beside a formed panel or a relief. Overhang: "
            "how far the ram and the bed may run on past them. Left and right are the operator's. "
            + key
        )
    heading = (
        *("No.", "Form", "Tool length", "On the ram", "Overhang", "Behind the tool"),
        *("Clear above", "Clear below", "Force, an estimate"),
    )
    widths = (1.2, 4.6, 5, 3, 2.6, 3.8, 3, 3, 4.4)
    return PaperTable("STAGES ON THE BRAKE", widths, [*rows, (key,)], heading)


def overbends(job: DrawingJob, plan: BrakePlan) -> PaperTable:
    """Return how far each brake bend can be driven, and what is then left to the clamps."""
    notation = job.notation
    rows: list[Row] = [
        (
            f"B{number}",
            notation.angle(math.degrees(bend.angle + bend.most_overbend), 2),
            _under_load(bend) or "-",
            notation.taped(bend.left_open) if bend.springback else "-",
        )
        for number, bend in enumerate(plan.bends, 1)
    ]
    heading = (
        *("Bend", "Its seam butts at", "Under load, an estimate"),
        "Left to pull shut at the foot, an estimate",
    )
    return PaperTable("OVERBENDING", (2, 3, 4, 6), with_twins_merged(rows), heading)


def hit_lines(job: DrawingJob, bumping: Bumping, plan: BrakePlan) -> PaperTable:
    """Return where each hit lies, in the order of striking. All panels share the figures."""
    order = (step for stage in plan.stages for step in stage.steps)
    numbers = sorted({step.number for step in order if step.action is Action.HIT}, reverse=True)
    stride = math.ceil(len(numbers) / _MOST_LISTED_HITS) or 1
    rows: list[Row] = [
        (str(number), job.notation.length((number - 0.5) * bumping.pitch))
        for number in numbers[::stride]
    ]
    title = f"{hit_word(job.blade.design).upper()} LINES"
    if stride > 1:
        title += f", ONE IN {stride}"
    return PaperTable(title, (1, 3), rows, ("No.", "From the tangent line"))


def _under_load(stroke: RamStroke) -> str:
    return Notation.angle(math.degrees(stroke.load), 2) if stroke.springback else ""


def _tool_length(stage: Stage, notation: Notation) -> str:
    shortest = notation.taped(stage.shortest)
    if stage.longest == math.inf:
        return f"{shortest} or more"
    longest = _at_most(stage.longest, notation)
    is_narrow = stage.longest - stage.shortest < 2 * _tape_step(notation)
    return longest if is_narrow else f"{shortest} to {longest}"


def _at_most(length: float, notation: Notation) -> str:
    step = _tape_step(notation)
    return notation.taped(step * math.floor(length / step))


def _tape_step(notation: Notation) -> float:
    return INCH / 16 if notation.inches else 1.0
