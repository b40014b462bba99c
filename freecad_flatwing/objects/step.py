"""The whole blade as a STEP file, with each part a named solid."""

from __future__ import annotations

from typing import Any

import FreeCAD
import Import

from ..shapes.plates import plates_shape
from ..text import one_line
from .moldboard import outcome_of


def export_step(board: Any, path: str) -> None:
    """Each part's name begins with its number in the parts list."""
    shapes = [(one_line(board.Label), board.Shape)]
    for item in outcome_of(board).whole().items:
        for index, plate in enumerate(item.plates, 1):
            solid = plates_shape([plate]).Solids[0]
            solid.Placement = board.Placement * solid.Placement
            shapes.append((f"{item.number:02} {item.name} {index} of {item.quantity}", solid))
    active = FreeCAD.ActiveDocument
    scratch = FreeCAD.newDocument("Step", hidden=True, temp=True)  # names come from objects
    try:
        root = scratch.addObject("App::Part", "Root")
        root.Label = f"{one_line(board.Label)} assembly"
        for label, shape in shapes:
            solid = root.newObject("Part::Feature", "Solid")
            solid.Label, solid.Shape = label, shape
        Import.export([root], path)
    finally:
        FreeCAD.closeDocument(scratch.Name)
        if active:
            FreeCAD.setActiveDocument(active.Name)
