"""Recompute what the 3D view shows of a moldboard, while its panel is open."""

from __future__ import annotations

from typing import Any

from ..core.solving.solver import Blade, Uncuttable
from ..objects.blank import Blank, Marks
from ..objects.feature import is_a
from ..objects.forming import Forming
from ..objects.parts import Plates

# Sheets and the user's own features are slower, and wait for OK.
_QUICK = (Blank, Marks, Forming, Plates)


def recompute_followers(board: Any, outcome: Blade | Uncuttable) -> None:
    """Recompute them one by one: a document's recompute swallows the keys pressed meanwhile."""
    waiting, done = set(board.InListRecursive), {board}
    quick = [
        obj for obj in waiting if any(is_a(obj, kind) for kind in _QUICK) and _builds(obj, outcome)
    ]
    while ready := [obj for obj in quick if obj not in done and not waiting & set(obj.OutList)]:
        for obj in ready:
            done.add(obj)
            if obj.recompute():
                waiting.remove(obj)


def _builds(obj: Any, outcome: Blade | Uncuttable) -> bool:
    """The panel shows a refusal, so there is no need to fill the report view with it too."""
    if is_a(obj, Plates):
        return all(kind.value != obj.Kind for kind in outcome.refusals)
    return isinstance(outcome, Blade)
