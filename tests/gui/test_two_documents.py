"""The panel commits and cancels its own document's changes, whichever document is in front."""

import FreeCAD
import FreeCADGui
import pytest
from support import gui
from support.gui import answer, enter, find

from freecad_flatwing import Design
from freecad_flatwing.objects import design_of


def bring_to_front(doc):
    FreeCADGui.setActiveDocument(doc.Name)
    FreeCAD.setActiveDocument(doc.Name)
    gui.settle()


@pytest.mark.parametrize("button", ["Ok", "Cancel"])
@pytest.mark.parametrize("others_step", ["none", "open", "committed"])
def test_the_button_acts_on_the_panels_document_alone(doc, board, button, others_step):
    board.ViewObject.doubleClicked()
    enter("Width", "5500")
    other = FreeCAD.newDocument()
    gui.settle()
    if others_step != "none":
        other.openTransaction("Box")
    other.addObject("Part::Box", "Box")
    if others_step == "committed":
        other.commitTransaction()
    answer(button)
    assert not FreeCADGui.Control.activeDialog()
    assert design_of(board) == (Design(width=5500) if button == "Ok" else Design())
    assert doc.Blank.Shape.Length == pytest.approx(board.CutLength.Value)
    assert [obj.Name for obj in other.Objects] == ["Box"]
    assert other.UndoNames == ([] if others_step == "none" else ["Box"])


def test_the_panel_rests_meanwhile_and_cancel_takes_back_a_whole_new_moldboard():
    doc = gui.new_panel().Document
    enter("Width", "5500")
    FreeCAD.newDocument()
    gui.settle()
    assert not find("Width").isEnabled()
    assert f"Go back to {doc.Label}" in find("Results").text()
    bring_to_front(doc)
    enter("Radius", "1500")
    assert design_of(doc.Moldboard) == Design(width=5500, center_width=3620, radius=1500)
    answer("Cancel")
    assert (doc.Objects, doc.UndoCount) == ([], 0)


def test_cancel_leaves_an_earlier_edit_that_was_undone_and_redone(doc, board):
    board.ViewObject.doubleClicked()
    enter("Width", "5500")
    answer("Ok")
    board.ViewObject.doubleClicked()
    gui.settle()
    for command in ("Std_Undo", "Std_Undo", "Std_Redo"):
        FreeCADGui.runCommand(command)
        gui.settle()
    answer("Cancel")
    assert board.Width.Value == 5500
