"""Have FreeCAD's property editor read a moldboard's values as the design panel does.

Left to itself it takes "1 1/2 in" for 1 mm, "12,5" for 125 and "7 ga" for a weight, in silence.
"""

from __future__ import annotations

from contextlib import suppress
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ..core.design.materials import is_stainless
from ..core.design.parameters import Parameter
from ..core.design.reading import ReadError
from ..objects.feature import is_a
from ..objects.moldboard import Moldboard
from ..objects.parameters import ALL_ROWS
from ..objects.units import uses_inches
from .interaction import tell
from .qt import QtCore, QtWidgets
from .typed import FREECAD_UNITS, Shop

_Event, _Qt = QtCore.QEvent, QtCore.Qt
_FINAL_KEYS = (
    _Qt.Key_Return,
    _Qt.Key_Enter,
    _Qt.Key_Tab,
    _Qt.Key_Backtab,
    _Qt.Key_Up,
    _Qt.Key_Down,
)


class _Guard(QtCore.QObject):
    """Watches one editor. It gives the editor our reading just before that acts on its own."""

    def __init__(self, box: Any, row: Parameter, shop: Shop) -> None:
        super().__init__(box)
        self._box, self._row, self._shop = box, row, shop
        self._before, self._typed = box.property("rawValue"), ""
        line = box.findChild(QtWidgets.QLineEdit)
        line.textEdited.connect(self._note)
        box.installEventFilter(self)
        self._selector = QtCore.QTimer(self, singleShot=True, interval=0)
        self._selector.timeout.connect(line.selectAll)  # the unit too, which may be yards
        self._selector.start()

    def _note(self, text: str) -> None:
        self._typed = text

    def eventFilter(self, _watched: Any, event: Any) -> bool:
        is_final = event.type() == _Event.KeyPress and event.key() in _FINAL_KEYS
        if self._typed and (is_final or event.type() == _Event.FocusOut):
            text, self._typed = self._typed, ""
            try:
                one = FreeCAD.Units.Quantity(f"1 {FREECAD_UNITS[self._row.unit]}").Value
                value = self._shop.read(text, self._row) * one
            except ReadError as error:
                value, sentence = self._before, f"{self._row.title}: {error}."
                QtCore.QTimer.singleShot(0, lambda: tell(sentence))
            self._box.setProperty("rawValue", value)
        return False


def edited_property(widget: Any) -> str:
    """Return the name of the property that a widget of the property editor edits, or ""."""
    view = widget
    while view and not view.inherits("Gui::PropertyEditor::PropertyEditor"):
        view = view.parent()
    if not view:
        return ""
    index = view.currentIndex()
    return str(index.sibling(index.row(), 0).data()).replace(" ", "")


def _on_focus(*_widgets: Any) -> None:
    with suppress(RuntimeError):  # PySide may hand over the dead wrapper of an earlier widget
        box = QtWidgets.QApplication.focusWidget()
        if not (box and box.inherits("Gui::QuantitySpinBox")) or box.property("flatwing"):
            return
        boards = [obj for obj in FreeCADGui.Selection.getSelection() if is_a(obj, Moldboard)]
        if boards and (row := ALL_ROWS.get(edited_property(box))) and row.unit in FREECAD_UNITS:
            box.setProperty("flatwing", True)
            _Guard(
                box, row, Shop(uses_inches(boards[0].Document), is_stainless(boards[0].Material))
            )


@cache
def guard_property_editor() -> None:
    QtWidgets.QApplication.instance().focusChanged.connect(_on_focus)
