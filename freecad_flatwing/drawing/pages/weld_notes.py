"""What the first page says of the welds."""

from __future__ import annotations

from ...core.welds.listing import has_welds
from ...text import one_line
from ..views.job import DrawingJob


def weld_notes(job: DrawingJob) -> list[str]:
    """Return the user's own notes, or else ours. The page of welds calls the user's "note 1"."""
    if job.weld_notes.strip():
        return [one_line(job.weld_notes)]
    notes, parts = [], job.blade.parts
    if has_welds(job.blade):
        notes.append(
            "Weld as the Welds page shows. Its sizes are a starting point, "
            "and not a design for strength."
        )
    if any(line.slits for line in job.blade.blank.slit_lines):
        notes.append("Weld every slit shut once the blade is tacked. These views leave them out.")
    if parts.own_solids or len(parts.own_plates) > len(set(parts.replaced.values())):
        notes.append("Weld or fasten the added parts to suit.")
    return notes
