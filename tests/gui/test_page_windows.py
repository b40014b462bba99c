"""The windows of a drawing's pages, as pages come and go."""

import FreeCAD
import FreeCADGui
from support import gui
from support.gui import find, press

from freecad_flatwing.core.parts.assembly import PART_KINDS
from freecad_flatwing.gui.application.selection import current_moldboard
from freecad_flatwing.gui.application.undo import undo_step
from freecad_flatwing.gui.application.windows import page_in_front
from freecad_flatwing.gui.dialogs.save_sheet import sheet_of
from freecad_flatwing.gui.qt import QtWidgets
from freecad_flatwing.gui.sheet.window import show_page, wait_for_views
from freecad_flatwing.objects import make_sheet
from freecad_flatwing.objects.moldboard import set_values


def open_windows():
    windows = find("", QtWidgets.QMdiArea).subWindowList()
    return [window.windowTitle().removesuffix("[*]") for window in windows][1:]


def test_a_page_that_goes_takes_its_window_with_it(doc, board, capfd):
    press("Parts")
    gui.answer("Ok")
    press("Sheet")
    show_page(doc.PartsSheet)
    assert open_windows() == ["Sheet", "PartsSheet"]
    with undo_step(doc, "No parts"):
        set_values(board, {name: 0 for kind in PART_KINDS for name in kind.off})
    gui.wait_until(lambda: open_windows() == ["Sheet"])
    doc.undo()
    doc.undo()
    gui.wait_until(lambda: not open_windows())
    doc.redo()
    show_page(doc.Sheet)
    wait_for_views(doc.Sheet)
    assert open_windows() == ["Sheet"]
    assert doc.FrontView.getVisibleEdges()
    assert "xception" not in "".join(capfd.readouterr())


def test_with_nothing_selected_commands_act_on_the_page_in_front(doc, board):
    gui.new_moldboard()
    other = doc.Moldboard001
    pages = [make_sheet(each) for each in (board, board, other)]
    doc.recompute()
    for page in pages:
        show_page(page)
        assert sheet_of(current_moldboard()) is page
    press("AddWing")
    assert (board.WingCount, other.WingCount) == (1, 2)


def test_a_page_deleted_with_no_way_back_leaves_the_others_open(doc):
    press("Sheet")
    show_page(doc.BlankSheet)
    doc.UndoMode = 0
    doc.removeObject("BlankSheet")
    gui.wait_until(lambda: open_windows() == ["Sheet"])
    press("AddWing")
    assert open_windows() == ["Sheet"]


def test_a_drawing_that_was_only_opened_does_not_ask_to_be_saved(doc, tmp_path):
    press("Sheet")
    doc.saveAs(str(tmp_path / "blade.FCStd"))
    gui.close_all()
    doc = FreeCAD.openDocument(str(tmp_path / "blade.FCStd"))
    gui.settle(40)
    assert not FreeCADGui.getDocument(doc.Name).Modified
    doc.FrontView.X = doc.FrontView.X.Value + 20
    gui.settle(40)
    assert FreeCADGui.getDocument(doc.Name).Modified


def test_a_file_opens_with_the_pages_that_were_open_and_in_their_order(tmp_path):
    def reopened(doc):
        doc.saveAs(path := str(tmp_path / "blade.FCStd"))
        gui.close_all()
        doc = FreeCAD.openDocument(path)
        gui.settle(40)
        return doc

    doc = gui.new_panel(preset="utility").Document
    gui.answer("Ok")
    press("Sheet")
    doc = reopened(doc)
    assert open_windows() == ["Sheet"]
    names = ["Sheet", *(f"{key}Sheet" for key in doc.SheetLayout.Keys)]
    for name in reversed(names):
        show_page(doc.getObject(name))
    doc = reopened(doc)
    assert open_windows() == names
    assert page_in_front() is doc.Sheet
