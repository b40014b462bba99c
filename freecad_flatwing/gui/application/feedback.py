"""Tell the user what is going on: a message box, or the waiting cursor."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCADGui

from ..qt import QtCore, QtWidgets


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


def show_message(text: str, is_warning: bool = True) -> None:
    """Show a message without blocking."""
    kind = QtWidgets.QMessageBox.Warning if is_warning else QtWidgets.QMessageBox.Information
    box = QtWidgets.QMessageBox(kind, "Flatwing", text, parent=FreeCADGui.getMainWindow())
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.setModal(is_warning)
    box.show()
