"""Take a moldboard's density and strength from its material.

That is either a name from Flatwing's list, or a card: one of FreeCAD's own materials, which a user
can assign to an object from 1.0 on.
"""

from __future__ import annotations

import math
from typing import Any

import FreeCAD

from ..core.design.materials import UNNAMED, material_named
from ..core.design.values import PARAMETERS
from ..text import translate
from .feature import Feature, is_a
from .parameters import value_of
from .properties import set_number

_DEFAULT_CARD = "7f9fd73b-50c9-41d8-b7b2-575a030c1eeb"
# For each of our properties: the card's, and the unit to read it in.
_ON_CARDS = {
    "Density": ("Density", "kg/m^3"),
    "YieldStrength": ("YieldStrength", "MPa"),
    "ElasticModulus": ("YoungsModulus", "MPa"),
}


def follow_name(board: Any, earlier: str) -> None:
    """Fill in the values of the material named in Material, which was `earlier` until now.

    For a name that is not listed, the earlier material's values are reset and the user's are kept.
    """
    if material := material_named(board.Material) or (None if board.Material else UNNAMED):
        _fill(board, material.values)
        return
    theirs = (material_named(earlier) or UNNAMED).values
    if earlier and earlier == card_name(board):
        theirs = _card_values(board.ShapeMaterial)
    for name, value in theirs.items():
        if _has_value(board, name, value):
            _fill(board, {name: UNNAMED.values[name]})


def card_name(obj: Any) -> str:
    """Return the name of the material assigned in FreeCAD 1.0 or later, if there is one."""
    card = getattr(obj, "ShapeMaterial", None)
    return "" if card is None or card.UUID == _DEFAULT_CARD else str(card.Name)


def own_material(obj: Any) -> tuple[str, float] | None:
    """Return the name of the material that the user has given an object, and its density or 0."""
    if "Material" in obj.PropertiesList and isinstance(obj.Material, str) and obj.Material.strip():
        return obj.Material.strip(), 0.0
    if "ShapeMaterial" not in obj.PropertiesList or not (name := card_name(obj)):
        return None
    card = obj.getPropertyByName("ShapeMaterial")  # a look at the attribute's values touches it
    return None if _is_only_a_look(card) else (name, _card_values(card).get("Density", 0.0))


def follow_card(board: Any, earlier: str = "") -> None:
    """Fill in the assigned card's name and values. If the card was removed, clear its name."""
    if not (name := card_name(board)):
        if earlier and board.Material == earlier:
            board.Material = ""
        return
    if _is_only_a_look(board.ShapeMaterial):
        return
    values = _card_values(board.ShapeMaterial)
    board.Material = name
    _fill(board, (material_named(name) or UNNAMED).values | values)


def card_notes(board: Any) -> list[str]:
    """Return a note for each assigned card that is ignored, or lacks values that we need."""
    name, notes = card_name(board), []
    ignored = {card_name(solid): solid for solid in _followed_solids(board)}
    ignored.pop(name, None)  # FreeCAD hands a card on to the features that are made from it
    if name and "Density" not in (on_card := board.ShapeMaterial.PhysicalProperties):
        lacking = [ours for ours, (theirs, _) in _ON_CARDS.items() if theirs not in on_card]
        unset = [ours for ours in lacking if _has_value(board, ours, UNNAMED.values[ours])]
        if name != board.Material:
            ignored[name] = board
        elif unset:
            sentence = translate("Flatwing", "The material card {!r} has no value for {}.")
            notes.append(sentence.format(name, ", ".join(unset)))
    sentence = translate(
        "Flatwing", "The material card {!r} of {} does not count; only the Material of {} does."
    )
    return notes + [
        sentence.format(card, obj.Label, board.Label)
        for card, obj in ignored.items()
        if card not in ("", board.Material)
    ]


def _followed_solids(board: Any) -> list[Any]:
    """Return the user's features between the moldboard and each blank's source, in order."""
    sources = [getattr(obj, "Source", None) for obj in board.InList if is_a(obj, Feature)]
    return [
        obj
        for source in filter(None, sources)
        for obj in sorted([*source.OutListRecursive, source], key=_count_of_inputs)
        if board in obj.OutListRecursive
    ]


def _count_of_inputs(obj: Any) -> int:
    return len(obj.OutListRecursive)


def _is_only_a_look(card: Any) -> bool:
    """Return whether a card is a mere color or hatch pattern, which FreeCAD lists as materials."""
    return not card.PhysicalModels


def _has_value(board: Any, name: str, value: float) -> bool:
    return math.isclose(value_of(board, PARAMETERS[name]), value)


def _card_values(card: Any) -> dict[str, float]:
    """Return those of our values that a card has."""
    values = {ours: _card_value(card, *where) for ours, where in _ON_CARDS.items()}
    return {name: value for name, value in values.items() if value}


def _card_value(card: Any, name: str, unit: str) -> float:
    if not card.hasPhysicalProperty(name):
        return 0.0
    quantity = card.getPhysicalValue(name)
    value = quantity.Value / FreeCAD.Units.Quantity(f"1 {unit}").Value if quantity else 0.0
    return round(value, 6) if math.isfinite(value) else 0.0


def _fill(board: Any, values: dict[str, float]) -> None:
    for name, value in values.items():
        set_number(board, name, PARAMETERS[name].unit, value)
