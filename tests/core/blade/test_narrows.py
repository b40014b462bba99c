"""Slots and necks, against shapely's offsets of the DXF."""

from dataclasses import replace

import pytest
import shapely
from support.designs import INCH, KINDS, TRACTOR, cases
from support.offsets import is_cut_whole, plate_of

from freecad_flatwing import Design, DesignError, solve
from freecad_flatwing.core.blade.narrows import narrow_neck, narrowest_slot
from freecad_flatwing.core.design.presets import PRESETS
from freecad_flatwing.core.design.values import changed
from freecad_flatwing.core.geometry.curves import Arc, Line
from freecad_flatwing.core.solving.next_wing import wing_that_fits
from freecad_flatwing.core.solving.solver import builds

OLD_HIGHWAY = Design(25, 5, 560, 40, 3350, 2400, 100, 160, 4, bend_radius=6, root_gap=1)
OLD_UTILITY = Design(20, 0, 300, 55, 1250, 850, 70, 80, 3, root_gap=1, relief_diameter=8)


@pytest.mark.parametrize(
    ("design", "width"), [(Design(), 3.92), (OLD_HIGHWAY, 1.36), (OLD_UTILITY, 1.38)]
)
def test_the_narrowest_slot_of_blades_that_were_measured(design, width):
    assert solve(design).results["NarrowestSlot"] == pytest.approx(width, abs=0.011)


def test_the_narrowest_slot_is_the_widest_kerf(tmp_path, seeds):
    designs = [*KINDS.values(), *(cases(seed)[0] for seed in seeds(80))]
    blades = [solve(design) for design in designs if builds(design)]
    blades = [blade for blade in blades if blade.blank.bends and 0.2 < blade.slot.width < 20]
    assert len(blades) > 12
    for blade in blades:
        plate, width = plate_of(blade, tmp_path), blade.results["NarrowestSlot"]
        assert is_cut_whole(plate, 0.98 * width - 0.01), blade.design
        relief = 2 * min(bend.bend.relief_radius for bend in blade.blank.bends)
        assert relief < 1.2 * width or not is_cut_whole(plate, 1.02 * width + 0.01), blade.design


@pytest.mark.parametrize("design", [OLD_HIGHWAY, OLD_UTILITY, TRACTOR])
def test_a_kerf_that_leaves_a_dart_uncut_is_refused_with_the_gap_that_works(tmp_path, design):
    assert not is_cut_whole(plate_of(solve(design), tmp_path), 3)
    with pytest.raises(DesignError, match="kerf of 3 mm would leave uncut") as caught:
        solve(replace(design, kerf=3))
    assert list(caught.value.remedy) == ["RootGap"]
    mended = solve(changed(replace(design, kerf=3), caught.value.remedy))
    assert is_cut_whole(plate_of(mended, tmp_path), 2.99)


@pytest.mark.parametrize("inches", [False, True])
@pytest.mark.parametrize("key", ["highway", "utility"])
def test_the_plow_presets_take_a_plasma_kerf(tmp_path, key, inches):
    blade = solve(PRESETS[key].design(inches))
    assert blade.notes == []
    assert is_cut_whole(plate_of(blade, tmp_path), 3)


def polygon(*corners):
    return tuple(map(Line, corners, corners[1:] + corners[:1]))


@pytest.mark.parametrize(
    ("hole", "width"),
    [
        ((Arc(1 + 0j, 1 + 0j, 0j, -6.283185307179586),), 2),
        (polygon(0j, 1.5j, 200 + 1.5j, 200 + 0j), 1.5),
        (polygon(0j, 3j, 4 + 0j), 2),
        (polygon(0j, 9j, 10 + 5j, 20 + 9j, 20 + 0j, 10 + 4j), 1),
    ],
    ids=["round", "slit", "triangle", "waisted"],
)
def test_holes_set_the_slot_too(hole, width):
    blank = solve(Design()).blank._replace(holes=(hole,))
    assert 0.9 * width < narrowest_slot(blank).width < width + 1e-9


def test_a_notch_sets_the_slot_too():
    outline = polygon(0j, 40 + 0j, 40 + 30j, 42 + 30j, 42 + 0j, 99 + 0j, 99 + 99j, 99j)
    blank = solve(KINDS["straight"]).blank
    assert narrowest_slot(blank) is None
    assert narrowest_slot(blank._replace(outlines=(outline,), is_notched=True)).width == 2


def pieces_left(blade, folder, width):
    """Return how many sizable pieces remain when the plate is eaten away by half a width."""
    eaten = plate_of(blade, folder).buffer(-width / 2, quad_segs=32)
    return sum(piece.area > width**2 for piece in shapely.get_parts(eaten))


def test_a_narrow_bridge_is_noted(tmp_path):
    blade = solve(replace(TRACTOR, next_wings=[(168, 10, 0), (93, 10, 0)]))
    width = narrow_neck(blade.design, blade.blank).width
    assert any("bridge beside a relief" in note for note in blade.notes)
    assert [pieces_left(blade, tmp_path, width + by) > 1 for by in (-0.05, 0.05)] == [False, True]


@pytest.mark.parametrize("start", [TRACTOR, OLD_UTILITY, replace(TRACTOR, kerf=INCH / 16)])
def test_an_added_wing_makes_no_bridge(tmp_path, start):
    design = start
    for _ in range(4):
        design = replace(design, next_wings=(*design.next_wings, wing_that_fits(solve(design))))
        assert pieces_left(solve(design), tmp_path, 2 * design.thickness - 0.05) == 1
    assert design.next_wings[0].angle > 0
