"""What the first page says of the welds."""

from __future__ import annotations

from ...text import one_line
from ..views.job import DrawingJob

_THICKEST_SQUARE_EDGE = 6.4  # in mm: thicker plate is welded into a V


def weld_notes(job: DrawingJob) -> list[str]:
    """Return the user's own notes, or else ours."""
    if job.weld_notes.strip():
        return [one_line(job.weld_notes)]
    design, plates, notes = job.blade.design, job.blade.parts.plates, []
    if job.blade.weldment.chain.joints:
        edges = "The edges stay square."
        if design.thickness > _THICKEST_SQUARE_EDGE:
            edges = "Grind the edges to a V of 45° to 70°, less what the miter already opens."
        reliefs = " and fill the reliefs" if job.bend_lines else ""
        notes.append(
            f"Butt-weld the seams{reliefs}, over a root gap "
            f"of {job.notation.fine(design.root_gap)}. {edges} Grind the working face flush."
        )
    if design.slits:
        notes.append("Weld every slit shut once the blade is tacked. Only the blank shows them.")
    if kinds := [kind.label.lower() for kind in plates if kind.is_welded and plates[kind]]:
        welded = " and ".join(kinds)
        notes.append(f"Fillet-weld the {welded} to the skin. Size the welds for the duty.")
    return notes
