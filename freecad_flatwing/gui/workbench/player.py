"""Play the order of forming in the 3D view, from the flat blank to the last bend."""

from __future__ import annotations

import time
from typing import Any, ClassVar

import FreeCADGui

from ...objects import make_forming
from ...objects.forming import Forming
from ...objects.moldboard import outcome_of
from ...objects.parts import plates_of
from ...objects.properties import HIDDEN, add_property
from ...objects.unfolding import cut_solids
from ..application.selection import followers
from ..application.undo import UndoStep, exists
from ..qt import QT_TRANSLATE_NOOP, QtCore, translate

_SECONDS = {"Roll": 6.0, "Bend": 2.0}
_FRAME_MS = 16


class _Player(QtCore.QTimer):
    """Follows the clock, so that a slow machine shows fewer frames and takes no longer."""

    running: ClassVar[_Player | None] = None

    def __init__(self, stage: Any, step: UndoStep) -> None:
        super().__init__()
        self._stage, self._step = stage, step
        stage.Proxy.is_animated = True
        self._started = time.monotonic()
        self.timeout.connect(self._show_frame)
        self.start(_FRAME_MS)

    def _show_frame(self) -> None:
        elapsed = time.monotonic() - self._started
        if exists(stage := self._stage):
            for name, seconds in _SECONDS.items():
                setattr(stage, name, round(100 * min(max(elapsed / seconds, 0.0), 1.0), 1))
                elapsed -= seconds
            stage.recompute()
        if not exists(stage) or not stage.isValid() or elapsed >= 0:
            self.finish()

    def finish(self) -> None:
        self.stop()
        _Player.running = None
        if exists(self._stage):
            self._stage.Proxy.is_animated = False
            self._stage.touch()
            self._stage.Document.recompute()
        self._step.close()
        FreeCADGui.Command.update()  # the other buttons were off meanwhile


def is_playing() -> bool:
    return _Player.running is not None


def toggle(board: Any) -> None:
    """Start the animation, or stop it where it is. The whole of it is one undo step."""
    if _Player.running:
        _Player.running.finish()
        return
    outcome_of(board).whole()  # refuse before anything is added
    step = UndoStep(board.Document, translate("Flatwing", "Play forming"))
    step.open()
    stage = next(iter(followers(board, Forming)), None) or make_forming(board)
    stage.setExpression("Placement", f"{board.Name}.Placement")
    stage.Roll = stage.Bend = 0.0
    stage.InOrder = stage.Visibility = True
    _hide_for(stage, [board, *plates_of(board), *cut_solids(board)])  # or they would overlap it
    board.Document.recompute()
    FreeCADGui.activateView("Gui::View3DInventor", True)
    _Player.running = _Player(stage, step)


def _hide_for(stage: Any, objects: list[Any]) -> None:
    text = QT_TRANSLATE_NOOP("App::Property", "What was hidden to make room for this")
    add_property(stage, "LinkListHidden", "Hides", "Flatwing", text, mode=HIDDEN)
    shown = [obj for obj in objects if obj.Visibility]
    stage.Hides = list(dict.fromkeys(stage.Hides + shown))
    for obj in shown:
        obj.Visibility = False


def show_again(stage: Any) -> None:
    """Show what was hidden for the animation. Older documents did not list that, so assume all."""
    board = stage.Moldboard
    for obj in getattr(stage, "Hides", [board, *plates_of(board)] if board else []):
        obj.Visibility = True
