"""What lies around each view of the first page: its dimensions, tags and caption."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

from ..core.geometry.curves import Arc, Box, Line, along
from ..core.geometry.vectors import Pose
from ..core.solving.solver import Uncuttable
from .arrange import BLANK_CAPTION_WIDTH, margins_of
from .canvas import Canvas
from .checks import corners_of, plan_angle
from .dimensions import Dimension, angular, draw_dimensions, linear, radial
from .formats import scale_text
from .job import Job
from .lettering import HEADING, SMALL, wrapped
from .linework import fold_lines, key, roll_lines
from .marks import Mark, Pen, Stroke, Text, grown
from .subjects import Subject, standard_sights, up_the_lip
from .tags import tag_blank

_CAPTIONS = {"Profile": "WORKING FACE", "Blank": "BLANK, WORKING FACE UP"}
# Each size's side of its view, and the distance in mm of paper from there to its line.
_SIZES = {
    "Width": (1j, 16.0),
    "CenterWidth": (1j, 8.0),
    "Depth": (1j, 8.0),
    "Height": (1 + 0j, 10.0),
    "BlankWidth": (1j, 16.0),
    "BlankHeight": (1 + 0j, 10.0),
}
_ANGLE_REACH, _RADIUS_REACH = 11.0, 7.0


class Stance(NamedTuple):
    """How a view lies on the page."""

    scale: float
    turn: complex = 1 + 0j

    def pose(self, subject: Subject) -> Pose:
        """Return what takes a point of the subject onto the paper, from the middle of the view."""
        return Pose(-subject.box.center * self.scale * self.turn, self.scale * self.turn)


class Wish(NamedTuple):
    """How the user wants a dimension."""

    text: str = "{}"  # the braces stand for the figure; with no text there is no dimension
    shift: complex = 0j  # on the paper, from its usual place


def legend(
    job: Job, role: str, subject: Subject, stance: Stance, wishes: Mapping[str, Wish]
) -> list[Mark]:
    """Return the marks, placed from the middle of the view."""
    pose, half = stance.pose(subject), subject.turned_size(stance.turn) * stance.scale / 2
    if role == "Blank" and isinstance(job.outcome, Uncuttable):
        lines = ["NO BLANK", *wrapped(str(job.outcome.error), BLANK_CAPTION_WIDTH)]
        return [Text(line, 1j * (12 - 5 * index)) for index, line in enumerate(lines)]
    left, right, below, above = margins_of(role, stance.turn)
    reach = max(half.real, BLANK_CAPTION_WIDTH / 2 * (role == "Blank"))
    canvas = Canvas(
        grown(Box(-reach - left, reach + right, -half.imag - below, half.imag + above), -0.5)
    )
    canvas.stroke([trace.segment.placed(pose) for trace in subject.traces])
    is_standard = subject.sight == standard_sights(job.paper.third_angle)[role]
    name = _CAPTIONS.get(role, role.upper()) if is_standard else "VIEW"
    baseline = -1j * (half.imag + below - 2.0)
    if role == "Blank":
        canvas.add(*fold_lines(job, pose), *roll_lines(job, pose))
        canvas.add(Text(key(job, stance.scale), baseline, SMALL))
        baseline += 4.5j
    canvas.add(Text(f"{name} {scale_text(stance.scale)}", baseline, HEADING))
    draw_dimensions(canvas, list(_dimensions(job, role, subject, stance, wishes)))
    if role == "Blank":
        tag_blank(canvas, job, pose)
    elif role == "Top" and is_standard:
        _wing_angles(canvas, job, subject, stance, wishes.get("WingAngle", Wish()))
    elif role == "Front" and job.is_whole:
        for letter, corner in corners_of(job.blade).items():
            point = pose.place(subject.sight.project(corner))
            canvas.callout(letter, point, cmath.rect(1, cmath.phase(point)))
    for number, target in subject.balloons.items():
        point = pose.place(target)
        canvas.balloon(str(number), point, 1j if point.imag > 0 else -1j)
    return canvas.marks[1:]  # the view draws itself


def _dimensions(
    job: Job, role: str, subject: Subject, stance: Stance, wishes: Mapping[str, Wish]
) -> Iterator[Dimension]:
    pose, box = stance.pose(subject), subject.box
    for name, (start, end) in subject.spans.items():
        (side, gap), (text, shift) = _SIZES[name], wishes.get(name, Wish())
        outward = side * stance.turn
        level = along(complex(box.width, box.height), side) * stance.scale / 2 + gap
        if text:
            yield linear(
                text.replace("{}", job.shop.length(abs(along(end - start, 1j * side)))),
                (pose.place(start), pose.place(end)),
                outward,
                level + along(shift, outward),
                along(shift, -1j * outward),
            )
    if role == "Profile":
        yield from _profile_dimensions(job, subject, stance, wishes)


def _wing_angles(canvas: Canvas, job: Job, subject: Subject, stance: Stance, wish: Wish) -> None:
    """Measure each first wing's tangent line against the center's. The others are in a table."""
    chain, pose = job.outcome.weldment.chain, stance.pose(subject)
    center = chain.panels[chain.center]
    for joint, sign in ((center.right_joint, 1), (center.left_joint, -1)):
        if not (joint and wish.text) or (sign < 0 and chain.symmetric):
            continue
        wing = chain.panels[chain.center + sign]
        angle = plan_angle(wing, joint.side)
        apex = subject.sight.project(joint.apex)
        along_wing = sign * cmath.rect(1, -sign * math.radians(angle))
        beside = (subject.box.right - apex.real) if sign > 0 else (apex.real - subject.box.left)
        reach = beside * stance.scale + 4 + sign * wish.shift.real
        legs = [leg * stance.turn for leg in (sign + 0j, along_wing)]
        text = wish.text.replace("{}", job.shop.angle(abs(angle)))
        for radius in (max(reach, 4.0), max(reach, 4.0) / 2) if abs(angle) > 0.05 else ():
            lines, labels = angular(text, pose.place(apex), legs, radius)
            if canvas.fit_with(lines, labels):
                break


def _profile_dimensions(
    job: Job, subject: Subject, stance: Stance, wishes: Mapping[str, Wish]
) -> Iterator[Dimension]:
    design, shop, pose = job.outcome.design, job.shop, stance.pose(subject)
    cutting_angle = job.outcome.results["CuttingAngle"]
    floor = min((trace.segment.end for trace in subject.traces), key=lambda point: point.imag)
    angles = {
        "LipAngle": (design.lip_angle, 0j, -1 + 0j, up_the_lip(design)),
        "CuttingAngle": (cutting_angle, floor, 1 + 0j, cmath.rect(1, math.radians(cutting_angle))),
    }
    for name, (value, vertex, *legs) in angles.items():
        text, shift = wishes.get(name, Wish())
        legs = [leg * stance.turn for leg in legs]
        reach = max(_ANGLE_REACH + along(shift, sum(legs) / abs(sum(legs))), 4.0)
        if text:
            yield angular(text.replace("{}", shop.angle(value, 2)), pose.place(vertex), legs, reach)
    text, shift = wishes.get("Radius", Wish())
    if text and isinstance(arc := subject.traces[0].segment.placed(pose), Arc):
        leaders = []
        for reach, share in product(
            (_RADIUS_REACH, -_RADIUS_REACH, 2 * _RADIUS_REACH), (0.5, 0.25, 0.75)
        ):
            outward = (arc.start - arc.center) / arc.radius * cmath.exp(1j * share * arc.sweep)
            point = arc.center + outward * arc.radius
            leaders.append(Line(point, point - outward * reach + shift))
        leaders += [Line(point, point + cmath.rect(20, n * math.pi / 6)) for n in range(12)]
        yield radial(text.replace("{}", f"R{shop.length(design.radius)}"), leaders)


def view_with_legend(
    job: Job, role: str, subject: Subject, stance: Stance, wishes: Mapping[str, Wish], at: complex
) -> list[Mark]:
    """Return a whole view at its place on the page, for where there is no TechDraw to draw it."""
    pose = stance.pose(subject)
    lines = Stroke([trace.segment.placed(pose) for trace in subject.traces], Pen.OUTLINE)
    return [mark.placed(Pose(at)) for mark in (lines, *legend(job, role, subject, stance, wishes))]
