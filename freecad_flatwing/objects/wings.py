"""Add a wing to each side of a moldboard, or take the outermost away."""

from __future__ import annotations

from typing import Any

from ..core.design import NextWing
from ..core.design.errors import DesignError
from ..core.design.values import MAX_JOINTS, wing_parameters
from ..core.solving.next_wing import wing_that_fits
from ..text import translate
from .moldboard import outcome_of, require_moldboard


def add_wing(board: Any, wing: tuple[float, float, float] | None = None) -> None:
    """Add a joint: the length of the wing before it, θ and ω. By default, one that fits."""
    require_moldboard(board)
    if board.WingCount >= MAX_JOINTS:
        sentence = translate("Flatwing", "WingCount = {}: a side can have {} joints at most.")
        raise DesignError(sentence.format(board.WingCount, MAX_JOINTS), "WingCount")
    values = NextWing(*wing) if wing else wing_that_fits(outcome_of(board))
    board.WingCount += 1
    for row, value in zip(wing_parameters(board.WingCount), values, strict=True):
        board.setExpression(row.name, None)
        setattr(board, row.name, value)


def remove_wing(board: Any) -> None:
    require_moldboard(board)
    if board.WingCount <= 1:
        raise DesignError(
            translate(
                "Flatwing",
                "The first wing cannot be removed; for a straight blade, set its angles to 0.",
            ),
            "WingCount",
        )
    board.WingCount -= 1
