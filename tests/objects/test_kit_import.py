"""FreeCAD reads a kit's cut files, which begin with a comment."""

import pytest
from support.importer import imported_edges

from freecad_flatwing import Design, solve
from freecad_flatwing.export import ExportOptions, export_kit


@pytest.mark.parametrize("r12", [False, True])
def test_the_skin_comes_in_whole(doc, tmp_path, r12):
    blade = solve(Design())
    skin, _ = export_kit(blade, tmp_path, ExportOptions(r12=r12))
    length = sum(edge.Length for edge in imported_edges(doc, skin))
    assert length == pytest.approx(blade.results["CutLength"], rel=1e-4)
