"""Tell a sheet's objects from the user's, whose properties may have any name."""

from __future__ import annotations

from typing import Any


def has_role(obj: Any) -> bool:
    """Return whether Flatwing made this object for a sheet, or it is a copy of one that it did."""
    is_named = "FlatwingRole" in getattr(obj, "PropertiesList", ())
    return is_named and obj.getGroupOfProperty("FlatwingRole") == "Flatwing"
