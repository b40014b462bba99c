"""Start the document observers, which hear of changes that FreeCAD does not tell an object of."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..shapes.naming import HAS_ELEMENT_MAP
from .attachments import BinderGuard
from .feature import is_a
from .moldboard import Moldboard
from .own_parts import OwnPartsObserver
from .sheet.observer import SheetObserver


class NotesObserver:
    """Refreshes each moldboard's Notes after a recompute.

    Some notes are about the user's features, which are recomputed after the moldboard or without
    it.
    """

    def slotRecomputedDocument(self, doc: Any) -> None:
        for obj in doc.findObjects("Part::FeaturePython"):
            if is_a(obj, Moldboard):
                obj.Proxy.refresh_notes(obj)


def observe() -> None:
    FreeCAD.addDocumentObserver(NotesObserver())
    FreeCAD.addDocumentObserver(OwnPartsObserver())
    if HAS_ELEMENT_MAP:
        FreeCAD.addDocumentObserver(BinderGuard())
    FreeCAD.addDocumentObserver(SheetObserver())
