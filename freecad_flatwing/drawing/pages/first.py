"""The first page: its views, their places and its tables.

`plan_first_page` proposes where the views go, the user may move them, and `first_page_views` draws
them where they then are. The TechDraw page and the DXF are both made from these two.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ...core.geometry.curves import Box
from ..paper.formats import NOTICE_HEIGHT, fine_scales, standard_scales
from ..paper.lettering import TEXT
from ..paper.marks import PaperMark
from ..paper.tables import height_of, stacked
from ..views.balloons import balloons_of
from ..views.contents import ViewContent, contents_of
from ..views.hidden_lines import ViewDirection
from ..views.job import DrawingJob
from ..views.legends import DimensionOverride, ViewMarks, ViewPlacement, draw_view
from .arrangement import arrange
from .first_tables import schedule_of


class FirstPagePlan(NamedTuple):
    job: DrawingJob
    contents: dict[str, ViewContent]  # by the view's role, such as "Front"
    placements: dict[str, ViewPlacement]  # where each view goes unless the user has moved it
    schedule: list[PaperMark]  # the column of tables
    schedule_box: Box  # around them, and around the strip under them that is kept for a notice


def plan_first_page(
    job: DrawingJob,
    directions: Mapping[str, ViewDirection],
    turns: Mapping[str, complex],
    shows_blank: bool = False,
) -> FirstPagePlan:
    """Work out what the views show, and find each a scale and a place.

    `directions` and `turns` hold, by role, those views that the user has aimed or rotated.
    The blank has a page of its own, so its view is hidden unless the user `shows_blank`.
    """
    contents, tables, column = contents_of(job, directions), schedule_of(job), job.paper.column
    if job.has_blank:
        for role, balloons in balloons_of(job.blade, contents).items():
            contents[role] = contents[role]._replace(balloons=balloons)
    size = TEXT
    while (height := height_of(tables, column.width, size) + NOTICE_HEIGHT) > column.height:
        size *= 0.95
    box = column._replace(bottom=column.top - height)
    scales = (standard_scales if shows_blank else fine_scales)(job.notation.inches)
    placements = arrange(contents, turns, job.paper, scales, height, shows_blank)
    return FirstPagePlan(job, contents, placements, stacked(tables, box, size), box)


def first_page_views(
    plan: FirstPagePlan,
    placements: Mapping[str, ViewPlacement],
    overrides: Mapping[str, Mapping[str, DimensionOverride]],
) -> dict[str, ViewMarks]:
    """Return each view that has a placement. All three mappings go by the view's role."""
    return {
        role: draw_view(plan.job, role, plan.contents[role], placement, overrides.get(role, {}))
        for role, placement in placements.items()
    }
