"""Unfold, and the offer to follow a cut, pressed as a user would."""

import ezdxf
import FreeCADGui
import pytest
from support import gui
from support.drilling import drill, pocket
from support.gui import answer, find, press, type_into


def holes(doc):
    return len(doc.Blank.Shape.Wires) - 1


def message():
    (box,) = gui.wait_until(gui.open_dialogs)
    text = box.text()
    box.reject()
    gui.settle()
    return text


def exported_circles(path):
    (dialog,) = gui.wait_until(gui.open_dialogs)
    type_into(find("file"), str(path))
    answer("Ok", dialog)
    return [circle.dxf.radius for circle in ezdxf.readfile(path).modelspace().query("CIRCLE")]


def test_unfold_finds_the_only_cut_and_is_one_undo_step(doc, board):
    press("Unfold")
    assert "Nothing has been cut in Moldboard" in message()
    cut = drill(board, drill(board, board, 200j), 100j)
    steps = doc.UndoCount
    press("Unfold")
    assert (doc.Blank.Source, holes(doc), doc.UndoCount) == (cut, 2, steps + 1)
    doc.undo()
    doc.recompute()
    assert (doc.Blank.Source, holes(doc)) == (None, 0)


def test_of_several_solids_it_takes_the_selected_and_of_a_pocket_its_body(doc, board):
    drill(board, board, 200j)
    feature = pocket(board, 100j)
    pocket(board, 300j, body=doc.Body, depth=5)
    press("Unfold")
    assert "Select the one solid" in message()
    FreeCADGui.Selection.addSelection(feature)
    press("Unfold")
    assert "leaves out what a cutter cannot make" in message()
    assert (doc.Blank.Source, holes(doc)) == (doc.Body, 1)


def test_a_refusal_changes_nothing(doc, board):
    drill(board, board, board.CenterWidth.Value / 2, 80)
    press("Unfold")
    assert "brake bend" in message()
    assert (doc.Blank.Source, doc.Blank.isValid()) == (None, True)


@pytest.mark.parametrize(("choice", "radii"), [("follow_Cut", [10]), ("leave_out", [])])
def test_export_offers_to_follow_a_cut(doc, board, tmp_path, choice, radii):
    drill(board, board, 200j)
    press("Export")
    (box,) = gui.open_dialogs()
    assert box.text() == "The blank does not have the cuts in Cut."
    gui.click(find(choice))
    assert exported_circles(tmp_path / "a.dxf") == pytest.approx(radii)
    assert ("does not have the cuts" in message()) == (not radii)


def test_a_followed_cut_in_error_is_not_exported(doc, board):
    cut = drill(board, board, 200j)
    press("Unfold")
    cut.Tool = None
    press("Export")
    assert "Cut is in error" in message()


def test_the_forming_plays_in_place_of_the_cut_solid(doc, board):
    cut = drill(board, board, 200j)
    press("Unfold")
    press("Forming")
    FreeCADGui.runCommand("Flatwing_Forming")
    assert (doc.Forming.Blank, doc.Forming.isValid(), cut.Visibility) == (doc.Blank, True, False)


def test_the_sheet_offers_it_too(doc, board):
    cut = drill(board, board, 200j)
    press("Sheet")
    gui.click(find("follow_Cut"))
    gui.wait_until(lambda: doc.getObject("Sheet"))
    assert doc.Blank.Source is cut


@pytest.mark.parametrize("button", ["Ok", "Cancel"])
def test_the_holes_come_back_after_the_design_panel(doc, board, button, capfd):
    drill(board, board, 200j)
    press("Unfold")
    board.ViewObject.doubleClicked()
    gui.enter("Width", "5500")
    answer(button)
    assert (doc.Blank.isValid(), holes(doc)) == (True, 1)
    assert doc.Blank.BlankWidth.Value == pytest.approx(board.BlankWidth.Value)
    assert "cannot be unfolded" not in "".join(capfd.readouterr())
