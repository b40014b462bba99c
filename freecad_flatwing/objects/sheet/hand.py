"""Set a page's properties without undoing what the user has set."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD

from .formats import RELEASE

# From 1.0, FreeCAD snaps a view into line with any near one, whoever moves it and when a page
# opens. 1.0 alone also writes that place back, as if the user had moved the view.
SNAPS = RELEASE == (1, 0)
_SNAP_REACH = 15.0  # in mm


@contextmanager
def unsnapped() -> Iterator[None]:
    """Have views land where they are put."""
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    suspend = RELEASE >= (1, 0) and FreeCAD.GuiUp and settings.GetBool("SnapViews", True)
    if suspend:
        settings.SetBool("SnapViews", False)
    try:
        yield
    finally:
        if suspend:
            settings.SetBool("SnapViews", True)


class Hand:
    """A value is ours to change for as long as it is the one that we last gave."""

    def __init__(self, layout: Any) -> None:
        self._layout = layout
        self._given: dict[str, Any] = json.loads(layout.Given)
        self.items = {item.FlatwingRole: item for item in layout.Items}

    def set(self, role: str, **values: Any) -> None:
        """Set properties that belong together: all of them or none."""
        item = self.items.get(role)
        if item and all(
            self._is_ours(f"{role}.{name}", _plain(item, name)) or self._was_snapped(role, name)
            for name in values
        ):
            for name, value in values.items():
                self._given[f"{role}.{name}"] = value
                if value != _plain(item, name):
                    with unsnapped():
                        setattr(item, name, value)

    def undo_snaps(self) -> None:
        for role in self.items:
            if self._was_snapped(role, "X") or self._was_snapped(role, "Y"):
                self.set(role, X=self._given[f"{role}.X"], Y=self._given[f"{role}.Y"])

    def fill(self, texts: dict[str, str]) -> None:
        """Set texts of the title block."""
        if template := self.items.get("Template"):
            present = template.EditableTexts
            ours = {
                name: text
                for name, text in texts.items()
                if name in present and self._is_ours(name, present[name])
            }
            self._given |= ours
            if present | ours != present:
                template.EditableTexts = present | ours

    def remember(self) -> None:
        if (given := json.dumps(self._given)) != self._layout.Given:
            self._layout.Given = given

    def _is_ours(self, key: str, value: object) -> bool:
        given = self._given.get(key, value)
        if isinstance(value, float):
            return math.isclose(value, given, rel_tol=1e-6, abs_tol=1e-6)
        return bool(value == given)

    def _was_snapped(self, role: str, name: str) -> bool:
        """Return whether the item lies a little off our place, just where we put another."""
        given = self._given.get(f"{role}.{name}")
        if not SNAPS or name not in ("X", "Y") or given is None:
            return False
        value = _plain(self.items[role], name)
        others = [other for key, other in self._given.items() if key.endswith(f".{name}")]
        return 1e-6 < abs(value - given) < _SNAP_REACH and any(
            abs(value - other) < 1e-3 for other in others
        )


def _plain(item: Any, name: str) -> Any:
    value = getattr(item, name)
    return getattr(value, "Value", value)
