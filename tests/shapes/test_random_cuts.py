"""Random cuts in random blades fold back onto their tools. `--cases 500` is the long mode."""

import random
from collections import Counter
from dataclasses import replace

import FreeCAD
import numpy as np
import Part
import pytest
from support.designs import random_design
from support.tools import check_cut, clearances, drilled, tool_at

from freecad_flatwing import DesignError, solve
from freecad_flatwing.core.blade.forming import form
from freecad_flatwing.core.blade.panels import loops_of
from freecad_flatwing.core.cuts.unfolding import unfold
from freecad_flatwing.core.design.values import changed
from freecad_flatwing.core.geometry.curves import box_of
from freecad_flatwing.core.parts.edge import EDGE
from freecad_flatwing.core.solving.solver import builds
from freecad_flatwing.core.solving.switching import switched_on
from freecad_flatwing.shapes.flat import outline_shape
from freecad_flatwing.shapes.formed import formed_shape
from freecad_flatwing.shapes.reading import read
from freecad_flatwing.shapes.solid import welded_shape

KINDS = ["round"] * 6 + ["polygon"] * 4 + ["slot", "slot", "oval", "freeform", "cone", "ball"]
NAMED_REFUSALS = ("in the brake bend", "in two", "leaves nothing")


def random_blade(rng, folds, is_v=False):
    while True:
        design = random_design(rng)
        foot = rng.choice([0, design.radius * rng.uniform(0.02, 0.6)])
        design = replace(design, foot_length=foot, kerf=0, folds=folds)
        if is_v:
            width = max(design.width - design.center_width, 1)
            design = replace(design, center_width=0, width=width, wings="Both")
        if design.radius < 3000 and design.arc_angle > 10 and builds(design):
            blade = solve(design)
            bolted = changed(design, switched_on(EDGE, blade))
            return solve(bolted) if rng.random() < 0.3 and builds(bolted) else blade


def random_tools(blade, rng):
    design, tools, place = blade.design, [], None
    levels = blade.blank.profile.neutral.tangents
    for _ in range(rng.randint(1, 4)):
        size = min(design.radius * rng.uniform(0.01, 0.08), 60)
        if place is not None and rng.random() < 0.3:  # into the last one
            place += size * complex(rng.uniform(-1, 1), rng.uniform(-1, 1))
        else:
            panel = rng.randrange(len(blade.blank.panels))
            loops = loops_of(blade.blank.panels[panel], blade.blank)
            place = _random_place(loops, levels, size, rng)
        kind, slant = rng.choice(KINDS), rng.choice([0, rng.uniform(0, 3), rng.uniform(0, 50)])
        if kind == "ball" and not 0.7 * design.thickness < size:
            kind = "round"
        turns = rng.uniform(0, 360), rng.choice([0, rng.uniform(0, 360)])
        tools.append(tool_at(blade, panel, place, size, kind, slant, *turns, rng.randint(3, 6)))
    return tools


def _random_place(loops, levels, size, rng):
    """Anywhere on a panel, on a tangent line, or at one of its edges, corners or holes."""
    curves = rng.choice([loops[0], rng.choice(loops)])
    first, second = (complex(rng.choice(curves).points(np.array([rng.random()]))[0]) for _ in "ab")
    near, box = size * complex(rng.uniform(-1, 1), rng.uniform(-1, 1)), box_of(loops[0])
    inside = (first + second + 2 * box.center) / 4
    return rng.choice(
        [
            inside,
            inside,
            complex(inside.real, rng.choice(levels)) + near,
            first + near,
            first,
            rng.choice(curves).start + near,
        ]
    )


def _was_missed(source, tool):
    """Now and then the kernel returns a solid with no trace of a tool, and no error."""
    center = FreeCAD.Vector(*tool.center.tolist())
    if source.Solids:
        return any(solid.isInside(center, 1e-3, True) for solid in source.Solids)
    return source.distToShape(Part.Vertex(center))[0] < 1e-3


def _comes_near_a_bend(blade, tools):
    folds = [fold.placed(flat.pose) for flat in blade.blank.panels for fold in flat.cut[1:] if fold]
    points = np.concatenate([fold.points(np.linspace(0, 1, 400)) for fold in folds])
    zone = max(each.bend.setback for each in blade.blank.bends) + blade.design.thickness
    return (
        clearances(blade, tools, points).min() < zone + max(fold.length() for fold in folds) / 400
    )


def check_case(seed, kind):
    rng = random.Random(seed)
    blade = random_blade(rng, 1 + seed % 7 if kind == "folded" else 0, kind == "V")
    plain, tools = welded_shape(blade.weldment), random_tools(blade, rng)
    source = drilled(plain, tools)
    if not source.isValid() or not source.Faces or any(_was_missed(source, tool) for tool in tools):
        return "the kernel's cut failed", 0
    turn = FreeCAD.Rotation(*(rng.uniform(-180, 180) for _ in "ypr"))
    source.Placement = FreeCAD.Placement(FreeCAD.Vector(rng.uniform(-5e3, 5e3), 70, -900), turn)
    try:
        cut = unfold(blade, read(source, blade, plain))
    except DesignError as error:
        if not any(words in str(error) for words in NAMED_REFUSALS):
            raise
        if "brake bend" in str(error) and not _comes_near_a_bend(blade, tools):
            raise
        return "refused", 0
    assert all(wire.isClosed() and wire.isValid() for wire in outline_shape(cut.blank).Wires)
    if not cut.cut_notes:  # a step can leave steel that hangs by a point, which no kernel takes
        assert formed_shape(form(cut.design, cut.blank, 1, 1), cut.design.thickness).isValid()
    miss = check_cut(blade, cut, tools, np.random.default_rng(seed))
    # A note comes of a tool that only nicks a corner of the plate, or that leaves a crumb.
    return "noted" if cut.cut_notes else "checked", miss


@pytest.mark.parametrize(("kind", "few"), [("smooth", 24), ("folded", 8), ("V", 6)])
def test_random_cuts_fold_back_onto_their_tools(seeds, kind, few):
    outcomes, failures, worst = Counter(), [], 0.0
    for seed in seeds(few):
        try:
            outcome, miss = check_case(seed, kind)
        except Exception as error:  # noqa: BLE001  (a long run should list every failure)
            failures.append(f"seed {seed}: {error!r:.150}")
        else:
            outcomes[outcome] += 1
            worst = max(worst, miss)
    print(dict(outcomes), f"worst miss {worst:.4f} mm")
    assert not failures, "\n".join(failures)
    assert outcomes["checked"] > 0.6 * outcomes.total()
