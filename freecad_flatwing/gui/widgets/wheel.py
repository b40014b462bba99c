"""Scrolling a form must not change the fields that pass under the pointer."""

from __future__ import annotations

from typing import Any

from ..qt import QtCore


class _WheelFilter(QtCore.QObject):
    def eventFilter(self, widget: Any, event: Any) -> bool:
        if event.type() != QtCore.QEvent.Wheel or widget.hasFocus():
            return False
        event.ignore()  # so that Qt offers it to the scroll area around the widget
        return True


def wheel_only_in_focus(widget: Any) -> None:
    """Keep the wheel from a widget until a click or the Tab key has given it the focus."""
    if widget.focusPolicy() == QtCore.Qt.WheelFocus:
        widget.setFocusPolicy(QtCore.Qt.StrongFocus)
    widget.installEventFilter(_WheelFilter(widget))
