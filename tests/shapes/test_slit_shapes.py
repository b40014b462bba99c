"""The blank and the forming stage have the slits, and the welded solid has none."""

from dataclasses import replace

import numpy as np
import Part
import pytest
from FreeCAD import Vector
from support.checks import oracle_for
from support.slit_blades import SLIT_PLOW, SLIT_TRACTOR, slit_design

from freecad_flatwing import solve
from freecad_flatwing.core.blade.forming import form
from freecad_flatwing.core.cuts.unfolding import unfold
from freecad_flatwing.shapes.flat import outline_shape
from freecad_flatwing.shapes.formed import formed_shape
from freecad_flatwing.shapes.reading import read
from freecad_flatwing.shapes.solid import welded_shape

SMALL = replace(SLIT_TRACTOR, folds=2, width=900, center_width=400, lip_length=150)


def face_of(blank):
    return Part.makeFace(outline_shape(blank).Wires, "Part::FaceMakerCheese")


def stage_of(blade, roll, bend):
    shape = formed_shape(form(blade.design, blade.blank, roll, bend), blade.design.thickness)
    assert shape.isValid()
    assert len(shape.Solids) == len(blade.blank.outlines)
    return shape


def unfolded(blade, *tools):
    solid = welded_shape(blade.weldment)
    return unfold(blade, read(solid.cut(tools) if tools else solid, blade, solid))


def test_the_welded_solid_is_whole_and_the_blank_is_not():
    slit, plain = solve(SLIT_PLOW), solve(replace(SLIT_PLOW, slits=False))
    assert welded_shape(slit.weldment).Volume == welded_shape(plain.weldment).Volume
    assert face_of(slit.blank).Area == pytest.approx(slit.results["BlankArea"], rel=1e-6)
    assert slit.results["BlankArea"] < 0.98 * plain.results["BlankArea"]


@pytest.mark.parametrize("changes", [{}, {"separate_panels": True}, {"wing_rotation": 12}])
def test_the_flat_stage_is_the_blank(changes):
    blade = solve(replace(SMALL, **changes))
    thickness, flat = blade.design.thickness, stage_of(blade, 0, 0)
    assert flat.Volume == pytest.approx(face_of(blade.blank).Area * thickness, rel=1e-6)
    walls = flat.Area - 2 * flat.Volume / thickness
    assert walls == pytest.approx(outline_shape(blade.blank).Length * thickness, rel=1e-5)


def test_the_folded_stage_is_open_at_each_slit_and_whole_at_each_bridge():
    blade = solve(SMALL)
    oracle, thickness = oracle_for(blade), SMALL.thickness
    formed = stage_of(blade, 1, 1)
    for line in blade.blank.slit_folds(1):
        first, second = line.slits[:2]
        points = np.array([first.start + first.end, first.end + second.start]) / 2
        slit, bridge = (Vector(*p) for p in oracle.fold(oracle.center, points, thickness / 2))
        assert not formed.isInside(slit, 1e-3, True)
        assert formed.isInside(bridge, 1e-3, True)


def test_random_blades_form(seeds):
    designs = [design for seed in seeds(3) if (design := slit_design(seed))]
    assert designs
    for design in designs:
        blade = solve(replace(design, folds=min(design.folds, 2)))
        volume = blade.blank.area * design.thickness
        assert stage_of(blade, 0.6, 0.4).Volume == pytest.approx(volume, rel=3e-3)


def test_an_uncut_solid_unfolds_to_the_same_slits():
    blade = solve(SLIT_PLOW)
    assert unfolded(blade).blank == blade.blank


def test_slits_give_way_to_the_users_holes_and_notches():
    blade = solve(SMALL)
    oracle, (upper, lower) = oracle_for(blade), blade.blank.slit_folds(1)
    places = [(oracle.center, (upper.slits[1].start + upper.slits[1].end) / 2)]  # on a slit
    places.append((oracle.center, lower.slits[0].end - 20 - 14j))  # just beside one
    places.append((oracle.panels[2], blade.blank.slit_folds(2)[0].slits[-1].end + 5))  # a notch
    tools = []
    for panel, place in places:
        front, back = (Vector(*oracle.fold(panel, np.array([place]), d)[0]) for d in (-15, 20))
        tools.append(Part.makeCylinder(10, 35, front, back - front))
    cut = unfolded(blade, *tools)
    outline, *inner = outline_shape(cut.blank).Wires
    edges, slits = Part.Compound([outline, *inner[:2]]), Part.Compound(inner[2:])
    assert (len(cut.blank.holes), cut.blank.is_notched) == (2, True)
    assert edges.distToShape(slits)[0] == pytest.approx(2 * SMALL.thickness, abs=0.5)
    assert slits.Length > 0.9 * Part.Compound(outline_shape(blade.blank).Wires[1:]).Length
    assert face_of(cut.blank).Area == pytest.approx(cut.results["BlankArea"], rel=1e-6)
    stage_of(cut, 1, 1)
