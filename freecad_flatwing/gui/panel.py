"""The design panel. It edits the moldboard inside the undo step that opened it."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui

from ..core.blade.results import RESULTS
from ..core.blade.solver import Blade, Uncuttable
from ..core.design.errors import DesignError
from ..core.design.figures import figure
from ..core.design.parameters import Value
from ..core.design.presets import PRESETS
from ..core.design.table import parameters_for, properties_of
from ..objects import add_wing, design_of
from ..objects.blank import Blank, Marks
from ..objects.feature import is_a
from ..objects.forming import Forming
from ..objects.moldboard import outcome_of, set_values
from ..objects.units import uses_inches
from .interaction import show_all
from .panel_form import PanelForm
from .qt import QtCore, translate


class DesignPanel:
    def __init__(self, board: Any) -> None:
        self._board, self._doc = board, board.Document
        self._remedy: Mapping[str, Value] = {}
        self._is_closing = False
        _begin_undo_step()
        self.form = PanelForm(self._edit, self._pick)
        self.form.presets.activated.connect(self._load_preset)
        self.form.fix.clicked.connect(lambda *_: self._assign(self._remedy))
        # A burst of changes, such as a held arrow key, costs one recompute.
        self._pending = QtCore.QTimer(self.form, singleShot=True, interval=0)
        self._pending.timeout.connect(self._refresh)
        FreeCAD.addDocumentObserver(self)
        self._refresh()

    def slotChangedObject(self, obj: Any, _name: str) -> None:
        """Follow every change of the moldboard, an expression entered in a field included."""
        if obj is self._board:
            self._pending.start()

    def _edit(self, name: str, value: Any) -> None:
        if self._is_closing:  # a box reports once more as it loses the focus, even after Cancel
            return
        _begin_undo_step()
        if name == "WingCount":
            with suppress(DesignError):  # a refused blade cannot say where a wing would fit
                while self._board.WingCount < value:
                    add_wing(self._board)
        if name not in dict(self._board.ExpressionEngine):
            set_values(self._board, {name: value})

    def _assign(self, values: Mapping[str, Any]) -> None:
        _begin_undo_step()
        for name in values.keys() & dict(self._board.ExpressionEngine).keys():
            self._board.setExpression(name, None)
        set_values(self._board, values)

    def _pick(self, angle: float, rotation: float) -> None:
        self._assign({"WingAngle": angle, "WingRotation": rotation})

    def _load_preset(self, _index: int) -> None:
        if name := self.form.presets.currentData():
            self._assign(properties_of(PRESETS[name]))
            self._refresh()
            show_all(self._doc)

    def _refresh(self) -> None:
        """Recompute what the 3D view shows. Sheets are slower, and wait for OK."""
        board = self._board
        shown = [
            obj
            for obj in board.InListRecursive
            if any(is_a(obj, kind) for kind in (Blank, Marks, Forming))
        ]
        refusal = None
        if board.ExpressionEngine:
            self._doc.recompute([board])
        try:
            self.form.map.show_design(design_of(board))
            outcome = outcome_of(board)
        except DesignError as error:  # shown here, so there is no need to fill the report view too
            refusal, outcome = error, None
        else:
            refusal = outcome.error if isinstance(outcome, Uncuttable) else None
            self._doc.recompute([board] if refusal else [board, *shown])
        self._pending.stop()
        self.form.show_values(board)
        self._show_results(outcome)
        self._show_refusal(refusal, outcome)

    def _show_results(self, outcome: Blade | Uncuttable | None) -> None:
        lines = [translate("Flatwing", "No solid"), translate("Flatwing", "No blank")]
        if outcome:
            inches, results = uses_inches(self._doc), outcome.results
            text = {name: figure(results[name], unit, inches, -1) for name, _, unit, _ in RESULTS}
            lines[0] = translate("Flatwing", "Height {Height}, cutting angle {CuttingAngle}")
            if isinstance(outcome, Blade):
                text["BlankWidth"] = text["BlankWidth"].split()[0]
                lines[1] = translate("Flatwing", "Blank {BlankWidth} × {BlankHeight}, {Mass}")
            lines = [line.format_map(text) for line in lines]
        self.form.results.setText("\n".join(lines))

    def _show_refusal(
        self, refusal: DesignError | None, outcome: Blade | Uncuttable | None
    ) -> None:
        if not refusal:
            problem = "" if self._board.isValid() else self._board.getStatusString()
            self.form.refuse(problem or " ".join(outcome.notes if outcome else []))
            return
        self._remedy, fix = refusal.remedy, ""
        if refusal.parameter in refusal.remedy:
            row = parameters_for(self._board.WingCount)[refusal.parameter]
            fix = translate("Flatwing", "Use {}").format(row.show(refusal.remedy[row.name]))
        elif refusal.remedy:
            fix = translate("Flatwing", "Use separate panels")
        self.form.refuse(str(refusal), refusal.parameter, fix)

    def accept(self) -> bool:
        self._stop_following()
        self._doc.recompute()
        FreeCAD.closeActiveTransaction()
        self._leave()
        return True

    def reject(self) -> bool:
        self._stop_following()
        FreeCAD.closeActiveTransaction(True)
        self._leave()
        self._doc.recompute()
        return True

    def close(self) -> None:
        """FreeCAD has ended the edit itself, as when the document closes: keep what was typed."""
        if not self._is_closing:
            self._stop_following()
            FreeCAD.closeActiveTransaction()
            FreeCADGui.Control.closeDialog()

    def _stop_following(self) -> None:
        self._is_closing = True
        self._pending.stop()
        FreeCAD.removeDocumentObserver(self)

    def _leave(self) -> None:
        FreeCADGui.getDocument(self._doc.Name).resetEdit()
        FreeCADGui.Control.closeDialog()


def _begin_undo_step() -> None:
    """Open one unless it is open. An Undo closes it, and Cancel must still restore what follows."""
    if not FreeCAD.getActiveTransaction():
        FreeCAD.setActiveTransaction(translate("Flatwing", "Edit moldboard"), True)
