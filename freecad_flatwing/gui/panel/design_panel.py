"""The design panel. It edits the moldboard inside the undo step that opened it."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui

from ...core.design.errors import DesignError
from ...core.design.presets import PRESETS
from ...core.design.values import DRIVERS, changed, properties_of
from ...core.parts.kind import PartKind
from ...core.solving.scaling import preset_design
from ...core.solving.solver import Blade, Uncuttable, what_fails
from ...core.solving.switching import switched_on
from ...objects import add_wing, design_of
from ...objects.moldboard import outcome_of, set_values
from ...objects.parameters import ALL_ROWS, value_of
from ...objects.parts import show_parts
from ...objects.units import uses_inches
from ..application.undo import LongEdit, has_own_steps
from ..application.windows import show_all
from ..qt import QtCore, translate
from ..widgets.number_format import NumberFormat
from .form import PanelForm
from .preview import Preview
from .texts import fix_caption, parts_summary, shop_advice, summary, with_labels

# They describe the user's shop and not a blade, so a preset leaves them.
_KEPT_BY_PRESETS = {
    "StockLength",
    "StockWidth",
    "Material",
    "Density",
    "YieldStrength",
    "ElasticModulus",
}


class DesignPanel:
    """FreeCAD's task dialog for a moldboard. It is also a document observer."""

    def __init__(self, board: Any) -> None:
        self.board, self._doc = board, board.Document
        self._refusal: DesignError | None = None
        # The values from before a preview: of the field being typed in, and of those worked out
        # from a target, such as the radius from the height.
        self._before_typing: dict[str, float] = {}
        self._unticked: dict[str, Any] = {}  # the sizes of the parts that were switched off
        self._is_closing = self._is_typing = self._was_picked = self._awaits_enter = False
        self._edit = LongEdit(self._doc, translate("Flatwing", "Edit moldboard"))
        self._edit.resume()
        self._preview = Preview(board)
        board.Proxy.is_in_panel = True
        self.form = PanelForm(self, self._pick)
        self.form.presets.activated.connect(self._load_preset)
        self.form.fix.clicked.connect(lambda *_: self._take_remedy())
        self.form.fix_apart.clicked.connect(lambda *_: self._replace({"SeparatePanels": True}))
        # A burst of changes, such as a held arrow key, costs one recompute.
        self._pending = QtCore.QTimer(self.form, singleShot=True, interval=0)
        self._pending.timeout.connect(self._refresh)
        FreeCAD.addDocumentObserver(self)
        self._refresh()

    def slotChangedObject(self, obj: Any, _name: str) -> None:
        """Follow every change of the moldboard, an expression entered in a field included."""
        if obj is self.board:
            self._pending.start()

    def slotActivateDocument(self, doc: Any) -> None:
        """Pause while another document is in front, or its changes would join our undo step."""
        if doc is self._doc and not self.form.isEnabled():
            self.form.setEnabled(True)
            self._edit.resume()
            self._refresh()
        elif doc is not self._doc and self.form.isEnabled():
            self.form.setEnabled(False)  # which enters what is being typed
            if self._pending.isActive():
                self._refresh()
            self._preview.restore()
            self._edit.pause()
            sentence = translate("Flatwing", "Go back to {} to edit this moldboard.")
            self.form.results.setText(sentence.format(self._doc.Label))

    def slotStartSaveDocument(self, doc: Any, _path: str) -> None:
        """Keep what the preview has shown and hidden out of the file."""
        if doc is self._doc:
            self._preview.restore()

    def preview(self, name: str, value: float | None) -> None:
        """Show a value that is still being typed if it builds. If not, show no error yet."""
        is_whole = value is not None and name != "WingCount"
        if is_whole and self._builds(name, value or 0):
            before = self._before_typing or {
                each: value_of(self.board, ALL_ROWS[each]) for each in (name, *DRIVERS)
            }
            self.assign({name: value})
            self._before_typing, self._is_typing = before, True
            return
        if is_whole and self._before_typing:
            self.assign({})  # or the blade for 8 would stay on the screen while 80 is refused
        self._is_typing = self._awaits_enter = True
        self._ask_for_enter()

    def _builds(self, name: str, value: float) -> bool:
        try:
            return not what_fails(changed(design_of(self.board), {name: value}))
        except DesignError:
            return False

    def _ask_for_enter(self) -> None:
        lines = self.form.results.text().splitlines()
        lines[0] = translate("Flatwing", "Press Enter to apply the value")
        self.form.results.setText("\n".join(lines))

    def assign(self, values: Mapping[str, Any]) -> None:
        """Set these properties, after taking back any value that was only previewed."""
        if self._is_closing:  # a box reports once more as it loses the focus, even after Cancel
            return
        self._is_typing = self._was_picked = self._awaits_enter = False
        self._edit.resume()
        with suppress(DesignError):  # a refused blade cannot say where a wing would fit
            while len(values) == 1 and self.board.WingCount < values.get("WingCount", 0):
                add_wing(self.board)
        set_values(self.board, {**self._before_typing, **values})
        self._before_typing = {}
        self._pending.start()

    def switch(self, kind: PartKind, is_on: bool) -> None:
        """Switch a kind of part off, or on with its earlier sizes or with new ones."""
        if not is_on:
            self._unticked |= {name: value_of(self.board, ALL_ROWS[name]) for name in kind.off}
            self._replace(kind.off)
            return
        try:
            earlier = {name: self._unticked[name] for name in kind.off if name in self._unticked}
            self._replace(switched_on(kind, outcome_of(self.board), earlier))
        except DesignError:  # the blade itself is refused, which the panel already shows
            self._pending.start()

    def _replace(self, values: Mapping[str, Any]) -> None:
        """Assign values over any expression, and over what has been typed for them."""
        self._edit.resume()
        for name in values.keys() & dict(self.board.ExpressionEngine).keys():
            self.board.setExpression(name, None)
        for field in self.form.fields:
            if field.row.name in values:
                field.forget_typing()
            else:
                field.enter()
        self.assign(values)

    def _take_remedy(self) -> None:
        if self._refusal:
            self._replace(self._refusal.remedy)

    def _pick(self, angle: float, rotation: float) -> None:
        self._replace({"WingAngle": angle, "WingRotation": rotation})
        self._was_picked = True

    def _load_preset(self, _index: int) -> None:
        if not (key := self.form.presets.currentData()):
            return
        board = self.board
        sizes = board.Width.Value, board.TargetHeight.Value or board.Height.Value
        width, height = (
            sizes if self.form.keep_size.isChecked() and min(sizes) >= 1 else (None, None)
        )
        values = properties_of(preset_design(key, uses_inches(self._doc), width, height))
        kerfs = {preset.design(unit).kerf for preset in PRESETS.values() for unit in (False, True)}
        kept = _KEPT_BY_PRESETS | (set() if board.Kerf.Value in kerfs else {"Kerf"})
        self._replace({name: values[name] for name in values.keys() - kept})
        self._refresh()
        show_all(self._doc)

    def _refresh(self) -> None:
        """Recompute the moldboard, and show its values, results and any refusal."""
        board, outcome = self.board, None
        board.recompute()  # which applies its expressions too
        try:
            self.form.map.show_design(design_of(board))
            outcome = outcome_of(board)
            errors = [outcome.error] if isinstance(outcome, Uncuttable) else []
            self._refusal = next(iter([*errors, *outcome.refusals.values()]), None)
        except DesignError as error:
            self._refusal = error
        if outcome and board.isValid():
            show_parts(board)
            self._preview.show(outcome)
        self._pending.stop()
        self.form.show_values(board, NumberFormat(uses_inches(self._doc), board.Material))
        self.form.results.setText(summary(outcome))
        if self._awaits_enter:
            self._ask_for_enter()
        self.form.write_on("Shop", shop_advice(outcome))
        self.form.write_on("Parts", parts_summary(outcome))
        self._show_message(outcome)

    def _show_message(self, outcome: Blade | Uncuttable | None) -> None:
        refusal = self._refusal
        if self._is_typing:
            self.form.say("")
        elif field := next((field for field in self.form.fields if field.problem), None):
            self.form.say(field.problem, field.row.name)
        elif not self.board.isValid():
            self.form.say(self.board.getStatusString())
        elif refusal:
            # A user who clicks where the map says "Panels only" wants those angles, so offer
            # separate panels and no other angle.
            keeps_angles = self._was_picked and refusal.works_apart
            fix = "" if keeps_angles else fix_caption(refusal, uses_inches(self._doc))
            self.form.say(with_labels(str(refusal)), refusal.parameter, fix, refusal.works_apart)
        else:
            self.form.say(with_labels(self.board.Notes if outcome else ""))

    def accept(self) -> bool:
        """Handle OK. While a value is unreadable or refused, stay open and show its field."""
        if FreeCAD.ActiveDocument is not self._doc:  # or the other would get an empty undo step
            FreeCADGui.setActiveDocument(self._doc.Name)
            FreeCAD.setActiveDocument(self._doc.Name)
        for field in self.form.fields:
            field.enter()
        if self._pending.isActive():
            self._refresh()
        unread = [field.row.name for field in self.form.fields if field.problem]
        if unread or self._refusal or not self.board.isValid():
            self.form.turn_to(unread[0] if unread else getattr(self._refusal, "parameter", ""))
            self.form.results.setText(
                translate(
                    "Flatwing", "This blade cannot be built.\nMend the value, or press Cancel."
                )
            )
            return False
        self._stop_following()
        self._doc.recompute()
        self._edit.commit()
        self._leave()
        return True

    def reject(self) -> bool:
        self._stop_following()
        self._edit.cancel()
        self._leave()
        self._doc.recompute()
        return True

    def open_dialog(self) -> None:
        FreeCADGui.Control.showDialog(self, *self._dialog_owner())

    def close(self) -> None:
        """FreeCAD has ended the edit itself, as when the document closes: keep what was typed."""
        if not self._is_closing:
            self._stop_following()
            self._edit.commit()
            FreeCADGui.Control.closeDialog(*self._dialog_owner())

    def _stop_following(self) -> None:
        self._is_closing = True
        self._pending.stop()
        FreeCAD.removeDocumentObserver(self)
        self._preview.restore()
        self.board.Proxy.is_in_panel = False
        self.board.touch()

    def _leave(self) -> None:
        FreeCADGui.getDocument(self._doc.Name).resetEdit()
        FreeCADGui.Control.closeDialog(*self._dialog_owner())

    def _dialog_owner(self) -> list[Any]:
        """Return the arguments that name our document, which task dialogs need after 1.1."""
        return [FreeCADGui.getDocument(self._doc.Name)] if has_own_steps(self._doc) else []
