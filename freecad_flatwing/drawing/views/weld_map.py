"""A sketch of the blade from behind, with a tag at one joint of each kind. It hides no line."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np

from ...core.blade.weldment import Face
from ...core.geometry.curves import Box, Curve, Line
from ...core.geometry.splitting import point_on
from ...core.geometry.vectors import Vec
from ...core.parts.edge import EDGE
from ...core.parts.end_plates import END_PLATES
from ...core.solving.solver import Blade
from ...core.welds.frame import on_the_skin
from ..paper.formats import fine_scales, scale_text
from ..paper.lettering import SMALL, TEXT, width_of
from ..paper.marks import PaperMark, Pen, Segment, Stroke, Text, box_around, circle, path
from ..paper.running import spread
from .weld_sections import largest_scale

_STEPS = np.linspace(0, 1, 8, endpoint=False)
_SIDES, _TAG_ROOM, _TITLE_ROOM = 5.0, 10.0, 7.0  # in mm of paper
LEAST_MAP_HEIGHT = 2 * _TAG_ROOM + _TITLE_ROOM + 8


def weld_map(blade: Blade, spots: Mapping[str, Vec], room: Box, inches: bool) -> list[PaperMark]:
    """`spots` are under their tags."""
    faces = blade.weldment.fronts
    rims = [
        [point for curve in face.region.loop for point in _along(face, curve)] for face in faces
    ]
    skin, parts = [[*map(_seen, rim), _seen(rim[0])] for rim in rims], list(_parts(blade))
    if blade.design.slits:
        parts += [fold for face in faces for fold in _folds(face)]
    box = box_around(point for run in skin + parts for point in run)
    free = complex(room.width - 2 * _SIDES, room.height - 2 * _TAG_ROOM - _TITLE_ROOM)
    scale = largest_scale(complex(box.width, box.height), free, fine_scales(inches))
    middle = room.center + 0.5j * _TITLE_ROOM
    origin = middle - box.center * scale

    def lines(runs: Sequence[Sequence[complex]]) -> list[Segment]:
        return [
            Line(origin + a * scale, origin + b * scale) for run in runs for a, b in pairwise(run)
        ]

    marks: list[PaperMark] = [Stroke(lines(skin), Pen.OUTLINE), Stroke(lines(parts))]
    targets = sorted(((origin + _seen(spots[tag]) * scale, tag) for tag in spots), key=_from_left)
    pitch, half = max(map(width_of, spots)) + 2, box.height * scale / 2
    for side in (1, -1):
        row = [(point, tag) for point, tag in targets if (point.imag >= middle.imag) == (side > 0)]
        xs = spread([point.real + 3 for point, _ in row], pitch) if row else []
        for n, ((point, tag), x) in enumerate(zip(row, xs, strict=True)):
            inside = min(max(x, room.left + pitch * (n + 1)), room.right - pitch * (len(row) - n))
            end = complex(inside, middle.imag + side * (half + 4))
            marks.append(Stroke([*path(point, end), *circle(point, 0.4)]))
            marks.append(Text(tag, end + (1.4j if side > 0 else -3.3j), TEXT))
    title = f"WHERE THEY ARE, SEEN FROM BEHIND {scale_text(scale)}"
    return [*marks, Text(title, middle - 1j * (half + _TAG_ROOM + 3), SMALL)]


def _from_left(target: tuple[complex, str]) -> float:
    return target[0].real


def _seen(point: Vec) -> complex:
    return complex(-point[0], point[2])


def _along(face: Face, curve: Curve) -> list[Vec]:
    """Return points of an edge, short of its end. Only a smooth arc needs more than its start."""
    surface = face.surface
    if isinstance(curve, Line) or len(surface.layer.arcs) > 1:
        return [surface.point(curve.start)]
    return [surface.point(point) for point in curve.points(_STEPS).tolist()]


def _folds(face: Face) -> Iterator[list[complex]]:
    surface, region = face
    lefts = {curve.start.imag: curve.start for curve in region.left}
    rights = {curve.end.imag: curve.end for curve in region.right}
    for level in (fold.top for fold in surface.layer.arcs):
        if level in lefts and level in rights:
            yield [_seen(surface.point(side[level])) for side in (lefts, rights)]


def _parts(blade: Blade) -> Iterator[list[complex]]:
    """Yield the outline of each bar and end plate, and the line on which each other part stands."""
    for kind, plates in blade.parts.plates.items():
        for plate in plates:
            edges = list(plate.rim.values()) if kind in (EDGE, END_PLATES) else on_the_skin(plate)
            points = [edges[0].start]
            for edge in edges:
                is_curved = not isinstance(edge, Line) and not blade.design.folds
                points += [point_on(edge, t) for t in ((0.25, 0.5, 0.75, 1) if is_curved else (1,))]
            yield [_seen(plate.frame.point(p.real, p.imag, plate.thickness / 2)) for p in points]
