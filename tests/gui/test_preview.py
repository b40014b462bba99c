"""While the panel is open, the 3D view shows one blade, and nothing that is out of date."""

import FreeCAD
import FreeCADGui
import pytest
from support import gui
from support.designs import INCH
from support.drilling import drill, pocket
from support.gui import answer, enter, find

from freecad_flatwing import Design, solve


def on_screen(doc):
    shapes = doc.findObjects("Part::Feature") + doc.findObjects("App::Link")
    return {obj.Name for obj in shapes if obj.Visibility and obj.Shape.Solids} - {"Drill"}


def visibilities(doc):
    return {obj.Name: obj.Visibility for obj in doc.Objects}


def tractor_plow():
    board = gui.new_panel(2, "utility")
    for name, text in {"Width": "72", "CenterWidth": "48", "WingAngle": "25"}.items():
        enter(name, text)
    enter("TargetHeight", "0")
    enter("Radius", "20")
    return board


def test_refused_parts_leave_the_screen_until_they_fit_again():
    doc = (board := tractor_plow()).Document
    enter("CenterWidth", "80")
    assert on_screen(doc) == {"Moldboard", "CuttingEdge", "Ribs"}
    bars = doc.CuttingEdge.Shape.Solids
    assert bars[1].BoundBox.XLength == pytest.approx(48 * INCH, abs=INCH)  # and not 8, as typed
    gui.click(find("Fix"))
    assert (board.Width.Value > 80 * INCH, find("Refusal").isVisible()) == (True, False)
    enter("EdgeWidth", "30")
    enter("WingRibCount", "26")
    assert on_screen(doc) == {"Moldboard"}
    enter("EdgeWidth", "4")
    enter("WingRibCount", "0")
    assert on_screen(doc) == {"Moldboard", "CuttingEdge", "Ribs"}


def test_a_part_that_is_refused_outside_the_panel_has_no_shape():
    doc = (board := tractor_plow()).Document
    answer("Ok")
    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    support = "AttachmentSupport" if hasattr(sketch, "AttachmentSupport") else "Support"
    faces = doc.CuttingEdge.Shape.Faces
    number = 1 + max(range(len(faces)), key=lambda index: faces[index].Area)
    setattr(sketch, support, [(doc.CuttingEdge, f"Face{number}")])
    sketch.MapMode = "FlatFace"
    doc.recompute()
    width, place = board.EdgeWidth, sketch.Placement
    board.EdgeWidth = 900
    doc.recompute()
    assert (on_screen(doc), doc.CuttingEdge.isValid()) == ({"Moldboard", "Ribs"}, False)
    board.EdgeWidth = width
    doc.recompute()
    assert "CuttingEdge" in on_screen(doc)
    assert sketch.isValid()
    assert list(sketch.Placement.toMatrix().A) == pytest.approx(place.toMatrix().A)


def test_a_blank_that_cannot_be_cut_leaves_the_screen(doc, board):
    board.ViewObject.doubleClicked()
    enter("WingAngle", "5")
    assert (doc.Blank.Visibility, doc.Marks.Visibility) == (False, False)
    answer("Cancel")
    assert (doc.Blank.Visibility, doc.Marks.Visibility) == (True, True)


@pytest.mark.parametrize(
    ("tool", "button"), [("Cut", "Ok"), ("Cut", "Cancel"), ("Pocket", "Ok"), ("Link", "Ok")]
)
def test_the_plain_blade_stands_in_for_the_users_cut_one(doc, board, tool, button):
    solid = pocket(board, 200j) if tool == "Pocket" else drill(board, board, 200j)
    if tool == "Link":
        doc.addObject("App::Link", "Link").LinkedObject = solid
        solid.Visibility = False
    board.Visibility = False
    doc.recompute()
    before = visibilities(doc)
    board.ViewObject.doubleClicked()
    enter("Width", "5500")
    assert on_screen(doc) == {"Moldboard"}
    answer(button)
    assert visibilities(doc) == before
    assert (solid.Shape.BoundBox.XLength == pytest.approx(5500, abs=1)) == (button == "Ok")
    for step in (doc.undo, doc.redo) if button == "Ok" else ():
        step()
        assert visibilities(doc) == before


def test_a_blank_that_follows_a_cut_follows_the_panel_too(doc, board):
    drill(board, board, 200j)
    gui.press("Unfold")
    board.ViewObject.doubleClicked()
    enter("Width", "5500")
    assert (doc.Blank.Visibility, doc.Marks.Visibility) == (True, True)
    assert doc.Blank.Shape.Length == pytest.approx(solve(Design(width=5500)).results["CutLength"])


def test_a_file_that_is_saved_meanwhile_shows_the_users_cut(doc, board, tmp_path):
    drill(board, board, 200j)
    board.Visibility = False
    board.ViewObject.doubleClicked()
    enter("Width", "5500")
    doc.saveAs(path := str(tmp_path / "a.FCStd"))
    gui.close_all()
    assert on_screen(FreeCAD.openDocument(path)) == {"Cut"}


def test_deleting_the_film_shows_just_what_it_hid(doc, board):
    drill(board, board, 200j)
    board.Visibility = False
    gui.press("Forming")
    FreeCADGui.runCommand("Flatwing_Forming")
    assert on_screen(doc) == {"Forming"}
    gui.delete(doc.Forming)
    assert on_screen(doc) == {"Cut"}
