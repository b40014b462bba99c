"""From a design to a blade, or to a refusal."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from ..design import Design
from ..design.errors import DesignError, LimitError
from ..design.remedy import refusal
from ..design.validation import check_values
from .blank import Blank, lay_out
from .bumping import check_hits
from .chain import build_chain
from .paper import JointTable, joint_tables
from .results import results_of
from .weldment import Weldment, weld


@dataclass(frozen=True)
class _Solved:
    design: Design
    weldment: Weldment

    @cached_property
    def tables(self) -> list[JointTable]:
        return joint_tables(self.design, self.weldment.chain)


@dataclass(frozen=True)
class Blade(_Solved):
    """A solved design. `design`, `results`, `paper` and `notes` are the public members."""

    blank: Blank

    @cached_property
    def results(self) -> dict[str, float]:
        """Sizes, angles and mass, under the names of the FreeCAD properties."""
        return results_of(self.design, self.weldment, self.blank)

    @property
    def paper(self) -> dict[str, float | None]:
        """The quantities of the paper's table for the first joint; None where one is infinite."""
        return self.tables[0].values

    @property
    def notes(self) -> list[str]:
        """What the user should know, though the blade builds."""
        design, notes = self.design, []
        if self.blank.bends and 0 < design.bend_radius < design.thickness:
            notes.append("BendRadius is under one thickness, which risks cracking.")
        relief = max((2 * flat.bend.relief_radius for flat in self.blank.bends), default=0.0)
        if design.relief_diameter and relief > design.relief_diameter:
            notes.append(
                f"ReliefDiameter is too small to clear the bend zone and the slot, "
                f"so the hole is {math.ceil(relief * 100) / 100:g} mm."
            )
        return notes

    def whole(self) -> Blade:
        return self


@dataclass(frozen=True)
class Uncuttable(_Solved):
    """A blade whose solid builds but whose blank does not."""

    error: DesignError

    @property
    def results(self) -> dict[str, float]:
        return results_of(self.design, self.weldment, None)

    @property
    def notes(self) -> list[str]:
        return [f"There is no blank. {self.error}"]

    def whole(self) -> Blade:
        raise self.error


def solve(design: Design) -> Blade:
    """Return the blade with its blank, or raise `DesignError`."""
    return solve_solid(design).whole()


def solve_solid(design: Design) -> Blade | Uncuttable:
    """Like `solve`, but raise only if the solid cannot be built."""
    try:
        check_values(design)
        check_hits(design)
        weldment = weld(design, build_chain(design))
    except LimitError as limit:
        raise refusal(design, limit, builds) from None
    try:
        return Blade(design, weldment, lay_out(design, weldment.chain))
    except LimitError as limit:
        return Uncuttable(design, weldment, refusal(design, limit, builds))


def builds(design: Design) -> bool:
    """Return whether `solve` would succeed, without the search for a remedy."""
    try:
        check_values(design)
        check_hits(design)
        chain = build_chain(design)
        lay_out(design, chain)  # first, as it is the likelier to fail
        weld(design, chain)
    except LimitError:
        return False
    return True
