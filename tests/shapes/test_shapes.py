from dataclasses import replace

import numpy as np
import Part
import pytest
from FreeCAD import Vector
from support.checks import EXACT, oracle_for, worst_miss
from support.designs import FOOT_CASES, KINDS, REFERENCE_CASES, reference_design, thin
from support.documents import built
from support.handmade import handmade_solid
from support.oracle import Oracle
from support.shapes import check_formed, check_welded, edge_points

from freecad_flatwing import Design, solve
from freecad_flatwing.core.design.values import changed
from freecad_flatwing.objects import make_forming


@pytest.mark.parametrize("case", REFERENCE_CASES, ids=lambda case: case["name"])
def test_reference_solids(doc, case):
    design = reference_design(case)
    shape = built(doc, design).Shape
    assert shape.Volume == pytest.approx(case["solid_volume"], rel=1e-6)
    assert {type(edge.Curve).__name__ for edge in shape.Edges} == {"Line", "Ellipse"}
    check_welded(shape, Oracle(design))
    shape.check(True)  # raises if faces cross one another


def test_the_papers_solid_has_16_faces_and_matches_one_made_by_hand(board):
    assert len(board.Shape.Faces) == 16
    by_hand = handmade_solid(Design()).Solids[0]
    assert (board.Shape.CenterOfMass - by_hand.CenterOfMass).Length < 0.01
    assert board.Shape.Area == pytest.approx(by_hand.Area, rel=1e-5)


@pytest.mark.parametrize("name", KINDS)
def test_the_solid_measures_what_was_asked(doc, name):
    design = KINDS[name]
    board = built(doc, design)
    check_welded(board.Shape, Oracle(design))
    box = board.Shape.optimalBoundingBox(False)
    assert (box.XLength, box.ZMin, box.ZMax, box.YLength) == pytest.approx(
        (design.width, 0, board.Height.Value, board.Depth.Value), abs=EXACT
    )
    radii = {
        round(face.Surface.Radius, 9)
        for face in board.Shape.Faces
        if isinstance(face.Surface, Part.Cylinder)
    }
    assert radii == {design.radius, design.radius + design.thickness}


@pytest.mark.parametrize(
    "omega", [sign * 10.0**-power for power in range(1, 13) for sign in (1, -1)]
)
def test_the_solid_is_continuous_as_the_rotation_vanishes(doc, omega):
    shape = built(doc, Design(wing_rotation=omega)).Shape
    check_welded(shape, Oracle(Design(wing_rotation=omega)))
    assert shape.Volume == pytest.approx(338503459, rel=1e-6 + abs(omega) / 1000)


@pytest.mark.parametrize("name", KINDS)
def test_the_sketch_folds_back_onto_its_planes_and_closes_its_seams(doc, name):
    design = thin(KINDS[name])
    assert built(doc, design).Shape.ShapeType == "Shell"
    runs = [edge_points(edge, 101) @ [1, 1j, 0] for edge in doc.Blank.Shape.Edges]
    blade = solve(design)
    assert worst_miss(blade, np.concatenate(runs)) < EXACT
    assert oracle_for(blade).seam_gap(runs) < EXACT


def test_the_blank_is_one_wire_that_part_and_draft_accept(doc, board):
    import Draft

    blank = doc.Blank
    assert blank.isDerivedFrom("Part::Part2DObject")
    assert (blank.Shape.ShapeType, blank.Shape.isClosed()) == ("Wire", True)
    kinds = [type(edge.Curve).__name__ for edge in blank.Shape.Edges]
    assert {kind: kinds.count(kind) for kind in kinds} == {
        "Line": 6,
        "Circle": 2,
        "BSplineCurve": 10,
    }
    assert (len(blank.BendLines.Edges), len(blank.TangentLines.Edges)) == (2, 3)
    plate = doc.addObject("Part::Extrusion", "Plate")
    plate.Base, plate.Dir, plate.Solid = blank, Vector(0, 0, 20), True
    clone = Draft.make_clone(blank)
    doc.recompute()
    assert plate.Shape.isValid()
    assert plate.Shape.Volume == pytest.approx(board.BlankArea.Value * 20, rel=1e-6)
    assert clone.Shape.Length == pytest.approx(board.CutLength.Value, rel=1e-6)
    (face,), _ = Draft.upgrade([blank])
    assert face.Shape.Area == pytest.approx(board.BlankArea.Value, rel=1e-6)


def formed(doc, design, roll, bend):
    stage = make_forming(built(doc, design), roll, bend)
    doc.recompute()
    assert stage.isValid(), stage.getStatusString()
    return stage.Shape


def test_unformed_it_is_the_blank_extruded(doc):
    shape = formed(doc, Design(), 0, 0)
    plate = Part.Face(doc.Blank.Shape).extrude(Vector(0, 0, -20))
    assert (shape.Volume, shape.Area) == pytest.approx((plate.Volume, plate.Area), rel=1e-6)
    assert (shape.CenterOfMass - plate.CenterOfMass).Length < EXACT


@pytest.mark.parametrize("name", KINDS)
def test_fully_formed_it_touches_its_planes_with_the_root_gap_open(doc, name):
    design = KINDS[name]
    shape, oracle = formed(doc, design, 100, 100), Oracle(design)
    check_formed(shape, oracle)
    assert len(shape.Solids) == (len(oracle.panels) if design.separate_panels else 1)
    points = edge_points(shape, 41)
    for joint in oracle.joints:
        normal, apex, _, _ = joint.inner.planes[joint.name]
        below_relief = points[(points - apex) @ joint.inner.up < -100]
        across = (below_relief - apex) @ normal
        assert (across[across < 0].max(), across[across > 0].min()) == pytest.approx(
            (-1, 1), abs=0.005
        )


@pytest.mark.parametrize(
    ("roll", "bend"), [(0.02, 0), (30, 0), (100, 0), (100, 50), (0, 100), (100, 100)]
)
def test_forming_keeps_the_volume(doc, roll, bend):
    shape = formed(doc, replace(KINDS["chain"], bend_k_factor=0.5), roll, bend)
    assert shape.Volume == pytest.approx(doc.Moldboard.BlankArea.Value * 20, rel=1e-6)


@pytest.mark.parametrize("case", FOOT_CASES, ids=lambda case: case["name"][:20])
def test_solids_with_a_foot(doc, case):
    design = changed(Design(), case["properties"])
    check_formed(formed(doc, design, 100, 100), Oracle(design))
    assert doc.Moldboard.Shape.Volume == pytest.approx(case["solid_volume"], rel=3e-6)
    check_welded(doc.Moldboard.Shape, Oracle(design))
    doc.Moldboard.Shape.check(True)
