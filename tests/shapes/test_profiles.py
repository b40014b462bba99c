"""Solids and blanks of other profiles than lip, arc and foot."""

from dataclasses import replace

import numpy as np
import pytest
from support.checks import EXACT, oracle_for, samples
from support.designs import SHAPE_CASES, TRACTOR
from support.shapes import check_formed, check_welded, edge_points

from freecad_flatwing import Design, solve
from freecad_flatwing.core.blade.blank import lay_out
from freecad_flatwing.core.blade.chain import build_chain
from freecad_flatwing.core.blade.forming import form
from freecad_flatwing.core.blade.weldment import weld
from freecad_flatwing.core.design.values import changed
from freecad_flatwing.core.geometry.profile import ArcPiece, FlatPiece, Profile
from freecad_flatwing.core.solving.solver import Blade
from freecad_flatwing.shapes.formed import formed_shape
from freecad_flatwing.shapes.solid import welded_shape

# The flat before each arc, its radius, its turn and its K-factor. Two arcs meet with no flat.
ARCS = [(30, 150, 0.4, 0.33), (0, 700, 0.3, 0.5), (90, 12, 0.2, 0.42), (60, 320, 0.35, 0.8)]
LAST_FLAT = 70


def blade_of_several_arcs(design):
    pieces = []
    for number, (flat, *arc) in enumerate(ARCS):
        if flat:
            pieces.append(FlatPiece(f"Flat{number}", flat + (0 if number else design.lip_length)))
        pieces.append(ArcPiece(f"Arc{number}", *arc))
    profile = Profile([*pieces, FlatPiece("Foot", LAST_FLAT)], design.thickness, design.lip_length)
    chain = build_chain(design, profile)
    return Blade(design, weld(design, chain), lay_out(design, chain))


@pytest.mark.parametrize(
    "values",
    [
        {"wing_rotation": 8},
        {"wing_rotation": -12, "separate_panels": True},
        {"next_wings": [(150, 10, 3)], "wings": "Left", "width": 1600},
    ],
)
def test_a_profile_of_several_arcs_gives_a_solid_and_a_blank_that_folds_back(values):
    blade = blade_of_several_arcs(design := replace(TRACTOR, **values))
    oracle, solid = oracle_for(blade, (ARCS, LAST_FLAT)), welded_shape(blade.weldment)
    check_welded(solid, oracle)
    radii = {
        round(face.Surface.Radius, 6) for face in solid.Faces if hasattr(face.Surface, "Radius")
    }
    assert radii == {round(arc[1] + depth, 6) for arc in ARCS for depth in (0, design.thickness)}

    points = np.concatenate([samples(curve) for loop in blade.blank.outlines for curve in loop])
    reliefs = [flat.bend.relief_radius for flat in blade.blank.bends]
    assert oracle.worst_miss(points, reliefs) < EXACT
    check_formed(formed_shape(form(design, blade.blank, 1, 1), design.thickness), oracle)


@pytest.mark.parametrize("case", SHAPE_CASES, ids=lambda case: case["name"])
def test_folds_a_v_and_raised_tips_have_the_volume_and_sizes_that_booleans_give(case):
    blade = solve(changed(Design(), case["properties"]))
    solid = welded_shape(blade.weldment)
    assert solid.Volume == pytest.approx(case["solid_volume"], rel=3e-6)
    assert blade.results["Depth"] == pytest.approx(case["depth"], abs=0.01)
    x, _, z = edge_points(solid).T
    middle = z[abs(x) < EXACT].max()
    assert middle == pytest.approx(case["height_at_the_middle"], abs=0.01)
    targeted = solve(replace(blade.design, radius=200, target_height=middle))
    assert targeted.design.radius == pytest.approx(blade.design.radius)
    tips = z[abs(x) > blade.design.width / 2 - EXACT].max()
    assert tips == pytest.approx(case["height_at_the_tips"], abs=0.01)
