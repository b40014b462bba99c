"""FreeCAD's windows: which page each shows, the 3D view's camera, and the active workbench."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD
import FreeCADGui

from ...objects.sheet.techdraw import RELEASE
from ..qt import QtWidgets


def window_area() -> Any:
    return FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)


def page_in(window: Any) -> Any:
    """Return the TechDraw page that a window shows, unless it has been deleted."""
    # `getPage` makes a new wrapper, which equals no other and outlives its page.
    shown = window.getPage() if hasattr(window, "getPage") else None
    return shown and shown.Document.getObject(shown.ID)


def has_window(page: Any) -> bool:
    windows = FreeCADGui.getDocument(page.Document.Name).mdiViewsOfType("TechDrawGui::MDIViewPage")
    if RELEASE == (1, 0):
        # That list keeps a closed window until Qt deletes it, and by then its page may be freed.
        # The main window's list does not, but lacks a window that is undocked, which 1.1 allows.
        windows = FreeCADGui.getMainWindow().getWindows()
    return any(page_in(window) is page for window in windows)


def page_in_front() -> Any:
    return page_in(FreeCADGui.getMainWindow().getActiveWindow())


@contextmanager
def same_workbench() -> Iterator[None]:
    """Return to the present workbench afterward. From 1.0, opening a page or a table leaves it."""
    name = FreeCADGui.activeWorkbench().name()
    yield
    FreeCADGui.updateGui()
    FreeCADGui.activateWorkbench(name)


def show_all(doc: Any) -> None:
    """Look at the whole document from the front, above and to the right."""
    for view in FreeCADGui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")[:1]:
        turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 25) * FreeCAD.Rotation(
            FreeCAD.Vector(1, 0, 0), 62
        )
        was_animated = view.isAnimationEnabled()
        view.setAnimationEnabled(False)  # or the fit is taken halfway through the turn
        view.setCameraOrientation(turn.Q)
        view.fitAll()
        view.setAnimationEnabled(was_animated)
