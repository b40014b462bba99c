import random
from dataclasses import replace

import numpy as np
from support.designs import KINDS

from freecad_flatwing import DesignError, solve
from freecad_flatwing.core.solving.feasibility import COLUMNS, ROWS, Feasibility


def solves(design):
    try:
        return bool(solve(design))
    except DesignError:
        return False


def test_the_map_is_coarse_at_once_and_ends_as_the_solver_has_it():
    design = replace(KINDS["paper"], width=6500, kerf=3)
    chart = Feasibility(design, 60 + 40j)
    sizes = [None if chart.verdicts is None else chart.verdicts.shape for _ in chart.refine()]
    assert sizes.index((5, 7)) == 35
    assert len(sizes) < ROWS * COLUMNS / 8
    verdicts = chart.verdicts
    assert (verdicts.shape, set(verdicts.flat)) == ((ROWS, COLUMNS), {0, 1, 2})
    # Two points off a border are the likeliest to be wrong, as they were only filled in.
    near = np.argwhere(verdicts[:, 3:] != verdicts[:, :-3]).tolist()
    for row, column in random.Random(1).sample(near, 25):
        blade = replace(design, wing_angle=chart.angles[column], wing_rotation=chart.rotations[row])
        truth = 2 if solves(blade) else solves(replace(blade, separate_panels=True))
        assert verdicts[row, column] == truth
