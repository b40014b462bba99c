"""Designs to test with: the reference blades, and seeded random ones that seek out the edges."""

import json
import random
from dataclasses import replace
from pathlib import Path

from freecad_flatwing import Design, DesignError, solve
from freecad_flatwing.core.design.presets import PRESETS
from freecad_flatwing.core.design.values import changed, values_of
from freecad_flatwing.core.solving.solver import builds

FIXTURES = Path(__file__).parents[1] / "fixtures"
PROJECT = Path(__file__).parents[2]
REFERENCE_CASES = json.loads((FIXTURES / "reference_cases.json").read_text())["cases"]
FOOT_CASES = json.loads((FIXTURES / "foot_cases.json").read_text())["cases"]
SHAPE_CASES = json.loads((FIXTURES / "shape_cases.json").read_text())["cases"]

CHAIN = Design(wing_angle=15, wing_rotation=5, center_width=2400, next_wings=[(700, 15, 5)])
KINDS = {
    "paper": Design(),
    "tips down": Design(wing_rotation=-20),
    "level": Design(wing_rotation=0),
    "short lip": Design(lip_length=150),
    "straight": Design(wing_angle=0, wing_rotation=0),
    "chain": CHAIN,
    "left only": Design(wings="Left", width=2800, center_width=1800),
    "unlike": Design(wings="Unlike", left_wing_angle=20, left_wing_rotation=-10),
    "swept back": Design(wing_angle=-20, wing_rotation=0, separate_panels=True),
    "no lip": Design(lip_length=0, separate_panels=True),
}
PLOWS = {key: PRESETS[key].design(False) for key in ("paper", "highway", "utility")}
INCH = 25.4
TRACTOR = Design(
    wing_angle=25,
    wing_rotation=0,
    radius=20.32 * INCH,
    lip_angle=55,
    width=72 * INCH,
    center_width=48 * INCH,
    arc_angle=70,
    lip_length=80,
    thickness=3 / 16 * INCH,
    bend_radius=3 / 16 * INCH,
    root_gap=INCH / 16,
    relief_diameter=8,
)


def reference_design(case):
    wings = [
        (wing["length"], wing["angle"], wing["rotation"]) for wing in case.get("next_wings", [])
    ]
    return changed(Design(next_wings=wings), case["inputs"])


def long_chain(joints):
    further = [(300, 3, 0.5)] * (joints - 1)
    return Design(
        wing_angle=3,
        wing_rotation=0.5,
        center_width=2000,
        lip_length=1000,
        width=3400 + 600 * joints,
        next_wings=further,
    )


def thin(design):
    return replace(design, thickness=0, root_gap=0)


def random_design(rng):
    def either(*choices):
        return rng.choice(choices)

    def tiny():
        return either(1, -1) * 10 ** rng.uniform(-10, 0)

    def turn(spread):
        wild = rng.random() < 0.15
        theta = rng.uniform(-89, 89) if wild else rng.uniform(-0.2 * spread, spread)
        omega = rng.uniform(-89, 89) if wild else rng.uniform(-0.7 * spread, 0.6 * spread)
        return either(*[theta] * 8, 0.0, tiny()), either(*[omega] * 5, 0.0, tiny())

    radius, lip_angle = (
        20 * 500 ** rng.random(),
        either(rng.uniform(30, 80), rng.uniform(1, 150), 90.0),
    )
    thickness = either(0.0, radius / 5, *[max(radius / 5 * 400 ** -rng.random(), 0.01)] * 5)
    count = either(0, 0, 0, 0, 1, 1, 2, rng.randint(3, 11))
    spread = 50 / (1 + count)
    further = [(radius * rng.uniform(0.2, 1), *turn(spread)) for _ in range(count)]
    further = [(max(length, 1), theta, omega) for length, theta, omega in further]
    wings, center = (
        either("Both", "Both", "Both", "Left", "Right", "Unlike"),
        radius * rng.uniform(0.5, 4),
    )
    reach = sum(wing[0] for wing in further) + radius * rng.uniform(0.1, 1.5)
    design = Design(
        *turn(spread),
        radius=radius,
        lip_angle=lip_angle,
        width=min(center + reach * (1 if wings in ("Left", "Right") else 2), 1e5),
        center_width=center,
        arc_angle=max(
            (180 - lip_angle) * either(rng.uniform(0.3, 0.8), rng.uniform(0.01, 1.01)), 1
        ),
        lip_length=either(*[radius * rng.uniform(0.05, 1.2)] * 6, 0.0, abs(tiny())),
        thickness=thickness,
        k_factor=either(0.5, 0.5, 0.0, 1.0, rng.random()),
        bend_radius=either(0.0, 0.0, max(thickness * rng.uniform(0.5, 4), 0.01)),
        bend_k_factor=either(0.42, 0.42, 0.0, 1.0, rng.random()),
        root_gap=either(0.0, rng.uniform(0.01, 3), radius / 500),
        relief_diameter=either(0.0, 0.0, 0.0, radius * rng.uniform(0.001, 0.1)),
        wings=wings,
        **dict(zip(("left_wing_angle", "left_wing_rotation"), turn(spread), strict=True)),
        separate_panels=rng.random() < 0.3,
        next_wings=further,
    )
    return for_a_shop(design, random.Random(radius))


def for_a_shop(design, rng):
    """Return the design, at times with a foot, a target, a kerf, a stock or a material."""
    height = design.radius * rng.uniform(0.3, 2) + design.lip_length
    options = {
        "TargetHeight": height,
        "TargetCuttingAngle": 180 - design.lip_angle - design.arc_angle + rng.uniform(-3, 3),
        "Kerf": rng.uniform(0.1, 4),
        "StockLength": min(design.width * rng.uniform(0.8, 2), 1e5),
        "StockWidth": height * rng.uniform(0.8, 3),
        "Material": rng.choice(["A36", "S355", "304", "5052-H32 aluminum", "Corten"]),
        "YieldStrength": rng.uniform(100, 1300),
    }
    if rng.random() < 0.4:
        foot = design.radius * rng.choice([rng.uniform(0.02, 0.6), 10 ** rng.uniform(-4, 0)])
        design = replace(design, foot_length=max(foot, 0.01))
    return changed(design, {name: value for name, value in options.items() if rng.random() < 0.15})


def cases(seed):
    """Return a random design or, at times, a pair astride a limit or a change of topology."""
    rng = random.Random(seed)
    design = random_design(rng)
    if seed % 8:
        return [design]
    try:
        solve(design)
    except DesignError as error:
        if not isinstance(error.remedy.get(error.parameter), float):
            return [design]
        good = changed(design, error.remedy)
        return _astride(good, error.parameter, values_of(design)[error.parameter], builds, rng)
    name = rng.choice(["LipLength", "LipLength", "WingRotation", "WingAngle", "Width", "ArcAngle"])
    name = rng.choice([name, "FootLength"]) if design.foot_length else name
    other = values_of(design)[name] * rng.choice([0.0, 0.5, 1.5, -1.0])
    return _astride(design, name, other, _topology, rng)


def folded_cases(seed):
    """Return the designs of `cases` in folds, and at times a pair astride a change of topology."""
    rng = random.Random(-seed)
    folds = rng.choice([1, 2, 3, rng.randint(4, 8), rng.randint(4, 8), rng.randint(9, 48)])
    design = replace(random_design(random.Random(seed)), folds=folds)
    if seed % 8 or not builds(design):
        return [design]
    name = rng.choice(["LipLength", "WingRotation", "WingAngle", "Width", "RootGap"])
    other = values_of(design)[name] * rng.choice([0.0, 0.5, 1.5, -1.0])
    return _astride(design, name, other, _topology, rng)


def tipped_cases(seed):
    """Return a V, a blade with a tip height, or a V with one; every third in folds."""
    rng, design = random.Random(-seed), random_design(random.Random(seed))
    design = replace(design, folds=0 if seed % 3 else rng.randint(1, 6))
    if is_v := rng.random() < 0.6:
        width = max(design.width - design.center_width, 1)
        design = replace(design, center_width=0, width=width, wings="Both")
    if (not is_v or rng.random() < 0.5) and builds(design):
        design = replace(design, tip_height=solve(design).results["Height"] * rng.uniform(0.6, 1.5))
    return [design]


def _topology(design):
    if not builds(design):
        return None
    blade = solve(design)
    faces = blade.weldment.fronts + blade.weldment.backs
    return [len(side) for face in faces for side in face.region], [
        len(loop) for loop in blade.blank.outlines
    ]


def _astride(design, name, far, kind, rng):
    near, ours = values_of(design)[name], kind(design)
    for _ in range(rng.randint(15, 50)):  # down to the last bits
        middle = (near + far) / 2
        near, far = (
            (middle, far) if kind(changed(design, {name: middle})) == ours else (near, middle)
        )
    return [changed(design, {name: value}) for value in (near, far)]
