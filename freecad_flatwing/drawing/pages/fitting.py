"""How the formed skin is checked, fitted to its frame and welded, on every route."""

from __future__ import annotations

from ...core.parts.frame_order import frame_order
from ..views.job import DrawingJob


def jig_steps(job: DrawingJob) -> list[str]:
    """Return the step of the order of work that comes before any tack on the skin, if it is due."""
    if not frame_order(job.blade.parts, job.blade.weldment.chain):
        return []
    return [
        "Slot the frame together in the order on the Frame page, and tack it. "
        "Pull the skin into it."
    ]


def gauge(job: DrawingJob) -> str:
    """Return what the curve is checked with. An end rib will not do, as it may stand aslant."""
    if job.blade.blank.ribs:
        return "a rib held to the back"
    return "the profile template held to the face"
