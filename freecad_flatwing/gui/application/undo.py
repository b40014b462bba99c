"""Undo steps that stay with their document, whichever is in front.

Up to FreeCAD 1.1 the application has one open step, which every document's changes join. After
that, each document has its own step and its own task dialog.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import FreeCAD


def has_own_steps(doc: Any) -> bool:
    """Return whether this FreeCAD keeps an open undo step for each document, as after 1.1."""
    return hasattr(doc, "getBookedTransactionID")


class UndoStep(NamedTuple):
    """One entry in a document's Undo list, which FreeCAD calls a transaction."""

    doc: Any
    name: str

    def open(self) -> None:
        if has_own_steps(self.doc):
            self.doc.openTransaction(self.name)
        else:  # `openTransaction` would end with the command that called it
            FreeCAD.setActiveTransaction(self.name, True)

    def close(self, abort: bool = False) -> None:
        """Commit or abort it, and never a step that has since been opened for another document."""
        doc = self.doc
        if is_open(doc) and (doc.HasPendingTransaction or has_own_steps(doc)):
            (doc.abortTransaction if abort else doc.commitTransaction)()
        elif (active := FreeCAD.getActiveTransaction()) and active[0] == self.name:
            FreeCAD.closeActiveTransaction()  # it holds no change of this document


@contextmanager
def undo_step(doc: Any, name: str) -> Iterator[None]:
    """Make the changes and their recompute one undo step, or none if they fail."""
    step, done = UndoStep(doc, name), False
    step.open()
    try:
        yield
        doc.recompute()
        done = True
    finally:
        step.close(abort=not done)


def is_open(doc: Any) -> bool:
    """Return whether this very document is still open, and not another that took its name."""
    return any(doc is each for each in FreeCAD.listDocuments().values())


def exists(obj: Any) -> bool:
    """Return whether an object is still in an open document."""
    try:
        return obj.Document.getObject(obj.ID) is obj
    except ReferenceError:
        return False


class LongEdit:
    """An edit that lasts while the user does other things, and can be canceled as a whole.

    It is one undo step, unless it is interrupted. A document observer.
    """

    def __init__(self, doc: Any, name: str) -> None:
        """A step that is open in the document is the beginning of this edit, and names it."""
        self._step = UndoStep(doc, doc.UndoNames[0] if doc.HasPendingTransaction else name)
        self._committed = 0  # steps on the undo stack since it began
        FreeCAD.addDocumentObserver(self)

    def resume(self) -> None:
        """Call this before each change, since an Undo or a pause has closed the step."""
        if not self._step.doc.HasPendingTransaction:
            self._step.open()

    def pause(self) -> None:
        self._step.close()

    def commit(self) -> None:
        FreeCAD.removeDocumentObserver(self)
        self._step.close()

    def cancel(self) -> None:
        FreeCAD.removeDocumentObserver(self)
        doc, name = self._step
        self._step.close(abort=True)
        for _ in range(self._committed):
            if doc.UndoNames[:1] == [name]:  # another's step stays, with all before it
                doc.undo()

    def slotCommitTransaction(self, doc: Any) -> None:
        if doc is self._step.doc:
            self._committed = max(self._committed, 0) + 1

    def slotUndoDocument(self, doc: Any) -> None:
        if doc is self._step.doc:
            self._committed -= 1

    def slotRedoDocument(self, doc: Any) -> None:
        if doc is self._step.doc:
            self._committed += 1
