from collections import Counter
from dataclasses import replace

import pytest
from support.checks import check_blank
from support.designs import INCH, KINDS, PLOWS, TRACTOR
from support.parts import TENDERED, whole_design

from freecad_flatwing import Design, solve
from freecad_flatwing.core.blade.marks import Mark, lines_of
from freecad_flatwing.core.design.errors import Audience, LimitError
from freecad_flatwing.core.design.remedy import refusal
from freecad_flatwing.core.design.values import changed
from freecad_flatwing.core.parts.assembly import BASIC_KINDS
from freecad_flatwing.core.parts.bolts import center_of
from freecad_flatwing.core.parts.edge import EDGE
from freecad_flatwing.core.parts.end_plates import END_PLATES
from freecad_flatwing.core.parts.ribs import RIBS
from freecad_flatwing.core.solving.solver import what_fails
from freecad_flatwing.core.solving.switching import switched_on

EDGED = replace(TRACTOR, foot_length=150, edge_width=6 * INCH, rib_count=3, end_plate_thickness=6)


def punch(design, index):
    bar = solve(design).parts.plates[EDGE][index]
    return [
        (center_of(hole).real - bar.box.left) / INCH for hole in bar.holes
    ], bar.box.width / INCH


def test_a_bought_edge_fits_at_the_center_width_reported():
    width = solve(EDGED).results["WholeFeetCenterWidth"]
    assert width != pytest.approx(EDGED.center_width)
    for printed in (width, round(width / INCH, 2) * INCH):
        holes, length = punch(replace(EDGED, center_width=printed), 1)
        assert [*holes, length] == pytest.approx([3, 6, 18, 30, 42, 45, 48], abs=0.006)


def test_other_lengths_and_patterns():
    straight = replace(EDGED, wing_angle=0, width=56 * INCH)
    assert punch(straight, 0)[0] == pytest.approx([3, 10, 22, 34, 46, 53])
    even = replace(straight, bolt_pattern="Even", bolt_pitch=10 * INCH)
    assert punch(even, 0)[0] == pytest.approx([3, 13, 23, 33, 43, 53])
    assert solve(replace(straight, bolt_pattern="None")).blank.holes == ()


@pytest.mark.parametrize("name", TENDERED)
def test_tendered_plows(name):
    blade = solve(design := TENDERED[name])
    assert blade.notes == []
    assert blade.results["Height"] == pytest.approx(design.target_height)
    assert [(item.name, item.quantity) for item in blade.items] == [
        ("skin", 1),
        ("center cutting edge", 1),
        ("center rib", 6),
    ]
    assert len(blade.blank.holes) == round(design.width / 12 / INCH) + 2
    assert 0.4 < blade.design.radius / design.target_height < 1


@pytest.mark.parametrize(
    ("values", "kind", "parameter", "cause"),
    [
        ({"foot_length": 0}, EDGE, "FootLength", "no flat foot"),
        ({"edge_width": 220}, EDGE, "FootLength", "leaves the flat foot"),
        ({"bolt_gauge": 10}, EDGE, "BoltGauge", "too near an edge of the bar"),
        ({"edge_overhang": 105}, EDGE, "EdgeOverhang", "bottom edge of the center panel"),
        ({"bolt_pattern": "Even", "bolt_pitch": 20}, EDGE, "BoltPitch", "too close together"),
        ({"rib_count": 50}, RIBS, "RibCount", "meet one another"),
        ({"end_plate_reach": 2000}, END_PLATES, "EndPlateReach", "down to the floor"),
    ],
)
def test_a_part_that_cannot_be_made_spoils_only_itself(values, kind, parameter, cause):
    design = replace(EDGED, **values)
    blade = solve(design)
    assert (set(blade.refusals), set(blade.parts.plates)) == ({kind}, set(BASIC_KINDS) - {kind})
    error = blade.refusals[kind]
    assert (list(error.remedy), cause in blade.notes[0]) == ([parameter], True)
    assert set(solve(changed(design, error.remedy)).parts.plates) == set(BASIC_KINDS)
    assert bool(blade.blank.holes) == (kind is not EDGE)


@pytest.mark.parametrize("design", [TRACTOR, KINDS["paper"], KINDS["chain"], KINDS["swept back"]])
def test_parts_are_switched_on_in_sizes_that_fit(design):
    for kind in BASIC_KINDS:
        design = changed(design, switched_on(kind, solve(design)))
    blade = solve(design)
    assert (set(blade.parts.plates), blade.refusals) == (set(BASIC_KINDS), {})
    assert blade.blank.holes


def test_ribs_are_marked_evenly_and_clear_of_the_bolts():
    blade = solve(PLOWS["highway"])
    xs = [line.start.real for line in lines_of(Mark.RIB, blade.design, blade.blank)][1:-1]
    assert xs == pytest.approx([-900, -300, 300, 900], abs=70)
    assert xs == pytest.approx([-x for x in reversed(xs)])
    assert min(abs(x - center_of(hole).real) for x in xs for hole in blade.blank.holes) > 6 + 17.5


def test_each_random_part_is_made_or_refused_with_a_value_that_works(seeds):
    tally = Counter()
    for design in filter(None, map(whole_design, seeds(60))):
        blade = solve(design)
        check_blank(blade)
        tally.update(blade.parts.plates.keys())
        for kind, error in blade.refusals.items():
            assert str(error).startswith(f"{error.parameter} = ")
            if error.remedy:
                assert kind not in solve(changed(design, error.remedy)).parts.limits, design
                tally["mended"] += 1
    print(dict(tally))
    assert min(tally[key] for key in (*BASIC_KINDS, "mended")) > 3


def test_whole_feet_where_a_wing_is_the_highest_part():
    design = replace(PLOWS["utility"], lip_angle=108, separate_panels=True)
    width = solve(design).results["WholeFeetCenterWidth"]
    length = solve(replace(design, center_width=width)).results["CenterBarLength"]
    assert length / INCH == pytest.approx(36, abs=1e-4)


def test_no_whole_feet_are_offered_that_the_blade_has_no_room_for():
    narrow = replace(EDGED, center_width=43 * INCH, width=47 * INCH, separate_panels=True)
    results = solve(replace(narrow, bolt_pattern="None")).results
    assert round(results["CenterBarLength"] / INCH / 12) == 4
    assert results["WholeFeetCenterWidth"] == 0


def test_a_large_blade_gets_a_large_bar_though_the_highway_punch_does_not_fit_it():
    values = switched_on(EDGE, solve(Design()))
    assert (values["EdgeWidth"], values["BoltPattern"]) == (300, "Even")


def test_an_even_pattern_keeps_clear_of_steep_miters():
    for width in range(700, 1000, 25):
        assert solve(replace(PLOWS["utility"], wing_angle=40, center_width=width)).parts.bolt_holes


def test_unlike_ribs_have_unlike_names_and_a_missing_edge_adds_no_height():
    blade = solve(replace(PLOWS["highway"], wing_rib_count=2, foot_length=20))
    assert [item.name for item in blade.items][-2:] == ["wing rib A", "wing rib B"]
    assert blade.results["Height"] == pytest.approx(1000 - 75 * 0.81915, abs=0.01)


def test_a_slipped_digit_is_led_back_to_a_narrow_range():
    edged = Design(
        foot_length=90,
        edge_width=100,
        edge_thickness=10,
        edge_overhang=30,
        bolt_gauge=25,
        bolt_hole=14,
    )
    slipped = replace(edged, edge_width=9 * edged.edge_width)
    limit = LimitError("the bar is too wide", "EdgeWidth")
    remedy = refusal(slipped, limit, lambda design: not what_fails(design), Audience()).remedy
    assert edged.edge_width <= remedy["EdgeWidth"] < 1.2 * edged.edge_width
    assert not solve(changed(slipped, remedy)).refusals


def test_a_single_bolt_and_a_steel_gauge_in_aluminum_are_noted():
    assert "single bolt" in solve(replace(PLOWS["utility"], bolt_pitch=400)).notes[0]
    gauged = replace(TRACTOR, thickness=0.1345 * INCH, bend_radius=10)
    assert solve(gauged).notes == []
    assert "steel's 10 ga" in solve(replace(gauged, material="5052")).notes[0]
