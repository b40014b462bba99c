import pytest
from support.designs import INCH

from freecad_flatwing import solve
from freecad_flatwing.core.solving.scaling import preset_design


@pytest.mark.parametrize("inches", [False, True])
@pytest.mark.parametrize("key", ["paper", "highway", "utility"])
@pytest.mark.parametrize(("width", "height"), [(48, 18), (72, 26), (96, 30), (144, 42), (240, 70)])
def test_each_preset_builds_whole_at_each_usual_size(key, width, height, inches):
    blade = solve(preset_design(key, inches, width * INCH, height * INCH))
    sizes = blade.design.width, blade.results["Height"]
    assert sizes == pytest.approx((width * INCH, height * INCH))
    assert (blade.refusals, len(blade.parts.plates)) == ({}, 0 if key == "paper" else 2)
    for length in (blade.design.center_width, blade.design.lip_length, blade.design.foot_length):
        steps = length / INCH * 4 if inches else length / 5
        assert steps == pytest.approx(round(steps))
