"""The order on a press brake in stages, each with what the machine must have for it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..blade.blank import FlatBlank
from ..blade.bumping import Bumping
from ..blade.marks import bend_line
from ..design import Design
from ..geometry.curves import Floats
from .clearance import LEFT, RIGHT, Place, Slice, place_for, punch_runs
from .order import Action, Step, hit_number, panel_order
from .plates import BrakedPanel, ends_at
from .strokes import SHARPEST_BEND, RamStroke, bend_stroke, force_of, hit_stroke
from .wires import (
    Positions,
    Wires,
    at_bend,
    at_hits,
    bend_pose,
    formed,
    joined,
    net_wires,
    rim_wires,
)

_SPACING = 16.0  # in mm: between the wires that stand for the plate
_MOST_WIRES = 160  # across a panel; a taller blade gets a wider spacing
_SAME = 1e-6  # in mm


class Setup(NamedTuple):
    """How the part lies for all the hits on a panel, or for one brake bend."""

    behind: str  # "lip" or "foot"; for a brake bend, the part on its "left" or on its "right"
    room: float  # that it takes, from the middle of the tools
    place: Place  # with left and right as the operator sees them


class Stage(NamedTuple):
    """Steps that follow one another with no change of tool or setup."""

    steps: list[Step]
    stroke: RamStroke
    shortest: float  # length of the punch and of the die
    longest: float  # infinite if nothing is in the way
    force: float  # an estimate, in N
    setup: Setup
    is_blocked: bool  # the plate stands in the tools' own way, so no brake can do it


class BrakePlan(NamedTuple):
    hit: RamStroke
    bends: list[RamStroke]
    stages: list[Stage]
    flanges: list[Step]  # the hits that lie too near the top or the bottom edge for the die

    @property
    def is_blocked(self) -> bool:
        return any(stage.is_blocked for stage in self.stages)


def brake_plan(design: Design, blank: FlatBlank, bumping: Bumping) -> BrakePlan:
    """Move the blank through `order_of`, and measure what each step needs."""
    part = _Part(design, blank, bumping)
    stages = [stage for index in panel_order(blank) for stage in part.form_panel(index)]
    bends = list(part.close_bends())
    strokes = [stage.stroke for stage in bends]
    return BrakePlan(part.hit, strokes, stages + bends, list(part.short_flanges()))


class _Part:
    """The blank on its way through the order."""

    def __init__(self, design: Design, blank: FlatBlank, bumping: Bumping) -> None:
        self.design, self.blank, self.bumping = design, blank, bumping
        self.hit = hit_stroke(design, bumping)
        self.plates = [BrakedPanel.of(flat, blank, bumping) for flat in blank.panels]
        tallest = max(float(np.ptp(plate.corners)) for plate in self.plates)
        self.spacing = max(_SPACING, tallest / _MOST_WIRES)
        # No point of the plate is farther than this from a wire.
        self.margin = (self.spacing + design.thickness) / 2
        self.wires = [rim_wires(plate) for plate in self.plates]
        self.done: set[int] = set()

    def form_panel(self, index: int) -> list[Stage]:
        plate = self.plates[index]
        if not len(plate.hits):
            return []
        flat, back = net_wires(plate, self.spacing), plate.pose.inverse()
        others = [
            self.wires[other].placed(back.then(self.plates[other].pose))
            for other in self._joined_to(index)
        ]
        positions = at_hits(plate, flat, others, self.hit.angle, self.hit.load)
        lefts, rights = ends_at(plate.rim, plate.hits)
        runs = self._dart_runs(index, lefts, rights)
        self.wires[index] = formed(flat, plate.hits, self.hit.angle)
        self.done.add(index)
        steps = [Step(Action.HIT, index, hit_number(self.bumping, y)) for y in plate.hits.tolist()]
        lengths = (rights - lefts).clip(0)
        return list(self._stages(steps, self.hit, positions, lengths, runs, ("lip", "foot")))

    def close_bends(self) -> Iterator[Stage]:
        """Make the brake bends from left to right. The lips to the right stay in their plane."""
        panels = [wires.placed(p.pose) for wires, p in zip(self.wires, self.plates, strict=True)]
        left = panels[0]
        for index, bend in enumerate(self.blank.bends):
            pose = bend_pose(bend)
            left, right = left.placed(pose.inverse()), joined(panels[index + 1 :])
            right, length = right.placed(pose.inverse()), bend_line(self.blank, index).length()
            seam = self._seam_height(index)
            stroke, start = bend_stroke(self.design, bend.bend.angle, seam), bend.bend.relief_radius
            positions = at_bend(left, right, start, start + length, stroke.load)
            runs = np.array([[0.0], [math.inf]])  # the tools end at the relief
            steps, sides = [Step(Action.BEND, index)], ("left", "right")
            yield from self._stages(steps, stroke, positions, np.array([length]), runs, sides)
            left = joined([left.tipped(stroke.angle).placed(pose), panels[index + 1]])

    def short_flanges(self) -> Iterator[Step]:
        for index in panel_order(self.blank):
            levels = self.plates[index].rim.imag
            low, high = float(levels.min()), float(levels.max())
            for level in self.plates[index].hits.tolist():
                if min(level - low, high - level) < self.hit.least_flange:
                    yield Step(Action.HIT, index, hit_number(self.bumping, level))

    def _joined_to(self, index: int) -> list[int]:
        return [other for other in range(len(self.plates)) if other != index and self.blank.bends]

    def _dart_runs(self, index: int, lefts: Floats, rights: Floats) -> Floats:
        """Return how far the tools may run past the left and the right end of each hit.

        A flat neighbor does not rise with the foot, so it must miss that shoulder of the die too.
        Beside a formed one the tools end with the line.
        """
        plate = self.plates[index]
        runs = np.full((2, len(plate.hits)), math.inf)
        for other in self._joined_to(index):
            rim, side = self.plates[other].seen_from(plate), int(other > index)
            for levels in (plate.hits, plate.hits - self.hit.die / 2):
                starts, ends = ends_at(rim, levels)
                runs[side] = np.minimum(runs[side], starts - rights if side else lefts - ends)
            if other in self.done:
                runs[side] = runs[side].clip(max=0.0)
        return runs

    def _seam_height(self, index: int) -> float:
        """Return how far the seam of a finished bend stands from the bend's axis."""
        plate, bend = self.plates[index], self.blank.bends[index]
        seam = self.blank.panels[index].cut.region.right
        foot = np.array([[seam[0].start]])
        wires = formed(Wires(foot, foot.real * 0), plate.hits, self.hit.angle)
        in_bend = wires.placed(bend_pose(bend).inverse().then(plate.pose))
        return float(np.abs(in_bend.section).max())

    def _stages(
        self,
        steps: list[Step],
        stroke: RamStroke,
        positions: Positions,
        lengths: Floats,
        runs: Floats,
        sides: tuple[str, str],
    ) -> Iterator[Stage]:
        """Divide steps into as few stages as their tools allow. `sides` names +y and −y."""
        thickness = self.design.thickness
        lifts = np.repeat([thickness / 2, thickness / 2 - stroke.depth], len(positions.lefts) // 2)
        under_ram = Slice.of(positions, lifts, self.margin)
        place, free = (
            place_for(under_ram, self.margin),
            punch_runs(under_ram, stroke.load, thickness),
        )
        if place.end:  # the overhang is measured from the end of the line
            free[place.end] = min(free[place.end], 0.0)
        runs = np.minimum(runs, [[free[LEFT]], [free[RIGHT]]])
        # Tools may stop short of a line's end by up to the die's width, which the bend bridges.
        is_blocked = runs.min() < -max(stroke.die, self.margin) or stroke.load > SHARPEST_BEND
        shortest = (lengths + runs.clip(max=0).sum(axis=0)).clip(0)
        longest = np.maximum(lengths + runs.sum(axis=0), shortest)
        setup = self._setup(place, positions, sides)
        for group in _sharing_a_tool(shortest.tolist(), longest.tolist()):
            tool = float(shortest[group].max()), float(longest[group].min())
            force = force_of(self.design, stroke.die, float(lengths[group].max()))
            yield Stage(steps[group], stroke, *tool, force, setup, bool(is_blocked))

    def _setup(self, place: Place, positions: Positions, sides: tuple[str, str]) -> Setup:
        """Turn the part so that its shorter side lies behind the tools."""
        ys = positions.section.real
        back, front = self.margin + float(ys.max()), self.margin - float(ys.min())
        if back <= front + _SAME:
            return Setup(sides[0], back, place)
        return Setup(sides[1], front, place._replace(end=-place.end))


def _sharing_a_tool(shortest: list[float], longest: list[float]) -> Iterator[slice]:
    """Yield the longest runs of steps whose ranges of length overlap."""
    first, low, high = 0, 0.0, math.inf
    for index, (least, most) in enumerate(zip(shortest, longest, strict=True)):
        if max(low, least) > min(high, most):
            yield slice(first, index)
            first, low, high = index, 0.0, math.inf
        low, high = max(low, least), min(high, most)
    yield slice(first, None)
