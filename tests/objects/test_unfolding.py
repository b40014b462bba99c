"""A blank that follows a solid in the document."""

import math

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.designs import PLOWS
from support.documents import built
from support.drilling import drill, pocket

from freecad_flatwing import DesignError
from freecad_flatwing.objects import blade_of, make_blank, make_forming, make_moldboard, make_parts
from freecad_flatwing.objects.left_out import reworked_parts
from freecad_flatwing.objects.unfolding import cut_solids, follow, unfollowed_cuts

AWAY = Placement(Vector(900, -4000, 77), Rotation(Vector(1, 2, 3), 50))
ASIDE = Placement(Vector(-70, 10, 2500), Rotation(Vector(-3, 1, 1), 115))


def circles(blank):
    """Return x, y and the radius of each hole in a blank's shape."""
    curves = (wire.Edges[0].Curve for wire in blank.Shape.Wires[1:])
    return [
        tuple(round(x, 6) for x in (each.Center.x, each.Center.y, each.Radius)) for each in curves
    ]


def unfolded(board, source):
    blank = make_blank(board, source=source)
    board.Document.recompute()
    assert blank.isValid(), blank.getStatusString()
    return blank


def test_the_blank_has_the_holes_and_counts_them(board):
    blank = unfolded(board, drill(board, drill(board, board, 200j), 300 + 100j, 20))
    assert circles(blank) == [(0, 200, 10), (300, 100, 20)]
    assert (board.BlankArea - blank.BlankArea).Value == pytest.approx(500 * math.pi)
    assert (blank.CutLength - board.CutLength).Value == pytest.approx(60 * math.pi)
    assert (board.Mass - blank.Mass).Value == pytest.approx(500 * math.pi * 20 * 7.85e-6)
    assert len(board.Document.Blank.Shape.Wires) == 1


def test_it_follows_edits_of_the_cut_and_of_the_moldboard(doc, board):
    cut = drill(board, board, 200j)
    blank = unfolded(board, cut)
    cut.Tool.Radius = 15
    board.Width = 5000
    doc.recompute()
    assert circles(blank) == [(0, 200, 15)]
    assert blank.BlankWidth.Value == pytest.approx(board.BlankWidth.Value)
    blank.Source = None
    doc.recompute()
    assert (circles(blank), blank.BlankArea) == ([], board.BlankArea)


def test_a_placed_moldboard_in_a_placed_part_with_a_moved_cut(doc, board):
    board.Placement = AWAY
    cut = drill(board, board, 250 + 200j)
    cut.Placement = ASIDE
    part = doc.addObject("App::Part")
    part.addObjects([board, cut.Tool, cut])
    part.Placement = AWAY
    for source in (cut, part):
        cut.Visibility, board.Visibility, cut.Tool.Visibility = True, False, False
        assert circles(unfolded(board, source)) == [(250, 200, 10)]


def test_through_links_on_either_side_of_the_cut(doc, board):
    before, after = doc.addObject("App::Link"), doc.addObject("App::Link")
    before.LinkedObject, before.Placement = board, AWAY
    after.LinkedObject, after.Placement = drill(board, before, -250 + 200j), ASIDE
    assert circles(unfolded(board, after)) == [(-250, 200, 10)]


@pytest.mark.parametrize("placed", [False, True])
def test_pockets_in_a_body(doc, board, placed):
    body = pocket(board, 250 + 200j).getParentGeoFeatureGroup()
    if placed:
        body.Placement = ASIDE
    blank = unfolded(board, body)
    pocket(board, 100j, 30, body=body, depth=5)
    pocket(board, -90 + 200j, 7, body=body)
    doc.recompute()
    assert circles(blank) == [(-90, 200, 7), (250, 200, 10)]
    assert "a pocket or chamfer on the lip of the center panel" in blank.Notes
    assert (cut_solids(board), unfollowed_cuts(board), unfollowed_cuts(board, blank)) == (
        [body],
        [body],
        [],
    )


def test_a_source_in_error_is_refused_by_name(doc, board):
    cut = drill(board, board, 200j)
    blank = unfolded(board, drill(board, cut, 100j))
    cut.Tool = None
    doc.recompute()
    with pytest.raises(DesignError, match=r"Cut001 cannot be unfolded: Cut is in error"):
        blade_of(blank)
    assert unfollowed_cuts(board) == [blank.Source]


@pytest.mark.parametrize("recomputed", [False, True])
def test_a_source_that_is_out_of_date_is_refused(doc, board, recomputed):
    blank = unfolded(board, drill(board, board, 200j))
    board.Width = 5500  # the old solid would pass for one with its ends trimmed
    if recomputed:
        board.recompute()
    with pytest.raises(DesignError, match="recompute the document"):
        blade_of(blank)
    doc.recompute()
    assert blade_of(blank).results["BlankWidth"] == pytest.approx(board.BlankWidth.Value)


def test_only_a_solid_made_from_this_moldboard_will_do(doc, board):
    copy = doc.addObject("Part::Feature", "Copy")
    copy.Shape = drill(board, board, 200j).Shape
    other = make_moldboard(doc)
    for source in (copy, drill(other, other, 200j)):
        with pytest.raises(DesignError, match="it is not made from Moldboard"):
            make_blank(board, source=source)
    with pytest.raises(TypeError, match="Expected an object"):
        make_blank(board, source=copy.Shape)
    doc.Blank.Source = copy
    doc.recompute()
    assert "Copy cannot be unfolded" in doc.Blank.getStatusString()


def test_forming_stages_show_the_cuts_whenever_they_were_made(doc, board):
    early, cut = make_forming(board), drill(board, board, 200j)
    whole = early.Shape.Volume
    assert follow(board, cut) is doc.Blank
    late = make_forming(board, 0, 0)
    doc.recompute()
    assert whole - early.Shape.Volume == pytest.approx(2000 * math.pi, rel=0.01)
    assert late.Shape.Volume == pytest.approx(doc.Blank.BlankArea.Value * 20)


def test_cuts_that_touch_at_a_point_unfold_but_do_not_form(doc, board):
    cut = drill(board, board, 200j)
    squares = doc.addObject("Part::Feature")
    squares.Shape = Part.Compound([Part.makeBox(20, 20, 100, Vector(x, x, 0)) for x in (0, 20)])
    squares.Placement, cut.Tool = cut.Tool.Placement, squares
    blank, stage = unfolded(board, cut), make_forming(board)
    doc.recompute()
    assert (board.BlankArea - blank.BlankArea).Value == pytest.approx(800)
    assert stage.isValid() or "two cuts touch at a point" in stage.getStatusString()


def test_which_cuts_a_blank_lacks(doc, board):
    assert unfollowed_cuts(board) == []
    first = drill(board, board, 200j)
    assert unfollowed_cuts(board) == [first]
    blank = unfolded(board, first)
    assert unfollowed_cuts(board, blank) == []
    second, rival = drill(board, first, 100j), drill(board, board, 201j)
    assert set(unfollowed_cuts(board, blank)) == {second, rival}


def test_what_is_no_cut_raises_no_alarm(doc, board):
    cut = drill(board, board, 200j)
    blank = unfolded(board, cut)
    cut.Tool.setExpression("Height", "Moldboard.Thickness * 5")
    bracket, assembly = doc.addObject("Part::Box"), doc.addObject("Part::Compound")
    bracket.setExpression("Placement.Base.y", "Moldboard.Depth")
    assembly.Links = [cut, bracket]
    broken = doc.addObject("Part::Cut")
    broken.Base = bracket
    plate = doc.addObject("Part::Extrusion")
    plate.Base, plate.Solid, plate.LengthFwd = blank, True, 20
    doc.addObject("App::Link").LinkedObject = cut
    gusset = drill(board, board, 300j)
    gusset.Base, gusset.Tool = gusset.Tool, board
    pocket(board, 100j, depth=5)
    doc.recompute()
    assert unfollowed_cuts(board, blank) == []


@pytest.mark.parametrize("kind", ["Compound", "MultiFuse"])
def test_a_whole_plow_joined_to_its_parts_is_still_its_skin(doc, kind):
    board = built(doc, PLOWS["highway"])
    group = make_parts(board)
    doc.recompute()
    parts = [part for part in group.Group if part.Shape.Solids]
    whole, cut = doc.addObject(f"Part::{kind}"), drill(board, board, -200j)
    setattr(whole, "Links" if kind == "Compound" else "Shapes", [cut, *parts])
    blank = unfolded(board, whole)
    assert len(blank.Shape.Wires) == len(doc.Blank.Shape.Wires) + 1
    assert "added material" in blank.Notes


def test_a_cut_in_a_part_is_found(doc):
    board = built(doc, PLOWS["highway"])
    make_parts(board)
    cut = doc.addObject("Part::Cut")
    cut.Base, cut.Tool = doc.Ribs, doc.addObject("Part::Box")
    cut.Tool.Length, cut.Tool.Width, cut.Tool.Placement.Base = 9e3, 9e3, Vector(-4e3, -4e3, 500)
    doc.recompute()
    assert (reworked_parts(board), unfollowed_cuts(board)) == ([cut], [])


def test_a_cut_that_cannot_be_unfolded_is_still_reported(doc, board):
    cut = drill(board, board, board.CenterWidth.Value / 2, 80)
    assert unfollowed_cuts(board) == [cut]
    with pytest.raises(DesignError, match="Cut cannot be unfolded: a cut lies in the brake bend"):
        follow(board, cut)
    assert doc.Blank.Source is None


def test_it_survives_saving_and_undo(doc, board, tmp_path):
    doc.UndoMode, cut, stage = 1, drill(board, board, 200j), make_forming(board)
    doc.openTransaction("Unfold")
    follow(board, cut)
    doc.commitTransaction()
    doc.undo()
    assert (doc.Blank.Source, stage.Blank) == (None, None)
    doc.redo()
    doc.recompute()
    doc.saveAs(str(tmp_path / "cut.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "cut.FCStd"))
    assert len(blade_of(doc.Blank).blank.holes) == 1
    doc.Cut.Tool.Radius = 12
    doc.recompute()
    assert circles(doc.Blank) == [(0, 200, 12)]
    assert doc.Forming.Blank is doc.Blank
