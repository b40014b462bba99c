"""Programs written against the releases, in FreeCAD. Add to them; never edit them."""

import ezdxf
import Part
import pytest
from FreeCAD import Vector
from support.release import PLOWS, REPORTS, boxes_in, printed, released

from freecad_flatwing import Design, objects
from freecad_flatwing.export import export_kit

UNITS = {"Density": "kg/m^3", "Mass": "kg", "BlankArea": "m^2"}
UNITS |= {"TotalMass": "kg", "YieldStrength": "MPa", "ElasticModulus": "MPa"}
METRIC = [flags for flags in REPORTS if "--inches" not in flags]


def plain(board, name):
    value = getattr(board, name)
    return value.getValueAs(UNITS[name]).Value if name in UNITS else getattr(value, "Value", value)


@pytest.mark.parametrize("flags", METRIC, ids=lambda flags: flags[:30])
def test_properties_and_results(doc, flags):
    then = released()[flags]
    count = 1 + ("Wing2Angle" in then["design"])
    board = objects.make_moldboard(doc=doc, WingCount=count, Label="Job", **then["design"])
    blank = objects.make_blank(board=board)
    doc.recompute()
    expected = then["design"] | then["results"]
    assert {name: plain(board, name) for name in expected} == pytest.approx(expected)
    assert isinstance(board.Notes, str)
    assert blank.Shape.Length == pytest.approx(expected["CutLength"], rel=1e-6)


def test_every_function(doc):
    board = objects.make_moldboard(doc, Thickness="20 mm")
    objects.add_wing(board, wing=(300, 5, 2))
    assert objects.design_of(board=board) == Design(next_wings=[(300, 5, 2)])
    objects.remove_wing(board=board)
    blank = objects.make_blank(board)
    marks = objects.make_marks(blank=blank)
    stage = objects.make_forming(board=board, Roll=0, Bend=0)
    table = objects.make_table(board=board)
    page = objects.make_sheet(board=board, paper="ANSI B")
    group = objects.make_variations(
        board=board, parameter="WingAngle", first=30, last=90, step=60, side_by_side=True
    )
    doc.recompute()
    assert (board.Shape.ShapeType, board.Shape.Volume) == ("Solid", pytest.approx(337424308))
    assert blank.Moldboard == stage.Moldboard == table.Moldboard == board
    assert (blank.Shape.ShapeType, marks.Blank) == ("Wire", blank)
    lines = (blank.BendLines, blank.TangentLines, marks.Shape)
    assert [len(shape.Edges) for shape in lines] == [2, 3, 5]
    assert (stage.Roll, stage.Bend) == (0, 0)
    assert stage.Shape.Volume == pytest.approx(board.BlankArea.Value * 20, rel=1e-6)
    assert (table.get("A15"), table.get("D15")) == ("κ", pytest.approx(12.537331))
    assert (page.TypeId, page.Template.Width.Value) == ("TechDraw::DrawPage", pytest.approx(431.8))
    views = {view.Name for view in page.Views if view.isDerivedFrom("TechDraw::DrawViewPart")}
    roles = ("Front", "Top", "Side", "Isometric", "Profile", "Blank")
    assert views >= {f"{role}View" for role in roles}
    assert (group.Group[0].Label, len(group.Refused)) == ("θ = 30°", 1)


@pytest.mark.parametrize("flags", ["--preset highway", PLOWS[-1]], ids=lambda flags: flags[:30])
def test_plows_and_their_parts(doc, flags):
    then = released(2)["plows"][flags]["report"]
    board = objects.make_moldboard(doc, **then["design"])
    group = objects.make_parts(board=board)
    doc.recompute()
    expected = then["design"] | then["results"]
    assert {name: plain(board, name) for name in expected} == pytest.approx(expected)
    kinds = {"edge": doc.CuttingEdge, "rib": doc.Ribs, "plate": doc.EndPlates}
    assert group.Group[:3] == list(kinds.values())
    for word, obj in kinds.items():
        count = sum(part["quantity"] for part in then["parts"] if word in part["name"].split())
        assert (len(obj.Shape.Solids), obj.Shape.isNull()) == (count, count == 0)


def test_further_wings_and_results_in_expressions(doc):
    board = objects.make_moldboard(doc, WingCount=2, Wing1Length=300, Wing2Angle=5, Wing2Rotation=2)
    box = doc.addObject("Part::Box")
    box.setExpression("Length", "Moldboard.Mass / 1 kg * 1 mm")
    doc.recompute()
    assert objects.design_of(board) == Design(next_wings=[(300, 5, 2)])
    assert box.Length.Value == pytest.approx(plain(board, "Mass"))


def test_a_cut_reaches_the_kit_and_the_sheet_is_exported(doc, tmp_path):
    board = objects.make_moldboard(doc)
    drill, cut = doc.addObject("Part::Feature"), doc.addObject("Part::Cut")
    drill.Shape = Part.makeCylinder(20, 9000, Vector(0, -4000, 900), Vector(0, 1, 0))
    cut.Base, cut.Tool = board, drill
    blank = objects.make_blank(board, source=cut)
    objects.export_sheet(page=objects.make_sheet(board, "ISO A3"), path=tmp_path / "a.dxf")
    assert len(ezdxf.readfile(tmp_path / "a.dxf").modelspace()) > 100
    skin, _ = export_kit(objects.blade_of(blank=blank), tmp_path)
    ((left, _, right, _),) = boxes_in(skin)["HOLES"]
    assert right - left == pytest.approx(40, abs=0.1)


def test_build(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    printed("build . --preset utility --label Job")
    names = {"moldboard.FCStd", "moldboard.step", "moldboard.pdf", "moldboard.dxf", "kit"}
    assert {path.name for path in tmp_path.iterdir()} >= names
    parts = released(2)["plows"]["--preset utility"]["report"]["parts"]
    assert len(Part.read("moldboard.step").Solids) == sum(part["quantity"] for part in parts)
