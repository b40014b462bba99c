"""Whole blades to test with, and what must hold for their parts."""

import random
from dataclasses import replace

from freecad_flatwing import Design, solve
from freecad_flatwing.core.design.values import changed, values_of
from freecad_flatwing.core.parts.assembly import BASIC_KINDS
from freecad_flatwing.core.solving.solver import builds
from freecad_flatwing.core.solving.switching import switched_on

from .designs import INCH, cases

_PLOW = {
    "wing_angle": 0,
    "wing_rotation": 0,
    "lip_angle": 45,
    "target_cutting_angle": 55,
    "lip_length": 4 * INCH,
    "foot_length": 7 * INCH,
    "edge_width": 8 * INCH,
    "edge_thickness": 5 / 8 * INCH,
    "rib_count": 6,
    "rib_thickness": INCH / 2,
    "rib_depth": 3 * INCH,
}


def _tendered(feet, height, **values):
    return Design(width=feet * 12 * INCH, target_height=height * INCH, **_PLOW | values)


# No tender gives a radius. It follows here from an assumed lip, foot and cutting angle.
TENDERED = {
    "Virginia": _tendered(11, 36, thickness="10 ga"),
    "Utah": _tendered(
        12, 41, thickness=3 / 16 * INCH, rib_depth=4 * INCH, rib_top_depth=2.5 * INCH
    ),
    "Kentucky": _tendered(10, 42, thickness="10 ga", material="304 stainless"),
    # This one gives no height or ribs either.
    "Idaho": _tendered(12, 40, thickness="10 ga", yield_strength=344.7, bump_pitch=INCH),
}


def whole_design(seed, folds=0):
    """Return a random design with parts that were made to fit and then upset, or None."""
    rng, design = random.Random(seed), replace(cases(seed | 1)[0], folds=folds)
    if not builds(design):
        design = replace(design, separate_panels=True, kerf=0)
    if not builds(design):
        return None
    for kind in BASIC_KINDS:
        if rng.random() < 0.8 and builds(design):
            design = changed(design, switched_on(kind, solve(design)))
    upset = {
        name: max(value * rng.uniform(0.4, 1.8), 0.1)
        for name, value in values_of(design).items()
        if name.startswith(("Edge", "Bolt", "Rib", "End")) and type(value) is float and value
        if rng.random() < 0.25
    }
    upset["BoltShape"] = rng.choice(["Square", "Round"])
    if design.rib_count and rng.random() < 0.5:
        upset |= {
            "RibTopDepth": design.rib_depth * rng.uniform(0.3, 1.3),
            "RibCount": rng.randint(0, 7),
        }
    design = changed(design, upset)
    return design if builds(design) else None
