"""A program written against the first release, in FreeCAD. Add to it; never edit it."""

import pytest
from support.release import REPORTS, released

from freecad_flatwing import Design, objects

UNITS = {"Density": "kg/m^3", "Mass": "kg", "BlankArea": "m^2"}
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
