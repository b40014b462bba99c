"""Have TechDraw paint a view when it can be seen. That is the slowest part of drawing one.

TechDraw repaints a page by itself as it opens, prints or exports it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ..objects.sheet.techdraw import preferences
from .garbage import collector_paused
from .interaction import has_window, window_area
from .qt import QtWidgets

_waiting: set[tuple[str, str]] = set()  # by document and name: either may be gone by then


@contextmanager
def unpainted(page: Any, views: Sequence[Any]) -> Iterator[None]:
    """From 1.0, TechDraw paints a view three times as it is recomputed, unless it is hidden."""
    shown = [view for view in views if view.ViewObject and view.Visibility]
    for view in shown:
        view.ViewObject.Visibility = False  # not `hide`, which does nothing if the page is closed
    try:
        yield
    finally:
        for view in shown:
            view.ViewObject.show()  # not the property, which would paint
        if has_window(page):
            _paint(shown)


def _paint(views: Sequence[Any]) -> None:
    _listen()
    _waiting.update((view.Document.Name, view.Name) for view in views)
    _catch_up()


def _catch_up(_window: object = None) -> None:
    if not _waiting or _is_3d_view_alone():
        return
    docs, names = FreeCAD.listDocuments(), list(_waiting)
    _waiting.clear()
    with preferences(SnapViews=False):
        for doc, name in names:
            if doc in docs and hasattr(view := docs[doc].getObject(name), "requestPaint"):
                view.requestPaint()


@collector_paused()
def _is_3d_view_alone() -> bool:
    """Return whether a 3D view covers every page: none is tiled beside it, or undocked."""
    window, main = window_area().currentSubWindow(), FreeCADGui.getMainWindow()
    others = (each for each in QtWidgets.QApplication.topLevelWidgets() if each is not main)
    return bool(
        window
        and window.isMaximized()
        and window.widget().inherits("Gui::View3DInventor")
        and not any(each.inherits("QMainWindow") and each.isVisible() for each in others)
    )


@cache
def _listen() -> None:
    window_area().subWindowActivated.connect(_catch_up)
