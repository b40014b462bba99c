"""The design panel's editors, one for each kind of parameter."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Protocol

from ...core.blade.stock import METRIC_SHEETS, US_SHEETS
from ...core.design.materials import MATERIALS
from ...core.design.parameters import Parameter
from ...core.design.units import FOOT
from ...core.parts.assembly import PART_KINDS, kind_named
from ...core.parts.kind import PartKind
from ...objects.parameters import ALL_ROWS, value_of
from ..qt import QT_TRANSLATE_NOOP, QtWidgets, translate
from ..widgets.forms import choice_box
from ..widgets.number_box import NumberBox
from ..widgets.number_format import NumberFormat
from .expression_button import ExpressionButton

# These fields stand for several parameters each.
STOCK = Parameter(
    "Stock",
    "",
    QT_TRANSLATE_NOOP("Flatwing", "Stock"),
    QT_TRANSLATE_NOOP(
        "App::Property", "The plate to cut from. Give any other size on the Shop tab"
    ),
    "",
)
_PART_SWITCHES = [
    Parameter(f"Has{kind.key}", False, kind.label, kind.help, "") for kind in PART_KINDS
]
ROWS = ALL_ROWS | {row.name: row for row in (STOCK, *_PART_SWITCHES)}
_RESULT_OF = {"TargetHeight": "Height", "TargetCuttingAngle": "CuttingAngle"}


class FieldListener(Protocol):
    """What the fields report the user's edits to: the design panel."""

    board: Any

    def preview(self, name: str, value: float | None) -> None:
        """A value is being typed."""

    def assign(self, values: Mapping[str, Any]) -> None:
        """Values have been entered or chosen."""

    def switch(self, kind: PartKind, is_on: bool) -> None:
        """A kind of part has been ticked."""


class Field:
    """The label and the widget for one parameter."""

    problem = ""  # why its text cannot be read

    def __init__(self, row: Parameter, widget: Any) -> None:
        self.row, self.widget = row, widget
        self.label = QtWidgets.QLabel(f"{row.title} {row.symbol}".strip())
        widget.setObjectName(row.name)
        policy = QtWidgets.QSizePolicy
        widget.setSizePolicy(policy.Ignored, policy.Fixed)  # docks are narrow
        widget.setToolTip(translate("App::Property", row.help))

    def show(self, board: Any, number_format: NumberFormat) -> None:
        """Show the property's present value."""
        raise NotImplementedError

    def enter(self) -> None:
        """Apply what has been typed, as the Enter key would."""

    def forget_typing(self) -> None:
        """Let the next value shown replace what has been typed."""

    def set_visible(self, visible: bool) -> None:
        if self.widget.isHidden() == visible:
            self.label.setVisible(visible)
            self.widget.setVisible(visible)


class _NumberField(Field):
    def __init__(self, row: Parameter, listener: FieldListener) -> None:
        self._box = box = NumberBox(row, NumberFormat(), 0)
        super().__init__(row, box)
        box.on_typing = lambda value: listener.preview(row.name, value)
        box.on_entered = lambda value: listener.assign({row.name: value})
        self._formula = None if row.is_count else ExpressionButton(box, listener.board)

    @property
    def problem(self) -> str:  # type: ignore[override]
        return self._box.problem

    def enter(self) -> None:
        self._box.enter()

    def forget_typing(self) -> None:
        self._box.forget_typing()

    def show(self, board: Any, number_format: NumberFormat) -> None:
        name, box = self.row.name, self._box
        expression = dict(board.ExpressionEngine).get(name, "")
        is_locked = bool(expression) or "ReadOnly" in board.getEditorMode(name)
        if box.isReadOnly() != is_locked:
            box.setReadOnly(is_locked)
            box.lineEdit().setStyleSheet("color: gray; font-style: italic" if is_locked else "")
        if self._formula:
            self._formula.show(expression)
        # A target that is not set shows the blade's actual value, in gray.
        hint = (
            number_format.text(getattr(board, _RESULT_OF[name]).Value, self.row)
            if name in _RESULT_OF
            else ""
        )
        box.number_format = number_format
        box.display(value_of(board, self.row), hint)


class _ChoiceField(Field):
    def __init__(self, row: Parameter, listener: FieldListener) -> None:
        box = choice_box(row.name, {key: translate("Flatwing", key) for key in row.choices}, "")
        super().__init__(row, box)
        box.activated.connect(lambda _index: listener.assign({row.name: box.currentData()}))

    def show(self, board: Any, _number_format: NumberFormat) -> None:
        self.widget.setCurrentIndex(self.widget.findData(getattr(board, self.row.name)))


class _SwitchField(Field):
    def __init__(self, row: Parameter, listener: FieldListener) -> None:
        super().__init__(row, QtWidgets.QCheckBox())
        self.widget.clicked.connect(lambda *_: listener.assign({row.name: self.widget.isChecked()}))

    def show(self, board: Any, _number_format: NumberFormat) -> None:
        self.widget.setChecked(getattr(board, self.row.name))


class _PartSwitchField(Field):
    def __init__(self, row: Parameter, listener: FieldListener) -> None:
        super().__init__(row, QtWidgets.QCheckBox())
        self.label.setStyleSheet("font-weight: bold")
        self._kind = kind_named(row.name.removeprefix("Has"))
        self.widget.clicked.connect(lambda *_: listener.switch(self._kind, self.widget.isChecked()))

    def show(self, board: Any, _number_format: NumberFormat) -> None:
        self.widget.setChecked(any(value_of(board, ROWS[name]) for name in self._kind.off))


class _MaterialField(Field):
    def __init__(self, row: Parameter, listener: FieldListener) -> None:
        names = ["", *(material.name for material in MATERIALS)]
        box = choice_box(row.name, {name: name for name in names}, "", editable=True)
        super().__init__(row, box)
        box.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
        self._listener, self._shown = listener, ""
        box.activated.connect(lambda _index: self.enter())
        box.lineEdit().editingFinished.connect(self.enter)

    def enter(self) -> None:
        if (name := self.widget.currentText().strip()) != self._shown:
            self._listener.assign({self.row.name: name})

    def show(self, board: Any, _number_format: NumberFormat) -> None:
        if (name := getattr(board, self.row.name)) != self._shown:
            self._shown = name
            self.widget.setCurrentIndex(max(self.widget.findText(self._shown), 0))
            self.widget.setEditText(self._shown)


class _StockField(Field):
    def __init__(self, row: Parameter, listener: FieldListener) -> None:
        super().__init__(row, choice_box(row.name, {}, ""))
        self._sizes: list[tuple[float, float]] = []

        def pick(index: int) -> None:
            width, length = self._sizes[index]
            listener.assign({"StockWidth": width, "StockLength": length})

        self.widget.activated.connect(pick)

    def show(self, board: Any, number_format: NumberFormat) -> None:
        present = board.StockWidth.Value, board.StockLength.Value
        sizes = [(0.0, 0.0), *(US_SHEETS if number_format.inches else METRIC_SHEETS)]
        names = [translate("Flatwing", "Any")]
        for width, length in sizes[1:]:
            size, symbol = (FOOT, "ft") if number_format.inches else (1.0, "mm")
            names.append(f"{width / size:g} × {length / size:g} {symbol}")
        same = [size for size in sizes if abs(complex(*size) - complex(*present)) < 1e-6]
        if not same:
            sizes.append(present)
            names.append(translate("Flatwing", "Other"))
        if sizes != self._sizes:
            self._sizes = sizes
            self.widget.clear()
            self.widget.addItems(names)
        self.widget.setCurrentIndex(sizes.index(same[0] if same else present))


def field_for(row: Parameter, listener: FieldListener) -> Field:
    if row is STOCK:
        return _StockField(row, listener)
    if row in _PART_SWITCHES:
        return _PartSwitchField(row, listener)
    if row.is_number:
        return _NumberField(row, listener)
    return (_ChoiceField if row.choices else _MaterialField if row.is_text else _SwitchField)(
        row, listener
    )
