"""The cut file in FreeCAD's own CAM, whose profile operation is this offset."""

from dataclasses import replace

import Part
import Path
import pytest
from support.designs import PLOWS, TRACTOR
from support.importer import imported_edges

from freecad_flatwing import solve
from freecad_flatwing.export import ExportOptions, export


def torch_paths(doc, blade, kerf, path):
    export(blade, path, ExportOptions(tolerance=0.005))
    wires = [Part.Wire(run) for run in Part.sortEdges(imported_edges(doc, path))]
    area = Path.Area()
    area.add(Part.makeFace(wires, "Part::FaceMakerBullseye"))
    area.setParams(Offset=kerf / 2, Accuracy=0.002)
    return len(area.getShape().Wires), len(wires)


@pytest.mark.parametrize("design", [TRACTOR, replace(PLOWS["utility"], bolt_shape="Round")])
def test_the_torch_gets_through_at_the_narrowest_slot_and_no_wider(doc, tmp_path, design):
    blade = solve(design)
    slot, contours = blade.results["NarrowestSlot"], 1 + len(blade.blank.holes)
    assert torch_paths(doc, blade, slot - 0.05, tmp_path / "a.dxf") == (contours, contours)
    # Each relief is then an island, and a bridge of steel holds each wing.
    assert torch_paths(doc, blade, slot + 0.05, tmp_path / "a.dxf") == (contours + 2, contours)
