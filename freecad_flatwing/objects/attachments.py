"""Keep what users attach to a shape on its feature, or tell them that the feature has gone."""

from __future__ import annotations

import re
from typing import Any

import FreeCAD

from ..shapes.naming import HAS_ELEMENT_MAP, is_numbered_alike
from ..text import translate

_GONE = "Face999999"


def set_shape(obj: Any, shape: Any) -> None:
    """Give an object its new shape.

    A binder whose element goes would take the whole solid instead. It is pointed at a face that
    cannot exist, so that it keeps its shape and `lost_attachments` finds it.
    """
    binders = [other for other in obj.InList if other.TypeId == "PartDesign::SubShapeBinder"]
    counts = [len(_bound(binder, obj)) for binder in binders]
    obj.Shape = shape
    for binder, count in zip(binders, counts, strict=True):
        if len(kept := _bound(binder, obj)) < count:
            others = [link for link in binder.Support if link[0] is not obj]
            binder.Support = [*others, (obj, [*kept, _GONE])]


def _bound(binder: Any, obj: Any) -> list[str]:
    return [name for target, names in binder.Support if target is obj for name in names if name]


def warn_of_lost(obj: Any) -> None:
    for note in lost_attachments(obj):
        FreeCAD.Console.PrintWarning(f"{obj.Label}: {note}\n")


def lost_attachments(obj: Any) -> list[str]:
    """Return a note for each object that refers to an element which the shape no longer has.

    FreeCAD marks the reference, but a binder, and in 1.0 a chamfer, goes on as if it were sound.
    """
    sentence = translate("Flatwing", "{} is attached to a face, edge or corner that is gone.")
    others = (other for other in dict.fromkeys(obj.InList) if not hasattr(other, "FormatVersion"))
    return [sentence.format(other.Label) for other in others if _has_lost(other, obj)]


def _has_lost(other: Any, obj: Any) -> bool:
    for name in other.PropertiesList:
        if "LinkSub" in other.getTypeIdOfProperty(name) and (links := getattr(other, name)):
            for target, elements in links if isinstance(links, list) else [links]:
                if target is obj and re.search(rf"\?|{_GONE}", "".join(elements)):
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
            for feature in _derived(obj):
                if feature.Document == doc:
                    feature.touch()
            doc.recompute()
