"""The design panel's widgets. `design_panel` connects them to the moldboard."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from ...core.design.parameters import Value
from ...core.design.values import DRIVERS, PARAMETERS
from ...objects.parameters import ALL_ROWS, rows_for
from ...resources import icon
from ..qt import QtCore, QtGui, QtWidgets, translate
from ..widgets.forms import column_in
from ..widgets.number_format import NumberFormat
from ..widgets.wheel import wheel_only_in_focus
from .fields import ROWS, Field, FieldListener, field_for
from .notice import Notice, NoticeArea
from .tabs import TABS

_LEAST_TAB_HEIGHT = 164  # in pixels, for the first tab's six rows


class _Tab(QtWidgets.QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.setFrameShape(QtWidgets.QFrame.NoFrame)
        self.setFocusPolicy(QtCore.Qt.NoFocus)
        self.fields: dict[str, Field] = {}
        page, self.grid = QtWidgets.QWidget(), QtWidgets.QGridLayout()
        self.grid.setVerticalSpacing(1)
        self.grid.setColumnStretch(1, 1)
        self.text = QtWidgets.QLabel(wordWrap=True)  # under the fields
        self.column = column_in(page, margin=2)
        self.column.addLayout(self.grid)
        self.column.addWidget(self.text)
        self.column.addStretch()
        self.text.hide()
        self.setWidget(page)

    def add(self, field: Field) -> None:
        line = len(self.fields)
        self.grid.addWidget(field.label, line, 0)
        self.grid.addWidget(field.widget, line, 1)
        if self.fields:
            self.setTabOrder(list(self.fields.values())[-1].widget, field.widget)
        self.fields[field.row.name] = field


class PanelForm(QtWidgets.QWidget):
    def __init__(
        self,
        listener: FieldListener,
        on_pick: Callable[[float, float], object],
        on_offer: Callable[[Mapping[str, Value]], object],
    ) -> None:
        super().__init__()
        self.setObjectName("FlatwingPanel")
        self.setWindowTitle(translate("Flatwing", "Moldboard"))
        self.setWindowIcon(QtGui.QIcon(icon("moldboard")))
        self._listener = listener
        self._in_focus = "Preset"
        self._driven: set[str] = set()

        self.results = QtWidgets.QLabel(
            objectName="Results", wordWrap=True, alignment=QtCore.Qt.AlignTop
        )
        self.results.setTextFormat(QtCore.Qt.PlainText)
        self.results.setFixedHeight(3 * self.fontMetrics().lineSpacing())
        self._tabs = self._make_tabs()
        self._foot = NoticeArea(on_pick, on_offer)
        self.map = self._foot.map
        column_in(self, self.results, self._tab_widget, self._foot)
        self.setMinimumHeight(self.minimumSizeHint().height())
        self.setSizePolicy(QtWidgets.QSizePolicy.Preferred, QtWidgets.QSizePolicy.Expanding)

    def resizeEvent(self, _event: Any) -> None:
        self._foot.fit_into(self.height() - self.results.height() - _LEAST_TAB_HEIGHT - 6)

    def _make_tabs(self) -> dict[str, _Tab]:
        self._tab_widget = widget = QtWidgets.QTabWidget()
        widget.setMinimumHeight(_LEAST_TAB_HEIGHT)
        widget.setSizePolicy(QtWidgets.QSizePolicy.Preferred, QtWidgets.QSizePolicy.Ignored)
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

    def show_values(self, board: Any, number_format: NumberFormat, is_typing: bool) -> None:
        """While a value is being typed, no field comes or goes."""
        further = [name for name in rows_for(board.WingCount) if name not in PARAMETERS]
        for key, tab in self._tabs.items():
            for name in TABS[key].split() + (further if key == "Wings" else []):
                if name not in tab.fields:
                    tab.add(field := field_for(ROWS[name], self._listener))
                    field.widget.installEventFilter(self)
        for field in self.fields:
            name = field.row.name
            is_used = name not in ALL_ROWS or (
                hasattr(board, name) and "Hidden" not in board.getEditorMode(name)
            )
            if not is_typing:
                field.set_visible(is_used)
            if is_used:
                field.show(board, number_format)
        self._driven = {name for name, driver in DRIVERS.items() if getattr(board, driver).Value}
        self._explain(self._in_focus)

    def write_on(self, tab: str, text: str) -> None:
        """Put a text under a tab's fields."""
        self._tabs[tab].text.setText(text)
        self._tabs[tab].text.setVisible(bool(text))

    def turn_to(self, name: str) -> None:
        """Show the tab that has this field, if any has."""
        for tab in self._tabs.values():
            if name in tab.fields:
                self._tab_widget.setCurrentWidget(tab)
                tab.ensureWidgetVisible(tab.fields[name].widget, 0, 0)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.FocusIn:
            self._explain(watched.objectName())
        return False

    def _explain(self, name: str) -> None:
        """Show a parameter's picture and help under the tabs."""
        self._in_focus = name
        text = translate("App::Property", ROWS[name].help)
        if name in self._driven:
            text = translate("Flatwing", "It follows {}. Clear that to set it here")
            text = text.format(PARAMETERS[DRIVERS[name]].title)
        self._foot.explain(name, text, wants_map=name in ("WingAngle", "WingRotation"))

    def show_notice(self, notice: Notice) -> None:
        self._foot.show_notice(notice)
        for field in self.fields:
            field.set_blamed(field.row.name == notice.culprit)

    def _on_tab_changed(self, _index: int) -> None:
        fields = self._tab_widget.currentWidget().fields
        focused = (name for name, field in fields.items() if field.widget.hasFocus())
        self._explain(next(focused, next(iter(fields))))
