"""What is on the paper is true, whatever the release, the units, the preferences or the timing."""

from dataclasses import replace

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
from support import gui
from support.blades import BOWED_SEAMS, SWEPT_BACK
from support.designs import INCH, TRACTOR
from support.printing import (
    INCHES,
    US_CUSTOMARY,
    check_lines,
    check_true,
    printed,
    printed_by_techdraw,
    sheet_of,
)

from freecad_flatwing import Design
from freecad_flatwing.export import ExportError
from freecad_flatwing.gui.application.windows import window_area
from freecad_flatwing.gui.sheet.window import show_page
from freecad_flatwing.objects import export_sheet


def in_front(doc):
    view = FreeCADGui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")[0]
    FreeCADGui.getMainWindow().setActiveWindow(view)
    gui.settle()


@pytest.mark.parametrize(
    "design",
    [BOWED_SEAMS, SWEPT_BACK, replace(TRACTOR, lip_angle=35)],
    ids=["bowed seams", "swept back", "low lip"],
)
def test_awkward_blades_in_us_customary(design, tmp_path):
    page = sheet_of(design, US_CUSTOMARY)
    paper = printed(page, tmp_path)
    check_true(paper, page)
    words = {word.text for word in paper.words}
    assert words >= {f"{design.width / INCH:g}", "48", "3/16", "70°", f"{design.lip_angle:g}°"}
    assert words.isdisjoint({"yd", "'", "0.187", "0.188"})
    assert paper.complaints == ""


def test_techdraws_own_pdf_is_whole_at_once_and_black_on_white(tmp_path):
    page = sheet_of(TRACTOR, US_CUSTOMARY)
    page.Document.recompute()
    show_page(page)
    gui.assign(page.Document.Moldboard, SWEPT_BACK)
    if FreeCAD.Version()[0] != "0":  # 0.20 exports only the page that is in front
        in_front(page.Document)
    gui.assign(page.Document.Moldboard, BOWED_SEAMS)
    paper = printed_by_techdraw(page, tmp_path)
    check_lines(paper, page)
    ours = printed(page, tmp_path).gray
    assert (np.median(paper.gray), paper.gray.min()) == (255, 0)
    assert (paper.gray < 128).sum() == pytest.approx((ours < 128).sum(), rel=0.2)


def test_the_screen_shows_an_edit_that_was_made_behind_the_3d_view():
    def screen():
        show_page(page)
        gui.settle()
        return window_area().currentSubWindow().grab().toImage()

    page = sheet_of(SWEPT_BACK)
    page.Document.recompute()
    screen()
    gui.assign(page.Document.Moldboard, BOWED_SEAMS)
    expected = screen()
    gui.assign(page.Document.Moldboard, SWEPT_BACK)
    assert screen() != expected
    in_front(page.Document)
    gui.assign(page.Document.Moldboard, BOWED_SEAMS)
    assert screen() == expected


def test_the_pages_own_document_decides_the_unit(tmp_path):
    page = sheet_of(Design(width=5000))
    if hasattr(page.Document, "UnitSystem"):  # 0.20 has one system for all documents
        sheet_of(TRACTOR, INCHES)
    paper = printed(page, tmp_path)
    assert page.Template.EditableTexts["Units"] == "mm"
    assert "5000" in {word.text for word in paper.words}


def test_turned_and_moved_views_after_reopening(tmp_path):
    page = sheet_of(TRACTOR)
    doc = page.Document
    doc.recompute()
    doc.FrontView.Rotation, doc.BlankView.Rotation = 90, 270
    doc.recompute()
    doc.saveAs(str(tmp_path / "Job 12.FCStd"))
    places = [(view.X, view.Y) for view in page.Views]
    gui.close_all()
    page = FreeCAD.openDocument(str(tmp_path / "Job 12.FCStd")).Sheet
    show_page(page)
    gui.settle(30)
    assert [(view.X, view.Y) for view in page.Views] == places
    check_lines(printed_by_techdraw(page, tmp_path), page)
    paper = printed(page, tmp_path)
    check_true(paper, page)
    assert "Job 12" in paper.text
    assert "Unnamed" not in paper.text


@pytest.mark.parametrize(
    "settings",
    [
        {"KeepPagesUpToDate": False, "CoarseView": True},
        {"GlobalUpdateDrawings": False, "AllowPageOverride": False},
    ],
    ids=["new pages are frozen", "all are"],
)
def test_a_new_sheet_appears_whatever_the_preferences(settings, tmp_path):
    group = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    for name, value in settings.items():
        group.SetBool(name, value)
    try:
        page = sheet_of(TRACTOR)
        check_true(printed(page, tmp_path), page)
        assert {name: group.GetBool(name) for name in settings} == settings
    finally:
        for name in settings:
            group.RemBool(name)


def test_a_frozen_page_keeps_one_blade_and_says_so(tmp_path):
    page = sheet_of(Design())
    doc, before = page.Document, printed(page, tmp_path).text.split()
    page.KeepUpdated = False
    assert printed(page, tmp_path).text.split() == before
    doc.Moldboard.Width, doc.Moldboard.Thickness = 5000, 12
    paper = printed(page, tmp_path)
    notice = "OUT OF DATE, DO NOT BUILD: Keep Updated is off."
    assert " ".join(paper.text.split()).count(notice) == 1
    assert sorted(paper.text.split()) == sorted(before + notice.split())
    page.KeepUpdated = True
    paper = printed(page, tmp_path)
    assert "OUT OF DATE" not in paper.text
    check_true(paper, page)


def test_deleting_the_page_and_undoing_it_past_two_edits(tmp_path):
    page = sheet_of(TRACTOR)
    doc, before = page.Document, printed(page, tmp_path)
    expected = before.gray < 128
    steps = [
        lambda: doc.removeObject("Sheet"),
        lambda: setattr(doc.Moldboard, "Width", 2000),
        lambda: setattr(doc.Moldboard, "Thickness", 6),
    ]
    for step in steps:
        FreeCAD.setActiveTransaction("step")
        step()
        doc.recompute()
        FreeCAD.closeActiveTransaction()
        assert [obj.Name for obj in doc.Objects] == ["Moldboard", "Blank"]
    for _ in steps:
        doc.undo()
        gui.settle()
    show_page(doc.Sheet)
    gui.settle(20)
    own = printed_by_techdraw(doc.Sheet, tmp_path)
    assert (own.gray < 128).sum() == pytest.approx(expected.sum(), rel=0.2)
    assert ((printed(doc.Sheet, tmp_path).gray < 128) ^ expected).sum() < expected.sum() / 1000


def test_the_users_note_is_printed_as_text(tmp_path):
    page = sheet_of(TRACTOR)
    note = page.Document.addObject("TechDraw::DrawViewAnnotation", "Note")
    page.addView(note)
    note.Text = ["Paint it yellow"]
    page.Document.Moldboard.Label = "<b>Lame</b> & %1"
    text = " ".join(printed(page, tmp_path).text.split())
    assert "Paint it yellow" in text
    assert "<b>Lame</b> & %1" in text


def test_no_pdf_of_a_refused_design(tmp_path):
    page = sheet_of(TRACTOR)
    with pytest.raises(ExportError, match="picks no format"):
        export_sheet(page, tmp_path / "sheet.png")
    with pytest.raises(TypeError, match="Expected a Flatwing sheet"):
        export_sheet(page.Document.Blank, tmp_path / "sheet.pdf")
    page.Document.Moldboard.Width = 100
    with pytest.raises(ExportError, match="is in error"):
        export_sheet(page, tmp_path / "sheet.pdf")
    assert list(tmp_path.iterdir()) == []
