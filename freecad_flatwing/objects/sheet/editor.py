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
    """Sets the properties of a sheet's items, except those that the user has changed.

    The layout records each value that Flatwing sets, in `given`. A property that no longer has that
    value was changed by the user, and is left alone. `items` holds the items by role.
    """

    def __init__(self, layout: Any) -> None:
        self._layout = layout
        self.given: dict[str, Any] = json.loads(layout.Given)
        self.items = {item.FlatwingRole: item for item in layout.Items}

    def set(self, role: str, **values: Any) -> None:
        """Set an item's properties, unless the user has changed any one of them."""
        if role in self.items and all(self.may_set(role, name) for name in values):
            for name, value in values.items():
                self.given[f"{role}.{name}"] = value
                self._layout.Proxy.written.add((f"{role}.{name}", value))
                set_if_changed(self.items[role], name, value)

    def may_set(self, role: str, name: str) -> bool:
        """Return whether the user has left this property as Flatwing set it."""
        value = plain_value(self.items[role], name)
        return self._is_ours(f"{role}.{name}", value) or self._was_snapped(role, name)

    def undo_snaps(self) -> None:
        """Put back each item that FreeCAD has snapped into line with another."""
        for role in self.items:
            if self._was_snapped(role, "X") or self._was_snapped(role, "Y"):
                self.set(role, X=self.given[f"{role}.X"], Y=self.given[f"{role}.Y"])

    def fill_title_block(self, texts: dict[str, str], key: str = "") -> None:
        """Set texts in the title block of the page with this key, except those the user changed.

        A text that is only "-" counts as empty, and is always filled.
        """
        if template := self.items.get(f"{key}Template"):
            present = template.EditableTexts
            # An undo can take back our record of a text and leave the text itself. `written`
            # outlasts the undo, so that such a text is not mistaken for the user's.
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
        """Store the values that were set in the layout, so that they are saved and undone."""
        set_if_changed(self._layout, "Given", json.dumps(self.given))

    def _is_ours(self, key: str, value: object) -> bool:
        given = self.given.get(key, value)
        if isinstance(value, float):
            return math.isclose(value, given, rel_tol=1e-6, abs_tol=1e-6)
        return bool(value == given)

    def _was_snapped(self, role: str, name: str) -> bool:
        """Return whether the item is a little off our place, and exactly in line with another.

        An undo moves the views one at a time, so that other may be where it was before.
        """
        given = self.given.get(f"{role}.{name}")
        if not _WRITES_SNAPS or name not in ("X", "Y") or given is None:
            return False
        value = plain_value(self.items[role], name)
        places = (*self.given.items(), *self._layout.Proxy.written)
        others = [other for key, other in places if key.endswith(f".{name}")]
        return 1e-6 < abs(value - given) < _SNAP_REACH and any(
            abs(value - other) < 1e-3 for other in others
        )


def set_if_changed(obj: Any, name: str, value: Any) -> bool:
    """Set a property only if its value differs, and return whether it did.

    TechDraw repaints whenever a property is set, even to the same value.
    """
    if changes := bool(plain_value(obj, name) != value):
        setattr(obj, name, value)
    return changes


def plain_value(obj: Any, name: str) -> Any:
    """Return a property's value, as a float if it is a quantity."""
    value = getattr(obj, name)
    return getattr(value, "Value", value)
