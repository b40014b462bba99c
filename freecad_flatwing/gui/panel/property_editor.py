"""Have FreeCAD's property editor read a moldboard's values as the design panel does.

Left to itself it takes "1 1/2 in" for 1 mm, "12,5" for 125 and "7 ga" for a weight, in silence.
"""

from __future__ import annotations

from contextlib import nullcontext, suppress
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ...core.design.parameters import Parameter
from ...core.design.reading import ReadError
from ...core.parts.assembly import PART_KINDS
from ...objects.feature import is_a
from ...objects.moldboard import Moldboard
from ...objects.parameters import ALL_ROWS, set_values, value_of
from ...objects.parts import show_parts
from ...objects.units import uses_inches
from ..application.feedback import show_message
from ..application.garbage import collector_paused
from ..application.undo import undo_step
from ..qt import QtCore, QtWidgets, translate
from ..widgets.number_format import NumberFormat

_Event, _Qt = QtCore.QEvent, QtCore.Qt
_STEPS = {_Qt.Key_Up: 1, _Qt.Key_Down: -1, _Qt.Key_PageUp: 10, _Qt.Key_PageDown: -10}
_FINAL_KEYS = (_Qt.Key_Return, _Qt.Key_Enter, _Qt.Key_Tab, _Qt.Key_Backtab)


class _TypingGuard(QtCore.QObject):
    """Blocks one editor's signals while the user types, then sets the value as we read it."""

    def __init__(self, box: Any, boards: list[Any], row: Parameter) -> None:
        super().__init__(box)
        self._boards, self._row = boards, row
        self._number_format = NumberFormat(uses_inches(boards[0].Document), boards[0].Material)
        self._shown = box.text()
        box.findChild(QtWidgets.QLineEdit).setValidator(None)  # in 0.20 it rejects letters
        box.setButtonSymbols(QtWidgets.QAbstractSpinBox.NoButtons)  # they may step by a yard
        box.installEventFilter(self)
        QtCore.QTimer.singleShot(0, _select_all)

    def eventFilter(self, box: Any, event: Any) -> bool:
        key = event.key() if event.type() == _Event.KeyPress else None
        if key in _STEPS or event.type() == _Event.Wheel:
            self._step(box, _STEPS[key] if key else round(event.angleDelta().y() / 120))
            return True
        if key == _Qt.Key_Escape:
            self._show(box)
        elif key in _FINAL_KEYS or event.type() == _Event.FocusOut:
            self._enter(box)
            box.blockSignals(key is not None)
        elif key is not None:
            box.blockSignals(event.text() != "=")
        return False

    def _enter(self, box: Any) -> None:
        if box.text() == self._shown:
            return
        try:
            self._set(self._number_format.read(box.text(), self._row))
        except ReadError as error:
            sentence = f"{self._row.title}: {error}."
            QtCore.QTimer.singleShot(0, lambda: show_message(sentence))
        self._show(box)

    def _step(self, box: Any, steps: int) -> None:
        self._enter(box)
        self._set(
            self._number_format.stepped(value_of(self._boards[0], self._row), steps, self._row)
        )
        self._show(box)
        box.selectAll()

    def _set(self, value: float) -> None:
        # FreeCAD's editor has usually opened an undo step already.
        own_step = undo_step(self._boards[0].Document, translate("Flatwing", "Edit moldboard"))
        with nullcontext() if FreeCAD.getActiveTransaction() else own_step:
            for board in self._boards:
                set_values(board, {self._row.name: value})
                if any(self._row.name in kind.off for kind in PART_KINDS):
                    show_parts(board)
                board.Document.recompute()

    def _show(self, box: Any) -> None:
        box.blockSignals(True)
        box.setProperty("rawValue", getattr(self._boards[0], self._row.name).Value)
        self._shown = box.text()


def _select_all() -> None:
    """Select the shown unit too, which may be yards, so that typing a number replaces it."""
    if isinstance(box := QtWidgets.QApplication.focusWidget(), QtWidgets.QAbstractSpinBox):
        box.selectAll()


@collector_paused()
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


@collector_paused()
def _on_focus(*_widgets: Any) -> None:
    with suppress(RuntimeError):  # PySide may hand over the dead wrapper of an earlier widget
        box = QtWidgets.QApplication.focusWidget()
        if not (box and box.inherits("Gui::QuantitySpinBox")) or box.property("flatwing"):
            return
        # The editor shows a link with the properties of its original.
        boards = [obj.getLinkedObject() for obj in FreeCADGui.Selection.getSelection()]
        are_ours = boards and all(is_a(obj, Moldboard) for obj in boards)
        if are_ours and (row := ALL_ROWS.get(edited_property())) and not box.isReadOnly():
            box.setProperty("flatwing", True)
            _TypingGuard(box, boards, row)


@cache
def guard_property_editor() -> None:
    QtWidgets.QApplication.instance().focusChanged.connect(_on_focus)
