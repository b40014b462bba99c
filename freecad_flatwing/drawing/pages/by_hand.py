"""What the forming page says of a slit blank, which is folded by hand."""

from __future__ import annotations

import math

from ...core.blade.by_hand import MILD_STEEL, bar_figure, folding_moment, pull_figure, weld_length
from ...core.blade.slits import SlitLine
from ...core.blade.slitting import bridge_length
from ...core.design.figures import figure
from ...core.design.units import Unit
from ..paper.tables import PaperTable, Row
from ..views.job import DrawingJob
from .fitting import fitting_steps, gauge


def steps(job: DrawingJob) -> list[str]:
    """Return the order of work, from marking the blank to welding up its slits."""
    blade = job.blade
    has_seams = bool(blade.weldment.chain.joints)
    ribs = " Mark the ribs' places on the back." if blade.blank.ribs else ""
    order = "Fold from the foot up."
    if has_seams and not blade.weldment.chain.is_v:
        order = "Take the center's folds from the foot up, then each wing's."
    elif has_seams:
        order = "Take one wing at a time, from the foot up."
    work = [
        "Lay the blank as drawn here, slit for slit, and mark its upper side as the working face. "
        f"Every fold turns toward it.{ribs} Carry the blank on edge or on boards, since a jolt can "
        "fold it.",
        "Fold a test strip of the same plate, with the same slits, and look for cracks.",
        "Clamp a stiff angle along each side of a line of slits, and pull on one with a bar. "
        + order,
        f"Creep up on each angle, checking with {gauge(job)}. Do not fold back: the bridges crack.",
    ]
    if blade.blank.bends:
        work.append("Fold the lips at each bend B the same way, toward the working face.")
    return work + fitting_steps(job)


def tables(job: DrawingJob) -> list[PaperTable]:
    return [_sizes(job), _pulls(job)]


def _sizes(job: DrawingJob) -> PaperTable:
    design, blank, notation = job.blade.design, job.blade.blank, job.notation
    lengths = [length for line in blank.slit_lines for length in line.slit_lengths]
    rows: list[Row] = [
        ("Slits, with round ends", str(len(lengths))),
        ("Longest slit", notation.length(max(lengths, default=0.0))),
        ("Bridge between two slits", notation.decimal(bridge_length(design))),
        ("Length of slits to weld", notation.length(weld_length(blank))),
    ]
    return PaperTable("SLITS", (1, 1), rows)


def _pulls(job: DrawingJob) -> PaperTable:
    """Return a row for each fold and each bend. Those that are alike share one."""
    design, inches = job.blade.design, job.notation.inches
    alike: dict[Row, list[SlitLine]] = {}
    for line in job.blade.blank.slit_lines:
        figures = (
            job.notation.angle(math.degrees(line.angle)),
            str(len(line.slits)),
            job.notation.decimal(line.width) if line.slits else "-",
            pull_figure(folding_moment(design, line), inches),
        )
        alike.setdefault((str(line.fold), *figures), []).append(line)
    rows: list[Row] = [(_name_of(lines), *key[1:]) for key, lines in alike.items()]
    strength = figure(design.yield_strength or MILD_STEEL, Unit.STRESS, inches, -1)
    plate = "plate" if design.yield_strength else "mild steel"
    rows.append(
        (
            f"Each pull is an estimate, at the end of a bar {bar_figure(inches)} long, for {plate} "
            f"that yields at {strength}. Folds count from the tangent line.",
        )
    )
    heading = ("Line", "Angle", "Slits", "Slit width", "Pull")
    return PaperTable("FOLDING BY HAND", (7, 3, 3, 4, 3), rows, heading)


def _name_of(lines: list[SlitLine]) -> str:
    if fold := lines[0].fold:
        return f"Fold {fold} of " + ", ".join(f"P{line.owner + 1}" for line in lines)
    return "Bend " + ", ".join(f"B{line.owner + 1}" for line in lines)
