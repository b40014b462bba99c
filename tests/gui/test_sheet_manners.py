"""A sheet among the user's own views, copies and other blades."""

from pathlib import Path

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
from support import gui
from support.designs import PLOWS, TRACTOR
from support.printed import Printed, page_count
from support.printing import check_lines, printed, sheet_of
from support.sheets import contents_of, flat_points, materials_of, texts_of

from freecad_flatwing.export import ExportError
from freecad_flatwing.gui.application.undo import undo_step
from freecad_flatwing.gui.dialogs.export import PREFERENCES
from freecad_flatwing.gui.qt import QtCore
from freecad_flatwing.gui.sheet.threads import thread_pool
from freecad_flatwing.gui.sheet.window import show_page
from freecad_flatwing.objects import make_parts, make_sheet


def at_rest():
    for _ in range(3):
        thread_pool().waitForDone()
        gui.settle(10)


def width_of(view):
    return np.ptp(flat_points(view.getVisibleEdges(), 0.5).real) / view.Scale


def hatched_view(page):
    """Add a view of a box that is as long as the blade is wide, and hatch its face."""
    doc = page.Document
    doc.recompute()
    box = doc.addObject("Part::Box", "Box")
    box.Width = box.Height = 800
    box.setExpression("Length", "Moldboard.Width")
    view = doc.addObject("TechDraw::DrawViewPart", "Mine")
    page.addView(view)
    view.Source, view.ScaleType, view.Scale = [box], "Custom", 0.05
    doc.recompute()
    show_page(page)
    at_rest()
    hatch = doc.addObject("TechDraw::DrawGeomHatch", "Hatch")
    hatch.Source = (view, ["Face0"])
    doc.recompute()
    at_rest()
    return view


def ink(page, folder):
    return (printed(page, folder).gray < 200).sum()


def test_undo_leaves_the_users_frozen_view_as_it_was(tmp_path):
    page = sheet_of(TRACTOR)
    doc, view = page.Document, hatched_view(page)
    page.KeepUpdated = False
    before = ink(page, tmp_path)
    for width in (2000, 2100):
        with undo_step(doc, "edit"):
            doc.Moldboard.Width = width
    doc.undo()
    at_rest()
    assert width_of(view) == pytest.approx(TRACTOR.width)
    doc.undo()
    at_rest()
    assert ink(page, tmp_path) == before


def test_a_frozen_page_that_cannot_be_redrawn_after_an_undo_says_so():
    page = sheet_of(TRACTOR)
    doc, view = page.Document, hatched_view(page)
    with undo_step(doc, "edit"):
        doc.Moldboard.Width = 2000
    at_rest()
    page.KeepUpdated = False
    doc.undo()
    at_rest()
    assert width_of(view) == pytest.approx(2000)
    assert "OUT OF DATE, DO NOT BUILD: Keep Updated is off." in texts_of(doc.Schedule)


def test_a_frozen_page_with_only_our_views_is_drawn_when_it_is_opened(tmp_path):
    page = sheet_of(TRACTOR)
    page.Document.recompute()
    page.KeepUpdated = False
    page.Document.saveAs(path := str(tmp_path / "frozen.FCStd"))
    gui.close_all()
    page = FreeCAD.openDocument(path).Sheet
    check_lines(paper := printed(page, tmp_path), page)
    assert (page.KeepUpdated, "OUT OF DATE" in paper.text) == (False, False)


def test_the_users_view_keeps_its_hatching_while_ours_are_drawn_without():
    page = sheet_of(TRACTOR)
    doc, view = page.Document, hatched_view(page)

    def screen():
        at_rest()
        return gui.find("", gui.QtWidgets.QMdiArea).currentSubWindow().grab().toImage()

    before = screen()
    view.recompute()  # its result now arrives with ours
    doc.FrontView.touch()
    doc.recompute()
    assert screen() == before


def test_a_stamp_that_is_due_shows_and_prints(tmp_path):
    page = sheet_of(PLOWS["utility"])
    doc = page.Document
    make_parts(doc.Moldboard)
    doc.recompute()
    cut, tool = doc.addObject("Part::Cut", "Cut"), doc.addObject("Part::Sphere", "Tool")
    tool.Placement.Base = doc.Ribs.Shape.Vertexes[0].Point
    cut.Base, cut.Tool = doc.Ribs, tool
    doc.recompute()
    stamp = "THE CUTS IN Cut ARE NOT SHOWN"
    assert "Touched" not in doc.SheetLayout.State
    first = printed(page, tmp_path)
    for number in range(1, page_count(first.path) + 1):
        assert stamp in " ".join(Printed(first.path, first.height, number).text.split())
    for action in (at_rest, doc.SheetLayout.recompute, doc.SheetLayout.touch):
        action()
        assert stamp in doc.Schedule.Symbol
        doc.recompute([doc.Moldboard])
        assert stamp in doc.Schedule.Symbol
    for symbol in [view for view in page.Views if hasattr(view, "Symbol")]:
        doc.removeObject(symbol.Name)
    with pytest.raises(ExportError, match=stamp):
        printed(page, tmp_path)


def test_save_drawing_saves_the_sheet_in_front(doc, board, tmp_path):
    gui.new_moldboard()
    board.Label, doc.Moldboard001.Label = "Seen", "Selected"
    pages = [make_sheet(each) for each in (board, doc.Moldboard001)]
    doc.recompute()
    show_page(pages[0])
    FreeCADGui.Selection.addSelection(doc.Moldboard001)
    FreeCAD.ParamGet(PREFERENCES).SetString("drawings", str(tmp_path))
    gui.press("SaveSheet")
    gui.answer("Save", gui.open_dialogs()[0])
    FreeCAD.ParamGet(PREFERENCES).RemString("drawings")
    text = Printed(tmp_path / "Seen drawing.pdf", 297).text
    assert ("Seen" in text, "Selected" in text) == (True, False)


@pytest.mark.parametrize("with_dependencies", [True, False])
def test_duplicate_selection_delete_and_undo(with_dependencies):
    page = sheet_of(PLOWS["utility"])
    doc = page.Document
    make_parts(doc.Moldboard)
    doc.recompute()
    show_page(page)
    at_rest()
    originals = doc.Objects
    before, materials = contents_of(originals), materials_of(page.Layout)
    if with_dependencies:
        FreeCADGui.Selection.addSelection(page)
        QtCore.QTimer.singleShot(300, lambda: gui.open_dialogs()[0].accept())
        FreeCADGui.runCommand("Std_DuplicateSelection")
    else:
        doc.openTransaction("Paste")
        doc.copyObject(page)
        doc.commitTransaction()
    copy = doc.Sheet001
    show_page(copy)
    at_rest()
    assert materials_of(copy.Layout) == materials
    if with_dependencies:
        with undo_step(doc, "edit"):
            doc.Moldboard001.Thickness = 5
        assert materials_of(copy.Layout)["BlankPage"].startswith("5 mm")
    assert width_of(doc.FrontView001) == pytest.approx(width_of(doc.FrontView), abs=10)
    with undo_step(doc, "Delete"):
        doc.removeObject(copy.Name)
    assert contents_of(originals) == before
    while doc.UndoCount:
        doc.undo()
        gui.settle(10)
    assert contents_of(doc.Objects) == before
    doc.redo()
    assert materials_of(doc.Sheet001.Layout) == materials


@pytest.mark.parametrize("with_dependencies", [True, False])
def test_the_document_can_be_saved_after_a_copied_page_is_undone(with_dependencies, tmp_path):
    doc = sheet_of(PLOWS["utility"]).Document
    doc.recompute()
    with undo_step(doc, "Paste"):
        doc.copyObject(doc.BlankSheet, with_dependencies)
    doc.undo()  # as in a macro, with no events between the steps
    with undo_step(doc, "Box"):  # the copy can no longer be redone, so FreeCAD destroys it
        doc.addObject("Part::Box", "Box")
    at_rest()
    doc.saveAs(str(tmp_path / "blade.FCStd"))
    assert Path(doc.BlankTemplate.PageResult).is_file()
