"""The blade that a set of pages shows, with what several of them need worked out once."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from ...core.blade.marks import LinesAtLevel, bend_line, lines_across
from ...core.blade.panels import loops_of, rim_of
from ...core.blade.section import tangent_levels
from ...core.geometry.curves import Line, placed
from ...core.geometry.loops import Loop
from ...core.geometry.vectors import Pose
from ...core.solving.solver import Blade, Uncuttable
from ..paper.formats import Paper
from ..paper.notation import Notation
from .body import FROM_BEHIND, RELATIVE_TOLERANCE, faceted_blade, standard_directions
from .checks import ChordCheck, check_of
from .facets import FacetedBody
from .hidden_lines import ViewDirection, visible_traces
from .tracing import Trace, trace_curve


@dataclass(frozen=True)
class DrawingJob:
    """`outcome` is `Uncuttable` if the blade has a shape, but no blank can be cut for it."""

    outcome: Blade | Uncuttable
    paper: Paper
    notation: Notation
    files: Sequence[str] = ()  # the name of the cut file of each of the blade's `items`
    weld_notes: str = ""  # the user's own, in place of the usual ones
    tolerances: str = ""  # likewise

    @property
    def has_blank(self) -> bool:
        return isinstance(self.outcome, Blade)

    @cached_property
    def blade(self) -> Blade:
        """The outcome. If that has no blank, this raises the reason."""
        return self.outcome.whole()

    @cached_property
    def body(self) -> FacetedBody:
        """The blade as it is built, ready to be seen from each of the usual directions."""
        usual = [*standard_directions(self.paper.third_angle).values(), FROM_BEHIND]
        directions = list(dict.fromkeys(direction.toward_viewer for direction in usual))
        return faceted_blade(self.outcome, self.panel_holes, self.notched_rims, directions)

    @cached_property
    def traces_seen(self) -> Callable[[ViewDirection], list[Trace]]:
        """A function that returns what is seen from a direction. Two pages may share its result."""
        usual, outcome, holes, rims = self.body, self.outcome, self.panel_holes, self.notched_rims

        @cache
        def seen_from(direction: ViewDirection) -> list[Trace]:
            is_usual = (toward := direction.toward_viewer) in usual.directions
            body = usual if is_usual else faceted_blade(outcome, holes, rims, [toward])
            return visible_traces(body, direction, body.tolerance)

        return seen_from

    @cached_property
    def bend_lines(self) -> list[Line]:
        """The middle of each brake bend."""
        return [bend_line(self.blade.blank, index) for index in range(len(self.blade.blank.bends))]

    @cached_property
    def fold_lines(self) -> list[list[list[Line]]]:
        """For each panel, the middle of each fold; in pieces if holes break it."""
        folds = self.blade.blank.profile.neutral.arcs if self.blade.design.folds else []
        return [[ruler((fold.top + fold.bottom) / 2) for fold in folds] for ruler in self.rulers]

    @cached_property
    def tangents(self) -> list[list[list[Line]]]:
        """For each tangent level, each panel's tangent line; in pieces if holes break it."""
        levels = tangent_levels(self.blade.design, self.blade.blank.profile)
        return [[ruler(level) for ruler in self.rulers] for level in levels]

    @cached_property
    def rulers(self) -> list[LinesAtLevel]:
        """For each panel, a function that returns the lines across it at a given level.

        Their results are cached, since two pages draw the same lines.
        """
        return [cache(lines_across(self.blade.blank, flat)) for flat in self.blade.blank.panels]

    @cached_property
    def tangent_lines(self) -> list[Line]:
        return [line for each in self.tangents for lines in each for line in lines]

    @cached_property
    def rib_panels(self) -> list[int]:
        """The index of the panel that each of the blank's rib marks lies on."""
        return [index for index, marks in enumerate(self.blade.parts.rib_marks) for _ in marks]

    @cached_property
    def checks(self) -> list[ChordCheck | None]:
        """Each panel's line for checking its curve. A left wing's mirrors the right one's."""
        panels, chain = self.blade.blank.panels, self.blade.weldment.chain
        if not chain.symmetric or self.blade.blank.is_notched:
            return [check_of(self.blade, flat) for flat in panels]
        right = [check_of(self.blade, flat) for flat in panels[chain.center :]]
        left = [c and c._replace(line=c.line.mirrored().reversed()) for c in right[:0:-1]]
        return left + right

    @cached_property
    def panel_holes(self) -> list[Sequence[Loop]]:
        """Each panel's holes, in that panel's own flat coordinates."""
        if isinstance(self.outcome, Blade):
            blank = self.outcome.blank
            return [loops_of(flat, blank)[1:] if blank.holes else () for flat in blank.panels]
        weldment = self.outcome.weldment
        foot = Pose(1j * weldment.chain.profile.neutral.tangents[-1])
        holes = weldment.holes or [()] * len(weldment.fronts)
        return [[placed(hole, foot) for hole in each] for each in holes]

    @cached_property
    def notched_rims(self) -> list[Loop]:
        """Each panel's outline in its own flat coordinates; [] unless the user has notched one."""
        panels = self.blade.blank.panels if self.has_blank else ()
        is_notched = any(flat.notched for flat in panels)
        return [rim_of(flat, self.blade.blank) for flat in panels if is_notched]

    @cached_property
    def cuts(self) -> list[list[Trace]]:
        """The traces of each outline of the blank, and then of each hole."""
        blank, center = self.blade.blank, self.blade.weldment.chain.center
        tolerance = max(blank.box.width, blank.box.height) * RELATIVE_TOLERANCE
        # An edge is named by its place on its panel, so that it keeps its name, and the user's
        # dimensions, when other edges come and go. It is looked up by its start.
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
