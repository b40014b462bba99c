"""Documents to test with. The `fill` functions make what the saved fixtures hold."""

import FreeCAD
import pytest

from freecad_flatwing import Design
from freecad_flatwing import objects as flatwing
from freecad_flatwing.core.design.values import properties_of
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.objects.blank import make_moldboard_with_blank

from .designs import FIXTURES, KINDS, PLOWS
from .drilling import drill

DESIGN = Design(15, 5, center_width=2400, density=7900, bump_angle=4, next_wings=[(700, 15, 5)])


def built(doc, design=KINDS["paper"]):
    """Return a recomputed moldboard, with its blank."""
    board = flatwing.make_moldboard(doc, **properties_of(design))
    flatwing.make_blank(board)
    doc.recompute()
    return board


def fill(doc):
    board = make_moldboard_with_blank(
        doc, WingAngle=15, WingRotation=5, CenterWidth=2400, Density=7900, BumpAngle=4
    )
    flatwing.add_wing(board, (700, 15, 5))
    flatwing.make_forming(board, 50, 0)
    flatwing.make_table(board)
    flatwing.make_sheet(board)
    doc.recompute()
    return board


def fill_plow(doc):
    """A whole blade, with a hole of the user's and the drawing."""
    values = {"Material": "A36", "StockLength": 3000, "StockWidth": 1500, "EndPlateThickness": 5}
    board = make_moldboard_with_blank(doc, **properties_of(PLOWS["utility"]) | values)
    flatwing.make_parts(board)
    doc.recompute()
    doc.Blank.Source = drill(board, board, 40j)
    flatwing.make_forming(board, 50, 0).Blank = doc.Blank
    flatwing.make_sheet(board)
    doc.recompute()
    return board


def fill_framed(doc):
    """A slit V with its frame, a lug of the user's, the film and the drawing."""
    design = preset_design("v", False, 2300, 700, {"Slits": True, "EdgeMaterial": "AR400"})
    board = make_moldboard_with_blank(doc, **properties_of(design))
    flatwing.make_parts(board)
    lug = doc.addObject("Part::Box", "Lug")
    lug.Length, lug.Width, lug.Height, lug.Placement.Base = 12, 90, 60, (-6, 400, 200)
    doc.recompute()
    flatwing.add_part(board, lug)
    flatwing.make_forming(board, 50, 0)
    flatwing.make_sheet(board)
    doc.recompute()
    return board


def readable_here(kind="format"):
    """Return the fixtures that this release of FreeCAD or an earlier one saved."""
    saved = sorted(FIXTURES.glob(f"{kind}-*.FCStd"))
    release = tuple(map(int, FreeCAD.Version()[:2]))
    return [
        path for path in saved if tuple(map(int, path.stem.split("-")[3].split("."))) <= release
    ]


def check_whole(doc):
    """Everything is there, and follows an edit."""
    board = doc.Moldboard
    assert {obj.FormatVersion for obj in doc.Objects if hasattr(obj, "FormatVersion")} == {3}
    assert flatwing.design_of(board) == DESIGN
    assert board.Shape.Volume == pytest.approx(336212341, rel=1e-6)
    before = _state(doc)
    board.Wing2Angle = 10
    doc.recompute()
    assert [obj.Name for obj in doc.Objects if not obj.isValid()] == []
    assert all(old != new for old, new in zip(before, _state(doc), strict=True))
    assert board.Mass.getValueAs("kg").Value == pytest.approx(board.BlankArea.Value * 20 * 7.9e-6)


def _state(doc):
    lengths = [obj.Shape.Length for obj in (doc.Blank, doc.Marks, doc.Forming)]
    return [*lengths, doc.Table.get("E3"), doc.Schedule.Symbol]
