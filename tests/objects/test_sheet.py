"""The sheet's objects, without the GUI. The printed page is tested with it."""

from dataclasses import replace

import FreeCAD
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


def check_view(doc, view):
    """The view has each line that the kernel's hidden-line removal finds, and no other."""
    shape, step = facing(view.Source[0].Shape, view), 0.1 / view.Scale
    assert {type(edge.Curve).__name__ for edge in shape.Edges} <= {"Line", "Circle"}
    ours, kernels = (
        flat_points(shape.Edges, step),
        kernel_view(whole_blade(doc.Moldboard), view, step),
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
    assert texts_of(doc.FrontLegend) == [f"VIEW 1:{1 / doc.FrontView.Scale:g}"]
    assert doc.BlankView.Direction == Vector(0, 0, 1)  # its working face is always up


def test_the_user_rewords_moves_or_drops_a_dimension(doc):
    sheet_of(doc, KINDS["paper"])
    doc.FrontLegend.WidthText, doc.FrontLegend.CenterWidthText = "{} <max>", ""
    doc.recompute()
    assert texts_of(doc.FrontLegend) == ["FRONT 1:50", "5645.8 <max>"]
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
