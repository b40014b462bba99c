"""Give element names to the shapes of a document that was saved without them."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..shapes.naming import HAS_ELEMENT_MAP, is_numbered_alike


def name_elements(obj: Any, fresh: Any) -> bool:
    """Replace a saved shape by its named twin, if it is that.

    This has to happen as the document opens: references then learn the names of what they point
    to, before an edit can renumber it.
    """
    if not is_numbered_alike(obj.Shape, fresh):
        return False
    fresh.Placement = obj.Placement
    obj.Shape = fresh
    if HAS_ELEMENT_MAP and _derived(obj):
        FreeCAD.addDocumentObserver(_Rederiver(obj))
    return True


def _derived(obj: Any) -> list[Any]:
    shapes = (other for other in obj.InListRecursive if other.isDerivedFrom("Part::Feature"))
    return [other for other in shapes if not hasattr(other, "FormatVersion")]


class _Rederiver:
    """Recomputes the user's features once the document is open.

    Their names are made from ours, and so change too. FreeCAD carries a reference over to a new
    name only while the element has not moved, so this cannot wait for the first edit.
    """

    def __init__(self, obj: Any) -> None:
        self._names = obj.Document.Name, obj.Name

    def slotActivateDocument(self, _active: Any) -> None:
        doc = FreeCAD.listDocuments().get(self._names[0])
        if doc and doc.Restoring:
            return
        FreeCAD.removeDocumentObserver(self)
        if obj := doc and doc.getObject(self._names[1]):
            features = [other for other in _derived(obj) if other.Document == doc]
            for feature in features:
                feature.touch()
            doc.recompute(features)
