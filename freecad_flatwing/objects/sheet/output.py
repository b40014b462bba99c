"""Write a sheet to a file."""

from __future__ import annotations

import os
from importlib import import_module
from pathlib import Path
from typing import Any

import FreeCAD

from ...export.files import write_whole
from ...export.options import ExportError
from ...text import translate
from ..feature import failed_input, is_a
from .layout import Layout


def export_sheet(page: Any, path: str | os.PathLike[str]) -> None:
    """Recompute the document and write the sheet as a PDF, or raise `ExportError`."""
    layout, path = getattr(page, "Layout", None), Path(path)
    if not is_a(layout, Layout):
        raise TypeError(f"Expected a Flatwing sheet, not {getattr(page, 'Label', page)!r}.")
    assert layout
    if path.suffix.lower() != ".pdf":
        raise ExportError(
            translate("Flatwing", "The suffix of {!r} picks no format; use .pdf.").format(path.name)
        )
    if not FreeCAD.GuiUp:
        raise ExportError(
            translate("Flatwing", "A sheet's PDF needs FreeCAD's GUI; `flatwing build` starts one.")
        )
    layout.touch()  # FreeCAD 0.20 tells no one when the unit system changes
    page.Document.recompute()
    if failed := failed_input(page):
        raise ExportError(
            translate("Flatwing", "{} is in error, so the sheet is out of date.").format(
                failed.Label
            )
        )
    write_whole({path: import_module("freecad_flatwing.gui.printing").pdf_of([page])})
