"""Draw a flat part as it is cut, with its X and Y axes, overall sizes and numbered points."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.geometry.curves import Box, Line
from ...core.geometry.vectors import Pose
from ..paper.canvas import Canvas
from ..paper.dimensions import draw_dimensions, linear
from ..paper.lettering import SMALL
from ..paper.marks import Arrowhead, Pen, Stroke, Text, circle, path
from ..paper.notation import Notation
from .contents import overall_spans
from .margins import Margins
from .measurements import PartMeasurements
from .tracing import Trace

MARGINS = Margins(10, 18, 10, 17)
_DIMENSION_GAP = 11.0  # from the part to a dimension line, in mm of paper
_AXIS_LENGTH = 7.0
_HALF_TICK = 0.9  # a tick crosses a curve at each point that the table of ordinates lists


def pose_in(room: Box, box: Box, scale: float) -> Pose:
    """Return the pose that puts a part, with its margins, in the middle of `room` on the paper.

    `box` is the box around the part, at full size.
    """
    left, right, below, above = MARGINS
    return Pose(room.center + complex(left - right, below - above) / 2 - box.center * scale, scale)


def size_of(box: Box, scale: float) -> complex:
    """Return the size on paper of the box around a part, with its margins."""
    left, right, below, above = MARGINS
    return complex(box.width * scale + left + right, box.height * scale + below + above)


def draw_part(
    canvas: Canvas,
    loops: Sequence[Sequence[Trace]],
    measured: PartMeasurements,
    pose: Pose,
    notation: Notation,
) -> None:
    """Draw a part with its axes and its overall dimensions.

    Args:
        canvas: It should already hold any other lines on the part, for the figures to avoid.
        loops: The outline, and then each hole, at full size.
        measured: The part's box and the points of its ordinates.
        pose: Takes the part onto the paper.
        notation: How the figures are written.
    """
    box, traces = measured.box, [trace for loop in loops for trace in loop]
    canvas.stroke([trace.segment.placed(pose) for trace in traces], Pen.CUT)
    ticks = [(pose.place(start), (end - start) * _HALF_TICK) for start, end in measured.ordinates]
    canvas.stroke([Line(point - step, point + step) for point, step in ticks])
    datum = pose.place(complex(box.left, box.bottom))
    canvas.stroke(circle(datum, 1.1))
    for name, way, aside in (("X", 1, -1j), ("Y", 1j, -1)):
        start = datum + 3 * aside
        canvas.add(Stroke(path(datum + 1.1 * aside, start, start + _AXIS_LENGTH * way)))
        canvas.add(Arrowhead(start + _AXIS_LENGTH * way, start + (_AXIS_LENGTH - 2) * way))
        canvas.add(Text(name, start + (_AXIS_LENGTH - 1) * way + 2.6 * aside - 1j, SMALL))
    canvas.add(Text("0", datum - 3 - 4j, SMALL))
    corner = pose.place(complex(box.right, box.top))
    sizes = [(box.width, 1j, corner.imag), (box.height, 1 + 0j, corner.real)]
    dimensions = [
        linear(notation.length(size), list(map(pose.place, ends)), outward, edge + _DIMENSION_GAP)
        for ends, (size, outward, edge) in zip(
            overall_spans(list(loops[0]), box), sizes, strict=True
        )
    ]
    draw_dimensions(canvas, dimensions)


def tag_points(canvas: Canvas, measured: PartMeasurements, pose: Pose) -> None:
    """Tag each corner and hole that has room for it. The tables list them all, in order."""
    for name, place, outward in measured.points:
        canvas.callout(name, pose.place(place), outward, SMALL)
