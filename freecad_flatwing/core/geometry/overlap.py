"""Find two panels of a one-piece blank that cover the same plate."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .curves import Curve, Points, box_of, dot2d, polyline, span_of
from .vectors import Pose

# Panels that no bend line separates are compared as polylines this close to their edges, in mm.
_CHORD_TOLERANCE = 0.002
# Edges that reach less than this past one another, in mm, only touch.
_TOUCH = 1e-7
# With more panels than this, it pays to rule most pairs out by their bounding boxes.
_FEW = 5


class PlacedEdges(NamedTuple):
    """A panel's edges in its own frame, and where that frame lies on the blank."""

    curves: Sequence[Curve]
    pose: Pose


class BendBorder(NamedTuple):
    """A bend's center line, extended both ways. Each panel should stay on its own side of it."""

    point: complex
    across: complex

    def flipped(self) -> BendBorder:
        return BendBorder(self.point, -self.across)

    def crossed_by(self, part: PlacedEdges) -> float:
        """Return how far the part reaches past this line; negative if it stays short of it."""
        reach = span_of(part.curves, self.across / part.pose.turn)[1]
        return reach + dot2d(part.pose.offset - self.point, self.across)


def first_overlap(
    parts: list[PlacedEdges], walls: list[BendBorder], first: int
) -> tuple[int, int] | None:
    """Return the indexes of two parts that overlap. `walls[i]` runs between parts i and i + 1.

    Pairs that lie wholly before `first` are not compared: they mirror later ones.
    """
    boxes = [_box_corners(part) for part in parts] if len(parts) > _FEW else None
    for right in range(first + 1, len(parts)):
        wall = walls[right - 1]
        stays_right = wall.flipped().crossed_by(parts[right]) <= _TOUCH
        suspects: Iterable[int] = range(right)
        if boxes and stays_right:
            reach = (np.array(boxes[:right]) - wall.point) * wall.across.conjugate()
            suspects = np.flatnonzero(reach.real.max(axis=1) > 0).tolist()
        for left in sorted(suspects, reverse=True):
            if stays_right and wall.crossed_by(parts[left]) <= _TOUCH:
                continue
            if _cross(_chords(parts[left]), _chords(parts[right])):
                return left, right
    return None


def _box_corners(part: PlacedEdges) -> list[complex]:
    box = box_of(part.curves)
    return [part.pose.place(complex(x, y)) for x in box[:2] for y in box[2:]]


def _chords(part: PlacedEdges) -> tuple[Points, Points]:
    lines = [
        part.pose.offset + part.pose.turn * polyline(curve, _CHORD_TOLERANCE)
        for curve in part.curves
    ]
    return np.concatenate([line[:-1] for line in lines]), np.concatenate(
        [line[1:] for line in lines]
    )


def _cross(first: tuple[Points, Points], second: tuple[Points, Points]) -> bool:
    first, second = _near(first, second), _near(second, first)
    return bool(np.any(_straddles(first, second) & _straddles(second, first).T))


def _near(chords: tuple[Points, Points], others: tuple[Points, Points]) -> tuple[Points, Points]:
    """Return the chords that reach into the others' bounding box."""
    (starts, ends), points = chords, np.concatenate(others)
    keep = np.ones(len(starts), dtype=bool)
    for part in (np.real, np.imag):
        keep &= np.maximum(part(starts), part(ends)) >= part(points).min()
        keep &= np.minimum(part(starts), part(ends)) <= part(points).max()
    return starts[keep], ends[keep]


def _straddles(lines: tuple[Points, Points], chords: tuple[Points, Points]) -> NDArray[np.bool_]:
    """Return, for each line and chord, whether the chord's ends lie clearly on opposite sides."""
    starts, ends = lines
    back = np.conj((ends - starts) / np.abs(ends - starts))[:, None]
    first, last = (((points - starts[:, None]) * back).imag for points in chords)
    return np.asarray((np.minimum(first, last) < -_TOUCH) & (np.maximum(first, last) > _TOUCH))
