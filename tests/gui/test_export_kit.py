"""The Export dialog says what a kit will lack, and what became of the files in its folder."""

import FreeCAD
import FreeCADGui
from support import gui

from freecad_flatwing import Design, solve
from freecad_flatwing.export import export_kit
from freecad_flatwing.gui.dialogs.export import PREFERENCES
from freecad_flatwing.gui.qt import QtWidgets
from freecad_flatwing.objects.sheet.techdraw import RELEASE


def test_removed_and_kept_files_are_named(board, tmp_path, monkeypatch):
    export_kit(solve(Design(thickness=12)), tmp_path)
    (hitch := tmp_path / "12-hitch-plate-10mm-x2.dxf").write_text("mine")
    monkeypatch.setattr(QtWidgets.QMessageBox, "question", lambda *_: QtWidgets.QMessageBox.Yes)
    FreeCAD.ParamGet(PREFERENCES).Clear()
    gui.press("Export")
    gui.choose(gui.find("format"), "kit")
    gui.type_into(gui.find("file"), str(tmp_path))
    gui.answer("Ok", *gui.open_dialogs())
    FreeCAD.ParamGet(PREFERENCES).Clear()
    (message,) = gui.open_dialogs()
    assert "Removed the earlier kit's 01-skin-12mm-x1.dxf" in message.text()
    assert f"{hitch.name} is no part of this kit" in message.text()
    assert hitch.read_text() == "mine"


if RELEASE >= (1, 0):  # earlier ones have no material cards

    def test_a_material_that_does_not_count_is_named(doc, board):
        import Materials

        cards = {card.Name: card for card in Materials.MaterialManager().Materials.values()}
        body = doc.addObject("PartDesign::Body", "Body")
        body.BaseFeature = board
        doc.Blank.Source = body
        doc.recompute()
        body.ShapeMaterial = cards["Aluminum-6061-T6"]
        gui.press("Export")
        assert "'Aluminum-6061-T6' of Body does not count" in gui.find("advice").text()


def test_a_blades_kit_is_offered_its_last_folder_and_another_blades_is_not(board, tmp_path):
    def offered_to(board):
        for dialog in gui.open_dialogs():
            dialog.reject()
        FreeCADGui.Selection.clearSelection()
        FreeCADGui.Selection.addSelection(board)
        gui.press("Export")
        gui.choose(gui.find("format"), "kit")
        return gui.find("file").text()

    gui.new_moldboard()
    offered_to(board)
    gui.type_into(gui.find("file"), str(tmp_path / "job 114"))
    gui.answer("Ok", *gui.open_dialogs())
    offered = [offered_to(each) for each in (board, board.Document.Moldboard001)]
    FreeCAD.ParamGet(PREFERENCES).Clear()
    assert offered == [str(tmp_path / "job 114"), str(tmp_path / "Moldboard001")]
