"""Each limit of a part lies where the manual puts it: the part is made just short of it."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
import shapely
from support.probes import probes_of
from support.product import placed_plates, refusals_of
from support.reference_parts import FOOT, INCH, reference_for
from support.reference_skin import spot
from support.whole_blades import PLOW

from freecad_flatwing import Design, DesignError, solve

HAIR = 0.02  # in mm
_NO_PARTS = {"edge_width": 0, "rib_count": 0, "wing_rib_count": 0, "end_plate_thickness": 0}
BARE = replace(PLOW, **_NO_PARTS)
WINGED = replace(BARE, edge_width=190, wing_rotation=6)
WELDED = replace(WINGED, bolt_pattern="None", separate_panels=True)
STRAIGHT = replace(WINGED, wing_angle=0, wing_rotation=0, width=1000)
EVEN = replace(STRAIGHT, bolt_pattern="Even")
RIBBED = replace(STRAIGHT, edge_width=0, rib_count=5)
# How far the skin's square-cut bottom edge lies up the face, for each mm of its thickness.
SETBACK = 1 / math.tan(math.radians(180 - PLOW.lip_angle - PLOW.arc_angle))


def assert_limit(design, field, limit, step, cause):
    """The step leads from the limit to where the part is refused."""
    assert refusals_of(replace(design, **{field: limit - step})) == []
    ((found, suspects),) = refusals_of(replace(design, **{field: limit + step}))
    assert found == cause
    return suspects


def assert_holes_move(design, field, limit, step):
    """The step leads from the limit to where they do."""
    for value, is_moved in ((limit - step, False), (limit + step, True)):
        blade = solve(replace(design, **{field: value}))
        assert not blade.refusals
        assert any("Bolt holes were moved" in note for note in blade.notes) == is_moved


@cache
def value_where(measure, wanted, design, field, first, second):
    """Return the value of an input at which a measure of the reference blade is as wanted."""

    def miss(value):
        return measure(reference_for(replace(design, **{field: value}))) - wanted

    while abs(miss(second)) > 1e-4:
        step = miss(second) * (second - first) / (miss(second) - miss(first))
        first, second = second, second - step
    return second


NEAR_EDGE = "the bolt holes are too near an edge of the bar"
NEAR_BOTTOM = "the bolt holes are too near the bottom edge of the center panel"
TOO_CLOSE = "the bolt holes on the center panel are too close together"
CROWDED = "the ribs on the center panel meet one another, a seam or a nut"
HIGH_HOLES = replace(STRAIGHT, edge_overhang=0, foot_length=300)
PLAIN_LIMITS = {
    "the foot under the bar": (
        STRAIGHT,
        "foot_length",
        190 - 65,
        -HAIR,
        "the bar on the center panel leaves the flat foot",
    ),
    "the bar's hold on the skin": (
        replace(STRAIGHT, bolt_pattern="None"),
        "edge_overhang",
        190 - 1 - 5 * SETBACK,
        HAIR,
        "the bar on the center panel hangs wholly below the skin",
    ),
    "a web of half the hole, above it": (STRAIGHT, "bolt_gauge", 17.5, -HAIR, NEAR_EDGE),
    "a web of half the bar, above a hole": (
        replace(STRAIGHT, edge_thickness=30),
        "bolt_gauge",
        8.75 + 15,
        -HAIR,
        NEAR_EDGE,
    ),
    "a web below a hole": (
        replace(HIGH_HOLES, edge_thickness=40),
        "bolt_gauge",
        190 - 8.75 - 20,
        HAIR,
        NEAR_EDGE,
    ),
    "a web of half the hole, in the skin": (
        STRAIGHT,
        "bolt_gauge",
        190 - 65 - 5 * SETBACK - 17.5,
        HAIR,
        NEAR_BOTTOM,
    ),
    "a web of half the skin": (
        replace(STRAIGHT, thickness=24),
        "bolt_gauge",
        190 - 65 - 24 * SETBACK - 8.75 - 12,
        HAIR,
        NEAR_BOTTOM,
    ),
    "a web under the top of a very low skin": (
        replace(
            STRAIGHT,
            thickness=24,
            lip_length=0,
            lip_angle=120,
            radius=100,
            arc_angle=1,
            foot_length=125,
        ),
        "bolt_gauge",
        8.75 + 12 - 100 * math.tan(math.radians(1)),
        -HAIR,
        "a bolt hole is too near a side of the center panel",
    ),
    "a web between holes": (EVEN, "bolt_pitch", 1.5 * 17.5, -HAIR, TOO_CLOSE),
    "a thick bar's web between holes": (
        replace(EVEN, edge_thickness=30),
        "bolt_pitch",
        17.5 + 15,
        -HAIR,
        TOO_CLOSE,
    ),
    "a thick skin's web between holes": (
        replace(EVEN, thickness=24),
        "bolt_pitch",
        17.5 + 12,
        -HAIR,
        TOO_CLOSE,
    ),
    "400 holes": (replace(EVEN, bolt_pitch=30), "width", 400 * 30 + 5 * 17.5, HAIR, TOO_CLOSE),
    # Ribs stand two thicknesses apart, and each end takes half of one and a margin.
    "the ribs' spacing": (RIBBED, "width", 4 * 2 * 12 + 12 + 2 * (12 + 2.5), -HAIR, CROWDED),
    "one rib's margins": (
        replace(RIBBED, rib_count=1),
        "width",
        12 + 2 * (12 + 2.5),
        -HAIR,
        CROWDED,
    ),
    "the margins that a thick skin needs": (
        replace(RIBBED, rib_count=1, thickness=15),
        "width",
        12 + 2 * (15 + 2.5),
        -HAIR,
        CROWDED,
    ),
    "the margins that a relief needs": (
        replace(RIBBED, rib_count=1, relief_diameter=40),
        "width",
        12 + 2 * (20 + 2.5),
        -HAIR,
        CROWDED,
    ),
}


@pytest.mark.parametrize("name", PLAIN_LIMITS)
def test_a_limit_of_a_straight_blade(name):
    assert_limit(*PLAIN_LIMITS[name])


def test_only_an_even_pattern_blames_its_pitch():
    for design, pitch in (
        (replace(EVEN, bolt_pitch=20), ("BoltPitch",)),
        (replace(STRAIGHT, width=3 * FOOT, bolt_hole=52), ()),
    ):
        assert refusals_of(design) == [(TOO_CLOSE, (*pitch, "BoltHole", "Width", "BoltPattern"))]


def test_a_bar_as_thick_as_the_radius():
    design = replace(STRAIGHT, bolt_pattern="None", radius=40)
    assert refusals_of(replace(design, edge_thickness=40 - HAIR)) == []
    ((cause, _),) = refusals_of(replace(design, edge_thickness=40))
    assert cause == "the cutting edge is thicker than the radius"


def top_of_wing_bar(reference):
    """How far it reaches up past the foot's tangent line."""
    panel, bar = reference.panels[-1], reference.bars[-1]
    start, below = reference.in_space(panel, -1j * (reference.arc_length + np.array([0, 1])))
    return ((bar.points - start) @ (start - below)).max()


def test_a_wing_that_dips_needs_a_longer_foot():
    design = replace(WELDED, wing_rotation=-6)
    limit = value_where(top_of_wing_bar, 0, design, "foot_length", 200, 220)
    assert_limit(
        design, "foot_length", limit, -HAIR, "the bar on the right wing leaves the flat foot"
    )


def short_side_of_center_bar(reference):
    corners = shapely.get_coordinates(reference.bars[reference.center].shape)
    return min(np.ptp(corners[abs(corners[:, 1] - y) < 1e-6, 0]) for y in (0, 190))


@pytest.mark.parametrize(
    "values",
    [
        {
            "wing_angle": -24,
            "wing_rotation": 0,
            "edge_overhang": 150,
            "lip_angle": 70,
            "arc_angle": 15,
        },
        {
            "wing_angle": 24,
            "wing_rotation": 0,
            "edge_overhang": 150,
            "lip_angle": 90,
            "arc_angle": 45,
        },
    ],
)
def test_the_miters_of_a_bar_leave_a_millimeter(values):
    design = replace(WELDED, **values)
    limit = value_where(short_side_of_center_bar, 1, design, "center_width", 500, 600)
    assert_limit(
        design, "center_width", limit, -HAIR, "the two ends of the bar on the center panel cross"
    )


def web_of_wing_bar(reference):
    bar = reference.bars[-1].shape
    return min(bar.exterior.distance(hole) for hole in bar.interiors)


def web_of_center_panel(reference):
    outline = reference.regions[reference.center].exterior
    return min(outline.distance(hole) for hole in reference.skin_holes[reference.center])


WIDE_BARS = replace(WINGED, wing_rotation=0, edge_width=300, foot_length=400, edge_overhang=20)


def test_a_miter_keeps_a_web_beside_a_hole_in_the_bar():
    design = replace(WIDE_BARS, edge_thickness=30)
    limit = value_where(web_of_wing_bar, 15, design, "bolt_gauge", 90, 100)
    assert_holes_move(design, "bolt_gauge", limit, -5 * HAIR)
    *_, bar = probes_of(solve(replace(design, bolt_gauge=limit - 30)))
    webs = [bar.shape.exterior.distance(hole) for hole in bar.shape.interiors]
    assert min(webs) == pytest.approx(15, abs=HAIR)


def test_a_thick_bar_keeps_a_web_at_its_end():
    design = replace(STRAIGHT, edge_width=400, bolt_gauge=150, foot_length=400, width=880)
    assert_holes_move(design, "edge_thickness", 2 * (3 * INCH - 8.75), HAIR)


def test_a_rib_that_a_nut_pushes_outward_keeps_its_margin():
    design = replace(STRAIGHT, width=590, bolt_hole=45, bolt_gauge=60, rib_count=8)
    limit = 3 * INCH - 1.1 * 45 - 12 - 12
    for root_gap, is_outside in ((limit - HAIR, True), (limit + HAIR, False)):
        *_, rib = placed_plates(solve(replace(design, root_gap=root_gap)))
        assert (rib.name, rib.rings[0][0, 0] > 295 - 3 * INCH) == ("center rib", is_outside)


def test_a_seam_keeps_a_web_beside_a_hole_in_the_skin():
    design = replace(WIDE_BARS, separate_panels=True, bolt_gauge=200, edge_overhang=0)
    limit = value_where(web_of_center_panel, 8.75, design, "root_gap", 60, 65)
    assert_holes_move(design, "root_gap", limit, HAIR)


def front_of_end_plate(reference):
    up, top, *_ = reference.oracle.caps["top"]
    return (top @ up - reference.end_plates[0].shape.bounds[0] * up[1]) / up[2]


def test_an_end_plate_keeps_a_front():
    design = replace(BARE, end_plate_thickness=8)
    limit = value_where(front_of_end_plate, 1, design, "end_plate_reach", 200, 300)
    cause = "the end plate's top edge comes down to the floor before its front"
    assert_limit(design, "end_plate_reach", limit, HAIR, cause)


def test_a_highway_bar_a_sixteenth_short_of_whole_feet_gets_their_holes():
    for short, count in ((INCH / 16 - HAIR, 2 + 4), (INCH / 16 + HAIR, 2 + 3)):
        (bar,) = placed_plates(solve(replace(STRAIGHT, width=4 * FOOT - short)))
        assert len(bar.rings) == 1 + count


@pytest.mark.parametrize(
    "values",
    [
        {"wing_angle": 0, "wing_rotation": 0, "width": 1300},
        {"wing_angle": 0, "wing_rotation": 0, "width": 400},
        {"wing_angle": 0, "wing_rotation": 0, "width": 100},
        {"center_width": 1950},
        {"wings": "Left", "width": 2900},
        {"wings": "Unlike", "left_wing_angle": 12, "left_wing_rotation": 0},
        {"wings": "Unlike", "left_wing_angle": 0, "left_wing_rotation": 0},
        {"target_height": 1000},
        {"target_height": 900, "lip_angle": 108, "arc_angle": 30, "wing_rotation": 0},
        {
            "target_height": 900,
            "lip_angle": 108,
            "arc_angle": 30,
            "wing_rotation": 0,
            "wings": "Unlike",
            "left_wing_angle": 0,
            "left_wing_rotation": 0,
        },
    ],
)
def test_the_width_for_whole_feet_gives_the_nearest_whole_feet(values):
    design = replace(WELDED, **values)
    before = solve(design).results
    field = "center_width" if design.wing_angle else "width"
    after = solve(replace(design, **{field: before["WholeFeetCenterWidth"]})).results
    feet = max(round(before["CenterBarLength"] / FOOT), 1)
    assert after["CenterBarLength"] == pytest.approx(feet * FOOT, abs=1e-3)


def test_a_relief_keeps_a_holes_size_from_its_center():
    design = replace(WINGED, arc_angle=4, lip_angle=100, wing_rotation=0, foot_length=130)
    reference = reference_for(design)
    holes = [hole.centroid for hole in reference.drilled_pieces[0].interiors]
    nearest = min(spot(reference.bends[0].hole).distance(hole) for hole in holes)
    largest = 2 * (nearest - design.bolt_hole)
    assert refusals_of(replace(design, relief_diameter=largest - HAIR)) == []
    with pytest.raises(DesignError, match="a relief reaches a bolt hole"):
        solve(replace(design, relief_diameter=largest + HAIR))


@pytest.mark.parametrize(("lip_angle", "arc_angle", "top_depth"), [(20, 20, 900), (120, 4, 80)])
def test_a_rib_must_reach_from_the_top_to_the_floor(lip_angle, arc_angle, top_depth):
    design = replace(RIBBED, lip_angle=lip_angle, arc_angle=arc_angle, foot_length=0, rib_depth=10)
    assert refusals_of(design) == []
    ((cause, _),) = refusals_of(replace(design, rib_top_depth=top_depth))
    assert cause == "a rib on the center panel does not run from the top down to the floor"


def foot_of_rib(reference):
    """The length of its edge on the floor."""
    outline = shapely.get_coordinates(reference.ribs[-1][0].shape)
    return np.ptp(outline[outline[:, 1] < outline[:, 1].min() + 1e-6, 0])


def test_a_rib_that_tapers_downward_must_not_run_out_above_the_floor():
    """Where the face overhangs, its back runs on past the angle at which the depth is stated."""
    design = replace(
        RIBBED, foot_length=0, lip_angle=30, arc_angle=45, thickness=20, rib_top_depth=60
    )
    limit = value_where(foot_of_rib, 5, design, "rib_depth", 10, 9)
    assert refusals_of(replace(design, rib_depth=limit)) == []
    ((cause, _),) = refusals_of(replace(design, rib_depth=limit - 5))
    assert cause == "a rib on the center panel does not run from the top down to the floor"


def test_a_ribs_back_edge_that_never_meets_the_floor():
    design = replace(
        RIBBED, radius=690, lip_angle=123, arc_angle=3.6, lip_length=680, foot_length=0
    )
    ((cause, _),) = refusals_of(replace(design, rib_depth=54, rib_top_depth=119))
    assert cause == "a rib on the center panel does not run from the top down to the floor"


@pytest.mark.parametrize(("pitch", "is_noted"), [(2000, True), (600, False), (400, False)])
def test_only_a_bar_on_a_single_bolt_is_noted(pitch, is_noted):
    notes = solve(replace(EVEN, bolt_pitch=pitch)).notes
    assert any("single bolt" in note for note in notes) == is_noted


def test_no_thick_rib_fits_between_the_seam_and_the_end_of_a_short_wing():
    ((cause, _),) = refusals_of(Design(wing_rib_count=1, rib_thickness=45))
    assert cause == "the ribs on the right wing meet one another, a seam or a nut"
