"""What the design panel says of forming."""

from dataclasses import replace

from support.designs import PLOWS

from freecad_flatwing import solve
from freecad_flatwing.gui.panel.texts import shop_advice


def advice(**changes):
    return shop_advice(solve(replace(PLOWS["highway"], material="S355", **changes)))


def test_it_speaks_of_the_chosen_route_alone():
    assert "under load: 6.2° a hit." in advice()
    assert "radius" not in advice()
    assert "under load: 18.2° a fold." in advice(bump_angle=0, folds=5)
    assert "under load: a face radius" in advice(bump_angle=0, separate_panels=True)
    assert "under load" not in advice(bump_angle=0, folds=5, slits=True)


def test_it_warns_of_a_die_that_does_not_suit():
    assert "Use a Die opening of at most 91.8 mm" in advice(die_opening=100)
