"""Add a wing to each side of a moldboard, or take the outermost away."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..core.blade.solver import builds
from ..core.design.errors import DesignError
from ..core.design.table import MAX_JOINTS, NextWing, wing_parameters
from .moldboard import design_of, outcome_of, require_moldboard

# Tried in order for a new joint: how far out along the outermost wing, and its θ in degrees.
_FRACTIONS, _ANGLES = (0.5, 0.35, 0.2, 0.65, 0.1), (10.0, 5.0, 2.0, 0.5)


def add_wing(board: Any, wing: tuple[float, float, float] | None = None) -> None:
    """Add a joint: the length of the wing before it, θ and ω. By default, one that fits."""
    require_moldboard(board)
    if board.WingCount >= MAX_JOINTS:
        raise DesignError(
            f"WingCount = {board.WingCount}: a side can have {MAX_JOINTS} joints at most.",
            "WingCount",
        )
    values = NextWing(*wing) if wing else _wing_that_fits(board)
    board.WingCount += 1
    for row, value in zip(wing_parameters(board.WingCount), values, strict=True):
        board.setExpression(row.name, None)
        setattr(board, row.name, value)


def remove_wing(board: Any) -> None:
    require_moldboard(board)
    if board.WingCount <= 1:
        raise DesignError(
            "The first wing cannot be removed; for a straight blade, set its angles to 0.",
            "WingCount",
        )
    board.WingCount -= 1


def _wing_that_fits(board: Any) -> NextWing:
    design = design_of(board)
    tables = outcome_of(board).tables
    length = min(
        table.values["c"] or 0.0 for table in tables[len(design.next_wings) :: board.WingCount]
    )
    trials = [
        NextWing(max(round(length * share), 1), angle, 0.0)
        for angle in _ANGLES
        for share in _FRACTIONS
    ]
    fitting = (
        wing for wing in trials if builds(replace(design, next_wings=(*design.next_wings, wing)))
    )
    return next(fitting, trials[0]._replace(angle=0.0))
