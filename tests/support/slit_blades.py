"""Blades to fold by hand."""

import random
from dataclasses import replace

from freecad_flatwing.core.solving.solver import builds

from .blades import shop_design
from .designs import PLOWS, TRACTOR

SLIT_TRACTOR = replace(TRACTOR, folds=5, slits=True)
SLIT_PLOW = replace(PLOWS["utility"], folds=5, slits=True)


def slit_design(seed):
    """Return a shop's blade with slits, or None if it does not build."""
    rng = random.Random(-seed)
    design = replace(shop_design(seed), slits=True, folds=rng.choice([1, 2, 4, 5, 6, 9]))
    design = replace(design, bend_radius=design.thickness * rng.choice([0, 0, 0.3, 2, 6]))
    if kerf := rng.choice([0, 0, 1.5, 4]):
        design = replace(design, kerf=kerf, root_gap=2 * kerf)
    return design if builds(design) else None
