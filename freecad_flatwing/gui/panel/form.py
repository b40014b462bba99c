"""The design panel's widgets. `design_panel` connects them to the moldboard."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...core.design.presets import PRESETS
from ...core.design.values import DRIVERS, PARAMETERS
from ...objects.parameters import ALL_ROWS, rows_for
from ...resources import icon
from ..qt import QtCore, QtGui, QtWidgets, translate
from ..widgets.forms import MessageLabel, choice_box
from ..widgets.number_format import NumberFormat
from ..widgets.wheel import wheel_only_in_focus
from .angle_map import AngleMap
from .diagram import Diagram
from .fields import ROWS, Field, FieldListener, field_for
from .tabs import TABS

# In pixels: with the rest, the panel fits a screen 768 high.
_TAB_HEIGHT, _PICTURE_HEIGHT = 236, 98


class _Tab(QtWidgets.QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.setFrameShape(QtWidgets.QFrame.NoFrame)
        self.setFocusPolicy(QtCore.Qt.NoFocus)
        self.fields: dict[str, Field] = {}
        page, self.grid = QtWidgets.QWidget(), QtWidgets.QGridLayout()
        self.grid.setVerticalSpacing(0)
        self.grid.setColumnStretch(1, 1)
        self.text = QtWidgets.QLabel(wordWrap=True)  # under the fields
        self.column = _column(page, margin=2)
        self.column.addLayout(self.grid)
        self.column.addWidget(self.text)
        self.column.addStretch()
        self.text.hide()
        self.setWidget(page)

    def add(self, field: Field) -> None:
        line = 2 * len(self.fields)  # the line below is kept for a refusal
        self.grid.addWidget(field.label, line, 0)
        self.grid.addWidget(field.widget, line, 1)
        if self.fields:
            self.setTabOrder(list(self.fields.values())[-1].widget, field.widget)
        self.fields[field.row.name] = field


class PanelForm(QtWidgets.QWidget):
    def __init__(self, listener: FieldListener, on_pick: Callable[[float, float], object]) -> None:
        super().__init__()
        self.setObjectName("FlatwingPanel")
        self.setWindowTitle(translate("Flatwing", "Moldboard"))
        self.setWindowIcon(QtGui.QIcon(icon("moldboard")))
        self._listener = listener
        self._in_focus, self._parameter_at_fault = "Width", ""
        self._driven: set[str] = set()

        start = self._make_preset_row()
        self.results = QtWidgets.QLabel(objectName="Results", wordWrap=True)
        self.results.setTextFormat(QtCore.Qt.PlainText)
        self._tabs = self._make_tabs()
        self.map, self._diagram = AngleMap(on_pick), Diagram()
        self._pictures = QtWidgets.QStackedWidget()
        self._pictures.setFixedHeight(_PICTURE_HEIGHT)
        self._pictures.addWidget(self._diagram)
        self._pictures.addWidget(self.map)
        self._help = QtWidgets.QLabel(
            objectName="Help", wordWrap=True, alignment=QtCore.Qt.AlignTop
        )
        self._help.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self._message = MessageLabel()
        self.fix = QtWidgets.QPushButton(objectName="Fix", visible=False)
        self.fix_apart = QtWidgets.QPushButton(
            translate("Flatwing", "Use separate panels"), objectName="FixApart", visible=False
        )
        self._refusal = QtWidgets.QWidget(self, visible=False)
        _column(self._refusal, self._message, self.fix, self.fix_apart)
        column = _column(self, self.results, self._tab_widget, self._pictures, self._help)
        column.insertLayout(0, start)

    def _make_preset_row(self) -> Any:
        presets = {key: translate("Flatwing", preset.label) for key, preset in PRESETS.items()}
        prompt = translate("Flatwing", "Start from a preset…")
        self.presets = choice_box("Preset", {"": prompt, **presets}, "")
        self.keep_size = QtWidgets.QCheckBox(
            translate("Flatwing", "Keep size"), objectName="KeepSize"
        )
        self.keep_size.setToolTip(
            translate("Flatwing", "Scale the preset to the present width and height")
        )
        row = QtWidgets.QHBoxLayout()
        row.addWidget(self.presets, 1)
        row.addWidget(self.keep_size)
        return row

    def _make_tabs(self) -> dict[str, _Tab]:
        self._tab_widget = widget = QtWidgets.QTabWidget()
        widget.setFixedHeight(_TAB_HEIGHT)
        widget.setStyleSheet("QTabBar::tab { padding: 3px 4px; margin: 0; min-width: 0; }")
        widget.setUsesScrollButtons(False)  # so that the dock widens, and no title is clipped
        widget.setElideMode(QtCore.Qt.ElideNone)
        wheel_only_in_focus(widget.tabBar())
        tabs = {name: _Tab() for name in TABS}
        for name, tab in tabs.items():
            widget.addTab(tab, translate("Flatwing", name))
            tab.text.setObjectName(f"{name}Text")
        widget.currentChanged.connect(self._on_tab_changed)
        return tabs

    @property
    def fields(self) -> list[Field]:
        return [field for tab in self._tabs.values() for field in tab.fields.values()]

    def show_values(self, board: Any, number_format: NumberFormat) -> None:
        further = [name for name in rows_for(board.WingCount) if name not in PARAMETERS]
        for key, tab in self._tabs.items():
            for name in TABS[key].split() + (further if key == "Wings" else []):
                if name not in tab.fields:
                    self._add_field(tab, field_for(ROWS[name], self._listener))
        for field in self.fields:
            name = field.row.name
            is_used = name not in ALL_ROWS or (
                hasattr(board, name) and "Hidden" not in board.getEditorMode(name)
            )
            field.set_visible(is_used)
            if is_used:
                field.show(board, number_format)
        self._driven = {name for name, driver in DRIVERS.items() if getattr(board, driver).Value}
        self._explain(self._in_focus)

    def _add_field(self, tab: _Tab, field: Field) -> None:
        if any(other.row is field.row for other in self.fields):
            field.widget.setObjectName(f"{field.row.name}Again")
        field.widget.installEventFilter(self)
        tab.add(field)

    def write_on(self, tab: str, text: str) -> None:
        """Put a text under a tab's fields."""
        self._tabs[tab].text.setText(text)
        self._tabs[tab].text.setVisible(bool(text))

    def turn_to(self, name: str) -> None:
        """Show a tab that has this parameter, the present one if it does."""
        tabs = (self._tab_widget.currentWidget(), *self._tabs.values())
        if tab := next((tab for tab in tabs if name in tab.fields), None):
            self._tab_widget.setCurrentWidget(tab)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.FocusIn:
            self._explain(watched.objectName().removesuffix("Again"))
        return False

    def _explain(self, name: str) -> None:
        """Show a parameter's picture and help under the tabs."""
        self._in_focus = name
        is_on_shape = self._tab_widget.currentWidget() is self._tabs["Shape"]
        shows_map = is_on_shape and name in ("WingAngle", "WingRotation")
        self._pictures.setCurrentWidget(self.map if shows_map else self._diagram)
        self._diagram.point_out(name)
        text = translate("App::Property", ROWS[name].help)
        if name in self._driven:
            text = translate("Flatwing", "It follows {} on the Size tab. Clear that to set it here")
            text = text.format(PARAMETERS[DRIVERS[name]].title)
        self._help.setText(text)

    def say(self, sentence: str, parameter: str = "", fix: str = "", apart: bool = False) -> None:
        """Show a refusal or a note under a parameter's field, or else under the field in use.

        `fix` is the caption of a button that applies a suggested value. `apart` adds a button that
        switches to separate panels.
        """
        self._parameter_at_fault = parameter
        self._message.say(sentence)
        self.fix.setText(fix)
        self.fix.setVisible(bool(fix))
        self.fix_apart.setVisible(apart)
        self._place_refusal()

    def _on_tab_changed(self, _index: int) -> None:
        fields = self._tab_widget.currentWidget().fields
        focused = (name for name, field in fields.items() if field.widget.hasFocus())
        self._explain(next(focused, next(iter(fields))))
        self._place_refusal()

    def _place_refusal(self) -> None:
        self._refusal.setVisible(False)
        if not self._message.text():
            return
        current = self._tab_widget.currentWidget()
        names = list(current.fields)
        name = next(
            name for name in (self._parameter_at_fault, self._in_focus, names[0]) if name in names
        )
        for tab in self._tabs.values():
            tab.grid.removeWidget(self._refusal)
        current.grid.addWidget(self._refusal, 2 * names.index(name) + 1, 0, 1, 2)
        self._refusal.setVisible(True)
        current.widget().layout().activate()
        current.widget().adjustSize()
        current.ensureWidgetVisible(self._refusal, 0, 0)
        if (focused := self.focusWidget()) and current.isAncestorOf(focused):
            current.ensureWidgetVisible(focused, 0, 0)


def _column(parent: Any, *widgets: Any, margin: int = 0) -> Any:
    column = QtWidgets.QVBoxLayout(parent)
    column.setContentsMargins(margin, margin, margin, margin)
    column.setSpacing(3)
    for widget in widgets:
        column.addWidget(widget)
    return column
