"""Give names to the faces and edges of a shape that was saved in format 1, which had none."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..shapes.naming import HAS_ELEMENT_MAP, is_numbered_alike


def name_elements(obj: Any, fresh: Any) -> bool:
    """Replace a saved shape by `fresh`, which has names, if both number their elements alike.

    Return whether it was replaced. This has to happen as the document opens: references then learn
    the names of what they point to, before an edit can renumber it.
    """
    if not is_numbered_alike(obj.Shape, fresh):
        return False
    fresh.Placement = obj.Placement
    obj.Shape = fresh
    if HAS_ELEMENT_MAP and _derived(obj):
        FreeCAD.addDocumentObserver(_RecomputeOnceOpen(obj))
    return True


def _derived(obj: Any) -> list[Any]:
    """Return the user's shapes that are made from one of ours, in its own document."""
    return [
        other
        for other in obj.InListRecursive
        if other.Document is obj.Document
        and other.isDerivedFrom("Part::Feature")
        and not hasattr(other, "FormatVersion")
    ]


class _RecomputeOnceOpen:
    """Recomputes the user's features on a shape that has got its names, once the document is open.

    Their names are made from ours, and so change too. FreeCAD carries a reference over to a new
    name only while the element has not moved, so this cannot wait for the first edit.
    """

    def __init__(self, obj: Any) -> None:
        self._obj, self._doc = obj, obj.Document

    def slotActivateDocument(self, _active: Any) -> None:
        if self._doc.Restoring:
            return
        FreeCAD.removeDocumentObserver(self)
        features = _derived(self._obj)
        for feature in features:
            feature.touch()
        if features:  # an empty list stands for the whole document
            self._doc.recompute(features)

    def slotDeletedObject(self, obj: Any) -> None:
        if obj is self._obj:
            FreeCAD.removeDocumentObserver(self)

    def slotDeletedDocument(self, doc: Any) -> None:
        if doc is self._doc:
            FreeCAD.removeDocumentObserver(self)
