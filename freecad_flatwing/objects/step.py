"""The whole blade as a STEP file, with each part a named solid."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import FreeCAD
import Import
import Part

from ..core.solving.solver import Blade
from ..export.files import write_whole
from ..export.options import ExportError
from ..shapes.own.separating import moved, skin_placement
from ..shapes.plates import plates_shape
from ..text import one_line, translate
from .blank import followed_blank, whole_blade
from .own_parts import own_shapes


def export_step(board: Any, path: str, blank: Any = None) -> None:
    """Each part's name begins with its number in the parts list.

    The skin has the cuts of the given blank, or else of the one that the moldboard's outputs show.
    """
    blank = blank or followed_blank(board)
    blade = whole_blade(board, blank)
    for fault in blade.faults:
        raise ExportError(translate("Flatwing", "The file would lack a part. {}").format(fault))
    shapes = [(one_line(board.Label), _skin(board, blank, blade))]
    for label, solid in _parts(board, blade):
        shapes.append((label, moved([solid], board.Placement)[0]))
    active = FreeCAD.ActiveDocument
    scratch = FreeCAD.newDocument("Step", hidden=True, temp=True)  # names come from objects
    try:
        root = scratch.addObject("App::Part", "Root")
        root.Label = f"{one_line(board.Label)} assembly"
        for label, shape in shapes:
            solid = root.newObject("Part::Feature", "Solid")
            solid.Label, solid.Shape = label, shape
        with TemporaryDirectory() as folder:  # FreeCAD does not say when it fails to write
            Import.export([root], str(draft := Path(folder, "blade.step")))
            write_whole({Path(path): draft.read_bytes()})
    finally:
        FreeCAD.closeDocument(scratch.Name)
        if active:
            FreeCAD.setActiveDocument(active.Name)


def _skin(board: Any, blank: Any, blade: Blade) -> Part.Shape:
    solids = Part.getShape(blank.Source).Solids if blank and blank.Source else []
    places = [(solid, skin_placement(solid, blade)) for solid in solids]
    cut = [moved([each], board.Placement * place)[0] for each, place in places if place is not None]
    return cut[0] if len(cut) == 1 else Part.Compound(cut) if cut else board.Shape


def _parts(board: Any, blade: Blade) -> Iterator[tuple[str, Part.Solid]]:
    """Yield each with its name, in the blade's frame. The user's are as they were modeled."""
    own = own_shapes(blade, board)
    for item in blade.items:
        for index, plate in enumerate(item.plates, 1):
            solid = own[plate.role] if plate.role in own else plates_shape([plate]).Solids[0]
            yield f"{item.number:02} {item.name} {index} of {item.quantity}", solid
    for part in blade.bought(blade.audience.inches):
        for index, role in enumerate(part.roles, 1):
            yield f"{part.number:02} {part.name} {index} of {part.quantity}", own[role]
