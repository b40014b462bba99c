"""Where in the plane of θ and ω a blade can be built, as the solver itself finds it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from ..design import Design
from ..design.values import changed
from ..parts.assembly import PART_KINDS
from ..parts.edge import EDGE
from .solver import builds, what_fails

COLUMNS, ROWS = 193, 129
# Each step is a grid of every so many points. Up to the last whole one all its points are solved,
# so that islands are found; after it, only those along a border.
_STEPS, _LAST_WHOLE = (32, 16, 8, 4, 2, 1), 8


class Verdict(IntEnum):
    """How a blade can be built at one θ and ω."""

    NOT_AT_ALL = 0
    SEPARATE_PANELS = 1
    ONE_PIECE = 2


def verdict_on(design: Design) -> Verdict:
    spoiled = what_fails(replace(design, separate_panels=False))
    if "blank" not in spoiled:
        return Verdict.ONE_PIECE
    if "solid" in spoiled or not builds(replace(design, separate_panels=True)):
        return Verdict.NOT_AT_ALL
    return Verdict.SEPARATE_PANELS


class Feasibility:
    """A grid of verdicts that sharpens as `refine` runs. Its top row has the greatest ω."""

    def __init__(self, design: Design, reach: complex) -> None:
        """`reach` is θ + iω at the upper right corner, in degrees."""
        # Of the parts, only the edge has a say in the blank, through its bolt holes.
        for kind in PART_KINDS:
            design = design if kind is EDGE else changed(design, kind.off)
        self._design = design
        self.angles = np.linspace(-reach.real, reach.real, COLUMNS)
        self.rotations = np.linspace(reach.imag, -reach.imag, ROWS)
        self.verdicts: NDArray[np.int_] | None = None  # the finest grid that is finished

    def refine(self) -> Iterator[None]:
        """Yield after each blade, so that the caller decides how long to go on."""
        grid, solved = np.zeros((ROWS, COLUMNS), dtype=int), np.zeros((ROWS, COLUMNS), dtype=bool)
        for step in _STEPS:
            level, known = grid[::step, ::step], solved[::step, ::step]
            if self.verdicts is not None:
                guess = self.verdicts.repeat(2, axis=0).repeat(2, axis=1)
                level[:] = guess[:-1, :-1]
            while (open_points := ~known & (step >= _LAST_WHOLE or _on_border(level))).any():
                for row, column in np.argwhere(open_points).tolist():
                    level[row, column] = self._verdict_at(row * step, column * step)
                    known[row, column] = True
                    yield
            self.verdicts = level.copy()

    def _verdict_at(self, row: int, column: int) -> Verdict:
        angle, rotation = float(self.angles[column]), float(self.rotations[row])
        return verdict_on(replace(self._design, wing_angle=angle, wing_rotation=rotation))


def _on_border(grid: NDArray[np.int_]) -> NDArray[np.bool_]:
    padded = np.pad(grid, 1, mode="edge")
    neighbors = (padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:])
    return np.asarray((np.array(neighbors) != grid).any(axis=0))
