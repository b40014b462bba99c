"""The printed order, followed on a press brake of the tests' own with the blank from its DXF."""

import json
import math
import random
from dataclasses import replace

import numpy as np
import pytest
from support.designs import KINDS, PLOWS, TRACTOR, cases, folded_cases
from support.press import Press
from support.whole_blades import WHOLE_BLADES

from freecad_flatwing import Design, solve
from freecad_flatwing.cli.report import as_json, as_text
from freecad_flatwing.core.forming.order import Action, order_of
from freecad_flatwing.core.solving.solver import builds

BUMPED = replace(TRACTOR, bump_angle=5, material="A36")
HIGHWAY = replace(PLOWS["highway"], material="S355")
ORDINARY = {"on_the_ram": "middle", "overhang": None, "clear_above": 200, "clear_below": 100}


def forming_of(design, inches=False):
    return json.loads(as_json(solve(design), inches))["forming"]


def shop_design(seed):
    rng = random.Random(seed)
    while True:
        radius, center = rng.uniform(150, 700), rng.choice([0, *[rng.uniform(400, 2400)] * 6])
        further = [(rng.uniform(250, 500), rng.uniform(8, 18), 0) for _ in range(seed % 5 == 0)]
        design = Design(
            wing_angle=rng.uniform(8, 40),
            wing_rotation=rng.choice([0, rng.uniform(-8, 10)]),
            wings=rng.choice(["Both", "Both", "Left", "Right", "Unlike"]),
            left_wing_angle=rng.uniform(10, 35),
            left_wing_rotation=rng.uniform(-5, 5),
            next_wings=further,
            radius=radius,
            lip_angle=rng.uniform(30, 70),
            arc_angle=rng.uniform(45, 115),
            center_width=center,
            width=center + rng.uniform(500, 1500) + 900 * len(further),
            lip_length=rng.uniform(60, 300),
            foot_length=rng.choice([0, rng.uniform(50, 250)]),
            thickness=rng.uniform(2, 8),
            root_gap=rng.uniform(0.5, 3),
            material=rng.choice(["", "A36", "S355", "Hardox 400"]),
            separate_panels=rng.random() < 0.2,
            **rng.choice([{"folds": rng.randint(1, 8)}, {"bump_angle": rng.uniform(6, 12)}]),
        )
        if builds(design) and forming_of(design)["order"]:
            return design


def follow(design, folder):
    press = Press(solve(design), folder)
    for step in forming_of(design)["order"]:
        assert press.collisions(step) == set(), step
    assert max(press.spare_room.values()) < 20 + design.thickness
    design, hit = press.design, math.radians(forming_of(design)["order"][0]["angle"])
    facets = 0 if design.folds else design.radius * hit**2 / 4
    assert press.worst_miss() < facets + design.thickness


@pytest.mark.parametrize("seed", range(24))
def test_a_seeded_blade_clears_the_machine_and_comes_out_true(seed, tmp_path):
    follow(shop_design(seed), tmp_path)


KNOWN = {
    "tractor": BUMPED,
    "in folds": replace(TRACTOR, folds=5),
    "highway": HIGHWAY,
    "paper": KINDS["paper"],
    "straight": WHOLE_BLADES["straight"][0],
    "V": replace(TRACTOR, center_width=0, width=1200, folds=4),
    "V, apart": replace(
        TRACTOR, center_width=0, wing_angle=-28, separate_panels=True, bump_angle=10
    ),
}


@pytest.mark.parametrize("design", KNOWN.values(), ids=KNOWN)
def test_a_known_blade_clears_the_machine_and_comes_out_true(design, tmp_path):
    follow(design, tmp_path)


@pytest.mark.parametrize(("design", "depth"), [(BUMPED, 278), (HIGHWAY, 498)])
def test_hits_in_the_order_of_their_numbers_drive_a_wing_into_the_bed(design, depth, tmp_path):
    center = [step for step in forming_of(design)["order"] if step.get("panel") == "center panel"]
    press = Press(solve(design), tmp_path)
    assert any("bed" in press.collisions(step | ORDINARY) for step in center[::-1])
    press.made.clear()
    lowest = min(m.in_line_with_ram()[:, 2].min() for s in center[::-1] for m in press.strike(s))
    assert -lowest == pytest.approx(depth, rel=0.1)


@pytest.mark.parametrize(
    ("design", "in_mid_ram", "overhang", "behind"),
    [(BUMPED, (344, 355), 70, 406), (HIGHWAY, (642, 652), 47, 580)],
)
def test_no_need_is_overstated(design, in_mid_ram, overhang, behind, tmp_path):
    """The figures are from a simulation that shares no code with the product or with `Press`."""
    press, order, heights = Press(solve(design), tmp_path), forming_of(design)["order"], {}
    for step in order:
        tops = [moment.in_line_with_ram()[:, 2].max() for moment in press.strike(step)]
        heights.setdefault(step.get("panel", "bend"), []).extend(tops)
    highest = max(heights["right wing"]), max(heights["bend"])
    assert highest == pytest.approx(in_mid_ram, rel=0.04)
    assert {step["on_the_ram"] for step in order if step.get("panel") == "center panel"} == {
        "middle"
    }
    assert overhang - 20 < order[-3]["overhang"] < overhang
    assert order[-1]["room_behind"] == pytest.approx(behind, abs=15)
    assert not any("beyond" in caution for caution in forming_of(design)["cautions"])


def test_the_center_takes_as_few_tools_as_its_darts_allow():
    order = forming_of(HIGHWAY)["order"]
    assert len({step["stage"] for step in order if step.get("panel") == "center panel"}) == 5


def test_a_closed_seam_forbids_overbending():
    bend = forming_of(HIGHWAY)["order"][-1]
    assert bend["most_overbend"] == pytest.approx(0.3, abs=0.05)
    assert bend["estimated_angle_under_load"] == pytest.approx(
        bend["angle"] + bend["most_overbend"]
    )
    # It springs back by 1.16°, and 0.27° of overbend closes 3 mm.
    assert bend["estimated_gap"] == pytest.approx(3 * (1.162 / 0.27 - 1), rel=0.03)
    wide = forming_of(replace(HIGHWAY, root_gap=15, relief_diameter=0))["order"][-1]
    assert wide["estimated_angle_under_load"] == pytest.approx(wide["angle"] + 1.162, abs=1e-3)
    assert wide["estimated_gap"] == 0


@pytest.mark.parametrize(
    ("changes", "under_load", "die"),
    [
        ({}, 5 + 1.162, 32),
        ({"die_opening": 48}, 5 + 1.743, 48),
        ({"bump_angle": 1}, 1 + 0.667, 18.35),  # twice the pitch
        ({"bump_angle": 0, "folds": 5}, 17 + 1.162, 32),
        ({"thickness": 2.5}, 5 + 0.872, 15),
        ({"thickness": 9, "bump_angle": 8.5}, 8.5 + 1.453, 90),
        ({"thickness": 13, "bump_angle": 17}, 17 + 1.743, 156),
    ],
)
def test_a_hit_springs_back_as_an_air_bend(changes, under_load, die):
    design = replace(HIGHWAY, **changes)
    first = forming_of(design)["order"][0]
    assert solve(design).results["FormingBumpAngle"] == pytest.approx(under_load, abs=2e-3)
    assert first["estimated_angle_under_load"] == pytest.approx(under_load, abs=2e-3)
    assert first["die_opening"] == pytest.approx(die, abs=0.01)


def test_the_force_is_the_shops_rule():
    strip = Design(0, 0, radius=300, width=1000, thickness=3, folds=4, lip_length=100)
    assert forming_of(strip)["order"][0]["estimated_force_kn"] == pytest.approx(270)


@pytest.mark.parametrize(
    ("design", "words"),
    [
        (KINDS["paper"], "beyond an ordinary press brake: it needs a tool 4455 mm long"),
        (
            KINDS["paper"],
            "Cut separate panels, which suit plain tools or rolls, or fold it by hand",
        ),
        (replace(HIGHWAY, material="Hardox 450"), "it needs an estimated 29"),
        (replace(HIGHWAY, die_opening=100), "Use a DieOpening of at most 91.8 mm"),
        (replace(HIGHWAY, bump_angle=0.5), "under four thicknesses"),
        (BUMPED, "a flange of 26.7 mm, and an edge is nearer than that to hit 14 of center panel"),
    ],
)
def test_cautions(design, words):
    assert words in " ".join(forming_of(design)["cautions"])
    assert words in " ".join(as_text(solve(design), False).split())


def test_an_ordinary_job_has_no_caution():
    assert forming_of(HIGHWAY)["cautions"] == []


def test_a_foot_that_curls_into_the_punch_has_no_order():
    hook = Design(0, 0, 40, 10, 800, arc_angle=165, thickness=2, foot_length=400, folds=3)
    forming = forming_of(hook)
    assert forming["order"] == []
    assert forming["cautions"][0].startswith("No order was found")


def test_the_other_routes():
    rolled = forming_of(replace(TRACTOR, separate_panels=True))
    assert rolled["route"] == "rolls"
    assert rolled["order"][0] == {"panel": "center panel", "roll": True}
    slit = replace(TRACTOR, folds=2, slits=True, material="A36")
    by_hand = forming_of(slit, inches=True)
    steps = [(step.get("panel"), step.get("hit") or step["bend"]) for step in by_hand["order"]]
    panels = ("center panel", "left wing", "right wing")
    assert steps == [*((name, fold) for name in panels for fold in (2, 1)), (None, 1), (None, 2)]
    in_mm = forming_of(slit)["by_hand"]["weld_length"]
    assert by_hand["by_hand"]["weld_length"] == pytest.approx(in_mm / 25.4)
    assert solve(slit).results["FormingBumpAngle"] == 0
    assert "center panel, fold 2" in as_text(solve(slit), True)


def test_inches_change_each_length_and_nothing_else():
    metric, us = (forming_of(HIGHWAY, inches)["order"][-1] for inches in (False, True))
    ratios = {key: metric[key] / us[key] for key in us if isinstance(us[key], float)}
    same = {key for key, ratio in ratios.items() if ratio == 1}
    assert same == {"angle", "estimated_angle_under_load", "most_overbend", "estimated_force_kn"}
    assert [ratios[key] for key in ratios.keys() - same] == pytest.approx([25.4] * 7)


@pytest.mark.parametrize("seed", range(1, 60))
def test_any_blade_that_builds_has_a_report(seed):
    for design in filter(builds, (cases(seed)[0], folded_cases(seed)[0])):
        blade = solve(design)
        with np.errstate(all="raise"):
            forming = forming_of(design)
        assert forming["order"] or forming["cautions"] or not order_of(blade.design, blade.blank)
        hits = [(step["panel"], step["hit"]) for step in forming["order"] if "hit" in step]
        played = [
            (blade.blank.panels[place].panel.name, number)
            for action, place, number in order_of(blade.design, blade.blank)
            if action is Action.HIT and forming["order"]
        ]
        assert hits == played
