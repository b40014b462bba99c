"""The presets `straight`, `winged` and `v`, and what follows a width and a height."""

import random
from dataclasses import replace

import pytest
from support.checks import check_blank
from support.designs import PLOWS, TRACTOR
from support.parts import whole_design

from freecad_flatwing import DesignError, solve
from freecad_flatwing.cli import main
from freecad_flatwing.core.design.routes import Route, route_of, route_values
from freecad_flatwing.core.design.values import changed, values_of
from freecad_flatwing.core.solving.scaling import preset_design, scaled_design
from freecad_flatwing.core.solving.solver import what_fails

KEYS = ["straight", "winged", "v"]
CORNERS = [(1000, 380), (3650, 1100), (3650, 380), (1000, 1100)]
TYPED = {Route.HAND: {"Slits": True}, Route.BRAKE: {}, Route.ROLLS: {"Folds": 0}}


def check_plow(key, inches, width, height, route):
    blade = solve(preset_design(key, inches, width, height, TYPED[route]))
    design, case = blade.design, (key, inches, width, height, route)
    assert (blade.notes, route_of(design)) == ([], route), case
    assert (design.width, design.target_height) == (width, height)
    assert {kind.key for kind in blade.parts.plates} >= {"CuttingEdge", "Ribs", "Stiffeners"}
    assert all((design.end_ribs, design.fit_clearance, design.kerf))
    assert all(len(bar.holes) > 1 for bar in next(iter(blade.parts.plates.values()))), case
    above = blade.results["OverallHeight"] / blade.results["Height"] - 1
    assert above < (0.01 if key == "v" else 1e-9), case  # an end rib follows the flare of a V
    assert 2.9 < design.thickness < 5
    assert design.edge_width < height / 3.7
    assert 0.45 < design.radius / height < 1.1, case
    return blade


@pytest.mark.parametrize("key", KEYS)
def test_each_builds_with_no_note_at_any_size_in_its_range(key, seeds):
    sizes = [*CORNERS]
    for seed in seeds(8):
        rng = random.Random(seed)
        sizes.append((rng.uniform(1000, 3650), rng.uniform(380, 1100)))
    for number, (width, height) in enumerate(sizes):
        for index, route in enumerate(Route):
            check_plow(key, bool((number + index) % 2), width, height, route)


@pytest.mark.parametrize("key", KEYS)
def test_each_folds_back_and_has_the_shape_of_its_kind(key):
    blade = solve(preset_design(key, True))
    check_blank(blade)
    design, panels = blade.design, len(blade.blank.panels)
    rise = blade.results["Height"] / design.target_height
    assert (panels, round(rise, 1)) == {"straight": (1, 1), "winged": (3, 1), "v": (2, 1.3)}[key]


def test_a_larger_plow_gets_heavier_plate_bolts_and_ribs():
    small, large = (preset_design("straight", False, *size) for size in CORNERS[:2])
    for name in ("thickness", "edge_width", "bolt_hole", "rib_thickness", "rib_depth", "rib_count"):
        assert getattr(small, name) < getattr(large, name)


def test_what_was_typed_stays_and_the_rest_follows_it():
    typed = {
        "Thickness": 5.0,
        "Material": "A572-50",
        "WingAngle": 15.0,
        "RibCount": 5,
        "Slits": True,
    }
    design = preset_design("winged", False, 2000, 600, typed)
    assert typed.items() <= values_of(design).items()
    assert (design.bend_radius, design.separate_panels) == (12.5, False)
    assert not any("cracking" in note for note in solve(design).notes)


def test_the_foot_follows_a_typed_edge():
    blade = solve(preset_design("straight", False, typed={"EdgeWidth": 200.0}))
    assert (blade.notes, blade.results["Height"]) == ([], pytest.approx(500))


def test_the_ribs_follow_a_typed_center():
    design = preset_design("winged", False, 3000, 700, {"CenterWidth": 600.0})
    assert (design.rib_count, design.wing_rib_count) == (2, 2)


def test_the_parts_and_the_tips_follow_a_typed_radius():
    """It makes the blade twice as high as the preset's own."""
    blade = solve(preset_design("winged", False, 3000, typed={"Radius": 900.0}))
    assert (blade.notes, blade.design.tip_height, blade.design.edge_width) == ([], 0, 200)


@pytest.mark.parametrize("route", Route)
@pytest.mark.parametrize("angle", [25, -25, 0])
def test_each_way_of_forming_can_be_chosen_for_an_older_blade(route, angle):
    design = replace(TRACTOR, wing_angle=angle, bump_angle=5)
    assert route_of(solve(changed(design, route_values(route, design))).design) is route


def test_an_older_blade_scales_as_a_whole():
    blade = solve(scaled_design(replace(PLOWS["highway"], folds=6), False, 1500, 500))
    assert (blade.design.width, blade.results["Height"]) == pytest.approx((1500, 500))
    assert (blade.refusals, len(blade.parts.plates), blade.design.folds) == ({}, 2, 6)
    assert scaled_design(TRACTOR, False, 1500, 2) is None


def test_the_command_line_names_the_presets_for_a_size_that_cannot_be_built(capsys):
    assert main(["report", "--width", "1500", "--height", "500"]) == 1
    assert "--preset straight" in capsys.readouterr().err
    assert main(["report", "--width", "1500", "--height", "500", "--preset", "straight"]) == 0


def offered_for(design):
    try:
        return [error.remedy for error in solve(design).refusals.values()]
    except DesignError as error:
        return [error.remedy]


def test_an_offered_value_gives_a_blade_with_all_its_parts(seeds):
    plow = PLOWS["utility"]
    designs = [replace(plow, center_width=2000), replace(plow, width=860), replace(plow, width=300)]
    designs += [
        replace(plow, foot_length=0, rib_count=50),
        replace(plow, foot_length=0, rib_thickness=200),
    ]
    designs += filter(None, map(whole_design, range(0, 2 * len(seeds(12)), 2)))
    offers = [(design, remedy) for design in designs for remedy in offered_for(design) if remedy]
    assert sum(len(remedy) > 1 for _, remedy in offers) > 1
    for design, remedy in offers:
        assert what_fails(changed(design, remedy)) == set(), remedy


def test_a_center_wider_than_the_plow_is_not_blamed_on_the_tips():
    design = replace(preset_design("winged", False), center_width=2000)
    with pytest.raises(DesignError, match="end plane cuts through the seam") as refused:
        solve(design)
    assert solve(changed(design, refused.value.remedy)).refusals == {}
