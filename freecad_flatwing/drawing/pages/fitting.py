"""How the formed skin is checked, fitted to its frame and welded, on every route."""

from __future__ import annotations

from ...core.parts.frame_order import frame_order
from ...core.parts.laps import is_end_rib
from ...core.parts.ribs import RIBS
from ...core.parts.stiffeners import STIFFENERS
from ..views.job import DrawingJob
from ..views.places import part_numbers


def gauge(job: DrawingJob) -> str:
    """Return what the curve is checked with. An end rib will not do, as it may be cut aslant."""
    ribs = job.blade.parts.plates.get(RIBS, [])
    warning = " (never an end rib)" * any(map(is_end_rib, ribs))
    if square := [rib for rib in ribs if not is_end_rib(rib)]:
        numbers = part_numbers(job.blade)
        number = min(numbers[rib.role] for rib in square)  # the center's are listed first
        return f"part {number}{warning} held square to the back"
    return f"the profile template{warning} held to the face"


def fitting_steps(job: DrawingJob) -> list[str]:
    """Return the order of work from the formed skin to its last butt weld."""
    blade, plates = job.blade, job.blade.parts.plates
    has_seams, has_slits = bool(blade.weldment.chain.joints), blade.design.slits
    work = []
    if frame_order(blade.parts, blade.weldment.chain):
        work.append(
            "Slot the frame together in the order on the Frame page, and tack it. "
            "Pull the skin into it."
        )
    if has_seams:
        work.append("Stand it on a flat floor. Clamp the seams to their root gap, and tack them.")
    if plates.get(RIBS):
        work.append(f"Clamp the skin onto its ribs, and tack them{' at the bridges' * has_slits}.")
    last = []
    if has_seams or plates.get(RIBS) or plates.get(STIFFENERS):
        last.append("Lay the blade on its face for all welds on the back.")
    if butts := ["the seams"] * has_seams + ["every slit"] * has_slits:
        last.append(f"Weld {' and '.join(butts)} in short runs, skipping about to spread the heat.")
    return [*work, " ".join(["Tape the spans on sheet 1.", *last])] if last else work
