"""The user's place in FreeCAD: what is selected, what is in front, how a refusal is shown."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD
import FreeCADGui

from ..objects.feature import Feature, is_a
from ..objects.moldboard import Moldboard
from .qt import QtCore, QtWidgets


def current_moldboard() -> Any:
    """Return the moldboard of the selection, or of the page in front, or else the only one."""
    doc = FreeCAD.ActiveDocument
    if not doc:
        return None
    selected = FreeCADGui.Selection.getSelection()
    related = [other for obj in selected for other in (obj, *obj.OutListRecursive)]
    page = page_in_front()
    for candidates in (related, page.OutListRecursive if page else (), doc.Objects):
        boards = {obj.FullName: obj for obj in candidates if is_a(obj, Moldboard)}
        if len(boards) == 1:
            return boards.popitem()[1]
    return None


def window_area() -> Any:
    return FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)


def page_in(window: Any) -> Any:
    """Return the TechDraw page that a window shows, unless it has been deleted."""
    # `getPage` makes a new wrapper, which equals no other and outlives its page.
    shown = window.getPage() if hasattr(window, "getPage") else None
    return shown and shown.Document.getObject(shown.ID)


def has_window(page: Any) -> bool:
    windows = FreeCADGui.getDocument(page.Document.Name).mdiViewsOfType("TechDrawGui::MDIViewPage")
    return any(page_in(window) is page for window in windows)


def page_in_front() -> Any:
    return page_in(FreeCADGui.getMainWindow().getActiveWindow())


def followers(board: Any, proxy_class: type[Feature]) -> list[Any]:
    return [obj for obj in board.InList if is_a(obj, proxy_class)]


@contextmanager
def busy() -> Iterator[None]:
    """Show the waiting cursor, until the clicks that were made meanwhile have been delivered."""
    QtWidgets.QApplication.setOverrideCursor(QtCore.Qt.BusyCursor)
    try:
        yield
        FreeCADGui.updateGui()
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()


def is_busy() -> bool:
    cursor = QtWidgets.QApplication.overrideCursor()
    return bool(cursor and cursor.shape() == QtCore.Qt.BusyCursor)


@contextmanager
def same_workbench() -> Iterator[None]:
    """From 1.0, opening a page or a spreadsheet switches workbench, and takes our toolbar away."""
    name = FreeCADGui.activeWorkbench().name()
    yield
    FreeCADGui.updateGui()
    FreeCADGui.activateWorkbench(name)


def tell(text: str, is_warning: bool = True) -> None:
    """Show a message without blocking."""
    kind = QtWidgets.QMessageBox.Warning if is_warning else QtWidgets.QMessageBox.Information
    box = QtWidgets.QMessageBox(kind, "Flatwing", text, parent=FreeCADGui.getMainWindow())
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.setModal(is_warning)
    box.show()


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
