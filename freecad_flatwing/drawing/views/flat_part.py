"""Draw a flat part as it is cut: with its dimensions, or with the tags of its ordinates."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.geometry.curves import Box, Line, dot2d
from ...core.geometry.loops import Loop
from ...core.geometry.vectors import Pose
from ..paper.canvas import Canvas
from ..paper.dimensions import draw_dimensions, linear
from ..paper.lettering import SMALL
from ..paper.marks import Arrowhead, Pen, Stroke, Text, circle, path
from ..paper.notation import Notation
from .contents import overall_spans
from .details import Details
from .features import direction
from .margins import Margins
from .measurements import PartMeasurements
from .part_dimensions import TIER
from .tracing import Trace, trace_loop

# In mm of paper.
TAG_MARGINS = Margins(10, 7, 9, 7)
_FIGURE_HEIGHT = 6.6  # the room for an overall size, beyond its line
_AXIS_LENGTH = 7.0
_HALF_TICK = 0.9  # a tick crosses a curve at each point that the table of ordinates lists
_TAG_SPACING = 6.0  # a corner that is nearer to the last tagged one gets no tag


def size_of(box: Box, scale: float, margins: Margins) -> complex:
    """Return the size on paper of the box around a part, with its margins."""
    left, right, below, above = margins
    return complex(box.width * scale + left + right, box.height * scale + below + above)


def pose_in(room: Box, box: Box, scale: float, margins: Margins) -> Pose:
    """Return the pose that puts a part, with its margins, in the middle of `room` on the paper.

    `box` is the box around the part, at full size.
    """
    left, right, below, above = margins
    return Pose(room.center + complex(left - right, below - above) / 2 - box.center * scale, scale)


def margins_for(details: Details) -> Margins:
    """The overall sizes go above and to the right, beyond any other dimensions there."""
    rows = [row.edge for row in details.hole_rows + details.edge_rows]
    edges = [(edge, -1j * direction(edge)) for edge in rows + details.edges]

    def room(way: complex) -> float:
        facing = [edge for edge, outward in edges if dot2d(outward, way) > 0.3]
        tiers = min(max((rows.count(edge) or 1 for edge in facing), default=0), 2)
        return TIER * (tiers + 1) + 2.0

    left = max(room(-1), 2 * TIER) if details.hole_rows else room(-1)
    return Margins(left, room(1) + _FIGURE_HEIGHT, room(-1j), room(1j) + _FIGURE_HEIGHT)


def draw_cuts(canvas: Canvas, outline: Sequence[Trace], holes: Sequence[Loop], pose: Pose) -> None:
    traces = [*outline, *(t for hole in holes for t in trace_loop(hole, abs(pose.turn)))]
    canvas.stroke([trace.segment.placed(pose) for trace in traces], Pen.CUT)


def draw_overall_sizes(
    canvas: Canvas,
    outline: Sequence[Trace],
    box: Box,
    pose: Pose,
    margins: Margins,
    notation: Notation,
) -> None:
    corner = pose.place(complex(box.right, box.top)) - _FIGURE_HEIGHT * (1 + 1j)
    sizes = [
        (box.width, 1j, corner.imag + margins.above),
        (box.height, 1 + 0j, corner.real + margins.right),
    ]
    for ends, (size, outward, level) in zip(overall_spans(list(outline), box), sizes, strict=True):
        dimension = linear(notation.length(size), list(map(pose.place, ends)), outward, level)
        if not canvas.fit_with(*dimension):
            draw_dimensions(canvas, [dimension])


def tag_points(canvas: Canvas, measured: PartMeasurements, pose: Pose) -> None:
    """Draw the axes, and tag the corners and holes that have room. The tables list them all."""
    ticks = [(pose.place(start), (end - start) * _HALF_TICK) for start, end in measured.ordinates]
    canvas.stroke([Line(point - step, point + step) for point, step in ticks])
    datum = pose.place(complex(measured.box.left, measured.box.bottom))
    canvas.stroke(circle(datum, 1.1))
    for name, way, aside in (("X", 1, -1j), ("Y", 1j, -1)):
        start = datum + 3 * aside
        canvas.add(Stroke(path(datum + 1.1 * aside, start, start + _AXIS_LENGTH * way)))
        canvas.add(Arrowhead(start + _AXIS_LENGTH * way, start + (_AXIS_LENGTH - 2) * way))
        canvas.fit([[Text(name, start + (_AXIS_LENGTH - 1) * way + 2.6 * aside - 1j, SMALL)]])
    canvas.fit([[Text("0", datum - 3 - 4j, SMALL)]])
    last = None
    for name, place, outward in measured.points:
        point = pose.place(place)
        is_apart = last is None or abs(point - last) >= _TAG_SPACING or name == "1"
        if is_apart and canvas.callout(name, point, outward, SMALL, near=True):
            last = point
