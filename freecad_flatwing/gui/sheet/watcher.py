"""Tidy the sheets after FreeCAD may have moved their views, and close deleted pages' windows."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD

from ...objects.sheet.observer import layout_of_edited, layouts_in
from ..qt import QtCore, QtWidgets
from .window import close_page, sort_windows, tidy_sheet

_POLL_MS = 30


class SheetWatcher:
    """A document observer. It waits until no view is being dragged and nothing is recomputed."""

    def __init__(self) -> None:
        self._timer = QtCore.QTimer(interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._documents: set[Any] = set()
        self._just_opened: set[Any] = set()

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name in ("X", "Y", "Visibility") and layout_of_edited(obj):
            self.watch(obj.Document)

    def slotDeletedObject(self, obj: Any) -> None:
        if obj.TypeId == "TechDraw::DrawPage" and hasattr(obj, "FlatwingRole"):
            close_page(obj)

    def watch(self, doc: Any) -> None:
        if doc.Restoring and not doc.Importing:
            self._just_opened.add(doc)
        self._documents.add(doc)
        self._timer.start()

    slotUndoDocument = slotRedoDocument = slotAbortTransaction = watch

    def _poll(self) -> None:
        docs = [doc for doc in FreeCAD.listDocuments().values() if doc in self._documents]
        is_dragging = QtWidgets.QApplication.mouseButtons() != QtCore.Qt.NoButton
        if is_dragging or any(doc.Restoring or doc.Recomputing for doc in docs):
            return
        self._timer.stop()
        self._documents.clear()
        just_opened, self._just_opened = self._just_opened, set()
        for doc in docs:
            for layout in layouts_in(doc):
                tidy_sheet(layout)
                if doc in just_opened:
                    sort_windows(layout)


@cache
def sheet_watcher() -> SheetWatcher:
    watcher = SheetWatcher()
    FreeCAD.addDocumentObserver(watcher)
    return watcher
