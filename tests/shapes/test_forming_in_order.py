"""The stages that Play forming shows: each step of the order, and no other, changes the shape."""

from dataclasses import replace

import numpy as np
import pytest
from support.checks import oracle_for
from support.designs import KINDS, TRACTOR
from support.shapes import check_formed

from freecad_flatwing import solve
from freecad_flatwing.core.forming.order import Action, order_of
from freecad_flatwing.core.forming.progress import form_in_order
from freecad_flatwing.shapes.formed import formed_shape

DESIGNS = {
    "folded": replace(TRACTOR, folds=3, foot_length=90),
    "bumped past the arc's end": replace(TRACTOR, bump_angle=18, wing_rotation=12),
    "bumped with a foot": replace(TRACTOR, bump_angle=24, foot_length=90),
    "rolled": KINDS["swept back"],
}


def stage_of(blade, roll, bend):
    return formed_shape(
        form_in_order(blade.design, blade.blank, roll, bend), blade.design.thickness
    )


def turns_of(blade, roll):
    """Return the angle between each panel's lip and its lowest point, in degrees."""
    patches = [p for piece in form_in_order(blade.design, blade.blank, roll, 0) for p in piece]
    turns = []
    for flat in blade.blank.panels:
        own = [patch for patch in patches if patch.pose == flat.pose]
        lowest = np.array([min((c.start for c in own[-1].loops[0]), key=lambda point: point.imag)])
        fiber = (own[-1].lift(lowest, 0) - own[-1].lift(lowest, 1))[0]
        turns.append(np.degrees(np.arccos(min(fiber @ own[0].frame.normal, 1))))
    return np.array(turns)


@pytest.mark.parametrize("name", DESIGNS)
def test_each_step_turns_its_own_panel_and_the_last_gives_the_blade(name):
    blade = solve(DESIGNS[name])
    order = order_of(blade.design, blade.blank)
    hits = [step for step in order if step.action is not Action.BEND]
    assert order[: len(hits)] == hits  # as the film plays Roll first, and then Bend
    turns = [turns_of(blade, done / len(hits)) for done in range(len(hits) + 1)]
    for step, before, after in zip(hits, turns, turns[1:], strict=False):
        assert np.flatnonzero(after - before > 0.01).tolist() == [step.place]
    for roll, bend in ((0.13, 0), (0.5, 0), (0.81, 0), (1, 0.3), (1, 0.7)):
        assert stage_of(blade, roll, bend).isValid()
    check_formed(stage_of(blade, 1, 1), oracle_for(blade))


def test_the_first_fold_is_the_one_that_the_order_names():
    blade = solve(DESIGNS["folded"])
    first, middle = order_of(blade.design, blade.blank)[0], blade.blank.center
    faces = stage_of(blade, 1 / 9, 0).Faces
    assert len([face for face in faces if hasattr(face.Surface, "Radius")]) == 2
    (fold,) = [
        p for p in form_in_order(blade.design, blade.blank, 1 / 9, 0)[0] if not p.strip.is_flat
    ]
    assert (fold.strip.name, first.place) == (f"Fold{first.number}", middle)
