"""The sheet's TechDraw views follow the blade, and keep what the user does to them."""

import shutil
from dataclasses import replace

import FreeCAD
import numpy as np
import pytest
from FreeCAD import Placement, Rotation, Vector
from support import gui
from support.designs import KINDS
from support.documents import check_whole, readable_here
from support.sheets import (
    check_dimensions,
    check_table,
    flat_points,
    items_of,
    outlines_on_paper,
    texts_of,
)

from freecad_flatwing import Design
from freecad_flatwing.gui.sheet.window import show_page, wait_for_views

SMALL = Design(20, 0, radius=400, width=1500, center_width=1000, lip_length=100, thickness=4)


@pytest.fixture
def page(doc):
    gui.press("Sheet")
    wait_for_views(doc.Sheet)
    check_placed(doc)
    return doc.Sheet


def check_true(doc):
    """It does not wait: the views are drawn by the time that a recompute or an undo returns."""
    check_dimensions(doc.Sheet, doc.Moldboard, doc.Blank)
    check_table(doc.Sheet, doc.Moldboard)
    for role, expected in outlines_on_paper(doc.Sheet, doc.Moldboard, doc.Blank).items():
        drawn = flat_points(items_of(doc.Sheet)[role].getVisibleEdges(), 0.5)
        sizes = [[np.ptp(points.real), np.ptp(points.imag)] for points in (drawn, expected)]
        assert sizes[0] == pytest.approx(sizes[1], abs=0.1), role


def check_placed(doc):
    """Nothing has been nudged off the planned place, as FreeCAD 1.0's snapping would."""
    plan = doc.SheetLayout.Proxy.plan(doc.SheetLayout)
    planned = {
        f"{role}{kind}": placement.center
        for role, placement in plan.placements.items()
        for kind in ("View", "Legend")
    }
    planned["Schedule"] = plan.schedule_box.center
    found = {
        name: complex(obj.X.Value, obj.Y.Value) for name in planned if (obj := doc.getObject(name))
    }
    assert found == pytest.approx(planned, abs=0.01)


def reopened(doc, folder):
    doc.saveAs(str(folder / "é ü.FCStd"))
    gui.close_all()
    doc = FreeCAD.openDocument(str(folder / "é ü.FCStd"))
    show_page(doc.Sheet)
    wait_for_views(doc.Sheet)
    return doc


def numbered(fetch):
    shapes = []
    while True:
        try:
            shapes.append(fetch(len(shapes)))
        except ValueError:
            return shapes


def dimension(view, kind, *names):
    added = view.Document.addObject("TechDraw::DrawViewDimension", "Mine")
    added.Type, added.References2D = kind, [(view, name) for name in names]
    view.Document.Sheet.addView(added)
    view.Document.recompute()
    return added


def floor_corners(view):
    """Return the names of the vertices on the floor of the front view, from left to right."""
    floor = -view.Document.Moldboard.Height.Value / 2
    points = enumerate(numbered(view.getVertexByIndex))
    return [f"Vertex{n}" for _, n in sorted((p.X, n) for n, p in points if abs(p.Y - floor) < 0.01)]


def test_true_across_a_sweep_that_changes_the_edges(doc, board, page, tmp_path):
    board.Placement = Placement(Vector(1, 2, 3), Rotation(Vector(1, 1, 0), 30))
    for design in (KINDS["unlike"], SMALL, replace(KINDS["straight"], thickness=0, lip_length=0)):
        gui.assign(board, design)
        check_true(doc)
        check_placed(doc)
    assert [obj.Name for obj in doc.Objects if not obj.isValid() or "Touched" in obj.State] == []
    doc = reopened(doc, tmp_path)
    check_true(doc)
    check_placed(doc)


def test_true_after_undo_and_after_a_blank_that_cannot_be_cut(doc, board, page):
    for design in (SMALL, Design(wing_angle=5)):
        doc.openTransaction("edit")
        gui.assign(board, design)
        doc.commitTransaction()
        doc.undo()
        check_true(doc)


def test_what_the_user_moved_or_added_stays(doc, board, page, tmp_path):
    note = doc.addObject("TechDraw::DrawViewAnnotation", "Note")
    page.addView(note)
    doc.BlankView.X, doc.IsometricView.Scale = 60, 0.005
    assert doc.BlankLegend.X.Value == 60
    doc.Template.EditableTexts |= {"Material": "Hardox 450"}
    front = doc.FrontView.Scale
    doc.recompute()
    doc = reopened(doc, tmp_path)
    gui.assign(doc.Moldboard, SMALL)
    check_true(doc)
    assert (doc.BlankView.X.Value, doc.IsometricView.Scale) == (60, 0.005)
    assert "ISOMETRIC 1:200" in texts_of(doc.IsometricLegend)
    assert doc.Template.EditableTexts["Material"] == "Hardox 450"
    assert doc.Note in doc.Sheet.Views
    assert doc.FrontView.Scale > front


def test_the_users_dimensions_stay_on_their_corners(doc, board, page, tmp_path):
    corners = floor_corners(doc.FrontView)
    dimension(doc.FrontView, "DistanceX", corners[0], corners[-1]).Label = "Overall"
    edges = enumerate(numbered(doc.BlankView.getEdgeByIndex))
    relief = next(n for n, edge in edges if getattr(edge.Curve, "Radius", 0) == pytest.approx(20))
    mine = dimension(doc.BlankView, "Diameter", f"Edge{relief}").Name
    for design, diameter in ((replace(KINDS["chain"], relief_diameter=50), 50), (SMALL, 8)):
        gui.assign(doc.Moldboard, design)
        values = [doc.Mine.getRawValue(), doc.getObject(mine).getRawValue()]
        assert values == pytest.approx([design.width, diameter])
        doc = reopened(doc, tmp_path)
    gui.assign(doc.Moldboard, replace(SMALL, separate_panels=True))
    assert (doc.Mine.Visibility, doc.getObject(mine).Visibility) == (True, False)
    gui.assign(doc.Moldboard, replace(SMALL, relief_diameter=12))
    assert doc.getObject(mine).Visibility
    assert doc.getObject(mine).getRawValue() == pytest.approx(12)


def test_the_users_dimension_names_a_unit_that_is_not_the_sheets():
    gui.set_units(2 if FreeCAD.Version()[:2] >= ["1", "1"] else 4)  # yards, or else centimeters
    doc = gui.new_moldboard().Document
    gui.press("Sheet")
    corners = floor_corners(doc.FrontView)
    mine = dimension(doc.FrontView, "DistanceX", corners[0], corners[-1])
    assert getattr(mine, "ShowUnits", False) or "cm" in doc.Template.EditableTexts["Units"]


@pytest.mark.parametrize("path", readable_here(), ids=lambda path: path.stem)
def test_saved_documents_open_visible_and_true(path, tmp_path):
    doc = FreeCAD.openDocument(shutil.copy(path, tmp_path))
    gui.settle()
    shown = [
        obj.Name
        for obj in doc.Objects
        if obj.isDerivedFrom("Part::Feature") and obj.ViewObject.isVisible()
    ]
    assert shown[:4] == ["Moldboard", "Blank", "Marks", "Forming"]
    assert not any(name.endswith("Source") for name in shown)
    assert doc.Moldboard.ViewObject.DisplayMode == "Flat Lines"
    show_page(doc.Sheet)
    check_true(doc)
    if path.stem.endswith("user"):
        wait_for_views(doc.Sheet)
        assert doc.UserNote in doc.Sheet.Views
        assert (doc.UserDimension.Visibility, doc.UserDimension.getRawValue()) == (
            True,
            pytest.approx(2579.752, abs=0.001),
        )
    check_whole(doc)
    check_true(doc)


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


def test_the_users_section_and_detail_follow_the_blade(doc, board, page):
    section, detail = (
        doc.addObject(f"TechDraw::DrawView{kind}", kind) for kind in ("Section", "Detail")
    )
    for view in (section, detail):
        page.addView(view)
        view.BaseView, view.Source = doc.FrontView, doc.FrontView.Source
        view.ScaleType, view.Scale = "Custom", 0.02
    section.SectionNormal = section.Direction = Vector(1, 0, 0)
    section.XDirection, section.SectionOrigin = Vector(0, 1, 0), Vector(0, 0, 1000)
    detail.Direction, detail.XDirection = doc.FrontView.Direction, doc.FrontView.XDirection
    detail.Radius = 4000

    def is_as_high_as_the_blade(view):
        edges = view.getVisibleEdges()
        sizes = edges and np.ptp(flat_points(edges, 0.5).imag) / view.Scale
        return sizes == pytest.approx(board.Height.Value, abs=10)

    for radius in (1778, 1500):
        board.Radius = radius
        doc.recompute()
        gui.wait_until(lambda: is_as_high_as_the_blade(section) and is_as_high_as_the_blade(detail))
        assert np.ptp(flat_points(section.getVisibleEdges(), 0.5).real) / section.Scale > 500


def test_a_further_page_is_deleted_whole_and_comes_back_with_undo(doc, board, page):
    names = [obj.Name for obj in doc.Objects]
    FreeCAD.setActiveTransaction("Delete")
    doc.removeObject("BlankSheet")
    FreeCAD.closeActiveTransaction()
    doc.recompute()
    assert set(names) - {obj.Name for obj in doc.Objects} == {
        "BlankSheet",
        "BlankContent",
        "BlankTemplate",
    }
    count = sum(name.endswith("Sheet") for name in names)
    assert doc.FormingTemplate.EditableTexts["Sheet"] == f"2 of {count - 1}"
    doc.undo()
    gui.assign(board, SMALL)
    assert sorted(obj.Name for obj in doc.Objects) == sorted(names)
    assert doc.FormingTemplate.EditableTexts["Sheet"] == f"3 of {count}"
    assert doc.BlankSheet.Views == [doc.BlankContent]
    assert f"{board.BlankWidth.Value:.1f}" in texts_of(doc.BlankContent)
