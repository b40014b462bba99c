"""Each panel as a plain polygon, which is all that the tools and the machine need of it."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..blade.blank import FlatBlank, FlatPanel
from ..blade.bumping import Bumping
from ..blade.panels import rim_of
from ..geometry.curves import Floats, Points
from ..geometry.gaps import polygon_of
from ..geometry.vectors import Pose

_CHORDS = 0.1  # in mm: how closely a curved edge is followed


class BrakedPanel(NamedTuple):
    pose: Pose  # of its flat frame on the blank
    rim: Points  # in that frame
    corners: Floats  # the level of each end of an edge
    hits: Floats  # the level of each hit, from the foot up

    @classmethod
    def of(cls, flat: FlatPanel, blank: FlatBlank, bumping: Bumping) -> BrakedPanel:
        hits = np.array(bumping.levels(flat)[::-1])
        edges = rim_of(flat, blank)
        corners = np.array([edge.start.imag for edge in edges])
        return cls(flat.pose, polygon_of(edges, _CHORDS), corners, hits)

    def seen_from(self, other: BrakedPanel) -> Points:
        """Return the rim in another panel's flat frame."""
        offset, turn = other.pose.inverse().then(self.pose)
        return offset + turn * self.rim


def ends_at(rim: Points, levels: Floats) -> tuple[Floats, Floats]:
    """Return the least and the greatest x of a polygon at each level; ∞ and −∞ if it misses."""
    following = np.roll(rim, -1)
    rows, edges = np.nonzero((rim.imag > levels[:, None]) != (following.imag > levels[:, None]))
    start, step = rim[edges], (following - rim)[edges]
    xs = start.real + step.real * (levels[rows] - start.imag) / step.imag
    lefts, rights = np.full(len(levels), math.inf), np.full(len(levels), -math.inf)
    np.minimum.at(lefts, rows, xs)
    np.maximum.at(rights, rows, xs)
    return lefts, rights
