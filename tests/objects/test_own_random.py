"""Drill one plate of each kind on random blades, and cut the whole kit."""

import random
from dataclasses import replace

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.documents import built
from support.own_parts import feature, figures_of, rows_of, solid_from
from support.parts import whole_design

from freecad_flatwing import solve
from freecad_flatwing.core.solving.solver import what_fails
from freecad_flatwing.export import export_kit
from freecad_flatwing.objects import add_part, blade_of, make_parts


def drill_for(plate, rng):
    """Return a drill that just passes the plate, somewhere inside its largest face."""
    face = max(plate.Faces, key=lambda face: face.Area)
    left, right, bottom, top = face.ParameterRange
    while True:
        place = rng.uniform(left, right), rng.uniform(bottom, top)
        point, normal = face.valueAt(*place), face.normalAt(*place)
        room = Part.Vertex(point).distToShape(Part.Compound(face.Wires))[0]
        if face.isPartOfDomain(*place) and room > 0.5:
            return Part.makeCylinder(room / 2, plate.Volume / face.Area, point, -normal)


def test_each_cut_file_is_one_of_the_solids(seeds, tmp_path):
    checked = 0
    for seed in seeds(4):
        rng = random.Random(seed)
        if not (design := whole_design(seed, seed % 3 * 2)) or what_fails(design):
            continue
        framed = replace(design, stiffener_count=2, end_ribs=True, kerf=0)
        design = replace(design, kerf=0) if what_fails(framed) else framed
        doc = FreeCAD.newDocument()
        board = built(doc, design)
        board.Placement = Placement(Vector(500, -90, 7), Rotation(seed * 40, 10, 0))
        kinds = make_parts(board).Group
        doc.recompute()
        solids = []
        for kind in (kind for kind in kinds if not kind.Shape.isNull()):
            tool = Part.Compound([drill_for(rng.choice(kind.Shape.Solids), rng)])
            drill = feature(doc, "Drill", tool, Placement())
            cut = doc.addObject("Part::Cut", "Drilled")
            cut.Base, cut.Tool = kind, drill
            doc.recompute()
            add_part(board, cut)
            solids += cut.Shape.Solids
        blade, folder = blade_of(doc.Blank), tmp_path / str(seed)
        export_kit(blade, folder)
        rows = rows_of(folder / "parts.csv")[len(blade.blank.outlines) :]
        assert sum("Drilled" in row["part"] for row in rows) == len(doc.findObjects("Part::Cut"))
        assert blade.notes == solve(design).notes, seed
        for name in ("OverallWidth", "OverallHeight", "OverallDepth"):
            assert blade.results[name] == pytest.approx(getattr(board, name).Value, abs=0.02), seed
        left = [figures_of(solid) for solid in solids]
        for row in rows:
            listed = float(row["thickness_mm"])  # which is rounded
            sizes = design.edge_thickness, design.rib_thickness, design.end_plate_thickness
            thickness = min(sizes, key=lambda size: abs(size - listed))
            made = figures_of(solid_from(folder, row | {"thickness_mm": thickness}))
            left.sort(key=lambda each: sum(abs(a / b - 1) for a, b in zip(each, made, strict=True)))
            for _ in range(int(row["quantity"])):
                assert made == pytest.approx(left.pop(0), rel=1e-3), (seed, row["part"])
                checked += 1
        assert not left, seed
        FreeCAD.closeDocument(doc.Name)
    assert checked
