"""A further joint that suits a blade, for when the user names none."""

from __future__ import annotations

from dataclasses import replace

from ..blade.narrows import narrow_neck
from ..design import Design, NextWing
from ..design.units import INCH
from .solver import Blade, Uncuttable, builds, solve

# Tried in order: θ in degrees, and how far out along the outermost wing the joint lies.
_ANGLES, _SHARES = (10.0, 5.0, 2.0, 0.5), (0.5, 0.35, 0.2, 0.65, 0.1)


def wing_that_fits(outcome: Blade | Uncuttable) -> NextWing:
    """Return a joint that builds and weakens nothing, or else a straight one."""
    design = outcome.design
    outermost = outcome.tables[len(design.next_wings) :: len(design.next_wings) + 1]
    length = min(table.values["c"] or 0.0 for table in outermost)
    step = INCH / 4 if outcome.audience.inches else 1.0
    trials = [
        NextWing(max(round(length * share / step), 1) * step, angle, 0.0)
        for angle in _ANGLES
        for share in _SHARES
    ]
    present = _weaknesses(outcome) if isinstance(outcome, Blade) else (0.0, 0)

    def suits(longer: Design) -> bool:
        if not builds(longer):
            return False
        return all(
            new <= old + 1e-3 for new, old in zip(_weaknesses(solve(longer)), present, strict=True)
        )

    fitting = (
        wing for wing in trials if suits(replace(design, next_wings=(*design.next_wings, wing)))
    )
    return next(fitting, trials[0]._replace(angle=0.0))


def _weaknesses(blade: Blade) -> tuple[float, int]:
    """Return by how much its narrowest neck falls short, and how many parts cannot be made."""
    neck = narrow_neck(blade.design, blade.blank)
    return 2 * blade.design.thickness - neck.width if neck else 0.0, len(blade.parts.limits)
