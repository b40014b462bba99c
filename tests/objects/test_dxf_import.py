"""FreeCAD's own importer finds every edge of a cut file."""

import Part
import pytest
from support.designs import KINDS
from support.importer import imported_edges

from freecad_flatwing import solve
from freecad_flatwing.export import ExportOptions, export


@pytest.mark.parametrize(
    "options", [{}, {"r12": True}, {"r12": True, "curves": "lines", "tolerance": 0.5}], ids=str
)
@pytest.mark.parametrize("name", ["paper", "no lip"])
def test_each_piece_comes_in_closed(doc, tmp_path, name, options):
    blade = solve(KINDS[name])
    export(blade, tmp_path / "b.dxf", ExportOptions(**options))
    edges = imported_edges(doc, tmp_path / "b.dxf")
    wires = [Part.Wire(run) for run in Part.sortEdges(edges)]
    assert [wire.isClosed() for wire in wires] == [True] * len(blade.blank.outlines)
    assert min(edge.Length for edge in edges) > 0.5
    cut = sum(curve.length() for outline in blade.blank.outlines for curve in outline)
    assert sum(edge.Length for edge in edges) == pytest.approx(cut, abs=3)
