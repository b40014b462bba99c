"""A PartDesign pocket that is sketched on the light mount's lip, below the tangent line."""

import FreeCAD
import pytest
from support.drilling import pocket
from support.release import boxes_in

from freecad_flatwing.export import export_kit
from freecad_flatwing.objects import blade_of, make_blank, make_moldboard


@pytest.mark.parametrize("below", [15, 65])
def test_it_is_a_hole_only_when_it_is_cut_both_ways(doc, tmp_path, below):
    board = make_moldboard(
        doc, Width=1500, CenterWidth=900, Radius=400, LipLength=140, Thickness=6, WingRotation=0
    )
    doc.recompute()
    feature = pocket(board, 50j, radius=6)
    sketch = feature.Profile[0]
    way_down = sketch.Placement.Rotation.multVec(FreeCAD.Vector(0, 1, 0))
    way_down *= -1 if way_down.z > 0 else 1
    into_plate = sketch.Placement.Rotation.multVec(FreeCAD.Vector(0, 0, 1))
    sketch.Placement.Base += into_plate + way_down * (50 + below)
    feature.Type = "ThroughAll"
    blank = make_blank(board, source=feature)
    doc.recompute()
    assert feature.Shape.Volume < board.Shape.Volume - 50
    assert "pocket or chamfer on the arc" in blank.Notes
    assert "HOLES" not in boxes_in(export_kit(blade_of(blank), tmp_path)[0])

    if hasattr(feature, "SideType"):  # from FreeCAD 1.1
        feature.SideType = "Symmetric"
    else:
        feature.Midplane = True
    doc.recompute()
    ((left, _, right, _),) = boxes_in(export_kit(blade_of(blank), tmp_path)[0])["HOLES"]
    assert (right - left, blank.Notes) == (pytest.approx(12, abs=0.1), "")
