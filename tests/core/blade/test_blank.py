import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from support.checks import EXACT, check_blank, oracle_for, samples, worst_miss
from support.designs import CHAIN, FOOT_CASES, KINDS, long_chain, thin

from freecad_flatwing import Design, solve
from freecad_flatwing.core.blade.bumping import bumping_of
from freecad_flatwing.core.blade.marks import Mark, lines_of
from freecad_flatwing.core.design.values import changed
from freecad_flatwing.core.geometry.curves import Arc, Line


def corners(design):
    return np.array([curve.start for outline in solve(design).blank.outlines for curve in outline])


def same_points(first, second):
    gaps = np.abs(first[:, None] - second)
    return len(first) == len(second) and gaps.min(axis=0).max() < 1e-6


@pytest.mark.parametrize("design", [*KINDS.values(), long_chain(12)], ids=[*KINDS, "12 joints"])
def test_folds_onto_its_planes(design):
    blade = solve(design)
    check_blank(blade)
    curves = [curve for outline in blade.blank.outlines for curve in outline]
    length = sum(np.abs(np.diff(samples(curve, 2000))).sum() for curve in curves)
    assert blade.results["CutLength"] == pytest.approx(length, rel=1e-6)
    points = np.concatenate([samples(curve, 2000) for curve in curves])
    assert blade.blank.box[:2] == pytest.approx((points.real.min(), points.real.max()), abs=EXACT)
    assert blade.results["Mass"] == pytest.approx(blade.results["BlankArea"] * 20 * 7.85e-6)


def test_the_fold_check_notices_a_wrong_blank():
    assert worst_miss(solve(Design()), corners(Design(k_factor=0.49))) > 10 * EXACT


def test_a_straight_blade_is_a_rectangle():
    blade = solve(KINDS["straight"])
    assert [type(curve) for curve in blade.blank.outlines[0]] == [Line] * 4
    assert blade.results["BlankWidth"] == pytest.approx(5645.77)
    assert blade.results["SeamLength"] == 0


def test_the_arc_is_measured_on_the_neutral_surface():
    heights = [
        solve(replace(KINDS["straight"], k_factor=k)).results["BlankHeight"] for k in (0, 0.5)
    ]
    assert heights[1] - heights[0] == pytest.approx(12, abs=0.5)


@pytest.mark.parametrize(
    "omega", [sign * 10.0**-power for power in range(3, 15) for sign in (1, -1)]
)
def test_continuous_as_the_rotation_vanishes(omega):
    blade = solve(Design(wing_rotation=omega))
    check_blank(blade)
    assert blade.results == pytest.approx(solve(KINDS["level"]).results, rel=abs(omega) + 1e-9)


def test_the_papers_blade_needs_655_mm_of_lip_to_keep_the_top_cut_off_the_arc():
    tops = [
        solve(thin(Design(lip_length=lip))).blank.panels[-1].cut.region.top for lip in (654, 656)
    ]
    assert [len(top) for top in tops] == [2, 1]


def test_relief():
    def diameters(**values):
        blade = solve(Design(**values))
        return [2 * c.radius for c in blade.blank.outlines[0] if isinstance(c, Arc)], blade.notes

    assert diameters() == (pytest.approx([40, 40]), [])
    assert diameters(relief_diameter=60) == (pytest.approx([60, 60]), [])
    assert diameters(thickness=0, root_gap=0, bend_radius=20) == ([], [])
    assert diameters(separate_panels=True) == ([], [])
    (enlarged, _), (note,) = diameters(relief_diameter=1)
    assert enlarged > math.radians(12.5373) * (20 + 0.42 * 20)
    assert "ReliefDiameter is too small" in note


@pytest.mark.parametrize(
    ("design", "same"),
    [
        (Design(next_wings=[(400, 0, 0)]), Design()),
        (replace(CHAIN, next_wings=[(300, 0, 0), (400, 15, 5)]), CHAIN),
        (Design(0, 0, center_width=3000, next_wings=[(356.4, 30, 20)]), Design()),
        (Design(wings="Unlike"), Design()),
    ],
)
def test_a_straight_joint_or_a_like_left_wing_changes_nothing(design, same):
    assert same_points(corners(design), corners(same))
    assert solve(design).results | {"BrakeAngle": 0} == pytest.approx(
        solve(same).results | {"BrakeAngle": 0}
    )


def test_a_left_wing_mirrors_a_right_one():
    left = replace(CHAIN, wings="Left", width=2800, center_width=1200)
    assert same_points(-corners(left).conjugate(), corners(replace(left, wings="Right")))
    assert corners(left).real.max() == pytest.approx(0)


def test_separate_panels_lie_apart():
    panels = [
        np.concatenate([samples(c, 200) for c in o]).real
        for o in solve(KINDS["swept back"]).blank.outlines
    ]
    assert [b.min() - a.max() for a, b in pairwise(panels)] == pytest.approx([40, 40], abs=0.05)


@pytest.mark.parametrize("name", KINDS)
def test_marks_run_from_edge_to_edge(name):
    blade = solve(replace(KINDS[name], bump_angle=3))
    ends = [
        end
        for mark in (Mark.BEND, Mark.ZONE, Mark.ROLL)
        for line in lines_of(mark, blade.design, blade.blank)
        for end in line
    ]
    assert worst_miss(blade, ends) < EXACT
    oracle = oracle_for(blade)
    for line in lines_of(Mark.TANGENT, blade.design, blade.blank):
        offsets = [((np.array(line) - p.flat[0]) / p.flat[1]).imag for p in oracle.panels]
        assert np.abs(offsets).max(axis=1).min() < 1e-6


def test_bump_forming_of_a_published_example():
    """r 100, t 3 and 90° in 45 hits have a pitch of 3.5 mm."""
    design = Design(0, 0, 100, 45, 500, 300, 90, 50, thickness=3, bump_angle=2)
    bumping = bumping_of(design)
    assert round(bumping.pitch, 1) == 3.5
    assert bumping.deviation == pytest.approx(100 * (1 - math.cos(math.radians(1))))
    assert bumping_of(replace(design, bump_angle=0, bump_pitch=3.55)) == bumping
    sheet = replace(design, thickness=0)
    assert len(lines_of(Mark.ROLL, sheet, solve(sheet).blank)) == 45


@pytest.mark.parametrize("case", FOOT_CASES, ids=lambda case: case["name"][:20])
def test_blades_with_a_foot(case):
    design = changed(Design(bump_angle=5), case["properties"])
    blade = solve(design)
    check_blank(blade)
    assert blade.results["Height"] == pytest.approx(case["height"], abs=0.005)
    area = solve(thin(design)).results["BlankArea"]
    assert area == pytest.approx(case["blank_area_with_no_thickness_or_gap"], rel=3e-5)
    arc = math.radians(design.arc_angle) * (design.radius + design.thickness / 2)
    for mark, count in ((Mark.TANGENT, 2), (Mark.ROLL, math.ceil(design.arc_angle / 5))):
        lines = lines_of(mark, design, blade.blank)
        levels = [-line.start.imag for line in lines if line.start.real < 0 < line.end.real]
        assert (len(levels), max(levels) <= arc + EXACT) == (count, True)
    assert worst_miss(blade, [end for line in lines for end in line]) < EXACT
    seam_foot = solve(thin(design)).blank.panels[1].cut.region.right[0].start
    assert abs(blade.paper["wing_seam_end_y"]) == pytest.approx(
        abs(seam_foot.real - design.center_width / 2)
    )
