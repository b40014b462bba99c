"""The command that writes a whole drawing to a file. FreeCAD's own export takes one page."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from ...export.options import ExportError
from ...objects import export_sheet
from ...objects.sheet.layout import Layout, owner_of
from ..application.feedback import show_message
from ..application.selection import followers
from ..application.windows import page_in_front
from ..qt import QtCore, QtWidgets, translate
from .export import PREFERENCES


def sheet_of(board: Any) -> Any:
    """Return a page of the sheet in front, or else of the moldboard's selected or newest one."""
    if owner_of(in_front := page_in_front()):
        return in_front
    selected = [owner_of(obj) or obj for obj in FreeCADGui.Selection.getSelection()]
    layouts = sorted(followers(board, Layout), key=lambda each: (each not in selected, -each.ID))
    return next((page for layout in layouts for page in Layout.pages(layout)), None)


def save_sheet(board: Any) -> None:
    page = sheet_of(board)
    doc, subject = page.Document, page.Layout.Moldboard or page
    beside_document = Path(doc.FileName).parent if doc.FileName else Path.home()
    folder = FreeCAD.ParamGet(PREFERENCES).GetString("drawings", str(beside_document))
    name = re.sub(r'[\\/:*?"<>|.]', "_", subject.Label)
    dialog = QtWidgets.QFileDialog(
        FreeCADGui.getMainWindow(), translate("Flatwing", "Save drawing"), folder
    )
    dialog.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setNameFilters(["PDF (*.pdf)", "DXF (*.dxf)"])
    dialog.setDefaultSuffix("pdf")
    dialog.selectFile(f"{name} drawing")  # so that a DXF is not taken for the cut file
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(chosen[:3].lower()))
    dialog.fileSelected.connect(lambda path: _write(page, Path(path)))
    dialog.open()


def _write(page: Any, path: Path) -> None:
    try:
        export_sheet(page, path)
    except ExportError as error:
        show_message(str(error))
    else:
        FreeCAD.ParamGet(PREFERENCES).SetString("drawings", str(path.parent))
        show_message(translate("Flatwing", "The drawing is in {}.").format(path), is_warning=False)
