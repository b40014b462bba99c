"""Put off painting a view until it can be seen, since that is the slowest part of drawing it.

TechDraw repaints a page by itself as it opens, prints or exports it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ...objects.feature import is_a
from ...objects.sheet.layout import Layout
from ...objects.sheet.techdraw import preferences
from ..application.garbage import collector_paused
from ..application.windows import has_window, window_area
from ..qt import QtWidgets


@contextmanager
def painting_deferred(page: Any, views: Sequence[Any]) -> Iterator[None]:
    """Hide views while they are recomputed, or TechDraw (from 1.0) paints each three times."""
    shown = [view for view in views if view.ViewObject and view.Visibility]
    for view in shown:
        view.ViewObject.Visibility = False  # not `hide`, which does nothing if the page is closed
    try:
        yield
    finally:
        for view in shown:
            view.ViewObject.show()  # not the property, which would paint
        if has_window(page):
            _paint(page.Layout, shown)


def _paint(layout: Any, views: Sequence[Any]) -> None:
    _paint_when_a_window_is_activated()
    layout.Proxy.unpainted.update(view.FlatwingRole for view in views)
    _paint_pending()


def _paint_pending(_window: object = None) -> None:
    layouts = [
        obj
        for doc in FreeCAD.listDocuments().values()
        for obj in doc.findObjects("App::FeaturePython")
        if is_a(obj, Layout) and obj.Proxy.unpainted
    ]
    if not layouts or _is_3d_view_alone():
        return
    with preferences(SnapViews=False):
        for layout in layouts:
            views = [item for item in layout.Items if item.FlatwingRole in layout.Proxy.unpainted]
            layout.Proxy.unpainted.clear()
            for view in views:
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
def _paint_when_a_window_is_activated() -> None:
    window_area().subWindowActivated.connect(_paint_pending)
