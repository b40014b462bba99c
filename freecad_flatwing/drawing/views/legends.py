"""What lies around each view of the first page: its dimensions, tags and caption."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

from ...core.geometry.curves import Arc, Box, Line, along
from ...core.geometry.vectors import Pose
from ...core.solving.solver import Uncuttable
from ...text import one_line
from ..paper.canvas import Canvas
from ..paper.dimensions import Dimension, angular, draw_dimensions, linear, radial
from ..paper.formats import scale_text
from ..paper.lettering import HEADING, SMALL, wrapped
from ..paper.marks import PaperMark, Pen, Stroke, Text, grown
from .blank_tags import tag_blank
from .checks import corners_of, plan_angle
from .contents import ViewContent, standard_directions, up_the_lip
from .forming_lines import fold_lines, key, roll_lines
from .job import DrawingJob
from .margins import BLANK_CAPTION_WIDTH, margins_of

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
_LEAST_ANGLE = 0.05  # in degrees: a wing that swings by less would be labeled 0°


class ViewPlacement(NamedTuple):
    """How a view lies on the page."""

    center: complex
    scale: float
    turn: complex = 1 + 0j

    def pose(self, content: ViewContent) -> Pose:
        """Return what takes a point of the subject onto the paper, from the middle of the view."""
        return Pose(-content.box.center * self.scale * self.turn, self.scale * self.turn)


class DimensionOverride(NamedTuple):
    """How the user wants a dimension."""

    text: str = "{}"  # the braces stand for the figure; with no text there is no dimension
    shift: complex = 0j  # on the paper, from its usual place

    def label(self, figure: str) -> str:
        return one_line(self.text.replace("{}", figure))


def legend(
    job: DrawingJob,
    role: str,
    content: ViewContent,
    placement: ViewPlacement,
    overrides: Mapping[str, DimensionOverride],
) -> list[PaperMark]:
    """Return the marks, placed from the middle of the view."""
    pose, half = placement.pose(content), content.turned_size(placement.turn) * placement.scale / 2
    if role == "Blank" and isinstance(job.outcome, Uncuttable):
        lines = ["NO BLANK", *wrapped(str(job.outcome.error), BLANK_CAPTION_WIDTH)]
        return [Text(line, 1j * (12 - 5 * index)) for index, line in enumerate(lines)]
    left, right, below, above = margins_of(role, placement.turn)
    reach = max(half.real, BLANK_CAPTION_WIDTH / 2 * (role == "Blank"))
    canvas = Canvas(
        grown(Box(-reach - left, reach + right, -half.imag - below, half.imag + above), -0.5)
    )
    canvas.stroke([trace.segment.placed(pose) for trace in content.traces])
    is_standard = content.direction == standard_directions(job.paper.third_angle)[role]
    name = _CAPTIONS.get(role, role.upper()) if is_standard else "VIEW"
    baseline = -1j * (half.imag + below - 2.0)
    if role == "Blank":
        canvas.add(*fold_lines(job, pose), *roll_lines(job, pose))
        canvas.add(Text(key(job, placement.scale), baseline, SMALL))
        baseline += 4.5j
    canvas.add(Text(f"{name} {scale_text(placement.scale)}", baseline, HEADING))
    draw_dimensions(canvas, list(_dimensions(job, role, content, placement, overrides)))
    if role == "Blank":
        tag_blank(canvas, job, pose)
    elif role == "Top" and is_standard:
        _wing_angles(
            canvas, job, content, placement, overrides.get("WingAngle", DimensionOverride())
        )
    elif role == "Front" and job.is_whole:
        for letter, corner in corners_of(job.blade).items():
            point = pose.place(content.direction.project(corner))
            canvas.callout(letter, point, cmath.rect(1, cmath.phase(point)))
    for number, target in content.balloons.items():
        point = pose.place(target)
        canvas.balloon(str(number), point, 1j if point.imag > 0 else -1j)
    return canvas.marks[1:]  # the view draws itself


def _dimensions(
    job: DrawingJob,
    role: str,
    content: ViewContent,
    placement: ViewPlacement,
    overrides: Mapping[str, DimensionOverride],
) -> Iterator[Dimension]:
    pose, box = placement.pose(content), content.box
    for name, (start, end) in content.spans.items():
        (side, gap), override = _SIZES[name], overrides.get(name, DimensionOverride())
        outward = side * placement.turn
        level = along(complex(box.width, box.height), side) * placement.scale / 2 + gap
        if override.text:
            yield linear(
                override.label(job.notation.length(abs(along(end - start, 1j * side)))),
                (pose.place(start), pose.place(end)),
                outward,
                level + along(override.shift, outward),
                along(override.shift, -1j * outward),
            )
    if role == "Profile":
        yield from _profile_dimensions(job, content, placement, overrides)


def _wing_angles(
    canvas: Canvas,
    job: DrawingJob,
    content: ViewContent,
    placement: ViewPlacement,
    override: DimensionOverride,
) -> None:
    """Measure each first wing's tangent line against the center's. The others are in a table."""
    chain, pose = job.outcome.weldment.chain, placement.pose(content)
    center = chain.panels[chain.center]
    for joint, sign in ((center.right_joint, 1), (center.left_joint, -1)):
        if not (joint and override.text) or (sign < 0 and chain.symmetric):
            continue
        wing = chain.panels[chain.center + sign]
        angle = plan_angle(wing, joint.side)
        apex = content.direction.project(joint.apex)
        along_wing = sign * cmath.rect(1, -sign * math.radians(angle))
        beside = (content.box.right - apex.real) if sign > 0 else (apex.real - content.box.left)
        reach = beside * placement.scale + 4 + sign * override.shift.real
        legs = [leg * placement.turn for leg in (sign + 0j, along_wing)]
        text = override.label(job.notation.angle(abs(angle)))
        if abs(angle) <= _LEAST_ANGLE:
            continue
        radii = max(reach, 4.0), max(reach, 4.0) / 2
        choices = [angular(text, pose.place(apex), legs, radius) for radius in radii]
        is_drawn = any(canvas.fit_with(lines, labels) for lines, labels in choices)
        # The forming page has the figure too, but what the user has written is nowhere else.
        if not is_drawn and override != DimensionOverride():
            draw_dimensions(canvas, choices[:1])


def _profile_dimensions(
    job: DrawingJob,
    content: ViewContent,
    placement: ViewPlacement,
    overrides: Mapping[str, DimensionOverride],
) -> Iterator[Dimension]:
    design, notation, pose = job.outcome.design, job.notation, placement.pose(content)
    cutting_angle = job.outcome.results["CuttingAngle"]
    floor = min((trace.segment.end for trace in content.traces), key=lambda point: point.imag)
    angles = {
        "LipAngle": (design.lip_angle, 0j, -1 + 0j, up_the_lip(design)),
        "CuttingAngle": (cutting_angle, floor, 1 + 0j, cmath.rect(1, math.radians(cutting_angle))),
    }
    for name, (value, vertex, *legs) in angles.items():
        override = overrides.get(name, DimensionOverride())
        legs = [leg * placement.turn for leg in legs]
        reach = max(_ANGLE_REACH + along(override.shift, sum(legs) / abs(sum(legs))), 4.0)
        if override.text:
            yield angular(override.label(notation.angle(value, 2)), pose.place(vertex), legs, reach)
    override = overrides.get("Radius", DimensionOverride())
    if override.text and isinstance(arc := content.traces[0].segment.placed(pose), Arc):
        leaders = []
        for reach, share in product(
            (_RADIUS_REACH, -_RADIUS_REACH, 2 * _RADIUS_REACH), (0.5, 0.25, 0.75)
        ):
            outward = (arc.start - arc.center) / arc.radius * cmath.exp(1j * share * arc.sweep)
            point = arc.center + outward * arc.radius
            leaders.append(Line(point, point - outward * reach + override.shift))
        leaders += [Line(point, point + cmath.rect(20, n * math.pi / 6)) for n in range(12)]
        yield radial(override.label(f"R{notation.length(design.radius)}"), leaders)


def view_with_legend(
    job: DrawingJob,
    role: str,
    content: ViewContent,
    placement: ViewPlacement,
    overrides: Mapping[str, DimensionOverride],
) -> list[PaperMark]:
    """Return a whole view at its place on the page, for where there is no TechDraw to draw it."""
    pose = placement.pose(content)
    lines = Stroke([trace.segment.placed(pose) for trace in content.traces], Pen.OUTLINE)
    return [
        mark.placed(Pose(placement.center))
        for mark in (lines, *legend(job, role, content, placement, overrides))
    ]
