"""The pages that follow the first, as many as this blade needs."""

from __future__ import annotations

from ...core.solving.solver import Uncuttable
from ..views.job import DrawingJob
from .blank import blank_pages
from .forming import forming_pages
from .page import Page
from .parts import parts_pages


def further_pages(job: DrawingJob) -> dict[str, Page]:
    """Return them in order, under names such as "Blank" and "Blank2"."""
    if isinstance(job.outcome, Uncuttable):
        return {}
    return {
        page.kind + str(number) * (number > 1): page
        for pages in (blank_pages(job), forming_pages(job), parts_pages(job))
        for number, page in enumerate(pages, 1)
    }
