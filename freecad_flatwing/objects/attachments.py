"""Keep what a user has attached to a face or an edge on it, or warn that it has gone."""

from __future__ import annotations

import re
from typing import Any

import FreeCAD

from ..text import translate
from .feature import Feature, is_a

_BINDER = "PartDesign::SubShapeBinder"
_BEING_TIDIED = 30  # the status with which a binder keeps itself from tidying its Support twice
# A reference to an element that has gone, as FreeCAD marks it and as an earlier Flatwing did.
_GONE = re.compile(r"\?|Face999999")


class BinderGuard:
    """A document observer that lets a shape binder on the blade find its face or edge again.

    When an element goes, FreeCAD marks each reference to it, and restores them when it is back. But
    a binder tidies its Support after each change and drops the marked names, which binds it to the
    whole solid for good. It skips the tidying while a certain status is set, so this sets that
    status during each change.
    """

    def slotBeforeChangeObject(self, obj: Any, name: str) -> None:
        if name == "Support" and _is_binder_on_blade(obj):
            obj.setPropertyStatus(name, _BEING_TIDIED)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name == "Support" and not obj.Document.Transacting:
            _release(obj)

    def slotUndoDocument(self, doc: Any) -> None:
        """Clear the status only now, since an undo nests one change of a Support in another."""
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
