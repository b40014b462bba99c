"""The parts as solids, held against the kernel's own booleans. `--cases 300` is the long mode."""

import re
from collections import Counter
from itertools import count, islice

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.designs import PLOWS
from support.documents import built
from support.parts import TENDERED, whole_design
from support.solid_parts import check_whole_blade

from freecad_flatwing.core.parts.assembly import BASIC_KINDS
from freecad_flatwing.core.parts.edge import EDGE
from freecad_flatwing.core.parts.ribs import RIBS
from freecad_flatwing.objects import make_parts
from freecad_flatwing.objects.step import export_step


@pytest.mark.parametrize(("is_folded", "few"), [(False, 8), (True, 3)], ids=["smooth", "folded"])
def test_random_whole_blades(seeds, tmp_path, is_folded, few):
    wanted, tally, failures = seeds(few), Counter(), []
    designs = (
        (seed, design)
        for seed in count(wanted.start, 2)
        if (design := whole_design(seed, 1 + seed % 7 if is_folded else 0))
    )
    for seed, design in islice(designs, len(wanted)):
        try:
            tally.update(check_whole_blade(design, tmp_path))
        except Exception as error:  # noqa: BLE001  (a long run should list every failure)
            failures.append(f"seed {seed}: {error!r:.200}")
    print(dict(tally))
    assert not failures, "\n".join(failures)
    assert tally.keys() == set(BASIC_KINDS)


@pytest.mark.parametrize("design", [PLOWS["highway"], TENDERED["Utah"]], ids=["highway", "Utah"])
def test_real_plows(design, tmp_path):
    assert check_whole_blade(design, tmp_path) == [EDGE, RIBS]


def test_the_objects_follow_every_edit(doc):
    board = built(doc, PLOWS["highway"])
    group = make_parts(board)
    assert make_parts(board) is group
    board.Placement = Placement(Vector(0, 0, 500), Rotation())
    doc.recompute()
    assert [len(obj.Shape.Solids) for obj in group.Group] == [3, 6, 0]
    assert board.getEditorMode("EndPlateReach") == board.getEditorMode("BoltPitch") == ["Hidden"]
    assert len(doc.Blank.Shape.Wires) == 1 + 16
    board.EndPlateThickness, board.RibCount, board.BoltShape = 8, 2, "Round"
    doc.recompute()
    assert [len(obj.Shape.Solids) for obj in group.Group] == [3, 4, 2]
    assert doc.EndPlates.Shape.optimalBoundingBox(False).ZMin == pytest.approx(500)
    volume = sum(obj.Shape.Volume for obj in group.Group) + board.BlankArea.Value * 4
    assert board.TotalMass.Value == pytest.approx(volume * 7.85e-6, rel=1e-5)
    board.EdgeWidth = 900
    doc.recompute()
    assert [obj.isValid() for obj in (board, doc.Blank, *group.Group)] == [
        True,
        True,
        False,
        True,
        True,
    ]
    assert "leaves the flat foot" in doc.CuttingEdge.getStatusString()
    assert (len(doc.Blank.Shape.Wires), "no bolt hole" in board.Notes) == (1, True)


def test_each_part_is_a_named_solid_in_the_step_file(doc, tmp_path):
    board = built(doc, PLOWS["highway"])
    board.Placement = Placement(Vector(1, 2, 3), Rotation(10, 20, 30))
    group = make_parts(board)
    doc.recompute()
    export_step(board, str(tmp_path / "a.step"))
    names = set(re.findall(r"PRODUCT\('([^']*)'", (tmp_path / "a.step").read_text()))
    assert names >= {"Moldboard", "03 wing cutting edge 2 of 2", "04 center rib 4 of 4"}
    solids = Part.read(str(tmp_path / "a.step")).Solids
    assert len(solids) == 10
    for own in (solid for obj in (board, *group.Group) for solid in obj.Shape.Solids):
        assert min((own.CenterOfMass - solid.CenterOfMass).Length for solid in solids) < 0.01
    assert sum(solid.Volume for solid in solids) * 7.85e-6 == pytest.approx(
        board.TotalMass.Value, rel=0.01
    )
    assert list(FreeCAD.listDocuments()) == [doc.Name]


if FreeCAD.Version()[0] != "0":

    def test_a_sketch_stays_on_its_rib(doc):
        board = built(doc, PLOWS["highway"])
        ribs = make_parts(board).Group[1]
        doc.recompute()
        for shape in (ribs.Shape, doc.CuttingEdge.Shape, board.Shape):
            assert len(shape.ElementMap) == len(shape.Faces + shape.Edges + shape.Vertexes)
        side = max(ribs.Shape.Solids[1].Faces, key=lambda face: face.Area)
        number = next(i for i, face in enumerate(ribs.Shape.Faces, 1) if face.isSame(side))
        sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
        sketch.AttachmentSupport, sketch.MapMode = [(ribs, f"Face{number}")], "FlatFace"
        doc.recompute()
        board.WingRibCount = 0
        doc.recompute()
        assert sketch.Placement.Base.x == pytest.approx(side.CenterOfMass.x)
