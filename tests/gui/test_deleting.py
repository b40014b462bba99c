"""Deleting and pasting in the tree: the 3D view and the kit agree, and the user loses nothing."""

import FreeCAD
import FreeCADGui
import pytest
from support import gui
from support.drilling import drill
from support.gui import answer, delete, find, press

from freecad_flatwing.export import export_kit
from freecad_flatwing.gui.sheet.window import wait_for_views
from freecad_flatwing.objects import blade_of, design_of


@pytest.fixture
def board():
    board = gui.new_panel(preset="utility")
    answer("Ok")
    return board


def kinds_in_kit(doc, folder):
    names = " ".join(path.name for path in export_kit(blade_of(doc.Blank), folder))
    return {word for word in ("edge", "rib") if word in names}


def names(doc):
    return {obj.Name for obj in doc.Objects}


def add_sheet(doc):
    press("Sheet")
    wait_for_views(doc.Sheet)
    FreeCADGui.activateView("Gui::View3DInventor", True)


@pytest.mark.parametrize(
    ("name", "left"), [("Ribs", {"edge"}), ("CuttingEdge", {"rib"}), ("Parts", set())]
)
def test_a_deleted_part_leaves_the_kit_in_one_undo_step(doc, board, tmp_path, name, left):
    board.setExpression("RibCount", "1 + 1")
    doc.recompute()
    before = design_of(board), board.TotalMass.Value, names(doc), board.ExpressionEngine
    delete(doc.getObject(name))
    assert kinds_in_kit(doc, tmp_path / "kit") == left
    volume = sum(obj.Shape.Volume for obj in doc.Objects if getattr(obj, "Sizes", None))
    assert board.TotalMass.Value - board.Mass.Value == pytest.approx(volume * 7.85e-6, rel=1e-4)
    doc.undo()
    doc.recompute()
    assert (design_of(board), board.TotalMass.Value, names(doc), board.ExpressionEngine) == before
    doc.redo()
    assert kinds_in_kit(doc, tmp_path / "again") == left


def test_a_script_deletes_a_part_too_but_not_by_deleting_a_copy(doc, board, tmp_path):
    doc.removeObject(doc.copyObject(doc.Ribs).Name)
    assert kinds_in_kit(doc, tmp_path / "a") == {"edge", "rib"}
    doc.removeObject("Ribs")
    assert kinds_in_kit(doc, tmp_path / "b") == {"edge"}
    board.ViewObject.doubleClicked()
    gui.tick(gui.focus(find("HasRibs")))
    assert len(doc.Ribs.Shape.Solids) == board.RibCount + 2 * board.WingRibCount > 0


def test_export_names_the_parts_that_a_script_switched_on_unseen(doc, board, tmp_path):
    doc.removeObject("Ribs")
    board.RibCount = 2
    assert kinds_in_kit(doc, tmp_path / "kit") == {"edge", "rib"}
    press("Export")
    assert "3D view lacks: Ribs." in find("advice").text()


@pytest.mark.parametrize("selection", ["moldboard", "all"])
def test_a_blade_goes_with_all_that_we_made_of_it(doc, board, selection):
    press("Table")
    add_sheet(doc)
    before = names(doc), design_of(board)
    questions = delete(board) if selection == "moldboard" else delete(*doc.Objects)
    assert (len(questions) <= 1, doc.Objects) == (True, [])
    doc.undo()
    doc.recompute()
    wait_for_views(doc.Sheet)
    assert (names(doc), design_of(doc.Moldboard)) == before
    assert all(obj.isValid() for obj in doc.Objects)


def test_what_holds_or_serves_the_users_work_stays(doc, board):
    press("Table")
    doc.Table.set("H2", "=1 + 1")
    add_sheet(doc)
    note = doc.addObject("TechDraw::DrawViewAnnotation", "Note")
    doc.Sheet.addView(note)
    doc.addObject("Part::Extrusion", "Plate").Base = doc.Blank
    doc.addObject("App::Link", "Spare").LinkedObject = doc.Ribs
    doc.recompute()
    before = names(doc)
    assert len(delete(board)) == 1
    assert before - names(doc) == {"Moldboard", "CuttingEdge", "EndPlates"}
    assert note in doc.Sheet.Views


def test_delete_on_a_face_while_the_panel_is_open_deletes_nothing(doc, board):
    before = names(doc)
    board.ViewObject.doubleClicked()
    FreeCADGui.Selection.addSelection(board, "Face1")
    FreeCADGui.runCommand("Std_Delete")
    assert names(doc) == before


def test_unfold_gives_a_pasted_blade_its_blank(doc, board):
    doc.copyObject(board).Placement.Base = (3000, 500, 0)
    FreeCADGui.Selection.addSelection(copy := doc.Moldboard001)
    press("Unfold")
    assert (doc.Blank001.Moldboard, doc.Marks001.Blank) == (copy, doc.Blank001)
    shift = doc.Blank001.Shape.BoundBox.Center - doc.Blank.Shape.BoundBox.Center
    assert tuple(shift) == pytest.approx((3000, 500, 0))


def test_a_sheet_is_pasted_with_its_cut_blade_or_with_none(doc, board):
    drill(board, board, 200j)
    press("Unfold")
    add_sheet(doc)
    whole, bare = FreeCAD.newDocument(), FreeCAD.newDocument()
    whole.copyObject(doc.Sheet, True)
    bare.copyObject([doc.SheetLayout, *doc.SheetLayout.Items])
    gui.settle(30)  # the watcher looks at them before they are recomputed
    for each in (whole, bare):
        each.recompute()
    assert [obj.Name for obj in whole.Objects if not obj.isValid()] == []
    assert len(whole.Blank.Shape.Wires) == len(doc.Blank.Shape.Wires)
    assert "OUT OF DATE" in bare.Schedule.Symbol
