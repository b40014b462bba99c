"""The pages that follow the first, as many as this blade needs."""

from __future__ import annotations

from ..core.solving.solver import Uncuttable
from .blank_pages import blank_pages
from .forming_pages import forming_pages
from .job import Job
from .page import Page
from .parts_pages import parts_pages


def further_pages(job: Job) -> dict[str, Page]:
    """Return them in order, under names such as "Blank" and "Blank2"."""
    if isinstance(job.outcome, Uncuttable):
        return {}
    return {
        page.kind + str(number) * (number > 1): page
        for pages in (blank_pages(job), forming_pages(job), parts_pages(job))
        for number, page in enumerate(pages, 1)
    }
