"""The design panel's editors, one for each kind of parameter."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any, Protocol

from ...core.blade.stock import METRIC_SHEETS, US_SHEETS
from ...core.design.errors import DesignError
from ...core.design.materials import MATERIALS
from ...core.design.parameters import Parameter
from ...core.design.presets import PRESETS
from ...core.design.routes import Route, route_of
from ...core.design.units import FOOT
from ...core.design.values import is_straight, values_of
from ...core.parts.assembly import PART_KINDS, kind_named
from ...core.parts.kind import PartKind
from ...objects.parameters import ALL_ROWS, design_of, value_of
from ..qt import QT_TRANSLATE_NOOP, QtWidgets, translate
from ..widgets.forms import REFUSAL_COLORS, choice_box
from ..widgets.number_box import NumberBox
from ..widgets.number_format import NumberFormat
from .editor import BoardEditor
from .expression_button import ExpressionButton

# These fields stand for several parameters each.
_PRESET = Parameter(
    "Preset",
    "",
    QT_TRANSLATE_NOOP("Flatwing", "Kind"),
    QT_TRANSLATE_NOOP(
        "App::Property",
        "The blade to start from. The plows are illustrative, and not any maker's design",
    ),
    "",
)
_ROUTE = Parameter(
    "Route",
    "",
    QT_TRANSLATE_NOOP("Flatwing", "Formed"),
    QT_TRANSLATE_NOOP(
        "App::Property",
        "How the plate will get its curve. This sets the folds, the slits and separate panels "
        "on the Shop tab",
    ),
    "",
)
_STOCK = Parameter(
    "Stock",
    "",
    QT_TRANSLATE_NOOP("Flatwing", "Stock"),
    QT_TRANSLATE_NOOP("App::Property", "The plate to cut from. Give any other size below"),
    "",
)
_PART_SWITCHES = [
    Parameter(f"Has{kind.key}", False, kind.label, kind.help, "") for kind in PART_KINDS
]
ROWS = ALL_ROWS | {row.name: row for row in (_PRESET, _ROUTE, _STOCK, *_PART_SWITCHES)}
_RESULT_OF = {"TargetHeight": "Height", "TargetCuttingAngle": "CuttingAngle"}
# What a field says where its value is 0, and that does not mean a size of 0.
_ZERO_MEANS = {
    "BendRadius": QT_TRANSLATE_NOOP("Flatwing", "one thickness"),
    "Kerf": QT_TRANSLATE_NOOP("Flatwing", "not stated"),
    "YieldStrength": QT_TRANSLATE_NOOP("Flatwing", "not stated"),
    "ElasticModulus": QT_TRANSLATE_NOOP("Flatwing", "steel's"),
    "RibTopDepth": QT_TRANSLATE_NOOP("Flatwing", "as at the foot"),
    **dict.fromkeys(("StockLength", "StockWidth"), QT_TRANSLATE_NOOP("Flatwing", "any")),
    **dict.fromkeys(("BumpAngle", "BumpPitch"), QT_TRANSLATE_NOOP("Flatwing", "not set")),
    **dict.fromkeys(
        ("ReliefDiameter", "DieOpening", "TipHeight", "WeldSize"),
        QT_TRANSLATE_NOOP("Flatwing", "automatic"),
    ),
}
_ROUTES = {
    Route.HAND: QT_TRANSLATE_NOOP("Flatwing", "By hand, along slits"),
    Route.BRAKE: QT_TRANSLATE_NOOP("Flatwing", "On a press brake"),
    Route.ROLLS: QT_TRANSLATE_NOOP("Flatwing", "On plate rolls"),
}


class FieldListener(Protocol):
    """What the fields report the user's edits to: the design panel."""

    board: Any
    editor: BoardEditor

    def preview(self, name: str, value: float | None) -> None:
        """A value is being typed."""

    def assign(self, values: Mapping[str, Any]) -> None:
        """Values have been entered or chosen."""

    def switch(self, kind: PartKind, is_on: bool) -> None:
        """A kind of part has been ticked."""

    def choose_preset(self, key: str) -> None:
        """A kind of blade has been chosen."""

    def choose_route(self, route: Route) -> None:
        """A way of forming has been chosen."""

    def choose_wings(self, sides: str) -> None:
        """A value of Wings has been chosen, or "None"."""


class Field:
    """The label and the widget for one parameter."""

    problem = ""  # why its text cannot be read
    _is_blamed = False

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

    def set_blamed(self, is_blamed: bool) -> None:
        """Mark it as the one that a refusal is about."""
        if is_blamed != self._is_blamed:
            self._is_blamed = is_blamed
            self.label.setStyleSheet(REFUSAL_COLORS if is_blamed else "")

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
        box.number_format = number_format
        if name in _RESULT_OF:  # a target that is off shows, in gray, what the blade comes to
            box.zero_steps_from = getattr(board, _RESULT_OF[name]).Value
            hint = number_format.text(box.zero_steps_from, self.row)
        else:
            hint = translate("Flatwing", _ZERO_MEANS[name]) if name in _ZERO_MEANS else ""
        box.display(value_of(board, self.row), hint)


class _ChoiceField(Field):
    def __init__(self, row: Parameter, listener: FieldListener) -> None:
        super().__init__(row, choice_box(row.name, self._choices(row), ""))
        self._listener = listener
        self.widget.activated.connect(lambda _index: self._choose(self.widget.currentData()))

    def _choices(self, row: Parameter) -> dict[str, str]:
        """Return the text of each choice, under its key."""
        return {key: choice_text(key) for key in row.choices}

    def _choose(self, key: str) -> None:
        self._listener.assign({self.row.name: key})

    def _chosen(self, board: Any) -> str:
        return str(getattr(board, self.row.name))

    def show(self, board: Any, _number_format: NumberFormat) -> None:
        with suppress(DesignError):  # its WingCount is out of range, so it has no design
            self.widget.setCurrentIndex(self.widget.findData(self._chosen(board)))


class _PresetField(_ChoiceField):
    def _choices(self, _row: Parameter) -> dict[str, str]:
        presets = {key: translate("Flatwing", preset.label) for key, preset in PRESETS.items()}
        return {"": translate("Flatwing", "As designed"), **presets}

    def _choose(self, key: str) -> None:
        self._listener.choose_preset(key)

    def _chosen(self, _board: Any) -> str:
        return self._listener.editor.draft.preset

    def show(self, board: Any, number_format: NumberFormat) -> None:
        if self._listener.editor.draft.preset and not self.widget.itemData(0):
            self.widget.removeItem(0)  # only Cancel brings the older blade back
        super().show(board, number_format)


class _RouteField(_ChoiceField):
    def _choices(self, _row: Parameter) -> dict[str, str]:
        return {route.name: translate("Flatwing", text) for route, text in _ROUTES.items()}

    def _choose(self, key: str) -> None:
        self._listener.choose_route(Route[key])

    def _chosen(self, board: Any) -> str:
        return route_of(design_of(board)).name


class _WingsField(_ChoiceField):
    def _choices(self, row: Parameter) -> dict[str, str]:
        return {key: choice_text(key) for key in ("None", *row.choices)}

    def _choose(self, key: str) -> None:
        self._listener.choose_wings(key)

    def _chosen(self, board: Any) -> str:
        return "None" if is_straight(values_of(design_of(board))) else str(board.Wings)


class _SwitchField(Field):
    def __init__(self, row: Parameter, listener: FieldListener) -> None:
        super().__init__(row, QtWidgets.QCheckBox())
        self.widget.clicked.connect(lambda *_: listener.assign({row.name: self.widget.isChecked()}))

    def show(self, board: Any, _number_format: NumberFormat) -> None:
        self.widget.setChecked(getattr(board, self.row.name))


class _PartSwitchField(Field):
    def __init__(self, row: Parameter, listener: FieldListener) -> None:
        super().__init__(row, QtWidgets.QCheckBox())
        font = self.label.font()
        font.setBold(True)
        self.label.setFont(font)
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


_OWN_FIELDS = {
    "Preset": _PresetField,
    "Route": _RouteField,
    "Stock": _StockField,
    "Wings": _WingsField,
}


def choice_text(key: str) -> str:
    """Return the words for a value of a property that has choices."""
    if key == "Unlike":
        return translate("Flatwing", "Both, each with its own angles")
    return translate("Flatwing", key)


def field_for(row: Parameter, listener: FieldListener) -> Field:
    if row.name in _OWN_FIELDS:
        return _OWN_FIELDS[row.name](row, listener)
    if row in _PART_SWITCHES:
        return _PartSwitchField(row, listener)
    if row.is_number:
        return _NumberField(row, listener)
    return (_ChoiceField if row.choices else _MaterialField if row.is_text else _SwitchField)(
        row, listener
    )
