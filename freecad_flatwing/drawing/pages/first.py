"""The first page: its views, their places and its tables."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ...core.geometry.curves import Box
from ..paper.formats import NOTICE_HEIGHT, standard_scales
from ..paper.lettering import TEXT
from ..paper.marks import PaperMark
from ..paper.tables import height_of, stacked
from ..views.balloons import balloons_of
from ..views.contents import ViewContent, contents_of
from ..views.hidden_lines import ViewDirection
from ..views.job import DrawingJob
from ..views.legends import ViewPlacement
from .arrangement import arrange
from .first_tables import schedule_of


class FirstPagePlan(NamedTuple):
    job: DrawingJob
    contents: dict[str, ViewContent]
    placements: dict[str, ViewPlacement]
    schedule: list[PaperMark]
    schedule_box: Box  # with the strip for a notice at its foot


def plan_first_page(
    job: DrawingJob, directions: Mapping[str, ViewDirection], turns: Mapping[str, complex]
) -> FirstPagePlan:
    """`sights` and `turns` hold the views that the user has aimed or rotated."""
    contents, tables, column = contents_of(job, directions), schedule_of(job), job.paper.column
    for role, balloons in balloons_of(job.blade, contents).items() if job.is_whole else ():
        contents[role] = contents[role]._replace(balloons=balloons)
    size = TEXT
    while (height := height_of(tables, column.width, size) + NOTICE_HEIGHT) > column.height:
        size *= 0.95
    box = column._replace(bottom=column.top - height)
    placements = arrange(contents, turns, job.paper, standard_scales(job.notation.inches), height)
    return FirstPagePlan(job, contents, placements, stacked(tables, box, size), box)
