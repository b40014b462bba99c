"""What a drawing sheet needs from the GUI: its look, its window and its PDF."""

from __future__ import annotations

import time
from typing import Any

import FreeCADGui

from .qt import QtWidgets
from .watcher import sheet_watcher

_FONT = "sans-serif"  # FreeCAD 1.0 cuts the top off a dimension in TechDraw's own font
_PATIENCE = 120.0  # seconds


def style_items(items: list[Any]) -> None:
    for item in items:
        view = item.ViewObject
        if item.isDerivedFrom("TechDraw::DrawViewDimension"):
            view.Font, view.Fontsize, view.LineWidth = _FONT, 3.2, 0.18
            if item.Type == "Radius":
                view.RenderingExtent = "Reduced"  # a long radius would run across the other views
            if hasattr(view, "Arrowsize"):
                view.Arrowsize = 2.5
        elif item.isDerivedFrom("TechDraw::DrawViewPart"):
            view.LineWidth, view.ArcCenterMarks = (
                0.25 if item.FlatwingRole == "Blank" else 0.35,
                False,
            )


def show_page(page: Any) -> None:
    page.ViewObject.doubleClicked()
    FreeCADGui.updateGui()
    FreeCADGui.SendMsgToActiveView("ViewFit")


def wait_for_views(page: Any) -> None:
    """Return once every view shows the present blade."""
    views = [view for view in page.Views if view.isDerivedFrom("TechDraw::DrawViewPart")]
    deadline = time.monotonic() + _PATIENCE
    sheet_watcher().await_threads()
    while sheet_watcher().is_waiting() or not all(view.getVisibleEdges() for view in views):
        if time.monotonic() > deadline:
            raise TimeoutError("TechDraw did not finish the sheet's views.")
        time.sleep(0.005)
        QtWidgets.QApplication.processEvents()


def export_pdf(page: Any, path: str) -> None:
    import TechDrawGui  # slow to load

    show_page(page)
    wait_for_views(page)
    TechDrawGui.exportPageAsPdf(page, path)
