"""Parts that the dialogs share."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui

from ..core.parameters import Unit
from .qt import QtCore, QtGui, QtWidgets

_ATTEMPTS = 100
_UNITS = {Unit.LENGTH: "mm", Unit.ANGLE: "deg", Unit.DENSITY: "kg/m^3", Unit.NONE: ""}


def _spin_box(name: str) -> Any:
    # FreeCAD can hand back the dead Python wrapper of an earlier box that had the same address.
    # The next box then has another.
    for _ in range(_ATTEMPTS):
        widget = FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox")
        with suppress(RuntimeError):
            widget.setObjectName(name)
            break
    return widget


class QuantityBox:
    """FreeCAD's own quantity box, read and written in Flatwing's units."""

    def __init__(
        self, name: str, unit: Unit, value: float, on_edit: Callable[[], object] = lambda: None
    ) -> None:
        self.widget = _spin_box(name)
        self.widget.setProperty("unit", _UNITS[unit])
        self.widget.setProperty("singleStep", 0.01 if unit is Unit.NONE else 1.0)
        self.widget.setProperty("keyboardTracking", True)
        self._factor = FreeCAD.Units.Quantity(f"1 {_UNITS[unit]}").Value
        self._on_edit = on_edit
        self.show(value)
        QtCore.QObject.connect(self.widget, QtCore.SIGNAL("valueChanged(double)"), self._changed)

    def show(self, value: float) -> None:
        self.value = value
        self.widget.blockSignals(True)
        self.widget.setProperty("rawValue", value * self._factor)
        self.widget.blockSignals(False)
        self._shown = self.widget.text()

    def _changed(self, raw: float) -> None:
        # The box reports its rounded text when it loses the focus: 71.448° must not become 71.45°.
        if self.widget.text() != self._shown:
            self.value, self._shown = raw / self._factor, self.widget.text()
            self._on_edit()


class MessageLabel(QtWidgets.QLabel):
    """A refusal, in colors that read the same in a light or a dark theme."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("Refusal")
        self.setWordWrap(True)
        self.setTextFormat(QtCore.Qt.PlainText)
        self.setStyleSheet(
            "QLabel { color: #7a1010; background: #ffe4e0; border-radius: 3px; padding: 4px; }"
        )
        self.hide()

    def say(self, text: str) -> None:
        self.setText(text)
        self.setVisible(bool(text))


class Dialog(QtWidgets.QDialog):
    """A form with OK and Cancel, which stays open to show a refusal."""

    def __init__(self, title: str) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(title)
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self.form, self.message = QtWidgets.QFormLayout(), MessageLabel()
        buttons = QtWidgets.QDialogButtonBox(
            QtWidgets.QDialogButtonBox.Ok | QtWidgets.QDialogButtonBox.Cancel
        )
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QtWidgets.QVBoxLayout(self)
        layout.addLayout(self.form)
        layout.addWidget(self.message)
        layout.addWidget(buttons)


def choice_box(name: str, choices: dict[str, str], current: str) -> Any:
    """Return a combo box that shows each choice's text and holds its key."""
    box = QtWidgets.QComboBox()
    box.setObjectName(name)
    box.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    for key, text in choices.items():
        box.addItem(text, key)
    box.setCurrentIndex(max(box.findData(current), 0))
    return box


def ink_of(widget: Any) -> Any:
    """Return the theme's text color. A style sheet sets it on labels, not on plain widgets."""
    label = QtWidgets.QLabel(widget)
    label.ensurePolished()
    color = label.palette().color(QtGui.QPalette.WindowText)
    label.setParent(None)
    return color
