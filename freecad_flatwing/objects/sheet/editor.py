"""Set a page's properties without undoing what the user has set."""

from __future__ import annotations

import json
import math
from typing import Any

from .techdraw import RELEASE

# From 1.0, FreeCAD snaps a view into line with any near one, whoever moves it and when a page
# opens. 1.0 alone also writes that place back, as if the user had moved the view.
_WRITES_SNAPS = RELEASE == (1, 0)
_SNAP_REACH = 15.0  # in mm


class SheetEditor:
    """A value is ours to change for as long as it is the one that we last gave."""

    def __init__(self, layout: Any) -> None:
        self._layout = layout
        self.given: dict[str, Any] = json.loads(layout.Given)
        self.items = {item.FlatwingRole: item for item in layout.Items}

    def set(self, role: str, **values: Any) -> None:
        """Set properties that belong together: all of them or none."""
        if role in self.items and all(self.may_set(role, name) for name in values):
            for name, value in values.items():
                self.given[f"{role}.{name}"] = value
                set_if_changed(self.items[role], name, value)

    def may_set(self, role: str, name: str) -> bool:
        value = plain_value(self.items[role], name)
        return self._is_ours(f"{role}.{name}", value) or self._was_snapped(role, name)

    def undo_snaps(self) -> None:
        for role in self.items:
            if self._was_snapped(role, "X") or self._was_snapped(role, "Y"):
                self.set(role, X=self.given[f"{role}.X"], Y=self.given[f"{role}.Y"])

    def fill_title_block(self, texts: dict[str, str], key: str = "") -> None:
        """Set texts of a page's title block. A dash marks one that is anybody's."""
        if template := self.items.get(f"{key}Template"):
            present = template.EditableTexts
            # Undo can take back our note of a text and leave the text, which would then go stale.
            written = self._layout.Proxy.written
            ours = {
                name: text
                for name, text in texts.items()
                if name in present
                and (
                    present[name] == "-"
                    or (key + name, present[name]) in written
                    or self._is_ours(key + name, present[name])
                )
            }
            written.update((key + name, text) for name, text in ours.items())
            self.given |= {key + name: text for name, text in ours.items()}
            set_if_changed(template, "EditableTexts", present | ours)
            template.purgeTouched()

    def remember(self) -> None:
        set_if_changed(self._layout, "Given", json.dumps(self.given))

    def _is_ours(self, key: str, value: object) -> bool:
        given = self.given.get(key, value)
        if isinstance(value, float):
            return math.isclose(value, given, rel_tol=1e-6, abs_tol=1e-6)
        return bool(value == given)

    def _was_snapped(self, role: str, name: str) -> bool:
        """Return whether the item lies a little off our place, just where we put another."""
        given = self.given.get(f"{role}.{name}")
        if not _WRITES_SNAPS or name not in ("X", "Y") or given is None:
            return False
        value = plain_value(self.items[role], name)
        others = [other for key, other in self.given.items() if key.endswith(f".{name}")]
        return 1e-6 < abs(value - given) < _SNAP_REACH and any(
            abs(value - other) < 1e-3 for other in others
        )


def set_if_changed(obj: Any, name: str, value: Any) -> bool:
    """Set a property only if that changes it, since TechDraw repaints for each; say if it did."""
    if changes := bool(plain_value(obj, name) != value):
        setattr(obj, name, value)
    return changes


def plain_value(obj: Any, name: str) -> Any:
    value = getattr(obj, name)
    return getattr(value, "Value", value)
