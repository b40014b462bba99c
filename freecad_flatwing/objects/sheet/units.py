"""TechDraw writes the user's own dimensions in FreeCAD's unit, which may not be the sheet's."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import FreeCAD

from .editor import set_if_changed
from .techdraw import RELEASE

# The unit systems in which TechDraw, before 1.1, writes neither mm nor inches and names no unit.
_OTHER_UNITS = {4: "cm", 7: "ft", 9: "m"} | ({1: "m"} if RELEASE < (1, 0) else {})


def mark_unit(dimension: Any) -> None:
    """Make a dimension show its unit if that is neither mm nor inches, as can happen from 1.1."""
    if hasattr(dimension, "ShowUnits") and "Angle" not in dimension.Type:
        length = FreeCAD.Units.Quantity(dimension.getRawValue() or 1.0, FreeCAD.Units.Length)
        if length.getUserPreferred()[1] not in (1.0, 25.4):
            set_if_changed(dimension, "ShowUnits", True)


def units_text(unit: str, dimensions: Sequence[Any]) -> str:
    """Return the title block's Units, which also names that of the user's dimensions if need be."""
    other = _OTHER_UNITS.get(FreeCAD.Units.getSchema()) if RELEASE < (1, 1) else None
    return f"{unit}; added: {other}" if other and dimensions else unit
