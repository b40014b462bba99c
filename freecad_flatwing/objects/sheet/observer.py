"""Keep each sheet true where FreeCAD's recompute alone would let it fall behind."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD

from ...drawing.views.contents import DIMENSIONS
from ..feature import FORMAT_VERSION, failed_input, is_a
from . import anchors
from .build import match_pages, remove_page, remove_sheet
from .layout import Layout
from .notices import post_notices
from .pages import key_of
from .units import mark_unit, units_text
from .upgrade import upgrade_sheet
from .views import views_of

_PLACES = ("X", "Y", "Visibility")
_LOOKS = (
    "Scale",
    "Rotation",
    "Direction",
    "XDirection",
    "Source",
    "Perspective",
    "CoarseView",
    "KeepUpdated",
)


class SheetObserver:
    def __init__(self) -> None:
        self._orphaned: list[tuple[str, str, str]] = []  # by name: they may soon be gone

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name == "References2D":
            _note_dimension(obj)
        elif name == "BaseView" and obj.BaseView and (layout := layout_of(obj.BaseView)):
            layout.recompute()  # at once, since a section's dialog needs something to cut
        elif name in _PLACES and (layout := layout_of(obj)):
            layout.Proxy.align(layout)  # nothing is recomputed while a view is dragged
        elif (name in _LOOKS or name.endswith(("Text", "Texts", "Shift"))) and (
            layout := layout_of(obj)
        ):
            layout.touch()

    def slotChangedDocument(self, doc: Any, name: str) -> None:
        for layout in layouts_in(doc) if name in ("UnitSystem", "Label") else ():
            if name == "Label":
                layout.Proxy.rename(layout)
            else:
                layout.touch()

    def slotRecomputedObject(self, obj: Any) -> None:
        if obj.TypeId == "TechDraw::DrawViewPart" and (layout := layout_of(obj)):
            layout.Proxy.undrawn |= {obj.FlatwingRole}
        elif anchors.is_anchored(obj):
            mark_unit(obj)

    def slotRecomputedDocument(self, doc: Any) -> None:
        """FreeCAD skips all that depends on a failed object, but the sheet must say so."""
        for layout in layouts_in(doc):
            settle(layout)

    def slotActivateDocument(self, doc: Any) -> None:
        """Python hears of nothing else when a document has been opened."""
        for layout in layouts_in(doc):
            if layout.IsOld:
                settle(layout)

    def slotUndoDocument(self, doc: Any) -> None:
        """Undo brings back a view's source, but TechDraw goes on showing the newer one."""
        for layout in layouts_in(doc):
            layout.Proxy.undrawn = frozenset(DIMENSIONS)
            layout.Proxy.finish(layout)

    slotRedoDocument = slotUndoDocument

    def slotAbortTransaction(self, doc: Any) -> None:
        for layout in layouts_in(doc):
            layout.Proxy.undrawn = frozenset(DIMENSIONS)

    def slotDeletedObject(self, obj: Any) -> None:
        if obj.TypeId == "TechDraw::DrawPage" and (layout := layout_of(obj)):
            self._orphaned.append((obj.Document.Name, layout.Name, key := key_of(obj)))
            if key:
                layout.Dropped += [key]
                layout.touch()  # the others are numbered anew

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        """Delete the rest of a page in the same undo step, or of a sheet with its first page."""
        orphaned, self._orphaned, docs = self._orphaned, [], FreeCAD.listDocuments()
        for doc, name, key in () if is_aborted else orphaned:
            if doc in docs and (layout := docs[doc].getObject(name)):
                if key:
                    remove_page(layout, key)
                    layout.touch()
                else:
                    remove_sheet(layout)


def settle(layout: Any) -> None:
    """Do for a sheet what cannot be done while its document is recomputed."""
    if layout.IsOld:
        upgrade_sheet(layout)
    if layout.isValid() and not failed_input(layout) and "Touched" not in layout.State:
        match_pages(layout)
    layout.Proxy.finish(layout)
    post_notices(layout)


def layouts_in(doc: Any) -> list[Any]:
    found = [] if doc.Restoring else doc.findObjects("App::FeaturePython")
    return [obj for obj in found if _is_ready(obj)]


def layout_of(item: Any) -> Any:
    """Return the layout of an item that the user, and not Flatwing or FreeCAD, is changing."""
    if "FlatwingRole" not in item.PropertiesList or item.Document.Transacting:
        return None
    layout = getattr(item, "Layout", None)
    return layout if not item.Document.Restoring and _is_ready(layout) else None


def _is_ready(obj: Any) -> bool:
    is_known = is_a(obj, Layout) and obj.FormatVersion == FORMAT_VERSION
    return bool(is_known and obj.Items and not obj.Proxy.is_busy)


def _note_dimension(dimension: Any) -> None:
    for view in {obj.Name: obj for obj, _ in dimension.References2D}.values():
        if (layout := layout_of(view)) and not layout.IsOld:
            with layout.Proxy.working(layout) as hand:
                if view in views_of(hand).values():
                    anchors.note(dimension, view, view.Source[0])
                    unit = hand.given.get("Units", "-").partition(";")[0]
                    hand.fill({"Units": units_text(unit, [dimension])})


@cache
def observe() -> SheetObserver:
    observer = SheetObserver()
    FreeCAD.addDocumentObserver(observer)
    return observer
