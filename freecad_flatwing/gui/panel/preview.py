"""What the 3D view shows of a moldboard while its panel is open: one blade, and nothing stale."""

from __future__ import annotations

from typing import Any

from ...core.solving.solver import Blade, Uncuttable
from ...objects.blank import Blank, marks_of
from ...objects.feature import is_a
from ...objects.forming import Forming
from ...objects.parts import Plates
from ...objects.unfolding import shaped_from
from ..application.undo import exists


class Preview:
    def __init__(self, board: Any) -> None:
        self._board = board
        self._was_visible: dict[Any, bool] = {}  # for each object that we have shown or hidden

    def show(self, outcome: Blade | Uncuttable) -> None:
        """Update the quick objects, and hide those that cannot be built.

        The user's features are not recomputed yet, so each is hidden, and the plain solid that it
        was made from is shown in its place.
        """
        board = self._board
        own = {obj for obj in board.InList if _is_previewed(obj) and obj.Moldboard is board}
        quick = own.union(*map(marks_of, own))
        fresh = _recompute(board, [obj for obj in quick if _builds(obj, outcome)])
        wanted: dict[Any, bool] = {}
        for original in (board, *quick):
            if shown := list(filter(self._is_shown_by_user, shaped_from(original))):
                wanted |= dict.fromkeys(shown, False) | {original: True}
        self._set_visibility(wanted | dict.fromkeys(quick - fresh, False))

    def restore(self) -> None:
        """Show and hide everything as the user had it."""
        self._set_visibility({})

    def _is_shown_by_user(self, obj: Any) -> bool:
        return bool(self._was_visible.get(obj, obj.Visibility))

    def _set_visibility(self, wanted: dict[Any, bool]) -> None:
        users = {obj: self._is_shown_by_user(obj) for obj in wanted}
        for obj, is_visible in (self._was_visible | wanted).items():
            if exists(obj) and obj.Visibility != is_visible:
                obj.Visibility = is_visible
        self._was_visible = {obj: was for obj, was in users.items() if was != wanted[obj]}


def _is_previewed(obj: Any) -> bool:
    """Return whether it is quick to recompute. Sheets and the user's features wait for OK."""
    return any(is_a(obj, kind) for kind in (Blank, Forming, Plates))


def _inputs(obj: Any) -> set[Any]:
    """Return the objects to recompute first. A blank's Source is none: the preview has no cuts."""
    return set(obj.OutList) - {getattr(obj, "Source", None)}


def _recompute(board: Any, followers: list[Any]) -> set[Any]:
    """Recompute the followers that can be, and return those that are now up to date.

    They go one by one, since a whole document's recompute swallows the keys pressed meanwhile.
    """
    waiting, tried = set(board.InListRecursive), set()
    while ready := [obj for obj in followers if obj not in tried and not waiting & _inputs(obj)]:
        for obj in ready:
            tried.add(obj)
            if obj.recompute():
                waiting.remove(obj)
    return set(followers) - waiting


def _builds(obj: Any, outcome: Blade | Uncuttable) -> bool:
    """Return whether a recompute would succeed. A failure would be printed in the report view."""
    if is_a(obj, Plates):
        return all(kind.key != obj.Kind for kind in outcome.refusals)
    return isinstance(outcome, Blade)
