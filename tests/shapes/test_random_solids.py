"""No silent wrong solid. `--cases 2000` is the long mode; it counts solids."""

from itertools import count, islice

import numpy as np
import Part
import pytest
from support.checks import EXACT, oracle_for, worst_miss
from support.designs import cases, folded_cases, tipped_cases
from support.shapes import check_formed, check_welded, edge_points

from freecad_flatwing import solve
from freecad_flatwing.core.blade.forming import form
from freecad_flatwing.core.solving.solver import builds
from freecad_flatwing.shapes.flat import outline_shape
from freecad_flatwing.shapes.formed import formed_shape
from freecad_flatwing.shapes.solid import welded_shape


def check_shapes(blade, seed):
    design, oracle = blade.design, oracle_for(blade)
    check_welded(welded_shape(blade.weldment), oracle)

    outline = outline_shape(blade.blank)
    assert all(wire.isClosed() for wire in outline.Wires)
    faces = [Part.Face(wire) for wire in outline.Wires]
    assert all(face.isValid() for face in faces)
    assert sum(face.Area for face in faces) == pytest.approx(blade.blank.area, rel=1e-4)
    assert worst_miss(blade, edge_points(outline) @ [1, 1j, 0]) < EXACT

    if seed % 2:
        check_formed(formed_shape(form(design, blade.blank, 1, 1), design.thickness), oracle)
    else:
        stages = np.random.default_rng(seed).uniform(-0.2, 1, 2).clip(0).tolist()
        assert formed_shape(form(design, blade.blank, *stages), design.thickness).isValid()


def test_a_seam_that_ends_on_the_very_edge_of_a_snap():
    for design in filter(builds, cases(1216)):
        check_shapes(solve(design), 1216)


@pytest.mark.parametrize(
    ("designs_of", "few"), [(cases, 60), (folded_cases, 12), (tipped_cases, 16)]
)
def test_each_design_that_solves_has_sound_shapes(seeds, designs_of, few):
    wanted = seeds(few)
    designs = (
        (seed, design)
        for seed in count(wanted.start)
        for design in designs_of(seed)
        if builds(design)
    )
    failures = []
    for seed, design in islice(designs, len(wanted)):
        try:
            check_shapes(solve(design), seed)
        except Exception as error:  # noqa: BLE001  (a long run should list every failure)
            failures.append(f"seed {seed}: {error!r:.150}")
    assert not failures, "\n".join(failures)
