"""Play flat → rolled → bent in the 3D view."""

from __future__ import annotations

import math
import time
from typing import Any, ClassVar

import FreeCAD
import FreeCADGui

from ..objects import make_forming
from ..objects.forming import Forming
from ..objects.moldboard import outcome_of
from ..objects.parts import plates_of
from ..objects.unfolding import cut_solids
from .interaction import followers
from .qt import QtCore, translate

_SECONDS = {"Roll": 3.5, "Bend": 2.0}
_FRAME_MS = 16


class _Player(QtCore.QTimer):
    """Goes by the clock, so a slow machine shows fewer frames rather than a slower film."""

    running: ClassVar[_Player | None] = None

    def __init__(self, stage: Any) -> None:
        super().__init__()
        self._names = stage.Document.Name, stage.Name  # either may be closed or deleted meanwhile
        self._started = time.monotonic()
        self.timeout.connect(self._show_frame)
        self.start(_FRAME_MS)

    def _stage(self) -> Any:
        doc = FreeCAD.listDocuments().get(self._names[0])
        return doc and doc.getObject(self._names[1])

    def _show_frame(self) -> None:
        elapsed = time.monotonic() - self._started
        if stage := self._stage():
            for name, seconds in _SECONDS.items():
                eased = 50 * (1 - math.cos(math.pi * min(max(elapsed / seconds, 0.0), 1.0)))
                setattr(stage, name, round(eased, 1))
                elapsed -= seconds
            stage.recompute()
        if not stage or not stage.isValid() or elapsed >= 0:
            self.finish()

    def finish(self) -> None:
        self.stop()
        _Player.running = None
        if stage := self._stage():
            stage.Document.recompute()
        FreeCAD.closeActiveTransaction()
        FreeCADGui.Command.update()  # the other buttons were off meanwhile


def is_playing() -> bool:
    return _Player.running is not None


def toggle(board: Any) -> None:
    """Start the film, or stop it where it is. The whole of it is one undo step."""
    if _Player.running:
        _Player.running.finish()
        return
    outcome_of(board).whole()  # refuse before anything is added
    FreeCAD.setActiveTransaction(translate("Flatwing", "Play forming"), True)
    stage = next(iter(followers(board, Forming)), None) or make_forming(board)
    stage.setExpression("Placement", f"{board.Name}.Placement")
    stage.Roll = stage.Bend = 0.0
    stage.Visibility = True
    for obj in (board, *plates_of(board), *cut_solids(board)):  # it ends where they stand
        obj.Visibility = False
    board.Document.recompute()
    FreeCADGui.activateView("Gui::View3DInventor", True)
    _Player.running = _Player(stage)
