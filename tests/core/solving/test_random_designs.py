"""No silent wrong shape. `--cases 100000` is the long mode."""

from collections import Counter

import pytest
from support.checks import EXACT, check_blank, oracle_for, samples, solved_or_refused
from support.designs import CHAIN, cases, folded_cases, thin, tipped_cases

from freecad_flatwing import solve
from freecad_flatwing.core.solving.solver import builds


@pytest.mark.parametrize(
    ("designs_of", "count"), [(cases, 400), (folded_cases, 60), (tipped_cases, 60)]
)
def test_each_design_is_refused_or_folds_onto_its_planes(seeds, designs_of, count):
    tally, failures = Counter(), []
    for seed in seeds(count):
        for design in designs_of(seed):
            try:
                if blade := solved_or_refused(design):
                    check_blank(blade)
                tally["built" if blade else "refused"] += 1
            except Exception as error:  # noqa: BLE001  (a long run should list every failure)
                failures.append(f"seed {seed}: {error!r:.200}")
    print(dict(tally))
    assert not failures, "\n".join(failures)
    assert min(tally["built"], tally["refused"]) > tally.total() / 5


def test_seams_of_random_chains_close():
    designs = [
        thin(design) for seed in range(1, 400, 2) for design in cases(seed) if design.next_wings
    ]
    chains = [
        thin(CHAIN),
        *(design for design in designs if builds(design) and not design.relief_diameter),
    ]
    assert len(chains) > 15
    for design in chains:
        blade = solve(design)
        runs = [samples(curve) for outline in blade.blank.outlines for curve in outline]
        assert oracle_for(blade).seam_gap(runs) < EXACT, design
