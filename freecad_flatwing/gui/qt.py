"""Qt as every FreeCAD release offers it, and the marks for its translation tools."""

from __future__ import annotations

from PySide import QtCore, QtGui, QtSvg

from ..text import QT_TRANSLATE_NOOP, translate, translators

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui
    QtWidgets = QtGui

__all__ = ["QT_TRANSLATE_NOOP", "QtCore", "QtGui", "QtSvg", "QtWidgets", "translate"]

translators.append(lambda context, text: str(QtCore.QCoreApplication.translate(context, text)))
