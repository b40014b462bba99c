"""What each view shows, and which of its points are dimensioned.

Points are in the view's own plane, as complex numbers, at full size.
"""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

from ..core.blade.chain import wing_sides
from ..core.blade.solver import Blade, Uncuttable
from ..core.design import Design
from ..core.geometry.curves import Arc, Box, Curve, Line, along, box_of, polyline
from ..core.geometry.vectors import Vec, cross, dot, unit


class Sight(NamedTuple):
    toward_viewer: Vec
    right: Vec

    @property
    def up(self) -> Vec:
        return cross(self.toward_viewer, self.right)

    def project(self, point: Vec) -> complex:
        return complex(dot(point, self.right), dot(point, self.up))


class Subject(NamedTuple):
    sight: Sight
    box: Box
    measures: dict[str, tuple[complex, ...]]  # each dimension's points


_FROM_ABOVE = Sight((0.0, 0.0, 1.0), (1.0, 0.0, 0.0))
# Each view's dimensions and their TechDraw types. The order fixes the numbers of their vertices.
DIMENSIONS = {
    "Front": {"Width": "DistanceX", "CenterWidth": "DistanceX"},
    "Top": {},
    "Side": {"Height": "DistanceY", "Depth": "DistanceX"},
    "Isometric": {},
    "Profile": {"LipAngle": "Angle3Pt", "Radius": "Radius"},
    "Blank": {"BlankWidth": "DistanceX", "BlankHeight": "DistanceY"},
}
POINT_COUNTS = {"DistanceX": 2, "DistanceY": 2, "Angle3Pt": 3, "Radius": 0}


def sights(third_angle: bool) -> dict[str, Sight]:
    side = 1.0 if third_angle else -1.0  # the view that belongs on the right of the front view
    return {
        "Front": Sight((0.0, -1.0, 0.0), (1.0, 0.0, 0.0)),
        "Top": _FROM_ABOVE,
        "Side": Sight((side, 0.0, 0.0), (0.0, side, 0.0)),
        "Isometric": Sight(unit((1.0, -1.0, 1.0)), unit((1.0, 1.0, 0.0))),
        "Profile": _FROM_ABOVE,
        "Blank": _FROM_ABOVE,
    }


def subjects_of(outcome: Blade | Uncuttable, third_angle: bool) -> dict[str, Subject]:
    design, weldment = outcome.design, outcome.weldment
    points = list(weldment.landmarks)
    for skin, region in weldment.fronts + weldment.backs:
        points += [
            skin.point(flat)
            for curve in region.loop
            for flat in polyline(curve, design.radius / 2000).tolist()
        ]
    subjects = {}
    for role, sight in sights(third_angle).items():
        if role in ("Profile", "Blank"):
            continue
        seen = list(map(sight.project, points))
        subjects[role] = Subject(sight, box_of(list(map(Line, seen, seen))), {})
        if role == "Front":
            subjects[role].measures.update(Width=_extremes(seen, 1), CenterWidth=_apexes(outcome))
        elif role == "Side":
            subjects[role].measures.update(Height=_extremes(seen, 1j), Depth=_extremes(seen, 1))
    return subjects | {"Profile": _profile(design), "Blank": _blank(outcome)}


def _extremes(points: list[complex], direction: complex) -> tuple[complex, complex]:
    """Return the first and last points in a direction. Of several, the highest or rightmost."""
    across = 1j if direction == 1 else 1

    def farthest(sign: int) -> complex:
        return max(points, key=lambda p: (round(sign * along(p, direction), 6), along(p, across)))

    return farthest(-1), farthest(1)


def _apexes(outcome: Blade | Uncuttable) -> tuple[complex, complex]:
    design, chain = outcome.design, outcome.weldment.chain
    height, reach = (
        chain.panels[chain.center].frame.origin[2],
        min(design.center_width, design.width) / wing_sides(design),
    )
    left, right = -reach * (design.wings != "Right"), reach * (design.wings != "Left")
    return complex(left, height), complex(right, height)


def profile_curves(design: Design) -> list[Curve]:
    """Return the working face's arc, then its lip. Forward is to the left of the tangent point."""
    up, sweep = _up_the_lip(design), math.radians(design.arc_angle)
    axis = 1j * up * design.radius
    arc = Arc(0j, axis * (1 - cmath.exp(-1j * sweep)), axis, -sweep)
    return [arc, Line(0j, up * design.lip_length)] if design.lip_length > 0.01 else [arc]


def _up_the_lip(design: Design) -> complex:
    return -cmath.exp(-1j * math.radians(design.lip_angle))


def _profile(design: Design) -> Subject:
    box = box_of(profile_curves(design))
    leg = max(box.width, box.height) / 60
    return Subject(
        _FROM_ABOVE, box, {"LipAngle": (leg * _up_the_lip(design), 0j, complex(-leg)), "Radius": ()}
    )


def _blank(outcome: Blade | Uncuttable) -> Subject:
    if isinstance(outcome, Uncuttable):  # room for the reason
        width, height = outcome.design.width, outcome.weldment.height
        speck = (0j, 1e-3 * height * (1 + 1j))
        return Subject(
            _FROM_ABOVE,
            Box(-width / 2, width / 2, -height / 2, height / 2),
            {"BlankWidth": speck, "BlankHeight": speck},
        )
    box = outcome.blank.box
    seen = [
        point
        for outline in outcome.blank.outlines
        for curve in outline
        for point in polyline(curve, 0.05).tolist()
    ]
    (left, right), (bottom, top) = _extremes(seen, 1), _extremes(seen, 1j)
    # The samples say where along each side of the box the outline touches; the box is exact.
    measures: dict[str, tuple[complex, ...]] = {
        "BlankWidth": (complex(box.left, left.imag), complex(box.right, right.imag)),
        "BlankHeight": (complex(bottom.real, box.bottom), complex(top.real, box.top)),
    }
    return Subject(_FROM_ABOVE, box, measures)
