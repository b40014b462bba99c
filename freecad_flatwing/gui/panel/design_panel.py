"""The design panel. It edits the moldboard inside the undo step that opened it."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui

from ...core.design.errors import DesignError
from ...core.design.routes import Route
from ...core.parts.kind import PartKind
from ...core.solving.solver import Blade, Uncuttable
from ...core.solving.switching import switched_on
from ...objects import design_of
from ...objects.moldboard import outcome_of
from ...objects.parameters import ALL_ROWS, value_of
from ...objects.parts import show_parts
from ...objects.units import uses_inches
from ..application.undo import LongEdit, has_own_steps
from ..application.windows import show_all
from ..qt import QtCore, translate
from ..widgets.number_format import NumberFormat
from .draft import Draft
from .editor import BoardEditor
from .form import PanelForm
from .notice import Notice, Offer
from .offers import remedies, scaling, way_back
from .preview import Preview
from .texts import explained, parts_summary, shop_advice, start_advice, summary
from .wing_choice import NO_WINGS, with_wings


class DesignPanel:
    """FreeCAD's task dialog for a moldboard. It is also a document observer."""

    def __init__(self, board: Any) -> None:
        self.board, self._doc = board, board.Document
        self._refusal: DesignError | None = None
        self._sound: Blade | None = None  # the last blade entered that built whole
        self._unticked: dict[str, Any] = {}  # the sizes of the parts that were switched off
        self._former_angles: dict[str, Any] = {}  # from before the wings were taken away
        self._is_closing = self._is_typing = self._was_picked = self._awaits_enter = False
        self._edit = LongEdit(self._doc, translate("Flatwing", "Edit moldboard"))
        self._edit.resume()
        self.editor = BoardEditor(board, self._edit.resume)
        self._preview = Preview(board)
        board.Proxy.is_in_panel = True
        self.form = PanelForm(self, self._pick, self._replace)
        # A burst of changes, such as a held arrow key, costs one recompute.
        self._pending = QtCore.QTimer(self.form, singleShot=True, interval=0)
        self._pending.timeout.connect(self._refresh)
        FreeCAD.addDocumentObserver(self)
        self._refresh()

    def needsFullSpace(self) -> bool:
        """FreeCAD then gives the form the whole height of the task panel."""
        return True

    def begin_with(self, preset: str) -> None:
        """The moldboard is new, and is this preset so far."""
        self.editor.draft = Draft(preset)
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
        is_shown = value is not None and name != "WingCount" and self.editor.try_out(name, value)
        self._is_typing, self._awaits_enter = True, not is_shown
        if is_shown:
            self._pending.start()
        else:
            self._ask_for_enter()

    def _ask_for_enter(self) -> None:
        lines = self.form.results.text().splitlines()
        lines[0] = translate("Flatwing", "Press Enter to apply the value")
        self.form.results.setText("\n".join(lines))

    def assign(self, values: Mapping[str, Any]) -> None:
        if not self._is_closing:  # a box reports once more as it loses the focus, even after Cancel
            self.editor.assign(values)
            self._entered()

    def _entered(self) -> None:
        self._is_typing = self._was_picked = self._awaits_enter = False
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
        for field in self.form.fields:
            if field.row.name in values:
                field.forget_typing()
            else:
                field.enter()
        self.editor.replace(values)
        self._entered()

    def _enter_fields(self) -> None:
        for field in self.form.fields:
            field.enter()

    def _pick(self, angle: float, rotation: float) -> None:
        self._replace({"WingAngle": angle, "WingRotation": rotation})
        self._was_picked = True

    def choose_preset(self, key: str) -> None:
        if key:
            self._enter_fields()
            self.editor.choose_preset(key)
            self._entered()
            self._refresh()
            show_all(self._doc)

    def choose_route(self, route: Route) -> None:
        self._enter_fields()
        self.editor.choose_route(route)
        self._entered()

    def choose_wings(self, sides: str) -> None:
        self._enter_fields()
        if sides == "None":
            angles = {name: self.editor.values()[name] for name in ("WingAngle", "WingRotation")}
            if any(angles.values()):
                self._former_angles = angles
            self._replace(NO_WINGS)
            return
        with suppress(DesignError):
            design, inches = design_of(self.board), uses_inches(self._doc)
            self._replace(with_wings(design, sides, self._former_angles, inches))

    def _refresh(self) -> None:
        """Recompute the moldboard, and show its values, results and any refusal."""
        board, outcome = self.board, None
        self.editor.recompute()
        try:
            self.form.map.show_design(design_of(board))
            outcome = outcome_of(board)
            errors = [outcome.error] if isinstance(outcome, Uncuttable) else []
            self._refusal = next(iter([*errors, *outcome.refusals.values()]), None)
        except DesignError as error:
            self._refusal = error
        if isinstance(outcome, Blade) and not (self._refusal or self._is_typing):
            self._sound = outcome
        if outcome and board.isValid():
            show_parts(board)
            self._preview.show(outcome)
        self._pending.stop()
        number_format = NumberFormat(uses_inches(self._doc), board.Material)
        self.form.show_values(board, number_format, self._is_typing)
        self.form.results.setText(summary(outcome))
        if self._awaits_enter:
            self._ask_for_enter()
        self.form.write_on("Start", start_advice(is_new=bool(self.editor.draft.preset)))
        self.form.write_on("Shop", shop_advice(outcome))
        self.form.write_on("Parts", parts_summary(outcome))
        self.form.show_notice(self._notice(outcome))

    def _notice(self, outcome: Blade | Uncuttable | None) -> Notice:
        if self._is_typing:
            return Notice()
        if field := next((field for field in self.form.fields if field.problem), None):
            return Notice(field.problem, field.row.name)
        if not self.board.isValid():
            return Notice(self.board.getStatusString())
        if refusal := self._refusal:
            text = explained(str(refusal))
            return Notice(
                text, refusal.parameter, self._offers(refusal), keeps_map=self._was_picked
            )
        if outcome and self.board.Notes:
            sentence = translate("Flatwing", "It builds, but note: {}")
            return Notice(sentence.format(explained(self.board.Notes)), is_warning=True)
        return Notice()

    def _offers(self, refusal: DesignError) -> dict[str, Offer]:
        offers = remedies(refusal, uses_inches(self._doc), keeps_angles=self._was_picked)
        if self._sound:
            with suppress(DesignError):  # its WingCount is out of range, so it has no design
                refused = design_of(self.board)
                if not self.editor.draft.preset:
                    offers |= scaling(self._sound, refused)
                offers = offers or way_back(self._sound, refused)
        return offers

    def accept(self) -> bool:
        """Handle OK. While a value is unreadable or refused, stay open and show its field."""
        if FreeCAD.ActiveDocument is not self._doc:  # or the other would get an empty undo step
            FreeCADGui.setActiveDocument(self._doc.Name)
            FreeCAD.setActiveDocument(self._doc.Name)
        self._enter_fields()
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
