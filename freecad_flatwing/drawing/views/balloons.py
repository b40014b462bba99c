"""Which view of the first page points out each part, and where."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from ...core.geometry.loops import point_at
from ...core.solving.solver import Blade
from ..paper.marks import Segment
from .contents import ViewContent

_PREFERENCE = {"Isometric": 1.0, "Top": 0.6}

# Edges that lie along another part, or close to one, so that a balloon on them would be unclear.
_SHARED = {"foot", "floor", "hole", "Top", "FrontLip", "FrontArc", "FrontFoot"}


def balloons_of(blade: Blade, contents: Mapping[str, ViewContent]) -> dict[str, dict[int, complex]]:
    """Return for each view the numbers that it shows, each with a point on that part."""
    numbers = {plate.role: item.number for item in blade.items for plate in item.plates}
    center, is_whole = blade.weldment.chain.center, len(blade.blank.outlines) == 1
    for index in range(len(blade.blank.panels)):
        numbers[f"panel{index - center}"] = 1 if is_whole else index + 1
    best: dict[int, tuple[float, str, Segment]] = {}
    for role, weight in _PREFERENCE.items():
        for segment, edge, _, _ in contents[role].traces:
            words = edge.replace("panel ", "panel").split()
            # A seam belongs to two panels.
            if number := numbers.get(words[0]) if "right" not in words else None:
                score = segment.length() * weight * (0.1 if _SHARED & set(words) else 1)
                if number not in best or score > best[number][0]:
                    best[number] = (score, role, segment)
    balloons: dict[str, dict[int, complex]] = defaultdict(dict)
    for number, (_, role, segment) in sorted(best.items()):
        balloons[role][number] = point_at(
            segment, 0.5 if number > len(blade.blank.outlines) else 0.35
        )
    return balloons
