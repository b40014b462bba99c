"""The blade that a set of pages shows, with what several of them need worked out once."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ..core.blade.cutting import neutral_radius
from ..core.blade.marks import Mark, lines_of
from ..core.blade.panels import loops_of
from ..core.blade.solver import Blade, Uncuttable
from ..core.geometry.curves import Line, placed
from ..core.geometry.loops import Loop
from ..core.geometry.vectors import Pose
from .formats import Paper
from .shop import Shop
from .tracing import Trace, trace_curve

# A drawn line strays by this share of its view at most, which is 0.03 mm of paper.
FINENESS = 1 / 8000


@dataclass(frozen=True)
class Job:
    outcome: Blade | Uncuttable
    paper: Paper
    shop: Shop

    @cached_property
    def blade(self) -> Blade:
        return self.outcome.whole()

    @cached_property
    def bend_lines(self) -> list[Line]:
        return lines_of(Mark.BEND, self.blade.design, self.blade.blank)

    @cached_property
    def tangent_lines(self) -> list[Line]:
        return lines_of(Mark.TANGENT, self.blade.design, self.blade.blank)

    @cached_property
    def panel_holes(self) -> list[Sequence[Loop]]:
        """Each panel's holes, in its flat frame."""
        if isinstance(self.outcome, Blade):
            blank = self.outcome.blank
            return [loops_of(flat, blank)[1:] if blank.holes else () for flat in blank.panels]
        design, weldment = self.outcome.design, self.outcome.weldment
        foot = Pose(-1j * math.radians(design.arc_angle) * neutral_radius(design))
        holes = weldment.holes or [()] * len(weldment.fronts)
        return [[placed(hole, foot) for hole in each] for each in holes]

    @cached_property
    def cuts(self) -> list[list[Trace]]:
        """Each outline of the blank, and then each hole."""
        blank, center = self.blade.blank, self.blade.weldment.chain.center
        tolerance = max(blank.box.width, blank.box.height) * FINENESS / 2
        # An edge goes by its place on its panel, which holds when others come and go.
        names = {
            _rounded(flat.pose.place(curve.start)): (
                f"panel {number} {side} {'lip' if curve.start.imag > 0 else 'arc'} {index}"
            )
            for number, flat in enumerate(blank.panels, -center)
            for side, curves in flat.cut.region._asdict().items()
            for index, curve in enumerate(curves)
        }
        for number, bend in enumerate(blank.bends, -center):
            names |= {_rounded(curve.start): f"bend {number} top" for curve in bend.top[:1]}
            names |= {_rounded(bend.relief.start): f"relief {number}"} if bend.relief else {}
        return [
            [
                trace
                for index, curve in enumerate(loop)
                for trace in trace_curve(
                    curve,
                    names.get(_rounded(curve.start), f"loop {number} edge {index} of {len(loop)}"),
                    tolerance,
                )
            ]
            for number, loop in enumerate(blank.outlines + blank.holes, 1)
        ]


def _rounded(point: complex) -> tuple[float, float]:
    return round(point.real, 3), round(point.imag, 3)
