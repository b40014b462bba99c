"""Qt as every FreeCAD release offers it, and the marks for its translation tools."""

from __future__ import annotations

from PySide import QtCore, QtGui, QtSvg

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui
    QtWidgets = QtGui

__all__ = ["QT_TRANSLATE_NOOP", "QtCore", "QtGui", "QtSvg", "QtWidgets", "translate"]


def translate(context: str, text: str) -> str:
    return str(QtCore.QCoreApplication.translate(context, text))


def QT_TRANSLATE_NOOP(_context: str, text: str) -> str:
    """Mark a text that is translated where it is shown."""
    return text
