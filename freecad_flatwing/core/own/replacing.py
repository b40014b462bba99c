"""Which of the blade's own plates a plate of the user's stands in the place of."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..geometry.curves import mirrored, placed
from ..geometry.loops import Loop, chords_at, encloses
from ..geometry.vectors import Frame, Pose, dot, moved
from ..parts.plate import Plate, numbered_rim

_PARALLEL = 1e-9  # how far from 1 the cosine between two parallel normals may be
_LEVELS = np.linspace(0.03, 0.97, 12)  # of a plate's height: where points are taken inside it
_SHARES = (0.1, 0.5, 0.9)  # of each chord at those levels


def overlapped(plate: Plate, others: Sequence[Plate]) -> Iterator[tuple[Plate, float]]:
    """Yield the others that share steel with a plate in its own plane, each with its share."""
    middle = plate.frame.point(0.0, 0.0, plate.thickness / 2)
    for other in others:
        origin, _, _, normal = other.frame
        if 1 - abs(dot(plate.frame.normal, normal)) > _PARALLEL:
            continue
        if not 0 < dot(moved(middle, origin, -1), normal) < other.thickness:
            continue
        outline = seen_from(plate, other.frame).outline
        share = float(encloses(outline, _points_in(other.outline)).mean())
        if share or encloses(other.outline, _points_in(outline)).any():
            yield other, share


def seen_from(plate: Plate, frame: Frame) -> Plate:
    """Return the same plate in the same place, drawn along the axes of a parallel frame."""
    x, y, height = frame.coordinates(moved(plate.frame.origin, frame.origin, -1))
    turn = complex(*frame.coordinates(plate.frame.axis)[:2])
    loops = [plate.outline, *plate.holes]
    if dot(plate.frame.normal, frame.normal) < 0:
        loops, turn, height = list(map(mirrored, loops)), -turn, height - plate.thickness
    outline, *holes = (placed(loop, Pose(complex(x, y), turn)) for loop in loops)
    level = frame._replace(origin=frame.point(0.0, 0.0, height))
    return replace(plate, frame=level, rim=numbered_rim(outline), holes=tuple(holes))


def _points_in(outline: Loop) -> list[complex]:
    low = min(curve.span(1j)[0] for curve in outline)
    high = max(curve.span(1j)[1] for curve in outline)
    return [
        start + (end - start) * share
        for level in (low + (high - low) * _LEVELS).tolist()
        for start, end in chords_at([outline], level)
        for share in _SHARES
    ]
