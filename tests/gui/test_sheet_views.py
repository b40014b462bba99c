"""The sheet stays true. Its dimensions exist only with the GUI."""

import shutil
import subprocess
from dataclasses import replace
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import FreeCAD
import pytest
from FreeCAD import Placement, Rotation, Vector
from support import gui
from support.designs import KINDS, PLOWS, long_chain
from support.documents import check_whole, readable_here
from support.sheets import check_dimensions, check_table, texts_of

from freecad_flatwing import Design
from freecad_flatwing.drawing.formats import PAPERS
from freecad_flatwing.gui.pages import export_pdf, show_page, wait_for_views
from freecad_flatwing.gui.qt import QtGui

# Before 1.1, the PDF has the text of templates and symbols as outlines.
HAS_ALL_WORDS = FreeCAD.Version()[:2] >= ["1", "1"]


@pytest.fixture
def page(doc):
    gui.press("Sheet")
    wait_for_views(doc.Sheet)
    check_placed(doc)
    return doc.Sheet


def check_true(doc):
    wait_for_views(doc.Sheet)
    check_dimensions(doc.Sheet, doc.Moldboard, doc.Blank)
    check_table(doc.Sheet, doc.Moldboard)


def check_placed(doc):
    """Nothing has been nudged off the planned place, as FreeCAD 1.0's snapping would."""
    plan = doc.SheetLayout.Proxy.plan(doc.SheetLayout)
    planned = {
        f"{role}{kind}": spot.center
        for role, spot in plan.spots.items()
        for kind in ("View", "Legend")
    }
    planned["Schedule"] = plan.table_center
    found = {
        name: complex(obj.X.Value, obj.Y.Value) for name in planned if (obj := doc.getObject(name))
    }
    assert found == pytest.approx(planned, abs=0.01)


def reopened(doc, folder):
    doc.saveAs(str(folder / "é ü.FCStd"))
    gui.close_all()
    doc = FreeCAD.openDocument(str(folder / "é ü.FCStd"))
    show_page(doc.Sheet)
    return doc


def test_true_across_a_sweep_that_changes_the_edges(doc, board, page, tmp_path):
    board.Placement = Placement(Vector(1, 2, 3), Rotation(Vector(1, 1, 0), 30))
    # The last one's ends lie where its apexes were, which tempts TechDraw to reattach.
    designs = [
        *KINDS.values(),
        *PLOWS.values(),
        replace(KINDS["straight"], thickness=0),
        Design(0, 0, lip_length=0),
        Design(0, 0, lip_length=0, width=3712.8, center_width=2000),
    ]
    for design in designs:
        gui.assign(board, design)
        check_true(doc)
        check_placed(doc)
        assert doc.CenterWidthDimension.Visibility == bool(design.wing_angle)
    assert [obj.Name for obj in doc.Objects if not obj.isValid()] == []
    doc = reopened(doc, tmp_path)
    check_true(doc)
    check_placed(doc)
    gui.assign(doc.Moldboard, KINDS["chain"])
    check_true(doc)
    check_placed(doc)


def test_true_after_edits_in_quick_succession(doc, board, page):
    for design in (KINDS["chain"], KINDS["short lip"], KINDS["left only"]):
        gui.assign(board, design)
    check_true(doc)


def test_true_after_undo_and_after_a_blank_that_cannot_be_cut(doc, board, page):
    for design in (PLOWS["utility"], Design(wing_angle=5)):
        doc.openTransaction("edit")
        gui.assign(board, design)
        doc.commitTransaction()
        wait_for_views(page)
        doc.undo()
        doc.recompute()
        check_true(doc)
        assert (doc.FrontView.Scale, doc.BlankWidthDimension.Visibility) == (0.02, True)


def test_what_the_user_moved_or_added_stays(doc, board, page, tmp_path):
    note = doc.addObject("TechDraw::DrawViewAnnotation", "Note")
    page.addView(note)
    doc.BlankView.X, doc.WidthDimension.Y, doc.IsometricView.Scale = 60, 55, 0.005
    assert doc.BlankLegend.X.Value == 60
    doc.Template.EditableTexts |= {"Material": "Hardox 450"}
    front = doc.FrontView.Scale
    doc.recompute()
    wait_for_views(page)
    doc = reopened(doc, tmp_path)
    gui.assign(doc.Moldboard, PLOWS["utility"])
    check_true(doc)
    assert (doc.BlankView.X.Value, doc.WidthDimension.Y.Value, doc.IsometricView.Scale) == (
        60,
        55,
        0.005,
    )
    assert texts_of(doc.IsometricLegend) == ["ISOMETRIC 1:200"]
    assert doc.Template.EditableTexts["Material"] == "Hardox 450"
    assert doc.Note in doc.Sheet.Views
    assert doc.FrontView.Scale > front


def printed_words(page, path):
    """Return each word of the PDF with its box in mm: left, top, right, bottom."""
    export_pdf(page, str(path))
    root = ElementTree.fromstring(subprocess.check_output(["pdftotext", "-q", "-bbox", path, "-"]))
    return [
        (
            word.text,
            [float(word.get(side)) / 72 * 25.4 for side in ("xMin", "yMin", "xMax", "yMax")],
        )
        for word in root.iterfind(".//{*}word")
    ]


@pytest.mark.parametrize(
    ("schema", "paper", "width"), [(0, "ISO A3", "5645.77"), (3, "ANSI B", "222.274")]
)
def test_the_pdf_has_no_words_on_one_another_or_outside_the_frame(tmp_path, schema, paper, width):
    gui.set_units(schema)
    board = gui.new_moldboard()
    gui.press("Sheet")
    frame, page = PAPERS[paper].frame, board.Document.Sheet
    designs = [
        *PLOWS.values(),
        Design(width=7000, bump_angle=2),
        KINDS["swept back"],
        long_chain(12),
    ]
    for design in designs:
        gui.assign(board, design)
        words = printed_words(page, tmp_path / "sheet.pdf")
        assert len(words) > (150 if HAS_ALL_WORDS else 7)
        assert design != Design() or width in dict(words)
        for text, (left, top, right, bottom) in words:
            assert frame.left < left < right < frame.right, text
            assert frame.bottom < top < bottom < frame.top, text
        for (first, a), (second, b) in combinations(words, 2):
            assert max(a[0] - b[2], b[0] - a[2], a[1] - b[3] + 0.8, b[1] - a[3] + 0.8) > -0.1, (
                first,
                second,
            )
        table, title_block = left_edges(tmp_path / "sheet.pdf", frame)
        assert table == pytest.approx(title_block, abs=0.5)  # so symbols are drawn at true size


def left_edges(pdf, frame):
    """Return where the table and the title block begin on the printed page."""
    subprocess.run(["pdftoppm", "-q", "-r", "127", "-gray", "-singlefile", pdf, pdf], check=True)
    image = QtGui.QImage(f"{pdf}.pgm")  # five pixels a millimeter
    columns = range(round(5 * (frame.right - 134)), round(5 * (frame.right - 100)))
    return [
        next(x for x in columns if all(QtGui.qGray(image.pixel(x, y)) < 128 for y in rows)) / 5
        for top in (frame.bottom + 4, frame.top - 30)
        if (rows := range(round(5 * top), round(5 * top) + 120))
    ]


@pytest.mark.parametrize("path", readable_here(), ids=lambda path: path.stem)
def test_saved_documents_open_visible_and_true(path, tmp_path):
    doc = FreeCAD.openDocument(shutil.copy(path, tmp_path))
    gui.settle()
    shown = [
        obj.Name
        for obj in doc.Objects
        if obj.isDerivedFrom("Part::Feature") and obj.ViewObject.isVisible()
    ]
    assert shown == ["Moldboard", "Blank", "Marks", "Forming"]
    assert doc.Moldboard.ViewObject.DisplayMode == "Flat Lines"
    show_page(doc.Sheet)
    wait_for_views(doc.Sheet)
    check_whole(doc)
    check_true(doc)
    svg = Path(doc.Template.PageResult).read_text("utf-8")
    assert doc.Template.EditableTexts["Mass"] == f"{doc.Moldboard.Mass.Value:.1f} kg"
    assert (
        FreeCAD.Version()[0] != "0" or doc.Template.EditableTexts["Mass"] in svg
    )  # what 0.20 shows


@pytest.mark.parametrize("schema", [0, 1, 2, 3, 4])
def test_the_printed_width_is_true_in_the_unit_that_the_sheet_states(tmp_path, schema):
    gui.set_units(schema)
    board = gui.new_moldboard()
    gui.assign(board, Design(width=12345.67, center_width=10400, wing_rotation=0))
    gui.press("Sheet")
    page = board.Document.Sheet
    words = [text for text, _ in printed_words(page, tmp_path / "sheet.pdf")]
    stated = page.Template.EditableTexts["Units"]
    units = words[1:] if stated == "As marked" else [stated] * len(words)
    sizes = {"mm": 1, "cm": 10, "m": 1000, "in": 25.4, '"': 25.4, "yd": 914.4}
    lengths = [
        float(word) * sizes[unit]
        for word, unit in zip(words, units, strict=False)
        if unit in sizes and word.replace(".", "", 1).isdigit()
    ]
    assert pytest.approx(12345.67, abs=0.02) in lengths


def test_a_refused_moldboard_puts_a_warning_on_its_sheet(doc, board, page):
    gui.assign(board, Design(width=3000))
    assert texts_of(doc.Schedule) == [
        "DO NOT BUILD FROM THIS SHEET",
        "It is out of date: Moldboard is in error.",
    ]
    gui.assign(board, Design())
    check_true(doc)


def test_the_title_block_follows_the_label_and_the_front_view(doc, board, page):
    doc.FrontView.Scale, board.Label = 0.025, "Job 7"
    doc.recompute()
    assert [doc.Template.EditableTexts[name] for name in ("Title", "Scale")] == ["Job 7", "1:40"]


def test_deleting_the_page_deletes_the_whole_sheet_in_one_undo_step(doc, board, page):
    count = len(doc.Objects)
    FreeCAD.setActiveTransaction("Delete")
    doc.removeObject(page.Name)
    FreeCAD.closeActiveTransaction()
    assert [obj.Name for obj in doc.Objects] == ["Moldboard", "Blank", "Marks"]
    doc.undo()
    assert len(doc.Objects) == count
    gui.assign(board, KINDS["level"])
    check_true(doc)
