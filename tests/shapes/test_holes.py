"""A blank's holes reach its flat shape and every forming stage."""

import Part
import pytest
from support.holes import HOLE_AREA, pierced

from freecad_flatwing import solve
from freecad_flatwing.core.blade.forming import form
from freecad_flatwing.shapes.flat import outline_shape
from freecad_flatwing.shapes.formed import formed_shape


def test_the_flat_shape_has_a_wire_for_each():
    blank = pierced().blank
    shape = outline_shape(blank)
    assert [wire.isClosed() for wire in shape.Wires] == [True] * (1 + len(blank.holes))
    face = Part.makeFace(shape.Wires, "Part::FaceMakerBullseye")
    assert face.Area == pytest.approx(blank.area, rel=1e-6)


@pytest.mark.parametrize("stages", [(0, 0), (0.4, 0), (1, 1)])
@pytest.mark.parametrize("changes", [{}, {"separate_panels": True}, {"thickness": 0}])
def test_each_stage_lacks_their_steel(stages, changes):
    blade = pierced(**changes)
    thickness = blade.design.thickness
    whole, holed = (
        formed_shape(form(blade.design, each.blank, *stages), thickness)
        for each in (solve(blade.design), blade)
    )
    lost = (whole.Volume - holed.Volume) / thickness if thickness else whole.Area - holed.Area
    assert lost == pytest.approx(HOLE_AREA, rel=1e-3)
