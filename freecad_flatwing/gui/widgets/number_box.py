"""A spin box for numbers as a shop writes them.

FreeCAD's own shows 72 in as 2 yd, takes the next bare number for yards, reads "1 1/2 in" as 1 and
"7 ga" as grams, and rounds a value that it only showed.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ...core.design.parameters import Parameter
from ...core.design.reading import ReadError
from ..qt import QtCore, QtGui, QtWidgets
from .number_format import NumberFormat
from .wheel import wheel_only_in_focus

_Qt, _Box = QtCore.Qt, QtWidgets.QAbstractSpinBox


class NumberBox(QtWidgets.QAbstractSpinBox):
    """Its `value` is in Flatwing's unit. While its text cannot be read, `problem` says why."""

    on_typing: Callable[[float | None], object] | None = None  # None for text that is no value yet
    on_entered: Callable[[float], object] | None = None
    on_formula: Callable[[Any], object] | None = None  # given the key event
    zero_steps_from = 0.0  # where the arrows start while the value is 0

    def __init__(self, row: Parameter, number_format: NumberFormat, value: float) -> None:
        super().__init__()
        self.setObjectName(row.name)
        wheel_only_in_focus(self)
        self.row, self.number_format = row, number_format
        self.value, self.problem, self.is_typing = value, "", False
        self._hint = ""
        self.lineEdit().textEdited.connect(self._typed)
        self.display(value)

    def display(self, value: float, hint: str = "") -> None:
        """Show a value, unless the user is typing. If the value is 0, show the hint in gray."""
        if self.is_typing or self.problem:
            return
        self.value, self._hint = value, hint
        text = "" if hint and not value else self.number_format.text(value, self.row)
        self.lineEdit().setPlaceholderText(hint)
        if text != self.text():
            self.lineEdit().setText(text)

    def forget_typing(self) -> None:
        self.problem, self.is_typing = "", False

    def enter(self) -> None:
        """Take the typed text. If it cannot be read, the value from before the typing stands."""
        if not self.is_typing:
            return
        self.is_typing = False
        try:
            self.display(self.number_format.read(self.text(), self.row), self._hint)
        except ReadError as error:
            self.problem = f"{self.row.title}: {error}."
        if self.on_entered:
            self.on_entered(self.value)

    def _typed(self, text: str) -> None:
        self.problem, self.is_typing, value = "", True, None
        with suppress(ReadError):
            value = self.number_format.read(text, self.row)
        if self.on_typing:
            self.on_typing(value)

    def stepEnabled(self) -> Any:
        return _Box.StepNone if self.isReadOnly() else _Box.StepUpEnabled | _Box.StepDownEnabled

    def stepBy(self, steps: int) -> None:
        self.enter()
        self.forget_typing()
        value = self.number_format.stepped(self.value or self.zero_steps_from, steps, self.row)
        self.display(round(value) if self.row.is_count else value, self._hint)
        if self.on_entered:
            self.on_entered(self.value)

    def validate(self, text: str, position: int) -> Any:
        return QtGui.QValidator.Acceptable, text, position

    def keyPressEvent(self, event: Any) -> None:
        if event.text() == "=" and self.on_formula:
            self.forget_typing()
            self.on_formula(event)
        elif event.key() in (_Qt.Key_Return, _Qt.Key_Enter) and self.is_typing and self.on_entered:
            self.enter()  # and the next Enter presses OK
            self.selectAll()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: Any) -> None:
        if event.reason() not in (_Qt.ActiveWindowFocusReason, _Qt.PopupFocusReason):
            self.enter()
        super().focusOutEvent(event)
