"""Framed blades to test with."""

import random
from dataclasses import replace

from freecad_flatwing.core.design.presets import PRESETS
from freecad_flatwing.core.solving.solver import what_fails

from .designs import INCH

_FRAME = {"stiffener_count": 3, "end_ribs": True, "fit_clearance": 0.4}
FRAMED = replace(PRESETS["highway"].design(False), **_FRAME)
_APART = {"separate_panels": True, "wing_rotation": 0}
FRAMES = {
    "winged": FRAMED,
    "folded": replace(FRAMED, folds=6, end_plate_thickness=8, stiffener_count=4),
    "straight": replace(FRAMED, wing_angle=0, wing_rotation=0, fit_clearance=0),
    "one wing": replace(FRAMED, wings="Left", wing_rotation=-3, foot_length=260),
    "swept back": replace(FRAMED, wing_angle=-20, **_APART),
    "V": replace(
        FRAMED, center_width=0, width=2400, wing_angle=-28, wing_rib_count=2, folds=5, **_APART
    ),
    "chain": replace(FRAMED, width=4400, wing_angle=12, next_wings=[(500, 12, 0)], **_APART),
    "inches": replace(
        PRESETS["utility"].design(True),
        **_FRAME | {"stiffener_count": 2, "fit_clearance": INCH / 64},
    ),
}


def random_frame(seed):
    """Return a framed blade whose skin builds. Every other one is folded."""
    rng = random.Random(seed)
    while True:
        scale, angle = rng.uniform(0.5, 1.4), rng.choice([0, 1, 1, 1, -1]) * rng.uniform(3, 40)
        depth = scale * rng.uniform(50, 130)
        design = replace(
            FRAMED,
            width=scale * rng.uniform(3000, 4200),
            center_width=scale * rng.choice([0, 1600, 2000, 2200]),
            target_height=scale * rng.uniform(800, 1200),
            tip_height=scale * rng.choice([0, 0, 0, 1300]),
            wing_angle=angle,
            wing_rotation=rng.choice([0, rng.uniform(-5, 14)]),
            wings=rng.choice(["Both", "Both", "Both", "Left", "Right", "Unlike"]),
            left_wing_angle=rng.uniform(-20, 30),
            left_wing_rotation=rng.uniform(-3, 6),
            next_wings=[(scale * 400, rng.uniform(-15, 15), 0)] if rng.random() < 0.2 else [],
            lip_angle=rng.uniform(35, 75),
            lip_length=scale * rng.uniform(30, 250),
            target_cutting_angle=rng.uniform(40, 70),
            foot_length=rng.uniform(160, 260),
            folds=rng.randint(2, 9) if seed % 2 else 0,
            separate_panels=True,
            edge_width=rng.choice([0, 200, 200]),
            bolt_pattern=rng.choice(["Highway", "Even"]),
            rib_count=rng.randint(0, 6),
            wing_rib_count=rng.randint(0, 2),
            rib_thickness=rng.uniform(4, 13) * scale,
            rib_depth=depth,
            rib_top_depth=rng.choice([0, depth * rng.uniform(0.5, 1.1)]),
            end_plate_thickness=rng.choice([0, 6]),
            end_plate_reach=60,
            end_ribs=rng.random() < 0.7,
            stiffener_count=rng.randint(1, 5),
            fit_clearance=rng.choice([0, 0.3, 1.5]),
            kerf=rng.choice([0, 1.5]),
        )
        if "blank" not in what_fails(design):
            return design
