"""A joint's section on paper: enlarged, hatched and dimensioned, with its weld symbol."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...core.geometry.curves import Box, dot2d
from ...core.geometry.vectors import Pose
from ...core.welds.weld import Groove, Site, Weld
from ..paper.dimensions import angular, linear
from ..paper.formats import standard_scales
from ..paper.hatching import FALLING, LEVEL, RISING, hatched
from ..paper.lettering import SMALL, TEXT, width_of
from ..paper.marks import PaperMark, Pen, Stroke, Text, box_around, centered, path
from ..paper.notation import Notation
from ..paper.weld_symbols import WeldSymbol, arrow, drawn_symbol
from .joint_shapes import CROWN, JointShape, Polygon, Stub, joint_shape

# In mm of paper.
_DIMENSION_ROOM, _TO_DIMENSION, _TO_FIGURE = 12.0, 5.0, 4.2
_LABEL_ROOM, _GAP_ROOM, _TO_ELBOW = 7.0, 6.0, 9.0
_LEAST_STUB = 0.4  # in thicknesses: how much of each plate shows beside the joint


class CutView(NamedTuple):
    marks: list[PaperMark]
    scale: float


def weld_section(
    weld: Weld, symbol: WeldSymbol, notation: Notation, room: Box, size: float
) -> CutView:
    """The symbol lies along the top of the room. `size` is its font's."""
    shape, sign = joint_shape(weld), drawn_symbol(symbol, size)
    bevel = weld.groove if weld.groove and weld.groove.bevel else None
    level = room.top - max(sign.box.top, size)
    slope = _DIMENSION_ROOM * shape.stubs[0].way.imag  # which its dimension carries on
    below, above = max(-slope, _GAP_ROOM if bevel else 0.0), max(slope, 0.0)
    window = Box(
        room.left + _DIMENSION_ROOM * (shape.stubs[1].way == -1 and not weld.groove) + 2,
        room.right - _DIMENSION_ROOM,
        room.bottom + _LABEL_ROOM + below,
        min(level + sign.box.bottom - 3 - above, room.top - 15),
    )
    last_elbow = room.right - sign.box.right
    pose = _pose_of(shape, window, last_elbow - _TO_ELBOW, notation.inches)
    marks: list[PaperMark] = []
    lowest = math.inf
    for index, stub in enumerate(shape.stubs):
        placed = stub._replace(end=list(map(pose.place, stub.end)))
        corners, breaks = _run_out(placed, window)
        marks += cut_plate(corners, FALLING if index % 2 else RISING, breaks)
        lowest = min(lowest, *(corner.imag for corner in corners))
        if stub.thickness:
            marks += thickness_dimension(notation.fine(stub.thickness), breaks[0], stub.way)
    for bead in shape.beads:
        corners = list(map(pose.place, bead))
        pitch = max(0.35, box_around(corners).height / 50)
        marks += [Stroke(path(*corners, corners[0]), Pen.OUTLINE), hatched(corners, LEVEL, pitch)]
        lowest = min(lowest, *(corner.imag for corner in corners))
    if bevel:
        edges = [list(map(pose.place, stub.end)) for stub in shape.stubs]
        if weld.site is Site.SLIT:  # folding leaves its gap, which nobody has to set
            bevel = bevel._replace(gap=0.0)
        marks += _bevel_dimensions(bevel, edges, lowest - 4, notation)
    x = max(pose.offset.real, room.left + width_of(shape.underside, SMALL) / 2)
    marks.append(centered(shape.underside, complex(x, lowest - below - 4.5), SMALL))
    tip = pose.place(shape.tip)
    slanted = tip.real + max(_TO_ELBOW, 0.4 * (level - tip.imag))
    elbow = complex(min(slanted, last_elbow), level)
    marks += [*arrow(tip, elbow, size), *(mark.placed(Pose(elbow)) for mark in sign.marks)]
    return CutView(marks, abs(pose.turn))


def largest_scale(size: complex, room: complex, scales: Sequence[float]) -> float:
    """Return the first of the scales at which a width + i · height fits a room."""
    most = min(room.real / size.real, room.imag / size.imag)
    return next((scale for scale in scales if scale <= most), scales[-1])


def _pose_of(shape: JointShape, window: Box, last_tip: float, inches: bool) -> Pose:
    """Place the joint so that its arrow's tip lies no further right than `last_tip`."""
    joint = [shape.tip, *(point for bead in shape.beads for point in bead)]
    points = list(joint)
    for end, way, _, is_through in shape.stubs:
        least = _LEAST_STUB * abs(dot2d(end[-1] - end[0], 1j * way))
        for sense in (way, -way) if is_through else (way,):
            reach = max(dot2d(point, sense) for point in (*end, *joint)) + least
            points += [*end, *(point + sense * (reach - dot2d(point, sense)) for point in end)]
    core, tip = box_around(points), shape.tip.real
    width = min(window.width, (last_tip - window.left) * core.width / (tip - core.left))
    size, room = complex(core.width, core.height), complex(width, window.height)
    scale = largest_scale(size, room, standard_scales(inches))
    first, last = window.left - core.left * scale, window.right - core.right * scale
    is_at_an_end = not any(stub.is_through or stub.way.real < -1e-9 for stub in shape.stubs)
    x = min(first + (last - first) * (0.25 if is_at_an_end else 0.5), last_tip - tip * scale)
    y = window.bottom - core.bottom * scale + shape.rise * (window.height - core.height * scale)
    return Pose(complex(x, y), scale)


def _run_out(stub: Stub, window: Box) -> tuple[Polygon, list[Polygon]]:
    """Return a plate as far as the window lets it run, and the ends at which it is broken off."""
    faces = stub.end[-1], stub.end[0]
    breaks = []
    for way in (stub.way, -stub.way) if stub.is_through else (stub.way,):
        reach = min(dot2d(face, way) + _room_along(face, way, window) for face in faces)
        breaks.append([face + way * (reach - dot2d(face, way)) for face in faces])
    return [*(breaks[1][::-1] if stub.is_through else stub.end), *breaks[0]], breaks


def _room_along(point: complex, way: complex, box: Box) -> float:
    across = (box.right if way.real > 0 else box.left) - point.real
    upward = (box.top if way.imag > 0 else box.bottom) - point.imag
    pairs = ((across, way.real), (upward, way.imag))
    return min(room / step for room, step in pairs if abs(step) > 1e-6)


def cut_plate(corners: Polygon, way: complex, breaks: Sequence[Polygon] = ()) -> list[PaperMark]:
    """Return a hatched polygon. Its sides among `breaks` are thin, with a zigzag."""
    sides = path(*corners, corners[0])
    broken = [{*ends} for ends in breaks]
    box = box_around(corners)
    marks: list[PaperMark] = [
        Stroke([side for side in sides if {side.start, side.end} not in broken], Pen.OUTLINE),
        hatched(corners, way, min(2.2 + min(box.width, box.height) / 25, 5.0)),
    ]
    for start, end in breaks:
        middle, step = (start + end) / 2, (end - start) * min(0.12, 1.5 / abs(end - start))
        zigzag = (middle + step * z for z in (-1, -0.5 + 1j, 0.5 - 1j, 1))
        marks.append(Stroke(path(start, *zigzag, end)))
    return marks


def thickness_dimension(text: str, ends: Sequence[complex], outward: complex) -> list[PaperMark]:
    """Its figure stands beyond the extension lines, since it may be wider than the plate."""
    middle = (ends[0] + ends[1]) / 2 + outward * _TO_DIMENSION
    lines = linear(text, ends, outward, dot2d(middle, outward)).lines
    turn = 1j * outward if len(text) > 2 else 1  # on its side, a 6 could be a 9
    return [*lines, centered(text, middle + outward * _TO_FIGURE, turn=turn)]


def _bevel_dimensions(
    groove: Groove, edges: Sequence[Polygon], level: float, notation: Notation
) -> list[PaperMark]:
    """Return the angle to grind, and at a level under the joint its root face and its gap."""
    right, (root, knee, top) = edges
    legs = [step / abs(step) for step in (knee - root, top - knee)]
    angle = angular(notation.angle(groove.bevel), knee, legs, abs(top - knee) * (1 + CROWN) + 5)
    shoulder = complex(root.real - 7, level)
    marks: list[PaperMark] = [
        *angle.lines,
        *angle.labels[1],
        *arrow((root + knee) / 2, shoulder, 2.5),
        Text(f"Root face {notation.fine(groove.root_face)}", shoulder - 1 - 1.5j, TEXT, 1.0),
    ]
    if groove.gap and groove.opening[0] >= 0:
        marks += linear("", (root, right[0]), -1j, -level).lines
        at = complex(right[0].real + 5, level - 1.5)
        marks.append(Text(f"Gap {notation.fine(groove.gap)}", at, TEXT, 0.0))
    return marks
