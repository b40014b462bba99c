"""The design panel's editors, one for each kind of parameter."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import FreeCADGui

from ..core.design.parameters import Parameter, Unit
from ..core.design.table import MAX_JOINTS
from ..objects.feature import number
from .qt import QtWidgets, translate
from .quantity_box import QuantityBox
from .widgets import choice_box

OnEdit = Callable[[str, Any], object]  # given the property's name and its new value

WING_COUNT = Parameter("WingCount", 1.0, "Number of wings a side", "Wings", low=1, high=MAX_JOINTS)


class Field:
    def __init__(self, row: Parameter, widget: Any) -> None:
        self.row, self.widget = row, widget
        self.label = QtWidgets.QLabel(f"{translate('Flatwing', row.label)} {row.symbol}".strip())
        widget.setObjectName(row.name)
        widget.setSizePolicy(
            QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed
        )  # docks are narrow
        widget.setToolTip(translate("App::Property", row.tooltip))

    def show(self, board: Any) -> None:
        """Show the property's present value."""
        raise NotImplementedError

    def set_visible(self, visible: bool) -> None:
        self.label.setVisible(visible)
        self.widget.setVisible(visible)


class _Number(Field):
    def __init__(self, row: Parameter, board: Any, on_edit: OnEdit) -> None:
        self._box = QuantityBox(row.name, row.unit, 0.0, lambda: on_edit(row.name, self._box.value))
        super().__init__(row, self._box.widget)
        if row.unit is Unit.LENGTH and row.group == "Blade":
            self.widget.setProperty("singleStep", 10.0)
        self._binding = FreeCADGui.ExpressionBinding(self.widget)
        self._binding.bind(board, row.name)

    def show(self, board: Any) -> None:
        if (value := number(board, self.row.name, self.row.unit)) != self._box.value:
            self._box.show(value)


class _Count(Field):
    def __init__(self, row: Parameter, on_edit: OnEdit) -> None:
        super().__init__(
            row,
            QtWidgets.QSpinBox(minimum=int(row.low), maximum=int(row.high), keyboardTracking=False),
        )
        self.widget.valueChanged.connect(lambda count: on_edit(row.name, count))

    def show(self, board: Any) -> None:
        self.widget.blockSignals(True)
        self.widget.setValue(board.WingCount)
        self.widget.blockSignals(False)


class _Choice(Field):
    def __init__(self, row: Parameter, on_edit: OnEdit) -> None:
        super().__init__(
            row, choice_box(row.name, {key: translate("Flatwing", key) for key in row.choices}, "")
        )
        self.widget.activated.connect(lambda _index: on_edit(row.name, self.widget.currentData()))

    def show(self, board: Any) -> None:
        self.widget.setCurrentIndex(self.widget.findData(getattr(board, self.row.name)))


class _Switch(Field):
    def __init__(self, row: Parameter, on_edit: OnEdit) -> None:
        super().__init__(row, QtWidgets.QCheckBox())
        self.widget.clicked.connect(lambda *_: on_edit(row.name, self.widget.isChecked()))

    def show(self, board: Any) -> None:
        self.widget.setChecked(getattr(board, self.row.name))


def field_for(row: Parameter, board: Any, on_edit: OnEdit) -> Field:
    if row is WING_COUNT:
        return _Count(row, on_edit)
    if row.is_number:
        return _Number(row, board, on_edit)
    return (_Choice if row.choices else _Switch)(row, on_edit)
