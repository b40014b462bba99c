"""What a drawing sheet needs from the GUI: its look, its window and its PDF."""

from __future__ import annotations

import time
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ..objects.feature import is_a
from ..objects.sheet.canvas import FONT
from ..objects.sheet.items import Legend
from .qt import QtCore, QtWidgets

_PATIENCE = 120.0  # seconds


def style_items(items: list[Any]) -> None:
    for item in items:
        view = item.ViewObject
        if item.isDerivedFrom("TechDraw::DrawViewDimension"):
            view.Font, view.Fontsize, view.LineWidth = FONT, 3.8, 0.18
            if item.Type == "Radius":
                view.RenderingExtent = "Reduced"  # a long radius would run across the other views
            if hasattr(view, "Arrowsize"):
                view.Arrowsize = 2.5
        elif item.isDerivedFrom("TechDraw::DrawViewPart"):
            view.LineWidth, view.ArcCenterMarks = (
                0.25 if item.FlatwingRole == "Blank" else 0.35,
                False,
            )


class _ViewWatcher:
    """Brings a legend along as its view is dragged, since TechDraw recomputes nothing then."""

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name in ("X", "Y") and not (obj.Document.Transacting or obj.Document.Restoring):
            for legend in obj.InList:
                if is_a(legend, Legend) and getattr(legend, name) != getattr(obj, name):
                    setattr(legend, name, getattr(obj, name))


@cache
def watch_views() -> None:
    FreeCAD.addDocumentObserver(_ViewWatcher())


def show_page(page: Any) -> None:
    page.ViewObject.doubleClicked()
    FreeCADGui.updateGui()
    FreeCADGui.SendMsgToActiveView("ViewFit")


def wait_for_views(page: Any) -> None:
    """Return once every view has its edges: from 1.0, TechDraw finds them in other threads."""
    views = [view for view in page.Views if view.isDerivedFrom("TechDraw::DrawViewPart")]
    pool, deadline = QtCore.QThreadPool.globalInstance(), time.monotonic() + _PATIENCE
    quiet_rounds = 0
    while quiet_rounds < 3:  # the end of one thread starts the next, through the event loop
        if time.monotonic() > deadline:
            raise TimeoutError("TechDraw did not finish the sheet's views.")
        is_idle = pool.activeThreadCount() == 0
        pool.waitForDone(50)
        QtWidgets.QApplication.processEvents()
        quiet_rounds = (
            quiet_rounds + 1 if is_idle and all(view.getVisibleEdges() for view in views) else 0
        )


def export_pdf(page: Any, path: str) -> None:
    import TechDrawGui  # slow to load

    show_page(page)
    wait_for_views(page)
    TechDrawGui.exportPageAsPdf(page, path)
