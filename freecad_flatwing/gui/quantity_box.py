"""FreeCAD's own quantity box, made safe for the way a shop writes numbers."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui

from ..core.design.parameters import Unit
from ..core.design.reading import ReadError, read
from .qt import QtCore, QtWidgets

_UNITS = {Unit.LENGTH: "mm", Unit.ANGLE: "deg", Unit.DENSITY: "kg/m^3", Unit.NONE: ""}
_ATTEMPTS = 100
_Event, _Qt = QtCore.QEvent, QtCore.Qt
# On these the box acts on its own reading of its text.
_FINAL_EVENTS = (_Event.FocusOut, _Event.Hide, _Event.Wheel, _Event.MouseButtonPress)
_FINAL_KEYS = (
    _Qt.Key_Return,
    _Qt.Key_Enter,
    _Qt.Key_Up,
    _Qt.Key_Down,
    _Qt.Key_PageUp,
    _Qt.Key_PageDown,
)


class QuantityBox(QtCore.QObject):
    """Its `value` is in Flatwing's units.

    FreeCAD takes "1 1/2 in" for 1, "5ft 10in" for 5 ft and, in English, "12,5" for 125. So what
    Flatwing can read, it reads itself; the rest, such as "2*pi", is left to FreeCAD.
    """

    def __init__(
        self, name: str, unit: Unit, value: float, on_edit: Callable[[], object] = lambda: None
    ) -> None:
        super().__init__()
        self.widget = _spin_box(name)
        self.widget.setProperty("unit", _UNITS[unit])
        self.widget.setProperty("singleStep", 0.01 if unit is Unit.NONE else 1.0)
        self.widget.setProperty("keyboardTracking", True)
        self._unit, self._on_edit = unit, on_edit
        self._one = FreeCAD.Units.Quantity(f"1 {_UNITS[unit]}")
        self.show(value)
        self.widget.installEventFilter(self)
        self.widget.findChild(QtWidgets.QLineEdit).textEdited.connect(self._typed)
        QtCore.QObject.connect(self.widget, QtCore.SIGNAL("valueChanged(double)"), self._changed)

    def show(self, value: float) -> None:
        self.value, self._has_own_reading = value, False
        self.widget.blockSignals(True)
        self.widget.setProperty("rawValue", value * self._one.Value)
        self.widget.blockSignals(False)
        self._shown = self.widget.text()
        self._shown_unit = (self._one * value).getUserPreferred()[1] / self._one.Value

    def eventFilter(self, _watched: Any, event: Any) -> bool:
        is_key = event.type() == _Event.KeyPress and event.key() in _FINAL_KEYS
        if (is_key or event.type() in _FINAL_EVENTS) and self._has_own_reading:
            self.show(self.value)
        return False

    def _typed(self, text: str) -> None:
        self._has_own_reading = False
        for unit, size in (
            (Unit.NONE, self._shown_unit),
            (self._unit, 1.0),
        ):  # with no unit, or one
            with suppress(ReadError):
                self.value, self._has_own_reading = read(text, unit) * size, True
                self._on_edit()
                return

    def _changed(self, raw: float) -> None:
        # The box reports its rounded text when it loses the focus: 71.448° must not become 71.45°.
        if not self._has_own_reading and self.widget.text() != self._shown:
            self.value, self._shown = raw / self._one.Value, self.widget.text()
            self._on_edit()


def _spin_box(name: str) -> Any:
    # FreeCAD can hand back the dead Python wrapper of an earlier box that had the same address.
    # The next box then has another.
    for _ in range(_ATTEMPTS):
        widget = FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox")
        with suppress(RuntimeError):
            widget.setObjectName(name)
            break
    return widget
