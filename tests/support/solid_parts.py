"""A blade's parts as solids, held against the kernel's own booleans and the cut files."""

from itertools import combinations

import numpy as np
import Part
import pytest
from FreeCAD import Vector

from freecad_flatwing import solve
from freecad_flatwing.core.parts.edge import EDGE
from freecad_flatwing.export import ExportOptions, export_kit
from freecad_flatwing.shapes.plates import plates_shape
from freecad_flatwing.shapes.solid import welded_shape

from .checks import EXACT, oracle_for, signed_area
from .contours import rings_in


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
