"""The evenly spaced bends that make the arc: a folded blade's folds, or a smooth one's bumps."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...text import translate
from ..design import Design
from ..design.errors import LimitError
from .blank import FlatPanel
from .section import bend_radius, flat_between_folds, fold_angle, profile_of

MAX_HITS = 2000  # on the center panel


class Bumping(NamedTuple):
    """Every panel has the same pitch, so that the facets meet at the seams."""

    angle: float  # of each hit, in radians
    pitch: float  # on the flat blank
    deviation: float  # the most by which the working face departs from the true arc
    most: float = math.inf  # hits on any panel, if a flat ends the arc

    def levels(self, flat: FlatPanel) -> list[float]:
        """Return the y of each hit on a panel: one in the middle of each pitch of its arc."""
        loop = flat.cut.region.loop
        ends = [-curve.start.imag / self.pitch for curve in loop] + [
            -curve.end.imag / self.pitch for curve in loop
        ]
        first, last = math.floor(max(min(ends), 0.0) + 0.5), math.ceil(max(ends) - 0.5)
        return [-(hit + 0.5) * self.pitch for hit in range(first, int(min(last, self.most)))]


def _neutral_radius(design: Design) -> float:
    return profile_of(design).neutral.arcs[0].flat_radius


def _center_hits(design: Design) -> int:
    if design.bump_pitch:
        exact = math.radians(design.arc_angle) * _neutral_radius(design) / design.bump_pitch
    else:
        exact = design.arc_angle / design.bump_angle if design.bump_angle else 0.0
    return math.ceil(exact - 1e-9)


def check_hits(design: Design) -> None:
    if not design.folds and _center_hits(design) > MAX_HITS:
        cause = translate("Flatwing", "it takes more than {} hits").format(MAX_HITS)
        raise LimitError(cause, "BumpPitch")


def bumping_of(design: Design) -> Bumping | None:
    """Return the hits that divide the center's arc evenly, or None for a rolled blade."""
    if design.folds:
        angle, radius = fold_angle(design), bend_radius(design)
        pitch = flat_between_folds(design) + angle * _neutral_radius(design)
        deviation = (design.radius - radius) * (1 / math.cos(angle / 2) - 1)
        return Bumping(angle, pitch, deviation, design.folds)
    hits = _center_hits(design)
    if not hits:
        return None
    angle = math.radians(design.arc_angle) / hits
    deviation, most = (
        design.radius * (1 - math.cos(angle / 2)),
        hits if design.foot_length else math.inf,
    )
    return Bumping(angle, angle * _neutral_radius(design), deviation, most)
