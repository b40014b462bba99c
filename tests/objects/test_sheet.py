"""The sheet's objects, without the GUI. The printed page is tested with it."""

from dataclasses import replace

import ezdxf
import FreeCAD
import numpy as np
import pytest
from FreeCAD import Vector
from support.blades import BOWED_SEAMS, SWEPT_BACK, shop_design
from support.designs import KINDS, PLOWS, TRACTOR
from support.documents import built
from support.sheets import (
    FORMED,
    after,
    check_dimensions,
    check_table,
    facing,
    flat_points,
    items_of,
    kernel_view,
    strays,
    texts_of,
    whole_blade,
)

from freecad_flatwing import Design
from freecad_flatwing.core.design.values import properties_of
from freecad_flatwing.export import ExportError
from freecad_flatwing.objects import export_sheet, make_sheet
from freecad_flatwing.objects.moldboard import set_values


def sheet_of(doc, design, paper=None):
    page = make_sheet(built(doc, design), paper)
    doc.recompute()
    return page


def check_view(doc, view, solid=None):
    """The view has each line that the kernel's hidden-line removal finds, and no other.

    On some seeds of the long mode the kernel is wrong: it lets a wing rib's seat show for a little
    way past the skin's silhouette.
    """
    shape, step = facing(view.Source[0].Shape, view), 0.1 / view.Scale
    assert {type(edge.Curve).__name__ for edge in shape.Edges} <= {"Line", "Circle"}
    ours, kernels = (
        flat_points(shape.Edges, step),
        kernel_view(solid or whole_blade(doc.Moldboard), view, step),
    )
    assert strays(kernels[::5], ours, 1.2 * step) == [], view.Name
    assert strays(ours[::5], kernels, 1.5 * step) == [], view.Name


def test_the_views_equal_the_kernels(doc, seeds):
    items = items_of(sheet_of(doc, TRACTOR))
    for design in (
        BOWED_SEAMS,
        SWEPT_BACK,
        KINDS["paper"],
        PLOWS["utility"],
        *map(shop_design, seeds(4)),
    ):
        print(design)
        set_values(doc.Moldboard, properties_of(design))
        doc.recompute()
        for role in FORMED:
            check_view(doc, items[role])


@pytest.mark.parametrize("name", ["paper", "straight", "unlike", "swept back"])
def test_the_figures_equal_the_model(doc, name):
    page = sheet_of(doc, KINDS[name])
    check_table(page, doc.Moldboard)
    check_dimensions(page, doc.Moldboard, doc.Blank)


def test_a_view_aimed_by_the_user_is_true_and_has_no_dimensions(doc):
    sheet_of(doc, TRACTOR)
    doc.FrontView.Direction, doc.BlankView.Direction = Vector(-1, 2, 0.5), Vector(0, 0, -1)
    doc.recompute()
    assert doc.FrontView.Direction.getAngle(Vector(-1, 2, 0.5)) < 1e-6
    check_view(doc, doc.FrontView)
    assert texts_of(doc.FrontLegend) == [f"VIEW 1:{1 / doc.FrontView.Scale:g}", *"ABCDEF"]
    assert doc.BlankView.Direction == Vector(0, 0, 1)  # its working face is always up


def test_the_user_rewords_moves_or_drops_a_dimension(doc):
    sheet_of(doc, KINDS["paper"])
    doc.FrontLegend.WidthText, doc.FrontLegend.CenterWidthText = "{} <max>", ""
    doc.recompute()
    assert texts_of(doc.FrontLegend) == ["FRONT 1:30", "5645.8 <max>", *"ABCDEF"]
    before = doc.FrontLegend.Symbol
    doc.FrontLegend.WidthShift = Vector(0, -5)
    doc.recompute()
    assert doc.FrontLegend.Symbol != before


def test_an_edit_rewrites_only_what_it_changes(doc):
    class Writes(list):
        def slotChangedObject(self, obj, name):
            if name in ("Symbol", "Shape"):
                self.append(obj.Name)

    sheet_of(doc, KINDS["paper"])
    FreeCAD.addDocumentObserver(writes := Writes())
    doc.Moldboard.Density = "2700 kg/m^3"
    doc.recompute()
    FreeCAD.removeDocumentObserver(writes)
    assert set(writes) == {"Moldboard", "Blank", "Schedule"}


def test_a_sheet_that_is_behind_says_why(doc):
    page = sheet_of(doc, KINDS["paper"])

    def notices():
        return [text for text in texts_of(doc.Schedule) if "OUT OF DATE" in text]

    doc.Moldboard.Width = 5000
    doc.recompute([doc.Moldboard])  # as the design panel does
    assert notices() == ["OUT OF DATE, DO NOT BUILD: recompute the document."]
    doc.Moldboard.Width = 3000
    doc.recompute()
    assert notices() == ["OUT OF DATE, DO NOT BUILD: Moldboard is in error."]
    doc.Moldboard.Width = 5000
    doc.recompute()
    check_table(page, doc.Moldboard)
    doc.removeObject("Schedule")
    doc.Moldboard.Width = 3000
    doc.recompute()
    assert "OUT OF DATE" in doc.FrontLegend.Symbol


def test_the_title_block_follows_the_labels_and_the_front_view(doc):
    sheet_of(doc, KINDS["paper"])
    doc.FrontView.Scale, doc.Moldboard.Label, doc.Label = 0.025, "Job 7", "Order 12"
    doc.recompute()
    texts = doc.Template.EditableTexts
    assert [texts[name] for name in ("Title", "Scale", "Number")] == ["Job 7", "1:40", "Order 12"]


def test_imperial_units(doc):
    if hasattr(doc, "UnitSystem"):
        doc.UnitSystem = 3
    FreeCAD.Units.setSchema(3)
    try:
        page = sheet_of(doc, replace(Design(), thickness=19.05))
    finally:
        FreeCAD.Units.setSchema(0)
    assert page.Template.Width.Value == pytest.approx(431.8)
    assert after(texts_of(doc.Schedule), "Thickness") == "3/4 in"
    assert "R70" in texts_of(doc.ProfileLegend)


def test_an_unknown_paper_adds_nothing(doc, board):
    with pytest.raises(ValueError, match="ISO A3, ANSI B"):
        make_sheet(board, "A7")
    assert len(doc.Objects) == 2


def test_a_pdf_needs_the_gui(doc, board, tmp_path):
    with pytest.raises(ExportError, match="needs FreeCAD's GUI"):
        export_sheet(make_sheet(board), tmp_path / "sheet.pdf")


def page_texts(doc, name):
    pages = [obj for obj in doc.Objects if obj.TypeId == "TechDraw::DrawPage"]
    return {page.Name: page.Template.EditableTexts[name] for page in pages}


def numbered(doc):
    keys = ["", *doc.SheetLayout.Keys]
    return {f"{key}Sheet": f"{number} of {len(keys)}" for number, key in enumerate(keys, 1)}


def test_pages_come_and_go_with_the_blades_needs(doc):
    doc.UndoMode = 1
    sheet_of(doc, TRACTOR)
    before = page_texts(doc, "Sheet")
    assert before == numbered(doc)
    assert list(before)[:2] + list(before)[-1:] == ["Sheet", "BlankSheet", "OrdinatesSheet"]
    assert len(doc.Objects) == 21 + 3 * len(before)
    doc.openTransaction("ribs")
    doc.Moldboard.RibCount, doc.Moldboard.WingRibCount = 2, 1
    doc.recompute()
    doc.commitTransaction()
    assert page_texts(doc, "Sheet") == numbered(doc)
    assert doc.SheetLayout.Keys[-2:] == ["Parts", "Ordinates"]
    assert "CENTER RIB" in doc.PartsContent.Symbol
    assert page_texts(doc, "Material")["PartsSheet"] == "As listed"
    doc.Moldboard.RibCount = doc.Moldboard.WingRibCount = (
        0  # outside an undo step, where the page cannot be deleted
    )
    doc.recompute()
    assert page_texts(doc, "Sheet") == before | {"FrameSheet": "-", "PartsSheet": "-"}
    assert texts_of(doc.PartsContent) == ["This blade does not need this page."]
    doc.openTransaction("edit")
    doc.Moldboard.Width = 1900
    doc.recompute()
    doc.commitTransaction()
    assert page_texts(doc, "Sheet") == before
    assert [obj.Name for obj in doc.Objects if "Touched" in obj.State or not obj.isValid()] == []


def test_a_deleted_page_stays_away_and_a_frozen_one_says_so(doc):
    page = sheet_of(doc, TRACTOR)
    others = page_texts(doc, "Sheet").keys() - {"BlankSheet"}
    doc.removeObject("BlankSheet")
    doc.FormingSheet.KeepUpdated = False
    doc.recompute()
    assert "OUT OF DATE" not in doc.FormingContent.Symbol
    doc.Moldboard.Radius = 600
    doc.recompute()
    assert page_texts(doc, "Sheet").keys() == others
    assert page.Template.EditableTexts["Sheet"] == f"1 of {len(others)}"
    assert "Keep Updated is off" in doc.FormingContent.Symbol
    assert after(texts_of(doc.FormingContent), "Face radius, finished") == "516.1"
    assert "OUT OF DATE" not in doc.Schedule.Symbol


@pytest.mark.parametrize("name", ["WeldNotes", "Tolerances"])
def test_a_frozen_page_with_old_notes_says_so(doc, name):
    page = sheet_of(doc, TRACTOR)
    page.KeepUpdated = doc.WeldsSheet.KeepUpdated = False
    for text, is_stale in (("See WPS 7", True), ("", False)):
        setattr(page.Layout, name, text)
        doc.recompute()
        assert ("OUT OF DATE" in doc.Schedule.Symbol) == is_stale
        assert ("OUT OF DATE" in doc.WeldsContent.Symbol) == is_stale


def test_the_users_words_reach_every_page(doc):
    page = sheet_of(doc, replace(TRACTOR, material="S355"))
    assert set(page_texts(doc, "Material").values()) == {"4.762 mm S355"}
    page.Template.EditableTexts |= {"DrawnBy": "Ana"}
    page.Layout.Tolerances, page.Layout.WeldNotes = "All ±3", "See WPS <7>"
    doc.recompute()
    assert set(page_texts(doc, "DrawnBy").values()) == {"Ana"}
    assert texts_of(doc.Schedule)[-4:] == ["1", "See WPS <7>", "2", "All ±3"]


def test_a_cut_is_shown_once_it_is_followed_and_warned_of_until_then(doc):
    sheet_of(doc, TRACTOR)
    drill = doc.addObject("Part::Cylinder", "Drill")
    drill.Radius, drill.Height = 15, 600
    drill.Placement = FreeCAD.Placement(
        Vector(100, 300, 300), FreeCAD.Rotation(Vector(1, 0, 0), 90)
    )
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = doc.Moldboard, drill
    doc.recompute()
    symbols = (doc.Schedule, doc.BlankContent, doc.FormingContent)
    assert all("THE CUTS IN Cut ARE NOT SHOWN" in symbol.Symbol for symbol in symbols)
    doc.Blank.Source = cut
    doc.recompute()
    assert not any("NOT SHOWN" in symbol.Symbol for symbol in symbols)
    assert any(text.startswith("within 30 × ") for text in texts_of(doc.BlankContent))
    texts = texts_of(doc.OrdinatesContent)
    x = after(texts[texts.index("CORNERS") :], "H1")
    assert float(x) == pytest.approx(doc.Moldboard.BlankWidth.Value / 2 + 100, abs=0.1)
    shape = facing(doc.FrontSource.Shape, doc.FrontView)
    assert np.abs(np.abs(flat_points(shape.Edges, 1) - (100 + 300j)) - 15).min() < 0.5
    assert len(doc.BlankSource.Shape.Edges) > len(doc.Blank.Shape.Edges)


def test_the_dxf_has_every_page_with_its_text(doc, tmp_path):
    page = sheet_of(doc, PLOWS["utility"])
    doc.FrontLegend.WidthText = "{} max"
    export_sheet(page, tmp_path / "sheet.dxf")
    space = ezdxf.readfile(tmp_path / "sheet.dxf").modelspace()
    texts = [text.plain_text() for text in space.query("TEXT")]
    numbers = list(numbered(doc).values())
    assert [text for text in texts if text in numbers] == numbers
    symbols = [item for item in page.Layout.Items if hasattr(item, "Symbol") and item.Visibility]
    assert {text for symbol in symbols for text in texts_of(symbol)} | {"1250 max"} <= set(texts)


def test_a_notch_and_a_window_show_on_the_formed_views(doc):
    items = items_of(sheet_of(doc, replace(TRACTOR, wing_angle=0, thickness=1, bend_radius=0)))
    tools = [doc.addObject("Part::Box", "Tool") for _ in range(2)]
    for tool, corner, height in zip(
        tools, ((-600, -400, 520), (200, -400, 120)), (400, 330), strict=True
    ):
        tool.Length, tool.Width, tool.Height, tool.Placement.Base = (
            300,
            900,
            height,
            Vector(*corner),
        )
    cut = doc.Moldboard
    for tool in tools:
        cut, base = doc.addObject("Part::Cut", "Cut"), cut
        cut.Base, cut.Tool = base, tool
    doc.Blank.Source = cut
    doc.recompute()
    for role in FORMED:
        check_view(doc, items[role], cut.Shape)
