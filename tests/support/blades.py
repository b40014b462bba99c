"""Blades that a shop might build, to put on paper."""

import random
from dataclasses import replace

from freecad_flatwing import Design, solve
from freecad_flatwing.core.design.values import changed
from freecad_flatwing.core.parts.assembly import BASIC_KINDS
from freecad_flatwing.core.solving.solver import builds, what_fails
from freecad_flatwing.core.solving.switching import switched_on

from .designs import INCH, TRACTOR

BOWED_SEAMS = replace(TRACTOR, next_wings=[(168, 10, 0), (93, 10, 0)], bump_angle=5)
SWEPT_BACK = replace(TRACTOR, width=74 * INCH, wing_angle=-25, separate_panels=True)


def shop_design(seed):
    """Return a blade from 1.2 to 7 m wide; seed 0 is the narrowest and seed 1 the widest.

    Every third has parts.
    """
    rng = random.Random(seed)
    width = {0: 1200, 1: 7000}.get(seed, 1200 * (7000 / 1200) ** rng.random())
    while True:
        radius, count = width * rng.uniform(0.12, 0.4), rng.choice([0, 0, 0, 1, 2])
        design = Design(
            rng.uniform(-20, 45) / (1 + count),
            rng.choice([0, rng.uniform(-15, 15)]),
            radius=radius,
            lip_angle=rng.uniform(30, 85),
            width=width,
            center_width=width * rng.uniform(0.4, 0.75),
            arc_angle=rng.uniform(45, 85),
            lip_length=radius * rng.uniform(0.1, 0.5),
            thickness=width / rng.uniform(250, 900),
            wings=rng.choice(["Both", "Both", "Both", "Left", "Right", "Unlike"]),
            left_wing_angle=rng.uniform(10, 30),
            left_wing_rotation=rng.uniform(-10, 5),
            separate_panels=rng.random() < 0.3,
            bump_angle=rng.choice([0, rng.uniform(1, 8)]),
            next_wings=[(width * rng.uniform(0.04, 0.1), rng.uniform(5, 15), 0)] * count,
        )
        if builds(design):
            return _with_parts(design, rng) if seed % 3 == 2 else design


def _with_parts(design, rng):
    for kind in BASIC_KINDS:
        more = changed(design, switched_on(kind, solve(design)))
        more = replace(more, bolt_shape=rng.choice(["Square", "Round"]))
        design = design if rng.random() < 0.2 or what_fails(more) else more
    return design
