"""From a design to a blade, or to a refusal."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property, partial

from ...text import translate
from ..blade.blank import FlatBlank, lay_out
from ..blade.bumping import check_hits
from ..blade.narrows import Slot, check_kerf, narrowest_slot
from ..blade.paper import JointTable, joint_tables
from ..blade.results import blank_results, solid_results
from ..blade.slitting import with_slits
from ..blade.stock import StockFit, fit_of, has_stock
from ..blade.targets import meet_targets
from ..blade.weldment import Weldment
from ..design import Design
from ..design.errors import PROGRAMMER, Audience, DesignError, LimitError
from ..design.remedy import DesignTest, Remedy, nearest_value, refusal
from ..design.validation import check_values
from ..design.values import changed, parameters_of
from ..parts.assembly import PART_KINDS, make_parts, part_results, with_holes_and_marks
from ..parts.edge import EDGE
from ..parts.hardware import BoughtPart, fasteners
from ..parts.kind import PartKind, Parts
from ..parts.listing import ListedPart, parts_list
from .hand_route import check_has_folds, slit_notes
from .notes import blank_notes, gauge_notes, material_notes, stock_verdict


@dataclass(frozen=True)
class _Solved:
    """What a design has once its solid builds, whether or not its blank does."""

    design: Design  # with the values that its targets and its material set
    weldment: Weldment
    audience: Audience = field(default=PROGRAMMER, kw_only=True)
    parts: Parts = field(default=Parts({}, {}), kw_only=True)

    @cached_property
    def tables(self) -> list[JointTable]:
        return joint_tables(self.design, self.weldment.chain)

    @cached_property
    def refusals(self) -> dict[PartKind, DesignError]:
        """Why each kind of part that is on cannot be made."""
        # Its remedy may spoil the other kinds at first, since it is then completed.
        spoiled = what_fails(self.design) | set(PART_KINDS) if self.parts.limits else set()
        return {
            kind: _refusal(self.design, limit, partial(_mends, spoiled, kind), self.audience)
            for kind, limit in self.parts.limits.items()
        }

    def _results(self, of_blank: dict[str, float]) -> dict[str, float]:
        results = solid_results(self.design, self.weldment) | of_blank
        results |= part_results(self.design, self.weldment, self.parts, results["Mass"])
        return results if of_blank else results | {"TotalMass": 0.0}

    def _part_notes(self) -> list[str]:
        return [
            translate("Flatwing", kind.missing).format(error)
            for kind, error in self.refusals.items()
        ]


@dataclass(frozen=True)
class Blade(_Solved):
    """A solved design. `design`, `results`, `paper` and `notes` are the public members."""

    blank: FlatBlank

    @cached_property
    def results(self) -> dict[str, float]:
        """Sizes, angles and mass, under the names of the FreeCAD properties."""
        return self._results(blank_results(self.design, self.blank, self.slot, self.fit))

    @cached_property
    def items(self) -> list[ListedPart]:
        return parts_list(self.design, self.blank, self.parts)

    @property
    def faults(self) -> list[DesignError]:
        """Why a kit of it would lack a part."""
        return list(self.refusals.values())

    def bought(self, inches: bool) -> list[BoughtPart]:
        """Return what is not cut from plate, in the sizes that are sold in the user's unit."""
        return fasteners(self.design, self.parts.plates.get(EDGE, ()), inches)

    @property
    def paper(self) -> dict[str, float | None]:
        """The quantities of the paper's table for the first joint; None where one has no value."""
        return self.tables[0].values

    @cached_property
    def slot(self) -> Slot | None:
        return narrowest_slot(self.blank)

    @cached_property
    def fit(self) -> StockFit | None:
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
            *self._part_notes(),
            *self.parts.notes,
            *(note for kind, plates in self.parts.plates.items() for note in kind.notes(plates)),
            *material_notes(self.design),
            *gauge_notes(self.design, self.audience.inches),
            *blank_notes(self.design, self.blank, self.audience.inches),
            *slit_notes(self.design, self.blank, self.audience.inches),
        ]
        if has_stock(self.design) and not self.fit:
            notes.append(self.stock_verdict)
        return notes

    def whole(self) -> Blade:
        return self


@dataclass(frozen=True)
class Uncuttable(_Solved):
    """A blade whose solid builds but whose blank does not."""

    error: DesignError

    @cached_property
    def results(self) -> dict[str, float]:
        return self._results({})

    @property
    def notes(self) -> list[str]:
        return [
            translate("Flatwing", "There is no blank. {}").format(self.error),
            *self._part_notes(),
        ]

    def whole(self) -> Blade:
        raise self.error


def solve(design: Design) -> Blade:
    """Return the blade with its blank, or raise `DesignError`."""
    return solve_solid(design).whole()


def solve_solid(design: Design, audience: Audience = PROGRAMMER) -> Blade | Uncuttable:
    """Like `solve`, but raise only if the solid cannot be built."""
    try:
        settled, weldment, parts = _solid(design)
    except LimitError as limit:
        raise _refusal(design, limit, builds, audience) from None
    try:
        blank = _blank(settled, weldment, parts)
    except LimitError as limit:
        error = _refusal(design, limit, builds, audience)
        return Uncuttable(settled, weldment, error, audience=audience, parts=parts)
    return Blade(settled, weldment, blank, audience=audience, parts=parts)


def what_fails(design: Design) -> set[PartKind | str]:
    """Return which of "solid", "blank" and the parts cannot be made. It seeks no remedy."""
    try:
        design, weldment, parts = _solid(design)
    except LimitError:
        return {"solid", "blank", *PART_KINDS}
    try:
        _blank(design, weldment, parts)
    except LimitError:
        return {"blank", *parts.limits}
    return set(parts.limits)


def builds(design: Design) -> bool:
    """Return whether `solve` would succeed."""
    return "blank" not in what_fails(design)


def _mends(spoiled: set[PartKind | str], kind: PartKind, design: Design) -> bool:
    """Return whether this kind of part can be made, and nothing more is spoiled than was."""
    return what_fails(design) <= spoiled - {kind}


def _refusal(
    design: Design, limit: LimitError, works: DesignTest, audience: Audience
) -> DesignError:
    return refusal(design, limit, works, audience, partial(_with_all_parts, design, audience))


def _with_all_parts(design: Design, audience: Audience, name: str, remedy: Remedy) -> Remedy:
    """Return a remedy with which the parts build too: a further value, or else more changes."""
    spoiled = what_fails(changed(design, remedy))
    if not spoiled or "blank" in spoiled:
        return remedy
    if name in remedy:
        start, row = changed(design, remedy), parameters_of(design)[name]
        value = nearest_value(start, row, lambda trial: not what_fails(trial), audience.inches)
        if value is not None:
            return remedy | {name: value}
    for kind in PART_KINDS:
        trial = changed(design, remedy)
        if limit := _solid(trial)[2].limits.get(kind):
            works = partial(_mends, what_fails(trial), kind)
            remedy = remedy | (refusal(trial, limit, works, audience).remedy or dict(kind.off))
    return remedy


def _solid(design: Design) -> tuple[Design, Weldment, Parts]:
    check_values(design)
    design, weldment = meet_targets(design)
    check_has_folds(design)
    check_hits(design)
    parts = make_parts(design, weldment)
    return design, weldment._replace(holes=parts.bolt_holes), parts


def _blank(design: Design, weldment: Weldment, parts: Parts) -> FlatBlank:
    blank = with_holes_and_marks(lay_out(design, weldment.chain), parts, design)
    check_kerf(design, blank)
    return with_slits(design, blank)
