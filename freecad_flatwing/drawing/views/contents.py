"""What each view of the first page shows, and what is measured on it.

Points are in the view's own plane, as complex numbers, at full size.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...core.blade.chain import wing_sides
from ...core.design import Design
from ...core.geometry.curves import Arc, Box, Line, Points, box_of, dot2d, placed
from ...core.geometry.profile import Profile
from ...core.geometry.vectors import Pose
from ...core.solving.solver import Blade, Uncuttable
from .body import FROM_ABOVE, RELATIVE_TOLERANCE, standard_directions
from .hidden_lines import ViewDirection
from .job import DrawingJob
from .tracing import Trace

# A view is known by its role. These show the blade as it is built.
FORMED_VIEWS = ("Front", "Top", "Side", "Isometric")
# Every view, with the names of its dimensions.
DIMENSIONS = {
    "Front": ("Width", "CenterWidth"),
    "Top": ("WingAngle",),
    "Side": ("Height", "Depth"),
    "Isometric": (),
    "Profile": ("LipAngle", "CuttingAngle", "Radius"),
    "Blank": ("BlankWidth", "BlankHeight"),
}


class ViewContent(NamedTuple):
    direction: ViewDirection
    traces: list[Trace]  # the lines and arcs that are seen
    box: Box  # around them
    spans: dict[
        str, tuple[complex, complex]
    ]  # the two points of each linear dimension, by its name
    balloons: Mapping[int, complex] = {}  # the numbers of parts, and a point on each
    has_left_angle: bool = False  # the left wing's angle is dimensioned, as it has no twin

    def turned_size(self, turn: complex) -> complex:
        """Return the size of a box with the same middle that holds the view once it is rotated."""
        if turn == 1 or not self.traces:
            return complex(self.box.width, self.box.height)
        segments = (trace.segment for trace in self.traces)
        left, right, bottom, top = box_of(placed(segments, Pose(-self.box.center * turn, turn)))
        return 2 * complex(max(-left, right), max(-bottom, top))


def contents_of(job: DrawingJob, chosen: Mapping[str, ViewDirection]) -> dict[str, ViewContent]:
    """Return what each view shows, by its role.

    `chosen` holds the directions that the user has given to views. Those get no dimensions.
    """
    design, weldment = job.outcome.design, job.outcome.weldment
    standard = standard_directions(job.paper.third_angle)
    directions = {role: chosen.get(role, standard[role]) for role in FORMED_VIEWS}
    results = job.outcome.results
    points = np.concatenate([weldment.landmarks, *(edge.points for edge in job.body.edges)])
    contents = {}
    for role, direction in directions.items():
        seen = points @ (np.array(direction.right) + 1j * np.array(direction.up))
        spans = {}
        if role == "Front" and direction == standard[role]:
            spans = {"Width": _span(seen, 1, results["OverallWidth"])} | _center_width(job.outcome)
        elif role == "Side" and direction == standard[role]:
            spans = {
                "Height": _span(seen, 1j, results["OverallHeight"]),
                "Depth": _span(seen, 1, results["OverallDepth"]),
            }
        contents[role] = _content(direction, job.traces_seen(direction), spans)
    contents["Top"] = contents["Top"]._replace(has_left_angle=design.wings in ("Left", "Unlike"))
    return contents | {
        "Profile": _content(FROM_ABOVE, _profile_traces(design, weldment.chain.profile), {}),
        "Blank": _blank(job),
    }


def _content(
    direction: ViewDirection, traces: list[Trace], spans: dict[str, tuple[complex, complex]]
) -> ViewContent:
    return ViewContent(direction, traces, box_of([trace.segment for trace in traces]), spans)


def _extremes(points: Points, direction: complex) -> tuple[complex, complex]:
    """Return the first and last point along x (1) or y (1j). Ties go to the top or the right."""
    places, across = (points.real, points.imag) if direction == 1 else (points.imag, points.real)
    first, last = (
        complex(points[np.where(np.abs(places - end) < 1e-4, across, -np.inf).argmax()])
        for end in (places.min(), places.max())
    )
    return first, last


def _span(points: Points, direction: complex, size: float) -> tuple[complex, complex]:
    """Return the two extreme points, exactly `size` apart. As samples, they may be a hair less."""
    first, last = _extremes(points, direction)
    return first, last + direction * (size - dot2d(last - first, direction))


def _center_width(outcome: Blade | Uncuttable) -> dict[str, tuple[complex, complex]]:
    design, chain = outcome.design, outcome.weldment.chain
    if chain.is_v or not any(joint.source.number == 1 for joint in chain.joints):
        return {}
    height = chain.panels[chain.center].frame.origin[2]
    to_wing = design.center_width / wing_sides(design)
    left = 0.0 if design.wings == "Right" else to_wing
    right = 0.0 if design.wings == "Left" else to_wing
    return {"CenterWidth": (complex(-left, height), complex(right, height))}


def up_the_lip(design: Design) -> complex:
    """Return the direction of the lip, the flat at the blade's top, in the profile's view."""
    return -cmath.exp(-1j * math.radians(design.lip_angle))


def _profile_traces(design: Design, profile: Profile) -> list[Trace]:
    """Return the working face's arcs, then its flats. Forward is to the left."""
    face, lean = profile.working_face, Pose(0j, up_the_lip(design))
    curves = face.curves(profile.above, face.end, 0.0)
    if lip := curves.get(face.strips[0].name):  # users' saved dimensions know it by its direction
        curves[face.strips[0].name] = lip.reversed()
    traces = [
        Trace(curve.placed(lean), name.lower())
        for name, curve in curves.items()
        if isinstance(curve, Arc) or curve.length() > design.radius * RELATIVE_TOLERANCE
    ]
    return sorted(traces, key=lambda trace: isinstance(trace.segment, Line))


def _blank(job: DrawingJob) -> ViewContent:
    if isinstance(job.outcome, Uncuttable):  # room for the reason
        width, height = job.outcome.design.width, job.outcome.weldment.height
        return ViewContent(FROM_ABOVE, [], Box(-width / 2, width / 2, -height / 2, height / 2), {})
    box = job.blade.blank.box
    shortest = max(box.width, box.height) * RELATIVE_TOLERANCE / 10
    traces = [trace for loop in job.cuts for trace in loop if trace.segment.length() > shortest]
    spans = overall_spans([trace for loop in job.cuts for trace in loop], box)
    # The legend draws the dashed lines, and TechDraw cannot measure to a legend. So the view gets
    # a tiny line at each of their ends.
    for kind, lines in (("bend", job.bend_lines), ("tangent", job.tangent_lines)):
        for number, line in enumerate(lines, 1):
            if line.length() > 100 * shortest:
                step = (line.end - line.start) * 10 * shortest / line.length()
                name = f"{kind} line {number} of {len(lines)}"
                traces.append(Trace(Line(line.start, line.start + step), name, 0.0, 0.01))
                traces.append(Trace(Line(line.end - step, line.end), name, 0.99, 1.0))
    return _content(FROM_ABOVE, traces, dict(zip(DIMENSIONS["Blank"], spans, strict=True)))


def overall_spans(traces: list[Trace], box: Box) -> list[tuple[complex, complex]]:
    """Return the two points of an outline's width and those of its height, each on its box."""
    points = []
    for trace in traces:
        points.append((segment := trace.segment).start)
        if isinstance(segment, Arc) and abs(segment.sweep) > 0.5:
            points += [
                segment.center + way * segment.radius
                for way in (1, 1j, -1, -1j)
                if segment.span(way)[1] >= dot2d(segment.center, way) + segment.radius
            ]
    (left, right), (bottom, top) = (_extremes(np.array(points), way) for way in (1, 1j))
    return [
        (complex(box.left, left.imag), complex(box.right, right.imag)),
        (complex(bottom.real, box.bottom), complex(top.real, box.top)),
    ]
