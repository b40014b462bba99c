"""A flat part as it is cut, with its datum, its overall sizes and its numbered points."""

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
_DIMENSION_GAP = 11.0
_AXIS, _TICK = 7.0, 0.9


def pose_in(room: Box, box: Box, scale: float) -> Pose:
    """Return what puts a part, with its margins, in the middle of a room."""
    left, right, below, above = MARGINS
    return Pose(room.center + complex(left - right, below - above) / 2 - box.center * scale, scale)


def size_of(box: Box, scale: float) -> complex:
    left, right, below, above = MARGINS
    return complex(box.width * scale + left + right, box.height * scale + below + above)


def draw_part(
    canvas: Canvas,
    loops: Sequence[Sequence[Trace]],
    measured: PartMeasurements,
    pose: Pose,
    notation: Notation,
) -> None:
    """Draw the outline, which is the first loop, and the holes. Draw any other lines before."""
    box, traces = measured.box, [trace for loop in loops for trace in loop]
    canvas.stroke([trace.segment.placed(pose) for trace in traces], Pen.CUT)
    ticks = [(pose.place(start), (end - start) * _TICK) for start, end in measured.stations]
    canvas.stroke([Line(point - step, point + step) for point, step in ticks])
    datum = pose.place(complex(box.left, box.bottom))
    canvas.stroke(circle(datum, 1.1))
    for name, way, aside in (("X", 1, -1j), ("Y", 1j, -1)):
        start = datum + 3 * aside
        canvas.add(Stroke(path(datum + 1.1 * aside, start, start + _AXIS * way)))
        canvas.add(Arrowhead(start + _AXIS * way, start + (_AXIS - 2) * way))
        canvas.add(Text(name, start + (_AXIS - 1) * way + 2.6 * aside - 1j, SMALL))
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
    """A point with no room for its tag lies between its neighbors in the table."""
    for name, place, outward in measured.points:
        canvas.callout(name, pose.place(place), outward, SMALL)
