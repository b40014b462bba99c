"""Keep each sheet true where FreeCAD's recompute alone would let it fall behind."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import Any

import FreeCAD

from ..objects.feature import failed_input, is_a
from ..objects.sheet.build import remove_sheet
from ..objects.sheet.formats import RELEASE
from ..objects.sheet.hand import SNAPS, Hand
from ..objects.sheet.items import Legend, Schedule
from ..objects.sheet.layout import Layout
from .qt import QtCore, QtWidgets

_POLL_MS = 30
_QUIET_POLLS = 3  # the end of one thread starts the next, through the event loop
_HAS_THREADS = RELEASE > (0, 20)

Key = tuple[str, str]  # a document's name and an object's: either may be gone by the next poll


class SheetWatcher:
    """A document observer."""

    def __init__(self) -> None:
        self._timer = QtCore.QTimer(interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._quiet = 0
        self._started: set[Key] = set()  # views
        self._missed: set[Key] = set()
        self._moved: set[Key] = set()  # layouts
        self._orphaned: set[Key] = set()

    def slotChangedObject(self, obj: Any, name: str) -> None:
        """Bring a legend along as its view is dragged, since nothing is recomputed then."""
        if name not in ("X", "Y") or obj.Document.Transacting or not hasattr(obj, "FlatwingRole"):
            return
        if SNAPS:
            self._moved.update(map(_key, _all(Layout, obj.OutListRecursive)))
            self.await_threads()
        if not obj.Document.Restoring:
            for legend in _all(Legend, obj.InList):
                legend.Proxy.follow(legend)

    def slotChangedDocument(self, doc: Any, name: str) -> None:
        """The dimensions follow a new unit system at once; the rest needs a recompute."""
        if name == "UnitSystem" and not doc.Restoring:
            for layout in _all(Layout, doc.Objects):
                layout.touch()

    def slotRecomputedObject(self, obj: Any) -> None:
        """A view ignores an edit while its thread is busy, so it is recomputed again after that."""
        if _HAS_THREADS and obj.TypeId == "TechDraw::DrawViewPart" and hasattr(obj, "FlatwingRole"):
            (self._missed if _key(obj) in self._started else self._started).add(_key(obj))
            self.await_threads()

    def slotRecomputedDocument(self, doc: Any) -> None:
        """FreeCAD skips all that depends on a failed object, but the sheet must show a warning."""
        for schedule in _all(Schedule, doc.Objects):
            if failed_input(schedule):
                schedule.Proxy.update(schedule)

    def slotDeletedObject(self, obj: Any) -> None:
        is_page = obj.TypeId == "TechDraw::DrawPage" and not obj.Document.Transacting
        if is_page and is_a(getattr(obj, "Layout", None), Layout):
            self._orphaned.add(_key(obj.Layout))

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        """Delete the rest of a sheet in the same undo step as its page."""
        orphaned, self._orphaned = self._orphaned, set()
        for layout in () if is_aborted else _existing(orphaned):
            remove_sheet(layout)

    def await_threads(self) -> None:
        self._quiet = 0
        self._timer.start()

    def is_waiting(self) -> bool:
        return bool(self._timer.isActive())

    def _poll(self) -> None:
        is_dragging = self._moved and QtWidgets.QApplication.mouseButtons() != QtCore.Qt.NoButton
        is_busy = QtCore.QThreadPool.globalInstance().activeThreadCount() or is_dragging
        self._quiet = 0 if is_busy else self._quiet + 1
        if self._quiet < _QUIET_POLLS:
            return
        self._timer.stop()
        for layout in _existing(self._moved):
            Hand(layout).undo_snaps()
            for legend in _all(Legend, layout.InList):
                legend.Proxy.follow(legend)
        missed, self._started, self._missed, self._moved = self._missed, set(), set(), set()
        for view in _existing(missed):
            view.recompute()


def _key(obj: Any) -> Key:
    return obj.Document.Name, obj.Name


def _existing(keys: Iterable[Key]) -> list[Any]:
    docs = FreeCAD.listDocuments()
    return [obj for doc, name in keys if doc in docs and (obj := docs[doc].getObject(name))]


def _all(proxy_class: Any, objects: Iterable[Any]) -> list[Any]:
    return [obj for obj in objects if is_a(obj, proxy_class)]


@cache
def sheet_watcher() -> SheetWatcher:
    watcher = SheetWatcher()
    FreeCAD.addDocumentObserver(watcher)
    return watcher
