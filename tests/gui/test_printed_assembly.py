"""The printed first page and back view of a plow with a mount, against the solids."""

import re

import FreeCAD
import numpy as np
import pytest
from FreeCAD import Placement, Rotation, Vector
from support import gui
from support.designs import TRACTOR
from support.documents import readable_here
from support.own_parts import feature, lug, tube
from support.printed import Printed, page_count
from support.printing import INCHES, MILLIMETERS, check_true, printed, sheet_of
from support.shapes import edge_points
from support.sheets import flat_points, texts_of

from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.drawing.paper.formats import PAPERS
from freecad_flatwing.gui.application.undo import undo_step
from freecad_flatwing.gui.sheet.window import show_page
from freecad_flatwing.objects import add_part, make_parts
from freecad_flatwing.objects.sheet.techdraw import RELEASE

SIDEWAYS = Rotation(Vector(1, 1, 1), 120)  # x goes to the back, and z across


@pytest.mark.parametrize("schema", [MILLIMETERS, INCHES])
def test_the_back_view_locates_the_users_parts(schema, tmp_path):
    page = sheet_of(preset_design("winged", schema == INCHES, typed={"Slits": True}), schema)
    doc, unit = page.Document, 25.4 if schema == INCHES else 1
    make_parts(doc.Moldboard)
    doc.recompute()
    back = doc.Ribs.Shape.BoundBox.YMax
    solids = [
        feature(doc, "Lug", lug(), Placement(Vector(143, back, 215), SIDEWAYS)),
        feature(doc, "Lug", lug(), Placement(Vector(-187, back, 215), SIDEWAYS)),
        feature(doc, "Tube", tube(length=700), Placement(Vector(-330, back + 9, 390), SIDEWAYS)),
    ]
    for solid in solids:
        add_part(doc.Moldboard, solid)
    first = printed(page, tmp_path)
    paper = Printed(first.path, first.height, page.Layout.Keys.index("Frame") + 2)
    paper.check_legible(PAPERS[page.Layout.Paper].frame)

    rows = re.findall(
        r"\d+ +" + r"(\S+)( [LR])? to (\S+)( [LR])? +" * 2 + r"(\S+) to (\S+)", paper.text
    )
    # The square edge of the plate stands on its back corner, a little behind and below the face's.
    toe = max(corner.Y for corner in doc.Moldboard.Shape.Vertexes if corner.Z < 1e-6)
    slope = np.radians(doc.Moldboard.CuttingAngle.Value)
    face = toe - doc.Moldboard.Thickness.Value * np.sin(slope)
    rows.sort(key=lambda row: float(row[0]))  # the table may run on into a second column
    assert len(rows) == len(solids)
    for (x1, side1, x2, side2, z1, _, z2, _, y1, y2), solid in zip(rows, solids, strict=True):
        points = edge_points(solid.Shape, 301)  # FreeCAD 0.20's own box is a little loose
        low, high = points.min(axis=0), points.max(axis=0)
        xs = [float(x) * (1 if side == " L" else -1) for x, side in ((x1, side1), (x2, side2))]
        expected = [high[0], low[0], low[2], high[2], low[1] - face, high[1] - face]
        figures = np.array([*xs, z1, z2, y1, y2], float)
        assert figures * unit == pytest.approx(expected, abs=0.13)
        for figure in (z1, y2, min(x1, x2, key=float)):  # each is on a view, and in the table
            assert sum(word.text == figure for word in paper.words) >= 2

    # The tube's back is in front of all else, so it is seen whole.
    rear = max(solids[-1].Shape.Faces, key=lambda each: each.CenterOfMass.y).copy()
    rear.rotate(Vector(), Vector(1, 0, 0), -90)
    assert paper.has_shape(-flat_points(rear.Edges, 20).conj())
    gui.close_all()


def test_the_blank_is_on_the_first_page_only_while_its_view_is_shown(tmp_path):
    page = sheet_of(TRACTOR)
    doc = page.Document
    doc.recompute()
    show_page(page)
    assert "BLANK," not in printed(page, tmp_path).text
    large = doc.FrontView.Scale
    with undo_step(doc, "edit"):
        doc.Moldboard.Width = doc.Moldboard.Width.Value + 90
    doc.BlankView.ViewObject.Visibility = True  # with no recompute after it, as the space bar does
    width = np.ptp([v.X for edge in doc.BlankView.getVisibleEdges() for v in edge.Vertexes])
    assert width == pytest.approx(doc.Blank.Shape.BoundBox.XLength * doc.BlankView.Scale, abs=0.1)
    assert doc.FrontView.Scale < large
    paper = printed(page, tmp_path)
    assert "BLANK," in paper.text
    check_true(paper, page)
    while doc.Moldboard.Width.Value > TRACTOR.width + 1:
        doc.undo()
        assert f"FRONT 1:{1 / doc.FrontView.Scale:g}" in texts_of(doc.FrontLegend)
    doc.BlankView.ViewObject.Visibility = False
    assert doc.FrontView.Scale == large
    doc.saveAs(str(tmp_path / "saved.FCStd"))
    gui.close_all()
    page = FreeCAD.openDocument(str(tmp_path / "saved.FCStd")).Sheet
    paper = printed(page, tmp_path)
    assert "BLANK," not in paper.text
    check_true(paper, page)
    gui.close_all()


def test_the_revision_and_the_finish_are_typed_once_for_all_pages(tmp_path):
    page = sheet_of(TRACTOR)
    page.Document.recompute()
    page.Template.EditableTexts |= {"Revision": "C2", "Finish": "Primed & painted"}
    page.Document.Moldboard.Width = 1900
    first = printed(page, tmp_path)
    for number in range(1, page_count(first.path) + 1):
        text = Printed(first.path, first.height, number).text
        assert re.search("Primed & painted +C2", text), number
        name = ["Assembly", *page.Layout.Keys][number - 1].rstrip("0123456789")
        assert re.search(f"A3 +{name}", text), name
    gui.close_all()


@pytest.mark.parametrize("path", readable_here("plow"), ids=lambda path: path.stem)
def test_a_saved_sheet_keeps_its_blank_and_gains_the_new_pages(path, tmp_path):
    doc = FreeCAD.openDocument(str(path))
    first = printed(doc.Sheet, tmp_path)
    assert "BLANK, WORKING FACE UP" in first.text
    # Ours is told from the user's template by its file name, which only 0.20 reads from its files.
    is_told = "0.20" not in path.stem or RELEASE == (0, 20)
    assert ("As welded, unpainted" in first.text) == is_told
    assert "Frame" in doc.SheetLayout.Keys
    assert page_count(first.path) == len(doc.SheetLayout.Keys) + 1
    gui.close_all()
