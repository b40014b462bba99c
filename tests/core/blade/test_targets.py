from dataclasses import replace

import numpy as np
import pytest
from support.checks import check_blank, oracle_for, solved_or_refused
from support.designs import INCH, KINDS, TRACTOR

from freecad_flatwing import Design, DesignError, solve


def measured_height(blade):
    """Return the highest point of plate that the oracle finds within the planes."""
    oracle, design = oracle_for(blade), blade.design
    normal, point = oracle.caps["top"][:2]
    heights = []
    for panel in oracle.panels:
        for depth in (0.0, design.thickness):
            start = oracle.surface(panel, np.zeros(1), np.zeros(1), depth)[0]
            for side, through, _, _ in (p for n, p in panel.planes.items() if n not in oracle.caps):
                rows = [[n @ panel.outward, n @ panel.up] for n in (normal, side)]
                along, up = np.linalg.solve(
                    rows, [normal @ (point - start), side @ (through - start)]
                )
                heights.append((start + along * panel.outward + up * panel.up)[2])
    return max(heights)


@pytest.mark.parametrize("name", ["paper", "level", "chain", "left only", "swept back"])
def test_targets_are_met(name):
    blade = solve(replace(KINDS[name], target_height=2500, target_cutting_angle=50))
    check_blank(blade)
    assert measured_height(blade) == pytest.approx(2500, abs=1e-3)
    assert blade.design.arc_angle == 75


def test_the_tractor_blade_needs_no_guess_at_its_radius():
    design = replace(
        TRACTOR, radius=-1, arc_angle=0, target_height=26 * INCH, target_cutting_angle=55
    )
    blade = solve(design)
    assert blade.design.radius == pytest.approx(20.32 * INCH, abs=0.1)
    assert solve(blade.design).design == blade.design


@pytest.mark.parametrize(
    ("values", "parameter"),
    [
        ({"target_height": 50}, "TargetHeight"),
        ({"target_height": 9000}, "TargetHeight"),
        ({"target_cutting_angle": 130}, "TargetCuttingAngle"),
    ],
)
def test_a_target_out_of_reach_is_refused_with_one_that_works(values, parameter):
    design = replace(TRACTOR, **values)
    assert solved_or_refused(design) is None
    with pytest.raises(DesignError) as caught:
        solve(design)
    assert caught.value.parameter == parameter
    assert caught.value.remedy[parameter] > 0


@pytest.mark.parametrize("name", ["5052-H32 aluminum", "Aluminium", "5052"])
def test_a_listed_material_brings_its_values(name):
    blade = solve(Design(material=name, bend_radius=30))
    assert blade.results["Mass"] == pytest.approx(2631.587 * 2680 / 7850)
    assert (blade.design.yield_strength, blade.notes) == (193, [])
    assert solve(Design(material=name, density=2700)).results["Mass"] == pytest.approx(
        905.1, abs=0.05
    )


def test_notes_on_materials():
    assert "under 40 mm, the least for A36" in solve(Design(material="A36")).notes[0]
    assert solve(replace(TRACTOR, material="A36")).notes == []
    assert "is not listed" in solve(Design(material="6061-T6")).notes[0]


def test_springback():
    assert solve(Design(material="S355")).results["FormingRadius"] == pytest.approx(
        1225.8, abs=0.05
    )
    # A textbook case: 10 mm under load in 10 mm plate springs back by 0.9967.
    plate = {"thickness": 10, "yield_strength": 205, "elastic_modulus": 190_000}
    results = solve(Design(0, 0, 10 / 0.99676 - 5, arc_angle=70, **plate)).results
    assert results["FormingRadius"] == pytest.approx(5, abs=1e-3)
    assert solve(Design()).results["FormingRadius"] == 0
