"""The Export dialog says what became of the files in a kit's folder."""

import FreeCAD
from support import gui

from freecad_flatwing import Design, solve
from freecad_flatwing.export import export_kit
from freecad_flatwing.gui.dialogs.export import PREFERENCES
from freecad_flatwing.gui.qt import QtWidgets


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
