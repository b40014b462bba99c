"""The moldboard, a plow's curved blade. It holds the parameters, and its shape is the solid."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import FreeCAD

from ..core.blade.results import RESULTS
from ..core.design import Design
from ..core.design.errors import Audience, DesignError
from ..core.design.materials import UNNAMED
from ..core.design.values import DRIVERS, FIELD_NAMES, PARAMETERS, SWITCHES
from ..core.solving.solver import Blade, Uncuttable, solve_solid
from ..shapes.solid import welded_shape
from ..text import QT_TRANSLATE_NOOP, translate
from .attachments import lost_attachments
from .bodies import displaced_bodies
from .element_names import name_elements
from .feature import Feature, attach_view_provider, is_a
from .material import card_name, card_notes, follow_card, follow_name
from .parameters import ALL_ROWS, add_parameters, design_of, rows_for, set_editor_modes, set_values
from .properties import READ_ONLY, add_number, add_property, number_of, set_number
from .units import unitless_lengths, uses_inches

__all__ = ["Follower", "Moldboard", "design_of", "make_moldboard", "outcome_of", "set_values"]

_RESULTS = QT_TRANSLATE_NOOP("App::Property", "Results")


class Moldboard(Feature):
    # The last solution, shared by the design panel, the recompute and the objects that follow.
    solved: tuple[Design, Audience, Blade | Uncuttable | DesignError] | None = None
    is_in_panel = False  # the design panel is open, and shows refusals and notes itself
    _is_listening = False  # to changes of its properties
    _last_switched: tuple[str, object] | None = None
    _card = _material = ""  # the names before the last change
    # Whether the user had shapes made from it when Notes was written. For a saved file, assume so.
    _had_users_shapes = True

    def declare(self, obj: Any) -> None:
        is_older = hasattr(obj, "Density") and not hasattr(obj, "Material")
        add_parameters(obj)
        for result in RESULTS:
            add_number(obj, result.unit, result.name, _RESULTS, result.help, 0.0, mode=READ_ONLY)
        text = QT_TRANSLATE_NOOP("App::Property", "Warnings, and the reason if there is no blank")
        add_property(obj, "String", "Notes", _RESULTS, text, mode=READ_ONLY)
        self._modes = set_editor_modes(obj, {})
        if is_older and number_of(obj, "Density", PARAMETERS["Density"].unit) == UNNAMED.density:
            follow_card(obj)
        self._is_listening, self._card, self._material = True, card_name(obj), obj.Material

    def upgrade_format_1(self, obj: Any) -> None:
        with suppress(DesignError):  # it was saved in error, and says so at the next recompute
            outcome = outcome_of(obj)
            if name_elements(obj, welded_shape(outcome.weldment)):
                self._show_results(obj, outcome)

    def upgrade_format_2(self, obj: Any) -> None:
        if obj.FormingBumpAngle.Value:
            with suppress(DesignError):
                obj.FormingBumpAngle = outcome_of(obj).results["FormingBumpAngle"]

    def onChanged(self, obj: Any, name: str) -> None:
        if not self._is_listening or obj.Document.Restoring:
            return
        if name == "Label":
            obj.touch()  # it is the title of the sheets
        if name == "WingCount" and not obj.Document.Transacting:  # undo brings its own values
            add_parameters(obj)
        if name == "Material":
            self._follow_name(obj)
        if name == "ShapeMaterial":
            self._follow_card(obj)
        if name in SWITCHES or (obj.Document.Transacting and name in ALL_ROWS):
            self._follow_switch(obj, name)

    def _follow_switch(self, obj: Any, name: str) -> None:
        """A length or an angle switches other properties only by being 0 or not."""
        value, is_undone = getattr(obj, name), obj.Document.Transacting
        state = name, bool(value.Value) if hasattr(value, "Value") else value
        if state != self._last_switched or is_undone:
            self._modes = set_editor_modes(obj, {} if is_undone else self._modes)
        self._last_switched = state

    def _follow_name(self, obj: Any) -> None:
        earlier, self._material = self._material, obj.Material
        if self._material != earlier and not obj.Document.Transacting:
            follow_name(obj, earlier)

    def _follow_card(self, obj: Any) -> None:
        # FreeCAD reports each look at a card's values as a change of the card.
        earlier, self._card = self._card, card_name(obj)
        if self._card != earlier and not obj.Document.Transacting:
            follow_card(obj, earlier)

    def update(self, obj: Any) -> None:
        try:
            outcome = outcome_of(obj)
        except DesignError:
            if self.is_in_panel:
                return
            raise
        obj.Shape = welded_shape(outcome.weldment)
        self._show_results(obj, outcome)

    def _show_results(self, obj: Any, outcome: Blade | Uncuttable) -> None:
        for name in (*DRIVERS, *UNNAMED.values):
            value, unit = getattr(outcome.design, FIELD_NAMES[name]), PARAMETERS[name].unit
            if value != number_of(obj, name, unit):
                set_number(obj, name, unit, value)
        for name, _, unit, _ in RESULTS:
            set_number(obj, name, unit, outcome.results[name])
        self._show_notes(obj, outcome)

    def refresh_notes(self, obj: Any) -> None:
        """Bring the notes on the user's own features up to date, without a recompute."""
        is_settled = obj.isValid() and "Touched" not in obj.State and not self.is_in_panel
        if is_settled and (_has_users_shapes(obj) or (obj.Notes and self._had_users_shapes)):
            with suppress(DesignError):
                self._show_notes(obj, outcome_of(obj))

    def _show_notes(self, obj: Any, outcome: Blade | Uncuttable) -> None:
        notes = " ".join(outcome.notes + _document_notes(obj))
        self._had_users_shapes = bool(notes) and _has_users_shapes(obj)
        if notes != obj.Notes:
            obj.Notes = notes
            if notes and isinstance(outcome, Blade) and not self.is_in_panel:
                FreeCAD.Console.PrintWarning(f"{obj.Label}: {notes}\n")


def _document_notes(board: Any) -> list[str]:
    """Return the notes that the solver cannot give, as it knows only the design."""
    finders = (card_notes, lost_attachments, displaced_bodies, unitless_lengths)
    return [note for find in finders for note in find(board)]


def _has_users_shapes(board: Any) -> bool:
    shapes = (obj for obj in board.InListRecursive if obj.isDerivedFrom("Part::Feature"))
    return not all(is_a(obj, Feature) for obj in shapes)


class Follower(Feature):
    """An object that is made from a moldboard."""

    def __init__(self, obj: Any, board: Any) -> None:
        super().__init__(obj)
        obj.Moldboard = board

    def declare(self, obj: Any) -> None:
        text = QT_TRANSLATE_NOOP("App::Property", "The moldboard that this follows")
        add_property(obj, "LinkGlobal", "Moldboard", "Flatwing", text)

    @staticmethod
    def outcome_for(obj: Any) -> Blade | Uncuttable:
        """Return the solution of the moldboard that the object follows, or raise `DesignError`."""
        if not is_a(obj.Moldboard, Moldboard):
            sentence = translate(
                "Flatwing", "{} has no moldboard to follow; pick one in its Moldboard property."
            )
            raise DesignError(sentence.format(obj.Label), "Moldboard")
        return outcome_of(obj.Moldboard)

    def blade_for(self, obj: Any) -> Blade:
        """Like `outcome_for`, but also raise if no blank can be cut."""
        return self.outcome_for(obj).whole()


def make_moldboard(doc: Any, **properties: Any) -> Any:
    """Add a moldboard with these property values to the document, and return it."""
    count = properties.get("WingCount", 1)
    if unknown := properties.keys() - {
        "Label",
        "Placement",
        "WingCount",
        *rows_for(count),
    }:
        raise TypeError(
            f"A moldboard with WingCount = {count} has no property {', '.join(sorted(unknown))}."
        )
    board = doc.addObject("Part::FeaturePython", "Moldboard")
    Moldboard(board)
    try:
        set_values(board, properties)
    except (TypeError, ValueError, ArithmeticError, FreeCAD.Base.FreeCADError):
        doc.removeObject(board.Name)
        raise
    attach_view_provider(board)
    return board


def require_moldboard(board: Any) -> None:
    if not is_a(board, Moldboard):
        raise TypeError(f"Expected a Flatwing moldboard, not {getattr(board, 'Label', board)!r}.")


def outcome_of(board: Any) -> Blade | Uncuttable:
    """Solve a moldboard's present properties, or raise `DesignError`.

    The last solution is reused if they have not changed. Its messages use the document's units.
    """
    design, audience = design_of(board), Audience(uses_inches(board.Document), in_freecad=True)
    proxy: Moldboard = board.Proxy
    if not proxy.solved or proxy.solved[1] != audience or not _is_solution_of(proxy.solved, design):
        try:
            proxy.solved = design, audience, solve_solid(design, audience)
        except DesignError as error:
            proxy.solved = design, audience, error
    if isinstance(outcome := proxy.solved[2], DesignError):
        raise outcome
    return outcome


def _is_solution_of(
    solved: tuple[Design, Audience, Blade | Uncuttable | DesignError], design: Design
) -> bool:
    """Return whether a stored solution holds for this design.

    The solver works out some values from targets, such as the radius from a height. Writing those
    back to the properties changes the design, but needs no new solution.
    """
    asked, _, outcome = solved
    return design == asked or (not isinstance(outcome, DesignError) and design == outcome.design)
