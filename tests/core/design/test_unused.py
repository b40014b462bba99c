"""A parameter is hidden only where it changes nothing that is cut or formed."""

from dataclasses import replace

import pytest

from freecad_flatwing import Design, solve
from freecad_flatwing.core.design.values import changed, unused_names, values_of
from freecad_flatwing.core.solving.solver import what_fails

OTHER_VALUES = {
    "CenterWidth": 3000.0,
    "TipHeight": 2500.0,
    "RibCount": 2,
    "WingRibCount": 1,
    "SeparatePanels": True,
    "RootGap": 5.0,
    "ReliefDiameter": 90.0,
    "BendRadius": 50.0,
    "BendKFactor": 0.3,
}
STRAIGHT = Design(wing_angle=0, wing_rotation=0)
BLADES = {
    "winged": Design(),
    "apart": Design(separate_panels=True),
    "straight": STRAIGHT,
    "straight and folded": replace(STRAIGHT, folds=4),
    "left wing only": replace(STRAIGHT, wings="Unlike"),
    "second wing only": replace(STRAIGHT, next_wings=((300, 20, 5),)),
    "v": Design(-25, 0, center_width=0, separate_panels=True),
}


@pytest.mark.parametrize("blade", BLADES)
def test_those_that_are_hidden_are_those_with_no_effect(blade):
    design = BLADES[blade]

    def has_effect(name):
        value = not design.separate_panels if name == "SeparatePanels" else OTHER_VALUES[name]
        other = changed(design, {name: value})
        return what_fails(other) or solve(other).results != pytest.approx(results)

    results = solve(design).results
    hidden = unused_names(values_of(design)) & OTHER_VALUES.keys()
    assert hidden == {name for name in OTHER_VALUES if not has_effect(name)}
