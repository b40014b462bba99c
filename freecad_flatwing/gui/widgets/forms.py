"""What the forms have in common: a label for errors, a base for dialogs, and a combo box."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from ...core.design.parameters import Parameter
from ..qt import QtCore, QtGui, QtWidgets
from .number_box import NumberBox
from .number_format import NumberFormat
from .wheel import wheel_only_in_focus

# Of the text and its ground. They read the same in a light or a dark theme.
REFUSAL_COLORS = "color: #7a1010; background: #ffe4e0; border-radius: 3px;"
_WARNING_COLORS = "color: #3d3200; background: #fff6cc; border-radius: 3px;"
_BUTTON_MARGINS = 24  # in pixels, on both sides of a button's text together


class MessageLabel(QtWidgets.QLabel):
    """A refusal in red, or a warning in yellow."""

    def __init__(self, is_warning: bool = False) -> None:
        super().__init__()
        self.setObjectName("Warning" if is_warning else "Refusal")
        self.setWordWrap(True)
        self.setTextFormat(QtCore.Qt.PlainText)
        colors = _WARNING_COLORS if is_warning else REFUSAL_COLORS
        self.setStyleSheet(f"QLabel {{ {colors} padding: 4px; }}")
        self.hide()

    def say(self, text: str) -> None:
        self.setText(text)
        self.setVisible(bool(text))


class WrappingButton(QtWidgets.QPushButton):
    """A button that breaks its caption into lines, and is hidden while it has none."""

    def __init__(self, name: str) -> None:
        super().__init__(objectName=name, visible=False)
        self.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self._caption = ""

    def set_caption(self, caption: str) -> None:
        self._caption = caption
        self._wrap()
        self.setVisible(bool(caption))

    def resizeEvent(self, _event: Any) -> None:
        self._wrap()

    def _wrap(self) -> None:
        room, lines = self.width() - _BUTTON_MARGINS, self._caption.split(" ")[:1]
        for word in self._caption.split(" ")[1:]:
            if self.fontMetrics().horizontalAdvance(longer := f"{lines[-1]} {word}") <= room:
                lines[-1] = longer
            else:
                lines.append(word)
        self.setText("\n".join(lines))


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
        self._numbers: list[NumberBox] = []

    def add_number(self, row: Parameter, number_format: NumberFormat, value: float) -> NumberBox:
        self._numbers.append(box := NumberBox(row, number_format, value))
        box.setMinimumWidth(120)
        self.form.addRow(row.title, box)
        return box

    def has_numbers(self) -> bool:
        """Apply what has been typed, and return whether all of it can be read. If not, say why."""
        for box in self._numbers:
            box.enter()
        self.message.say(" ".join(box.problem for box in self._numbers if box.isEnabled()).strip())
        return not self.message.text()


def choice_box(name: str, choices: dict[str, str], current: str, editable: bool = False) -> Any:
    """Return a combo box that shows each choice's text and holds its key."""
    box = QtWidgets.QComboBox()
    box.setObjectName(name)
    box.setEditable(editable)  # first, since it resets the focus policy
    wheel_only_in_focus(box)
    box.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    for key, text in choices.items():
        box.addItem(text, key)
    box.setCurrentIndex(max(box.findData(current), 0))
    return box


def column_in(parent: Any, *widgets: Any, margin: int = 0) -> Any:
    column = QtWidgets.QVBoxLayout(parent)
    column.setContentsMargins(margin, margin, margin, margin)
    column.setSpacing(3)
    for widget in widgets:
        column.addWidget(widget)
    return column


def text_color_of(widget: Any) -> Any:
    """Return the theme's text color. A style sheet sets it on labels, not on plain widgets."""
    label = QtWidgets.QLabel(widget)
    label.ensurePolished()
    color = label.palette().color(QtGui.QPalette.WindowText)
    label.setParent(None)
    return color
