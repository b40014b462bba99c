"""Give a moldboard the values that are entered in the design panel, and those that follow."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import Any

from ...core.design.errors import DesignError
from ...core.design.materials import UNNAMED
from ...core.design.routes import Route, route_values
from ...core.design.values import DRIVERS, WING_COUNT, design_from
from ...core.solving.solver import what_fails
from ...objects import add_wing, design_of
from ...objects.parameters import ALL_ROWS, rows_for, set_values, value_of
from ...objects.units import uses_inches
from .draft import Draft

# These describe the user's shop and not a blade, so a preset leaves an older blade's as they are.
_OF_THE_SHOP = ("StockLength", "StockWidth", "Material", "Kerf")
# A recompute or a material sets these, so a change in them is not the user's doing.
_DERIVED = {*DRIVERS, *UNNAMED.values}


class BoardEditor:
    def __init__(self, board: Any, before_change: Callable[[], object]) -> None:
        self._board, self._before_change = board, before_change
        self.draft = Draft()
        self._known = self.values()  # to tell what an expression or another editor changes
        self._before_trial: dict[str, Any] = {}  # the values that a half-typed one has replaced

    def values(self) -> dict[str, Any]:
        names = ("WingCount", *rows_for(self._board.WingCount))
        return {name: value_of(self._board, ALL_ROWS[name]) for name in names}

    def try_out(self, name: str, value: float) -> bool:
        """Apply a half-typed value until the next one comes, and only if the blade then builds."""
        settled = self.values() | self._before_trial
        trial = self._following(self.draft.with_values({name: value}, settled)) | {name: value}
        if not _builds(settled | trial):
            self._end_trial()  # or the blade for 8 would stay on the screen while 80 is refused
            return False
        self._set(trial)
        self._before_trial = {each: settled[each] for each in (*trial, *DRIVERS)}
        return True

    def assign(self, values: Mapping[str, Any]) -> None:
        self._end_trial()
        with suppress(DesignError):  # a refused blade cannot say where a wing would fit
            while len(values) == 1 and self._board.WingCount < values.get("WingCount", 0):
                self._before_change()
                add_wing(self._board)
        self._set(values)
        present = self.values()
        self.draft = self.draft.with_values(values, present)
        if not (following := self._following(self.draft)):
            return
        # What follows must not spoil a blade that builds, nor add causes to a value's refusal.
        is_resized = not values.keys().isdisjoint(("Width", "TargetHeight"))
        if _builds(present | following) or (is_resized and not _builds(present)):
            self._set(following)

    def replace(self, values: Mapping[str, Any]) -> None:
        """Assign values over any expression."""
        self._unbind(values)
        self.assign(values)

    def choose_preset(self, key: str) -> None:
        """Start anew from a preset. An older blade keeps its size, and what is of its shop."""
        draft, values = self.draft, self.values()
        if not draft.preset:
            kept = {name: values[name] for name in ("Width", *_OF_THE_SHOP) if values[name]}
            if height := values["TargetHeight"] or round(self._board.Height.Value):
                kept["TargetHeight"] = float(height)
            draft = draft.with_values(kept, values)
        draft = draft.with_preset(key)
        self._unbind(self._following(draft).keys() - draft.typed.keys())
        self._follow(draft)

    def choose_route(self, route: Route) -> None:
        with suppress(DesignError):  # its WingCount is out of range, so it has no design
            values = route_values(route, design_of(self._board))
            self._unbind(values)
            self._set(values)
            self._follow(self.draft.with_route(route, overruled=values))

    def recompute(self) -> None:
        """Count as typed what an expression, the property editor or an undo has changed."""
        self._board.recompute()  # which applies its expressions too
        values, bound = self.values(), dict(self._board.ExpressionEngine)
        known = self._known | {name: self.draft.typed.get(name) for name in bound}
        others = {
            name: value
            for name, value in values.items()
            if known.get(name) != value and (name in bound or name not in _DERIVED)
        }
        if others and not self._before_trial:
            self._follow(self.draft.with_values(others, values))
            if self.values() != values:
                self._board.recompute()
        self._known = self.values()

    def _following(self, draft: Draft) -> dict[str, Any]:
        return draft.values(uses_inches(self._board.Document))

    def _follow(self, draft: Draft) -> None:
        self.draft = draft
        self._set(self._following(draft))

    def _end_trial(self) -> None:
        self._set(self._before_trial)
        self._before_trial = {}

    def _unbind(self, names: Iterable[str]) -> None:
        self._before_change()
        for name in dict(self._board.ExpressionEngine).keys() & set(names):
            self._board.setExpression(name, None)

    def _set(self, values: Mapping[str, Any]) -> None:
        """Set those properties that differ and have no expression."""
        if not values:
            return
        present, bound = self.values(), dict(self._board.ExpressionEngine)
        names = [name for name in values if name not in bound and values[name] != present.get(name)]
        if names:
            self._before_change()
            set_values(self._board, {name: values[name] for name in names})
        self._known = self.values()


def _builds(values: Mapping[str, Any]) -> bool:
    count = values["WingCount"]
    return WING_COUNT.allows(count) and not what_fails(design_from(values, count))
