"""Choose the view and the point for each balloon: a part's number in a circle, on a leader."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from ...core.geometry.loops import point_at
from ...core.solving.solver import Blade
from ..paper.marks import Segment
from .contents import ViewContent

# The views that may have balloons. An edge counts for its length times this.
_PREFERENCE = {"Isometric": 1.0, "Top": 0.6}

# Words in the names of edges that lie on or near another part, where a balloon would be unclear.
_SHARED = {"foot", "floor", "hole", "Top", "FrontLip", "FrontArc", "FrontFoot"}


def balloons_of(blade: Blade, contents: Mapping[str, ViewContent]) -> dict[str, dict[int, complex]]:
    """Return for each view the numbers that it shows, each with a point on its longest edge."""
    numbers = {plate.role: item.number for item in blade.items for plate in item.plates}
    bought = blade.bought(blade.audience.inches)
    numbers |= {role: part.number for part in bought for role in part.roles}
    center, is_whole = blade.weldment.chain.center, len(blade.blank.outlines) == 1
    for index in range(len(blade.blank.panels)):
        numbers[f"panel{index - center}"] = 1 if is_whole else index + 1
    best: dict[int, tuple[float, str, Segment]] = {}
    for role, weight in _PREFERENCE.items():
        for segment, edge, _, _ in contents[role].traces:
            words = edge.replace("panel ", "panel").split()
            number = numbers.get(words[0])
            if not number or "right" in words:  # a panel's right side is a seam, which two share
                continue
            score = segment.length() * weight * (0.1 if _SHARED & set(words) else 1)
            if number not in best or score > best[number][0]:
                best[number] = (score, role, segment)
    balloons: dict[str, dict[int, complex]] = defaultdict(dict)
    for number, (_, role, segment) in sorted(best.items()):
        balloons[role][number] = point_at(
            segment, 0.5 if number > len(blade.blank.outlines) else 0.35
        )
    return balloons
