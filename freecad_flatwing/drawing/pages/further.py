"""The pages that follow the first, as many as this blade needs."""

from __future__ import annotations

from ...core.solving.solver import Uncuttable
from ..views.job import DrawingJob
from .back import frame_pages
from .blank import blank_pages
from .forming import forming_pages
from .notes import note_pages
from .ordinates import ordinate_pages
from .page import Page
from .parts import parts_pages
from .welds import weld_pages

# In the order of the drawing. Each function returns as many pages as the blade needs, or none.
_PAGE_MAKERS = (
    note_pages,
    frame_pages,
    blank_pages,
    forming_pages,
    weld_pages,
    parts_pages,
    ordinate_pages,
)


def further_pages(job: DrawingJob) -> dict[str, Page]:
    """Return the pages in order, under names such as "Blank" and "Blank2"."""
    if isinstance(job.outcome, Uncuttable):
        return {}
    return {
        page.kind if number == 1 else f"{page.kind}{number}": page
        for make_pages in _PAGE_MAKERS
        for number, page in enumerate(make_pages(job), 1)
    }
