"""The design panel's widgets. `panel` connects them to the moldboard."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..core.design.parameters import Parameter
from ..core.design.presets import PRESETS
from ..core.design.table import PARAMETERS, parameters_for
from ..resources import icon
from .angle_map import AngleMap
from .diagram import Diagram
from .fields import WING_COUNT, Field, OnEdit, field_for
from .qt import QtCore, QtGui, QtWidgets, translate
from .widgets import MessageLabel, choice_box

_TAB_HEIGHT = 236  # in pixels: with the rest, the panel fits a screen 768 high


def _tab_of(row: Parameter) -> str:
    if row.name in ("WingAngle", "WingRotation"):
        return "Angles"
    return row.group if row.group in ("Blade", "Plate", "Forming") else "Wings"


class PanelForm(QtWidgets.QWidget):
    def __init__(self, on_edit: OnEdit, on_pick: Callable[[float, float], object]) -> None:
        super().__init__()
        self.setObjectName("FlatwingPanel")
        self.setWindowTitle(translate("Flatwing", "Moldboard"))
        self.setWindowIcon(QtGui.QIcon(icon("moldboard")))
        self._on_edit = on_edit
        self._fields: dict[str, Field] = {}
        self._in_focus, self._culprit = "WingAngle", ""

        presets = {"": translate("Flatwing", "Start from a preset…")} | {
            name: translate("Flatwing", name) for name in PRESETS
        }
        self.presets, self.map = choice_box("Preset", presets, ""), AngleMap(on_pick)
        self._tabs, self._forms = self._make_tabs()
        self._diagram = Diagram()
        self._help = QtWidgets.QLabel(
            objectName="Help", wordWrap=True, alignment=QtCore.Qt.AlignTop
        )
        self._help.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.results = QtWidgets.QLabel(objectName="Results", wordWrap=True)
        self._message = MessageLabel()
        self.fix = QtWidgets.QPushButton(objectName="Fix", visible=False)
        self._refusal = QtWidgets.QWidget(self, visible=False)
        _column(self._refusal, self._message, self.fix)
        _column(self, self.presets, self.results, self._tabs, self._diagram, self._help)
        self._tabs.currentChanged.connect(self._turn_to)

    def _make_tabs(self) -> tuple[Any, dict[str, Any]]:
        tabs, forms = QtWidgets.QTabWidget(), {}
        tabs.setFixedHeight(_TAB_HEIGHT)
        tabs.setStyleSheet("QTabBar::tab { padding: 3px 6px; min-width: 0; }")
        for name, title in (
            ("Angles", translate("Flatwing", "Angles")),
            ("Blade", translate("Flatwing", "Blade")),
            ("Plate", translate("Flatwing", "Plate")),
            ("Wings", translate("Flatwing", "Wings")),
            ("Forming", translate("Flatwing", "Forming")),
        ):
            page, area = QtWidgets.QWidget(), QtWidgets.QScrollArea(widgetResizable=True)
            forms[name] = grid = QtWidgets.QGridLayout()
            grid.setVerticalSpacing(2)
            grid.setColumnStretch(1, 1)
            column = QtWidgets.QVBoxLayout(page)
            column.setContentsMargins(4, 4, 4, 4)
            column.addLayout(grid)
            column.addWidget(self.map, 1) if name == "Angles" else column.addStretch()
            area.setWidget(page)
            area.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
            area.setFrameShape(QtWidgets.QFrame.NoFrame)
            tabs.addTab(area, title)
        return tabs, forms

    def show_values(self, board: Any) -> None:
        rows = [
            *PARAMETERS.values(),
            WING_COUNT,
            *parameters_for(min(board.WingCount, int(WING_COUNT.high))).values(),
        ]
        for row in rows:
            if row.name not in self._fields:
                self._add_field(field_for(row, board, self._on_edit))
        for name, field in self._fields.items():
            field.show(board)
            field.set_visible("Hidden" not in board.getEditorMode(name))
        self.explain(self._in_focus)

    def _add_field(self, field: Field) -> None:
        grid = self._forms[_tab_of(field.row)]
        line = 2 * sum(_tab_of(other.row) == _tab_of(field.row) for other in self._fields.values())
        grid.addWidget(field.label, line, 0)  # the line below is kept for a refusal
        grid.addWidget(field.widget, line, 1)
        field.widget.installEventFilter(self)
        self._fields[field.row.name] = field

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.FocusIn:
            self.explain(watched.objectName())
        return False

    def explain(self, name: str) -> None:
        self._in_focus = name
        self._diagram.point_out(name)
        self._help.setText(translate("Flatwing", self._fields[name].row.help))

    def refuse(self, sentence: str, culprit: str = "", fix: str = "") -> None:
        """Show a refusal under its field or, if that is on another tab, the one in use."""
        self._culprit = culprit
        self._message.say(sentence)
        self.fix.setText(fix)
        self.fix.setVisible(bool(fix))
        self._place_refusal()

    def _turn_to(self, _index: int) -> None:
        self.explain(self._on_this_tab()[0])
        self._place_refusal()

    def _on_this_tab(self) -> list[str]:
        tab = list(self._forms)[self._tabs.currentIndex()]
        return [name for name, field in self._fields.items() if _tab_of(field.row) == tab]

    def _place_refusal(self) -> None:
        names = self._on_this_tab()
        name = next(name for name in (self._culprit, self._in_focus, names[0]) if name in names)
        for grid in self._forms.values():
            grid.removeWidget(self._refusal)
        self._forms[_tab_of(self._fields[name].row)].addWidget(
            self._refusal, 2 * names.index(name) + 1, 0, 1, 2
        )
        self._refusal.setVisible(bool(self._message.text()))
        if self._message.text():
            QtCore.QTimer.singleShot(0, self._scroll_to_refusal)

    def _scroll_to_refusal(self) -> None:
        self._tabs.currentWidget().ensureWidgetVisible(self._refusal, 0, 0)


def _column(parent: Any, *widgets: Any) -> None:
    column = QtWidgets.QVBoxLayout(parent)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(3)
    for widget in widgets:
        column.addWidget(widget)
