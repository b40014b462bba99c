"""What Flatwing does from FreeCAD's start. It is loaded then, so it imports nothing heavy."""

from __future__ import annotations

from typing import Any

import FreeCAD


class ProxyObserver:
    """A document observer that finds objects which were saved where Flatwing was missing.

    Such a file no longer names our classes, so opening it runs none of our other code.
    """

    def __init__(self) -> None:
        self._has_new_objects = False

    def slotCreatedObject(self, _obj: Any) -> None:
        self._has_new_objects = True

    def slotActivateDocument(self, _doc: Any) -> None:
        """Python hears of nothing else when a document, and those that it links to, are open."""
        docs = FreeCAD.listDocuments().values()
        if not self._has_new_objects or any(doc.Restoring for doc in docs):
            return
        self._has_new_objects = False
        for doc in docs:
            if orphans := [obj for obj in doc.Objects if _has_lost_its_proxy(obj)]:
                from .objects.recovery import recover

                recover(doc, orphans)

    # For objects that were merged or pasted. FreeCAD 1.1 tells of no recompute beforehand.
    slotRecomputedDocument = slotActivateDocument


def _has_lost_its_proxy(obj: Any) -> bool:
    return getattr(obj, "Proxy", True) is None and hasattr(obj, "FormatVersion")


def observe() -> None:
    FreeCAD.addDocumentObserver(ProxyObserver())
