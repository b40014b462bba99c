"""Take a moldboard's density and strength from its material, listed or FreeCAD's own."""

from __future__ import annotations

import math
from typing import Any

import FreeCAD

from ..core.design.materials import UNNAMED, material_named
from ..core.design.values import PARAMETERS
from .feature import set_number
from .parameters import value_of

_DEFAULT_CARD = "7f9fd73b-50c9-41d8-b7b2-575a030c1eeb"
# For each of our properties: the card's, and the unit to read it in.
_ON_CARDS = {
    "Density": ("Density", "kg/m^3"),
    "YieldStrength": ("YieldStrength", "MPa"),
    "ElasticModulus": ("YoungsModulus", "MPa"),
}


def follow_name(board: Any, earlier: str) -> None:
    """Fill in a listed material's values. Any other name keeps only what the user has given."""
    if material := material_named(board.Material) or (None if board.Material else UNNAMED):
        _fill(board, material.values)
        return
    theirs = (material_named(earlier) or UNNAMED).values
    if earlier and earlier == card_name(board):
        theirs = _card_values(board.ShapeMaterial)
    for name, value in theirs.items():
        if math.isclose(value_of(board, PARAMETERS[name]), value):
            _fill(board, {name: UNNAMED.values[name]})


def card_name(board: Any) -> str:
    """Return the name of the material assigned in FreeCAD 1.0 or later, if there is one."""
    card = getattr(board, "ShapeMaterial", None)
    return "" if card is None or card.UUID == _DEFAULT_CARD else str(card.Name)


def follow_card(board: Any, earlier: str = "") -> None:
    """Fill in the assigned material's name and values, or take the earlier one's away."""
    if not (name := card_name(board)):
        if earlier and board.Material == earlier:
            board.Material = ""
        return
    values = _card_values(board.ShapeMaterial)
    if values["Density"]:  # or else it is a mere appearance
        board.Material = name
        _fill(board, values)


def _card_values(card: Any) -> dict[str, float]:
    return {ours: _card_value(card, *where) for ours, where in _ON_CARDS.items()}


def _card_value(card: Any, name: str, unit: str) -> float:
    if not card.hasPhysicalProperty(name):
        return 0.0
    quantity = card.getPhysicalValue(name)
    value = quantity.Value / FreeCAD.Units.Quantity(f"1 {unit}").Value if quantity else 0.0
    return round(value, 6) if math.isfinite(value) else 0.0


def _fill(board: Any, values: dict[str, float]) -> None:
    for name, value in values.items():
        set_number(board, name, PARAMETERS[name].unit, value)
