"""Draw one view of the first page, with its legend: its dimensions, tags and caption.

A view's `role` is its name, such as "Front".
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

from ...core.blade.section import bend_radius
from ...core.geometry.curves import Arc, Box, Line, dot2d
from ...core.geometry.vectors import Pose
from ...core.solving.solver import Uncuttable
from ...text import one_line
from ..paper.canvas import Canvas
from ..paper.dimensions import Dimension, angular, draw_dimensions, linear, radial
from ..paper.formats import scale_text
from ..paper.lettering import HEADING, SMALL, wrapped
from ..paper.marks import PaperMark, Pen, Stroke, Text, grown
from .blank_tags import tag_blank
from .body import standard_directions
from .checks import corners_of, plan_angle
from .contents import ViewContent, up_the_lip
from .forming_lines import fold_lines, line_key, roll_lines
from .job import DrawingJob
from .margins import BLANK_CAPTION_WIDTH, margins_of

_CAPTIONS = {"Profile": "WORKING FACE", "Blank": "BLANK, WORKING FACE UP"}
# The side of its view that each dimension is on, and its distance from the view in mm of paper.
_DIMENSION_PLACES = {
    "Width": (1j, 16.0),
    "CenterWidth": (1j, 8.0),
    "Depth": (1j, 8.0),
    "Height": (1 + 0j, 10.0),
    "BlankWidth": (1j, 16.0),
    "BlankHeight": (1 + 0j, 10.0),
}
_ANGLE_RADIUS, _LEADER_LENGTH = 11.0, 7.0
_LEAST_ANGLE = 0.05  # in degrees: a wing that swings by less would be labeled 0°


class ViewPlacement(NamedTuple):
    """How a view lies on the page."""

    center: complex
    scale: float
    turn: complex = 1 + 0j  # its rotation

    def pose(self, content: ViewContent) -> Pose:
        """Return the pose that takes the content onto the paper, with the view's middle at 0."""
        return Pose(-content.box.center * self.scale * self.turn, self.scale * self.turn)


class DimensionOverride(NamedTuple):
    """The user's changes to one of the sheet's own dimensions."""

    text: str = "{}"  # the braces stand for the figure; with no text there is no dimension
    shift: complex = 0j  # on the paper, from its usual place

    def label(self, figure: str) -> str:
        return one_line(self.text.replace("{}", figure))


class ViewMarks(NamedTuple):
    """The lines and the legend are in mm of paper from the view's middle."""

    center: complex  # where that middle is on the page
    lines: Stroke  # on a TechDraw page, TechDraw draws these itself
    legend: list[PaperMark]

    @property
    def on_page(self) -> list[PaperMark]:
        """The whole view, at its place on the page."""
        return [mark.placed(Pose(self.center)) for mark in (self.lines, *self.legend)]


def draw_view(
    job: DrawingJob,
    role: str,
    content: ViewContent,
    placement: ViewPlacement,
    overrides: Mapping[str, DimensionOverride],
) -> ViewMarks:
    """`overrides` go by the names of the dimensions, such as "Width"."""
    pose = placement.pose(content)
    lines = Stroke([trace.segment.placed(pose) for trace in content.traces], Pen.OUTLINE)
    if role == "Blank" and isinstance(job.outcome, Uncuttable):
        reason = ["NO BLANK", *wrapped(str(job.outcome.error), BLANK_CAPTION_WIDTH)]
        texts = [Text(line, 1j * (12 - 5 * index)) for index, line in enumerate(reason)]
        return ViewMarks(placement.center, lines, [*texts])
    room = _room(role, content, placement)
    canvas = Canvas(grown(room, -0.5))
    canvas.add(lines)  # for the labels to keep clear of
    is_standard = content.direction == standard_directions(job.paper.third_angle)[role]
    name = _CAPTIONS.get(role, role.upper()) if is_standard else "VIEW"
    baseline = 1j * (room.bottom + 2.0)
    if role == "Blank":
        canvas.add(*fold_lines(job, pose), *roll_lines(job, pose))
        canvas.add(Text(line_key(job, placement.scale), baseline, SMALL))
        baseline += 4.5j
    canvas.add(Text(f"{name} {scale_text(placement.scale)}", baseline, HEADING))
    draw_dimensions(canvas, list(_dimensions(job, role, content, placement, overrides)))
    if role == "Blank":
        tag_blank(canvas, job, pose)
    elif role == "Top" and is_standard:
        _wing_angles(
            canvas, job, content, placement, overrides.get("WingAngle", DimensionOverride())
        )
    elif role == "Front" and job.has_blank:
        for letter, corner in corners_of(job.blade).items():
            point = pose.place(content.direction.project(corner))
            canvas.callout(letter, point, cmath.rect(1, cmath.phase(point)))
    for number, target in content.balloons.items():
        point = pose.place(target)
        canvas.balloon(str(number), point, 1j if point.imag > 0 else -1j)
    return ViewMarks(placement.center, lines, canvas.marks[1:])


def _room(role: str, content: ViewContent, placement: ViewPlacement) -> Box:
    """Return the box that a view and its legend may fill, around the view's middle."""
    half = content.turned_size(placement.turn) * placement.scale / 2
    left, right, below, above = margins_of(role, content, placement.turn)
    half_width = max(half.real, BLANK_CAPTION_WIDTH / 2) if role == "Blank" else half.real
    return Box(-half_width - left, half_width + right, -half.imag - below, half.imag + above)


def _dimensions(
    job: DrawingJob,
    role: str,
    content: ViewContent,
    placement: ViewPlacement,
    overrides: Mapping[str, DimensionOverride],
) -> Iterator[Dimension]:
    pose, box = placement.pose(content), content.box
    for name, (start, end) in content.spans.items():
        (side, gap), override = _DIMENSION_PLACES[name], overrides.get(name, DimensionOverride())
        outward = side * placement.turn
        level = dot2d(complex(box.width, box.height), side) * placement.scale / 2 + gap
        if override.text:
            yield linear(
                override.label(job.notation.length(abs(dot2d(end - start, 1j * side)))),
                (pose.place(start), pose.place(end)),
                outward,
                level + dot2d(override.shift, outward),
                dot2d(override.shift, -1j * outward),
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
    """Add the angle between the center and the wing next to it, as seen from above.

    A symmetric blade has it on the right only. Further wings' angles are on the forming page.
    """
    chain, pose = job.outcome.weldment.chain, placement.pose(content)
    rights = [(panel, panel.left_joint, 1) for panel in chain.panels if panel.side == "right"]
    lefts = [(panel, panel.right_joint, -1) for panel in chain.panels if panel.side == "left"]
    for wing, joint, sign in rights[:1] + lefts[-1:]:
        if not (joint and override.text) or (sign < 0 and not content.has_left_angle):
            continue
        angle = plan_angle(wing, wing.side)
        apex = content.direction.project(joint.apex)
        along_wing = sign * cmath.rect(1, -sign * math.radians(angle))
        to_side = (content.box.right - apex.real) if sign > 0 else (apex.real - content.box.left)
        reach = to_side * placement.scale + 4 + sign * override.shift.real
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
    """Yield the angle of the lip, the angle at the ground, and the radius."""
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
        reach = max(_ANGLE_RADIUS + dot2d(override.shift, sum(legs) / abs(sum(legs))), 4.0)
        if override.text:
            yield angular(override.label(notation.angle(value, 2)), pose.place(vertex), legs, reach)
    override = overrides.get("Radius", DimensionOverride())
    if override.text and isinstance(arc := content.traces[0].segment.placed(pose), Arc):
        leaders = []
        for reach, share in product(
            (_LEADER_LENGTH, -_LEADER_LENGTH, 2 * _LEADER_LENGTH), (0.5, 0.25, 0.75)
        ):
            outward = (arc.start - arc.center) / arc.radius * cmath.exp(1j * share * arc.sweep)
            point = arc.center + outward * arc.radius
            leaders.append(Line(point, point - outward * reach + override.shift))
        leaders += [Line(point, point + cmath.rect(20, n * math.pi / 6)) for n in range(12)]
        text = f"R{notation.length(design.radius)}"
        if design.folds:
            turn = notation.angle(design.arc_angle / design.folds, 2)
            text = f"{design.folds:g} × {turn}, R{notation.fine(bend_radius(design))}"
        yield radial(override.label(text), leaders)
