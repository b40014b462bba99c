"""The parts as solids, held against the kernel's own booleans. `--cases 300` is the long mode."""

import re
from collections import Counter
from itertools import combinations, count, islice

import FreeCAD
import numpy as np
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.checks import EXACT, oracle_for, signed_area
from support.contours import rings_in
from support.designs import PLOWS
from support.documents import built
from support.parts import TENDERED, whole_design

from freecad_flatwing import solve
from freecad_flatwing.core.parts.assembly import BASIC_KINDS
from freecad_flatwing.core.parts.edge import EDGE
from freecad_flatwing.core.parts.ribs import RIBS
from freecad_flatwing.export import ExportOptions, export_kit
from freecad_flatwing.objects import make_parts
from freecad_flatwing.objects.step import export_step
from freecad_flatwing.shapes.plates import plates_shape
from freecad_flatwing.shapes.solid import welded_shape


def check_matches_file(solid, thickness, path):
    rings = rings_in(path)
    areas = [abs(signed_area(ring)) for ring in rings]
    sides = [f for f in solid.Faces if abs(f.Area * thickness / solid.Volume - 1) < 1e-5]
    side = max(sides, key=lambda face: face.Length)
    length = sum(np.abs(ring - np.roll(ring, 1)).sum() for ring in rings)
    assert len(side.Wires) == len(rings)
    assert side.Area == pytest.approx(areas[-1] - sum(areas[:-1]), abs=0.01 * length)
    assert side.Length == pytest.approx(length, rel=1e-3)


def check_bolts(blade, bars, path):
    """Fold each hole of the cut file, and run a bolt of nearly its size through the bar there."""
    design, oracle = blade.design, oracle_for(blade)
    holes = rings_in(path)[:-1]
    for ring in holes[:: max(len(holes) // 3, 1)] + holes[-1:]:
        ring = ring[:: max(len(ring) // 12, 1)]
        panel, bar = min(
            zip(oracle.panels, bars, strict=True),
            key=lambda pair: max(pair_excess(oracle, pair[0], ring)),
        )
        tip, head = (oracle.fold(panel, ring, depth) for depth in (0, -design.edge_thickness))
        middle = (tip + head) / 2
        on_wall = [
            bar.Shells[0].distToShape(Part.Vertex(Vector(*point)))[0] for point in middle[:4]
        ]
        assert max(on_wall) < 0.01
        assert not bar.isInside(Vector(*middle.mean(axis=0)), EXACT, True)
    return len(holes)


def pair_excess(oracle, panel, points):
    return [each.max() for each in oracle.excess(panel, *oracle._local(panel, points)).values()]


def check_kit(blade, solids, folder):
    every = [solid for each in solids.values() for solid in each]
    paths = export_kit(blade, folder, ExportOptions(tolerance=0.002))
    by_plate = dict(zip((plate.role for plate in blade.parts.every_plate), every, strict=True))
    holes = 0
    for item, path in zip(blade.items, paths, strict=False):
        for plate in item.plates:
            check_matches_file(by_plate[plate.role], item.thickness, path)
        if EDGE in solids and not item.plates:
            holes += check_bolts(blade, solids[EDGE], path)
    assert holes == sum(len(bar.Wires) - len(bar.Faces) for bar in solids.get(EDGE, [])) / 2


def check_whole_blade(design, folder):
    blade = solve(design)
    design, skin = blade.design, welded_shape(blade.weldment)
    solids = {kind: plates_shape(plates).Solids for kind, plates in blade.parts.plates.items()}
    every = [solid for each in solids.values() for solid in each]
    assert skin.isValid()
    assert all(solid.isValid() and solid.Volume > 0 for solid in every)
    for each in solids.values():
        for solid in {each[0], each[len(each) // 2]} if each else ():
            assert min(skin.distToShape(vertex)[0] for vertex in solid.Vertexes[:24]) < EXACT or (
                skin.distToShape(solid)[0] < EXACT
            )
            if design.thickness:
                assert solid.common(skin).Volume < 1e-5 * solid.Volume
    for first, second in combinations(every, 2):
        if first.BoundBox.intersect(second.BoundBox):
            assert first.common(second).Volume < 1e-5 * first.Volume
    box, results = Part.Compound([skin, *every]).optimalBoundingBox(False), blade.results
    assert [results[f"Overall{name}"] for name in ("Width", "Depth", "Height")] == pytest.approx(
        [box.XLength, box.YLength, box.ZLength], abs=0.02
    )
    if EDGE in solids:
        ground = [bar.optimalBoundingBox(False).ZMin for bar in solids[EDGE]]
        assert ground == pytest.approx(
            [blade.weldment.height - results["Height"]] * len(ground), abs=EXACT
        )
    if not blade.parts.limits:
        check_kit(blade, solids, folder)
    return [kind for kind, each in solids.items() if each]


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
