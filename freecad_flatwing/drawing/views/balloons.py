"""Choose the view and the point for each balloon: a part's number in a circle, on a leader."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

from ...core.geometry.loops import point_at
from ...core.solving.solver import Blade
from ..paper.marks import Segment
from .contents import ViewContent
from .places import part_numbers
from .tracing import Trace

# The views that may have balloons. An edge counts for its length times this.
_PREFERENCE = {"Isometric": 1.0, "Top": 0.6}

# Words in the names of edges that lie on or near another part, where a balloon would be unclear.
_SHARED = {"foot", "floor", "hole", "Top", "FrontLip", "FrontArc", "FrontFoot"}


def balloons_of(blade: Blade, contents: Mapping[str, ViewContent]) -> dict[str, dict[int, complex]]:
    """Return for each view the numbers that it shows, each with a point on its longest edge."""
    numbers = part_numbers(blade)
    center, is_whole = blade.weldment.chain.center, len(blade.blank.outlines) == 1
    for index in range(len(blade.blank.panels)):
        numbers[f"panel{index - center}"] = 1 if is_whole else index + 1
    best: dict[int, tuple[float, str, complex]] = {}
    for role, weight in _PREFERENCE.items():
        for number, (length, point) in longest_edges(contents[role].traces, numbers).items():
            if number not in best or length * weight > best[number][0]:
                best[number] = (length * weight, role, point)
    balloons: dict[str, dict[int, complex]] = defaultdict(dict)
    for number, (_, role, point) in sorted(best.items()):
        balloons[role][number] = point
    return balloons


def longest_edges(
    traces: Sequence[Trace], numbers: Mapping[str, int]
) -> dict[int, tuple[float, complex]]:
    """Return the length of each part's longest clear edge in a view, and a point on it.

    `numbers` holds the parts' numbers by their roles, and the result goes by those numbers.
    """
    best: dict[int, tuple[float, Segment, float]] = {}
    for segment, edge, _, _ in traces:
        words = edge.replace("panel ", "panel").split()
        number = numbers.get(words[0])
        if not number or "right" in words:  # a panel's right side is a seam, which two share
            continue
        length = segment.length() * (0.1 if _SHARED & set(words) else 1)
        if number not in best or length > best[number][0]:
            best[number] = (length, segment, 0.35 if edge.startswith("panel") else 0.5)
    return {n: (length, point_at(edge, at)) for n, (length, edge, at) in sorted(best.items())}
