"""A folded blade's files, read back by ezdxf and folded by the oracle."""

import math
from dataclasses import replace

import ezdxf
import numpy as np
import pytest
import shapely
from support.checks import EXACT, oracle_for, worst_miss
from support.contours import rings_in
from support.designs import KINDS, SHAPE_CASES, TRACTOR

from freecad_flatwing import Design, DesignError, solve
from freecad_flatwing.core.design.values import changed
from freecad_flatwing.export import ExportOptions, export

FOLDED = {case["name"]: changed(Design(), case["properties"]) for case in SHAPE_CASES}
FOLDED |= {name: replace(KINDS[name], folds=6) for name in ("chain", "unlike", "swept back")}
FOLDED |= {f"{count} folds": replace(TRACTOR, folds=count) for count in (1, 48)}


def lines_on(path, layer):
    lines = ezdxf.readfile(path).modelspace().query(f'LINE[layer=="{layer}"]')
    return [np.array([complex(*end.vec2) for end in (e.dxf.start, e.dxf.end)]) for e in lines]


@pytest.mark.parametrize("name", FOLDED)
def test_the_cut_file_folds_back_onto_the_planes(name, tmp_path):
    export(blade := solve(FOLDED[name]), tmp_path / "a.dxf", ExportOptions(tolerance=0.001))
    assert worst_miss(blade, np.concatenate(rings_in(tmp_path / "a.dxf"))) < 0.002


def test_each_fold_is_marked_as_a_bend_with_its_zone(tmp_path):
    design = replace(TRACTOR, folds=5, wing_angle=0)
    export(solve(design), tmp_path / "a.dxf", ExportOptions(marks=["all"]))
    turn, radius = math.radians(14), design.bend_radius
    zone, half = turn * (radius + 0.42 * radius), (design.radius - radius) * math.tan(turn / 2)
    starts = -half - np.arange(5) * (2 * half + zone)
    expected = {
        "BEND": starts - zone / 2,
        "BEND_ZONE": np.ravel([starts, starts - zone], "F"),
        "TANGENT": [0],
        "ROLL": [],
    }
    for layer, levels in expected.items():
        lines = lines_on(tmp_path / "a.dxf", layer)
        assert [line[0].imag for line in lines] == pytest.approx(list(levels), abs=EXACT)
        assert all(abs(line[1] - line[0]) == pytest.approx(design.width) for line in lines)


def test_the_tractor_plow_takes_fifteen_folds_and_two_bends(tmp_path):
    export(solve(replace(TRACTOR, folds=5)), tmp_path / "a.dxf", ExportOptions(marks=["bend"]))
    assert len(lines_on(tmp_path / "a.dxf", "BEND")) == 15 + 2


@pytest.mark.parametrize("folds", [1, 5])
def test_the_template_lies_on_the_working_face(folds, tmp_path):
    blade = solve(replace(TRACTOR, folds=folds, foot_length=90))
    export(blade, tmp_path / "a.dxf", ExportOptions(profile=True))
    (ring,) = rings_in(tmp_path / "a.dxf")
    template = shapely.Polygon(np.column_stack([ring.real, ring.imag]))
    oracle, down = oracle_for(blade), np.linspace(-80, -blade.blank.profile.neutral.end, 500)
    face = oracle.surface(oracle.center, 0 * down, down, 0) - oracle.center.origin
    points = shapely.points(face @ np.array([-oracle.center.up, oracle.center.normal]).T)
    assert template.is_valid
    assert shapely.distance(template.exterior, points).max() < EXACT
    assert oracle.depth_in(
        oracle.center,
        oracle.center.origin
        - np.outer(ring.real, oracle.center.up)
        + np.outer(ring.imag, oracle.center.normal),
    ).max() == pytest.approx(0, abs=EXACT)


def test_a_flat_too_short_for_its_bends_is_refused_with_the_nearest_count():
    design = replace(TRACTOR, folds=40, radius=100, width=1500)
    with pytest.raises(DesignError, match="Folds = 40: the flat between two folds") as refusal:
        solve(design)
    count = refusal.value.remedy["Folds"]
    flats = [
        2 * (100 - design.thickness) * math.tan(math.radians(35 / n)) for n in (count, count + 1)
    ]
    assert flats[0] >= design.thickness > flats[1]


def test_targets_and_the_kerf_hold_on_a_folded_blade():
    design = replace(TRACTOR, folds=5, target_height=600, target_cutting_angle=50)
    results = solve(design).results
    assert (results["Height"], results["CuttingAngle"]) == pytest.approx((600, 50))
    with pytest.raises(DesignError, match="a dart narrows"):
        solve(replace(design, kerf=results["NarrowestSlot"] + 0.01))


def test_the_template_of_a_folded_blade_is_not_named_for_a_radius(tmp_path):
    blade = solve(replace(TRACTOR, folds=4, arc_angle=70, target_cutting_angle=0))
    export(blade, tmp_path / "a.svg", ExportOptions(profile=True, marks=["label"]))
    assert "profile 4 x 17.5 deg" in (tmp_path / "a.svg").read_text()
