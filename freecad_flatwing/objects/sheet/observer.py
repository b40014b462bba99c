"""Keep each sheet true where FreeCAD's recompute alone would let it fall behind."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ...drawing.views.contents import DIMENSIONS
from ..feature import FORMAT_VERSION, failed_input, is_a
from . import anchors
from .build import match_pages, refill, remove_page, remove_sheet
from .copies import separate_copies
from .layout import Layout, owner_of
from .notices import post_notices, post_on_abandoned_pages
from .pages import FIRST_PAGE, key_of
from .units import mark_unit, units_text
from .upgrade import redraw_old_pages, upgrade_sheet
from .views import views_of

_PLACEMENT_PROPERTIES = ("X", "Y", "Visibility")
_DRAWING_PROPERTIES = (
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
    """A document observer. It is told of every object of every document, and keeps none."""

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name == "References2D" and anchors.is_dimension(obj):
            _note_dimension(obj)
        elif name == "BaseView" and _is_view(obj) and (layout := layout_of_edited(obj.BaseView)):
            layout.recompute()  # at once, since a section's dialog needs something to cut
        elif name in _PLACEMENT_PROPERTIES and (layout := layout_of_edited(obj)):
            layout.Proxy.align_legends(layout)  # nothing is recomputed while a view is dragged
            if name == "Visibility" and obj.FlatwingRole == "Blank" and not layout.IsOld:
                layout.Proxy.rearrange_for_blank(layout)
        elif (name in _DRAWING_PROPERTIES or name.endswith(("Text", "Texts", "Shift"))) and (
            layout := layout_of_edited(obj)
        ):
            layout.touch()

    def slotChangedDocument(self, doc: Any, name: str) -> None:
        for layout in layouts_in(doc) if name in ("UnitSystem", "Label") else ():
            if name == "Label":
                layout.Proxy.update_drawing_number(layout)
            else:
                layout.touch()

    def slotRecomputedObject(self, obj: Any) -> None:
        if obj.TypeId == "TechDraw::DrawViewPart" and (layout := layout_of_edited(obj)):
            layout.Proxy.undrawn |= {obj.FlatwingRole}
        elif anchors.is_anchored(obj):
            mark_unit(obj)
        elif not obj.Document.Recomputing and not obj.Document.Restoring and _is_ready(obj):
            post_notices(obj)  # a layout that is recomputed alone has erased them

    def slotRecomputedDocument(self, doc: Any) -> None:
        """Complete each sheet, even one that FreeCAD skipped because its moldboard is in error."""
        if doc.Restoring:
            return
        for layout in separate_copies(doc):  # those that a script made outside an undo step
            refill(layout)
        post_on_abandoned_pages(doc)
        for layout in layouts_in(doc):
            complete_sheet(layout)

    def slotActivateDocument(self, doc: Any) -> None:
        """Upgrade old sheets. This is the only signal in Python that a document has been opened."""
        for layout in layouts_in(doc):
            if layout.IsOld or layout.Proxy.has_old_pages:
                complete_sheet(layout)

    def slotUndoDocument(self, doc: Any) -> None:
        """Undo brings back a view's source, but TechDraw goes on showing the newer one."""
        for layout in layouts_in(doc):
            layout.Proxy.undrawn = frozenset(DIMENSIONS)
            layout.Proxy.draw_pending_views(layout)

    slotRedoDocument = slotUndoDocument

    def slotAbortTransaction(self, doc: Any) -> None:
        for layout in layouts_in(doc):
            layout.Proxy.undrawn = frozenset(DIMENSIONS)

    def slotDeletedObject(self, obj: Any) -> None:
        """Only note a deleted page: the user may be about to delete its other objects too."""
        if obj.TypeId == "TechDraw::DrawPage" and (layout := layout_of_edited(obj)):
            layout.Dropped += [key_of(obj) or FIRST_PAGE]
            layout.touch()  # so that the other pages are renumbered

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        """Finish a deletion or a paste within its own undo step."""
        for doc in () if is_aborted else FreeCAD.listDocuments().values():
            if doc.HasPendingTransaction and not (doc.Restoring or doc.Recomputing):
                _remove_deleted_pages(doc)
                if copies := separate_copies(doc):
                    doc.recompute(copies)
                post_on_abandoned_pages(doc)


def _remove_deleted_pages(doc: Any) -> None:
    """Delete what is left of deleted pages. The first takes the whole sheet with it."""
    for layout in layouts_in(doc):
        pages = {key_of(page) or FIRST_PAGE for page in Layout.pages(layout)}
        deleted = [key for key in layout.Dropped if key not in pages]
        if FIRST_PAGE in deleted:
            remove_sheet(layout)
        else:
            for key in deleted:
                remove_page(layout, key)


def complete_sheet(layout: Any) -> None:
    """Do what has to wait until a recompute is over, such as adding and deleting pages."""
    if layout.Proxy.is_due:
        refill(layout)
    if layout.IsOld:
        upgrade_sheet(layout)
    if layout.isValid() and not failed_input(layout) and "Touched" not in layout.State:
        if layout.Proxy.has_old_pages:
            redraw_old_pages(layout)
        match_pages(layout)
    layout.Proxy.draw_pending_views(layout)
    post_notices(layout)


def layouts_in(doc: Any) -> list[Any]:
    """Return the document's layouts that are fully loaded and not being edited by Flatwing."""
    found = [] if doc.Restoring else doc.findObjects("App::FeaturePython")
    return [obj for obj in found if _is_ready(obj)]


def layout_of_edited(item: Any) -> Any:
    """Return the layout of an item that the user is changing, or None.

    Changes that Flatwing makes itself, or that come from an undo or from loading, give None.
    """
    layout = owner_of(item)
    if not layout or item.Document.Transacting or item.Document.Restoring:
        return None
    return layout if _is_ready(layout) else None


def _is_view(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("TechDraw::DrawView"))


def _is_ready(obj: Any) -> bool:
    is_known = is_a(obj, Layout) and obj.FormatVersion == FORMAT_VERSION
    return bool(is_known and obj.Items and not obj.Proxy.is_busy)


def _note_dimension(dimension: Any) -> None:
    for view in {obj.Name: obj for obj, _ in dimension.References2D}.values():
        if (layout := layout_of_edited(view)) and not layout.IsOld:
            with layout.Proxy.editing(layout) as editor:
                if view in views_of(editor).values():
                    anchors.anchor_to_view(dimension, view, view.Source[0])
                    unit = editor.given.get("Units", "-").partition(";")[0]
                    editor.fill_title_block({"Units": units_text(unit, [dimension])})
