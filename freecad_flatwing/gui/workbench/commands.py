"""The toolbar's commands. A script can do what each does through `objects` and `export`."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui

from ...core.design.errors import DesignError
from ...core.design.values import MAX_JOINTS, wing_parameters
from ...core.parts.assembly import BASIC_KINDS, PART_KINDS
from ...core.solving.switching import switched_on
from ...objects import add_wing, make_parts, make_sheet, make_table, remove_wing
from ...objects.blank import Blank, followed_blank, make_moldboard_with_blank
from ...objects.feature import failed_input, is_a
from ...objects.moldboard import Moldboard, outcome_of, set_values
from ...resources import icon
from ..application.feedback import busy, is_busy, show_message
from ..application.selection import all_moldboards, current_moldboard, followers
from ..application.undo import UndoStep, undo_step
from ..application.windows import same_workbench, show_all
from ..dialogs.export import ExportDialog
from ..dialogs.save_sheet import save_sheet, sheet_of
from ..dialogs.variations import VariationsDialog
from ..panel.opening import open_panel
from ..qt import QT_TRANSLATE_NOOP, translate
from ..sheet.window import show_page
from . import player
from .offer import after_asking_about_solids, export_warning
from .unfold import shown_blank, unfold


class Command(NamedTuple):
    """A toolbar button. The methods are those that FreeCAD calls."""

    icon: str
    text: str
    tooltip: str
    run: Callable[[Any], object]  # given the current moldboard, which may be None
    applies: Callable[[Any], object] = bool

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon(self.icon), "MenuText": self.text, "ToolTip": self.tooltip}

    def IsActive(self) -> bool:
        if player.is_playing():
            return self.run is player.toggle
        if FreeCADGui.Control.activeDialog():
            return False
        board = current_moldboard()
        return any(map(self.applies, [board] if board else [None, *all_moldboards()]))

    def Activated(self) -> None:
        board = current_moldboard()
        if not (board or self.applies(None) or player.is_playing()):
            sentence = translate("Flatwing", "Select one of the moldboards first: {}.")
            names = ", ".join(each.Label for each in all_moldboards())
            show_message(sentence.format(names), is_warning=False)
            return
        try:
            self.run(board)
        except DesignError as error:
            show_message(str(error))


def _new(_board: Any) -> None:
    doc = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    UndoStep(doc, translate("Flatwing", "New moldboard")).open()  # the panel closes it
    taken = [
        obj.Shape.BoundBox.XMax
        for obj in doc.Objects
        if (is_a(obj, Moldboard) or is_a(obj, Blank)) and not obj.Shape.isNull()
    ]
    board = make_moldboard_with_blank(doc)
    if taken:
        board.Placement.Base.x = max(taken) + board.Width.Value
        for blank in followers(board, Blank):
            blank.setExpression("Placement.Base.x", f"{board.Name}.Placement.Base.x")
    doc.recompute()
    FreeCADGui.Selection.clearSelection()
    open_panel(board, preset="paper")
    show_all(doc)


def _add_wing(board: Any) -> None:
    with undo_step(board.Document, translate("Flatwing", "Add wing")):
        add_wing(board)
    _, angle, _ = wing_parameters(board.WingCount)
    if not getattr(board, angle.name).Value:
        sentence = translate(
            "Flatwing",
            "No angle fits a further wing on this blade, so {} is 0° and the shape is as it was. "
            "A narrower center or a longer lip may make room for one.",
        )
        show_message(sentence.format(angle.title), is_warning=False)


def _remove_wing(board: Any) -> None:
    with undo_step(board.Document, translate("Flatwing", "Remove wing")):
        remove_wing(board)


def _parts(board: Any) -> None:
    design = outcome_of(board).design
    UndoStep(board.Document, translate("Flatwing", "Parts")).open()  # the panel closes it
    for kind in () if any(kind.is_on(design) for kind in PART_KINDS) else BASIC_KINDS:
        set_values(board, switched_on(kind, outcome_of(board), {}))
    make_parts(board)
    open_panel(board, "HasCuttingEdge")


def _sheet(board: Any) -> None:
    if is_busy():  # pressed again while the pages were being made
        return
    with busy():
        outcome_of(board)  # a refused design has nothing to draw
        board.Document.recompute()
    after_asking_about_solids(board, followed_blank(board), lambda: _add_sheet(board))


def _add_sheet(board: Any) -> None:
    with busy():
        with undo_step(board.Document, translate("Flatwing", "Drawing sheet")):
            page = make_sheet(board)
        show_page(page)


def _save_sheet(board: Any) -> None:
    layout = sheet_of(board).Layout  # the one in front may be of another moldboard
    if layout.Moldboard:
        layout.Document.recompute()
        after_asking_about_solids(layout.Moldboard, layout.Blank, lambda: save_sheet(board))
    else:
        save_sheet(board)


def _export(board: Any) -> None:
    board.Document.recompute()  # so that each expression has been applied
    if failed := failed_input(board):
        sentence = translate(
            "Flatwing", "{} is in error, so the values taken from it are out of date."
        )
        raise DesignError(sentence.format(failed.Label))
    if not board.isValid():
        raise DesignError(board.getStatusString())
    after_asking_about_solids(board, shown_blank(board), lambda: _open_export(board))


def _open_export(board: Any) -> None:
    blank = shown_blank(board)
    ExportDialog(board, blank, export_warning(board, blank)).open()


def _table(board: Any) -> None:
    with undo_step(board.Document, translate("Flatwing", "Table")):
        table = make_table(board)
    with same_workbench():
        table.ViewObject.doubleClicked()


COMMANDS = {
    "Flatwing_NewMoldboard": Command(
        "moldboard",
        QT_TRANSLATE_NOOP("Flatwing_NewMoldboard", "New moldboard"),
        QT_TRANSLATE_NOOP(
            "Flatwing_NewMoldboard", "Design a moldboard, with its flat blank beside it"
        ),
        _new,
        lambda _board: True,
    ),
    "Flatwing_AddWing": Command(
        "add-wing",
        QT_TRANSLATE_NOOP("Flatwing_AddWing", "Add wing"),
        QT_TRANSLATE_NOOP("Flatwing_AddWing", "Add a further joint to the outermost wings"),
        _add_wing,
        lambda board: board and board.WingCount < MAX_JOINTS,
    ),
    "Flatwing_RemoveWing": Command(
        "remove-wing",
        QT_TRANSLATE_NOOP("Flatwing_RemoveWing", "Remove wing"),
        QT_TRANSLATE_NOOP("Flatwing_RemoveWing", "Take the outermost joint away"),
        _remove_wing,
        lambda board: board and board.WingCount > 1,
    ),
    "Flatwing_Parts": Command(
        "parts",
        QT_TRANSLATE_NOOP("Flatwing_Parts", "Parts"),
        QT_TRANSLATE_NOOP("Flatwing_Parts", "Add a cutting edge, ribs and end plates that fit"),
        _parts,
    ),
    "Flatwing_Unfold": Command(
        "unfold",
        QT_TRANSLATE_NOOP("Flatwing_Unfold", "Unfold"),
        QT_TRANSLATE_NOOP(
            "Flatwing_Unfold",
            "Put your own work into the kit: the holes that you cut in the blade, "
            "and the parts that you model",
        ),
        unfold,
    ),
    "Flatwing_Sheet": Command(
        "sheet",
        QT_TRANSLATE_NOOP("Flatwing_Sheet", "Drawing sheet"),
        QT_TRANSLATE_NOOP("Flatwing_Sheet", "Add a shop drawing that follows the moldboard"),
        _sheet,
    ),
    "Flatwing_SaveSheet": Command(
        "save-sheet",
        QT_TRANSLATE_NOOP("Flatwing_SaveSheet", "Save drawing"),
        QT_TRANSLATE_NOOP("Flatwing_SaveSheet", "Write all pages of the drawing as one PDF or DXF"),
        _save_sheet,
        lambda board: board and sheet_of(board),
    ),
    "Flatwing_Export": Command(
        "export",
        QT_TRANSLATE_NOOP("Flatwing_Export", "Export"),
        QT_TRANSLATE_NOOP(
            "Flatwing_Export", "Write a cut file, a kit of all parts, a paper template or ordinates"
        ),
        _export,
    ),
    "Flatwing_Forming": Command(
        "forming",
        QT_TRANSLATE_NOOP("Flatwing_Forming", "Play forming"),
        QT_TRANSLATE_NOOP(
            "Flatwing_Forming", "Show the blank being rolled and bent; press again to stop"
        ),
        player.toggle,
    ),
    "Flatwing_Variations": Command(
        "variations",
        QT_TRANSLATE_NOOP("Flatwing_Variations", "Variations"),
        QT_TRANSLATE_NOOP(
            "Flatwing_Variations", "Compare the blade over a range of wing angles or rotations"
        ),
        lambda board: VariationsDialog(board).open(),
    ),
    "Flatwing_Table": Command(
        "table",
        QT_TRANSLATE_NOOP("Flatwing_Table", "Table"),
        QT_TRANSLATE_NOOP("Flatwing_Table", "Add a live spreadsheet of the paper's quantities"),
        _table,
    ),
}
