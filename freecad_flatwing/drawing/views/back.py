"""The view from the back, with the figures that locate the frame and the user's parts."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.geometry.curves import Box, Line, box_of
from ...core.geometry.vectors import Pose
from ..paper.canvas import Canvas
from ..paper.formats import scale_text
from ..paper.lettering import HEADING
from ..paper.marks import PaperMark, Pen, Text, dashed
from ..paper.running import PITCH, running, running_room
from .balloons import longest_edges
from .body import FROM_BEHIND, standard_directions
from .job import DrawingJob
from .places import OwnPlace, RibPlace, StiffenerPlace, part_numbers, toe_of
from .tracing import Trace

# In mm of paper.
_CLEAR = 3.0  # from a view to where the lines of its figures may bend
_FOR_BALLOONS = 14.0  # above a view
_CAPTION_HEIGHT = 8.0
_LEFT, _RIGHT = 2.0, 14.0  # of each view, at least

_Figures = list[tuple[str, complex]]  # each text, with its point in the view's plane at full size


class _View(NamedTuple):
    name: str
    traces: list[Trace]
    box: Box
    datum: float  # the place across the view that is 0
    below: _Figures
    above: _Figures
    right: _Figures
    balloons: dict[int, complex]

    def width(self, scale: float) -> float:
        return _LEFT + self.box.width * scale + max(_room_for(self.right), _RIGHT)


class BackView:
    """The back, and beside it the side if the user's parts need their depths."""

    def __init__(
        self,
        job: DrawingJob,
        ribs: Sequence[RibPlace],
        rows: Sequence[StiffenerPlace],
        own: Sequence[OwnPlace],
    ) -> None:
        self._views = [*([_side(job, own)] if own else []), _back(job, ribs, rows, own)]
        self._above = _FOR_BALLOONS + max(_room_for(view.above) for view in self._views)
        self._below = _CAPTION_HEIGHT + max(_room_for(view.below) for view in self._views)

    def size(self, scale: float) -> complex:
        height = self._above + self._views[-1].box.height * scale + self._below
        return complex(sum(view.width(scale) for view in self._views), height)

    def marks(self, room: Box, scale: float) -> list[PaperMark]:
        """Return the views in the middle of a room that is at least their size."""
        size = self.size(scale)
        left, bottom = room.center.real - size.real / 2, room.center.imag - size.imag / 2
        marks: list[PaperMark] = []
        for view in self._views:
            cell = Box(left, left := left + view.width(scale), bottom, bottom + size.imag)
            corner = complex(cell.left + _LEFT, bottom + self._below)
            pose = Pose(corner - complex(view.box.left, view.box.bottom) * scale, scale)
            marks += _drawn(view, pose, cell)
        return marks


def _drawn(view: _View, pose: Pose, cell: Box) -> list[PaperMark]:
    canvas, scale = Canvas(cell), abs(pose.turn)
    canvas.stroke([trace.segment.placed(pose) for trace in view.traces], Pen.OUTLINE)
    low = pose.place(complex(view.box.left, view.box.bottom))
    high = pose.place(complex(view.box.right, view.box.top))
    x = pose.place(complex(view.datum)).real
    canvas.add(dashed([Line(complex(x, low.imag - 2), complex(x, high.imag + 2))], Pen.TANGENT))
    for figures, outward, level, length in (
        (view.below, -1j, _CLEAR - low.imag, high.real - low.real),
        (view.above, 1j, _CLEAR + _FOR_BALLOONS + high.imag, high.real - low.real),
        (view.right, 1 + 0j, _CLEAR + high.real, high.imag - low.imag),
    ):
        if len(figures) * PITCH < length + PITCH:  # or else they are left to the tables
            canvas.add(*running([(t, pose.place(p)) for t, p in figures], outward, level))
    caption = complex((low + high).real / 2, cell.bottom + 2.5)
    canvas.add(Text(f"{view.name} {scale_text(scale)}", caption, HEADING))
    for number, target in view.balloons.items():
        canvas.balloon(str(number), pose.place(target), 1j)
    return canvas.marks


def _back(
    job: DrawingJob,
    ribs: Sequence[RibPlace],
    rows: Sequence[StiffenerPlace],
    own: Sequence[OwnPlace],
) -> _View:
    traces, length = job.traces_seen(FROM_BEHIND), job.notation.length
    box = box_of([trace.segment for trace in traces])
    feet = [complex(0, box.bottom), *(FROM_BEHIND.project(rib.foot) for rib in ribs)]
    sides = [complex(-x, place.high[2]) for place in own for x in _locating_sides(place)]
    heights = [complex(box.right), *(FROM_BEHIND.project(row.root) for row in rows)]
    heights += [complex(-place.low[0], place.low[2]) for place in own]
    roles = {place.role for place in ribs} | {place.role for place in own}
    roles |= {role for row in rows for role in row.roles}
    numbers = {role: number for role, number in part_numbers(job.blade).items() if role in roles}
    return _View(
        "BACK",
        traces,
        box,
        0.0,
        _distinct([(length(abs(point.real)), point) for point in feet], 1),
        _distinct([(length(abs(point.real)), point) for point in sides], 1),
        _distinct([(length(point.imag), point) for point in heights], 1j) if rows or own else [],
        {number: point for number, (_, point) in longest_edges(traces, numbers).items()},
    )


def _side(job: DrawingJob, own: Sequence[OwnPlace]) -> _View:
    direction, toe = standard_directions(job.paper.third_angle)["Side"], toe_of(job.blade)
    traces = job.traces_seen(direction)
    rears = [toe, *((0.0, place.high[1], place.low[2]) for place in own)]
    figures = [(job.notation.length(rear[1] - toe[1]), direction.project(rear)) for rear in rears]
    box = box_of([trace.segment for trace in traces])
    return _View(
        "SIDE", traces, box, direction.project(toe).real, _distinct(figures, 1), [], [], {}
    )


def _locating_sides(place: OwnPlace) -> list[float]:
    """Return the x of the side that is nearer to 0, or of both if it lies across 0."""
    sides = [place.low[0], place.high[0]]
    return sides if sides[0] < 0 < sides[1] else [min(sides, key=abs)]


def _distinct(figures: _Figures, across: complex) -> _Figures:
    """Return one of each set of figures that are alike and in line."""
    keys = [(text, text != "0" and (point / across).real > 0) for text, point in figures]
    return [figure for n, figure in enumerate(figures) if keys.index(keys[n]) == n]


def _room_for(figures: _Figures) -> float:
    return _CLEAR + running_room([text for text, _ in figures]) if figures else 0.0
