"""What users of FreeCAD expect of any object, and what they report of similar tools."""

import re
import shutil
import subprocess

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.designs import PLOWS
from support.documents import built, check_whole, fill, readable_here

from freecad_flatwing import Design, solve
from freecad_flatwing.export import ExportOptions, export
from freecad_flatwing.objects import (
    add_wing,
    blade_of,
    design_of,
    make_marks,
    make_parts,
    make_sheet,
)
from freecad_flatwing.objects.feature import FORMAT_VERSION
from freecad_flatwing.objects.step import export_step

ASKEW = Placement(Vector(100, 200, 300), Rotation(Vector(1, 2, 3), 40))


def test_undo_and_redo(doc, board):
    doc.UndoMode = 1
    states = [(design_of(board), board.Shape.Volume, doc.Blank.Shape.Length)]
    for change in (lambda: setattr(board, "WingAngle", 20), lambda: add_wing(board)):
        doc.openTransaction("change")
        change()
        doc.recompute()
        doc.commitTransaction()
        states.append((design_of(board), board.Shape.Volume, doc.Blank.Shape.Length))
    for step, index in ((doc.undo, 1), (doc.undo, 0), (doc.redo, 1), (doc.redo, 2)):
        step()
        doc.recompute()
        assert (design_of(board), board.Shape.Volume, doc.Blank.Shape.Length) == states[index]
    assert board.getEditorMode("Wing2Angle") == []


def test_copies_are_independent(doc, board):
    copy = doc.copyObject(doc.Blank, True)
    other = copy.Moldboard
    other.WingAngle = 20
    doc.recompute()
    assert other is not board
    assert copy.Shape.Length == pytest.approx(other.CutLength.Value)
    assert doc.Blank.Shape.Length == pytest.approx(board.CutLength.Value)
    assert other.CutLength != board.CutLength
    doc.removeObject(copy.Name)
    doc.removeObject(other.Name)
    board.LipLength = 500
    doc.recompute()
    assert doc.Blank.Shape.Length == pytest.approx(
        solve(Design(lip_length=500)).results["CutLength"]
    )


def test_deleting_the_moldboard_loses_nothing_else(doc, board):
    doc.UndoMode = 1
    make_sheet(board)
    doc.recompute()
    length, table = doc.Blank.Shape.Length, doc.Schedule.Symbol
    doc.openTransaction("delete")
    doc.removeObject(board.Name)
    doc.recompute()
    doc.commitTransaction()
    assert "has no moldboard" in doc.Blank.getStatusString()
    assert "has no moldboard" in doc.SheetLayout.getStatusString()
    assert doc.Blank.Shape.Length == length
    assert doc.Schedule.Symbol.splitlines()[:-1] == table.splitlines()[:-1]
    assert "OUT OF DATE" in doc.Schedule.Symbol
    doc.undo()
    doc.Moldboard.Thickness = 10
    doc.recompute()
    assert all(obj.isValid() for obj in doc.Objects)
    assert doc.Schedule.Symbol != table


def test_two_documents(doc, board):
    other = built(FreeCAD.newDocument(), Design(wing_angle=20))
    make_sheet(board)
    board.Radius = 1700
    doc.recompute()
    assert [obj.Name for obj in other.Document.Objects] == ["Moldboard", "Blank"]
    assert other.Document.Blank.Shape.Length == pytest.approx(
        solve(Design(wing_angle=20)).results["CutLength"]
    )


def test_expressions_from_and_to_a_spreadsheet(doc, board):
    inputs, outputs = (doc.addObject("Spreadsheet::Sheet", name) for name in ("Inputs", "Outputs"))
    inputs.set("A1", "=25 deg")
    outputs.set("A1", "=Moldboard.Mass / 1 kg + Moldboard.Height / 1 mm")
    board.setExpression("WingAngle", "Inputs.A1")
    doc.recompute()
    inputs.set("A1", "=20 deg")
    doc.recompute()
    results = solve(Design(wing_angle=20)).results
    assert doc.Blank.Shape.Length == pytest.approx(results["CutLength"])
    assert float(outputs.get("A1")) == pytest.approx(results["Mass"] + results["Height"])


def test_placement_links_and_containers(doc, board):
    marks, link, part = (
        make_marks(doc.Blank),
        doc.addObject("App::Link", "Link"),
        doc.addObject("App::Part", "Part"),
    )
    link.LinkedObject = board
    part.addObject(board)
    board.Placement = doc.Blank.Placement = ASKEW
    board.WingRotation = 0
    doc.recompute()
    assert all(obj.isValid() for obj in doc.Objects)
    assert part.Group == [board]
    for obj in (board, doc.Blank, marks):
        assert pytest.approx(ASKEW.toMatrix().A) == obj.Placement.toMatrix().A
    at_origin = Part.getShape(link).Solids[0]
    assert at_origin.Volume == pytest.approx(338503459)
    assert (ASKEW.multVec(at_origin.CenterOfMass) - board.Shape.CenterOfMass).Length < 1e-6
    assert len(Part.getShape(part).Edges) == len(board.Shape.Edges)  # and no blank
    assert design_of(board) == Design(wing_rotation=0)


def test_as_a_partdesign_base_feature(doc, board):
    body = doc.addObject("PartDesign::Body", "Body")
    body.BaseFeature = board
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
    hole.Radius, hole.Height = 50, 2000
    hole.Placement = Placement(Vector(0, 1000, 1000), Rotation(Vector(1, 0, 0), 90))
    for thickness in (20, 30):
        board.Thickness = thickness
        doc.recompute()
        assert body.Shape.isValid()
        assert board.Shape.Volume - body.Shape.Volume == pytest.approx(7854 * thickness, rel=0.02)


@pytest.mark.parametrize("name", ["Moldboard", "Ribs"])
def test_a_body_that_stands_apart_gets_a_note_whose_advice_works(doc, name):
    board = built(doc, PLOWS["highway"])
    make_parts(board)
    base, body = doc.getObject(name), doc.addObject("PartDesign::Body", "Body")
    board.Placement = ASKEW
    doc.recompute()
    body.BaseFeature = base

    def is_apart():
        doc.recompute()
        gap = (body.Shape.Vertexes[0].Point - base.Shape.Vertexes[0].Point).Length
        assert (f"Body stands apart from {name}" in board.Notes) == (gap > 1e-6)
        assert "Touched" not in board.State
        return gap > 1e-6

    assert is_apart()
    advice = board.Notes.split()[-1].rstrip(".")
    body.Placement = ASKEW
    assert not is_apart()
    board.Placement = Placement(Vector(9000, 0, 0), Rotation())
    assert is_apart()
    body.setExpression("Placement", advice)
    assert not is_apart()
    board.Placement = ASKEW
    assert not is_apart()
    body.setExpression("Placement", None)
    body.Placement = Placement()
    assert is_apart()
    body.removeObjectsFromDocument()
    doc.removeObject(body.Name)
    doc.recompute()
    assert board.Notes == ""


def test_the_root_of_the_step_file_is_named_after_the_blade(doc, tmp_path):
    board = built(doc, PLOWS["highway"])
    board.Label = "Front plow"
    export_step(board, str(tmp_path / "a.step"))
    names = re.findall(r"PRODUCT\('([^']*)'", (tmp_path / "a.step").read_text())
    assert names[:2] == ["Front plow assembly", "Front plow"]


@pytest.mark.parametrize("omega", [20, 0, 0.01])
def test_step_round_trip(doc, tmp_path, omega):
    shape = built(doc, Design(wing_rotation=omega)).Shape
    shape.exportStep(str(tmp_path / "blade.step"))
    back = Part.read(str(tmp_path / "blade.step"))
    assert back.isValid()
    assert (len(back.Solids), len(back.Faces)) == (1, 16)
    assert back.Volume == pytest.approx(shape.Volume, rel=1e-5)


def imported_size(doc):
    doc.recompute()
    box = Part.Compound(
        [obj.Shape for obj in doc.Objects if obj.isDerivedFrom("Part::Feature")]
    ).optimalBoundingBox(False)
    return box.XLength, box.YLength


@pytest.mark.parametrize(
    "options", [{}, {"inches": True}, {"r12": True}, {"curves": "splines"}], ids=str
)
def test_freecads_importer_opens_the_dxf_at_size(doc, tmp_path, options):
    import Import

    blade = solve(Design())
    export(blade, tmp_path / "b.dxf", ExportOptions(**options))
    Import.readDXF(str(tmp_path / "b.dxf"), doc.Name)
    assert imported_size(doc) == pytest.approx(
        (blade.blank.box.width, blade.blank.box.height), abs=0.05
    )


@pytest.mark.parametrize("inches", [False, True])
def test_freecads_importer_opens_the_svg_at_size(doc, tmp_path, inches):
    import importSVG

    blade = solve(Design())
    export(blade, tmp_path / "b.svg", ExportOptions(inches=inches))
    importSVG.insert(str(tmp_path / "b.svg"), doc.Name)
    assert imported_size(doc) == pytest.approx(
        (blade.blank.box.width, blade.blank.box.height), abs=0.05
    )


def reopened(doc, folder):
    path = str(folder / "pelle à neige ü.FCStd")
    doc.saveAs(path)
    FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(path)


def test_save_and_reopen(doc, tmp_path):
    fill(doc)
    doc = reopened(doc, tmp_path)
    assert [obj.Name for obj in (doc.Moldboard, doc.Blank) if "Touched" in obj.State] == []
    check_whole(doc)


@pytest.mark.parametrize("path", readable_here(), ids=lambda path: path.stem)
def test_saved_documents_open_whole(doc, tmp_path, path):
    check_whole(FreeCAD.openDocument(shutil.copy(path, tmp_path)))


@pytest.mark.parametrize("path", readable_here("plow"), ids=lambda path: path.stem)
def test_saved_plows_open_whole(doc, tmp_path, path):
    doc = FreeCAD.openDocument(shutil.copy(path, tmp_path))
    board, before = doc.Moldboard, doc.Schedule.Symbol
    for height, mass in ((520, None), (500, 40.6583)):
        board.TargetHeight = height
        doc.recompute()
        assert [obj.Name for obj in doc.Objects if not obj.isValid()] == []
        assert (board.Height.Value, board.Notes) == (pytest.approx(height), "")
        assert [len(obj.Shape.Solids) for obj in doc.Parts.Group] == [3, 4, 2]
        assert len(doc.Blank.Shape.Wires) == 12  # the outline, ten bolts and the user's hole
        if mass:
            assert board.TotalMass.Value == pytest.approx(mass, abs=1e-3)
        else:
            assert doc.Schedule.Symbol != before


@pytest.mark.parametrize("path", readable_here("framed"), ids=lambda path: path.stem)
def test_saved_frames_open_whole(doc, tmp_path, path):
    doc = FreeCAD.openDocument(shutil.copy(path, tmp_path))
    followers = (doc.Moldboard, doc.Blank, doc.Forming, doc.CuttingEdge, doc.Ribs, doc.Stiffeners)
    saved, page = [obj.Shape.Length for obj in followers], doc.Schedule.Symbol
    for width, is_same in ((2400, False), (2300, True)):
        doc.Moldboard.Width = width
        doc.recompute()
        assert [obj.Name for obj in doc.Objects if not obj.isValid()] == []
        for obj, length in zip(followers, saved, strict=True):
            assert (obj.Shape.Length == pytest.approx(length)) == is_same, obj.Name
        assert is_same or doc.Schedule.Symbol != page
    lug = blade_of(doc.Blank).items[-1]
    assert (lug.name, lug.thickness, lug.cut_length) == ("Lug", 12, pytest.approx(300))


def test_missing_properties_are_added_on_restore(doc, board, tmp_path):
    for name in ("BumpPitch", "Density", "Mass", "FormatVersion"):
        board.removeProperty(name)
    board = reopened(doc, tmp_path).Moldboard
    board.touch()
    board.Document.recompute()
    assert (design_of(board), board.FormatVersion) == (Design(), FORMAT_VERSION)
    assert board.Mass.Value == pytest.approx(2631.587)


def test_a_newer_format_keeps_its_shapes(doc, board, tmp_path):
    board.FormatVersion = FORMAT_VERSION + 1
    doc = reopened(doc, tmp_path)
    doc.Moldboard.WingAngle = 20
    doc.recompute()
    assert "saved by a newer Flatwing" in doc.Moldboard.getStatusString()
    assert doc.Moldboard.Shape.Volume == pytest.approx(337424308)
    assert doc.Blank.Shape.isClosed()


def test_shapes_survive_without_the_add_on(doc, board, tmp_path):
    doc.saveAs(str(tmp_path / "a.FCStd"))
    script = (
        "import FreeCAD; d = FreeCAD.openDocument('a.FCStd'); d.Moldboard.touch(); d.recompute();"
        "print('RESULT', d.Moldboard.Proxy, round(d.Moldboard.Shape.Volume, -3),"
        " d.Blank.Shape.isClosed())"
    )
    output = subprocess.run(
        ["env", "-u", "FREECAD_USER_HOME", "python3", "-c", script],
        cwd=tmp_path,
        capture_output=True,
        text=True,
    ).stdout
    assert "RESULT None 337424000.0 True" in output
