"""From a design to a blade, or to a refusal."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from ...text import translate
from ..design import Design
from ..design.errors import PROGRAMMER, Audience, DesignError, LimitError
from ..design.remedy import refusal
from ..design.validation import check_values
from .blank import Blank, lay_out
from .bumping import check_hits
from .narrows import Slot, check_kerf, narrowest_slot
from .notes import blank_notes, material_notes, stock_verdict
from .paper import JointTable, joint_tables
from .results import blank_results, solid_results
from .stock import Fit, fit_of, has_stock
from .targets import driven
from .weldment import Weldment


@dataclass(frozen=True)
class _Solved:
    design: Design  # with the values that its targets and its material set
    weldment: Weldment
    audience: Audience = field(default=PROGRAMMER, kw_only=True)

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
        return solid_results(self.design, self.weldment) | blank_results(
            self.design, self.blank, self.slot, self.fit
        )

    @property
    def paper(self) -> dict[str, float | None]:
        """The quantities of the paper's table for the first joint; None where one is infinite."""
        return self.tables[0].values

    @cached_property
    def slot(self) -> Slot | None:
        return narrowest_slot(self.blank)

    @cached_property
    def fit(self) -> Fit | None:
        return fit_of(self.design, self.blank) if has_stock(self.design) else None

    @cached_property
    def stock_verdict(self) -> str:
        """A sentence on how the blank fits the stock, if one is given."""
        if not has_stock(self.design):
            return ""
        return stock_verdict(self.design, self.weldment.chain, self.fit)

    @cached_property
    def notes(self) -> list[str]:
        """What the user should know, though the blade builds."""
        notes = [
            *material_notes(self.design),
            *blank_notes(self.design, self.blank, self.audience.inches),
        ]
        return notes + [self.stock_verdict] * (has_stock(self.design) and not self.fit)

    def whole(self) -> Blade:
        return self


@dataclass(frozen=True)
class Uncuttable(_Solved):
    """A blade whose solid builds but whose blank does not."""

    error: DesignError

    @cached_property
    def results(self) -> dict[str, float]:
        return solid_results(self.design, self.weldment)

    @property
    def notes(self) -> list[str]:
        return [translate("Flatwing", "There is no blank. {}").format(self.error)]

    def whole(self) -> Blade:
        raise self.error


def solve(design: Design) -> Blade:
    """Return the blade with its blank, or raise `DesignError`."""
    return solve_solid(design).whole()


def solve_solid(design: Design, audience: Audience = PROGRAMMER) -> Blade | Uncuttable:
    """Like `solve`, but raise only if the solid cannot be built."""
    try:
        settled, weldment = _solid(design)
    except LimitError as limit:
        raise refusal(design, limit, builds, audience) from None
    try:
        return Blade(settled, weldment, _blank(settled, weldment), audience=audience)
    except LimitError as limit:
        error = refusal(design, limit, builds, audience)
        return Uncuttable(settled, weldment, error, audience=audience)


def limit_met(design: Design) -> LimitError | None:
    """Return what `solve` would refuse the design for, without the search for a remedy."""
    weldment = None
    try:
        design, weldment = _solid(design)
        _blank(design, weldment)
    except LimitError as limit:
        limit.spoils_solid = weldment is None
        return limit
    return None


def builds(design: Design) -> bool:
    return limit_met(design) is None


def _solid(design: Design) -> tuple[Design, Weldment]:
    check_values(design)
    design, weldment = driven(design)
    check_hits(design)
    return design, weldment


def _blank(design: Design, weldment: Weldment) -> Blank:
    blank = lay_out(design, weldment.chain)
    check_kerf(design, blank)
    return blank
