"""Which machine can form a blank, and the hits of a press brake."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...text import translate
from ..design import Design
from ..geometry.curves import Points
from ..geometry.gaps import polygon_of
from .blank import FlatBlank, FlatPanel
from .bumping import bumping_of
from .marks import lines_across

_CHORDS = 0.002  # in mm: how closely a neighbor's edge is followed


class Hit(NamedTuple):
    distance: float  # from the panel's tangent line, on the flat blank
    length: float  # from edge to edge
    # How far the tooling may run on past each end before it meets the plate again.
    left_run: float | None  # None where nothing is in the way
    right_run: float | None


def machine_advice(design: Design, blank: FlatBlank) -> str:
    """Return a sentence on what can form this blank."""
    if design.slits:
        return translate("Flatwing", "It is folded by hand along its slits, with no machine.")
    if blank.bends:
        return translate(
            "Flatwing",
            "One piece cannot pass through plate rolls. It needs a press brake with sectioned "
            "tools, so that the punch and the die both end in the darts.",
        )
    if design.folds:
        return translate("Flatwing", "Each panel is folded on a press brake, with plain tools.")
    if bumping_of(design):
        return translate("Flatwing", "Each panel is bumped on a press brake, with plain tools.")
    return translate("Flatwing", "Each panel can pass through plate rolls.")


def hits_of(design: Design, blank: FlatBlank, flat: FlatPanel) -> list[Hit]:
    """Return a panel's hits from its tangent line down; none if the blade is not bump-formed."""
    if not (bumping := bumping_of(design)):
        return []
    back = flat.pose.inverse()
    rings = [
        back.offset + back.turn * polygon_of(loop, _CHORDS)
        for loop in blank.outlines
        if blank.bends
    ]
    edges = [(starts, np.roll(starts, -1)) for starts in rings]
    hits, lines_at = [], lines_across(blank, flat)
    for level in bumping.levels(flat):
        ends = [back.place(end).real for line in lines_at(level) for end in line]
        if ends:
            left, right = min(ends), max(ends)
            hits.append(Hit(-level, right - left, *_free_runs(edges, level, left, right)))
    return hits


def _free_runs(
    edges: list[tuple[Points, Points]], level: float, left: float, right: float
) -> tuple[float | None, float | None]:
    runs = [math.inf, math.inf]
    for starts, ends in edges:
        crosses = np.flatnonzero((starts.imag > level) != (ends.imag > level))
        start, step = starts[crosses], ends[crosses] - starts[crosses]
        xs = start.real + step.real * (level - start.imag) / step.imag
        # The plate is on the left of each edge, so it begins where one runs down and ends where
        # one runs up. The panel's own ends are of the other kind.
        before, beyond = (
            xs[(step.imag > 0) & (xs < left + 1)],
            xs[(step.imag < 0) & (xs > right - 1)],
        )
        runs[0] = min(runs[0], left - before.max(initial=-math.inf))
        runs[1] = min(runs[1], beyond.min(initial=math.inf) - right)
    first, second = (None if run == math.inf else max(float(run), 0.0) for run in runs)
    return first, second
