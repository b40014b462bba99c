"""Keep what users attach to a shape on its feature, or tell them that the feature has gone."""

from __future__ import annotations

import re
from typing import Any

import FreeCAD

from ..shapes.naming import HAS_ELEMENT_MAP, is_numbered_alike
from ..text import translate
from .feature import Feature, is_a

_BINDER = "PartDesign::SubShapeBinder"
_BEING_TIDIED = 30  # the status with which a binder keeps itself from tidying its Support twice
# FreeCAD's mark on a reference, and the face that an earlier Flatwing gave to such a binder.
_GONE = re.compile(r"\?|Face999999")


class BinderGuard:
    """A document observer that lets a binder on the blade find its element again.

    FreeCAD marks a reference whose element has gone, and restores it when the element is back.
    But a binder tidies its Support after each change, which drops a marked name and so binds the
    whole solid for good. It skips that while a status is set, here for the length of the change.
    """

    def slotBeforeChangeObject(self, obj: Any, name: str) -> None:
        if name == "Support" and _is_binder_on_blade(obj):
            obj.setPropertyStatus(name, _BEING_TIDIED)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name == "Support" and not obj.Document.Transacting:
            _release(obj)

    def slotUndoDocument(self, doc: Any) -> None:
        """An undo makes one change of a Support inside another, so only its end is safe."""
        for obj in doc.Objects:
            _release(obj)

    slotRedoDocument = slotAbortTransaction = slotUndoDocument


def _release(obj: Any) -> None:
    if obj.TypeId == _BINDER:
        obj.setPropertyStatus("Support", -_BEING_TIDIED)


def _is_binder_on_blade(obj: Any) -> bool:
    return obj.TypeId == _BINDER and any(is_a(each, Feature) for each in obj.OutListRecursive)


def warn_of_lost(obj: Any) -> None:
    for note in lost_attachments(obj):
        FreeCAD.Console.PrintWarning(f"{obj.Label}: {note}\n")


def lost_attachments(obj: Any) -> list[str]:
    """Return a note for each object that refers to an element which the shape no longer has.

    FreeCAD marks the reference, but a binder, and in 1.0 a chamfer, goes on as if it were sound.
    A binder also counts if it reaches the shape through a link, a container or a feature.
    """
    sentence = translate("Flatwing", "{} is attached to a face, edge or corner that is gone.")
    dependents = obj.InListRecursive
    binders = [other for other in dependents if other.TypeId == _BINDER]
    others = [other for other in dict.fromkeys(obj.InList + binders) if not is_a(other, Feature)]
    return [
        sentence.format(other.Label) for other in others if _has_lost(other, [obj, *dependents])
    ]


def _has_lost(other: Any, targets: list[Any]) -> bool:
    for name in other.PropertiesList:
        if "LinkSub" in other.getTypeIdOfProperty(name) and (links := getattr(other, name)):
            for target, elements in links if isinstance(links, list) else [links]:
                if target in targets and _GONE.search("".join(elements)):
                    return True
    return False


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
