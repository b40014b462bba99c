"""Open FreeCAD's expression editor from our own number box.

Only FreeCAD's quantity box can open it, so a hidden one is made and sent the = key.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import FreeCADGui

from ..qt import QtCore, QtGui, QtWidgets, translate
from ..widgets.number_box import NumberBox
from ..widgets.number_format import FREECAD_UNITS

_ATTEMPTS = 100


class ExpressionButton:
    """Gives a box the f(x) button and the = key of FreeCAD's own."""

    def __init__(self, box: NumberBox, board: Any) -> None:
        self._box, self._board = box, board
        self._opener: Any = None
        self._button = box.lineEdit().addAction(QtGui.QIcon(), QtWidgets.QLineEdit.TrailingPosition)
        self._button.triggered.connect(lambda *_: self._open())
        box.on_formula = lambda _event: self._open()
        self._shown: str | None = None

    def show(self, expression: str) -> None:
        if expression != self._shown:
            self._shown = expression
            name = "bound-expression" if expression else "bound-expression-unset"
            self._button.setIcon(QtGui.QIcon(f":/icons/{name}.svg"))
            self._button.setToolTip(expression or translate("Flatwing", "Enter an expression (=)"))

    def _open(self) -> None:
        if not self._opener:
            self._opener = _quantity_box()
            self._opener.setParent(self._box)  # which leaves it hidden
            self._opener.setProperty("unit", FREECAD_UNITS.get(self._box.row.unit, ""))
            self._binding = FreeCADGui.ExpressionBinding(self._opener)
            self._binding.bind(self._board, self._box.row.name)
        self._opener.resize(self._box.size())
        key = QtGui.QKeyEvent(
            QtCore.QEvent.KeyPress, QtCore.Qt.Key_Equal, QtCore.Qt.NoModifier, "="
        )
        QtWidgets.QApplication.sendEvent(self._opener, key)


def _quantity_box() -> Any:
    # FreeCAD can hand back the dead Python wrapper of an earlier box that had the same address.
    # The next box then has another.
    for _ in range(_ATTEMPTS):
        widget = FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox")
        with suppress(RuntimeError):
            widget.setObjectName("Formula")
            break
    return widget
