"""A hidden viewer for a page whose window is closed, which keeps TechDraw fast.

For each item added to a scene that has no viewer, Qt measures all the others again. So TechDraw
would take seconds whenever it repaints a closed page, as it does in an undo.
"""

from __future__ import annotations

from typing import Any

import FreeCADGui

from ...objects.sheet.layout import Layout
from ...objects.sheet.pages import key_of
from ...objects.sheet.techdraw import RELEASE
from ..application.windows import has_window
from ..qt import QtWidgets


def add_viewer_if_closed(layout: Any) -> None:
    """Give a closed page a viewer. Take it from an open one, or TechDraw's tools would use it."""
    pages = [page for page in Layout.pages(layout) if not key_of(page)]  # the others have no views
    if RELEASE < (1, 0) or not pages:  # 0.20 keeps no scene for a closed page
        return
    import TechDrawGui

    page = pages[0]
    main, name = FreeCADGui.getMainWindow(), f"Flatwing {page.FullName}"
    if old := main.findChild(QtWidgets.QGraphicsView, name):
        old.setObjectName("")
        old.setScene(None)
        old.deleteLater()
    if not has_window(page):
        scene = TechDrawGui.getSceneForPage(page)
        viewer = QtWidgets.QGraphicsView(main, objectName=name, visible=False)
        viewer.setScene(scene)
        scene.destroyed.connect(viewer.deleteLater)
