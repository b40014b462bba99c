"""The Qt threads in which TechDraw draws its views, from FreeCAD 1.0 on."""

from __future__ import annotations

from typing import Any

from ..qt import QtCore

_FUTURE_CALL_OUT = 180  # the type of Qt's event that a thread's result is ready


def thread_pool() -> Any:
    return QtCore.QThreadPool.globalInstance()


def deliver_thread_results() -> None:
    """Take in the results of TechDraw's threads, and no other event: no key, click or timer."""
    QtCore.QCoreApplication.sendPostedEvents(None, _FUTURE_CALL_OUT)
