from itertools import combinations

import pytest
from support.designs import KINDS, PLOWS, cases, long_chain

from freecad_flatwing import Design, solve
from freecad_flatwing.core.blade.solver import builds
from freecad_flatwing.core.geometry.curves import Box
from freecad_flatwing.drawing.arrange import MARGINS, table_room
from freecad_flatwing.drawing.formats import PAPERS, Units
from freecad_flatwing.drawing.plan import plan_sheet


@pytest.mark.parametrize("paper", PAPERS)
def test_nothing_overlaps_or_leaves_the_frame(paper):
    designs = [*KINDS.values(), *PLOWS.values(), long_chain(12), Design(width=7000)]
    designs += [design for seed in range(1, 120, 2) for design in cases(seed) if builds(design)]
    frame = PAPERS[paper].frame
    for design in designs:
        plan = plan_sheet(solve(design), PAPERS[paper], Units("mm", 1))
        column = table_room(PAPERS[paper])
        boxes = [
            column._replace(bottom=2 * plan.table_center.imag - column.top),
            column._replace(bottom=frame.bottom, top=frame.bottom + 36),
        ]
        for role, (center, scale) in plan.spots.items():
            assert f"{1 / scale:.6e}"[:8] in ("1.000000", "2.000000", "5.000000")
            size, (left, right, below, above) = plan.subjects[role].box, MARGINS[role]
            x, y = size.width * scale / 2, size.height * scale / 2
            boxes.append(
                Box(
                    center.real - x - left,
                    center.real + x + right,
                    center.imag - y - below,
                    center.imag + y + above,
                )
            )
        for box in boxes:
            assert frame.left <= box.left < box.right <= frame.right
            assert frame.bottom <= box.bottom < box.top <= frame.top
        for a, b in combinations(boxes, 2):
            assert (
                max(a.left - b.right, b.left - a.right, a.bottom - b.top, b.bottom - a.top) > -1e-6
            )
        assert plan.spots["Front"].center.real == pytest.approx(plan.spots["Top"].center.real)
        assert plan.spots["Front"].center.imag == pytest.approx(plan.spots["Side"].center.imag)
