"""The first page: its views, their places and its tables."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ..core.geometry.curves import Box
from .arrange import Spot, arrange
from .balloons import balloons_of
from .formats import NOTICE_HEIGHT, standard_scales
from .job import Job
from .lettering import TEXT
from .marks import Mark
from .schedule import schedule_of
from .sight import Sight
from .subjects import Subject, subjects_of
from .tables import flow, height_of


class Plan(NamedTuple):
    job: Job
    subjects: dict[str, Subject]
    spots: dict[str, Spot]
    schedule: list[Mark]
    schedule_box: Box  # with the strip for a notice at its foot


def plan_sheet(job: Job, sights: Mapping[str, Sight], turns: Mapping[str, complex]) -> Plan:
    """`sights` and `turns` hold the views that the user has aimed or rotated."""
    subjects, tables, column = subjects_of(job, sights), schedule_of(job), job.paper.column
    for role, balloons in balloons_of(job.blade, subjects).items() if job.is_whole else ():
        subjects[role] = subjects[role]._replace(balloons=balloons)
    size = TEXT
    while (height := height_of(tables, column.width, size) + NOTICE_HEIGHT) > column.height:
        size *= 0.95
    box = column._replace(bottom=column.top - height)
    spots = arrange(subjects, turns, job.paper, standard_scales(job.shop.inches), height)
    return Plan(job, subjects, spots, flow(tables, [box], size)[0], box)
