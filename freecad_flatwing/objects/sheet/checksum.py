"""A number that stands for all that a page shows, by which a page that is out of date is told."""

from __future__ import annotations

import zlib

from ...core.own.joining import JoinedBlade
from ...core.solving.solver import Blade
from ...drawing.views.job import DrawingJob
from .editor import SheetEditor
from .views import views_of


def page_checksum(job: DrawingJob, editor: SheetEditor, *, is_first: bool) -> int:
    """Return a positive number that fits an integer property. 0 means a page not yet filled."""
    views = views_of(editor).values() if is_first else []
    # A scale such as 1:15 loses its last digits in a saved file.
    settings = [(round(view.Scale, 12), view.Rotation.Value, *view.Direction) for view in views]
    facts = [repr((job.outcome.design, job.outcome.results, settings))]
    # The results stay the same when a hole moves, so its place has to count too.
    loops = job.blade.blank.holes + job.blade.blank.outlines if job.has_blank else ()
    facts += [f"{curve.start:.3f}" for loop in loops for curve in loop]
    facts += _own_parts(job.blade) if job.has_blank else []
    # Only notes that are set count, so that a saved page without any keeps its checksum.
    if job.weld_notes or job.tolerances:
        facts.append(repr((job.weld_notes, job.tolerances)))
    return zlib.crc32("".join(facts).encode()) // 2 or 1


def _own_parts(blade: Blade) -> list[str]:
    """Return the name, the material and the place of each of the user's parts."""
    if not isinstance(blade, JoinedBlade):
        return []
    plates = [(each.plate.name, each.plate.material, each.corners) for each in blade.pieces.plates]
    others = [(part.label, part.material, body.corners) for _, part, body in blade.pieces.others]
    return [
        repr((name, material, (corners.round(3) + 0.0).tolist()))  # adding 0 makes −0 into 0
        for name, material, corners in plates + others
    ]
