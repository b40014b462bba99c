"""Against May's worked example and the reference blades."""

import json
import math

import pytest
from support.designs import CHAIN, FIXTURES, REFERENCE_CASES, reference_design, thin

from freecad_flatwing import Design, solve
from freecad_flatwing.core.design.values import changed

EXAMPLE = json.loads((FIXTURES / "paper_example.json").read_text())
# The table prints the arc angle rounded, but worked with the arc length that it prints, 2217.16 mm.
# From 71.448° itself, that length and C come out 0.011 and 0.024 mm higher.
UNROUNDED_ARC = math.degrees(2217.16 / 1778)
FOLLOW_THE_ARC = {"seam_end_x", "C"}


def test_the_defaults_are_the_example():
    assert changed(Design(), EXAMPLE["inputs"]) == Design()
    assert round(UNROUNDED_ARC, 3) == Design().arc_angle


@pytest.mark.parametrize(("key", "printed"), EXAMPLE["printed"].items())
def test_each_value_rounds_to_the_printed_one(key, printed):
    design = Design(arc_angle=UNROUNDED_ARC) if key in FOLLOW_THE_ARC else Design()
    assert f"{solve(design).paper[key]:.{len(printed.partition('.')[2])}f}" == printed


@pytest.mark.parametrize("case", REFERENCE_CASES, ids=lambda case: case["name"])
def test_reference_blades(case):
    design = reference_design(case)
    blade, flat = solve(design), solve(thin(design)).results
    assert blade.results["Height"] == pytest.approx(case["solid_height"], abs=1e-3)
    assert blade.results["Depth"] == pytest.approx(case["solid_depth"], abs=1e-3)
    assert [table.values["kappa"] for table in blade.tables] == pytest.approx(
        case["bend_angles"], abs=1e-6
    )
    assert blade.results["BrakeAngle"] == pytest.approx(case["bend_angles"][0], abs=1e-6)
    assert flat["BlankArea"] == pytest.approx(case["thin_blank_area"], rel=1e-5)
    assert flat["BlankWidth"] == pytest.approx(case["thin_blank_width"], abs=0.5)


def test_infinite_quantities_are_none():
    assert [
        key for key, value in solve(Design(wing_rotation=0)).paper.items() if value is None
    ] == ["C"]
    straight = solve(Design(wing_angle=0, wing_rotation=0)).paper
    assert {key for key, value in straight.items() if value is None} == {"A", "C"}
    assert straight["c"] == pytest.approx((5645.77 - 3712.8) / 2)


def test_each_joint_of_a_chain_has_its_table():
    first, second = solve(CHAIN).tables
    assert (first.title, second.title, first.values["c"]) == ("Joint 1", "Joint 2", 700)
    blade = solve(thin(CHAIN))
    wing = blade.weldment.chain.panels[-1].frame
    assert wing.origin[0] + second.values["c"] * wing.axis[0] == pytest.approx(CHAIN.width / 2)


def test_a_fitters_miter():
    """273 mm pipe at 22.5° a joint has a cutback of 27.15 mm."""
    pipe = Design(22.5, 0, 136.5, 90, 1000, 500, 89, 50, thickness=0, root_gap=0)
    seam = solve(pipe).blank.panels[1].cut.region.right[0]
    assert 250 - seam.start.real == pytest.approx(
        27.15 * (1 - math.cos(math.radians(89))), abs=0.005
    )


def test_the_table_of_a_v_is_of_the_joint_between_its_wings():
    """Upright lips meet at the angle that the wings make in plan."""
    v = Design(28, 0, lip_angle=90, arc_angle=40, center_width=0)
    paper = solve(v).paper
    assert [paper[key] for key in ("lambda", "kappa", "tau")] == pytest.approx([124, 56, 124])
    assert (paper["mu"], paper["beta_i"]) == (None, None)


@pytest.mark.parametrize(
    ("change", "keys"),
    [({"Folds": 5}, {"A", "B", "C", "d", "seam_end_x"}), ({"TipHeight": 2800.0}, {"top_trim"})],
)
def test_what_does_not_apply_has_no_value(change, keys):
    paper = solve(changed(Design(), change)).paper
    assert {key for key, value in paper.items() if value is None} == keys
