"""Mend the ways in which TechDraw lets a sheet fall behind."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD

from ..objects.feature import is_a
from ..objects.sheet.formats import RELEASE
from ..objects.sheet.items import Legend
from ..objects.sheet.layout import Layout
from .qt import QtCore

_POLL_MS = 30
_QUIET_POLLS = 3  # the end of one thread starts the next, through the event loop
_HAS_THREADS = RELEASE > (0, 20)


class SheetWatcher:
    """A document observer."""

    def __init__(self) -> None:
        self._timer = QtCore.QTimer(interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._quiet = 0
        self._started: set[tuple[str, str]] = set()  # views, by document and name
        self._missed: set[tuple[str, str]] = set()

    def slotChangedObject(self, obj: Any, name: str) -> None:
        """Bring a legend along as its view is dragged, since nothing is recomputed then."""
        if name in ("X", "Y") and not (obj.Document.Transacting or obj.Document.Restoring):
            for legend in obj.InList:
                if is_a(legend, Legend):
                    legend.Proxy.follow(legend)

    def slotChangedDocument(self, doc: Any, name: str) -> None:
        """The dimensions follow a new unit system at once; the rest needs a recompute."""
        if name == "UnitSystem" and not doc.Restoring:
            for obj in doc.Objects:
                if is_a(obj, Layout):
                    obj.touch()

    def slotRecomputedObject(self, obj: Any) -> None:
        """A view ignores an edit while its thread is busy, so it is recomputed again after that."""
        if _HAS_THREADS and obj.TypeId == "TechDraw::DrawViewPart" and hasattr(obj, "FlatwingRole"):
            key = obj.Document.Name, obj.Name
            (self._missed if key in self._started else self._started).add(key)
            self.await_threads()

    def await_threads(self) -> None:
        self._quiet = 0
        self._timer.start()

    def is_waiting(self) -> bool:
        return bool(self._timer.isActive())

    def _poll(self) -> None:
        is_busy = QtCore.QThreadPool.globalInstance().activeThreadCount()
        self._quiet = 0 if is_busy else self._quiet + 1
        if self._quiet < _QUIET_POLLS:
            return
        missed, self._started, self._missed = self._missed, set(), set()
        self._timer.stop()
        for doc_name, name in missed:
            doc = FreeCAD.listDocuments().get(doc_name)
            if view := doc and doc.getObject(name):
                view.recompute()


@cache
def sheet_watcher() -> SheetWatcher:
    watcher = SheetWatcher()
    FreeCAD.addDocumentObserver(watcher)
    return watcher
