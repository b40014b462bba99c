"""The foot of the design panel. Its height is fixed, so no field moves when a message comes."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from ...core.design.parameters import Value
from ..qt import QtCore, QtWidgets
from ..widgets.forms import MessageLabel, WrappingButton, column_in
from .angle_map import AngleMap
from .diagram import Diagram

_PICTURE_HEIGHT, _COMPACT_HEIGHT = 104, 96  # in pixels
_LINES = 4  # of text under the picture


class Offer(NamedTuple):
    """A way out of a refusal."""

    caption: str
    values: Mapping[str, Value]


class Notice(NamedTuple):
    """A refusal, or a warning about a blade that builds."""

    text: str = ""
    culprit: str = ""  # the name of the field that it is about
    offers: Mapping[str, Offer] = {}  # under the names of their buttons
    is_warning: bool = False
    keeps_map: bool = False  # the pointer is on the map


class NoticeArea(QtWidgets.QWidget):
    """It shows a picture and the help for the field in use, which give way to a notice."""

    def __init__(
        self,
        on_pick: Callable[[float, float], object],
        on_offer: Callable[[Mapping[str, Value]], object],
    ) -> None:
        super().__init__()
        self._full_height = _PICTURE_HEIGHT + _LINES * self.fontMetrics().lineSpacing() + 6
        self.notice, self._wants_map = Notice(), False
        self.map, self._diagram = AngleMap(on_pick), Diagram()
        top = QtCore.Qt.AlignTop
        self._help = QtWidgets.QLabel(objectName="Help", wordWrap=True, alignment=top)
        self._refusal, self._warning = MessageLabel(), MessageLabel(is_warning=True)
        self._texts = QtWidgets.QScrollArea(widgetResizable=True)
        self._texts.setFrameShape(QtWidgets.QFrame.NoFrame)
        self._texts.setFocusPolicy(QtCore.Qt.NoFocus)
        self._texts.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self._texts.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Ignored)
        page = QtWidgets.QWidget()
        column_in(page, self._refusal, self._warning, self._help).addStretch()
        self._texts.setWidget(page)
        self._buttons = {
            name: self._button(name, on_offer) for name in ("Fix", "FixApart", "Scale")
        }
        column_in(self, self.map, self._diagram, self._texts, *self._buttons.values())
        self.fit_into(0)

    def fit_into(self, room: int) -> None:
        """Where it has little room, as over the 3D view of FreeCAD 1.1, show one thing only."""
        self._is_compact = room < self._full_height
        self.setFixedHeight(_COMPACT_HEIGHT if self._is_compact else self._full_height)
        for picture in (self.map, self._diagram):
            picture.setFixedHeight(_COMPACT_HEIGHT if self._is_compact else _PICTURE_HEIGHT)
        self._arrange()

    def _button(self, name: str, on_offer: Callable[[Mapping[str, Value]], object]) -> Any:
        button = WrappingButton(name)
        button.clicked.connect(lambda *_: on_offer(self.notice.offers[name].values))
        return button

    def explain(self, name: str, text: str, wants_map: bool) -> None:
        self._wants_map = wants_map
        self._diagram.point_out(name)
        self._help.setText(text)
        self._arrange()

    def show_notice(self, notice: Notice) -> None:
        self.notice = notice
        self._refusal.say("" if notice.is_warning else notice.text)
        self._warning.say(notice.text if notice.is_warning else "")
        for name, button in self._buttons.items():
            button.set_caption(notice.offers[name].caption if name in notice.offers else "")
        self._arrange()

    def _arrange(self) -> None:
        notice = self.notice
        if self._is_compact:
            shows_map = self._wants_map and not notice.text
        else:
            shows_map = self._wants_map and (notice.keeps_map or not notice.offers)
        self.map.setVisible(shows_map)
        self._diagram.setVisible(not (shows_map or notice.text or self._is_compact))
        self._texts.setVisible(not (shows_map and self._is_compact))
        self._help.setVisible(not notice.text or not (shows_map or notice.offers))
