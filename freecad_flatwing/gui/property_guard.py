"""Have FreeCAD's property editor read a moldboard's values as the design panel does.

Left to itself it takes "1 1/2 in" for 1 mm, "12,5" for 125 and "7 ga" for a weight, in silence.
"""

from __future__ import annotations

from contextlib import suppress
from functools import cache
from typing import Any

import FreeCADGui

from ..core.design.materials import is_stainless
from ..core.design.parameters import Parameter
from ..core.design.reading import ReadError
from ..objects.feature import is_a
from ..objects.moldboard import Moldboard
from ..objects.parameters import ALL_ROWS, set_values
from ..objects.units import uses_inches
from .interaction import tell
from .qt import QtCore, QtWidgets
from .typed import Shop

_Event, _Qt = QtCore.QEvent, QtCore.Qt
_STEP_KEYS = (_Qt.Key_Up, _Qt.Key_Down, _Qt.Key_PageUp, _Qt.Key_PageDown)
_FINAL_KEYS = (_Qt.Key_Return, _Qt.Key_Enter, _Qt.Key_Tab, _Qt.Key_Backtab, *_STEP_KEYS)


class _Guard(QtCore.QObject):
    """Mutes one editor while the user types, and then sets the property from our own reading."""

    def __init__(self, box: Any, boards: list[Any], row: Parameter) -> None:
        super().__init__(box)
        self._boards, self._row = boards, row
        self._shown = box.text()
        box.findChild(QtWidgets.QLineEdit).setValidator(None)  # 0.20's swallows letters
        box.installEventFilter(self)
        QtCore.QTimer.singleShot(0, _select_all)

    def eventFilter(self, box: Any, event: Any) -> bool:
        is_key = event.type() == _Event.KeyPress
        if (is_key and event.key() in _FINAL_KEYS) or event.type() == _Event.FocusOut:
            if box.text() != self._shown:
                self._enter(box)
            box.blockSignals(is_key and event.key() not in _STEP_KEYS)
        elif is_key:
            box.blockSignals(event.text() != "=")
        return False

    def _enter(self, box: Any) -> None:
        row, first = self._row, self._boards[0]
        try:
            value = Shop(uses_inches(first.Document), is_stainless(first.Material)).read(
                box.text(), row
            )
        except ReadError as error:
            sentence = f"{row.title}: {error}."
            QtCore.QTimer.singleShot(0, lambda: tell(sentence))
        else:
            for board in self._boards:
                set_values(board, {row.name: value})
                board.Document.recompute()
        box.blockSignals(True)
        box.setProperty("rawValue", getattr(first, row.name).Value)
        self._shown = box.text()


def _select_all() -> None:
    """Select the unit too, which may be yards: a bare number is in the shop's."""
    if isinstance(box := QtWidgets.QApplication.focusWidget(), QtWidgets.QAbstractSpinBox):
        box.selectAll()


def edited_property() -> str:
    """Return the name of the property that is open in the property editor, or ""."""
    focus = QtWidgets.QApplication.focusWidget()
    # Not by walking up from the focus: PySide drops a widget's wrapper along with its parent's.
    for view in QtWidgets.QApplication.allWidgets() if focus else ():
        is_tree = isinstance(view, QtWidgets.QTreeView)
        if (
            is_tree
            and view.inherits("Gui::PropertyEditor::PropertyEditor")
            and view.isAncestorOf(focus)
        ):
            index = view.currentIndex()
            return str(index.sibling(index.row(), 0).data()).replace(" ", "")
    return ""


def _on_focus(*_widgets: Any) -> None:
    with suppress(RuntimeError):  # PySide may hand over the dead wrapper of an earlier widget
        box = QtWidgets.QApplication.focusWidget()
        if not (box and box.inherits("Gui::QuantitySpinBox")) or box.property("flatwing"):
            return
        boards = FreeCADGui.Selection.getSelection()
        are_ours = boards and all(is_a(obj, Moldboard) for obj in boards)
        if are_ours and (row := ALL_ROWS.get(edited_property())) and not box.isReadOnly():
            box.setProperty("flatwing", True)
            _Guard(box, boards, row)


@cache
def guard_property_editor() -> None:
    QtWidgets.QApplication.instance().focusChanged.connect(_on_focus)
