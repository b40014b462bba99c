"""Open and close the window of a drawing's page, and keep the page looking as it should."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from ...objects.sheet.items import move_symbol
from ...objects.sheet.observer import complete_sheet
from ...objects.sheet.pages import key_of
from ...objects.sheet.techdraw import RELEASE, preferences
from ..application.windows import page_in, page_in_front, same_workbench, window_area
from ..qt import QtCore, QtWidgets
from .hidden_viewer import add_viewer_if_closed

_BEING_SET = 29  # the status with which FreeCAD keeps `hide` from setting Visibility
_SCENE_UNITS = 10  # TechDraw's scene has this many units to a millimeter


def style_items(items: list[Any]) -> None:
    for item in items:
        view = item.ViewObject
        if item.isDerivedFrom("TechDraw::DrawViewPart"):
            view.LineWidth, view.ArcCenterMarks = 0.35, False
            if hasattr(view, "FaceTransparency"):
                view.FaceTransparency = 100
        elif item.isDerivedFrom("TechDraw::DrawPage"):
            if RELEASE < (1, 1):
                view.ShowFrames = False  # their labels would lie on the dimensions; 1.1 hides them
            if key_of(item):  # each visible page opens with the file, even if it never was open
                view.Visibility = False


def show_page(page: Any) -> None:
    with same_workbench(), preferences(SnapViews=False):
        page.ViewObject.doubleClicked()
    FreeCADGui.updateGui()  # the toolbars that come and go resize the window
    window = window_area().currentSubWindow()
    if view := window and window.findChild(QtWidgets.QGraphicsView):
        width, height = (
            size.Value * _SCENE_UNITS for size in (page.Template.Width, page.Template.Height)
        )
        view.fitInView(QtCore.QRectF(0, -height, width, height), QtCore.Qt.KeepAspectRatio)


def sort_windows(layout: Any) -> None:
    """Put the tabs of a sheet's open pages in order. FreeCAD opens a file's pages in any order."""
    if not (bar := window_area().findChild(QtWidgets.QTabBar)):
        return
    pages = sorted(layout.Proxy.pages(layout), key=lambda page: _number_of(page, layout))
    shown = [page_in(view) for view in FreeCADGui.getMainWindow().getWindows()]
    places = [index for index, page in enumerate(shown) if page in pages]
    in_front = page_in_front()
    for place, page in zip(places, [page for page in pages if page in shown], strict=False):
        bar.moveTab(index := shown.index(page), place)
        shown.insert(place, shown.pop(index))
    if in_front in pages:
        bar.setCurrentIndex(places[0])


def _number_of(page: Any, layout: Any) -> int:
    keys = ["", *layout.Keys]
    return keys.index(key_of(page)) if key_of(page) in keys else len(keys)


def close_page(page: Any) -> None:
    """Close the window of a page that is being deleted.

    Its Visibility has to stay: an undo would restore that before the template, and fail.
    """
    views = FreeCADGui.getMainWindow().getWindows()
    for window, view in zip(window_area().subWindowList(), views, strict=False):
        if page_in(view) is not page:
            continue
        if RELEASE < (0, 21):
            QtCore.QTimer.singleShot(0, window.close)
        else:  # closed once the page is gone, the window leaves a pointer that crashes a redo
            page.ViewObject.setPropertyStatus("Visibility", _BEING_SET)
            page.ViewObject.hide()
            page.ViewObject.setPropertyStatus("Visibility", -_BEING_SET)


def tidy_sheet(layout: Any) -> None:
    """Undo what FreeCAD does to a page as it opens: it adds faces, and snaps views into line."""
    shown = FreeCADGui.getDocument(layout.Document.Name)
    was_modified = shown.Modified
    add_viewer_if_closed(layout)
    complete_sheet(layout)
    if RELEASE >= (1, 0):
        with layout.Proxy.editing(layout) as editor:
            editor.undo_snaps()
            for item in layout.Items:
                if item.isDerivedFrom("TechDraw::DrawViewPart"):
                    item.requestPaint()
                elif item.isDerivedFrom("TechDraw::DrawViewSymbol"):
                    move_symbol(item, complex(item.X.Value, item.Y.Value), item.LockPosition)
        layout.Proxy.align_legends(layout)
        shown.Modified = was_modified  # or each file that was only opened would ask to be saved


def wait_for_views(page: Any) -> None:
    """Return once the sheet's own views are drawn, and each is where it belongs."""
    tidy_sheet(page.Layout)
