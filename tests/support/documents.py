"""Documents to test with. `fill` makes one of everything, as the saved fixtures hold it."""

import FreeCAD
import pytest

from freecad_flatwing import Design
from freecad_flatwing import objects as flatwing
from freecad_flatwing.core.design.values import properties_of
from freecad_flatwing.objects.blank import make_moldboard_with_blank

from .designs import FIXTURES, KINDS

SAVED = sorted(FIXTURES.glob("format-*.FCStd"))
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


def readable_here():
    """Return the fixtures that this release of FreeCAD or an earlier one saved."""
    release = tuple(map(int, FreeCAD.Version()[:2]))
    return [
        path for path in SAVED if tuple(map(int, path.stem.split("-")[3].split("."))) <= release
    ]


def check_whole(doc):
    """Everything is there, and follows an edit."""
    board = doc.Moldboard
    assert {obj.FormatVersion for obj in doc.Objects if hasattr(obj, "FormatVersion")} == {2}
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
