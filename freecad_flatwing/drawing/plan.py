"""Everything that a sheet shows, worked out from the blade."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

import numpy as np

from ..core.blade.solver import Blade, Uncuttable
from .arrange import Spot, arrange, table_room
from .formats import Paper, Units
from .schedule import Section, height_of, schedule_of
from .subjects import DIMENSIONS, Subject, profile_curves, subjects_of

# From a view's outline to the text of its dimension, in mm of paper.
_ABOVE = {"Width": 18.0, "CenterWidth": 9.0, "Depth": 9.0, "BlankWidth": 19.0}
_RIGHT = {"Height": 9.0, "BlankHeight": 9.0}
_ANGLE_REACH, _RADIUS_REACH = 19.0, 15.0


class Plan(NamedTuple):
    outcome: Blade | Uncuttable
    paper: Paper
    units: Units
    subjects: dict[str, Subject]
    spots: dict[str, Spot]
    schedule: list[Section]

    @property
    def table_center(self) -> complex:
        room = table_room(self.paper)
        return complex(room.center.real, room.top - height_of(self.schedule, room.height) / 2)

    def has_dimension(self, name: str) -> bool:
        if name == "CenterWidth":
            return any(joint.source.number == 1 for joint in self.outcome.weldment.chain.joints)
        return isinstance(self.outcome, Blade) or name not in DIMENSIONS["Blank"]

    def text_position(self, role: str, name: str, scale: float) -> complex:
        """Return where a dimension's text goes, from the center of its view."""
        box, points = self.subjects[role].box, self.subjects[role].measures[name]
        if name in _ABOVE:
            return complex(
                (sum(points) / 2 - box.center).real * scale, box.height * scale / 2 + _ABOVE[name]
            )
        if name in _RIGHT:
            return complex(box.width * scale / 2 + _RIGHT[name])
        design = self.outcome.design
        if name == "LipAngle":
            return -box.center * scale - _ANGLE_REACH * cmath.exp(
                -0.5j * math.radians(design.lip_angle)
            )
        arc, middle = profile_curves(design)[0], np.array([0.5])
        heading = complex(arc.velocities(middle)[0])
        return (
            complex(arc.points(middle)[0]) - box.center
        ) * scale + _RADIUS_REACH * 1j * heading / abs(heading)


def plan_sheet(outcome: Blade | Uncuttable, paper: Paper, units: Units) -> Plan:
    subjects, schedule = subjects_of(outcome, paper.third_angle), schedule_of(outcome, units.inches)
    table_height = height_of(schedule, table_room(paper).height)
    spots = arrange(subjects, paper, units.scales, table_height, len(outcome.weldment.fronts))
    return Plan(outcome, paper, units, subjects, spots, schedule)
