from dataclasses import replace
from itertools import pairwise

import pytest
import shapely
from support.checks import oracle_for
from support.designs import KINDS, TRACTOR
from support.offsets import plate_of

from freecad_flatwing import solve
from freecad_flatwing.core.blade.machine import hits_of, machine_advice


@pytest.mark.parametrize(
    ("name", "words"),
    [("paper", "end in the darts"), ("swept back", "can pass"), ("straight", "can pass")],
)
def test_the_machine(name, words):
    blade = solve(KINDS[name])
    assert words in machine_advice(blade.design, blade.blank)


@pytest.mark.parametrize("design", [TRACTOR, KINDS["paper"], KINDS["chain"]])
def test_hits_against_lines_drawn_across_the_cut_file(tmp_path, design):
    blade = solve(replace(design, bump_angle=5))
    plate, oracle, runs = plate_of(blade, tmp_path), oracle_for(blade), []
    for index, (flat, panel) in enumerate(zip(blade.blank.panels, oracle.panels, strict=True)):
        origin, _, up = panel.flat
        for hit in hits_of(blade.design, blade.blank, flat)[:12]:
            start, right = origin - up * hit.distance, up / 1j
            line = shapely.LineString(
                [(p.real, p.imag) for p in (start - 2e4 * right, start + 2e4 * right)]
            )
            spans = sorted(
                sorted(line.project(shapely.Point(end)) for end in piece.coords)
                for piece in shapely.get_parts(plate & line)
            )
            own = min(range(len(spans)), key=lambda i: abs(spans[i][1] - spans[i][0] - hit.length))
            gaps = [None, *(b[0] - a[1] for a, b in pairwise(spans)), None]
            found = (spans[own][1] - spans[own][0], gaps[own], gaps[own + 1])
            assert hit[1:] == pytest.approx(found, abs=0.05), (index, hit)
            runs += hit[2:]
    assert 0 < min(filter(None, runs)) < 10
